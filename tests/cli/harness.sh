# shellcheck shell=bash
# Sourced by each end-to-end test, whose one argument is the program. Tests run in an empty folder.
set -u
program=$(realpath "$1")
# shellcheck disable=SC2034 # The tests use it.
root=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../..")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit 1
failures=0

fail() {
  echo "FAILED at line ${BASH_LINENO[1]}: $1"
  head -n 30 out err
  failures=$((failures + 1))
}

# expect STATUS ARGUMENT...: runs txcat, leaving its output in the files `out` and `err`.
expect() {
  "$program" "${@:2}" >out 2>err
  local status=$?
  [ "$status" = "$1" ] || fail "txcat ${*:2} exited with $status, not $1"
}

has() { grep -qF -- "$2" "$1" || fail "'$2' is not in $1"; }
lacks() { ! grep -qF -- "$2" "$1" || fail "'$2' is in $1"; }
count() { [ "$(grep -c -- "$2" "$1")" = "$3" ] || fail "$1 does not have $3 lines that match '$2'"; }
check() { "$@" || fail "$*"; }
finish() { exit $((failures > 0)); }

#!/usr/bin/env bash
# Times txcat and herd7 side by side, on one core each, on folders of litmus tests.
set -euo pipefail
if [ $# -lt 2 ]; then
  echo "usage: [OPTIONS='-conf FILE'] [HERD_OPTIONS='-set-libdir DIR'] [HERD_TIMEOUT=SECONDS] $0 HERD7 FOLDER..." >&2
  echo "OPTIONS go to both tools, so that they can run the same model files." >&2
  exit 2
fi
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"
need_packages time hyperfine
build txcat
read -ra herd_options <<<"${HERD_OPTIONS:-}"
read -ra options <<<"${OPTIONS:-}"
herd=("$1" "${herd_options[@]}" "${options[@]}" -timeout "${HERD_TIMEOUT:-90}")
txcat=("$root/build/txcat" run --jobs 1 "${options[@]}")
shift
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# median RUNS COMMAND...: prints the median time in seconds, and leaves the output in $scratch/log.
median() {
  # A shell would add a millisecond of its own to each run.
  hyperfine --shell none --ignore-failure --runs "$1" --output "$scratch/log" --export-csv "$scratch/times" \
    --command-name timed "$(printf '%q ' "${@:2}")" &>/dev/null
  tail -n 1 "$scratch/times" | cut -d , -f 4
}

# row NAME HERD_RUNS TXCAT_RUNS TEST...
row() {
  local theirs ours answered
  theirs=$(median "$2" "${herd[@]}" "${@:4}")
  answered=$(grep -c '^Observation' "$scratch/log" || true)
  ours=$(median "$3" "${txcat[@]}" "${@:4}")
  /usr/bin/time -f %M -o "$scratch/memory" "${txcat[@]}" "${@:4}" >/dev/null 2>&1
  awk -v name="$1" -v tests=$(($# - 3)) -v answered="$answered" -v theirs="$theirs" -v ours="$ours" '{
    printf "%-16s %6d %10.3f %10.3f %8.1fx %6d MB", name, tests, theirs, ours, theirs / ours, $1 / 1024
    print (answered < tests ? "  (herd7 answered " answered ")" : "")
  }' "$scratch/memory"
}

printf '%-16s %6s %10s %10s %9s %9s\n' suite tests "herd7 (s)" "txcat (s)" ratio memory
for folder in "$@"; do
  row "$(basename "$folder")" 1 15 "$folder"/*.litmus
done
[ -n "${OPTIONS:-}" ] || row "one small test" 51 51 "$root/litmus/basic/SB.litmus"

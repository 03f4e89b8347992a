# shellcheck shell=bash
# Sourced by the benchmarks. TXCAT names a program to time in place of build/txcat.
# shellcheck source=scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"
need_packages time
[ -n "${TXCAT:-}" ] || build txcat
txcat=${TXCAT:-$root/build/txcat}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# row ARGUMENT...: prints wall time, CPU time, peak memory, the command and its last line.
row() {
  /usr/bin/time -q -f '%e %U %S %M' -o "$scratch/time" "$txcat" "$@" >"$scratch/out" 2>/dev/null || true
  awk -v command="$*" -v result="$(tail -n 1 "$scratch/out")" \
    '{ printf "%8.2f s %8.2f s CPU %5d MB  %s\n%36s%s\n", $1, $2 + $3, $4 / 1024, command, "", result }' "$scratch/time"
}

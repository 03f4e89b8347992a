#!/usr/bin/env bash
# Times `txcat check` and GenMC side by side on C files: under RC11, on one core each, with symmetry off in both.
set -euo pipefail
if [ $# -lt 2 ]; then
  echo "usage: [FLAGS='-DN=3'] [UNROLL=N] $0 GENMC FILE..." >&2
  exit 2
fi
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"
need_packages time
build txcat
read -ra flags <<<"${FLAGS:-}"
genmc=("$1" -rc11 -disable-estimation -disable-mm-detector -disable-sr -disable-ipr ${UNROLL:+"-unroll=$UNROLL"})
txcat=("$root/build/txcat" check -m rc11 --jobs 1 --no-symmetry --no-liveness ${UNROLL:+"--unroll=$UNROLL"})
shift
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# measure COMMAND...: prints its CPU seconds, Clang's among them, and its peak megabytes.
measure() {
  /usr/bin/time -o "$scratch/time" -f '%U %S %M' "$@" >"$scratch/log" 2>&1 || true
  tail -1 "$scratch/time" | awk '{ print $1 + $2, int($3 / 1024) }'
}

echo "| Program | Executions | GenMC | txcat | Ratio | MB |"
for file in "$@"; do
  read -r theirs _ < <(measure "${genmc[@]}" -- "${flags[@]}" "$file")
  executions=$(sed -n 's/^Number of complete executions explored: \([0-9]*\).*/\1/p' "$scratch/log")
  read -r ours megabytes < <(measure "${txcat[@]}" "$file" -- "${flags[@]}")
  ratio=$(awk "BEGIN { printf \"%.1f\", $theirs / $ours }")
  echo "| $file | $executions | $theirs | $ours | $ratio | $megabytes |"
done

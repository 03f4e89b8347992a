#!/usr/bin/env bash
# Runs a search in shards under GNU parallel, and merges them into OUT/merged. Run it again to resume.
# GNU parallel reads its own options from $PARALLEL; with --sshloginfile, OUT must be on a shared disk.
set -euo pipefail
if [ $# -lt 4 ]; then
  echo "usage: [TXCAT=PROGRAM] $0 SHARDS OUT synth|map ARGUMENT..." >&2
  exit 2
fi
txcat=${TXCAT:-txcat}
shards=$1
mkdir -p "$2"
out=$(realpath "$2")
shift 2

folders=()
for ((shard = 1; shard <= shards; shard++)); do folders+=("$out/shard-$shard"); done
# A shard exits 1 on a counterexample, so it is the merge that judges whether all have finished.
for ((shard = 1; shard <= shards; shard++)); do
  printf '%q ' "$txcat" "$@" --jobs 1 --shard "$shard/$shards" --out "$out/shard-$shard"
  echo '>/dev/null'
done | PARALLEL_SHELL=bash parallel --will-cite --workdir . || true
exec "$txcat" merge "${folders[@]}" --out "$out/merged"

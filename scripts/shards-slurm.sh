#!/usr/bin/env bash
# Submits a search as a Slurm job array, and a job that then merges the shards into OUT/merged.
# Submit it again to resume. sbatch reads its own options, such as SBATCH_TIMELIMIT, from the environment.
set -euo pipefail
if [ $# -lt 4 ]; then
  echo "usage: [TXCAT=PROGRAM] [CORES=8] $0 SHARDS OUT synth|map ARGUMENT..." >&2
  exit 2
fi
txcat=${TXCAT:-txcat}
shards=$1
mkdir -p "$2"
out=$(realpath "$2")
shift 2

folders=()
for ((shard = 1; shard <= shards; shard++)); do folders+=("$out/shard-$shard"); done
array=$(sbatch --parsable --job-name txcat --array "1-$shards" --cpus-per-task "${CORES:-8}" <<END
#!/usr/bin/env bash
exec $(printf '%q ' "$txcat" "$@") --shard "\$SLURM_ARRAY_TASK_ID/$shards" --out $(printf %q "$out")/shard-"\$SLURM_ARRAY_TASK_ID"
END
)
sbatch --job-name txcat-merge --dependency "afterany:${array%%;*}" <<END
#!/usr/bin/env bash
exec $(printf '%q ' "$txcat" merge "${folders[@]}" --out "$out/merged")
END

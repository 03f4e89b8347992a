#!/usr/bin/env bash
# Fuzzes readers under ASan and UBSan, seeded from our own files. A failing input is left in build/fuzz/.
set -euo pipefail
if [ $# -lt 1 ]; then
  echo "usage: $0 SECONDS [litmus|cat|macros|logs|mapping|algorithm|outline|certificate]..." >&2
  exit 2
fi
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"
need_packages clang libclang-rt-dev
folder=$root/build/fuzz
TXCAT_CMAKE_OPTIONS="-DCMAKE_CXX_COMPILER=clang++ -DTXCAT_SANITIZE=address,undefined,fuzzer-no-link" build txcat_fuzz "$folder"
seconds=$1
shift
[ $# -gt 0 ] || set -- litmus cat macros logs mapping algorithm outline certificate

declare -A seeds=([litmus]='*.litmus' [cat]='*.cat' [macros]='*.def' [logs]='*.log manifest.json' [mapping]='*.map'
  [algorithm]='*.stm' [outline]='fig9.litmus fig12.litmus fig13.litmus' [certificate]='*.proof')
for reader in "$@"; do
  mkdir -p "$folder/corpus/$reader"
  read -ra patterns <<<"${seeds[$reader]}"
  for pattern in "${patterns[@]}"; do
    find "$root"/{cat,litmus,tests} -name "$pattern" -exec cp --backup=numbered -t "$folder/corpus/$reader" {} +
  done
  TXCAT_FUZZ=$reader "$folder/tests/txcat_fuzz" "$folder/corpus/$reader" -max_total_time="$seconds" -max_len=4096 \
    -timeout=20 -rss_limit_mb=3000 -artifact_prefix="$folder/$reader-" -verbosity=0 -print_funcs=0 -print_final_stats=1
done

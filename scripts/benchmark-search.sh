#!/usr/bin/env bash
# Times whole searches on all cores. With no argument it runs the quick groups.
set -euo pipefail
# shellcheck source=scripts/timing.sh
source "$(dirname "$0")/timing.sh"

# These time the search, which a proof would cut short. Release 635e5f1 has no prover.
search_only=()
if "$txcat" map --help | grep -q -e --no-prove; then search_only=(--no-prove); fi

# suite ARCH MODEL BASELINE EVENTS...
suite() {
  for events in "${@:4}"; do row synth --arch "$1" --violates "$2" --satisfies "$3" --events "$events" --exact; done
}

# maps EVENTS MAPPING...
maps() {
  for mapping in "${@:2}"; do row map "$mapping" --events "$1" "${search_only[@]}"; done
}

compilations=(cpp-x86 cpp-power cpp-power-trailing cpp-armv8 cpp-riscv)
elisions=(elide-x86 elide-armv8-dmb elide-power-repaired)
[ $# -gt 0 ] || set -- synth map
for group in "$@"; do
  case $group in
  synth)
    suite x86 x86-tm x86 5 6 7
    suite power power-tm power 4 5 6
    suite armv8 armv8-tm armv8 4 5 6
    suite c cpp-tm rc11 4 5
    ;;
  synth-long)
    suite x86 x86-tm x86 8 9
    suite power power-tm power 7
    ;;
  synth-longest)
    suite x86 x86-tm x86 10
    suite power power-tm power 8
    ;;
  map)
    maps 2 monotonic-power monotonic-armv8
    maps 5 "${compilations[@]}"
    maps 6 monotonic-x86 monotonic-cpp "${compilations[@]}"
    maps 7 cpp-x86 cpp-armv8 elide-armv8 elide-power
    maps 8 "${elisions[@]}"
    maps 9 "${elisions[@]}"
    ;;
  prove)
    for arch in x86 armv8 power riscv; do row prove sc "$arch" --arch "$arch"; done
    row prove x86 pso --arch x86
    for pair in "ser si" "si psi" "psi psi-hb" "psi-hb psi"; do row prove "${pair% *}" "${pair#* }" --arch c; done
    for claim in "$root"/cat/theorems/*.map cpp-x86 monotonic-x86; do row prove "$(basename "$claim" .map)"; done
    ;;
  linux)
    for events in 4 5 6; do
      for target in x86 armv8 armv8-lse power riscv riscv-lrsc; do
        row map "linux-$target" --events "$events" --conf "${LINUX_CONF:?name linux-kernel.cfg}"
      done
    done
    ;;
  map-long)
    for mapping in cpp-x86 cpp-armv8 cpp-riscv "${elisions[@]}"; do
      row map "$mapping" "${search_only[@]}" --events 16 --timeout "${SECONDS_EACH:-3600}"
    done
    ;;
  *)
    echo "usage: [TXCAT=PROGRAM] [SECONDS_EACH=3600] [LINUX_CONF=FILE] $0 [synth|synth-long|synth-longest|map|map-long|prove|linux]..." >&2
    exit 2
    ;;
  esac
done

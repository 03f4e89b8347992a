#!/usr/bin/env bash
# Times the checks of STM algorithms and of the models of software transactions. With no argument, the quick groups.
set -euo pipefail
# shellcheck source=scripts/timing.sh
source "$(dirname "$0")/timing.sh"

# rates: prints the last row's states for each second of wall time, and its peak memory for each state.
rates() {
  awk -v states="$(sed -n '$ s/.* meets .*(\([0-9]*\) states).*/\1/p' "$scratch/out")" \
    'states && $1 > 0 { printf "%36s%.0f states a second, %.0f bytes a state\n", "", states / $1, $4 * 1024 / states }' "$scratch/time"
}

[ $# -gt 0 ] || set -- models unbounded histories repairs outcomes
for group in "$@"; do
  case $group in
  models)
    row run --stated-models "$root"/litmus/{snapshot-isolation,tms2-ra} --json
    row run --stated-models --engine smt "$root"/litmus/{snapshot-isolation,tms2-ra} --json
    for pair in "psi psi-hb" "rpsi psi" "ser si" "si psi"; do row compare "${pair% *}" "${pair#* }" --arch c --events 6 --no-prove; done
    row compare rpsi ra --arch c --events 6 --no-prove --transactions 0
    for model in ra psi si ser rpsi tms2-ra; do row synth --arch c --violates $model --events 4; done
    ;;
  unbounded)
    for name in tl2 dstm mcrt tml norec; do
      for machine in sc tso; do
        row stm $name --spec opacity --machine $machine --transactions 0
        rates
      done
    done
    ;;
  histories)
    for name in tml-cga norec-cga norec2-cga; do row stm $name --spec opacity --machine sc --transactions 0; done
    row stm dstm --spec obstruction-freedom --machine sc --transactions 0
    row stm tml --spec tml-cga --machine sc --equivalent --transactions 1 --threads 4
    ;;
  repairs)
    for name in tl2 dstm mcrt; do
      for machine in pso rmo; do row stm $name --spec opacity --machine $machine --transactions 1 --repair; done
    done
    ;;
  outcomes)
    row stm psi-locks --spec psi -m ra --equivalent
    row stm rpsi-locks --spec rpsi -m ra --equivalent
    row stm tml-ra --spec tms2-ra -m rc11
    ;;
  long)
    for name in tl2 tml; do row stm $name --spec opacity --machine sc; done
    row stm tml --spec tml-cga --machine sc --equivalent --transactions 1 --threads 3 --variables 4 --values 4
    row stm psi-locks --spec psi -m ra --equivalent --accesses 5
    row stm rpsi-locks --spec rpsi -m ra --equivalent --accesses 5
    ;;
  *)
    echo "usage: [TXCAT=PROGRAM] $0 [models|unbounded|histories|repairs|outcomes|long]..." >&2
    exit 2
    ;;
  esac
done

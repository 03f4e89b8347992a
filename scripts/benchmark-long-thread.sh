#!/usr/bin/env bash
# Times one x86 thread of growing length, which has a single execution.
set -euo pipefail
# shellcheck source=scripts/timing.sh
source "$(dirname "$0")/timing.sh"

# access KIND INDEX
access() {
  case $1:$(($2 % 2)) in
  stores:* | mixed:0) echo "MOV [x],\$$2;" ;;
  loads:* | mixed:1) echo "MOV EAX,[x];" ;;
  locations:0) echo "MOV [x$(($2 / 2 % 8))],\$$2;" ;;
  locations:1) echo "MOV EAX,[x$(($2 * 3 / 2 % 8))];" ;;
  esac
}

for kind in stores loads mixed locations; do
  for events in 250 500 1000 2000 4000; do
    test=$scratch/$kind-$events.litmus
    {
      echo "X86 $kind {} P0;"
      for ((index = 0; index < events; index++)); do access $kind $index; done
    } >"$test"
    row run "$test" --json
  done
done

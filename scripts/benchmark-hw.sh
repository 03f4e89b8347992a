#!/usr/bin/env bash
# On an x86 host: how fast `txcat hw` goes, and how often it sees store buffering.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"
build txcat
for test in SB SB+mfences; do
  "$root/build/txcat" hw --iterations 20000000 "$root/litmus/basic/$test.litmus" | awk '
    $1 == "Observation" { seen = $4; runs = $4 + $5 }
    $1 == "Time" { printf "%-12s %.1f million iterations a second, seen %d times (%.2f%%)\n", $2, runs / $3 / 1e6, seen, 100 * seen / runs }'
done

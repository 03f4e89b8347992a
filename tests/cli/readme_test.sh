#!/usr/bin/env bash
# The README's commands work in an empty folder, from a copy of the program, and the first prints no warning.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"
mkdir bin
cp "$program" bin/txcat
program=$PWD/bin/txcat

read -ra first < <(sed -n 's|^scripts/run.sh ||p' "$root/README.md")
expect 0 "${first[@]}"
has out Observation
check test ! -s err

commands=0
while read -r line; do
  wanted=0
  [[ $line =~ \#\ exits\ ([0-9]) ]] && wanted=${BASH_REMATCH[1]}
  read -ra arguments <<<"${line%%#*}"
  expect "$wanted" "${arguments[@]}" </dev/null
  lacks err warning
  commands=$((commands + 1))
done < <(sed -n 's/^\$ txcat //p' "$root/README.md")
check test "$commands" -ge 4
finish

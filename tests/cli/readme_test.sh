#!/usr/bin/env bash
# The README's commands work in an empty folder, from a copy of the program. They print no warning, and they print what
# the README shows.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"
mkdir bin
cp "$program" bin/txcat
program=$PWD/bin/txcat

read -ra first < <(sed -n 's|^scripts/run.sh ||p' "$root/README.md")
expect 0 "${first[@]}"
has out Observation
check test ! -s err

fence='```'
commands=0
while IFS= read -r line; do
  case $line in
  '$ txcat '*)
    wanted=0
    [[ $line =~ \#\ exits\ ([0-9]) ]] && wanted=${BASH_REMATCH[1]}
    read -ra words <<<"${line%%#*}"
    expect "$wanted" "${words[@]:2}" </dev/null
    lacks err warning
    commands=$((commands + 1))
    ;;
  "$fence"* | …) ;;
  *) has out "$line" ;;
  esac
done < <(sed -n "/^${fence}console/,/^$fence/p" "$root/README.md")
check test "$commands" -ge 4
finish

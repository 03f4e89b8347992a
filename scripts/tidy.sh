#!/usr/bin/env bash
# Runs clang-tidy on all our C++, as build/ compiles it.
set -euo pipefail
cd "$(dirname "$0")/.."
# Clang refuses an option that only GCC has.
commands=$(mktemp -d)
trap 'rm -rf "$commands"' EXIT
sed 's/ -fno-tree-loop-distribute-patterns//' build/compile_commands.json >"$commands/compile_commands.json"
sed -n 's/^ *"file": "\(.*\)",\?$/\1/p' build/compile_commands.json | grep -v 'txcat_grammars\|embedded.cpp' |
  xargs -d '\n' -P "$(nproc)" -n 1 clang-tidy -p "$commands" --config-file .clang-tidy --quiet --extra-arg=-w \
    2> >(grep -v 'warnings\? generated' >&2)
echo "clang-tidy is clean."

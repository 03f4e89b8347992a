#!/usr/bin/env bash
# Runs clang-tidy on all our C++, as build/ compiles it.
set -euo pipefail
cd "$(dirname "$0")/.."
sed -n 's/^ *"file": "\(.*\)",\?$/\1/p' build/compile_commands.json | grep -v 'txcat_grammars\|embedded.cpp' |
  xargs -d '\n' -P "$(nproc)" -n 1 clang-tidy -p build --config-file .clang-tidy --quiet --extra-arg=-w \
    2> >(grep -v 'warnings\? generated' >&2)
echo "clang-tidy is clean."

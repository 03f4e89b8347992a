#!/usr/bin/env bash
# Runs clang-tidy on all our C++. It cannot read GCC's precompiled headers, so it gets its own configuration.
set -euo pipefail
cd "$(dirname "$0")/.."
cmake -S . -B build/tidy -G Ninja -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON >/dev/null
find src tests -name '*.cpp' -printf '%s %p\n' | sort -rn | cut -d ' ' -f 2- |
  xargs -P "$(nproc)" -n 1 clang-tidy -p build/tidy --quiet --extra-arg=-w 2> >(grep -v 'warnings\? generated' >&2)
echo "clang-tidy is clean."

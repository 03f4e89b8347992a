#!/usr/bin/env bash
# Checks each program of tests/programs as its first lines say: "// STATUS | OPTIONS | TEXT IN THE OUTPUT".
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"
cp "$root"/tests/programs/* .
cases=0

for file in *.c *.cxx; do
  while IFS='|' read -r status options text; do
    read -ra options <<<"$options"
    expect "${status//[^0-9]/}" check --jobs 1 "$file" "${options[@]}"
    cat err >>out
    has out "${text# }"
    cases=$((cases + 1))
  done < <(grep '^// [0-3] |' "$file")
done
check test "$cases" -gt 60
finish

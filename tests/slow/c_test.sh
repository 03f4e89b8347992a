#!/usr/bin/env bash
# c_test.sh TXCAT
# Compares random C programs with what GCC and Clang make of them. Installs Clang.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/../../scripts/setup.sh"
need_packages python3 gcc clang
# shellcheck source=tests/cli/harness.sh
source "$root/tests/cli/harness.sh"
touch out err

compare() { python3 -B "$root/tests/oracles/c/compare.py" "$program" "$@"; }
check compare --compiler gcc --seed 1 --count 1500
check compare --compiler clang --seed 2 --count 500
check compare --compiler gcc --seed 3 --count 40 --engine smt

# catches PATTERN REPLACEMENT: a txcat that misreads the one as the other is found out.
catches() {
  compare --count 150 --plant "$1" "$2" >out 2>err
  check grep -Eq ': [1-9][0-9]* differ from gcc' out
}
catches '\(unsigned\)' '(unsigned long)'
catches ' break;' ' ;'

compare_check() { python3 -B "$root/tests/oracles/c/compare_check.py" "$program" "$@"; }
check compare_check --seed 1 --count 200
compare_check --count 40 --plant 'memmove\((\w+) \+ 1' 'memmove(\1' >out 2>err
check grep -Eq ': [1-9][0-9]* batches differ' out
finish

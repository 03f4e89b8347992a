#!/usr/bin/env bash
# stm_native_test.sh TXCAT
# Compiles and runs the code that `stm --emit-c` writes. Installs Clang.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/../../scripts/setup.sh"
need_packages python3 gcc clang
# shellcheck source=tests/cli/harness.sh
source "$root/tests/cli/harness.sh"
oracles=$root/tests/oracles/native

# bank COMPILER: builds the stress test with stm.h, and runs it.
bank() {
  rm -f bank
  "$1" -std=c11 -O2 -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Werror -pthread -I. "$oracles/bank.c" -o bank 2>err &&
    timeout 120 ./bank 2>err
}
for name in tml-ra norec tl2; do
  expect 0 stm $name --emit-c stm.h
  for compiler in gcc clang; do check bank $compiler; done
done
# These have the weaker orders that a check on a machine permits.
for name in tl2 mcrt; do
  expect 0 stm $name --spec opacity --machine tso --transactions 1 --emit-c stm.h
  check bank gcc
done

# breaks SHIPPED SED-SCRIPT INVARIANT: the stress test finds this bug.
breaks() {
  sed "$2" "$root/litmus/stm/$1.stm" >planted.stm
  expect 0 stm planted.stm --emit-c stm.h
  bank gcc
  has err "broken: $3"
}
breaks tml-ra 's/load(counter, relaxed) != seen/false/' 'an audit'
breaks norec '/mem.v. != value_read/d' 'an a'
breaks tl2 '/if (in_read_set.v.) check/d' 'an a'

compare() { python3 -B "$oracles/compare.py" "$program" "$@" >out 2>err; }
check compare --compiler gcc --count 25
check compare --compiler clang --seed 1000 --count 10
compare --count 5 --plant '+= 1;' '+= 2;'
check grep -Eq ': [1-9] differ' out
finish

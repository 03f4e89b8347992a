#!/usr/bin/env bash
# What Clang and GCC make of the transactional intrinsics runs as a litmus thread, and reaches what the C says.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/../../scripts/setup.sh"
need_packages clang
# shellcheck source=tests/cli/harness.sh
source "$root/tests/cli/harness.sh"

# Each writes to y: 1 after a commit, 2 after an abort because the lock m is taken, 3 if told to retry, and 4
# otherwise. 9 is for what cannot happen.
cat >x86.c <<'END'
#include <immintrin.h>
void f(volatile int* m, volatile int* y) {
  unsigned status = _xbegin();
  if (status == _XBEGIN_STARTED) {
    if (*m == 1) _xabort(0xff);
    if (*m == 5) _xabort(0x01);
    *y = _xtest() ? 1 : 9;
    _xend();
  } else if (_xtest()) *y = 9;
  else if (status & _XABORT_EXPLICIT) *y = _XABORT_CODE(status) == 0xff ? 2 : 9;
  else *y = status & _XABORT_RETRY ? 3 : 4;
}
END
cat >aarch64.c <<'END'
#include <arm_acle.h>
void f(volatile int* m, volatile int* y) {
  uint64_t status = __tstart();
  if (status == 0) {
    if (*m == 1) __tcancel(0xff);
    if (*m == 5) __tcancel(0x01);
    *y = __ttest() == 1 ? 1 : 9;
    __tcommit();
  } else if (__ttest()) *y = 9;
  else if (status & _TMFAILURE_CNCL) *y = (status & _TMFAILURE_REASON) == 0xff ? 2 : 9;
  else *y = status & _TMFAILURE_RTRY ? 3 : 4;
}
END
cat >power.c <<'END'
#include <htmintrin.h>
void f(volatile int* m, volatile int* y) {
  if (__builtin_tbegin(0)) {
    if (*m == 1) __builtin_tabort(0xff);
    *y = _HTM_STATE(__builtin_ttest()) == _HTM_TRANSACTIONAL ? 1 : 9;
    __builtin_tend(0);
  } else *y = _HTM_STATE(__builtin_ttest()) == _HTM_NONTRANSACTIONAL ? 4 : 9;
}
END

# reaches VALUES HEADER INITIAL COMPILER...: y can end with just those values
reaches() {
  check "${@:4}" -ffreestanding -S -o code.s
  {
    echo "$2 idiom { $3 } P0;"
    # Without comments and directives.
    sed -E 's,\s*(//|# ).*,,; /^\s*(#|$)/d; /^\s+\./d; s/$/ ;/' code.s
    echo 'locations [y]'
  } >idiom.litmus
  expect 0 run idiom.litmus
  check test "$(sed -n 's/^\[y\]=\(.*\);/\1/p' out | xargs)" = "$1"
}
for level in -O1 -O2 -Os; do
  for compiler in clang gcc; do
    [ "$(uname -m)" = x86_64 ] || continue
    reaches '1 3 4' X86_64 'm=0; 0:rdi=m; 0:rsi=y;' $compiler $level -mrtm x86.c
    reaches '2 3 4' X86_64 'm=1; 0:rdi=m; 0:rsi=y;' $compiler $level -mrtm x86.c
  done
  arm=(clang "$level" --target=aarch64-linux-gnu -march=armv8-a+tme aarch64.c)
  reaches '1 3 4' AArch64 'm=0; 0:X0=m; 0:X1=y;' "${arm[@]}"
  reaches '2 3 4' AArch64 'm=1; 0:X0=m; 0:X1=y;' "${arm[@]}"
  power=(clang "$level" --target=powerpc64le-linux-gnu -mhtm power.c)
  reaches '1 4' PPC 'm=0; 0:r3=m; 0:r4=y;' "${power[@]}"
  reaches 4 PPC 'm=1; 0:r3=m; 0:r4=y;' "${power[@]}"
done
finish

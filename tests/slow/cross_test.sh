#!/usr/bin/env bash
# Cross-compiles the programs of `txcat hw`, and runs those without transactions under qemu. Installs both.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/../../scripts/setup.sh"
need_packages qemu-user gcc-aarch64-linux-gnu libc6-dev-arm64-cross gcc-powerpc64le-linux-gnu libc6-dev-ppc64el-cross
# shellcheck source=tests/cli/harness.sh
source "$root/tests/cli/harness.sh"

# target ARCH TRIPLE EMULATOR
target() {
  expect 0 synth --arch "$1" --violates "$1-tm" --satisfies "$1" --events 3 --out "$1-tm"
  expect 0 hw --emit "$1-emitted" "$1-tm"
  lacks out Skipped
  check make -s -j2 -C "$1-emitted" CC="$2-gcc" all

  expect 0 synth --arch "$1" --violates "$1" --events 3 --out "$1"
  expect 0 hw --cc "$2-gcc -static" --runner "$3" --iterations 300 --share-cores "$1"
  has out "Outcome seen in 0 tests"
  has out "; 0 skipped"
}
target armv8 aarch64-linux-gnu qemu-aarch64
target power powerpc64le-linux-gnu qemu-ppc64le

printf 'AArch64 symbolic\n{ %%x0=x; }\nP0 ;\nMOV W1,#1 ;\nSTR W1,[%%x0] ;\nexists (x=1)\n' >symbolic.litmus
expect 0 hw --cc "aarch64-linux-gnu-gcc -static" --runner qemu-aarch64 --iterations 10 symbolic.litmus
has out "Observation symbolic Always"
finish

#!/usr/bin/env bash
# Makes the Debian package, and runs every subcommand from its files alone.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/../../scripts/setup.sh"
# shellcheck source=tests/cli/harness.sh
source "$root/tests/cli/harness.sh"

check "$root/scripts/package.sh" "$PWD/package"
dpkg-deb --field package/*.deb Depends >out
for needed in libc6 libz3-4; do has out "$needed"; done
dpkg-deb --extract package/*.deb tree
program=$PWD/tree/usr/bin/txcat
tests=tree/usr/share/txcat/litmus

expect 0 --version
expect 0 list
expect 0 run --engine smt "$tests/basic"
expect 0 explain --format html "$tests/basic/SB.litmus"
expect 0 synth --arch x86 --violates x86-tm --satisfies x86 --events 3 --out suite
expect 0 merge suite --out merged
expect 1 compare sc x86 --arch x86 --events 4
expect 0 map cpp-x86 --events 3
expect 0 stm tml --spec opacity --machine sc --transactions 0
expect 0 repair "$tests/basic/SB.litmus"
expect 0 outline "$tests/outlines/fig9.litmus"
expect 0 hw --emit sources "$tests/basic/SB.litmus"
check bash "$root/tests/cli/readme_test.sh" "$program"
has tree/usr/share/man/man1/txcat.1 '.SS txcat explain'

# shellcheck source=/dev/null
source tree/usr/share/bash-completion/completions/txcat
# completes WORDS EXPECTED
completes() {
  read -ra COMP_WORDS <<<"$1"
  COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
  _txcat txcat "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
  check test "${COMPREPLY[*]}" = "$2"
}
completes "txcat sy" synth
completes "txcat run --eng" --engine
completes "txcat run --engine s" smt
completes "txcat run -m x86" "x86 x86-tm"
completes "txcat map elide-x" elide-x86
finish

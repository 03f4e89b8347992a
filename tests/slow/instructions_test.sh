#!/usr/bin/env bash
# instructions_test.sh TXCAT [--seed N] [--count N]
# Compares N random cases of each dialect with this processor or with QEMU. Installs QEMU and the assemblers.
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/../../scripts/setup.sh"
need_packages python3 qemu-user binutils-{x86-64,aarch64,powerpc64le,riscv64}-linux-gnu binutils-arm-linux-gnueabihf
# shellcheck source=tests/cli/harness.sh
source "$root/tests/cli/harness.sh"
touch out err

seed=1 count=2500
shift
while [ $# -gt 0 ]; do
  case "$1 ${2-}" in
  "--seed "[0-9]*) seed=$2 ;;
  "--count "[0-9]*) count=$2 ;;
  *) echo "usage: instructions_test.sh TXCAT [--seed N] [--count N]" >&2 && exit 2 ;;
  esac
  shift 2
done

compare() { python3 -B "$root/tests/oracles/instructions/compare.py" "$@"; }
check compare "$program" --seed "$seed" --count "$count" --coverage
check compare "$program" --seed "$seed" --count $((count / 50)) --engine smt

# faulty SCRIPT: makes a txcat that misreads its tests as the sed script says.
faulty() {
  printf '#!/usr/bin/env bash\nsed -i -E %q ./*.litmus\nexec %q "$@"\n' "$1" "$program" >faulty
  chmod +x faulty
}

# catches DIALECT SCRIPT
catches() {
  faulty "$2"
  compare ./faulty --dialects "$1" --count 800 --show 1000 >out 2>err
  has out "txcat says Never"
}
catches X86 's/^inc (.*) ;/add \1,1 ;/'             # Sets the carry.
catches X86_64 's/^sar/shr/'                        # Loses the sign.
catches AArch64 's/^ldsmax/ldumax/'                 # Compares without a sign.
catches ARM 's/^(and|orr|eor|mov)s /\1 /'           # Sets no flags.
catches PPC 's/^addc /add /'                        # Sets no carry.
catches RISCV 's/^(add|sub|mul|sll|srl|sra)w /\1 /' # Computes with 64 bits.

faulty 's/^clz /mv /'
compare ./faulty --dialects RISCV --count 0 --coverage >out 2>err
has out "RISCV: no generator covers clz"
finish

#!/usr/bin/env bash
# What `stm --emit-c` writes and refuses. tests/slow/stm_native_test.sh runs the code.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"
# Saves the lines of the algorithm's own procedures.
procedures() { sed -n '/^\/\* The algorithm\. /,/^\/\* The interface/p' stm.h >procedures; }

# The orders are never weaker than those that the check saw.
expect 0 stm tml --emit-c stm.h --json
has out '"emitted":"stm.h"'
has stm.h 'checked nothing'
procedures
count procedures 'memory_order_\(relaxed\|acq\|release\)' 0
expect 0 stm tml-ra --spec ser -m rc11 --accesses 2 --emit-c stm.h
has stm.h 'tml-ra meets ser under rc11'
procedures
has procedures 'atomic_load_explicit(&tx->shared->counter_, memory_order_relaxed)'
has procedures 'memory_order_acq_rel, memory_order_acquire)'
lacks procedures seq_cst
for check in '--spec ser -m ra --accesses 2' '--spec opacity --machine sc --transactions 1'; do
  # shellcheck disable=SC2086 # Each is several options.
  expect 0 stm tml-ra $check --emit-c stm.h
  procedures
  count procedures 'memory_order_\(relaxed\|acq\|release\)' 0
done
expect 0 stm mcrt --spec opacity --machine pso --transactions 1 --repair --emit-c stm.h
procedures
has procedures 'atomic_thread_fence(memory_order_seq_cst)'
has procedures STM_STORE_ORDER
has stm.h 'Left out:'

# A fence for a variable that the loop no longer visits is kept, before each variable and after the last.
sed 's/if (held.v.) locked.v. = false;/& else fence(release);/' "$root/litmus/stm/tl2.stm" >fenced.stm
expect 0 stm fenced.stm --emit-c stm.h
count stm.h 'atomic_thread_fence(memory_order_seq_cst)' 2

expect 1 stm mcrt --spec opacity --machine pso --emit-c failed.h
has out 'failed.h is not written'
check test ! -e failed.h
expect 2 stm tml --machine sc --emit-c failed.h
has err '--spec is required'
expect 2 stm tml --emit-c no-such-folder/stm.h
cp "$root/litmus/stm/tml.stm" .
expect 2 stm tml.stm --emit-c ./tml.stm
check cmp -s tml.stm "$root/litmus/stm/tml.stm"

sed '1s|.*|"*/ #error @PROCEDURES@ ??/"|' tml.stm >title.stm
expect 0 stm title.stm --emit-c stm.h
check test "$(head -n 1 stm.h)" = '/* / #error @PROCEDURES@ /'

# refuses DECLARATIONS COMMIT CAUSE
refuses() {
  printf '%s\nbegin() { }\nread(a) { return mem[a]; }\nwrite(a, value) { mem[a] = value; }\ncommit() { %s }\n' "$1" "$2" >refused.stm
  expect 2 stm refused.stm --emit-c failed.h
  has err "$3"
  has err 'refused.stm:'
  check test ! -e failed.h
}
refuses 'shared int lock[VARIABLES];' 'for (v in VARIABLES) lock[v] = 0;' 'acts on every variable'
refuses 'local int held[VARIABLES];' 'for (v in VARIABLES) { if (!held[v]) abort; }' 'acts on every variable'
refuses 'local int held[VARIABLES];' 'for (v in VARIABLES) { if (!held[v]) break; }' 'acts on every variable'
refuses 'local int held[VARIABLES];' 'held[0] = 1;' 'a number in place of a transactional variable'
refuses 'shared int old[VARIABLES]; local int held[VARIABLES];' \
  'for (v in VARIABLES) { if (held[v]) old[v] = mem[v]; }' 'a shared copy'
refuses 'shared int last;' 'last = transaction;' 'this use of transaction'
refuses 'shared int lock;' 'atomic { lock = 0; }' "'atomic' blocks"
for name in dstm psi-locks tml-cga; do expect 2 stm $name --emit-c failed.h; done
finish

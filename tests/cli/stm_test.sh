#!/usr/bin/env bash
# stm and repair, from outside.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

for name in tml-cga norec-cga norec2-cga tl2 mcrt; do expect 0 stm $name --spec opacity --machine sc --transactions 1; done
for name in tl2 mcrt; do expect 0 stm $name --spec opacity --machine tso --transactions 1; done
expect 0 stm dstm --spec opacity --machine rmo --transactions 1 --operations 2
for machine in sc tso; do
  for name in tml norec; do expect 0 stm $name --spec $name-cga --machine $machine --transactions 1 --equivalent; done
done
expect 0 stm norec2 --spec norec2-cga --machine sc --transactions 1 --json
has out '{"complete":true,"result":"holds"'
expect 0 stm tms2 --spec tms3 --machine sc --transactions 1 --equivalent
for pair in "tml-cga norec-cga" "tml-cga norec2-cga" "norec-cga norec2-cga"; do
  expect 1 stm "${pair% *}" --spec "${pair#* }" --machine sc --equivalent
  count out '^A history of' 2
done
# Validating only at the commit lets a doomed transaction see too much, and no more than that.
grep -v '^  check(a);' "$root/litmus/stm/tl2.stm" >late.stm
expect 1 stm late.stm --spec opacity --machine sc
expect 0 stm late.stm --spec strict-serializability --machine sc --transactions 1 --operations 2
grep -v in_read_set late.stm | sed 's/^local version start;/& local int in_write_set[VARIABLES], buffer[VARIABLES], held[VARIABLES];/' >never.stm
expect 1 stm never.stm --spec strict-serializability --machine sc
expect 3 stm tl2 --spec opacity --machine sc --transactions 0 --timeout 0.1 --json
has out '"result":"unknown"'

expect 1 stm mcrt --spec opacity --machine pso
has out "the deferred store"
cp "$root/litmus/stm/mcrt.stm" .
expect 0 stm mcrt.stm --spec opacity --machine pso --transactions 1 --repair --out fixed.stm
has out "With 1 fence, mcrt.stm meets opacity"
check patch -s -p0 -i out
check cmp -s mcrt.stm fixed.stm
expect 0 stm fixed.stm --spec opacity --machine pso --transactions 1
grep -v '!= seen' "$root/litmus/stm/tml.stm" >wrong.stm
expect 1 stm wrong.stm --spec opacity --machine pso --repair
has out "It is wrong even on sc"

examples=$root/litmus/snapshot-isolation
expect 0 stm psi-locks --spec psi -m ra --equivalent --threads 2
has out "P0 waits forever at line 8 and P1 waits forever at line 8"
has out "but it can deadlock"
expect 0 stm rpsi-locks --spec rpsi -m ra --equivalent --accesses 3 --values 1
expect 0 stm psi-locks --spec psi -m ra --equivalent --client "$examples/IRIW+txs.litmus"
expect 1 stm psi-locks --spec psi -m sc --equivalent --client "$examples/IRIW+txs.litmus"
has out "never shows"
expect 1 stm psi-locks --spec ser -m ra --out skew.litmus
expect 0 run -m ser skew.litmus
has out Never
expect 2 stm rpsi-locks --spec rpsi -m ra --client "$examples/fig4.litmus"
expect 1 stm rpsi-locks --spec rpsi -m ra --client "$examples/fig4.litmus" --ignore-flags
sed 's/^commit() {/& abort;/' "$root/litmus/stm/norec.stm" >aborts.stm
expect 0 stm aborts.stm --spec ser -m sc --accesses 2 --json
has out '"vacuous":true,"deadlock":false'
sed 's/do { seen = counter; }/do { seen = counter; fetch_add(spins, 1); }/; s/^shared.*/& shared int spins;/' \
  "$root/litmus/stm/tml.stm" >endless.stm
expect 3 stm endless.stm --spec ser -m sc --accesses 2
expect 0 stm endless.stm --spec ser -m sc --accesses 2 --retries 1
has out "Left out: executions in which a loop goes round again more than 1 time"
expect 0 stm tml-ra --spec tms2-ra -m rc11 --accesses 3
expect 1 stm tml --spec ser -m rc11 --accesses 3
expect 0 stm tml --spec ser -m rc11 --accesses 3 --repair
has out "+    store(counter, seen + 1, release);"
for target in armv8 power riscv; do
  expect 0 stm tml-ra --spec ser --mapping cpp-$target --accesses 3
  expect 1 stm tml --spec ser --mapping cpp-$target --accesses 3
done

basic=$root/litmus/basic
expect 0 repair "$basic/SB.litmus" -m x86 --out fixed.litmus
count out '^+.*MFENCE' 2
expect 0 run -m x86 fixed.litmus
has out Never
expect 0 repair "$basic/MP+relaxed+acquire.litmus" -m rc11
has out "With 1 change"
has out memory_order_release
# message_passing DEFINITIONS WRITER
message_passing() {
  printf 'C mp\n{}\n%s\nP0(atomic_int *d, atomic_int *f) { %s }\n%s\nexists (1:a=1 /\\ 1:b=0)\n' "$1" "$2" \
    'P1(atomic_int *d, atomic_int *f) { int a = *f; int b = *d; }' >mp.litmus
}
message_passing 'void put(atomic_int *p, int order) { atomic_store_explicit(p, 1, order); }' 'put(d, relaxed); put(f, relaxed);'
expect 0 repair mp.litmus -m rc11
has out "With 1 change"
message_passing '#define PUT(p) atomic_store_explicit(p, 1, relaxed)' 'PUT(d); switch (1) { case 1: PUT(f); }'
expect 0 repair mp.litmus -m rc11
has out "With 1 change"
message_passing '#define BOTH atomic_store_explicit(d, 1, relaxed); atomic_store_explicit(f, 1, relaxed)' 'BOTH;'
expect 1 repair mp.litmus -m rc11
has out "with its macros left as they are"
expect 0 repair "$root/litmus/lock-elision/example1.1.litmus"
has out "armv8-tm forbids the outcome"
sed 's/EAX=0/EAX=1/g' "$basic/SB.litmus" >always.litmus
expect 1 repair always.litmus
finish

#!/usr/bin/env bash
# What an answer says of stray store-exclusives, of a failed transaction's status, and of operands' order.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

# pair ARCHITECTURE REGISTER LOAD STORE CONDITION: registers 1 and 2 point to x and y, and 3 holds 1
pair() {
  printf '%s t\n{ 0:%s1=x; 0:%s2=y; 0:%s3=1; }\nP0;\n%s;\n%s;\n%s\n' "$1" "$2" "$2" "$2" "$3" "$4" "$5" >t.litmus
}
# stray ARCHITECTURE REGISTER LOAD STORE: the load is of x, and the store is to y
stray() {
  pair "$@" 'exists y=1'
  for engine in enum smt; do
    expect 0 run --engine $engine t.litmus
    has out 'Observation t Never'
    has err 'warning: this assumes that a store-exclusive fails'
    for variant in lrscdiffok CU ConstrainedUnpredictable; do
      expect 0 run --engine $engine --variant $variant t.litmus
      has out 'Observation t Sometimes 1 1'
      check test ! -s err
    done
  done
  pair "$@" 'forall y=0'
  expect 0 run --json t.litmus
  has out '"assumes_stray_exclusives_fail":true'
  # This verdict is the same either way.
  pair "$@" 'exists y=2'
  expect 0 run t.litmus
  check test ! -s err
}
stray RISCV x 'lr.w x5,(x1)' 'sc.w x6,x3,(x2)'
stray PPC r 'lwarx r5,r0,r1' 'stwcx. r3,r0,r2'
stray ARM R 'LDREX R5,[R1]' 'STREX R6,R3,[R2]'
stray AArch64 X 'LDXR W5,[X1]' 'STXR W6,W3,[X2]'

pair AArch64 X 'LDXR W5,[X1]' 'STXR W6,W3,[X2]' 'exists y=1'
expect 0 explain t.litmus
has out 'Note: this assumes that a store-exclusive fails'
sed -i '1a Variant=CU' t.litmus
expect 0 run t.litmus
has out 'Observation t Sometimes'
check test ! -s err
pair AArch64 X 'LDXR W5,[X1]' 'STXRB W6,W3,[X1]' 'exists x=1'
expect 0 run t.litmus
has err 'store-exclusive'
expect 0 run --variant cu t.litmus
has out 'Observation t Sometimes'
# With no reservation a store fails under any variant.
pair AArch64 X 'LDXR W5,[X1]; CLREX' 'STXR W6,W3,[X2]' 'exists y=1'
expect 0 run --variant CU t.litmus
has out 'Observation t Never'
# No execution takes the stray store.
pair AArch64 X 'LDXR W5,[X1]; CBZ W5,out' 'STXR W6,W3,[X2]; out:' 'exists y=1'
expect 0 run t.litmus
check test ! -s err

# A status that the condition does not name is listed once, and stands for what a machine shows.
cat >status.litmus <<'END'
X86 status
{ 0:EAX=-1; }
 P0         ;
 XBEGIN Out ;
 MOV [x],$1 ;
 XEND       ;
 Out:       ;
exists (0:EAX=6 /\ x=0)
END
expect 0 run status.litmus
has out 'States 3'
has out '0:EAX=aborted; [x]=0;'
has out '0:EAX=6; [x]=0;'
# shown STATE: a log in which the machine showed that
shown() { printf 'Test status Allowed\nHistogram (1 states)\n9 :>%s\nNo\n\nObservation status Never 0 9\n' "$1" >run.log; }
shown '0:EAX=8; x=0;'
expect 0 hw --from-log run.log status.litmus
shown '0:EAX=8; x=1;'
expect 1 hw --from-log run.log status.litmus

# The machines take operands from left to right, and say so only where C allows another order.
printf 'RISCV wide\n{ 0:x6=1; }\nP0 ;\nslli x5,x6,32 ;\nexists (0:x5=0)\n' >wide.litmus
sed 's/{/{ uint64_t 0:x5;/' wide.litmus >declared.litmus
for engine in enum smt; do
  expect 0 run --json --engine $engine wide.litmus
  has err '0:x5 ends with more than 32 bits'
  has out '"cut_to_32_bits":["0:x5"]'
  expect 0 run --engine $engine declared.litmus
  has out 'wide Never'
  lacks err 'more than 32 bits'
done

cat >operands.litmus <<'END'
C operands
{ }
P0(atomic_int* x, atomic_int* y) { int r = atomic_load(x) - atomic_load(y); }
exists (0:r=0)
END
sed 's/ - atomic_load/; r -= atomic_load/' operands.litmus >statements.litmus
for machine in sc tms2-ra; do
  expect 0 run --json --machine $machine operands.litmus
  has err 'from left to right'
  has out '"left_to_right":true'
  expect 0 run --machine $machine statements.litmus
  lacks err 'from left to right'
done
expect 0 run operands.litmus
lacks err 'from left to right'
finish

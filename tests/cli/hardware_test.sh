#!/usr/bin/env bash
# shellcheck disable=SC2016 # A dollar sign here is text for txcat.
# Nothing here waits for a relaxed outcome to appear.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"
basic=$root/litmus/basic
few=(--iterations 2000 --share-cores)

cat >sb.log <<'LOG'
Test SB Allowed
Histogram (2 states)
7     *>0:EAX=0; 1:EAX=0;
93    :>0:EAX=0; 1:EAX=1;
Ok
Observation SB Sometimes 7 93
Time SB 0.01
LOG
expect 0 hw --from-log sb.log "$basic/SB.litmus" "$basic/MP.litmus"
has out "Outcome seen in 1 test, not seen in 0; 1 skipped"
expect 1 hw --from-log sb.log -m sc "$basic/SB.litmus"
has err "a state that sc forbids, 7 times: 0:EAX=0; 1:EAX=0;"
sed -i 's/1:EAX/1:EBX/' sb.log
expect 2 hw --from-log sb.log "$basic/SB.litmus"
has err "does not name what this test observes"

cat >counter.litmus <<'TEST'
C "*/?\n$(x)
{ int *p = x; }
P0(atomic_int* x, int** p) { int a = 0, *asm = *p; while (!atomic_compare_exchange_strong(x, &a, a + 1)) {} }
P1(atomic_int* x) { for (int i = 0; i < 2; i++) { long r = atomic_fetch_add_explicit(x, (char)1, memory_order_relaxed); } }
forall x=3 /\ 0:asm=x
TEST
expect 0 hw "${few[@]}" --unroll 3 counter.litmus
has out 'Observation "*/?\n$(x) Always 2000 0'

mkdir mine && touch mine/notes.txt
expect 2 hw --emit mine "$basic/SB.litmus"
has err "files that txcat did not write"
expect 2 hw --cc no-such-compiler "$basic/SB.litmus"
has err "cannot run 'no-such-compiler'"

[ "$(uname -m)" = x86_64 ] || finish
expect 0 hw "${few[@]}" "$basic/SB+mfences.litmus"
has out "Observation SB+mfences Never 0 2000"
# Whatever the machine does, a model that allows nothing forbids it.
echo '"none" empty po' >none.cat
expect 1 hw "${few[@]}" -m none.cat "$basic/SB.litmus"
expect 3 hw "$basic/MP+lwsync+addr.litmus"
has out "Skipped MP+lwsync+addr"
taskset -c 0 "$program" hw "$basic/SB.litmus" >out 2>err
has out "Skipped SB it has 2 threads"

# A suite goes to another machine, and its log comes back.
expect 0 synth --arch x86 --violates x86-tm --satisfies x86 --events 3 --exact --allow --out suite
expect 0 hw --emit carried suite
check make -s -j2 -C carried all
make -s -C carried run ITERATIONS=500 SHARE=share >run.log
"$program" hw --from-log run.log suite >out 2>err
has out "events  total  seen  not seen  skipped"
count out '^     3      4 ' 1
if grep -q 'no transactional memory' run.log; then has out "     3      4     0         0        4"; fi
finish

#!/usr/bin/env bash
# The models of software transactions, the tms2-ra machine and outlines, from outside.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

expect 0 compare psi psi-hb --arch c --events 6 --no-prove
expect 0 compare rpsi psi --arch c --events 5 --no-prove
has out Access-outside-a-transaction
expect 0 compare rpsi ra --arch c --events 6 --no-prove --transactions 0
expect 1 compare rpsi ra --arch c --events 4 --no-prove
expect 1 compare psi psi-hb --arch c --events 3 --no-prove --skip-checks INT
expect 1 compare ser si --arch c --events 6 --no-prove
has out "ser is strictly stronger than si"
has out '"[0:Rx.rlx 1:Wy.rlx] || [2:Ry.rlx 3:Wx.rlx]"'
expect 1 compare si psi --arch c --events 6 --no-prove
has out "si is strictly stronger than psi"
expect 0 synth --arch c --violates si --satisfies psi --events 6 --exact
check grep -q '^forbid IRIW' out

expect 0 run -m psi "$root/litmus/snapshot-isolation/fig3a.litmus"
has out "Flag Access-outside-a-transaction"
expect 0 run -m rpsi "$root/litmus/snapshot-isolation/fig4.litmus"
has out "Flag Equal-values-race-with-a-transaction"
for how in "-m tms2-ra" "--machine tms2-ra"; do
  # shellcheck disable=SC2086 # Two words.
  expect 0 run $how "$root/litmus/snapshot-isolation/fig3a.litmus"
  has out "Flag Location-inside-and-outside-transactions"
done

expect 0 run -m tms2-ra "$root/litmus/tms2-ra"
mv out axiomatic.log
expect 0 run --machine tms2-ra --expect axiomatic.log "$root/litmus/tms2-ra"
expect 0 run --machine tms2-ra --trace "$root/litmus/tms2-ra/snapshot-not-write.litmus"
has out "TxRead f=1 from memory 2"

for name in fig9 fig12 fig13; do
  expect 0 outline "$root/litmus/outlines/$name.litmus"
  has out "$name holds"
  check test ! -s err
done
for name in fig9 fig12; do
  for order in release acquire acq_rel; do
    grep -q "order_$order" "$root/litmus/outlines/$name.litmus" || continue
    # Without Rel and Acq, it is the views that give the weakening away.
    sed -E "s/order_$order/order_relaxed/; s/ && (Rel|Acq)//g" "$root/litmus/outlines/$name.litmus" >weak.litmus
    expect 1 outline weak.litmus
    has out "is false after"
    has out "1. P"
  done
done
sed 's/order_release/order_relaxed/; s/ && Rel//' "$root/litmus/outlines/fig9.litmus" >weak.litmus
expect 1 outline weak.litmus --prove --json
has out '"assertion":"<f = 1>[d = 5]","thread":1,"cause":"interference","statement":"weak.litmus:'
expect 1 outline weak.litmus --json
has out '"assertion":"<f = 1>[d = 5]","thread":1,"cause":"interference"'
sed 's/only \[d1 ~ {0, 5}\]/[d1 = 0]/' "$root/litmus/outlines/fig13.litmus" >weak.litmus
expect 1 outline weak.litmus
sed 's/\[d = 0\]/[e = 0]/' "$root/litmus/outlines/fig9.litmus" >bad.litmus
expect 2 outline bad.litmus
has err "bad.litmus:6:21: error: the test has no location 'e'"
sed 's/r2 = \*d;/atomic_thread_fence(memory_order_acquire); &/' "$root/litmus/outlines/fig9.litmus" >fenced.litmus
expect 2 outline fenced.litmus --prove
has err 'not supported in a proof: a fence'
finish

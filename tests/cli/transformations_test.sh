#!/usr/bin/env bash
# map on rewrites, from outside: the shipped transformations, each with a control that breaks it, and what a
# rewrite does to dependencies, values and transactions.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

# rewrites MODEL ARCH LINE...: writes t.map.
rewrites() { printf '%s\n' "source $1 on $2" "target $1 on $2" "${@:3}" >t.map; }
# verdict REWRITE WORD: what the last --each said of it.
verdict() { grep -F -- "$1 " out | grep -q " $2" || fail "$1 is not said to be '$2'"; }

for model in rc11 cpp-tm; do
  for name in reorder merge roach-motel sequence; do
    expect 0 map $name-$model --events 4 --json
    has out '{"complete":true,"result":"holds"'
    lacks out 'which no execution used'
    expect 1 map $name-$model --events 4 --source sc --target $model
  done
done

# Out of a critical region, and the wrong one of each pair.
rewrites rc11 c 'W.na x; W.rel m => W.rel m; W.na x' 'rmw(R.acq; W.rlx) m; R.rlx x => R.rlx x; rmw(R.acq; W.rlx) m' \
  'R.rlx x; W.rlx y => W.rlx y; R.rlx x' 'R.rlx x; R.acq x => R.rlx x' 'W.rel x; W.rlx x => W.rlx x' \
  'W.rel x; R.sc x => W.rel x' 'F.acq; F.rel => F.rel'
expect 1 map t.map --each --events 5
count out '  fails: ' 7
rewrites cpp-tm c 'begin; W.na x => W.na x; begin' 'W.na x; commit => commit; W.na x' 'commit; begin => nothing' \
  'W.na x; W.na y => W.na x; commit; begin; W.na y'
expect 1 map t.map --each --events 4
count out '  fails: ' 3
verdict 'commit; begin => nothing' 'holds up to 4 events'
has out 'Left out: transactions that abort'

# A swap that only transactions break.
for model in rc11:0 cpp-tm:1; do
  rewrites "${model%:*}" c 'without rmw, R.sc, W.sc, R.acq, W.rel, F.acq, F.rel, F.acq_rel, F.sc' \
    'R.na x; W.rlx y => W.rlx y; R.na x'
  expect "${model#*:}" map t.map --events 6 --threads 3
done

rewrites rc11 c 'R.rlx x; R.rlx y => R.rlx y; R.rlx x'
expect 0 map t.map --events 4
echo 'locations may alias' >>t.map
expect 1 map t.map --events 4

# On x86, a thread may read its own write early, which it could not do with another thread's.
rewrites x86 x86 'P || Q => P; Q'
expect 1 map t.map --events 5
has out 'P || Q => P; Q'

# A kind is tried although the model cannot tell it from a common one.
rewrites armv8 armv8 'without rmw' 'dmb.ish => nothing' 'dmb.ish => dmb.sy'
expect 1 map t.map --each --events 5 --threads 2
verdict 'dmb.ish => nothing' fails:
verdict 'dmb.ish => dmb.sy' holds

# Pick dependencies stay, and no dependency starts at a read that returns nothing.
rewrites armv8 armv8 'R x => R.acq x'
expect 0 map t.map --events 4
rewrites '{ include "cos.cat" acyclic addr | rf | co | fr | [W]; po; [W] }' armv8 'rmw(R.amo; W.amo) x => rmw(R.noret; W.amo) x' \
  'rmw(R.amo; W.amo) x => rmw(R.amo.acq; W.amo) x'
expect 1 map t.map --each --events 4
verdict 'rmw(R.noret; W.amo) x' fails:
verdict 'rmw(R.amo.acq; W.amo) x' holds

# A store that is no longer conditional has no status to branch on.
rewrites '{ include "cos.cat" acyclic [W]; ctrl | rf | co | fr }' riscv 'rmw(R; W) x => R x; W x' 'rmw(R; W) x => rmw(R.acq; W) x'
expect 1 map t.map --each --events 3
verdict '=> R x; W x' fails:
verdict '=> rmw(R.acq; W) x' holds

# What depended on a dropped read depends on where its value came from, and a pick stays a pick.
for chain in 'data; rf; addr | addr:0' 'pick-data; rf; addr | pick-addr:0' 'data; rf; pick-ctrl | pick-ctrl:0' \
  'pick-data; rf; addr | addr:1' 'data; rf; addr | data:1'; do
  rewrites "{ irreflexive ((${chain%:*}) & po); rf }" armv8 'without rmw' 'W x; R x => W x'
  expect "${chain#*:}" map t.map --events 4 --threads 1
done

# Two writes that have the same value still have it afterwards.
rewrites '{ include "cos.cat" acyclic po & same-value | rf | co | fr }' x86 'W x => W x; mfence' 'W x; W y => W y; W x'
expect 1 map t.map --each --events 4
verdict 'W x => W x; mfence' holds
verdict 'W x; W y => W y; W x' fails:

# A set that no search fills may matter, although both sides have the same model.
rewrites '{ include "cos.cat" acyclic pick-addr | po-loc | rf | co | fr }' power 'R x; R x => R x'
expect 3 map t.map --each --events 3
verdict 'R x; R x => R x' unknown
expect 3 map t.map --events 3

rewrites rc11 c 'without rmw' 'rmw(R.sc; W.sc) x => rmw(R.rlx; W.rlx) x' 'W.na x => W.rlx x'
expect 0 map t.map --each --events 3
verdict 'rmw(R.rlx; W.rlx) x' unused

while IFS='|' read -r line message; do
  rewrites rc11 c "$line"
  expect 2 map t.map --events 2
  has err "t.map:3:"
  has err "$message"
done <<'END'
R.rlx x => nothing|can go only if an earlier access
W.rlx x => nothing|only an overwritten one can go
R.rlx x => R.rlx x; W.rlx x|a rewrite cannot add an access
R.rlx => R.acq|an access needs a location
W.na x => begin; W.na x|one side ends in a transaction
W.na x; W.na y|this line has no arrow
END

oracle() { python3 -B "$root/tests/oracles/transformations/check.py" "$program" "$@" >out 2>err; }
check oracle c cpp-tm --transactions --events 4 --count 400
check oracle armv8 armv8 --events 4 --count 200
# A map that judges by another model than run is found out.
oracle c cpp-tm --transactions --events 4 --count 400 --map-model rc11
check grep -Eq 'map misses [1-9]' out
finish

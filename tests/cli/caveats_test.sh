#!/usr/bin/env bash
# An answer says if it rests on values out of thin air, or on no execution at all.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"
sb=$root/litmus/basic/SB.litmus

cat >ring.litmus <<'TEST'
AArch64 ring
{ 0:X10=x; 0:X11=y; 1:X10=y; 1:X11=x; }
 P0           | P1           ;
 LDR W0,[X10] | LDR W0,[X10] ;
 STR W0,[X11] | STR W0,[X11] ;
exists 0:X0=42
TEST
echo '"m" include "cos.cat" acyclic po-loc | rf | co | fr as Coherence' >coherence.cat
echo '"m" include "cos.cat" acyclic po as Harmless irreflexive (po | rf)* as Star' >star.cat

for engine in enum smt auto; do
  expect 0 run --engine $engine -m coherence.cat ring.litmus
  has out "Observation ring Sometimes"
  has out "ThinAirState=0:X0=42;"
  has err "only they satisfy the condition"
  expect 0 run --engine $engine -m coherence.cat ring.litmus --json
  has out '"thin_air_only_positive":true'
  has out '"vacuous":false'
  expect 0 run --engine $engine -m armv8 ring.litmus
  has out "Observation ring Never"
  lacks out ThinAir
  check test ! -s err

  expect 0 run --engine $engine -m star.cat "$sb"
  has err "the axiom Star (star.cat:1:"
  lacks err Harmless
  has out "Vacuous=model Star"
  expect 0 run --engine $engine -m star.cat "$sb" --json
  has out '"vacuous":true'
done

# txcat reads its own log, with these lines in it.
"$program" run -m coherence.cat ring.litmus >ring.log 2>err
expect 0 run -m coherence.cat ring.litmus --expect ring.log
expect 1 run -m armv8 ring.litmus --expect ring.log

expect 0 explain -m coherence.cat ring.litmus
has out "out of thin air"
has out "=42"
expect 0 explain -m coherence.cat ring.litmus --json
has out '"thin_air":true'
expect 1 explain -m coherence.cat --against armv8 ring.litmus
expect 0 explain -m star.cat "$sb" --json
has out '"vacuous":true'

# Z3 is loaded only for a cycle that the model allows.
LD_DEBUG=files "$program" run -m armv8 ring.litmus >out 2>err
lacks err libz3
LD_DEBUG=files "$program" run -m coherence.cat ring.litmus >out 2>err
has err libz3
finish

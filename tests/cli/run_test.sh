#!/usr/bin/env bash
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"
sb=$root/litmus/basic/SB.litmus

# Every shipped test meets its stated verdicts, on both engines and with any number of jobs.
expect 0 run --stated-models --engine smt "$root/litmus"
expect 0 run --stated-models --jobs 1 "$root/litmus"
mv out one-job
expect 0 run --stated-models --jobs 3 "$root/litmus"
check cmp -s out one-job

# A stated verdict and a saved log can both be missed.
sed 's/x86:Sometimes/x86:Never/' "$sb" >wrong.litmus
expect 1 run -m x86 wrong.litmus
has err "under x86 the test should be Never, but is Sometimes"
expect 0 run -m x86 "$sb"
mv out x86.log
expect 0 run --engine smt --expect x86.log "$sb"
has out "Counted=states"
expect 1 run -m sc --expect x86.log "$sb"
has err "the state {0:EAX=0; 1:EAX=0} is missing"

# herd7's spellings, lists and include folders. cos.cat is always ours.
mkdir -p "my models" tests
echo 'broken' >"my models/cos.cat"
echo '"part" let order = if "strong" then po else 0' >"my models/part.cat"
echo '"mine" include "cos.cat" include "part.cat" acyclic order | fr as Mine' >mine.cat
cp "$sb" "tests/a b.litmus"
printf '# comment\r\na b.litmus\r\n' >tests/@all
expect 0 run -cat mine.cat -I "my models" -variant strong -unroll 3 tests/@all
has out "Observation SB Never"
expect 0 run -model mine.cat -I "my models" -variant strong,typo -skipchecks Mine @tests/@all
has out "Observation SB Sometimes"
has err "no model tests the variant 'typo'"

# In a batch, a bad file does not stop the others.
echo 'X86 bad {} P0; FROB;' >bad.litmus
expect 2 run --json bad.litmus missing.litmus "$sb"
has err "bad.litmus:1:16: error"
count out '"error":' 2
has out '"observation":"Sometimes"'
expect 2 run -m power "$sb"
has err "does not fit x86"
expect 2 run -m x68 "$sb"
has err "did you mean 'x86'?"
expect 2 run --enigne smt "$sb"
has err "did you mean '--engine'?"
expect 2 run --unroll -1 "$sb"
expect 2

# Users' text stays text in JSON.
sed '1s/.*/X86 a"b\\c/' "$sb" >quoted.litmus
expect 0 run --json quoted.litmus
has out '"test":"a\"b\\c"'

expect 0 run --condition-only --emit-smt2 query.smt2 "$sb"
lacks out "States"
has out "Counted=nothing"
has query.smt2 "(check-sat)"

# A search that runs out of time has no verdict.
{
  echo 'X86 huge {} P0|P1|P2|P3|P4|P5|P6|P7;'
  for row in 1 2 3 4; do printf 'MOV [x],%s|' "$row"{1..7} && echo 'MOV EAX,[x];'; done
} >huge.litmus
expect 3 run --engine enum --timeout 0.2 huge.litmus
lacks out "Observation"
has err "timed out"

"$program" run "$sb" >/dev/full 2>err
check test $? = 2

expect 1 run -m armv8 --variant any-domain "$root/litmus/basic/MP+dmb.nshst+dsb.nshld.litmus"
has out "Observation MP+dmb.nshst+dsb.nshld Never"

# This variant asks for what is now the default.
expect 0 run -m x86 --variant rmw-in-po "$root/litmus/basic/swap-swap.litmus" --json
has out '"observation":"Never"'
check test ! -s err

expect 0 list
has out "armv8-tm"
has out "LWSYNC"
finish

#!/usr/bin/env bash
# shellcheck disable=SC2016 # A dollar sign here is text for txcat.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"
sb=$root/litmus/basic/SB.litmus

# repeat COUNT TEXT
repeat() { awk -v count="$1" -v text="$2" 'BEGIN { while (count--) printf "%s", text }'; }
# refuses STATUS MESSAGE ARGUMENT...
refuses() {
  expect "$1" "${@:3}" --memory 1000
  has err "$2"
}

{ echo '"m"' && repeat 100000 'let a = po | po\n'; } >long.cat
refuses 2 "long.cat:1:1: error: this file is larger than the limit of 1 MB" run -m long.cat "$sb"
refuses 2 "larger than the limit" run /dev/zero
: >empty.cat
refuses 2 "empty.cat:1:1: error: this model is an empty file" run -m empty.cat "$sb"
echo '"m" source "empty.cat" on x86 target x86 on x86 others -> unchanged' | sed 's/ \(source\|target\|others\)/\n\1/g' >empty.map
refuses 2 "this model is an empty file" map empty.map --events 2
{ echo '"m" acyclic' && repeat 5000 '(' && echo po && repeat 5000 ')'; } >deep.cat
refuses 2 "nests too deeply" run -m deep.cat "$sb"
{ echo '"m" let a = po' && repeat 30000 'let a = a & loc | rf ' && echo 'acyclic a'; } >chain.cat
refuses 2 "nests too deeply" run -m chain.cat "$sb"
{ echo 'C t {} P0(int* x) { *x =' && repeat 5000 '-(' && echo 1 && repeat 5000 ')' && echo '; }'; } >deep.litmus
refuses 2 "nests too deeply" run deep.litmus
{ echo 'C t {} P0(int* x) { *x = 0' && repeat 200000 '+1' && echo '; }'; } >sum.litmus
refuses 2 "too deeply" run sum.litmus
echo '"m" let rec f(r) = f(r | po) acyclic f(0)' >endless.cat
refuses 2 "recursion that never ends" run -m endless.cat "$sb"
for depth in $(seq 300); do echo "include \"nest$((depth + 1)).cat\"" >"nest$depth.cat"; done
refuses 2 "includes nest more than 200 deep" run -m nest1.cat "$sb"
{ echo 'X86 t {} P0;' && repeat 5000 'MOV [x],$1;\n'; } >events.litmus
refuses 3 "too many events" run events.litmus
{ echo 'C t {} P0(int* x) {' && repeat 30 'if (*x) *x = 1;' && echo '}'; } >paths.litmus
refuses 3 "lower --unroll" run paths.litmus
refuses 2 "not a number from 0 to 1000" run --unroll 1001 "$sb"

# Each engine stops at a time limit and at a memory limit, and never says that anything holds.
{
  echo 'X86 t {} P0|P1|P2|P3;'
  for register in EAX EBX ECX EDX ESI; do
    for value in 1 2 3 4; do printf 'MOV [x],$%s%s%s' "$value" "${#register}$RANDOM" "$([ $value = 4 ] && echo ';' || echo '|')"; done
    echo "MOV $register,[x]|MOV $register,[x]|MOV $register,[x]|MOV $register,[x];"
  done
  echo "locations [$(for thread in 0 1 2 3; do printf "$thread:%s;" EAX EBX ECX EDX ESI; done)]"
} >huge.litmus
while read -ra command; do
  expect 3 "${command[@]}" --timeout 0.3
  lacks out holds
done <<'COMMANDS'
run --engine enum huge.litmus
run --engine smt huge.litmus
run --machine tso huge.litmus
explain -m sc --against pso huge.litmus
synth --arch power --violates power-tm --satisfies power --events 7 --exact
synth --arch power --violates power-tm --satisfies power --events 7 --exact --solver z3
compare psi rpsi --arch c --events 8 --no-prove
map cpp-x86 --events 7
stm tl2 --spec opacity --machine sc --transactions 0
stm tml-ra --spec tms2-ra -m rc11 --accesses 5
COMMANDS
while read -ra command; do
  expect 3 "${command[@]}" --memory 64 --timeout 100 --json
  check grep -q memory out err
done <<'COMMANDS'
run --engine enum huge.litmus
run --engine smt huge.litmus
run --machine tso huge.litmus
synth --arch power --violates power-tm --satisfies power --events 14 --exact
stm tl2 --spec opacity --machine sc --transactions 0
COMMANDS

# Faults of the machine.
suite=(synth --arch x86 --violates x86-tm --satisfies x86 --events 5)
"$program" run "$sb" >/dev/full 2>err
check test $? = 2
has err "cannot write the output: No space left on device"
refuses 2 "cannot create the folder" "${suite[@]}" --out /dev/null/suite
expect 0 "${suite[@]}" --out whole
mkfifo closed
# shellcheck disable=SC2094 # Opening the pipe both ways lets its reader be closed first.
"$program" "${suite[@]}" --out piped 2>err 3<>closed >closed 3<&-
check test $? = 2
has err "Broken pipe"
(ulimit -f 2 && exec "$program" "${suite[@]}" --out full >/dev/null 2>err)
check test $? = 2
has err "File too large"
for folder in piped full; do
  has "$folder/manifest.json" '"complete": false'
  expect 0 "${suite[@]}" --out "$folder"
  check diff -r -x journal.txt whole "$folder"
done
flock whole/journal.txt "$program" "${suite[@]}" --out whole >out 2>err
check test $? = 2
has err "another txcat is writing"
has whole/manifest.json '"complete": true'

mkdir mine && echo precious >mine/SB.litmus
refuses 2 "files that txcat did not write" "${suite[@]}" --out mine
refuses 2 "files that txcat did not write" compare sc x86 --arch x86 --events 4 --out mine
for _ in first again; do expect 1 compare sc x86 --arch x86 --events 4 --out compared; done
sed '1s|.*|X86 ../../escaped|' "$sb" >"a test ✓.litmus"
expect 0 hw --emit "сюда/there" "a test ✓.litmus"
check test "$(find . -name '*escaped*')" = "./сюда/there/test-00001-______escaped.c"
finish

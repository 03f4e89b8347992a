#!/usr/bin/env bash
# Files as people paste and mistype them.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"
ticks='```'

cat >sb.litmus <<'END'
X86 SB
{ }
 P0          | P1          ;
 MOV [x],$1  | MOV [y],$1  ;
 MOV EAX,[y] | MOV EAX,[x] ;
exists (0:EAX=0 /\ 1:EAX=0)
END
cat >sb-c.litmus <<'END'
C SB
{ }
P0(atomic_int* x, atomic_int* y) { atomic_store(x, 1); int r = atomic_load(y); }
P1(atomic_int* x, atomic_int* y) { atomic_store(y, 1); int r = atomic_load(x); }
exists (0:r=0 /\ 1:r=0)
END
cat >sc.cat <<'END'
"Mine"
include "cos.cat"
let com = rf | co | fr
acyclic po | com as Order
END
cat >fenced.map <<'END'
source sc on x86
target x86 on x86
without transactions
W -> W; mfence
others -> unchanged
END

# framed FILE BEFORE AFTER: writes the file between two texts, as pasted.EXTENSION
framed() { { printf '%b' "$2" && cat "$1" && printf '%b' "$3"; } >"pasted.${1##*.}"; }
# same FILE [PATTERN]: pasted.litmus gives what the file does, with no message, but for lines that match
same() {
  "$program" run "$1" >wanted
  expect 0 run pasted.litmus
  [ $# = 1 ] || sed -i "/$2/d" out wanted
  check cmp -s out wanted
  check test ! -s err
}
# refused MESSAGE ARGUMENT...
refused() {
  expect 2 "${@:2}"
  has err "$1"
}

# Frames.
for test in sb.litmus sb-c.litmus; do
  for before in "${ticks}litmus\n" "# Notes\n\nTry {this}:\n~~~\n" "${ticks}sh\ntxcat run t\n$ticks\n$ticks\n"; do
    fence=$ticks
    [[ $before == *~* ]] && fence='~~~'
    framed $test "$before" "$fence\nIt prints x=1 (at times).\n$ticks\nStates 4\n$ticks\n" && same $test
  done
  for before in 'Store buffering, from the paper\n\n' 'C and ARM differ here\n' 'ARM example\n' 'Für Élise\n===\n' \
    "(* $ticks\n$ticks\nX86 old *)\n"; do
    framed $test "$before" '\nThis is allowed: both read r=0.\n-- \nAnn\n' && same $test
  done
  { echo 'Ann wrote:' && sed 's/^/> /' $test && echo 'Is it allowed?'; } >pasted.litmus && same $test
done
sed '1a ~~~~~~' sb.litmus >pasted.litmus && same sb.litmus
sed 's/EAX,\[y\]/EAX,[y/' sb.litmus >broken.litmus
framed broken.litmus "Tëst\n\n$ticks\n" "$ticks\n"
refused 'pasted.litmus:8:13: error' run pasted.litmus

# What could be part of the test is never taken for prose.
for after in '1:EAX=1' 'x=1' 'and x=1' 'filtr (x=1)' 'locatons [x;]' 'Or this:\nexists (x=1)' 'See:\n/\\ x=1'; do
  framed sb.litmus '' "$after\n"
  expect 2 run pasted.litmus
done
cat sb.litmus sb.litmus >two.litmus
refused 'a file holds one test' run two.litmus
{ echo "$ticks" && head -n 5 sb.litmus && echo "$ticks" && tail -n 1 sb.litmus; } >split.litmus
refused 'split.litmus:8:1: error: a Markdown fence separates' run split.litmus
for place in 1i 1a; do
  sed "$place #define atomic_load(x) 0" sb-c.litmus >early.litmus
  refused 'a #define would be ignored here' run early.litmus
done

# Headers.
for header in x86-64 X86_64 amd64 i386; do sed "1s/X86/$header/" sb.litmus >pasted.litmus && same sb.litmus; done
for header in C++ c++11 CPP; do sed "1s/C/$header/" sb-c.litmus >pasted.litmus && same sb-c.litmus; done
for header in X86 x86-64; do
  printf '%s t\n{ }\nP0;\nmovl $%d,%%eax;\nmovl %%eax,(x);\nexists (x=2)\n' $header 2 >att.litmus
  expect 0 run att.litmus
  has out 'Observation t Always'
done
for header in RISC-V arm64 ARMv7 PowerPC; do
  echo "$header t {} P0; exists true" >header.litmus
  expect 0 run header.litmus
  has out 'Test t '
done
sed '1s/X86/AArhc64/' sb.litmus >header.litmus
refused "did you mean 'AArch64'?" run header.litmus

# Rows.
sed '5s/;$//' sb.litmus >pasted.litmus && same sb.litmus
with_row() { sed "5a\\$1" sb.litmus >pasted.litmus; }
for row in ' |' ' | | ;' ';'; do with_row "$row" && same sb.litmus; done
# These add code, and so change the hash.
for row in ' NOP | NOP' ' | End:' ' | NOP (* c | ; *)'; do with_row "$row" && same sb.litmus ^Hash=; done
sed '4a\ MFENCE ;\n | MFENCE ;' sb.litmus >ragged.litmus
expect 0 run ragged.litmus
has out 'Observation SB Never'
has err "ragged.litmus:5:2: warning: this row has 1 cell for 2 threads, so it is read as P0's"
sed '4a\               MFENCE ;' sb.litmus >ragged.litmus
refused 'ragged.litmus:5:16: error: this row has 1 cell for 2 threads, and does not start under P0' run ragged.litmus
sed '4a\ NOP | NOP | MFENCE ;' sb.litmus >ragged.litmus
refused 'more cells' run ragged.litmus
sed '4a\ NOP' sb.litmus >ragged.litmus
refused "ragged.litmus:6:2: error: expected '|'" run ragged.litmus

# Models and mappings in fences.
framed sc.cat "My model, to let you see:\n\n${ticks}cat\n" "$ticks\nlet me know\n"
expect 0 run -m pasted.cat sb.litmus
has out 'Observation SB Never'
framed sc.cat "$ticks\n" "$ticks\nacyclic po\n"
refused 'pasted.cat:7:1: error: a Markdown fence' run -m pasted.cat sb.litmus
framed fenced.map "It maps SC -> x86:\n~~~\n" "~~~\nDone.\n"
expect 0 map pasted.map --events 4
mkdir kernel
for file in "$root"/tests/kernel/*; do
  framed "$file" "Here it is (at last):\n$ticks\n" "$ticks\nThat is all.\n"
  mv "pasted.${file##*.}" "kernel/${file##*/}"
done
expect 0 run --conf kernel/tiny.cfg kernel/locked.litmus
has out 'Observation locked Never'
check test ! -s err
echo 'variant mixed' >>kernel/tiny.cfg
refused 'a Markdown fence separates' run --conf kernel/tiny.cfg kernel/locked.litmus

# Titles with no fence.
for title in 'Here is my model, from the paper:\n\n' 'Notes\n=====\n# More\n**Version 2** (new)\n'; do
  framed sc.cat "$title" ''
  expect 0 run -m pasted.cat sb.litmus
  has out 'Observation SB Never'
  framed fenced.map "$title" ''
  expect 0 map pasted.map --events 3
done
for line in 'acylic po' 'Check po | rf'; do
  framed sc.cat "My model, at last\n$line\n" ''
  refused 'pasted.cat:2:' run -m pasted.cat sb.litmus
done
sed 's/ -> W;/ W;/' fenced.map >arrow.map
refused "this line has no arrow; a rule needs '->'" map arrow.map --events 3

# Letter case in a mapping.
tr '[:lower:]' '[:upper:]' <fenced.map >upper.map
expect 0 map upper.map --events 4
sed 's/; MFENCE//' upper.map >weak.map
expect 1 map weak.map --events 4
tr '[:upper:]' '[:lower:]' <fenced.map >lower.map
expect 0 map lower.map --events 4
printf 'Call Region\nRegion -> NOTHING\n' | cat fenced.map - >calls.map
expect 0 map calls.map --events 3

# Standard input.
expect 0 run - <sb.litmus
has out 'Observation SB Sometimes'
refused '<stdin>:5:13: error' run - <broken.litmus
expect 0 run -m - sb.litmus sb.litmus <sc.cat
count out 'Observation SB Never' 2
expect 0 explain -m sc - <sb.litmus
expect 0 repair - <sb.litmus
has out MFENCE
expect 0 hw --emit sources - <sb.litmus
expect 0 outline - <"$root/litmus/outlines/fig9.litmus"
expect 1 compare - x86 --arch x86 --events 4 <sc.cat
expect 0 synth --arch x86 --violates - --satisfies x86 --events 4 --out suite <sc.cat
expect 0 map - --events 4 <fenced.map
expect 1 map weak.map --source - --events 4 --out found <sc.cat
expect 0 run --stated-models found
expect 0 stm - --spec opacity --machine sc --transactions 1 <"$root/litmus/stm/tml.stm"
refused 'only one file' run -m - - <sb.litmus

# misspelt FILE EDIT KEYWORD ARGUMENT...: the file, edited, is typo.EXTENSION
misspelt() {
  sed "$2" "$1" >"typo.${1##*.}"
  refused "did you mean '$3'?" "${@:4}"
}
for typo in s/acyclic/acylic/:acyclic 's/acyclic po | com as Order/acylic com/:acyclic' s/acyclic/Acyclic/:acyclic \
  s/include/inclde/:include '1d;s/include/inclde/:include' s/let/lett/:let 's/ as / ass /:as' \
  's/acyclic/flag ~emtpy/:empty' 's/acyclic/irreflexiv/:irreflexive'; do
  misspelt sc.cat "${typo%:*}" "${typo##*:}" run -m typo.cat sb.litmus
done
for typo in s/source/sorce/:source s/without/withuot/:without s/unchanged/unchnged/:unchanged s/mfence/mfnce/:mfence \
  s/others/other/:others s/transactions/transactoins/:transactions 's/on x86/on x68/:x86'; do
  misspelt fenced.map "${typo%:*}" "${typo##*:}" map typo.map --events 3
done
for typo in s/exists/exsts/:exists s/exists/~exits/:exists 's/^exists/locatons [x;] &/:locations'; do
  misspelt sb.litmus "${typo%:*}" "${typo##*:}" run typo.litmus
done
misspelt sb-c.litmus s/exists/exsts/ exists run typo.litmus
# warned SUGGESTION ARGUMENT...
warned() {
  expect 0 "${@:2}"
  has err "did you mean '$1'?"
}
sed '1a Expcet=x86:Never' sb.litmus >typo.litmus && warned Expect run typo.litmus
sed '1a Variant=mixde' sb.litmus >typo.litmus && warned mixed run typo.litmus
warned mixed run --variant mixde sb.litmus
warned Order run -m sc --skip-check Ordre sb.litmus
warned Order explain -m sc --axiom Ordre sb.litmus

# An error in a library.
printf '"t"\n\nacyclic fencerel(MFENCE, W)\n' >call.cat
refused 'call.cat:3:9: error' run -m call.cat sb.litmus
has err 'stdlib.cat'
printf '"t"\n\ninclude "power-base.cat"\n' >include.cat
refused 'include.cat:3:1: error' run -m include.cat sb.litmus
printf '"library"\nprocedure check(r) =\n  acyclic r\nend\nlet broken = W; po\n' >library.cat
printf '"t"\ninclude "library.cat"\ncall check(W)\n' >procedure.cat
refused 'library.cat:3:11: error' run -m procedure.cat sb.litmus
has err 'procedure.cat:3:1: note: called from here'
printf '"t"\ninclude "library.cat"\nacyclic broken\n' >use.cat
refused 'use.cat:3:9: note: used from here' run -m use.cat sb.litmus
sed 's/target x86/target power/' fenced.map >library.map
refused 'library.map:2:8: error' map library.map --events 3

# A shipped test needs no file.
expect 0 run basic/SB
has out 'Observation SB Sometimes'
refused "the shipped test is 'basic/SB'" run litmus/basic/SB.litmus
finish

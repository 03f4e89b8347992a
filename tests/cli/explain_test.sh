#!/usr/bin/env bash
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"
sb=$root/litmus/basic/SB.litmus

expect 0 explain -m sc "$sb"
has out "1 candidate execution breaks Order:"
has out "b -> c  hb > com > fr"
has out "hb             <txcat>/sc.cat:"
expect 0 explain -m x86 --json "$sb"
has out '"verdict":"allowed"'
expect 1 explain -m sc --against x86 "$sb"
has out "sc and x86 differ on"
expect 0 explain -m x86 --against x86-tm "$sb"
has out "allow the same final states"
# The models agree on this condition, so another state shows the difference.
sed 's/^exists.*/exists 0:EAX=1 \/\\ 1:EAX=1/' "$sb" >other.litmus
expect 1 explain -m sc --against x86 other.litmus
has out 'differ on 0:EAX=0 /\ 1:EAX=0'
expect 0 explain --axiom TxnOrder "$root/litmus/isolation/fig3a.litmus"
has out "breaks TxnOrder"

# Users' text stays text.
sed '1s/.*/X86 <b>"\&\\N<\/script>/' "$sb" >markup.litmus
expect 0 explain -m sc --format svg markup.litmus
lacks out '<b>'
has out '&#60;b&#62;&#34;&#38;'
expect 0 explain -m sc --format dot markup.litmus
has out '<b>\"&amp;\\N'
expect 0 explain -m sc --format html --out page.html markup.litmus
count page.html '</script>' 2

expect 0 run --html run.html "$root/litmus/isolation"
has run.html '"axiom":"StrongIsol"'
expect 0 synth --arch x86 --violates x86-tm --satisfies x86 --events 3 --allow --html synth.html
has synth.html '"verdict":"allow"'
expect 1 compare sc x86 --arch x86 --events 4 --html compare.html
has compare.html '"verdict":"forbidden by sc"'
expect 1 map elide-armv8 --events 7 --html map.html --out elision
has map.html 'target P1'
check test -s elision/counterexample/*/picture.svg
expect 1 stm tl2 --spec opacity --machine pso --html stm.html
has stm.html 'returns'
has stm.html 'svg xmlns'

# A model in the kernel's style, from its own folder and from another.
cp -r "$root/tests/kernel" .
expect 0 run -conf kernel/tiny.cfg --expect kernel/locked.litmus
has out "Observation locked Never 0 2"
cd kernel || exit 1
expect 1 run -conf tiny.cfg -skipchecks order locked.litmus --expect
has err "locked.litmus:3:4: missed expectation: the result should be Never, but is Sometimes"
expect 0 explain -conf tiny.cfg locked.litmus
has out "handover"
expect 2 run locked.litmus
has err "add --conf linux-kernel.cfg"
echo "modle tiny.cat" >typo.cfg
expect 2 run -conf typo.cfg locked.litmus
has err "typo.cfg:1:1: warning: txcat ignores the option 'modle'; did you mean 'model'?"

# As in herd7, a file runs each time that it is included.
echo 'let r = r | fr' >more.cat
printf '"m" include "cos.cat" let r = 0 include "more.cat" let r = po include "more.cat" acyclic r' >twice.cat
expect 0 run -m twice.cat "$sb"
has out "Observation SB Never"
echo '"m" include "loop.cat"' >loop.cat
expect 2 run -m loop.cat "$sb"
has err "loop.cat:1:5: error: 'loop.cat' is already being read"
finish

#!/usr/bin/env bash
# Models in Memalloy's dialect: how they are recognised, and what they see.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

# verdict MODEL WORD CODE: CODE is the threads and the condition of a C test.
verdict() {
  printf 'C t\n{ }\n%s\n' "$3" >t.litmus
  expect 0 run -m "$1" t.litmus
  has out "Observation t $2"
}
store() { echo "P0(atomic_int* x) { atomic_store_explicit(x, 1, memory_order_$1); } exists (x=1)"; }

# Each word is herd7's too, but here W has no initial writes, and REL has the SC writes.
printf '"C"\nempty [W] \\ [REL]\n' >releases.cat
verdict releases.cat Always "$(store release)"
verdict releases.cat Always "$(store seq_cst)"
verdict releases.cat Never "$(store relaxed)"
# With another title, or a word that only herd7 has, it is herd7's.
printf '"Releases"\nempty [W] \\ [REL]\n' >titled.cat
verdict titled.cat Never "$(store release)"
printf '"C"\nempty [W \\ IW] \\ [REL]\n' >worded.cat
verdict worded.cat Never "$(store seq_cst)"
# An included file can decide it.
printf '"Mine"\ninclude "releases.cat"\n' >including.cat
verdict including.cat Always "$(store seq_cst)"
# A complement does not bring the initial writes back.
printf '"C"\nempty [~(R | W | F)]\n' >complement.cat
verdict complement.cat Always "$(store relaxed)"

# withsc binds s, in an included file too.
printf '"C" withsc\nirreflexive s; (sb | rf | co | fr)\n' >ordered.cat
printf '"C"\ninclude "ordered.cat"\n' >outer.cat
buffering='P0(atomic_int* x, atomic_int* y) { *x = 1; int r = *y; }
P1(atomic_int* x, atomic_int* y) { *y = 1; int r = *x; } exists (0:r=0 /\ 1:r=0)'
verdict ordered.cat Never "$buffering"
verdict outer.cat Never "$buffering"
expect 0 synth --arch c --violates outer.cat --events 2 --first
has out '1 Forbid'

# An update of C is one event, and is atomic under a model that speaks of atom.
printf '"C"\nirreflexive sb; (rf | co | fr)+\nempty atom & (fr; co)\nacyclic sb | rf\n' >atomic.cat
updates='P0(atomic_int* x) { int r = atomic_exchange(x, 1); } P1(atomic_int* x) { int r = atomic_exchange(x, 2); }'
verdict atomic.cat Never "$updates exists (0:r=0 /\\ 1:r=0)"
verdict atomic.cat Never "$updates exists (0:r=2 /\\ 1:r=0 /\\ x=2)"
verdict atomic.cat Sometimes "$updates exists (0:r=2 /\\ 1:r=0 /\\ x=1)"

# Unlike Memalloy, a suite keeps both the plain and the relaxed form of a test, and has no update of two events.
printf '"C"\ninclude "atomic.cat"\nempty [NAL & F]\n' >plain-too.cat
printf '"C"\nempty [R & W]\n' >no-updates.cat
expect 0 synth --arch c --violates plain-too.cat --events 3 --locations 1
count out '0:Wx.na 1:Wx.na co10$' 1
count out '0:Wx.rlx 1:Wx.rlx co10$' 1
has out 'co02 rmw12'
expect 0 synth --arch c --violates plain-too.cat --satisfies no-updates.cat --events 3 --locations 1
lacks out rmw12

# The halves of x86's exchange are in sb, though not in po.
printf 'X86\nacyclic sb | rf | co | fr\nempty atom & (fr; co)\n' >sequential.cat
printf 'X86\ninclude "sequential.cat"\nempty atom \\ sb\n' >halves.cat
expect 0 compare halves.cat sc --arch x86 --events 4
has out equal

# A plain write may initialise an atomic location. A plain read of one is outside Memalloy's executions.
printf '"C"\nempty [NAL]\n' >no-plain-location.cat
verdict no-plain-location.cat Always 'P0(int* x) { *x = 1; int r = atomic_load(x); } exists (x=1)'
verdict no-plain-location.cat Never 'P0(int* x) { *x = 1; int r = *x; } exists (x=1)'
expect 0 compare atomic.cat atomic.cat --arch c --events 2
has out 'Left out: executions that raise the flag Memalloy-has-no-plain-read-of-an-atomic-location'

# A mapping's assumptions are read in the dialect too.
cat >released.map <<'MAP'
"Release writes, unchanged"
source sc on c
target { } on c
without transactions
assume "releases.cat"
others -> unchanged
MAP
expect 1 map released.map --events 2
has out 'Wx.rel'
finish

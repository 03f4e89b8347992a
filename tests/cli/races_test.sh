#!/usr/bin/env bash
# C programs that a search could overlook: each is first shown to matter under run, and must then be found.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

variant() { printf '"rc11, changed"\ninclude "rc11.cat"\n%s\n' "$2" >"$1.cat"; }
c_test() { printf 'C %s\n{ }\n%s\n' "$1" "$2" >"$1.litmus"; }

# separated TEST EVENTS: rc11 gives the test its outcome, the variant of that name does not, and the searches see it.
separated() {
  expect 0 run -m rc11 "$1.litmus"
  has out "Observation $1 Sometimes"
  lacks out Undef
  expect 0 run -m "$1.cat" "$1.litmus"
  grep -qE "^Undef|^Observation $1 Never" out || fail "$1.cat does not change $1"
  expect 1 compare rc11 "$1.cat" --arch c --events "$2"
  expect 0 compare rc11 "$1.cat" --arch c --events $(($2 - 1))
}

# breaks SOURCE TARGET EVENTS: the mapping that changes nothing fails at that size, and no sooner.
breaks() {
  printf '"Unchanged"\nsource "%s" on c\ntarget "%s" on c\nwithout transactions\nothers -> unchanged\n' "$1" "$2" >same.map
  expect 1 map same.map --events "$3"
  expect 0 map same.map --events $(($3 - 1))
}

# An if ends before its thread does.
c_test ends 'P0(atomic_int* x, atomic_int* y) { int r = *x; if (r == 1) *y = 1; *y = 2; }
P1(atomic_int* x) { *x = 1; }
exists (0:r=1)'
variant ends 'empty [W \ IW]; rfe; ((ctrl; po) \ ctrl)'
separated ends 4
breaks ends.cat rc11.cat 4
expect 0 synth --arch c --violates ends.cat --satisfies rc11 --events 4 --first
has out '1 Forbid'

# A pointer keeps a test free of races, with no branch.
c_test pointer 'P0(int* x, atomic_int* y) { *x = 1; *y = 1; }
P1(int* x, int* z, atomic_int* y) { int r = *y; int s = *(r ? x : z); }
exists (1:s=1)'
unguarded='([NA]; rfe; [NA]) \ (hb; ctrl; hb?)'
variant pointer "empty hb & ($unguarded)"
separated pointer 4
breaks pointer.cat rc11.cat 4
variant pointer "undefined_unless empty $unguarded"
separated pointer 4
breaks rc11.cat pointer.cat 4

# So does a value that a thread passes on.
c_test relay 'P0(int* x, atomic_int* y) { *x = 1; *y = 1; }
P1(atomic_int* y, atomic_int* z) { int r = *y; *z = r; }
P2(int* x, atomic_int* z) { int s = 0; if (*z == 1) s = *x; }
exists (2:s=1)'
variant relay 'empty ([NA]; rfe; [NA]) & hb & (po; rfe; (po \ ctrl \ addr); rfe; po)'
expect 0 run -m rc11 relay.litmus
has out 'Observation relay Sometimes'
expect 0 run -m relay.cat relay.litmus
has out 'Observation relay Never'
expect 1 compare rc11 relay.cat --arch c --events 6 --locations 3

# No dependency keeps this test free of races, since its flag is relaxed. So nothing separates the models.
variant racy 'empty ([NA]; rfe; [NA]) & (po; [RLX]; rfe; (ctrl | addr | data))'
expect 0 compare rc11 racy.cat --arch c --events 4

# What C forbids is not searched, and the answer says so.
variant block 'empty [A]; stxnat'
expect 0 compare rc11 block.cat --arch c --events 2
has out 'Left out: atomic operations in an atomic transaction'
has out 'Left out: orders that C does not permit'
finish

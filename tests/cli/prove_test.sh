#!/usr/bin/env bash
# txcat prove: its proofs, its counterexamples, lemmas and certificates.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

for claim in "sc x86 x86" "sc armv8 armv8" "sc power power" "sc riscv riscv" "x86 pso x86" "ser si c" "si psi c" \
  "psi psi-hb c" "psi-hb psi c"; do
  read -r stronger weaker arch <<<"$claim"
  expect 0 prove "$stronger" "$weaker" --arch "$arch" --events 1
  has out "Proved: $weaker allows all that $stronger allows on $arch, for all sizes"
done
for theorem in "$root"/cat/theorems/*.map cpp-x86 monotonic-x86; do
  expect 0 prove "$(basename "$theorem" .map)" --events 1
  lacks out "Not proved"
done

# False claims. With --events 1, each counterexample comes from the prover's cycle.
expect 1 prove x86 sc --arch x86 --events 1
has out "sc forbids this test of 4 events"
has out "follows a cycle that the prover could not exclude"
expect 1 prove si ser --arch c
expect 1 prove psi si --arch c --events 6
expect 1 prove monotonic-power --events 2
sed 's/W; mfence/W/' "$root/cat/mappings/cpp-x86.map" >unfenced.map
expect 1 prove unfenced.map --source rc11 --target x86 --events 4
expect 3 prove elide-x86 --events 2
has out "the prover does not take the calls of a library"
has out "no counterexample up to 2 events"

# The smallest counterexample is a ring of twelve threads.
step='"ring" include "cos.cat" let step = [W]; po; [R]; fre'
{
  echo "$step let ring = id"
  for _ in {1..11}; do echo "let ring = ring; step irreflexive ring"; done
} >short.cat
echo "$step acyclic step as NoRing" >ring.cat
"$program" prove short.cat ring.cat --arch x86 --events 3 --timeout 3 >out 2>err
check test $? != 0
lacks out Proved
expect 0 prove ring.cat short.cat --arch x86

# Recursions, on either side.
echo '"rec" include "cos.cat" let rec hb = po | rf | co | fr | hb; hb irreflexive hb' >rec.cat
echo '"two" include "cos.cat" let rec a = po | b; po and b = rf | fr | a; (rf | fr) irreflexive a' >two.cat
expect 0 prove sc rec.cat --arch x86
expect 0 prove rec.cat two.cat --arch x86
expect 1 prove two.cat rec.cat --arch x86

# An inclusion whose right side has fewer steps than a path on its left.
echo '"eco" include "cos.cat" empty (rf | co | fr)+ \ (rf | co; rf? | fr; rf?)' >eco.cat
expect 0 prove sc eco.cat --arch x86

# A race is no counterexample, but a race that only the first model has is.
expect 0 prove rc11 cpp-tm --arch c --variant ignore-races --skip-check HbCom --skip-check SeqCst
echo '"racy" include "rc11.cat" undefined_unless empty rf & ext as Shy' >racy.cat
expect 0 prove rc11 racy.cat --arch c
expect 1 prove racy.cat rc11 --arch c

# Lemmas and assumptions.
cp "$root"/cat/psi-hb.cat mine.cat
expect 3 prove mine.cat psi --arch c --events 3 --json
has out '"axiom":"EXT"'
has out '"all_sizes":false'
expect 0 prove mine.cat psi --arch c --lemmas "$root/cat/lemmas/psi-hb-within-psi.cat"
has out "Lemmas proved: NoStaleRead"
echo '"weak" include "cos.cat" let step = [W]; po; [R]; fre acyclic step as Wishful' >wish.cat
expect 1 prove x86 ring.cat --arch x86 --lemmas wish.cat
echo '"assumed" flag ~empty [W]; po; [R] as AssumingNoReadAfterWrite' >assumed.cat
expect 0 prove x86 ring.cat --arch x86 --lemmas assumed.cat --events 1
has out "Assumed without proof: AssumingNoReadAfterWrite"
has out "if the assumptions do"
echo '"odd" ~empty po' >odd.cat
expect 2 prove x86 ring.cat --arch x86 --lemmas odd.cat
has err "odd.cat:1:7"
echo '"none" empty _' >none.cat
expect 0 prove none.cat sc --arch x86
has out "Proved vacuously"

# A certificate moves with its models, and dies with any change to what they say.
mkdir -p project/proofs
cp rec.cat two.cat project
expect 0 prove project/rec.cat project/two.cat --arch x86 --certificate project/proofs/a.proof
mv project moved
expect 0 prove --check moved/proofs/a.proof
has out "for all sizes"
sed 's/$/\r/; 1s/^/\xef\xbb\xbf/' moved/proofs/a.proof >moved/proofs/windows.proof
expect 0 prove --check moved/proofs/windows.proof
echo '(* A comment. *)' >>moved/rec.cat
expect 0 prove --check moved/proofs/a.proof
sed '0,/^ use /{/^ use /d}' moved/proofs/a.proof >moved/proofs/b.proof
expect 2 prove --check moved/proofs/b.proof
has err "the certificate is rejected"
head -n -3 moved/proofs/a.proof >moved/proofs/b.proof
expect 2 prove --check moved/proofs/b.proof
for model in rec two; do
  sed -i 's/ | fr / | fre /' "moved/$model.cat"
  expect 2 prove --check moved/proofs/a.proof
  has err "this is not what the models state now"
  cp "$model.cat" moved
done
expect 0 prove --check "$root/tests/stored/ser-within-si.proof"
expect 2 prove --check rec.cat
has err "rec.cat:1:1"
expect 1 prove x86 sc --arch x86 --certificate never.proof
check test ! -e never.proof
expect 0 prove x86 sc --arch x86 --skip-checks Order --certificate skipped.proof
expect 0 prove --check skipped.proof
has out "With: skip-check Order"
{
  echo '"wide" let a = po'
  for _ in {1..32}; do echo 'let a = (a & loc) | (a & int) | rf'; done
  echo 'irreflexive a^-1'
} >wide.cat
expect 3 prove wide.cat wide.cat --arch x86 --events 1
has out "too large for the prover"
echo "\"calls\" enum Calls = 'Lock empty _ \\ (M | F)" >calls.cat
expect 0 prove sc calls.cat --arch x86
has out "Left out: calls of a library"
expect 2 prove sc x86
has err "--arch"

# The searches say when their answer is for all sizes.
expect 1 compare sc x86 --arch x86 --events 4
has out "Proved: x86 allows all that sc allows on x86, for all sizes"
expect 0 compare sc x86 --arch x86 --events 3 --json
has out '"all_sizes":false'
expect 0 map tsc-within-x86-tm --events 2 --json
has out '"all_sizes":true'
# Without the proof, neither of these would end.
expect 0 map tsc-within-x86-tm --events 16 --timeout 60
expect 1 compare sc x86 --arch x86 --events 16 --timeout 60
has out "strictly stronger"
expect 0 map tsc-within-x86-tm --events 2 --no-prove
lacks out "all sizes"
finish

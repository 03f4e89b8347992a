#!/usr/bin/env bash
# The searches on the Linux kernel's primitives, under a small model in the style of the kernel's.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"
conf=(--conf "$root/tests/linux/small.cfg" --jobs 1)

# compare STATUS EVENTS FIRST SECOND
compare() { expect "$1" compare "$3" "$4" --arch linux --events "$2" "${conf[@]}"; }

# mutate SED-SCRIPT: writes mutant.cat.
mutate() {
  sed "$1" "$root/tests/linux/small.cat" >mutant.cat
  ! cmp -s "$root/tests/linux/small.cat" mutant.cat || fail "$1 changes nothing"
}

# Each primitive is searched, with the labels that `run` gives it: a witness is printed only if `run` confirms it.
printf '"Anything"\ninclude "cos.cat"\n' >anything.cat
while IFS='#' read -r events primitive; do
  (cat anything.cat && echo "empty $events") >without.cat
  compare 1 3 anything.cat without.cat
  has out "$primitive"
done <<'END'
R \ (ONCE | ACQUIRE | RMW)#r0 = *x;
W \ (ONCE | RELEASE | RMW | IW)#*x = 1;
R & ONCE \ RMW#READ_ONCE(
W & ONCE \ RMW#WRITE_ONCE(
ACQUIRE \ RMW#smp_load_acquire(
RELEASE \ RMW#smp_store_release(
[ONCE]; rmw; [ONCE] \ data#xchg_relaxed(
[ACQUIRE]; rmw; [ACQUIRE] \ data#xchg_acquire(
[RELEASE]; rmw & data; [RELEASE]#atomic_fetch_add_release(
[MB]; rmw & data; [MB]#atomic_fetch_add(
[NORETURN]; rmw & data; [NORETURN]#atomic_add(
RMW & R & MB \ domain(rmw)#cmpxchg(
RMW & R & RELEASE \ domain(rmw)#cmpxchg_release(
[LKR \ R]; po; [LKW \ W]#spin_lock(
UL \ W#spin_unlock(
F & MB#smp_mb()
Barrier#barrier()
Rmb#smp_rmb()
Wmb#smp_wmb()
Before-atomic#smp_mb__before_atomic()
After-atomic#smp_mb__after_atomic()
After-spinlock#smp_mb__after_spinlock()
After-unlock-lock#smp_mb__after_unlock_lock()
After-srcu-read-unlock#smp_mb__after_srcu_read_unlock()
sections#rcu_read_unlock()
Sync-rcu#synchronize_rcu()
END

# An `if` ends.
(cat anything.cat && echo 'empty (ctrl; po) \ ctrl') >without.cat
compare 1 3 anything.cat without.cat

mutate 's/^acyclic step as/irreflexive step+ as/'
compare 0 4 small.cat mutant.cat
has out "Left out: SRCU, spin_trylock()"
has out "Left out: executions that raise the flag stray-bracket"
has out "Left out: the outcomes of tests that raise the flag race"

mutate '/as own-grace/d'
compare 0 2 small.cat mutant.cat
compare 1 3 small.cat mutant.cat
has out "synchronize_rcu();"

mutate '/as forever/d'
compare 1 4 small.cat mutant.cat
count out spin_lock 2

# A flag is no reason to pass over an execution that its model rejects.
mutate 's/^let held = .*/let held = 0/; /as forever/s/; co /; co; [LKW] /'
compare 1 5 small.cat mutant.cat
has out "spin_unlock("

# A race makes a test undefined, so the models differ in nothing else.
mutate '/as race/d'
compare 1 2 small.cat mutant.cat
has out undefined

mutate '/as sleepable-grace/d'
compare 3 3 small.cat mutant.cat
has out "differs only on primitives that no search has"

# The three tests of coherence in one thread. A test that a search printed needs no file of macros.
expect 0 synth --arch linux --violates small.cat --events 2 --out suite "${conf[@]}"
has out "complete: 3 Forbid tests"
has out "Left out: the events W, R, since only"
expect 0 run -m "$root/tests/linux/small.cat" --bell "$root/tests/linux/small.bell" suite/forbid
count out '^Observation .* Never' 3

# Neither end of a critical section can go alone, so a test is minimal only if it needs the two together.
expect 0 synth --arch linux --violates small.cat --events 4 --threads 1 "${conf[@]}"
count out '^forbid.*rcu_read_lock' 1

# An addition that returns nothing is still compiled to an addition.
sed 's/rmw(R.noret; W.amo)/R; W/' "$root/cat/mappings/linux-armv8-lse.map" >split.map
expect 1 map split.map --source small.cat --events 3 "${conf[@]}"
has out data12

for name in x86 armv8 armv8-lse power riscv riscv-lrsc; do
  expect 0 map "linux-$name" --events 4 "${conf[@]}"
  has out "does not apply to: smp_mb__after_srcu_read_unlock, rcu_read_lock"
  lacks out "which no execution used"
done

# breaks MAPPING SED-SCRIPT PRIMITIVE
breaks() {
  sed "$2" "$root/cat/mappings/linux-$1.map" >broken.map
  rm -rf found
  expect 1 map broken.map --source small.cat --events 4 --out found "${conf[@]}"
  has out "$3"
  expect 0 run --stated-models found
}
breaks armv8 's/^R.acq .*/R.acq -> R/' smp_load_acquire
breaks power 's/lwsync; W$/W/' smp_store_release
breaks riscv 's/fence.rw.w; W$/fence.w.w; W/' smp_store_release
breaks x86 's/-> rmw(R; W)/-> R; W/' "1:Rx 2:Wx"
breaks armv8 's/^\(rmw(R.lock; W.lock)\).*/\1 -> R.acq; W/' spin_lock

# Bad input
expect 2 map linux-x86 --events 2
has err "add --conf"
expect 2 compare anything.cat anything.cat --arch linux --events 2
has err "has no enum that declares"
sed 's/^smp_rmb.*/smp_rmb() { __fence{wmb}; }/; /^spin_unlock/d' "$root/tests/linux/small.def" >other.def
expect 2 compare small.cat small.cat --arch linux --events 2 "${conf[@]}" --macros other.def
has err "smp_rmb, spin_unlock"

oracle=(python3 -B "$root/tests/oracles/linux/compare.py" "$program" "$root/tests/linux/small.cfg" --race race)
check "${oracle[@]}" --tests 300 --mutants 25 --events 4
"${oracle[@]}" --tests 100 --mutants 10 --events 4 --plant 1 >out 2>err
has out "compare exits 0"
finish

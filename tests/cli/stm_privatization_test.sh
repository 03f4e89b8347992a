#!/usr/bin/env bash
# The specification `privatization`.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"
private=(--spec privatization --machine sc)
# variant NAME SHIPPED SED-SCRIPT
variant() { sed "$3" "$root/litmus/stm/$2.stm" >"$1.stm"; }

expect 1 stm tl2 "${private[@]}" --html tl2.html
has out 'outside any transaction, since the flag mem['
has out 'client: '
has out 'tl2 violates privatization on sc: 2 threads, 1 transaction each'
for name in norec tml; do expect 0 stm $name "${private[@]}" --transactions 0; done
expect 0 stm norec --spec privatisation --machine tso --transactions 1 --json
has out '"vacuous":false,"deadlock":false'
has out 'more than one flag'

# TL2 is safe if a writer waits for the other thread's transaction once it has committed.
variant quiesces tl2 's/^shared int locked.*/& shared int active[THREADS + 1];/
  s/^  start = clock;/  active[self] = 1; &/; s/^aborted() {/& active[self] = 0;/
  /^commit/,/^}/ s/^  unlock();/& active[self] = 0; for (v in VARIABLES) { if (held[v]) while (active[3 - self]) { } }/'
expect 0 stm quiesces.stm "${private[@]}" --transactions 1 --operations 3
# These stay opaque. The first frees the flag before it has written the rest back, which harms only a thread that
# is handed the variables. The second waits only in T0, and the third only if it wrote the first variable.
sed 's/^      mem.v. = buffer.v.;/& locked[v] = false;/; /^commit/,/^}/ s/^  unlock();//' quiesces.stm >early.stm
sed 's/while (active/while (self == 1 \&\& active/' quiesces.stm >one-thread.stm
sed 's/while (active/while (v == 0 \&\& active/' quiesces.stm >one-flag.stm
for bug in 'early T0 read(1)' 'one-thread T1 write(1, 1)' 'one-flag T0 write(0, 1)'; do
  expect 1 stm "${bug%% *}.stm" "${private[@]}" --transactions 1 --operations 3
  has out "${bug#* } outside any transaction"
done

# The check of outcomes shares no search with that of histories, and agrees on the classic client.
cat >classic.litmus <<'END'
C classic
{ }
P0(int* flag, int* x) { atomic { *flag = 1; } atomic_store_explicit(x, 2, memory_order_seq_cst); }
P1(int* flag, int* x) { atomic { int r0 = *flag; if (r0 == 0) *x = 1; } }
exists (x=1)
END
expect 1 stm tl2 --spec tsc -m sc --client classic.litmus
for name in norec tml mcrt; do
  expect 0 stm $name --spec tsc -m sc --client classic.litmus
  expect 0 stm $name "${private[@]}" --transactions 1
done

# A private access is no transaction, so it cannot overlap one.
printf 'shared int lock;\nbegin() { while (!cas(lock, 0, 1)) { } }\nread(a) { return mem[a]; }
write(a, value) { mem[a] = value; }\ncommit() { store(lock, 0, release); }\n' >lock.stm
expect 0 stm lock.stm "${private[@]}" --transactions 0 --json
has out '"can_overlap":false'
expect 0 stm tml --spec privatization --machine pso --transactions 2 --repair

expect 2 stm dstm "${private[@]}"
has err 'keeps its values in mem'
for bound in threads variables values operations; do expect 2 stm tl2 "${private[@]}" --$bound 1; done
expect 2 stm tms2 "${private[@]}"
expect 2 stm tl2 --spec privatization -m sc
expect 2 stm norec "${private[@]}" --transactions 1 --equivalent
finish

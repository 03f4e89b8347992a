#!/usr/bin/env bash
# What a check of histories says besides its verdict, its deepening, and the conditions of progress.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"
opacity=(--spec opacity --machine sc)

# algorithm NAME DECLARATIONS BEGIN READ WRITE COMMIT
algorithm() { printf '%s\nbegin() { %s }\nread(a) { %s }\nwrite(a, value) { %s }\ncommit() { %s }\n' "${@:2}" >"$1.stm"; }
# locked NAME BEGIN COMMIT
locked() { algorithm "$1" 'shared int lock, wants[THREADS + 1];' "$2" 'return mem[a];' 'mem[a] = value;' "$3"; }
# variant NAME SHIPPED SED-SCRIPT
variant() { sed "$3" "$root/litmus/stm/$2.stm" >"$1.stm"; }
take='while (!cas(lock, 0, 1)) { }'
locked lock "$take" 'lock = 0;'
locked leak "$take" ''
locked leak-await 'atomic { await (!lock); lock = 1; }' ''
# Each gives way to the other, so both can retry for ever, and yet either could still get in.
locked polite 'wants[self] = 1; while (wants[3 - self]) { wants[self] = 0; wants[self] = 1; }' 'wants[self] = 0;'
# It reads the lock once, and then waits for its own copy to change.
locked stale 'int busy = !cas(lock, 0, 1); while (busy) { }' 'lock = 0;'
locked once 'if (!cas(lock, 0, 1)) abort;' ''
algorithm aborts '' '' 'abort;' 'abort;' 'abort;'
algorithm empty '' '' 'abort;' 'abort;' ''
algorithm read-only '' '' 'return 0;' 'abort;' ''
own='if (!held[a]) { while (!cas(lock[a], 0, 1)) { } held[a] = 1; }'
algorithm two-phase 'shared int lock[VARIABLES]; local int held[VARIABLES];' '' "$own return mem[a];" \
  "$own mem[a] = value;" 'for (v in VARIABLES) { if (held[v]) lock[v] = 0; }'

# No empty "meets".
expect 0 stm tml "${opacity[@]}" --transactions 0 --json
for field in '"vacuous":false' '"deadlock":false' '"can_commit":true' '"can_overlap":true' commit_trace overlap_trace \
  '"can_pass_values":true' '"jam":false'   '"checked":["thread renaming"]' overflow; do has out "$field"; done
expect 0 stm lock.stm "${opacity[@]}" --transactions 1 --json
has out '"can_overlap":false'
has out '"deadlock":false'
has out '1 transaction in a thread'
lacks out reduction_theorem
for name in once aborts empty read-only; do
  expect 0 stm $name.stm "${opacity[@]}" --transactions 1 --json
  has out '"vacuous":true'
  has out abort_trace
  [ $name != once ] || has out 'no transaction can read what another has written'
done
has out 'no transaction that writes can commit'
# One value, or one thread, leaves no room to pass values.
for bound in --values --threads; do
  expect 0 stm lock.stm "${opacity[@]}" --transactions 1 $bound 1 --json
  has out '"vacuous":false'
  lacks out can_pass_values
done
# An abort keeps the second variable's lock, and whoever meets that lock aborts.
variant keeps mcrt '/^aborted/,$ s/unlock();/if (writing[1]) writing[1] = reading[1] = 0; unlock();/'
expect 0 stm keeps.stm "${opacity[@]}" --transactions 0
has out 'no new write to variable 1 can ever be committed'
has out 'there is no deadlock'
has out '; but it can jam'
expect 0 stm keeps.stm "${opacity[@]}" --transactions 1 --json
lacks out jam
for name in leak leak-await stale two-phase; do
  expect 0 stm $name.stm "${opacity[@]}" --transactions 1 --json
  has out '"deadlock":true'
  has out deadlock_trace
done
has out '"vacuous":false'
expect 0 stm two-phase.stm "${opacity[@]}" --transactions 0 --variables 1
lacks out 'can deadlock'

# Deepening. These bugs need a second transaction, a third, a third variable and a third thread.
variant wraps tml 's/version/int/; s/counter = seen + 1;/counter = (seen + 1) % 4;/'
variant late tml 's/if (counter != seen) abort;/if (counter != seen \&\& counter != seen + 2 + 2 + 2) abort;/'
variant narrow mcrt '/^aborted/,$ s/v in VARIABLES/v in 2/'
locked pair "if (self < 3) $take" 'lock = 0;'
variant truthy norec-cga 's/mem\[v\] != value_read\[v\]/!mem[v] != !value_read[v]/'
for bug in 'wraps "transactions":2' 'late "transactions":3' 'narrow "variables":3' 'pair "threads":3'; do
  expect 0 stm "${bug% *}.stm" "${opacity[@]}" --transactions 1
  expect 1 stm "${bug% *}.stm" "${opacity[@]}" --json
  check grep -q "\"spec\":[^[]*${bug#* }" out
  has out '"bounds":[{"threads":2,"variables":2,"values":2,"transactions":1,'
done
expect 1 stm truthy.stm "${opacity[@]}" --variables 2 --threads 2
has out 'Holds for 2 threads, 1 transaction each, 2 variables, 3 values'
has out '2 transactions each, any number of operations, 2 variables, 3 values'
expect 0 stm narrow.stm "${opacity[@]}" --variables 2 --threads 2 --values 2
count out '^Holds for' 2
expect 0 stm tl2 "${opacity[@]}" --budget 1 --jobs 1
has out 'Left out: 2 threads, any number of transactions each, 2 variables, because the budget of states ran out'
mv out first
expect 0 stm tl2 "${opacity[@]}" --budget 1 --jobs 3
check cmp -s first out
expect 0 stm polite.stm "${opacity[@]}" --variables 2 --budget 3 --threads 2
algorithm fixed 'shared int lock; local int seen[2];' "$take" 'return seen[a] + mem[a];' 'mem[a] = value;' 'lock = 0;'
expect 0 stm fixed.stm "${opacity[@]}" --threads 2
has out 'Left out: 2 threads, 1 transaction each, 3 variables, because fixed.stm:3:'
# A log that overflows in the fifth transaction is a fault, and not a bound that the algorithm was written for.
algorithm log 'shared int lock, n, log[4];' "$take" 'return mem[a];' 'mem[a] = value;' 'log[n] = 1; n = n + 1; lock = 0;'
expect 0 stm log.stm "${opacity[@]}" --transactions 2
expect 2 stm log.stm "${opacity[@]}"
has err 'log.stm:5:'
# A repair holds at every bound that was finished.
expect 1 stm wraps.stm --spec opacity --machine tso --repair
has out 'It is wrong even on sc'
expect 0 stm lock.stm --spec opacity --machine pso --repair --threads 2 --variables 2
has out 'With 1 fence, lock.stm meets opacity on pso: 2 threads, any number of transactions'
expect 2 stm tml "${opacity[@]}" --without luck
has err 'antichains'

# Progress: the exit statuses for obstruction-freedom, deadlock-freedom and livelock-freedom.
while read -r name variables statuses; do
  for machine in sc tso; do
    place=0
    for condition in obstruction deadlock livelock; do
      expect "${statuses:place++:1}" stm "$name" --spec $condition-freedom --machine $machine --transactions 0 \
        --variables "$variables" --values 1
    done
  done
done <<'TABLE'
dstm 1 001
tl2 1 100
norec 1 100
tml 2 100
tml-cga 2 100
norec-cga 2 000
mcrt 1 101
lock.stm 1 100
leak.stm 1 111
leak-await.stm 1 111
stale.stm 1 111
aborts.stm 1 101
two-phase.stm 1 100
two-phase.stm 2 111
TABLE
expect 1 stm polite.stm --spec deadlock-freedom --machine sc
expect 1 stm stale.stm --spec deadlock-freedom --machine sc
has out 'line 2: loops for ever'
expect 1 stm tl2 --spec livelock-freedom --machine sc
has out '2 variables'
expect 1 stm dstm --spec livelock-freedom --machine sc
sed -n '/repeats for ever/,$p' out >loop
has loop 'T0 aborts'
has loop 'T1 aborts'
expect 1 stm tl2 --spec obstruction-freedom --machine sc --json
has out '"loop":["T'
expect 1 stm leak-await.stm --spec deadlock-freedom --machine sc
has out 'waits for ever'
expect 0 stm dstm --spec livelock-freedom --machine sc --transactions 1 --variables 1
has out 'Left out: runs that abort for ever'
expect 2 stm dstm --spec livelock-freedom --machine sc --repair
expect 2 stm dstm --spec livelock-freedom -m sc
finish

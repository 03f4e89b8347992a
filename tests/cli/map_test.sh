#!/usr/bin/env bash
# map, from outside: the shipped mappings and theorems, each with a control that breaks it.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

for name in monotonic-power monotonic-armv8; do
  expect 1 map $name --events 2
  has out rmw01
done
for name in monotonic-x86 monotonic-cpp cpp-x86 cpp-power cpp-power-trailing cpp-armv8 cpp-riscv; do
  expect 0 map $name --events 5 --no-prove --json
  has out '{"complete":true,"result":"holds"'
done
expect 1 map monotonic-x86 --events 3 --target x86
expect 1 map monotonic-cpp --events 4 --target rc11
expect 1 map cpp-armv8-plain --events 4
has out "0:Rx.rlx 1:Wy.rlx || 2:Ry.rlx 3:Wx.rlx rf12 rf30"

expect 0 map cpp-x86 --events 5 --weaken
count out fails: 2
expect 0 map cpp-armv8 --events 5 --weaken
count out ' holds up' 1
for name in cpp-power cpp-power-trailing cpp-riscv; do
  expect 0 map $name --events 4 --weaken
  check grep -q '^R.rlx -> R  *fails' out
  check grep -q '^W.rel -> W  *fails' out
done

# Fig. 10 and Appendix B of the PLDI'18 paper.
for name in elide-armv8 elide-power; do
  expect 0 map $name --events 6
  expect 1 map $name --events 7 --all --out $name
  has out "0:Lock() 1:Rx 2:Wx 3:Unlock() || 4:ElidedLock() 5:Wx 6:ElidedUnlock() co52"
  has out "0:Lock() 1:Wx 2:Wx 3:Unlock() || 4:ElidedLock() 5:Rx 6:ElidedUnlock() rf15 co12"
  expect 0 run --stated-models $name
  count out '^Observation.*Never' 5
  count out '^Observation.*Sometimes' 5
done
for name in elide-x86 elide-armv8-dmb elide-power-repaired; do
  expect 0 map $name --events 8
  has out "$name holds up to 8 events"
  sed 's/^ElidedLock .*/ElidedLock -> begin/; s/^ElidedUnlock .*/ElidedUnlock -> commit/' "$root/cat/mappings/$name.map" >blind.map
  expect 1 map blind.map --events 8
done

for shard in 1 2; do "$program" map elide-armv8 --events 7 --all --shard $shard/2 --out shard$shard >/dev/null; done
expect 1 merge shard1 shard2 --out merged
check diff -r -x journal.txt elide-armv8 merged
expect 0 map elide-x86 --events 7 --shard 1/2 --json
has out '"result":"unknown"'
expect 3 map cpp-x86 --events 9 --timeout 0.2 --json
has out '{"complete":false,"result":"unknown"'
expect 3 map elide-x86 --events 8 --timeout 0.05 --out resumed
expect 0 map elide-x86 --events 8 --out resumed

echo '"anything goes" include "cos.cat"' >any.cat
for file in "$root"/cat/theorems/*.map; do
  expect 0 map "$(basename "$file" .map)" --events 5 --no-prove
  lacks out "set aside"
  lacks out Vacuous
  expect 1 map "$file" --events 4 --target any.cat
done
grep -v RaceFree "$root/cat/theorems/theorem-7.2.map" | sed 's/^others/variant ignore-races\n&/' >racy.map
expect 1 map racy.map --events 3
grep -v NoWeakAtomics "$root/cat/theorems/theorem-7.3.map" >weak.map
expect 1 map weak.map --events 4
sed '/^assume/,$d' "$root/cat/theorems/tsc-within-power-tm.map" >split.map
expect 1 map split.map --events 2
finish

#!/usr/bin/env bash
# The inputs and the outputs of `txcat check`, and of `txcat repair` on programs.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"
cp "$root"/tests/programs/{both.h,publish.c} .
racy=(-DSTORE=memory_order_relaxed)

# JSON and pictures
expect 1 check publish.c "${racy[@]}" --json --picture race.svg
check python3 -c '
import json, xml.dom.minidom
answer = json.load(open("out"))
error = answer["error"]
assert (answer["result"], error["kind"], error["file"], error["line"]) == ("counterexample", "data-race", "publish.c", 27)
assert [step["line"] for step in error["trace"] if step["at_fault"]] == [21, 27]
assert [error["trace"][step["reads_from"] - 1]["line"] for step in error["trace"] if "1 from ready" in step["event"]] == [22]
assert "W message.parts[1].size=-7" in xml.dom.minidom.parse("race.svg").toxml()'
expect 1 check publish.c "${racy[@]}" --picture race.dot
has race.dot race
expect 2 check publish.c --picture race.png
expect 0 check publish.c --json --picture none.svg
has out '"result":"holds"'
has out '"executions":2'
check test ! -e none.svg

# Files as other systems save them
for encoding in UTF-16 UTF-16BE; do
  sed 's/$/\r/' publish.c | iconv -t $encoding >saved.c
  expect 1 check saved.c "${racy[@]}"
  has out 'saved.c:27:'
done

# LLVM IR, with its source and without
clang-14 "${racy[@]}" -g -S -emit-llvm publish.c -o racy.ll
clang-14 -c -emit-llvm publish.c -o bare.bc
expect 0 check bare.bc
mv publish.c moved.c
expect 1 check racy.ll
has out 'publish.c:27'
mv moved.c publish.c
head -c 200 bare.bc >short.bc
expect 2 check short.bc
printf 'define i32 @main() {\n  ret i32 %%nothing\n}\n' >broken.ll
expect 2 check broken.ll
has err 'broken.ll:2:'

# Several files, folders of headers, flags for Clang, and odd names
mkdir 'my headers'
echo 'int twice(int);' >'my headers/twice.h'
# shellcheck disable=SC2016 # The name must reach Clang as it is.
echo 'int twice(int n) { return FACTOR * n; }' >'a "b"; $(c).c'
printf '#include <assert.h>\n#include <twice.h>\nint main(void) { assert(twice(2) == 4); }\n' >main.c
expect 0 check main.c a\ *.c -I 'my headers' -- -DFACTOR=2
expect 1 check main.c a\ *.c -I 'my headers' --clang=-DFACTOR=3
expect 2 check main.c main.c -I 'my headers'
has err 'cannot link'
expect 2 check a\ *.c -DFACTOR=2
has err "no function 'main'"
expect 2 check missing.c
expect 2 check publish.c -m no-such-model
PATH=/nowhere expect 2 check publish.c
has err 'install the package clang-14'

# Litmus tests
cat >flag.litmus <<'END'
C flag
{ }
P0(atomic_int *data, atomic_int *flag) {
  atomic_store_explicit(data, 1, memory_order_relaxed);
  atomic_store_explicit(flag, 1, memory_order_release);
}
P1(atomic_int *data, atomic_int *flag) {
  int seen = atomic_load_explicit(flag, memory_order_acquire);
  int value = atomic_load_explicit(data, memory_order_relaxed);
}
exists (1:seen=1 /\ 1:value=0)
END
sed 's/_release/_relaxed/' flag.litmus >weak.litmus
expect 0 check flag.litmus
has out '3 executions'
expect 1 check weak.litmus
has out 'weak.litmus:9  reads 0 from data'
expect 0 check weak.litmus --mapping cpp-x86
expect 1 check weak.litmus --mapping cpp-armv8
expect 2 check basic/SB

# A model that lets po and rf form a cycle goes to the other engines.
expect 1 check "$root/tests/programs/load_buffering.c" -m rc11 --skip-checks NoThinAir
has out 'Every path was unfolded in advance, because'
expect 1 check publish.c "${racy[@]}" -m rc11 --skip-checks NoThinAir
has out 'data race'

# The C that txcat writes for an STM
cp "$root/tests/programs/stm_client.c" .
expect 0 stm tml-ra --emit-c stm.h
expect 0 check stm_client.c -m rc11
lacks out vacuous
sed -i '/atomic_store_explicit(&tx->shared->counter_/s/_release/_relaxed/' stm.h
expect 1 check stm_client.c -m rc11
has out "the assertion 'first == second' fails"

# Repair
sed 's/memory_order_release/memory_order_relaxed/; s/memory_order_acquire/__ATOMIC_RELAXED/' publish.c >loose.c
expect 0 repair loose.c --out mended.c
has out '+#define STORE memory_order_release'
has out '+#define LOAD __ATOMIC_ACQUIRE'
has out 'With 2 orders strengthened'
check patch -s -p0 -i out
check cmp loose.c mended.c
expect 0 check mended.c
expect 0 repair publish.c --weaken
has out 'No order can be weakened'
expect 0 repair publish.c --weaken --mapping cpp-x86 --json
has out '"changes":2'
sed 's/_release/_seq_cst/' publish.c >strong.c
expect 0 repair strong.c --weaken
has out '+#define STORE memory_order_release'
sed 's/== -7/== 7/' publish.c >wrong.c
expect 1 repair wrong.c --out never.c
has out 'cannot repair the program'
check test ! -e never.c
expect 1 repair wrong.c --weaken
expect 2 repair flag.litmus --weaken
echo '#define STORE memory_order_relaxed' >orders.h
expect 0 repair publish.c -- -include orders.h
has out '+#define STORE memory_order_release'
finish

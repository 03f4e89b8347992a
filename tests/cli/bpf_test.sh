#!/usr/bin/env bash
# BPF through every command. run_test.sh checks the verdicts of litmus/bpf.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

# write FILE INITIAL CONDITION ROW...: a test with as many threads as its first row has cells.
write() {
  local names="P0"
  [[ $4 != *" | "* ]] || names="P0 | P1"
  { printf 'BPF t\n{ %s }\n %s ;\n' "$2" "$names" && printf ' %s ;\n' "${@:4}" && echo "$3"; } >"$1"
}

# Each instruction computes what an independent interpreter does.
python3 -B "$root/tests/oracles/bpf/arithmetic.py" random 1 1500
expect 0 run --stated-models random
count out '^Observation .* Always' 1500
expect 0 run --stated-models --engine smt random/t?.litmus random/t??.litmus
for slip in 's/ s>>= / >>= /' 's/ s%= / %= /' 's/^ w(.) \+= w/ r\1 += r/' 's/ s<= / <= /' 's/= be/= le/' 's/\*\(s/*(u/'; do
  rm -rf slipped && cp -r random slipped && sed -i -E "$slip" slipped/*
  expect 1 run --stated-models slipped
done

write t.litmus '0:r10=x; 0:r1=5;' 'forall (0:r2=0 /\ 0:r3=4 /\ 0:r1=5 /\ x=9)' \
  '*(u32 *)(fp) = +4' 'r3 = atomic_fetch_add((u32*)(r10+0), r1)' 'gotol End' 'r2 = 1' 'End: exit' 'r2 = 2'
expect 0 run t.litmus
has out 'Observation t Always'

# refused INSTRUCTION MESSAGE
refused() {
  write t.litmus '0:r1=x;' 'exists (x=0)' "$1"
  expect 2 run t.litmus
  has err 't.litmus:4:'
  has err "$2"
}
refused 'add r1, r2' "'add' is not an instruction of BPF"
refused 'load_acquire((u32 *)(r1 + 0))' 'is not an instruction of BPF'
refused 'r2 = atomic_fetch_sub((u32 *)(r1 + 0), r2)' 'is not an instruction of BPF'
refused 'lock *(u32 *)(r1 + 0) -= r2' 'is not an instruction of BPF'
refused 'r2 += r11' 'BPF has r0 to r10'
refused 'r2 += w3' 'differ in width'
refused 'r2 = -r3' 'this must be r2'
refused 'r2 &= 0xffffffff' 'would make this constant -1'
refused 'w2 = 0x100000000' 'does not fit in 32 bits'
refused 'r2 = x' "write 'x ll'"
refused 'r2 = *(u32 *)(w1 + 0)' 'an address has 64 bits'
refused 'r2 = *(u32 *)(r1 + 32768)' 'an offset must be'
refused 'w2 = *(u64 *)(r1 + 0)' 'needs a register of 64 bits'
refused '*(s8 *)(r1 + 0) = 1' 'write u8'
refused 'lock *(u8 *)(r1 + 0) += r2' 'a u32 or a u64'
refused 'r2 = cmpxchg_64(r1 + 0, r0, r3)' 'this must be r0'
refused 'if r2 == 0 goto +1' 'jump to a label'
refused 'call 5' 'not supported: calls'
refused 'r0 = *(u8 *)skb[0]' 'not supported: legacy packet'

# Sizes may differ at one address, while no narrow write has other bytes to keep.
for engine in enum smt; do
  # sizes INITIAL VALUE
  sizes() {
    write t.litmus "uint64_t x=$1; 0:r1=x; 1:r1=x; 0:r2=$2;" 'exists (x=258)' \
      'lock *(u64 *)(r1 + 0) += r2 | *(u16 *)(r1 + 0) = 1'
  }
  sizes 0 257
  expect 0 run --engine $engine t.litmus
  has out 'Observation t Sometimes 1 1'
  sizes 0 65535
  expect 2 run --engine $engine t.litmus
  has err 'another write to x has only 16 bits'
  sizes 65536 0
  expect 2 run --engine $engine t.litmus
  has err 'not supported: mixed-size'

  # indexed OFFSET ACCESS: the access is at x, or that far beyond it.
  indexed() {
    write t.litmus "uint64_t x; 0:r1=x; 0:r2=y; 1:r2=y;" 'exists (0:r3=0)' \
      "r3 = *(u32 *)(r2 + 0) | *(u32 *)(r2 + 0) = $1" 'r1 += r3 |' "$2 |"
  }
  indexed 12 'r4 = *(u32 *)(r1 + 0)'
  expect 0 run --engine $engine t.litmus
  has out 'Observation t Always 1 0'
  has err 'those are left out'
  indexed 0 'r4 = *(u32 *)(r1 + 0)'
  expect 0 run --engine $engine --json t.litmus
  lacks out wild_loads_left_out
  indexed 4 'r4 = *(u32 *)(r1 + 0)'
  expect 2 run --engine $engine t.litmus
  indexed 12 '*(u32 *)(r1 + 0) = 1'
  expect 2 run --engine $engine t.litmus
done
indexed 12 'r4 = *(u32 *)(r1 + 0)'
for command in run explain; do
  "$program" $command --json t.litmus >out 2>err
  has out '"wild_loads_left_out":true'
done

expect 0 explain bpf/MP+rel+acq
has out 'breaks Order'
has out 'W.RL y=1'
"$program" hw bpf/SB+locks >out 2>err
has out 'cannot make a program of BPF code'

# A search's RMW is fully ordered, and each test that it prints has the stated verdicts.
sed 's/^let full = .*/let full = 0/' "$root/cat/bpf.cat" >unordered.cat
expect 1 compare bpf unordered.cat --arch bpf --events 5 --out found
check grep -rq 'xchg_64' found
expect 0 run --stated-models found
expect 0 synth --arch bpf --violates sc --satisfies bpf --events 4 --out weak
expect 0 run --stated-models weak
expect 0 synth --arch bpf --violates bpf --satisfies unordered.cat --events 5 --allow --out full
expect 0 run --stated-models full
printf '"coherence"\ninclude "txcat-common.cat"\nacyclic po-loc | com\nempty rmw & (fre; coe)\n' >coherence.cat
expect 0 synth --arch bpf --violates bpf --satisfies coherence.cat --events 4 --allow --out all
expect 0 run --stated-models all
for text in store_release load_acquire 'goto L' '\^='; do check grep -rq "$text" all/forbid; done

# repaired TEST CHANGES TEXT
repaired() {
  expect 0 repair "$1" --out mended.litmus
  has out "With $2"
  has mended.litmus "$3"
  expect 0 run mended.litmus
  check grep -q '^Observation .* Never 0 [1-9]' out
}
repaired bpf/MP+po+acq '1 change' 'store_release((u32 *)(r2 + 0), r3)'
repaired bpf/MP+rel+ctrl '1 change' 'r5 = load_acquire((u32 *)(r2 + 0))'
repaired bpf/SB+locks '2 changes' 'P0'
repaired bpf/IRIW+acqs '2 changes' atomic_fetch_add
# A label stays before all of a replacement, an operator is not a separator, and the last row has no ';'.
cat >t.litmus <<'END'
BPF t
{ 0:r1=x; 0:r2=y; 1:r1=x; 1:r2=y; }
 P0                      | P1                    ;
 *(u8 *)(r1 + 0) = 1     | r2 = *(s8 *)(r2 + 0)  ;
 goto L                  | r4 |= 1               ;
 L: *(u8 *)(r2 + 0) = -1 | r1 = *(u8 *)(r1 + 0)
exists (1:r2=-1 /\ 1:r1=0)
END
repaired t.litmus '2 changes' 'r2 = (s8)r2'
has out '1:r1=1; 1:r2=-1;'
finish

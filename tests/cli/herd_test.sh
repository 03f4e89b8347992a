#!/usr/bin/env bash
# txcat in herd7's place: its options, its library, its exit status, and its hash of a test.
# shellcheck source=tests/cli/harness.sh
source "$(dirname "$0")/harness.sh"

# hashes HASH: the test on standard input has this hash, which herd7 7.58 gave it.
hashes() {
  cat >hashed.litmus
  expect 0 run hashed.litmus
  has out "Hash=$1"
}

hashes cab234ea8609d67af7d5d21743c268b0 <<'END'
X86 intel
{ y = 2; P0:EAX = 1; }
 P0               | P1          ;
 mov [x] , 16     | INC [y]     ;
 LOCK; XCHG [y],EAX | cmp EAX, 1  ;
 MFENCE           | JE out      ;
                  | MOV EBX,[x] ;
                  | out:        ;
locations [x;] filter 0:EAX=2 exists (1:EBX=16 /\ [y]=1)
END
hashes 71da3d9d62a8221d3591690c3cb1fb61 <<'END'
X86_64 att
{ uint64_t x; 0:rbx=x; }
 P0               ;
 movq $1, 0(%rbx) ;
 nop              ;
 movq (x), %rax   ;
forall 0:rax=1
END
hashes e77fab9874d37d48c9a3b21a866fcc69 <<'END'
PPC power
{ %p=x; 0:r3=y; }
 P0            | P1 (* idle *) ;
 lwz r1,0,%p   |               ;
 cmpw r1,r1    |               ;
 beq second    |               ;
 second:       |               ;
 b first       |               ;
 first: hwsync |               ;
 stw r1,0(r3)  |               ;
exists (y=0)
END
hashes 1f808bb4e8fa45ec000971d96d5a7480 <<'END'
AArch64 a64
{ int t[2]={1,2}; 0:X1=t; int *p=&x; int x; }
 P0                    ;
 ldr w0, [x1, #0]      ;
 LDR W2,[X1],#4        ;
 MOVZ X3, #1, LSL #16  ;
 SUBS WZR,W0,W2        ;
 DMB ISHLD             ;
forall (0:X0=1 /\ t[1]=2)
END
hashes 3d550918e36fae9c1742d117701ee27d <<'END'
ARM a32
{ 0:R1=x; }
 P0           ;
 mov r0, #1   ;
 STR R0, [R1] ;
 DMB SY       ;
forall (x=1)
END
hashes 5126a4c5c2a147306da8f3c38887f77c <<'END'
RISCV rv
{ 0:a0=x; }
 P0                      ;
 li t0,1                 ;
 amoswap.w.aq t1,t0,0(a0) ;
 fence                   ;
 lr.w t2,(a0)            ;
forall (0:t2=1)
END
hashes f3d4cd4074c59e4bc95f042c71fef85c <<'END'
C c
{ [x] = 0; }
P0 (atomic_int *x, volatile int* y) { // kept
  if (atomic_load_explicit(x, memory_order_acquire)) { *y = 1; }
}
exists (y=1)
END
hashes stated <<'END'
C stated
Hash=stated
{ }
P0(int *x) { *x = 1; }
END
cat >starred.litmus <<'END'
C starred
{ }
#define AT(p) (*p)
P0(int *x) { AT(x) = 1; }
forall (x=1)
END
expect 0 run starred.litmus
count out '^Hash=[0-9a-f]\{32\}$' 1

cat >sb.litmus <<'END'
X86 SB
{ }
 P0          | P1          ;
 MOV [x],$26 | MOV [y],$26 ;
 MOV EAX,[y] | MOV EAX,[x] ;
exists (0:EAX=0 /\ 1:EAX=26)
END
sed 's/X86 SB/X86 other/; s/EAX=26/EAX=0/' sb.litmus >other.litmus

# Its own model stands in where herd7's library has none.
mkdir library
printf 'include "cos.cat"\nacyclic po | rf | co | fr\n' >strong.cat
expect 0 herd -set-libdir library other.litmus
has out "Observation other Sometimes"
has out "Time other "
cp strong.cat library/x86tso.cat
HERDLIB=library expect 0 herd other.litmus
has out "Observation other Never"
HERDLIB=library expect 0 herd -libdir
has out library
HERDLIB=library expect 0 run other.litmus
has out "Observation other Sometimes"
echo "model x86tso.cat" >library/cpp11.cfg
expect 0 herd -set-libdir library -c11 other.litmus
has out "Observation other Never"
# For `run`, the option is -I by another name, and so may be repeated.
expect 0 run -set-libdir . -set-libdir library -model x86tso.cat other.litmus
has out "Observation other Never"
ln -s "$program" herd7
check grep -q "^Time SB" <(./herd7 -cat strong.cat sb.litmus)
check grep -q "^txcat " <(./herd7 -version)

expect 0 herd -cat strong.cat -q -fontsize 8 -mono true -show none -speedcheck true -hexa true sb.litmus
has out "0:EAX=0x0; 1:EAX=0x1a;"
has out 'Condition exists (0:EAX=0x0 /\ 1:EAX=0x1a)'
printf 'C signs\n{ int x = -1; int64_t y = -1; }\nP0(int *x) { }\nforall (x=-1 /\\ y=-1)\n' >signs.litmus
expect 0 run --hex signs.litmus
has out "[x]=0xffffffff; [y]=0xffffffffffffffff;"
expect 0 run -hexa false sb.litmus
has out "1:EAX=26;"
for options in -hexx "-hexa maybe" -nonesuch "-through all" "-show prop" "-endian big"; do
  # shellcheck disable=SC2086 # Each is a list of words.
  for command in run herd; do expect 2 "$command" $options sb.litmus; done
done
has err "not supported: -endian big"

printf '# a remark\nSB\n' >names
expect 0 run -names names sb.litmus other.litmus
count out "^Test " 1
has out "Test SB"
hash=$(grep Hash= out)
expect 0 run -excl names sb.litmus other.litmus
lacks out "Test SB"
has out "Test other"
echo "SB Forbid" >kinds
expect 0 run -kinds kinds sb.litmus
has out "Test SB Forbidden"
has out "Condition ~exists (0:EAX=0"
echo 'SB "forall (x=26)"' >conditions
expect 0 run -conds conditions sb.litmus
has out "Observation SB Always"
has out "$hash"
echo "SB Perhaps" >kinds
expect 2 run -kinds kinds sb.litmus
has err "kinds:1:1: error: a kind is Allow, Forbid or Require"

# The kernel's scripts look for these words, and take any status but 0 for a crash.
echo 'WRITE_ONCE(X,V) { __store{once}(X,V); }' >few.def
printf 'C unknown\n{ }\nP0(int *x) { smp_nonesuch(); }\n' >unknown.litmus
expect 0 herd -macros few.def unknown.litmus sb.litmus
has err ": Unknown macro smp_nonesuch (User error)"
has out "Observation SB"
expect 2 herd -exit true -macros few.def unknown.litmus
finish

#include "helpers.hpp"
#include "support/text.hpp"

using namespace txcat;
using namespace txcat::testing;

namespace {

/// One thread, with '/' between its instructions, always ends in a state that meets `condition`.
void checkThread(const std::string& architecture, const std::string& initial, const std::string& code,
                 const std::string& condition) {
  CAPTURE(code);
  CHECK(observe(litmusText(architecture, initial, {split(code, '/')}, "forall " + condition), "sc") ==
        "Always");
}

void checkC(const std::string& body, const std::string& condition) {
  CAPTURE(body);
  CHECK(observe("C t { x=5; y=5; int t[2]={3,4}; } P0(atomic_int* x, int* y, int* t) {" + body + "} forall " +
                    condition,
                "rc11") == "Always");
}

/// Whether the relation is not empty on some execution of one thread.
bool relates(const std::string& architecture, const std::string& initial, const std::string& code,
             const std::string& relation) {
  return !outcomeOf(litmusText(architecture, initial, {split(code, '/')}, ""),
                    "\"m\" flag ~empty " + relation + " as found")
              .flags.empty();
}

} // namespace

// Operands come from memory, so that the smt engine computes too.
TEST_CASE("x86") {
  checkThread("X86", "x=7", "MOV EAX,[x] / SUB EAX,$9 / JL less / MOV EBX,$1 / less: SETB ECX",
              "0:EAX=-2 /\\ 0:EBX=0 /\\ 0:ECX=1");
  checkThread("X86", "x=7; 0:EBX=2", "LOCK XADD [x],EBX / LOCK; DEC [x] / XCHG EBX,[y]",
              "x=8 /\\ y=7 /\\ 0:EBX=0");
  checkThread("X86", "x=7; 0:EBX=2", "LOCK CMPXCHG [x],EBX / CMOVNE ECX,EAX / LOCK CMPXCHG [x],EBX",
              "x=2 /\\ 0:ECX=7");
  checkThread("X86", "x=-1", "ADD [x],$1 / SETC EAX / AND EAX,EAX / SETC EBX", "x=0 /\\ 0:EAX=1 /\\ 0:EBX=0");
  checkThread("X86_64", "int64_t x=-16; int64_t 0:rax", "movq (x),%rax / sarq $2,%rax / movb $1,%al",
              "0:rax=-255");
  checkThread("X86_64", "int t[2]={3,200}; 0:rbx=t; 0:rcx=1",
              "movl 0(%rbx,%rcx,4),%eax / movsbl %al,%edx / imul $2,%eax", "0:rax=400 /\\ 0:rdx=-56");
}

TEST_CASE("Power") {
  checkThread("PPC", "x=-2; 0:r2=x; int64_t 0:r1; int64_t 0:r3", "lwz r1,0(r2) / lwa r3,0(r2)",
              "0:r1=4294967294 /\\ 0:r3=-2");
  checkThread("PPC", "x=20; 0:r2=x",
              "lwz r1,0(r2) / li r3,6 / divw r4,r1,r3 / subf r5,r3,r1 / slwi r6,r1,2 / rlwinm r7,r1,30,31,31",
              "0:r4=3 /\\ 0:r5=14 /\\ 0:r6=80 /\\ 0:r7=1");
  checkThread(
      "PPC", "x=-1; 0:r2=x",
      "lwz r1,0(r2) / cmplwi cr1,r1,1 / cmpwi r1,1 / ble cr1,out / bge out / li r3,1 / out:", "0:r3=1");
  checkThread("PPC", "0:r2=x; 0:r3=1", "lwarx r1,0,r2 / stwcx. r3,0,r2 / bne out / li r4,1 / out:",
              "x=1 /\\ 0:r4=1 \\/ x=0 /\\ 0:r4=0");
}

TEST_CASE("ARM") {
  checkThread("ARM", "x=5; %x0=x",
              "LDR R0,[%x0] / CMP R0,#5 / MOVEQ R1,#1 / MOVNE R2,#1 / RSB R3,R0,#2 / ADD R4,R0,R0,LSL #2",
              "0:R1=1 /\\ 0:R2=0 /\\ 0:R3=-3 /\\ 0:R4=25");
  checkThread("ARM", "0:R2=x; 0:R3=1", "LDREX R1,[R2] / CLREX / STREX R4,R3,[R2]", "x=0 /\\ 0:R4=1");
}

TEST_CASE("AArch64") {
  const std::string initial = "x=6; 0:X1=x; 0:X2=3";
  checkThread("AArch64", initial, "LDR W0,[X1] / CMP W0,#7 / CSEL W3,W0,W2,LT / CSET W4,HI / CNEG W5,W0,NE",
              "0:X3=6 /\\ 0:X4=0 /\\ 0:X5=-6");
  checkThread("AArch64", initial, "LDADDAL W2,W3,[X1] / LDCLR W2,W4,[X1] / STUMIN W2,[X1] / SWP WZR,W5,[X1]",
              "0:X3=6 /\\ 0:X4=9 /\\ 0:X5=3 /\\ x=0");
  checkThread("AArch64", initial, "CAS W0,W2,[X1] / CASAL W0,W2,[X1]", "0:X0=6 /\\ x=3");
  checkThread(
      "AArch64", initial,
      "LDR W0,[X1] / MOVK W0,#1,LSL #16 / UBFX W3,W0,#1,#16 / SDIV W4,W0,WZR / REV W5,W0 / MSUB W6,W2,W2,W2",
      "0:X3=32771 /\\ 0:X4=0 /\\ 0:X5=0x06000100 /\\ 0:X6=-6");
  checkThread("AArch64", "int t[2]={1,2}; 0:X1=t", "LDR W0,[X1],#4 / STR W0,[X1]", "t={1,1} /\\ 0:X1=t+4");
  checkThread("AArch64", "x=4; int *p=&x; 0:X1=p",
              "LDR X0,[X1] / LDR W2,[X0] / TBNZ W2,#2,.+8 / MOV W2,#0 / RET / MOV W2,#1",
              "0:X0=x /\\ 0:X2=4");
  checkThread("AArch64", "0:X0=10", "again: ADD W1,W1,#2 / SUBS W0,W0,#1 / B.NE again", "0:X1=20");
}

TEST_CASE("RISC-V") {
  checkThread(
      "RISCV", "x=-5; 0:a0=x; 0:a1=2",
      "amomaxu.w.aqrl t0,a1,(a0) / amomax.w.aq.rl t1,a1,(a0) / div t2,t0,zero / rem t3,t0,a1 / sltiu t4,t0,1",
      "x=2 /\\ 0:t1=-5 /\\ 0:t2=-1 /\\ 0:t3=-1 /\\ 0:t4=0");
  checkThread("RISCV", "0:a0=x; 0:a1=y", "lr.w t0,(a0) / sc.w t1,a0,(a1)", "y=0 /\\ 0:t1=1");
}

TEST_CASE("C") {
  checkC("int r = atomic_fetch_sub(x, 2) * 3 + (*y >> 1); r += *y > 9 || t[1] == 4 ? 1 : 100;",
         "0:r=18 /\\ x=3");
  checkC("int a = atomic_compare_exchange_strong(x, y, 1); int b = atomic_compare_exchange_strong(x, y, 2);",
         "0:a=1 /\\ 0:b=0 /\\ y=1");
  checkC("int e = 0; while (!atomic_compare_exchange_strong(x, &e, e + 1)) {}", "x=6 /\\ 0:e=5");
  checkC("int s = 0; for (int i = 0; i < 9; i++) { if (i == 5) break; if (i & 1) continue; s = s + i; }",
         "0:s=6");
  checkC("int r; if ((r = *y) != 0) *y = (unsigned char)(r + 255); /* (* */", "y=4");
}

TEST_CASE("dependencies follow the syntax") {
  const std::string initial = "0:X1=x; 0:X3=y";
  CHECK(relates("AArch64", initial, "LDR W0,[X1] / EOR W2,W0,W0 / LDR W4,[X3,W2,SXTW]", "addr"));
  CHECK_FALSE(relates("AArch64", initial, "LDR W0,[X1] / MOV W0,#0 / STR W0,[X3,W0,SXTW]", "addr | data"));
  CHECK(relates("AArch64", initial, "LDR W0,[X1] / CBZ W0,next / next: STR WZR,[X3]", "ctrl"));
  CHECK(relates("AArch64", initial, "LDR W0,[X1] / CMP W0,#1 / CSEL W2,W5,W6,EQ / STR W2,[X3]",
                "pick-data \\ data"));
}

TEST_CASE("a transaction commits whole, or leaves nothing") {
  checkThread("X86", "0:EBX=1",
              "XBEGIN fail / MOV EBX,2 / MOV [x],1 / XEND / JMP done / fail: MOV [y],1 / done:",
              "x=1 /\\ y=0 /\\ 0:EBX=2 \\/ x=0 /\\ y=1 /\\ 0:EBX=1");
  checkThread("PPC", "0:r2=x",
              "tbegin. / beq fail / li r1,1 / stw r1,0(r2) / tabort. r1 / tend. / fail:", "x=0 /\\ 0:r1=0");
  const std::string nested =
      "TSTART X0 / CBNZ X0,out / STR WZR,[X1] / TSTART W2 / LDR W3,[X1] / TCOMMIT / TCOMMIT / out:";
  CHECK(relates("AArch64", "0:X1=x", nested, "stxn & W * R"));
  CHECK_FALSE(relates("AArch64", "0:X1=x", nested, "po \\ stxn"));
}

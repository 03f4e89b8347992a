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

/// The error that one thread gives, when it is read or run.
std::string errorOfThread(const std::string& architecture, const std::string& initial,
                          const std::string& code) {
  return errorOf([&] { observe(litmusText(architecture, initial, {split(code, '/')}, ""), "sc"); });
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

// tests/oracles/instructions compares every instruction with a processor. These are the cases to remember.
TEST_CASE("cmpxchg writes only the register that changes") {
  const std::string initial = "x=5; y=6; uint64_t 0:rax=0x700000005; uint64_t 0:rcx=0x900000006; 0:rbx=1";
  checkThread("X86_64", initial, "lock cmpxchgl %ebx,(x) / sete %dl",
              "0:rax=0x700000005 /\\ x=1 /\\ 0:rdx=1");
  checkThread("X86_64", initial, "lock cmpxchgl %ebx,(y) / setb %dl", "0:rax=6 /\\ y=6 /\\ 0:rdx=1");
  checkThread("X86_64", initial, "cmpxchgl %ebx,%ecx", "0:rax=6 /\\ 0:rcx=0x900000006");
  checkThread("X86_64", initial, "cmpxchgl %ebx,%eax", "0:rax=1");
}

TEST_CASE("x86's shifts set the carry to the last bit out, unless the count is 0") {
  checkThread("X86_64", "x=1", "movl (x),%eax / shrl $1,%eax / setc %bl / setz %cl", "0:rbx=1 /\\ 0:rcx=1");
  checkThread("X86_64", "x=2", "stc / shrl $1,(x) / setc %bl", "0:rbx=0 /\\ x=1");
  checkThread("X86_64", "x=0x40000000", "shll (x) / seto %al / shll (x) / setc %bl", "0:rax=1 /\\ 0:rbx=1");
  checkThread("X86_64", "x=32; uint64_t 0:rax=0x100000000",
              "movl (x),%ecx / stc / sall %cl,%eax / setc %bl / setz %dl", "0:rax=0 /\\ 0:rbx=1 /\\ 0:rdx=0");
}

TEST_CASE("x86's partial registers and herd7's spellings of them") {
  checkThread("X86", "x=0x1234; 0:EAX=-1", "MOV EBX,[x] / MOV AH,BL / XCHG BH,BL",
              "0:EAX=-51969 /\\ 0:EBX=0x3412");
  checkThread("X86_64", "x=3; int64_t 0:rax=-1", "movl %rax,(y) / movl (x),%rax", "y=-1 /\\ 0:rax=3");
  checkThread("X86_64", "int t[2]={1,-7}; 0:rbx=2", "movl t+4(%rip),%eax / cltd / idivl %ebx",
              "0:rax=-3 /\\ 0:rdx=-1");
}

TEST_CASE("what a manual leaves undefined is an error, but only where it is used") {
  CHECK_CONTAINS(errorOfThread("X86", "x=2", "IMUL EAX,[x] / JE out / out:"), "leaves undefined");
  checkThread("X86", "x=2", "IMUL EAX,[x] / SETO BL / INC EAX / SETNE CL", "0:EBX=0 /\\ 0:ECX=1");
  CHECK_CONTAINS(errorOfThread("X86", "x=2", "MOV ECX,[x] / SHL EAX,CL / SETO BL"), "leaves undefined");
  checkThread("X86", "x=1", "MOV ECX,[x] / SHL EAX,CL / SETO BL", "0:EBX=0");
  CHECK_CONTAINS(errorOfThread("X86", "", "DIV [x]"), "raises an exception");
  CHECK_CONTAINS(errorOfThread("X86_64", "0:rdx=1; 0:rbx=2", "divq %rbx"), "not supported: a dividend");
  CHECK_CONTAINS(errorOfThread("PPC", "0:r2=x", "lwz r1,0(r2) / divw r3,r2,r1"), "divides by zero");
}

TEST_CASE("operands whose meaning is in doubt are refused") {
  struct Refusal {
    std::string architecture, code, cause;
  };
  const std::vector<Refusal> refusals{
      {"X86_64", "addl %rax,%ebx", "has 64 bits, but the instruction needs 32"},
      {"X86_64", "sete %eax", "has 32 bits, but the instruction needs 8"},
      {"X86_64", "movb $256,%al", "does not fit in 8 bits"},
      {"X86_64", "shll %bl,%eax", "a constant or CL"},
      {"X86_64", "movl (%rax,%rbx,3),%eax", "a scale is"},
      {"X86_64", "jmp .+4 / nop", "jump to a label"},
      {"X86", "MOVZX EAX,[x]", "needs a size"},
      {"X86", "LOCK ADD EAX,[x]", "LOCK needs"},
      {"AArch64", "ADD X0,X1,W2", "must be an X register"},
      {"AArch64", "LSL W0,W1,#32", "from 0 to 31"},
      {"AArch64", "LDP X0,X0,[X1]", "unpredictable"},
      {"AArch64", "STR X1,[X1],#8", "unpredictable"},
      {"ARM", "LDR R0,[R0,#4]!", "unpredictable"},
      {"ARM", "MOVW R0,#0x10000", "from 0 to 65535"},
      {"PPC", "ori r1,r1,-1", "unsigned"},
      {"PPC", "lwzu r1,4(r1)", "neither r0 nor"},
      {"PPC", "divw. r1,r2,r3", "CR0 undefined"},
      {"RISCV", "slliw x1,x1,32", "from 0 to 31"},
      {"RISCV", "rori x1,x1,1", "not an instruction"},
  };
  for (const Refusal& refusal : refusals)
    CHECK_CONTAINS(errorOfThread(refusal.architecture, "", refusal.code), refusal.cause);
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
  checkThread("ARM", "x=6; 0:R2=x", "LDR R0,[R2] / MOVS R1,R0,LSR #2 / ITE CS / ADCCS R3,R0,R1 / MOVCC R4,#1",
              "0:R3=8 /\\ 0:R4=0");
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

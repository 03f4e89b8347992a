#include "litmus/assembly_syntax.hpp"

#include "support/text.hpp"

namespace txcat::litmus {
namespace {

std::vector<std::string> numbered(const std::string& prefix, int first, int last) {
  std::vector<std::string> names;
  for (int number = first; number <= last; ++number) names.push_back(prefix + std::to_string(number));
  return names;
}

} // namespace

const AssemblySyntax& assemblySyntaxOf(Architecture architecture, bool wide) {
  static const AssemblySyntax x86{.dialect = "X86",
                                  .registers = split("EAX EBX ECX EDX ESI EDI EBP", ' '),
                                  .pointers = split("EAX EBX ECX EDX ESI EDI EBP", ' '),
                                  .direct = "[%l]",
                                  .indirect = "[%a]",
                                  .constant = "MOV %d,$%v",
                                  .zeroFrom = "MOV %d,%s/XOR %d,%d",
                                  .add = "ADD %d,%s",
                                  .increase = "ADD %d,$%v",
                                  .addToBase = "ADD %a,%p",
                                  .load = "MOV %d,%m",
                                  .store = "MOV %m,%d",
                                  .storeConstant = "MOV %m,$%v",
                                  .storeExclusive = "XCHG %m,%d",
                                  .branchOn = "CMP %s,$0/JE %l",
                                  .jump = "JMP %l",
                                  .begin = "XBEGIN %l",
                                  .commit = "XEND"};
  static const AssemblySyntax x86Wide{
      .dialect = "X86_64",
      .registers = split("eax ebx ecx edx esi edi ebp r8d r9d r10d r11d r12d r13d r14d r15d", ' '),
      .pointers = split("rax rbx rcx rdx rsi rdi rbp r8 r9 r10 r11 r12 r13 r14 r15", ' '),
      .direct = "(%l)",
      .indirect = "(%%a)",
      .constant = "movl $%v,%%d",
      .zeroFrom = "movl %%s,%%d/xorl %%d,%%d",
      .add = "addl %%s,%%d",
      .increase = "addl $%v,%%d",
      .addToBase = "addq %%p,%%a",
      .load = "movl %m,%%d",
      .store = "movl %%d,%m",
      .storeConstant = "movl $%v,%m",
      .storeExclusive = "xchgl %%d,%m",
      .branchOn = "cmpl $0,%%s/je %l",
      .jump = "jmp %l",
      .begin = "xbegin %l",
      .commit = "xend"};
  static const AssemblySyntax power{.dialect = "PPC",
                                    .registers = numbered("r", 1, 31),
                                    .pointers = numbered("r", 1, 31),
                                    .indirect = "0(%a)",
                                    .constant = "li %d,%v",
                                    .zeroFrom = "xor %d,%s,%s",
                                    .add = "add %d,%d,%s",
                                    .increase = "addi %d,%d,%v",
                                    .addToBase = "add %a,%a,%p",
                                    .load = "%i %d,%m",
                                    .store = "%i %d,%m",
                                    .loadExclusive = "%i %d,r0,%a",
                                    .storeExclusive = "%i %d,r0,%a",
                                    .branchOn = "cmpw %s,%s/beq %l",
                                    .jump = "b %l",
                                    .begin = "tbegin./beq %l",
                                    .commit = "tend."};
  static const AssemblySyntax armV7{.dialect = "ARM",
                                    .registers = numbered("R", 0, 12),
                                    .pointers = numbered("R", 0, 12),
                                    .indirect = "[%a]",
                                    .constant = "MOV %d,#%v",
                                    .zeroFrom = "EOR %d,%s,%s",
                                    .add = "ADD %d,%d,%s",
                                    .increase = "ADD %d,%d,#%v",
                                    .addToBase = "ADD %a,%a,%p",
                                    .load = "%i %d,%m",
                                    .store = "%i %d,%m",
                                    .loadExclusive = "%i %d,%m",
                                    .storeExclusive = "%i %s,%d,%m",
                                    .branchOn = "CMP %s,%s/BEQ %l"};
  static const AssemblySyntax armV8{.dialect = "AArch64",
                                    .registers = numbered("W", 0, 28),
                                    .pointers = numbered("X", 0, 28),
                                    .indirect = "[%a]",
                                    .constant = "MOV %d,#%v",
                                    .zeroFrom = "EOR %d,%s,%s",
                                    .add = "ADD %d,%d,%s",
                                    .increase = "ADD %d,%d,#%v",
                                    .addToBase = "ADD %a,%p,%d,SXTW",
                                    .load = "%i %d,%m",
                                    .store = "%i %d,%m",
                                    .loadExclusive = "%i %d,%m",
                                    .storeExclusive = "%i %s,%d,%m",
                                    .branchOn = "CBNZ %s,%l",
                                    .jump = "B %l",
                                    .begin = "TSTART %a/CBNZ %a,%l",
                                    .commit = "TCOMMIT"};
  static const AssemblySyntax riscV{.dialect = "RISCV",
                                    .registers = numbered("x", 5, 31),
                                    .pointers = numbered("x", 5, 31),
                                    .indirect = "0(%a)",
                                    .constant = "li %d,%v",
                                    .zeroFrom = "xor %d,%s,%s",
                                    .add = "add %d,%d,%s",
                                    .increase = "addi %d,%d,%v",
                                    .addToBase = "add %a,%a,%p",
                                    .load = "%i %d,%m",
                                    .store = "%i %d,%m",
                                    .loadExclusive = "%i %d,%m",
                                    .storeExclusive = "%i %s,%d,%m",
                                    .branchOn = "bne %s,x0,%l"};
  switch (architecture) {
  case Architecture::Power: return power;
  case Architecture::ArmV7: return armV7;
  case Architecture::ArmV8: return armV8;
  case Architecture::RiscV: return riscV;
  default: return wide ? x86Wide : x86;
  }
}

} // namespace txcat::litmus

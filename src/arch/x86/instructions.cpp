// The instructions of x86. The examples are in Intel syntax, and the second printed form is in AT&T syntax.
// An instruction that computes can also take an operand in memory, which it reads or writes as MOV does, or
// with LOCK as XCHG does.
#include "arch/common/transactions.hpp"
#include "arch/x86/operation.hpp"

namespace txcat::arch::x86 {
namespace {

void skipOperands(Assembler& as) { as.skipOperands(); }
void jumpIf(Assembler& as) { as.branch(X86Flags(as).condition(as.suffix("condition"))); }

} // namespace

const InstructionTable& instructions() {
  static const InstructionTable kTable(
      {
          {.name = "size", .choices = "|b|w|l|q"},
          {.name = "condition",
           .choices =
               "e|z|o|b|c|ae|be|a|s|p|pe|po|l|ge|le|g|ne|nz|no|nb|nc|nae|nbe|na|ns|np|npe|npo|nl|nge|nle|ng"},
      },
      {
          // Memory and fences
          {.mnemonics = "mov<size> movabs<size>",
           .example = "[x],1",
           .meaning = sized({.run = move}),
           .labels = "W",
           .kind = "W",
           .printed = {"%i %m,%d", "movl %%d,%m"}},
          {.mnemonics = "mov<size> movabs<size>",
           .example = "EAX,[x]",
           .meaning = sized({.run = move}),
           .labels = "R",
           .kind = "R",
           .printed = {"%i %d,%m", "movl %m,%%d"}},
          {.mnemonics = "movnti<size>",
           .example = "[x],EAX",
           .meaning = sized({.run = move}),
           .labels = "W NT",
           .kind = "W.nt",
           .isCommon = false,
           .printed = {"%i %m,%d", "movntil %%d,%m"}},
          {.mnemonics = "xchg<size>",
           .example = "[x],EAX",
           .meaning = sized({.run = exchange}),
           .labels = "R W X",
           .kind = "R W",
           .printed = {"XCHG %m,%d", "xchgl %%d,%m"},
           .printedAsAdd = {"LOCK XADD %m,%d", "lock xaddl %%d,%m"},
           .takesPrefix = true},
          {.mnemonics = "mfence", .meaning = emitFence, .labels = "F MFENCE", .kind = "mfence"},
          {.mnemonics = "sfence",
           .meaning = emitFence,
           .labels = "F SFENCE",
           .kind = "sfence",
           .isCommon = false},
          {.mnemonics = "lfence",
           .meaning = emitFence,
           .labels = "F LFENCE",
           .kind = "lfence",
           .isCommon = false},
          {.mnemonics = "lock",
           .example = "INC [x]",
           .meaning = lockPrefix,
           .labels = "R W X",
           .role = Role::Prefix},

          // Transactions
          {.mnemonics = "xbegin", .example = "L", .meaning = beginRtm, .role = Role::BeginsTransaction},
          {.mnemonics = "xend", .meaning = commitTransaction, .role = Role::CommitsTransaction},
          {.mnemonics = "xabort", .example = "$1", .meaning = abortRtm},
          {.mnemonics = "xtest", .meaning = testRtm},

          // Control
          {.mnemonics = "jmp", .example = "L", .meaning = jumpToLabel, .role = Role::Branch},
          {.mnemonics = "j<condition>", .example = "L", .meaning = jumpIf, .role = Role::Branch},
          {.mnemonics = "ret retq", .meaning = returnFromThread, .role = Role::Return},
          {.mnemonics = "nop nopw nopl nopq pause endbr64 endbr32",
           .meaning = skipOperands,
           .role = Role::Padding},

          // Moves
          {.mnemonics = "movzx<size> movsx<size>",
           .example = "EAX,BL",
           .meaning = sized({.run = moveExtending, .source = SourceSize::Smaller})},
          {.mnemonics = "movzb<size> movsb<size>",
           .example = "EAX,BL",
           .meaning = sized({.run = moveExtending, .source = SourceSize::Smaller, .sourceBits = 8})},
          {.mnemonics = "movzw<size> movsw<size>",
           .example = "EAX,BX",
           .meaning = sized({.run = moveExtending, .source = SourceSize::Smaller, .sourceBits = 16})},
          {.mnemonics = "movsl<size> movsxd<size>",
           .example = "%ebx,%rax",
           .meaning = sized({.run = moveExtending, .source = SourceSize::Smaller, .sourceBits = 32})},
          {.mnemonics = "cmov<condition><size>", .example = "EAX,EBX", .meaning = sized({.run = moveIf})},
          {.mnemonics = "set<condition><size>",
           .example = "AL",
           .meaning = sized({.run = setIf, .operands = 1})},
          {.mnemonics = "lea<size>", .example = "EAX,[x]", .meaning = sized({.run = loadAddress})},
          {.mnemonics = "cbw cbtw", .meaning = sized({.run = extendAccumulator, .operands = 0, .bits = 16})},
          {.mnemonics = "cwde cwtl", .meaning = sized({.run = extendAccumulator, .operands = 0, .bits = 32})},
          {.mnemonics = "cdqe cltq", .meaning = sized({.run = extendAccumulator, .operands = 0, .bits = 64})},
          {.mnemonics = "cwd cwtd", .meaning = sized({.run = spreadSign, .operands = 0, .bits = 16})},
          {.mnemonics = "cdq cltd", .meaning = sized({.run = spreadSign, .operands = 0, .bits = 32})},
          {.mnemonics = "cqo cqto", .meaning = sized({.run = spreadSign, .operands = 0, .bits = 64})},
          {.mnemonics = "bswap<size>", .example = "EAX", .meaning = sized({.run = swapBytes, .operands = 1})},
          {.mnemonics = "xadd<size>",
           .example = "EAX,EBX",
           .meaning = sized({.run = exchangeAndAdd}),
           .takesPrefix = true},
          {.mnemonics = "cmpxchg<size>",
           .example = "EAX,EBX",
           .meaning = sized({.run = compareAndExchange}),
           .takesPrefix = true},

          // Arithmetic
          {.mnemonics = "add<size> adc<size>",
           .example = "EAX,EBX",
           .meaning = sized({.run = add}),
           .takesPrefix = true},
          {.mnemonics = "sub<size> sbb<size>",
           .example = "EAX,EBX",
           .meaning = sized({.run = subtract}),
           .takesPrefix = true},
          {.mnemonics = "cmp<size>", .example = "EAX,EBX", .meaning = sized({.run = subtract})},
          {.mnemonics = "inc<size> dec<size>",
           .example = "EAX",
           .meaning = sized({.run = countByOne, .operands = 1}),
           .takesPrefix = true},
          {.mnemonics = "neg<size>",
           .example = "EAX",
           .meaning = sized({.run = negate, .operands = 1}),
           .takesPrefix = true},
          {.mnemonics = "not<size>",
           .example = "EAX",
           .meaning = sized({.run = invert, .operands = 1}),
           .takesPrefix = true},
          {.mnemonics = "and<size> or<size> xor<size>",
           .example = "EAX,EBX",
           .meaning = sized({.run = logic}),
           .takesPrefix = true},
          {.mnemonics = "test<size>", .example = "EAX,EBX", .meaning = sized({.run = logic})},
          {.mnemonics = "shl<size> sal<size> shr<size> sar<size> rol<size> ror<size>",
           .example = "EAX,2",
           .meaning =
               sized({.run = shift, .operands = 1, .optionalOperands = 1, .source = SourceSize::Count})},
          {.mnemonics = "mul<size>", .example = "EBX", .meaning = sized({.run = multiply, .operands = 1})},
          {.mnemonics = "imul<size>",
           .example = "EAX,EBX",
           .meaning = sized({.run = multiply, .operands = 1, .optionalOperands = 2})},
          {.mnemonics = "div<size> idiv<size>",
           .example = "EBX",
           .meaning = sized({.run = divide, .operands = 1})},
          {.mnemonics = "bt<size>", .example = "EAX,EBX", .meaning = sized({.run = testBit})},
          {.mnemonics = "bts<size> btr<size> btc<size>",
           .example = "EAX,EBX",
           .meaning = sized({.run = testBit}),
           .takesPrefix = true},
          {.mnemonics = "clc stc cmc", .meaning = sized({.run = changeCarry, .operands = 0})},

          {.mnemonics = "clflush* clwb", .unsupported = "cache maintenance"},
          {.mnemonics = "v* movdq* movntdq* movd", .unsupported = "vector instructions"},
      });
  return kTable;
}

} // namespace txcat::arch::x86

// The instructions of Power, in 64-bit mode.
#include "arch/common/bit_arithmetic.hpp"
#include "arch/common/transactions.hpp"
#include "arch/power/meanings.hpp"

namespace txcat::arch::power {

const InstructionTable& instructions() {
  static const InstructionTable kTable(
      {
          {.name = "size", .choices = "w|b|h|d"},
          {.name = "narrow", .choices = "w|b|h"},
          {.name = "width", .choices = "w|d"},
          {.name = "u", .choices = "|u"},
          {.name = "x", .choices = "|x"},
          {.name = "l", .choices = "|l"},
          {.name = "i", .choices = "|i"},
          {.name = "immediate", .choices = "|i|is"},
          {.name = "carry", .choices = "c|ic|e|ze|me"},
          {.name = "bit", .choices = "|lt|gt|eq"},
          {.name = ".", .choices = "|."},
      },
      {
          // Memory
          {.mnemonics = "st<size><u><x>",
           .example = "r1,0(r2)",
           .meaning = store,
           .labels = "W",
           .kind = "W",
           .printed = {"%i %d,%m"}},
          {.mnemonics = "st<size>cx.",
           .example = "r1,r0,r2",
           .meaning = storeConditional,
           .labels = "W X",
           .kind = "W",
           .printed = {"%i %d,r0,%a"}},
          {.mnemonics = "l<narrow>z<u><x> ld<u><x>",
           .example = "r1,0(r2)",
           .meaning = load,
           .labels = "R",
           .kind = "R",
           .printed = {"%i %d,%m"}},
          {.mnemonics = "l<size>a<u><x>", .example = "r1,0(r2)", .meaning = loadAlgebraic, .labels = "R"},
          {.mnemonics = "l<size>arx",
           .example = "r1,r0,r2",
           .meaning = load,
           .labels = "R X",
           .kind = "R",
           .printed = {"%i %d,r0,%a"}},

          // Barriers
          {.mnemonics = "sync hwsync",
           .meaning = emitFence,
           .labels = "F SYNC",
           .kind = "sync",
           .downgrades = "lwsync"},
          {.mnemonics = "lwsync", .meaning = emitFence, .labels = "F LWSYNC", .kind = "lwsync"},
          {.mnemonics = "isync", .meaning = emitFence, .labels = "F ISYNC", .kind = "isync"},
          {.mnemonics = "eieio", .meaning = emitFence, .labels = "F EIEIO", .kind = "eieio", .isCommon = false},

          // Transactions
          {.mnemonics = "tbegin.", .meaning = beginHtm, .role = Role::BeginsTransaction},
          {.mnemonics = "tend.", .meaning = endHtm, .role = Role::CommitsTransaction},
          {.mnemonics = "tabort.", .example = "r0", .meaning = abortHtm},
          {.mnemonics = "tabort<width>c<i>.", .example = "4,r1,r2", .meaning = abortHtmIf},

          // Control and the condition register
          {.mnemonics = "b", .example = "L", .meaning = jumpToLabel, .role = Role::Branch},
          {.mnemonics = "beq", .example = "L", .meaning = branchIfSet("eq"), .role = Role::Branch},
          {.mnemonics = "bne", .example = "L", .meaning = branchIfClear("eq"), .role = Role::Branch},
          {.mnemonics = "blt", .example = "L", .meaning = branchIfSet("lt"), .role = Role::Branch},
          {.mnemonics = "bge bnl", .example = "L", .meaning = branchIfClear("lt"), .role = Role::Branch},
          {.mnemonics = "bgt", .example = "L", .meaning = branchIfSet("gt"), .role = Role::Branch},
          {.mnemonics = "ble bng", .example = "L", .meaning = branchIfClear("gt"), .role = Role::Branch},
          {.mnemonics = "blr", .meaning = returnFromThread, .role = Role::Return},
          {.mnemonics = "nop", .meaning = doNothing, .role = Role::Padding},
          {.mnemonics = "cmp<l><width><i>", .example = "r1,r2", .meaning = compare},
          {.mnemonics = "mfcr", .example = "r1", .meaning = moveFromAllFields},
          {.mnemonics = "mfocrf", .example = "r1,128", .meaning = moveFromOneField},
          {.mnemonics = "isel<bit>", .example = "r1,r2,r3,2", .meaning = selectByBit},

          // Arithmetic
          {.mnemonics = "li<.>", .example = "r1,1", .meaning = computes(loadImmediate)},
          {
              .mnemonics = "lis<.>",
              .example = "r1,1",
              .meaning =
                  computes([](Operation& op) { return signExtend(Expr(op.nextUpperHalf()) << 16, 32); }),
          },
          {
              .mnemonics = "mr<.>",
              .example = "r1,r2",
              .meaning = computes([](Operation& op) { return op.nextRegister(); }),
          },
          {
              .mnemonics = "neg<.>",
              .example = "r1,r2",
              .meaning = computes([](Operation& op) { return 0 - op.nextRegister(); }),
          },
          {.mnemonics = "add<.>",
           .example = "r1,r2,r3",
           .meaning = combines([](const Expr& a, const Expr& b) { return a + b; })},
          {.mnemonics = "sub<.>",
           .example = "r1,r2,r3",
           .meaning = combines([](const Expr& a, const Expr& b) { return a - b; })},
          {.mnemonics = "subf<.>",
           .example = "r1,r2,r3",
           .meaning = combines([](const Expr& a, const Expr& b) { return b - a; })},
          {.mnemonics = "addi<.> subi<.>", .example = "r1,r2,3", .meaning = computes(addImmediate)},
          {.mnemonics = "addis<.> subis<.>", .example = "r1,r2,3", .meaning = computes(addUpperHalf)},
          {.mnemonics = "add<carry><.> subf<carry><.>",
           .example = "r1,r2,r3",
           .meaning = computes(addCarrying)},
          {.mnemonics = "subc<.>", .example = "r1,r2,r3", .meaning = computes(subtractCarrying)},
          {.mnemonics = "subic<.>", .example = "r1,r2,3", .meaning = computes(subtractCarrying)},
          {.mnemonics = "mulli<.>", .example = "r1,r2,3", .meaning = computes(multiplication)},
          {.mnemonics = "mulld<.> mullw<.> mulhd<.> mulhdu<.> mulhw<.> mulhwu<.>",
           .example = "r1,r2,r3",
           .meaning = computes(multiplication)},
          {.mnemonics = "divw<.> divwu<.> divd<.> divdu<.>",
           .example = "r1,r2,r3",
           .meaning = computes(division)},

          // Bits
          {.mnemonics = "and<immediate><.>",
           .example = "r1,r2,r3",
           .meaning = combines([](const Expr& a, const Expr& b) { return a & b; })},
          {.mnemonics = "or<immediate><.>",
           .example = "r1,r2,r3",
           .meaning = combines([](const Expr& a, const Expr& b) { return a | b; })},
          {.mnemonics = "xor<immediate><.>",
           .example = "r1,r2,r3",
           .meaning = combines([](const Expr& a, const Expr& b) { return a ^ b; })},
          {.mnemonics = "andc<.>",
           .example = "r1,r2,r3",
           .meaning = combines([](const Expr& a, const Expr& b) { return a & ~b; })},
          {.mnemonics = "orc<.>",
           .example = "r1,r2,r3",
           .meaning = combines([](const Expr& a, const Expr& b) { return a | ~b; })},
          {.mnemonics = "nand<.>",
           .example = "r1,r2,r3",
           .meaning = combines([](const Expr& a, const Expr& b) { return ~(a & b); })},
          {.mnemonics = "nor<.>",
           .example = "r1,r2,r3",
           .meaning = combines([](const Expr& a, const Expr& b) { return ~(a | b); })},
          {.mnemonics = "eqv<.>",
           .example = "r1,r2,r3",
           .meaning = combines([](const Expr& a, const Expr& b) { return ~(a ^ b); })},
          {
              .mnemonics = "not<.>",
              .example = "r1,r2",
              .meaning = computes([](Operation& op) { return ~op.nextRegister(); }),
          },
          {
              .mnemonics = "extsb<.>",
              .example = "r1,r2",
              .meaning = computes([](Operation& op) { return signExtend(op.nextRegister(), 8); }),
          },
          {
              .mnemonics = "extsh<.>",
              .example = "r1,r2",
              .meaning = computes([](Operation& op) { return signExtend(op.nextRegister(), 16); }),
          },
          {
              .mnemonics = "extsw<.>",
              .example = "r1,r2",
              .meaning = computes([](Operation& op) { return signExtend(op.nextRegister(), 32); }),
          },
          {
              .mnemonics = "cntlzw<.>",
              .example = "r1,r2",
              .meaning = computes(
                  [](Operation& op) { return countLeadingZeros(op.as.code, op.nextRegister(), 32); }),
          },
          {
              .mnemonics = "cntlzd<.>",
              .example = "r1,r2",
              .meaning = computes(
                  [](Operation& op) { return countLeadingZeros(op.as.code, op.nextRegister(), 64); }),
          },
          {.mnemonics = "sl<width><i><.> sr<width><i><.> sra<width><i><.>",
           .example = "r1,r2,r3",
           .meaning = computes(shift)},
          {.mnemonics = "rlwinm<.> rlwimi<.>", .example = "r1,r2,3,4,5", .meaning = computes(rotateWord)},
          {.mnemonics = "rlwnm<.>", .example = "r1,r2,r3,4,5", .meaning = computes(rotateWord)},
          {.mnemonics = "rotlw<.>", .example = "r1,r2,r3", .meaning = computes(rotateWord)},
          {.mnemonics = "rotlwi<.> rotrwi<.> clrlwi<.> clrrwi<.>",
           .example = "r1,r2,3",
           .meaning = computes(rotateWord)},
          {.mnemonics = "rldicl<.> rldicr<.> rldic<.> rldimi<.>",
           .example = "r1,r2,3,4",
           .meaning = computes(rotateDoubleword)},
          {.mnemonics = "rldcl<.> rldcr<.>", .example = "r1,r2,r3,4", .meaning = computes(rotateDoubleword)},
          {.mnemonics = "rotld<.>", .example = "r1,r2,r3", .meaning = computes(rotateDoubleword)},
          {.mnemonics = "rotldi<.> rotrdi<.> clrldi<.> clrrdi<.>",
           .example = "r1,r2,3",
           .meaning = computes(rotateDoubleword)},

          {.mnemonics = "v* lv* stv*", .unsupported = "vector instructions"},
      });
  return kTable;
}

} // namespace txcat::arch::power

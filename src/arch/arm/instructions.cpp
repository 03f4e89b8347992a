// The instructions of 32-bit Arm, in the unified syntax of A32 and Thumb.
#include "arch/arm/meanings.hpp"
#include "support/text.hpp"

namespace txcat::arch::arm {
namespace {

/// Runs `meaning` only if the mnemonic's condition holds. As in herd7, that is no dependency.
Meaning predicated(Meaning meaning) {
  return [meaning = std::move(meaning)](Assembler& as) {
    if (as.hasSuffix("if"))
      as.code.ifElse(Flags(as).condition(as.suffix("if")).value(), [&] { meaning(as); });
    else
      meaning(as);
  };
}

void branchOnFlags(Assembler& as) { as.branch(Flags(as).condition(as.suffix("if")).value_or(1)); }
void branchIfZero(Assembler& as) { as.branch(isZero(as.sourceThenComma())); }
void branchUnlessZero(Assembler& as) { as.branch(differ(as.sourceThenComma(), 0)); }

void returnThroughLink(Assembler& as) {
  if (!as.in.acceptWord("lr")) as.unknownInstruction();
  as.leaveThread();
}

/// The instructions of the block repeat their conditions, so IT itself adds nothing.
void skipIfThen(Assembler& as) {
  if (!isArmCondition(lowerCase(as.in.peekWord()))) as.in.failExpecting("a condition, such as EQ");
  as.in.word("");
}

} // namespace

const InstructionTable& instructions() {
  static const InstructionTable kTable(
      {
          {.name = "size", .choices = "|b|h"},
          {.name = "extension", .choices = "|b|h|sb|sh"},
          {.name = "s", .choices = "|s"},
          {.name = "if", .choices = "|eq|ne|cs|hs|cc|lo|mi|pl|vs|vc|hi|ls|ge|lt|gt|le|al"},
          {.name = "then", .choices = "|t|e"},
      },
      {
          // Memory
          {.mnemonics = "str<size><if>",
           .example = "R0,[R1]",
           .meaning = predicated(store),
           .labels = "W",
           .kind = "W",
           .printed = {"%i %d,%m"}},
          {.mnemonics = "strex<size><if>",
           .example = "R2,R0,[R1]",
           .meaning = predicated(storeExclusive),
           .labels = "W X",
           .kind = "W",
           .printed = {"%i %s,%d,%m"}},
          {.mnemonics = "ldr<extension><if>",
           .example = "R0,[R1]",
           .meaning = predicated(load),
           .labels = "R",
           .kind = "R",
           .printed = {"%i %d,%m"}},
          {.mnemonics = "ldrex<extension><if>",
           .example = "R0,[R1]",
           .meaning = predicated(loadExclusive),
           .labels = "R X",
           .kind = "R",
           .printed = {"%i %d,%m"}},
          {.mnemonics = "stl<size><if>",
           .example = "R0,[R1]",
           .meaning = predicated(store),
           .labels = "W L X", .kind = "W.rel", .downgrades = "W", .isCommon = false, .standsAlone = true, .printed = {"%i %d,%m"}},
          {.mnemonics = "stlex<size><if>",
           .example = "R2,R0,[R1]",
           .meaning = predicated(storeExclusive),
           .labels = "W L X", .kind = "W.rel", .printed = {"%i %s,%d,%m"}},
          {.mnemonics = "lda<extension><if>",
           .example = "R0,[R1]",
           .meaning = predicated(load),
           .labels = "R A X", .kind = "R.acq", .downgrades = "R", .isCommon = false, .standsAlone = true, .printed = {"%i %d,%m"}},
          {.mnemonics = "ldaex<extension><if>",
           .example = "R0,[R1]",
           .meaning = predicated(loadExclusive),
           .labels = "R A X", .kind = "R.acq", .printed = {"%i %d,%m"}},
          {.mnemonics = "clrex", .meaning = clearReservation},

          // Barriers
          {.mnemonics = "dmb",
           .meaning = armBarrier,
           .labels = "F DMB",
           .kind = "dmb",
           .downgrades = "dmb.st"},
          {.mnemonics = "dmb", .option = "st", .meaning = armBarrier, .labels = "F DMB.ST", .kind = "dmb.st"},
          {.mnemonics = "isb", .meaning = armBarrier, .labels = "F ISB", .kind = "isb"},
          {.mnemonics = "dmb", .option = "ish", .meaning = armBarrier, .labels = "F DMB.ISH", .kind = "dmb.ish", .downgrades = "dmb.ishst", .isCommon = false},
          {.mnemonics = "dmb", .option = "ishst", .meaning = armBarrier, .labels = "F DMB.ISHST", .kind = "dmb.ishst", .isCommon = false},
          {.mnemonics = "dmb", .option = "osh", .meaning = armBarrier, .labels = "F DMB.OSH", .kind = "dmb.osh", .downgrades = "dmb.oshst", .isCommon = false},
          {.mnemonics = "dmb", .option = "oshst", .meaning = armBarrier, .labels = "F DMB.OSHST", .kind = "dmb.oshst", .isCommon = false},
          {.mnemonics = "dmb", .option = "nsh", .meaning = armBarrier, .labels = "F DMB.NSH", .kind = "dmb.nsh", .downgrades = "dmb.nshst", .isCommon = false},
          {.mnemonics = "dmb", .option = "nshst", .meaning = armBarrier, .labels = "F DMB.NSHST", .kind = "dmb.nshst", .isCommon = false},
          {.mnemonics = "dsb", .meaning = armBarrier, .labels = "F DSB", .kind = "dsb", .downgrades = "dmb dsb.st", .isCommon = false},
          {.mnemonics = "dsb", .option = "st", .meaning = armBarrier, .labels = "F DSB.ST", .kind = "dsb.st", .downgrades = "dmb.st", .isCommon = false},
          {.mnemonics = "dsb", .option = "ish", .meaning = armBarrier, .labels = "F DSB.ISH", .kind = "dsb.ish", .downgrades = "dmb.ish dsb.ishst", .isCommon = false},
          {.mnemonics = "dsb", .option = "ishst", .meaning = armBarrier, .labels = "F DSB.ISHST", .kind = "dsb.ishst", .downgrades = "dmb.ishst", .isCommon = false},
          {.mnemonics = "dsb", .option = "osh", .meaning = armBarrier, .labels = "F DSB.OSH", .kind = "dsb.osh", .downgrades = "dmb.osh dsb.oshst", .isCommon = false},
          {.mnemonics = "dsb", .option = "oshst", .meaning = armBarrier, .labels = "F DSB.OSHST", .kind = "dsb.oshst", .downgrades = "dmb.oshst", .isCommon = false},
          {.mnemonics = "dsb", .option = "nsh", .meaning = armBarrier, .labels = "F DSB.NSH", .kind = "dsb.nsh", .downgrades = "dmb.nsh dsb.nshst", .isCommon = false},
          {.mnemonics = "dsb", .option = "nshst", .meaning = armBarrier, .labels = "F DSB.NSHST", .kind = "dsb.nshst", .downgrades = "dmb.nshst", .isCommon = false},

          // Control
          {.mnemonics = "b<if>", .example = "L", .meaning = branchOnFlags, .role = Role::Branch},
          {.mnemonics = "cbz<if>",
           .example = "R0,L",
           .meaning = predicated(branchIfZero),
           .role = Role::Branch},
          {.mnemonics = "cbnz<if>",
           .example = "R0,L",
           .meaning = predicated(branchUnlessZero),
           .role = Role::Branch},
          {.mnemonics = "bx", .example = "LR", .meaning = returnThroughLink, .role = Role::Return},
          {.mnemonics = "it<then><then><then>", .example = "EQ", .meaning = skipIfThen},
          {.mnemonics = "nop", .meaning = doNothing, .role = Role::Padding},

          // Arithmetic
          {.mnemonics = "mov<s><if> mvn<s><if>", .example = "R0,#1", .meaning = predicated(move)},
          {.mnemonics = "movw<if> movt<if>", .example = "R0,#1", .meaning = predicated(moveHalf)},
          {.mnemonics = "add<s><if> sub<s><if> rsb<s><if> adc<s><if> sbc<s><if> rsc<s><if>",
           .example = "R0,R1,R2",
           .meaning = predicated(binary)},
          {.mnemonics = "and<s><if> orr<s><if> eor<s><if> bic<s><if> orn<s><if> mul<s><if>",
           .example = "R0,R1,R2",
           .meaning = predicated(binary)},
          {.mnemonics = "udiv<if> sdiv<if>", .example = "R0,R1,R2", .meaning = predicated(binary)},
          {.mnemonics = "cmp<if>", .example = "R0,R1", .meaning = predicated(compareBy("sub"))},
          {.mnemonics = "cmn<if>", .example = "R0,R1", .meaning = predicated(compareBy("add"))},
          {.mnemonics = "tst<if>", .example = "R0,R1", .meaning = predicated(compareBy("and"))},
          {.mnemonics = "teq<if>", .example = "R0,R1", .meaning = predicated(compareBy("eor"))},
          {.mnemonics = "lsl<s><if> lsr<s><if> asr<s><if> ror<s><if>",
           .example = "R0,R1,#2",
           .meaning = predicated(shift)},
          {.mnemonics = "rrx<s><if>", .example = "R0,R1", .meaning = predicated(shift)},
          {.mnemonics = "mla<s><if> mls<if>",
           .example = "R0,R1,R2,R3",
           .meaning = predicated(multiplyAndAdd)},
          {.mnemonics = "umull<s><if> smull<s><if>",
           .example = "R0,R1,R2,R3",
           .meaning = predicated(multiplyLong)},
          {.mnemonics = "uxtb<if> uxth<if> sxtb<if> sxth<if>",
           .example = "R0,R1",
           .meaning = predicated(extendPart)},
          {.mnemonics = "clz<if> rbit<if> rev<if> rev16<if>",
           .example = "R0,R1",
           .meaning = predicated(countOrReverse)},
          {.mnemonics = "ubfx<if> sbfx<if> bfi<if>",
           .example = "R0,R1,#2,#3",
           .meaning = predicated(bitField)},
          {.mnemonics = "bfc<if>", .example = "R0,#2,#3", .meaning = predicated(bitField)},

          {.mnemonics = "v*", .unsupported = "vector instructions"},
          {.mnemonics = "ldm* stm* ldrd strd ldrexd strexd",
           .unsupported = "mixed-size and multi-register accesses"},
      });
  return kTable;
}

} // namespace txcat::arch::arm

// The instructions of AArch64.
#include "arch/aarch64/meanings.hpp"
#include "arch/common/bit_arithmetic.hpp"
#include "arch/common/transactions.hpp"

namespace txcat::arch::aarch64 {
namespace {

constexpr std::string_view kCodeAddresses = "code addresses as values";

void branchOnFlags(Assembler& as) { as.branch(Flags(as).condition(as.suffix("condition")).value()); }
void branchIfZero(Assembler& as) { as.branch(isZero(as.sourceThenComma())); }
void branchUnlessZero(Assembler& as) { as.branch(differ(as.sourceThenComma(), 0)); }

Expr readTestedBit(Assembler& as) {
  const Operand holder = as.registerThenComma();
  Expr bit = Assembler::valueOf(holder) >> readArmNumber(as, 0, holder.bits - 1) & 1;
  as.comma();
  return bit;
}
void branchIfBitClear(Assembler& as) { as.branch(isZero(readTestedBit(as))); }
void branchIfBitSet(Assembler& as) { as.branch(differ(readTestedBit(as), 0)); }

void returnThroughLink(Assembler& as) {
  if (!as.atEnd()) as.unsupported(kCodeAddresses);
  as.leaveThread();
}

} // namespace

const InstructionTable& instructions() {
  static const InstructionTable kTable(
      {
          {.name = "size", .choices = "|b|h"},
          {.name = "extension", .choices = "|b|h|sb|sh|sw"},
          {.name = "operation", .choices = "add|eor|set|clr|smax|smin|umax|umin"},
          {.name = "a", .choices = "|a"},
          {.name = "s", .choices = "|s"},
          {.name = "condition", .choices = "eq|ne|cs|hs|cc|lo|mi|pl|vs|vc|hi|ls|ge|lt|gt|le|al"},
      },
      {
          // Loads and stores
          {.mnemonics = "str<size> stur<size>",
           .example = "W0,[X1]",
           .meaning = store,
           .labels = "W",
           .kind = "W",
           .printed = {"%i %d,%m"}},
          {.mnemonics = "stlr<size> stlur<size>",
           .example = "W0,[X1]",
           .meaning = store,
           .labels = "W L",
           .kind = "W.rel",
           .downgrades = "W",
           .printed = {"%i %d,%m"}},
          {.mnemonics = "ldr<extension> ldur<extension>",
           .example = "W0,[X1]",
           .meaning = load,
           .labels = "R",
           .kind = "R",
           .printed = {"%i %d,%m"}},
          {.mnemonics = "ldar<size>",
           .example = "W0,[X1]",
           .meaning = load,
           .labels = "R A",
           .kind = "R.acq",
           .downgrades = "R",
           .printed = {"%i %d,%m"}},
          {.mnemonics = "ldapr<extension> ldapur<extension>",
           .example = "W0,[X1]",
           .meaning = load,
           .labels = "R Q",
           .kind = "R.acqpc",
           .downgrades = "R",
           .isCommon = false,
           .printed = {"%i %d,%m"}},
          {.mnemonics = "stp stnp", .example = "W0,W2,[X1]", .meaning = accessPair, .labels = "W"},
          {.mnemonics = "ldp ldnp ldpsw", .example = "X0,X2,[X1]", .meaning = accessPair, .labels = "R"},

          // Exclusives
          {.mnemonics = "stxr<size>",
           .example = "W2,W0,[X1]",
           .meaning = storeExclusive,
           .labels = "W X",
           .kind = "W",
           .printed = {"%i %s,%d,%m"}},
          {.mnemonics = "stlxr<size>",
           .example = "W2,W0,[X1]",
           .meaning = storeExclusive,
           .labels = "W L X",
           .kind = "W.rel",
           .printed = {"%i %s,%d,%m"}},
          {.mnemonics = "ldxr<size>",
           .example = "W0,[X1]",
           .meaning = load,
           .labels = "R X",
           .kind = "R",
           .printed = {"%i %d,%m"}},
          {.mnemonics = "ldaxr<size>",
           .example = "W0,[X1]",
           .meaning = load,
           .labels = "R A X",
           .kind = "R.acq",
           .printed = {"%i %d,%m"}},
          {.mnemonics = "clrex", .meaning = clearReservation},

          // Atomics
          {.mnemonics = "swp<size> ld<operation><size>",
           .example = "W0,W2,[X1]",
           .meaning = fetchAndUpdate,
           .labels = "R W X", .kind = "R.amo W.amo", .printed = {"SWP %d,%d,%m"}, .printedAsAdd = {"LDADD %d,%d,%m"}, .printedAsCompare = "MOV %s,#%v/CAS %s,%d,%m/MOV %d,%s"},
          {.mnemonics = "swpa<size> ld<operation>a<size>",
           .example = "W0,W2,[X1]",
           .meaning = fetchAndUpdate,
           .labels = "R W X A", .kind = "R.amo.acq W.amo", .printed = {"SWPA %d,%d,%m"}, .printedAsAdd = {"LDADDA %d,%d,%m"}, .printedAsCompare = "MOV %s,#%v/CASA %s,%d,%m/MOV %d,%s"},
          {.mnemonics = "swpl<size> ld<operation>l<size>",
           .example = "W0,W2,[X1]",
           .meaning = fetchAndUpdate,
           .labels = "R W X L", .kind = "R.amo W.amo.rel", .printed = {"SWPL %d,%d,%m"}, .printedAsAdd = {"LDADDL %d,%d,%m"}, .printedAsCompare = "MOV %s,#%v/CASL %s,%d,%m/MOV %d,%s"},
          {.mnemonics = "swpal<size> ld<operation>al<size>",
           .example = "W0,W2,[X1]",
           .meaning = fetchAndUpdate,
           .labels = "R W X A L", .kind = "R.amo.acq W.amo.rel", .printed = {"SWPAL %d,%d,%m"}, .printedAsAdd = {"LDADDAL %d,%d,%m"}, .printedAsCompare = "MOV %s,#%v/CASAL %s,%d,%m/MOV %d,%s"},
          {.mnemonics = "st<operation><a><size>",
           .example = "W0,[X1]",
           .meaning = updateOnly,
           .labels = "R W X NoRet", .kind = "R.noret W.amo", .printed = {"SWP %d,WZR,%m"}, .printedAsAdd = {"STADD %d,%m"}},
          {.mnemonics = "st<operation><a>l<size>",
           .example = "W0,[X1]",
           .meaning = updateOnly,
           .labels = "R W X NoRet L", .kind = "R.noret W.amo.rel", .printed = {"SWPL %d,WZR,%m"}, .printedAsAdd = {"STADDL %d,%m"}},
          {.mnemonics = "cas<size>", .example = "W0,W2,[X1]", .meaning = compareAndSwap, .labels = "R W X"},
          {.mnemonics = "casa<size>",
           .example = "W0,W2,[X1]",
           .meaning = compareAndSwap,
           .labels = "R W X A"},
          {.mnemonics = "casl<size>",
           .example = "W0,W2,[X1]",
           .meaning = compareAndSwap,
           .labels = "R W X L"},
          {.mnemonics = "casal<size>",
           .example = "W0,W2,[X1]",
           .meaning = compareAndSwap,
           .labels = "R W X A L"},

          // Barriers
          {.mnemonics = "dmb",
           .option = "sy",
           .meaning = armBarrier,
           .labels = "F DMB.SY",
           .kind = "dmb.sy",
           .downgrades = "dmb.ld dmb.st"},
          {.mnemonics = "dmb", .option = "ld", .meaning = armBarrier, .labels = "F DMB.LD", .kind = "dmb.ld"},
          {.mnemonics = "dmb", .option = "st", .meaning = armBarrier, .labels = "F DMB.ST", .kind = "dmb.st"},
          {.mnemonics = "isb", .meaning = armBarrier, .labels = "F ISB", .kind = "isb"},
          {.mnemonics = "dmb", .option = "ish", .meaning = armBarrier, .labels = "F DMB.ISH", .kind = "dmb.ish", .downgrades = "dmb.ishld dmb.ishst", .isCommon = false},
          {.mnemonics = "dmb", .option = "ishld", .meaning = armBarrier, .labels = "F DMB.ISHLD", .kind = "dmb.ishld", .isCommon = false},
          {.mnemonics = "dmb", .option = "ishst", .meaning = armBarrier, .labels = "F DMB.ISHST", .kind = "dmb.ishst", .isCommon = false},
          {.mnemonics = "dmb", .option = "osh", .meaning = armBarrier, .labels = "F DMB.OSH", .kind = "dmb.osh", .downgrades = "dmb.oshld dmb.oshst", .isCommon = false},
          {.mnemonics = "dmb", .option = "oshld", .meaning = armBarrier, .labels = "F DMB.OSHLD", .kind = "dmb.oshld", .isCommon = false},
          {.mnemonics = "dmb", .option = "oshst", .meaning = armBarrier, .labels = "F DMB.OSHST", .kind = "dmb.oshst", .isCommon = false},
          {.mnemonics = "dmb", .option = "nsh", .meaning = armBarrier, .labels = "F DMB.NSH", .kind = "dmb.nsh", .downgrades = "dmb.nshld dmb.nshst", .isCommon = false},
          {.mnemonics = "dmb", .option = "nshld", .meaning = armBarrier, .labels = "F DMB.NSHLD", .kind = "dmb.nshld", .isCommon = false},
          {.mnemonics = "dmb", .option = "nshst", .meaning = armBarrier, .labels = "F DMB.NSHST", .kind = "dmb.nshst", .isCommon = false},
          {.mnemonics = "dsb", .option = "sy", .meaning = armBarrier, .labels = "F DSB.SY", .kind = "dsb.sy", .downgrades = "dmb.sy dsb.ld dsb.st", .isCommon = false},
          {.mnemonics = "dsb", .option = "ld", .meaning = armBarrier, .labels = "F DSB.LD", .kind = "dsb.ld", .downgrades = "dmb.ld", .isCommon = false},
          {.mnemonics = "dsb", .option = "st", .meaning = armBarrier, .labels = "F DSB.ST", .kind = "dsb.st", .downgrades = "dmb.st", .isCommon = false},
          {.mnemonics = "dsb", .option = "ish", .meaning = armBarrier, .labels = "F DSB.ISH", .kind = "dsb.ish", .downgrades = "dmb.ish dsb.ishld dsb.ishst", .isCommon = false},
          {.mnemonics = "dsb", .option = "ishld", .meaning = armBarrier, .labels = "F DSB.ISHLD", .kind = "dsb.ishld", .downgrades = "dmb.ishld", .isCommon = false},
          {.mnemonics = "dsb", .option = "ishst", .meaning = armBarrier, .labels = "F DSB.ISHST", .kind = "dsb.ishst", .downgrades = "dmb.ishst", .isCommon = false},
          {.mnemonics = "dsb", .option = "osh", .meaning = armBarrier, .labels = "F DSB.OSH", .kind = "dsb.osh", .downgrades = "dmb.osh dsb.oshld dsb.oshst", .isCommon = false},
          {.mnemonics = "dsb", .option = "oshld", .meaning = armBarrier, .labels = "F DSB.OSHLD", .kind = "dsb.oshld", .downgrades = "dmb.oshld", .isCommon = false},
          {.mnemonics = "dsb", .option = "oshst", .meaning = armBarrier, .labels = "F DSB.OSHST", .kind = "dsb.oshst", .downgrades = "dmb.oshst", .isCommon = false},
          {.mnemonics = "dsb", .option = "nsh", .meaning = armBarrier, .labels = "F DSB.NSH", .kind = "dsb.nsh", .downgrades = "dmb.nsh dsb.nshld dsb.nshst", .isCommon = false},
          {.mnemonics = "dsb", .option = "nshld", .meaning = armBarrier, .labels = "F DSB.NSHLD", .kind = "dsb.nshld", .downgrades = "dmb.nshld", .isCommon = false},
          {.mnemonics = "dsb", .option = "nshst", .meaning = armBarrier, .labels = "F DSB.NSHST", .kind = "dsb.nshst", .downgrades = "dmb.nshst", .isCommon = false},

          // Transactions
          {.mnemonics = "tstart", .example = "X0", .meaning = beginTme, .role = Role::BeginsTransaction},
          {.mnemonics = "tcommit", .meaning = commitTransaction, .role = Role::CommitsTransaction},
          {.mnemonics = "tcancel tabort", .example = "#1", .meaning = cancelTme},
          {.mnemonics = "ttest", .example = "X0", .meaning = testTme},

          // Control
          {.mnemonics = "b", .example = "L", .meaning = jumpToLabel, .role = Role::Branch},
          {.mnemonics = "b.<condition> b<condition>",
           .example = "L",
           .meaning = branchOnFlags,
           .role = Role::Branch},
          {.mnemonics = "cbz", .example = "W0,L", .meaning = branchIfZero, .role = Role::Branch},
          {.mnemonics = "cbnz", .example = "W0,L", .meaning = branchUnlessZero, .role = Role::Branch},
          {.mnemonics = "tbz", .example = "W0,#1,L", .meaning = branchIfBitClear, .role = Role::Branch},
          {.mnemonics = "tbnz", .example = "W0,#1,L", .meaning = branchIfBitSet, .role = Role::Branch},
          {.mnemonics = "ret", .meaning = returnThroughLink, .role = Role::Return},
          {.mnemonics = "nop", .meaning = doNothing, .role = Role::Padding},
          {.mnemonics = "yield wfe sev sevl", .meaning = doNothing},

          // Comparisons and selections
          {.mnemonics = "cmp", .example = "W0,W1", .meaning = compareBy("sub")},
          {.mnemonics = "cmn", .example = "W0,W1", .meaning = compareBy("add")},
          {.mnemonics = "tst", .example = "W0,W1", .meaning = compareBy("and")},
          {.mnemonics = "ccmp", .example = "W0,W1,#0,EQ", .meaning = compareIfBy("sub")},
          {.mnemonics = "ccmn", .example = "W0,W1,#0,EQ", .meaning = compareIfBy("add")},
          {.mnemonics = "csel csinc csinv csneg", .example = "W0,W1,W2,EQ", .meaning = selectFromTwo},
          {.mnemonics = "cinc cinv cneg", .example = "W0,W1,EQ", .meaning = selectFromOne},
          {.mnemonics = "cset csetm", .example = "W0,EQ", .meaning = selectFromNone},

          // Arithmetic
          {
              .mnemonics = "mov",
              .example = "W0,#1",
              .meaning = computes([](Operation& op) { return op.extendedSource(); }),
          },
          {
              .mnemonics = "mvn",
              .example = "W0,W1",
              .meaning = computes([](Operation& op) { return ~op.extendedSource(); }),
          },
          {
              .mnemonics = "neg",
              .example = "W0,W1",
              .meaning = computes([](Operation& op) { return 0 - op.extendedSource(); }),
          },
          {
              .mnemonics = "negs",
              .example = "W0,W1",
              .meaning = computes([](Operation& op) { return op.setFlags("sub", 0, op.extendedSource()); }),
          },
          {.mnemonics = "movz movn movk", .example = "W0,#1", .meaning = computes(moveWide)},
          {.mnemonics = "add<s> sub<s> and<s> bic<s> rsb orr eor orn eon udiv sdiv",
           .example = "W0,W1,W2",
           .meaning = computes(binary)},
          {.mnemonics = "adc<s> sbc<s>", .example = "W0,W1,W2", .meaning = computes(withCarry)},
          {.mnemonics = "ngc<s>", .example = "W0,W1", .meaning = computes(withCarry)},
          {.mnemonics = "mul mneg", .example = "W0,W1,W2", .meaning = computes(multiply)},
          {.mnemonics = "madd msub", .example = "W0,W1,W2,W3", .meaning = computes(multiply)},
          {.mnemonics = "smull umull smnegl umnegl", .example = "X0,W1,W2", .meaning = computes(multiply)},
          {.mnemonics = "smaddl umaddl smsubl umsubl",
           .example = "X0,W1,W2,X3",
           .meaning = computes(multiply)},
          {.mnemonics = "smulh umulh", .example = "X0,X1,X2", .meaning = computes(upperProduct)},
          {.mnemonics = "abs", .example = "W0,W1", .meaning = computes(absolute)},

          // Bits
          {.mnemonics = "lsl lsr asr ror", .example = "W0,W1,W2", .meaning = computes(shift)},
          {.mnemonics = "extr", .example = "W0,W1,W2,#3", .meaning = computes(extractFromPair)},
          {.mnemonics = "ubfx sbfx bfxil ubfiz sbfiz bfi ubfm sbfm bfm",
           .example = "W0,W1,#2,#3",
           .meaning = computes(bitField)},
          {.mnemonics = "bfc", .example = "W0,#2,#3", .meaning = computes(bitField)},
          {.mnemonics = "sxtb sxth sxtw uxtb uxth uxtw", .example = "X0,W1", .meaning = computes(extendPart)},
          {
              .mnemonics = "rbit",
              .example = "X0,X1",
              .meaning =
                  computes([](Operation& op) { return reverseUnits(op.as.code, op.source(), 1, op.bits); }),
          },
          {
              .mnemonics = "rev",
              .example = "X0,X1",
              .meaning =
                  computes([](Operation& op) { return reverseUnits(op.as.code, op.source(), 8, op.bits); }),
          },
          {
              .mnemonics = "rev16",
              .example = "X0,X1",
              .meaning = computes([](Operation& op) { return reverseUnits(op.as.code, op.source(), 8, 16); }),
          },
          {
              .mnemonics = "rev32",
              .example = "X0,X1",
              .meaning =
                  computes([](Operation& op) { return reverseUnits(op.as.code, op.source(64), 8, 32); }),
          },
          {
              .mnemonics = "rev64",
              .example = "X0,X1",
              .meaning =
                  computes([](Operation& op) { return reverseUnits(op.as.code, op.source(64), 8, 64); }),
          },
          {
              .mnemonics = "clz",
              .example = "W0,W1",
              .meaning =
                  computes([](Operation& op) { return countLeadingZeros(op.as.code, op.source(), op.bits); }),
          },
          {.mnemonics = "cls", .example = "W0,W1", .meaning = computes(countLeadingSigns)},

          {.mnemonics = "ldxp stxp ldaxp stlxp ldiapp stilp casp*",
           .unsupported = "exclusive, atomic and ordered accesses to register pairs"},
          {.mnemonics = "stg stzg st2g stz2g ldg irg", .unsupported = "memory tagging (MTE)"},
          {.mnemonics = "tlbi at eret svc udf mrs msr",
           .unsupported = "virtual memory and system instructions"},
          {.mnemonics = "dc ic", .unsupported = "cache maintenance"},
          {.mnemonics = "adr bl blr br", .unsupported = kCodeAddresses},
      });
  return kTable;
}

} // namespace txcat::arch::aarch64

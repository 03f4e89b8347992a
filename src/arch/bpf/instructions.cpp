// The instructions of BPF. One that is written with an operator has that as its option, and RFC 9669's name
// for it as its mnemonic.
#include "arch/bpf/meanings.hpp"
#include "arch/common/bit_arithmetic.hpp"

namespace txcat::arch::bpf {
namespace {

using program::Operator;

Expr replacement(const Values& v) { return v.src; }
Expr sum(const Values& v) { return v.dst + v.src; }
Expr difference(const Values& v) { return v.dst - v.src; }
Expr product(const Values& v) { return v.dst * v.src; }
Expr bitwiseAnd(const Values& v) { return v.dst & v.src; }
Expr bitwiseOr(const Values& v) { return v.dst | v.src; }
Expr bitwiseXor(const Values& v) { return v.dst ^ v.src; }
Expr shiftedLeft(const Values& v) { return v.dst << v.shiftCount(); }
Expr shiftedRight(const Values& v) { return v.dst >> v.shiftCount(); }
Expr shiftedRightSigned(const Values& v) { return shiftRightSigned(v.signedDst(), v.shiftCount()); }

// With a divisor of zero, the quotient is zero, and the remainder is the dividend, as it is for an Operator.
Expr unsignedQuotient(const Values& v) {
  return select(isZero(v.src), 0, quotient(v.dst, v.src, v.bits, false));
}
Expr signedQuotient(const Values& v) {
  return select(isZero(v.src), 0, quotient(v.dst, v.src, v.bits, true));
}
Expr unsignedRemainder(const Values& v) { return {Operator::RemainderUnsigned, v.dst, v.src}; }
Expr signedRemainder(const Values& v) { return {Operator::RemainderSigned, v.signedDst(), v.signedSrc()}; }

Expr isEqual(const Values& v) { return equal(v.dst, v.src); }
Expr isUnequal(const Values& v) { return differ(v.dst, v.src); }
Expr sharesBits(const Values& v) { return differ(v.dst & v.src, 0); }
template <bool isSigned> Expr isLess(const Values& v) {
  return less(extend(v.dst, v.bits, isSigned), extend(v.src, v.bits, isSigned), isSigned);
}
template <bool isSigned> Expr isGreater(const Values& v) {
  return isLess<isSigned>({.dst = v.src, .src = v.dst, .bits = v.bits});
}
template <bool isSigned> Expr isAtMost(const Values& v) { return isZero(isGreater<isSigned>(v)); }
template <bool isSigned> Expr isAtLeast(const Values& v) { return isZero(isLess<isSigned>(v)); }

} // namespace

const InstructionTable& instructions() {
  static const InstructionTable kTable(
      {{.name = "bits", .choices = "16|32|64"}},
      {
          // Loads and stores
          {.mnemonics = "store",
           .example = "*(u32 *)(r1 + 0) = r2",
           .meaning = store,
           .labels = "W",
           .kind = "W",
           .printed = {"*(u64 *)(%m) = %d"}},
          {.mnemonics = "store_release",
           .example = "store_release((u32 *)(r1 + 0), r2)",
           .meaning = store,
           .labels = "W RL",
           .kind = "W.rel",
           .downgrades = "W",
           .printed = {"%i((u64 *)(%m), %d)"}},
          {.mnemonics = "load",
           .example = "r2 = *(u32 *)(r1 + 0)",
           .meaning = load,
           .labels = "R",
           .kind = "R",
           .printed = {"%d = *(u64 *)(%m)"}},
          {.mnemonics = "load_acquire",
           .example = "r2 = load_acquire((u32 *)(r1 + 0))",
           .meaning = load,
           .labels = "R AQ",
           .kind = "R.acq",
           .downgrades = "R",
           .printed = {"%d = %i((u64 *)(%m))"}},

          // Atomic operations. Only cmpxchg has two events.
          {.mnemonics = "cmpxchg_64 cmpxchg32_32",
           .example = "r0 = cmpxchg_64(r1 + 0, r0, r2)",
           .meaning = compareAndExchange,
           .labels = "R W X SC",
           .kind = "R W",
           .printed = {"r0 = %v/r0 = cmpxchg_64(%m, r0, %d)/%d = r0"}},
          {.mnemonics = "xchg_64 xchg32_32 xchg_32_32",
           .example = "r2 = xchg_64(r1 + 0, r2)",
           .meaning = fetchesAndUpdates(replacement),
           .labels = "R W X SC",
           .kind = "R.amo W.amo",
           .isOneEvent = true,
           .printed = {"%d = xchg_64(%m, %d)"}},
          {.mnemonics = "atomic_fetch_add",
           .example = "r2 = atomic_fetch_add((u32 *)(r1 + 0), r2)",
           .meaning = fetchesAndUpdates(sum),
           .labels = "R W X SC"},
          {.mnemonics = "atomic_fetch_and",
           .example = "r2 = atomic_fetch_and((u32 *)(r1 + 0), r2)",
           .meaning = fetchesAndUpdates(bitwiseAnd),
           .labels = "R W X SC"},
          {.mnemonics = "atomic_fetch_or",
           .example = "r2 = atomic_fetch_or((u32 *)(r1 + 0), r2)",
           .meaning = fetchesAndUpdates(bitwiseOr),
           .labels = "R W X SC"},
          {.mnemonics = "atomic_fetch_xor",
           .example = "r2 = atomic_fetch_xor((u32 *)(r1 + 0), r2)",
           .meaning = fetchesAndUpdates(bitwiseXor),
           .labels = "R W X SC"},
          {.mnemonics = "atomic_add",
           .option = "lock +=",
           .example = "lock *(u32 *)(r1 + 0) += r2",
           .meaning = updates(sum),
           .labels = "R W X",
           .kind = "R.noret W.amo",
           .isOneEvent = true,
           .printedAsAdd = {"lock *(u64 *)(%m) += %d"}},
          {.mnemonics = "atomic_and",
           .option = "lock &=",
           .example = "lock *(u32 *)(r1 + 0) &= r2",
           .meaning = updates(bitwiseAnd),
           .labels = "R W X"},
          {.mnemonics = "atomic_or",
           .option = "lock |=",
           .example = "lock *(u32 *)(r1 + 0) |= r2",
           .meaning = updates(bitwiseOr),
           .labels = "R W X"},
          {.mnemonics = "atomic_xor",
           .option = "lock ^=",
           .example = "lock *(u32 *)(r1 + 0) ^= r2",
           .meaning = updates(bitwiseXor),
           .labels = "R W X"},

          // Arithmetic
          {.mnemonics = "mov", .option = "=", .example = "r1 = r2", .meaning = computes(replacement)},
          {.mnemonics = "add", .option = "+=", .example = "r1 += r2", .meaning = computes(sum)},
          {.mnemonics = "and", .option = "&=", .example = "r1 &= r2", .meaning = computes(bitwiseAnd)},
          {.mnemonics = "or", .option = "|=", .example = "r1 |= r2", .meaning = computes(bitwiseOr)},
          {.mnemonics = "xor", .option = "^=", .example = "r1 ^= r2", .meaning = computes(bitwiseXor)},
          {.mnemonics = "sub", .option = "-=", .example = "r1 -= r2", .meaning = computes(difference)},
          {.mnemonics = "mul", .option = "*=", .example = "r1 *= r2", .meaning = computes(product)},
          {.mnemonics = "div", .option = "/=", .example = "r1 /= r2", .meaning = computes(unsignedQuotient)},
          {.mnemonics = "sdiv", .option = "s/=", .example = "r1 s/= r2", .meaning = computes(signedQuotient)},
          {.mnemonics = "mod", .option = "%=", .example = "r1 %= r2", .meaning = computes(unsignedRemainder)},
          {.mnemonics = "smod",
           .option = "s%=",
           .example = "r1 s%= r2",
           .meaning = computes(signedRemainder)},
          {.mnemonics = "lsh", .option = "<<=", .example = "r1 <<= r2", .meaning = computes(shiftedLeft)},
          {.mnemonics = "rsh", .option = ">>=", .example = "r1 >>= r2", .meaning = computes(shiftedRight)},
          {.mnemonics = "arsh",
           .option = "s>>=",
           .example = "r1 s>>= r2",
           .meaning = computes(shiftedRightSigned)},
          {.mnemonics = "neg", .example = "r1 = -r1", .meaning = negate},
          {.mnemonics = "movsx", .example = "r1 = (s8)r2", .meaning = moveExtendingSign},
          {.mnemonics = "lddw", .example = "r1 = x ll", .meaning = loadWideConstant},
          {.mnemonics = "le<bits> be<bits> bswap<bits>",
           .example = "r1 = be16 r1",
           .meaning = convertByteOrder},

          // Jumps
          {.mnemonics = "goto gotol", .example = "goto L", .meaning = jump, .role = Role::Branch},
          {.mnemonics = "jeq",
           .option = "if ==",
           .example = "if r1 == r2 goto L",
           .meaning = jumpsIf(isEqual),
           .role = Role::Branch},
          {.mnemonics = "jne",
           .option = "if !=",
           .example = "if r1 != r2 goto L",
           .meaning = jumpsIf(isUnequal),
           .role = Role::Branch},
          {.mnemonics = "jset",
           .option = "if &",
           .example = "if r1 & r2 goto L",
           .meaning = jumpsIf(sharesBits),
           .role = Role::Branch},
          {.mnemonics = "jlt",
           .option = "if <",
           .example = "if r1 < r2 goto L",
           .meaning = jumpsIf(isLess<false>),
           .role = Role::Branch},
          {.mnemonics = "jle",
           .option = "if <=",
           .example = "if r1 <= r2 goto L",
           .meaning = jumpsIf(isAtMost<false>),
           .role = Role::Branch},
          {.mnemonics = "jgt",
           .option = "if >",
           .example = "if r1 > r2 goto L",
           .meaning = jumpsIf(isGreater<false>),
           .role = Role::Branch},
          {.mnemonics = "jge",
           .option = "if >=",
           .example = "if r1 >= r2 goto L",
           .meaning = jumpsIf(isAtLeast<false>),
           .role = Role::Branch},
          {.mnemonics = "jslt",
           .option = "if s<",
           .example = "if r1 s< r2 goto L",
           .meaning = jumpsIf(isLess<true>),
           .role = Role::Branch},
          {.mnemonics = "jsle",
           .option = "if s<=",
           .example = "if r1 s<= r2 goto L",
           .meaning = jumpsIf(isAtMost<true>),
           .role = Role::Branch},
          {.mnemonics = "jsgt",
           .option = "if s>",
           .example = "if r1 s> r2 goto L",
           .meaning = jumpsIf(isGreater<true>),
           .role = Role::Branch},
          {.mnemonics = "jsge",
           .option = "if s>=",
           .example = "if r1 s>= r2 goto L",
           .meaning = jumpsIf(isAtLeast<true>),
           .role = Role::Branch},
          {.mnemonics = "exit", .example = "exit", .meaning = exitProgram, .role = Role::Return},

          {.mnemonics = "call callx", .example = "call 1", .unsupported = "calls of helpers and functions"},
          {.mnemonics = "may_goto", .example = "may_goto L", .unsupported = "the verifier's bounded loops"},
      });
  return kTable;
}

const Instruction* rowOf(const Statement& statement) {
  for (const Instruction& row : instructions().rows())
    if (row.option == statement.form) return &row;
  return instructions().decode(statement.form).row;
}

} // namespace txcat::arch::bpf

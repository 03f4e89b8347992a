// The loads and stores of Power.
#include "arch/power/meanings.hpp"
#include "support/text.hpp"

namespace txcat::arch::power {
namespace {

/// Sets CR0 as an instruction does that reports only through EQ.
void setStatus(Assembler& as, const Expr& eq) {
  as.assign(conditionBit(as, 0, "lt"), tie(0, eq));
  as.assign(conditionBit(as, 0, "gt"), tie(0, eq));
  as.assign(conditionBit(as, 0, "eq"), eq);
}

Operand readUpdatedBase(Assembler& as, Operand data, bool isStore) {
  const std::size_t start = as.in.mark();
  const bool isR0 = lowerCase(as.in.peekWord()) == "r0" || as.in.peek() == '0';
  const Operand base = as.readRegister();
  if (isR0 || (!isStore && base.index == data.index))
    as.in.fail(start,
               "the base that an instruction updates can be neither r0 nor the register that it loads");
  return base;
}

struct Transfer {
  Operand data;
  program::Access access;
  std::optional<Operand> updatedBase;
};

Transfer readTransfer(Assembler& as) {
  const Labels labels = as.labels();
  const bool exclusive = (labels & kExclusive) != 0;
  const bool indexed = exclusive || as.hasSuffix("x");
  const Operand data = as.registerThenComma();
  Expr offset = indexed ? 0 : as.in.integer();
  const bool parenthesised = !indexed && as.in.accept("(");
  if (!indexed && !parenthesised) as.comma();
  std::optional<Operand> updated;
  if (as.hasSuffix("u")) updated = readUpdatedBase(as, data, (labels & kWrite) != 0);
  const Expr start = updated ? Assembler::valueOf(*updated) : readBase(as);
  if (parenthesised) as.in.expect(")");
  if (indexed) {
    as.comma();
    offset = as.source();
  }
  // A hint that the location is a lock.
  if (exclusive && as.in.accept(",")) as.in.integer();
  const char size = as.mnemonic().at(as.mnemonic().find_first_of("bhwd"));
  const int bytes = 1 << std::string_view("bhwd").find(size);
  return {data, {as.code.save(start + offset), bytes, labels}, updated};
}

void updateBase(Assembler& as, const Transfer& transfer) {
  if (transfer.updatedBase) as.assign(*transfer.updatedBase, transfer.access.address);
}

void loadExtending(Assembler& as, bool isSigned) {
  const Transfer transfer = readTransfer(as);
  const bool reserves = (transfer.access.labels & kExclusive) != 0;
  as.assign(transfer.data,
            extend(as.code.load(transfer.access, reserves), transfer.access.bytes * 8, isSigned));
  if (reserves) as.assign(as.hidden("reserved"), transfer.access.address);
  updateBase(as, transfer);
}

} // namespace

Expr readBase(Assembler& as) {
  if (as.in.acceptWord("r0") || as.in.accept("0")) return 0;
  return Assembler::valueOf(as.readRegister());
}

Expr readUnsigned(Assembler& as) {
  if (as.in.peek() == '-') as.in.fail(as.in.mark(), "this instruction's constant is unsigned");
  return as.in.integer();
}

void load(Assembler& as) { loadExtending(as, false); }
void loadAlgebraic(Assembler& as) { loadExtending(as, true); }

void store(Assembler& as) {
  const Transfer transfer = readTransfer(as);
  as.code.emit(program::Store{transfer.access, Assembler::valueOf(transfer.data)});
  updateBase(as, transfer);
}

// The status depends on the operands, as in herd7, and by a pick on the write, as in Sarkar et al. (PLDI
// 2012).
void storeConditional(Assembler& as) {
  const Transfer transfer = readTransfer(as);
  const program::Access& access = transfer.access;
  const Expr value = Assembler::valueOf(transfer.data);
  const Expr reserved = Assembler::valueOf(as.hidden("reserved"));
  const Expr operands = tie(tie(value, access.address), reserved);
  as.code.storeConditional(
      access, tie(value, reserved), [&](const Expr& write) { setStatus(as, pick(tie(1, operands), write)); },
      [&] { setStatus(as, tie(0, operands)); });
}

} // namespace txcat::arch::power

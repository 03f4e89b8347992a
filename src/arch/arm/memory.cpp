// The loads and stores of 32-bit Arm.
#include "arch/arm/meanings.hpp"
#include "support/text.hpp"

namespace txcat::arch::arm {
namespace {

Expr readOffset(Assembler& as) {
  const std::size_t start = as.in.mark();
  if (as.in.accept("-") && !isDigit(as.in.peek())) return 0 - readShiftedOperand(as).value;
  as.in.moveTo(start);
  as.in.accept("+");
  return readShiftedOperand(as).value;
}

struct Transfer {
  Operand data;
  ArmAddress address;
  program::Access access;
};

Transfer readTransfer(Assembler& as) {
  const Operand data = as.registerThenComma();
  const ArmAddress address = readArmAddress(as, 32, [&] { return readOffset(as); });
  const Labels labels = as.labels();
  if ((labels & kExclusive) != 0) rejectWriteBack(as, address);
  rejectWriteBackTo(as, address, data);
  const std::string_view size = (labels & kRead) != 0 ? as.suffix("extension") : as.suffix("size");
  const int bytes = size.ends_with('b') ? 1 : size.ends_with('h') ? 2 : 4;
  return {data, address, {address.address, bytes, labels}};
}

void loadInto(Assembler& as, const Transfer& transfer, bool reserves) {
  const bool isSigned = as.suffix("extension").starts_with('s');
  as.assign(transfer.data,
            extend(as.code.load(transfer.access, reserves), transfer.access.bytes * 8, isSigned));
}

} // namespace

void load(Assembler& as) {
  const Transfer transfer = readTransfer(as);
  loadInto(as, transfer, false);
  writeBack(as, transfer.address);
}

void loadExclusive(Assembler& as) {
  const Transfer transfer = readTransfer(as);
  loadInto(as, transfer, true);
  as.assign(as.hidden("reserved"), transfer.access.address);
}

void store(Assembler& as) {
  const Transfer transfer = readTransfer(as);
  as.code.emit(program::Store{transfer.access, Assembler::valueOf(transfer.data)});
  writeBack(as, transfer.address);
}

// The status depends on the operands and on the reserved address, but not on the write.
void storeExclusive(Assembler& as) {
  const Operand status = as.registerThenComma();
  const Transfer transfer = readTransfer(as);
  const Expr value = tie(Assembler::valueOf(transfer.data), Assembler::valueOf(as.hidden("reserved")));
  const Expr operands = tie(value, transfer.access.address);
  as.code.storeConditional(
      transfer.access, value, [&](const Expr&) { as.assign(status, tie(0, operands)); },
      [&] { as.assign(status, tie(1, operands)); });
}

} // namespace txcat::arch::arm

#include "program/module.hpp"

#include <algorithm>

namespace txcat::program {

Word updated(UpdateKind kind, Word old, Word operand, int bits) {
  const auto withSign = [&](Word value) { return compute(Operator::SignExtend, value, bits); };
  const auto oldIsBelow = [&] { return compute(Operator::LessUnsigned, old, operand) != 0; };
  switch (kind) {
  case UpdateKind::Exchange: return operand;
  case UpdateKind::Add: return lowBits(compute(Operator::Add, old, operand), bits);
  case UpdateKind::Subtract: return lowBits(compute(Operator::Subtract, old, operand), bits);
  case UpdateKind::And: return old & operand;
  case UpdateKind::Nand: return lowBits(~(old & operand), bits);
  case UpdateKind::Or: return old | operand;
  case UpdateKind::Xor: return old ^ operand;
  case UpdateKind::MaxSigned: return withSign(old) < withSign(operand) ? operand : old;
  case UpdateKind::MinSigned: return withSign(old) < withSign(operand) ? old : operand;
  case UpdateKind::MaxUnsigned: return oldIsBelow() ? operand : old;
  case UpdateKind::MinUnsigned: return oldIsBelow() ? old : operand;
  }
  return operand;
}

const Variable* Module::globalAt(Word address, int bytes) const {
  const auto after =
      std::upper_bound(globals.begin(), globals.end(), address,
                       [](Word wanted, const Variable& global) { return wanted < global.address; });
  if (after == globals.begin()) return nullptr;
  const Variable& global = *std::prev(after);
  return address - global.address <= global.bytes - bytes ? &global : nullptr;
}

Word Module::initialValue(Word address, int bytes) const {
  std::uint64_t value = 0;
  for (int byte = bytes; byte-- > 0;)
    value = value << 8U | image[static_cast<std::size_t>(address - kFirstGlobal + byte)];
  return static_cast<Word>(value);
}

} // namespace txcat::program

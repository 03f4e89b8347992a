// The loads, stores and atomic instructions of AArch64.
#include "arch/aarch64/meanings.hpp"

namespace txcat::arch::aarch64 {
namespace {

using program::Access;

ArmAddress readAddress(Assembler& as) {
  return readArmAddress(as, 64, [&] { return readExtendedOperand(as, 64); });
}

/// For an instruction that has no form with write-back.
Expr readFixedAddress(Assembler& as) {
  const ArmAddress address = readAddress(as);
  rejectWriteBack(as, address);
  return address.address;
}

/// It has the size that the mnemonic gives, or else that of the register.
Access accessOf(const Assembler& as, const Expr& address, Operand data, Labels labels) {
  const std::string_view size = as.hasSuffix("size") ? as.suffix("size") : as.suffix("extension");
  const int bytes = size.empty() ? data.bits / 8 : 1 << std::string_view("bhw").find(size.back());
  return {address, bytes, labels};
}

/// The operands and the events of an atomic instruction.
struct Atomic {
  Operand first, second;
  Access read;
  Labels writeLabels = 0;
};

enum class Result { InFirst, InSecond, None };

Atomic readAtomic(Assembler& as, Result result) {
  const Operand first = as.registerThenComma();
  Operand second;
  if (result != Result::None) {
    second = readRegisterOfWidth(as, first.bits);
    as.comma();
  }
  const Labels all = as.labels();
  const Labels writeLabels = all & (kWrite | kExclusive | as.label("L"));
  Labels readLabels = all & (kRead | kExclusive | as.label("A"));
  // A read whose value goes nowhere is no acquire, and a DMB LD does not order it.
  if ((result == Result::InFirst ? first : second).index == program::kNoRegister)
    readLabels = kRead | kExclusive | as.label("NoRet");
  return {first, second, accessOf(as, readFixedAddress(as), first, readLabels), writeLabels};
}

/// `operation` is empty in a swap.
Expr combined(std::string_view operation, const Expr& old, const Expr& operand, int bits) {
  if (operation.empty()) return operand;
  if (operation == "add") return old + operand;
  if (operation == "eor") return old ^ operand;
  if (operation == "set") return old | operand;
  if (operation == "clr") return old & ~operand;
  return extremum(old, operand, bits, operation.starts_with('s'), operation.ends_with("max"));
}

void update(Assembler& as, const Atomic& atomic) {
  const auto newValue = [&](const Expr& old) {
    return combined(as.suffix("operation"), old, Assembler::valueOf(atomic.first), atomic.read.bytes * 8);
  };
  as.assign(atomic.second, as.code.update(atomic.read, atomic.writeLabels, newValue));
}

} // namespace

void load(Assembler& as) {
  const bool isSigned = as.suffix("extension").starts_with('s');
  const Operand target = as.registerThenComma();
  if (as.in.peek() != '[') as.unsupported("loads from a literal pool");
  const ArmAddress address = readAddress(as);
  rejectWriteBackTo(as, address, target);
  const Access read = accessOf(as, address.address, target, as.labels());
  as.assign(target, extend(as.code.load(read, (read.labels & kExclusive) != 0), read.bytes * 8, isSigned));
  writeBack(as, address);
}

void store(Assembler& as) {
  const Operand data = as.registerThenComma();
  const ArmAddress address = readAddress(as);
  rejectWriteBackTo(as, address, data);
  as.code.emit(program::Store{accessOf(as, address.address, data, as.labels()), Assembler::valueOf(data)});
  writeBack(as, address);
}

// Two accesses, which nothing orders.
void accessPair(Assembler& as) {
  const Operand first = as.registerThenComma();
  const std::array data{first, readRegisterOfWidth(as, first.bits)};
  as.comma();
  const ArmAddress address = readAddress(as);
  const bool loads = (as.labels() & kRead) != 0;
  if (loads) rejectSameDestination(as, data[0], data[1]);
  for (const Operand& each : data) rejectWriteBackTo(as, address, each);
  const bool isSigned = as.mnemonic() == "ldpsw";
  const int bytes = isSigned ? 4 : data[0].bits / 8;
  Expr at = address.address;
  for (const Operand& each : data) {
    const Access half{at, bytes, as.labels()};
    if (loads)
      as.assign(each, extend(as.code.load(half), bytes * 8, isSigned));
    else
      as.code.emit(program::Store{half, Assembler::valueOf(each)});
    at = at + bytes;
  }
  writeBack(as, address);
}

void storeExclusive(Assembler& as) {
  const Operand status = as.registerThenComma();
  const Operand data = as.registerThenComma();
  as.code.storeConditional(
      accessOf(as, readFixedAddress(as), data, as.labels()), Assembler::valueOf(data),
      [&](const Expr&) { as.assign(status, 0); }, [&] { as.assign(status, 1); });
}

void fetchAndUpdate(Assembler& as) { update(as, readAtomic(as, Result::InSecond)); }
void updateOnly(Assembler& as) { update(as, readAtomic(as, Result::None)); }

// The cases of the Arm model. On success the result may come from the compared register, and on failure the
// old value may be written back.
void compareAndSwap(Assembler& as) {
  const Atomic atomic = readAtomic(as, Result::InFirst);
  const Access& read = atomic.read;
  const Labels write = atomic.writeLabels;
  const Operand compared = atomic.first;
  const Expr desired = Assembler::valueOf(atomic.second);
  program::ThreadBuilder& code = as.code;
  const Expr expected = code.save(zeroExtend(Assembler::valueOf(compared), read.bytes * 8));
  const auto finish = [&](const Expr& old, bool matches, bool fromRegister) {
    code.emit(program::Assume{matches ? equal(old, expected) : differ(old, expected)});
    as.assign(compared, fromRegister ? pick(expected, old) : old);
  };
  const auto succeed = [&] {
    const Expr old =
        code.update(read, write, [&](const Expr& seen) { return pick(desired, tie(expected, seen)); });
    code.either([&] { finish(old, true, true); }, [&] { finish(old, true, false); });
  };
  const auto writeOldValue = [&] {
    finish(code.update(read, write, [&](const Expr& old) { return pick(old, expected); }), false, false);
  };
  code.either(succeed, [&] { code.either([&] { finish(code.load(read), false, false); }, writeOldValue); });
}

} // namespace txcat::arch::aarch64

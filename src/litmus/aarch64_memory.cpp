#include "litmus/aarch64.hpp"

namespace txcat::litmus {
namespace {

using program::Access;

class Memory {
public:
  explicit Memory(Assembler& assembler) : as_(assembler), name_(assembler.mnemonic()) {}

  bool translate() {
    if (isOneOf(name_, {"ldp", "stp", "ldnp", "stnp", "ldpsw"})) return pair();
    if (isOneOf(name_, {"ldxp", "stxp", "ldaxp", "stlxp", "ldiapp", "stilp"}) || name_.starts_with("casp"))
      as_.unsupported("exclusive, atomic and ordered accesses to register pairs");
    if (translateAs(name_)) return true;
    // "ldrsw" is a word, but the size letter of the others is that of a byte or a halfword.
    std::string_view stem = name_;
    bytes_ = stripSuffix(stem, "b")                          ? 1
             : stripSuffix(stem, "h")                        ? 2
             : stripSuffix(stem, "w") && stem.ends_with('s') ? 4
                                                             : 0;
    return bytes_ != 0 && translateAs(stem);
  }

private:
  bool translateAs(std::string_view stem) {
    if (stem == "str" || stem == "stur") return store(0);
    if (stem == "stlr" || stem == "stlur") return store(as_.label("L"));
    if (stem == "stxr" || stem == "stlxr") return storeExclusive(stem == "stxr" ? 0 : as_.label("L"));
    if (stem == "ldxr" || stem == "ldaxr")
      return load(kExclusive | (stem == "ldxr" ? 0 : as_.label("A")), false);
    if (stem == "ldar") return load(as_.label("A"), false);
    std::string_view plain = stem;
    const bool isSigned = bytes_ != 0 && stripSuffix(plain, "s");
    if (plain == "ldr" || plain == "ldur") return load(0, isSigned);
    if (plain == "ldapr" || plain == "ldapur") return load(as_.label("Q"), isSigned);
    return atomic(stem);
  }

  ArmAddress readAddress() {
    return readArmAddress(as_, 64, [&] { return readExtendedOperand(as_, 64); });
  }

  /// For an instruction that has no form with write-back.
  Expr readFixedAddress() {
    const ArmAddress address = readAddress();
    rejectWriteBack(as_, address);
    return address.address;
  }

  [[nodiscard]] Access access(const Expr& address, Operand data, Labels labels) const {
    return {address, bytes_ != 0 ? bytes_ : data.bits / 8, labels};
  }

  bool load(Labels labels, bool isSigned) {
    const Operand target = as_.firstRegister();
    if (as_.in.peek() != '[') as_.unsupported("loads from a literal pool");
    const ArmAddress address = readAddress();
    rejectWriteBackTo(as_, address, target);
    const Access read = access(address.address, target, kRead | labels);
    as_.assign(target, extend(as_.code.load(read, (labels & kExclusive) != 0), read.bytes * 8, isSigned));
    writeBack(as_, address);
    return true;
  }

  bool store(Labels labels) {
    const Operand data = as_.firstRegister();
    const ArmAddress address = readAddress();
    rejectWriteBackTo(as_, address, data);
    as_.code.emit(program::Store{access(address.address, data, kWrite | labels), Assembler::valueOf(data)});
    writeBack(as_, address);
    return true;
  }

  // Two accesses, which nothing orders.
  bool pair() {
    const Operand first = as_.firstRegister();
    const std::array data{first, readRegisterOfWidth(as_, first.bits)};
    as_.comma();
    const ArmAddress address = readAddress();
    const bool loads = name_.starts_with('l');
    if (loads) rejectSameDestination(as_, data[0], data[1]);
    for (const Operand& each : data) rejectWriteBackTo(as_, address, each);
    const bool isSigned = name_ == "ldpsw";
    const int bytes = isSigned ? 4 : data[0].bits / 8;
    Expr at = address.address;
    for (const Operand& each : data) {
      const Access half{at, bytes, loads ? kRead : kWrite};
      if (loads)
        as_.assign(each, extend(as_.code.load(half), bytes * 8, isSigned));
      else
        as_.code.emit(program::Store{half, Assembler::valueOf(each)});
      at = at + bytes;
    }
    writeBack(as_, address);
    return true;
  }

  bool storeExclusive(Labels labels) {
    const Operand status = as_.firstRegister();
    const Operand data = as_.firstRegister();
    as_.code.storeConditional(
        access(readFixedAddress(), data, kWrite | kExclusive | labels), Assembler::valueOf(data),
        [&](const Expr&) { as_.assign(status, 0); }, [&] { as_.assign(status, 1); });
    return true;
  }

  static std::optional<Expr> combined(std::string_view operation, const Expr& old, const Expr& operand,
                                      int bits) {
    if (operation == "swp") return operand;
    if (!stripPrefix(operation, "ld") && !stripPrefix(operation, "st")) return std::nullopt;
    if (isOneOf(operation, {"smax", "smin", "umax", "umin"}))
      return extremum(old, operand, bits, operation[0] == 's', operation.ends_with("max"));
    if (!isOneOf(operation, {"add", "eor", "set", "clr"})) return std::nullopt;
    return armBinary(operation == "set" ? "orr" : operation == "clr" ? "bic" : operation, old, operand, bits);
  }

  bool atomic(std::string_view stem) {
    const bool releases = stripSuffix(stem, "l");
    const bool acquires = stripSuffix(stem, "a");
    if (stem != "cas" && !combined(stem, 0, 0, 64)) return false;
    const Operand first = as_.firstRegister();
    Operand second;
    if (!stem.starts_with("st")) {
      second = readRegisterOfWidth(as_, first.bits);
      as_.comma();
    }
    const Operand result = stem == "cas" ? first : second;
    // A read whose value goes nowhere is no acquire, and a DMB LD does not order it.
    const bool returns = result.index != program::kNoRegister;
    const Labels readKind = !returns ? as_.label("NoRet") : acquires ? as_.label("A") : 0;
    const Access read = access(readFixedAddress(), first, kRead | kExclusive | readKind);
    const Labels write = kWrite | kExclusive | (releases ? as_.label("L") : 0);
    if (stem == "cas") {
      compareAndSwap(read, write, first, Assembler::valueOf(second));
    } else {
      as_.assign(result, as_.code.update(read, write, [&](const Expr& old) {
        return combined(stem, old, Assembler::valueOf(first), read.bytes * 8).value();
      }));
    }
    return true;
  }

  // The cases of the Arm model. On success the result may come from the compared register, and on failure the
  // old value may be written back.
  void compareAndSwap(const Access& read, Labels write, Operand compared, const Expr& desired) {
    program::ThreadBuilder& code = as_.code;
    const Expr expected = code.save(zeroExtend(Assembler::valueOf(compared), read.bytes * 8));
    const auto finish = [&](const Expr& old, bool matches, bool fromRegister) {
      code.emit(program::Assume{matches ? equal(old, expected) : differ(old, expected)});
      as_.assign(compared, fromRegister ? pick(expected, old) : old);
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

  Assembler& as_;
  std::string_view name_;
  int bytes_ = 0;
};

} // namespace

bool translateAArch64Memory(Assembler& as) { return Memory(as).translate(); }

} // namespace txcat::litmus

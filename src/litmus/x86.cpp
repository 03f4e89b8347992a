// The table of x86's instructions, and the rules that give an instruction and its operands their sizes.
#include "litmus/immediates.hpp"
#include "litmus/transactions.hpp"
#include "litmus/x86_instruction.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace txcat::litmus {
namespace {

/// The size of an instruction's last operand.
enum class X86Source {
  SameSize,
  Count,  ///< A byte.
  Smaller ///< Its own, which the instruction extends.
};

struct X86Form {
  void (*meaning)(X86Instruction&);
  std::size_t operands = 2;
  std::size_t optionalOperands = 0;
  int bits = 0; ///< If the mnemonic fixes the size.
  X86Source source = X86Source::SameSize;
  int sourceBits = 0; ///< If the mnemonic fixes that of a smaller source.
  bool lockable = false;
};

const std::map<std::string_view, X86Form>& x86Forms() {
  static const std::map<std::string_view, X86Form> kForms = [] {
    std::map<std::string_view, X86Form> forms;
    const auto define = [&](std::initializer_list<std::string_view> names, const X86Form& form) {
      for (const std::string_view name : names) forms.emplace(name, form);
    };
    using enum X86Source;
    define({"mov", "movabs", "movnti"}, {.meaning = x86::move});
    define({"movzx", "movsx"}, {.meaning = x86::moveExtending, .source = Smaller});
    define({"movzb", "movsb"}, {.meaning = x86::moveExtending, .source = Smaller, .sourceBits = 8});
    define({"movzw", "movsw"}, {.meaning = x86::moveExtending, .source = Smaller, .sourceBits = 16});
    define({"movsl", "movsxd"}, {.meaning = x86::moveExtending, .source = Smaller, .sourceBits = 32});
    define({"cmov"}, {.meaning = x86::moveIf});
    define({"set"}, {.meaning = x86::setIf, .operands = 1});
    define({"lea"}, {.meaning = x86::loadAddress});
    define({"cbw", "cbtw"}, {.meaning = x86::extendAccumulator, .operands = 0, .bits = 16});
    define({"cwde", "cwtl"}, {.meaning = x86::extendAccumulator, .operands = 0, .bits = 32});
    define({"cdqe", "cltq"}, {.meaning = x86::extendAccumulator, .operands = 0, .bits = 64});
    define({"cwd", "cwtd"}, {.meaning = x86::spreadSign, .operands = 0, .bits = 16});
    define({"cdq", "cltd"}, {.meaning = x86::spreadSign, .operands = 0, .bits = 32});
    define({"cqo", "cqto"}, {.meaning = x86::spreadSign, .operands = 0, .bits = 64});
    define({"bswap"}, {.meaning = x86::swapBytes, .operands = 1});
    define({"xchg"}, {.meaning = x86::exchange, .lockable = true});
    define({"xadd"}, {.meaning = x86::exchangeAndAdd, .lockable = true});
    define({"cmpxchg"}, {.meaning = x86::compareAndExchange, .lockable = true});
    define({"add", "adc"}, {.meaning = x86::add, .lockable = true});
    define({"sub", "sbb"}, {.meaning = x86::subtract, .lockable = true});
    define({"cmp"}, {.meaning = x86::subtract});
    define({"inc", "dec"}, {.meaning = x86::countByOne, .operands = 1, .lockable = true});
    define({"neg"}, {.meaning = x86::negate, .operands = 1, .lockable = true});
    define({"not"}, {.meaning = x86::invert, .operands = 1, .lockable = true});
    define({"and", "or", "xor"}, {.meaning = x86::logic, .lockable = true});
    define({"test"}, {.meaning = x86::logic});
    define({"shl", "sal", "shr", "sar", "rol", "ror"},
           {.meaning = x86::shift, .operands = 1, .optionalOperands = 1, .source = Count});
    define({"mul"}, {.meaning = x86::multiply, .operands = 1});
    define({"imul"}, {.meaning = x86::multiply, .operands = 1, .optionalOperands = 2});
    define({"div", "idiv"}, {.meaning = x86::divide, .operands = 1});
    define({"bt"}, {.meaning = x86::testBit});
    define({"bts", "btr", "btc"}, {.meaning = x86::testBit, .lockable = true});
    define({"clc", "stc", "cmc"}, {.meaning = x86::changeCarry, .operands = 0});
    return forms;
  }();
  return kForms;
}

class X86 {
public:
  X86(Assembler& assembler, X86Syntax syntax) : as_(assembler), syntax_(syntax), instruction_{assembler} {}

  void translate() {
    if (as_.mnemonic() == "lock") {
      as_.in.accept(";");
      as_.readMnemonic();
      instruction_.locked = true;
    } else if (translateX86Transaction(as_) || translateControl()) {
      return;
    }
    const X86Form& form = readForm();
    instruction_.operands = readX86Operands(as_, syntax_);
    checkOperands(form);
    settleSizes(form);
    form.meaning(instruction_);
  }

private:
  /// Fences, jumps, and instructions that do nothing.
  bool translateControl() {
    const std::string_view name = as_.mnemonic();
    if (isOneOf(name, {"mfence", "sfence", "lfence"}))
      as_.code.emit(program::Fence{kFence | as_.label(upperCase(name))});
    else if (isOneOf(name, {"nop", "nopw", "nopl", "nopq", "pause", "endbr64", "endbr32"}))
      as_.skipOperands();
    else if (name == "ret" || name == "retq")
      as_.leaveThread();
    else if (name == "jmp")
      as_.branch(1);
    else if (name.starts_with('j') && X86Flags::isCondition(name.substr(1)))
      as_.branch(instruction_.flags.condition(name.substr(1)));
    else
      return false;
    return true;
  }

  /// Looks up a mnemonic that has no size, and notes its parts in the instruction.
  const X86Form* findForm(std::string_view name) {
    for (const std::string_view family : {"set", "cmov"}) {
      if (!name.starts_with(family)) continue;
      instruction_.condition = name.substr(family.size());
      if (!X86Flags::isCondition(instruction_.condition)) return nullptr;
      name = family;
    }
    const auto found = x86Forms().find(name);
    if (found == x86Forms().end()) return nullptr;
    instruction_.name = found->first;
    instruction_.bits = found->second.bits;
    return &found->second;
  }

  const X86Form& readForm() {
    const std::string_view name = as_.mnemonic();
    if (const X86Form* form = findForm(name)) return *form;
    const std::size_t size = std::string_view("bwlq").find(name.back());
    if (const X86Form* form = findForm(name.substr(0, name.size() - 1));
        form != nullptr && form->operands > 0 && size != std::string_view::npos) {
      instruction_.bits = 8 << size;
      return *form;
    }
    if (name.starts_with("clflush") || name == "clwb") as_.unsupported("cache maintenance");
    if (name.starts_with('v') || name.starts_with("movdq") || name.starts_with("movntdq") || name == "movd")
      as_.unsupported("vector instructions");
    if (instruction_.locked) rejectLock();
    as_.unknownInstruction();
  }

  [[noreturn]] void rejectLock() const {
    as_.fail("LOCK needs an instruction that reads and writes memory: ADD, ADC, SUB, SBB, AND, OR, XOR, INC, "
             "DEC, NEG, NOT, BTS, BTR, BTC, XCHG, XADD or CMPXCHG");
  }

  void checkOperands(const X86Form& form) const {
    const std::vector<X86Operand>& operands = instruction_.operands;
    const std::size_t most = form.operands + form.optionalOperands;
    if (operands.size() < form.operands || operands.size() > most)
      as_.fail(fmt::format("'{}' takes {}{} operand{}", as_.mnemonic(),
                           most > form.operands ? fmt::format("{} to ", form.operands) : "", most,
                           most == 1 ? "" : "s"));
    const auto inMemory = std::count_if(operands.begin(), operands.end(), std::mem_fn(&X86Operand::isMemory));
    if (inMemory > 1) as_.fail("only one operand can be in memory");
    if (!operands.empty() && instruction_.target().isConstant())
      instruction_.reject(instruction_.target(), "the destination must be a register or memory");
    if (instruction_.locked &&
        (!form.lockable || inMemory == 0 || (instruction_.name != "xchg" && !operands[0].isMemory())))
      rejectLock();
  }

  /// Gives the instruction and every operand a size. Where nothing shows one it is 32 bits, as in herd7.
  void settleSizes(const X86Form& form) {
    std::vector<X86Operand>& operands = instruction_.operands;
    const bool sourceDiffers = form.source != X86Source::SameSize && operands.size() == 2;
    const std::size_t sameSize = sourceDiffers ? 1 : operands.size();
    int& bits = instruction_.bits;
    for (std::size_t i = 0; i < sameSize && bits == 0; ++i) bits = operands[i].bits;
    if (bits == 0) bits = instruction_.name == "set" ? 8 : 32;
    // herd7's X86 has no byte registers, so its tests set a whole one.
    if (instruction_.name == "set" && syntax_ == X86Syntax::Att) bits = 8;
    if (bits == 64 && syntax_ == X86Syntax::Intel && !isMoveToMemory())
      as_.fail("64-bit operands need an X86_64 test");
    for (std::size_t i = 0; i < sameSize; ++i) {
      if (namesWholeRegister(operands[i])) operands[i].bits = bits;
      giveSize(operands[i], bits);
    }
    if (sourceDiffers) settleSourceSize(form, operands[1]);
  }

  void settleSourceSize(const X86Form& form, X86Operand& source) const {
    if (form.source == X86Source::Count) {
      if (source.isConstant()) giveSize(source, 8);
    } else if (form.sourceBits != 0) {
      giveSize(source, form.sourceBits);
    } else if (source.bits == 0 && source.isMemory()) {
      instruction_.reject(source, syntax_ == X86Syntax::Intel
                                      ? "this operand needs a size, as in BYTE PTR [x]"
                                      : "this operand needs a size, as in movzbl or movswl");
    }
  }

  [[nodiscard]] bool isMoveToMemory() const {
    return instruction_.name == "mov" && instruction_.target().isMemory();
  }

  /// herd7 lets a register's full name stand for the part that a store or a 32-bit load uses.
  [[nodiscard]] bool namesWholeRegister(const X86Operand& operand) const {
    const bool clearsTheRest =
        instruction_.name == "mov" && instruction_.source().isMemory() && instruction_.bits == 32;
    return operand.isRegister() && operand.bits > instruction_.bits && (isMoveToMemory() || clearsTheRest);
  }

  void giveSize(X86Operand& operand, int bits) const {
    if (operand.bits != 0 && operand.bits != bits)
      instruction_.reject(
          operand, fmt::format("this operand has {} bits, but the instruction needs {}", operand.bits, bits));
    if (operand.isConstant()) requireFit(as_.in, operand.offset, operand.value.number(), bits);
    operand.bits = bits;
  }

  Assembler& as_;
  X86Syntax syntax_;
  X86Instruction instruction_;
};

} // namespace

const Dialect kX86{"X86", Architecture::X86, findX86Register,
                   [](Assembler& as) { X86(as, X86Syntax::Intel).translate(); }};
const Dialect kX86Wide{"X86_64", Architecture::X86, findX86WideRegister,
                       [](Assembler& as) { X86(as, X86Syntax::Att).translate(); }};

} // namespace txcat::litmus

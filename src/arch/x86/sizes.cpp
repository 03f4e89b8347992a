// The rules that give an x86 instruction and its operands their sizes.
#include "arch/common/immediates.hpp"
#include "arch/x86/operation.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace txcat::arch::x86 {
namespace {

[[noreturn]] void rejectLock(const Assembler& as) {
  as.fail("LOCK needs an instruction that reads and writes memory: ADD, ADC, SUB, SBB, AND, OR, XOR, INC, "
          "DEC, NEG, NOT, BTS, BTR, BTC, XCHG, XADD or CMPXCHG");
}

class SizedReader {
public:
  explicit SizedReader(Assembler& as)
      : as_(as), syntax_(as.dialect().name == kIntelDialect ? X86Syntax::Intel : X86Syntax::Att),
        instruction_{
            .as = as, .name = as.stem(), .condition = as.suffix("condition"), .locked = as.hasPrefix()} {}

  void translate(const Form& form) {
    const std::string_view size = as_.suffix("size");
    instruction_.bits = size.empty() ? form.bits : 8 << std::string_view("bwlq").find(size);
    instruction_.operands = readX86Operands(as_, syntax_);
    checkOperands(form);
    settleSizes(form);
    form.run(instruction_);
  }

private:
  void checkOperands(const Form& form) const {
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
    if (instruction_.locked && (inMemory == 0 || (instruction_.name != "xchg" && !operands[0].isMemory())))
      rejectLock(as_);
  }

  /// Gives the instruction and every operand a size. Where nothing shows one it is 32 bits, as in herd7.
  void settleSizes(const Form& form) {
    std::vector<X86Operand>& operands = instruction_.operands;
    const bool sourceDiffers = form.source != SourceSize::Same && operands.size() == 2;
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

  void settleSourceSize(const Form& form, X86Operand& source) const {
    if (form.source == SourceSize::Count) {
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
  Operation instruction_;
};

} // namespace

Meaning sized(const Form& form) {
  return [form](Assembler& as) { SizedReader(as).translate(form); };
}

void lockPrefix(Assembler& as) {
  as.in.accept(";");
  as.readMnemonic();
  if (as.row() == nullptr || (!as.row()->takesPrefix && as.row()->unsupported.empty())) rejectLock(as);
  as.translate();
}

} // namespace txcat::arch::x86

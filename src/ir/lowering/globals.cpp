#include "ir/lowering/globals.hpp"

#include "support/error.hpp"
#include "support/text.hpp"

#include <array>
#include <bit>
#include <fmt/core.h>

namespace txcat::ir {
namespace {

constexpr Word kFirstFunction = 0x10'0000, kFunctionBytes = 16;
constexpr Word kMaxImageBytes = Word{256} << 20;

bool isAddressUsed(Value function) {
  for (Value user : usersOf(function)) {
    if (kindOf(user) != LLVMInstructionValueKind && withoutCasts(user) != user) {
      if (isAddressUsed(user)) return true;
      continue;
    }
    if (!isCall(user)) return true;
    for (unsigned index = 0; index < LLVM(GetNumArgOperands)(user); ++index)
      if (operandOf(user, index) == function) return true;
  }
  return false;
}

/// The variables of the C and C++ libraries for which zeros will do: streams, type information, and a flag.
bool isInertLibraryVariable(std::string_view name) {
  constexpr std::array<std::string_view, 7> kNames{
      "stdout", "stderr", "_ZSt4cout", "_ZSt4cerr", "_ZSt4clog", "__dso_handle", "__libc_single_threaded"};
  return contains(kNames, name) || name.starts_with("_ZTV") || name.starts_with("_ZTI");
}

void writeWord(Word value, std::span<std::uint8_t> bytes) {
  for (std::size_t byte = 0; byte < std::min(bytes.size(), sizeof(Word)); ++byte)
    bytes[byte] = static_cast<std::uint8_t>(value >> (8 * byte));
}

} // namespace

std::optional<Word> literalValue(Value constant) {
  switch (kindOf(constant)) {
  case LLVMConstantIntValueKind:
    if (LLVM(GetIntTypeWidth)(typeOf(constant)) > 64) return std::nullopt;
    return static_cast<Word>(LLVM(ConstIntGetZExtValue)(constant));
  case LLVMConstantFPValueKind: {
    LLVMBool inexact = 0;
    const double number = LLVM(ConstRealGetDouble)(constant, &inexact);
    if (kindOf(typeOf(constant)) == LLVMDoubleTypeKind) return std::bit_cast<Word>(number);
    if (kindOf(typeOf(constant)) != LLVMFloatTypeKind) return std::nullopt;
    return std::bit_cast<std::uint32_t>(static_cast<float>(number));
  }
  case LLVMConstantPointerNullValueKind:
  case LLVMUndefValueValueKind:
  case LLVMPoisonValueValueKind: return 0;
  default: return std::nullopt;
  }
}

Globals::Globals(LLVMModuleRef source, Types& types, DebugInfo& debugInfo, program::Module& module)
    : types_(types), module_(module) {
  for (Value function : functionsOf(source)) {
    addresses_.emplace(function, kFirstFunction + kFunctionBytes * std::ssize(addresses_));
    if (isAddressUsed(function)) pointedTo_.push_back(function);
  }
  std::vector<Value> defined;
  for (Value global = LLVM(GetFirstGlobal)(source); global != nullptr; global = LLVM(GetNextGlobal)(global)) {
    const bool isDefined = LLVM(IsDeclaration)(global) == 0;
    if (LLVM(IsThreadLocal)(global) != 0 || nameOf(global).starts_with("llvm.")) continue;
    if (!isDefined && !isInertLibraryVariable(nameOf(global))) continue;
    program::Variable variable = debugInfo.describeGlobal(global);
    variable.bytes = types.sizeOf(LLVM(GlobalGetValueType)(global));
    variable.readOnly = !isDefined || LLVM(IsGlobalConstant)(global) != 0;
    addresses_[global] = place(variable, LLVM(GetAlignment)(global));
    if (isDefined) defined.push_back(global);
  }
  arguments_ = place({.name = "argv", .bytes = 3 * sizeof(Word)}, 0);
  const auto memoryAt = [&](Word address) {
    return std::span(module.image).subspan(static_cast<std::size_t>(address - program::kFirstGlobal));
  };
  writeWord(arguments_ + 2 * Word{sizeof(Word)}, memoryAt(arguments_));
  for (Value global : defined)
    if (!write(LLVM(GetInitializer)(global), memoryAt(addresses_[global])))
      throw InputError(debugInfo.positionOfGlobal(global),
                       fmt::format("not supported: the initial value of '{}'", demangled(nameOf(global))));
}

Word Globals::place(program::Variable variable, Word alignment) {
  // An index that is out of bounds by less than the gap reaches no other variable.
  const Word gap = std::clamp<Word>(variable.bytes, 256, 4096);
  alignment = std::max<Word>(alignment, 16);
  const Word start = (std::ssize(module_.image) + gap + alignment - 1) / alignment * alignment;
  if (variable.bytes > kMaxImageBytes - start - gap)
    throw InputError(fmt::format("with '{}' the global variables take more than {} MB; make them smaller",
                                 variable.name, kMaxImageBytes >> 20));
  module_.image.resize(static_cast<std::size_t>(start + variable.bytes + gap));
  variable.address = program::kFirstGlobal + start;
  module_.globals.push_back(std::move(variable));
  return module_.globals.back().address;
}

std::optional<Word> Globals::addressOf(Value global) const {
  const auto found = addresses_.find(global);
  return found == addresses_.end() ? std::nullopt : std::optional(found->second);
}

bool Globals::write(Value constant, std::span<std::uint8_t> bytes) const {
  if (LLVM(IsNull)(constant) != 0 || LLVM(IsUndef)(constant) != 0) return true;
  Type type = typeOf(constant);
  if (!isAggregate(type)) {
    const std::optional<Word> value = evaluate(constant);
    if (value) writeWord(*value, bytes.first(static_cast<std::size_t>(types_.sizeOf(type))));
    return value.has_value();
  }
  if (kindOf(constant) == LLVMConstantExprValueKind) return false;
  const bool isPacked = kindOf(constant) == LLVMConstantDataArrayValueKind;
  for (unsigned index = 0; index < partCount(type); ++index)
    if (!write(isPacked ? LLVM(GetElementAsConstant)(constant, index) : operandOf(constant, index),
               bytes.subspan(static_cast<std::size_t>(types_.partOf(type, index).second))))
      return false;
  return true;
}

std::optional<Word> Globals::evaluate(Value constant) const {
  constant = withoutCasts(constant);
  const LLVMOpcode opcode = opcodeOf(constant);
  if (kindOf(constant) != LLVMConstantExprValueKind)
    return addresses_.contains(constant) ? addressOf(constant) : literalValue(constant);
  std::optional<Word> value = evaluate(operandOf(constant, 0));
  if (!value || opcode == LLVMPtrToInt || opcode == LLVMIntToPtr) return value;
  if (opcode != LLVMGetElementPtr) return std::nullopt;
  Type type = pointeeOf(operandOf(constant, 0));
  for (unsigned i = 1; i < operandCount(constant); ++i) {
    if (kindOf(operandOf(constant, i)) != LLVMConstantIntValueKind) return std::nullopt;
    const Word index = LLVM(ConstIntGetSExtValue)(operandOf(constant, i));
    if (i > 1 && kindOf(type) == LLVMStructTypeKind) {
      const auto [member, offset] = types_.partOf(type, static_cast<unsigned>(index));
      type = member;
      *value += offset;
    } else {
      if (i > 1) type = LLVM(GetElementType)(type);
      *value += index * types_.sizeOf(type);
    }
  }
  return value;
}

} // namespace txcat::ir

// Calls, and the control flow within a function.
#include "ir/lowering/lowering.hpp"

#include "ir/llvm/clang.hpp"
#include "support/text.hpp"

#include <array>
#include <fmt/core.h>

namespace txcat::ir {
namespace {

constexpr std::size_t kMaxOperations = 1'000'000;
constexpr std::size_t kMaxCallDepth = 400;

bool isInRuntime(Value function) {
  const char* section = LLVM(GetSection)(function);
  return section != nullptr && section == kRuntimeSection;
}

bool isPassedByValue(Value function, unsigned parameter) {
  static const unsigned kByValue = LLVM(GetEnumAttributeKindForName)("byval", 5);
  return LLVM(GetEnumAttributeAtIndex)(function, parameter + 1, kByValue) != nullptr;
}

/// The `alloca` that a parameter is first stored in, if that is otherwise only loaded, and later.
Value onlyCopyOf(Value parameter, LLVMBasicBlockRef entry) {
  Value store = onlyUserOf(parameter);
  if (store == nullptr || opcodeOf(store) != LLVMStore || LLVM(GetInstructionParent)(store) != entry)
    return nullptr;
  Value copy = operandOf(store, 1);
  if (opcodeOf(copy) != LLVMAlloca) return nullptr;
  for (Value user : usersOf(copy))
    if (user != store &&
        (opcodeOf(user) != LLVMLoad || LLVM(GetOrdering)(user) != LLVMAtomicOrderingNotAtomic))
      return nullptr;
  for (Value before = LLVM(GetFirstInstruction)(entry); before != store;
       before = LLVM(GetNextInstruction)(before))
    if (opcodeOf(before) == LLVMLoad && operandOf(before, 0) == copy) return nullptr;
  return copy;
}

/// A barrier for the compiler alone, or a hint that the thread is waiting.
bool isEmptyAssembly(Value assembly) {
  constexpr std::array<std::string_view, 6> kHints{"", "pause", "yield", "nop", "repnop", "rep;nop"};
  const std::string text = textOf(assembly);
  const std::size_t start = text.find('"', text.find(" asm ")) + 1;
  std::string instructions = text.substr(start, text.find('"', start) - start);
  for (const std::string_view space : {"\\0A", "\\09", " "})
    for (std::size_t at = 0; (at = instructions.find(space)) != std::string::npos;)
      instructions.erase(at, space.size());
  // An output in memory would be a write.
  return contains(kHints, instructions) && text.find('=', start) == std::string::npos;
}

} // namespace

Slots Lowering::call(Value function, const Call& call) {
  const std::string_view name = nameOf(function);
  Slots results;
  if (LLVM(IsDeclaration)(function) == 0) {
    results = inlineCall(function, call);
  } else if (name.starts_with("llvm.")) {
    results = lowerIntrinsic(name.substr(5), call);
  } else if (const BuiltIn builtIn = findBuiltIn(name)) {
    constexpr std::size_t kMostArguments = 4;
    Call padded = call;
    padded.arguments.resize(std::max(call.arguments.size(), kMostArguments), out_.constant(0));
    results = {builtIn(*this, padded)};
  } else {
    out_.refuse(fmt::format("a call of '{}', which none of the files defines", demangled(name)));
  }
  results.resize(call.results, out_.constant(0));
  return results;
}

Slots Lowering::inlineCall(Value function, const Call& call) {
  const auto depth = std::count_if(frames_.begin(), frames_.end(),
                                   [&](const Frame& outer) { return outer.function == function; });
  recursed_ |= depth > 0;
  if (depth > recursionDepth_) {
    out_.cut(fmt::format("'{}' calls itself more than {}", demangled(nameOf(function)),
                         counted(static_cast<std::uint64_t>(recursionDepth_), "time")));
    return {};
  }
  if (out_.size() > kMaxOperations || frames_.size() > kMaxCallDepth)
    throw CodeTooLarge{translation_.module.sites[out_.site].position, recursed_};
  DeadlineScope::check();

  const std::uint32_t caller = out_.site;
  DebugInfo& debugInfo = translation_.debugInfo;
  out_.site = isInRuntime(function) ? debugInfo.siteInLibrary(function, caller)
                                    : debugInfo.siteOfFunction(function, caller);
  frames_.push_back({.function = function, .caller = caller, .returnBlock = out_.newBlock()});
  const std::uint32_t start = out_.site;
  bindParameters(call.arguments);
  // The entry block has no predecessor, so it goes on in the caller's block.
  for (frame().pending.push_back(LLVM(GetEntryBasicBlock)(function)); !frame().pending.empty();) {
    LLVMBasicBlockRef block = frame().pending.front();
    frame().pending.pop_front();
    if (const auto found = frame().blocks.find(block); found != frame().blocks.end())
      out_.resume(found->second);
    out_.site = start;
    lowerBlock(block);
  }
  Slots results = joinReturns(call.results);
  // The process ends with main, so its variables outlive every other thread.
  if (!isMain_ || function != translation_.entries[0] || frames_.size() > 1) freeStack(frame());
  frames_.pop_back();
  out_.site = caller;
  return results;
}

void Lowering::bindParameters(const Slots& arguments) {
  Value function = frame().function;
  std::size_t next = 0;
  for (unsigned index = 0; index < LLVM(CountParams)(function); ++index) {
    Value parameter = LLVM(GetParam)(function, index);
    const std::vector<Scalar>* scalars = types_.scalarsOf(typeOf(parameter));
    if (scalars == nullptr) continue;
    Slots& slots = frame().values[parameter];
    // C lets a call through an old-style declaration pass other arguments than the function takes.
    for (const Scalar scalar : *scalars)
      slots.push_back(next < arguments.size() ? out_.truncate(arguments[next++], scalar.bits)
                                              : out_.constant(0));
    if (isPassedByValue(function, index)) {
      const Slot bytes = out_.constant(types_.sizeOf(pointeeOf(parameter)));
      const Slot copy = allocateLocal(parameter, bytes, 16);
      frame().stack.push_back(copy);
      copyElements(pointeeOf(parameter), copy, slots[0], kNoSlot, bytes);
      slots[0] = copy;
    } else if (Value copy = onlyCopyOf(parameter, LLVM(GetEntryBasicBlock)(function))) {
      frame().argumentCopies[copy] = parameter;
    }
  }
}

Slots Lowering::joinReturns(std::size_t count) {
  Slots results;
  for (auto& [block, slots] : frame().returns) {
    slots.resize(count, out_.constant(0));
    out_.resume(block);
    if (frame().returns.size() == 1) return slots;
    for (std::size_t i = 0; i < count; ++i) {
      if (results.size() == i) results.push_back(code_.newRegister());
      out_.move(results[i], slots[i]);
    }
    out_.jump(frame().returnBlock);
  }
  out_.resume(frame().returnBlock);
  return results;
}

void Lowering::freeStack(const Frame& ending) {
  for (auto address = ending.stack.rbegin(); address != ending.stack.rend(); ++address)
    out_.emit({.code = Opcode::Free, .onStack = true, .a = *address});
}

void Lowering::lowerBlock(LLVMBasicBlockRef block) {
  for (Value instruction : instructionsOf(block)) {
    if (!out_.isReached()) return;
    if (opcodeOf(instruction) == LLVMPHI || LLVM(IsADbgInfoIntrinsic)(instruction) != nullptr) continue;
    out_.site = translation_.debugInfo.siteOf(instruction, frame().caller).value_or(out_.site);
    if (!checkTypes(instruction)) return;
    if (isCall(instruction) || LLVM(IsATerminatorInst)(instruction) == nullptr) {
      Slots slots = isCall(instruction) ? lowerCall(instruction) : lowerValue(instruction);
      frame().values[instruction] = std::move(slots);
    }
    if (out_.isReached() && LLVM(IsATerminatorInst)(instruction) != nullptr) lowerTerminator(instruction);
  }
}

void Lowering::lowerTerminator(Value instruction) {
  const auto successor = [&](unsigned index) { return LLVM(GetSuccessor)(instruction, index); };
  const auto goIf = [&](Slot condition, unsigned index) {
    out_.ifElse(condition, [&] { goTo(instruction, successor(index)); });
  };
  switch (opcodeOf(instruction)) {
  case LLVMRet: {
    Slots results = operandCount(instruction) > 0 ? slotsOf(operandOf(instruction, 0)) : Slots{};
    frame().returns.emplace_back(out_.newBlock(), std::move(results));
    return out_.jump(frame().returns.back().first);
  }
  case LLVMBr:
    if (LLVM(IsConditional)(instruction) == 0) return goTo(instruction, successor(0));
    goIf(slotOf(LLVM(GetCondition)(instruction)), 0);
    return goTo(instruction, successor(1));
  case LLVMSwitch:
    for (unsigned index = 1; index < LLVM(GetNumSuccessors)(instruction); ++index)
      goIf(out_.equal(slotOf(operandOf(instruction, 0)), slotOf(operandOf(instruction, 2 * index))), index);
    return goTo(instruction, successor(0));
  // Nothing throws, because a `throw` is refused.
  case LLVMInvoke: return goTo(instruction, LLVM(GetNormalDest)(instruction));
  case LLVMUnreachable:
    return out_.fail(program::Defect::UndefinedBehaviour,
                     "the program reaches code that must be unreachable");
  default: return out_.refuse("a computed goto, or a jump out of assembly code");
  }
}

BlockId Lowering::blockFor(LLVMBasicBlockRef block) {
  const auto [entry, isNew] = frame().blocks.try_emplace(block);
  if (isNew) {
    entry->second = out_.newBlock();
    frame().pending.push_back(block);
  }
  return entry->second;
}

// A block is lowered after one that leads to it, and so after all that dominate it and define its operands.
void Lowering::goTo(Value from, LLVMBasicBlockRef target) {
  if (!out_.isReached()) return;
  std::vector<std::pair<Slot, Slot>> moves;
  for (Value phi = LLVM(GetFirstInstruction)(target); opcodeOf(phi) == LLVMPHI;
       phi = LLVM(GetNextInstruction)(phi)) {
    if (!checkTypes(phi)) return;
    unsigned edge = 0;
    while (LLVM(GetIncomingBlock)(phi, edge) != LLVM(GetInstructionParent)(from)) ++edge;
    const Slots incoming = slotsOf(LLVM(GetIncomingValue)(phi, edge));
    Slots& registers = frame().values[phi];
    for (std::size_t i = 0; i < incoming.size(); ++i) {
      if (registers.size() == i) registers.push_back(code_.newRegister());
      moves.emplace_back(registers[i], out_.copyOf(incoming[i]));
    }
  }
  for (const auto& [result, value] : moves) out_.move(result, value);
  if (out_.isReached()) out_.jump(blockFor(target));
}

Slots Lowering::lowerCall(Value instruction) {
  Call made{.instruction = instruction, .results = types_.scalarsOf(typeOf(instruction))->size()};
  Value callee = LLVM(GetCalledValue)(instruction);
  if (kindOf(callee) == LLVMInlineAsmValueKind) {
    if (made.results > 0 || !isEmptyAssembly(callee)) out_.refuse("assembly code; write it with C's atomics");
    return {};
  }
  for (unsigned index = 0; index < LLVM(GetNumArgOperands)(instruction); ++index)
    for (const Slot slot : slotsOf(operandOf(instruction, index))) made.arguments.push_back(slot);
  if (kindOf(withoutCasts(callee)) == LLVMFunctionValueKind) return call(withoutCasts(callee), made);

  Slots results(made.results);
  for (Slot& result : results) result = code_.newRegister();
  forEachTarget(slotOf(callee), targetsOf(callee), [&](Value function) {
    const Slots returned = call(function, made);
    for (std::size_t i = 0; i < results.size(); ++i) out_.move(results[i], returned[i]);
  });
  return results;
}

Lowering::FunctionFilter Lowering::targetsOf(Value pointer) {
  const bool isTyped = pointer != nullptr && kindOf(typeOf(pointer)) == LLVMPointerTypeKind &&
                       kindOf(pointeeOf(pointer)) == LLVMFunctionTypeKind;
  return [=](Value function) { return isTyped && mayCall(pointeeOf(pointer), pointeeOf(function)); };
}

void Lowering::forEachTarget(Slot address, const FunctionFilter& mayBe,
                             const std::function<void(Value)>& use) {
  const BlockId after = out_.newBlock();
  for (Value function : translation_.globals.pointedTo()) {
    if (!Code::isConstant(address) && !mayBe(function)) continue;
    out_.ifElse(out_.equal(address, out_.constant(*translation_.globals.addressOf(function))), [&] {
      use(function);
      out_.jump(after);
    });
  }
  out_.require(address, "this calls a null pointer");
  out_.refuse("a call through a pointer that holds no function of the pointer's type");
  out_.resume(after);
}

} // namespace txcat::ir

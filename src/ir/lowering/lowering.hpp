// Turns the LLVM IR that one thread runs into a Code. Every call is inlined as it is met, and constants are
// folded on the way, so a branch on a constant argument, such as a memory order, is never lowered whole.
#pragma once

#include "c/atomics.hpp"
#include "execution/architecture.hpp"
#include "ir/code/builder.hpp"
#include "ir/lowering/globals.hpp"
#include "ir/read_program.hpp"

#include <deque>

namespace txcat::ir {

/// What the routines of one program share while they are lowered.
struct Translation {
  Translation(LLVMModuleRef linked, CompiledProgram& into)
      : source(linked), module(into.module), leftOut(into.leftOut), types(linked), debugInfo(linked, module),
        globals(linked, types, debugInfo, module) {}

  LLVMModuleRef source;
  program::Module& module;
  std::set<std::string>& leftOut;
  Types types;
  DebugInfo debugInfo;
  Globals globals;
  /// The function of each routine. The list grows as threads are spawned.
  std::vector<Value> entries;
  /// By `alloca`, call or thread-local variable: its place among the module's `allocated`.
  std::unordered_map<Value, std::uint32_t> variables;
  /// By fence: its order, if it orders anything between threads. LLVM is slow to tell.
  std::unordered_map<Value, std::optional<c::MemoryOrder>> fences;
  bool hasWorkAtExit = false; ///< Known once main has been lowered.
};

/// The inlined code of a routine has passed its limit.
struct CodeTooLarge {
  Position position;
  bool recursed = false;
};

/// Whether a call of a function of this name needs no definition.
[[nodiscard]] bool isBuiltIn(std::string_view name);

[[nodiscard]] inline Labels plainLabels() { return c::accessLabels(c::Atomicity::None); }

/// The scalars of one value of LLVM's.
using Slots = std::vector<Slot>;

class Lowering {
public:
  Lowering(Translation& translation, Code& code, int recursionDepth)
      : translation_(translation), types_(translation.types), code_(code), out_(code, translation.module),
        recursionDepth_(recursionDepth) {}

  void lowerRoutine(std::size_t index);

  /// A call, with its arguments evaluated. `instruction` is null if the program does not make the call
  /// itself.
  struct Call {
    Value instruction = nullptr;
    Slots arguments;
    std::size_t results = 0; ///< How many scalars the caller expects.
  };
  using BuiltIn = Slot (*)(Lowering&, const Call&);
  /// Null if there is none.
  [[nodiscard]] static BuiltIn findBuiltIn(std::string_view name);

private:
  /// One inlined call.
  struct Frame {
    Value function = nullptr;
    std::uint32_t caller = 0; ///< The site of the call.
    std::unordered_map<Value, Slots> values;
    /// Each `alloca` that only ever holds an argument, with the value that its loads give.
    std::unordered_map<Value, Value> argumentCopies;
    std::unordered_map<LLVMBasicBlockRef, BlockId> blocks;
    std::deque<LLVMBasicBlockRef> pending;
    Slots stack; ///< The addresses of its local variables.
    BlockId returnBlock = kNoBlock;
    std::vector<std::pair<BlockId, Slots>> returns;
  };

  /// The functions to call when a thread or the program ends, the last to be registered first.
  struct ExitHandlers {
    struct Handler {
      Value function;
      Slot place, argument; ///< The place counts from 1, and is 0 while the handler is not registered.
      std::uint32_t site;
    };
    std::vector<Handler> handlers;
    Slot count = kNoSlot;
  };

  [[nodiscard]] Frame& frame() { return frames_.back(); }

  // functions.cpp
  Slots call(Value function, const Call& call);
  Slots inlineCall(Value function, const Call& call);
  void bindParameters(const Slots& arguments);
  Slots joinReturns(std::size_t count);
  void lowerBlock(LLVMBasicBlockRef block);
  void lowerTerminator(Value instruction);
  [[nodiscard]] BlockId blockFor(LLVMBasicBlockRef block);
  void goTo(Value from, LLVMBasicBlockRef target);
  Slots lowerCall(Value instruction);
  using FunctionFilter = std::function<bool(Value)>;
  /// The functions that this pointer may hold, by its type. None if it is null.
  [[nodiscard]] static FunctionFilter targetsOf(Value pointer);
  /// Calls `use` on each function that the address may be, under the condition that it is. Others are
  /// refused.
  void forEachTarget(Slot address, const FunctionFilter& mayBe, const std::function<void(Value)>& use);
  void freeStack(const Frame& ending);

  // threads.cpp
  void callListed(const char* name);
  Slot spawn(const Call& call, unsigned functionArgument);
  void exitThread(Slot value);
  Slot registerExitHandler(const Call& call, bool ofThread);
  void runExitHandlers(ExitHandlers& registered);
  Slot threadLocalAddress(Value global);
  Slot joinInto(const Call& call, int bits);
  Slot beginTransaction(Slot order, bool atomic);
  Slot commitTransaction();

  // values.cpp
  Slots slotsOf(Value value);
  Slot slotOf(Value value);
  [[nodiscard]] int bitsOf(Value value);
  /// Refuses the instruction if it has a value of a type that is not supported.
  [[nodiscard]] bool checkTypes(Value instruction);
  Slots lowerValue(Value value);
  Slot lowerDivision(Value value);
  Slot lowerComparison(Value value);
  Slot lowerAddress(Value value);
  Slots lowerPartAccess(Value value);

  // memory.cpp
  std::uint32_t variableFor(Value origin, const std::function<program::Variable()>& describe);
  Slot allocateLocal(Value allocation, Slot bytes, Word alignment);
  Slots lowerAlloca(Value instruction);
  Slot allocateBlock(const Call& call, Slot bytes, Slot alignment, bool zeroed = false);
  Slot load(Slot address, Scalar scalar, Labels labels, bool onlyCopies);
  void store(Slot address, Scalar scalar, Slot value, Labels labels);
  [[nodiscard]] bool readsTemporary(Value load);
  Slots lowerLoad(Value instruction);
  void lowerStore(Value instruction);
  Slot lowerUpdate(Value instruction);
  Slots lowerCompareExchange(Value instruction);
  void lowerFence(Value instruction);

  // copies.cpp
  /// How to split a scalar that carries several members of a struct into or out of a call. Empty if it is
  /// none.
  [[nodiscard]] std::vector<Scalar> membersCarried(Value pointer, Scalar scalar);
  [[nodiscard]] Type elementTypeOf(const Call& call, unsigned pointers);
  /// With no `source`, every byte becomes `fill`.
  void copyElements(Type element, Slot target, Slot source, Slot fill, Slot bytes);
  void copyPieces(const std::vector<Scalar>& pieces, Slot target, Slot source, Slot fill);

  // built_ins.cpp
  using AddBuiltIn = std::function<void(std::string_view names, BuiltIn)>;
  static void addMemoryBuiltIns(const AddBuiltIn& add);
  static void addThreadBuiltIns(const AddBuiltIn& add);
  static void addVerifierBuiltIns(const AddBuiltIn& add);
  Slot failWith(program::Defect defect, const std::string& message);
  [[nodiscard]] std::string stringAt(Slot address) const;
  Slot choose(Word count);
  Slot chooseSample(int bits);

  // intrinsics.cpp
  Slots lowerIntrinsic(std::string_view name, const Call& call);
  std::optional<Slot> lowerBitIntrinsic(std::string_view family, const Slots& operands, int bits);
  Slots lowerOverflow(std::string_view operation, Slot a, Slot b, int bits);
  Slot countOnes(Slot value, int bits);

  Translation& translation_;
  Types& types_;
  Code& code_;
  Builder out_;
  int recursionDepth_;
  bool recursed_ = false, isMain_ = false;
  std::deque<Frame> frames_;
  BlockId exitBlock_ = kNoBlock;
  Slot exitValue_ = kNoSlot, transactionDepth_ = kNoSlot;
  ExitHandlers atThreadExit_, atProgramExit_;
  std::vector<std::pair<Value, Slot>> threadLocals_;
};

} // namespace txcat::ir

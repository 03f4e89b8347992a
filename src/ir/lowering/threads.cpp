// How a thread starts and ends, and what it keeps for itself meanwhile.
#include "ir/lowering/lowering.hpp"

#include "c/labels.hpp"

#include <fmt/core.h>

namespace txcat::ir {

void Lowering::lowerRoutine(std::size_t index) {
  Value entry = translation_.entries[index];
  isMain_ = index == 0;
  exitBlock_ = out_.newBlock();
  exitValue_ = code_.newRegister();
  transactionDepth_ = out_.newFlag();
  atThreadExit_.count = out_.newFlag();
  atProgramExit_.count = out_.newFlag();
  const BlockId body = out_.newBlock();
  out_.jump(body);
  out_.resume(body);

  Call start{.arguments = {0}, .results = 1};
  if (isMain_) {
    callListed("llvm.global_ctors");
    start.arguments = {out_.constant(1), out_.constant(translation_.globals.arguments())};
  }
  out_.move(exitValue_, call(entry, start)[0]);
  out_.jump(exitBlock_);

  out_.resume(exitBlock_);
  out_.site = translation_.debugInfo.siteOfFunction(entry, 0);
  const std::uint32_t end = out_.site;
  out_.require(out_.isZero(transactionDepth_), "the thread ends inside a transaction");
  exitBlock_ = kNoBlock;
  while (!atThreadExit_.handlers.empty() || !atProgramExit_.handlers.empty())
    runExitHandlers(atThreadExit_.handlers.empty() ? atProgramExit_ : atThreadExit_);
  out_.site = end;
  if (isMain_) {
    callListed("llvm.global_dtors");
  } else {
    for (const auto& [global, address] : threadLocals_)
      out_.emit({.code = Opcode::Free, .onStack = true, .a = address});
  }
  out_.end({.code = Opcode::Exit, .a = exitValue_});
}

void Lowering::callListed(const char* name) {
  Value list = LLVM(GetNamedGlobal)(translation_.source, name);
  if (list == nullptr || LLVM(IsDeclaration)(list) != 0) return;
  std::multimap<Word, Value> byPriority;
  for (unsigned index = 0; index < operandCount(LLVM(GetInitializer)(list)); ++index) {
    Value entry = operandOf(LLVM(GetInitializer)(list), index);
    if (operandCount(entry) < 2 || kindOf(withoutCasts(operandOf(entry, 1))) != LLVMFunctionValueKind)
      continue;
    const Word priority = literalValue(operandOf(entry, 0)).value_or(0);
    byPriority.emplace(exitBlock_ == kNoBlock ? -priority : priority, withoutCasts(operandOf(entry, 1)));
  }
  for (const auto& [priority, function] : byPriority) call(function, {});
}

/// The function's argument follows it.
Slot Lowering::spawn(const Call& call, unsigned functionArgument) {
  const Slot thread = code_.newRegister();
  const bool isWritten =
      call.instruction != nullptr && functionArgument < LLVM(GetNumArgOperands)(call.instruction);
  forEachTarget(
      call.arguments[functionArgument],
      targetsOf(isWritten ? operandOf(call.instruction, functionArgument) : nullptr), [&](Value function) {
        std::vector<Value>& entries = translation_.entries;
        const auto index = std::find(entries.begin() + 1, entries.end(), function) - entries.begin();
        if (index == std::ssize(entries)) entries.push_back(function);
        out_.move(thread, out_.emitValue({.code = Opcode::Spawn,
                                          .a = call.arguments[functionArgument + 1],
                                          .index = static_cast<std::uint32_t>(index)}));
      });
  return thread;
}

/// The call's second argument is null, or points to where the thread's result goes.
Slot Lowering::joinInto(const Call& call, int bits) {
  const Slot result = out_.emitValue({.code = Opcode::Join, .a = call.arguments[0]});
  out_.ifElse(call.arguments[1], [&] {
    store(call.arguments[1], {0, bits}, out_.truncate(result, bits), plainLabels());
  });
  return out_.constant(0);
}

void Lowering::exitThread(Slot value) {
  if (exitBlock_ == kNoBlock) return out_.refuse("ending a thread while it is already ending");
  out_.move(exitValue_, value);
  out_.jump(exitBlock_);
}

// A handler may register more, so the list grows while it is lowered.
void Lowering::runExitHandlers(ExitHandlers& registered) {
  out_.whileLoop([&] { return registered.count; },
                 [&] {
                   const Slot last = out_.copyOf(registered.count);
                   out_.move(registered.count, out_.add(last, -1));
                   const BlockId after = out_.newBlock();
                   for (std::size_t lowered = 0; lowered < registered.handlers.size();) {
                     const ExitHandlers::Handler handler = registered.handlers[lowered++];
                     out_.site = handler.site;
                     out_.ifElse(out_.equal(handler.place, last), [&] {
                       out_.move(handler.place, out_.constant(0));
                       call(handler.function, {.arguments = {handler.argument}});
                       out_.jump(after);
                     });
                   }
                   out_.jump(after);
                   out_.resume(after);
                 });
  registered.handlers.clear();
}

Slot Lowering::registerExitHandler(const Call& call, bool ofThread) {
  if (!ofThread && !isMain_) {
    translation_.leftOut.insert("the functions that a thread other than main registers to run at exit");
    return out_.constant(0);
  }
  forEachTarget(call.arguments[0], targetsOf(nullptr), [&](Value function) {
    ExitHandlers& registered = ofThread ? atThreadExit_ : atProgramExit_;
    const ExitHandlers::Handler handler{function, out_.newFlag(), out_.newFlag(), out_.site};
    out_.ifElse(handler.place, [&] { out_.refuse("registering one function twice to run at exit"); });
    out_.move(registered.count, out_.add(registered.count, 1));
    out_.move(handler.place, registered.count);
    out_.move(handler.argument, call.arguments[1]);
    registered.handlers.push_back(handler);
    translation_.hasWorkAtExit = translation_.hasWorkAtExit || !ofThread;
  });
  return out_.constant(0);
}

Slot Lowering::threadLocalAddress(Value global) {
  for (const auto& [known, address] : threadLocals_)
    if (known == global) return address;
  constexpr Word kMaxBytes = 1 << 20;
  Type type = LLVM(GlobalGetValueType)(global);
  const Word bytes = types_.sizeOf(type);
  std::vector<std::uint8_t> initial(static_cast<std::size_t>(std::min(bytes, kMaxBytes)));
  if (bytes > kMaxBytes || LLVM(IsDeclaration)(global) != 0 ||
      !translation_.globals.write(LLVM(GetInitializer)(global), initial)) {
    out_.refuse(fmt::format("the thread-local variable '{}', which is too large or has no known first value",
                            demangled(nameOf(global))));
    return out_.constant(0);
  }
  const Slot address = code_.newRegister();
  out_.emitAtStart(
      {.code = Opcode::Allocate,
       .zeroed = true,
       .onStack = true,
       .result = address,
       .a = out_.constant(bytes),
       .b = out_.constant(std::max(LLVM(GetAlignment)(global), 1U)),
       .index = variableFor(global, [&] { return translation_.debugInfo.describeGlobal(global); })});
  for (const Scalar piece : types_.piecesOf(type, 0, bytes)) {
    std::uint64_t value = 0;
    for (int byte = piece.bits / 8; byte-- > 0;)
      value = value << 8U | initial[static_cast<std::size_t>(piece.offset + byte)];
    if (value == 0) continue;
    const Slot place = code_.newRegister();
    out_.emitAtStart(
        {.code = Opcode::Compute, .result = place, .a = address, .b = out_.constant(piece.offset)});
    out_.emitAtStart({.code = Opcode::Store,
                      .bits = static_cast<std::uint8_t>(piece.bits),
                      .a = place,
                      .b = out_.constant(static_cast<Word>(value)),
                      .labels = kWrite | plainLabels()});
  }
  threadLocals_.emplace_back(global, address);
  return address;
}

/// An inner transaction is part of the outer one.
Slot Lowering::beginTransaction(Slot order, bool atomic) {
  using Order = c::MemoryOrder;
  const Labels acquires = c::label("TXN_ACQ"), releases = c::label("TXN_REL");
  const BlockId after = out_.newBlock();
  for (const auto& kind : {std::pair{Order::Relaxed, Labels{0}},
                           {Order::Acquire, acquires},
                           {Order::Release, releases},
                           {Order::AcquireRelease, acquires | releases}})
    out_.ifElse(out_.equal(order, out_.constant(static_cast<Word>(kind.first))), [&] {
      out_.ifElse(out_.isZero(transactionDepth_), [&] {
        out_.emit({.code = Opcode::BeginTransaction, .atomic = atomic, .labels = kind.second});
      });
      out_.move(transactionDepth_, out_.add(transactionDepth_, 1));
      out_.jump(after);
    });
  out_.refuse("a transaction that is not relaxed, acquire, release or acq_rel");
  out_.resume(after);
  return out_.constant(0);
}

Slot Lowering::commitTransaction() {
  out_.require(transactionDepth_, "this commits a transaction, and none is open");
  out_.move(transactionDepth_, out_.add(transactionDepth_, -1));
  out_.ifElse(out_.isZero(transactionDepth_), [&] { out_.emit({.code = Opcode::CommitTransaction}); });
  return out_.constant(0);
}

} // namespace txcat::ir

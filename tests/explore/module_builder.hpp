#pragma once

#include "c/atomics.hpp"
#include "c/labels.hpp"
#include "explore/explore.hpp"
#include "helpers.hpp"

namespace txcat::testing::exploration {

/// Nothing is a plain access.
using Order = std::optional<c::MemoryOrder>;
constexpr Order kPlain = std::nullopt;
constexpr Order kRelaxed = c::MemoryOrder::Relaxed;
constexpr Order kAcquire = c::MemoryOrder::Acquire;
constexpr Order kRelease = c::MemoryOrder::Release;

/// Writes one routine of a module. Every access is of 64 bits.
class RoutineBuilder {
public:
  using Slot = program::Slot;
  using Opcode = program::Opcode;
  using Body = std::function<void()>;
  static constexpr Slot kRegisters = 96;

  RoutineBuilder() { routine_.registers = kRegisters; }

  Slot constant(program::Word value) {
    routine_.constants.push_back(value);
    return kRegisters + static_cast<Slot>(routine_.constants.size()) - 1;
  }
  Slot global(std::size_t index) {
    return constant(program::kFirstGlobal + 16 * static_cast<program::Word>(index));
  }
  Slot emit(program::Operation operation) {
    if (operation.result == program::kNoSlot) operation.result = ++lastRegister_;
    if (lastRegister_ >= kRegisters) throw std::logic_error("a routine of a test is too long");
    routine_.code.push_back(operation);
    return operation.result;
  }
  void perform(program::Operation operation) { routine_.code.push_back(operation); }

  static Labels labelsOf(Order order) { return order ? c::accessLabels(*order) : c::label("NA"); }
  Slot compute(program::Operator op, Slot a, Slot b) {
    return emit({.code = Opcode::Compute, .op = op, .a = a, .b = b});
  }
  Slot equals(Slot a, program::Word b) { return compute(program::Operator::Equal, a, constant(b)); }
  void move(Slot to, Slot from) { perform({.code = Opcode::Move, .result = to, .a = from}); }
  Slot load(Slot address, Order order) {
    return emit({.code = Opcode::Load, .a = address, .labels = kRead | labelsOf(order)});
  }
  void store(Slot address, Slot value, Order order) {
    perform({.code = Opcode::Store, .a = address, .b = value, .labels = kWrite | labelsOf(order)});
  }
  Slot update(program::UpdateKind kind, Slot address, program::Word operand, Order order) {
    return emit({.code = Opcode::Update,
                 .update = kind,
                 .a = address,
                 .b = constant(operand),
                 .labels = c::updateLabels() | labelsOf(order)});
  }
  Slot compareExchange(Slot address, Slot expected, Slot desired, Order order) {
    return emit({.code = Opcode::CompareExchange,
                 .a = address,
                 .b = expected,
                 .c = desired,
                 .labels = c::updateLabels() | labelsOf(order),
                 .failureLabels = kRead | labelsOf(kRelaxed)});
  }
  Slot allocate() { return emit({.code = Opcode::Allocate, .a = constant(8), .b = constant(8)}); }
  void free(Slot address) { perform({.code = Opcode::Free, .a = address}); }
  Slot spawn(std::uint32_t routine, Slot argument) {
    return emit({.code = Opcode::Spawn, .a = argument, .index = routine});
  }
  Slot join(Slot thread) { return emit({.code = Opcode::Join, .a = thread}); }

  void when(Slot condition, const Body& body) {
    const std::size_t jump = routine_.code.size();
    perform({.code = Opcode::JumpUnless, .a = condition});
    body();
    routine_.code[jump].index = here();
  }
  void failIf(Slot condition) {
    when(condition, [&] { perform({.code = Opcode::Fail}); });
  }
  /// Runs `round` until the slot that it returns is not 0. The loop carries no register.
  void until(const std::function<Slot()>& round, bool blocks = false) {
    const auto loop = static_cast<std::uint32_t>(routine_.loops.size());
    routine_.loops.push_back({.blocks = blocks});
    perform({.code = Opcode::EnterLoop, .index = loop});
    const std::uint32_t head = here();
    when(equals(round(), 0), [&] {
      perform({.code = Opcode::RepeatLoop, .index = loop});
      perform({.code = Opcode::Jump, .index = head});
    });
  }
  void await(Slot address, program::Word value, Order order) {
    until([&] { return equals(load(address, order), value); });
  }
  void lock(Slot address, Order order = kAcquire) {
    until([&] { return equals(compareExchange(address, constant(0), constant(1), order), 0); }, true);
  }

  program::Routine finish() {
    perform({.code = Opcode::Exit, .a = constant(0)});
    return routine_;
  }

private:
  [[nodiscard]] std::uint32_t here() const { return static_cast<std::uint32_t>(routine_.code.size()); }

  program::Routine routine_;
  Slot lastRegister_ = 1;
};

using Writer = std::function<void(RoutineBuilder&)>;

/// A module with four global variables, which start as 0. The first routine is main.
inline program::Module moduleOf(const std::vector<Writer>& writers) {
  program::Module module;
  for (program::Word index = 0; index < 4; ++index)
    module.globals.push_back({.address = program::kFirstGlobal + 16 * index, .bytes = 8});
  module.image.resize(64);
  for (const Writer& write : writers) {
    RoutineBuilder builder;
    write(builder);
    module.routines.push_back(builder.finish());
    module.routines.back().sameCodeAs = static_cast<std::uint32_t>(module.routines.size()) - 1;
  }
  return module;
}

/// Spawns a thread for each of these routines, and then joins them.
inline void runThreads(RoutineBuilder& main, const std::vector<std::uint32_t>& routines) {
  std::vector<program::Slot> threads;
  threads.reserve(routines.size());
  for (const std::uint32_t routine : routines) threads.push_back(main.spawn(routine, main.constant(0)));
  for (const program::Slot thread : threads) main.join(thread);
}

} // namespace txcat::testing::exploration

#pragma once

#include "bounded/flatten.hpp"
#include "bounded/memory.hpp"
#include "c/atomics.hpp"
#include "program/thread_builder.hpp"

namespace txcat::bounded {

using program::Access;
using program::Expr;
using program::Module;
using program::Operation;
using program::Register;
using program::Routine;
using program::Slot;
using program::ThreadBuilder;

/// `expr` is a constant or a register. A register's value may be known, and still carry a dependency.
struct Symbol {
  Expr expr;
  std::optional<Word> known = 0;

  [[nodiscard]] static Symbol of(Word value) { return {value, value}; }
  [[nodiscard]] bool isConstant() const { return expr.op() == program::Operator::Constant; }
  [[nodiscard]] bool isSame(const Symbol& other) const {
    return known ? known == other.known : !other.known && expr.number() == other.expr.number();
  }
};

struct Round {
  std::vector<Symbol> carried;
  int changes = 0, constantBranches = 0; ///< The path's counts at its start.
  int repeats = 0;
};

struct PathSoFar {
  std::size_t next = 0;
  std::vector<Symbol> frame;
  Register freeRegister = FlatProgram::kEndingRegister + 1;
  std::map<Word, std::pair<int, Symbol>> privateCells; ///< With their sizes.
  std::map<const Operation*, int> allocations;
  std::map<std::uint32_t, Round> rounds;
  std::tuple<Symbol, Symbol, bool> lastExchange{
      {}, {}, true}; ///< What it read and expected, and if they were equal.
  int changes = 0, constantBranches = 0;
};

/// One attempt to flatten a module. flatten.cpp has the method.
class Flattening {
public:
  Flattening(const Module& module, Sharing& sharing, int unroll, const Deadline& deadline)
      : module_(module), memory_(module, sharing), unroll_(unroll), deadline_(deadline) {}

  FlatProgram run();

private:
  using Ending = FlatProgram::Ending;
  using EventKind = explore::EventKind;
  struct Start {
    std::uint32_t routine = 0;
    Word argument = 0;
    bool waitsForFlag = false;
  };
  /// A branch that is taken if a computed address is that of no location of its size.
  struct Guard {
    int thread;
    std::size_t instruction;
    Expr address;
    int bits;
    bool writes;
  };
  enum class Flag { Started, Finished, Result };

  void flattenThread();
  void follow();

  // symbols.cpp
  [[nodiscard]] const Symbol& at(Slot slot) const { return path_.frame[slot]; }
  bool give(const Symbol& value);
  Register freshRegister();
  Symbol saved(const Expr& value, std::optional<Word> known);
  void expose(const Symbol& value);
  Symbol computed(const Operation& operation);
  Symbol selected(const Symbol& condition, const Symbol& whenTrue, const Symbol& whenFalse);
  [[nodiscard]] static Expr updatedValue(const Operation& update, const Expr& old, const Expr& operand);

  // flatten.cpp
  /// Ends the path, and returns false.
  bool finish(Word ending);
  bool finish(Ending::Kind kind, std::string refusal = "", Word address = 0);
  bool refuse(std::string what) { return finish(Ending::Kind::Unsupported, std::move(what)); }
  void stopIf(const Expr& condition);
  /// Sets a copy of the path aside, to go on at the label that this returns.
  ThreadBuilder::Label fork(const std::function<void(PathSoFar&)>& change);
  bool branch(const Symbol& condition, bool jumpsIfSet, std::size_t target);
  void startRound(Round& round, std::uint32_t loop);
  bool repeat(std::uint32_t loop);

  // threads.cpp
  void beginEvent(explore::WitnessEvent event);
  Access beginAccess(const Symbol& address, Labels labels);
  Word flag(int thread, Flag which);
  void release(Word flag, const explore::WitnessEvent& event);
  Expr readFlag(Word flag, c::MemoryOrder order, const explore::WitnessEvent& event);
  void acquire(Word flag, const explore::WitnessEvent& event);
  /// Nothing has happened yet that another thread or a choice could affect.
  [[nodiscard]] bool isStartingUp() const { return starts_.size() == 1 && code_.size() == 0; }

  bool spawn(const Operation& operation);
  bool join(const Symbol& identifier);
  [[nodiscard]] static bool returnsZero(const Routine& routine);
  bool exit(const Symbol& result);

  // accesses.cpp
  bool accessInitialState(const Operation& operation, Word address);
  /// False if the access overlaps one of another size.
  bool accessPrivately(const Operation& operation, Word address);
  void guardAddress(const Symbol& address);
  /// The branch skips the refusal.
  void completeGuard(const Guard& guard);
  bool access(const Operation& operation);
  bool emitAccess(const Operation& operation, const Symbol& address);
  /// Whether the event writes must be known before what it reads is, so the thread guesses, and then checks.
  bool emitCompareExchange(const Operation& operation, const Symbol& address, const Symbol& read);
  bool allocate(const Operation& operation);

  // flatten.cpp
  /// Returns whether the path goes on.
  bool step(const Operation& operation);

  const Module& module_;
  Memory memory_;
  int unroll_;
  const Deadline& deadline_;
  FlatProgram out_;
  std::vector<Start> starts_;
  std::vector<Guard> guards_;
  std::set<Word> flags_;
  std::size_t steps_ = 0;

  int thread_ = 0;
  const Routine* routine_ = nullptr;
  const Operation* operation_ = nullptr;
  ThreadBuilder code_;
  ThreadBuilder::Label end_ = 0;
  PathSoFar path_;
  std::vector<std::pair<ThreadBuilder::Label, PathSoFar>> pending_;
};

} // namespace txcat::bounded

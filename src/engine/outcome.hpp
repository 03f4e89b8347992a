#pragma once

#include "cat/model.hpp"
#include "program/program.hpp"

#include <map>
#include <set>

namespace txcat::engine {

enum class EngineKind { Auto, Enumeration, Smt, Explore, Machine };
/// What `positive` and `negative` count.
enum class Counted {
  Executions,
  States,
  Nothing ///< Each is 1 if there is such an execution, and the states are not listed.
};

/// What became of the store-exclusives whose address or size is not that of their load.
enum class StrayExclusives {
  NoneLeftOut,
  Fail,         ///< They were taken to fail, though a processor may let them succeed.
  FailAndDecide ///< And the verdict rests on that.
};

constexpr std::string_view kStrayExclusiveCaveat =
    "this assumes that a store-exclusive fails if its address or size is not its load's, but a processor may "
    "let it succeed; --variant lrscdiffok (or CU) allows that";
constexpr std::string_view kWildLoadCaveat =
    "in some executions a load is from an address outside every location, and those are left out";
constexpr std::string_view kLeftToRightCaveat = "the machine evaluates unsequenced operands from left to "
                                                "right, and leaves out the other orders that C allows";

/// The values of a query's shown observables.
using State = std::vector<program::Word>;

/// What an outcome owes to executions in which a value depends on itself.
struct ThinAir {
  bool onlyPositive = false; ///< No other execution satisfies the condition, and one of these does.
  bool onlyNegative = false; ///< The same for refuting it.
  std::set<State> states; ///< Those that no other execution has: at most one on each side of the condition.
  bool unlisted = false;  ///< There are more such states, which the outcome lacks.
  bool faults = false;    ///< Some values make an operation illegal. Those executions are left out.
};

constexpr const char* kTooManyStatesToCompare =
    "values out of thin air give more states than can be compared";

/// Why an outcome has no execution at all.
struct Vacuity {
  enum class Cause {
    Unknown,
    Filter,
    LoopBound, ///< The model allows only executions in which a loop is cut.
    Model,
    Program ///< No choice of sources lets every thread finish, whatever the model.
  };
  Cause cause = Cause::Unknown;
  /// For Model: axioms that together reject everything. None if a `with` does so, by having no option.
  std::vector<cat::Axiom> axioms;
};

/// What a program does under a model.
struct Outcome {
  EngineKind engine = EngineKind::Enumeration;
  Counted counted = Counted::Executions;
  int unroll = 0;
  std::map<State, bool> states; ///< With whether each satisfies the condition.
  std::uint64_t positive = 0;   ///< Those that satisfy the condition, whatever its quantifier.
  std::uint64_t negative = 0;
  StrayExclusives strayExclusives = StrayExclusives::NoneLeftOut;
  bool leftOutWildLoads = false; ///< See ArchitectureFacts.
  bool leftToRight = false;      ///< A machine took unsequenced operands in that order only.
  std::set<std::string>
      narrowed; ///< The observables that, in some execution seen, needed more than their 32 bits.
  std::set<std::string> flags;
  std::set<std::string> undefinedBy; ///< The `undefined_unless` axioms that failed.
  bool loopCut = false;              ///< Executions that need more than `unroll` iterations are missing.
  int granule = 0;                   ///< In a mixed-size test, the bytes that each event accesses.
  bool thinAir = false;              ///< In some execution, a value depends on itself.
  ThinAir fromThinAir;
  std::optional<Vacuity> vacuous;
  std::string whyNotExplored; ///< Set if the explore engine was asked for, and another had to answer.
};

/// "Never", "Sometimes" or "Always"
[[nodiscard]] std::string_view observationOf(const Outcome& outcome);
/// Whether the quantified condition is true.
[[nodiscard]] bool conditionHolds(const Outcome& outcome, program::Quantifier quantifier);

/// An observable's final value, in its type. Adds its name to `narrowed` if that loses upper bits.
[[nodiscard]] program::Word narrow(const program::Observable& observable, program::Word whole,
                                   std::set<std::string>& narrowed);
[[nodiscard]] State stateOf(const program::Query& query, const std::vector<program::Word>& observables);
/// The condition that the final state is this one.
[[nodiscard]] program::Expr isState(const program::Query& query, const State& state);

/// The outcome of an operational machine that ended with each of these values of the query's observables.
[[nodiscard]] Outcome outcomeOfMachine(const program::Query& query,
                                       const std::vector<std::vector<program::Word>>& finals, bool loopCut);

/// Adds consistent executions to an outcome.
class Tally {
public:
  Tally(const program::Query& query, Outcome& outcome) : query_(query), outcome_(outcome) {}

  /// Counts an execution with these observables, and returns true; unless the filter rejects it.
  bool add(const std::vector<program::Word>& observables);
  [[nodiscard]] const State& lastState() const { return state_; }
  /// Records that a flag was raised, or that an `undefined_unless` or an `assert` failed.
  void raise(const cat::Axiom& axiom);

private:
  const program::Query& query_;
  Outcome& outcome_;
  State state_;
};

/// Whether `run` reports on an axiom, apart from letting it reject executions.
[[nodiscard]] inline bool isReported(const cat::Axiom& axiom) {
  return axiom.role != cat::Role::Required && axiom.role != cat::Role::Deadness;
}

} // namespace txcat::engine

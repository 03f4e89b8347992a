#pragma once

#include "cat/narrow.hpp"
#include "engine/runner.hpp"
#include "engine/unfold.hpp"
#include "solver/budget.hpp"

namespace txcat::engine {

/// A model cut down to the inputs that some tests use.
struct Plan {
  cat::Model simplified;
  cat::Model bounds;
  std::optional<cat::Narrowed> narrowed; ///< The bounds again, for a catdep model.
  bool comparesValues = false;           ///< The model may read Input::SameValue.
};

[[nodiscard]] Plan planOf(const cat::Model& model, const InputSet& emptyInputs);

enum class Goal {
  States,
  Condition,   ///< Whether it can be true, and whether it can be false.
  AnyExecution ///< Only `positive` means anything. An illegal operation is no execution, and no error.
};

struct Question {
  const Unfolding& unfolding;
  const program::Query& query;
  const cat::Model& model;
  const Plan& plan;
  const Deadline& deadline;
  Goal goal = Goal::States;
  std::size_t deduceAbove = kDeduceAbove;
  Work headStart = kHeadStart;
};

/// How far an enumeration has got.
struct Progress {
  Work work = 0;
  std::size_t states = 0;
};

/// Visits every consistent execution. Asks `givesUp` now and then, and returns nothing if that says so.
[[nodiscard]] std::optional<Outcome> enumerate(const Question& question,
                                               const std::function<bool(const Progress&)>& givesUp = {});

constexpr std::size_t kMaxSymbolicEvents = 600;
/// Asks Z3 for one execution for each final state. Throws OverBudget if there is a budget and it runs out.
[[nodiscard]] Outcome solve(const Question& question, Budget* budget = nullptr);

/// Lets the two engines take turns, and returns the first answer; or nothing, once enumeration has done
/// `mostWork`.
[[nodiscard]] std::optional<Outcome> race(const Question& question, Work mostWork = UINT64_MAX);

/// The question must have no execution.
[[nodiscard]] Vacuity explainVacuity(const Question& question, bool loopCut);

/// An SMT-LIB 2 script that is satisfiable exactly if an `exists` has a witness, or a `forall` a
/// counterexample.
[[nodiscard]] std::string smtScript(const Question& question);

} // namespace txcat::engine

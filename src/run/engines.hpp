#pragma once

#include "cat/narrow.hpp"
#include "run/outcome.hpp"
#include "run/unfold.hpp"

namespace txcat::run {

/// A model cut down to the inputs that some tests use.
struct Plan {
  cat::Model simplified;
  cat::Model bounds;
  std::optional<cat::Narrowed> narrowed; ///< The bounds again, for a catdep model.
  bool comparesValues = false;           ///< The model may read Input::SameValue.
};

struct Question {
  const Unfolding& unfolding;
  const program::Query& query;
  const cat::Model& model;
  const Plan& plan;
  const Deadline& deadline;
  bool conditionOnly = false;
};

/// Visits every consistent execution. If `mayGiveUp`, returns nothing once the solver looks the faster.
[[nodiscard]] std::optional<Outcome> enumerate(const Question& question, bool mayGiveUp);

/// Asks Z3 for one execution for each final state.
[[nodiscard]] Outcome solve(const Question& question);
/// An SMT-LIB 2 script that is satisfiable exactly if an `exists` has a witness, or a `forall` a
/// counterexample.
[[nodiscard]] std::string smtScript(const Question& question);

} // namespace txcat::run

#pragma once

#include "engine/question.hpp"

namespace txcat::engine {

constexpr std::size_t kMaxSymbolicEvents = 600;
/// Asks Z3 for one execution for each final state. Throws OverBudget if there is a budget and it runs out.
[[nodiscard]] Outcome solve(const Question& question, Budget* budget = nullptr);

/// An SMT-LIB 2 script that is satisfiable exactly if an `exists` has a witness, or a `forall` a
/// counterexample.
[[nodiscard]] std::string smtScript(const Question& question);

} // namespace txcat::engine

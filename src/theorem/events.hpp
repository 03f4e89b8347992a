#pragma once

#include "mapping/mapping.hpp"
#include "theorem/view.hpp"

namespace txcat::theorem {

/// What an event is, if it has some label of the statement.
struct Meaning {
  std::string name;
  Labels inSource = 0; ///< Which of R, W, F and IW it then is in the source.
};

/// The events that a claim is about, as its two models see them.
struct Events {
  View whole; ///< With every event, though a side may lack it.
  View source, target;
  std::map<TermId, Meaning> meanings;
};

/// For two models of one execution. `mapping` is null, or leaves every event unchanged.
[[nodiscard]] Events sameEvents(statement::Statement& statement, Architecture architecture,
                                const mapping::Mapping* mapping, const InputSet& used);

/// Adds the facts of cat/lib/execution-facts.cat, about a view of this architecture.
void addFacts(statement::Statement& statement, const View& view, Architecture architecture,
              const std::string& prefix = "");
/// Adds that an atomic transaction has only plain accesses.
void addFactOfAtomicTransactions(statement::Statement& statement, const View& view,
                                 Architecture architecture);
/// Adds the advice to the prover.
void addAdvice(statement::Statement& statement, const View& view);

} // namespace txcat::theorem

#pragma once

#include "mapping/layout.hpp"
#include "search/chooser.hpp"

namespace txcat::mapping {

/// The target execution as a function of the source. The solver chooses only what the rules leave open: how
/// private locations communicate, what an extra read sees, and how far transactions grow.
class Image {
public:
  Image(Circuit& circuit, Problem& problem, const Mapping& mapping, const std::vector<Expansion>& expansions,
        const search::Structure& source);

  [[nodiscard]] const search::Structure& structure() const { return target_; }
  /// Whether some source event takes this rule.
  [[nodiscard]] Lit uses(std::size_t rule) const;
  /// The image in the solver's solution.
  [[nodiscard]] AbstractExecution execution() const;
  /// By event of that execution: its source event.
  [[nodiscard]] std::vector<std::size_t> origins() const;

private:
  [[nodiscard]] std::vector<std::size_t> initialisedSlots() const;
  /// Whether the rule at a slot's origin emits an event there that `wanted` accepts.
  [[nodiscard]] Lit emits(std::size_t slot, const std::function<bool(const TargetEvent&)>& wanted) const;
  void addKinds();
  void addEdgesOfRules();
  void addSourceDependencies();
  void addCommunication();
  void keepTransactions(const search::Structure& from);
  void growTransactions();
  void addTransactionsOfRules();
  void keepRmwsApart();
  void include(Lit& cell, Lit condition) const { cell = circuit_.either(cell, condition); }

  Circuit& circuit_;
  Problem& problem_;
  const Mapping& mapping_;
  const std::vector<Expansion>& expansions_;
  const search::Structure& source_;
  Layout layout_;

  search::Structure target_;
};

} // namespace txcat::mapping

#pragma once

#include "mapping/layout.hpp"
#include "mapping/translation.hpp"
#include "search/chooser.hpp"

namespace txcat::mapping {

/// The target execution as a function of the source. The solver chooses only what the rules leave open: how
/// private locations communicate, what an extra read sees, and how far transactions grow.
class Image final : public Translation {
public:
  Image(Circuit& circuit, Problem& problem, const Mapping& mapping, const std::vector<Expansion>& expansions,
        const search::Structure& source);

  [[nodiscard]] const search::Structure& structure() const override { return target_; }
  [[nodiscard]] Lit uses(std::size_t rule) const override;
  [[nodiscard]] AbstractExecution execution() const override;
  [[nodiscard]] std::vector<std::size_t> origins() const override;

private:
  [[nodiscard]] std::vector<std::size_t> initialisedSlots() const;
  /// Whether the rule at a slot's origin emits an event there that `wanted` accepts.
  [[nodiscard]] Lit emits(std::size_t slot, const std::function<bool(const TargetEvent&)>& wanted) const;
  [[nodiscard]] Lit discardsValue(std::size_t slot) const;
  void requireRules();
  void addKinds();
  void addValues();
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

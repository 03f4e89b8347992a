#pragma once

#include "cat/order.hpp"
#include "mapping/image.hpp"
#include "mapping/models.hpp"
#include "search/space.hpp"

#include <set>

namespace txcat::mapping {

/// Axioms of a claim's source model, by their places in it.
using AxiomSet = std::set<std::size_t>;

/// What a mapping claims, ready for a solver: no execution of a defined source program has an image that the
/// target allows, if the source forbids the execution or the target leaves the image undefined.
class Claim {
public:
  /// Keeps references to the first two.
  Claim(const Mapping& mapping, const Models& models, const search::Bounds& bounds);

  [[nodiscard]] const Mapping& mapping() const { return mapping_; }
  [[nodiscard]] const Models& models() const { return models_; }
  /// Has no dependency that could only make the target stronger; unless `guarded`, which adds the branches
  /// that keep a source test free of races.
  [[nodiscard]] const search::Universe& universe(bool guarded) const {
    return guarded ? guarded_ : universe_;
  }

  /// A part of that universe, which has a counterexample if the whole does.
  [[nodiscard]] search::Universe strongest(bool guarded) const;

  /// See kindsCoveredByRules.
  [[nodiscard]] const std::vector<std::string>& coveredByRules() const { return coveredByRules_; }

  /// The rewrites that the claim is about, in the lists that sites have.
  [[nodiscard]] const std::vector<std::vector<std::size_t>>& groups() const { return groups_; }
  /// The same claim, about only these rewrites of one group.
  [[nodiscard]] Claim only(std::vector<std::size_t> rewrites) const;
  /// Each site in an execution whose events are in these threads.
  [[nodiscard]] std::vector<Site> sitesIn(const std::vector<std::size_t>& threads) const;
  [[nodiscard]] std::vector<Site> sitesIn(const search::Job& job) const;

  /// Null if plainly nothing matches at the site. Keeps references to its arguments.
  [[nodiscard]] std::unique_ptr<Translation> imageOf(Circuit& circuit, Problem& problem,
                                                     const search::Structure& source, const Site& site) const;
  /// Requires `source` and its image to refute the claim. Null if plainly they cannot. Whether the source's
  /// test is defined is left open. The `confined` axioms count only if `source` is one component.
  [[nodiscard]] std::unique_ptr<Translation> requireRefuted(Circuit& circuit, Problem& problem,
                                                            cat::Acceptance& acceptance,
                                                            const search::Structure& source, const Site& site,
                                                            const Deadline& deadline,
                                                            const AxiomSet& confined = {}) const;
  /// By axiom of the source: whether it is required, and fails.
  [[nodiscard]] std::vector<Lit> failuresOf(Circuit& circuit, Problem& problem,
                                            const search::Structure& source, const Deadline& deadline) const;
  /// The required axioms, if a component of each refuting execution refutes the claim too. Otherwise none.
  [[nodiscard]] AxiomSet confinableAxioms() const;

private:
  const Mapping& mapping_;
  const Models& models_;
  std::vector<Expansion> expansions_;
  std::vector<std::vector<std::size_t>> groups_;
  cat::Model source_, target_, assumptions_; ///< Simplified; the source lacks what the target implies.
  search::Universe universe_, guarded_;
  search::KindSet outdone_;
  std::vector<std::string> coveredByRules_;
};

/// Jobs that cover the source executions of `events` events. Each fixes where the calls are.
[[nodiscard]] std::vector<search::Job> jobsFor(const Mapping& mapping, std::size_t events,
                                               const search::Bounds& bounds);

} // namespace txcat::mapping

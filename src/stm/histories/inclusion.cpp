// Checks an implementation against a specification. The implementation's graph (state_graph.cpp) grows in
// rounds, and after each it is searched for a violation (product.cpp, progress.cpp). So a shallow bug is
// found soon, even in a graph that has no end.
//
// Two reductions are made here, and neither asks anything of the algorithm.
//
// Calls and returns commute with the steps of other threads, and lengthening an operation turns a history
// that a specification allows into another. So it is enough to check the runs in which each operation starts
// at its first access and ends at its last, which is a partial-order reduction. The built-in specifications
// do not care when a read or a write was called at all, so they are told only when it returns.
//
// Every history of TMS3 is one of TMS2, and is opaque and strictly serialisable. So to pass a part of TMS3 is
// to pass them all, and the smallest parts are tried first. A history that a part rejects is put to the real
// specification. If that rejects it too, it is a violation, and no shorter one exists. If not, the part is
// dropped.
#include "stm/histories/inclusion.hpp"

#include "stm/histories/algorithm_system.hpp"
#include "stm/histories/privatization.hpp"
#include "stm/histories/product.hpp"
#include "stm/histories/prospects.hpp"
#include "support/text.hpp"

namespace txcat::stm {
namespace {

/// Each allows all that the one before does. The last is the one that was asked for.
using Specifications = std::vector<std::unique_ptr<Specification>>;

Specifications specificationsFor(const Behaviour& specification, const HistoryCheck& check, Budget& budget) {
  Specifications all;
  if (const auto* algorithm = std::get_if<Algorithm>(&specification)) {
    all.push_back(specificationOf(*algorithm, check.sizes, check.specification, check.reductions, budget));
  } else if (!progressOf(specification)) {
    const auto& name = std::get<std::string>(specification);
    for (const Snapshots snapshots : {Snapshots::Latest, Snapshots::First, Snapshots::All})
      if (check.reductions.strongerSpecifications &&
          (snapshots != Snapshots::All || !name.starts_with("tms")))
        all.push_back(makePartOfTms(check.sizes, snapshots));
    all.push_back(makeSpecification(name, check.sizes));
  }
  return all;
}

bool rejectsHistory(Specification& specification, const History& history, Budget& budget) {
  Subsets subsets(specification, budget);
  Id set = subsets.initial();
  for (const Event& event : history)
    if (set != Subsets::kRejected) set = subsets.after(set, event);
  return set == Subsets::kRejected;
}

/// One go at a check, from an empty graph.
class GraphCheck {
public:
  GraphCheck(Implementation& implementation, const Behaviour& specification,
             const Specifications& specifications, const HistoryCheck& check, Budget& budget)
      : specifications_(specifications), check_(check), budget_(budget), progress_(progressOf(specification)),
        isBuiltIn_(std::holds_alternative<std::string>(specification)),
        graph_(implementation, check.sizes.threads, check.jobs, budget) {}

  Findings run() {
    constexpr std::size_t kFirstRound = 2000, kGrowth = 6;
    budget_.reserveHalf();
    for (std::size_t nodes = kFirstRound;; nodes *= kGrowth) {
      const bool mayGoOn = graph_.grow(nodes);
      const bool asksVitality = check_.asksVitality && graph_.isComplete();
      if (asksVitality || forgets()) prospects_ = prospectsOf(graph_, budget_);
      findings_.states = graph_.size();
      findings_.violation = progress_ ? lassoIn(graph_, *progress_, budget_) : rejectedRun();
      if (!findings_.violation && asksVitality)
        findings_.vitality = vitalityOf(graph_, prospects_, check_.sizes.transactions == 0, budget_);
      if (findings_.violation || graph_.isComplete()) return findings_;
      if (!mayGoOn) budget_.runOut();
    }
  }

private:
  [[nodiscard]] bool forgets() const { return check_.reductions.forgetting && isBuiltIn_ && !progress_; }

  std::optional<Trace> rejectedRun() {
    for (; tried_ < specifications_.size(); ++tried_, product_.reset()) {
      if (!product_) {
        subsets_.emplace(*specifications_[tried_], budget_, isBuiltIn_ && check_.reductions.shortOperations);
        product_.emplace(graph_, *subsets_, check_.reductions.antichains, budget_);
      }
      const ProductResult result =
          product_->search(std::span(prospects_).first(forgets() ? prospects_.size() : 0));
      findings_.states = result.pairs;
      if (!result.rejected) return std::nullopt;
      Trace run = graph_.traceOf(*result.rejected);
      if (rejectsHistory(*specifications_.back(), historyOf(run), budget_)) return run;
    }
    throw std::logic_error("the specification allows a history that it rejected under the reductions");
  }

  const Specifications& specifications_;
  const HistoryCheck& check_;
  Budget& budget_;
  std::optional<Progress> progress_;
  bool isBuiltIn_;
  StateGraph graph_;
  operational::LargeVector<Prospects> prospects_;
  std::size_t tried_ = 0; ///< How many of the specifications have been dropped.
  std::optional<Subsets> subsets_;
  std::optional<Product> product_;
  Findings findings_;
};

} // namespace

History historyOf(const Trace& run) {
  History history;
  for (const TraceStep& step : run)
    if (step.event) history.push_back(*step.event);
  return history;
}

Behaviour loadBehaviour(const std::string& name) {
  if (isPrivatization(name)) return name;
  const std::string spelling = name == "strict-serialisability" ? "strict-serializability" : name;
  return contains(specificationNames(), spelling) || findProgress(name) ? Behaviour(spelling)
                                                                        : loadAlgorithm(name);
}

std::optional<Progress> progressOf(const Behaviour& behaviour) {
  const auto* name = std::get_if<std::string>(&behaviour);
  return name != nullptr ? findProgress(*name) : std::nullopt;
}

Findings checkHistories(const Behaviour& implementation, const Behaviour& specification,
                        const HistoryCheck& check) {
  const auto* name = std::get_if<std::string>(&implementation);
  if (name != nullptr && !name->starts_with("tms"))
    throw InputError(*name + " is a condition on histories, and cannot be run as an algorithm");
  if (name != nullptr && progressOf(specification))
    throw InputError(*name + " may always abort, so only an algorithm can be checked for progress");
  if (const auto* wanted = std::get_if<std::string>(&specification);
      wanted != nullptr && isPrivatization(*wanted))
    return checkPrivatization(implementation, check);

  Budget budget(check.limits, check.budget);
  const Specifications specifications = specificationsFor(specification, check, budget);
  Reductions reductions = check.reductions;
  // A loop must know which thread is which.
  reductions.symmetry =
      reductions.symmetry && !specifications.empty() && specifications.back()->isSymmetric();
  std::optional<AlgorithmSystem> system;
  std::unique_ptr<Implementation> automaton;
  if (name != nullptr)
    automaton = runSpecification(*name, check.sizes);
  else
    system.emplace(std::get<Algorithm>(implementation), check.sizes, check.implementation, reductions,
                   budget);
  for (;;) {
    try {
      Findings findings =
          GraphCheck(system ? *system : *automaton, specification, specifications, check, budget).run();
      findings.visits = budget.spent();
      findings.isSymmetric = !system || system->isSymmetric();
      findings.hasCounters = system && system->hasCounters();
      return findings;
    } catch (const VersionRulesChanged&) {
      // The rules change only a few times, and then renumbering is off.
    }
  }
}

} // namespace txcat::stm

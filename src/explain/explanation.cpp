// Explains a verdict with executions. An allowed outcome needs one consistent execution that gives it. A
// forbidden outcome needs every candidate that gives it, each with an axiom that it breaks. Those are grouped
// by the axiom and by the events at fault, and one of each group is shown.
//
// The verdict itself comes from an engine, so a limit here can only shorten the explanation. Where candidates
// are many, one stands for all that share a part which already breaks an axiom, and the explanation says that
// its counts are lower bounds.
#include "explain/explanation.hpp"

#include "engine/walk.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::explain {
namespace {

/// Looks for a consistent execution with the outcome, and one for each of some reported axioms.
class WitnessWalk : public engine::Walk {
public:
  WitnessWalk(const engine::Question& question, const program::Expr& wanted, bool wantsWitness,
              std::set<std::string> raised)
      : Walk(question, wanted, true), wantsWitness_(wantsWitness), raised_(std::move(raised)) {}

  /// Values come out of thin air only if `solvesCycles`.
  void find(bool solvesCycles) {
    solvesCycles_ = solvesCycles;
    walk();
  }

  std::vector<ExecutionGraph> graphs;

private:
  [[nodiscard]] bool takesPaths() const override { return !cut_; }
  [[nodiscard]] bool stopped() const override { return !wantsWitness_ && raised_.empty(); }

  void arrive() override {
    if (!mayBeConsistent(true)) return;
    if (candidate_.hasValues()) return record(false);
    if (!solvesCycles_ || fault_) return;
    forEachSolution([this](const std::string&) {
      if (mayBeConsistent(true)) record(true);
    });
  }

  void record(bool thinAir) {
    const std::size_t known = graphs.size();
    const cat::Model& model = question_.model;
    cat::Checker& checker = checker_.value();
    checker.forEachAcceptance(
        [&] {
          if (fault_) raise(*fault_);
          if (std::exchange(wantsWitness_, false))
            graphs.push_back(graphOf(model, checker, question_.unfolding, candidate_, nullptr));
          for (const cat::Axiom& axiom : model.axioms)
            if (engine::isReported(axiom) && raised_.contains(axiom.name) &&
                cat::isRaised(axiom, checker.passes(axiom))) {
              raised_.erase(axiom.name);
              graphs.push_back(graphOf(model, checker, question_.unfolding, candidate_, &axiom));
            }
        },
        changeForChecker());
    for (ExecutionGraph& graph : std::span(graphs).subspan(known)) graph.thinAir = thinAir;
  }

  bool wantsWitness_;
  bool solvesCycles_ = false;
  std::set<std::string> raised_;
};

/// Goes through the candidates with the outcome, none of which is consistent.
class ReasonWalk : public engine::Walk {
public:
  ReasonWalk(const engine::Question& question, const program::Expr& wanted, const Detail& detail,
             Explanation& out)
      : Walk(question, wanted, true), detail_(detail), out_(out) {}

  void find() {
    walk();
    // Many programs have a candidate with a cycle of values, so Z3 is loaded only if nothing else gives the
    // outcome.
    solvesCycles_ = sawCycle_ && candidates_ == 0;
    if (solvesCycles_) walk();
    out_.emptyChoice = checker_.value().emptyChoice();
    for (auto axiom = byAxiom_.rbegin(); axiom != byAxiom_.rend(); ++axiom) // NOLINT(modernize-loop-convert)
      for (auto& entry : axiom->second) out_.groups.push_back(std::move(entry.second));
  }

private:
  using Culprits = std::vector<engine::EventId>;

  [[nodiscard]] bool takesPaths() const override { return !cut_; }
  [[nodiscard]] bool stopped() const override { return !out_.coversAll || (sampling_ && sampled_); }

  [[nodiscard]] bool mayDeduce() const override { return false; }

  void pace() override {
    constexpr std::uint64_t kMostSteps = 2'000'000;
    if (steps_ > kMostSteps) out_.coversAll = false;
  }

  void branch(std::size_t depth) override {
    constexpr std::size_t kMostCounted = 2000;
    if (candidates_ < kMostCounted || sampling_ || mayBeConsistent(true)) return decide(depth);
    out_.countsAll = false;
    sampled_ = false;
    sampling_ = true;
    decide(depth);
    sampling_ = false;
  }

  void arrive() override {
    if (fault_) return;
    if (candidate_.hasValues()) return judge();
    sawCycle_ = true;
    if (solvesCycles_) forEachSolution([this](const std::string&) { judge(); });
  }

  void judge() {
    constexpr std::size_t kMostCandidates = 50'000;
    sampled_ = true;
    if (++candidates_ > kMostCandidates) out_.coversAll = false;
    const cat::Model& model = question_.model;
    cat::Checker& checker = checker_.value();
    checker.invalidate(changeForChecker());
    if (const auto failing = failingAxioms(model, checker, false); !failing.empty()) return record(failing);
    checker.forEachChoice([&] { record(failingAxioms(model, checker, true)); }, cat::kComputedStage);
  }

  void record(const std::vector<const cat::Axiom*>& failing) {
    if (failing.empty()) throw std::logic_error("a forbidden outcome has a consistent execution");
    const auto named = std::find_if(failing.begin(), failing.end(),
                                    [&](const cat::Axiom* each) { return each->name == detail_.axiom; });
    const cat::Axiom& axiom = **(named != failing.end() ? named : failing.begin());
    const cat::Model& model = question_.model;
    cat::Checker& checker = checker_.value();
    Culprits culprits;
    for (const std::size_t slot : culpritsOf(axiom, checker.value(axiom.subject)))
      culprits.push_back(candidate_.idOf(static_cast<engine::Slot>(slot)));

    auto& groups = byAxiom_[named != failing.end() ? model.axioms.size()
                                                   : static_cast<std::size_t>(&axiom - model.axioms.data())];
    const auto known = std::find_if(groups.begin(), groups.end(),
                                    [&](const auto& entry) { return entry.first == culprits; });
    if (known != groups.end()) {
      ++known->second.count;
    } else if (groups.size() >= detail_.groupsPerAxiom) {
      ++groups.back().second.others;
    } else {
      groups.emplace_back(culprits, Group{graphOf(model, checker, question_.unfolding, candidate_, &axiom)});
      groups.back().second.graph.thinAir = solvesCycles_;
    }
  }

  const Detail& detail_;
  Explanation& out_;
  std::map<std::size_t, std::vector<std::pair<Culprits, Group>>> byAxiom_;
  std::size_t candidates_ = 0;
  bool sampling_ = false, sampled_ = false;
  bool sawCycle_ = false, solvesCycles_ = false;
};

} // namespace

Target targetOf(const litmus::Test& test) {
  const std::string text = test.conditionText.substr(test.conditionText.find('('));
  if (test.query.quantifier == program::Quantifier::Forall)
    return {isZero(test.query.condition), "not " + text};
  return {test.query.condition, text.substr(1, text.size() - 2)};
}

Target targetOf(const litmus::Test& test, const engine::State& state) {
  std::vector<std::string> items;
  for (std::size_t i = 0; i < state.size(); ++i) {
    const program::Observable& observable = test.query.shownAt(i);
    items.push_back(observable.name + "=" + test.program.format(state[i], observable.type));
  }
  return {engine::isState(test.query, state), join(items, " /\\ ")};
}

Explanation explainTest(engine::Runner& runner, const litmus::Test& test, const Target& target,
                        const engine::Options& options, const Detail& detail) {
  program::Query query = test.query;
  query.condition = target.condition;
  engine::Options verdictOnly = options;
  verdictOnly.conditionOnly = true;
  const engine::Outcome outcome = runner.run(test.program, query, verdictOnly);
  const bool impossible = outcome.positive + outcome.negative == 0;
  const program::Expr wanted = impossible ? query.filter : query.filter & target.condition;

  Explanation out;
  engine::Options settled = options;
  settled.granule = outcome.granule;
  settled.leavesOutWildLoads = outcome.leftOutWildLoads;
  runner.ask(test.program, query, settled, [&](const engine::Question& question) {
    out = {.test = test.name,
           .model = runner.model().name,
           .outcome = target.text,
           .loopCut = outcome.loopCut,
           .thinAirFaults = outcome.fromThinAir.faults,
           .unroll = options.unroll};
    out.leftOutWildLoads = outcome.leftOutWildLoads;
    out.assumesStrayExclusivesFail =
        outcome.positive == 0 && outcome.strayExclusives == engine::StrayExclusives::FailAndDecide;
    std::set<std::string> raised = outcome.undefinedBy;
    raised.insert(outcome.flags.begin(), outcome.flags.end());
    WitnessWalk findings(question, query.filter, false, raised);
    findings.find(false);
    if (outcome.thinAir) findings.find(true);
    out.findings = std::move(findings.graphs);

    if (outcome.positive > 0) {
      WitnessWalk witness(question, wanted, true, {});
      witness.find(outcome.fromThinAir.onlyPositive);
      out.verdict = Explanation::Verdict::Allowed;
      out.witness = std::move(witness.graphs.at(0));
      return;
    }
    ReasonWalk reasons(question, wanted, detail, out);
    reasons.find();
    out.verdict = impossible ? Explanation::Verdict::Impossible
                  : out.groups.empty() && out.coversAll && !out.emptyChoice
                      ? Explanation::Verdict::Unreachable
                      : Explanation::Verdict::Forbidden;
  });
  return out;
}

} // namespace txcat::explain

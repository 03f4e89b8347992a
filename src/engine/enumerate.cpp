// Visits each consistent execution, and counts it. One whose values come out of thin air counts once on each
// side of the condition that some of its values reach.
#include "engine/enumerate.hpp"

#include "engine/smt_terms.hpp"
#include "engine/walk.hpp"

#include <array>

#include <fmt/core.h>

namespace txcat::engine {
namespace {

class Enumerator : public Walk {
public:
  Enumerator(const Question& question, const std::function<bool(const Progress&)>& givesUp)
      : Walk(question, question.query.filter, false), givesUp_(givesUp), tally_(question.query, outcome_),
        judge_(question.model.needsCompleteExecution && checker_ ? &*checker_ : nullptr) {
    for (const cat::Axiom& axiom : (judge_ != nullptr ? question.model : boundsModel_).axioms)
      if (isReported(axiom)) unraised_.push_back(&axiom);
    for (const std::vector<Path>& paths : question.unfolding.threads)
      for (const Path& path : paths)
        onlyFinishedPaths_ = onlyFinishedPaths_ && path.ending == Ending::Finished;
  }

  std::optional<Outcome> run() {
    walk();
    if (gaveUp_) return std::nullopt;
    for (const ThinAirSide& side : sides_) addThinAir(side);
    return std::move(outcome_);
  }

private:
  /// The thin-air executions on one side of the condition.
  struct ThinAirSide {
    bool satisfying;
    std::uint64_t count = 0;
    bool reachedByCandidate = false;
    std::set<std::string> scripts;
  };

  [[nodiscard]] bool takesPaths() const override {
    return !cut_ || (!outcome_.loopCut && question_.goal != Goal::AnyExecution);
  }
  [[nodiscard]] bool stopped() const override { return finished_ || gaveUp_ || (cut_ && outcome_.loopCut); }

  void arrive() override {
    if (cut_) return arriveAtCut();
    if (isLikeAllowed() && candidate_.hasValues()) return record(false);
    if (!mayBeConsistent(true)) return;
    if (candidate_.hasValues()) return ifAccepted([this] { record(true); });
    forEachSolution([this](const std::string& script) {
      if (mayBeConsistent(true)) ifAccepted([&] { recordThinAir(script); });
    });
    for (ThinAirSide& side : sides_)
      side.count += static_cast<std::uint64_t>(std::exchange(side.reachedByCandidate, false));
  }

  void arriveAtCut() {
    if (candidate_.hasValues())
      outcome_.loopCut = true;
    else if (maySourcesBeConsistent())
      forEachSolution([this](const std::string&) { outcome_.loopCut = true; });
  }

  template <class Visit> void ifAccepted(Visit visit) {
    if (judge_ != nullptr)
      judge_->forEachAcceptance(visit, changeForChecker());
    else
      visit();
  }

  void recordAnyExecution() {
    if (fault_) return;
    outcome_.positive = 1;
    finished_ = true;
  }

  void record(bool mayRaise) {
    if (question_.goal == Goal::AnyExecution) return recordAnyExecution();
    if (fault_) raise(*fault_);
    candidate_.observe(observables_, outcome_.narrowed);
    if (!tally_.add(observables_)) return;
    if (mayRaise) raiseAxioms();
    noteAllowed();
    finished_ = question_.goal == Goal::Condition && outcome_.positive > 0 && outcome_.negative > 0 &&
                unraised_.empty() && onlyFinishedPaths_;
  }

  void raiseAxioms() {
    std::erase_if(unraised_, [this](const cat::Axiom* axiom) {
      const bool raised =
          cat::isRaised(*axiom, judge_ != nullptr ? judge_->passes(*axiom) : bounds_.passes(*axiom));
      if (raised) tally_.raise(*axiom);
      return raised;
    });
  }

  void recordThinAir(const std::string& script) {
    if (question_.goal == Goal::AnyExecution) return recordAnyExecution();
    if (fault_) {
      outcome_.fromThinAir.faults = true;
      return;
    }
    outcome_.thinAir = true;
    raiseAxioms();
    const program::Expr& condition = question_.query.condition;
    candidate_.observe(observables_, outcome_.narrowed);
    const bool satisfied = condition.evaluate(observables_) != 0;
    for (ThinAirSide& side : sides_) {
      if (question_.goal == Goal::Condition && side.count > 0) continue;
      if (side.satisfying != satisfied &&
          !valueSolver_.solve(script + "(assert " + formulaOf(satisfied ? isZero(condition) : condition) +
                              ")\n"))
        continue;
      side.reachedByCandidate = true;
      if (question_.goal == Goal::States) side.scripts.insert(script);
    }
  }

  // Last of all, since only then is it known which states other executions have.
  void addThinAir(const ThinAirSide& side) {
    if (side.count == 0) return;
    std::uint64_t& count = side.satisfying ? outcome_.positive : outcome_.negative;
    (side.satisfying ? outcome_.fromThinAir.onlyPositive : outcome_.fromThinAir.onlyNegative) = count == 0;
    count += side.count;
    std::vector<std::string> finals(question_.query.observables.size());
    for (std::size_t index = 0; index < finals.size(); ++index) finals[index] = finalName(index);
    for (const std::string& script : side.scripts)
      addThinAirState(
          question_.query, side.satisfying,
          [&](const std::string& formula) {
            return valueSolver_.solve(fmt::format("{}(assert {})\n", script, formula), finals);
          },
          outcome_);
  }

  void pace() override {
    gaveUp_ = gaveUp_ ||
              (givesUp_ && givesUp_({work(), outcome_.states.size(), outcome_.positive + outcome_.negative}));
  }

  const std::function<bool(const Progress&)>& givesUp_;
  Outcome outcome_;
  Tally tally_;
  cat::Checker* judge_; ///< Only for a model with constructs that the bounds leave out.
  std::vector<const cat::Axiom*> unraised_;
  std::vector<Word> observables_;
  std::array<ThinAirSide, 2> sides_{{{.satisfying = true}, {.satisfying = false}}};
  bool onlyFinishedPaths_ = true;
  bool finished_ = false;
  bool gaveUp_ = false;
};

} // namespace

std::optional<Outcome> enumerate(const Question& question,
                                 const std::function<bool(const Progress&)>& givesUp) {
  return Enumerator(question, givesUp).run();
}

} // namespace txcat::engine

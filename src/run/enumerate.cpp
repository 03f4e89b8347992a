// Visits each consistent execution. The model's bounds are checked wherever the walk branches, so all pruning
// comes from the model.
#include "run/walk.hpp"

namespace txcat::run {
namespace {

class Enumerator : public Walk {
public:
  Enumerator(const Question& question, bool mayGiveUp)
      : Walk(question, question.query.filter, false), mayGiveUp_(mayGiveUp), tally_(question.query, outcome_),
        judge_(question.model.needsCompleteExecution && checker_ ? &*checker_ : nullptr) {
    for (const cat::Axiom& axiom : (judge_ != nullptr ? question.model : boundsModel_).axioms)
      if (isReported(axiom)) unraised_.push_back(&axiom);
    for (const std::vector<Path>& paths : question.unfolding.threads)
      for (const Path& path : paths)
        onlyFinishedPaths_ = onlyFinishedPaths_ && path.ending == Ending::Finished;
  }

  std::optional<Outcome> run() {
    walk();
    return gaveUp_ ? std::nullopt : std::optional(std::move(outcome_));
  }

private:
  [[nodiscard]] bool takesPaths() const override { return !cut_ || !outcome_.loopCut; }
  [[nodiscard]] bool stopped() const override { return finished_ || gaveUp_ || (cut_ && outcome_.loopCut); }

  void arrive() override {
    if (!mayBeConsistent(true)) return;
    if (cut_)
      outcome_.loopCut = candidate_.hasValues();
    else if (judge_ != nullptr)
      judge_->forEachAcceptance([this] { record(); }, changeForChecker());
    else
      record();
  }

  void record() {
    if (!candidate_.hasValues()) {
      outcome_.thinAir = true;
      return;
    }
    if (fault_) raise(*fault_);
    candidate_.observe(observables_);
    if (!tally_.add(observables_)) return;
    std::erase_if(unraised_, [this](const cat::Axiom* axiom) {
      const bool raised =
          cat::isRaised(*axiom, judge_ != nullptr ? judge_->passes(*axiom) : bounds_.passes(*axiom));
      if (raised) tally_.raise(*axiom);
      return raised;
    });
    finished_ = question_.conditionOnly && outcome_.positive > 0 && outcome_.negative > 0 &&
                unraised_.empty() && onlyFinishedPaths_;
  }

  // The choice of engine counts steps, not seconds, so that it is the same on every run.
  void pace() override {
    constexpr std::uint64_t kStepsBeforeEstimating = 1'000'000;
    constexpr double kMostSteps = 100e6;
    constexpr std::uint64_t kStepsForEachSolverCall = 5000;
    if (!mayGiveUp_ || steps_ < kStepsBeforeEstimating) return;
    const bool fewStates =
        question_.conditionOnly || outcome_.states.size() * kStepsForEachSolverCall < steps_;
    gaveUp_ = fewStates && static_cast<double>(steps_) > kMostSteps * progress();
  }

  bool mayGiveUp_;
  Outcome outcome_;
  Tally tally_;
  cat::Checker* judge_; ///< Only for a model with constructs that the bounds leave out.
  std::vector<const cat::Axiom*> unraised_;
  std::vector<Word> observables_;
  bool onlyFinishedPaths_ = true;
  bool finished_ = false;
  bool gaveUp_ = false;
};

} // namespace

std::optional<Outcome> enumerate(const Question& question, bool mayGiveUp) {
  return Enumerator(question, mayGiveUp).run();
}

} // namespace txcat::run

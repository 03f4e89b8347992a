// Depth-first search over each location's coherence order and then its reads. The model's bounds are checked
// wherever the search branches, so all pruning comes from the model.
#include "cat/checker.hpp"
#include "run/candidate.hpp"
#include "run/engines.hpp"

#include <algorithm>

namespace txcat::run {
namespace {

constexpr cat::Stage kUnchanged = cat::kComputedStage;

struct Decision {
  enum class Kind { Place, Last, Source, Order };
  Kind kind;
  Slot subject;            ///< A write, a location or a read.
  std::size_t firstOption; ///< Into `options_`; for Place and Order, options are positions.
  std::size_t optionCount;
  std::size_t current = 0;
};

class Enumerator {
public:
  Enumerator(const Question& question, bool mayGiveUp)
      : question_(question), mayGiveUp_(mayGiveUp), candidate_(question.unfolding, question.query),
        bounds_(question.plan.bounds.graph, candidate_.execution()), tally_(question.query, outcome_) {
    if (question.model.concreteConstruct)
      checker_.emplace(question.model, candidate_.execution(), question.deadline);
    for (const cat::Axiom& axiom : question.plan.bounds.axioms)
      if (axiom.role == cat::Role::Required) required_.push_back(&axiom);
    for (const cat::Axiom& axiom : (checker_ ? question.model : question.plan.bounds).axioms)
      if (isReported(axiom)) unraised_.push_back(&axiom);
  }

  std::optional<Outcome> run() {
    const auto& threads = question_.unfolding.threads;
    paths_.assign(threads.size(), 0);
    bool more = std::none_of(threads.begin(), threads.end(), [](const auto& paths) { return paths.empty(); });
    for (; more && !finished_ && !gaveUp_; more = nextPaths()) searchPaths();
    return gaveUp_ ? std::nullopt : std::optional(std::move(outcome_));
  }

private:
  bool nextPaths() {
    for (std::size_t thread = paths_.size(); thread-- > 0; paths_[thread] = 0)
      if (++paths_[thread] < question_.unfolding.threads[thread].size()) return true;
    return false;
  }

  void searchPaths() {
    constexpr std::uint64_t kCostOfNewPaths = 16;
    decisions_.clear();
    spend(kCostOfNewPaths);
    cut_ = false;
    for (std::size_t thread = 0; thread < paths_.size(); ++thread)
      cut_ = cut_ || question_.unfolding.threads[thread][paths_[thread]].ending == Ending::Cut;
    if (cut_ && outcome_.loopCut) return;
    candidate_.select(paths_);
    if (!listDecisions()) return;
    fault_ = candidate_.fault();
    boundsChanged_ = checkerChanged_ = cat::kStaticStage;
    if (question_.plan.comparesValues) candidate_.compareValues(false);
    if (question_.plan.bounds.orderDomain != cat::kNoNode && !cut_) listOrderDecisions();
    search(0);
  }

  void listOrderDecisions() {
    bounds_.invalidate(cat::kStaticStage);
    const BitMatrix& domain = bounds_.value(question_.plan.bounds.orderDomain);
    candidate_.openOrder(domain);
    std::size_t placed = 0;
    domain.forEachInRow(0, [&](std::size_t event) {
      decisions_.push_back({Decision::Kind::Order, static_cast<Slot>(event), 0, ++placed});
    });
  }

  /// False if some read has no write to read.
  bool listDecisions() {
    options_.clear();
    const bool orders = question_.model.hasCoherence;
    if (orders) candidate_.orderInitialWrites();
    for (Slot index = 0; index < candidate_.locations().size(); ++index) {
      const Candidate::Location& location = candidate_.locations()[index];
      if (orders && !cut_) {
        for (std::size_t i = 0; i < location.writes.size(); ++i)
          decisions_.push_back({Decision::Kind::Place, location.writes[i], 0, i + 1});
      } else if (!cut_ && location.observed && !location.writes.empty()) {
        decisions_.push_back({Decision::Kind::Last, index, options_.size(), location.writes.size()});
        options_.insert(options_.end(), location.writes.begin(), location.writes.end());
      }
      for (const Slot read : location.reads) {
        const std::size_t first = options_.size();
        offer(read, location.order[0]);
        for (const Slot write : location.writes) offer(read, write);
        if (options_.size() == first) return false;
        decisions_.push_back({Decision::Kind::Source, read, first, options_.size() - first});
      }
    }
    return true;
  }

  void offer(Slot read, Slot write) {
    if (!candidate_.mayRead(read, write)) return;
    bool fits = true;
    if (candidate_.hasConditions()) {
      candidate_.setSource(read, write, {});
      fits = candidate_.mayFollowPaths();
      candidate_.clearSource(read, {});
    }
    fits ? options_.push_back(write) : candidate_.exclude(read, write);
  }

  void touch(cat::Stage stage) {
    boundsChanged_ = std::min(boundsChanged_, stage);
    checkerChanged_ = std::min(checkerChanged_, stage);
  }

  /// As in herd7, a cut loop is reported if the values allow it, whatever the model says.
  bool mayBeConsistent() {
    if (cut_) return true;
    bounds_.invalidate(std::exchange(boundsChanged_, kUnchanged));
    for (auto axiom = required_.begin(); axiom != required_.end(); ++axiom) {
      if (bounds_.passes(**axiom)) continue;
      // The axiom that failed last is the likeliest to fail next.
      std::rotate(required_.begin(), axiom, axiom + 1);
      return false;
    }
    return true;
  }

  void search(std::size_t depth) {
    spend(1);
    if (depth == decisions_.size()) return judge();
    if (decisions_[depth].optionCount > 1 && !mayBeConsistent()) return;
    Decision& decision = decisions_[depth];
    const Slot subject = decision.subject;
    const bool places = decision.kind == Decision::Kind::Place || decision.kind == Decision::Kind::Order;
    const std::span<const Slot> options(options_.data() + decision.firstOption,
                                        places ? 0 : decision.optionCount);
    const cat::Stage stage = decision.kind >= Decision::Kind::Source ? cat::kRfStage : cat::kCoStage;
    for (decision.current = 0; decision.current < decision.optionCount && !stopped(); ++decision.current) {
      touch(stage);
      if (decision.kind == Decision::Kind::Order) {
        candidate_.placeInOrder(subject, decision.current, true);
        search(depth + 1);
        candidate_.placeInOrder(subject, decision.current, false);
      } else if (decision.kind == Decision::Kind::Place) {
        candidate_.place(subject, decision.current + 1);
        search(depth + 1);
        candidate_.unplace(subject, decision.current + 1);
      } else if (decision.kind == Decision::Kind::Last) {
        candidate_.setLast(subject, options[decision.current]);
        search(depth + 1);
        candidate_.setLast(subject, kNoSlot);
      } else {
        candidate_.setSource(subject, options[decision.current], options);
        if (candidate_.mayFollowPaths()) search(depth + 1);
        candidate_.clearSource(subject, options);
      }
    }
    touch(stage);
    decision.current = 0;
  }

  /// Everything has been chosen, so the values can be compared.
  void judge() {
    const bool compares = question_.plan.comparesValues && !cut_ && candidate_.hasValues();
    const auto compare = [&](bool known) {
      candidate_.compareValues(known);
      touch(cat::kRfStage);
    };
    if (compares) compare(true);
    if (mayBeConsistent()) accept();
    if (compares) compare(false);
  }

  [[nodiscard]] bool stopped() const { return finished_ || gaveUp_ || (cut_ && outcome_.loopCut); }

  void accept() {
    if (cut_)
      outcome_.loopCut = candidate_.hasValues();
    else if (checker_)
      checker_->forEachAcceptance([this] { record(); }, std::exchange(checkerChanged_, kUnchanged));
    else
      record();
  }

  void record() {
    if (!candidate_.hasValues()) {
      outcome_.thinAir = true;
      return;
    }
    if (fault_) throw InputError(*fault_);
    candidate_.observe(observables_);
    if (!tally_.add(observables_)) return;
    std::erase_if(unraised_, [this](const cat::Axiom* axiom) {
      const bool raised = cat::isRaised(*axiom, checker_ ? checker_->passes(*axiom) : bounds_.passes(*axiom));
      if (raised) tally_.raise(*axiom);
      return raised;
    });
    finished_ =
        question_.conditionOnly && outcome_.positive > 0 && outcome_.negative > 0 && nothingElseToFind();
  }

  [[nodiscard]] bool nothingElseToFind() const { return unraised_.empty() && onlyFinishedPaths_; }

  [[nodiscard]] bool hasOnlyFinishedPaths() const {
    for (const std::vector<Path>& paths : question_.unfolding.threads)
      for (const Path& path : paths)
        if (path.ending != Ending::Finished) return false;
    return true;
  }

  /// The share of the search tree behind the current node, were the tree uniform.
  [[nodiscard]] double progress() const {
    double done = 0;
    double width = 1;
    const auto advance = [&](std::size_t current, std::size_t count) {
      width /= static_cast<double>(count);
      done += width * static_cast<double>(current);
    };
    for (std::size_t thread = 0; thread < paths_.size(); ++thread)
      advance(paths_[thread], question_.unfolding.threads[thread].size());
    for (const Decision& decision : decisions_) advance(decision.current, decision.optionCount);
    return done;
  }

  // The choice of engine counts steps, not seconds, so that it is the same on every run.
  void spend(std::uint64_t steps) {
    constexpr std::uint64_t kStepsBetweenChecks = 4096;
    constexpr std::uint64_t kStepsBeforeEstimating = 1'000'000;
    constexpr double kMostSteps = 100e6;
    constexpr std::uint64_t kStepsForEachSolverCall = 5000;
    steps_ += steps;
    if (steps_ < nextCheck_) return;
    nextCheck_ = steps_ + kStepsBetweenChecks;
    question_.deadline.check();
    if (!mayGiveUp_ || steps_ < kStepsBeforeEstimating) return;
    const bool fewStates =
        question_.conditionOnly || outcome_.states.size() * kStepsForEachSolverCall < steps_;
    gaveUp_ = fewStates && static_cast<double>(steps_) > kMostSteps * progress();
  }

  const Question& question_;
  bool mayGiveUp_;
  bool onlyFinishedPaths_ = hasOnlyFinishedPaths();
  Candidate candidate_;
  cat::BitEvaluator bounds_;
  std::optional<cat::Checker> checker_; ///< Only for a model with constructs that the bounds leave out.
  Outcome outcome_;
  Tally tally_;
  std::vector<const cat::Axiom*> required_, unraised_;

  std::vector<std::size_t> paths_;
  bool cut_ = false;
  std::optional<InputError> fault_;
  std::vector<Decision> decisions_;
  std::vector<Slot> options_;
  std::vector<Word> observables_;
  cat::Stage boundsChanged_ = cat::kStaticStage;
  cat::Stage checkerChanged_ = cat::kStaticStage;
  std::uint64_t steps_ = 0;
  std::uint64_t nextCheck_ = 0;
  bool finished_ = false;
  bool gaveUp_ = false;
};

} // namespace

std::optional<Outcome> enumerate(const Question& question, bool mayGiveUp) {
  return Enumerator(question, mayGiveUp).run();
}

} // namespace txcat::run

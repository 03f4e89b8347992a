// A backtracking search over a program's candidate executions. For each choice of one path a thread, it makes
// a list of decisions: where each write goes in its location's coherence order, which write each read takes,
// and where each event goes in the model's own order, if it has one. Every candidate is exactly one way of
// making them all, so none is missed and none is counted twice.
//
// A branch is left early for two reasons only. The values read so far may send a thread off its path, or make
// the wanted condition false. Or the model's bounds (cat/bounds.cpp) may fail, and then every completion
// fails too. So all pruning comes from the program and the model, and a model without coherence still gets
// its incoherent executions. On the way down, an axiom that has long been passing is checked less often. That
// only delays pruning, since a complete candidate gets every check.
#include "engine/walk.hpp"

#include "engine/smt_terms.hpp"
#include "engine/thread_cycles.hpp"

#include <algorithm>

namespace txcat::engine {

Walk::Walk(const Question& question, program::Expr wanted, bool inFull)
    : question_(question),
      narrowed_(!inFull && question.plan.narrowed && !question.unfolding.memory.cells().empty()
                    ? &*question.plan.narrowed
                    : nullptr),
      boundsModel_(narrowed_ != nullptr ? narrowed_->model : question.plan.bounds),
      candidate_(question.unfolding, question.query, narrowed_ != nullptr),
      bounds_(boundsModel_.graph, candidate_.execution()), wanted_(std::move(wanted)) {
  if (inFull || question.model.concreteConstruct) checker_.emplace(question.model, candidate_.execution());
  if (narrowed_ != nullptr) wide_.emplace(narrowed_->wide, candidate_.wideExecution());
  bounds_.onComputed([this](const cat::Node& node, BitMatrix& out) { computeForBounds(node, out); });
  for (const cat::Axiom& axiom : boundsModel_.axioms)
    if (axiom.role == cat::Role::Required) required_.push_back({&axiom});
}

void Walk::computeForBounds(const cat::Node& node, BitMatrix& out) {
  if (!wide_) return checker_.value().compute(node, out);
  const std::size_t size = candidate_.execution().size();
  out.crop(wide_->value(node.index), node.sort == cat::Sort::Set ? 1 : size, size);
}

void Walk::walk() {
  constexpr std::uint64_t kPassesForNewPaths = 40;
  constexpr std::uint64_t kCostOfNewPaths = 16;
  const auto& threads = question_.unfolding.threads;
  paths_.assign(threads.size(), 0);
  bool more = std::none_of(threads.begin(), threads.end(), [](const auto& paths) { return paths.empty(); });
  for (; more; more = nextPaths()) {
    spend(kCostOfNewPaths);
    cut_ = false;
    if (stopped()) return;
    for (std::size_t thread = 0; thread < paths_.size(); ++thread)
      cut_ = cut_ || threads[thread][paths_[thread]].ending == Ending::Cut;
    if (!takesPaths()) continue;
    candidate_.select(paths_);
    matrixPasses_ += kPassesForNewPaths;
    if (wide_) wide_->invalidate(cat::kStaticStage);
    bool fresh = true;
    if (!checker_ || cut_)
      walkPaths();
    else
      checker_->forEachFixedChoice([&] {
        if (!std::exchange(fresh, false)) candidate_.select(paths_);
        walkPaths();
      });
  }
}

bool Walk::nextPaths() {
  for (std::size_t thread = paths_.size(); thread-- > 0; paths_[thread] = 0)
    if (++paths_[thread] < question_.unfolding.threads[thread].size()) return true;
  return false;
}

void Walk::walkPaths() {
  fault_ = candidate_.fault();
  // A cut loop or an illegal operation counts whatever the final state.
  candidate_.want(cut_ || fault_ ? 1 : wanted_);
  if (!candidate_.mayFollowPaths()) return;
  bounds_.invalidate(cat::kStaticStage);
  boundsChanged_ = checkerChanged_ = cat::kCoStage;
  onlyThreadCyclesMatter_ = allowsWithoutThreadCycle_ = false;
  openChoices();
  chooseCommunication();
}

void Walk::chooseCommunication() {
  if (cut_ || !mayDeduce() || !isWorthDeducing()) {
    if (!listDecisions(false)) return;
    if (question_.plan.comparesValues) candidate_.compareValues(false);
    considerThreadCycles();
    return search(0);
  }
  if (question_.plan.comparesValues) candidate_.compareValues(false);
  if (!deduction_)
    deduction_.emplace(boundsModel_, candidate_,
                       [this](const cat::Node& node, BitMatrix& out) { computeForBounds(node, out); });
  deduction_->forEachRemainder(
      [this] {
        constexpr std::uint64_t kCostOfADeduction = 16;
        matrixPasses_ += kCostOfADeduction;
        spend(kCostOfADeduction);
        return stopped();
      },
      [this] {
        touch(cat::kCoStage);
        if (listDecisions(true)) search(0);
      });
}

void Walk::considerThreadCycles() {
  constexpr double kCandidatesWorthIt = 256;
  double candidates = 1;
  for (const Decision& decision : decisions_) candidates *= static_cast<double>(decision.optionCount);
  if (cut_ || narrowed_ != nullptr || question_.plan.comparesValues || candidates < kCandidatesWorthIt)
    return;
  onlyThreadCyclesMatter_ =
      onlyThreadCyclesMatter(question_.plan.simplified, candidate_,
                             [this](const cat::Node& node, BitMatrix& out) { computeForBounds(node, out); });
}

void Walk::noteAllowed() {
  if (onlyThreadCyclesMatter_ && !allowsWithoutThreadCycle_)
    allowsWithoutThreadCycle_ = !hasThreadCycle(candidate_);
}

bool Walk::isLikeAllowed() const { return allowsWithoutThreadCycle_ && !hasThreadCycle(candidate_); }

// On a cut path the model's `with` choices are not made, so nothing that may need them is evaluated.
void Walk::openChoices() {
  if (boundsModel_.coherenceExtras != cat::kNoNode && !cut_)
    candidate_.addToCoherence(bounds_.value(boundsModel_.coherenceExtras));
  if (question_.model.hasCoherence) candidate_.orderInitialWrites();
  if (boundsModel_.orderDomain != cat::kNoNode && !(cut_ && checker_))
    candidate_.openOrder(bounds_.value(boundsModel_.orderDomain));
}

// To find one execution, `search` may evaluate the model once for each pair of rival accesses.
bool Walk::isWorthDeducing() const {
  std::size_t pairs = 0;
  for (const Candidate::Location& location : candidate_.locations())
    pairs += location.toOrder.size() * (location.toOrder.size() + 2 * location.reads.size()) / 2;
  return pairs * candidate_.execution()[Input::Po].stride() > question_.deduceAbove;
}

// False if some read has no write to read.
bool Walk::listDecisions(bool deduced) {
  decisions_.clear();
  options_.clear();
  const bool orders = question_.model.hasCoherence;
  for (Slot index = 0; index < candidate_.locations().size(); ++index) {
    const Candidate::Location& location = candidate_.locations()[index];
    if (orders && !cut_) {
      for (std::size_t i = 0; i < location.toOrder.size() && !deduced; ++i)
        decisions_.push_back({Decision::Kind::Place, location.toOrder[i], 0, i + 1});
    } else if (!cut_ && location.observed && !location.writes.empty()) {
      decisions_.push_back({Decision::Kind::Last, index, options_.size(), location.writes.size()});
      options_.insert(options_.end(), location.writes.begin(), location.writes.end());
    }
    for (const Slot read : location.reads) {
      if (candidate_.sourceOf(read) != kNoSlot) continue;
      const std::size_t first = options_.size();
      offer(read, location.order[0]);
      for (const Slot write : location.writes) offer(read, write);
      if (options_.size() == first) return false;
      decisions_.push_back({Decision::Kind::Source, read, first, options_.size() - first});
    }
  }
  if (boundsModel_.orderDomain == cat::kNoNode || cut_) return true;
  const BitMatrix& domain = bounds_.value(boundsModel_.orderDomain);
  std::size_t placed = 0;
  domain.forEachInRow(0, [&](std::size_t event) {
    decisions_.push_back({Decision::Kind::Order, static_cast<Slot>(event), 0, ++placed});
  });
  return true;
}

void Walk::offer(Slot read, Slot write) {
  if (!candidate_.mayRead(read, write)) return;
  bool fits = true;
  if (candidate_.hasConditions()) {
    candidate_.setSource(read, write, {});
    fits = candidate_.mayFollowPaths();
    candidate_.clearSource(read, {});
  }
  if (fits)
    options_.push_back(write);
  else
    candidate_.exclude(read, write);
}

void Walk::touch(cat::Stage stage) {
  boundsChanged_ = std::min(boundsChanged_, stage);
  checkerChanged_ = std::min(checkerChanged_, stage);
}

// As in herd7, a cut loop is reported if the values allow it, whatever the model says.
bool Walk::mayBeConsistent(bool thorough) {
  constexpr std::uint64_t kChecksToGoQuiet = 32;
  constexpr std::uint64_t kQuietPeriod = 16;
  if (cut_) return true;
  bounds_.invalidate(std::exchange(boundsChanged_, cat::kComputedStage));
  for (auto each = required_.begin(); each != required_.end(); ++each) {
    const bool rests = ++each->quiet > kChecksToGoQuiet && each->quiet % kQuietPeriod != 0;
    if (rests && !thorough) continue;
    matrixPasses_ += 2;
    if (bounds_.passes(*each->axiom)) continue;
    // The axiom that failed last is the likeliest to fail next.
    each->quiet = 0;
    std::rotate(required_.begin(), each, each + 1);
    return false;
  }
  return true;
}

bool Walk::maySourcesBeConsistent() {
  bool passes = false;
  const auto check = [&](cat::Stage changed) {
    bounds_.invalidate(changed);
    passes = passes || std::all_of(required_.begin(), required_.end(),
                                   [&](const Requirement& each) { return bounds_.passes(*each.axiom); });
  };
  if (checker_)
    checker_->forEachFixedChoice([&] { check(cat::kStaticStage); });
  else
    check(std::exchange(boundsChanged_, cat::kComputedStage));
  return passes;
}

void Walk::forEachSolution(const std::function<void(const std::string&)>& visit) {
  const Equations equations = equationsOf(question_.unfolding, question_.query, candidate_);
  const std::vector<std::string> names = namesOf(equations.unknowns);
  const bool compares = question_.plan.comparesValues && !cut_;
  for (std::string unseen = equations.script; !stopped();) {
    const std::optional<std::vector<Word>> numbers = valueSolver_.solve(unseen, names);
    if (!numbers) break;
    if (!candidate_.assume(equations.unknowns, *numbers) || !candidate_.mayFollowPaths())
      throw std::logic_error("values from the solver failed their check");
    if (!compares) {
      visit(equations.script);
      break;
    }
    const std::string equalities = sameEqualities(equations, *numbers);
    candidate_.compareValues(true);
    touch(cat::kRfStage);
    visit(equations.script + "(assert " + equalities + ")\n");
    unseen += "(assert (not " + equalities + "))\n";
  }
  candidate_.forgetAssumedValues();
  if (compares) candidate_.compareValues(false);
  touch(cat::kRfStage);
}

void Walk::branch(std::size_t depth) {
  if (isLikeAllowed() || mayBeConsistent(false)) decide(depth);
}

void Walk::search(std::size_t depth) {
  spend(1);
  if (depth < decisions_.size()) {
    if (decisions_[depth].optionCount > 1)
      branch(depth);
    else
      decide(depth);
    return;
  }
  if (!question_.plan.comparesValues || cut_ || !candidate_.hasValues()) return arrive();
  candidate_.compareValues(true);
  touch(cat::kRfStage);
  arrive();
  candidate_.compareValues(false);
  touch(cat::kRfStage);
}

void Walk::decide(std::size_t depth) {
  const Decision& decision = decisions_[depth];
  const Slot subject = decision.subject;
  const bool places = decision.kind == Decision::Kind::Place || decision.kind == Decision::Kind::Order;
  const std::span<const Slot> options(options_.data() + decision.firstOption,
                                      places ? 0 : decision.optionCount);
  const cat::Stage stage = decision.kind >= Decision::Kind::Source ? cat::kRfStage : cat::kCoStage;
  for (std::size_t option = 0; option < decision.optionCount && !stopped(); ++option) {
    touch(stage);
    if (decision.kind == Decision::Kind::Order) {
      candidate_.placeInOrder(subject, option, true);
      search(depth + 1);
      candidate_.placeInOrder(subject, option, false);
    } else if (decision.kind == Decision::Kind::Place) {
      candidate_.place(subject, option + 1);
      if (candidate_.mayBeWanted()) search(depth + 1);
      candidate_.unplace(subject, option + 1);
    } else if (decision.kind == Decision::Kind::Last) {
      candidate_.setLast(subject, options[option]);
      if (candidate_.mayBeWanted()) search(depth + 1);
      candidate_.setLast(subject, kNoSlot);
    } else {
      candidate_.setSource(subject, options[option], options);
      if (candidate_.mayFollowPaths()) search(depth + 1);
      candidate_.clearSource(subject, options);
    }
  }
  touch(stage);
}

void Walk::spend(std::uint64_t steps) {
  constexpr std::uint64_t kStepsBetweenChecks = 1024;
  steps_ += steps;
  if (steps_ < nextPace_) return;
  const std::size_t stride = candidate_.execution().size() / BitMatrix::kWordBits + 1;
  nextPace_ = steps_ + kStepsBetweenChecks / stride / stride;
  DeadlineScope::check();
  countWork();
  pace();
}

void Walk::countWork() {
  constexpr Work kWorkForAStep = 40;
  constexpr Work kWorkForAValue = 4;
  constexpr Work kWorkForAPass = 15;
  constexpr Work kWorkForAWord = 1;
  constexpr Work kWorkForSolvingValues = 2'000'000;
  const std::uint64_t passes =
      matrixPasses_ + bounds_.computations() + (checker_ ? checker_->computations() : 0) +
      (wide_ ? wide_->computations() : 0) + (deduction_ ? deduction_->computations() : 0);
  const std::size_t size = candidate_.execution().size();
  const Work words = size * (size / BitMatrix::kWordBits + 1);
  matrixWork_ += (passes - std::exchange(passesCounted_, passes)) * (kWorkForAPass + kWorkForAWord * words);
  work_ = matrixWork_ + steps_ * kWorkForAStep + candidate_.evaluations() * kWorkForAValue +
          valueSolver_.calls() * kWorkForSolvingValues;
}

} // namespace txcat::engine

#include "run/walk.hpp"

#include <algorithm>

namespace txcat::run {

Walk::Walk(const Question& question, program::Expr wanted, bool inFull)
    : question_(question),
      narrowed_(!inFull && question.plan.narrowed && !question.unfolding.memory.cells().empty()
                    ? &*question.plan.narrowed
                    : nullptr),
      boundsModel_(narrowed_ != nullptr ? narrowed_->model : question.plan.bounds),
      candidate_(question.unfolding, question.query, narrowed_ != nullptr),
      bounds_(boundsModel_.graph, candidate_.execution()), wanted_(std::move(wanted)) {
  if (inFull || question.model.concreteConstruct)
    checker_.emplace(question.model, candidate_.execution());
  if (narrowed_ != nullptr) wide_.emplace(narrowed_->wide, candidate_.wideExecution());
  bounds_.onComputed([this](const cat::Node& node, BitMatrix& out) {
    if (wide_)
      out.crop(wide_->value(node.index), node.sort == cat::Sort::Set ? 1 : candidate_.execution().size(),
               candidate_.execution().size());
    else
      checker_.value().compute(node, out);
  });
  for (const cat::Axiom& axiom : boundsModel_.axioms)
    if (axiom.role == cat::Role::Required) required_.push_back({&axiom});
}

void Walk::walk() {
  constexpr std::uint64_t kCostOfNewPaths = 16;
  const auto& threads = question_.unfolding.threads;
  paths_.assign(threads.size(), 0);
  bool more = std::none_of(threads.begin(), threads.end(), [](const auto& paths) { return paths.empty(); });
  for (; more; more = nextPaths()) {
    decisions_.clear();
    spend(kCostOfNewPaths);
    cut_ = false;
    if (stopped()) return;
    for (std::size_t thread = 0; thread < paths_.size(); ++thread)
      cut_ = cut_ || threads[thread][paths_[thread]].ending == Ending::Cut;
    if (!takesPaths()) continue;
    candidate_.select(paths_);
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
  if (!listDecisions()) return;
  if (question_.plan.comparesValues) candidate_.compareValues(false);
  search(0);
}

// False if some read has no write to read.
bool Walk::listDecisions() {
  decisions_.clear();
  options_.clear();
  const bool orders = question_.model.hasCoherence;
  if (boundsModel_.coherenceExtras != cat::kNoNode && !cut_)
    candidate_.addToCoherence(bounds_.value(boundsModel_.coherenceExtras));
  if (orders) candidate_.orderInitialWrites();
  for (Slot index = 0; index < candidate_.locations().size(); ++index) {
    const Candidate::Location& location = candidate_.locations()[index];
    if (orders && !cut_) {
      for (std::size_t i = 0; i < location.toOrder.size(); ++i)
        decisions_.push_back({Decision::Kind::Place, location.toOrder[i], 0, i + 1});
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
  if (boundsModel_.orderDomain == cat::kNoNode || cut_) return true;
  const BitMatrix& domain = bounds_.value(boundsModel_.orderDomain);
  candidate_.openOrder(domain);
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
  fits ? options_.push_back(write) : candidate_.exclude(read, write);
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
    if ((rests && !thorough) || bounds_.passes(*each->axiom)) continue;
    // The axiom that failed last is the likeliest to fail next.
    each->quiet = 0;
    std::rotate(required_.begin(), each, each + 1);
    return false;
  }
  return true;
}

void Walk::branch(std::size_t depth) {
  if (mayBeConsistent(false)) decide(depth);
}

void Walk::search(std::size_t depth) {
  spend(1);
  if (depth < decisions_.size()) return decisions_[depth].optionCount > 1 ? branch(depth) : decide(depth);
  if (!question_.plan.comparesValues || cut_ || !candidate_.hasValues()) return arrive();
  for (const bool known : {true, false}) {
    candidate_.compareValues(known);
    touch(cat::kRfStage);
    if (known) arrive();
  }
}

void Walk::decide(std::size_t depth) {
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
      if (candidate_.mayBeWanted()) search(depth + 1);
      candidate_.unplace(subject, decision.current + 1);
    } else if (decision.kind == Decision::Kind::Last) {
      candidate_.setLast(subject, options[decision.current]);
      if (candidate_.mayBeWanted()) search(depth + 1);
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

double Walk::progress() const {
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

void Walk::spend(std::uint64_t steps) {
  constexpr std::uint64_t kStepsBetweenChecks = 1024;
  steps_ += steps;
  if (steps_ < nextPace_) return;
  nextPace_ = steps_ + kStepsBetweenChecks;
  question_.deadline.check();
  pace();
}

} // namespace txcat::run

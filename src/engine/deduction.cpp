// Placing n writes one by one evaluates the model about n² times, even if it allows them only one order. Here
// each axiom is instead asked for all the edges that it rules out (cat/refutation.hpp), until none has more
// to say. Only then is a choice made, in the middle of what is open, so that it tends to settle half of the
// rest. Nothing is assumed of the model: one that rules out nothing leaves every choice to be made.
#include "engine/deduction.hpp"

namespace txcat::engine {

Deduction::Deduction(const cat::Model& bounds, Candidate& candidate, cat::BitEvaluator::ComputedHook computed)
    : refutations_(cat::refutationsOf(bounds)), candidate_(candidate),
      evaluator_(refutations_.graph, candidate.execution()) {
  evaluator_.onComputed(std::move(computed));
}

void Deduction::forEachRemainder(const std::function<bool()>& stopped, const std::function<void()>& visit) {
  const Execution& execution = candidate_.execution();
  co_ = execution[Input::Co];
  possibleRf_ = execution[Input::PossibleRf];
  orderable_ = execution[Input::PossibleCo];
  BitAlgebra::invert(orderableBackwards_, orderable_);
  idleTries_.assign(refutations_.byAxiom.size(), 0);
  trail_.clear();
  evaluator_.invalidate(cat::kStaticStage);
  branch(stopped, visit);
}

void Deduction::branch(const std::function<bool()>& stopped, const std::function<void()>& visit) {
  constexpr std::size_t kFewReads = 3;
  if (stopped() || !deduce()) return;
  const std::size_t mark = trail_.size();
  if (!unordered_.empty()) {
    const auto [a, b] = pairToOrder();
    for (const auto& [earlier, later] : {std::pair(a, b), std::pair(b, a)}) {
      spare_ = co_;
      spare_.set(earlier, later);
      if (extendOrder(spare_)) branch(stopped, visit);
      undo(mark);
    }
  } else if (openReads_.size() > kFewReads) {
    const Slot read = openReads_[openReads_.size() / 2];
    std::vector<Slot> sources;
    for (Slot write = 0; write < possibleRf_.rows(); ++write)
      if (possibleRf_.test(write, read)) sources.push_back(write);
    for (const Slot source : sources) {
      if (stopped()) break;
      spare_ = possibleRf_;
      for (Slot write = 0; write < spare_.rows(); ++write) spare_.assign(write, read, write == source);
      overwrite(possibleRf_, spare_);
      branch(stopped, visit);
      undo(mark);
    }
  } else {
    visit();
  }
}

// The write with the most rivals, and the middle one of those.
std::pair<Slot, Slot> Deduction::pairToOrder() const {
  Slot chosen = 0;
  int most = 0;
  for (Slot write = 0; write < unordered_.rows(); ++write) {
    int count = 0;
    for (const BitMatrix::Word word : std::span(unordered_.row(write), unordered_.stride()))
      count += word == 0 ? 0 : std::popcount(word);
    if (count <= most) continue;
    most = count;
    chosen = write;
  }
  std::vector<Slot> rivals;
  unordered_.forEachInRow(chosen, [&](std::size_t rival) { rivals.push_back(static_cast<Slot>(rival)); });
  return {chosen, rivals[rivals.size() / 2]};
}

// False if no completion is consistent.
bool Deduction::deduce() {
  constexpr std::uint64_t kTriesToGoIdle = 4;
  if (!publish()) return false;
  const std::size_t count = refutations_.byAxiom.size();
  for (std::size_t index = 0, unchanged = 0; unchanged < count;) {
    if (unordered_.empty() && openReads_.empty()) break;
    // An axiom that tells nothing is asked ever more rarely.
    const std::uint64_t idle = idleTries_[index]++;
    const bool rests = idle > kTriesToGoIdle && !std::has_single_bit(idle);
    const Effect effect = rests ? Effect::None : apply(refutations_.byAxiom[index]);
    if (effect == Effect::None) {
      ++unchanged;
      index = (index + 1) % count;
      continue;
    }
    idleTries_[index] = 0;
    unchanged = 0;
    if (effect == Effect::Refuted || !publish()) return false;
  }
  return true;
}

Deduction::Effect Deduction::apply(const cat::Refutation& refutation) {
  if (!evaluator_.passes(refutation.axiom)) return Effect::Refuted;
  BitAlgebra::subtract(scratch_, possibleRf_, evaluator_.value(refutation.notRead));
  const bool fewerSources = overwrite(possibleRf_, scratch_);
  BitAlgebra::intersect(scratch_, evaluator_.value(refutation.notAfter), orderableBackwards_);
  BitAlgebra::unite(spare_, scratch_, co_);
  if (spare_ == co_) return fewerSources ? Effect::Narrowed : Effect::None;
  return extendOrder(spare_) ? Effect::Narrowed : Effect::Refuted;
}

bool Deduction::extendOrder(const BitMatrix& extended) {
  if (!BitAlgebra::isAcyclic(extended)) return false;
  BitAlgebra::close(scratch_, extended);
  overwrite(co_, scratch_);
  return true;
}

// Gives the state to the candidate. False if a read has no source left, or the values leave the paths.
bool Deduction::publish() {
  BitAlgebra::invert(scratch_, co_);
  BitAlgebra::subtract(spare_, orderable_, scratch_);
  BitAlgebra::subtract(unordered_, spare_, co_);
  candidate_.adopt(co_, spare_, possibleRf_);
  publishFinalWrites();

  BitAlgebra::invert(scratch_, possibleRf_);
  openReads_.clear();
  for (const Candidate::Location& location : candidate_.locations())
    for (const Slot read : location.reads) {
      Slot source = kNoSlot;
      bool several = false;
      for (std::size_t w = 0; w < scratch_.stride() && !several; ++w) {
        const BitMatrix::Word word = scratch_.row(read)[w];
        if (word == 0) continue;
        several = source != kNoSlot || !std::has_single_bit(word);
        source = static_cast<Slot>(w * BitMatrix::kWordBits) + static_cast<Slot>(std::countr_zero(word));
      }
      if (source == kNoSlot) return false;
      if (several)
        openReads_.push_back(read);
      else
        candidate_.setSource(read, source, {});
    }
  evaluator_.invalidate(cat::kCoStage);
  return candidate_.mayFollowPaths();
}

// A write is last if it is the only one that no write is known to follow.
void Deduction::publishFinalWrites() {
  const BitMatrix::Word* writes = candidate_.execution()[inputOf(kWrite)].row(0);
  const auto isOverwritten = [&](Slot write) {
    BitMatrix::Word later = 0;
    for (std::size_t w = 0; w < co_.stride(); ++w) later |= co_.row(write)[w] & writes[w];
    return later != 0;
  };
  for (std::size_t index = 0; index < candidate_.locations().size(); ++index) {
    const Candidate::Location& location = candidate_.locations()[index];
    std::size_t count = 0;
    Slot last = kNoSlot;
    for (const Slot write : location.writes)
      if (!isOverwritten(write)) last = ++count == 1 ? write : kNoSlot;
    if (!location.writes.empty()) candidate_.setLast(index, last);
  }
}

bool Deduction::overwrite(BitMatrix& target, const BitMatrix& value) {
  const std::size_t mark = trail_.size();
  BitMatrix::Word* words = target.row(0);
  for (std::size_t i = 0; i < target.wordCount(); ++i)
    if (words[i] != value.row(0)[i]) trail_.push_back({words + i, std::exchange(words[i], value.row(0)[i])});
  return trail_.size() > mark;
}

void Deduction::undo(std::size_t mark) {
  for (; trail_.size() > mark; trail_.pop_back()) *trail_.back().word = trail_.back().before;
}

} // namespace txcat::engine

// What a thread does depends only on the values that it has read. So its states form a tree, with an edge for
// each value, and an execution is a path in each thread's tree. Backtracking then restores no state and
// replays no code, and a thread is interpreted only when it meets new values. The tree is only a cache: when
// it outgrows a fixed size, all is dropped but what the search is standing on.
#include "explore/step.hpp"

namespace txcat::explore {
namespace {

std::size_t bytesOf(const Step& step) { return sizeof(Step) + step.state.words.size() * sizeof(Word); }

} // namespace

void Location::requirePrivate() {
  mustBePrivate = true;
  if (shared) throw SymmetryBroken();
}

Step* StepTree::newStep() {
  if (spare_.empty()) return &steps_.emplace_back();
  Step* step = spare_.back();
  spare_.pop_back();
  step->sibling = step->spawned = nullptr;
  return step;
}

Location* StepTree::locationAt(Word address, Word bytes) {
  constexpr Word kSizes = 16;
  const auto [entry, isNew] = locations_.try_emplace(address * kSizes + bytes);
  Location& location = entry->second;
  if (!isNew) return &location;
  location.address = address;
  location.bytes = bytes;
  location.initial = address < 0 ? 0 : interpreter_->initialValue(address, bytes);
  location.bytesInUse = &bytesInUse_[address >> 3];
  location.byteMask = static_cast<std::uint8_t>(((1U << bytes) - 1) << (address & 7));
  return &location;
}

void StepTree::finish(Step& step) {
  bytes_ += bytesOf(step);
  Deed& next = step.next;
  if (next.action > Action::Join || next.action == Action::Fence) return;
  Location& location = *(next.location = locationAt(next.address, next.bytes));
  const auto thread = static_cast<int>(step.state.thread);
  if (location.firstUser < 0) location.firstUser = thread;
  location.shared = location.shared || location.firstUser != thread;
  if (location.mustBePrivate || next.mustBePrivate) location.requirePrivate();
}

Step* StepTree::start(std::size_t thread, const Deed* spawn) {
  Step* step = newStep();
  step->done = step->next = {};
  step->state = {.thread = static_cast<std::uint32_t>(thread)};
  interpreter_->start(*step, spawn);
  finish(*step);
  return step;
}

Step* StepTree::interpret(Step* from, Word read, std::uint32_t variant) {
  Step* step = newStep();
  step->state = from->state;
  ++step->state.events;
  Deed& done = step->done = from->next;
  done.read = read;
  done.variant = variant;
  step->next = {};
  interpreter_->resume(*step);
  done.kind = vocabulary_.kindOf(done.labels);
  finish(*step);
  if (done.action == Action::Spawn) step->spawned = start(static_cast<std::size_t>(done.written), &done);
  step->sibling = std::exchange(from->child, step);
  return step;
}

void StepTree::keepOnly(const std::vector<Step*>& steps) {
  for (Step* step : steps) {
    step->inUse = true;
    if (step->spawned != nullptr) step->spawned->inUse = true;
  }
  spare_.clear();
  bytes_ = 0;
  for (Step& step : steps_) {
    step.child = nullptr;
    if (std::exchange(step.inUse, false))
      bytes_ += bytesOf(step);
    else
      spare_.push_back(&step);
  }
  std::reverse(spare_.begin(), spare_.end());
  mostBytes_ = std::max(kUsualBytes, 2 * bytes_);
}

} // namespace txcat::explore

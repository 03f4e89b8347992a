#include "bounded/witness.hpp"

#include "engine/walk.hpp"

#include <algorithm>

namespace txcat::bounded {
namespace {

class WitnessSearch : public engine::Walk {
public:
  WitnessSearch(const engine::Question& question, std::string axiom)
      : Walk(question, question.query.filter & question.query.condition, true), axiom_(std::move(axiom)) {}

  /// Values come out of thin air only if nothing else will do.
  std::optional<explore::Error> find() {
    walk();
    solvesCycles_ = true;
    if (!found_) walk();
    return std::move(found_);
  }

private:
  [[nodiscard]] bool takesPaths() const override { return !cut_; }
  [[nodiscard]] bool stopped() const override { return found_.has_value(); }

  void chooseCommunication() override {
    if (!fault_) Walk::chooseCommunication();
  }

  void arrive() override {
    if (!mayBeConsistent(true)) return;
    if (candidate_.hasValues()) return judge();
    if (solvesCycles_) forEachSolution([this](const std::string&) { judge(); });
  }

  void judge() {
    cat::Checker& checker = checker_.value();
    checker.forEachAcceptance(
        [&] {
          if (found_) return;
          if (axiom_.empty()) return record({});
          for (const cat::Axiom& axiom : question_.model.axioms) {
            if (axiom.name != axiom_ || !engine::isReported(axiom) ||
                !cat::isRaised(axiom, checker.passes(axiom)))
              continue;
            std::optional<std::pair<std::size_t, std::size_t>> pair;
            if (question_.model.graph[axiom.subject].sort == cat::Sort::Relation)
              checker.value(axiom.subject).forEach([&](std::size_t from, std::size_t to) {
                pair = {from, to};
              });
            return record(pair);
          }
        },
        changeForChecker());
  }

  /// By thread, the slots of its events, from the last to the first.
  [[nodiscard]] std::vector<std::vector<engine::Slot>> threadsOfCandidate() const {
    std::vector<std::vector<engine::Slot>> threads(question_.unfolding.threads.size());
    for (engine::Slot slot = 0; slot < candidate_.execution().size(); ++slot)
      if (const engine::Event& event = candidate_.event(slot); event.thread >= 0 && !event.intrinsic)
        threads[static_cast<std::size_t>(event.thread)].push_back(slot);
    for (std::vector<engine::Slot>& slots : threads)
      std::sort(slots.begin(), slots.end(),
                [&](engine::Slot a, engine::Slot b) { return candidate_.idOf(a) > candidate_.idOf(b); });
    return threads;
  }

  [[nodiscard]] std::optional<engine::Slot> sourceOf(engine::Slot slot) const {
    if (!candidate_.event(slot).reads() || candidate_.event(candidate_.sourceOf(slot)).thread < 0)
      return std::nullopt;
    return candidate_.sourceOf(slot);
  }

  explore::WitnessEvent describe(engine::Slot slot) {
    using explore::EventKind;
    const engine::Event& event = candidate_.event(slot);
    explore::WitnessEvent shown{.kind = event.reads() ? (event.writes() ? EventKind::Update : EventKind::Read)
                                        : event.writes() ? EventKind::Write
                                                         : EventKind::Fence,
                                .thread = event.thread,
                                .origin = {nullptr, event.offset},
                                .labels = event.labels,
                                .transaction = static_cast<int>(event.transaction)};
    if (event.location < 0) return shown;
    const auto cell = static_cast<std::size_t>(event.location);
    const engine::Unfolding& unfolding = question_.unfolding;
    shown.address = unfolding.memory.addressOf(cell);
    shown.bytes =
        unfolding.program.locations[static_cast<std::size_t>(unfolding.memory.cells()[cell].location)]
            .type.bits /
        8;
    if (event.reads()) shown.read = candidate_.valueRead(slot).value_or(0);
    if (!event.writes()) return shown;
    shown.written = candidate_.valueWritten(slot).value_or(0);
    for (const engine::Slot other : candidate_.locations()[cell].writes)
      shown.coherenceRank += other == slot || candidate_.execution()[Input::Co].test(other, slot) ? 1 : 0;
    return shown;
  }

  void record(std::optional<std::pair<std::size_t, std::size_t>> culprits) {
    std::vector<std::vector<engine::Slot>> threads = threadsOfCandidate();
    std::vector<int> places(candidate_.execution().size(), -1);
    std::vector<engine::Slot> order;
    const auto isLeft = [](const std::vector<engine::Slot>& slots) { return !slots.empty(); };
    const auto isReady = [&](const std::vector<engine::Slot>& slots) {
      if (slots.empty()) return false;
      const std::optional<engine::Slot> source = sourceOf(slots.back());
      return !source || places[*source] >= 0;
    };
    while (std::any_of(threads.begin(), threads.end(), isLeft)) {
      auto thread = std::find_if(threads.begin(), threads.end(), isReady);
      if (thread == threads.end()) thread = std::find_if(threads.begin(), threads.end(), isLeft);
      places[thread->back()] = static_cast<int>(order.size());
      order.push_back(thread->back());
      thread->pop_back();
    }
    explore::Error& error = found_.emplace();
    error.witness.threads.resize(threads.size());
    for (const engine::Slot slot : order) {
      error.witness.events.push_back(describe(slot));
      if (const std::optional<engine::Slot> source = sourceOf(slot))
        error.witness.events.back().source = places[*source];
    }
    if (culprits)
      std::tie(error.other, error.event) = std::minmax(places[culprits->first], places[culprits->second]);
  }

  std::string axiom_;
  bool solvesCycles_ = false;
  std::optional<explore::Error> found_;
};

} // namespace

explore::Error findWitness(const program::Program& program, const program::Query& query,
                           engine::Runner& runner, const engine::Options& options, const std::string& axiom) {
  std::optional<explore::Error> found;
  runner.ask(program, query, options,
             [&](const engine::Question& question) { found = WitnessSearch(question, axiom).find(); });
  if (!found) throw std::logic_error("an outcome that an engine allows has no execution");
  return std::move(*found);
}

} // namespace txcat::bounded

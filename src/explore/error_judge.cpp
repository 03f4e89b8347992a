// Looks for errors in the graphs of a search.
//
// If the whole model is checked as events are added, every graph is the start of an allowed execution, and an
// event is inspected as soon as it is there. Otherwise only the model itself can tell, so nothing is
// inspected until no thread can go on. A transaction that has not committed by then is left out, with all
// that depends on it.
//
// A thread waits for ever if its last round changed nothing, no other thread can still run, and no write
// later in `co` has another value than the round read. Otherwise it would in time see that write, and the
// search covers that elsewhere (Lahav, Namakonov, Oberhauser, Podkopaev and Vafeiadis, "Making weak memory
// models fair", OOPSLA 2021).
#include "explore/error_judge.hpp"

#include "explore/interpreters.hpp"

namespace txcat::explore {
namespace {

Finding findingOf(const cat::Axiom& axiom, Index event, Index other) {
  if (axiom.role == cat::Role::Assertion)
    throw InputError(axiom.position, "this assertion fails on a consistent execution");
  return {axiom.role == cat::Role::Flag ? ErrorKind::Flag : ErrorKind::Undefined, event, other, &axiom};
}

} // namespace

ErrorJudge::ErrorJudge(Exploration& exploration, const Options& options, FinalState* finalState)
    : plan_(exploration.plan), graph_(exploration.graph), relations_(exploration.relations),
      options_(options), finalState_(finalState),
      replay_(plan_.model, graph_,
              finalState != nullptr ? finalState->locations() : std::vector<const Location*>()) {
  sparesStuckGraphs = !plan_.judgesLate;
  happensBefore_ = [this](Index from, Index to) {
    const bool hasHb = plan_.happensBeforeNode != cat::kNoNode && options_.reportsRaces;
    // Between transactions, `hb` may run against the order in which the events were added.
    if (hasHb && plan_.judgesLate) return replay_.relates(plan_.happensBeforeNode, from, to);
    return from < to && graph_.leadsTo(from, to) &&
           (!hasHb || relations_.relates(plan_.happensBefore, from, to));
  };
}

bool ErrorJudge::pace(std::uint64_t /*events*/) {
  options_.deadline.check();
  return true;
}

bool ErrorJudge::report(const Finding& finding, const Part& part) {
  bool confirmed = replay_.allows(part);
  if (confirmed && finding.axiom != nullptr) {
    const std::vector<const cat::Axiom*> raised = replay_.raised();
    confirmed = std::find(raised.begin(), raised.end(), finding.axiom) != raised.end();
  }
  if (!confirmed) throw std::logic_error("a witness from exploration failed its check");
  verdict_.error = errorOf(graph_, part, finding);
  return false;
}

Part ErrorJudge::leadingTo(Index first, Index second) const {
  Part part;
  for (Index event = 0; event < graph_.size(); ++event)
    part.push_back(graph_.leadsTo(event, first) || graph_.leadsTo(event, second));
  return part;
}

bool ErrorJudge::mayObjectTo(const Placement& read) const {
  const Deed& deed = read.step->done;
  const auto mayRaise = [&](const Alarm& alarm) {
    const Kinds near = alarm.sameLocation ? deed.location->kinds | only(deed.kind) : ~Kinds{0};
    return (alarm.rivals[deed.kind] & near) != 0;
  };
  return (ownerOf(deed.address) >= 0 && readsUninitialised(graph_, read)) ||
         (options_.reportsRaces && std::any_of(plan_.alarms.begin(), plan_.alarms.end(), mayRaise));
}

bool ErrorJudge::inspectNewest() {
  if (plan_.judgesLate) return true;
  const Index newest = graph_.size() - 1;
  const Deed& deed = graph_[newest].deed();
  if (deed.address >= program::kFirstBlock || deed.action == Action::Free || deed.action == Action::Join)
    if (const std::optional<Finding> misuse = misuseAt(graph_, newest, happensBefore_))
      return report(*misuse, leadingTo(misuse->event, misuse->other));
  if (!options_.reportsRaces) return true;
  for (const Alarm& alarm : plan_.alarms)
    if (const Index rival = relations_.rivalOf(alarm, newest); rival != kNone)
      return report(findingOf(*alarm.axiom, newest, rival), leadingTo(newest, rival));
  return true;
}

bool ErrorJudge::isUncommitted(const Event& event) const {
  const std::uint32_t transaction = event.deed().transaction;
  return transaction != 0 && transaction == graph_.thread(event.thread).current->state.transaction;
}

Part ErrorJudge::committed() const {
  Part part = whole();
  for (bool shrank = true; std::exchange(shrank, false);)
    for (Index index = 0; index < graph_.size(); ++index) {
      const Event& event = graph_[index];
      if (part[static_cast<std::size_t>(index)] && !isUncommitted(event)) continue;
      for (Index other = 0; other < graph_.size(); ++other) {
        const bool together = event.deed().transaction != 0 && graph_[other].thread == event.thread &&
                              graph_[other].deed().transaction == event.deed().transaction;
        if (!part[static_cast<std::size_t>(other)] || !(together || graph_.leadsTo(index, other))) continue;
        part[static_cast<std::size_t>(other)] = false;
        shrank = true;
      }
    }
  return part;
}

/// Adds the rest of each transaction that the part has begun. False if one has not committed.
bool ErrorJudge::completeTransactions(Part& part, int exceptThread) const {
  for (bool grew = true; std::exchange(grew, false);)
    for (Index index = 0; index < graph_.size(); ++index) {
      const Event& event = graph_[index];
      if (part[static_cast<std::size_t>(index)]) {
        if (event.thread != exceptThread && isUncommitted(event)) return false;
      } else if (event.deed().transaction != 0 && event.previous != kNone &&
                 part[static_cast<std::size_t>(event.previous)] &&
                 graph_[event.previous].deed().transaction == event.deed().transaction) {
        for (Index earlier = 0; earlier <= index; ++earlier)
          if (graph_.leadsTo(earlier, index)) part[static_cast<std::size_t>(earlier)] = true;
        grew = true;
      }
    }
  return true;
}

/// For a thread that has failed, or has been cut.
bool ErrorJudge::inspectStoppedThread(int number) {
  const RunningThread& thread = graph_.thread(number);
  const Deed& stop = thread.current->next;
  if (stop.action == Action::Cut && verdict_.cuts.contains(stop.origin)) return true;
  Part part = leadingTo(thread.last, kNone);
  if (plan_.judgesLate) {
    // A model that is not closed under prefixes may allow only the whole.
    const auto isAllowed = [&] { return completeTransactions(part, number) && replay_.allows(part); };
    if (!isAllowed() && (part = whole(), !isAllowed())) return true;
  }
  if (stop.action == Action::Fault) return report({.kind = stop.fault, .faultyThread = number}, part);
  verdict_.cuts.insert(stop.origin);
  return true;
}

/// The part must be the last that was replayed.
bool ErrorJudge::inspectLate(const Part& part) {
  for (Index event = 0; event < graph_.size(); ++event)
    if (part[static_cast<std::size_t>(event)])
      if (const std::optional<Finding> misuse = misuseAt(graph_, event, happensBefore_, &part))
        return report(*misuse, part);
  if (!options_.reportsRaces) return true;
  const std::vector<const cat::Axiom*> raised = replay_.raised();
  if (raised.empty()) return true;
  const auto [from, to] = replay_.edgeOf(*raised[0]);
  return report(findingOf(*raised[0], to, from), part);
}

bool ErrorJudge::waitsForEver(const RunningThread& thread) const {
  Index index = thread.last;
  for (std::uint32_t i = 0; i < thread.current->next.roundEvents; ++i, index = graph_[index].previous) {
    const Event& event = graph_[index];
    if (!event.reads) continue;
    for (int rank = graph_.rankOf(event.source) + 1; rank <= Graph::lastRank(*event.location); ++rank)
      if (graph_.valueOf(*event.location, Graph::writeAt(*event.location, rank)) != event.deed().read)
        return false;
  }
  return true;
}

bool ErrorJudge::inspectWaits() {
  bool onlyBlocks = true, hasChoice = false;
  for (int number = 0; number < graph_.threadCount(); ++number) {
    const RunningThread& thread = graph_.thread(number);
    if (thread.action == Action::Done || thread.action == Action::Join) continue;
    if (thread.action != Action::Waits || !waitsForEver(thread)) return true;
    onlyBlocks = onlyBlocks && thread.current->next.blocks;
    hasChoice = hasChoice || thread.current->next.hasChoice;
  }
  verdict_.waitedOnChoice = verdict_.waitedOnChoice || hasChoice;
  if (hasChoice) return true;
  if (plan_.judgesLate && !replay_.allows(whole())) return true;
  return report({onlyBlocks ? ErrorKind::Deadlock : ErrorKind::EndlessWait}, whole());
}

/// A parent that waits for one twin for ever might have gone on, had the twins been named the other way
/// round.
void ErrorJudge::requireEqualFates(int awaited) const {
  const auto eldestOf = [&](int number) {
    while (graph_.thread(number).twin >= 0) number = graph_.thread(number).twin;
    return number;
  };
  if (awaited >= graph_.threadCount() || graph_.thread(awaited).current == nullptr) return;
  if (const RunningThread& stuck = graph_.thread(awaited);
      stuck.action == Action::Waits && !waitsForEver(stuck))
    return;
  for (int number = 1; number < graph_.threadCount(); ++number) {
    const RunningThread& other = graph_.thread(number);
    const bool awaitsJoin = other.current != nullptr && other.action == Action::Done &&
                            graph_[other.last].location->accesses.size() == 1;
    if (awaitsJoin && number != awaited && eldestOf(number) == eldestOf(awaited)) throw SymmetryBroken();
  }
}

bool ErrorJudge::conclude() {
  bool complete = true;
  for (int number = 0; number < graph_.threadCount(); ++number) {
    const RunningThread& thread = graph_.thread(number);
    if (thread.action == Action::Done) continue;
    complete = false;
    if (thread.action == Action::Join && options_.symmetry)
      requireEqualFates(static_cast<int>(thread.current->next.written));
    verdict_.droppedIdleUpdates = verdict_.droppedIdleUpdates || thread.current->next.hasIdleUpdate;
    if ((thread.action == Action::Fault || thread.action == Action::Cut) && !inspectStoppedThread(number))
      return false;
  }
  for (int number = 1; !verdict_.usedSymmetry && options_.symmetry && number < graph_.threadCount(); ++number)
    verdict_.usedSymmetry = graph_.thread(number).twin >= 0;
  if (plan_.judgesLate) {
    const Part part = complete ? whole() : committed();
    if (!replay_.allows(part)) return true;
    if (!inspectLate(part)) return false;
  }
  ++(complete ? verdict_.executions : verdict_.blocked);
  if (complete)
    return finalState_ == nullptr || !finalState_->isSought() || report({ErrorKind::FinalState}, whole());
  return !options_.reportsEndlessWaits || inspectWaits();
}

} // namespace txcat::explore

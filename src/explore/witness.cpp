#include "explore/witness.hpp"

namespace txcat::explore {
namespace {

EventKind eventKindOf(const Deed& deed) {
  switch (deed.action) {
  case Action::Read: return deed.writes ? EventKind::Update : EventKind::Read;
  case Action::Write: return EventKind::Write;
  case Action::Fence: return EventKind::Fence;
  case Action::Spawn: return EventKind::Spawn;
  case Action::Start: return EventKind::Start;
  case Action::Finish: return EventKind::Finish;
  case Action::Join: return EventKind::Join;
  case Action::Allocate: return EventKind::Allocate;
  case Action::Free: return EventKind::Free;
  case Action::Choice: return EventKind::Choice;
  default: return EventKind::Stop;
  }
}

WitnessEvent witnessEventOf(const Deed& deed, int thread) {
  return {.kind = eventKindOf(deed),
          .thread = thread,
          .origin = deed.origin,
          .labels = deed.labels,
          .address = deed.address,
          .bytes = deed.bytes,
          .read = deed.action == Action::Choice ? deed.variant : deed.read,
          .written = deed.written};
}

} // namespace

Error errorOf(const Graph& graph, const Part& part, const Finding& finding) {
  Error error{.kind = finding.kind, .name = finding.axiom != nullptr ? finding.axiom->name : ""};
  std::vector<WitnessEvent>& events = error.witness.events;
  std::vector<int> places(part.size(), -1);
  const auto placeOf = [&](Index event) {
    return event == kNone ? -1 : places[static_cast<std::size_t>(event)];
  };
  std::map<std::pair<int, std::uint32_t>, int> transactions;
  for (Index index = 0; index < graph.size(); ++index) {
    if (!part[static_cast<std::size_t>(index)]) continue;
    const Event& event = graph[index];
    places[static_cast<std::size_t>(index)] = static_cast<int>(events.size());
    WitnessEvent& shown = events.emplace_back(witnessEventOf(event.deed(), event.thread));
    shown.source = placeOf(event.source);
    for (int rank = 1; event.writes && rank <= event.rank; ++rank)
      shown.coherenceRank += part[static_cast<std::size_t>(Graph::writeAt(*event.location, rank))] ? 1 : 0;
    if (event.deed().transaction != 0)
      shown.transaction =
          transactions.try_emplace({event.thread, event.deed().transaction}, transactions.size() + 1)
              .first->second;
  }
  error.event = placeOf(finding.event);
  error.other = placeOf(finding.other);
  if (finding.faultyThread >= 0) {
    error.event = static_cast<int>(events.size());
    events.push_back(witnessEventOf(graph.thread(finding.faultyThread).current->next, finding.faultyThread));
  }
  const bool waits = finding.kind == ErrorKind::Deadlock || finding.kind == ErrorKind::EndlessWait;
  for (int number = 0; number < graph.threadCount(); ++number) {
    WitnessThread& thread = error.witness.threads.emplace_back();
    const Step* step = graph.thread(number).current;
    if (step == nullptr) continue;
    thread.routine = step->state.routine;
    if (waits && step->next.action != Action::Done) thread.waitsAt = step->next.origin;
  }
  return error;
}

} // namespace txcat::explore

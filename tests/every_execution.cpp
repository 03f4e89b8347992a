#include "every_execution.hpp"

#include <cstdlib>
#include <numeric>

namespace txcat::testing {
namespace {

bool chooseRmws(Odometer& odometer, AbstractExecution& execution) {
  const EventKinds& table = eventKindsOf(execution.architecture);
  for (std::size_t read = 0; read < execution.size(); ++read)
    for (std::size_t write = read + 1;
         write < (table.isOneInstruction(execution.events[read].kind) ? std::min(read + 2, execution.size())
                                                                      : execution.size());
         ++write) {
      AbstractEvent& first = execution.events[read];
      const AbstractEvent& second = execution.events[write];
      if (first.thread != second.thread || first.location != second.location ||
          !table.mayPair(first.kind, second.kind) || !odometer.flip())
        continue;
      first.rmwWrite = write;
      read = write;
      break;
    }
  for (std::size_t event = 0; event < execution.size(); ++event)
    if (execution.kindOf(event).alone && execution.events[event].rmwWrite == kNone &&
        execution.rmwRead(event) == kNone)
      return false;
  return keepsRmwsWhole(execution);
}

bool suitsC(const search::Universe& universe, const AbstractExecution& execution) {
  const auto isPlain = [&](std::size_t event) { return execution.kindOf(event).instruction.empty(); };
  bool inAtomic = false;
  for (std::size_t a = 0; a < execution.size(); ++a) {
    const Transacted transacted = execution.events[a].transacted;
    inAtomic = transacted == Transacted::BeginsAtomic || (inAtomic && transacted == Transacted::Continues);
    if (inAtomic && !isPlain(a)) return false;
    for (std::size_t b = 0; b < a && !universe.mixedLocations; ++b)
      if (execution.events[a].location == execution.events[b].location && isPlain(a) != isPlain(b))
        return false;
  }
  return true;
}

/// Threads of one length can be exchanged, so one order of their kinds is enough.
bool hasOrderedThreads(const AbstractExecution& execution) {
  std::vector<std::vector<std::size_t>> threads(execution.threadCount());
  for (const AbstractEvent& event : execution.events) threads[event.thread].push_back(event.kind);
  return std::is_sorted(threads.begin(), threads.end(), [](const auto& a, const auto& b) {
    return a.size() != b.size() ? a.size() > b.size() : a < b;
  });
}

std::optional<AbstractExecution> chooseSkeleton(Odometer& odometer, const search::Universe& universe,
                                                std::size_t size) {
  const EventKinds& table = eventKindsOf(universe.architecture);
  std::vector<std::size_t> kinds;
  for (std::size_t kind = 0; kind < table.firstCall() + universe.callNames.size(); ++kind)
    if (universe.kinds[kind] || table[kind].isCall()) kinds.push_back(kind);
  AbstractExecution execution{universe.architecture, {}, universe.callNames};
  for (std::size_t length = size, thread = 0; execution.size() < size; ++thread) {
    length = 1 + odometer.choose(std::min(length, size - execution.size()));
    execution.events.resize(execution.size() + length, {.thread = thread});
  }
  if (execution.threadCount() > universe.bounds.threads) return std::nullopt;
  for (AbstractEvent& event : execution.events) {
    event.kind = kinds[odometer.choose(kinds.size())];
    if (table[event.kind].reads() || table[event.kind].writes())
      event.location = odometer.choose(std::min(execution.locationCount() + 1, universe.bounds.locations));
  }
  if (!hasOrderedThreads(execution)) return std::nullopt;
  if (universe.has(Input::Stxn)) chooseTransactions(odometer, execution, universe.has(Input::Stxnat));
  if (execution.transactionCount() > universe.bounds.transactions) return std::nullopt;
  if (universe.architecture->isLanguage && !suitsC(universe, execution)) return std::nullopt;
  for (std::size_t event = 0; event < size && universe.annotatesTransactions; ++event)
    if (AbstractEvent& here = execution.events[event]; here.transacted != Transacted::No)
      here.unannotated = here.transacted == Transacted::Continues
                             ? execution.events[event - 1].unannotated
                             : static_cast<std::uint8_t>(odometer.choose(4));
  if (universe.has(Input::Rmw) && !chooseRmws(odometer, execution)) return std::nullopt;
  std::vector<std::size_t> all(size);
  std::iota(all.begin(), all.end(), 0);
  chooseCommunication(odometer, execution, all);
  return execution;
}

AbstractExecution withDependencies(const search::Universe& universe, AbstractExecution execution,
                                   const std::function<bool()>& wanted) {
  const bool oneInstruction = eventKindsOf(execution.architecture).rmwIsOneInstruction;
  for (std::size_t from = 0; from < execution.size(); ++from) {
    AbstractEvent& event = execution.events[from];
    const bool reads = execution.kindOf(from).reads();
    const bool branches = reads || (universe.has(Input::PickCtrl) && execution.rmwRead(from) != kNone);
    for (std::size_t to = from + 1; to < execution.size() && execution.events[to].thread == event.thread;
         ++to) {
      const bool apart = !oneInstruction || event.rmwWrite != to;
      if (universe.has(Input::Addr) && reads && apart && execution.events[to].location != kNone && wanted())
        event.addr |= maskOf(to);
      if (universe.has(Input::Data) && reads && apart && execution.kindOf(to).writes() && wanted())
        event.data |= maskOf(to);
      if (universe.has(Input::Ctrl) && branches && (apart || execution.architecture->isLanguage) &&
          (event.ctrl != 0 || wanted()))
        event.ctrl |= maskOf(to);
    }
  }
  return execution;
}

} // namespace

std::size_t Odometer::choose(std::size_t options) {
  if (used_ == choices_.size()) choices_.emplace_back(0, options);
  return choices_[used_++].first;
}

bool Odometer::next() {
  used_ = 0;
  while (!choices_.empty() && ++choices_.back().first == choices_.back().second) choices_.pop_back();
  return !choices_.empty();
}

bool isDeep() { return std::getenv("TXCAT_DEEP") != nullptr; }

void chooseCommunication(Odometer& odometer, AbstractExecution& execution,
                         const std::vector<std::size_t>& events) {
  for (const std::size_t index : events) {
    AbstractEvent& event = execution.events[index];
    if (!execution.kindOf(index).writes()) continue;
    const std::size_t rank = 1 + odometer.choose(execution.writeCount(event.location) + 1);
    for (AbstractEvent& other : execution.events)
      other.rank += static_cast<std::size_t>(other.location == event.location && other.rank >= rank);
    event.rank = rank;
  }
  for (const std::size_t index : events) {
    AbstractEvent& event = execution.events[index];
    const std::size_t rank =
        execution.kindOf(index).reads() ? odometer.choose(execution.writeCount(event.location) + 1) : 0;
    for (std::size_t write = 0; write < execution.size() && rank > 0; ++write)
      if (execution.events[write].location == event.location && execution.events[write].rank == rank)
        event.source = write;
  }
}

void chooseTransactions(Odometer& odometer, AbstractExecution& execution, bool mayBeAtomic) {
  for (std::size_t index = 0; index < execution.size(); ++index) {
    AbstractEvent& event = execution.events[index];
    const bool mayContinue = index > 0 && execution.events[index - 1].thread == event.thread &&
                             execution.events[index - 1].transacted != Transacted::No;
    event.transacted = mayContinue && odometer.flip()
                           ? Transacted::Continues
                           : static_cast<Transacted>(odometer.choose(mayBeAtomic ? 3 : 2));
  }
}

bool keepsRmwsWhole(const AbstractExecution& execution) {
  return std::all_of(execution.events.begin(), execution.events.end(), [&](const AbstractEvent& read) {
    return read.rmwWrite == kNone || !eventKindsOf(execution.architecture).isOneInstruction(read.kind) ||
           execution.events[read.rmwWrite].transacted ==
               (read.transacted == Transacted::No ? Transacted::No : Transacted::Continues);
  });
}

void forEachSkeleton(const search::Universe& universe, std::size_t events,
                     const std::function<void(const AbstractExecution&)>& visit) {
  Odometer odometer;
  do
    if (const std::optional<AbstractExecution> execution = chooseSkeleton(odometer, universe, events))
      visit(*execution);
  while (odometer.next());
}

void forEachDependencies(const search::Universe& universe, const AbstractExecution& skeleton,
                         const std::function<void(const AbstractExecution&)>& visit) {
  Odometer odometer;
  do visit(withDependencies(universe, skeleton, [&] { return odometer.flip(); }));
  while (odometer.next());
}

AbstractExecution withAllDependencies(const search::Universe& universe, const AbstractExecution& skeleton) {
  return withDependencies(universe, skeleton, [] { return true; });
}

} // namespace txcat::testing

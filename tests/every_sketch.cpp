#include "every_sketch.hpp"

#include <cstdlib>
#include <numeric>

namespace txcat::testing {
namespace {

bool chooseRmws(Odometer& odometer, Sketch& sketch) {
  const EventKinds& table = eventKindsOf(sketch.architecture);
  for (std::size_t read = 0; read < sketch.size(); ++read)
    for (std::size_t write = read + 1;
         write < (table.rmwIsOneInstruction ? std::min(read + 2, sketch.size()) : sketch.size()); ++write) {
      SketchEvent& first = sketch.events[read];
      const SketchEvent& second = sketch.events[write];
      if (first.thread != second.thread || first.location != second.location ||
          !table.mayPair(first.kind, second.kind) || !odometer.flip())
        continue;
      first.rmwWrite = write;
      read = write;
      break;
    }
  return keepsRmwsWhole(sketch);
}

bool suitsC(const search::Universe& universe, const Sketch& sketch) {
  const auto isPlain = [&](std::size_t event) { return sketch.kindOf(event).instruction.empty(); };
  bool inAtomic = false;
  for (std::size_t a = 0; a < sketch.size(); ++a) {
    const Transacted transacted = sketch.events[a].transacted;
    inAtomic = transacted == Transacted::BeginsAtomic || (inAtomic && transacted == Transacted::Continues);
    if (inAtomic && !isPlain(a)) return false;
    for (std::size_t b = 0; b < a && !universe.mixedLocations; ++b)
      if (sketch.events[a].location == sketch.events[b].location && isPlain(a) != isPlain(b)) return false;
  }
  return true;
}

/// Threads of one length can be exchanged, so one order of their kinds is enough.
bool hasOrderedThreads(const Sketch& sketch) {
  std::vector<std::vector<std::size_t>> threads(sketch.threadCount());
  for (const SketchEvent& event : sketch.events) threads[event.thread].push_back(event.kind);
  return std::is_sorted(threads.begin(), threads.end(), [](const auto& a, const auto& b) {
    return a.size() != b.size() ? a.size() > b.size() : a < b;
  });
}

std::optional<Sketch> chooseSkeleton(Odometer& odometer, const search::Universe& universe, std::size_t size) {
  const EventKinds& table = eventKindsOf(universe.architecture);
  std::vector<std::size_t> kinds;
  for (std::size_t kind = 0; kind < table.firstCall() + universe.callNames.size(); ++kind)
    if (universe.kinds[kind] || table[kind].isCall()) kinds.push_back(kind);
  Sketch sketch{universe.architecture, {}, universe.callNames};
  for (std::size_t length = size, thread = 0; sketch.size() < size; ++thread) {
    length = 1 + odometer.choose(std::min(length, size - sketch.size()));
    sketch.events.resize(sketch.size() + length, {.thread = thread});
  }
  if (sketch.threadCount() > universe.bounds.threads) return std::nullopt;
  for (SketchEvent& event : sketch.events) {
    event.kind = kinds[odometer.choose(kinds.size())];
    if (table[event.kind].reads() || table[event.kind].writes())
      event.location = odometer.choose(std::min(sketch.locationCount() + 1, universe.bounds.locations));
  }
  if (!hasOrderedThreads(sketch)) return std::nullopt;
  if (universe.has(Input::Stxn)) chooseTransactions(odometer, sketch, universe.has(Input::Stxnat));
  if (sketch.transactionCount() > universe.bounds.transactions) return std::nullopt;
  if (universe.architecture->isLanguage && !suitsC(universe, sketch)) return std::nullopt;
  for (std::size_t event = 0; event < size && universe.annotatesTransactions; ++event)
    if (SketchEvent& here = sketch.events[event]; here.transacted != Transacted::No)
      here.unannotated = here.transacted == Transacted::Continues
                             ? sketch.events[event - 1].unannotated
                             : static_cast<std::uint8_t>(odometer.choose(4));
  if (universe.has(Input::Rmw) && !chooseRmws(odometer, sketch)) return std::nullopt;
  std::vector<std::size_t> all(size);
  std::iota(all.begin(), all.end(), 0);
  chooseCommunication(odometer, sketch, all);
  return sketch;
}

Sketch withDependencies(const search::Universe& universe, Sketch sketch,
                        const std::function<bool()>& wanted) {
  const bool oneInstruction = eventKindsOf(sketch.architecture).rmwIsOneInstruction;
  for (std::size_t from = 0; from < sketch.size(); ++from) {
    SketchEvent& event = sketch.events[from];
    const bool reads = sketch.kindOf(from).reads();
    const bool branches = reads || (universe.has(Input::PickCtrl) && sketch.rmwRead(from) != kNone);
    for (std::size_t to = from + 1; to < sketch.size() && sketch.events[to].thread == event.thread; ++to) {
      const bool apart = !oneInstruction || event.rmwWrite != to;
      if (universe.has(Input::Addr) && reads && apart && sketch.events[to].location != kNone && wanted())
        event.addr |= maskOf(to);
      if (universe.has(Input::Data) && reads && apart && sketch.kindOf(to).writes() && wanted())
        event.data |= maskOf(to);
      if (universe.has(Input::Ctrl) && branches && (apart || sketch.architecture->isLanguage) &&
          (event.ctrl != 0 || wanted()))
        event.ctrl |= maskOf(to);
    }
  }
  return sketch;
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

void chooseCommunication(Odometer& odometer, Sketch& sketch, const std::vector<std::size_t>& events) {
  for (const std::size_t index : events) {
    SketchEvent& event = sketch.events[index];
    if (!sketch.kindOf(index).writes()) continue;
    const std::size_t rank = 1 + odometer.choose(sketch.writeCount(event.location) + 1);
    for (SketchEvent& other : sketch.events)
      other.rank += static_cast<std::size_t>(other.location == event.location && other.rank >= rank);
    event.rank = rank;
  }
  for (const std::size_t index : events) {
    SketchEvent& event = sketch.events[index];
    const std::size_t rank =
        sketch.kindOf(index).reads() ? odometer.choose(sketch.writeCount(event.location) + 1) : 0;
    for (std::size_t write = 0; write < sketch.size() && rank > 0; ++write)
      if (sketch.events[write].location == event.location && sketch.events[write].rank == rank)
        event.source = write;
  }
}

void chooseTransactions(Odometer& odometer, Sketch& sketch, bool mayBeAtomic) {
  for (std::size_t index = 0; index < sketch.size(); ++index) {
    SketchEvent& event = sketch.events[index];
    const bool mayContinue = index > 0 && sketch.events[index - 1].thread == event.thread &&
                             sketch.events[index - 1].transacted != Transacted::No;
    event.transacted = mayContinue && odometer.flip()
                           ? Transacted::Continues
                           : static_cast<Transacted>(odometer.choose(mayBeAtomic ? 3 : 2));
  }
}

bool keepsRmwsWhole(const Sketch& sketch) {
  return !eventKindsOf(sketch.architecture).rmwIsOneInstruction ||
         std::all_of(sketch.events.begin(), sketch.events.end(), [&](const SketchEvent& read) {
           return read.rmwWrite == kNone ||
                  sketch.events[read.rmwWrite].transacted ==
                      (read.transacted == Transacted::No ? Transacted::No : Transacted::Continues);
         });
}

void forEachSkeleton(const search::Universe& universe, std::size_t events,
                     const std::function<void(const Sketch&)>& visit) {
  Odometer odometer;
  do
    if (const std::optional<Sketch> sketch = chooseSkeleton(odometer, universe, events)) visit(*sketch);
  while (odometer.next());
}

void forEachDependencies(const search::Universe& universe, const Sketch& skeleton,
                         const std::function<void(const Sketch&)>& visit) {
  Odometer odometer;
  do visit(withDependencies(universe, skeleton, [&] { return odometer.flip(); }));
  while (odometer.next());
}

Sketch withAllDependencies(const search::Universe& universe, const Sketch& skeleton) {
  return withDependencies(universe, skeleton, [] { return true; });
}

} // namespace txcat::testing

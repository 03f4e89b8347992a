// Questions of reachability in an algorithm's graph, whose answers say whether a "meets" means anything. The
// reductions keep which events can follow a state, so they keep these answers too.
#include "stm/histories/vitality.hpp"

#include <bit>
#include <deque>

namespace txcat::stm {
namespace {

/// A thread's number after a step.
std::size_t numberAfter(const Step& step, std::size_t thread) {
  std::size_t number = 0;
  while (step.renaming[number] != thread) ++number;
  return number;
}

/// Extends a path until the thread's transaction commits, which its prospects must allow.
void extendToCommit(const StateGraph& graph, std::span<const Prospects> prospects, Path& path,
                    std::size_t thread) {
  using Place = std::pair<Id, std::size_t>;
  const Place start{path.back()->target, thread};
  std::map<Place, std::pair<Place, const Edge*>> reached{{start, {}}};
  // The thread's own moves come first, since they mostly suffice.
  for (std::deque<Place> pending{start};;) {
    const Place place = pending.front();
    pending.pop_front();
    for (const Edge& edge : graph.edgesOf(place.first)) {
      const Step& step = graph.stepOf(edge);
      const bool isOwn = step.thread == place.second;
      if (isOwn && step.commits()) {
        Path rest{&edge};
        for (Place at = place; at != start; at = reached[at].first) rest.push_back(reached[at].second);
        path.insert(path.end(), rest.rbegin(), rest.rend());
        return;
      }
      const Place next{edge.target, numberAfter(step, place.second)};
      if ((isOwn && step.aborts()) || (prospects[next.first][next.second] & kMayCommit) == 0 ||
          !reached.emplace(next, std::pair(place, &edge)).second)
        continue;
      if (isOwn && !(step.invocation && step.invocation->accesses()))
        pending.push_front(next);
      else
        pending.push_back(next);
    }
  }
}

template <class Test> std::optional<Path> pathThroughEdge(const StateGraph& graph, Test test) {
  for (const Id node : graph.explored())
    for (const Edge& edge : graph.edgesOf(node))
      if (test(edge)) {
        Path path = graph.pathTo(node);
        path.push_back(&edge);
        return path;
      }
  return std::nullopt;
}

std::optional<Trace> commitAfter(Event::Kind access, const StateGraph& graph,
                                 std::span<const Prospects> prospects) {
  const auto threadAfter = [&](const Edge& edge) {
    return numberAfter(graph.stepOf(edge), graph.stepOf(edge).thread);
  };
  std::optional<Path> path = pathThroughEdge(graph, [&](const Edge& edge) {
    return graph.stepOf(edge).returnsFrom(access) &&
           (prospects[edge.target][threadAfter(edge)] & kMayCommit) != 0;
  });
  if (!path) return std::nullopt;
  extendToCommit(graph, prospects, *path, threadAfter(*path->back()));
  return graph.traceOf(*path);
}

std::optional<Trace> overlapIn(const StateGraph& graph) {
  for (const Id node : graph.explored()) {
    std::size_t begun = 0;
    for (std::size_t thread = 0; thread < graph.threads(); ++thread)
      if (const Standing standing = graph.standingOf(node, thread);
          standing.isInTransaction && !(standing.operation && standing.operation->kind == Event::Kind::Begin))
        ++begun;
    if (begun > 1) return graph.traceOf(graph.pathTo(node));
  }
  return std::nullopt;
}

/// A thread outside any transaction may have finished, so nothing may wait for it to begin another.
std::optional<Trace> deadlockIn(const StateGraph& graph, Budget& budget) {
  std::vector<bool> mayRespond(graph.size());
  std::vector<Id> open(graph.explored().rbegin(), graph.explored().rend());
  const auto settles = [&](Id node) {
    for (const Edge& edge : graph.edgesOf(node))
      if (const Step& step = graph.stepOf(edge);
          !step.invocation && (step.response || mayRespond[edge.target])) {
        mayRespond[node] = true;
        return true;
      }
    return false;
  };
  do budget.checkTime();
  while (std::erase_if(open, settles) > 0);
  for (auto node = open.rbegin(); node != open.rend(); ++node) {
    bool someWait = false;
    bool allWait = true;
    for (std::size_t thread = 0; thread < graph.threads(); ++thread) {
      const Standing standing = graph.standingOf(*node, thread);
      someWait = someWait || standing.operation;
      allWait = allWait && (standing.operation || !standing.isInTransaction);
    }
    if (someWait && allWait) return graph.traceOf(graph.pathTo(*node));
  }
  return std::nullopt;
}

/// A read that returns other than 0, in a transaction that has not written, has another's value.
std::optional<bool> passesValuesIn(const StateGraph& graph, Budget& budget) {
  const auto writesOtherThanZero = [](const Step& step) {
    return step.invocation && step.invocation->kind == Event::Kind::Write && step.invocation->value != 0;
  };
  if (graph.threads() < 2 || std::none_of(graph.steps().begin(), graph.steps().end(), writesOtherThanZero))
    return std::nullopt;
  // By node: a bit for each thread that can be there with no write in its transaction.
  std::vector<std::uint8_t> unwritten(graph.size());
  unwritten[0] = static_cast<std::uint8_t>((1U << graph.threads()) - 1);
  for (std::deque<Id> pending{0}; !pending.empty(); pending.pop_front()) {
    const Id node = pending.front();
    constexpr Id kNodesBetweenChecks = 4096;
    if (node % kNodesBetweenChecks == 0) budget.checkTime();
    for (const Edge& edge : graph.edgesOf(node)) {
      const Step& step = graph.stepOf(edge);
      const unsigned own = 1U << step.thread;
      unsigned threads = unwritten[node];
      if (step.returnsFrom(Event::Kind::Read) && step.response->value != 0 && (threads & own) != 0)
        return true;
      if (step.returnsFrom(Event::Kind::Write)) threads &= ~own;
      if (step.commits() || step.aborts()) threads |= own;
      unsigned after = unwritten[edge.target];
      for (std::size_t thread = 0; thread < graph.threads(); ++thread)
        after |= (threads >> step.renaming[thread] & 1U) << thread;
      if (std::exchange(unwritten[edge.target], static_cast<std::uint8_t>(after)) != after)
        pending.push_back(edge.target);
    }
  }
  return false;
}

/// An algorithm that aborts where another would wait, as at a lock that has leaked, never deadlocks. It jams.
void findJam(const StateGraph& graph, std::span<const Prospects> prospects, Budget& budget,
             Vitality& vitality) {
  unsigned all = 0;
  for (const Step& step : graph.steps())
    if (step.invocation && step.invocation->accesses()) all |= 1U << step.invocation->variable;
  // By node: a bit for each variable of which a write may yet return, in a transaction that then commits.
  std::vector<std::uint8_t> writable(graph.size());
  std::vector<Id> open(graph.explored().rbegin(), graph.explored().rend());
  bool changed = true;
  const auto settles = [&](Id node) {
    unsigned variables = writable[node];
    for (const Edge& edge : graph.edgesOf(node)) {
      variables |= writable[edge.target];
      if (const Step& step = graph.stepOf(edge);
          step.returnsFrom(Event::Kind::Write) &&
          (prospects[edge.target][numberAfter(step, step.thread)] & kMayCommit) != 0)
        variables |= 1U << step.answered.variable;
      if (variables == all) break;
    }
    changed = std::exchange(writable[node], static_cast<std::uint8_t>(variables)) != variables || changed;
    return variables == all;
  };
  while (std::exchange(changed, false)) {
    budget.checkTime();
    std::erase_if(open, settles);
  }
  if (open.empty()) return;
  vitality.jam = graph.traceOf(graph.pathTo(open.back()));
  vitality.jammedVariable = static_cast<std::size_t>(std::countr_one(writable[open.back()]));
}

} // namespace

void Vitality::add(const Vitality& other) {
  if (!jam) jammedVariable = other.jammedVariable;
  passesValues = std::max(passesValues, other.passesValues);
  for (const auto fact : {&Vitality::readerCommits, &Vitality::writerCommits, &Vitality::overlap,
                          &Vitality::deadlock, &Vitality::abort, &Vitality::jam})
    if (!(this->*fact)) this->*fact = other.*fact;
}

Vitality vitalityOf(const StateGraph& graph, std::span<const Prospects> prospects, bool isEndless,
                    Budget& budget) {
  Vitality vitality{commitAfter(Event::Kind::Read, graph, prospects),
                    commitAfter(Event::Kind::Write, graph, prospects), overlapIn(graph),
                    deadlockIn(graph, budget)};
  vitality.passesValues = passesValuesIn(graph, budget);
  if (isEndless) findJam(graph, prospects, budget, vitality);
  if (vitality.isVacuous())
    if (const auto path =
            pathThroughEdge(graph, [&](const Edge& edge) { return graph.stepOf(edge).aborts(); }))
      vitality.abort = graph.traceOf(*path);
  return vitality;
}

} // namespace txcat::stm

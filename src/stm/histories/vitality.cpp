// Questions of reachability in an algorithm's graph, whose answers say whether a "meets" means anything. The
// reductions keep which events can follow a state, so they keep these answers too.
#include "stm/histories/vitality.hpp"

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

} // namespace

void Vitality::add(const Vitality& other) {
  for (const auto fact : {&Vitality::readerCommits, &Vitality::writerCommits, &Vitality::overlap,
                          &Vitality::deadlock, &Vitality::abort})
    if (!(this->*fact)) this->*fact = other.*fact;
}

Vitality vitalityOf(const StateGraph& graph, std::span<const Prospects> prospects, Budget& budget) {
  Vitality vitality{commitAfter(Event::Kind::Read, graph, prospects),
                    commitAfter(Event::Kind::Write, graph, prospects), overlapIn(graph),
                    deadlockIn(graph, budget)};
  if (vitality.isVacuous())
    if (const auto path =
            pathThroughEdge(graph, [&](const Edge& edge) { return graph.stepOf(edge).aborts(); }))
      vitality.abort = graph.traceOf(*path);
  return vitality;
}

} // namespace txcat::stm

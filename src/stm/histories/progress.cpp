// Conditions of progress. Each rules out some endless runs with no commit, and in a finite graph such a run
// stays in one strongly connected component (Tarjan, SIAM J. Computing 1972). Renumbering versions and
// reusing descriptors are bisimulations, so a loop in the graph is an endless run of the algorithm, and the
// reverse.
//
// A thread *fails* in a loop if it aborts there, or is in an operation that never returns. One that only
// reads and writes for ever does not fail: that is its client's doing.
//
//   obstruction-freedom  No thread fails while it runs alone, wherever the others have stopped.
//   livelock-freedom     Under a fair scheduler, the threads that are not done do not all fail.
//   deadlock-freedom     The same, for loops with no abort either.
//
// A scheduler is fair if it runs each thread that is not blocked and not done. A thread outside a transaction
// may be done. A running thread's deferred accesses must also be performed in the end, which they all are if
// the oldest always is.
#include "stm/histories/progress.hpp"

#include <deque>

namespace txcat::stm {
namespace {

/// A bit for each thread.
using ThreadSet = unsigned;

/// Which edges a loop may take.
struct LoopRule {
  ThreadSet running = 0, mayReturn = 0, mayAbort = 0;

  [[nodiscard]] bool allows(const Step& step) const {
    const ThreadSet allowed = running & (step.aborts() ? mayAbort : step.returns() ? mayReturn : running);
    return !step.commits() && (allowed >> step.thread & 1U) != 0;
  }
};

/// What threads do on some edges and at some nodes.
struct Deeds {
  ThreadSet move = 0, abort = 0, returnFromCall = 0, drain = 0, areBlocked = 0;

  Deeds& operator|=(const Deeds& other) {
    move |= other.move;
    abort |= other.abort;
    returnFromCall |= other.returnFromCall;
    drain |= other.drain;
    areBlocked |= other.areBlocked;
    return *this;
  }
  [[nodiscard]] Deeds without(const Deeds& other) const {
    return {move & ~other.move, abort & ~other.abort, returnFromCall & ~other.returnFromCall,
            drain & ~other.drain, areBlocked & ~other.areBlocked};
  }
  friend bool operator==(const Deeds&, const Deeds&) = default;
};

Deeds deedsOf(const Step& step) {
  const ThreadSet thread = 1U << step.thread;
  return {thread, step.aborts() ? thread : 0, step.returns() ? thread : 0, step.performsOldest ? thread : 0};
}

class LassoFinder {
public:
  LassoFinder(const StateGraph& graph, Budget& budget)
      : graph_(graph), budget_(budget), region_(graph.size()), order_(graph.size()) {}

  void search(const LoopRule& rule) { search({graph_.explored().begin(), graph_.explored().end()}, rule); }

  std::optional<Trace> lasso() {
    if (!best_) return std::nullopt;
    const auto& [nodes, rule, wanted] = *best_;
    const Id region = enclose(nodes);
    Path path = graph_.pathTo(nodes[0]);
    const std::size_t loopStart = path.size();
    const auto position = [&] { return path.empty() ? 0 : path.back()->target; };
    for (Deeds left = wanted.without(deedsAt(nodes[0])); left != Deeds{};) {
      const std::size_t before = path.size();
      extend(path, position(), region, rule, [&](const Edge& edge) { return leftAfter(left, edge) != left; });
      for (const Edge* edge : std::span(path).subspan(before)) left = leftAfter(left, *edge);
    }
    if (position() != nodes[0])
      extend(path, position(), region, rule,
             [&first = nodes[0]](const Edge& edge) { return edge.target == first; });
    return graph_.traceOf(path, loopStart);
  }

private:
  /// A component in which a loop can break the condition, and what the loop must do for that.
  struct Failure {
    std::vector<Id> nodes; ///< The earliest is first.
    LoopRule rule;
    Deeds wanted;
  };
  /// Tarjan's search, at one node.
  struct Frame {
    Id node, lowest, nextEdge = 0;
  };

  Id enclose(const std::vector<Id>& nodes) {
    ++regions_;
    for (const Id node : nodes) {
      region_[node] = regions_;
      order_[node] = 0;
    }
    return regions_;
  }
  [[nodiscard]] bool stays(const Edge& edge, Id region, const LoopRule& rule) const {
    return rule.allows(graph_.stepOf(edge)) && region_[edge.target] == region;
  }

  /// Judges each strongly connected component. That takes its nodes out of the region.
  void search(const std::vector<Id>& nodes, const LoopRule& rule) {
    const Id region = enclose(nodes);
    std::vector<Frame> frames;
    std::vector<Id> open;
    std::vector<Id> component;
    Id count = 0;
    const auto enter = [&](Id node) {
      budget_.spend(graph_.edgesOf(node).size());
      frames.push_back({node, order_[node] = ++count});
      open.push_back(node);
    };
    for (const Id root : nodes) {
      if (region_[root] == region) enter(root);
      while (!frames.empty()) {
        Frame& frame = frames.back();
        if (const std::span<const Edge> edges = graph_.edgesOf(frame.node); frame.nextEdge < edges.size()) {
          const Edge& edge = edges[frame.nextEdge++];
          if (!stays(edge, region, rule)) continue;
          if (order_[edge.target] == 0)
            enter(edge.target);
          else
            frame.lowest = std::min(frame.lowest, order_[edge.target]);
          continue;
        }
        const Frame done = frame;
        frames.pop_back();
        if (!frames.empty()) frames.back().lowest = std::min(frames.back().lowest, done.lowest);
        if (done.lowest < order_[done.node]) continue;
        const auto first = std::find(open.rbegin(), open.rend(), done.node).base() - 1;
        component.assign(first, open.end());
        open.erase(first, open.end());
        judge(component, rule);
      }
    }
  }

  [[nodiscard]] Deeds deedsAt(Id node) const {
    ThreadSet enabled = 0;
    for (const Edge& edge : graph_.edgesOf(node)) enabled |= 1U << graph_.stepOf(edge).thread;
    Deeds deeds;
    for (std::size_t thread = 0; thread < graph_.threads(); ++thread) {
      const Standing standing = graph_.standingOf(node, thread);
      if (!standing.defers) deeds.drain |= 1U << thread;
      if (standing.operation) deeds.areBlocked |= 1U << thread & ~enabled;
    }
    return deeds;
  }
  [[nodiscard]] Deeds leftAfter(const Deeds& left, const Edge& edge) const {
    return left.without(deedsOf(graph_.stepOf(edge))).without(deedsAt(edge.target));
  }

  void judge(const std::vector<Id>& component, const LoopRule& rule) {
    const Id region = enclose(component);
    Deeds deeds;
    for (const Id node : component) {
      deeds |= deedsAt(node);
      for (const Edge& edge : graph_.edgesOf(node))
        if (stays(edge, region, rule)) deeds |= deedsOf(graph_.stepOf(edge));
    }
    // A thread that cannot abort here fails only in loops in which it does not return.
    if (const ThreadSet succeeding = deeds.returnFromCall & ~deeds.abort; succeeding != 0)
      return search(component, {rule.running, rule.mayReturn & ~succeeding, rule.mayAbort});

    const ThreadSet blocked = deeds.areBlocked & rule.running & ~deeds.move;
    if ((deeds.move | blocked) == 0) return;
    // A thread that never moves stands the same at each node.
    ThreadSet done = 0;
    for (std::size_t thread = 0; thread < graph_.threads(); ++thread)
      if (!graph_.standingOf(component[0], thread).isInTransaction) done |= 1U << thread;
    const ThreadSet treatedFairly = ((deeds.move | done) & deeds.drain) | blocked;
    const Id earliest = *std::min_element(component.begin(), component.end());
    if ((rule.running & ~treatedFairly) != 0 || (best_ && best_->nodes[0] <= earliest)) return;
    best_ = {component, rule, {deeds.move, deeds.abort, 0, deeds.move, blocked}};
    std::iter_swap(best_->nodes.begin(), std::find(best_->nodes.begin(), best_->nodes.end(), earliest));
  }

  /// Adds the shortest way inside the region from `start` through an edge that is `wanted`.
  template <class Wanted> void extend(Path& path, Id start, Id region, const LoopRule& rule, Wanted wanted) {
    std::map<Id, std::pair<Id, const Edge*>> reached{{start, {}}};
    for (std::deque<Id> pending{start}; !pending.empty(); pending.pop_front()) {
      budget_.checkTime();
      const Id node = pending.front();
      for (const Edge& edge : graph_.edgesOf(node)) {
        if (!stays(edge, region, rule)) continue;
        if (wanted(edge)) {
          Path rest{&edge};
          for (Id at = node; at != start; at = reached[at].first) rest.push_back(reached[at].second);
          path.insert(path.end(), rest.rbegin(), rest.rend());
          return;
        }
        if (reached.emplace(edge.target, std::pair(node, &edge)).second) pending.push_back(edge.target);
      }
    }
    throw std::logic_error("a component of the graph has lost its loop");
  }

  const StateGraph& graph_;
  Budget& budget_;
  std::vector<Id> region_, order_; ///< By node. An order is from 1, and is 0 until the node is entered.
  Id regions_ = 0;
  std::optional<Failure> best_;
};

} // namespace

const std::vector<std::string>& progressNames() {
  static const std::vector<std::string> names{"obstruction-freedom", "deadlock-freedom", "livelock-freedom"};
  return names;
}

std::optional<Progress> findProgress(const std::string& name) {
  const auto found = std::find(progressNames().begin(), progressNames().end(), name);
  if (found == progressNames().end()) return std::nullopt;
  return static_cast<Progress>(found - progressNames().begin());
}

std::optional<Trace> lassoIn(const StateGraph& graph, Progress condition, Budget& budget) {
  const ThreadSet all = (1U << graph.threads()) - 1;
  LassoFinder finder(graph, budget);
  if (condition == Progress::DeadlockFreedom) finder.search({.running = all});
  if (condition == Progress::LivelockFreedom) finder.search({all, all, all});
  if (condition == Progress::ObstructionFreedom)
    for (std::size_t thread = 0; thread < graph.threads(); ++thread) finder.search({1U << thread, all, all});
  return finder.lasso();
}

} // namespace txcat::stm

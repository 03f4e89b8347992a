#pragma once

#include "operational/tuple_table.hpp"
#include "stm/histories/budget.hpp"
#include "stm/histories/history.hpp"

namespace txcat::stm {

struct Edge {
  Id target, step;
};
/// Edges, each of which starts where the one before ends. The first starts at node 0, the initial state.
using Path = std::vector<const Edge*>;

/// The states of an implementation and the steps between them, as far as they have been explored.
class StateGraph {
public:
  StateGraph(Implementation& implementation, std::size_t threads, unsigned jobs, Budget& budget);

  /// Explores the states that take the fewest invocations first, until it has `nodes` of them or the budget
  /// has only its reserve left. Returns false if that was the budget.
  bool grow(std::size_t nodes);
  [[nodiscard]] bool isComplete() const { return explored_.size() == size(); }

  [[nodiscard]] Id size() const { return states_.size(); }
  [[nodiscard]] std::size_t threads() const { return threads_; }
  /// In the order in which they were explored.
  [[nodiscard]] const operational::LargeVector<Id>& explored() const { return explored_; }
  [[nodiscard]] bool isExplored(Id node) const { return nodes_[node].edges != nullptr; }
  /// None if it has not been explored.
  [[nodiscard]] std::span<const Edge> edgesOf(Id node) const {
    return {nodes_[node].edges, nodes_[node].edgeCount};
  }
  void prefetchNode(Id node) const { __builtin_prefetch(&nodes_[node]); }
  [[nodiscard]] const Step& stepOf(const Edge& edge) const { return steps_[edge.step]; }
  [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }
  [[nodiscard]] Standing standingOf(Id node, std::size_t thread) const {
    return implementation_.standingOf(stateOf(node), thread);
  }

  /// One with the fewest invocations.
  [[nodiscard]] Path pathTo(Id node) const;
  /// The edges from `loopStart` on are the loop of a lasso.
  [[nodiscard]] Trace traceOf(const Path& path, std::size_t loopStart = SIZE_MAX) const;

private:
  struct Node {
    const Edge* edges = nullptr;
    Id edgeCount = 0;
    Id parent = kNoId;
  };
  struct Expansion;

  [[nodiscard]] Implementation::State stateOf(Id node) const;
  void expand(std::span<const Id> batch, Expansion& expansion);
  void link(Id node, std::span<const Implementation::Successor> successors, std::span<const Id> targets);
  void explore(std::span<const Id> batch);

  Implementation& implementation_;
  const std::vector<Step>& steps_;
  std::size_t threads_, width_;
  unsigned jobs_;
  Budget& budget_;
  operational::TupleTable states_;
  operational::LargeVector<Node> nodes_;
  std::vector<operational::LargeVector<Edge>> edgeBlocks_; ///< A block never moves.
  operational::LargeVector<Id> explored_;
  std::vector<bool> isDue_; ///< By node: it has been put in `due_`.
  /// The nodes to explore: those that take no more invocations than the present ones, and those that take one
  /// more.
  std::vector<Id> due_, later_;
  std::size_t nextDue_ = 0;
};

} // namespace txcat::stm

#pragma once

#include "explore/graph.hpp"
#include "explore/plan.hpp"

namespace txcat::explore {

/// Answers questions about a model's relations on a graph that keeps changing.
class Relations {
public:
  Relations(const Plan& plan, Graph& graph);

  /// Whether the newest event breaks the part of the model that prunes. The graph without it must not.
  [[nodiscard]] bool newestClosesCycle();
  /// The least rank that a thread's next access may read, or be placed after.
  [[nodiscard]] int floorFor(int thread);
  /// An event that raises the alarm together with this one, or kNone.
  [[nodiscard]] Index rivalOf(const Alarm& alarm, Index event);
  /// `term` must be forward.
  [[nodiscard]] bool relates(TermId term, Index from, Index to);

private:
  enum Way : bool { kInto, kOutOf };
  using Set = std::uint64_t*;
  using ConstSet = const std::uint64_t*;

  /// A term, laid out for speed.
  struct Node {
    Form form = Form::Empty;
    bool isCached = false, isStrictlyForward = false;
    Index valid = 0; ///< The events before this one have their columns.
    Node *left = nullptr, *right = nullptr;
    std::array<Kinds, 2> near{}; ///< By way: the kinds of the events that can have such an edge.
    Triangle columns;
  };

  void refresh();
  void clear(Set set) const;
  void copy(Set to, ConstSet from) const;
  [[nodiscard]] bool isEmpty(ConstSet set) const;
  /// Takes `part` out of `set`, and returns whether anything is left.
  bool remove(Set set, ConstSet part) const;
  void keepKinds(Set set, Kinds kinds) const;
  [[nodiscard]] bool lacksEdges(const Node& node, Way way, Index event) const;

  ConstSet column(Node& node, Index event) {
    if (event >= node.valid) computeColumns(node, event);
    return node.columns.row(event);
  }
  void computeColumns(Node& node, Index last);
  /// Adds the columns of these events, in a transitive term.
  void addColumns(Node& node, ConstSet events, Set out);

  /// Adds to `out` the events that have an edge into `event`, or that it has an edge to.
  void addNeighbours(Node& node, Way way, Index event, Set out);
  void computeNeighbours(Node& node, Way way, Index event, Set out);
  void addInThread(Form form, Way way, Index event, Set out) const;
  void addAtLocation(Form form, Way way, Index event, Set out) const;
  /// The same for a set of events.
  void addImage(Node& node, Way way, ConstSet events, Set out);
  void addClosure(Node& body, Way way, ConstSet events, Set out);
  /// Keeps only those of `set` that `addNeighbours` would add.
  void keepNeighbours(Node& node, Way way, Index event, Set set);

  [[nodiscard]] bool findsCycle(const CycleSearch& search, Index newest);

  const Plan& plan_;
  Graph& graph_;
  std::vector<Node> nodes_;
  std::vector<Node*> cached_;
  std::size_t words_ = 0;
  Index highestValid_ = 0;
  std::vector<std::uint64_t> reached_, unfollowed_; ///< By state of a cycle search.
  std::vector<std::uint32_t> agenda_;
};

} // namespace txcat::explore

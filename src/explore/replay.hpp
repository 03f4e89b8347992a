#pragma once

#include "cat/checker.hpp"
#include "explore/graph.hpp"

namespace txcat::explore {

/// By event of a graph: whether it is in some part, which holds all that leads to its events.
using Part = std::vector<bool>;

/// Judges a part of a graph by the model as it is written, on bit matrices.
class Replay {
public:
  /// Each of `locations` has an initial write even if nothing accesses it.
  Replay(const cat::Model& model, const Graph& graph, std::vector<const Location*> locations)
      : model_(model), graph_(graph), locations_(std::move(locations)), checker_(model, execution_) {}

  /// The other calls are about the last part that this was given.
  [[nodiscard]] bool allows(const Part& part);
  /// The flags that are raised, and the other axioms with something to report.
  [[nodiscard]] std::vector<const cat::Axiom*> raised();
  /// Two events that the axiom's subject relates. Either may be kNone.
  [[nodiscard]] std::pair<Index, Index> edgeOf(const cat::Axiom& axiom);
  [[nodiscard]] bool relates(cat::NodeId relation, Index from, Index to);

private:
  void numberEvents(const Part& part);
  void relate(std::size_t from, std::size_t to);
  void relateInThread(Index from, Index to);

  /// An event of the execution.
  struct Member {
    Index event = kNone; ///< kNone for an initial write.
    const Location* location = nullptr;
  };

  const cat::Model& model_;
  const Graph& graph_;
  std::vector<const Location*> locations_;
  Execution execution_;
  cat::Checker checker_;
  std::vector<Member> members_;
  std::vector<std::size_t> slots_; ///< By event of the graph.
};

} // namespace txcat::explore

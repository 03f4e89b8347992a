#pragma once

#include "execution/execution.hpp"
#include "support/source.hpp"

#include <cstdint>
#include <map>
#include <tuple>
#include <vector>

namespace txcat::cat {

using NodeId = std::uint32_t;
constexpr NodeId kNoNode = UINT32_MAX;

enum class Sort : std::uint8_t { Set, Relation };

enum class Op : std::uint8_t {
  Input,
  Empty,
  Variable, ///< A `let rec` name inside its own definitions.
  Fixpoint, ///< The same name outside them.
  Computed, ///< Known only on a concrete execution, through the interpreter.
  Union,
  Intersection,
  Difference,
  Sequence,
  Product,
  Inverse,
  Closure, ///< Transitive.
  Identity,
  Domain,
  Range
};

/// What a node's value waits for. Each later stage may use the earlier ones.
using Stage = std::uint32_t;
constexpr Stage kStaticStage = 0; ///< The events, and all that the control path fixes.
constexpr Stage kCoStage = 1;
constexpr Stage kRfStage = 2;
constexpr Stage kComputedStage = 3; ///< Plus one for each `with` that comes before.

struct Node {
  Op op = Op::Empty;
  Sort sort = Sort::Relation;
  NodeId left = kNoNode;
  NodeId right = kNoNode;
  std::uint32_t index = 0; ///< Which input, recursion or computed value.
  Stage stage = kStaticStage;
  NodeId outermostVariable = kNoNode; ///< Of the free variables, if there are any.
};

/// A system of equations variable = body. If it is monotone, the fixpoints are its least solution. Otherwise
/// they are what rounds.hpp says, and they depend only on the static stage and on no outer recursion.
struct Recursion {
  Position position;
  bool isMonotone = true;
  std::vector<NodeId> variables, bodies, fixpoints;
  std::vector<NodeId> dependents; ///< The nodes to evaluate again when a variable changes.
};

/// A DAG of relational operators, in which operands come before their users. Equal terms are one node, and
/// empty operands are folded away.
class Graph {
public:
  [[nodiscard]] const Node& operator[](NodeId id) const { return nodes_[id]; }
  [[nodiscard]] NodeId size() const { return static_cast<NodeId>(nodes_.size()); }
  [[nodiscard]] const Recursion& recursion(std::uint32_t index) const { return recursions_[index]; }

  NodeId input(Input input);
  NodeId empty(Sort sort);
  NodeId computed(Sort sort, std::uint32_t index, Stage stage);
  /// The operands must have the right sorts.
  NodeId make(Op op, NodeId left, NodeId right = kNoNode);

  /// Makes the variables of a new recursion, and returns its index.
  std::uint32_t openRecursion(const std::vector<Sort>& sorts, const Position& position);
  /// Makes its fixpoints; or returns false, if it is not monotone and depends on more than such a one may.
  bool closeRecursion(std::uint32_t index, const std::vector<NodeId>& bodies);

  [[nodiscard]] bool isInput(NodeId id, Input input) const;
  /// Its operands; or for a fixpoint, the bodies of its recursion.
  [[nodiscard]] std::vector<NodeId> partsOf(NodeId id) const;
  /// The operands of a nest of one associative operator, from left to right.
  [[nodiscard]] std::vector<NodeId> flatten(Op op, NodeId id) const;
  /// By node: whether one of `roots` needs it.
  [[nodiscard]] std::vector<bool> reachable(const std::vector<NodeId>& roots) const;

private:
  NodeId& slotFor(const Node& node);
  NodeId intern(Node node);
  NodeId fold(Op op, NodeId left, NodeId right);
  NodeId foldSequence(NodeId left, NodeId right);

  std::vector<Node> nodes_;
  std::vector<Recursion> recursions_;
  std::vector<NodeId> known_; ///< Open addressing over the interned nodes; kNoNode is a free slot.
};

/// The sort of an operator's result, given that of its first operand.
[[nodiscard]] Sort resultSort(Op op, Sort operand);

} // namespace txcat::cat

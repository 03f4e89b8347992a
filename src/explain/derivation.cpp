// Says why an axiom fails, in the model's own words. It takes a shortest cycle of the axiom's relation, and
// unfolds each edge through the definitions down to built-in relations: one side of a union, the two halves
// of a sequence, a path of a closure. Of an edge's derivations, the one with the fewest built-in edges is
// chosen, by memoised recursion. Each step is read from the values that the checker computed, so every edge
// that is shown is in the execution.
#include "explain/derivation.hpp"

#include "explain/names.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace txcat::explain {
namespace {

using cat::NodeId;
using cat::Op;
using Route = std::vector<std::size_t>;
using EdgeCost = std::function<std::size_t(std::size_t, std::size_t)>;

/// Of the routes with fewest edges, at least one, the cheapest: the events after `from`. Empty if there is
/// none.
Route shortestRoute(const BitMatrix& relation, std::size_t from, std::size_t to, const EdgeCost& cost) {
  std::vector<Route> layers{{from}};
  std::vector<bool> seen(relation.rows());
  while (!seen[to]) {
    Route next;
    for (const std::size_t event : layers.back())
      relation.forEachInRow(event, [&](std::size_t successor) {
        if (!seen[successor]) next.push_back(successor);
        seen[successor] = true;
      });
    if (next.empty()) return {};
    layers.push_back(std::move(next));
  }
  // By event of a layer: the cost and the route from there to `to`.
  std::map<std::size_t, std::pair<std::size_t, Route>> onward{{to, {0, {}}}};
  for (std::size_t layer = layers.size() - 1; layer-- > 0;) {
    decltype(onward) earlier;
    for (const std::size_t event : layers[layer])
      for (const auto& [next, rest] : onward) {
        if (!relation.test(event, next)) continue;
        std::pair option(cost(event, next) + rest.first, rest.second);
        option.second.insert(option.second.begin(), next);
        auto& best = earlier.try_emplace(event, option).first->second;
        best = std::min(best, option);
      }
    onward = std::move(earlier);
  }
  return onward.at(from).second;
}

/// A cycle's events, starting with its lowest.
Route shortestCycle(const BitMatrix& relation, const EdgeCost& cost) {
  std::vector<Route> shortest;
  for (std::size_t start = 0; start < relation.rows(); ++start) {
    const Route route = shortestRoute(relation, start, start, [](std::size_t, std::size_t) { return 0; });
    if (route.empty() || (!shortest.empty() && route.size() > shortest[0].size())) continue;
    if (!shortest.empty() && route.size() < shortest[0].size()) shortest.clear();
    shortest.push_back(route);
  }
  std::pair<std::size_t, Route> best{SIZE_MAX, {}};
  for (const Route& found : shortest) {
    Route cycle = shortestRoute(relation, found.back(), found.back(), cost);
    std::rotate(cycle.begin(), std::min_element(cycle.begin(), cycle.end()), cycle.end());
    std::size_t total = 0;
    for (std::size_t i = 0; i < cycle.size(); ++i) total += cost(cycle[i], cycle[(i + 1) % cycle.size()]);
    best = std::min(best, {total, cycle});
  }
  return best.second;
}

Route culprits(const cat::Axiom& axiom, const BitMatrix& subject, const EdgeCost& cost) {
  if (axiom.test == cat::Test::Acyclic) return shortestCycle(subject, cost);
  const bool isSet = subject.rows() != subject.columns();
  std::pair<std::size_t, Route> best{SIZE_MAX, {}};
  subject.forEach([&](std::size_t from, std::size_t to) {
    if (isSet)
      best = std::min(best, {0, {to}});
    else if (axiom.test == cat::Test::Empty || from == to)
      best = std::min(best, {cost(from, to), axiom.test == cat::Test::Empty ? Route{from, to} : Route{from}});
  });
  return best.second;
}

/// Finds for an edge the derivation with the fewest built-in edges. Inside a `let rec`, an edge of one round
/// is derived from those of earlier rounds, so that no derivation is circular.
class Deriver {
public:
  Deriver(const cat::Model& model, cat::Checker& checker, Position position)
      : graph_(model.graph), names_(model), checker_(checker), position_(std::move(position)) {}

  struct Claim {
    NodeId node;
    std::size_t round, from, to;
    friend auto operator<=>(const Claim&, const Claim&) = default;
  };

  std::size_t cost(const Claim& claim) { return derivationOf(claim).cost; }

  /// Appends a path between the claim's ends.
  void unfold(const Claim& claim, std::vector<Step>& path) {
    const Derivation& derivation = derivationOf(claim);
    const cat::Node& node = graph_[claim.node];
    Step step{claim.from, claim.to, names_.textOf(claim.node), claim.node};
    if (node.op == Op::Variable) {
      const cat::Recursion& recursion = graph_.recursion(node.index);
      step.node = recursion.fixpoints[claim.node - recursion.variables[0]];
    }
    const cat::Definition* definition = names_.definitionOf(claim.node);
    if (definition != nullptr) step.definition = definition->position;
    if (derivation.isLeaf) return path.push_back(std::move(step));

    for (const Claim& premise : derivation.premises) unfold(premise, step.parts);
    if (node.op == Op::Inverse) {
      std::reverse(step.parts.begin(), step.parts.end());
      for (Step& part : step.parts) {
        std::swap(part.from, part.to);
        part.backwards = !part.backwards;
      }
    }
    if (derivation.alongside) {
      std::vector<Step> other;
      unfold(*derivation.alongside, other);
      if (other.size() > 1)
        other = {{claim.from,
                  claim.to,
                  names_.textOf(derivation.alongside->node),
                  derivation.alongside->node,
                  {},
                  false,
                  false,
                  other}};
      for (Step& each : other) step.parts.emplace_back(std::move(each)).alongside = true;
    }
    if (step.parts.size() == 1 && step.parts[0].name == step.name && !step.parts[0].backwards) {
      step.parts = std::vector(step.parts[0].parts);
    } else if (definition == nullptr || step.parts.empty()) {
      path.insert(path.end(), step.parts.begin(), step.parts.end());
      return;
    }
    path.push_back(std::move(step));
  }

private:
  struct Derivation {
    std::size_t cost = 0;
    bool isLeaf = false;
    std::vector<Claim> premises;
    std::optional<Claim> alongside;
  };

  const BitMatrix& value(NodeId id, std::size_t round) {
    const cat::Node& node = graph_[id];
    if (node.outermostVariable == cat::kNoNode) return checker_.value(id);
    if (const auto known = values_.find({id, round}); known != values_.end()) return known->second;
    BitMatrix result;
    if (node.op != Op::Variable) {
      const BitMatrix& left = value(node.left, round);
      cat::applyOperator(BitAlgebra(), node.op, result, left,
                         node.right == cat::kNoNode ? left : value(node.right, round));
    } else {
      const cat::Recursion& recursion = graph_.recursion(node.index);
      const std::size_t which = id - recursion.variables[0];
      const BitMatrix& limit = checker_.value(recursion.fixpoints[which]);
      result =
          round == 0 ? BitMatrix(limit.rows(), limit.columns()) : value(recursion.bodies[which], round - 1);
    }
    return values_[{id, round}] = std::move(result);
  }

  [[nodiscard]] Claim claimOf(NodeId id, const Claim& outer, std::size_t from, std::size_t to) const {
    return {id, graph_[id].outermostVariable == cat::kNoNode ? 0 : outer.round, from, to};
  }
  bool holds(const Claim& claim) { return value(claim.node, claim.round).test(claim.from, claim.to); }

  Derivation from(std::vector<Claim> premises) {
    Derivation derivation{0, false, std::move(premises)};
    for (const Claim& premise : derivation.premises) derivation.cost += cost(premise);
    return derivation;
  }

  Derivation cheapest(const std::vector<std::vector<Claim>>& options) {
    Derivation best{SIZE_MAX};
    for (const std::vector<Claim>& premises : options)
      if (std::all_of(premises.begin(), premises.end(), [&](const Claim& premise) { return holds(premise); }))
        if (Derivation option = from(premises); option.cost < best.cost) best = std::move(option);
    return best;
  }

  /// As a path whose edges are each in one of `terms`.
  Derivation byClosure(const std::vector<NodeId>& terms, const Claim& claim) {
    BitMatrix edges = value(terms[0], claim.round);
    for (const NodeId term : terms) BitAlgebra::unite(edges, BitMatrix(edges), value(term, claim.round));
    const auto edge = [&](std::size_t a, std::size_t b) {
      std::vector<std::vector<Claim>> options;
      options.reserve(terms.size());
      for (const NodeId term : terms) options.push_back({claimOf(term, claim, a, b)});
      return cheapest(options);
    };
    std::vector<Claim> premises;
    std::size_t at = claim.from;
    for (const std::size_t next : shortestRoute(
             edges, claim.from, claim.to, [&](std::size_t a, std::size_t b) { return edge(a, b).cost; }))
      premises.push_back(edge(std::exchange(at, next), next).premises[0]);
    return from(premises);
  }

  Derivation byRecursion(const Claim& claim) {
    const cat::Node& node = graph_[claim.node];
    const cat::Recursion& recursion = graph_.recursion(node.index);
    const std::size_t which =
        claim.node - (node.op == Op::Variable ? recursion.variables : recursion.fixpoints)[0];
    if (!recursion.isMonotone || std::any_of(recursion.dependents.begin(), recursion.dependents.end(),
                                             [&](NodeId id) { return graph_[id].op == Op::Fixpoint; }))
      return {1, true};

    // x = r | x;x is a closure, whose shortest paths the rounds would miss.
    std::vector<NodeId> terms = graph_.flatten(Op::Union, recursion.bodies[which]);
    const NodeId x = recursion.variables[which];
    const auto isSquare = [&](NodeId id) {
      return graph_[id].op == Op::Sequence && graph_[id].left == x && graph_[id].right == x;
    };
    const auto isClosed = [&](NodeId id) { return graph_[id].outermostVariable == cat::kNoNode; };
    if (std::erase_if(terms, isSquare) > 0 && std::all_of(terms.begin(), terms.end(), isClosed))
      return byClosure(terms, claim);

    Claim body = claimOf(recursion.bodies[which], {0, 0, 0, 0}, claim.from, claim.to);
    while (!holds(body)) ++body.round;
    return from({body});
  }

  Derivation derive(const Claim& claim) {
    const cat::Node& node = graph_[claim.node];
    const auto same = [&](NodeId id) { return claimOf(id, claim, claim.from, claim.to); };
    if (names_.isFilter(claim.node) && node.op != Op::Sequence) return {1, true};
    switch (node.op) {
    case Op::Identity: return {};
    case Op::Union: return cheapest({{same(node.left)}, {same(node.right)}});
    case Op::Difference: return from({same(node.left)});
    case Op::Inverse: return from({claimOf(node.left, claim, claim.to, claim.from)});
    case Op::Closure: return byClosure({node.left}, claim);
    case Op::Variable:
    case Op::Fixpoint: return byRecursion(claim);
    case Op::Intersection: {
      if (names_.isFilter(node.left) || names_.isFilter(node.right))
        return from({same(names_.isFilter(node.left) ? node.right : node.left)});
      const bool leftIsLonger = cost(same(node.left)) >= cost(same(node.right));
      Derivation derivation = from({same(leftIsLonger ? node.left : node.right)});
      derivation.alongside = same(leftIsLonger ? node.right : node.left);
      return derivation;
    }
    case Op::Sequence: {
      std::vector<std::vector<Claim>> options;
      value(node.left, claim.round).forEachInRow(claim.from, [&](std::size_t via) {
        options.push_back(
            {claimOf(node.left, claim, claim.from, via), claimOf(node.right, claim, via, claim.to)});
      });
      return cheapest(options);
    }
    default: return {1, true};
    }
  }

  const Derivation& derivationOf(const Claim& claim) {
    guardStack(position_);
    if (const auto known = derivations_.find(claim); known != derivations_.end()) return known->second;
    Derivation derivation = derive(claim);
    return derivations_[claim] = std::move(derivation);
  }

  const cat::Graph& graph_;
  Names names_;
  cat::Checker& checker_;
  Position position_;
  std::map<std::pair<NodeId, std::size_t>, BitMatrix> values_;
  std::map<Claim, Derivation> derivations_;
};

} // namespace

std::vector<std::size_t> culpritsOf(const cat::Axiom& axiom, const BitMatrix& subject) {
  return culprits(axiom, subject, [](std::size_t, std::size_t) { return 0; });
}

Reason reasonFor(const cat::Model& model, cat::Checker& checker, const cat::Axiom& axiom) {
  Reason reason{axiom};

  Deriver deriver(model, checker, axiom.position);
  const BitMatrix& subject = checker.value(axiom.subject);
  if (model.graph[axiom.subject].sort == cat::Sort::Set) {
    subject.forEachInRow(0, [&](std::size_t member) { reason.events.push_back(member); });
    return reason;
  }
  // A cycle of r+ is a cycle of r, whose length says more.
  NodeId edges = axiom.subject;
  while (axiom.test == cat::Test::Acyclic && model.graph[edges].op == Op::Closure)
    edges = model.graph[edges].left;
  reason.events = culprits(axiom, checker.value(edges), [&](std::size_t from, std::size_t to) {
    return deriver.cost({edges, 0, from, to});
  });
  const std::size_t count = axiom.test == cat::Test::Empty ? reason.events.size() / 2 : reason.events.size();
  for (std::size_t i = 0; i < count; ++i)
    deriver.unfold({edges, 0, reason.events[i], reason.events[(i + 1) % reason.events.size()]}, reason.steps);
  return reason;
}

} // namespace txcat::explain

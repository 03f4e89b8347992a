// `let rec` over sets and relations.
#include "cat/interpreter.hpp"

namespace txcat::cat {

// Evaluates the bodies with the names empty, until no new sort turns up.
std::vector<Sort> Interpreter::inferSorts(const syntax::Bindings& bindings, const Environment& environment) {
  const syntax::Pattern names = boundNames(bindings);
  std::vector<Value> guesses(names.size());
  for (bool changed = true; changed;) {
    changed = false;
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (sortOf(guesses[i]) && !isKnownEmpty(guesses[i])) continue;
      const Value body = evaluate(*bindings.items[i].value, withLocals(environment, names, guesses));
      if (!sortOf(body) && !body.is<Nothing>()) {
        if (body.is<Deferred>()) requireKnown(body, "", bindings.items[i].position);
        needConcrete("'let rec' over sets of values", bindings.items[i].position);
      }
      changed = changed || !isKnownEmpty(body);
      guesses[i] = body;
    }
  }
  std::vector<Sort> sorts;
  sorts.reserve(guesses.size());
  for (const Value& guess : guesses) sorts.push_back(sortOf(guess).value_or(Sort::Relation));
  return sorts;
}

std::vector<Value> Interpreter::solve(const syntax::Bindings& bindings, const Environment& environment) {
  const auto termsOf = [](const std::vector<NodeId>& nodes) {
    std::vector<Value> terms;
    terms.reserve(nodes.size());
    for (const NodeId node : nodes) terms.push_back({Term{node}});
    return terms;
  };
  Graph& graph = model_->graph;
  const std::vector<Sort> sorts = inferSorts(bindings, environment);
  const std::uint32_t index = graph.openRecursion(sorts, bindings.items[0].position);
  const Environment inner =
      withLocals(environment, boundNames(bindings), termsOf(graph.recursion(index).variables));
  std::vector<NodeId> bodies;
  for (const syntax::Binding& binding : bindings.items) {
    const Value body = coerce(evaluate(*binding.value, inner), sorts[bodies.size()], binding.value->position);
    bodies.push_back(body.as<Term>()->node);
  }
  if (!graph.closeRecursion(index, bodies))
    needConcrete("a 'let rec' that is not monotone, and depends on rf, co or an outer 'let rec',",
                 bindings.items[0].position);
  return termsOf(graph.recursion(index).fixpoints);
}

// As herd7 does, which matters where the bodies are not monotone: in order, until a round adds nothing.
std::vector<Value> Interpreter::iterate(const syntax::Bindings& bindings, const Environment& environment) {
  const syntax::Pattern names = boundNames(bindings);
  std::vector<Value> values(names.size());
  for (std::size_t round = 0; round < Rounds<BitAlgebra>::kMost; ++round) {
    bool grew = false;
    for (std::size_t i = 0; i < names.size(); ++i) {
      const syntax::Binding& binding = bindings.items[i];
      Value next = evaluate(*binding.value, withLocals(environment, names, values));
      grew = grew || !isKnownEmpty(combine(Op::Difference, next, values[i], binding.position));
      values[i] = std::move(next);
    }
    if (!grew) return values;
  }
  throw InputError(bindings.items[0].position, "this 'let rec' does not converge");
}

} // namespace txcat::cat

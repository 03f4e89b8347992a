// A model's graph becomes terms, operator by operator. A recursion that is not a plain least fixpoint of
// relations becomes an unknown of its own, which is safe: what is proved of every relation is true of that
// one.
#include "theorem/view.hpp"

#include "search/universe.hpp"

namespace txcat::theorem {

View plainView(Terms& terms, Architecture architecture, const std::string& prefix) {
  View view;
  view.inputs.fill(terms.nothing());
  const InputSet unfilled = search::inputsOutsideSearches(architecture);
  const auto name = [&](Input input, std::string_view word) {
    if (unfilled[indexOf(input)]) return;
    const std::string whole = prefix + std::string(word);
    view[input] = isSet(input) ? terms.label(whole) : terms.relation(whole);
  };
  for (const auto& [word, input] : kNamedInputs) name(input, word);
  name(Input::Co, "co");
  name(Input::Fr, "fr");
  for (std::size_t bit = 0; bit < labelNames(architecture).size(); ++bit)
    name(inputOf(Labels{1} << bit), labelNames(architecture)[bit]);
  view[Input::Events] = terms.everything();
  if (eventKindsOf(architecture).rmwIsOneInstruction) view[Input::Amo] = view[Input::Rmw];
  return view;
}

Translator::Translator(Terms& terms, const cat::Model& model, const View& view, std::string name)
    : terms_(terms), model_(model), view_(view), name_(std::move(name)),
      known_(model.graph.size(), statement::kNoTerm) {}

TermId Translator::violationOf(const cat::Axiom& axiom) {
  // In the order of the graph, so that no recursion is deep.
  const std::vector<bool> needed = model_.graph.reachable({axiom.subject});
  for (cat::NodeId id = 0; id < model_.graph.size(); ++id)
    if (needed[id] && known_[id] == statement::kNoTerm) known_[id] = translate(id);
  const TermId subject = termOf(axiom.subject);
  if (axiom.test == cat::Test::Empty) return subject;
  return terms_.all(
      {axiom.test == cat::Test::Acyclic ? terms_.closure(subject) : subject, terms_.identity()});
}

TermId Translator::termOf(cat::NodeId id) { return id == cat::kNoNode ? statement::kNoTerm : known_[id]; }

TermId Translator::translate(cat::NodeId id) {
  const cat::Node& node = model_.graph[id];
  const TermId left = termOf(node.left);
  const TermId right = termOf(node.right);
  switch (node.op) {
  case cat::Op::Input:
    return node.index == indexOf(Input::Order) ? terms_.relation(name_ + ".order")
                                               : view_.inputs.at(node.index);
  case cat::Op::Empty: return terms_.nothing();
  case cat::Op::Variable: return terms_.variable(id - model_.graph.recursion(node.index).variables[0]);
  case cat::Op::Fixpoint: return fixpointOf(id);
  case cat::Op::Union: return terms_.either(left, right);
  case cat::Op::Intersection: return terms_.all({left, right});
  case cat::Op::Difference: return terms_.without(left, right);
  case cat::Op::Sequence: return terms_.sequence(left, right);
  case cat::Op::Product: return terms_.all({left, terms_.inverse(right)});
  case cat::Op::Inverse: return terms_.inverse(left);
  case cat::Op::Closure: return terms_.closure(left);
  case cat::Op::Identity: return terms_.all({left, terms_.identity()});
  case cat::Op::Domain: return terms_.sequence(left, terms_.everything());
  case cat::Op::Range: return terms_.sequence(terms_.inverse(left), terms_.everything());
  case cat::Op::Computed: break;
  }
  throw std::logic_error("a model with no symbolic form reached the prover");
}

TermId Translator::fixpointOf(cat::NodeId id) {
  const cat::Graph& graph = model_.graph;
  const cat::Recursion& recursion = graph.recursion(graph[id].index);
  bool isPlain = recursion.isMonotone && graph[id].outermostVariable == cat::kNoNode;
  for (const cat::NodeId variable : recursion.variables)
    isPlain = isPlain && graph[variable].sort == cat::Sort::Relation;
  for (const cat::NodeId dependent : recursion.dependents)
    isPlain = isPlain && graph[dependent].op != cat::Op::Fixpoint;
  if (!isPlain) {
    const std::string name = name_ + ".recursion." + std::to_string(id);
    return graph[id].sort == cat::Sort::Set ? terms_.label(name) : terms_.relation(name);
  }
  statement::Term fixpoint{.op = statement::Op::Fixpoint, .index = id - recursion.fixpoints[0]};
  for (const cat::NodeId body : recursion.bodies) fixpoint.operands.push_back(termOf(body));
  return terms_.exactly(fixpoint);
}

} // namespace txcat::theorem

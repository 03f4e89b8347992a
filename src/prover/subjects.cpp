#include "prover/subjects.hpp"

#include "prover/linear_form.hpp"

namespace txcat::prover {

const Ground& GroupMaker::blank(Point points) {
  return blanks_.try_emplace(points, theory_, points, allowance_).first->second;
}

Group GroupMaker::groupOf(TermId term) {
  Terms& terms = theory_.proof.terms;
  // What a hypothesis says of a path is lost if that is taken apart.
  std::set<TermId> wholes = theory_.bounded;
  wholes.erase(term);
  if (isLong(terms, term, wholes)) return linearGroupOf(term, wholes);
  statement::Term whole = terms[term];
  Group group{.isRecursive = whole.op == Op::Closure || whole.op == Op::Fixpoint, .last = whole.index};
  if (whole.op != Op::Fixpoint) group.members.push_back({term});
  for (whole.index = 0; whole.op == Op::Fixpoint && whole.index < whole.operands.size(); ++whole.index)
    group.members.push_back({terms.exactly(whole)});
  for (Subject& member : group.members) {
    const Definition definition(terms, member.term, wholes);
    member.ways.push_back({definition, group.grounds.size()});
    Ground& ground = group.grounds.emplace_back(blank(definition.points));
    definition.addTo(ground);
    for (const Literal& variable : definition.variables) {
      const TermId solution = group.members[terms[variable.term].index].term;
      ground.add({!variable, {solution, variable.from, variable.to}},
                 Step{Step::Kind::Within, solution, {variable.from, variable.to}});
    }
  }
  return group;
}

// All the ways share one ground, and so all that it learns. Each supposes its own two halves.
Group GroupMaker::linearGroupOf(TermId term, const std::set<TermId>& wholes) {
  Terms& terms = theory_.proof.terms;
  const LinearForm form = linearFormOf(theory_.proof, term, wholes);
  Group group{.isRecursive = true, .original = term, .inclusion = form.inclusion, .last = form.last};
  group.grounds.push_back(blank(3));
  for (const TermId fixpoint : form.fixpoints) group.members.push_back({fixpoint});
  group.members[0].ways.push_back({.definition = Definition({{terms.identity(), 0, 1}}, {})});
  for (const auto& [from, to, letter] : form.edges) {
    const Literal shorter{terms.variable(static_cast<std::uint32_t>(from)), 0, 2};
    group.members[to].ways.push_back(
        {.definition = Definition({shorter, {letter, 2, 1}}, {shorter}),
         .sequence = terms.exactly({.op = Op::Sequence, .operands = {shorter.term, letter}})});
  }
  return group;
}

} // namespace txcat::prover

#include "prover/inquiry.hpp"

#include <algorithm>

namespace txcat::prover {
namespace {

/// The clause that says that no path of the term fits the cube.
Clause denialOf(TermId term, const Clause& cube) {
  Clause clause{{term, 0, 1, false}};
  for (const Literal& literal : cube) clause.push_back(!literal);
  return clause;
}

/// Appends steps whose points after 0 and 1 are numbered afresh, from `points` on.
void appendApart(std::vector<Step>& all, std::vector<Step> more, Point& points) {
  const auto shift = static_cast<Point>(points - 2);
  const auto move = [&](Point& point) {
    if (point >= 2) point = static_cast<Point>(point + shift);
    points = std::max(points, static_cast<Point>(point + 1));
  };
  for (Step& step : more) {
    std::ranges::for_each(step.points, move);
    for (Literal& literal : step.derived) {
      move(literal.from);
      move(literal.to);
    }
    all.push_back(std::move(step));
  }
}

} // namespace

std::vector<Conjecture*> Inquiry::conjecturesFor(const Way& way) const {
  std::vector<Conjecture*> usable;
  for (const Literal& variable : way.definition.variables) {
    const std::vector<Conjecture*>& open = findings[theory_.proof.terms[variable.term].index].open;
    usable.insert(usable.end(), open.begin(), open.end());
  }
  return usable;
}

bool Inquiry::solve(const Way& way, const Cube& cube, const std::vector<Conjecture*>& assumed) {
  Ground& ground = group.grounds[way.ground];
  std::vector<Code> guards;
  for (const Literal& premise : way.definition.premises) guards.push_back(ground.codeOf(premise));
  for (const Conjecture* each : assumed)
    if (each->standing == Conjecture::Standing::Open) guards.push_back(each->guards[way.ground]);
  return ground.solve(cube, guards);
}

/// Gives the conjecture as a clause, for each place in a ground at which its member's variable stands.
template <class Visit> void Inquiry::forEachUse(const Conjecture& conjecture, Visit visit) {
  std::set<std::pair<std::size_t, Literal>> uses;
  for (const Subject& user : group.members)
    for (const Way& way : user.ways)
      for (const Literal& variable : way.definition.variables)
        if (theory_.proof.terms[variable.term].index == conjecture.member)
          uses.insert({way.ground, variable});
  for (const auto& [ground, variable] : uses) {
    const std::vector<Point> ends{variable.from, variable.to};
    Clause clause = denialOf(variable.term, conjecture.excluded);
    for (Literal& literal : clause) literal = renamed(literal, ends);
    visit(ground, clause, ends);
  }
}

Conjecture& Inquiry::conjecture(std::size_t member, const Cube& cube) {
  Conjecture& added =
      conjectures_.emplace_back(Conjecture{static_cast<std::uint32_t>(conjectures_.size()), member,
                                           partThatNoneFits(findings[member].examples, cube, theory_)});
  added.supports.resize(group.members[member].ways.size());
  findings[member].open.push_back(&added);
  for (Ground& ground : group.grounds) added.guards.push_back(ground.newGuard());
  forEachUse(added, [&](std::size_t ground, const Clause& clause, const std::vector<Point>& ends) {
    group.grounds[ground].add(clause, Step{Step::Kind::Assume, added.number, ends}, added.guards[ground]);
  });
  return added;
}

void Inquiry::close(Conjecture& conjecture, Conjecture::Standing standing) {
  conjecture.standing = standing;
  std::erase(findings[conjecture.member].open, &conjecture);
  for (std::size_t ground = 0; ground < conjecture.guards.size(); ++ground)
    group.grounds[ground].retire(conjecture.guards[ground]);
}

Lemma Inquiry::lemmaFor(std::size_t member, const Clause& excluded, const Conjecture* conjecture) {
  Terms& terms = theory_.proof.terms;
  const Subject& subject = group.members[member];
  const Cube cube = cubeOf(excluded, theory_);
  Lemma lemma{denialOf(subject.term, excluded)};
  Point points = 2;
  for (std::size_t index = 0; index < subject.ways.size(); ++index) {
    const Way& way = subject.ways[index];
    if (solve(way, cube,
              conjecture == nullptr ? std::vector<Conjecture*>() : conjecture->supports[index].value()))
      throw std::logic_error("the prover could not repeat a refutation");
    std::vector<Step> steps = group.grounds[way.ground].steps();
    if (way.sequence != kNoTerm) {
      const TermId shorter = group.members[terms[way.definition.variables[0].term].index].term;
      steps.insert(steps.begin(),
                   {witness(way.sequence, 0, 1, 2), Step{Step::Kind::Within, shorter, {0, 2}}});
      steps.push_back({.derived = {{way.sequence, 0, 1, false}}});
    } else if (!way.definition.premises.empty()) {
      // The way has no third point of its own, but its ground may have spoken of one.
      steps.insert(steps.begin(),
                   witness(terms.exactly({Op::Sequence, {terms.identity(), terms.identity()}}), 0, 0, 2));
    }
    appendApart(lemma.steps, std::move(steps), points);
  }
  return lemma;
}

void Inquiry::proveByInduction(const std::vector<Conjecture*>& inductive) {
  const LemmaId first = theory_.proof.size();
  std::map<std::uint32_t, LemmaId> lemmas;
  for (const Conjecture* conjecture : inductive) lemmas.emplace(conjecture->number, first + lemmas.size());
  for (const Conjecture* conjecture : inductive) {
    Lemma lemma = lemmaFor(conjecture->member, conjecture->excluded, conjecture);
    lemma.induction = first;
    for (Step& step : lemma.steps)
      if (step.kind == Step::Kind::Assume) step.subject = lemmas.at(step.subject);
    theory_.proof.add(std::move(lemma));
  }
  for (Conjecture* conjecture : inductive) {
    close(*conjecture, Conjecture::Standing::Proved);
    publish(*conjecture, lemmas.at(conjecture->number));
  }
}

void Inquiry::publish(const Conjecture& conjecture, LemmaId lemma) {
  const TermId term = group.members[conjecture.member].term;
  theory_.summaries[term].push_back(lemma);
  if (group.original == kNoTerm) return;
  forEachUse(conjecture, [&](std::size_t ground, const Clause& clause, const std::vector<Point>& ends) {
    group.grounds[ground].add(clause, use(lemma, ends));
  });
  if (conjecture.member == group.last)
    theory_.summaries[group.original].push_back(theory_.proof.add(
        {denialOf(group.original, conjecture.excluded), {use(group.inclusion, {0, 1}), use(lemma, {0, 1})}}));
}

} // namespace txcat::prover

#include "prover/definition.hpp"

#include "prover/linear_form.hpp"
#include "support/text.hpp"

namespace txcat::prover {
namespace {

/// More points see further, and cost the cube of their number.
constexpr Point kMostPointsWithoutRecursion = 4;

class Walk {
public:
  Walk(const Definition& definition, const Terms& terms, Ground& ground, const Picture& picture)
      : definition_(definition), terms_(terms), ground_(ground), picture_(picture) {}

  std::vector<Stretch> all() {
    for (const Literal& premise : definition_.premises) follow(premise, true);
    choose(definition_.alternatives, true);
    return std::move(found_);
  }

private:
  void choose(const Clause& options, bool isOnTheWay) {
    const Literal* chosen = nullptr;
    for (const Literal& option : options)
      if (picture_.holds(ground_.codeOf(option)) && (chosen == nullptr || !hasPath(terms_, option.term)))
        chosen = &option;
    if (chosen != nullptr) follow(*chosen, isOnTheWay);
  }

  void follow(const Literal& literal, bool isOnTheWay) {
    const auto [id, from, to, holds] = literal;
    const statement::Term& term = terms_[id];
    const bool isSet = terms_.isSet(id);
    if (isOnTheWay && (!hasPath(terms_, id) || term.op == Op::Inverse || term.op == Op::Not) &&
        !(isSet && isPath(terms_, id))) {
      found_.push_back({literal});
      isOnTheWay = false;
    }
    Clause parts;
    for (const TermId part : term.operands) parts.push_back({part, from, isSet ? from : to});
    if (term.op == Op::Or) return choose(parts, isOnTheWay);
    if (term.op == Op::Inverse) return follow({term.operands[0], to, from}, false);
    if (term.op == Op::And) return followEach(literal, parts, isOnTheWay);
    if (!isPath(terms_, id)) return;
    const Literal path{id, from, isSet ? from : to};
    const auto unfolded = std::ranges::find(definition_.witnesses, path, &std::pair<Literal, Point>::first);
    if (unfolded == definition_.witnesses.end()) return found_.push_back({path, true, isOnTheWay && !isSet});
    follow({term.operands[0], from, unfolded->second}, isOnTheWay);
    follow({term.operands[1], unfolded->second, to}, isOnTheWay && !isSet);
  }

  void followEach(const Literal& whole, const Clause& parts, bool isOnTheWay) {
    for (const Literal& part : parts) {
      const Op op = terms_[part.term].op;
      const bool leads = isOnTheWay && op != Op::Not && op != Op::Inverse && hasPath(terms_, part.term);
      follow(part, leads);
      isOnTheWay = isOnTheWay && !leads;
    }
    if (isOnTheWay) found_.push_back({whole});
  }

  const Definition& definition_;
  const Terms& terms_;
  Ground& ground_;
  const Picture& picture_;
  std::vector<Stretch> found_;
};

} // namespace

Definition::Definition(Terms& terms, TermId term, const std::set<TermId>& wholes) {
  const statement::Term& whole = terms[term];
  const bool isRecursive = whole.op == Op::Closure || whole.op == Op::Fixpoint;
  alternatives = {{isRecursive ? whole.operands[whole.index] : term, 0, 1}};
  if (whole.op == Op::Closure)
    alternatives.push_back(
        {terms.exactly({.op = Op::Sequence, .operands = {terms.variable(0), whole.operands[0]}}), 0, 1});
  for (const Literal& alternative : alternatives) unfold(terms, alternative, isRecursive, wholes);
}

void Definition::unfold(const Terms& terms, Literal literal, bool onlyVariables,
                        const std::set<TermId>& wholes) {
  const auto [id, from, to, holds] = literal;
  const statement::Term& term = terms[id];
  if ((onlyVariables && !terms.isOpen(id)) || wholes.contains(id) || isLong(terms, id, wholes)) return;
  if (term.op == Op::Variable && !contains(variables, literal)) variables.push_back(literal);
  if (term.op == Op::Inverse) unfold(terms, {term.operands[0], to, from}, onlyVariables, wholes);
  if (term.op == Op::And || (term.op == Op::Or && onlyVariables))
    for (const TermId part : term.operands) unfold(terms, {part, from, to}, onlyVariables, wholes);
  if (terms.isSet(id)) literal.to = from;
  if (term.op != Op::Sequence || points >= (onlyVariables ? kMostPoints : kMostPointsWithoutRecursion) ||
      std::ranges::count(witnesses, literal, &std::pair<Literal, Point>::first) > 0)
    return;
  const Point middle = points++;
  witnesses.emplace_back(literal, middle);
  unfold(terms, {term.operands[1], middle, to}, onlyVariables, wholes);
  unfold(terms, {term.operands[0], from, middle}, onlyVariables, wholes);
}

void Definition::addTo(Ground& ground) const {
  ground.add(alternatives, std::nullopt);
  for (const auto& [sequence, middle] : witnesses) ground.addWitness(sequence, middle);
}

std::vector<Stretch> stretchesOf(const Definition& definition, const Terms& terms, Ground& ground,
                                 const Picture& picture) {
  return Walk(definition, terms, ground, picture).all();
}

} // namespace txcat::prover

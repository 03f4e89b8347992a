// Propositional reasoning about a few points. Each assertion is a variable. Complement, inverse, union and
// intersection get their meaning here, and so does the fact that the identity is reflexive and symmetric.
// Every other expression is opaque until a step of the proof says something of it.
#include "checker/refutation.hpp"

#include <algorithm>

namespace txcat::checker {

Refutation::Code Refutation::codeOf(Assertion assertion) {
  auto [holds, id, from, to] = assertion;
  if (!holds) return codeOf(!assertion) ^ 1U;
  const Expression& expression = expressions_[id];
  if (expressions_.ignoresSecond(id)) to = from;
  if (expression.kind == Kind::Not) return codeOf({false, expression.parts[0], from, to});
  if (expression.kind == Kind::Inverse) return codeOf({true, expression.parts[0], to, from});
  if (expression.kind == Kind::Identity && from == to) return 0;
  if (expression.kind == Kind::Identity && from > to) std::swap(from, to);

  const auto [entry, isNew] = codes_.try_emplace({id, from, to}, clausesWith_.size());
  const Code code = entry->second;
  if (!isNew) return code;
  clausesWith_.resize(code + 2);
  isTrue_.resize(code + 2);
  if (expression.kind != Kind::And && expression.kind != Kind::Or) return code;
  // A union is the complement of the intersection of the complements.
  const bool isAnd = expression.kind == Kind::And;
  const Code conjunction = isAnd ? code : code ^ 1U;
  std::vector<Code> sufficient{conjunction};
  for (const std::size_t part : expression.parts) {
    const Code conjunct = codeOf({isAnd, part, from, to});
    addCodes({conjunction ^ 1U, conjunct});
    sufficient.push_back(conjunct ^ 1U);
  }
  addCodes(sufficient);
  return code;
}

void Refutation::addCodes(std::vector<Code> clause) {
  std::ranges::sort(clause);
  clause.erase(std::unique(clause.begin(), clause.end()), clause.end());
  for (const Code code : clause) clausesWith_[code].push_back(clauses_.size());
  clauses_.push_back(std::move(clause));
  const std::size_t known = trail_.size();
  isContradictory_ = isContradictory_ || !visit(clauses_.back()) || !propagate(known);
}

bool Refutation::visit(const std::vector<Code>& clause) {
  const auto isPossible = [&](Code code) { return !isTrue_[code ^ 1U]; };
  const auto first = std::ranges::find_if(clause, isPossible);
  if (first == clause.end()) return false;
  if (!isTrue_[*first] && std::none_of(first + 1, clause.end(), isPossible)) {
    isTrue_[*first] = true;
    trail_.push_back(*first);
  }
  return true;
}

bool Refutation::propagate(std::size_t from) {
  for (; from < trail_.size(); ++from)
    for (const std::size_t index : clausesWith_[trail_[from] ^ 1U])
      if (!visit(clauses_[index])) return false;
  return true;
}

void Refutation::add(const Disjunction& known) {
  std::vector<Code> clause;
  for (const Assertion& assertion : known) clause.push_back(codeOf(assertion));
  addCodes(clause);
}

bool Refutation::implies(const Disjunction& wanted) {
  std::vector<Code> denials;
  for (const Assertion& assertion : wanted) denials.push_back(codeOf(!assertion));
  const std::size_t known = trail_.size();
  const bool isConsistent = !isContradictory_ &&
                            std::ranges::all_of(denials, [&](Code code) { return visit({code}); }) &&
                            propagate(known);
  for (; trail_.size() > known; trail_.pop_back()) isTrue_[trail_.back()] = false;
  return !isConsistent;
}

} // namespace txcat::checker

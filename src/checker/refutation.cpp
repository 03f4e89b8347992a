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
  if (clause.size() <= 1) units_.push_back(clause.empty() ? 1 : clause[0]);
  for (const Code code : clause) clausesWith_[code].push_back(clauses_.size());
  clauses_.push_back(std::move(clause));
}

void Refutation::add(const Disjunction& known) {
  std::vector<Code> clause;
  for (const Assertion& assertion : known) clause.push_back(codeOf(assertion));
  addCodes(clause);
}

bool Refutation::implies(const Disjunction& wanted) {
  std::vector<Code> pending;
  for (const Assertion& assertion : wanted) pending.push_back(codeOf(!assertion));
  pending.insert(pending.end(), units_.begin(), units_.end());
  std::vector<bool> isTrue(clausesWith_.size());
  const auto isPossible = [&](Code code) { return !isTrue[code ^ 1U]; };
  while (!pending.empty()) {
    const Code code = pending.back();
    pending.pop_back();
    if (!isPossible(code)) return true;
    if (isTrue[code]) continue;
    isTrue[code] = true;
    for (const std::size_t index : clausesWith_[code ^ 1U]) {
      const std::vector<Code>& clause = clauses_[index];
      const auto possible = std::ranges::count_if(clause, isPossible);
      if (possible == 0) return true;
      if (possible == 1) pending.push_back(*std::ranges::find_if(clause, isPossible));
    }
  }
  return false;
}

} // namespace txcat::checker

// Terms are kept in a form in which a test on an event needs no event of its own: `[S]; r` is the
// intersection of r with the set S. Each rewrite here is an identity of relation algebra. A statement is
// built through them, so they are among what a proof trusts.
#include "statement/terms.hpp"

#include "support/text.hpp"

#include <array>

namespace txcat::statement {

TermId Terms::exactly(const Term& term) {
  const auto [entry, isNew] = known_.try_emplace(term, size());
  if (!isNew) return entry->second;
  const bool isBoolean = term.op == Op::And || term.op == Op::Or || term.op == Op::Not;
  isSet_.push_back(term.op == Op::Label || (term.op == Op::Sequence && isSet(term.operands[1])) ||
                   (isBoolean && std::ranges::all_of(term.operands, [&](TermId id) { return isSet(id); })));
  isOpen_.push_back(
      term.op == Op::Variable ||
      (term.op != Op::Fixpoint && std::ranges::any_of(term.operands, [&](TermId id) { return isOpen(id); })));
  terms_.push_back(term);
  return entry->second;
}

std::vector<TermId> Terms::partsOf(Op op, TermId id) const {
  return terms_[id].op == op ? terms_[id].operands : std::vector{id};
}

TermId Terms::junction(Op op, const std::vector<TermId>& operands) {
  const Op dual = op == Op::And ? Op::Or : Op::And;
  std::vector<TermId> parts;
  for (const TermId operand : operands)
    for (const TermId part : partsOf(op, operand)) parts.push_back(part);
  std::ranges::sort(parts);
  parts.erase(std::unique(parts.begin(), parts.end()), parts.end());
  for (const TermId part : parts) {
    const Term& term = terms_[part];
    if ((term.op == dual && term.operands.empty()) ||
        (term.op == Op::Not && contains(parts, term.operands[0])))
      return exactly({.op = dual});
  }
  return parts.size() == 1 ? parts[0] : exactly({.op = op, .operands = parts});
}

TermId Terms::either(TermId first, TermId second) {
  std::vector<TermId> mine = partsOf(Op::And, first);
  std::vector<TermId> theirs = partsOf(Op::And, second);
  std::vector<TermId> common;
  for (const TermId part : partsOf(Op::And, first))
    if (isTest(part) && !isSet(first) && std::erase(theirs, part) > 0) {
      std::erase(mine, part);
      common.push_back(part);
    }
  common.push_back(any({all(mine), all(theirs)}));
  return all(common);
}

TermId Terms::complement(TermId operand) {
  if (terms_[operand].op == Op::Not) return terms_[operand].operands[0];
  if (operand == everything()) return nothing();
  if (operand == nothing()) return everything();
  return exactly({.op = Op::Not, .operands = {operand}});
}

TermId Terms::inverse(TermId operand) {
  const Term& term = terms_[operand];
  if (term.op == Op::Inverse) return term.operands[0];
  if (term.op == Op::Identity || operand == everything() || operand == nothing()) return operand;
  if (isSet(operand) || (term.op != Op::And && term.op != Op::Or && term.op != Op::Not))
    return exactly({.op = Op::Inverse, .operands = {operand}});
  std::vector<TermId> inverted = term.operands;
  for (TermId& part : inverted) part = inverse(part);
  return term.op == Op::Not ? complement(inverted[0]) : junction(term.op, inverted);
}

TermId Terms::setTestedBy(TermId id) {
  std::vector<TermId> parts = partsOf(Op::And, id);
  if (std::erase(parts, identity()) == 0) return kNoTerm;
  for (TermId& part : parts) {
    if (!isSet(part)) part = inverse(part);
    if (!isSet(part)) return kNoTerm;
  }
  return all(parts);
}

TermId Terms::sequence(TermId first, TermId second) {
  if (first == nothing() || second == nothing()) return nothing();
  if (const TermId set = setTestedBy(first); set != kNoTerm) return all({set, second});
  if (const TermId set = setTestedBy(second); set != kNoTerm) return all({first, inverse(set)});
  return exactly({.op = Op::Sequence, .operands = {first, second}});
}

TermId Terms::closure(TermId operand) {
  if (operand == nothing() || terms_[operand].op == Op::Closure) return operand;
  return exactly({.op = Op::Closure, .operands = {operand}});
}

std::string Terms::lineOf(TermId id) const {
  static constexpr std::array kWords{"label", "relation", "variable", "identity", "and",     "or",
                                     "not",   "inverse",  "sequence", "closure",  "fixpoint"};
  const Term& term = terms_[id];
  std::string line = "term " + std::to_string(id) + ' ' + kWords.at(static_cast<std::size_t>(term.op));
  if (!term.name.empty()) line += ' ' + term.name;
  if (term.op == Op::Variable || term.op == Op::Fixpoint) line += ' ' + std::to_string(term.index);
  for (const TermId operand : term.operands) line += ' ' + std::to_string(operand);
  return line + '\n';
}

} // namespace txcat::statement

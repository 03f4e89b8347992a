#pragma once

#include <compare>
#include <cstdint>
#include <deque>
#include <map>
#include <string>
#include <vector>

/// What a proof is about: terms of relation algebra, and which of them are empty.
namespace txcat::statement {

using TermId = std::uint32_t;
constexpr TermId kNoTerm = UINT32_MAX;

/// Every term is a relation. A set S is the relation that holds of (x, y) if x is in S.
enum class Op : std::uint8_t {
  Label,    ///< A named set.
  Relation, ///< A named relation.
  Variable, ///< The `index`th name of a recursion, within its bodies.
  Identity,
  And,
  Or,
  Not,
  Inverse,
  Sequence,
  Closure,
  Fixpoint ///< The `index`th part of the least solution of `Variable i = operand i`.
};

struct Term {
  Op op = Op::Or;
  std::vector<TermId> operands;
  std::string name;
  std::uint32_t index = 0;

  friend auto operator<=>(const Term&, const Term&) = default;
};

/// A table in which equal terms have one number, and operands come before their users.
class Terms {
public:
  [[nodiscard]] const Term& operator[](TermId id) const { return terms_[id]; }
  [[nodiscard]] TermId size() const { return static_cast<TermId>(terms_.size()); }
  /// Whether the term's form shows that it ignores the second event.
  [[nodiscard]] bool isSet(TermId id) const { return isSet_[id]; }
  /// Whether it is a set, or the inverse of one, and so a test of one of the two events.
  [[nodiscard]] bool isTest(TermId id) const {
    return isSet(id) || (terms_[id].op == Op::Inverse && isSet(terms_[id].operands[0]));
  }
  /// Whether a variable occurs in it outside any Fixpoint.
  [[nodiscard]] bool isOpen(TermId id) const { return isOpen_[id]; }

  /// The term as it is written. The other functions may return a simpler one with the same value.
  TermId exactly(const Term& term);

  TermId label(const std::string& name) { return exactly({.op = Op::Label, .name = name}); }
  TermId relation(const std::string& name) { return exactly({.op = Op::Relation, .name = name}); }
  TermId variable(std::uint32_t index) { return exactly({.op = Op::Variable, .index = index}); }
  TermId identity() { return exactly({.op = Op::Identity}); }
  TermId everything() { return all({}); }
  TermId nothing() { return any({}); }
  TermId all(const std::vector<TermId>& operands) { return junction(Op::And, operands); }
  TermId any(const std::vector<TermId>& operands) { return junction(Op::Or, operands); }
  /// The union, with the tests that both have taken out of it.
  TermId either(TermId first, TermId second);
  TermId complement(TermId operand);
  TermId without(TermId whole, TermId part) { return all({whole, complement(part)}); }
  TermId inverse(TermId operand);
  TermId sequence(TermId first, TermId second);
  TermId closure(TermId operand);
  /// [from]; relation; [to]
  TermId between(TermId from, TermId relation, TermId to) { return all({from, relation, inverse(to)}); }

  /// The term's operands if it has this operator, and otherwise the term itself.
  [[nodiscard]] std::vector<TermId> partsOf(Op op, TermId id) const;
  /// The line that defines it in a certificate.
  [[nodiscard]] std::string lineOf(TermId id) const;

private:
  TermId junction(Op op, const std::vector<TermId>& operands);
  /// The set S if the term is [S], and otherwise kNoTerm.
  TermId setTestedBy(TermId id);

  std::deque<Term> terms_;
  std::vector<bool> isSet_, isOpen_;
  std::map<Term, TermId> known_;
};

} // namespace txcat::statement

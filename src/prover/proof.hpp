#pragma once

#include "statement/statement.hpp"

#include <optional>

/// Finds proofs of statements. Nothing here is trusted: the room `checker` replays each proof.
namespace txcat::prover {

using statement::kNoTerm;
using statement::Op;
using statement::TermId;
using statement::Terms;

/// Stands for an event, within one lemma or its proof.
using Point = std::uint16_t;
using LemmaId = std::uint32_t;

struct Literal {
  TermId term = kNoTerm;
  Point from = 0, to = 0;
  bool holds = true;

  [[nodiscard]] Literal operator!() const { return {term, from, to, !holds}; }
  friend auto operator<=>(const Literal&, const Literal&) = default;
};

using Clause = std::vector<Literal>;

/// A line of a lemma's proof. checker/checker.cpp says what each kind means.
struct Step {
  enum class Kind : std::uint8_t { Use, Rule, Equal, Witness, Assume, Within, So };
  Kind kind = Kind::So;
  std::uint32_t subject = 0; ///< A lemma, for Use and Assume; otherwise a term.
  std::vector<Point> points;
  Clause derived;
};

[[nodiscard]] inline Step use(LemmaId lemma, std::vector<Point> points) {
  return {Step::Kind::Use, lemma, std::move(points)};
}
[[nodiscard]] inline Step rule(TermId term, std::vector<Point> points) {
  return {Step::Kind::Rule, term, std::move(points)};
}
/// `term` holds of the second pair if it holds of the first, and each point equals its partner.
[[nodiscard]] inline Step equal(TermId term, Point from, Point to, Point newFrom, Point newTo) {
  return {Step::Kind::Equal, term, {from, to, newFrom, newTo}};
}
[[nodiscard]] inline Step witness(TermId sequence, Point from, Point to, Point middle) {
  return {Step::Kind::Witness, sequence, {from, to, middle}};
}

struct Lemma {
  Clause clause;
  std::vector<Step> steps;
  /// If it is proved by induction: the first of the lemmas that are proved together with it.
  std::optional<LemmaId> induction;
};

/// The lemmas that are known, of which the statement's givens are the first.
class Proof {
public:
  explicit Proof(const statement::Statement& statement);

  [[nodiscard]] const Lemma& operator[](LemmaId id) const { return lemmas_[id]; }
  [[nodiscard]] LemmaId size() const { return static_cast<LemmaId>(lemmas_.size()); }
  LemmaId add(Lemma lemma);

  /// The text of these lemmas, and of the lemmas and terms that they need.
  [[nodiscard]] std::string textOf(const std::vector<LemmaId>& wanted) const;

  Terms terms;

private:
  std::deque<Lemma> lemmas_;
  LemmaId givens_;
  TermId statedTerms_;
};

} // namespace txcat::prover

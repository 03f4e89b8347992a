// The expressions of a proof. A fixpoint is accepted only if it has no free variable and its equations are
// monotone, so that it has a least solution (Knaster and Tarski), and induction on it is sound.
#include "checker/expressions.hpp"

#include <algorithm>

namespace txcat::checker {
namespace {

/// Expressions are walked by recursion.
constexpr std::size_t kMostDepth = 2000;

bool hasRightArity(const Expression& expression) {
  switch (expression.kind) {
  case Kind::And:
  case Kind::Or: return true;
  case Kind::Not:
  case Kind::Inverse:
  case Kind::Closure: return expression.parts.size() == 1;
  case Kind::Sequence: return expression.parts.size() == 2;
  case Kind::Fixpoint: return expression.index < expression.parts.size();
  default: return expression.parts.empty();
  }
}

} // namespace

std::size_t Expressions::make(const Expression& expression) {
  if (const auto known = known_.find(expression); known != known_.end()) return known->second;
  demand(hasRightArity(expression), "this operator takes another number of operands");
  const Kind kind = expression.kind;
  Entry entry{.expression = expression,
              .ignoresSecond =
                  kind == Kind::Label || kind == Kind::And || kind == Kind::Or || kind == Kind::Not,
              .variables = kind == Kind::Variable ? expression.index + 1 : 0,
              .growsWithThem = kind == Kind::Variable};
  for (const std::size_t id : expression.parts) {
    const Entry& part = entries_[id];
    entry.ignoresSecond = entry.ignoresSecond && part.ignoresSecond;
    entry.variables = std::max(entry.variables, part.variables);
    entry.growsWithThem = entry.growsWithThem || part.growsWithThem;
    entry.shrinksWithThem = entry.shrinksWithThem || part.shrinksWithThem;
    entry.depth = std::max(entry.depth, part.depth + 1);
  }
  demand(entry.depth <= kMostDepth, "this term is nested too deeply");
  if (kind == Kind::Sequence) entry.ignoresSecond = ignoresSecond(expression.parts[1]);
  if (kind == Kind::Not) std::swap(entry.growsWithThem, entry.shrinksWithThem);
  if (kind == Kind::Fixpoint) {
    demand(entry.variables <= expression.parts.size(), "this fixpoint has a variable with no equation");
    demand(!entry.shrinksWithThem, "this fixpoint is not monotone");
    entry.variables = 0;
    entry.growsWithThem = false;
  }
  entries_.push_back(entry);
  return known_[expression] = entries_.size() - 1;
}

std::size_t Expressions::unrolled(std::size_t fixpoint) {
  const Expression expression = (*this)[fixpoint];
  std::map<std::size_t, std::size_t> done;
  return substitute(expression.parts[expression.index], expression.parts, done);
}

std::size_t Expressions::substitute(std::size_t id, const std::vector<std::size_t>& bodies,
                                    std::map<std::size_t, std::size_t>& done) {
  if (isClosed(id)) return id;
  if (const auto known = done.find(id); known != done.end()) return known->second;
  Expression expression = (*this)[id];
  if (expression.kind == Kind::Variable)
    return make({.kind = Kind::Fixpoint, .parts = bodies, .index = expression.index});
  for (std::size_t& part : expression.parts) part = substitute(part, bodies, done);
  return done[id] = make(expression);
}

} // namespace txcat::checker

// Relation algebra on bit matrices. Most executions have at most 64 events, so a row is one machine word, and
// an operator handles all of an event's successors at once. Larger matrices go to wide.cpp.
#include "relation/bit_algebra.hpp"

#include "relation/wide.hpp"

#include <array>
#include <utility>

namespace txcat {
namespace {

using Word = BitMatrix::Word;

template <class Combine>
void zipWords(BitMatrix& out, const BitMatrix& a, const BitMatrix& b, Combine combine) {
  out.reshape(a.rows(), a.columns());
  Word* __restrict result = out.row(0);
  const Word* left = a.row(0);
  const Word* right = b.row(0);
  for (std::size_t i = 0, count = a.wordCount(); i < count; ++i) result[i] = combine(left[i], right[i]);
}

void addRow(Word* target, const Word* source, std::size_t stride) {
  for (std::size_t w = 0; w < stride; ++w) target[w] |= source[w];
}

/// The rows that are not empty, of a matrix with one word a row.
Word occupiedRows(const Word* rows, std::size_t count) {
  Word occupied = 0;
  for (std::size_t r = 0; r < count; ++r) occupied |= static_cast<Word>(rows[r] != 0) << r;
  return occupied;
}

/// Depth-first search in which "unvisited" and "on the stack" are single words.
bool isAcyclicNarrow(const Word* rows, std::size_t count) {
  std::array<int, BitMatrix::kWordBits> stack; // NOLINT(cppcoreguidelines-pro-type-member-init): hot
  Word unvisited = occupiedRows(rows, count);
  Word onStack = 0;
  std::size_t depth = 0;
  while (unvisited != 0) {
    const Word candidates = depth == 0 ? unvisited : rows[stack[depth - 1]] & unvisited;
    if (candidates == 0) {
      onStack &= ~(Word{1} << stack[--depth]);
      continue;
    }
    const int next = std::countr_zero(candidates);
    unvisited &= ~(Word{1} << next);
    onStack |= Word{1} << next;
    if ((rows[next] & onStack) != 0) return false;
    stack[depth++] = next;
  }
  return true;
}

} // namespace

void BitAlgebra::unite(Matrix& out, const Matrix& a, const Matrix& b) {
  zipWords(out, a, b, [](Word x, Word y) { return x | y; });
}

void BitAlgebra::intersect(Matrix& out, const Matrix& a, const Matrix& b) {
  zipWords(out, a, b, [](Word x, Word y) { return x & y; });
}

void BitAlgebra::subtract(Matrix& out, const Matrix& a, const Matrix& b) {
  zipWords(out, a, b, [](Word x, Word y) { return x & ~y; });
}

void BitAlgebra::compose(Matrix& out, const Matrix& a, const Matrix& b) {
  if (a.stride() != 1) return wide::compose(out, a, b);
  out.reshape(a.rows(), b.columns());
  Word* __restrict result = out.row(0);
  const Word* left = a.row(0);
  const Word* right = b.row(0);
  const Word useful = occupiedRows(right, b.rows());
  for (std::size_t from = 0, count = a.rows(); from < count; ++from) {
    Word reached = 0;
    for (Word via = left[from] & useful; via != 0; via &= via - 1) reached |= right[std::countr_zero(via)];
    result[from] = reached;
  }
}

void BitAlgebra::invert(Matrix& out, const Matrix& relation) {
  if (relation.stride() != 1) return wide::invert(out, relation);
  out.reset(relation.columns(), relation.rows());
  relation.forEach([&](std::size_t from, std::size_t to) { out.set(to, from); });
}

void BitAlgebra::close(Matrix& out, const Matrix& relation) {
  if (relation.stride() != 1) return wide::close(out, relation);
  out = relation;
  const std::size_t count = out.rows();
  // Most edges point forwards, so going backwards finds most successors' rows already closed.
  Word* rows = out.row(0);
  for (std::size_t from = count; from-- > 0;) {
    Word reached = rows[from];
    for (Word expanded = 0, pending = reached; pending != 0; pending = reached & ~expanded) {
      const auto via = static_cast<std::size_t>(std::countr_zero(pending));
      reached |= rows[via];
      expanded |= Word{1} << via | (via > from ? rows[via] : 0);
    }
    rows[from] = reached;
  }
}

void BitAlgebra::identity(Matrix& out, const Matrix& set) {
  out.reset(set.columns(), set.columns());
  set.forEachInRow(0, [&](std::size_t event) { out.set(event, event); });
}

void BitAlgebra::product(Matrix& out, const Matrix& from, const Matrix& to) {
  out.reset(from.columns(), to.columns());
  from.forEachInRow(0, [&](std::size_t event) { out.copyRow(event, to, 0); });
}

void BitAlgebra::domain(Matrix& out, const Matrix& relation) {
  out.reset(1, relation.rows());
  for (std::size_t from = 0; from < relation.rows(); ++from)
    for (std::size_t w = 0; w < relation.stride(); ++w)
      if (relation.row(from)[w] != 0) out.set(0, from);
}

void BitAlgebra::range(Matrix& out, const Matrix& relation) {
  out.reset(1, relation.columns());
  for (std::size_t from = 0; from < relation.rows(); ++from)
    addRow(out.row(0), relation.row(from), out.stride());
}

bool BitAlgebra::isIrreflexive(const Matrix& relation) {
  for (std::size_t event = 0; event < relation.rows(); ++event)
    if (relation.test(event, event)) return false;
  return true;
}

bool BitAlgebra::isAcyclic(const Matrix& relation) {
  return relation.stride() == 1 ? isAcyclicNarrow(relation.row(0), relation.rows())
                                : wide::isAcyclic(relation);
}

void BitAlgebra::Convergence::note(const Matrix& before, const Matrix& after) {
  for (std::size_t i = 0; i < after.wordCount() && !grew_; ++i)
    grew_ = (after.row(0)[i] & ~before.row(0)[i]) != 0;
}

bool BitAlgebra::Convergence::settled() { return !std::exchange(grew_, false); }

} // namespace txcat

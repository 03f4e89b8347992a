// The dense relations of a long thread are made of orders, so their rows nest: one is another plus a few
// bits. A row of a composition or of a closure can then start from one that is already done, and the whole
// costs about one pass over the matrix. Where rows do not nest, the result is the same, at the cubic cost.
#include "relation/wide.hpp"

#include "support/limits.hpp"

#include <algorithm>
#include <array>

namespace txcat::wide {
namespace {

using Word = BitMatrix::Word;
constexpr std::size_t kBits = BitMatrix::kWordBits;
constexpr std::size_t kNone = SIZE_MAX;
constexpr std::size_t kRowsBetweenChecks = 256;

void addWords(Word* __restrict target, const Word* __restrict source, std::size_t count) {
  for (std::size_t w = 0; w < count; ++w) target[w] |= source[w];
}

bool isWithin(const Word* part, const Word* whole, std::size_t count) {
  Word outside = 0;
  for (std::size_t w = 0; w < count; ++w) outside |= part[w] & ~whole[w];
  return outside == 0;
}

/// The lowest bit in the words that `wordAt` gives, or kNone.
template <class WordAt> std::size_t firstBit(std::size_t count, WordAt wordAt) {
  for (std::size_t w = 0; w < count; ++w)
    if (const Word word = wordAt(w); word != 0)
      return w * kBits + static_cast<std::size_t>(std::countr_zero(word));
  return kNone;
}

struct RowShape {
  std::size_t bits = 0, row = 0, first = kNone, last = 0;
};

RowShape shapeOf(const BitMatrix& matrix, std::size_t row) {
  RowShape shape{.row = row};
  for (std::size_t w = 0; w < matrix.stride(); ++w) {
    const Word word = matrix.row(row)[w];
    if (word == 0) continue;
    shape.bits += word == ~Word{0} ? kBits : static_cast<std::size_t>(std::popcount(word));
    if (shape.first == kNone) shape.first = w * kBits + static_cast<std::size_t>(std::countr_zero(word));
    shape.last = w * kBits + kBits - 1 - static_cast<std::size_t>(std::countl_zero(word));
  }
  return shape;
}

/// Depth first. Calls leave(event) once all that it reaches is left or is on the stack. Stops, and returns
/// false, if enter(event, onStack) does.
template <class Enter, class Leave>
bool searchDepthFirst(const BitMatrix& relation, Enter enter, Leave leave) {
  constexpr std::size_t kVisited = 0;
  constexpr std::size_t kOnStack = 1;
  thread_local BitMatrix marks;
  thread_local std::vector<std::size_t> stack;
  marks.reset(2, relation.columns());
  stack.clear();
  const auto push = [&](std::size_t event) {
    marks.set(kVisited, event);
    marks.set(kOnStack, event);
    stack.push_back(event);
    return enter(event, marks.row(kOnStack));
  };
  for (std::size_t root = 0; root < relation.rows(); ++root) {
    if (!marks.test(kVisited, root) && !push(root)) return false;
    while (!stack.empty()) {
      const Word* successors = relation.row(stack.back());
      const Word* visited = marks.row(kVisited);
      const std::size_t next =
          firstBit(relation.stride(), [&](std::size_t w) { return successors[w] & ~visited[w]; });
      if (next != kNone) {
        if (!push(next)) return false;
        continue;
      }
      leave(stack.back());
      marks.clear(kOnStack, stack.back());
      stack.pop_back();
    }
  }
  return true;
}

/// By swapping the off-diagonal halves of ever smaller squares.
void transposeBlock(std::array<Word, kBits>& block) {
  Word mask = ~Word{0} >> (kBits / 2);
  for (std::size_t half = kBits / 2; half != 0; half /= 2, mask ^= mask << half)
    for (std::size_t square = 0; square < kBits; square += 2 * half)
      for (std::size_t r = square; r < square + half; ++r) {
        const Word swapped = ((block[r] >> half) ^ block[r + half]) & mask;
        block[r] ^= swapped << half;
        block[r + half] ^= swapped;
      }
}

} // namespace

void compose(BitMatrix& out, const BitMatrix& a, const BitMatrix& b) {
  constexpr std::size_t kFewBits = 8;
  out.reset(a.rows(), b.columns());
  thread_local std::vector<RowShape> dense;
  dense.clear();
  for (std::size_t from = 0; from < a.rows(); ++from) {
    if (const RowShape shape = shapeOf(a, from); shape.bits > kFewBits)
      dense.push_back(shape);
    else if (shape.bits > 0)
      a.forEachInRow(from, [&](std::size_t via) { addWords(out.row(from), b.row(via), b.stride()); });
  }
  std::sort(dense.begin(), dense.end(), [](const RowShape& x, const RowShape& y) { return x.bits < y.bits; });

  // The likeliest rows to lie within this one: the last that was done, and the last with either of its ends.
  thread_local std::vector<std::size_t> byFirst;
  thread_local std::vector<std::size_t> byLast;
  byFirst.assign(a.columns(), kNone);
  byLast.assign(a.columns(), kNone);
  for (std::size_t i = 0; i < dense.size(); ++i) {
    if (i % kRowsBetweenChecks == 0) DeadlineScope::check();
    const RowShape& shape = dense[i];
    const Word* steps = a.row(shape.row);
    std::size_t best = kNone;
    for (const std::size_t other : {i == 0 ? kNone : i - 1, byFirst[shape.first], byLast[shape.last]})
      if (other != kNone && (best == kNone || other > best) &&
          isWithin(a.row(dense[other].row), steps, a.stride()))
        best = other;
    byFirst[shape.first] = byLast[shape.last] = i;
    const Word* done = best == kNone ? nullptr : a.row(dense[best].row);
    if (best != kNone) out.copyRow(shape.row, out, dense[best].row);
    for (std::size_t w = 0; w < a.stride(); ++w)
      for (Word rest = done == nullptr ? steps[w] : steps[w] & ~done[w]; rest != 0; rest &= rest - 1)
        addWords(out.row(shape.row), b.row(w * kBits + static_cast<std::size_t>(std::countr_zero(rest))),
                 b.stride());
  }
}

// A closed row accounts for every event in it. Depth-first order closes an event's successors before it, but
// for those on a cycle, and the last one closed tends to account for the most.
void close(BitMatrix& out, const BitMatrix& relation) {
  constexpr std::size_t kClosed = 0;
  constexpr std::size_t kAccounted = 1;
  out = relation;
  const std::size_t stride = out.stride();
  thread_local BitMatrix marks;
  marks.reset(2, out.columns());
  const Word* closed = marks.row(kClosed);
  Word* accounted = marks.row(kAccounted);
  std::size_t latest = kNone;
  std::size_t count = 0;
  const auto closeRow = [&](std::size_t from) {
    if (count++ % kRowsBetweenChecks == 0) DeadlineScope::check();
    Word* reached = out.row(from);
    marks.clearRow(kAccounted);
    marks.set(kAccounted, from);
    for (std::size_t via = latest != kNone && out.test(from, latest) ? latest : kNone;; via = kNone) {
      if (via == kNone)
        via = firstBit(stride, [&](std::size_t w) { return reached[w] & ~accounted[w] & closed[w]; });
      if (via == kNone) via = firstBit(stride, [&](std::size_t w) { return reached[w] & ~accounted[w]; });
      if (via == kNone) break;
      addWords(reached, out.row(via), stride);
      marks.set(kAccounted, via);
      if (marks.test(kClosed, via)) addWords(accounted, out.row(via), stride);
    }
    marks.set(kClosed, from);
    latest = from;
  };
  searchDepthFirst(
      relation, [](std::size_t, const Word*) { return true; }, closeRow);
}

void invert(BitMatrix& out, const BitMatrix& relation) {
  DeadlineScope::check();
  out.reset(relation.columns(), relation.rows());
  std::array<Word, kBits> block{};
  for (std::size_t top = 0; top < relation.rows(); top += kBits)
    for (std::size_t w = 0; w < relation.stride(); ++w) {
      Word any = 0;
      for (std::size_t r = 0; r < kBits; ++r) {
        block[r] = top + r < relation.rows() ? relation.row(top + r)[w] : 0;
        any |= block[r];
      }
      if (any == 0) continue;
      transposeBlock(block);
      for (std::size_t c = 0; c < kBits && w * kBits + c < out.rows(); ++c)
        out.row(w * kBits + c)[top / kBits] = block[c];
    }
}

bool isAcyclic(const BitMatrix& relation) {
  DeadlineScope::check();
  const auto avoidsStack = [&](std::size_t event, const Word* onStack) {
    Word back = 0;
    for (std::size_t w = 0; w < relation.stride(); ++w) back |= relation.row(event)[w] & onStack[w];
    return back == 0;
  };
  return searchDepthFirst(relation, avoidsStack, [](std::size_t) {});
}

} // namespace txcat::wide

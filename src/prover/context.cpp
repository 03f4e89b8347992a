#include "prover/context.hpp"

namespace txcat::prover {
namespace {

BitMatrix transposed(const BitMatrix& matrix) {
  BitMatrix result(matrix.columns(), matrix.rows());
  matrix.forEach([&](std::size_t row, std::size_t column) { result.set(column, row); });
  return result;
}

void addRow(BitMatrix& into, std::size_t row, const BitMatrix& from, std::size_t fromRow) {
  for (std::size_t word = 0; word < into.stride(); ++word) into.row(row)[word] |= from.row(fromRow)[word];
}

/// Adds each (p, q) such that `before` has (s, p), `after` has (q, t), and `whole` has (s, t).
void addMiddles(BitMatrix& middles, const BitMatrix& before, const BitMatrix& whole, const BitMatrix& after) {
  if (whole.empty() || before.empty() || after.empty()) return;
  const BitMatrix backwards = transposed(after);
  BitMatrix ends(whole.rows(), whole.columns());
  whole.forEach([&](std::size_t s, std::size_t t) { addRow(ends, s, backwards, t); });
  before.forEach([&](std::size_t s, std::size_t p) { addRow(middles, p, ends, s); });
}

} // namespace

RunSet runsThatWouldSpoil(const Picture& picture, const std::vector<PathAtom>& paths, const RunSet& forbidden,
                          const Literal& path, const Theory& theory) {
  RunSet spoiling = theory.noRuns();
  for (std::size_t index = 0; index < spoiling.size(); ++index) {
    const Product& product = picture.products[index];
    const Automaton& automaton = theory.automata[index];
    auto& [direct, wrapped] = spoiling[index];
    const BitMatrix before = product.between(kDirect, 0, path.from);
    const BitMatrix after = product.between(kDirect, path.to, 1);
    if (automaton.irreflexive) {
      direct = transposed(product.between(kWrapped, path.to, path.from));
      wrapped = transposed(product.between(kDirect, path.to, path.from));
      const BitMatrix& wholeWrapped = forbidden[index][kWrapped];
      addMiddles(wrapped, before, wholeWrapped, after);
      addMiddles(direct, product.between(kWrapped, 0, path.from), wholeWrapped, after);
      addMiddles(direct, before, wholeWrapped, product.between(kWrapped, path.to, 1));
    }
    if (automaton.repeats) {
      addMiddles(direct, product.between(kWrapped, 0, path.from), forbidden[index][kWrapped],
                 product.between(kWrapped, path.to, 1));
      for (std::size_t state = 0; state < direct.rows(); ++state) addRow(wrapped, state, direct, state);
    }
    addMiddles(direct, before, forbidden[index][kDirect], after);
    for (const PathAtom& denied : paths) {
      if (denied.literal.term != automaton.subject() || automaton.repeats || picture.holds(denied.code)) continue;
      BitMatrix whole(before.rows(), before.rows());
      whole.set(Automaton::kStart, Automaton::kEnd);
      addMiddles(direct, product.between(kDirect, denied.literal.from, path.from), whole,
                 product.between(kDirect, path.to, denied.literal.to));
    }
    // The cube must be true of the picture, or excluding it would be no progress.
    for (const Lap lap : {kDirect, kWrapped})
      product.between(lap, path.from, path.to).forEach([&](std::size_t from, std::size_t to) {
        spoiling[index].at(lap).clear(from, to);
      });
  }
  return spoiling;
}

RunSet runsBetween(const Picture& picture, Point from, Point to) {
  RunSet runs;
  for (const Product& product : picture.products)
    runs.push_back({product.between(kDirect, from, to), product.between(kWrapped, from, to)});
  return runs;
}

void addRuns(Picture& picture, const RunSet& runs, Point from, Point to) {
  for (std::size_t index = 0; index < runs.size(); ++index) picture.products[index].add(runs[index], from, to);
}

bool overlap(const RunSet& first, const RunSet& second) {
  for (std::size_t index = 0; index < first.size(); ++index)
    for (const Lap lap : {kDirect, kWrapped})
      for (std::size_t word = 0; word < first[index].at(lap).wordCount(); ++word)
        if ((first[index].at(lap).row(0)[word] & second[index].at(lap).row(0)[word]) != 0) return true;
  return false;
}

} // namespace txcat::prover

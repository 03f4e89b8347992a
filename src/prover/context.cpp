// What the rest of a picture asks of one path in it. A run along that path spoils the picture if it closes a
// cycle, completes a path that the picture denies, or completes a run that the question forbids.
#include "prover/context.hpp"

#include <algorithm>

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
      if (denied.literal.term != automaton.subject() || automaton.repeats || picture.holds(denied.code))
        continue;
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

Clause describe(const Literal& ends, const Picture& picture, Ground& ground, const Theory& theory) {
  const std::vector<Point> points{ends.from, ends.to};
  Clause literals = theory.vocabulary;
  for (Literal& literal : literals) literal.holds = picture.holds(ground.codeOf(renamed(literal, points)));
  return literals;
}

} // namespace

Cube cubeAround(const Literal& path, TermId term, const Picture& picture, Ground& ground,
                const RunSet& forbidden, const Theory& theory) {
  Cube cube{describe(path, picture, ground, theory),
            runsThatWouldSpoil(picture, ground.paths(), forbidden, path, theory)};
  const auto isEnd = [&](Point point) { return point == path.from || point == path.to; };
  const auto endOf = [&](Point point) -> Point { return point == path.from ? 0 : 1; };
  Clause others;
  for (const auto& [other, code, added] : ground.paths()) {
    const bool holds = picture.holds(code);
    if (!isEnd(other.from) || !isEnd(other.to) || code >= picture.values.size() ||
        (other.term == term && other.from == path.from && other.to == path.to) ||
        !(holds ? theory.demanded : theory.denied).contains(other.term))
      continue;
    others.push_back({other.term, endOf(other.from), endOf(other.to), holds});
  }
  std::ranges::sort(others);
  cube.literals.insert(cube.literals.end(), others.begin(), others.end());
  return cube;
}

Clause stepOf(const Literal& ends, const Picture& picture, Ground& ground, const Theory& theory) {
  Clause literals = describe(ends, picture, ground, theory);
  std::erase_if(literals, [](const Literal& literal) { return !literal.holds; });
  return literals;
}

Clause sidePathsOf(const Picture& picture, const Ground& ground, const Theory& theory) {
  Clause paths;
  for (const auto& [path, code, added] : ground.paths()) {
    if (!picture.holds(code) || !theory.demanded.contains(path.term)) continue;
    bool isDerived = false;
    for (std::size_t index = 0; index < theory.automata.size(); ++index)
      isDerived =
          isDerived || (theory.automata[index].subject() == path.term && !theory.automata[index].repeats &&
                        picture.products[index].leads(kDirect, {path.from, Automaton::kStart},
                                                      {path.to, Automaton::kEnd}));
    if (!isDerived) paths.push_back(path);
  }
  return paths;
}

std::vector<RunWord> runsAcross(const Picture& picture, const RunSet& forbidden) {
  std::vector<RunWord> words;
  for (std::size_t index = 0; index < picture.products.size(); ++index)
    for (const Lap lap : {kDirect, kWrapped}) {
      const BitMatrix runs = picture.products[index].between(lap, 0, 1);
      for (std::size_t from = 0; from < runs.rows(); ++from)
        for (std::size_t word = 0; word < runs.stride(); ++word)
          if (const BitMatrix::Word targets =
                  runs.row(from)[word] & ~forbidden[index].at(lap).row(from)[word])
            words.push_back({static_cast<std::uint16_t>(index), static_cast<std::uint16_t>(from),
                             static_cast<std::uint16_t>(word), lap, targets});
    }
  return words;
}

void addRuns(Picture& picture, const std::vector<RunWord>& runs, Point from, Point to) {
  std::vector<std::vector<Move>> moves(picture.products.size());
  for (const RunWord& word : runs)
    word.forEach([&](const Run& run) {
      moves[run.automaton].push_back({{from, run.from}, {to, run.to}, Move::Kind::Run, run.lap});
    });
  for (std::size_t index = 0; index < moves.size(); ++index) picture.products[index].add(moves[index]);
}

} // namespace txcat::prover

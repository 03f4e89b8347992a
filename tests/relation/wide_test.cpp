// The operators on wide matrices take short cuts through rows that nest, so the inputs here are mostly
// orders.
#include "helpers.hpp"
#include "relation/bit_algebra.hpp"

using namespace txcat;
using namespace txcat::testing;

namespace {

/// Some interleaved chains, in a shuffled order or not, with a few edges flipped.
BitMatrix nearlyAnOrder(Random& random, std::size_t size) {
  std::vector<std::size_t> ranks(size);
  const bool shuffles = random.oneIn(2);
  for (std::size_t i = 0; i < size; ++i) {
    ranks[i] = i;
    if (shuffles) std::swap(ranks[i], ranks[random.below(i + 1)]);
  }
  const std::size_t chains = 1 + random.below(4);
  const auto reach = random.pick<std::size_t>({4, 40, size});
  BitMatrix matrix(size, size);
  for (std::size_t i = 0; i < size; ++i)
    for (std::size_t j = 0; j < size; ++j)
      matrix.assign(i, j, ranks[i] < ranks[j] && ranks[j] - ranks[i] <= reach && i % chains == j % chains);
  for (auto flips = random.pick<std::size_t>({0, 1, 3, 50}); flips > 0; --flips) {
    const std::size_t i = random.below(size);
    const std::size_t j = random.below(size);
    matrix.assign(i, j, !matrix.test(i, j));
  }
  return matrix;
}

} // namespace

TEST_CASE("wide matrices give what the definitions give") {
  int cyclic = 0;
  for (std::uint64_t seed = 0; seed < rounds(60); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const auto size = random.pick<std::size_t>({65, 100, 128, 129, 150});
    const BitMatrix a = nearlyAnOrder(random, size);
    const BitMatrix b = nearlyAnOrder(random, size);
    BitMatrix composed(size, size);
    BitMatrix inverse(size, size);
    a.forEach([&](std::size_t from, std::size_t via) {
      inverse.set(via, from);
      b.forEachInRow(via, [&](std::size_t to) { composed.set(from, to); });
    });
    BitMatrix closure = a;
    for (std::size_t via = 0; via < size; ++via)
      for (std::size_t from = 0; from < size; ++from)
        if (closure.test(from, via))
          for (std::size_t to = 0; to < size; ++to)
            if (closure.test(via, to)) closure.set(from, to);

    BitMatrix result;
    BitAlgebra::compose(result, a, b);
    CHECK((result == composed));
    BitAlgebra::invert(result, a);
    CHECK((result == inverse));
    BitAlgebra::close(result, a);
    CHECK((result == closure));
    CHECK(BitAlgebra::isAcyclic(a) == BitAlgebra::isIrreflexive(closure));
    cyclic += static_cast<int>(!BitAlgebra::isAcyclic(a));
  }
  CHECK(cyclic > 0);
}

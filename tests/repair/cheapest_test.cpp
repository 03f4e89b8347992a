#include "helpers.hpp"
#include "repair/cheapest.hpp"
#include "repair/edits.hpp"

namespace txcat::testing {
namespace {

std::size_t costOf(const repair::Selection& selection, const std::vector<std::size_t>& costs) {
  std::size_t total = 0;
  for (std::size_t candidate = 0; candidate < costs.size(); ++candidate)
    if (selection[candidate]) total += costs[candidate];
  return total;
}

/// By trying every selection. Nothing if they all fail.
std::optional<std::size_t> leastCost(const std::vector<std::size_t>& costs,
                                     const std::function<bool(const repair::Selection&)>& fails) {
  std::optional<std::size_t> least;
  for (std::size_t bits = 0; bits < std::size_t{1} << costs.size(); ++bits) {
    repair::Selection selection;
    for (std::size_t candidate = 0; candidate < costs.size(); ++candidate)
      selection.push_back((bits >> candidate & 1U) != 0);
    if (!fails(selection)) least = std::min(least.value_or(SIZE_MAX), costOf(selection, costs));
  }
  return least;
}

TEST_CASE("the cheapest selection costs what trying them all finds") {
  std::size_t repaired = 0;
  std::size_t hopeless = 0;
  for (std::uint64_t seed = 0; seed < rounds(200); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    std::vector<std::size_t> costs(1 + random.below(7));
    for (std::size_t& cost : costs) cost = 1 + random.below(3);
    // A selection passes if it has all of one of these.
    std::vector<std::vector<std::size_t>> cures(random.below(4));
    for (std::vector<std::size_t>& cure : cures)
      for (std::size_t candidate = 0; candidate < costs.size(); ++candidate)
        if (random.oneIn(2)) cure.push_back(candidate);
    const auto fails = [&](const repair::Selection& selection) {
      return std::ranges::none_of(cures, [&](const std::vector<std::size_t>& cure) {
        return std::ranges::all_of(cure, [&](std::size_t candidate) -> bool { return selection[candidate]; });
      });
    };

    const std::optional<repair::Selection> best =
        repair::cheapestSelection(costs, {}, [&](const repair::Selection& selection) {
          return fails(selection) ? std::optional(repair::demandBeyond(selection, fails)) : std::nullopt;
        });
    const std::optional<std::size_t> least = leastCost(costs, fails);
    REQUIRE(best.has_value() == least.has_value());
    if (!best) {
      ++hopeless;
      continue;
    }
    ++repaired;
    CHECK(!fails(*best));
    CHECK(costOf(*best, costs) == least.value_or(SIZE_MAX));
  }
  CHECK(repaired > 0);
  CHECK(hopeless > 0);
}

TEST_CASE("an edit keeps the layout around it, and the diff shows only that") {
  const std::string before = "a;\nb;\nc;\n  d;\ne; f;\n";
  const std::string after = repair::edited(before, {repair::insertStatement(before, before.find('f'), "y;"),
                                                    repair::insertStatement(before, before.find('d'), "x;")});
  CHECK(after == "a;\nb;\nc;\n  x;\n  d;\ne; y; f;\n");
  CHECK(repair::unifiedDiff("t", before, after) ==
        "--- t\n+++ t\n@@ -2,4 +2,5 @@\n b;\n c;\n+  x;\n   d;\n-e; f;\n+e; y; f;\n");
}

} // namespace
} // namespace txcat::testing

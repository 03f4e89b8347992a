// The prover against the bounded search, with which it shares no reasoning: a shipped model and a mutation of
// it, in either order. TXCAT_SEEDS=0-10000 makes a long run.
#include "mutated_model.hpp"
#include "random_litmus.hpp"
#include "synth/comparison.hpp"
#include "theorem/attempt.hpp"

namespace txcat::testing {

TEST_CASE("no claim about a mutated model is both proved and refuted") {
  const auto [first, last] = seedsFrom("TXCAT_SEEDS", rounds(24));
  std::size_t proved = 0;
  std::size_t refuted = 0;
  for (std::uint64_t seed = first; seed < last; ++seed) {
    Random random(seed);
    const Pair pair = randomPair(random);
    const theorem::Theorem claim = random.oneIn(2) ? theorem::Theorem{&pair.model, &pair.mutant}
                                                   : theorem::Theorem{&pair.mutant, &pair.model};
    INFO("seed ", seed, ": ", pair.name, ": ", pair.mutation.change);
    bool isProved = false;
    CHECK_NOTHROW(isProved = tryToProve(claim, theorem::Thoroughness::Brief, {}).proof.has_value());
    const bool isRefuted =
        synth::compareModels(
            {.models = {claim.target, claim.source}, .events = 4, .mayBeStricter = {false, true}},
            {.threads = 1})
            .differs();
    CHECK_FALSE((isProved && isRefuted));
    proved += isProved ? 1 : 0;
    refuted += isRefuted ? 1 : 0;
  }
  MESSAGE(fmt::format("{} proved, {} refuted, {} unknown", proved, refuted, last - first - proved - refuted));
  CHECK(proved > 0);
  CHECK((refuted > 0 || TXCAT_SANITIZED));
}

} // namespace txcat::testing

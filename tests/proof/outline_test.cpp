// The machine is the oracle for proofs. It shares only the reading of assertions with the prover.
#include "proof/outline_proof.hpp"

#include "helpers.hpp"
#include "random_litmus.hpp"
#include "support/files.hpp"

#include <regex>

namespace txcat::testing {
namespace {

const char* const kUpdates = R"(C updates
{ }
P0(int* d, atomic_int* f) {
  @{ [d = 0] && [f = 0] && only [f ~ {0}]_1 && only [f ~ {0}]_2 }
  *d = -5;
  @{ [d = -5] && [f = 0] && only [f ~ {0}]_1 && only [f ~ {0}]_2 }
  atomic_store_explicit(f, 1, memory_order_release);
}
P1(atomic_int* f) {
  int r0;
  int one = 1;
  @{ one = 1 && <f = 1>[d = -5] }
  r0 = atomic_compare_exchange_strong_explicit(f, &one, 2, memory_order_relaxed, memory_order_relaxed);
}
P2(int* d, atomic_int* f) {
  int r1, r2;
  @{ <f = 2>[d = -5] }
  r1 = atomic_load_explicit(f, memory_order_acquire);
  @{ r1 = 2 => [d = -5] }
  r2 = *d;
  @{ r1 = 2 => r2 = -5 }
}
forall (~2:r1=2 \/ 2:r2=-5)
)";

std::vector<std::string> outlines() {
  std::vector<std::string> texts{kUpdates};
  for (const std::string& path : filesBelow(TXCAT_SOURCE_DIR "/litmus/outlines", ".litmus"))
    texts.push_back(readFile(path));
  return texts;
}

/// Changes a number, an order or a piece of an assertion, in one place or wherever it occurs.
std::string mutated(const std::string& text, Random& random) {
  static const std::vector<std::pair<std::string, std::string>> kChanges{{"= 5", "= 0"},
                                                                         {"= 1", "= 2"},
                                                                         {"= 0", "= 1"},
                                                                         {"= 2", "= 1"},
                                                                         {"= 10", "= 0"},
                                                                         {"~ 1", "~ 0"},
                                                                         {"~ 2", "~ 1"},
                                                                         {"_release", "_relaxed"},
                                                                         {"_acquire", "_relaxed"},
                                                                         {"_acq_rel", "_acquire"},
                                                                         {"_acq_rel", "_release"},
                                                                         {" && (Rel|Acq)", ""},
                                                                         {"=S", "="},
                                                                         {"!\\[", "["},
                                                                         {"\\]_1", "]_0"},
                                                                         {"\\]_2", "]_1"},
                                                                         {" && WS = \\{\\}", ""},
                                                                         {"!= committed", "!= aborted"},
                                                                         {"= committed", "!= ready"},
                                                                         {" => ", " && "},
                                                                         {"\\*d1? = -?5;", ""},
                                                                         {"\\*f = 1;", "*f = 1; *f = 2;"},
                                                                         {"only ", "!only "},
                                                                         {"@\\{[^{}]*\\}", "@{ true }"},
                                                                         {"in RS", "in WS"}};
  const std::size_t start = text.find("P0(");
  const std::string code = text.substr(start);
  const auto& [pattern, replacement] = random.pick(kChanges);
  const std::regex wanted(pattern);
  const std::vector<std::smatch> found(std::sregex_iterator(code.begin(), code.end(), wanted), {});
  if (found.empty() || random.oneIn(3))
    return text.substr(0, start) + std::regex_replace(code, wanted, replacement);
  const std::smatch& one = random.pick(found);
  return std::string(text).replace(start + static_cast<std::size_t>(one.position()), one.str().size(),
                                   replacement);
}

} // namespace

TEST_CASE("the shipped outlines are proved, and so is one with a release sequence") {
  for (const std::string& text : outlines()) {
    const proof::OutlineProof proof = proof::proveOutline(testOf(text), {});
    CHECK((proof.gap ? proof.gap->position.describe() + proof.gap->assertion : "") == "");
    CHECK(proof.conditions > 10);
  }
}

TEST_CASE("a false outline is not proved, wherever its fault hides") {
  const std::string relaxed = "memory_order_relaxed";
  for (const auto& [first, second] : std::vector<std::pair<std::string, std::string>>{
           {"int r; @{ r = 0 } r = 7;", "@{ 0:r = 0 }"},
           {"int r; @{ true } while (r < 2) r = r + 1; @{ r = 0 }", ""},
           {"@{ true } *x = 1; *x = 0;", "@{ ![x ~ 1] }"},
           {"@{ [x = 0] } *x = 1; @{ [x = 1] }", "*x = 2;"},
           {"int r; @{ true } r = *x; @{ r = 0 }", "@{ true } *x = 1;"},
           {"@{ true } atomic_fetch_add_explicit(x, 1, " + relaxed + "); @{ [x = 1] }",
            "atomic_fetch_add_explicit(x, 1, " + relaxed + ");"},
           {"transaction(" + relaxed + ") { @{ true } *x = 1; } else { } @{ status = committed }", ""},
           {"transaction(" + relaxed + ") { *x = 1; } else { }", "@{ |M| = 1 }"}}) {
    const litmus::Test test =
        testOf(fmt::format("C t {{ }} P0(int* x) {{ {} }} P1(int* x) {{ {} }} forall (true)", first, second));
    INFO(test.program.source->text);
    CHECK(operational::checkOutline(test, 2, {}).failure.has_value());
    CHECK(proof::proveOutline(test, {}).gap.has_value());
  }
}

TEST_CASE("no mutation of an outline is proved if the machine refutes it") {
  const std::vector<std::string> texts = outlines();
  const auto [first, last] = seedsFrom("TXCAT_SEEDS", rounds(48));
  std::size_t refuted = 0, onlyTrue = 0;
  for (std::uint64_t seed = first; seed < last; ++seed) {
    Random random(seed);
    std::string text = random.pick(texts);
    for (std::size_t changes = 1 + random.below(3); changes > 0; --changes) text = mutated(text, random);
    INFO(text);
    (void)errorOf([&] {
      const litmus::Test test = testOf(text);
      const bool isFalse = operational::checkOutline(test, 2, {}).failure.has_value();
      const std::optional<proof::OutlineGap> gap = proof::proveOutline(test, {}).gap;
      CHECK((gap || !isFalse));
      CHECK((!gap || gap->isRefuted));
      refuted += isFalse ? 1 : 0;
      onlyTrue += gap && !isFalse ? 1 : 0;
    });
  }
  MESSAGE(fmt::format("{} mutations: {} false, and {} true but no proof", last - first, refuted, onlyTrue));
  CHECK(refuted > (last - first) / 5);
}

} // namespace txcat::testing

#include "engine/state_search.hpp"

#include "cat/elaborate.hpp"
#include "engine/enumerate.hpp"
#include "helpers.hpp"
#include "support/files.hpp"
#include "support/process.hpp"

namespace txcat::testing {
namespace {

std::string randomLockingTest(Random& random) {
  std::string text = "C t {}\n";
  std::string shown;
  for (std::size_t thread = 0, count = 2 + random.below(2); thread < count; ++thread) {
    std::string body;
    for (const char* name : {"a", "b"}) {
      const std::string form =
          random.word({"put({1}, {2});", "put_release({1}, {2});", "{0} = get({1});",
                       "{0} = get_acquire({1});", "{0} = swap({1}, {2});", "{0} = compare_swap({1}, 0, {2});",
                       "if (get({1}) == 1) put(x, 3);", "take(l); {0} = get({1}); put({1}, {2}); give(l);",
                       "if (try_take(l)) {{ {0} = get({1}); give(l); }}"});
      body += fmt::format("int {} = 0; ", name) +
              fmt::format(fmt::runtime(form), name, random.word({"x", "y"}), 1 + random.below(2));
      if (!random.oneIn(3)) shown += fmt::format("{}:{}; ", thread, name);
    }
    text += fmt::format("P{}(int *x, int *y, spinlock_t *l) {{ {} }}\n", thread, body);
  }
  return text + fmt::format("locations [{}{}]\n{}exists (0:a=0)", shown, random.word({"", "x;", "x; y;"}),
                            random.word({"", "", "filter (1:b=0)\n", "filter (y=1)\n"}));
}

} // namespace

TEST_CASE("the search for states finds those of enumeration, and its flags") {
  const std::string folder = TXCAT_SOURCE_DIR "/tests/kernel/";
  litmus::Macros macros = litmus::readMacros(loadSource(folder + "tiny.def"));
  macros.tagsOnly = true;
  const TemporaryFolder scratch;
  writeFileWhole(scratch.path() + "/m.cat",
                 readFile(folder + "tiny.cat") + "\nflag ~empty rfe; po; fre as passes-on\n");
  cat::Library library;
  engine::Runner runner(cat::elaborate(library, library.model(scratch.path() + "/m.cat"),
                                       architectureNamed("c"), {{}, {"other-value"}, folder + "tiny.bell"}));
  std::size_t flagged = 0;
  for (std::uint64_t seed = 0; seed < rounds(100); ++seed) {
    Random random(seed);
    const std::string text = randomLockingTest(random);
    INFO(text);
    const litmus::Test test = litmus::readTest(makeSource("t.litmus", text), &macros);
    runner.ask(test.program, test.query, {}, [&](const engine::Question& question) {
      REQUIRE(engine::suitsStateSearch(question));
      Budget ample(UINT64_MAX);
      const engine::Outcome found = engine::searchStates(question, ample);
      const engine::Outcome expected = engine::enumerate(question).value();
      CHECK((found.states == expected.states));
      CHECK((found.flags == expected.flags));
      flagged += found.flags.size();
    });
  }
  CHECK(flagged > 0);
  CHECK(flagged < rounds(100));
}

} // namespace txcat::testing

#include "helpers.hpp"
#include "store/journal.hpp"

namespace txcat::testing {
namespace {

store::SearchDescription someSearch() { return {.violates = {.name = "a.cat", .hash = "1111"}, .events = 4}; }

TEST_CASE("a journal that is cut short or damaged anywhere gives only results that were written") {
  const std::string identity = store::identityOf(someSearch());
  const search::TaskResults written{{"forbid 2+2/", {"0:Wx 1:Ry", "0:Rx"}}, {"forbid 3+1/", {}}};
  std::string journal;
  for (const auto& [task, results] : written) journal += store::journalLine(identity, task, results);
  CHECK((store::parseJournal(journal, identity) == written));

  for (std::size_t at = 0; at + 1 < journal.size(); ++at) {
    CAPTURE(at);
    std::string damaged = journal;
    damaged[at] = '?';
    for (const std::string& text : {journal.substr(0, at), damaged}) {
      const search::TaskResults read = store::parseJournal(text, identity);
      CHECK(read.size() < written.size());
      CHECK(std::includes(written.begin(), written.end(), read.begin(), read.end()));
    }
  }
}

TEST_CASE("a journal belongs to its models' content and its bounds, and not to their names or its shard") {
  const std::string journal = store::journalLine(store::identityOf(someSearch()), "task", {});
  const auto isOf = [&](const store::SearchDescription& other) {
    return !store::parseJournal(journal, store::identityOf(other)).empty();
  };
  store::SearchDescription moved = someSearch();
  moved.violates.name = "b.cat";
  moved.shard = {.index = 2, .count = 3};
  CHECK(isOf(moved));

  store::SearchDescription changed = someSearch();
  changed.violates.hash = "2222";
  CHECK(!isOf(changed));
  store::SearchDescription bounded = someSearch();
  bounded.bounds.threads = 2;
  CHECK(!isOf(bounded));
}

} // namespace
} // namespace txcat::testing

// The monitors against the definitions of opacity and strict serialisability, read as literally as can be.
#include "helpers.hpp"
#include "stm/histories/subsets.hpp"

#include <numeric>

namespace txcat::testing {
namespace {

using stm::Event;
using Kind = Event::Kind;

struct Transaction {
  std::size_t first = 0, last = SIZE_MAX;
  bool committed = false, committing = false;
  std::vector<Event> accesses; ///< Finished ones, a read with its value.
};

std::vector<Transaction> transactionsOf(const stm::History& history) {
  std::vector<Transaction> all;
  std::map<int, std::pair<std::size_t, Event>> current;
  for (std::size_t at = 0; at < history.size(); ++at) {
    const Event& event = history[at];
    auto& [index, pending] = current[event.thread];
    if (event.kind == Kind::Begin) {
      index = all.size();
      all.push_back({at});
    }
    Transaction& txn = all[index];
    txn.committing = event.kind == Kind::Commit;
    if (event.invokes())
      pending = event;
    else if (event.kind == Kind::Abort || pending.kind == Kind::Commit)
      txn.last = at;
    else if (pending.kind != Kind::Begin)
      txn.accesses.push_back(
          {pending.kind, 0, pending.variable, pending.kind == Kind::Read ? event.value : pending.value});
    txn.committed = event.kind == Kind::Done && pending.kind == Kind::Commit;
  }
  return all;
}

bool isLegal(const std::vector<Transaction>& all, const std::vector<std::size_t>& order,
             std::size_t completions, bool onlyCommitted) {
  std::map<int, int> memory;
  for (std::size_t place = 0; place < order.size(); ++place) {
    const Transaction& txn = all[order[place]];
    for (std::size_t later = place + 1; later < order.size(); ++later)
      if (all[order[later]].last < txn.first) return false;
    const bool commits = txn.committed || (txn.committing && (completions >> order[place] & 1U) != 0);
    std::map<int, int> view = memory;
    for (const Event& access : txn.accesses)
      if (access.kind == Kind::Write)
        view[access.variable] = access.value;
      else if (view[access.variable] != access.value && (commits || !onlyCommitted))
        return false;
    if (commits) memory = view;
  }
  return true;
}

bool hasSerialisation(const stm::History& history, bool onlyCommitted) {
  const std::vector<Transaction> all = transactionsOf(history);
  std::vector<std::size_t> order(all.size());
  std::iota(order.begin(), order.end(), 0);
  do
    for (std::size_t completions = 0; completions < std::size_t{1} << all.size(); ++completions)
      if (isLegal(all, order, completions, onlyCommitted)) return true;
  while (std::next_permutation(order.begin(), order.end()));
  return false;
}

/// Most reads return the last value written, so that histories stay legal for a while.
stm::History randomHistory(Random& random) {
  stm::History history;
  std::array<std::optional<Event>, 3> pending;
  std::array<bool, 3> live{};
  std::array<int, 2> last{};
  for (std::size_t begun = 0, step = 0; step < 36; ++step) {
    const auto thread = static_cast<std::uint8_t>(random.below(3));
    const auto variable = static_cast<std::uint16_t>(random.below(2));
    const int value = static_cast<int>(random.below(2));
    if (const std::optional<Event> operation = std::exchange(pending.at(thread), std::nullopt)) {
      const bool aborts = random.oneIn(12);
      live.at(thread) = !aborts && operation->kind != Kind::Commit;
      if (operation->kind == Kind::Write && random.oneIn(2)) last.at(operation->variable) = operation->value;
      const bool reads = !aborts && operation->kind == Kind::Read;
      history.push_back({aborts  ? Kind::Abort
                         : reads ? Kind::Value
                                 : Kind::Done,
                         thread, 0,
                         !reads            ? 0
                         : random.oneIn(5) ? value
                                           : last.at(operation->variable)});
    } else if (live.at(thread) || begun++ < 5) {
      pending.at(thread) =
          history.emplace_back(!live.at(thread) ? Event{Kind::Begin, thread}
                                                : random.pick<Event>({{Kind::Read, thread, variable},
                                                                      {Kind::Write, thread, variable, value},
                                                                      {Kind::Commit, thread}}));
    }
  }
  return history;
}

} // namespace

TEST_CASE("the monitors accept what the definitions do, and TMS2 accepts no more") {
  const stm::Sizes sizes{3, 2, 2};
  for (const bool onlyCommitted : {false, true}) {
    const auto monitor = stm::makeSpecification(onlyCommitted ? "strict-serializability" : "opacity", sizes);
    const auto tms2 = stm::makeSpecification("tms2", sizes);
    stm::Budget budget;
    stm::Subsets monitored(*monitor, budget);
    stm::Subsets simulated(*tms2, budget);
    std::size_t rejected = 0;
    constexpr std::uint64_t kSeeds = 600;
    for (std::uint64_t seed = 0; seed < rounds(kSeeds); ++seed) {
      CAPTURE(seed);
      Random random(seed);
      stm::History prefix;
      stm::Id set = monitored.initial();
      stm::Id tmsSet = simulated.initial();
      for (const Event& event : randomHistory(random)) {
        prefix.push_back(event);
        set = monitored.after(set, event);
        if (tmsSet != stm::Subsets::kRejected) tmsSet = simulated.after(tmsSet, event);
        REQUIRE((set != stm::Subsets::kRejected) == hasSerialisation(prefix, onlyCommitted));
        if (set != stm::Subsets::kRejected) continue;
        CHECK(tmsSet == stm::Subsets::kRejected);
        ++rejected;
        break;
      }
    }
    CHECK(rejected > rounds(kSeeds) / 20);
    CHECK(rejected < kSeeds - kSeeds / 20);
  }
}

} // namespace txcat::testing

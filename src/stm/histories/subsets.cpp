// The subset construction, done lazily. A set of the specification's states is closed under silent steps and
// numbered, and its successor on an event is worked out the first time that it is asked for. Only the sets
// that the implementation's histories reach are ever built.
#include "stm/histories/subsets.hpp"

#include <cstring>
#include <utility>

namespace txcat::stm {

std::vector<Subsets::Id> Subsets::membersOf(Id set) const {
  std::vector<Id> members(sets_[set].size() / sizeof(Id));
  std::memcpy(members.data(), sets_[set].data(), sets_[set].size());
  return members;
}

Subsets::Id Subsets::numbered(std::vector<Id> members) {
  std::sort(members.begin(), members.end());
  return sets_.intern({reinterpret_cast<const char*>(members.data()), members.size() * sizeof(Id)});
}

Subsets::Id Subsets::closed(std::vector<Id> pending) {
  deadline_.check();
  ++closures_;
  std::vector<Id> members;
  bool accepts = false;
  while (!pending.empty()) {
    const Id state = pending.back();
    pending.pop_back();
    marks_.resize(states_.size());
    known_.resize(states_.size());
    if (std::exchange(marks_[state], closures_) == closures_) continue;
    std::optional<Known>& known = known_[state];
    if (!known) {
      const std::string bytes(states_[state]);
      Known found{specification_.accepts(bytes), {}};
      specification_.silentSteps(
          bytes, [&](std::string_view next) { found.silent.push_back(states_.intern(next)); });
      known = std::move(found);
    }
    members.push_back(state);
    accepts = accepts || known->accepts;
    pending.insert(pending.end(), known->silent.begin(), known->silent.end());
  }
  return accepts ? numbered(std::move(members)) : kRejected;
}

Subsets::Id Subsets::initial() { return closed({states_.intern(specification_.initial())}); }

template <class Compute> Subsets::Id Subsets::remembered(Id set, std::uint64_t key, Compute compute) {
  const std::array<Id, 3> question{set, static_cast<Id>(key), static_cast<Id>(key >> 32U)};
  const Id known = questions_.intern({reinterpret_cast<const char*>(question.data()), sizeof(question)});
  if (known == answers_.size()) answers_.push_back(compute());
  return answers_[known];
}

Subsets::Id Subsets::after(Id set, const Event& event) {
  const std::uint64_t key = std::uint64_t{static_cast<std::uint32_t>(event.value)} << 32U |
                            static_cast<unsigned>(event.kind) << 16U | unsigned{event.thread} << 8U |
                            event.variable;
  return remembered(set, key, [&] {
    std::vector<Id> reached;
    for (const Id state : membersOf(set))
      specification_.stepsOn(std::string(states_[state]), event,
                             [&](std::string_view next) { reached.push_back(states_.intern(next)); });
    return closed(std::move(reached));
  });
}

Subsets::Id Subsets::renamed(Id set, const Renaming& renaming) {
  std::uint64_t key = 0;
  for (const std::uint8_t thread : renaming) key = key << 4U | thread;
  return remembered(set, key << 32U | UINT32_MAX, [&] {
    std::vector<Id> members = membersOf(set);
    for (Id& state : members) state = states_.intern(specification_.renamed(states_[state], renaming));
    return numbered(std::move(members));
  });
}

} // namespace txcat::stm

// The subset construction, done lazily. A set of the specification's states is closed under silent steps and
// numbered. Only the sets that the implementation's histories reach are ever built.
#include "stm/histories/subsets.hpp"

#include <cstring>
#include <utility>

namespace txcat::stm {
namespace {

/// What it costs to make a state of the specification and look it up.
constexpr std::size_t kSpecificationVisits = 3;

Id memberAt(std::string_view set, std::size_t offset) {
  Id member = 0;
  std::memcpy(&member, set.data() + offset, sizeof(Id));
  return member;
}

} // namespace

std::vector<Id> Subsets::membersOf(Id set) const {
  std::vector<Id> members(sets_[set].size() / sizeof(Id));
  std::memcpy(members.data(), sets_[set].data(), sets_[set].size());
  return members;
}

bool Subsets::hasMembersWithin(Id part, Id whole) const {
  const std::string_view few = sets_[part];
  const std::string_view many = sets_[whole];
  std::size_t found = 0;
  for (std::size_t offset = 0; offset < many.size() && found < few.size(); offset += sizeof(Id))
    if (memberAt(many, offset) == memberAt(few, found)) found += sizeof(Id);
  return found == few.size();
}

Id Subsets::numberOf(std::string_view state) {
  budget_.spend(kSpecificationVisits);
  const Id id = states_.intern(state);
  if (id == known_.size()) known_.emplace_back();
  return id;
}

Id Subsets::numbered(std::vector<Id>& members) {
  if (members.empty()) return kRejected;
  std::sort(members.begin(), members.end());
  const Id set = sets_.intern({reinterpret_cast<const char*>(members.data()), members.size() * sizeof(Id)});
  if (set == summaries_.size()) {
    std::uint64_t& summary = summaries_.emplace_back();
    for (const Id member : members) summary |= std::uint64_t{1} << (member % 64);
  }
  return set;
}

void Subsets::close(std::vector<Id>& states) {
  ++closures_;
  pending_.swap(states);
  states.clear();
  bool accepts = false;
  while (!pending_.empty()) {
    const Id state = pending_.back();
    pending_.pop_back();
    if (std::exchange(known_[state].closure, closures_) == closures_) continue;
    if (known_[state].firstSilent == kNoId) {
      source_ = states_[state];
      const auto first = static_cast<Id>(silent_.size());
      specification_.silentSteps(source_, [&](std::string_view next) { silent_.push_back(numberOf(next)); });
      known_[state] = {first, static_cast<Id>(silent_.size()), closures_, specification_.accepts(source_)};
    }
    const Known& known = known_[state];
    states.push_back(state);
    accepts = accepts || known.accepts;
    pending_.insert(pending_.end(), silent_.begin() + known.firstSilent, silent_.begin() + known.endSilent);
  }
  budget_.spend(states.size());
  if (!accepts) states.clear();
}

void Subsets::advance(std::vector<Id>& states, std::span<const Event> events, Renaming renaming,
                      Prospects prospects) {
  std::vector<Id> reached;
  const Specification::Visit finish = [&](std::string_view next) {
    result_ = next;
    if (renaming != kSameThreads) specification_.rename(result_, renaming);
    if (prospects != kAnyProspects) specification_.forget(result_, prospects);
    reached.push_back(numberOf(result_));
  };
  const auto takeLast = [&](std::string_view state) { specification_.stepsOn(state, events.back(), finish); };
  for (const Id state : states) {
    source_ = states_[state];
    if (events.empty())
      finish(source_);
    else if (events.size() == 1)
      takeLast(source_);
    else
      specification_.stepsOn(source_, events.front(), std::cref(takeLast));
  }
  states.swap(reached);
  close(states);
}

Id Subsets::initial() {
  std::vector<Id> states{numberOf(specification_.initial())};
  close(states);
  return numbered(states);
}

Id Subsets::after(Id set, const Event& event) {
  std::vector<Id> states = membersOf(set);
  advance(states, {&event, 1}, kSameThreads, kAnyProspects);
  return numbered(states);
}

bool Subsets::ignores(const Step& step) const {
  return step.renaming == kSameThreads && !step.response &&
         (!step.invocation || (callsLate_ && step.invocation->accesses()));
}

Id Subsets::after(Id set, const Step& step, Prospects prospects) {
  std::vector<Id> states = membersOf(set);
  std::array<Event, 2> events;
  std::size_t count = 0;
  if (step.invocation && !(callsLate_ && step.invocation->accesses())) {
    if (step.response)
      advance(states, {&*step.invocation, 1}, kSameThreads, kAnyProspects);
    else
      events.at(count++) = *step.invocation;
  }
  if (step.response && callsLate_ && step.answered.accesses()) events.at(count++) = step.answered;
  if (step.response) events.at(count++) = *step.response;
  advance(states, {events.data(), count}, step.renaming, prospects);
  return numbered(states);
}

} // namespace txcat::stm

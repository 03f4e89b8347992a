// Reads the meaning of a rewrite, such as `W x; R x => W x`, from the locations on its two sides. A read on
// the right stands for the first read of its location on the left, and a write for the last write. Any other
// read on the left takes its value from the access before it, and any other write is overwritten. These are
// the reorderings and mergers of Vafeiadis, Balabonski, Chakraborty, Morisset and Zappa Nardelli, POPL 2015.
#include "mapping/rewrite.hpp"

#include "support/error.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace txcat::mapping {
namespace {

std::string passageText(const Passage& passage, const EventKinds& table,
                        const std::vector<std::string>& callNames) {
  std::vector<std::string> items;
  for (std::size_t at = 0; at < passage.gaps.size(); ++at) {
    for (const char end : passage.gaps[at]) items.emplace_back(end == Passage::kBegin ? "begin" : "commit");
    if (at == passage.events.size()) break;
    const Passage::Event& event = passage.events[at];
    const EventKind& kind = table[event.kind];
    std::string text = kind.isCall() ? callNames[event.kind - table.firstCall()] : kind.name;
    if (event.opensRmw) text = fmt::format("rmw({}; {})", text, table[passage.events[++at].kind].name);
    items.push_back(event.location.empty() ? text : text + " " + event.location);
  }
  return items.empty() ? "nothing" : join(items, "; ");
}

class ShapeFinder {
public:
  ShapeFinder(const Rewrite& rewrite, const EventKinds& table, const Position& position)
      : rewrite_(rewrite), before_(rewrite.before.events), after_(rewrite.after.events), table_(table),
        position_(position) {}

  Shape run() {
    for (const Passage::Event& event : before_) shape_.matched.push_back({.opensRmw = event.opensRmw});
    for (const Passage::Event& event : after_) shape_.emitted.push_back({.opensRmw = event.opensRmw});
    if (before_.empty() && !after_.empty()) fail("the left side needs an event, if the right side has one");
    if (callsOf(before_) != callsOf(after_)) fail("both sides must have the same calls, in the same order");
    for (std::size_t index = 0; index < after_.size(); ++index) {
      const std::size_t origin =
          after_[index].location.empty() ? unusedLike(after_[index]) : accessFor(after_[index]);
      shape_.emitted[index].origin = origin;
      shape_.emitted[index].keepsKind = origin != kNone && before_[origin].kind == after_[index].kind;
    }
    for (std::size_t index = 0; index < before_.size(); ++index)
      if (!before_[index].location.empty() && !isKept(index)) drop(index);
    findTransactions();
    return shape_;
  }

private:
  [[noreturn]] void fail(const std::string& cause) const {
    throw InputError(position_, fmt::format("in {}, {}", rewrite_.text, cause));
  }

  [[nodiscard]] bool isKept(std::size_t index) const {
    return std::ranges::find(shape_.emitted, index, &Shape::Emitted::origin) != shape_.emitted.end();
  }

  [[nodiscard]] std::vector<std::size_t> callsOf(const std::vector<Passage::Event>& events) const {
    std::vector<std::size_t> calls;
    for (const Passage::Event& event : events)
      if (table_[event.kind].isCall()) calls.push_back(event.kind);
    return calls;
  }

  [[nodiscard]] std::size_t unusedLike(const Passage::Event& event) const {
    for (std::size_t index = 0; index < before_.size(); ++index)
      if (before_[index].kind == event.kind && !isKept(index)) return index;
    return kNone;
  }

  [[nodiscard]] std::size_t accessFor(const Passage::Event& event) const {
    const bool reads = table_[event.kind].reads();
    const char* noun = reads ? "read" : "write";
    std::size_t found = kNone;
    for (std::size_t index = 0; index < before_.size(); ++index)
      if (before_[index].location == event.location && table_[before_[index].kind].reads() == reads &&
          (found == kNone || !reads))
        found = index;
    if (found == kNone)
      fail(
          fmt::format("the left side has no {} of {}; a rewrite cannot add an access", noun, event.location));
    if (isKept(found))
      fail(fmt::format(
          "the right side has a second {} of {}; to keep both, give them different locations, and "
          "add the line 'locations may alias'",
          noun, event.location));
    return found;
  }

  void drop(std::size_t index) {
    const std::string& location = before_[index].location;
    Shape::Matched& dropped = shape_.matched[index];
    if (table_[before_[index].kind].reads()) {
      for (std::size_t earlier = 0; earlier < index; ++earlier)
        if (before_[earlier].location == location) dropped.repeats = earlier;
      if (dropped.repeats == kNone)
        fail(fmt::format("the read of {} can go only if an earlier access of {} gives its value", location,
                         location));
      return;
    }
    for (std::size_t later = before_.size(); --later > index;)
      if (before_[later].location == location && table_[before_[later].kind].writes())
        dropped.overwrittenBy = later;
    if (dropped.overwrittenBy == kNone)
      fail(fmt::format("the last write of {} must stay; only an overwritten one can go", location));
  }

  /// Whether the passage ends in a transaction.
  [[nodiscard]] bool endsInside(const Passage& passage, bool inside) const {
    for (const std::string& gap : passage.gaps) {
      if (gap.find(std::string{Passage::kBegin, Passage::kCommit}) != std::string::npos)
        fail("a transaction has no event; put one between 'begin' and 'commit'");
      for (const char end : gap) {
        if (inside == (end == Passage::kBegin))
          fail("'begin' and 'commit' must take turns, and both sides must start with the same one");
        inside = !inside;
      }
    }
    return inside;
  }

  void findTransactions() {
    shape_.gapsBefore = rewrite_.before.gaps;
    shape_.gapsAfter = rewrite_.after.gaps;
    const std::string ends = join(shape_.gapsBefore, "") + join(shape_.gapsAfter, "");
    if (ends.empty()) return;
    const bool inside = ends[0] == Passage::kCommit;
    shape_.startsInside = inside;
    if (endsInside(rewrite_.before, inside) != endsInside(rewrite_.after, inside))
      fail("one side ends in a transaction and the other does not; add 'begin' or 'commit'");
  }

  const Rewrite& rewrite_;
  const std::vector<Passage::Event>&before_, &after_;
  const EventKinds& table_;
  const Position& position_;
  Shape shape_;
};

} // namespace

Rewrite rewriteOf(Passage before, Passage after, const EventKinds& table,
                  const std::vector<std::string>& callNames, const Position& position) {
  std::string text = passageText(before, table, callNames) + " => " + passageText(after, table, callNames);
  Rewrite rewrite{.text = std::move(text), .before = std::move(before), .after = std::move(after)};
  rewrite.shape = ShapeFinder(rewrite, table, position).run();
  return rewrite;
}

std::vector<std::vector<std::size_t>> groupsOf(const std::vector<Rewrite>& rewrites) {
  std::vector<std::vector<std::size_t>> groups;
  for (std::size_t index = 0; index < rewrites.size(); ++index) {
    const Rewrite& rewrite = rewrites[index];
    const auto matchesAlike = [&](std::size_t other) {
      return std::ranges::equal(rewrite.before.events, rewrites[other].before.events, {},
                                &Passage::Event::kind, &Passage::Event::kind);
    };
    const auto group = std::ranges::find_if(groups, [&](const std::vector<std::size_t>& members) {
      return rewrites[members[0]].shape == rewrite.shape && std::ranges::none_of(members, matchesAlike);
    });
    (group == groups.end() ? groups.emplace_back() : *group).push_back(index);
  }
  return groups;
}

std::vector<Site> sitesOf(const std::vector<std::size_t>& group, const Shape& shape,
                          const std::vector<std::size_t>& threads) {
  std::vector<Site> sites;
  if (shape.sequencesThreads) {
    for (std::size_t thread = 0; thread <= threads.back(); ++thread)
      for (std::size_t next = 0; next <= threads.back(); ++next)
        if (next != thread) sites.push_back({.rewrites = group, .thread = thread, .nextThread = next});
    return sites;
  }
  // A `commit` at the start ends a transaction, and a `begin` at the end starts one. Each has an event.
  const std::size_t lead = shape.gapsBefore.front().starts_with(Passage::kCommit) ? 1 : 0;
  const std::size_t trail = shape.gapsBefore.back().ends_with(Passage::kBegin) ? 1 : 0;
  const std::size_t length = lead + shape.matched.size() + trail;
  for (std::size_t start = 0; start + length <= threads.size(); ++start)
    if (threads[start] == threads[start + length - 1])
      sites.push_back({.rewrites = group, .thread = threads[start], .first = start + lead});
  return sites;
}

} // namespace txcat::mapping

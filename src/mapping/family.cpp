#include "mapping/family.hpp"

#include "support/error.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

#include <map>

namespace txcat::mapping {
namespace {

constexpr std::size_t kMostRewrites = 5000;

/// By family: which of its members it stands for.
using Choice = std::map<std::size_t, std::size_t>;

Passage passageOf(const Mapping& mapping, const std::vector<Family>& families, const std::vector<Item>& items,
                  const Choice& choice) {
  const EventKinds& table = mapping.sourceTable();
  Passage passage;
  for (const Item& item : items) {
    if (item.transactionEnd != 0) {
      passage.gaps.back() += item.transactionEnd;
      continue;
    }
    const Pattern& pattern =
        item.family == kNone ? item.pattern : families[item.family].members[choice.at(item.family)];
    const bool isAccess = table[pattern[0]].reads() || table[pattern[0]].writes();
    if (isAccess && item.location.empty())
      throw InputError(item.position, fmt::format("an access needs a location, as in '{} x'",
                                                  item.family == kNone ? patternText(mapping, pattern)
                                                                       : families[item.family].name));
    // A family may hold both accesses and fences.
    if (!isAccess && !item.location.empty() && item.family == kNone)
      throw InputError(item.position, fmt::format("{} has no location; put ';' between events",
                                                  patternText(mapping, pattern)));
    for (std::size_t half = 0; half < pattern.size(); ++half) {
      passage.events.push_back({.kind = pattern[half],
                                .location = isAccess ? item.location : "",
                                .opensRmw = half + 1 < pattern.size()});
      passage.gaps.emplace_back();
    }
  }
  return passage;
}

/// Counts through the choices, the last of `named` fastest. Returns false after the last choice.
bool advance(Choice& choice, const std::vector<std::size_t>& named, const std::vector<Family>& families) {
  for (auto family = named.rbegin(); family != named.rend(); ++family) {
    if (++choice[*family] < families[*family].members.size()) return true;
    choice[*family] = 0;
  }
  return false;
}

} // namespace

void addRewrites(Mapping& mapping, const std::vector<Family>& families, const std::vector<Item>& before,
                 const std::vector<Item>& after) {
  const Position& position = before.front().position;
  std::vector<std::size_t> named;
  Choice choice;
  for (const std::vector<Item>* side : {&before, &after})
    for (const Item& item : *side)
      if (item.family != kNone && choice.emplace(item.family, 0).second) named.push_back(item.family);
  std::size_t count = mapping.rewrites.size();
  do {
    if (++count > kMostRewrites)
      throw InputError(position,
                       fmt::format("a file has at most {} rewrites; use smaller families", kMostRewrites));
    Rewrite rewrite =
        rewriteOf(passageOf(mapping, families, before, choice), passageOf(mapping, families, after, choice),
                  mapping.sourceTable(), mapping.callNames, position);
    if (std::ranges::find(mapping.rewrites, rewrite.text, &Rewrite::text) == mapping.rewrites.end())
      mapping.rewrites.push_back(std::move(rewrite));
  } while (advance(choice, named, families));
}

} // namespace txcat::mapping

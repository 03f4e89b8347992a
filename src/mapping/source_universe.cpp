// A mapping's search has every kind of event that a rule or a rewrite spells out. Of the uncommon kinds that
// stay unchanged, it has only those that some model tells from all the others that do: two such kinds that
// look alike have images that look alike too.
#include "mapping/source_universe.hpp"

#include <algorithm>

namespace txcat::mapping {
namespace {

/// Adds what the left side of a rewrite names, as far as it is among `available`.
void addMatchedKinds(const Passage& before, const search::KindChoice& available, search::Universe& universe) {
  const EventKinds& table = eventKindsOf(universe.architecture);
  for (std::size_t index = 0; index < before.events.size(); ++index) {
    const std::size_t kind = before.events[index].kind;
    if (!before.events[index].opensRmw) {
      if (available.kinds[kind] && !table[kind].isCall()) universe.kinds[kind] = true;
      continue;
    }
    const std::size_t write = before.events[++index].kind;
    const auto form = static_cast<std::size_t>(table.findRmw(kind, write) - table.rmws.data());
    if (available.rmws[form]) universe.rmws[form] = universe.kinds[kind] = universe.kinds[write] = true;
  }
}

} // namespace

search::Universe sourceUniverse(const Mapping& mapping, InputSet used, const search::Bounds& bounds,
                                std::span<const cat::Model* const> models) {
  const Architecture architecture = mapping.source.architecture;
  const EventKinds& table = mapping.sourceTable();
  if (architecture->hasSelects && !mapping.target.architecture->hasSelects)
    used &= ~inputSet({Input::PickAddr, Input::PickData, Input::PickCtrl});
  search::Universe universe = search::universeOf(architecture, used, bounds, search::Scope::All);
  universe.relations[indexOf(Input::Rmw)] = mapping.hasRmws;
  universe.callNames = mapping.callNames;
  universe.compilesLocks = true;
  universe.kinds.assign(table.size(), false);
  universe.rmws.assign(table.rmws.size(), false);

  search::KindChoice unchanged{universe.kinds, universe.rmws};
  for (const Rule& rule : mapping.rules) {
    const auto isInSource = [&](std::size_t kind) { return mapping.sourceKinds[kind]; };
    const auto isCommon = [&](std::size_t kind) { return table[kind].isCommon; };
    if (!std::ranges::all_of(rule.source, isInSource) || (rule.source.size() == 2 && !mapping.hasRmws))
      continue;
    const bool isWanted = !rule.implicit || std::ranges::all_of(rule.source, isCommon);
    for (const std::size_t kind : rule.source) universe.kinds[kind] = universe.kinds[kind] || isWanted;
    if (rule.source.size() == 1) {
      unchanged.kinds[rule.source[0]] = true;
      continue;
    }
    const auto form =
        static_cast<std::size_t>(table.findRmw(rule.source[0], rule.source[1]) - table.rmws.data());
    universe.rmws[form] = isWanted;
    unchanged.rmws[form] = rule.implicit;
  }
  for (const Rewrite& rewrite : mapping.rewrites) addMatchedKinds(rewrite.before, unchanged, universe);
  if (architecture == mapping.target.architecture) search::addDistinctKinds(universe, unchanged, models);
  return universe;
}

std::vector<std::string> kindsCoveredByRules(const Mapping& mapping, const search::Universe& universe,
                                             std::span<const cat::Model* const> models) {
  const EventKinds& table = mapping.sourceTable();
  search::KindChoice implicit{std::vector(table.size(), false), std::vector(table.rmws.size(), false)};
  for (const Rule& rule : mapping.rules)
    if (rule.implicit && rule.source.size() == 1)
      implicit.kinds[rule.source[0]] = mapping.sourceKinds[rule.source[0]];
  search::Universe wider = universe;
  search::addDistinctKinds(wider, implicit, models);
  std::vector<std::string> names;
  for (std::size_t kind = 0; kind < table.firstCall(); ++kind)
    if (wider.kinds[kind] && !universe.kinds[kind]) names.push_back(table[kind].name);
  return names;
}

} // namespace txcat::mapping

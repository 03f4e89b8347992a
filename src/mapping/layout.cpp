// Lays out the events of an image before the solver has chosen what the source events are. Each source event
// gets a block of slots, long enough for any rule that may apply to it, and a rule that needs fewer leaves
// the rest absent. Each rule's events keep their order within the block, so the target's `po` is a constant.
#include "mapping/layout.hpp"

namespace txcat::mapping {
namespace {

std::vector<Instance> instancesOf(Circuit& circuit, const Mapping& mapping, const search::Structure& source) {
  std::vector<Instance> instances;
  for (std::size_t first = 0; first < source.size(); ++first) {
    std::vector<Lit> pairs;
    for (std::size_t other = 0; other < source.size(); ++other)
      pairs.insert(pairs.end(), {source.at(Input::Rmw, first, other), source.at(Input::Rmw, other, first)});
    for (std::size_t rule = 0; rule < mapping.rules.size(); ++rule) {
      const std::vector<std::size_t>& kinds = mapping.rules[rule].source;
      const Lit starts = source.kinds.at(first, kinds[0]);
      if (kinds.size() == 1)
        instances.push_back({rule, {first}, circuit.both(starts, !circuit.any(pairs)), {}});
      for (std::size_t second = first + 1; kinds.size() == 2 && second < source.size(); ++second)
        instances.push_back(
            {rule,
             {first, second},
             circuit.all({starts, source.kinds.at(second, kinds[1]), source.at(Input::Rmw, first, second)}),
             {}});
    }
  }
  std::erase_if(instances, [](const Instance& instance) { return instance.applies == kFalse; });
  return instances;
}

Slot::Sort sortOf(const EventKind& kind, const TargetEvent& event) {
  if (kind.isFence()) return Slot::Sort::Fence;
  if (event.step.privateName != kNone)
    return kind.reads() ? Slot::Sort::PrivateRead : Slot::Sort::PrivateWrite;
  return event.imageOf != kNone ? Slot::Sort::Image : Slot::Sort::ExtraRead;
}

/// A block's slots before its image, the image, and those after.
constexpr std::size_t kParts = 3;
using Parts = std::vector<std::vector<Slot>>;

/// Finds a slot in `parts` for each event, adding those that are missing. Returns each one's part and index.
std::vector<std::pair<std::size_t, std::size_t>> fit(const Mapping& mapping, const Expansion& expansion,
                                                     const Instance& instance, Parts& parts) {
  std::vector<std::pair<std::size_t, std::size_t>> places;
  std::size_t part = instance.origins[0] * kParts;
  std::size_t next = 0;
  for (const TargetEvent& event : expansion.events) {
    if (event.imageOf != kNone) {
      part = instance.origins[event.imageOf] * kParts + 1;
      next = 0;
    }
    const Slot wanted{sortOf(mapping.targetTable()[event.step.event], event), event.step.privateName,
                      event.step.value, part / kParts};
    std::vector<Slot>& slots = parts[part];
    const auto start = slots.begin() + static_cast<std::ptrdiff_t>(next);
    auto found = std::find(start, slots.end(), wanted);
    if (found == slots.end()) found = slots.insert(start, wanted);
    places.emplace_back(part, found - slots.begin());
    next = event.imageOf != kNone ? 0 : places.back().second + 1;
    if (event.imageOf != kNone) ++part;
  }
  return places;
}

} // namespace

Layout layOut(Circuit& circuit, const Mapping& mapping, const std::vector<Expansion>& expansions,
              const search::Structure& source) {
  Layout layout{{}, instancesOf(circuit, mapping, source), {}};
  Parts parts(source.size() * kParts);
  for (const Instance& instance : layout.instances) fit(mapping, expansions[instance.rule], instance, parts);
  std::vector<std::size_t> starts;
  for (const std::vector<Slot>& part : parts) {
    if (starts.size() % kParts == 1) layout.images.push_back(part.empty() ? kNone : layout.slots.size());
    starts.push_back(layout.slots.size());
    layout.slots.insert(layout.slots.end(), part.begin(), part.end());
  }
  // Every rule now fits as it is.
  for (Instance& instance : layout.instances)
    for (const auto& [part, index] : fit(mapping, expansions[instance.rule], instance, parts))
      instance.slots.push_back(starts[part] + index);
  return layout;
}

} // namespace txcat::mapping

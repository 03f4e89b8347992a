#pragma once

#include "mapping/expansion.hpp"
#include "search/structure.hpp"

namespace txcat::mapping {

/// A place for one target event. Whichever rule applies, its event there is of this sort.
struct Slot {
  enum class Sort { Fence, Image, ExtraRead, PrivateRead, PrivateWrite };
  Sort sort = Sort::Fence;
  std::size_t privateName = kNone, value = kNone;
  std::size_t origin = 0; ///< The source event.
  friend bool operator==(const Slot&, const Slot&) = default;
};

/// A rule at the source events that it may apply to.
struct Instance {
  std::size_t rule;
  std::vector<std::size_t> origins;
  Lit applies;
  std::vector<std::size_t> slots; ///< By event of the rule.
};

/// Each source event expands to a fixed block of slots, which the rules that may apply to it share. The
/// correspondence between source and target is therefore constant, and no solver searches for it.
struct Layout {
  std::vector<Slot> slots;
  std::vector<Instance> instances;
  std::vector<std::size_t> images; ///< By source event: the slot of its own access, if it may be one.
};

/// `expansions` are by rule.
[[nodiscard]] Layout layOut(Circuit& circuit, const Mapping& mapping,
                            const std::vector<Expansion>& expansions, const search::Structure& source);

} // namespace txcat::mapping

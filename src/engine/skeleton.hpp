#pragma once

#include "engine/unfold.hpp"

namespace txcat::engine {

/// An event's row in an execution's matrices.
using Slot = std::uint32_t;
constexpr Slot kNoSlot = UINT32_MAX;

/// Fills in the inputs that the control paths fix. `events` take slots in that order. Register and branch
/// events may be left out if an earlier call has given them later slots.
void buildSkeleton(const Unfolding& unfolding, const std::vector<EventId>& events, std::vector<Slot>& slots,
                   Execution& execution);

} // namespace txcat::engine

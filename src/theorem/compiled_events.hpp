#pragma once

#include "theorem/events.hpp"

namespace txcat::theorem {

/// Whether the mapping changes no event, though its transactions may grow.
[[nodiscard]] bool changesNoEvent(const mapping::Mapping& mapping);
/// Why `compiledEvents` cannot describe the mapping's images. Empty if it can.
[[nodiscard]] std::string obstacleTo(const mapping::Mapping& mapping);
/// The label of the events that stand at this place in this rule.
[[nodiscard]] std::string nameOfPlace(std::size_t rule, std::size_t place);

/// For a source execution and its image under the mapping's rules.
[[nodiscard]] Events compiledEvents(statement::Statement& statement, const mapping::Mapping& mapping);

} // namespace txcat::theorem

#pragma once

#include "execution/architecture.hpp"

/// The architectures that architectures.def lists.
namespace txcat {

[[nodiscard]] const std::vector<Architecture>& allArchitectures();
/// Accepts any of an architecture's names, in any case.
[[nodiscard]] std::optional<Architecture> findArchitecture(std::string_view name);

namespace arch {

struct Definition;
/// `architecture` must be on the list.
[[nodiscard]] const Definition& definitionOf(Architecture architecture);

} // namespace arch
} // namespace txcat

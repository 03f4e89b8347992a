#pragma once

#include "execution/architecture.hpp"

/// The built-in sets of C's events. They are here, below arch/c, because the compiler gives events their
/// labels.
namespace txcat::c {

[[nodiscard]] const std::vector<std::string>& labelNames();
/// For a name that the caller knows to exist.
[[nodiscard]] Labels label(std::string_view name);
[[nodiscard]] bool hasAny(Labels labels, std::initializer_list<std::string_view> names);

} // namespace txcat::c

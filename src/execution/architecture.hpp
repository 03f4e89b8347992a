#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace txcat {

enum class Architecture { X86, Power, ArmV7, ArmV8, RiscV, C };
inline constexpr std::array<Architecture, 6> kArchitectures{Architecture::X86,   Architecture::Power,
                                                            Architecture::ArmV7, Architecture::ArmV8,
                                                            Architecture::RiscV, Architecture::C};

/// As on the command line: "x86", "armv8".
[[nodiscard]] std::string_view nameOf(Architecture architecture);
/// Accepts that name, and those of litmus tests and cat titles ("PPC", "AArch64"), in any case.
[[nodiscard]] std::optional<Architecture> findArchitecture(std::string_view name);
/// The shipped model that a test gets if none is named.
[[nodiscard]] std::string_view defaultModelOf(Architecture architecture);

/// The built-in sets that an event is in: bit i stands for labelNames(architecture)[i].
using Labels = std::uint64_t;
// Every architecture's names start with these.
constexpr Labels kRead = 1U << 0U;
constexpr Labels kWrite = 1U << 1U;
constexpr Labels kFence = 1U << 2U;
constexpr Labels kInitial = 1U << 3U;
constexpr Labels kExclusive = 1U << 4U;

[[nodiscard]] const std::vector<std::string>& labelNames(Architecture architecture);
[[nodiscard]] std::optional<Labels> findLabel(Architecture architecture, std::string_view name);
/// For names that the caller knows to exist.
[[nodiscard]] Labels label(Architecture architecture, std::string_view name);

/// The bits after the architecture's own are tags: sets that a model declares, such as a library's calls.
[[nodiscard]] std::size_t maxTags(Architecture architecture);
[[nodiscard]] Labels tagLabel(Architecture architecture, std::size_t tag);

} // namespace txcat

#include "program/program.hpp"

#include <fmt/core.h>

namespace txcat::program {

std::optional<int> Program::locationAt(Word address) const {
  for (std::size_t i = 0; i < locations.size(); ++i)
    if (locations[i].address == address) return static_cast<int>(i);
  return std::nullopt;
}

std::string Program::format(Word value, IntegerType type) const {
  if (value == kUndefined) return "undefined";
  if (value == kAborted) return "aborted";
  if (const std::optional<int> found =
          value >= kFirstAddress ? locationAt(value - value % kPageBytes) : std::nullopt) {
    const std::string& name = locations[static_cast<std::size_t>(*found)].name;
    const std::string base = name.substr(0, name.find_first_of("[."));
    return value % kPageBytes == 0 ? base : fmt::format("{}+{}", base, value % kPageBytes);
  }
  return type.isSigned ? std::to_string(value) : std::to_string(static_cast<std::uint64_t>(value));
}

} // namespace txcat::program

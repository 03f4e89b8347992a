#include "support/error.hpp"

#include <fmt/core.h>

namespace txcat {

std::string InputError::report() const {
  if (!position_.source) return fmt::format("txcat: error: {}", what());
  const std::string excerpt = position_.excerpt();
  return fmt::format("{}: error: {}{}{}", position_.describe(), what(), excerpt.empty() ? "" : "\n", excerpt);
}

std::string warningAt(const Position& position, const std::string& cause) {
  return fmt::format("{}: warning: {}", position.describe(), cause);
}

} // namespace txcat

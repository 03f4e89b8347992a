#pragma once

#include <string>
#include <vector>

namespace txcat::repair {

struct Edit {
  std::size_t offset, length;
  std::string replacement;
};

/// Edits at one offset apply in the order given.
[[nodiscard]] std::string edited(const std::string& text, std::vector<Edit> edits);
/// A unified diff, which `patch` applies.
[[nodiscard]] std::string unifiedDiff(const std::string& name, const std::string& before,
                                      const std::string& after);
/// Puts `statement` before the one at `offset`, on a line of its own if that one is.
[[nodiscard]] Edit insertStatement(const std::string& text, std::size_t offset, const std::string& statement);

} // namespace txcat::repair

#pragma once

#include <string>
#include <vector>

/// A mapping's words may be in any letter case.
namespace txcat::mapping {

/// The words that start a line other than a rule.
[[nodiscard]] const std::vector<std::string>& mappingLineKeywords();

/// Whether a trimmed line is part of a mapping rather than prose.
[[nodiscard]] bool looksLikeMapping(std::string_view line);

/// Leaves strings and cat text alone, and the names that the mapping declares, such as a call `Region`.
[[nodiscard]] std::string withLowerCaseKeywords(std::string text);

/// The index of `name`, or else of the first that differs from it only in case; kNone if there is neither.
[[nodiscard]] std::size_t indexInAnyCase(const std::vector<std::string>& names, const std::string& name);

} // namespace txcat::mapping

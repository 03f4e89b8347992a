#pragma once

#include <span>
#include <string_view>

namespace txcat::cat {

struct EmbeddedFile {
  std::string_view path; ///< Below cat/.
  std::string_view text;
};

/// Sorted by path. cmake/embed.cmake writes the definition.
[[nodiscard]] std::span<const EmbeddedFile> embeddedFiles();

} // namespace txcat::cat

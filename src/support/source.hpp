#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <string>

namespace txcat {

/// An input text, as UTF-8 with "\n" line ends.
struct Source {
  std::string name;
  std::string text;
};
using SourcePtr = std::shared_ptr<const Source>;

/// A byte offset into a source. Lines and columns are worked out only when a message needs them.
struct Position {
  SourcePtr source;
  std::size_t offset = 0;

  [[nodiscard]] std::size_t line() const;
  [[nodiscard]] std::size_t column() const;
  /// "file:line:column"
  [[nodiscard]] std::string describe() const;
  /// The line, and a caret under the position.
  [[nodiscard]] std::string excerpt() const;
};

[[nodiscard]] std::size_t countCharacters(std::string_view text);

/// Gives each line, trimmed, and where that starts.
void forEachLine(const SourcePtr& source,
                 const std::function<void(std::string_view, const Position&)>& visit);

/// Accepts UTF-8, UTF-16 and Latin-1, any line ends, a byte-order mark and non-breaking spaces.
[[nodiscard]] SourcePtr makeSource(std::string name, std::string bytes);
[[nodiscard]] SourcePtr loadSource(const std::string& path);

} // namespace txcat

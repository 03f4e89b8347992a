#pragma once

#include "support/error.hpp"

#include <string_view>
#include <vector>

/// Files as they are pasted from a page or a mail. What surrounds the content is overwritten with spaces,
/// byte for byte, so that every offset, line and column stays that of the user's file.
namespace txcat {

/// Overwrites all but the line ends.
void blankOut(std::string& text, std::size_t begin, std::size_t end);

/// Tells the lines of one language from prose. It is given each line trimmed.
using LineTest = std::function<bool(std::string_view line)>;

/// The source, less any Markdown fence (``` or ~~~) and all that is outside it. Of several fenced blocks, the
/// one with a line that `isCode` is kept. Throws InputError if such a line would be lost.
[[nodiscard]] SourcePtr withoutFence(const SourcePtr& source, const LineTest& isCode);

/// The source, less the lines of prose that it starts with. Such a line starts with a capital, has no
/// operator, and its first word resembles none of the language's `keywords`.
[[nodiscard]] SourcePtr withoutTitle(const SourcePtr& source, const std::vector<std::string>& keywords);

/// What `read` makes of the source; or, only if it rejects that, of the source without its title.
template <class Read>
auto readPastTitle(const SourcePtr& source, const std::vector<std::string>& keywords, const Read& read) {
  try {
    return read(source);
  } catch (const InputError&) {
    const SourcePtr untitled = withoutTitle(source, keywords);
    if (untitled == source) throw;
    return read(untitled);
  }
}

} // namespace txcat

#pragma once

#include "support/source.hpp"

#include <string_view>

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

} // namespace txcat

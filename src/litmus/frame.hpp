#pragma once

#include "litmus/dialect.hpp"
#include "litmus/scanner.hpp"

/// What surrounds a test that was pasted from a page or a mail, and the word that starts the test.
namespace txcat::litmus {

/// The source with spaces in place of a Markdown fence, a mail's quotation marks, and prose before the test.
[[nodiscard]] SourcePtr withoutFrame(const SourcePtr& source);

/// For text that is about to be skipped as prose: throws InputError if it is C's `#define`.
void rejectEarlyDefinition(Scanner& in);

/// Reads the first word of a test, in any of its spellings.
[[nodiscard]] const Dialect& readDialect(Scanner& in);

/// x86 has two syntaxes, and a header often names the wrong one. `in` is at the initial state.
[[nodiscard]] const Dialect& dialectOfCode(const Dialect& named, Scanner in);

/// Whether the rest of the file, after the final condition, is prose. Throws InputError if a test is in it.
[[nodiscard]] bool atTrailingProse(Scanner& in);

/// The words that start a section after the threads' code.
[[nodiscard]] const std::vector<std::string>& conditionKeywords();

} // namespace txcat::litmus

#pragma once

#include "arch/common/dialect.hpp"
#include "arch/common/scanner.hpp"
#include "execution/architecture.hpp"

/// What surrounds a test that was pasted from a page or a mail, and the word that starts the test.
namespace txcat::litmus {

using arch::Scanner;

/// The source with spaces in place of a Markdown fence, a mail's quotation marks, and prose before the test.
[[nodiscard]] SourcePtr withoutFrame(const SourcePtr& source);

/// For text that is about to be skipped as prose: throws InputError if it is C's `#define`.
void rejectEarlyDefinition(Scanner& in);

/// What the first word of a test names.
struct Header {
  Architecture architecture;
  const arch::Dialect* dialect;
  friend bool operator==(const Header&, const Header&) = default;
};
/// Reads that word, in any of its spellings.
[[nodiscard]] Header readDialect(Scanner& in);

/// A header may name the wrong one of two dialects. `in` is at the initial state.
[[nodiscard]] const arch::Dialect& dialectOfCode(const Header& named, Scanner in);

/// Whether the rest of the file, after the final condition, is prose. Throws InputError if a test is in it.
[[nodiscard]] bool atTrailingProse(Scanner& in);

/// The words that start a section after the threads' code.
[[nodiscard]] const std::vector<std::string>& conditionKeywords();

} // namespace txcat::litmus

#pragma once

#include "support/source.hpp"

#include <functional>
#include <string>
#include <vector>

namespace txcat::c {

struct Token {
  enum class Kind {
    Identifier, ///< With its tags, if it is a primitive of the Linux kernel's such as `__load{once}`.
    Number,
    Character,
    String,
    Symbol,
    Assertion,    ///< `@{…}`
    Directive,    ///< A '#' that starts a line.
    DirectiveEnd, ///< The end of that line.
    End
  };
  Kind kind = Kind::End;
  std::string text;
  /// In the source. What a macro adds is given the place of its call.
  std::size_t offset = 0, end = 0;
};

/// Is asked, at each place where a declaration could start at the top level, whether the C code ends there.
using EndTest = std::function<bool(std::size_t offset)>;

/// The tokens of the text from `begin` to `end`, and then one of kind `End`.
[[nodiscard]] std::vector<Token> tokenize(const SourcePtr& source, std::size_t begin, std::size_t end,
                                          const EndTest& endsAt = {});

} // namespace txcat::c

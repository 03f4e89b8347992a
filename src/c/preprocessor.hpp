#pragma once

#include "c/macros.hpp"
#include "program/expr.hpp"

namespace txcat::c {

struct Preprocessed {
  std::vector<Token> tokens;
  /// The value of each macro that the text defines as a constant.
  std::map<std::string, program::Word, std::less<>> constants;
  std::vector<std::string> warnings;
};

/// Obeys the directives, and expands macros: those of `#define`, and the `given` ones, which may be null.
/// What the standard headers declare is always there, so `#include` adds nothing.
[[nodiscard]] Preprocessed preprocess(const SourcePtr& source, std::vector<Token> tokens,
                                      const MacroTable* given);

} // namespace txcat::c

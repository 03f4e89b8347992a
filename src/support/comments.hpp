#pragma once

#include "support/source.hpp"

#include <string>

namespace txcat {

struct CommentForms {
  bool nested = false; ///< (* … *), which nest
  bool block = false;  ///< /* … */
  bool slashes = false;
  bool hash = false;
};

/// If a comment starts at `offset`, returns the offset just past it; otherwise `offset`.
[[nodiscard]] std::size_t skipComment(const SourcePtr& source, std::size_t offset, CommentForms forms);

/// The text with spaces in place of every comment, so that offsets stay valid. Quoted strings are kept.
[[nodiscard]] std::string blankComments(const SourcePtr& source, CommentForms forms);

} // namespace txcat

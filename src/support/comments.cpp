#include "support/comments.hpp"

#include "support/error.hpp"

#include <algorithm>
#include <string_view>

namespace txcat {

std::size_t skipComment(const SourcePtr& source, std::size_t offset, CommentForms forms) {
  const std::string_view text = source->text;
  const auto at = [&](std::size_t where, std::string_view mark) {
    return text.substr(where).starts_with(mark);
  };
  if ((forms.slashes && at(offset, "//")) || (forms.hash && at(offset, "#")))
    return std::min(text.find('\n', offset), text.size());
  if (forms.block && at(offset, "/*")) {
    const std::size_t end = text.find("*/", offset + 2);
    if (end == std::string_view::npos) throw InputError({source, offset}, "this comment has no closing '*/'");
    return end + 2;
  }
  if (!forms.nested || !at(offset, "(*")) return offset;
  std::size_t depth = 0;
  for (std::size_t end = offset; end < text.size();) {
    if (at(end, "(*")) {
      ++depth;
      end += 2;
    } else if (at(end, "*)")) {
      end += 2;
      if (--depth == 0) return end;
    } else {
      ++end;
    }
  }
  throw InputError({source, offset}, "this comment has no closing '*)'; such comments nest");
}

std::string blankComments(const SourcePtr& source, CommentForms forms) {
  std::string text = source->text;
  for (std::size_t at = 0; (at = text.find_first_of("\"(/#", at)) != std::string::npos;) {
    if (text[at] == '"') {
      const std::size_t close = text.find('"', at + 1);
      at = (close == std::string::npos ? at : close) + 1;
      continue;
    }
    const std::size_t end = skipComment(source, at, forms);
    text.replace(at, end - at, end - at, ' ');
    at = std::max(end, at + 1);
  }
  return text;
}

} // namespace txcat

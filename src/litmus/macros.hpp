#pragma once

#include "support/source.hpp"

#include <map>
#include <vector>

namespace txcat::litmus {

/// The macros of a .def file, in which the Linux kernel's primitives are defined.
struct Macros {
  struct Macro {
    std::vector<std::string> parameters;
    std::string body; ///< An expression, or statements in braces.
  };

  std::map<std::string, Macro, std::less<>> byName;
  /// Whether an RMW only carries its tag, as with herd7's variant lkmmv2. Before that it had fences of its
  /// own.
  bool tagsOnly = false;
};

[[nodiscard]] Macros readMacros(const SourcePtr& source);

/// Text, and for each of its bytes the offset in the source that it stands for.
struct MappedText {
  std::string text;
  std::vector<std::size_t> offsets;
};

/// What a macro adds is given the position of its call. `code` has no comments.
[[nodiscard]] MappedText expandMacros(const Macros& macros, const SourcePtr& source, const MappedText& code);

} // namespace txcat::litmus

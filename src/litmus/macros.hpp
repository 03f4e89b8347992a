#pragma once

#include "c/macros.hpp"

namespace txcat::litmus {

/// The macros of a .def file, in which the Linux kernel's primitives are defined.
struct Macros {
  c::MacroTable byName;
  /// Whether an RMW only carries its tag, as with herd7's variant lkmmv2. Before that it had fences of its
  /// own.
  bool tagsOnly = false;
};

[[nodiscard]] Macros readMacros(const SourcePtr& source);

} // namespace txcat::litmus

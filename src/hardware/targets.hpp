#pragma once

#include "execution/architecture.hpp"

namespace txcat::hardware {

/// What inline assembly needs to know of an architecture. In the patterns, {r} is a register, {c} the one
/// that points to the context, and {n} an offset in that.
struct Target {
  std::vector<std::string> registers; ///< Those that a test may be given, as a clobber list names them.
  std::string_view context;
  std::string_view load, store;
  std::string_view count; ///< Adds one to {r}, and leaves the flags alone.
  std::string_view before, after;
  std::string_view otherClobbers;
};

[[nodiscard]] const Target& targetOf(Architecture architecture);
/// One of the target's registers, as an instruction names that many bits of it.
[[nodiscard]] std::string spell(Architecture architecture, const std::string& name, int bits);

} // namespace txcat::hardware

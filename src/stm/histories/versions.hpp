#pragma once

#include "program/expr.hpp"

#include <array>

namespace txcat::stm {

/// What may be done with a version, or with a copy of it.
enum VersionRoles : unsigned {
  kLesser = 1,  ///< It is the `a` of a test `a < b`. A test of equality is two of those.
  kGreater = 2, ///< It is the `b`.
  kRaised = 4,
  kAllRoles = 7
};

/// A bit for each version. The highest stands for all that are too large to have a bit.
using VersionSet = std::uint64_t;
constexpr VersionSet kTooLargeVersion = VersionSet{1} << 63U;

/// The versions in a state, or in a part of one.
struct HeldVersions {
  VersionSet all = 0, lesser = 0, greater = 0, raised = 0;

  void add(program::Word version, unsigned roles);
  HeldVersions& operator|=(const HeldVersions& other) {
    all |= other.all;
    lesser |= other.lesser;
    greater |= other.greater;
    raised |= other.raised;
    return *this;
  }
};

/// The versions that lie above `version`, up to and including its sum with `amount`.
[[nodiscard]] VersionSet versionsPassed(program::Word version, program::Word amount);

struct Renumbering {
  std::array<std::uint8_t, 64> images{};
  VersionSet moved = 0; ///< Those that are not their own images.
};

/// What a move from a renumbered state must keep clear of, to do the same as from the states that it stands
/// for.
struct WideGaps {
  VersionSet inside = 0;    ///< It may keep no version here…
  VersionSet narrowest = 0; ///< …and may raise none as far as here, where the next version might be.
};

struct VersionRules {
  program::Word wideGap = 1; ///< Versions this far apart are not told from those further apart…
  bool keepsParity = false;  ///< …but for whether the gap is odd.
  bool mayMerge = false;

  /// The versions that stay apart from the one below.
  [[nodiscard]] VersionSet distinctAmong(const HeldVersions& held) const;
  [[nodiscard]] Renumbering renumberingOf(VersionSet all, VersionSet distinct) const;
  [[nodiscard]] WideGaps wideGapsIn(VersionSet all) const;
};

} // namespace txcat::stm

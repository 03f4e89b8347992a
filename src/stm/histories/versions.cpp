// Versions grow for ever, so they are renumbered in each state. The lowest becomes 0 or 1, their order is
// kept, and so is each gap between neighbours that is below some width. A wider gap shrinks to that width, or
// to one more where parity matters. One state thus stands for all that differ from it only in their wide
// gaps.
//
// The first premise is that versions are only copied, compared with each other, raised by constants and
// tested for parity, which sorts.cpp checks. The second is checked on every move that the search makes:
// however many additions it chains, none gets as far into a wide gap as that is sure to be wide, and no
// result is kept inside one. Each test in the move then comes out the same in all the states that are stood
// for, and their successors are again stood for by one state. So the renumbered system is bisimilar to the
// real one. If a move breaks the second premise, the search starts again with a greater width, and in the end
// without renumbering.
//
// At width 1 only the highest version can be raised, and the sum is above all others. Then even the order
// matters only between versions that may meet in a test `a < b`. Neighbours are merged unless the lower may
// be an `a` and the higher a `b`, or the lower may be raised. No such test changes, and a copy has no role
// that its source lacks. For TL2 this keeps which stamps are newer than which starts, and not the order of
// the stamps.
#include "stm/histories/versions.hpp"

#include <algorithm>
#include <bit>

namespace txcat::stm {
namespace {

using program::Word;

VersionSet bitOfVersion(Word version) {
  return version < 0 || version > 63 ? kTooLargeVersion : VersionSet{1} << static_cast<unsigned>(version);
}

} // namespace

void HeldVersions::add(Word version, unsigned roles) {
  const VersionSet bit = bitOfVersion(version);
  all |= bit;
  if ((roles & kLesser) != 0) lesser |= bit;
  if ((roles & kGreater) != 0) greater |= bit;
  if ((roles & kRaised) != 0) raised |= bit;
}

VersionSet versionsPassed(Word version, Word amount) {
  return bitOfVersion(version + amount + 1) - bitOfVersion(version + 1);
}

VersionSet VersionRules::distinctAmong(const HeldVersions& held) const {
  if (!mayMerge || keepsParity || wideGap > 1) return held.all;
  VersionSet distinct = 0;
  VersionSet group = 0;
  for (VersionSet rest = held.all; rest != 0; rest &= rest - 1) {
    const VersionSet bit = rest & -rest;
    if (group == 0 || (group & held.raised) != 0 ||
        ((group & held.lesser) != 0 && (bit & held.greater) != 0)) {
      distinct |= bit;
      group = 0;
    }
    group |= bit;
  }
  return distinct;
}

Renumbering VersionRules::renumberingOf(VersionSet all, VersionSet distinct) const {
  Renumbering renumbering;
  Word previous = -1;
  Word image = 0;
  for (VersionSet rest = all; rest != 0; rest &= rest - 1) {
    const Word version = std::countr_zero(rest);
    if ((distinct & bitOfVersion(version)) != 0) {
      const Word gap = version - std::max<Word>(previous, 0);
      const Word kept = previous < 0 ? 0 : std::min(gap, wideGap);
      image += kept + (keepsParity ? (gap - kept) % 2 : 0);
    }
    renumbering.images.at(static_cast<std::size_t>(version)) = static_cast<std::uint8_t>(image);
    if (image != version) renumbering.moved |= bitOfVersion(version);
    previous = version;
  }
  return renumbering;
}

WideGaps VersionRules::wideGapsIn(VersionSet all) const {
  WideGaps gaps;
  for (VersionSet rest = all; (rest & (rest - 1)) != 0; rest &= rest - 1) {
    const Word lower = std::countr_zero(rest);
    const Word gap = std::countr_zero(rest & (rest - 1)) - lower;
    if (gap < wideGap) continue;
    gaps.inside |= versionsPassed(lower, gap - 1);
    gaps.narrowest |= bitOfVersion(lower + wideGap);
  }
  return gaps;
}

} // namespace txcat::stm

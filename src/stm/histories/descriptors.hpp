#pragma once

#include "stm/histories/sorts.hpp"

namespace txcat::stm {

/// What `transaction` is in a transaction that has just begun. No state in normal form holds it.
constexpr Word kNewDescriptor = 15;

/// The bounds at which the algorithm's arrays have a cell for each descriptor up to kNewDescriptor.
[[nodiscard]] Sizes sizesWithDescriptors(Sizes sizes);
/// Checks what sorts.cpp cannot see: how the text uses TRANSACTIONS.
[[nodiscard]] std::optional<Objection> objectionToReuse(const Algorithm& algorithm, const Sizes& sizes,
                                                        const GeneralClient& client, const Sorts& sorts);

/// Descriptors other than 0, in the order in which they were first added.
class DescriptorList {
public:
  void add(Word descriptor) {
    if (descriptor == 0 || (members_ >> descriptor & 1U) != 0) return;
    members_ |= 1U << descriptor;
    order_ |= static_cast<std::uint64_t>(descriptor) << (4 * size_++);
  }
  void add(const DescriptorList& other) {
    if ((other.members_ & ~members_) == 0) return;
    for (std::uint64_t rest = other.order_; rest != 0; rest >>= 4U) add(static_cast<Word>(rest & 15U));
  }
  [[nodiscard]] unsigned members() const { return members_; }
  [[nodiscard]] unsigned size() const { return size_; }
  /// Four bits for each descriptor: its place in the list, from 1, if it is among `wanted`; and otherwise 0.
  [[nodiscard]] std::uint64_t placesOf(unsigned wanted) const;
  /// Whether each descriptor among `wanted` is in the list, and is its own place.
  [[nodiscard]] bool keeps(unsigned wanted) const;

private:
  std::uint64_t order_ = 0;
  unsigned members_ = 0, size_ = 0;
};

/// `places` is from DescriptorList::placesOf.
[[nodiscard]] inline Word renamedDescriptor(Word descriptor, std::uint64_t places) {
  return static_cast<Word>(places >> (4 * descriptor) & 15U);
}

} // namespace txcat::stm

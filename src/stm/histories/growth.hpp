#pragma once

#include "program/expr.hpp"

#include <vector>

namespace txcat::stm {

/// Notices a number that keeps growing, such as a count of readers that leaks. The states then may never end.
class GrowthWatch {
public:
  /// A place may hold a new highest or lowest value this many times.
  explicit GrowthWatch(std::size_t mostRecords) : mostRecords_(mostRecords) {}

  /// Whether this value is the first record too many for the place.
  [[nodiscard]] bool isOutgrownBy(std::size_t place, program::Word value) {
    if (place >= ranges_.size()) ranges_.resize(place + 1);
    Range& range = ranges_[place];
    if (value >= range.least && value <= range.most) return false;
    (value < range.least ? range.least : range.most) = value;
    return range.records++ == mostRecords_;
  }

private:
  struct Range {
    program::Word least = 0, most = 0;
    std::size_t records = 0;
  };

  std::size_t mostRecords_;
  std::vector<Range> ranges_;
};

} // namespace txcat::stm

#include "arch/common/immediates.hpp"

#include <fmt/core.h>

namespace txcat::arch {

int readNumberBetween(Scanner& in, int lowest, int highest) {
  const std::size_t start = in.mark();
  const std::int64_t number = in.integer();
  if (number < lowest || number > highest)
    in.fail(start, fmt::format("this operand must be from {} to {}", lowest, highest));
  return static_cast<int>(number);
}

void requireFit(const Scanner& in, std::size_t offset, std::int64_t value, int bits) {
  if (bits < 64 && value >> bits != 0 && value >> (bits - 1) != -1)
    in.fail(offset, fmt::format("this constant does not fit in {} bits", bits));
}

} // namespace txcat::arch

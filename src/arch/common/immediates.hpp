#pragma once

#include "arch/common/scanner.hpp"

/// Numbers in instructions. A litmus test may use a constant that no encoding has room for, as herd7's
/// tests do, since its meaning is plain. One whose meaning is in doubt is refused.
namespace txcat::arch {

/// A count or a bit's position, from `lowest` to `highest`.
int readNumberBetween(Scanner& in, int lowest, int highest);
/// Refuses the constant at `offset` unless it has `bits` bits, as a signed or as an unsigned number.
void requireFit(const Scanner& in, std::size_t offset, std::int64_t value, int bits);

} // namespace txcat::arch

#pragma once

#include "relation/bit_matrix.hpp"

/// BitAlgebra's operators that would be cubic, for matrices of more than one word a row. Each checks the
/// thread's DeadlineScope.
namespace txcat::wide {

void compose(BitMatrix& out, const BitMatrix& a, const BitMatrix& b);
void close(BitMatrix& out, const BitMatrix& relation);
void invert(BitMatrix& out, const BitMatrix& relation);
[[nodiscard]] bool isAcyclic(const BitMatrix& relation);

} // namespace txcat::wide

#pragma once

#include "execution/sketch.hpp"

namespace txcat::search {

/// A name, fit for a file, that depends on the canonical sketch alone: its shape, what each thread adds to
/// that, and a hash. For instance "SB+txn+mfence-3fa2c1d0".
[[nodiscard]] std::string testName(const Sketch& sketch);

} // namespace txcat::search

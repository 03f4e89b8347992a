#pragma once

#include "execution/abstract_execution.hpp"

namespace txcat::search {

/// A name, fit for a file, that depends on the canonical execution alone: its shape, what each thread adds to
/// that, and a hash. For instance "SB+txn+mfence-3fa2c1d0".
[[nodiscard]] std::string testName(const AbstractExecution& execution);

} // namespace txcat::search

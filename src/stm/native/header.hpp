#pragma once

#include "stm/language/algorithm.hpp"

namespace txcat::stm {

/// Which memory orders the emitted code needs, if it is to do only what the check saw.
enum class NativeOrders {
  AsWritten,      ///< The check was under C11's own model.
  AtLeastTso,     ///< It was on a machine with buffers, of which TSO is the strongest.
  Sequential,     ///< It was under a model that C11's weaker orders may not provide.
  PlainSequential ///< There was none. An access with no order is seq_cst, as in C.
};

struct NativeTarget {
  NativeOrders orders = NativeOrders::PlainSequential;
  std::string verdict; ///< Of the check; empty if there was none.
};

/// The algorithm as a C11 header. Throws InputError if it has no meaning for real addresses.
[[nodiscard]] std::string headerOf(const Algorithm& algorithm, const NativeTarget& target);

} // namespace txcat::stm

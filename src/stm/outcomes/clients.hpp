#pragma once

#include "engine/runner.hpp"
#include "stm/outcomes/premises.hpp"

namespace txcat::stm {

struct ClientBounds {
  std::size_t accesses = 4, threads = SIZE_MAX, variables = 2;
  std::size_t values = 2; ///< For the clients in which writes may have equal values.
};

/// The C litmus tests, without a condition, of every client up to the bounds and up to the symmetries,
/// smallest first. They have accesses outside transactions as far as the specification's flags allow, and
/// with `mayAbort` each transaction has a handler.
[[nodiscard]] std::vector<std::string> clientsFor(engine::Runner& specification, const ClientBounds& bounds,
                                                  const Symmetries& symmetries, bool mayAbort);

} // namespace txcat::stm

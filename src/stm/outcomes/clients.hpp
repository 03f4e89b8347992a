#pragma once

#include "engine/runner.hpp"

namespace txcat::stm {

struct ClientBounds {
  std::size_t accesses = 4, threads = SIZE_MAX, variables = 2;
};

/// The C litmus tests, without a condition, of every client up to the bounds and up to symmetry, smallest
/// first. They have accesses outside transactions as far as the specification's flags allow, and with
/// `mayAbort` each transaction has a handler.
[[nodiscard]] std::vector<std::string> clientsFor(engine::Runner& specification, const ClientBounds& bounds,
                                                  bool mayAbort);

} // namespace txcat::stm

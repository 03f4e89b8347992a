#pragma once

#include "program/program.hpp"

namespace txcat::engine {

/// What a transaction may do before it commits, whatever values its branches test.
struct TransactionShape {
  bool mayNest = false;
  bool mayAbortWithStatus = false;
};

/// Of the transaction whose first instruction after its TxBegin is `start`.
[[nodiscard]] TransactionShape shapeOfTransaction(const std::vector<program::Instruction>& code,
                                                  std::size_t start);

/// The values that decide an action's events, or the way that its thread goes on.
[[nodiscard]] std::vector<program::Expr> decisiveOperands(const program::Action& action);

} // namespace txcat::engine

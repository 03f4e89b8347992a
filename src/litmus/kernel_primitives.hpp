#pragma once

#include "litmus/test_builder.hpp"

namespace txcat::litmus {

/// A call such as `__xchg{MB}(x, 1)`, which is what the Linux kernel's macros expand to.
struct PrimitiveCall {
  std::string name; ///< "xchg"
  std::vector<std::string> tags;
  std::string op;                    ///< The "+" of `__atomic_op(x, +, 1)`.
  std::vector<program::Expr> values; ///< The first is an address.
  std::size_t offset = 0;
};

[[nodiscard]] bool isPrimitive(std::string_view token);
/// The name and the tags of `__xchg{MB}`.
[[nodiscard]] PrimitiveCall splitPrimitive(std::string_view token, std::size_t offset);
/// Emits the events that herd7 gives the call, and returns its result.
program::Expr emitPrimitive(TestBuilder& builder, program::ThreadBuilder& code, const PrimitiveCall& call);

} // namespace txcat::litmus

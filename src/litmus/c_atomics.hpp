#pragma once

#include "execution/architecture.hpp"
#include "program/thread_builder.hpp"

namespace txcat::litmus {

/// The label of an order such as "memory_order_acquire".
[[nodiscard]] std::optional<Labels> findMemoryOrder(std::string_view name);

/// A function of <stdatomic.h>, and the arguments that it takes.
struct AtomicFunction {
  std::string operation; ///< "load", "fetch_add", …
  std::size_t values = 0;
  std::size_t orders = 0;
};
[[nodiscard]] std::optional<AtomicFunction> findAtomicFunction(std::string_view name);
[[nodiscard]] std::vector<std::string> atomicFunctionNames();

/// Emits a call, and returns its result. Orders that the call does not name are seq_cst. A compare-exchange
/// finds its expected value in `expectedLocal`, if that is a register, and otherwise at values[1].
program::Expr emitAtomic(program::ThreadBuilder& code, std::size_t offset, const std::string& operation,
                         const std::vector<program::Expr>& values, std::vector<Labels> orders,
                         program::Register expectedLocal);

[[nodiscard]] program::Access plainAccess(const program::Expr& address, Labels kind);

} // namespace txcat::litmus

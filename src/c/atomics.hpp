#pragma once

#include "c/types.hpp"

/// Memory orders, and the functions of <stdatomic.h> (C11 7.17).
namespace txcat::c {

using program::Labels;

/// Numbered as GCC and Clang number them.
enum class MemoryOrder { Relaxed, Consume, Acquire, Release, AcquireRelease, Sequential };
constexpr int kMemoryOrders = 6;

/// `name` is "memory_order_acquire", or just "acquire".
[[nodiscard]] std::optional<MemoryOrder> findMemoryOrder(std::string_view name);
/// "acquire"
[[nodiscard]] std::string_view nameOf(MemoryOrder order);
/// Of a fence.
[[nodiscard]] Labels labelOf(MemoryOrder order);
/// Of an atomic access.
[[nodiscard]] Labels accessLabels(MemoryOrder order);
/// Of an access that names no order.
[[nodiscard]] Labels accessLabels(Atomicity atomicity);
/// Of an event that both reads and writes.
[[nodiscard]] Labels updateLabels();
/// What a compare-exchange of this order has when it fails, if it is given no second order.
[[nodiscard]] MemoryOrder failureOrderOf(MemoryOrder order);

struct AtomicFunction {
  enum class Kind { Load, Store, Initialise, Update, TestAndSet, Clear, CompareExchange, Fence, SignalFence };
  Kind kind = Kind::Load;
  std::size_t values = 0, orders = 0; ///< How many of each it takes.
  /// Of an update: a binary operator, "=", "max" or "min". Of a compare-exchange: "weak" or "strong".
  std::string_view operation;

  /// Whether C allows its `index`th order to be this one.
  [[nodiscard]] bool allows(std::size_t index, MemoryOrder order) const;
};
[[nodiscard]] std::optional<AtomicFunction> findAtomicFunction(std::string_view name);
[[nodiscard]] std::vector<std::string> atomicFunctionNames();

} // namespace txcat::c

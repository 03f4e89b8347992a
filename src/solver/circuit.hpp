#pragma once

#include "solver/budget.hpp"

#include <compare>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <vector>

namespace txcat {

/// A gate of a circuit, or its negation. The default is the constant false.
class Lit {
public:
  constexpr Lit() = default;
  [[nodiscard]] static constexpr Lit constant(bool value) { return Lit(value ? 1 : 0); }
  [[nodiscard]] static constexpr Lit ofGate(std::uint32_t gate) { return Lit(gate << 1U); }

  [[nodiscard]] constexpr std::uint32_t gate() const { return code_ >> 1U; }
  [[nodiscard]] constexpr bool negated() const { return (code_ & 1U) != 0; }
  [[nodiscard]] constexpr std::uint32_t code() const { return code_; }
  [[nodiscard]] constexpr Lit operator!() const { return Lit(code_ ^ 1U); }
  friend constexpr auto operator<=>(Lit, Lit) = default;

private:
  explicit constexpr Lit(std::uint32_t code) : code_(code) {}
  std::uint32_t code_ = 0;
};

constexpr Lit kFalse = Lit::constant(false);
constexpr Lit kTrue = Lit::constant(true);

/// Free inputs and n-ary AND gates. Constants are folded and equal gates are shared, so that whatever a
/// caller fixes in advance never reaches a solver.
class Circuit {
public:
  /// New gates are charged to `budget`, if there is one.
  explicit Circuit(Budget* budget);
  Circuit() : Circuit(nullptr) {}

  [[nodiscard]] Lit input();
  [[nodiscard]] Lit all(std::span<const Lit> lits) { return conjoin(lits, false); }
  [[nodiscard]] Lit any(std::span<const Lit> lits) { return !conjoin(lits, true); }
  [[nodiscard]] Lit all(std::initializer_list<Lit> lits) { return conjoin(lits, false); }
  [[nodiscard]] Lit any(std::initializer_list<Lit> lits) { return !conjoin(lits, true); }
  [[nodiscard]] Lit both(Lit a, Lit b) {
    if (a == kFalse || b == kFalse) return kFalse;
    return a == kTrue ? b : b == kTrue ? a : all({a, b});
  }
  [[nodiscard]] Lit either(Lit a, Lit b) { return !both(!a, !b); }
  [[nodiscard]] Lit implies(Lit a, Lit b) { return !both(a, !b); }
  [[nodiscard]] Lit same(Lit a, Lit b) { return both(implies(a, b), implies(b, a)); }
  [[nodiscard]] Lit atMost(std::span<const Lit> lits, std::size_t bound);

  [[nodiscard]] std::uint32_t gateCount() const { return static_cast<std::uint32_t>(starts_.size() - 1); }
  /// Empty for an input.
  [[nodiscard]] std::span<const Lit> operands(std::uint32_t gate) const {
    return {operands_.data() + starts_[gate], starts_[gate + 1] - starts_[gate]};
  }
  /// Whether the gate is an operand of more than one other.
  [[nodiscard]] bool isShared(std::uint32_t gate) const { return uses_[gate] > 1; }

private:
  Lit conjoin(std::span<const Lit> lits, bool negateEach);
  Lit addGate(std::span<const Lit> operands);
  std::uint32_t& slotFor(std::span<const Lit> operands);

  Budget* budget_;
  std::vector<std::uint32_t> starts_;
  std::vector<Lit> operands_;
  std::vector<std::uint32_t> uses_{0}; ///< By gate.
  std::vector<std::uint32_t> table_;   ///< Open addressing over gates; 0 is a free slot.
  std::vector<Lit> scratch_;
};

} // namespace txcat

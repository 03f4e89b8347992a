#pragma once

#include "arch/common/assembler.hpp"

namespace txcat::arch {

/// Arm's negative, zero, carry and overflow flags. A subtraction sets carry if it does not borrow.
class Flags {
public:
  explicit Flags(Assembler& assembler) : assembler_(assembler) {}

  /// Each returns the result, which later assignments do not change.
  Expr add(const Expr& a, const Expr& b, int bits);
  Expr addWithCarry(const Expr& a, const Expr& b, int bits);
  Expr subtract(const Expr& a, const Expr& b, int bits);
  Expr logical(const Expr& result, int bits);
  /// Sets only the negative and zero flags.
  Expr describe(const Expr& result, int bits);
  void setAll(const Expr& nzcv);
  void setCarry(const Expr& value) { set("C", value); }

  [[nodiscard]] Expr carry() const { return flag("C"); }
  /// A condition such as "eq" or "hi", as 0 or 1.
  [[nodiscard]] std::optional<Expr> condition(std::string_view name) const;

private:
  [[nodiscard]] Expr flag(std::string_view name) const { return Assembler::valueOf(assembler_.hidden(name)); }
  void set(std::string_view name, const Expr& value) { assembler_.assign(assembler_.hidden(name), value); }

  Assembler& assembler_;
};

[[nodiscard]] bool isArmCondition(std::string_view name);

} // namespace txcat::arch

#pragma once

#include "arch/common/assembler.hpp"

namespace txcat::arch::x86 {

/// The status flags of x86, but for AF, which no supported instruction reads. ZF, SF and PF are worked out
/// from the last result when a condition asks for them. A mask records the flags that are undefined, and to
/// read one of those is a fault, since processors differ on its value.
class X86Flags {
public:
  static constexpr program::Word kCarry = 1, kOverflow = 2, kZero = 4, kSignAndParity = 8;

  /// What an instruction does to the flags. Those that it does not mention keep their values.
  struct Change {
    std::optional<Expr> result; ///< Sign-extended. It sets ZF, SF and PF.
    std::optional<Expr> carry;
    std::optional<Expr> overflow;
    Expr undefined = 0;
    std::optional<Expr> onlyIf;
  };

  explicit X86Flags(Assembler& assembler) : as_(assembler) {}

  void apply(const Change& change);
  /// CF as it is now, whatever is assigned later.
  [[nodiscard]] Expr carry();

  /// The value, as 0 or 1, of a code that can follow "j", "set" or "cmov".
  [[nodiscard]] Expr condition(std::string_view code);

private:
  [[nodiscard]] Operand lastResult();
  void requireDefined(program::Word flags);

  Assembler& as_;
};

} // namespace txcat::arch::x86

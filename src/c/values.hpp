#pragma once

#include "c/types.hpp"

namespace txcat::c {

/// What is known about where an address points: into the local object of this number, or as below.
using Origin = int;
constexpr Origin kAnywhere = -1;
constexpr Origin kShared = -2;

/// What an expression gives. A scalar's 64 bits are always extended from those of its type. A struct is
/// represented by its address.
struct Value {
  Type type;
  Expr expr;
  Origin origin = kAnywhere;

  [[nodiscard]] bool isConstant() const { return expr.op() == program::Operator::Constant; }
};

/// What can be assigned to: the object at an address, or a variable that needs no address.
struct Place {
  Type type;
  Expr address;
  Origin origin = kAnywhere;
  program::Register variable = program::kNoRegister;
};

} // namespace txcat::c

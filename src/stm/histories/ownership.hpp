#pragma once

#include "program/thread_builder.hpp"
#include "stm/histories/history.hpp"

namespace txcat::stm {

/// The `variable` of the `begin` that announces a stretch of private accesses.
constexpr std::size_t kPrivateStretch = 1;

/// Writes the code that keeps one thread of the most general client free of races on private variables.
///
/// The owner has the variables once it commits a transaction that last saw the flag set, whoever set it.
/// Any other thread's transaction must read the flag as clear before it does anything else, so only the owner
/// can clear the flag again.
class Ownership {
public:
  Ownership(program::ThreadBuilder& code, const Privacy& privacy, std::size_t thread)
      : code_(code), flag_(privacy.flag), isOwner_(thread == privacy.owner) {}

  [[nodiscard]] bool isOwner() const { return isOwner_; }
  void requireOwns() { code_.emit(program::Assume{Expr::variable(owns_)}); }

  void begin() { code_.assign(isSet_, isOwner_ ? Expr::variable(owns_) : 1); }
  void beforeAccess(Event::Kind kind, std::size_t variable) {
    if (!isOwner_ && (kind == Event::Kind::Write || variable != flag_))
      code_.emit(program::Assume{equal(Expr::variable(isSet_), 0)});
  }
  /// `value` is what the access reads or writes.
  void sees(std::size_t variable, const Expr& value) {
    if (variable != flag_) return;
    // A transaction that hands the variables over may use them until it ends.
    code_.assign(isSet_, select(equal(value, 0), 0, isOwner_ ? 1 : Expr::variable(isSet_)));
  }
  void committed() {
    if (isOwner_) code_.assign(owns_, Expr::variable(isSet_));
  }

private:
  program::ThreadBuilder& code_;
  std::size_t flag_;
  bool isOwner_;
  program::Register owns_ = code_.temporary();
  program::Register isSet_ = code_.temporary(); ///< The present transaction must take the flag to be set.
};

} // namespace txcat::stm

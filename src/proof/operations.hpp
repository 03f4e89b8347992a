#pragma once

#include "proof/any_state.hpp"

namespace txcat::proof {

/// One thread's way from a state to a later one. The operations are those of operational/view_machine.cpp,
/// and what they choose gets a new name.
struct Passage {
  Declarations* names;
  std::size_t thread;
  AnyState state;
  std::vector<Term> conditions;

  [[nodiscard]] ThreadState& me() { return state.threads[thread]; }
  [[nodiscard]] Term evaluate(const program::Expr& expr);
  void assign(program::Register target, const Term& word);

  /// These return the timestamp of the write that is read, or that the new one follows.
  Term chooseWrite(std::size_t location);
  Term read(std::size_t location, program::Register target, bool acquires);
  /// `source` is given for an update, whose write passes on what that one does.
  void write(std::size_t location, const program::Expr& value, bool releases,
             const std::optional<Term>& source = {});

  void begin(bool acquires, bool releases);
  void readInside(std::size_t location, program::Register target);
  void writeInside(std::size_t location, const program::Expr& value);
  void commit();
  void finish(operational::TxStatus status);
};

/// The term for an expression over these variables.
[[nodiscard]] Term termOf(const program::Expr& expr, const std::vector<Term>& variables);

} // namespace txcat::proof

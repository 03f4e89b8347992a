#pragma once

#include "execution/architecture.hpp"

namespace txcat::litmus {

/// How a dialect spells the code of a printed test. '/' separates instructions, and these stand for operands:
/// %i the event's mnemonic, %v a value, %d a value's register, %s another, %a an address's register, %p a
/// pointer's register, %m a memory operand, %l a label.
struct AssemblySyntax {
  std::string_view dialect;
  std::vector<std::string> registers; ///< As values.
  std::vector<std::string> pointers;  ///< The same registers, as addresses.
  std::string_view direct;            ///< The memory operand for the location %l, if it needs no register.
  std::string_view indirect;
  std::string_view constant; ///< d = v

  std::string_view zeroFrom;  ///< d = 0, depending on s
  std::string_view add;       ///< d += s
  std::string_view increase;  ///< d += v
  std::string_view addToBase; ///< a += p, where a is zero
  std::string_view load, store;
  std::string_view storeConstant; ///< If it needs no register.
  std::string_view loadExclusive;
  std::string_view storeExclusive; ///< Its status goes to %s; on x86 it is the whole RMW.
  std::string_view branchOn;       ///< To l, on s.
  std::string_view jump;
  std::string_view begin, commit; ///< A failure goes to l.
};

/// `wide` asks for X86_64, which has more registers than X86.
[[nodiscard]] const AssemblySyntax& assemblySyntaxOf(Architecture architecture, bool wide);

} // namespace txcat::litmus

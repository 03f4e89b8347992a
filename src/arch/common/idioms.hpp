#pragma once

#include <string_view>

namespace txcat::arch {

/// How a dialect spells the code around the events of a printed test. The events themselves are printed as
/// their rows in the table of instructions say.
///
/// In a pattern, '/' separates instructions, and these stand for operands: %i the event's mnemonic, %v a
/// value, %d a value's register, %s another (a store-conditional's status), %a an address's register, %p a
/// pointer's register, %m a memory operand, %l a label. %%d is a '%' and then %d.
struct Idioms {
  std::string_view registers; ///< As values, in the form that `registerList` takes.
  std::string_view pointers;  ///< The same registers, as addresses.
  std::string_view direct;    ///< The memory operand for the location %l, if it needs no register.
  std::string_view indirect;  ///< The memory operand for the address in %a.

  std::string_view constant;      ///< d = v
  std::string_view zeroFrom;      ///< d = 0, depending on s
  std::string_view add;           ///< d += s
  std::string_view increase;      ///< d += v
  std::string_view addToBase;     ///< a += p, where a is zero
  std::string_view storeConstant; ///< If that needs no register.
  std::string_view branchOn;      ///< To l, on s.

  std::string_view pickFrom; ///< d = 0, by a conditional select that tests s

  // For an architecture with transactions.
  std::string_view jump;
  std::string_view begin; ///< A failure goes to l. It may use the register a.
  std::string_view commit;

  // For an architecture whose store-conditional reports its status in a flag.
  std::string_view branchIfNotStored; ///< To l.
  std::string_view abortIfNotStored;  ///< Otherwise it goes to l.
};

} // namespace txcat::arch

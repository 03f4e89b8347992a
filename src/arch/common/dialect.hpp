#pragma once

#include "arch/common/idioms.hpp"
#include "arch/common/native.hpp"
#include "arch/common/written.hpp"

#include <initializer_list>
#include <vector>

namespace txcat::arch {

class Assembler;
class Scanner;

struct RegisterName {
  std::string canonical; ///< As a final state prints it. Empty for a register that is always zero.
  int order = 0;         ///< Its place in a final state.
  int bits = 64;
};

/// Reads a mnemonic, and does what its row in the table of instructions says.
void translateByMnemonic(Assembler& as);

/// Instructions that leave the same values as an access does, and order more.
struct StrongerForm {
  std::vector<std::string> instructions;
  std::size_t cost = 1; ///< An annotation costs 1, and a fence 2 or more.
};

/// A kind of litmus test, named by the first word of the file.
struct Dialect {
  std::string_view name;
  /// What a test's first word may be: in lower case, with no '-' or '_', and with spaces between them.
  std::string_view spellings;

  std::string_view herdModel; ///< The file of herd7's library that it takes by default.
  /// As herd7 spells the instruction when it hashes a test. With none, it is hashed as it is written.
  std::string (*spellForHash)(WrittenInstruction) = nullptr;

  std::optional<RegisterName> (*findRegister)(std::string_view name) = nullptr;
  /// The width of a symbolic register, such as %x0.
  int symbolBits = 64;
  /// W%x0 and X%x0 are a symbolic register with 32 and with 64 bits.
  bool hasSizedSymbols = false;
  /// A '%' may come before a real register too.
  bool marksRealRegisters = false;
  /// If an instruction may name a register by its number alone: what comes before that in its name.
  std::string_view numberedRegisterPrefix;
  /// For branches such as `.+8`. 0 if instructions differ in length.
  int instructionBytes = 4;

  /// Reads one instruction, from its start, and emits its actions. If instructions do not start with a
  /// mnemonic, it works out which row applies, and calls `Assembler::decode` and `Assembler::translate`.
  void (*translate)(Assembler& as) = translateByMnemonic;
  bool startsWithMnemonic = true;
  /// For `repair`, if a change of mnemonic does not make an access stronger: the forms that may replace the
  /// one that `access` is at, weakest first. They may overwrite `spareRegister`, which is empty if the thread
  /// uses all of the idioms' registers.
  std::vector<StrongerForm> (*strongerForms)(Scanner access, std::string_view spareRegister) = nullptr;

  bool printsCapitals = false; ///< In the mnemonics of the table of instructions.
  Idioms idioms;
  Native native;
};

/// The n of a name that is `prefix`, in any case, then a number n below `count`.
[[nodiscard]] std::optional<int> numberAfter(std::string_view prefix, std::string_view name, int count);
/// The words of `text`, in which "r3-5" stands for "r3 r4 r5".
[[nodiscard]] std::vector<std::string> registerList(std::string_view text);

/// Removes `affix` from the front or the back of `text`, if it is there.
bool stripPrefix(std::string_view& text, std::string_view affix);
bool stripSuffix(std::string_view& text, std::string_view affix);
[[nodiscard]] bool isOneOf(std::string_view word, std::initializer_list<std::string_view> options);

} // namespace txcat::arch

#pragma once

#include "arch/common/idioms.hpp"
#include "arch/common/native.hpp"

#include <initializer_list>
#include <vector>

namespace txcat::arch {

class Assembler;

struct RegisterName {
  std::string canonical; ///< As a final state prints it. Empty for a register that is always zero.
  int order = 0;         ///< Its place in a final state.
  int bits = 64;
};

/// Reads a mnemonic, and does what its row in the table of instructions says.
void translateByMnemonic(Assembler& as);
/// `text` with the mnemonic `to` in place of `from`, if that is the one that it starts with.
[[nodiscard]] std::optional<std::string> replaceMnemonic(std::string_view text, std::string_view from,
                                                         std::string_view to);

/// A kind of litmus test, named by the first word of the file.
struct Dialect {
  std::string_view name;
  /// What a test's first word may be: in lower case, with no '-' or '_', and with spaces between them.
  std::string_view spellings;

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
  /// For `repair`: rewrites the text of an access whose kind prints with the mnemonic `from`, so that it has
  /// the kind that prints with `to`. Gives nothing if the access is of another kind.
  std::optional<std::string> (*strengthen)(std::string_view text, std::string_view from,
                                           std::string_view to) = replaceMnemonic;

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

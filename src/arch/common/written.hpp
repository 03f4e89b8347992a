#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace txcat::arch {

/// An instruction as text, for herd7's hash of a test. That hash is of one fixed spelling of each
/// instruction.
struct WrittenInstruction {
  std::string mnemonic;
  /// The pieces between commas, so a bracket may open in one and close in another. Numbers are in decimal,
  /// and the only blanks are single ones after a word.
  std::vector<std::string> operands;

  /// Reads text that has no comment. A prefix such as `lock;` is a part of the mnemonic.
  explicit WrittenInstruction(std::string_view text);

  /// Respells each word of the operands that does not start with a digit. A word includes a '%' before it.
  void respellWords(const std::function<std::string(std::string_view)>& respell);
  /// The mnemonic, `gap`, and the operands with commas between them.
  [[nodiscard]] std::string text(std::string_view gap = " ") const;
};

/// In capitals, unless it is a symbolic register, such as %x0.
[[nodiscard]] std::string capitalsUnlessSymbolic(std::string_view word);

} // namespace txcat::arch

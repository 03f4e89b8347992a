#include "arch/common/written.hpp"

#include "arch/common/scanner.hpp"
#include "support/text.hpp"

namespace txcat::arch {
namespace {

std::size_t endOfWordAt(std::string_view text, std::size_t at) {
  while (at < text.size() && isWordCharacter(text[at])) ++at;
  return at;
}

std::string tidiedOperand(std::string_view text) {
  std::string tidy;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t end = std::max(endOfWordAt(text, at), at + 1);
    const std::string_view piece = text.substr(at, end - at);
    const bool standsApart =
        piece[0] == '#' || (isWordCharacter(piece[0]) && at > 0 && isSpace(text[at - 1]));
    if (standsApart && !tidy.empty() && isWordCharacter(tidy.back())) tidy += ' ';
    const std::optional<std::int64_t> number =
        piece.size() > 1 && piece[0] == '0' ? parseInteger(piece) : std::nullopt;
    if (number)
      tidy += std::to_string(*number);
    else if (!isSpace(piece[0]))
      tidy += piece;
    at = end;
  }
  return tidy;
}

} // namespace

WrittenInstruction::WrittenInstruction(std::string_view text) {
  std::size_t end = endOfWordAt(text, 0);
  mnemonic = text.substr(0, end);
  if (end == 4 && lowerCase(mnemonic) == "lock") {
    const std::size_t start = std::min(text.find_first_not_of("; \t\n", end), text.size());
    end = endOfWordAt(text, start);
    mnemonic.append("; ").append(text.substr(start, end - start));
  }
  for (std::string_view rest = trim(text.substr(end)); !rest.empty();)
    operands.push_back(tidiedOperand(takePiece(rest, ',')));
}

void WrittenInstruction::respellWords(const std::function<std::string(std::string_view)>& respell) {
  for (std::string& operand : operands) {
    std::string respelt;
    for (std::size_t at = 0; at < operand.size();) {
      const bool isName = operand[at] == '%' || (isWordCharacter(operand[at]) && !isDigit(operand[at]));
      const std::size_t end = isName || isDigit(operand[at]) ? endOfWordAt(operand, at + 1) : at + 1;
      const std::string_view piece = std::string_view(operand).substr(at, end - at);
      if (isName)
        respelt += respell(piece);
      else
        respelt += piece;
      at = end;
    }
    operand = std::move(respelt);
  }
}

std::string WrittenInstruction::text(std::string_view gap) const {
  return operands.empty() ? mnemonic : mnemonic + std::string(gap) + join(operands, ",");
}

std::string capitalsUnlessSymbolic(std::string_view word) {
  return word.starts_with('%') ? std::string(word) : upperCase(word);
}

} // namespace txcat::arch

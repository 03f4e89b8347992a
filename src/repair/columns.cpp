// Several instructions replace one by splitting its row. The cells to its left stay in the first row, those
// to its right move to the last, and the others are empty. So each thread keeps its order, and a label in the
// cell still comes before all the new instructions.
#include "repair/columns.hpp"

#include "support/text.hpp"

#include <algorithm>

namespace txcat::repair {
namespace {

/// Spaces as wide as the text from `begin` to `end`, with its `bars` separators of cells where they are. If
/// that text is not simply those cells, the separators alone.
std::string emptyCells(const litmus::Test& test, std::size_t begin, std::size_t end, std::size_t bars) {
  std::string cells = test.program.source->text.substr(begin, end - begin);
  for (char& c : cells)
    if (c != '|' && c != '\t') c = ' ';
  // An instruction may have a '|' of its own.
  for (const std::vector<program::CodeSpan>& thread : test.listing)
    for (const program::CodeSpan& span : thread)
      for (std::size_t at = std::max(begin, span.begin); at < std::min(end, span.end); ++at)
        if (cells[at - begin] == '|') cells[at - begin] = ' ';
  if (static_cast<std::size_t>(std::ranges::count(cells, '|')) == bars) return cells;
  return " " + join(std::vector<std::string>(bars, "| "), "");
}

} // namespace

Edit replaceInstruction(const litmus::Test& test, std::size_t thread, std::size_t offset,
                        const std::vector<std::string>& instructions) {
  const std::string& text = test.program.source->text;
  const auto span = std::ranges::find(test.listing[thread], offset, &program::CodeSpan::begin);
  // A reader may have looked past the spaces after the instruction.
  const std::size_t end = text.find_last_not_of(" \t\n", span->end - 1) + 1;
  const std::size_t rowEnd = std::min(text.find_first_of(";\n", end), text.size());
  const std::string left = emptyCells(test, text.rfind('\n', offset) + 1, offset, thread);
  const std::string right = emptyCells(test, end, rowEnd, test.listing.size() - 1 - thread);

  Edit edit{offset, end - offset, ""};
  for (const std::string& instruction : instructions) {
    edit.replacement += instruction;
    if (instruction.size() < edit.length) edit.replacement.append(edit.length - instruction.size(), ' ');
    if (&instruction != &instructions.back()) edit.replacement.append(right).append(";\n").append(left);
  }
  return edit;
}

} // namespace txcat::repair

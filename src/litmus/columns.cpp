// The table of an assembly test: a column for each thread, with '|' between cells and ';' after each row.
#include "arch/list/list.hpp"
#include "litmus/test_builder.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::litmus {
namespace {

/// Where the conditions start, which is found first so that the last row needs no ';'.
std::size_t endOfCode(Scanner in) {
  while (!atConditions(in)) {
    for (in.until(";\n(/"); in.atCharacter('(') || in.atCharacter('/'); in.until(";\n(/")) {
      const std::size_t start = in.offset();
      if (in.mark() == start)
        in.moveTo(start + 1);
      else if (atConditions(in))
        return in.mark();
    }
    in.accept(";");
  }
  return in.mark();
}

class TableReader {
public:
  explicit TableReader(TestBuilder& builder) : builder_(builder), in_(builder.in) {}

  void read() {
    readThreadNames();
    builder_.checkThreadCount(columns_.size());
    builder_.test.listing.resize(columns_.size());
    in_.stopAt(endOfCode(in_));
    while (in_.peek() != '\0') readRow();
    in_.stopAt(in_.source()->text.size());
    for (arch::Assembler& column : columns_) column.finish();
  }

private:
  void readThreadNames() {
    do {
      if (columns_.size() == 1) firstBar_ = in_.offset() - 1;
      if (!columns_.empty() && in_.peek() == ';') break;
      if (numberAfter("p", in_.peekWord(), kMaxEvents) != static_cast<int>(columns_.size()))
        in_.failExpecting(fmt::format("'P{}'", columns_.size()));
      in_.word("");
      if (in_.peek() == ':') in_.unsupported(in_.mark(), "fault handlers and thread annotations");
      columns_.emplace_back(arch::definitionOf(builder_.test.architecture), *builder_.test.dialect, builder_,
                            in_, builder_.thread(columns_.size()));
    } while (in_.accept("|"));
    in_.expect(";");
  }

  void readRow() {
    const std::size_t start = in_.mark();
    std::size_t cells = 0;
    bool isEmpty = true;
    do {
      isEmpty = isEmpty && columns_[0].atEnd();
      if (cells < columns_.size())
        columns_[cells].readCell(builder_.test.listing[cells]);
      else if (!columns_[0].atEnd())
        in_.fail(in_.mark(), fmt::format("this row has more cells than the test's {}; is a ';' missing?",
                                         counted(columns_.size(), "thread")));
      ++cells;
    } while (in_.accept("|"));
    if (in_.peek() != '\0' && !in_.accept(";")) in_.failExpecting(cells < columns_.size() ? "'|'" : "';'");
    if (cells < columns_.size() && !isEmpty) noteShortRow(start, cells);
  }

  /// The cells of a short row go to the first threads, unless its indentation says otherwise.
  void noteShortRow(std::size_t start, std::size_t cells) {
    const Position position = in_.at(start);
    const std::string count =
        fmt::format("this row has {} for {} threads", counted(cells, "cell"), columns_.size());
    const std::string_view before = std::string_view(in_.source()->text).substr(0, start);
    const std::string_view indentation = before.substr(before.rfind('\n') + 1);
    constexpr std::size_t kTabWidth = 8;
    const auto tabs = static_cast<std::size_t>(std::count(indentation.begin(), indentation.end(), '\t'));
    if (position.column() + tabs * (kTabWidth - 1) >= in_.at(firstBar_).column() &&
        in_.source()->text[start] != '|')
      in_.fail(start, count + ", and does not start under P0; write a '|' for each empty cell");
    builder_.test.warnings.push_back(
        warningAt(position, fmt::format("{}, so it is read as {}; write a '|' for each empty cell", count,
                                        cells == 1 ? "P0's" : fmt::format("those of P0 to P{}", cells - 1))));
  }

  TestBuilder& builder_;
  Scanner& in_;
  std::deque<arch::Assembler> columns_;
  std::size_t firstBar_ = 0; ///< In the row of names.
};

} // namespace

void readAssemblyThreads(TestBuilder& builder) { TableReader(builder).read(); }

} // namespace txcat::litmus

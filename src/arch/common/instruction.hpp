#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace txcat::arch {

class Assembler;

/// Reads an instruction's operands and emits its actions.
using Meaning = std::function<void(Assembler&)>;

/// What an instruction is to `hw`, which runs the text of a test as it is written.
enum class Role {
  Other,
  Padding, ///< `hw` leaves it out.
  Prefix,  ///< Another instruction follows.
  Branch,  ///< Its last operand is a label.
  Return,
  BeginsTransaction,
  CommitsTransaction
};

/// Ends the name of the kind of a load-exclusive that nothing is paired with, as in "R.acq.x".
constexpr std::string_view kLoneExclusive = ".x";
/// The kind of the read of an atomic instruction that returns no value.
constexpr std::string_view kDiscardedRead = "R.noret";

/// A row of an architecture's table. docs/extending.md has a worked example.
struct Instruction {
  /// In lower case, with spaces between them. `<size>` stands for any choice of the table's suffix "size",
  /// and a last `*` for any text. Tests are printed with the first mnemonic, and each suffix's first choice.
  std::string_view mnemonics;
  /// Where a barrier's rows share a mnemonic: the operand that selects this one. In a dialect whose
  /// instructions do not start with a mnemonic: the operator that does.
  std::string_view option;
  /// Operands that suit each mnemonic, in the first dialect. `L` is a label, and `x` a location. In a dialect
  /// whose instructions do not start with a mnemonic, it is a whole instruction.
  std::string_view example;
  Meaning meaning;
  /// In place of a meaning: the feature that txcat lacks.
  std::string_view unsupported;

  /// All the labels that its events have, such as "R A X". The meaning gets them from `Assembler::labels`.
  std::string_view labels;
  /// The kind of event that searches, mappings and `repair` know it as, such as "R.acq". If the labels
  /// include X, this is that kind as half of an RMW; an instruction that is a whole RMW names the kinds of
  /// both halves.
  std::string_view kind;
  /// The next weaker kinds.
  std::string_view downgrades;
  /// Published suites are made of the common kinds, and a mapping must have a rule for each of those.
  bool isCommon = true;
  bool standsAlone = false; ///< It is in no RMW, though its labels include X.
  bool isOneEvent = false;  ///< For a whole RMW: one event both reads and writes.
  /// How each dialect prints a kind's access, in the patterns of idioms.hpp. A fence needs one only if it is
  /// not its mnemonic and its option.
  std::array<std::string_view, 2> printed;
  /// For a whole RMW, `printed` swaps. These print one that adds, and one that compares and swaps.
  std::array<std::string_view, 2> printedAsAdd;
  std::string_view printedAsCompare;

  Role role = Role::Other;
  bool takesPrefix = false;

  /// Whether it is an RMW, or half of one.
  [[nodiscard]] bool isInRmw() const;
  [[nodiscard]] bool isWholeRmw() const { return kind.find(' ') != std::string_view::npos; }
};

/// A part that varies in many mnemonics.
struct Suffix {
  std::string_view name;
  std::string_view choices; ///< With '|' between them. One, but not the last, may be empty.
};

/// A mnemonic, as a table has parsed it.
struct Decoded {
  struct Choice {
    std::string_view suffix, text;
  };

  const Instruction* row = nullptr;
  std::string_view stem; ///< The mnemonic up to its first suffix.
  std::array<Choice, 4> choices;

  /// The text that `<name>` stood for. Empty if the mnemonic has no such suffix.
  [[nodiscard]] std::string_view suffix(std::string_view name) const;
};

/// An architecture's instructions. The reader, the printer, the searches, `repair` and `hw` all use it.
class InstructionTable {
public:
  /// The order of the rows that have a kind decides which of several isomorphic executions a search keeps,
  /// and so the names of tests.
  InstructionTable(std::vector<Suffix> suffixes, std::vector<Instruction> rows);
  InstructionTable(const InstructionTable&) = delete;
  InstructionTable& operator=(const InstructionTable&) = delete;

  [[nodiscard]] const std::vector<Instruction>& rows() const { return rows_; }
  /// By the first row that has the mnemonic, which is in lower case. The row is null if none has it.
  [[nodiscard]] Decoded decode(std::string_view mnemonic) const;
  /// The row that has just this mnemonic and this option, if any.
  [[nodiscard]] const Instruction* findOption(std::string_view mnemonic, std::string_view option) const;
  /// The row that prints a kind of event, alone or as half of a pair of exclusives, if any; or that prints
  /// a whole RMW, such as "R W".
  [[nodiscard]] const Instruction* findKind(std::string_view kind, bool inRmw) const;

  /// One of a row's mnemonics, with each suffix's first choice.
  [[nodiscard]] std::string firstSpelling(std::string_view mnemonic) const;
  /// The same with every combination of choices.
  [[nodiscard]] std::vector<std::string> spellings(std::string_view mnemonic) const;

private:
  struct Entry {
    std::string_view mnemonic;
    const Instruction* row;
  };
  static constexpr std::size_t kBuckets = 32;

  [[nodiscard]] std::string_view choicesOf(std::string_view suffix) const;
  bool matches(std::string_view pattern, std::string_view text, std::size_t suffixesSeen, Decoded& out) const;

  std::vector<Suffix> suffixes_;
  std::vector<Instruction> rows_;
  std::array<std::vector<Entry>, kBuckets> byFirstLetter_;
};

} // namespace txcat::arch

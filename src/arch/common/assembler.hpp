#pragma once

#include "arch/common/definition.hpp"
#include "arch/common/scanner.hpp"
#include "program/thread_builder.hpp"

#include <map>

namespace txcat::arch {

using program::Expr;

/// A register as an instruction names it.
struct Operand {
  program::Register index = program::kNoRegister; ///< None for the zero register.
  int bits = 64;
};

/// The names that the sections of a test share. The reader of the whole test keeps them.
class TestSymbols {
public:
  virtual ~TestSymbols() = default;

  [[nodiscard]] virtual std::optional<RegisterName> acceptRegisterName() = 0;
  virtual RegisterName registerName() = 0;
  virtual program::Register registerOf(program::ThreadBuilder& thread, const RegisterName& name) = 0;
  /// Reads a number, or an address such as `x`, `&x`, `x+8` or `&t[1]`.
  virtual program::Word value() = 0;
  /// Creates the location if need be.
  [[nodiscard]] virtual program::Word addressOf(std::string_view location) = 0;
  /// The label of a library call that the test's `Calls=` line names.
  [[nodiscard]] virtual std::optional<Labels> findCall(std::string_view name) const = 0;
  /// The words that end the threads' code. One that is misspelt looks like an instruction.
  [[nodiscard]] virtual const std::vector<std::string>& keywordsAfterCode() const = 0;
};

/// One thread's column of an assembly test: what the meaning of an instruction reads from and writes to.
class Assembler {
public:
  Assembler(const Definition& definition, const Dialect& dialect, TestSymbols& symbols, Scanner& scanner,
            program::ThreadBuilder& thread)
      : in(scanner), code(thread), architecture_(definition.architecture()),
        table_(definition.instructions()), dialect_(dialect), symbols_(symbols) {}

  /// Reads the labels, and the instruction if there is one, of one cell, and adds them to `listing`.
  void readCell(std::vector<program::CodeSpan>& listing);
  /// Checks that every label was defined.
  void finish();

  [[nodiscard]] const Dialect& dialect() const { return dialect_; }
  [[nodiscard]] const InstructionTable& table() const { return table_; }

  /// Reads a word and decodes it. If one has been read already, that was a prefix.
  void readMnemonic();
  /// Looks up the current instruction's row. `mnemonic` is in lower case.
  void decode(std::string mnemonic);
  /// Runs the meaning of that row, or refuses the instruction.
  void translate();

  /// In lower case.
  [[nodiscard]] const std::string& mnemonic() const { return mnemonic_; }
  /// Null if the table does not have the mnemonic.
  [[nodiscard]] const Instruction* row() const { return decoded_.row; }
  /// The mnemonic up to its first suffix.
  [[nodiscard]] std::string_view stem() const { return decoded_.stem; }
  /// What the row's `<name>` stands for in the mnemonic.
  [[nodiscard]] std::string_view suffix(std::string_view name) const { return decoded_.suffix(name); }
  [[nodiscard]] bool hasSuffix(std::string_view name) const { return !suffix(name).empty(); }
  [[nodiscard]] bool hasPrefix() const { return hasPrefix_; }
  /// Those that the row gives.
  [[nodiscard]] Labels labels() const { return label(row()->labels); }
  /// Puts the instruction's further events after those so far in `po`, which would not order them.
  void beginNextStep() { code.beginInstruction(start_); }
  [[noreturn]] void fail(const std::string& cause) const { in.fail(start_, cause); }
  [[noreturn]] void unsupported(std::string_view feature) const { in.unsupported(start_, feature); }
  [[noreturn]] void unknownInstruction() const;
  [[nodiscard]] Labels label(std::string_view name) const { return txcat::label(architecture_, name); }
  [[nodiscard]] bool atEnd() const { return in.peek() == '|' || in.peek() == ';' || in.peek() == '\0'; }

  [[nodiscard]] std::optional<Operand> acceptRegister();
  Operand readRegister();
  Operand registerThenComma();
  /// The value of a register.
  Expr source() { return valueOf(readRegister()); }
  Expr sourceThenComma() { return valueOf(registerThenComma()); }
  [[nodiscard]] Operand fixedRegister(std::string_view name);
  /// Those on the mnemonic's own line, so that a missing ';' hides no instruction.
  void skipOperands();
  void comma() { in.expect(","); }
  /// A number, or the address of a location.
  program::Word constant() { return symbols_.value(); }
  program::Word addressOf(std::string_view location) { return symbols_.addressOf(location); }

  [[nodiscard]] static Expr valueOf(Operand source);
  /// Clears the bits above the operand's width.
  void assign(Operand target, const Expr& value);
  /// A register that instructions use without naming it, such as a flag.
  [[nodiscard]] Operand hidden(std::string_view name) { return {code.named(" " + std::string(name)), 64}; }
  /// An error, if a consistent execution gets here and the condition is not 0.
  void faultIf(const Expr& condition, const char* cause) {
    code.ifElse(condition, [&] { code.emit(program::Fault{cause}); });
  }

  /// How many transactions are open.
  [[nodiscard]] Operand transactionDepth();

  /// Reads a label, and branches to it; later events depend on the condition by control.
  void branch(const Expr& condition);
  /// A name, or `.+8`.
  program::ThreadBuilder::Label readLabel();
  /// A return, which compiled tests end with.
  void leaveThread() { code.jump(end_); }
  /// Jumps, counting the iterations of a loop if the label is behind.
  void jumpIf(const Expr& condition, program::ThreadBuilder::Label target);

  Scanner& in;
  program::ThreadBuilder& code;

private:
  struct LabelUse {
    program::ThreadBuilder::Label label;
    std::size_t offset;
  };
  program::ThreadBuilder::Label labelNamed(std::string_view name, std::size_t offset);

  void readInstruction(std::string_view firstWord);
  program::ThreadBuilder::Label labelOfInstruction(std::size_t index);
  std::optional<Operand> acceptNumberedRegister();

  Architecture architecture_;
  const InstructionTable& table_;
  const Dialect& dialect_;
  TestSymbols& symbols_;
  program::ThreadBuilder::Label end_ = code.newLabel();
  std::vector<program::ThreadBuilder::Label> instructionLabels_;
  std::size_t instructionCount_ = 0;
  std::size_t lastRelativeJump_ = 0;
  program::Register transactionDepth_ = program::kNoRegister;
  std::string mnemonic_;
  Decoded decoded_;
  bool hasPrefix_ = false;
  bool namedRegister_ = false; ///< In the current instruction.
  std::size_t start_ = 0;
  std::map<std::string, LabelUse, std::less<>> labels_;
};

// Meanings that every architecture has a use for.
inline void doNothing(Assembler& /*as*/) {}
/// A fence with the labels of its row.
inline void emitFence(Assembler& as) { as.code.emit(program::Fence{as.labels()}); }
inline void jumpToLabel(Assembler& as) { as.branch(1); }
inline void returnFromThread(Assembler& as) { as.leaveThread(); }
inline void clearReservation(Assembler& as) { as.code.emit(program::ClearReservation{}); }

} // namespace txcat::arch

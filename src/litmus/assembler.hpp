#pragma once

#include "litmus/draft.hpp"

namespace txcat::litmus {

using program::Expr;

/// A register as an instruction names it.
struct Operand {
  program::Register index = program::kNoRegister; ///< None for the zero register.
  int bits = 64;
};

/// One thread's column of an assembly test: what each architecture's translator reads from and writes to.
class Assembler {
public:
  Assembler(Draft& draft, program::ThreadBuilder& thread) : in(draft.in), code(thread), draft_(draft) {}

  /// Reads the labels, and the instruction if there is one, of one cell, and adds them to `listing`.
  void readCell(std::vector<CodeSpan>& listing);
  /// Checks that every label was defined.
  void finish();

  /// In lower case.
  [[nodiscard]] const std::string& mnemonic() const { return mnemonic_; }
  /// Puts the instruction's further events after those so far in `po`, which would not order them.
  void beginNextStep() { code.beginInstruction(start_); }
  /// Moves on from a prefix to the mnemonic after it.
  void readMnemonic();
  [[noreturn]] void fail(const std::string& cause) const { in.fail(start_, cause); }
  [[noreturn]] void unsupported(std::string_view feature) const { in.unsupported(start_, feature); }
  [[noreturn]] void unknownInstruction() const;
  [[nodiscard]] Labels label(std::string_view name) const {
    return txcat::label(draft_.test.architecture, name);
  }
  [[nodiscard]] bool atEnd() const { return in.peek() == '|' || in.peek() == ';' || in.peek() == '\0'; }

  [[nodiscard]] std::optional<Operand> acceptRegister();
  Operand readRegister();
  /// A register, and the comma after it.
  Operand firstRegister();
  [[nodiscard]] Operand fixedRegister(std::string_view name);
  /// Those on the mnemonic's own line, so that a missing ';' hides no instruction.
  void skipOperands();
  void comma() { in.expect(","); }
  /// A number, or the address of a location.
  program::Word constant() { return draft_.value(); }
  program::Word addressOf(std::string_view location) { return draft_.addressOf(location); }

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

  program::ThreadBuilder::Label labelOfInstruction(std::size_t index);
  std::optional<Operand> acceptNumberedRegister();

  Draft& draft_;
  program::ThreadBuilder::Label end_ = code.newLabel();
  std::vector<program::ThreadBuilder::Label> instructionLabels_;
  std::size_t instructionCount_ = 0;
  std::size_t lastRelativeJump_ = 0;
  program::Register transactionDepth_ = program::kNoRegister;
  std::string mnemonic_;
  bool namedRegister_ = false; ///< In the current instruction.
  std::size_t start_ = 0;
  std::map<std::string, LabelUse, std::less<>> labels_;
};

/// Removes `affix` from the front or the back of `text`, if it is there.
bool stripPrefix(std::string_view& text, std::string_view affix);
bool stripSuffix(std::string_view& text, std::string_view affix);
[[nodiscard]] bool isOneOf(std::string_view word, std::initializer_list<std::string_view> options);

} // namespace txcat::litmus

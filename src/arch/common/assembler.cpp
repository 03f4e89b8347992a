// Reads one thread's instructions in order, and has each emit its actions at once. A label is created when it
// is first named, so a branch can go forwards. One that is already placed when a branch names it makes a
// loop, whose iterations a hidden register counts, so that `--unroll` can bound them.
#include "arch/common/assembler.hpp"

#include "support/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace txcat::arch {

using program::ThreadBuilder;

void Assembler::readMnemonic() {
  hasPrefix_ = !mnemonic_.empty();
  start_ = in.mark();
  decode(lowerCase(in.word("an instruction")));
}

void Assembler::decode(std::string mnemonic) {
  mnemonic_ = std::move(mnemonic);
  decoded_ = table_.decode(mnemonic_);
}

void Assembler::translate() {
  if (row() == nullptr) unknownInstruction();
  if (!row()->unsupported.empty()) unsupported(row()->unsupported);
  row()->meaning(*this);
}

void Assembler::readCell(std::vector<program::CodeSpan>& listing) {
  while (!atEnd()) {
    start_ = in.mark();
    const std::string_view word = in.peekWord();
    in.moveTo(start_ + word.size());
    if (word.empty() || !in.accept(":")) {
      listing.push_back({start_});
      readInstruction(word);
      listing.back().end = in.offset();
      return;
    }
    listing.push_back({start_, start_ + word.size(), true});
    const ThreadBuilder::Label defined = labelNamed(word, start_);
    if (code.isPlaced(defined)) fail(fmt::format("this thread already has a label '{}'", word));
    code.place(defined);
  }
}

void Assembler::readInstruction(std::string_view firstWord) {
  code.place(labelOfInstruction(instructionCount_++));
  code.beginInstruction(start_);
  mnemonic_.clear();
  namedRegister_ = false;
  if (const std::optional<Labels> call = symbols_.findCall(firstWord)) {
    in.expect("(");
    in.expect(")");
    code.emit(program::Fence{*call});
  } else {
    in.moveTo(start_);
    dialect_.translate(*this);
  }
}

ThreadBuilder::Label Assembler::labelOfInstruction(std::size_t index) {
  while (instructionLabels_.size() <= index) instructionLabels_.push_back(code.newLabel());
  return instructionLabels_[index];
}

void Assembler::finish() {
  code.place(end_);
  code.place(labelOfInstruction(instructionCount_));
  if (instructionLabels_.size() > instructionCount_ + 1)
    in.fail(lastRelativeJump_, "a relative branch leaves this thread's code");
  std::vector<std::string> defined;
  for (const auto& [name, use] : labels_)
    if (code.isPlaced(use.label)) defined.push_back(name);
  for (const auto& [name, use] : labels_)
    if (!code.isPlaced(use.label))
      in.fail(use.offset, fmt::format("this thread has no label '{}'{}", name, suggest(name, defined)));
}

void Assembler::unknownInstruction() const {
  fail(fmt::format("'{}' is not an instruction of {} that txcat knows; docs/litmus.md lists those{}",
                   mnemonic_, dialect_.name, suggest(mnemonic_, symbols_.keywordsAfterCode())));
}

// A compiler may write registers as bare numbers. After a named one, a number is more likely a mistake.
std::optional<Operand> Assembler::acceptNumberedRegister() {
  const std::string_view prefix = dialect_.numberedRegisterPrefix;
  if (prefix.empty() || namedRegister_ || !isDigit(in.peek())) return std::nullopt;
  const std::size_t start = in.mark();
  const std::string name = fmt::format("{}{}", prefix, in.integer());
  if (!dialect_.findRegister(name)) in.fail(start, "a register's number must be from 0 to 31");
  return fixedRegister(name);
}

std::optional<Operand> Assembler::acceptRegister() {
  if (const std::optional<Operand> numbered = acceptNumberedRegister()) return numbered;
  const std::optional<RegisterName> name = symbols_.acceptRegisterName();
  if (!name) return std::nullopt;
  namedRegister_ = true;
  return Operand{symbols_.registerOf(code, *name), name->bits};
}

Operand Assembler::readRegister() {
  if (const std::optional<Operand> numbered = acceptNumberedRegister()) return *numbered;
  namedRegister_ = true;
  const RegisterName name = symbols_.registerName();
  return {symbols_.registerOf(code, name), name.bits};
}

Operand Assembler::registerThenComma() {
  const Operand result = readRegister();
  comma();
  return result;
}

void Assembler::skipOperands() {
  in.moveTo(start_ + mnemonic_.size());
  for (in.until("|;\n(/"); in.atCharacter('(') || in.atCharacter('/'); in.until("|;\n(/")) {
    const std::size_t start = in.offset();
    if (in.mark() != start) return; // That was a comment.
    in.moveTo(start + 1);
  }
}

Operand Assembler::fixedRegister(std::string_view name) {
  const RegisterName found = dialect_.findRegister(name).value();
  return {symbols_.registerOf(code, found), found.bits};
}

Operand Assembler::transactionDepth() {
  if (transactionDepth_ == program::kNoRegister) transactionDepth_ = code.temporary();
  return {transactionDepth_, 64};
}

Expr Assembler::valueOf(Operand source) {
  return source.index == program::kNoRegister ? Expr(0)
                                              : zeroExtend(Expr::variable(source.index), source.bits);
}

void Assembler::assign(Operand target, const Expr& value) {
  if (target.index != program::kNoRegister) code.assign(target.index, zeroExtend(value, target.bits));
}

ThreadBuilder::Label Assembler::labelNamed(std::string_view name, std::size_t offset) {
  if (const auto known = labels_.find(name); known != labels_.end()) return known->second.label;
  return labels_.emplace(name, LabelUse{code.newLabel(), offset}).first->second.label;
}

ThreadBuilder::Label Assembler::readLabel() {
  const std::size_t offset = in.mark();
  const std::string_view name = in.word("a label");
  if (name != ".") return labelNamed(name, offset);
  if (dialect_.instructionBytes == 0)
    in.fail(offset,
            fmt::format("{}'s instructions differ in length, so txcat cannot count bytes; jump to a label",
                        nameOf(architecture_)));
  in.accept("+");
  const program::Word distance = in.integer();
  const program::Word index =
      static_cast<program::Word>(instructionCount_) - 1 + distance / dialect_.instructionBytes;
  if (distance % dialect_.instructionBytes != 0 || index < 0 ||
      index > static_cast<program::Word>(in.source()->text.size()))
    in.fail(offset, "this is not the address of an instruction of this thread");
  lastRelativeJump_ = offset;
  return labelOfInstruction(static_cast<std::size_t>(index));
}

void Assembler::jumpIf(const Expr& condition, ThreadBuilder::Label target) {
  const bool loops = code.isPlaced(target);
  code.emit(program::Branch{condition, target,
                            loops ? hidden(fmt::format("loop {}", target)).index : program::kNoRegister,
                            condition.op() != program::Operator::Constant});
}

void Assembler::branch(const Expr& condition) {
  if (condition.op() != program::Operator::Constant) code.dependOn(condition);
  jumpIf(condition, readLabel());
}

} // namespace txcat::arch

#include "litmus/assembler.hpp"

#include "litmus/frame.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace txcat::litmus {

using program::ThreadBuilder;

bool stripPrefix(std::string_view& text, std::string_view affix) {
  if (!text.starts_with(affix)) return false;
  text.remove_prefix(affix.size());
  return true;
}

bool stripSuffix(std::string_view& text, std::string_view affix) {
  if (!text.ends_with(affix)) return false;
  text.remove_suffix(affix.size());
  return true;
}

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> options) {
  return contains(options, word);
}

void Assembler::readMnemonic() {
  start_ = in.mark();
  namedRegister_ = false;
  mnemonic_ = lowerCase(in.word("an instruction"));
}

void Assembler::readCell(std::vector<CodeSpan>& listing) {
  while (!atEnd()) {
    const std::string_view word = in.peekWord();
    readMnemonic();
    if (!in.accept(":")) {
      code.place(labelOfInstruction(instructionCount_++));
      code.beginInstruction(start_);
      listing.push_back({start_});
      if (const std::optional<Labels> call = draft_.findCall(word)) {
        in.expect("(");
        in.expect(")");
        code.emit(program::Fence{*call});
      } else {
        draft_.dialect->translate(*this);
      }
      listing.back().end = in.offset();
      return;
    }
    listing.push_back({start_, start_ + word.size(), true});
    const ThreadBuilder::Label defined = labelNamed(word, start_);
    if (code.isPlaced(defined)) fail(fmt::format("this thread already has a label '{}'", word));
    code.place(defined);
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
                   mnemonic_, draft_.dialect->name, suggest(mnemonic_, conditionKeywords())));
}

// Compilers write Power's registers as bare numbers. After a named one, a number is more likely a mistake.
std::optional<Operand> Assembler::acceptNumberedRegister() {
  if (draft_.dialect != &kPower || namedRegister_ || !isDigit(in.peek())) return std::nullopt;
  const std::size_t start = in.mark();
  const std::string name = fmt::format("r{}", in.integer());
  if (!kPower.findRegister(name)) in.fail(start, "a register's number must be from 0 to 31");
  return fixedRegister(name);
}

std::optional<Operand> Assembler::acceptRegister() {
  if (const std::optional<Operand> numbered = acceptNumberedRegister()) return numbered;
  const std::optional<RegisterName> name = draft_.acceptRegisterName();
  if (!name) return std::nullopt;
  namedRegister_ = true;
  return Operand{draft_.registerOf(code, *name), name->bits};
}

Operand Assembler::readRegister() {
  if (const std::optional<Operand> numbered = acceptNumberedRegister()) return *numbered;
  namedRegister_ = true;
  const RegisterName name = draft_.registerName();
  return {draft_.registerOf(code, name), name.bits};
}

Operand Assembler::firstRegister() {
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
  const RegisterName found = draft_.dialect->findRegister(name).value();
  return {draft_.registerOf(code, found), found.bits};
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
  if (draft_.test.architecture == Architecture::X86)
    in.fail(offset, "x86's instructions differ in length, so txcat cannot count bytes; jump to a label");
  constexpr program::Word kInstructionBytes = 4;
  in.accept("+");
  const program::Word distance = in.integer();
  const program::Word index =
      static_cast<program::Word>(instructionCount_) - 1 + distance / kInstructionBytes;
  if (distance % kInstructionBytes != 0 || index < 0 ||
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

} // namespace txcat::litmus

// A thread of an assembly test runs as it is written, in one asm statement. Its registers are renamed to free
// ones, loaded from a context before it, and stored there after it.
#include "arch/common/definition.hpp"
#include "arch/list/list.hpp"
#include "hardware/source.hpp"
#include "support/text.hpp"

#include <fmt/core.h>
#include <span>
#include <utility>

namespace txcat::hardware {
namespace {

using arch::Role;

class AssemblyWriter {
public:
  AssemblyWriter(const litmus::Test& test, std::size_t thread)
      : test_(test), thread_(thread), dialect_(*test.dialect), native_(dialect_.native),
        table_(arch::definitionOf(test.architecture).instructions()),
        free_(arch::registerList(native_.registers)) {
    for (const program::CodeSpan& span : test.listing[thread])
      if (span.isLabel) labels_.push_back(tokensOf(test, span).at(0));
    if (native_.pinned == nullptr) return;
    for (const program::RegisterInfo& info : registers())
      if (const std::optional<std::string> physical = native_.pinned(info.name))
        claim(info.name, info.initial, *physical);
  }

  std::string write() {
    body_.emplace_back(native_.enterSyntax);
    for (const program::CodeSpan& span : test_.listing[thread_]) {
      const std::vector<std::string> tokens = tokensOf(test_, span);
      if (span.isLabel)
        body_.push_back(labelOf(tokens[0]) + ":");
      else
        instruction(tokens);
    }
    body_.emplace_back(".Lend%=:");
    body_.emplace_back(native_.leaveSyntax);

    std::string results;
    const std::vector<program::Observable>& observables = test_.query.observables;
    for (std::size_t i = 0; i < observables.size(); ++i) {
      const std::string& name = observables[i].thread == static_cast<int>(thread_)
                                    ? registers()[static_cast<std::size_t>(observables[i].index)].name
                                    : "";
      if (!name.empty()) results += fmt::format("  out[{}] = (uintptr_t)context[{}];\n", i, slotOf(name));
    }
    if (begins_ > 0)
      for (const std::size_t i : {0U, 1U})
        results += fmt::format("  out[{}] = context[{}];\n", observables.size() + i,
                               slotOf(i == 0 ? " begun" : " committed"));

    std::vector<std::string> lines{std::string(native_.before)};
    std::string initial;
    std::string clobbers;
    for (std::size_t i = 0; i < slots_.size(); ++i) {
      lines.push_back(fill(native_.load, i));
      body_.push_back(fill(native_.store, i));
      initial += valueText(test_.program, slots_[i].initial) + ", ";
      clobbers += fmt::format(", \"{}\"", slots_[i].physical);
    }
    lines.insert(lines.end(), body_.begin(), body_.end());
    lines.emplace_back(native_.after);
    std::erase(lines, "");
    return fmt::format(
        "  intptr_t context[] = {{{}0}};\n  register intptr_t* base __asm__(\"{}\") = context;\n"
        "  __asm__ volatile(\n    \"{}\\n\"\n    : : \"r\"(base) : \"cc\", \"memory\"{}{});\n{}",
        initial, native_.context, join(lines, "\\n\"\n    \""), clobbers, native_.otherClobbers, results);
  }

private:
  struct Slot {
    std::string name, physical;
    program::Word initial;
  };

  [[nodiscard]] const std::vector<program::RegisterInfo>& registers() const {
    return test_.program.threads[thread_].registers;
  }

  [[noreturn]] void skipForLackOfRegisters() const {
    throw Skipped(fmt::format("thread {} needs more registers than are free", thread_));
  }

  std::size_t claim(const std::string& name, program::Word initial, const std::string& physical) {
    if (std::erase(free_, physical) == 0 && physical != native_.specialRegister) skipForLackOfRegisters();
    slots_.push_back({name, physical, initial});
    return slots_.size() - 1;
  }

  std::size_t slotOf(const std::string& name, program::Word initial = 0) {
    for (std::size_t i = 0; i < slots_.size(); ++i)
      if (slots_[i].name == name) return i;
    for (const program::RegisterInfo& info : registers())
      if (info.name == name) initial = info.initial;
    if (name == native_.specialRegister) return claim(name, initial, name);
    if (free_.empty()) skipForLackOfRegisters();
    return claim(name, initial, std::string(free_.back()));
  }

  [[nodiscard]] std::string spell(const std::string& physical, int bits) const {
    return native_.spell != nullptr ? native_.spell(physical, bits) : physical;
  }

  [[nodiscard]] std::string fill(std::string_view pattern, std::size_t slot) const {
    return fmt::format(fmt::runtime(pattern), fmt::arg("r", spell(slots_[slot].physical, 64)),
                       fmt::arg("c", spell(std::string(native_.context), 64)),
                       fmt::arg("n", static_cast<int>(slot) * native_.wordBytes));
  }

  std::string registerText(const std::string& name, int bits, program::Word initial = 0) {
    const std::size_t slot = slotOf(name, initial);
    return std::string(native_.registerPrefix) + spell(slots_[slot].physical, bits);
  }

  [[nodiscard]] std::string labelOf(const std::string& name) const {
    return fmt::format(".L{}_%=", std::find(labels_.begin(), labels_.end(), name) - labels_.begin());
  }

  /// Takes a register, a location, a number or a keyword off the front of `rest`.
  std::string operand(std::span<const std::string>& rest) {
    const auto take = [&](std::size_t count) {
      return rest.size() >= count ? std::exchange(rest, rest.subspan(count))[count - 1]
                                  : throw Skipped("an operand is cut short");
    };
    const bool sized = dialect_.hasSizedSymbols && rest.size() > 1 && rest[1] == "%" && isLetter(rest[0][0]);
    const int bits = sized && rest[0] == "W" ? 32 : dialect_.symbolBits;
    const bool marked = sized || rest[0] == "%";
    const std::string word = take(sized ? 3 : marked ? 2 : 1);
    const std::optional<arch::RegisterName> name = dialect_.findRegister(word);
    if (marked && (!dialect_.marksRealRegisters || !name)) return registerText("%" + word, bits);
    if (name && !name->canonical.empty()) return registerText(name->canonical, name->bits);
    if (name) return native_.zeroRegister.empty() ? word : std::string(native_.zeroRegister);
    if (word == native_.ignoredToken) return "";
    for (const program::Location& location : test_.program.locations)
      if (location.name == word || location.name == word + "[0]")
        return registerText("&" + word, 64, location.address);
    if (word.size() == 1 && !isLetter(word[0]) && !isDigit(word[0]) &&
        !contains(std::string_view(",#$()[]+-*!."), word[0]))
      throw Skipped(fmt::format("'{}' cannot be assembled", word));
    return word + (isLetter(word[0]) ? " " : "");
  }

  void count(const char* counter) {
    body_.emplace_back(native_.leaveSyntax);
    body_.push_back(fill(native_.count, slotOf(counter)));
    body_.emplace_back(native_.enterSyntax);
  }

  std::string operandsOf(const arch::Instruction& row, std::span<const std::string> rest) {
    std::string operands;
    // A fence's operands are keywords, whatever locations the test has.
    if (contains(wordsOf(row.labels), "F")) {
      for (const std::string& token : rest) operands += lowerCase(token);
      return operands;
    }
    const bool takesLabel = row.role == Role::Branch || row.role == Role::BeginsTransaction;
    while (!rest.empty()) {
      if (takesLabel && rest.size() == 1 && contains(labels_, rest[0])) return operands + labelOf(rest[0]);
      operands += operand(rest);
    }
    return operands;
  }

  [[nodiscard]] const arch::Instruction& rowOf(const std::string& mnemonic) const {
    const arch::Instruction* row = table_.decode(lowerCase(mnemonic)).row;
    if (row == nullptr) throw Skipped(fmt::format("'{}' cannot be assembled", mnemonic));
    return *row;
  }

  void instruction(std::span<const std::string> tokens) {
    std::string prefix;
    if (rowOf(tokens[0]).role == Role::Prefix) {
      prefix = lowerCase(tokens[0]) + " ";
      tokens = tokens.subspan(tokens[1] == ";" ? 2 : 1);
    }
    std::string mnemonic = lowerCase(tokens[0]);
    const arch::Instruction& row = rowOf(mnemonic);
    if (row.role == Role::Padding) return;
    if (row.role == Role::Return) {
      body_.push_back(std::string(native_.jump) + " .Lend%=");
      return;
    }

    std::string operands = operandsOf(row, tokens.subspan(1));
    if (native_.respell != nullptr) native_.respell(mnemonic, operands);
    if (row.role == Role::BeginsTransaction) {
      ++begins_;
      count(" begun");
    }
    body_.push_back(prefix + mnemonic + " " + operands);
    if (row.role == Role::CommitsTransaction) count(" committed");
  }

  const litmus::Test& test_;
  std::size_t thread_;
  const arch::Dialect& dialect_;
  const arch::Native& native_;
  const arch::InstructionTable& table_;
  std::vector<std::string> free_, labels_, body_;
  std::vector<Slot> slots_;
  int begins_ = 0;
};

} // namespace

std::string assemblyThread(const litmus::Test& test, std::size_t thread) {
  return AssemblyWriter(test, thread).write();
}

} // namespace txcat::hardware

// A thread of an assembly test runs as it is written, in one asm statement. Its registers are renamed to free
// ones, loaded from a context before it, and stored there after it.
#include "hardware/source.hpp"
#include "hardware/targets.hpp"
#include "support/text.hpp"

#include <fmt/core.h>
#include <span>
#include <utility>

namespace txcat::hardware {
namespace {

class AssemblyWriter {
public:
  AssemblyWriter(const litmus::Test& test, std::size_t thread)
      : test_(test), thread_(thread), architecture_(test.architecture), target_(targetOf(architecture_)),
        isX86_(architecture_ == Architecture::X86), isIntel_(test.dialect == &litmus::kX86),
        free_(target_.registers) {
    for (const litmus::CodeSpan& span : test.listing[thread])
      if (span.isLabel) labels_.push_back(tokensOf(test, span).at(0));
    // Some of x86's instructions use particular registers, so those keep their names.
    for (const program::RegisterInfo& info : registers())
      if (const auto name = isX86_ ? litmus::kX86Wide.findRegister(info.name) : std::nullopt)
        claim(info.name, info.initial, name->canonical);
  }

  std::string write() {
    if (isIntel_) body_.emplace_back(".intel_syntax noprefix");
    for (const litmus::CodeSpan& span : test_.listing[thread_])
      span.isLabel ? body_.push_back(labelOf(tokensOf(test_, span)[0]) + ":")
                   : instruction(tokensOf(test_, span));
    body_.emplace_back(".Lend%=:");
    if (isIntel_) body_.emplace_back(".att_syntax");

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

    std::vector<std::string> lines{std::string(target_.before)};
    std::string initial;
    std::string clobbers;
    for (std::size_t i = 0; i < slots_.size(); ++i) {
      lines.push_back(fill(target_.load, i));
      body_.push_back(fill(target_.store, i));
      initial += valueText(test_.program, slots_[i].initial) + ", ";
      clobbers += fmt::format(", \"{}\"", slots_[i].physical);
    }
    lines.insert(lines.end(), body_.begin(), body_.end());
    lines.emplace_back(target_.after);
    std::erase(lines, "");
    return fmt::format(
        "  intptr_t context[] = {{{}0}};\n  register intptr_t* base __asm__(\"{}\") = context;\n"
        "  __asm__ volatile(\n    \"{}\\n\"\n    : : \"r\"(base) : \"cc\", \"memory\"{}{});\n{}",
        initial, target_.context, join(lines, "\\n\"\n    \""), clobbers, target_.otherClobbers, results);
  }

private:
  struct Slot {
    std::string name, physical;
    program::Word initial;
  };

  [[nodiscard]] const std::vector<program::RegisterInfo>& registers() const {
    return test_.program.threads[thread_].registers;
  }

  std::size_t claim(const std::string& name, program::Word initial, const std::string& physical) {
    if (std::erase(free_, physical) == 0 && physical != "r0")
      throw Skipped(fmt::format("thread {} needs more registers than are free", thread_));
    slots_.push_back({name, physical, initial});
    return slots_.size() - 1;
  }

  std::size_t slotOf(const std::string& name, program::Word initial = 0) {
    for (std::size_t i = 0; i < slots_.size(); ++i)
      if (slots_[i].name == name) return i;
    for (const program::RegisterInfo& info : registers())
      if (info.name == name) initial = info.initial;
    return claim(name, initial,
                 architecture_ == Architecture::Power && name == "r0" ? name
                 : free_.empty()                                      ? ""
                                                                      : free_.back());
  }

  [[nodiscard]] std::string fill(std::string_view pattern, std::size_t slot) const {
    const int wordBytes = architecture_ == Architecture::ArmV7 ? 4 : 8;
    return fmt::format(fmt::runtime(pattern), fmt::arg("r", spell(architecture_, slots_[slot].physical, 64)),
                       fmt::arg("c", spell(architecture_, std::string(target_.context), 64)),
                       fmt::arg("n", static_cast<int>(slot) * wordBytes));
  }

  std::string registerText(const std::string& name, int bits, program::Word initial = 0) {
    return (isX86_ && !isIntel_ ? "%%" : "") +
           spell(architecture_, slots_[slotOf(name, initial)].physical, bits);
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
    const bool sized =
        architecture_ == Architecture::ArmV8 && rest.size() > 1 && rest[1] == "%" && rest[0] != ",";
    const int bits = (sized && rest[0] == "W") || isIntel_ || architecture_ == Architecture::ArmV7 ? 32 : 64;
    const bool marked = sized || rest[0] == "%";
    const std::string word = take(sized ? 3 : marked ? 2 : 1);
    const std::optional<litmus::RegisterName> name = test_.dialect->findRegister(word);
    if (marked && (!isX86_ || !name)) return registerText("%" + word, bits);
    if (name)
      return name->canonical.empty() ? (architecture_ == Architecture::RiscV ? "x0" : word)
                                     : registerText(name->canonical, name->bits);
    if (word == "$" && isIntel_) return "";
    for (const program::Location& location : test_.program.locations)
      if (location.name == word || location.name == word + "[0]")
        return registerText("&" + word, 64, location.address);
    if (word.size() == 1 && !isLetter(word[0]) && !isDigit(word[0]) &&
        !contains(std::string_view(",#$()[]+-*!."), word[0]))
      throw Skipped(fmt::format("'{}' cannot be assembled", word));
    return word + (isLetter(word[0]) ? " " : "");
  }

  void count(const char* counter) {
    if (isIntel_) body_.emplace_back(".att_syntax");
    body_.push_back(fill(target_.count, slotOf(counter)));
    if (isIntel_) body_.emplace_back(".intel_syntax noprefix");
  }

  void beginTransaction(const std::string& mnemonic, const std::string& operand) {
    ++begins_;
    count(" begun");
    if (mnemonic == "tbegin.")
      body_.emplace_back("tbegin. 0");
    else if (mnemonic == "tstart")
      body_.push_back("tstart x" + operand.substr(1));
    else
      body_.push_back("xbegin " + operand);
  }

  /// herd7 accepts spellings that assemblers do not.
  void respell(std::string& mnemonic, std::string& operands) const {
    if (mnemonic.ends_with(".aq.rl")) mnemonic.erase(mnemonic.size() - 3, 1);
    if (mnemonic == "tabort") mnemonic = "tcancel";
    if (mnemonic == "tend." && operands != "1") operands = "0";
    if (mnemonic == "la" || (mnemonic == "li" && operands.find(",x") != std::string::npos)) mnemonic = "mv";
    if (isIntel_ && operands.find('[') != std::string::npos && mnemonic != "lea")
      operands.insert(operands.find('['), "DWORD PTR ");
    if (architecture_ == Architecture::ArmV7 && (mnemonic == "dmb" || mnemonic == "dsb") && operands.empty())
      operands = "sy";
    const bool displaces =
        architecture_ == Architecture::Power &&
        (mnemonic.starts_with("st") || (mnemonic.starts_with('l') && !mnemonic.starts_with("li"))) &&
        mnemonic.find('x') == std::string::npos;
    if (displaces && std::count(operands.begin(), operands.end(), ',') == 2)
      operands.replace(operands.rfind(','), 1, "(") += ")";
  }

  void instruction(const std::vector<std::string>& tokens) {
    std::span rest(tokens);
    std::string prefix;
    for (; lowerCase(rest[0]) == "lock" || rest[0] == ";"; rest = rest.subspan(1)) prefix = "lock ";
    std::string mnemonic = lowerCase(rest[0]);
    rest = rest.subspan(1);
    if (mnemonic.starts_with("nop") || mnemonic == "pause" || mnemonic.starts_with("endbr")) return;
    if (mnemonic == "ret" || mnemonic == "retq" || mnemonic == "blr")
      return body_.push_back((isX86_                                 ? "jmp"
                              : architecture_ == Architecture::RiscV ? "j"
                                                                     : "b") +
                             std::string(" .Lend%="));

    const bool branches = contains(std::string_view("bj"), mnemonic[0]) || mnemonic.starts_with("cb") ||
                          mnemonic.starts_with("tb") || mnemonic == "xbegin";
    const bool isFence = mnemonic == "fence" || mnemonic == "dmb" || mnemonic == "dsb";
    std::string operands;
    while (!rest.empty()) {
      if (branches && rest.size() == 1 && contains(labels_, rest[0]))
        return emit(prefix, mnemonic, operands + labelOf(rest[0]));
      operands += isFence ? lowerCase(std::exchange(rest, rest.subspan(1))[0]) : operand(rest);
    }
    emit(prefix, mnemonic, operands);
  }

  void emit(const std::string& prefix, std::string mnemonic, std::string operands) {
    if (mnemonic == "xbegin" || mnemonic == "tstart" || mnemonic == "tbegin.")
      return beginTransaction(mnemonic, operands);
    respell(mnemonic, operands);
    body_.push_back(prefix + mnemonic + " " + operands);
    if (mnemonic == "xend" || mnemonic == "tcommit" || mnemonic == "tend.") count(" committed");
  }

  const litmus::Test& test_;
  std::size_t thread_;
  Architecture architecture_;
  const Target& target_;
  bool isX86_, isIntel_;
  std::vector<std::string> free_, labels_, body_;
  std::vector<Slot> slots_;
  int begins_ = 0;
};

} // namespace

std::string assemblyThread(const litmus::Test& test, std::size_t thread) {
  return AssemblyWriter(test, thread).write();
}

} // namespace txcat::hardware

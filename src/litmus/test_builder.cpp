#include "litmus/test_builder.hpp"

#include "c/arithmetic.hpp"
#include "c/standard_names.hpp"
#include "litmus/frame.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::litmus {
namespace {

/// Such as `-1L` or `0xffu`.
std::optional<program::Word> acceptSuffixedInteger(Scanner& in) {
  const std::size_t start = in.mark();
  const bool isNegative = in.accept("-");
  const std::string_view text = in.until(" \t\n;,)}]/\\");
  const bool hasSuffix = !text.empty() && isDigit(text[0]) && contains(std::string_view("uUlL"), text.back());
  if (const std::optional<c::Value> value = hasSuffix ? c::literalValue(text) : std::nullopt)
    return (isNegative ? c::applyUnary("-", *value) : *value).expr.number();
  in.moveTo(start);
  return std::nullopt;
}

} // namespace

std::optional<program::IntegerType> integerType(const std::vector<std::string>& words) {
  static const std::vector<std::string> kSilent =
      split("const volatile _Atomic atomic struct srcu_struct void", ' ');
  std::vector<std::string> meant;
  for (const std::string& word : words)
    if (!contains(kSilent, word)) meant.push_back(c::isTypeWord(word) ? word : word + "_t");
  const std::optional<c::Type> type = meant.empty() ? c::intType() : c::typeOfWords(meant);
  return type ? std::optional(type->integer) : std::nullopt;
}

void TestBuilder::warnOnce(std::size_t offset, const std::string& cause) {
  if (causesWarnedOf.insert(cause).second) test.warnings.push_back(warningAt(in.at(offset), cause));
}

int TestBuilder::location(std::string_view name) {
  if (const auto known = locationIndex.find(name); known != locationIndex.end()) return known->second;
  auto& locations = test.program.locations;
  if (locations.size() >= kMaxEvents)
    in.fail(in.mark(), fmt::format("a test may have at most {} locations", kMaxEvents));
  locations.push_back({std::string(name), nextAddress, 0, {}, false});
  nextAddress += program::kPageBytes;
  return locationIndex[std::string(name)] = static_cast<int>(locations.size() - 1);
}

program::ThreadBuilder& TestBuilder::thread(std::size_t index) {
  if (threads.size() <= index) threads.resize(index + 1);
  return threads[index];
}

const std::vector<std::string>& TestBuilder::keywordsAfterCode() const { return conditionKeywords(); }

std::optional<Labels> TestBuilder::findCall(std::string_view name) const {
  for (std::size_t tag = 0; tag < test.program.tags.size(); ++tag)
    if (test.program.tags[tag] == name) return txcat::tagLabel(test.architecture, tag);
  return std::nullopt;
}

Labels TestBuilder::tagLabel(const std::string& tag, std::size_t offset) {
  if (const std::optional<Labels> known = findCall(tag)) return *known;
  std::vector<std::string>& tags = test.program.tags;
  if (tags.size() == maxTags(test.architecture))
    in.fail(offset, fmt::format("a test has at most {} tags", tags.size()));
  tags.push_back(tag);
  return txcat::tagLabel(test.architecture, tags.size() - 1);
}

void TestBuilder::checkThreadCount(std::size_t count) const {
  if (threads.size() > count)
    in.fail(threadMentions.rbegin()->second, fmt::format("the test has no thread {}", threads.size() - 1));
}

std::optional<std::size_t> TestBuilder::acceptThreadPrefix() {
  const std::size_t start = in.mark();
  std::optional<std::int64_t> number = numberAfter("p", in.peekWord(), kMaxEvents);
  if (number)
    in.word("");
  else if (isDigit(in.peek()) && (!test.architecture->isLanguage || !acceptSuffixedInteger(in)))
    number = in.integer();
  if (number && in.accept(":")) {
    if (static_cast<std::uint64_t>(*number) >= kMaxEvents) in.fail(start, "this thread number is too large");
    return static_cast<std::size_t>(*number);
  }
  in.moveTo(start);
  return std::nullopt;
}

std::optional<RegisterName> TestBuilder::acceptRegisterName() {
  constexpr int kAfterRealRegisters = 1000;
  const std::size_t start = in.mark();
  const bool narrow = test.dialect->hasSizedSymbols && in.accept("W%");
  const bool marked = narrow || in.accept("%") || (test.dialect->hasSizedSymbols && in.accept("X%"));
  if (const std::string_view word = in.peekWord(); !word.empty()) {
    std::optional<RegisterName> name = test.dialect->findRegister(word);
    // '%' marks a symbolic register, but in AT&T syntax a real one.
    if (marked && (!test.dialect->marksRealRegisters || !name))
      name =
          RegisterName{"%" + std::string(word), kAfterRealRegisters, narrow ? 32 : test.dialect->symbolBits};
    if (name) {
      in.word("");
      if (test.architecture->isLanguage && in.source()->text[in.offset()] == '[')
        name->canonical += cellPath();
      return name;
    }
  }
  in.moveTo(start);
  return std::nullopt;
}

RegisterName TestBuilder::registerName() {
  std::optional<RegisterName> name = acceptRegisterName();
  if (name) return *name;
  const std::size_t start = in.mark();
  in.accept("%");
  const std::string word(in.peekWord());
  in.moveTo(start);
  // The registers that differ from the word in one character, its case aside.
  std::vector<std::string> near;
  for (std::size_t i = 0; i < word.size() && word.size() < 8; ++i)
    for (const char c : std::string_view("XWRAE0"))
      for (const std::string& other :
           {word.substr(0, i) + c + word.substr(i + 1), word.substr(0, i) + word.substr(i + 1)})
        if (test.dialect->findRegister(other)) near.push_back(other);
  in.failExpecting(fmt::format("a register of {}", test.dialect->name),
                   near.empty() ? "" : fmt::format("; did you mean '{}'?", near[0]));
}

program::Register TestBuilder::registerOf(program::ThreadBuilder& thread, const RegisterName& name) {
  if (name.canonical.empty()) return program::kNoRegister;
  if (const auto known = thread.find(name.canonical)) return *known;
  const program::Register added = thread.named(name.canonical);
  if (const auto shared = symbolicRegisters.find(name.canonical); shared != symbolicRegisters.end())
    thread.info(added) = shared->second;
  return added;
}

std::string_view TestBuilder::locationName() {
  const std::size_t start = in.mark();
  if (in.peek() == '(') in.unsupported(start, "virtual memory (page-table entries)");
  const std::string_view name = in.word("a location");
  const std::string lower = lowerCase(name);
  const std::size_t end = start + name.size();
  const char next = in.source()->text[end];
  if (next == '(') {
    in.unsupported(start, lower == "tag"     ? "memory tagging (MTE)"
                          : lower == "fault" ? "faults (virtual memory and MTE)"
                                             : fmt::format("'{}(…)' (virtual memory)", name));
  }
  if (next == ':')
    in.unsupported(start, lower == "instr" ? "instructions as values" : "memory tagging (MTE)");
  return name;
}

std::string TestBuilder::cellPath() {
  std::string path;
  while (in.accept("[")) {
    path += fmt::format("[{}]", in.integer());
    in.expect("]");
    if (in.peek() == '.') path += in.word("");
  }
  return path;
}

program::Word TestBuilder::value() {
  const std::size_t start = in.mark();
  if (test.architecture->isLanguage)
    if (const std::optional<program::Word> number = acceptSuffixedInteger(in)) return *number;
  if (acceptThreadPrefix()) in.unsupported(start, "code addresses as values");
  if (const auto number = in.acceptInteger()) return *number;
  if (in.acceptWord("undefined")) return program::kUndefined;
  if (in.acceptWord("true")) return 1;
  if (in.acceptWord("false") || in.acceptWord("null")) return 0;
  if (const auto constant = constants.find(in.peekWord()); constant != constants.end()) {
    in.word("");
    return constant->second;
  }
  if (test.architecture->isLanguage)
    if (const std::optional<c::Value> standard = c::standardConstant(in.peekWord())) {
      in.word("");
      return standard->expr.number();
    }
  in.accept("&");
  if (in.peekWord().empty() && in.peek() != '(') in.failExpecting("a number or a location");
  const program::Location named = locationAt(location(locationName()));
  if (in.accept("+")) return program::compute(program::Operator::Add, named.address, in.integer());
  if (!in.accept("[")) return named.address;
  const program::Word offset =
      program::compute(program::Operator::Multiply, in.integer(), named.type.bits / 8);
  in.expect("]");
  return program::compute(program::Operator::Add, named.address, offset);
}

} // namespace txcat::litmus

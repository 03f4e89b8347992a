// Reads a test in one pass: the header, the initial state, the threads and the final condition. The format is
// that of herd7 (Alglave 2014).
#include "litmus/test_builder.hpp"

#include "arch/list/list.hpp"
#include "litmus/frame.hpp"
#include "litmus/own_macros.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace txcat::litmus {
namespace {

void readVariants(TestBuilder& builder, std::string_view value, std::size_t offset) {
  static const std::map<std::string, std::string_view> kUnsupported{
      {"vmsa", "virtual memory"},         {"kvm", "virtual memory"},
      {"memtag", "memory tagging (MTE)"}, {"mte", "memory tagging (MTE)"},
      {"neon", "vector instructions"},    {"sve", "vector instructions"},
      {"sme", "vector instructions"},     {"self", "self-modifying code"},
      {"ifetch", "self-modifying code"},  {"morello", "Morello capabilities"},
      {"pac", "pointer authentication"}};
  for (const std::string& name : split(value, ',')) {
    if (const auto feature = kUnsupported.find(lowerCase(name)); feature != kUnsupported.end())
      builder.in.unsupported(offset, feature->second);
    builder.test.variants.push_back(name);
  }
}

void readExpectations(TestBuilder& builder, std::string_view value, std::size_t offset) {
  const std::vector<std::string> verdicts{"Never", "Sometimes", "Always", "Allowed", "Undefined"};
  for (const std::string& item : split(value, ',')) {
    const std::size_t colon = item.rfind(':');
    std::string verdict = lowerCase(trim(item.substr(colon + 1)));
    if (verdict == "forbidden") verdict = "never";
    const auto known = std::find_if(verdicts.begin(), verdicts.end(),
                                    [&](const std::string& each) { return lowerCase(each) == verdict; });
    if (colon == std::string::npos || known == verdicts.end())
      builder.in.fail(offset,
                      fmt::format("'{}' is not MODEL:VERDICT, with one of {}", item, join(verdicts, ", ")));
    builder.test.expectations.push_back(
        {std::string(trim(item.substr(0, colon))), *known, builder.in.at(offset)});
  }
}

/// A test that a search printed names the library that it uses. A file of macros takes the place of ours.
void useOwnMacros(TestBuilder& builder, std::string_view library) {
  const std::optional<Architecture> architecture = findArchitecture(library);
  if (architecture && builder.macros == nullptr) builder.macros = ownMacrosOf(*architecture);
}

/// Other tools write keys of their own, so only one that resembles ours, from its first letter on, is
/// suspect.
void warnOfIgnoredKey(TestBuilder& builder, const std::string& key, std::size_t offset, bool hasEquals) {
  static const std::vector<std::string> kKeys{"Variant", "Expect", "Unroll", "Calls"};
  const auto similar = std::find_if(kKeys.begin(), kKeys.end(), [&](const std::string& each) {
    return key.starts_with(static_cast<char>(each[0] - 'A' + 'a'));
  });
  if (similar == kKeys.end()) return;
  const bool isOurs = lowerCase(*similar) == key;
  if (isOurs == hasEquals) return;
  const std::string advice = isOurs ? "; write '=' in place of ':'" : suggest(key, kKeys);
  if (!advice.empty())
    builder.test.warnings.push_back(warningAt(builder.in.at(offset), "this line is ignored" + advice));
}

void readSetting(TestBuilder& builder, const std::string& key, std::size_t offset) {
  warnOfIgnoredKey(builder, key, offset, true);
  const std::string_view value = trim(builder.in.until("\n"));
  if (key == "variant") readVariants(builder, value, offset);
  if (key == "hash") builder.test.written.hash = value;
  if (key == "macros") useOwnMacros(builder, value);
  if (key == "calls") builder.test.program.tags = split(value, ',');
  if (builder.test.program.tags.size() > maxTags(builder.test.architecture))
    builder.in.fail(offset, fmt::format("a test has at most {} calls", maxTags(builder.test.architecture)));
  if (key == "expect") readExpectations(builder, value, offset);
  if (key != "unroll") return;
  const std::int64_t bound = parseInteger(value).value_or(-1);
  if (bound < 0 || bound > kMaxUnroll)
    builder.in.fail(offset, fmt::format("Unroll is a number from 0 to {}", kMaxUnroll));
  builder.test.unroll = static_cast<int>(bound);
}

/// In format 1, txcat printed a non-atomic access to an atomic as `*x`, and described it as "Wx.na" or
/// "Rx.na".
void noteNonAtomicLocations(TestBuilder& builder, std::string_view description) {
  for (const std::string& word : wordsOf(description)) {
    const std::size_t kind = word.find_first_of("RW");
    const std::size_t suffix = word.find(".na");
    if (suffix != std::string::npos && kind < suffix && kind == word.find(':') + 1)
      builder.nonAtomicByDefault.insert(word.substr(kind + 1, suffix - kind - 1));
  }
}

/// The name, then any descriptions and Key=value lines.
void readHeader(TestBuilder& builder) {
  Scanner& in = builder.in;
  const Header header = readDialect(in);
  builder.test.architecture = header.architecture;
  if (in.peek() == '{' || in.peek() == '\0') in.failExpecting("the test's name");
  builder.test.name = in.until(" \t\n");
  if (builder.test.name.ends_with(".litmus")) builder.test.name.resize(builder.test.name.rfind('.'));
  while (in.peek() != '{') {
    const std::size_t start = in.mark();
    if (in.peek() == '\0') in.failExpecting("'{' and the initial state");
    if (in.accept("\"")) {
      noteNonAtomicLocations(builder, in.until("\"\n"));
      in.accept("\"");
      continue;
    }
    const std::string key = lowerCase(in.peekWord());
    in.moveTo(start + key.size());
    if (!key.empty() && in.accept("=")) {
      readSetting(builder, key, start);
    } else {
      if (key.empty()) rejectEarlyDefinition(in);
      if (in.peek() == ':') warnOfIgnoredKey(builder, key, start, false);
      in.moveTo(start + std::max<std::size_t>(key.size(), 1));
    }
  }
  builder.test.dialect = &dialectOfCode(header, in);
}

} // namespace

Test readTest(const SourcePtr& source, const Macros* macros) {
  requireProgramSize(source);
  TestBuilder builder(withoutFrame(source), macros);
  builder.test.program.source = builder.in.source();
  readHeader(builder);
  readInitialState(builder);
  builder.test.written.code.begin = builder.in.offset();
  if (builder.test.architecture->isLanguage)
    readCThreads(builder);
  else
    readAssemblyThreads(builder);
  builder.test.written.code.end = builder.in.offset();
  readConditions(builder);
  for (program::ThreadBuilder& thread : builder.threads)
    builder.test.program.threads.push_back(thread.finish());
  return std::move(builder.test);
}

} // namespace txcat::litmus

#include "litmus/draft.hpp"

#include "litmus/frame.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace txcat::litmus {
namespace {

void readVariants(Draft& draft, std::string_view value, std::size_t offset) {
  static const std::map<std::string, std::string_view> kUnsupported{
      {"vmsa", "virtual memory"},         {"kvm", "virtual memory"},
      {"memtag", "memory tagging (MTE)"}, {"mte", "memory tagging (MTE)"},
      {"neon", "vector instructions"},    {"sve", "vector instructions"},
      {"sme", "vector instructions"},     {"self", "self-modifying code"},
      {"ifetch", "self-modifying code"},  {"morello", "Morello capabilities"},
      {"pac", "pointer authentication"}};
  for (const std::string& name : split(value, ',')) {
    if (const auto feature = kUnsupported.find(lowerCase(name)); feature != kUnsupported.end())
      draft.in.unsupported(offset, feature->second);
    draft.test.variants.push_back(name);
  }
}

void readExpectations(Draft& draft, std::string_view value, std::size_t offset) {
  const std::vector<std::string> verdicts{"Never", "Sometimes", "Always", "Allowed", "Undefined"};
  for (const std::string& item : split(value, ',')) {
    const std::size_t colon = item.rfind(':');
    std::string verdict = lowerCase(trim(item.substr(colon + 1)));
    if (verdict == "forbidden") verdict = "never";
    const auto known = std::find_if(verdicts.begin(), verdicts.end(),
                                    [&](const std::string& each) { return lowerCase(each) == verdict; });
    if (colon == std::string::npos || known == verdicts.end())
      draft.in.fail(offset,
                    fmt::format("'{}' is not MODEL:VERDICT, with one of {}", item, join(verdicts, ", ")));
    draft.test.expectations.push_back(
        {std::string(trim(item.substr(0, colon))), *known, draft.in.at(offset)});
  }
}

/// Other tools write keys of their own, so only one that resembles ours, from its first letter on, is
/// suspect.
void warnOfIgnoredKey(Draft& draft, const std::string& key, std::size_t offset, bool hasEquals) {
  static const std::vector<std::string> kKeys{"Variant", "Expect", "Unroll", "Calls"};
  const auto similar = std::find_if(kKeys.begin(), kKeys.end(), [&](const std::string& each) {
    return key.starts_with(static_cast<char>(each[0] - 'A' + 'a'));
  });
  if (similar == kKeys.end()) return;
  const bool isOurs = lowerCase(*similar) == key;
  if (isOurs == hasEquals) return;
  const std::string advice = isOurs ? "; write '=' in place of ':'" : suggest(key, kKeys);
  if (!advice.empty())
    draft.test.warnings.push_back(warningAt(draft.in.at(offset), "this line is ignored" + advice));
}

void readSetting(Draft& draft, const std::string& key, std::size_t offset) {
  warnOfIgnoredKey(draft, key, offset, true);
  const std::string_view value = trim(draft.in.until("\n"));
  if (key == "variant") readVariants(draft, value, offset);
  if (key == "calls") draft.test.program.tags = split(value, ',');
  if (draft.test.program.tags.size() > maxTags(draft.test.architecture))
    draft.in.fail(offset, fmt::format("a test has at most {} calls", maxTags(draft.test.architecture)));
  if (key == "expect") readExpectations(draft, value, offset);
  if (key != "unroll") return;
  const std::int64_t bound = parseInteger(value).value_or(-1);
  if (bound < 0 || bound > kMaxUnroll)
    draft.in.fail(offset, fmt::format("Unroll is a number from 0 to {}", kMaxUnroll));
  draft.test.unroll = static_cast<int>(bound);
}

/// In format 1, txcat printed a non-atomic access to an atomic as `*x`, and described it as "Wx.na" or
/// "Rx.na".
void noteNonAtomicLocations(Draft& draft, std::string_view description) {
  for (const std::string& word : wordsOf(description)) {
    const std::size_t kind = word.find_first_of("RW");
    const std::size_t suffix = word.find(".na");
    if (suffix != std::string::npos && kind < suffix && kind == word.find(':') + 1)
      draft.nonAtomicByDefault.insert(word.substr(kind + 1, suffix - kind - 1));
  }
}

/// The name, then any descriptions and Key=value lines.
void readHeader(Draft& draft) {
  Scanner& in = draft.in;
  const Header header = readDialect(in);
  draft.test.architecture = header.architecture;
  if (in.peek() == '{' || in.peek() == '\0') in.failExpecting("the test's name");
  draft.test.name = in.until(" \t\n");
  if (draft.test.name.ends_with(".litmus")) draft.test.name.resize(draft.test.name.rfind('.'));
  while (in.peek() != '{') {
    const std::size_t start = in.mark();
    if (in.peek() == '\0') in.failExpecting("'{' and the initial state");
    if (in.accept("\"")) {
      noteNonAtomicLocations(draft, in.until("\"\n"));
      in.accept("\"");
      continue;
    }
    const std::string key = lowerCase(in.peekWord());
    in.moveTo(start + key.size());
    if (!key.empty() && in.accept("=")) {
      readSetting(draft, key, start);
    } else {
      if (key.empty()) rejectEarlyDefinition(in);
      if (in.peek() == ':') warnOfIgnoredKey(draft, key, start, false);
      in.moveTo(start + std::max<std::size_t>(key.size(), 1));
    }
  }
  draft.test.dialect = &dialectOfCode(header, in);
}

} // namespace

Test readTest(const SourcePtr& source, const Macros* macros) {
  requireProgramSize(source);
  Draft draft(withoutFrame(source), macros);
  draft.test.program.source = draft.in.source();
  readHeader(draft);
  readInitialState(draft);
  if (draft.test.architecture->isLanguage)
    readCThreads(draft);
  else
    readAssemblyThreads(draft);
  readConditions(draft);
  for (program::ThreadBuilder& thread : draft.threads) draft.test.program.threads.push_back(thread.finish());
  return std::move(draft.test);
}

} // namespace txcat::litmus

#include "cli/test_selection.hpp"

#include "litmus/hash.hpp"
#include "support/files.hpp"

#include <fmt/core.h>

namespace txcat::cli {
namespace {

using Entry = std::function<void(const std::string& name, std::string_view value, const Position&)>;

/// A line has a test's name, and then perhaps a word or a quoted text. '#' and '%' start a comment.
void forEachEntry(const std::vector<std::string>& files, const Entry& visit) {
  for (const std::string& file : files)
    forEachLine(loadSource(file), [&](std::string_view line, const Position& position) {
      const std::string_view name = line.substr(0, line.find_first_of(" \t#%"));
      const std::string_view rest = trim(line.substr(name.size()));
      if (name.empty()) return;
      if (!rest.starts_with('"'))
        return visit(std::string(name), trim(rest.substr(0, rest.find_first_of("#%"))), position);
      const std::size_t close = rest.find('"', 1);
      if (close == std::string_view::npos) throw InputError(position, "this '\"' has no closing '\"'");
      visit(std::string(name), rest.substr(1, close - 1), position);
    });
}

std::set<std::string> namesIn(const std::vector<std::string>& files) {
  std::set<std::string> names;
  forEachEntry(files,
               [&](const std::string& name, std::string_view, const Position&) { names.insert(name); });
  return names;
}

program::Quantifier quantifierOfKind(std::string_view kind, const Position& position) {
  if (kind == "Allow" || kind == "Allowed") return program::Quantifier::Exists;
  if (kind == "Forbid" || kind == "Forbidden") return program::Quantifier::NotExists;
  if (kind == "Require" || kind == "Required") return program::Quantifier::Forall;
  throw InputError(position, fmt::format("a kind is Allow, Forbid or Require, not '{}'", kind));
}

} // namespace

void SelectionOptions::declare(Options& options) {
  options.repeated("--names FILE", names, "Run only the tests that this file names");
  options.repeated("--exclude FILE", excluded, "Leave out the tests that this file names");
  options.repeated("--kinds FILE", kinds, "Take quantifiers from lines such as: SB Forbid");
  options.repeated("--conditions FILE", conditions,
                   "Take conditions from lines such as: SB \"exists (x=1)\"");
}

TestSelection::TestSelection(const SelectionOptions& options) : excluded_(namesIn(options.excluded)) {
  if (!options.names.empty()) names_ = namesIn(options.names);
  forEachEntry(options.kinds, [&](const std::string& name, std::string_view kind, const Position& position) {
    quantifiers_[name] = quantifierOfKind(kind, position);
  });
  forEachEntry(options.conditions,
               [&](const std::string& name, std::string_view text, const Position& position) {
                 if (text.empty()) throw InputError(position, "expected a condition after the test's name");
                 conditions_[name] = text;
               });
}

std::optional<litmus::Test> TestSelection::read(const TestBench& bench, const std::string& path) const {
  litmus::Test test = bench.read(path);
  if ((names_ && !names_->contains(test.name)) || excluded_.contains(test.name)) return std::nullopt;
  if (const auto condition = conditions_.find(test.name); condition != conditions_.end()) {
    const std::string hash = litmus::hashOf(test);
    std::string text = test.program.source->text;
    const program::CodeSpan replaced = test.written.condition;
    text.replace(replaced.begin, replaced.end - replaced.begin, '\n' + condition->second + '\n');
    test = bench.read(makeSource(test.program.source->name, text));
    test.written.hash = hash;
  }
  if (const auto kind = quantifiers_.find(test.name); kind != quantifiers_.end())
    litmus::setQuantifier(test, kind->second);
  return test;
}

} // namespace txcat::cli

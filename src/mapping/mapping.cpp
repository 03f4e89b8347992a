#include "mapping/mapping.hpp"

#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::mapping {
namespace {

constexpr std::array<const char*, 3> kShippedFolders{"mappings/", "transformations/", "theorems/"};

std::string stepText(const Mapping& mapping, const Step& step) {
  for (const StepKeyword& keyword : kStepKeywords)
    if (keyword.kind == step.kind) return std::string(keyword.word);
  std::string text = mapping.targetTable()[step.event].name;
  if (step.privateName != kNone) text += " " + mapping.privateNames[step.privateName];
  if (step.value != kNone) text += fmt::format(" = {}", step.value);
  return (step.opensRmw ? "rmw(" : "") + text + (step.closesRmw ? ")" : "");
}

} // namespace

std::vector<std::string> shippedMappings() {
  std::vector<std::string> names;
  for (const char* folder : kShippedFolders)
    for (std::string& name : cat::shippedNames(folder, ".map")) names.push_back(std::move(name));
  return names;
}

Mapping loadMapping(const std::string& name, std::size_t revision) {
  for (const char* folder : kShippedFolders)
    if (const SourcePtr source = cat::shippedSource(folder + name + ".map", revision))
      return parseMapping(source);
  for (const std::string& path : {name, name + ".map"})
    if (isFile(path)) return parseMapping(loadSource(path));
  if (contains(shippedMappings(), lowerCase(name))) return loadMapping(lowerCase(name));
  const std::string advice = suggest(name, shippedMappings());
  throw InputError(fmt::format("'{}' is neither a file nor a shipped mapping{}", name,
                               advice.empty() ? "; `txcat list` shows those" : advice));
}

bool hasRuleFor(const Mapping& mapping, const std::vector<std::size_t>& source) {
  return std::ranges::any_of(mapping.rules, [&](const Rule& rule) { return rule.source == source; });
}

std::string patternText(const Mapping& mapping, const std::vector<std::size_t>& source) {
  const EventKinds& table = mapping.sourceTable();
  if (source.size() == 2) return fmt::format("rmw({}; {})", table[source[0]].name, table[source[1]].name);
  return table[source[0]].isCall() ? mapping.callNames[source[0] - table.firstCall()] : table[source[0]].name;
}

std::string ruleText(const Mapping& mapping, const Rule& rule) {
  std::vector<std::string> steps;
  steps.reserve(rule.steps.size());
  for (const Step& step : rule.steps) steps.push_back(stepText(mapping, step));
  return patternText(mapping, rule.source) + " -> " + (steps.empty() ? "nothing" : join(steps, "; "));
}

std::vector<Mutant> mutantsOf(const Mapping& mapping) {
  std::vector<Mutant> mutants;
  for (std::size_t rule = 0; rule < mapping.rules.size(); ++rule) {
    const std::vector<Step>& steps = mapping.rules[rule].steps;
    const auto freshSteps = [&]() -> std::vector<Step>& {
      return mutants.emplace_back(Mutant{mapping, rule}).mapping.rules[rule].steps;
    };
    for (std::size_t at = 0; at < steps.size() && !mapping.rules[rule].implicit; ++at) {
      const Step& step = steps[at];
      if (step.kind == Step::Kind::Begin || step.kind == Step::Kind::Commit) continue;
      const bool isEvent = step.kind == Step::Kind::Event;
      if (isEvent)
        for (const std::size_t weaker : mapping.targetTable()[step.event].downgrades)
          freshSteps()[at].event = weaker;
      if (isEvent && !mapping.targetTable()[step.event].isFence()) continue;
      std::vector<Step>& fewer = freshSteps();
      fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(at));
    }
  }
  // C has no update that is sequentially consistent in only one half.
  std::erase_if(mutants, [](const Mutant& mutant) {
    std::size_t read = 0;
    for (const Step& step : mutant.mapping.rules[mutant.rule].steps) {
      if (step.opensRmw) read = step.event;
      if (step.closesRmw && !mutant.mapping.targetTable().mayPair(read, step.event)) return true;
    }
    return false;
  });
  return mutants;
}

} // namespace txcat::mapping

#include "mutated_model.hpp"

#include "cat/analysis.hpp"
#include "support/comments.hpp"
#include "support/error.hpp"
#include "thread_writer.hpp"

namespace txcat::testing {
namespace {

/// A shipped file with no title or comment, and with its own includes in place.
std::string flattened(const std::string& name) {
  SourcePtr source = cat::shippedSource(name);
  if (!source) source = cat::shippedSource("lib/" + name);
  const std::string text = blankComments(source, {.nested = true});
  std::string flat;
  for (const std::string& line : split(text.substr(text.find('\n')), '\n'))
    flat +=
        (line.starts_with("include") && !line.starts_with("include \"cos") ? flattened(split(line, '"').at(1))
                                                                           : line) +
        "\n";
  return flat;
}

/// Replaces one word of the text. The result need not be a model.
Mutation mutated(const std::string& text, Architecture architecture, Random& random) {
  const auto isInWord = [](char c) { return isLetter(c) || isDigit(c) || c == '-' || c == '.' || c == '_'; };
  std::size_t begin = random.below(text.size());
  while (!isLetter(text[begin])) begin = random.below(text.size());
  std::size_t end = begin;
  while (begin > 0 && isInWord(text[begin - 1])) --begin;
  while (end < text.size() && isInWord(text[end])) ++end;
  const std::string word = text.substr(begin, end - begin);
  const std::string set =
      findLabel(architecture, word) && random.oneIn(2) ? word : random.pick(labelNames(architecture));
  const std::string relation =
      random.word({"addr", "data", "ctrl", "rmw", "amo", "pick-addr", "pick-data", "pick-ctrl", "int", "ext",
                   "loc", "stxn", "stxnat", "same-value", "(rf & int)", "(po & loc)", "[FW]; co^-1"});
  const std::string pattern = random.word(
      {"({0} \\ {0})", "({0} \\ {0})", "({0} \\ {0})", "{1}", "({0} \\ {1})", "({0} | {1})",
       "([_ \\ {1}]; {0})", "({0}; [_ \\ {1}])", "({0} | [{1}]; po)", "({0} | po; [{1}])",
       "({0} | po; [{1}]; po)", "({2})", "({0} \\ ({2}))", "({0} & ({2}))", "({0} | po & ({2}))"});
  const std::string replacement = fmt::format(fmt::runtime(pattern), word, set, relation);
  const std::size_t line = text.rfind('\n', begin) + 1;
  return {.text = text.substr(0, begin) + replacement + text.substr(end),
          .change = text.substr(line, begin - line) + "«" + word + " -> " + replacement + "»",
          .favoured = findLabel(architecture, set).value_or(0) | findLabel(architecture, word).value_or(0)};
}

} // namespace

Pair randomPair(Random& random) {
  static const std::vector<std::string> kNames = cat::shippedNames("", ".cat");
  // tests/oracles/linux does the same for the kernel's primitives.
  std::vector<Architecture> architectures = allArchitectures();
  std::erase_if(architectures, [](Architecture each) { return each->isMacroLibrary; });
  while (true) {
    const Architecture architecture = random.pick(architectures);
    if (!hasGlue(architecture) && nameOf(architecture) != "c") continue;
    // Half of the pairs start from the architecture's own model, which has the most to mutate.
    const std::string name = random.oneIn(2) ? std::string(architecture->defaultModel) : random.pick(kNames);
    try {
      cat::Model model = modelOf(name, architecture);
      const Mutation mutation = mutated("\"mutant\"\n" + flattened(name + ".cat"), architecture, random);
      cat::Model mutant = modelOf(mutation.text, architecture);
      if (cat::fingerprintOf(mutant) == cat::fingerprintOf(model)) continue;
      cat::requireSearchable(mutant);
      return {std::move(model), std::move(mutant), mutation,
              name + " on " + std::string(nameOf(architecture))};
    } catch (const InputError&) {
      continue;
    }
  }
}

} // namespace txcat::testing

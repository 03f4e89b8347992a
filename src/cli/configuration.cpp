#include "cli/configuration.hpp"

#include "cli/console.hpp"
#include "cli/herd_arguments.hpp"
#include "support/files.hpp"
#include "support/pasted.hpp"

#include <fmt/core.h>

namespace txcat::cli {
namespace {

void readConfiguration(const std::string& name, TestOptions& options, std::size_t depth) {
  const std::vector<std::string> known =
      wordsOf("model cat bell macros variant skipchecks include unroll timeout conf");
  const auto setsOption = [&](std::string_view line) { return contains(known, wordsOf(line).at(0)); };
  const SourcePtr source =
      withoutFence(loadSource(findFile(name, options.common.includeFolders)), setsOption);
  if (const std::size_t slash = source->name.rfind('/'); slash != std::string::npos)
    options.common.includeFolders.push_back(source->name.substr(0, slash));
  forEachLine(source, [&](std::string_view line, const Position& position) {
    if (line.empty() || line.starts_with('#')) return;
    const std::string key = lowerCase(line.substr(0, line.find_first_of(" \t")));
    const std::string value(trim(line.substr(key.size())));
    if (onlyPresents(key) || key.starts_with("show") || key == "restrict") return;

    if (!contains(known, key)) {
      printError(
          warningAt(position, fmt::format("txcat ignores the option '{}'{}", key, suggest(key, known))));
      return;
    }
    if (value.empty()) throw InputError(position, fmt::format("'{}' needs a value", key));
    if (key == "model" || key == "cat") options.model = value;
    if (key == "bell") options.bell = value;
    if (key == "macros") options.macros = value;
    if (key == "variant") options.common.variants.push_back(value);
    if (key == "skipchecks") options.common.skippedChecks.push_back(value);
    if (key == "include") options.common.includeFolders.push_back(value);
    if (key == "timeout" && !((options.common.timeout = std::strtod(value.c_str(), nullptr)) > 0))
      throw InputError(position, "timeout is a positive number of seconds");
    if (key == "unroll") {
      const std::int64_t bound = parseInteger(value).value_or(-1);
      if (bound < 0 || bound > kMaxUnroll)
        throw InputError(position, fmt::format("unroll is a number from 0 to {}", kMaxUnroll));
      options.unroll = static_cast<int>(bound);
    }
    if (key != "conf") return;
    if (depth >= kMaxNesting)
      throw InputError(position, "configuration files nest too deeply; does one name itself?");
    readConfiguration(value, options, depth + 1);
  });
}

} // namespace

TestOptions withConfiguration(TestOptions options) {
  if (options.configuration.empty()) return options;
  const TestOptions given = options;
  readConfiguration(given.configuration, options, 0);
  if (!given.model.empty()) options.model = given.model;
  if (!given.bell.empty()) options.bell = given.bell;
  if (!given.macros.empty()) options.macros = given.macros;
  if (given.unroll >= 0) options.unroll = given.unroll;
  if (given.common.timeout > 0) options.common.timeout = given.common.timeout;
  return options;
}

std::string findFile(const std::string& name, const std::vector<std::string>& folders) {
  for (const std::string& folder : folders)
    if (std::string path = besideFile(folder + "/", name); !isFile(name) && isFile(path)) return path;
  return name;
}

} // namespace txcat::cli

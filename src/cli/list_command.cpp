#include "cli/commands.hpp"

#include "arch/list/list.hpp"
#include "cli/console.hpp"
#include "mapping/mapping.hpp"
#include "report/json.hpp"
#include "stm/language/algorithm.hpp"
#include "store/test_files.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::cli {
namespace {

using report::Json;

void listModels(bool json) {
  cat::Library library;
  if (!json) printOutput("Models\n");
  for (const std::string& name : cat::shippedNames("", ".cat")) {
    const cat::FilePtr file = library.model(name);
    const std::optional<Architecture> titled = cat::titledArchitecture(*file);
    const std::string_view architecture = titled ? nameOf(*titled) : "any";
    printOutput(json ? Json::object({{"model", name}, {"arch", architecture}, {"title", file->title}}).line()
                     : fmt::format("  {:<21}{:<7}{}\n", name, architecture, file->title));
  }
}

void listMappings(bool json) {
  if (!json) printOutput("\nMappings and theorems\n");
  for (const std::string& name : mapping::shippedMappings()) {
    const std::string title = mapping::loadMapping(name).title;
    printOutput(json ? Json::object({{"mapping", name}, {"title", title}}).line()
                     : fmt::format("  {:<34}{}\n", name, title));
  }
}

void listAlgorithms(bool json) {
  if (!json) printOutput("\nSTM algorithms\n");
  for (const std::string& name : cat::shippedNames("stm/", ".stm")) {
    const std::string title = stm::loadAlgorithm(name).title;
    printOutput(json ? Json::object({{"algorithm", name}, {"title", title}}).line()
                     : fmt::format("  {:<12}{}\n", name, title));
  }
}

void listTests(bool json) {
  if (!json) printOutput("\nLitmus tests\n");
  for (const std::string& name : store::shippedTests())
    printOutput(json ? Json::object({{"test", name}}).line() : fmt::format("  {}\n", name));
}

void listArchitectures(bool json) {
  std::vector<std::string> sets;
  std::vector<std::string> relations;
  for (const auto& [name, input] : kNamedInputs) (isSet(input) ? sets : relations).emplace_back(name);
  if (!json) printOutput(fmt::format("\nBuilt-in relations\n  {}\n\nBuilt-in sets\n", join(relations, " ")));
  for (const Architecture architecture : allArchitectures()) {
    std::vector<std::string> own = sets;
    own.insert(own.end(), labelNames(architecture).begin(), labelNames(architecture).end());
    const std::string_view model = defaultModelOf(architecture);
    printOutput(json ? Json::object({{"arch", nameOf(architecture)},
                                     {"default_model", model},
                                     {"sets", Json::array(own)},
                                     {"relations", Json::array(relations)}})
                           .line()
                     : fmt::format("  {} ({}): {}\n", nameOf(architecture),
                                   model.empty() ? "searches only" : "default model " + std::string(model),
                                   join(own, " ")));
  }
}

} // namespace

std::function<Status()> declareList(Options& options) {
  const auto json = std::make_shared<bool>(false);
  options.flag("--json", *json, "Print one JSON object a line");
  return [json] {
    listModels(*json);
    listMappings(*json);
    listAlgorithms(*json);
    listTests(*json);
    listArchitectures(*json);
    return Status::Finished;
  };
}

} // namespace txcat::cli

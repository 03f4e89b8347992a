#include "cat/analysis.hpp"
#include "cli/console.hpp"
#include "cli/search_options.hpp"
#include "mapping/search.hpp"
#include "store/search_history.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

#include "report/drawing.hpp"

#include <fmt/core.h>

namespace txcat::cli {
namespace {

using report::Json;

struct MapOptions {
  SearchOptions search;
  std::vector<std::string> mapping;
  std::string source, target;
  bool all = false, weaken = false;
};

mapping::Mapping load(const MapOptions& options) {
  mapping::Mapping loaded = mapping::loadMapping(options.mapping[0]);
  if (!options.source.empty()) loaded.source.model = {options.source, nullptr, {}};
  if (!options.target.empty()) loaded.target.model = {options.target, nullptr, {}};
  return loaded;
}

Json::Fields fieldsOf(const mapping::Counterexample& found) {
  return {{"name", found.name},
          {"events", found.source.size()},
          {"source_execution", toText(found.source)},
          {"target_execution", toText(found.target)},
          {"origins", Json::array(found.origins)},
          {"target_undefined", found.targetIsUndefined},
          {"source_litmus", found.sourceTest},
          {"target_litmus", found.targetTest}};
}

class MappingCheck {
public:
  explicit MappingCheck(const MapOptions& options)
      : options_(options), search_(options.search), library_(search_.common.includeFolders),
        mapping_(load(options)), models_(library_, mapping_, search_.common.modelOptions()),
        effort_(search_.startEffort()) {
    for (const std::string& warning :
         cat::warningsOf({&models_.source.model(), &models_.target.model(), &models_.assumptions},
                         search_.common.modelOptions()))
      printError(warning);
    noteDomain({&models_.source.model()});
  }

  Status run() {
    const auto stamp = [](const mapping::CatText& text, const cat::Model& model) {
      return store::ModelStamp{store::recordedName(text), cat::fingerprintOf(model)};
    };
    ResumableSearch session(search_, {.architecture = mapping_.source.architecture,
                                      .violates = stamp(mapping_.source.model, models_.source.model()),
                                      .satisfies = {stamp(mapping_.target.model, models_.target.model())},
                                      .mapping = {{options_.mapping[0], store::hashOf(mapping_, models_)}},
                                      .all = options_.all});
    bool refuted = false;
    mapping::Coverage coverage;
    Stop stop;
    try {
      mapping::findCounterexamples(mapping::Claim(mapping_, models_, search_.bounds()),
                                   {events(), options_.all}, session.schedule(), effort_, coverage,
                                   [&](const mapping::Counterexample& found) {
                                     refuted = true;
                                     session.add({std::string(store::kCounterexample), found.source.size(),
                                                  found.name, toText(found.source)},
                                                 [&] { return filesOf(found); });
                                     session.addRow([this, found] { return rowOf(found); });
                                     print(found);
                                   });
      if (!coverage.undecided.empty() && (options_.all || !refuted))
        stop.cause = "the target's test does not show the image of " + toText(coverage.undecided[0]);
      else if (options_.weaken && !refuted)
        tryMutants();
    } catch (const LimitError& limit) {
      stop.cause = limit.what();
    }
    stop.eventsDone = coverage.undecided.empty() ? coverage.eventsDone : coverage.undecided[0].size() - 1;
    return session.finish(stop, coverage.setAside);
  }

private:
  [[nodiscard]] std::size_t events() const { return static_cast<std::size_t>(search_.events); }

  [[nodiscard]] explain::Picture pictureOf(const mapping::Counterexample& found) const {
    return explain::sideBySide(explain::graphOf(models_.source.model(), found.source),
                               explain::graphOf(models_.target.model(), found.target), found.origins,
                               options_.mapping[0] + ": " + found.name);
  }

  [[nodiscard]] report::Row rowOf(const mapping::Counterexample& found) const {
    report::Row row =
        report::rowOf(found.name, "counterexample", explain::graphOf(models_.source.model(), found.source),
                      found.sourceTest + '\n' + found.targetTest);
    row.picture = report::svgOf({pictureOf(found)});
    row.explanation += "\nThe events correspond like this:\n" + correspondenceOf(found);
    return row;
  }

  std::vector<std::string> filesOf(const mapping::Counterexample& found) {
    const std::vector pictures{pictureOf(found)};
    return {found.sourceTest,
            found.targetTest,
            mapping::sourceModelText(library_, mapping_),
            mapping::targetModelText(library_, mapping_),
            correspondenceOf(found),
            report::svgOf(pictures),
            report::dotOf(pictures)};
  }

  void print(const mapping::Counterexample& found) const {
    if (search_.common.json)
      printOutput(Json::object(fieldsOf(found)).line());
    else if (options_.all)
      printOutput(fmt::format("{:<40} {}\n", found.name, toText(found.source)));
    else
      printOutput(fmt::format("{}:\n\n{}\n{}:\n\n{}\nThe events correspond like this:\n\n{}\n",
                              found.targetIsUndefined ? "The source model defines this test"
                                                      : "The source model forbids this outcome",
                              found.sourceTest,
                              found.targetIsUndefined ? "The target model leaves its image undefined"
                                                      : "The target model allows it after the mapping",
                              found.targetTest, correspondenceOf(found)));
  }

  // The mapping itself holds, so a mutant's counterexample must take the rule that was changed.
  void tryMutants() const {
    for (const mapping::Mutant& mutant : mapping::mutantsOf(mapping_)) {
      const std::string rule = ruleText(mutant.mapping, mutant.mapping.rules[mutant.rule]);
      showProgress("trying " + rule);
      std::optional<mapping::Counterexample> first;
      mapping::Coverage coverage;
      mapping::findCounterexamples(mapping::Claim(mutant.mapping, models_, search_.bounds()),
                                   {events(), false, mutant.rule}, {}, effort_, coverage,
                                   [&](const mapping::Counterexample& found) { first = found; });
      const char* result = first ? "counterexample" : coverage.undecided.empty() ? "holds" : "unknown";
      Json::Fields fields = first ? fieldsOf(*first) : Json::Fields{{"events", events()}};
      fields.insert(fields.begin(), {{"weakened_rule", rule}, {"weakened_result", result}});
      printOutput(search_.common.json
                      ? Json::object(fields).line()
                      : fmt::format("{:<66} {}\n", rule,
                                    first ? "fails: " + toText(first->source)
                                          : fmt::format("{} up to {}", result, counted(events(), "event"))));
      flushOutput();
    }
  }

  const MapOptions& options_;
  const SearchOptions& search_;
  cat::Library library_;
  mapping::Mapping mapping_;
  mapping::Models models_;
  search::Effort effort_;
};

} // namespace

std::function<Status()> declareMap(Options& options) {
  const auto chosen = std::make_shared<MapOptions>();
  options.arguments("MAPPING", chosen->mapping, 1, "A shipped mapping's or theorem's name, or a .map file");
  options.text("--source MODEL", chosen->source, "In place of the mapping's source model");
  options.text("--target MODEL", chosen->target, "In place of its target model");
  chosen->search.declare(options);
  options.flag("--all", chosen->all, "List every minimal counterexample");
  options.flag("--weaken", chosen->weaken,
               "If it holds, also try it with each fence, dependency or mode weakened");
  chosen->search.declareShard(options);
  return [chosen] {
    if (chosen->weaken && chosen->search.shard != "1/1")
      throw InputError("--weaken and --shard exclude each other");
    return MappingCheck(*chosen).run();
  };
}

} // namespace txcat::cli

#include "cli/console.hpp"
#include "cli/search_options.hpp"
#include "litmus/print.hpp"
#include "search/names.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"
#include "synth/suite.hpp"

#include <fmt/core.h>

namespace txcat::cli {
namespace {

using report::Json;
using Violation = synth::Goal::Violation;

constexpr const char* kSummaryFile = "txcat-compare.txt";

struct CompareOptions {
  SearchOptions search;
  std::vector<std::string> models;
};

class Comparison {
public:
  explicit Comparison(const CompareOptions& options)
      : names_(options.models), search_(options.search), models_(search_.load(names_)),
        effort_(search_.startEffort()) {
    if (search_.out.empty()) return;
    claimFolder(search_.out, kSummaryFile);
    writeFileWhole(search_.out + "/" + kSummaryFile, "INCOMPLETE\n");
  }

  Status run() {
    std::string stoppedBy;
    try {
      searchBothWays(Violation::Inconsistent);
      // Models that accept the same executions may still differ in which programs they leave undefined.
      if (!differs() &&
          (hasRole(models_[0], cat::Role::Undefined) || hasRole(models_[1], cat::Role::Undefined)))
        searchBothWays(Violation::Undefined);
    } catch (const LimitError& limit) {
      stoppedBy = limit.what();
    }
    printSummary(stoppedBy);
    return differs() ? Status::Refuted : stoppedBy.empty() ? Status::Finished : Status::Unknown;
  }

private:
  [[nodiscard]] bool differs() const { return stricter_[0] || stricter_[1]; }

  /// Size by size, so that a long search in one direction cannot hide a small test in the other.
  void searchBothWays(Violation violation) {
    const bool undefined = violation == Violation::Undefined;
    std::deque<synth::PreparedGoal> goals;
    for (const std::size_t strict : {0U, 1U}) {
      const std::size_t violated = undefined ? 1 - strict : strict;
      goals.emplace_back(
          synth::Goal{&models_[violated], {&models_[1 - violated]}, violation, false, search_.bounds()});
    }
    for (std::size_t size = 1; size <= static_cast<std::size_t>(search_.events); ++size)
      for (const std::size_t strict : {0U, 1U}) {
        if (stricter_.at(strict)) continue;
        showProgress(fmt::format("searching {}", counted(size, "event")));
        const std::optional<Sketch> sketch = synth::findOfSize(goals[strict], size, effort_);
        if (sketch) printDifference(*sketch, strict, undefined);
      }
  }

  void printDifference(const Sketch& sketch, std::size_t strict, bool undefined) {
    stricter_.at(strict) = true;
    const std::string name = search::testName(sketch);
    const synth::Goal goal{&models_[strict], {&models_[1 - strict]}};
    const std::string test = litmus::printTest(search::acceptsAnotherCoherence(models_[strict], sketch)
                                                   ? synth::observable(goal, synth::Suite::Forbid, sketch)
                                                   : sketch,
                                               name, {});
    const std::string& stronger = names_[strict];
    const std::string& weaker = names_[1 - strict];
    if (html_.wanted())
      html_.rows.push_back(report::rowOf(name,
                                         undefined ? "undefined by " + weaker : "forbidden by " + stronger,
                                         explain::graphOf(models_[strict], sketch), test));
    if (!search_.out.empty()) writeFileWhole(fmt::format("{}/{}.litmus", search_.out, name), test);
    if (search_.common.json)
      printOutput(Json::object({{undefined ? "defined_by" : "forbidden_by", stronger},
                                {undefined ? "undefined_by" : "allowed_by", weaker},
                                {"name", name},
                                {"events", sketch.size()},
                                {"execution", toText(sketch)},
                                {"litmus", test}})
                      .line());
    else
      printOutput(fmt::format("{} {} this test of {}, and {} {}:\n\n{}\n", stronger,
                              undefined ? "defines" : "forbids", counted(sketch.size(), "event"), weaker,
                              undefined ? "leaves it undefined" : "allows it", test));
    flushOutput();
  }

  void printSummary(const std::string& stoppedBy) const {
    const bool incomparable = stricter_[0] && stricter_[1];
    const bool complete = stoppedBy.empty() || incomparable;
    const std::string relation = incomparable   ? "incomparable"
                                 : !complete    ? "unknown"
                                 : stricter_[0] ? "stronger"
                                 : stricter_[1] ? "weaker"
                                                : "equal";
    if (search_.common.json) {
      Json::Fields fields{{"complete", complete},
                          {"result", differs()  ? "counterexample"
                                     : complete ? "holds"
                                                : "unknown"},
                          {"relation", relation},
                          {"models", Json::array(names_)},
                          {"arch", search_.architectureName},
                          {"events", search_.events}};
      addBounds(fields, search_.bounds());
      if (!complete) fields.emplace_back("stopped_by", stoppedBy);
      printOutput(Json::object(fields).line());
    }
    const std::string bound =
        fmt::format("up to {} on {}{}", counted(static_cast<std::size_t>(search_.events), "event"),
                    search_.architectureName, describeBounds(search_.bounds()));
    const std::string summary =
        !complete ? fmt::format("INCOMPLETE ({}): {} {}\n", stoppedBy,
                                differs() ? "the models differ, and may be incomparable" : "no answer", bound)
        : incomparable || !differs()
            ? fmt::format("{} and {} are {} {}\n", names_[0], names_[1], relation, bound)
            : fmt::format("{} is strictly {} than {} {}\n", names_[0], relation, names_[1], bound);
    if (!search_.common.json) printOutput(summary);
    if (!search_.out.empty()) writeFileWhole(search_.out + "/" + kSummaryFile, summary);
    html_.write("txcat compare " + join(names_, " "), summary);
  }

  const std::vector<std::string>& names_;
  const SearchOptions& search_;
  HtmlReport html_ = search_.html;
  std::deque<cat::Model> models_;
  search::Effort effort_;
  std::array<bool, 2> stricter_{}; ///< By model: it rules out something that the other does not.
};

} // namespace

std::function<Status()> declareCompare(Options& options) {
  const auto chosen = std::make_shared<CompareOptions>();
  options.arguments("MODELS", chosen->models, 2, "Two models");
  chosen->search.declareArchitecture(options);
  chosen->search.declare(options);
  return [chosen] { return Comparison(*chosen).run(); };
}

} // namespace txcat::cli

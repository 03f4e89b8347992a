#include "cli/batch.hpp"
#include "cli/console.hpp"
#include "cli/html_report.hpp"
#include "cli/test_options.hpp"
#include "report/drawing.hpp"
#include "report/explanation_text.hpp"
#include "support/files.hpp"

#include <fmt/core.h>

namespace txcat::cli {
namespace {

struct ExplainOptions {
  TestOptions testing;
  std::vector<std::string> tests;
  std::string format = "text", against, axiom, out;
  bool all = false;
};

class Explainer {
public:
  explicit Explainer(const ExplainOptions& options) : options_(options), bench_(options.testing) {
    if (options.testing.common.json && options.format != "text")
      throw InputError("--json and --format exclude each other");
  }

  Status run() {
    const Status status = forEachTestFile(options_.tests, options_.testing.common,
                                          [this](const std::string& path, std::size_t, Printout& printout) {
                                            explainFile(bench_.read(path), printout);
                                          });
    bench_.printWarnings();
    if (options_.format == "dot") whole_ = report::dotOf(pictures_);
    if (options_.format == "svg" && !pictures_.empty()) whole_ = report::svgOf(pictures_);
    if (options_.format == "html" && !rows_.empty())
      whole_ = report::htmlOf("txcat explain", report::countVerdicts(rows_), rows_);
    if (options_.out.empty() || whole_.empty())
      printOutput(whole_);
    else
      writeFileWhole(options_.out, whole_);
    return status;
  }

private:
  void checkAxiomName(const std::vector<std::string>& models, const litmus::Test& test, Printout& printout) {
    std::vector<std::string> names;
    for (const std::string& model : models)
      for (const cat::Axiom& axiom : bench_.runner(model, test).model().axioms) names.push_back(axiom.name);
    if (!contains(names, options_.axiom))
      printout.messages.push_back(fmt::format("txcat: warning: no model has an axiom '{}'{}", options_.axiom,
                                              suggest(options_.axiom, names)));
  }

  void explainFile(const litmus::Test& test, Printout& printout) {
    printout.messages = test.warnings;
    const engine::Options settings = bench_.settingsFor(test);
    std::vector<std::string> models{bench_.modelFor(test)};
    explain::Target target = explain::targetOf(test);
    std::string text;
    if (!options_.against.empty()) {
      models.push_back(options_.against);
      const auto runUnder = [&](const std::string& model) {
        engine::Runner& runner = bench_.runner(model, test);
        return explain::ModelOutcome{runner, runner.run(test.program, test.query, settings)};
      };
      const explain::ModelOutcome first = runUnder(models[0]);
      const explain::ModelOutcome second = runUnder(models[1]);
      const explain::Difference difference = explain::differenceOf(test, settings, first, second);
      target = difference.target.value_or(target);
      if (difference.exists()) printout.status = Status::Refuted;
      text = report::differenceText(difference, test.name, models[0], models[1]);
    }

    const bool json = options_.testing.common.json;
    if (json) text.clear();
    std::vector<explain::Picture> pictures;
    std::vector<report::Row> rows;
    if (!options_.axiom.empty()) checkAxiomName(models, test, printout);
    for (const std::string& model : models) {
      explain::Explanation explanation =
          explain::explainTest(bench_.runner(model, test), test, target, settings,
                               {options_.all ? SIZE_MAX : explain::Detail().groupsPerAxiom, options_.axiom});
      explanation.model = model;
      text +=
          json ? report::explanationJson(explanation).line() : report::explanationText(explanation) + '\n';
      if (models.size() > 1) explanation.test += " under " + model;
      if (options_.format == "html")
        rows.push_back(
            report::rowOf(test, std::string(report::verdictName(explanation.verdict)), explanation));
      if (options_.format != "dot" && options_.format != "svg") continue;
      const std::vector<explain::Picture> drawn = explain::picturesOf(explanation);
      pictures.insert(pictures.end(), drawn.begin(), drawn.end());
      if (drawn.empty())
        printout.messages.push_back("txcat: warning: nothing to draw for " +
                                    report::explanationText(explanation));
    }
    printout.keep = [this, text, pictures, rows] {
      if (options_.format == "text" && options_.out.empty())
        printOutput(text);
      else if (options_.format == "text")
        whole_ += text;
      pictures_.insert(pictures_.end(), pictures.begin(), pictures.end());
      rows_.insert(rows_.end(), rows.begin(), rows.end());
    };
  }

  const ExplainOptions& options_;
  TestBench bench_;
  std::string whole_;
  std::vector<explain::Picture> pictures_;
  std::vector<report::Row> rows_;
};

} // namespace

std::function<Status()> declareExplain(Options& options) {
  const auto chosen = std::make_shared<ExplainOptions>();
  options.arguments("TEST", chosen->tests, 0, "Litmus files, folders of them, or @LIST files");
  chosen->testing.declare(options, "Give up on a test after this long");
  options.choice("--format", chosen->format, {"text", "dot", "svg", "html"}, "What to print (default: text)");
  options.text("--out FILE", chosen->out, "Write it here");
  options.text("--against MODEL", chosen->against,
               "Show why this model and the other differ on the test; exit 1 if they do");
  options.text("--axiom NAME", chosen->axiom,
               "Explain by this axiom wherever it fails, not by the first that does");
  options.flag("--all", chosen->all, "Show every group of candidates, not three for each axiom");
  return [chosen] { return runBatch(Explainer(*chosen)); };
}

} // namespace txcat::cli

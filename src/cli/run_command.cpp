#include "cli/batch.hpp"
#include "cli/console.hpp"
#include "cli/herd_library.hpp"
#include "cli/html_report.hpp"
#include "cli/test_selection.hpp"
#include "engine/engine.hpp"
#include "operational/test_machine.hpp"
#include "report/caveats.hpp"
#include "report/expectations.hpp"
#include "report/herd_log.hpp"
#include "report/run_json.hpp"
#include "store/test_files.hpp"
#include "support/files.hpp"

#include <fmt/core.h>

namespace txcat::cli {
namespace {

using report::Json;

struct RunOptions {
  TestOptions testing;
  HtmlReport html;
  std::vector<std::string> tests;
  std::string machine, engine = "auto", solver = "z3", smtPath;
  std::optional<std::string> expected;
  bool conditionOnly = false, statedModels = false, showTime = false, trace = false;
  SelectionOptions selection;
  std::string herdLibrary;
  bool isHexadecimal = false, printsLibrary = false, hasStrictStatus = false;
  bool standsInForHerd = false;
};

class Batch {
public:
  explicit Batch(RunOptions given)
      : options_(std::move(given)), bench_(options_.testing), selection_(options_.selection) {
    const std::string log = options_.expected.value_or("");
    // With no log, the word after --expect is the first test.
    if (isFolder(log) || log.starts_with('@') || lowerCase(log).ends_with(".litmus"))
      options_.tests.insert(options_.tests.begin(), log);
    else if (!log.empty())
      log_ = store::readLog(loadSource(log));
    if (options_.tests.empty()) throw InputError("name a test to run; --help lists the options");

    const bool namesModel = !bench_.options().model.empty();
    if (options_.statedModels && namesModel)
      throw InputError("--stated-models and --model exclude each other");
    if (!options_.machine.empty() && (namesModel || options_.statedModels || options_.engine != "auto" ||
                                      options_.conditionOnly || !options_.smtPath.empty()))
      throw InputError("--machine runs no model, so it excludes the options for models and engines");
    if (options_.trace && options_.machine.empty())
      throw InputError("--trace needs --machine; for a model, use `txcat explain`");
    if (!options_.smtPath.empty() && store::expandTestFiles(options_.tests).size() > 1)
      createFolder(options_.smtPath);
  }

  Status run() {
    const Status status =
        forEachTestFile(options_.tests, options_.testing.common,
                        [this](const std::string& path, std::size_t index, Printout& printout) {
                          if (const std::optional<litmus::Test> test = selection_.read(bench_, path))
                            runTest(*test, index, printout);
                        });
    bench_.printWarnings();
    options_.html.write(
        "txcat run",
        fmt::format("{}: {}{}", counted(options_.html.rows.size(), "result"),
                    report::countVerdicts(options_.html.rows),
                    status == Status::Finished
                        ? ""
                        : "\nSome test missed its expectation, or has no result; see the messages."));
    // Scripts expect herd7 to go on, and to end well, though it could not run some test.
    return options_.standsInForHerd && !options_.hasStrictStatus && !options_.expected && !wasInterrupted()
               ? Status::Finished
               : status;
  }

private:
  [[nodiscard]] std::string modelFor(const litmus::Test& test) const {
    const bool asHerdWould = options_.standsInForHerd && bench_.options().model.empty();
    const std::string theirs = asHerdWould ? herdModelFor(test, options_.herdLibrary) : "";
    return theirs.empty() ? bench_.modelFor(test) : theirs;
  }

  void runTest(const litmus::Test& test, std::size_t index, Printout& printout) {
    printout.messages = test.warnings;
    if (!options_.machine.empty()) return runUnder(options_.machine, test, index, printout);
    if (!options_.statedModels || test.expectations.empty())
      return runUnder(modelFor(test), test, index, printout);
    for (const litmus::Expectation& expectation : test.expectations) {
      const std::string beside = besideFile(test.program.source->name, expectation.model);
      runUnder(isFile(beside) ? beside : expectation.model, test, index, printout);
    }
  }

  engine::Outcome explore(const litmus::Test& test, std::vector<std::string>& trace) const {
    const engine::Options settings = bench_.settingsFor(test);
    const operational::Finals finals =
        operational::runTest(options_.machine, test, settings.unroll, {settings.deadline, showStates});
    engine::Outcome outcome = engine::outcomeOfMachine(test.query, finals.values, finals.loopCut);
    outcome.unroll = settings.unroll;
    outcome.leftToRight = operational::hasUnsequencedOperands(test.program);
    outcome.flags = finals.flags;
    if (options_.trace && finals.trace) trace = split(join(*finals.trace, "\n"), '\n');
    return outcome;
  }

  engine::Outcome evaluate(const std::string& model, const litmus::Test& test, std::size_t index) {
    engine::Runner& runner = bench_.runner(model, test);
    engine::Options settings = bench_.settingsFor(test);
    settings.engine = engine::engineNamed(options_.engine).kind;
    settings.conditionOnly = options_.conditionOnly;
    settings.explainsVacuity = true;
    if (!options_.smtPath.empty())
      writeFileWhole(smtFile(test, index), runner.script(test.program, test.query, settings));
    return runner.run(test.program, test.query, settings);
  }

  void runUnder(const std::string& model, const litmus::Test& test, std::size_t index, Printout& printout) {
    const Stopwatch stopwatch;
    std::vector<std::string> trace;
    const engine::Outcome outcome =
        options_.machine.empty() ? evaluate(model, test, index) : explore(test, trace);
    const std::optional<double> seconds =
        options_.showTime ? std::optional(stopwatch.seconds()) : std::nullopt;

    for (const std::string& caveat : report::caveatsOf(outcome))
      printout.messages.push_back(fmt::format("{}: warning: {}", test.program.source->name, caveat));
    std::vector<std::string> misses = report::missedExpectations(test, model, outcome);
    if (std::string miss = missOfExpected(test, outcome, printout); !miss.empty())
      misses.push_back(std::move(miss));
    for (const std::string& miss : misses) printout.note(Status::Refuted, miss);

    if (options_.html.wanted())
      printout.keep = [this, earlier = printout.keep, row = rowOf(model, test, outcome, trace)] {
        if (earlier) earlier();
        options_.html.rows.push_back(row);
      };
    if (!options_.testing.common.json) {
      std::string log = report::herdLog(test, outcome, {seconds, options_.isHexadecimal});
      if (options_.statedModels) log.insert(log.size() - 1, "Model=" + model + "\n");
      if (!trace.empty()) log.insert(log.size() - 1, "Trace\n" + report::numbered(trace));
      printout.output += log;
      return;
    }
    Json::Fields fields = report::outcomeFields(test, model, outcome);
    fields.emplace_back("missed", Json::array(misses));
    if (!trace.empty()) fields.emplace_back("trace", Json::array(trace));
    if (seconds) fields.emplace_back("seconds", *seconds);
    printout.output += Json::object(fields).line();
  }

  report::Row rowOf(const std::string& model, const litmus::Test& test, const engine::Outcome& outcome,
                    const std::vector<std::string>& trace) {
    constexpr double kSecondsToExplain = 10;
    const std::string verdict(outcome.undefinedBy.empty() ? engine::observationOf(outcome) : "Undefined");
    report::Row row{.name = test.name,
                    .verdict = verdict,
                    .test = test.program.source->text,
                    .explanation = report::numbered(trace)};
    const Deadline ofTest = DeadlineScope::current();
    const Deadline deadline = ofTest.secondsLeft() ? ofTest : Deadline(kSecondsToExplain);
    try {
      if (options_.machine.empty()) {
        explain::Explanation explanation =
            explain::explainTest(bench_.runner(model, test), test, explain::targetOf(test),
                                 {.unroll = outcome.unroll, .deadline = deadline});
        explanation.model = model;
        row = report::rowOf(test, verdict, explanation);
      }
    } catch (const LimitError& limit) {
      row.explanation = fmt::format("No explanation: {}. `txcat explain` can take longer.\n", limit.what());
    }
    row.explanation += '\n' + report::herdLog(test, outcome);
    return row;
  }

  [[nodiscard]] std::string smtFile(const litmus::Test& test, std::size_t index) const {
    if (!isFolder(options_.smtPath)) return options_.smtPath;
    // Tests in different folders may share a name.
    return fmt::format("{}/{}-{}.smt2", options_.smtPath, index + 1,
                       stemOf(test.program.source->name, ".litmus"));
  }

  [[nodiscard]] std::string missOfExpected(const litmus::Test& test, const engine::Outcome& outcome,
                                           Printout& printout) const {
    if (!options_.expected) return "";
    const SourcePtr& source = test.program.source;
    if (log_.empty()) {
      if (const std::optional<report::StatedResult> stated = report::statedResult(source))
        return report::missOf(*stated, outcome);
      if (test.expectations.empty())
        printout.messages.push_back(source->name + ": warning: no Result: comment says what to expect");
      return "";
    }
    const std::string why = report::differenceFromLog(log_, test, outcome);
    return why.empty()
               ? ""
               : fmt::format("{}: {} differs from {}: {}", source->name, test.name, *options_.expected, why);
  }

  RunOptions options_;
  TestBench bench_;
  TestSelection selection_;
  std::multimap<std::string, store::LoggedResult> log_;
};

Status runTests(RunOptions options) {
  if (options.herdLibrary.empty() && (options.standsInForHerd || options.printsLibrary))
    options.herdLibrary = findHerdLibrary();
  if (options.printsLibrary) {
    if (options.herdLibrary.empty()) throw InputError("herd7's library is not installed; name it in HERDLIB");
    printOutput(options.herdLibrary + '\n');
    return Status::Finished;
  }
  if (!options.herdLibrary.empty()) options.testing.common.includeFolders.push_back(options.herdLibrary);
  return runBatch(Batch(std::move(options)));
}

std::function<Status()> declareRunning(Options& options, RunOptions defaults) {
  const auto chosen = std::make_shared<RunOptions>(std::move(defaults));
  options.arguments("TEST", chosen->tests, -1, "Litmus files, folders of them, or @LIST files");
  chosen->testing.declare(options, "Give up on a test after this long");
  options.flag("--stated-models", chosen->statedModels,
               "Run each test under every model in its Expect= line");
  options.choice("--engine", chosen->engine, engine::engineNames(),
                 "Enumerate executions, ask Z3, explore event by event, or pick for each test (default)");
  options.choice("--machine", chosen->machine, operational::machineNames(),
                 "Explore an operational machine in place of a model");
  options.flag("--trace", chosen->trace, "With --machine: print a shortest trace to the outcome");
  options.choice("--solver", chosen->solver, {"z3"}, "The smt engine's solver");

  options.flag("--condition-only", chosen->conditionOnly,
               "Answer the final condition without listing states");
  options.text("--emit-smt2 PATH", chosen->smtPath,
               "Write the condition's query to this file; for several tests, this folder");
  options.optionalText("--expect [LOG]", chosen->expected,
                       "Exit 1 if a result differs from this log of txcat or herd7; with no log, from the "
                       "test's Result: comment");
  chosen->html.declare(options);
  options.flag("--time", chosen->showTime, "Print each test's time");
  options.flag("--hex", chosen->isHexadecimal, "Print values in hexadecimal");
  chosen->selection.declare(options);
  options.text("--set-libdir DIR", chosen->herdLibrary, "Where herd7's own cat files are");
  options.flag("--libdir", chosen->printsLibrary, "Print that folder, and run nothing");
  options.flag("--strict-status", chosen->hasStrictStatus, "Exit as `run` does if some test has no result");

  return [chosen] { return runTests(*chosen); };
}

} // namespace

std::function<Status()> declareRun(Options& options) { return declareRunning(options, {}); }

std::function<Status()> declareHerd(Options& options) {
  return declareRunning(options, {.showTime = true, .standsInForHerd = true});
}

} // namespace txcat::cli

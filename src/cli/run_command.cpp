#include "cli/commands.hpp"

#include "cli/console.hpp"
#include "cli/test_files.hpp"
#include "operational/test_machine.hpp"
#include "report/herd_log.hpp"
#include "report/run_json.hpp"
#include "run/model_cache.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/parallel.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::cli {
namespace {

using report::Json;

struct RunOptions {
  CommonOptions common;
  std::vector<std::string> tests;
  std::string model, machine, engine = "auto", solver = "z3", expectedLog, smtPath;
  int unroll = -1;
  bool conditionOnly = false, statedModels = false, showTime = false, trace = false;
};

/// What one file has to print.
struct Printout {
  std::string output;
  std::vector<std::string> messages;
  Status status = Status::Finished;
  bool slow = false;

  void note(Status found, std::string message) {
    status = worse(status, found);
    messages.push_back(std::move(message));
  }
  /// Bad input outranks a miss, and a miss an unknown answer.
  static Status worse(Status a, Status b) {
    for (const Status status : {Status::BadInput, Status::Refuted, Status::Unknown})
      if (a == status || b == status) return status;
    return Status::Finished;
  }
};

bool meets(const run::Outcome& outcome, const std::string& verdict) {
  if (verdict == "Undefined" || !outcome.undefinedBy.empty())
    return verdict == "Undefined" && !outcome.undefinedBy.empty();
  return verdict == "Allowed" ? outcome.positive > 0 : verdict == run::observationOf(outcome);
}

class Batch {
public:
  explicit Batch(const RunOptions& options)
      : options_(options), library_(options.common.includeFolders),
        models_(library_, options.common.modelOptions()), files_(expandTestFiles(options.tests)) {
    // A fault in either would otherwise be reported for every test.
    if (!options.model.empty()) (void)library_.model(options.model);
    if (!options.expectedLog.empty()) expected_ = report::readLog(loadSource(options.expectedLog));
    if (options.statedModels && !options.model.empty())
      throw InputError("--stated-models and --model exclude each other");
    if (!options.machine.empty() &&
        (!options.model.empty() || options.statedModels || options.engine != "auto" ||
         options.conditionOnly || !options.smtPath.empty()))
      throw InputError("--machine runs no model, so it excludes the options for models and engines");
    if (options.trace && options.machine.empty())
      throw InputError("--trace needs --machine; for a model, use `txcat explain`");
    if (!options.smtPath.empty() && files_.size() > 1) createFolder(options.smtPath);
  }

  Status run() {
    Status status = Status::Finished;
    runInOrder(files_.size(), static_cast<unsigned>(options_.common.jobs),
               [&](std::size_t index) -> Delivery {
                 return [&, index, printout = runFile(index)] {
                   printOutput(printout.output);
                   for (const std::string& message : printout.messages) printError(message);
                   status = Printout::worse(status, printout.status);
                   if (!printout.slow) return;
                   flushOutput();
                   showProgress(fmt::format("{} of {} tests", index + 1, files_.size()));
                 };
               });
    for (const std::string& warning : models_.warnings()) printError(warning);
    return status;
  }

private:
  Printout runFile(std::size_t index) {
    constexpr double kSlowSeconds = 0.05;
    const TestFile& file = files_[index];
    const Stopwatch stopwatch;
    Printout printout;
    const auto fail = [&](Status status, const std::string& message) {
      printout.note(status, message);
      if (options_.common.json)
        printout.output +=
            Json::object({{"file", file.path}, {status == Status::Unknown ? "unknown" : "error", message}})
                .line();
    };
    try {
      if (file.error.empty())
        runTest(litmus::readTest(loadSource(file.path)), index, printout);
      else
        fail(Status::BadInput, file.error);
    } catch (const InputError& error) {
      const SourcePtr& source = error.position().source;
      fail(Status::BadInput,
           error.report() + (source && source->name != file.path ? "\n  while running " + file.path : ""));
    } catch (const LimitError& error) {
      fail(Status::Unknown, fmt::format("{}: no answer: {}", file.path, error.what()));
    }
    printout.slow = stopwatch.seconds() > kSlowSeconds;
    return printout;
  }

  void runTest(const litmus::Test& test, std::size_t index, Printout& printout) {
    printout.messages = test.warnings;
    if (!options_.machine.empty()) return runUnder(options_.machine, test, index, printout);
    if (!options_.statedModels || test.expectations.empty())
      return runUnder(options_.model.empty() ? std::string(defaultModelOf(test.architecture))
                                             : options_.model,
                      test, index, printout);
    for (const litmus::Expectation& expectation : test.expectations) {
      const std::string beside = besideFile(test.program.source->name, expectation.model);
      runUnder(isFile(beside) ? beside : expectation.model, test, index, printout);
    }
  }

  [[nodiscard]] int unrollOf(const litmus::Test& test) const {
    return options_.unroll >= 0 ? options_.unroll : test.unroll.value_or(run::kDefaultUnroll);
  }

  run::Outcome explore(const litmus::Test& test, std::vector<std::string>& trace) const {
    const operational::Finals finals = operational::runTest(options_.machine, test, unrollOf(test),
                                                            {Deadline(options_.common.timeout), showStates});
    run::Outcome outcome{.engine = run::Engine::Machine,
                         .counted = run::Counted::States,
                         .unroll = unrollOf(test),
                         .flags = finals.flags,
                         .loopCut = finals.loopCut};
    run::Tally tally(test.query, outcome);
    for (const std::vector<program::Word>& values : finals.values) tally.add(values);
    if (options_.trace && finals.trace) trace = split(join(*finals.trace, "\n"), '\n');
    return outcome;
  }

  run::Outcome evaluate(const std::string& model, const litmus::Test& test, std::size_t index) {
    run::Runner& runner = models_.get(model, test.architecture, test.variants);
    const run::Options settings{options_.engine == "auto"   ? run::Engine::Auto
                                : options_.engine == "enum" ? run::Engine::Enumeration
                                                            : run::Engine::Smt,
                                unrollOf(test), options_.conditionOnly, Deadline(options_.common.timeout)};
    if (!options_.smtPath.empty())
      writeFileWhole(smtFile(index), runner.script(test.program, test.query, settings));
    return runner.run(test.program, test.query, settings);
  }

  void runUnder(const std::string& model, const litmus::Test& test, std::size_t index, Printout& printout) {
    const Stopwatch stopwatch;
    std::vector<std::string> trace;
    const run::Outcome outcome =
        options_.machine.empty() ? evaluate(model, test, index) : explore(test, trace);
    const std::optional<double> seconds =
        options_.showTime ? std::optional(stopwatch.seconds()) : std::nullopt;

    const std::string& path = files_[index].path;
    if (outcome.loopCut)
      printout.messages.push_back(
          fmt::format("{}: warning: a loop was cut after {}; the result holds up to that bound (--unroll)",
                      path, counted(static_cast<std::uint64_t>(outcome.unroll), "repeat")));
    if (outcome.thinAir)
      printout.messages.push_back(
          path +
          ": warning: the model allows executions in which a value depends on itself; they are left out");
    const std::vector<std::string> misses = missesOf(test, model, outcome);
    for (const std::string& miss : misses) printout.note(Status::Refuted, miss);

    if (!options_.common.json) {
      std::string log = report::herdLog(test, outcome, seconds);
      if (options_.statedModels) log.insert(log.size() - 1, "Model=" + model + "\n");
      if (!trace.empty()) log.insert(log.size() - 1, "Trace\n" + numbered(trace));
      printout.output += log;
      return;
    }
    Json::Fields fields = report::outcomeFields(test, model, outcome);
    fields.emplace_back("missed", Json::array(misses));
    if (!trace.empty()) fields.emplace_back("trace", Json::array(trace));
    if (seconds) fields.emplace_back("seconds", *seconds);
    printout.output += Json::object(fields).line();
  }

  [[nodiscard]] std::string smtFile(std::size_t index) const {
    if (!isFolder(options_.smtPath)) return options_.smtPath;
    // Tests in different folders may share a name.
    return fmt::format("{}/{}-{}.smt2", options_.smtPath, index + 1, stemOf(files_[index].path, ".litmus"));
  }

  [[nodiscard]] std::vector<std::string> missesOf(const litmus::Test& test, const std::string& model,
                                                  const run::Outcome& outcome) const {
    std::vector<std::string> misses;
    for (const litmus::Expectation& expectation : test.expectations)
      if (stemOf(expectation.model, ".cat") == stemOf(model, ".cat") && !meets(outcome, expectation.verdict))
        misses.push_back(
            fmt::format("{}: missed expectation: under {} the test should be {}, but is {}",
                        expectation.position.describe(), model, expectation.verdict,
                        outcome.undefinedBy.empty() ? run::observationOf(outcome) : "Undefined"));
    if (expected_.empty()) return misses;
    const report::LoggedResult found =
        report::readLog(makeSource("", report::herdLog(test, outcome))).begin()->second;
    std::string why = "the log has no test of this name";
    for (auto [entry, end] = expected_.equal_range(test.name); entry != end && !why.empty(); ++entry)
      why = report::difference(entry->second, found);
    if (!why.empty())
      misses.push_back(fmt::format("{}: {} differs from {}: {}", test.program.source->name, test.name,
                                   options_.expectedLog, why));
    return misses;
  }

  const RunOptions& options_;
  cat::Library library_;
  run::ModelCache models_;
  std::vector<TestFile> files_;
  std::multimap<std::string, report::LoggedResult> expected_;
};

} // namespace

std::function<Status()> declareRun(Options& options) {
  const auto chosen = std::make_shared<RunOptions>();
  options.arguments("TEST", chosen->tests, 0, "Litmus files, folders of them, or @LIST files");
  options.text("-m,--model MODEL", chosen->model,
               "A shipped model's name or a .cat file (default: the architecture's)");
  options.flag("--stated-models", chosen->statedModels,
               "Run each test under every model in its Expect= line");
  options.choice("--engine", chosen->engine, {"auto", "enum", "smt"},
                 "Enumerate executions, ask Z3, or pick for each test (default)");
  options.choice("--machine", chosen->machine, operational::machineNames(),
                 "Explore an operational machine in place of a model");
  options.flag("--trace", chosen->trace, "With --machine: print a shortest trace to the outcome");
  options.choice("--solver", chosen->solver, {"z3"}, "The smt engine's solver");
  options.number("--unroll N", chosen->unroll, 0, kMaxUnroll, "Let a loop repeat N times (default: 2)");
  options.flag("--condition-only", chosen->conditionOnly,
               "Answer the final condition without listing states");
  options.text("--emit-smt2 PATH", chosen->smtPath,
               "Write the condition's query to this file; for several tests, this folder");
  options.text("--expect LOG", chosen->expectedLog,
               "Exit 1 if a result differs from this log of txcat or herd7");
  options.flag("--time", chosen->showTime, "Print each test's time");
  chosen->common.declare(options, "Give up on a test after this long");
  return [chosen] { return Batch(*chosen).run(); };
}

} // namespace txcat::cli

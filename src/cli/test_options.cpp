#include "cli/test_options.hpp"

#include "cli/configuration.hpp"
#include "cli/console.hpp"
#include "report/json.hpp"
#include "store/test_files.hpp"
#include "support/files.hpp"
#include "support/parallel.hpp"
#include "support/pasted.hpp"
#include "support/watchdog.hpp"

#include <fmt/core.h>

namespace txcat::cli {
namespace {

cat::ModelOptions modelOptionsOf(const TestOptions& options) {
  cat::ModelOptions result = options.common.modelOptions();
  result.bell = options.bell;
  return result;
}

Status worse(Status a, Status b) {
  for (const Status status : {Status::BadInput, Status::Refuted, Status::Unknown})
    if (a == status || b == status) return status;
  return Status::Finished;
}

using FileHandler = std::function<void(const std::string&, std::size_t, Printout&)>;

/// Whether or not this throws, `printout` has what `handle` put there, unless that is still running.
void handleInTime(const FileHandler& handle, const std::string& path, std::size_t index, double seconds,
                  Printout& printout) {
  constexpr double kSecondsToStopATest = 0.3;
  const Deadline deadline(seconds);
  if (seconds == 0) {
    const DeadlineScope scope(deadline);
    return handle(path, index, printout);
  }
  struct Attempt {
    Printout printout;
    std::exception_ptr failure;
  };
  const auto attempt = std::make_shared<Attempt>();
  finishOrAbandon(deadline, kSecondsToStopATest, [=] {
    const DeadlineScope scope(deadline);
    try {
      handle(path, index, attempt->printout);
    } catch (...) {
      attempt->failure = std::current_exception();
    }
  });
  printout = std::move(attempt->printout);
  if (attempt->failure) std::rethrow_exception(attempt->failure);
}

} // namespace

void TestOptions::declare(Options& options, const std::string& timeoutHelp) {
  options.text("-m,--model MODEL", model,
               "A shipped model's name or a .cat file (default: the architecture's)");
  options.text("--conf FILE", configuration, "Take options from this configuration file of herd7");
  options.text("--bell FILE", bell, "Run this bell file before the model");
  options.text("--macros FILE", macros, "Expand the macros of this .def file in C tests");
  options.number("--unroll N", unroll, 0, kMaxUnroll, "Let a loop repeat N times (default: 2)");
  common.declare(options, timeoutHelp);
}

TestBench::TestBench(const TestOptions& given)
    : options_(withConfiguration(given)), library_(options_.common.includeFolders),
      models_(library_, modelOptionsOf(options_)) {
  // A fault in one of these would otherwise be reported for every test.
  if (!options_.model.empty()) (void)library_.model(options_.model);
  if (!options_.bell.empty()) (void)library_.bell(options_.bell);
  if (options_.macros.empty()) return;
  const auto definesMacro = [](std::string_view line) {
    const std::size_t end = line.find_first_of(" \t(");
    return end != std::string_view::npos && end > 0 && line[end] == '(';
  };
  macros_ = litmus::readMacros(
      withoutFence(loadSource(findFile(options_.macros, options_.common.includeFolders)), definesMacro));
  macros_->tagsOnly = contains(options_.common.modelOptions().variants, "lkmmv2");
}

litmus::Test TestBench::read(const std::string& path) const {
  return litmus::readTest(store::loadTest(path), macros_ ? &*macros_ : nullptr);
}

std::string TestBench::modelFor(const litmus::Test& test) const {
  return options_.model.empty() ? std::string(defaultModelOf(test.architecture)) : options_.model;
}

engine::Runner& TestBench::runner(const std::string& model, const litmus::Test& test) {
  return models_.get(model, test.architecture, test.variants);
}

engine::Options TestBench::settingsFor(const litmus::Test& test) const {
  return {.unroll = options_.unroll >= 0 ? options_.unroll : test.unroll.value_or(engine::kDefaultUnroll),
          .deadline = DeadlineScope::current()};
}

void TestBench::printWarnings() const {
  for (const std::string& warning : models_.warnings()) printError(warning);
}

void Printout::note(Status found, std::string message) {
  status = worse(status, found);
  messages.push_back(std::move(message));
}

Status forEachTestFile(const std::vector<std::string>& arguments, const CommonOptions& common,
                       const std::function<void(const std::string&, std::size_t, Printout&)>& handle) {
  const std::vector<store::TestFile> files = store::expandTestFiles(arguments);
  liftCommandDeadline();
  const auto printoutOf = [&](std::size_t index) {
    const store::TestFile& file = files[index];
    Printout printout;
    const auto fail = [&](Status status, const std::string& message) {
      printout.note(status, message);
      if (common.json)
        printout.output += report::Json::object({{"file", file.path},
                                                 {status == Status::Unknown ? "unknown" : "error", message}})
                               .line();
    };
    try {
      file.error.empty() ? handleInTime(handle, file.path, index, common.timeout, printout)
                         : fail(Status::BadInput, file.error);
    } catch (const InputError& error) {
      const SourcePtr& source = error.position().source;
      fail(Status::BadInput, error.report() + (source && !error.mentions({shownName(file.path), ""})
                                                   ? "\n  while running " + file.path
                                                   : ""));
    } catch (const LimitError& error) {
      fail(Status::Unknown, fmt::format("{}: no answer: {}", file.path, error.what()));
    }
    return printout;
  };

  Status status = Status::Finished;
  runInOrder(files.size(), static_cast<unsigned>(common.jobs), [&](std::size_t index) -> Delivery {
    constexpr double kSlowSeconds = 0.05;
    commandDeadline().check();
    const Stopwatch stopwatch;
    Printout printout = printoutOf(index);
    return [&, index, printout = std::move(printout), slow = stopwatch.seconds() > kSlowSeconds] {
      printOutput(printout.output);
      for (const std::string& message : printout.messages) printError(message);
      if (printout.keep) printout.keep();
      status = worse(status, printout.status);
      if (!slow) return;
      flushOutput();
      showProgress(fmt::format("{} of {} tests", index + 1, files.size()));
    };
  });
  return status;
}

} // namespace txcat::cli

#include "cli/batch.hpp"
#include "cli/console.hpp"
#include "cli/test_options.hpp"
#include "hardware/host.hpp"
#include "report/sightings.hpp"
#include "store/hardware_log.hpp"

namespace txcat::cli {
namespace {

struct HardwareOptions {
  TestOptions testing;
  std::vector<std::string> tests;
  std::string emit, log, compiler, runner;
  int iterations = 1'000'000;
  bool sharesCores = false;
};

class HardwareCommand {
public:
  explicit HardwareCommand(const HardwareOptions& options)
      : options_(options), bench_(options.testing), json_(options.testing.common.json) {
    if (!options.emit.empty() && !options.log.empty())
      throw InputError("--emit and --from-log exclude each other");
    for (const std::string& folder : options.tests) sightings_.readSuite(folder);
    if (!options.emit.empty()) {
      hardware::emitHarness(options.emit);
    } else if (!options.log.empty()) {
      log_ = store::readHardwareLog(loadSource(options.log));
    } else {
      const char* usual = std::getenv("CC");
      std::vector<std::string> compiler = wordsOf(!options.compiler.empty() ? options.compiler
                                                  : usual != nullptr        ? usual
                                                                            : "");
      if (compiler.empty()) compiler = {"cc"};
      host_.emplace(
          hardware::HostOptions{compiler, wordsOf(options.runner), options.iterations, options.sharesCores});
    }
  }

  Status run() {
    // A test needs the cores to itself.
    CommonOptions common = options_.testing.common;
    if (host_) common.jobs = 1;
    const Status worst = forEachTestFile(options_.tests, common,
                                         [this](const std::string& path, std::size_t index,
                                                Printout& printout) { handle(path, index, printout); });
    bench_.printWarnings();
    if (!options_.emit.empty()) {
      printOutput(report::emittedRecord(emitted_, sightings_.skipped(), options_.emit).as(json_));
      return worst == Status::Finished && emitted_ == 0 ? Status::Unknown : worst;
    }
    const auto [summary, status] = sightings_.conclusion(worst);
    printOutput(summary.as(json_));
    return status;
  }

private:
  void handle(const std::string& path, std::size_t index, Printout& printout) {
    const litmus::Test test = bench_.read(path);
    printout.messages = test.warnings;
    try {
      if (options_.emit.empty()) {
        judge(test, observe(test), printout);
      } else {
        (void)hardware::emitTest(options_.emit, test, index);
        printout.keep = [this] { ++emitted_; };
      }
    } catch (const hardware::Skipped& why) {
      printout.output += report::skippedRecord(test.name, path, why.what()).as(json_);
      printout.keep = [this, path] { sightings_.add(path, report::Sighting::Skipped); };
    }
  }

  [[nodiscard]] store::Observation observe(const litmus::Test& test) const {
    constexpr double kSecondsForAMillion = 60;
    // A spin loop may never end on a real machine.
    const Deadline deadline = bench_.options().common.timeout > 0
                                  ? DeadlineScope::current()
                                  : Deadline(kSecondsForAMillion * std::max(1.0, options_.iterations / 1e6));
    const auto ran =
        host_ ? store::readHardwareLog(makeSource("the program's output", host_->run(test, deadline)))
              : decltype(log_)();
    const auto& observations = host_ ? ran : log_;
    const auto found = observations.find(test.name);
    if (found == observations.end()) throw hardware::Skipped("the log has no test of this name");
    if (!found->second.skipped.empty()) throw hardware::Skipped(found->second.skipped);
    return found->second;
  }

  void judge(const litmus::Test& test, const store::Observation& observation, Printout& printout) {
    const std::string model = bench_.modelFor(test);
    const engine::Outcome outcome =
        bench_.runner(model, test).run(test.program, test.query, bench_.settingsFor(test));
    const report::Judgement judgement = report::judge(observation, test, model, outcome);
    printout.output += judgement.record.as(json_);
    printout.messages.insert(printout.messages.end(), judgement.messages.begin(), judgement.messages.end());
    printout.status = judgement.status;
    printout.keep = [this, path = test.program.source->name, sighting = judgement.sighting] {
      sightings_.add(path, sighting);
    };
  }

  const HardwareOptions& options_;
  TestBench bench_;
  bool json_;
  std::optional<hardware::Host> host_;
  std::map<std::string, store::Observation> log_;
  report::Sightings sightings_;
  std::size_t emitted_ = 0;
};

} // namespace

std::function<Status()> declareHardware(Options& options) {
  constexpr int kMostIterations = 2'000'000'000;
  const auto chosen = std::make_shared<HardwareOptions>();
  options.arguments("TEST", chosen->tests, 0,
                    "Litmus files, folders of them, @LIST files, or the output folder of synth");
  chosen->testing.declare(options,
                          "Give up on a test after this long (default: a minute for a million iterations)");
  options.number("--iterations N", chosen->iterations, 1, kMostIterations,
                 "Run each test N times (default: a million)");
  options.text("--cc COMMAND", chosen->compiler, "The C compiler (default: $CC, or cc)");
  options.text("--runner COMMAND", chosen->runner, "Run each program under this, such as an emulator");
  options.flag("--share-cores", chosen->sharesCores,
               "Run a test even if it has more threads than there are cores");
  options.text("--emit DIR", chosen->emit,
               "Only write the sources and a Makefile, to carry to another machine");
  options.text("--from-log LOG", chosen->log,
               "Take the results from this log of that Makefile, or of litmus7");
  return [chosen] { return runBatch(HardwareCommand(*chosen)); };
}

} // namespace txcat::cli

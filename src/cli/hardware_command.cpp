#include "cli/console.hpp"
#include "cli/test_options.hpp"
#include "hardware/workshop.hpp"
#include "report/observation.hpp"
#include "store/hardware_log.hpp"
#include "store/manifest.hpp"
#include "support/files.hpp"

#include <fmt/core.h>

namespace txcat::cli {
namespace {

using report::Json;

struct HardwareOptions {
  TestOptions testing;
  std::vector<std::string> tests;
  std::string emit, log, compiler, runner;
  int iterations = 1'000'000;
  bool sharesCores = false;
};

struct Sightings {
  std::size_t seen = 0, notSeen = 0, skipped = 0;
};

class Campaign {
public:
  explicit Campaign(const HardwareOptions& options)
      : options_(options), bench_(options.testing), json_(options.testing.common.json) {
    if (!options.emit.empty() && !options.log.empty())
      throw InputError("--emit and --from-log exclude each other");
    for (const std::string& folder : options.tests)
      if (isFile(folder + "/manifest.json"))
        for (const store::Finding& finding : store::readManifest(folder + "/manifest.json").findings)
          findings_.emplace(canonicalPath(folder + "/" + finding.files()[0]), finding);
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
    const Status status = forEachTestFile(
        options_.tests, common, [this](const std::string& path, std::size_t index, Printout& printout) {
          const litmus::Test test = bench_.read(path);
          printout.messages = test.warnings;
          try {
            options_.emit.empty() ? judge(test, observe(test), printout)
                                  : (void)hardware::emitTest(options_.emit, test, index);
            if (!options_.emit.empty()) printout.keep = [this] { ++total_.seen; };
          } catch (const hardware::Skipped& why) {
            printout.output +=
                json_ ? Json::object({{"test", test.name}, {"file", path}, {"skipped", why.what()}}).line()
                      : fmt::format("Skipped {} {}\n\n", test.name, why.what());
            printout.keep = [this, path] { tally(path, &Sightings::skipped); };
          }
        });
    bench_.printWarnings();
    printSummary(status);
    return status == Status::Finished && total_.seen + total_.notSeen == 0 ? Status::Unknown : status;
  }

private:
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
    const std::string& path = test.program.source->name;
    const engine::Outcome outcome =
        bench_.runner(model, test).run(test.program, test.query, bench_.settingsFor(test));
    const std::vector<std::string> outside = outcome.undefinedBy.empty()
                                                 ? report::statesOutside(observation, test, outcome)
                                                 : std::vector<std::string>();
    if (!outside.empty() && outcome.fromThinAir.unlisted) throw LimitError(engine::kTooManyStatesToCompare);
    if (!outcome.undefinedBy.empty())
      printout.messages.push_back(
          fmt::format("{}: warning: {} leaves this test undefined, so it allows any state", path, model));
    if (!outside.empty() && outcome.strayExclusives != engine::StrayExclusives::NoneLeftOut)
      printout.messages.push_back(fmt::format("{}: warning: {}", path, engine::kStrayExclusiveCaveat));
    for (const std::string& state : outside)
      outcome.loopCut
          ? printout.note(
                Status::Unknown,
                fmt::format(
                    "{}: no answer: the machine showed {}, which {} does not allow within --unroll {}", path,
                    state, model, outcome.unroll))
          : printout.note(Status::Refuted,
                          fmt::format("{}: the machine showed a state that {} forbids, {}: {}", path, model,
                                      counted(observation.states.at(state), "time"), state));

    Json::Fields fields = report::observationFields(observation);
    fields.insert(fields.begin(), {{"test", test.name},
                                   {"file", path},
                                   {"model", model},
                                   {"outside_model", Json::array(outside)},
                                   {"loop_cut", outcome.loopCut}});
    printout.output += json_ ? Json::object(fields).line() : observation.text + '\n';
    const bool seen = (test.query.quantifier == program::Quantifier::Forall ? observation.negative
                                                                            : observation.positive) > 0;
    // If every transaction failed, the outcome never had its chance.
    const bool untried = !seen && observation.commitsAndAborts && observation.commitsAndAborts->first == 0;
    if (untried)
      printout.messages.push_back(path +
                                  ": warning: no transaction committed, so this test counts as skipped");
    printout.keep = [this, path, seen, untried] {
      tally(path, untried ? &Sightings::skipped : seen ? &Sightings::seen : &Sightings::notSeen);
    };
  }

  void tally(const std::string& path, std::size_t Sightings::*column) {
    ++(total_.*column);
    for (auto [each, end] = findings_.equal_range(canonicalPath(path)); each != end; ++each)
      ++(table_[each->second.events][each->second.suite].*column);
  }

  void printSummary(Status status) {
    if (!options_.emit.empty())
      return printOutput(json_ ? Json::object({{"emitted", total_.seen}, {"skipped", total_.skipped}}).line()
                               : fmt::format("Wrote {} to {}; `make run > run.log` there runs them\n",
                                             counted(total_.seen, "test"), options_.emit));
    const auto fieldsOf = [](const Sightings& counts) {
      return Json::Fields{{"seen", counts.seen}, {"not_seen", counts.notSeen}, {"skipped", counts.skipped}};
    };
    std::vector<Json> sizes;
    std::string text = table_.empty() ? ""
                                      : "        Forbid                           Allow\nevents  total  seen "
                                        " not seen  skipped   total  seen  not seen  skipped\n";
    for (auto& [events, suites] : table_) {
      text += fmt::format("{:6}", events);
      for (const Sightings& counts : {suites["forbid"], suites["allow"]})
        text += fmt::format(" {:6} {:5} {:9} {:8} ", counts.seen + counts.notSeen + counts.skipped,
                            counts.seen, counts.notSeen, counts.skipped);
      text.back() = '\n';
      sizes.push_back(Json::object({{"events", events},
                                    {"forbid", Json::object(fieldsOf(suites["forbid"]))},
                                    {"allow", Json::object(fieldsOf(suites["allow"]))}}));
    }
    const bool holds = status == Status::Finished && total_.seen + total_.notSeen > 0;
    Json::Fields fields = fieldsOf(total_);
    fields.insert(fields.begin(), {{"complete", total_.skipped == 0 && (holds || status == Status::Refuted)},
                                   {"result", status == Status::Refuted ? "counterexample"
                                              : holds                   ? "holds"
                                                                        : "unknown"},
                                   {"by_size", Json::array(sizes)}});
    printOutput(json_ ? Json::object(fields).line()
                      : fmt::format("{}Outcome seen in {}, not seen in {}; {} skipped\n", text,
                                    counted(total_.seen, "test"), total_.notSeen, total_.skipped));
  }

  const HardwareOptions& options_;
  TestBench bench_;
  bool json_;
  std::optional<hardware::Host> host_;
  std::map<std::string, store::Observation> log_;
  std::multimap<std::string, store::Finding> findings_; ///< By path.
  Sightings total_;
  std::map<std::size_t, std::map<std::string, Sightings>> table_;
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
  return [chosen] { return runBatch(Campaign(*chosen)); };
}

} // namespace txcat::cli

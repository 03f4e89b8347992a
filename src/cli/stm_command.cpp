#include "cli/commands.hpp"

#include "cli/console.hpp"
#include "cli/html_report.hpp"
#include "engine/model_cache.hpp"
#include "mapping/models.hpp"
#include "operational/test_machine.hpp"
#include "repair/edits.hpp"
#include "repair/repair.hpp"
#include "report/drawing.hpp"
#include "report/json.hpp"
#include "stm/outcomes/clients.hpp"
#include "store/test_files.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::cli {
namespace {

using report::Json;

struct StmOptions {
  CommonOptions common;
  HtmlReport html;
  std::vector<std::string> algorithm, clients;
  std::string specification, machine, model, mapping, out;
  int threads = -1, variables = 2, values = 2, transactions = 1, operations = 0, buffer = 2, accesses = 4,
      retries = 0;
  bool equivalent = false, repair = false, weaken = false, noReduction = false, ignoreFlags = false;
};

std::size_t sizeOf(int number) { return static_cast<std::size_t>(number); }

/// What both kinds of check end with.
class Verdict {
public:
  explicit Verdict(const StmOptions& options) : html(options.html), options_(options) {}

  Json::Fields fields;
  std::string bound;
  HtmlReport html;

  void print(const std::string& text, const Json::Fields& object) const {
    printOutput(options_.common.json ? Json::object(object).line() : text);
  }

  void printRepair(const stm::Algorithm& algorithm, const repair::Repair& repair, const std::string& noun) {
    const std::string diff =
        repair.changes > 0 ? repair::unifiedDiff(algorithm.source->name, algorithm.source->text, repair.text)
                           : "";
    print(diff, {{"diff", diff}, {"repaired", repair.text}});
    html.rows.push_back({.name = options_.algorithm[0],
                         .verdict = "repaired",
                         .size = repair.changes,
                         .test = repair.text,
                         .explanation = diff});
    fields.emplace_back("changes", repair.changes);
    proviso_ = fmt::format("With {}, ", counted(repair.changes, noun));
    if (!options_.out.empty()) writeFileWhole(options_.out, repair.text);
  }

  /// `check` returns whether the claim holds.
  Status conclude(const std::function<bool()>& check) {
    std::string stoppedBy;
    bool holds = false;
    try {
      holds = check();
    } catch (const LimitError& limit) {
      stoppedBy = limit.what();
    }
    const std::string& name = options_.algorithm[0];
    const bool complete = stoppedBy.empty();
    fields.insert(fields.begin(), {{"complete", complete},
                                   {"result", !complete ? "unknown"
                                              : holds   ? "holds"
                                                        : "counterexample"},
                                   {"algorithm", name},
                                   {"spec", options_.specification},
                                   {"equivalent", options_.equivalent}});
    if (!complete) fields.emplace_back("stopped_by", stoppedBy);
    const char* verb = !complete             ? "has no answer for"
                       : options_.equivalent ? (holds ? "is equivalent to" : "differs from")
                       : holds               ? "meets"
                                             : "violates";
    const std::string summary =
        fmt::format("{}{} {} {} {}\n", complete ? proviso_ : "INCOMPLETE (" + stoppedBy + "): ", name, verb,
                    options_.specification, bound);
    print(summary, fields);
    html.write("txcat stm " + name, summary);
    return !complete ? Status::Unknown : holds ? Status::Finished : Status::Refuted;
  }

private:
  const StmOptions& options_;
  std::string proviso_;
};

void printRun(Verdict& verdict, const std::string& heading, const std::vector<stm::TraceStep>& run) {
  std::vector<std::string> history;
  std::vector<std::string> trace;
  for (const stm::TraceStep& step : run) {
    if (step.text.empty()) continue;
    trace.push_back(fmt::format("T{} {}{}", step.thread, step.event ? "" : "    ", step.text));
    if (step.event) history.push_back(trace.back());
  }
  const stm::History events = stm::historyOf(run);
  const auto count = [&](auto counts) {
    return static_cast<std::size_t>(std::count_if(events.begin(), events.end(), counts));
  };
  verdict.html.rows.push_back(
      {heading, "counterexample", count([](const stm::Event& event) { return event.invokes(); }), "",
       count([](const stm::Event& event) { return event.kind == stm::Event::Kind::Begin; }),
       numbered(history), report::timelineOf(run, heading), numbered(trace)});
  verdict.print(fmt::format("{}:\n{}\n{}", heading, numbered(history),
                            trace == history ? "" : "The instructions under it:\n" + numbered(trace) + '\n'),
                {{"violation", heading}, {"history", Json::array(history)}, {"trace", Json::array(trace)}});
}

Status checkOnMachine(const StmOptions& options) {
  const stm::Behaviour first = stm::loadBehaviour(options.algorithm[0]);
  const stm::Behaviour second = stm::loadBehaviour(options.specification);
  const operational::Ordering ordering = operational::orderingOf(options.machine);
  const stm::Sizes sizes{options.threads < 0 ? 2 : sizeOf(options.threads), sizeOf(options.variables),
                         sizeOf(options.values), sizeOf(options.transactions), sizeOf(options.operations)};
  const stm::HistoryCheck forwards{
      sizes, {ordering, sizeOf(options.buffer)}, {}, !options.noReduction, {commandDeadline(), showStates}};
  const auto upTo = [](std::size_t count, const char* noun) {
    return count == 0 ? fmt::format("any number of {}s", noun) : counted(count, noun);
  };

  Verdict verdict(options);
  verdict.fields = {
      {"machine", options.machine}, {"threads", sizes.threads},           {"variables", sizes.variables},
      {"values", sizes.values},     {"transactions", sizes.transactions}, {"operations", sizes.operations},
      {"buffer", options.buffer}};
  verdict.bound =
      fmt::format("on {}: {}, {} each, {}, {}, {}{}", options.machine, counted(sizes.threads, "thread"),
                  upTo(sizes.transactions, "transaction"), upTo(sizes.operations, "operation"),
                  counted(sizes.variables, "variable"), counted(sizes.values, "value"),
                  options.machine == "sc" ? "" : fmt::format(", buffers of {}", options.buffer));
  std::size_t states = 0;
  const auto includes = [&](bool reversed, const stm::HistoryCheck& check, const std::string& remark) {
    const stm::Inclusion result = checkHistories(reversed ? second : first, reversed ? first : second, check);
    const std::array names{options.algorithm[0], options.specification};
    states += result.states;
    if (result.violation)
      printRun(verdict,
               fmt::format("{}A history of {} that {} does not allow", remark, names.at(reversed ? 1 : 0),
                           names.at(reversed ? 0 : 1)),
               *result.violation);
    return !result.violation;
  };
  const auto repairs = [&] {
    const auto* algorithm = std::get_if<stm::Algorithm>(&first);
    if (algorithm == nullptr) throw InputError("only an algorithm can be repaired");
    const std::optional<repair::Repair> repair = repair::repairWithFences(*algorithm, second, forwards);
    if (repair)
      verdict.printRepair(*algorithm, *repair, "fence");
    else if (includes(false, {sizes, {}, {}, forwards.reduces, forwards.limits}, "It is wrong even on sc. "))
      includes(false, forwards, "No fence between statements helps. ");
    return repair.has_value();
  };
  return verdict.conclude([&] {
    if (options.repair) return repairs();
    bool holds = includes(false, forwards, "");
    if (options.equivalent)
      holds = includes(true, {sizes, {}, forwards.implementation, forwards.reduces, forwards.limits}, "") &&
              holds;
    verdict.fields.emplace_back("states", states);
    verdict.bound += fmt::format(" ({})", counted(states, "state"));
    return holds;
  });
}

class OutcomeCommand {
public:
  explicit OutcomeCommand(const StmOptions& options)
      : options_(options), algorithm_(stm::loadAlgorithm(options.algorithm[0])),
        library_(options.common.includeFolders), cache_(library_, options.common.modelOptions()),
        verdict_(options) {
    if (options.mapping.empty()) return;
    mapping_ = mapping::loadMapping(options.mapping);
    if (!options.model.empty()) mapping_->target.model = {options.model, nullptr, {}};
    compiled_.emplace(library_, *mapping_, options.common.modelOptions());
  }

  Status run() {
    const stm::OutcomeCheck check{compiled_ ? compiled_->target : cache_.get(options_.model, Architecture::C),
                                  cache_.get(options_.specification, Architecture::C),
                                  mapping_ ? &*mapping_ : nullptr,
                                  options_.retries,
                                  options_.equivalent,
                                  options_.ignoreFlags,
                                  commandDeadline(),
                                  static_cast<unsigned>(options_.common.jobs)};
    for (const std::string& warning : cache_.warnings()) printError(warning);
    loadClients(check.specification);
    return verdict_.conclude([&] {
      if (options_.repair)
        if (const std::optional<repair::Repair> repair =
                repair::repairWithOrders(algorithm_, clients_, check)) {
          verdict_.printRepair(algorithm_, *repair, "stronger order");
          return true;
        }
      const stm::OutcomeResult result = checkOutcomes(algorithm_, clients_, check, [](double share) {
        showProgress(fmt::format("{:.0f}% of the clients", share * 100));
      });
      if (result.checked == 0)
        throw InputError("the specification flags every client as outside its domain; --ignore-flags checks "
                         "them all the same");
      verdict_.fields.insert(
          verdict_.fields.end(),
          {{"checked", result.checked}, {"flagged", result.flagged}, {"loop_cut", result.loopCut}});
      if (result.flagged > 0)
        verdict_.bound += fmt::format(" ({} outside the specification's domain)", result.flagged);
      if (result.violation)
        printViolation(*result.violation, check);
      else if (options_.weaken)
        weaken(check);
      return !result.violation;
    });
  }

private:
  void loadClients(engine::Runner& specification) {
    const stm::ClientBounds bounds{sizeOf(options_.accesses),
                                   options_.threads < 0 ? SIZE_MAX : sizeOf(options_.threads),
                                   sizeOf(options_.variables)};
    const std::string model = options_.mapping.empty() ? options_.model : options_.mapping;
    verdict_.fields = {{options_.mapping.empty() ? "model" : "mapping", model},
                       {"retries", options_.retries}};
    std::string which;
    if (options_.clients.empty()) {
      for (std::string& text : stm::clientsFor(specification, bounds, algorithm_.mayAbort()))
        clients_.push_back(makeSource("client", std::move(text)));
      verdict_.fields.insert(verdict_.fields.end(), {{"accesses", bounds.accesses},
                                                     {"variables", bounds.variables},
                                                     {"threads", std::min(bounds.threads, bounds.accesses)}});
      which = fmt::format(" of up to {} accesses, {} and {}", bounds.accesses,
                          counted(std::min(bounds.threads, bounds.accesses), "thread"),
                          counted(bounds.variables, "variable"));
    }
    for (const store::TestFile& file : options_.clients.empty() ? std::vector<store::TestFile>()
                                                                : store::expandTestFiles(options_.clients)) {
      if (!file.error.empty()) throw InputError(file.error);
      clients_.push_back(loadSource(file.path));
    }
    verdict_.bound =
        fmt::format("under {}: {}{}, each loop going round again at most {}", model,
                    counted(clients_.size(), "client"), which, counted(sizeOf(options_.retries), "time"));
  }

  void printViolation(const stm::OutcomeViolation& violation, const stm::OutcomeCheck& check) {
    const std::array headings{"The algorithm shows this outcome, which the specification forbids",
                              "The specification allows this outcome, which the algorithm never shows",
                              "With this client, the model leaves the algorithm undefined"};
    const std::string heading = std::string(options_.repair ? "No memory orders help. " : "") +
                                headings.at(static_cast<std::size_t>(violation.kind));
    verdict_.print(fmt::format("{}:\n\n{}\n", heading, violation.test),
                   {{"violation", heading}, {"litmus", violation.test}});
    if (!options_.out.empty()) writeFileWhole(options_.out, violation.test);
    if (!verdict_.html.wanted()) return;
    const litmus::Test test = litmus::readTest(makeSource("client", violation.test));
    report::Row& row = verdict_.html.rows.emplace_back(
        report::rowOf(test, "counterexample",
                      explain::explainTest(check.specification, test, explain::targetOf(test), {})));
    row.explanation.insert(0, heading + ".\n\n");
  }

  void weaken(const stm::OutcomeCheck& check) const {
    for (const repair::WeakerAlgorithm& weaker : repair::weakerAlgorithms(algorithm_)) {
      const std::optional<stm::OutcomeViolation> violation =
          checkOutcomes(weaker.algorithm, clients_, check).violation;
      verdict_.print(fmt::format("line {:<3} {:<32} {}\n", weaker.position.line(), weaker.change,
                                 violation ? "fails" : "still holds at this bound"),
                     {{"line", weaker.position.line()},
                      {"weakened", weaker.change},
                      {"weakened_result", violation ? "counterexample" : "holds"},
                      {"litmus", violation ? violation->test : ""}});
    }
  }

  const StmOptions& options_;
  stm::Algorithm algorithm_;
  cat::Library library_;
  engine::ModelCache cache_;
  std::optional<mapping::Mapping> mapping_;
  std::optional<mapping::Models> compiled_;
  std::vector<SourcePtr> clients_;
  Verdict verdict_;
};

Status checkAlgorithm(const StmOptions& options) {
  const bool onModel = !options.model.empty() || !options.mapping.empty();
  if (onModel != options.machine.empty())
    throw InputError("give either --machine, to check histories, or --model or --mapping, to check outcomes");
  if (options.repair && (options.equivalent || options.weaken))
    throw InputError("--repair excludes --equivalent and --weaken");
  if (!onModel && (options.weaken || !options.clients.empty()))
    throw InputError("--weaken and --client need --model or --mapping");
  if (onModel && contains(stm::specificationNames(), options.specification))
    throw InputError(options.specification + " is about histories, so it needs --machine");
  return onModel ? OutcomeCommand(options).run() : checkOnMachine(options);
}

} // namespace

std::function<Status()> declareStm(Options& options) {
  constexpr int kMost = 8;
  constexpr int kMostCounted = 100;
  const auto chosen = std::make_shared<StmOptions>();
  options.arguments("ALGORITHM", chosen->algorithm, 1,
                    "A shipped algorithm's name, a .stm file, tms2 or tms3");
  options.text(
      "--spec SPEC", chosen->specification,
      "With --machine: opacity, strict-serializability, tms2, tms3 or an algorithm. Otherwise a model", true);
  options.choice("--machine", chosen->machine, {"sc", "tso", "pso", "rmo"},
                 "Check histories on this machine");
  options.text("-m,--model MODEL", chosen->model, "Check outcomes under this model");
  options.text("--mapping MAPPING", chosen->mapping, "Check outcomes after compiling with this mapping");
  options.flag("--equivalent", chosen->equivalent, "Check the other direction too");
  options.flag("--repair", chosen->repair,
               "Find the fewest fences, or the weakest memory orders, that make the check pass");
  options.text("--out FILE", chosen->out, "Write the repaired algorithm, or the counterexample's test, here");
  options.number("--threads N", chosen->threads, 1, kMost,
                 "Threads (default: 2 on a machine, and no bound under a model)");
  options.number("--variables N", chosen->variables, 1, kMost, "Variables (default: 2)");
  options.number("--values N", chosen->values, 1, kMost, "Machine: values (default: 2)");
  options.number("--transactions N", chosen->transactions, 0, kMostCounted,
                 "Machine: transactions in each thread, 0 for no bound (default: 1)");
  options.number("--operations N", chosen->operations, 0, kMostCounted,
                 "Machine: reads and writes in each transaction (default: 0, no bound)");
  options.number("--buffer N", chosen->buffer, 1, kMost,
                 "Machine: accesses that a thread can defer (default: 2)");
  options.flag("--no-reduction", chosen->noReduction,
               "Machine: explore without symmetry and partial-order reduction");
  options.number("--accesses N", chosen->accesses, 1, kMost, "Model: accesses in a client (default: 4)");
  options.number("--retries N", chosen->retries, 0, kMost,
                 "Model: times that a loop may go round again (default: 0)");
  options.repeated("--client TEST", chosen->clients,
                   "Model: check these C litmus tests in place of all clients");
  options.flag("--ignore-flags", chosen->ignoreFlags,
               "Model: also check clients that the specification flags");
  options.flag("--weaken", chosen->weaken, "Model: if it holds, also try it with each memory order weakened");
  chosen->html.declare(options);
  chosen->common.declare(options, "Stop after this long");
  return [chosen] { return checkAlgorithm(*chosen); };
}

} // namespace txcat::cli

#include "cli/commands.hpp"

#include "arch/c/c.hpp"
#include "cli/console.hpp"
#include "cli/html_report.hpp"
#include "engine/model_cache.hpp"
#include "mapping/models.hpp"
#include "operational/test_machine.hpp"
#include "repair/repair.hpp"
#include "report/stm.hpp"
#include "stm/outcomes/clients.hpp"
#include "store/test_files.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::cli {
namespace {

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

/// Where both kinds of check send what they find.
class StmOutput {
public:
  explicit StmOutput(const StmOptions& options)
      : summary(options.algorithm[0], options.specification, options.equivalent), html(options.html),
        options_(options) {}

  report::StmSummary summary;
  HtmlReport html;

  void print(const report::Record& record) const { printOutput(record.as(options_.common.json)); }

  void printRepair(const stm::Algorithm& algorithm, const repair::Repair& repair, const std::string& noun) {
    const std::string diff = diffOf(repair, *algorithm.source);
    print({.text = diff, .fields = {{"diff", diff}, {"repaired", repair.text}}});
    html.rows.push_back({.name = options_.algorithm[0],
                         .verdict = "repaired",
                         .size = repair.changes,
                         .test = repair.text,
                         .explanation = diff});
    summary.addRepair(repair, noun);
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
    const auto [record, status] = summary.conclusion(holds, stoppedBy);
    print(record);
    html.write("txcat stm " + options_.algorithm[0], record.text);
    return status;
  }

private:
  const StmOptions& options_;
};

stm::HistoryCheck historyCheckOf(const StmOptions& options) {
  return {.sizes = {.threads = options.threads < 0 ? 2 : sizeOf(options.threads),
                    .variables = sizeOf(options.variables),
                    .values = sizeOf(options.values),
                    .transactions = sizeOf(options.transactions),
                    .operations = sizeOf(options.operations)},
          .implementation = {.ordering = operational::orderingOf(options.machine),
                             .bufferSize = sizeOf(options.buffer)},
          .reduces = !options.noReduction,
          .limits = {.deadline = commandDeadline(), .progressed = showStates}};
}

class HistoryCommand {
public:
  explicit HistoryCommand(const StmOptions& options)
      : options_(options), algorithm_{options.algorithm[0], stm::loadBehaviour(options.algorithm[0])},
        specification_{options.specification, stm::loadBehaviour(options.specification)},
        check_(historyCheckOf(options)), output_(options) {}

  Status run() {
    output_.summary.coverHistories(options_.machine, check_);
    return output_.conclude([this] { return options_.repair ? repairs() : holds(); });
  }

private:
  struct Side {
    std::string name;
    stm::Behaviour behaviour;
  };

  bool holds() {
    const bool forwards = isIncluded(algorithm_, specification_, check_, "");
    stm::HistoryCheck reversed = check_;
    std::swap(reversed.implementation, reversed.specification);
    const bool backwards = !options_.equivalent || isIncluded(specification_, algorithm_, reversed, "");
    output_.summary.addStates(states_);
    return forwards && backwards;
  }

  bool repairs() {
    const auto* algorithm = std::get_if<stm::Algorithm>(&algorithm_.behaviour);
    if (algorithm == nullptr) throw InputError("only an algorithm can be repaired");
    if (const auto fenced = repair::repairWithFences(*algorithm, specification_.behaviour, check_)) {
      output_.printRepair(*algorithm, *fenced, "fence");
      return true;
    }
    stm::HistoryCheck onSc = check_;
    onSc.implementation = {};
    if (isIncluded(algorithm_, specification_, onSc, "It is wrong even on sc. "))
      isIncluded(algorithm_, specification_, check_, "No fence between statements helps. ");
    return false;
  }

  /// Prints a history of `inner` that `outer` lacks, after `remark`, if there is one.
  bool isIncluded(const Side& inner, const Side& outer, const stm::HistoryCheck& check,
                  const std::string& remark) {
    const stm::Inclusion result = checkHistories(inner.behaviour, outer.behaviour, check);
    states_ += result.states;
    if (!result.violation) return true;
    const std::string heading =
        fmt::format("{}A history of {} that {} does not allow", remark, inner.name, outer.name);
    output_.html.rows.push_back(report::rowOf(*result.violation, heading));
    output_.print(report::recordOf(*result.violation, heading));
    return false;
  }

  const StmOptions& options_;
  Side algorithm_, specification_;
  stm::HistoryCheck check_;
  StmOutput output_;
  std::size_t states_ = 0;
};

class OutcomeCommand {
public:
  explicit OutcomeCommand(const StmOptions& options)
      : options_(options), algorithm_(stm::loadAlgorithm(options.algorithm[0])),
        library_(options.common.includeFolders), cache_(library_, options.common.modelOptions()),
        output_(options) {
    if (options.mapping.empty()) return;
    mapping_ = mapping::loadMapping(options.mapping);
    if (!options.model.empty()) mapping_->target.model = {options.model, nullptr, {}};
    compiled_.emplace(library_, *mapping_, options.common.modelOptions());
  }

  Status run() {
    const stm::OutcomeCheck check{.model =
                                      compiled_ ? compiled_->target : cache_.get(options_.model, cLanguage()),
                                  .specification = cache_.get(options_.specification, cLanguage()),
                                  .mapping = mapping_ ? &*mapping_ : nullptr,
                                  .retries = options_.retries,
                                  .equivalent = options_.equivalent,
                                  .ignoresFlags = options_.ignoreFlags,
                                  .deadline = commandDeadline(),
                                  .threads = static_cast<unsigned>(options_.common.jobs)};
    for (const std::string& warning : cache_.warnings()) printError(warning);
    loadClients(check);
    return output_.conclude([&] {
      if (options_.repair)
        if (const std::optional<repair::Repair> repair =
                repair::repairWithOrders(algorithm_, clients_, check)) {
          output_.printRepair(algorithm_, *repair, "stronger order");
          return true;
        }
      const stm::OutcomeResult result = checkOutcomes(algorithm_, clients_, check, [](double share) {
        showProgress(fmt::format("{:.0f}% of the clients", share * 100));
      });
      if (result.checked == 0)
        throw InputError("the specification flags every client as outside its domain; --ignore-flags checks "
                         "them all the same");
      output_.summary.addClients(result);
      if (result.violation)
        printViolation(*result.violation, check);
      else if (options_.weaken)
        weaken(check);
      return !result.violation;
    });
  }

private:
  void loadClients(const stm::OutcomeCheck& check) {
    std::optional<stm::ClientBounds> bounds;
    if (options_.clients.empty()) {
      bounds = {.accesses = sizeOf(options_.accesses),
                .threads = options_.threads < 0 ? SIZE_MAX : sizeOf(options_.threads),
                .variables = sizeOf(options_.variables)};
      for (std::string& text : stm::clientsFor(check.specification, *bounds, algorithm_.mayAbort()))
        clients_.push_back(makeSource("client", std::move(text)));
    } else {
      for (const store::TestFile& file : store::expandTestFiles(options_.clients)) {
        if (!file.error.empty()) throw InputError(file.error);
        clients_.push_back(loadSource(file.path));
      }
    }
    output_.summary.coverOutcomes(mapping_ ? options_.mapping : options_.model, check, clients_.size(),
                                  bounds);
  }

  void printViolation(const stm::OutcomeViolation& violation, const stm::OutcomeCheck& check) {
    const std::string heading =
        (options_.repair ? "No memory orders help. " : "") + report::headingOf(violation);
    output_.print(report::recordOf(violation, heading));
    if (!options_.out.empty()) writeFileWhole(options_.out, violation.test);
    if (output_.html.wanted())
      output_.html.rows.push_back(report::rowOf(violation, heading, check.specification));
  }

  void weaken(const stm::OutcomeCheck& check) const {
    for (const repair::WeakerAlgorithm& weaker : repair::weakerAlgorithms(algorithm_))
      output_.print(report::recordOf(weaker, checkOutcomes(weaker.algorithm, clients_, check).violation));
  }

  const StmOptions& options_;
  stm::Algorithm algorithm_;
  cat::Library library_;
  engine::ModelCache cache_;
  std::optional<mapping::Mapping> mapping_;
  std::optional<mapping::Models> compiled_;
  std::vector<SourcePtr> clients_;
  StmOutput output_;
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
  return onModel ? OutcomeCommand(options).run() : HistoryCommand(options).run();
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

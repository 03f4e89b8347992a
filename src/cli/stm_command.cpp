#include "cli/stm_command.hpp"

#include "stm/histories/privatization.hpp"
#include "support/text.hpp"

namespace txcat::cli {
namespace {

Status checkAlgorithm(const StmOptions& options) {
  const bool onModel = !options.model.empty() || !options.mapping.empty();
  if (!options.emitC.empty()) requireEmittable(options);
  if (options.specification.empty()) {
    const bool asksForCheck = onModel || !options.machine.empty() || options.repair || options.weaken ||
                              options.equivalent || !options.clients.empty();
    if (options.emitC.empty() || asksForCheck) throw InputError("--spec is required");
    return emitWithoutCheck(options);
  }
  if (onModel != options.machine.empty())
    throw InputError("give either --machine, to check histories, or --model or --mapping, to check outcomes");
  if (options.repair && (options.equivalent || options.weaken))
    throw InputError("--repair excludes --equivalent and --weaken");
  if (!onModel && (options.weaken || !options.clients.empty()))
    throw InputError("--weaken and --client need --model or --mapping");
  if (onModel && (contains(stm::specificationNames(), options.specification) ||
                  stm::findProgress(options.specification) || stm::isPrivatization(options.specification)))
    throw InputError(options.specification + " is about histories, so it needs --machine");
  return onModel ? checkStmOutcomes(options) : checkStmHistories(options);
}

} // namespace

std::function<Status()> declareStm(Options& options) {
  constexpr int kMost = 8;
  constexpr int kMostCounted = 100;
  constexpr int kMostMillions = 1'000'000;
  const auto chosen = std::make_shared<StmOptions>();
  options.arguments("ALGORITHM", chosen->algorithm, 1,
                    "A shipped algorithm's name, a .stm file, tms2 or tms3");
  options.text("--spec SPEC", chosen->specification,
               "With --machine: opacity, strict-serializability, tms2, tms3, privatization, "
               "obstruction-freedom, deadlock-freedom, livelock-freedom or an algorithm. Otherwise a model");
  options.choice("--machine", chosen->machine, {"sc", "tso", "pso", "rmo"},
                 "Check histories on this machine");
  options.text("-m,--model MODEL", chosen->model, "Check outcomes under this model");
  options.text("--mapping MAPPING", chosen->mapping, "Check outcomes after compiling with this mapping");
  options.flag("--equivalent", chosen->equivalent, "Check the other direction too");
  options.flag("--repair", chosen->repair,
               "Find the fewest fences, or the weakest memory orders, that make the check pass");
  options.text("--out FILE", chosen->out, "Write the repaired algorithm, or the counterexample's test, here");
  options.text("--emit-c FILE", chosen->emitC,
               "Write the algorithm as a C11 header; with --spec, only if the check passes");
  options.number("--threads N", chosen->threads, 1, kMost,
                 "Threads (default: 2 and then more on a machine, and no bound under a model)");
  options.number("--variables N", chosen->givenVariables, 1, kMost,
                 "Variables (default: 2, and on a machine then more)");
  options.number("--values N", chosen->givenValues, 1, kMost, "Values (default: 2, and on a machine then 3)");
  options.number("--transactions N", chosen->transactions, 0, kMostCounted,
                 "Machine: transactions in each thread, 0 for no bound (default: deepen)");
  options.number("--operations N", chosen->operations, 0, kMostCounted,
                 "Machine: reads and writes in each transaction (default: 0, no bound)");
  options.number("--buffer N", chosen->buffer, 1, kMost,
                 "Machine: accesses that a thread can defer (default: 2)");
  options.flag("--no-reduction", chosen->noReduction, "Search without the reductions");
  options.repeated("--without REDUCTION", chosen->omittedReductions,
                   "Machine: search without this reduction");
  options.number("--budget N", chosen->budget, 1, kMostMillions,
                 "Machine: stop deepening after N million visits to states (default: 600)");
  options.number("--accesses N", chosen->accesses, 1, kMost, "Model: accesses in a client (default: 4)");
  options.number("--retries N", chosen->retries, 0, kMost,
                 "Model: accept this bound on the times that a loop goes round again (default: none)");
  options.repeated("--client TEST", chosen->clients,
                   "Model: check these C litmus tests in place of all clients");
  options.flag("--ignore-flags", chosen->ignoreFlags,
               "Model: also check clients that the specification flags");
  options.flag("--weaken", chosen->weaken, "Model: if it holds, also try it with each memory order weakened");
  chosen->html.declare(options);
  chosen->common.declare(options, "Stop after this long");
  return [chosen] {
    if (chosen->givenVariables > 0) chosen->variables = chosen->givenVariables;
    if (chosen->givenValues > 0) chosen->values = chosen->givenValues;
    return checkAlgorithm(*chosen);
  };
}

} // namespace txcat::cli

// `txcat stm --machine`
#include "cli/stm_command.hpp"

#include "operational/test_machine.hpp"

#include <fmt/core.h>

namespace txcat::cli {
namespace {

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

} // namespace

Status checkStmHistories(const StmOptions& options) { return HistoryCommand(options).run(); }

} // namespace txcat::cli

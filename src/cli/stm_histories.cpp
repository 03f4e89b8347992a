// `txcat stm --machine`
#include "cli/stm_command.hpp"

#include "operational/test_machine.hpp"
#include "report/stm_histories.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::cli {
namespace {

std::optional<std::size_t> givenSize(int number) {
  return number < 0 ? std::nullopt : std::optional(sizeOf(number));
}

stm::GivenBounds givenBoundsOf(const StmOptions& options, bool isProgress) {
  stm::GivenBounds given{givenSize(options.threads), givenSize(options.givenVariables),
                         givenSize(options.givenValues), givenSize(options.transactions),
                         sizeOf(options.operations)};
  // Larger bounds are out of reach without the reductions.
  if (options.noReduction && !given.transactions) given.transactions = isProgress ? 0 : 1;
  return given;
}

stm::Reductions reductionsOf(const StmOptions& options, bool isBounded) {
  stm::Reductions reductions = options.noReduction ? stm::Reductions::fewest(isBounded) : stm::Reductions();
  std::vector<std::string> names;
  for (const auto& [name, isUsed] : stm::kReductionNames)
    if (contains(options.omittedReductions, names.emplace_back(name))) reductions.*isUsed = false;
  for (const std::string& name : options.omittedReductions)
    if (!contains(names, name))
      throw InputError(
          fmt::format("there is no reduction '{}'; --without takes {}", name, join(names, ", ")));
  return reductions;
}

class HistoryCommand {
public:
  explicit HistoryCommand(const StmOptions& options)
      : options_(options), algorithm_{options.algorithm[0], stm::loadBehaviour(options.algorithm[0])},
        specification_{options.specification, stm::loadBehaviour(options.specification)},
        isProgress_(progressOf(specification_.behaviour).has_value()), question_{options.machine,
                                                                                 options.specification,
                                                                                 sizeOf(options.buffer)},
        ladder_(ladderOf(givenBoundsOf(options, isProgress_), isProgress_)),
        check_{.implementation = {operational::orderingOf(options.machine), sizeOf(options.buffer)},
               .reductions = reductionsOf(options, ladder_[0].transactions > 0),
               .limits = {.deadline = commandDeadline(), .progressed = showStates},
               .budget = sizeOf(options.budget) * 1'000'000,
               .jobs = static_cast<unsigned>(options.common.jobs),
               .asksVitality = true},
        output_(options) {
    if (isProgress_ && (options.equivalent || options.repair))
      throw InputError(options.specification + " excludes --equivalent and --repair");
  }

  Status run() {
    coverBounds(output_.summary, question_, ladder_[0]);
    return output_.conclude([this] { return options_.repair ? repairs() : holds(); });
  }

private:
  struct Side {
    std::string name;
    stm::Behaviour behaviour;
  };

  [[nodiscard]] stm::Deepening deepened(const stm::Behaviour& algorithm,
                                        const stm::HistoryCheck& check) const {
    return deepen(ladder_, check, [&](const stm::HistoryCheck& rung) {
      return checkHistories(algorithm, specification_.behaviour, rung);
    });
  }

  bool holds() {
    const stm::Deepening deepening = deepen(ladder_, check_, [this](const stm::HistoryCheck& rung) {
      stm::Findings findings = checkHistories(algorithm_.behaviour, specification_.behaviour, rung);
      if (findings.violation) printViolation(*findings.violation, algorithm_, specification_, "");
      if (options_.equivalent) addOtherDirection(findings, rung);
      return findings;
    });
    coverDeepening(output_.summary, question_, deepening);
    return !deepening.findings.violation;
  }

  void addOtherDirection(stm::Findings& findings, stm::HistoryCheck check) {
    std::swap(check.implementation, check.specification);
    check.asksVitality = false;
    check.budget -= std::min(check.budget, findings.visits);
    try {
      stm::Findings other = checkHistories(specification_.behaviour, algorithm_.behaviour, check);
      findings.states += other.states;
      findings.visits += other.visits;
      if (other.violation) printViolation(*other.violation, specification_, algorithm_, "");
      if (!findings.violation) findings.violation = std::move(other.violation);
    } catch (const std::runtime_error&) {
      // One direction is enough to tell them apart.
      if (!findings.violation) throw;
    }
  }

  bool repairs() {
    const auto* algorithm = std::get_if<stm::Algorithm>(&algorithm_.behaviour);
    if (algorithm == nullptr) throw InputError("only an algorithm can be repaired");
    stm::Deepening last;
    const auto violationOf = [&](const stm::Algorithm& fenced) {
      last = deepened(fenced, check_);
      return last.findings.violation;
    };
    if (const auto fenced = repair::repairWithFences(*algorithm, violationOf, check_.limits.deadline)) {
      coverDeepening(output_.summary, question_, last);
      output_.printRepair(*algorithm, *fenced, "fence");
      return true;
    }
    // The bounds at which the repair failed are known, so nothing is deepened again.
    stm::HistoryCheck onSc = check_;
    onSc.implementation = {};
    onSc.sizes = last.attempts.back().sizes;
    if (ladder_.size() == 1 || last.attempts.size() == 1) onSc.budget = SIZE_MAX;
    if (const std::optional<stm::Trace> run = violationWithinBudget(onSc))
      printViolation(*run, algorithm_, specification_, "It is wrong even on sc. ");
    else if (const std::optional<stm::Trace>& unfenced = violationOf(*algorithm))
      printViolation(*unfenced, algorithm_, specification_, "No fence between statements helps. ");
    coverDeepening(output_.summary, question_, last);
    return false;
  }

  [[nodiscard]] std::optional<stm::Trace> violationWithinBudget(const stm::HistoryCheck& check) const {
    try {
      return checkHistories(algorithm_.behaviour, specification_.behaviour, check).violation;
    } catch (const stm::OutOfBudget&) {
      return std::nullopt;
    }
  }

  void printViolation(const stm::Trace& run, const Side& inner, const Side& outer,
                      const std::string& remark) {
    const std::string heading = fmt::format("{}A {} of {} that {} does not allow", remark,
                                            isProgress_ ? "run" : "history", inner.name, outer.name);
    output_.html.rows.push_back(report::rowOf(run, heading));
    output_.print(isProgress_ ? report::lassoRecordOf(run, heading) : report::recordOf(run, heading));
  }

  const StmOptions& options_;
  Side algorithm_, specification_;
  bool isProgress_;
  report::HistoryQuestion question_;
  std::vector<stm::Sizes> ladder_;
  stm::HistoryCheck check_;
  StmOutput output_;
};

} // namespace

Status checkStmHistories(const StmOptions& options) { return HistoryCommand(options).run(); }

} // namespace txcat::cli

#pragma once

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/html_report.hpp"
#include "report/stm.hpp"
#include "support/error.hpp"
#include "support/files.hpp"

/// What the files of `txcat stm` share.
namespace txcat::cli {

struct StmOptions {
  CommonOptions common;
  HtmlReport html;
  std::vector<std::string> algorithm, clients;
  std::string specification, machine, model, mapping, out, emitC;
  int threads = -1, variables = 2, values = 2, transactions = -1, operations = 0, buffer = 2, accesses = 4,
      retries = -1;
  int givenVariables = -1, givenValues = -1;
  int budget = 600; ///< In millions of visits to states: about a minute's worth.
  std::vector<std::string> omittedReductions;
  bool equivalent = false, repair = false, weaken = false, noReduction = false, ignoreFlags = false;
};

inline std::size_t sizeOf(int number) { return static_cast<std::size_t>(number); }

/// Throws InputError unless `--emit-c` can write the algorithm, so that no check is run in vain.
void requireEmittable(const StmOptions& options);
/// Writes the header if the check passed, and says so in the conclusion. `repaired` may be empty.
void emitAfterCheck(const StmOptions& options, const std::string& repaired, report::Conclusion& conclusion);
Status emitWithoutCheck(const StmOptions& options);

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
    repaired_ = repair.text;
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
    report::Conclusion conclusion = summary.conclusion(holds, stoppedBy);
    if (!options_.emitC.empty()) emitAfterCheck(options_, repaired_, conclusion);
    print(conclusion.record);
    html.write("txcat stm " + options_.algorithm[0], conclusion.record.text);
    return conclusion.status;
  }

private:
  const StmOptions& options_;
  std::string repaired_;
};

Status checkStmHistories(const StmOptions& options);
Status checkStmOutcomes(const StmOptions& options);

} // namespace txcat::cli

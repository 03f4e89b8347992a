#pragma once

#include "cat/elaborate.hpp"
#include "cli/ending.hpp"

namespace txcat::cli {

std::function<Status()> declareRun(Options& options);
std::function<Status()> declareHerd(Options& options);
std::function<Status()> declareCheck(Options& options);
std::function<Status()> declareExplain(Options& options);
std::function<Status()> declareHardware(Options& options);
std::function<Status()> declareSynth(Options& options);
std::function<Status()> declareCompare(Options& options);
std::function<Status()> declareMap(Options& options);
std::function<Status()> declareProve(Options& options);
std::function<Status()> declareOutline(Options& options);
std::function<Status()> declareStm(Options& options);
std::function<Status()> declareRepair(Options& options);
std::function<Status()> declareMerge(Options& options);
std::function<Status()> declareList(Options& options);

/// The options of every command that evaluates models.
struct CommonOptions {
  std::vector<std::string> includeFolders, variants, skippedChecks;
  bool json = false;
  int jobs = 0;
  double timeout = 0;

  void declare(Options& options, const std::string& timeoutHelp);
  [[nodiscard]] cat::ModelOptions modelOptions() const;
};

} // namespace txcat::cli

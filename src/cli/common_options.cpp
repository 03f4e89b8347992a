#include "cli/commands.hpp"

#include "support/text.hpp"

namespace txcat::cli {

void CommonOptions::declare(Options& options, const std::string& timeoutHelp) {
  constexpr int kMaxJobs = 1024;
  options.repeated("-I,--include DIR", includeFolders,
                   "Look for cat files, and a program's headers, here too");
  options.repeated("--variant NAMES", variants, "Make `if \"NAME\"` true in the models (comma-separated)");
  options.repeated("--skip-checks NAMES", skippedChecks,
                   "Leave out the axioms with these names (comma-separated)");
  options.flag("--json", json, "Print one JSON object a line");
  options.number("-j,--jobs N", jobs, 1, kMaxJobs, "Use N threads (default: all cores)");
  options.seconds("--timeout SECONDS", timeout, timeoutHelp);
  options.memoryLimit();
}

cat::ModelOptions CommonOptions::modelOptions() const {
  return {split(join(variants, ","), ','), split(join(skippedChecks, ","), ',')};
}

} // namespace txcat::cli

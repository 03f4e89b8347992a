#include "cli/html_report.hpp"

#include "support/files.hpp"

namespace txcat::cli {

void HtmlReport::declare(Options& options) {
  options.text("--html FILE", path, "Also write a report, with pictures and explanations");
}

void HtmlReport::write(const std::string& title, const std::string& summary) const {
  if (wanted()) writeFileWhole(path, report::htmlOf(title, summary, rows));
}

} // namespace txcat::cli

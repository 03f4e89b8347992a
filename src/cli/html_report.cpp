#include "cli/html_report.hpp"

#include "support/files.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::cli {

void HtmlReport::declare(Options& options) {
  options.text("--html FILE", path, "Also write a report, with pictures and explanations");
}

void HtmlReport::write(const std::string& title, const std::string& summary) const {
  if (wanted()) writeFileWhole(path, report::htmlOf(title, summary, rows));
}

std::string countVerdicts(const std::vector<report::Row>& rows) {
  std::map<std::string, std::size_t> counts;
  for (const report::Row& row : rows) ++counts[row.verdict];
  std::vector<std::string> items;
  items.reserve(counts.size());
  for (const auto& [verdict, count] : counts) items.push_back(fmt::format("{} {}", count, verdict));
  return join(items, ", ");
}

} // namespace txcat::cli

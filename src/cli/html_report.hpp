#pragma once

#include "cli/command_line.hpp"
#include "report/html.hpp"

namespace txcat::cli {

/// What `--html` collects, and writes at the end.
struct HtmlReport {
  std::string path;
  std::vector<report::Row> rows;

  void declare(Options& options);
  [[nodiscard]] bool wanted() const { return !path.empty(); }
  /// Does nothing unless it is wanted.
  void write(const std::string& title, const std::string& summary) const;
};

} // namespace txcat::cli

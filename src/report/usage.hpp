#pragma once

#include <string>
#include <vector>

namespace txcat::report {

/// What a subcommand has declared.
struct Usage {
  struct Option {
    std::vector<std::string> names; ///< With their dashes. An argument has none.
    std::string value;              ///< "MODEL", or "a|b" for a choice. Empty for a flag.
    std::string help;
  };

  std::string command, summary;
  std::vector<Option> options;
};

[[nodiscard]] std::string manPage(const std::vector<Usage>& usages, std::string_view version);
[[nodiscard]] std::string bashCompletion(const std::vector<Usage>& usages);

} // namespace txcat::report

#include "report/record.hpp"

#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::report {

std::string_view resultName(Status status) {
  if (status == Status::Finished) return "holds";
  return status == Status::Refuted ? "counterexample" : "unknown";
}

std::string numbered(const std::vector<std::string>& steps) {
  std::string text;
  std::size_t number = 0;
  for (const std::string& line : split(join(steps, "\n"), '\n'))
    text += fmt::format("{:4}. {}\n", ++number, line);
  return text;
}

} // namespace txcat::report

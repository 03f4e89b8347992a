#pragma once

#include "report/json.hpp"

#include <string>
#include <vector>

namespace txcat::report {

/// A command's exit status.
enum class Status { Finished = 0, Refuted = 1, BadInput = 2, Unknown = 3, InternalError = 70 };

/// The `result` of a summary in JSON: "holds", "counterexample" or "unknown".
[[nodiscard]] std::string_view resultName(Status status);

/// One item of a command's output, in both of its forms.
struct Record {
  std::string text;
  Json::Fields fields;

  /// The text, or the fields as one line of JSON.
  [[nodiscard]] std::string as(bool json) const { return json ? Json::object(fields).line() : text; }
};

/// The last record of a command, and how the command ends.
struct Conclusion {
  Record record;
  Status status = Status::Finished;
};

/// The steps of a trace, a line each. A step may have several lines, or none.
[[nodiscard]] std::string numbered(const std::vector<std::string>& steps);

} // namespace txcat::report

#pragma once

#include "report/error_trace.hpp"
#include "report/record.hpp"

namespace txcat::report {

/// The answer of `txcat check`.
struct CheckAnswer {
  std::string subject, model, mapping;
  bool isUnfolded = false; ///< The engines of `run` gave it, which do not count executions.
  std::optional<int> unroll;
  std::uint64_t executions = 0, blocked = 0;
  bool isVacuous = false; ///< No execution is complete.
  bool usedSymmetry = false;
  std::optional<ErrorTrace> error;
  std::vector<ErrorTrace::Note> cuts;
  std::optional<std::string> stoppedBy;
  std::vector<std::string> leftOut; ///< Clauses.
  std::vector<std::string> remarks; ///< Sentences.

  [[nodiscard]] Status status() const;
};

/// Adds what exploration found. Throws InputError if it reached code that is not supported.
void addVerdict(CheckAnswer& answer, const explore::Verdict& verdict, const program::Module& module);
void addVerdict(CheckAnswer& answer, const explore::Verdict& verdict, const program::Program& program);

[[nodiscard]] Record recordOf(const CheckAnswer& answer);
/// Of `repair`, with or without --weaken. `answer` is of the program as the diff leaves it.
[[nodiscard]] Record recordOf(const CheckAnswer& answer, const std::string& diff, std::size_t changes,
                              bool weakens);

} // namespace txcat::report

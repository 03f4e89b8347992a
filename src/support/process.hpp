#pragma once

#include "support/limits.hpp"

#include <string>
#include <vector>

namespace txcat {

struct ProcessResult {
  bool succeeded = false;
  std::string output; ///< Standard output and standard error, and the signal that ended it if one did.
};

/// Runs a program, with no shell. Throws InputError if it cannot start, and LimitError at the deadline.
[[nodiscard]] ProcessResult runProcess(const std::vector<std::string>& arguments, const Deadline& deadline);

/// A new folder that goes away with its owner.
class TemporaryFolder {
public:
  TemporaryFolder();
  ~TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;

  [[nodiscard]] const std::string& path() const { return path_; }

private:
  std::string path_;
};

} // namespace txcat

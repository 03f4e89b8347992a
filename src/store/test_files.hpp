#pragma once

#include "support/source.hpp"

#include <string>
#include <vector>

namespace txcat::store {

/// A test to run; or, in its place, why a folder or a list could not be read.
struct TestFile {
  std::string path;
  std::string error;
};

/// Expands folders, and lists: files whose name starts with '@', or `@PATH`.
[[nodiscard]] std::vector<TestFile> expandTestFiles(const std::vector<std::string>& arguments);

/// A file; or, if there is none, a shipped test such as "basic/SB".
[[nodiscard]] SourcePtr loadTest(const std::string& name);
[[nodiscard]] std::vector<std::string> shippedTests();

} // namespace txcat::store

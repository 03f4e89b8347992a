#pragma once

#include "cli/test_options.hpp"

namespace txcat::cli {

/// Adds what the options' configuration file says. The command line has the last word.
[[nodiscard]] TestOptions withConfiguration(TestOptions options);

/// `name` in the working folder, or else in the first of `folders` that has it; or else as it is.
[[nodiscard]] std::string findFile(const std::string& name, const std::vector<std::string>& folders);

} // namespace txcat::cli

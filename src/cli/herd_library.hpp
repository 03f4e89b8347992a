#pragma once

#include "litmus/test.hpp"

namespace txcat::cli {

/// The folder of herd7's own cat files, where herd7 would look for it; empty if there is none.
[[nodiscard]] std::string findHerdLibrary();

/// The file of that library which herd7 runs this test under, unless it is told another; empty if it has
/// none.
[[nodiscard]] std::string herdModelFor(const litmus::Test& test, const std::string& library);

} // namespace txcat::cli

#pragma once

#include "litmus/test.hpp"
#include "repair/edits.hpp"

namespace txcat::repair {

/// Puts `instructions`, one to a row, in place of the instruction of an assembly test that is at `offset`.
/// The edit stays inside that instruction's text, so it combines with any edit of another.
[[nodiscard]] Edit replaceInstruction(const litmus::Test& test, std::size_t thread, std::size_t offset,
                                      const std::vector<std::string>& instructions);

} // namespace txcat::repair

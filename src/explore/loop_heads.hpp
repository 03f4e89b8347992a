#pragma once

#include "program/program.hpp"

#include <map>

namespace txcat::explore {

/// The places in a thread's code where a round of a loop starts, each with the registers whose values matter
/// there. The counters that `--unroll` bounds are not among those.
[[nodiscard]] std::map<std::size_t, std::vector<program::Register>>
loopHeads(const program::Thread& thread, const program::Query& query, int number);

} // namespace txcat::explore

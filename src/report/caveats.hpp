#pragma once

#include "engine/outcome.hpp"

/// What the reader of an outcome must be told, in the same words on every output.
namespace txcat::report {

constexpr std::string_view kThinAirFaults =
    "executions in which values out of thin air make an operation illegal are left out";

/// All that applies to this outcome.
[[nodiscard]] std::vector<std::string> caveatsOf(const engine::Outcome& outcome);
/// ", with loops cut after 2 repeats"
[[nodiscard]] std::string loopBoundText(int unroll);

/// Empty if no value comes out of thin air.
[[nodiscard]] std::string thinAirCaveat(const engine::Outcome& outcome);
/// Empty if there is an execution.
[[nodiscard]] std::string vacuityCaveat(const engine::Outcome& outcome);
/// "model", "filter", "loop", "program" or "unknown"
[[nodiscard]] std::string_view causeName(const engine::Vacuity& vacuity);
/// Each name once.
[[nodiscard]] std::vector<std::string> axiomNames(const engine::Vacuity& vacuity);

} // namespace txcat::report

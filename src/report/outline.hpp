#pragma once

#include "operational/outline.hpp"
#include "proof/outline_proof.hpp"
#include "report/record.hpp"

namespace txcat::report {

/// `result` is that of `test`, with loops cut after `unroll` repeats.
[[nodiscard]] Record recordOf(const operational::OutlineResult& result, const litmus::Test& test, int unroll);
[[nodiscard]] Status statusOf(const proof::OutlineProof& proof);
[[nodiscard]] Record recordOf(const proof::OutlineProof& proof, const litmus::Test& test);

} // namespace txcat::report

#pragma once

#include "checker/checker.hpp"
#include "theorem/theorem.hpp"

namespace txcat::theorem {

/// A statement and its proof, as a certificate has them.
[[nodiscard]] std::string sectionOf(const Part& part, const std::string& proof);

/// Empty if `sections` state the theorem as it is now, and prove it. Lines are counted in `sections`.
[[nodiscard]] std::optional<checker::Objection> replay(const Theorem& theorem, std::string_view sections);

} // namespace txcat::theorem

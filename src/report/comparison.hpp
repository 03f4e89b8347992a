#pragma once

#include "report/html.hpp"
#include "report/record.hpp"
#include "synth/comparison.hpp"

namespace txcat::report {

// `names` are those of the two models.

[[nodiscard]] Record recordOf(const synth::Difference& difference, const std::vector<std::string>& names);
[[nodiscard]] Row rowOf(const synth::Difference& difference, const synth::ComparisonRequest& request,
                        const std::vector<std::string>& names);
[[nodiscard]] Conclusion conclusionOf(const synth::Comparison& comparison,
                                      const synth::ComparisonRequest& request,
                                      const std::vector<std::string>& names, const std::string& architecture);

} // namespace txcat::report

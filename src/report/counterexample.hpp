#pragma once

#include "mapping/search.hpp"
#include "report/html.hpp"
#include "report/record.hpp"

namespace txcat::report {

/// One line if `isBrief`, and otherwise both tests and how their events correspond.
[[nodiscard]] Record recordOf(const mapping::Counterexample& found, bool isBrief);
/// `title` names the mapping.
[[nodiscard]] Row rowOf(const mapping::Counterexample& found, const mapping::Models& models,
                        const std::string& title);
/// The contents of its files in an output folder, in the order of store::Finding::files.
[[nodiscard]] std::vector<std::string> filesOf(const mapping::Counterexample& found, cat::Library& library,
                                               const mapping::Mapping& mapping, const mapping::Models& models,
                                               const std::string& title);

/// What became of the mapping with `rule` in place of one of its own, in a search up to `events` events.
[[nodiscard]] Record recordOf(const mapping::RuleResult& result, const std::string& rule, std::size_t events);

/// What became of one rewrite on its own. `isUsed` says whether any execution took it.
[[nodiscard]] Record recordOfRewrite(const mapping::RuleResult& result, const std::string& rewrite,
                                     bool isUsed, std::size_t events);

} // namespace txcat::report

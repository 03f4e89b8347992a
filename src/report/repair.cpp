#include "report/repair.hpp"

#include "report/caveats.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::report {

Record recordOf(const repair::RepairedTest& result, const Source& original, const std::string& name,
                const std::string& model, int unroll) {
  const std::string diff = result.repair ? diffOf(*result.repair, original) : "";
  const std::size_t changes = result.repair ? result.repair->changes : 0;
  Json::Fields fields{{"complete", true},
                      {"result", result.repair ? "holds" : "counterexample"},
                      {"test", name},
                      {"model", model},
                      {"changes", changes},
                      {"diff", diff},
                      {"unroll", unroll},
                      {"assumes_stray_exclusives_fail", result.assumesStrayExclusivesFail},
                      {"loop_cut", result.loopCut},
                      {"macros_left_out", result.hasMacros}};
  if (result.leftOutWildLoads) fields.emplace_back("wild_loads_left_out", true);
  if (!result.repair)
    return {.text = fmt::format("No fences or annotations make {} forbid the outcome of {}{}\n", model, name,
                                result.hasMacros ? ", with its macros left as they are" : ""),
            .fields = fields};
  return {.text = fmt::format("{}With {}, {} forbids the outcome of {}{}\n", diff, counted(changes, "change"),
                              model, name, result.loopCut ? loopBoundText(unroll) : ""),
          .fields = fields};
}

} // namespace txcat::report

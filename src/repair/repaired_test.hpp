#pragma once

#include "repair/repair.hpp"

namespace txcat::repair {

/// All that `txcat repair` says of one test.
struct RepairedTest {
  std::optional<Repair> repair; ///< Nothing if no fences or annotations would do.
  bool loopCut = false;
  bool leftOutWildLoads = false;
  bool hasMacros = false;                  ///< A repair changes nothing inside one.
  bool assumesStrayExclusivesFail = false; ///< The repaired test's verdict rests on that.
};

/// Repairs `test`, which was read from `source`. If the test states verdicts, the repaired one states its own
/// instead, under the name `model`.
[[nodiscard]] RepairedTest repairAndRestate(const SourcePtr& source, const litmus::Test& test,
                                            const std::string& model, engine::Runner& runner,
                                            const engine::Options& options);

} // namespace txcat::repair

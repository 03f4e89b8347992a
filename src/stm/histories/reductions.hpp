#pragma once

#include <array>
#include <string_view>
#include <utility>

namespace txcat::stm {

/// The ways in which a check of histories saves states. None changes a verdict. The file that is named states
/// the premise, and where that is about the algorithm, the reduction is used only once it has been checked.
struct Reductions {
  bool symmetry = true;        ///< Threads that run the same code are sorted: algorithm_system.cpp.
  bool shortOperations = true; ///< Calls and returns take no step of their own: inclusion.cpp.
  bool deadLocals = true;      ///< Registers that will not be read are cleared: operational/thread_code.cpp.
  bool versions = true;        ///< Versions are renumbered: versions.cpp.
  bool mergedVersions = true;  ///< So are those that no comparison can tell apart: versions.cpp.
  bool descriptors = true;     ///< The numbers of finished transactions are used again: descriptors.cpp.
  bool strongerSpecifications = true; ///< Parts of TMS3 are tried first: inclusion.cpp.
  bool forgetting = true;             ///< The specification forgets what cannot matter: prospects.cpp.
  bool antichains = true;             ///< A set that includes one already seen is passed over: product.cpp.

  /// Only those without which the states would not fit: with no bound on transactions, they need a normal
  /// form.
  [[nodiscard]] static Reductions fewest(bool isBounded) {
    return {false, false, true, !isBounded, false, !isBounded, false, false, false};
  }
};

constexpr std::array<std::pair<std::string_view, bool Reductions::*>, 9> kReductionNames{
    {{"symmetry", &Reductions::symmetry},
     {"short-operations", &Reductions::shortOperations},
     {"dead-locals", &Reductions::deadLocals},
     {"versions", &Reductions::versions},
     {"merged-versions", &Reductions::mergedVersions},
     {"descriptors", &Reductions::descriptors},
     {"stronger-specifications", &Reductions::strongerSpecifications},
     {"forgetting", &Reductions::forgetting},
     {"antichains", &Reductions::antichains}}};

} // namespace txcat::stm

#pragma once

#include "stm/histories/history.hpp"

namespace txcat::stm {

/// An algorithm under the most general client: each thread may invoke any operation at any time.
struct GeneralClient {
  program::Program program;
  bool isSymmetric = false; ///< Then the program has just one thread, which all run.
  std::vector<bool> versionLocations;
  std::vector<std::vector<program::Register>> versionRegisters; ///< By the program's thread.
  Word versionGap = 1;     ///< Versions this far apart need not be told from those further apart…
  bool usesParity = false; ///< …but for whether the gap is odd.
};

[[nodiscard]] GeneralClient generalClient(const Algorithm& algorithm, const Sizes& sizes);
/// The event that a note of the client's marker stands for.
[[nodiscard]] Event eventOf(const operational::Note& note);

} // namespace txcat::stm

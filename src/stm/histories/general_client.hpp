#pragma once

#include "stm/histories/history.hpp"

namespace txcat::stm {

/// An algorithm under the most general client: each thread may invoke any operation at any time.
struct GeneralClient {
  program::Program program;
  bool isSymmetric = false; ///< Then the program has just one thread, which all run.
  std::vector<bool> versionLocations;
  /// If descriptors are reused: the register that holds `transaction`, the same in each thread.
  program::Register descriptor = program::kNoRegister;
  std::map<std::string, std::vector<Word>> addresses; ///< Of each shared variable's cells.
};

/// With `reusesDescriptors`, each transaction's number is kNewDescriptor, until descriptors.cpp renames it.
[[nodiscard]] GeneralClient generalClient(const Algorithm& algorithm, const Sizes& sizes,
                                          bool reusesDescriptors = false);
/// The event that a note of the client's marker stands for.
[[nodiscard]] Event eventOf(const operational::Note& note, std::size_t thread);

} // namespace txcat::stm

#pragma once

#include "program/program.hpp"
#include "stm/language/algorithm.hpp"

namespace txcat::stm {

/// What became of a thread's transactions, as bits of a register.
constexpr Word kCommitted = 1, kCommittedWrite = 2;
constexpr Word kRanHandler = 4;
constexpr Word kGaveUp = 8; ///< One without a handler aborted too often, and the thread stopped there.

/// A client with an algorithm in place of its transactions. Its first locations, and the first registers of
/// each thread, are the client's.
struct InlinedClient {
  struct ThreadFacts {
    program::Register fate = program::kNoRegister;
    /// Counters of attempts that the algorithm cannot see.
    std::vector<program::Register> hidden;
  };
  program::Program program;
  std::vector<ThreadFacts> threads;
  bool writes = false; ///< Some transaction has a write.

  /// For an algorithm that keeps its values elsewhere than in `mem`: one more transaction, which reads each
  /// transactional location into a register.
  struct FinalReader {
    program::Program program;
    program::Register committed = program::kNoRegister;
    std::map<std::size_t, program::Register> values; ///< By location.
  };
  std::optional<FinalReader> finalReader;
};

/// An abort goes to the transaction's handler. With none, the transaction starts again, up to `restarts`
/// times.
[[nodiscard]] InlinedClient inlineAlgorithm(const Algorithm& algorithm, const program::Program& client,
                                            std::size_t restarts);

} // namespace txcat::stm

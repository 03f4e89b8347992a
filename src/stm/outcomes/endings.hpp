#pragma once

#include "engine/outcome.hpp"
#include "stm/outcomes/idle_attempts.hpp"
#include "stm/outcomes/inlining.hpp"

namespace txcat::stm {

/// The final values of a client's registers, and then those of its locations.
[[nodiscard]] program::Query outcomeQueryOf(const program::Program& client);

/// How an execution of an inlined client ended.
struct Ending {
  Word fates = 0;     ///< Those of all threads together.
  bool waits = false; ///< Some thread stopped after an idle attempt.
  bool isCut = false; ///< Some thread met the bound on retries.

  [[nodiscard]] bool isFinished() const { return !waits && !isCut && (fates & kGaveUp) == 0; }
};

/// A thread that will never finish.
struct BlockedThread {
  std::size_t thread = 0;
  std::optional<Position> loop; ///< Where its loop starts, in the algorithm.
};

/// The program to run for an inlined client, and what its final states mean.
class Endings {
public:
  /// `outcome` is the client's `outcomeQueryOf`. With no `retries`, the loops are left to the engine.
  Endings(InlinedClient client, const program::Query& outcome, std::optional<int> retries);

  [[nodiscard]] const program::Program& program() const { return watched_; }
  [[nodiscard]] const program::Query& query() const { return query_; }

  [[nodiscard]] Ending endingOf(const engine::State& state) const;
  /// The client's outcome in a finished execution. It lacks the locations if the algorithm keeps its values
  /// to itself, and no further transaction can read them.
  [[nodiscard]] engine::State outcomeOf(const engine::State& state) const;
  /// The waiting threads, if none of them could ever go on.
  [[nodiscard]] std::vector<BlockedThread> deadlockIn(const engine::State& state) const;

private:
  /// Where a thread's registers are in a state.
  struct Columns {
    std::size_t fate = 0;
    std::optional<std::size_t> head;
    std::map<program::Register, std::size_t> copies;
  };

  std::size_t observe(int thread, int index, program::IntegerType type);
  [[nodiscard]] std::vector<Word> memoryIn(const engine::State& state) const;

  InlinedClient client_;
  program::Program watched_;
  program::Query query_;
  std::size_t outcomeSize_, firstLocation_ = 0;
  std::vector<Columns> columns_;
};

} // namespace txcat::stm

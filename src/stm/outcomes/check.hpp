#pragma once

#include "engine/runner.hpp"
#include "litmus/test.hpp"
#include "mapping/mapping.hpp"
#include "stm/outcomes/endings.hpp"

namespace txcat::stm {

struct OutcomeCheck {
  engine::Runner& model;
  engine::Runner& specification;
  const mapping::Mapping* mapping = nullptr; ///< Compiles the program for `model`.
  /// If given, an answer may leave out executions in which a loop goes round again more often than this.
  std::optional<int> retries;
  bool reduces =
      true; ///< Otherwise idle attempts count as retries too, and there are no more than `retries`.
  bool equivalent = false;
  bool ignoresFlags = false;
  Deadline deadline;
  unsigned threads = 0;

  /// How often a transaction that has no handler starts again after an abort.
  [[nodiscard]] std::size_t restarts() const {
    return static_cast<std::size_t>(std::max(retries.value_or(0), 1));
  }
};

struct OutcomeViolation {
  enum class Kind { Unsound, Incomplete, Undefined };
  Kind kind = Kind::Unsound;
  SourcePtr client;
  std::string test; ///< The client, with the outcome as its condition.
};

struct OutcomeDeadlock {
  SourcePtr client;
  std::vector<BlockedThread> threads;
};

struct OutcomeResult {
  // Numbers of clients.
  std::size_t checked = 0;
  std::size_t flagged = 0;      ///< Outside the specification's domain, and passed over.
  std::size_t cut = 0;          ///< With executions that the bound on loops left out.
  std::size_t gaveUp = 0;       ///< With executions that the bound on restarts left out.
  std::size_t uncommitted = 0;  ///< With no execution in which every transaction commits.
  std::size_t memoryUnread = 0; ///< With a final memory that no transaction could read.

  bool commits = false; ///< A transaction does, in some execution that finishes.
  bool writes = false, commitsWrite = false;
  std::optional<OutcomeDeadlock> deadlock;
  std::optional<OutcomeViolation> violation;

  /// No transaction commits, or none of those that write.
  [[nodiscard]] bool isVacuous() const { return !violation && (!commits || (writes && !commitsWrite)); }
};

/// An outcome is the final values of a client's registers and locations. Throws LimitError if loops had to be
/// cut, and `retries` does not permit that.
[[nodiscard]] OutcomeResult checkOutcomes(
    const Algorithm& algorithm, const std::vector<SourcePtr>& clients, const OutcomeCheck& check,
    const std::function<void(double)>& progressed = [](double) {});

} // namespace txcat::stm

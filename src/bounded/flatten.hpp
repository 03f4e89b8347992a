#pragma once

#include "explore/explore.hpp"

namespace txcat::bounded {

/// A whole program in the form of a litmus test: its threads are fixed, and each is a tree of paths.
struct FlatProgram {
  /// Each thread leaves in this register how it ended: one of the two below, or kFirstEnding plus an index.
  static constexpr program::Register kEndingRegister = 1;
  static constexpr program::Word kFinished = 0, kStopped = 1, kFirstEnding = 2;

  struct Ending {
    enum class Kind { Failure, InvalidAccess, Cut, Unsupported };
    Kind kind = Kind::Failure;
    const program::Operation* operation = nullptr;
    int thread = 0;
    std::string refusal; ///< Completes "not supported: ".
    program::Word address = 0;

    friend bool operator==(const Ending&, const Ending&) = default;
  };

  program::Program program;
  /// By an instruction's `offset`: what its events stand for, less their addresses and their values.
  std::vector<explore::WitnessEvent> events;
  std::vector<explore::WitnessEvent> allocations;
  std::vector<explore::WitnessThread> threads;
  std::vector<Ending> endings;
};

/// A loop may repeat `unroll` times, apart from rounds that only wait or that constants count. Throws
/// LimitError.
[[nodiscard]] FlatProgram flatten(const program::Module& module, int unroll, const Deadline& deadline);

} // namespace txcat::bounded

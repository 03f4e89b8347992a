#pragma once

#include "explore/step.hpp"

#include <mutex>

namespace txcat::explore {

/// When a thread stops repeating a loop.
struct LoopRules {
  std::optional<int> unroll;
  bool stopsIdleRounds = true;
  /// Every access to a block is checked to happen after its allocation.
  bool checksAllocations = false;
};

/// A loop is cut once its thread has this many events, or has run this many operations without one.
constexpr std::uint32_t kMaxEventsInAThread = 2000;
constexpr std::uint64_t kMaxSilentOperations = 50'000'000;

/// Gives a thread one number in every execution and on every worker. Thread-safe.
class ThreadNumbers {
public:
  /// Of the thread that `parent` spawns after `earlier` others.
  [[nodiscard]] Word numberOf(std::uint32_t parent, std::size_t earlier);

private:
  std::mutex mutex_;
  std::map<std::pair<std::uint32_t, std::size_t>, Word> numbers_;
};

/// Each thread allocates from a range of addresses of its own.
constexpr unsigned kThreadAddressBits = 34;
/// The thread whose range holds an address; negative if none does.
[[nodiscard]] constexpr Word ownerOf(Word address) {
  const bool isBlock = address >= program::kFirstBlock &&
                       address < program::kFirstBlock + (Word{kMaxThreads} << kThreadAddressBits);
  return isBlock ? (address - program::kFirstBlock) >> kThreadAddressBits : -1;
}

[[nodiscard]] Vocabulary vocabularyOf(const program::Module& module);
[[nodiscard]] std::unique_ptr<Interpreter>
interpreterOf(const program::Module& module, const LoopRules& rules, bool symmetry, ThreadNumbers& numbers);

/// Throws Unsupported if the program has an action that the interpreter lacks.
[[nodiscard]] Vocabulary vocabularyOf(const program::Program& program);
[[nodiscard]] std::unique_ptr<Interpreter> interpreterOf(const program::Program& program,
                                                         const program::Query& query, const LoopRules& rules);
/// The size under which a litmus test's locations are known, since they are always accessed whole.
constexpr Word kWholeLocation = 1;
/// Why a thread of a litmus test has stopped with Action::Fault.
[[nodiscard]] std::string causeOfFault(const program::Program& program, const Step& step);

} // namespace txcat::explore

#pragma once

#include "stm/histories/descriptors.hpp"
#include "stm/histories/reductions.hpp"
#include "support/error.hpp"

namespace txcat::stm {

struct MachineOptions {
  operational::Ordering ordering = operational::Ordering::Sc;
  std::size_t bufferSize = 2;
};

/// A run of the algorithm does something illegal, such as to index past the end of an array.
class ReachableFault : public InputError {
public:
  explicit ReachableFault(const InputError& error) : InputError(error) {}
};

/// The most general client of an algorithm, ready to run on a machine.
class ClientCode {
public:
  /// Reuses descriptors if the reductions ask for that and its premise holds.
  [[nodiscard]] static std::unique_ptr<ClientCode> compile(const Algorithm& algorithm, const Sizes& sizes,
                                                           const MachineOptions& machine,
                                                           const Reductions& reductions);
  ClientCode(const Algorithm& algorithm, const Sizes& sizes, const MachineOptions& machine,
             const Reductions& reductions);
  ClientCode(const ClientCode&) = delete;
  ClientCode& operator=(const ClientCode&) = delete;

  [[nodiscard]] const GeneralClient& client() const { return client_; }
  [[nodiscard]] const Sizes& sizes() const { return sizes_; }
  [[nodiscard]] const Sorts& sorts() const { return sorts_; }
  [[nodiscard]] bool reusesDescriptors() const { return client_.descriptor != program::kNoRegister; }
  /// Which of the program's threads a thread runs.
  [[nodiscard]] std::size_t codeIndex(std::size_t thread) const { return client_.isSymmetric ? 0 : thread; }
  [[nodiscard]] const operational::BufferedThread& thread(std::size_t index) const { return threads_[index]; }

  /// Shows each move of the program's thread `index`. Returns the versions that their additions passed.
  /// Throws ReachableFault if a move is illegal.
  VersionSet forEachMove(std::size_t index, const operational::BufferedState& state,
                         const std::vector<Word>& memory,
                         const std::function<void(operational::Move&)>& visit);
  /// Makes the moves from the initial state, with real versions and with a descriptor for each transaction.
  [[nodiscard]] Trace replay(const std::vector<Choice>& choices) const;

private:
  const Algorithm& algorithm_;
  Sizes sizes_;
  MachineOptions machine_;
  Reductions reductions_;
  GeneralClient client_;
  std::vector<operational::BufferedThread> threads_;
  Sorts sorts_;
  std::unique_ptr<VersionSet> passed_ = std::make_unique<VersionSet>();
};

} // namespace txcat::stm

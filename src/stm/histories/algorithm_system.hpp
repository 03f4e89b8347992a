#pragma once

#include "stm/histories/known_moves.hpp"

namespace txcat::stm {

/// A move broke the premise of renumbering versions. The system has changed its rules, so all of its states
/// so far are void, and the search must start again.
struct VersionRulesChanged : std::exception {};

/// An algorithm's threads on a machine. A state is the number of the memory, and then of each thread's state.
class AlgorithmSystem final : public Implementation {
public:
  /// Keeps references to the algorithm and the budget.
  AlgorithmSystem(const Algorithm& algorithm, const Sizes& sizes, const MachineOptions& machine,
                  const Reductions& reductions, Budget& budget);

  [[nodiscard]] std::size_t width() const override { return sizes_.threads + 1; }
  State initial() override;
  bool addSuccessors(const State& state, bool learns, std::vector<Successor>& successors) override;
  [[nodiscard]] const std::vector<Step>& steps() const override { return steps_; }
  [[nodiscard]] Standing standingOf(const State& state, std::size_t thread) const override {
    return threads_.standingOf(state[thread + 1]);
  }
  [[nodiscard]] Trace replay(const std::vector<Choice>& choices) const override {
    return code_->replay(choices);
  }

  [[nodiscard]] bool isSymmetric() const { return code_->client().isSymmetric; }
  /// Whether it has versions or descriptors, which are taken never to overflow.
  [[nodiscard]] bool hasCounters() const { return hasVersions_ || code_->reusesDescriptors(); }
  /// Shows the states after those moves of a thread whose steps are `wanted`. The threads keep their order.
  /// `visit` must not call the system.
  void forEachSuccessor(const State& state, std::size_t thread,
                        const std::function<bool(const Step&)>& wanted,
                        const std::function<void(const State&)>& visit);

private:
  [[nodiscard]] const PartFacts& factsOf(const State& state, std::size_t place) const {
    return place == 0 ? memories_.factsOf(state[0]) : threads_.factsOf(state[place]);
  }
  [[nodiscard]] HeldVersions versionsIn(const State& state) const;
  [[nodiscard]] WideGaps wideGapsIn(const State& state) const;
  void stopRenumbering(const std::string& cause);
  [[noreturn]] void changeRules(bool mayWiden);

  // These return false if they meet something new, unless they learn.
  template <class Wanted, class Visitor>
  bool forEachMove(const State& state, const WideGaps& gaps, std::size_t thread, bool learns, Wanted wanted,
                   Visitor visit);
  bool renumberVersions(State& state, const WideGaps& gaps, bool learns);
  bool renameDescriptors(State& state, bool learns);
  void sortThreads(State& state, Renaming& renaming) const;

  Sizes sizes_;
  Budget& budget_;
  std::unique_ptr<ClientCode> code_;
  Memories memories_;
  ThreadStates threads_;
  KnownMoves moves_;
  bool sortsThreads_, hasVersions_ = false, renumbers_ = false;
  VersionRules rules_;

  std::vector<Step> steps_;
  operational::Memo<3> stepNumbers_; ///< By a known move's step, the thread and the renaming.
  std::vector<Renumbering> renumberings_;
  operational::Memo<4> renumberingNumbers_; ///< By all the versions, and the distinct ones.
  // These two are for memories, and then for threads.
  std::array<operational::Memo<2>, 2> renumbered_; ///< By part and renumbering.
  std::array<operational::Memo<3>, 2> renamed_;    ///< By part and places.
};

/// The algorithm as a specification, which allows the histories that it has.
[[nodiscard]] std::unique_ptr<Specification> specificationOf(const Algorithm& algorithm, const Sizes& sizes,
                                                             const MachineOptions& machine,
                                                             Reductions reductions, Budget& budget);

} // namespace txcat::stm

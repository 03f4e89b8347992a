#pragma once

#include "cat/checker.hpp"
#include "engine/deduction.hpp"
#include "engine/question.hpp"
#include "engine/thin_air.hpp"

namespace txcat::engine {

/// A depth-first walk over a program's candidate executions: its paths, then each location's coherence order
/// and reads. A subclass says which branches to enter, and what to do with a complete candidate.
class Walk {
public:
  /// Candidates in which `wanted`, over the query's observables, is zero may be passed over. With `inFull`,
  /// the execution has every event and `checker_` exists, whatever the model.
  Walk(const Question& question, program::Expr wanted, bool inFull);
  virtual ~Walk() = default;
  Walk(const Walk&) = delete;
  Walk& operator=(const Walk&) = delete;

  void walk();

protected:
  /// Whether to walk the current paths at all.
  [[nodiscard]] virtual bool takesPaths() const = 0;
  [[nodiscard]] virtual bool stopped() const = 0;
  /// Goes through the choices of `rf` and `co` on the current paths.
  virtual void chooseCommunication();
  /// A decision with several options. By default it is taken unless the model already rules them all out.
  virtual void branch(std::size_t depth);
  virtual void arrive() = 0;
  /// Whether candidates that the model rules out may be passed over without a call of `branch`.
  [[nodiscard]] virtual bool mayDeduce() const { return true; }
  /// Called every few thousand steps.
  virtual void pace() {}

  void decide(std::size_t depth);
  /// Says that the candidate has changed from this stage on.
  void touch(cat::Stage stage);
  /// Whether the model's bounds pass. Unless `thorough`, axioms that have long been passing may be left out.
  [[nodiscard]] bool mayBeConsistent(bool thorough);
  /// For a path that ends in a cut loop: whether the bounds pass on the sources alone.
  [[nodiscard]] bool maySourcesBeConsistent();
  /// For a complete candidate that lacks values. Gives it some that solve its equations, and calls `visit`:
  /// once, or if the model compares values, once for each way in which they can coincide. The argument is a
  /// script for `valueSolver_`, whose solutions are all the values that the call stands for.
  void forEachSolution(const std::function<void(const std::string&)>& visit);
  /// Says that the model allows the current candidate, and that what it raises has been recorded.
  void noteAllowed();
  /// Whether the model must treat the choices so far just as those of a candidate that was noted so.
  [[nodiscard]] bool isLikeAllowed() const;
  /// The earliest stage that has changed since the last call.
  [[nodiscard]] cat::Stage changeForChecker() { return std::exchange(checkerChanged_, cat::kComputedStage); }
  /// Up to the last call of `pace`.
  [[nodiscard]] Work work() const { return work_; }

  const Question& question_;
  const cat::Narrowed* narrowed_;
  const cat::Model& boundsModel_;
  Candidate candidate_;
  cat::BitEvaluator bounds_;
  std::optional<cat::Checker> checker_;
  bool cut_ = false; ///< Some path ends in a cut loop. Only reads are then chosen.
  std::optional<PathFault> fault_;
  std::uint64_t steps_ = 0;
  ValueSolver valueSolver_;

private:
  struct Decision {
    enum class Kind { Place, Last, Source, Order };
    Kind kind;
    Slot subject;            ///< A write, a location or a read.
    std::size_t firstOption; ///< Into `options_`; for Place and Order, options are positions.
    std::size_t optionCount;
  };
  struct Requirement {
    const cat::Axiom* axiom;
    std::uint64_t quiet = 0; ///< Checks since it last failed.
  };

  bool nextPaths();
  void walkPaths();
  void computeForBounds(const cat::Node& node, BitMatrix& out);
  void openChoices();
  [[nodiscard]] bool isWorthDeducing() const;
  bool listDecisions(bool deduced);
  void considerThreadCycles();
  void offer(Slot read, Slot write);
  void search(std::size_t depth);
  void spend(std::uint64_t steps);
  void countWork();

  program::Expr wanted_;
  std::optional<cat::BitEvaluator> wide_;
  std::optional<Deduction> deduction_;
  std::vector<Requirement> required_;
  std::vector<std::size_t> paths_;
  std::vector<Decision> decisions_;
  std::vector<Slot> options_;
  bool onlyThreadCyclesMatter_ = false; ///< On the current paths.
  bool allowsWithoutThreadCycle_ = false;
  cat::Stage boundsChanged_ = cat::kStaticStage;
  cat::Stage checkerChanged_ = cat::kStaticStage;
  std::uint64_t nextPace_ = 0;
  std::uint64_t matrixPasses_ = 0;  ///< Other than the evaluators' own.
  std::uint64_t passesCounted_ = 0; ///< In `matrixWork_`.
  Work matrixWork_ = 0, work_ = 0;
};

} // namespace txcat::engine

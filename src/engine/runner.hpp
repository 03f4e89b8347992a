#pragma once

#include "engine/outcome.hpp"
#include "execution/architecture.hpp"
#include "solver/budget.hpp"
#include "support/limits.hpp"

#include <mutex>
#include <unordered_map>

namespace txcat::engine {

struct Plan;
struct Question;

constexpr int kDefaultUnroll = 2;
constexpr std::size_t kDeduceAbove = 500;
constexpr Work kHeadStart = 250'000'000;

struct Options {
  EngineKind engine = EngineKind::Auto;
  int unroll = kDefaultUnroll;
  bool conditionOnly = false;
  Deadline deadline;
  int granule = 0;                    ///< If known from an earlier outcome of the same program.
  bool allowsStrayExclusives = false; ///< Even if the model's variants do not.
  bool leavesOutWildLoads = false;    ///< If an earlier outcome of the same program did.
  bool explainsVacuity = false;       ///< Look for the cause, if there turns out to be no execution.
  /// Enumeration deduces edges in bulk once trying them one by one would cost more than this.
  std::size_t deduceAbove = kDeduceAbove;
  Work headStart = kHeadStart; ///< Under Auto, what enumeration does before the solver has a turn.
};

/// Runs programs under one model. Thread-safe.
class Runner {
public:
  explicit Runner(cat::Model model) : model_(std::move(model)) {}

  [[nodiscard]] const cat::Model& model() const { return model_; }
  [[nodiscard]] Outcome run(const program::Program& program, const program::Query& query,
                            const Options& options = {});
  /// Whether the program can end in `state`. `outcome` is what `run` gave, and may not list every state.
  [[nodiscard]] bool reaches(const program::Program& program, const program::Query& query,
                             const Options& options, const Outcome& outcome, const State& state);
  /// The query that the smt engine would solve for the condition, in SMT-LIB 2.
  [[nodiscard]] std::string script(const program::Program& program, const program::Query& query,
                                   const Options& options);

  /// Unfolds the program for `answer`. That is called again, on smaller cells, if it throws MayBeMixedSize.
  void ask(const program::Program& program, const program::Query& query, const Options& options,
           const std::function<void(const Question&)>& answer);

private:
  const Plan& planFor(const InputSet& emptyInputs);
  Outcome runOnSomeEngine(const program::Program& program, const program::Query& query,
                          const Options& options);
  Outcome runUnfolded(const program::Program& program, const program::Query& query, const Options& options);
  /// Whether the verdict of `outcome` may be another if stray store-exclusives can succeed.
  bool changesWithStrayExclusives(const program::Program& program, const program::Query& query,
                                  const Options& options, const Outcome& outcome);

  cat::Model model_;
  std::mutex mutex_;
  std::unordered_map<InputSet, std::shared_ptr<const Plan>> plans_;
};

} // namespace txcat::engine

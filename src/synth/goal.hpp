#pragma once

#include "cat/analysis.hpp"
#include "cat/checker.hpp"
#include "cat/library.hpp"
#include "cat/order.hpp"
#include "search/weakening.hpp"

namespace txcat::synth {

/// Which executions a search is after.
struct Goal {
  enum class Violation {
    Inconsistent, ///< And, as a program, not undefined.
    Undefined     ///< Consistent but undefined, where the other models are not.
  };

  const cat::Model* violated = nullptr;
  std::vector<const cat::Model*> satisfied;
  Violation violation = Violation::Inconsistent;
  bool forcedCoherence = true; ///< A test's final condition must force its `co`.
  search::Bounds bounds;
  search::Scope scope = search::Scope::Common;
  /// Whether a test has a race is left to the caller, who runs it. Otherwise only executions whose branches
  /// plainly rule out races are interesting.
  bool leavesRacesOpen = false;
};

/// A goal's models, simplified for the executions that matter to them.
class PreparedGoal {
public:
  struct Part {
    const cat::Model* written;
    cat::Model simplified;
    std::vector<cat::Dependence> dependences;
    bool isOurs = false; ///< The test for a forced `co`, which is written for the structure as it is.
  };

  explicit PreparedGoal(const Goal& goal);

  [[nodiscard]] const Goal& goal() const { return goal_; }
  [[nodiscard]] const search::Universe& universe() const { return universe_; }
  [[nodiscard]] const Part& violated() const { return parts_.front(); }
  /// The last is the test for a forced `co`, if the goal has one.
  [[nodiscard]] std::span<const Part> satisfied() const { return std::span(parts_).subspan(1); }
  /// Whether races are ruled out by our own criterion, the model having none.
  [[nodiscard]] bool guardsRaces() const { return guardsRaces_; }

  /// If races are left open: the model under which a test must have none, if that model can find one.
  [[nodiscard]] const cat::Model* modelThatMustDefine() const;
  /// As they are written, the violated one first.
  [[nodiscard]] std::vector<const cat::Model*> models() const;

  /// On bit matrices, by the models as they are written. The structure must be constant.
  [[nodiscard]] bool isInteresting(const search::Structure& structure) const;
  /// Whether the violated model raises no flag, and leaves the structure's test defined, in this execution
  /// and in the others.
  [[nodiscard]] bool isDefined(const search::Structure& structure) const;

private:
  Goal goal_;
  std::shared_ptr<const cat::Model> forcedCoherence_;
  std::vector<Part> parts_;
  search::Universe universe_;
  bool guardsRaces_ = false;
};

/// A goal as constraints on one structure and its weakenings.
class GoalEncoder {
public:
  /// Requires `structure` to be interesting. Without three writes to one location, `co` is always forced.
  GoalEncoder(Circuit& circuit, Problem& problem, const PreparedGoal& goal,
              const search::Structure& structure, bool hasThreeWrites, const Deadline& deadline);
  /// Requires this weakening of it not to be.
  void requireNoLonger(const search::Weakening& weakening);
  /// Adds what follows once that has been required of the removal of each event.
  void requireOneComponent();

  [[nodiscard]] bool solve(const Deadline& deadline) { return acceptance_.solve({}, deadline); }

private:
  /// A structure is interesting if all of these hold.
  struct Conditions {
    Lit violates, forcesCoherence = kTrue, others;
  };
  /// `weakened` is null for the structure itself.
  Conditions interesting(const search::Structure& structure, const search::Weakened* weakened,
                         bool removesEvent);

  Circuit& circuit_;
  Problem& problem_;
  const PreparedGoal& goal_;
  const search::Structure& structure_;
  CircuitAlgebra algebra_;
  cat::Acceptance acceptance_{circuit_, problem_};
  std::span<const PreparedGoal::Part> satisfied_;
  std::map<const cat::Axiom*, Lit> passes_; ///< On the structure itself.
  std::vector<Lit> removalsThatSpoil_; ///< By event: whether its removal fails one of the other conditions.
  std::vector<Lit> certain_;           ///< Those that it is required to pass.
};

} // namespace txcat::synth

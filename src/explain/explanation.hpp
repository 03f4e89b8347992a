#pragma once

#include "engine/runner.hpp"
#include "explain/execution_graph.hpp"
#include "litmus/test.hpp"

namespace txcat::explain {

/// The final states to explain.
struct Target {
  program::Expr condition;
  std::string text;
};

/// Those that satisfy an `exists`, or that refute a `forall`.
[[nodiscard]] Target targetOf(const litmus::Test& test);
[[nodiscard]] Target targetOf(const litmus::Test& test, const engine::State& state);

/// Candidate executions that fail the same axiom first, on the same events.
struct Group {
  ExecutionGraph graph; ///< The first of them.
  std::size_t count = 1;
  std::size_t others = 0; ///< On the last group of an axiom: those that fail it elsewhere, and are not shown.
};

struct Explanation {
  enum class Verdict {
    Allowed,
    Forbidden,
    Unreachable, ///< No candidate execution gives the outcome, so no model allows it.
    Impossible   ///< The model allows no execution at all. The groups are then of every candidate.
  };

  Verdict verdict = Verdict::Forbidden;
  std::string test, model, outcome;
  std::optional<ExecutionGraph> witness;
  std::vector<Group> groups;            ///< Those that get furthest through the model come first.
  std::vector<ExecutionGraph> findings; ///< A consistent execution for each race and each flag.
  std::optional<Position> emptyChoice;  ///< A `with` that rules out some candidates by having no option.
  /// If not, one candidate stands for all that share a part which already breaks an axiom.
  bool countsAll = true;
  bool assumesStrayExclusivesFail = false; ///< The outcome may be allowed otherwise.
  bool coversAll = true;                   ///< If not, there were too many even so.
  bool leftOutWildLoads = false;
  bool loopCut = false;
  bool thinAirFaults = false; ///< As in engine::ThinAir.
  int unroll = 0;
};

struct Detail {
  std::size_t groupsPerAxiom = 3;
  std::string axiom; ///< Explains each candidate that fails this axiom by it, though another may fail first.
};

[[nodiscard]] Explanation explainTest(engine::Runner& runner, const litmus::Test& test, const Target& target,
                                      const engine::Options& options, const Detail& detail = {});

} // namespace txcat::explain

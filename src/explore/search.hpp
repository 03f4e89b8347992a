#pragma once

#include "explore/relations.hpp"
#include "explore/work_pool.hpp"

namespace txcat::explore {

/// What one worker knows of the execution that it is building.
struct Exploration {
  Exploration(const Plan& given, std::unique_ptr<Interpreter> interpreter)
      : plan(given), steps(std::move(interpreter), given.terms.vocabulary()), graph(steps),
        relations(given, graph) {}

  const Plan& plan;
  StepTree steps;
  Graph graph;
  Relations relations;
};

/// Is shown the graphs that the search builds. Each call returns whether the search goes on.
class Judge {
public:
  virtual ~Judge() = default;

  /// The newest event has passed the part of the model that prunes.
  virtual bool inspectNewest() = 0;
  /// No thread can go on.
  virtual bool conclude() = 0;
  /// Is called now and then, with the number of events that have been tried.
  virtual bool pace(std::uint64_t events) = 0;
  /// Whether `inspectNewest` may object to this read, although it is the last thing that its thread does.
  [[nodiscard]] virtual bool mayObjectTo(const Placement& read) const = 0;

  /// It loses nothing if the search leaves out graphs in which a thread is stuck for good.
  bool sparesStuckGraphs = true;
};

class Search {
public:
  Search(Exploration& exploration, Judge& judge, WorkPool& pool)
      : steps_(exploration.steps), graph_(exploration.graph), relations_(exploration.relations),
        judge_(judge), pool_(pool) {}

  /// False if the judge ended it, which it did at `routeOfEnd`.
  bool run(Route task);
  [[nodiscard]] const Route& routeOfEnd() const { return end_; }

private:
  struct Fork {
    std::uint32_t options = 0; ///< Those that have come up so far.
    bool closed = false;       ///< The later ones are not this worker's.
  };

  void explore();
  [[nodiscard]] int nextThread();
  [[nodiscard]] bool isBlocked(const RunningThread& thread) const;
  [[nodiscard]] bool addsWithoutChoice(int thread, int& floor);
  void fork(int thread, int floor);
  void tryRead(int thread, Index source, bool revisited);
  void tryOption(const Placement& placement, bool isLast);
  void glanceAt(const Placement& read, bool isLast);
  [[nodiscard]] bool pushIfConsistent(const Placement& placement, bool isLast);
  [[nodiscard]] bool isTaken(const Location& location, int rank) const;

  [[nodiscard]] bool wasAddedMaximally(Index index, const Causes& kept) const;
  [[nodiscard]] Index nextRevisit(const Location& location, const Causes& kept, Index below) const;
  void revisitReads(const Placement& write, int floor);
  void revisit(Index read, Placement write, const Causes& kept, int floor);

  void requirePrivacySinceSpawn(Index event);
  void heed(bool goesOn);
  [[nodiscard]] bool takesOption();
  [[nodiscard]] bool isOver() const { return stopped_ || forks_.back().closed; }
  [[nodiscard]] Route route() const;
  void attend();
  void shareWork();
  void dropUnusedSteps();

  StepTree& steps_;
  Graph& graph_;
  Relations& relations_;
  Judge& judge_;
  WorkPool& pool_;

  std::vector<Fork> forks_;
  Route replay_, end_;
  std::vector<Placement>
      setAside_; ///< Events that are out of the graph, but that the search will need again.
  std::vector<Index> moved_;
  std::uint64_t tried_ = 0, nextAttention_ = 0;
  bool stopped_ = false, endedByJudge_ = false;
};

} // namespace txcat::explore

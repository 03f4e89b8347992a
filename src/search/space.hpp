#pragma once

#include "search/chooser.hpp"
#include "search/universe.hpp"

namespace txcat::search {

/// A share of a search: the executions with threads of these lengths, which start with these events.
struct Job {
  std::vector<std::size_t> lengths;
  std::string
      start; ///< 'R', 'W' or 'F' for each of the first events; or a call's digit, and '.' for any other.
  /// If given, bit i says whether events i and i + 1 are an RMW. It is no part of the job's name.
  std::optional<std::uint32_t> updates;

  struct Edge {
    Input relation;
    std::size_t from, to;
  };
  /// What its executions must have. A job with any is a guess at one execution, and no share of a search.
  std::vector<Edge> edges;

  [[nodiscard]] std::size_t size() const;
  /// An estimate of its time, to compare with other jobs'.
  [[nodiscard]] double weight() const;
  /// "3+2+2/RW"
  [[nodiscard]] std::string name() const;
};

/// Jobs that cover the executions of `events` events. The list is part of the output folder's format.
/// Jobs do not share what their solvers learn, so they are split further only past `leftOpen` events.
[[nodiscard]] std::vector<Job> jobsFor(std::size_t events, const Bounds& bounds, std::size_t leftOpen = 7);

/// Jobs that together cover this one, and that are quicker to solve one by one.
[[nodiscard]] std::vector<Job> casesOf(const Job& job, const Universe& universe);

/// Well-formed executions, as the solutions of a problem.
class Space {
public:
  /// Those of a job, with at least one of each isomorphism class over all jobs.
  Space(Circuit& circuit, Problem& problem, const Universe& universe, const Job& job);
  /// Those that differ from `skeleton` in their dependencies alone.
  Space(Circuit& circuit, Problem& problem, const Universe& universe, const AbstractExecution& skeleton);

  [[nodiscard]] const Structure& structure() const { return structure_; }
  /// Keeps only the executions in which some location has three writes, or only the others.
  void requireThreeWrites(bool wanted);
  /// Rules out the execution in the solver's solution; or all that differ from it only in dependencies.
  void excludeSolution(bool withAnyDependencies);

private:
  void chooseKinds(const Job& job);
  void chooseLocations(const Job& job);
  void chooseRmws(const Job& job);
  void pairKinds(std::size_t read, std::size_t write);
  void chooseDependencies();
  void chooseDependency(std::size_t from, std::size_t to, Lit hasResult, Lit isTestable);
  void chooseValues();
  /// Whether the two events are an RMW of a form that has this property.
  [[nodiscard]] Lit isRmwThat(bool RmwForm::*property, std::size_t read, std::size_t write) const;
  void restrictToC();
  void addCoherenceLemmas();
  void breakSymmetry(const Job& job);
  [[nodiscard]] Lit accesses(std::size_t event) const {
    return structure_.isCall(event) ? kFalse : !structure_.has(kFence, event);
  }
  /// The literals that determine an execution, with the events renamed.
  [[nodiscard]] std::vector<Lit> choices(const std::vector<std::size_t>& renaming,
                                         bool withDependencies = true) const;
  [[nodiscard]] bool ordered(std::size_t a, std::size_t b) const {
    return a < b && structure_.threads[a] == structure_.threads[b];
  }

  Circuit& circuit_;
  Problem& problem_;
  const Universe& universe_;
  Structure structure_;
  Chooser chooser_{circuit_, problem_, structure_};
};

} // namespace txcat::search

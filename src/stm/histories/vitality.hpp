#pragma once

#include "stm/histories/state_graph.hpp"

namespace txcat::stm {

/// What an algorithm gets done. One that does nothing meets every condition on histories. Each member is a
/// run that shows the fact, if there is one.
struct Vitality {
  std::optional<Trace> readerCommits, writerCommits; ///< A transaction that has read, or written.
  std::optional<Trace> overlap;  ///< Two transactions have returned from `begin`, and neither has ended.
  std::optional<Trace> deadlock; ///< Each transaction is in an operation, and none of those can ever return.
  std::optional<Trace> abort;    ///< Only looked for if the answer is vacuous, to show why.
  std::optional<Trace> jam;      ///< After it, no new write of `jammedVariable` can ever be committed.
  std::size_t jammedVariable = 0;
  /// Whether a transaction can read what another has written. Empty if the bounds leave no room for that.
  std::optional<bool> passesValues;

  [[nodiscard]] bool isVacuous() const { return !readerCommits || !writerCommits || passesValues == false; }
  /// Takes from `other` the runs that this lacks.
  void add(const Vitality& other);
};

/// The graph must be complete. A jam is looked for only if it `isEndless`: a bound on transactions jams all.
[[nodiscard]] Vitality vitalityOf(const StateGraph& graph, std::span<const Prospects> prospects,
                                  bool isEndless, Budget& budget);

} // namespace txcat::stm

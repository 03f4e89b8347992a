#pragma once

#include "search/space.hpp"

namespace txcat::testing {

/// Runs a generator again and again, until it has made every sequence of choices.
class Odometer {
public:
  std::size_t choose(std::size_t options);
  bool flip() { return choose(2) == 1; }
  /// Starts the next run; false after the last.
  bool next();

private:
  std::vector<std::pair<std::size_t, std::size_t>> choices_;
  std::size_t used_ = 0;
};

/// Set TXCAT_DEEP to run the exhaustive tests at sizes that take too long for CI.
bool isDeep();

/// Chooses the order of these writes, and the source of these reads, among `events`.
void chooseCommunication(Odometer& odometer, AbstractExecution& execution,
                         const std::vector<std::size_t>& events);
void chooseTransactions(Odometer& odometer, AbstractExecution& execution, bool mayBeAtomic);
/// Whether each RMW that is one instruction lies on one side of every transaction boundary.
bool keepsRmwsWhole(const AbstractExecution& execution);

/// Every execution of the universe that has no dependencies, by plain enumeration.
void forEachSkeleton(const search::Universe& universe, std::size_t events,
                     const std::function<void(const AbstractExecution&)>& visit);
/// Every way to add dependencies to a skeleton. The first has none, and the last all.
void forEachDependencies(const search::Universe& universe, const AbstractExecution& skeleton,
                         const std::function<void(const AbstractExecution&)>& visit);
AbstractExecution withAllDependencies(const search::Universe& universe, const AbstractExecution& skeleton);

} // namespace txcat::testing

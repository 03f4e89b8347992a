#pragma once

#include "search/structure.hpp"
#include "solver/problem.hpp"

namespace txcat::search {

/// Leaves parts of a structure to a solver, under the constraints that keep them well formed.
class Chooser {
public:
  Chooser(Circuit& circuit, Problem& problem, Structure& structure)
      : circuit_(circuit), problem_(problem), structure_(structure) {}

  /// A fresh input that can be true only if all of `conditions` are.
  Lit onlyIf(std::initializer_list<Lit> conditions);
  /// At most one of `writes`; with none, the read sees the initial value. Returns whether it has one.
  Lit chooseSource(std::size_t read, const std::vector<std::size_t>& writes);
  /// A total order on those of `events` that write each location.
  void chooseCoherence(const std::vector<std::size_t>& events);
  /// Replaces any that the structure has. Every event must be present.
  void chooseTransactions(bool mayBeAtomic, std::size_t most);
  /// Which of those acquire, and which release.
  void chooseAnnotations();
  /// No transaction starts or ends inside an RMW that is one instruction.
  void keepRmwsWhole();

private:
  Circuit& circuit_;
  Problem& problem_;
  Structure& structure_;
};

} // namespace txcat::search

#pragma once

#include "search/structure.hpp"

namespace txcat::search {

/// The choices that make another execution of a structure's test. They name events only by their slots, so
/// one rerun means something for every execution with that many events.
struct Rerun {
  std::vector<Lit> happens; ///< By event.
  LitMatrix before;         ///< A total order on the events, which `co` follows.
  std::vector<Lit> intact;  ///< By event: whether what it writes is its value in the structure.
  LitMatrix sees;           ///< By read and write. A read takes the last write of its location that it sees.
};

/// Whether `happens` and `intact` are what the test's code makes them, given what the reads take.
[[nodiscard]] Lit followsBranches(Circuit& circuit, const Structure& structure, const Rerun& rerun);

/// The execution that the rerun makes. It is one of the test's if `followsBranches`.
[[nodiscard]] Structure rerunOf(Circuit& circuit, const Structure& structure, const Rerun& rerun);

/// A constant rerun, with `happens` and `intact` worked out from the structure's own dependencies, event by
/// event in the order `before`. Where that needs an event that is still to come, the given value stands in.
[[nodiscard]] Rerun adaptedTo(Circuit& circuit, const Structure& structure, Rerun rerun);

} // namespace txcat::search

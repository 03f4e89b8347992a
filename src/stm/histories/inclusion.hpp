#pragma once

#include "operational/explorer.hpp"
#include "stm/histories/algorithm_system.hpp"

namespace txcat::stm {

/// One thing that happened in a run.
struct TraceStep {
  std::size_t thread = 0;
  std::optional<Event> event;
  std::optional<operational::Note> note;
  std::string text; ///< Empty if it says nothing to a reader.
};

struct Inclusion {
  std::size_t states = 0;
  /// A run with the fewest operations whose history the specification rejects, if there is one.
  std::optional<std::vector<TraceStep>> violation;
};

[[nodiscard]] History historyOf(const std::vector<TraceStep>& run);

/// An algorithm, or the name of a built-in specification.
using Behaviour = std::variant<Algorithm, std::string>;
[[nodiscard]] Behaviour loadBehaviour(const std::string& name);

struct HistoryCheck {
  Sizes sizes;
  MachineOptions implementation, specification;
  bool reduces = true; ///< By symmetry, and by keeping each operation as short as it can be.
  operational::Limits limits;
};

/// Whether each history of the one is a history of the other.
[[nodiscard]] Inclusion checkHistories(const Behaviour& implementation, const Behaviour& specification,
                                       const HistoryCheck& check);

} // namespace txcat::stm

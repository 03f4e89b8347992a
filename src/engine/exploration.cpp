#include "engine/exploration.hpp"

namespace txcat::engine {

std::optional<Outcome> explored(const program::Program& program, const program::Query& query,
                                const cat::Model& model, int unroll, const Deadline& deadline,
                                std::optional<Work> mostWork) {
  constexpr Work kWorkForAnEvent = 150;
  Outcome outcome{.engine = EngineKind::Explore};
  Tally tally(query, outcome);
  std::vector<program::Word> values;
  const auto visit = [&](const explore::Finished& finished) {
    values.clear();
    for (const program::Observable& observable : query.observables)
      values.push_back(narrow(observable, finished.observables[values.size()], outcome.narrowed));
    if (!tally.add(values)) return;
    for (const cat::Axiom* axiom : finished.raised) tally.raise(*axiom);
  };
  const auto givesUp = [&](std::uint64_t events) { return mostWork && events * kWorkForAnEvent > *mostWork; };
  const explore::Listed listed =
      explore::listExecutions(program, query, model, {unroll, deadline, visit, givesUp});
  if (listed.gaveUp) return std::nullopt;
  outcome.loopCut = listed.loopCut;
  return outcome;
}

} // namespace txcat::engine

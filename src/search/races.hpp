#pragma once

#include "cat/model.hpp"
#include "search/structure.hpp"

namespace txcat::search {

/// `undefined_unless empty r`, where r is the pairs of events that race.
[[nodiscard]] bool isRaceAxiom(const cat::Model& model, const cat::Axiom& axiom);

/// Whether a race in the guaranteed part counts. Two transactions are ordered one way or the other in each
/// run, so for them the execution itself decides.
[[nodiscard]] Lit mayRace(Circuit& circuit, const Structure& s, std::size_t a, std::size_t b);

/// The part of an execution that its test guarantees: no `co` or `fr`, and only the `rf` edges whose reads
/// all the rest of their thread branches on. What this part orders is ordered in every run of the test.
[[nodiscard]] Structure guaranteedPart(Circuit& circuit, Structure structure);
/// Whether the model finds no race in that part.
[[nodiscard]] Lit isAlwaysRaceFree(Circuit& circuit, const cat::Model& model, const Structure& structure);

} // namespace txcat::search

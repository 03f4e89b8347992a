// Questions about one known execution, answered on bit matrices. The searches use them to check and to shrink
// what a solver has found.
#include "search/concrete.hpp"

#include "cat/order.hpp"

#include <algorithm>

namespace txcat::search {
namespace {

/// Makes a weakened sketch one that a test can express; or says that it cannot be.
bool makeExpressible(Sketch& sketch) {
  const bool oneInstruction = eventKindsOf(sketch.architecture).rmwIsOneInstruction;
  for (std::size_t index = 0; index < sketch.size(); ++index) {
    SketchEvent& event = sketch.events[index];
    if (sketch.kindOf(index).writes() && sketch.rmwRead(index) == kNone) event.ctrl = 0;
    if (!oneInstruction || event.rmwWrite == kNone) continue;
    const Transacted write = sketch.events[event.rmwWrite].transacted;
    if (write != (event.transacted == Transacted::No ? Transacted::No : Transacted::Continues)) return false;
  }
  return !sketch.events.empty();
}

} // namespace

std::optional<Sketch> weakerSketch(const Structure& structure, const Weakening& weakening) {
  Circuit constants;
  const std::optional<Weakened> weaker = weaken(constants, structure, weakening);
  if (!weaker) return std::nullopt;
  Sketch result = sketchOf(weaker->structure);
  return makeExpressible(result) ? std::optional(result) : std::nullopt;
}

std::vector<Sketch> weakerSketches(const Universe& universe, const Sketch& sketch) {
  const Structure structure = structureOf(sketch);
  std::vector<Sketch> sketches;
  for (const Weakening& weakening : weakeningsOf(universe, sketch.size()))
    if (const std::optional<Sketch> weaker = weakerSketch(structure, weakening))
      sketches.push_back(canonical(*weaker));
  return sketches;
}

bool acceptsAnotherCoherence(const cat::Model& model, const Sketch& sketch) {
  std::vector<std::vector<std::size_t>> orders(sketch.locationCount());
  for (std::size_t write = 0; write < sketch.size(); ++write)
    if (const SketchEvent& event = sketch.events[write];
        event.rank > 0 && event.rank < sketch.writeCount(event.location))
      orders[event.location].push_back(write);
  Sketch other = sketch;
  do {
    for (const std::vector<std::size_t>& order : orders)
      for (std::size_t place = 0; place < order.size(); ++place) other.events[order[place]].rank = place + 1;
    if (other != sketch && isConsistent(model, other)) return true;
  } while (std::any_of(orders.begin(), orders.end(),
                       [](auto& order) { return std::next_permutation(order.begin(), order.end()); }));
  return false;
}

bool isConsistent(const cat::Model& model, const Sketch& sketch) {
  return cat::acceptingOrder(model, concretise(structureOf(sketch).execution)).has_value();
}

} // namespace txcat::search

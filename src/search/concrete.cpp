// Questions about one known execution, answered on bit matrices. The searches use them to check and to shrink
// what a solver has found.
#include "search/concrete.hpp"

#include "cat/order.hpp"
#include "search/locks.hpp"
#include "search/view.hpp"

#include <algorithm>

namespace txcat::search {
namespace {

/// Makes a weakened execution one that a test can express; or says that it cannot be.
bool makeExpressible(AbstractExecution& abstract) {
  for (std::size_t index = 0; index < abstract.size(); ++index) {
    AbstractEvent& event = abstract.events[index];
    if (abstract.kindOf(index).writes() && abstract.rmwRead(index) == kNone)
      event.addr = event.data = event.ctrl = 0;
    if (!abstract.startsAtomic(index)) continue;
    const Transacted write = abstract.events[event.rmwWrite].transacted;
    if (write != (event.transacted == Transacted::No ? Transacted::No : Transacted::Continues)) return false;
  }
  return !abstract.events.empty();
}

} // namespace

std::optional<AbstractExecution> weakerExecution(const Structure& structure, const Weakening& weakening) {
  Circuit constants;
  const std::optional<Weakened> weaker = weaken(constants, structure, weakening);
  if (!weaker) return std::nullopt;
  AbstractExecution result = abstractExecutionOf(weaker->structure);
  if (locksReadInOrder(constants, structure) == kTrue) mendLockSources(result);
  return makeExpressible(result) ? std::optional(result) : std::nullopt;
}

std::vector<AbstractExecution> weakerExecutions(const Universe& universe, const AbstractExecution& abstract) {
  const Structure structure = structureOf(abstract);
  std::vector<AbstractExecution> executions;
  for (const Weakening& weakening : weakeningsOf(universe, abstract.size()))
    if (const std::optional<AbstractExecution> weaker = weakerExecution(structure, weakening))
      executions.push_back(canonical(*weaker));
  return executions;
}

bool acceptsAnotherCoherence(const cat::Model& model, const AbstractExecution& abstract) {
  std::vector<std::vector<std::size_t>> orders(abstract.locationCount());
  for (std::size_t write = 0; write < abstract.size(); ++write)
    if (const AbstractEvent& event = abstract.events[write];
        event.rank > 0 && event.rank < abstract.writeCount(event.location))
      orders[event.location].push_back(write);
  AbstractExecution other = abstract;
  do {
    for (const std::vector<std::size_t>& order : orders)
      for (std::size_t place = 0; place < order.size(); ++place) other.events[order[place]].rank = place + 1;
    if (other != abstract && isConsistent(model, other)) return true;
  } while (std::any_of(orders.begin(), orders.end(),
                       [](auto& order) { return std::next_permutation(order.begin(), order.end()); }));
  return false;
}

bool isConsistent(const cat::Model& model, const AbstractExecution& abstract) {
  return cat::acceptingOrder(model, seenBy(structureOf(abstract), model)).has_value();
}

} // namespace txcat::search

// An access must happen after its block's Allocate and before its Free. The model sees neither of those, so
// each stands with its neighbour in its thread: an Allocate with the next event that the model sees, and a
// Free with the last one.
#include "explore/memory_errors.hpp"

#include "explore/interpreters.hpp"

namespace txcat::explore {
namespace {

/// Whether `first` happens before the thread of `second` comes to it.
bool precedes(const Graph& graph, Index first, Index second, const HappensBefore& happensBefore) {
  const int thread = graph[first].thread;
  if (thread == graph[second].thread) return first < second;
  Index to = graph[second].previous;
  while (to != kNone && graph[to].kind == kHiddenKind) to = graph[to].previous;
  if (to == kNone) return false;
  if (graph[first].kind != kHiddenKind) return happensBefore(first, to);
  while (first < to && (graph[first].thread != thread || graph[first].kind == kHiddenKind)) ++first;
  return first < to && graph.leadsTo(first, to) && happensBefore(first, to);
}

std::optional<Finding> misuseOfFree(const Graph& graph, Index index, const HappensBefore& happensBefore,
                                    const std::vector<bool>* counts) {
  const Deed& freeing = graph[index].deed();
  const Index block = graph[index].partner;
  if (block == kNone) return Finding{ErrorKind::InvalidFree, index};
  const Deed& allocating = graph[block].deed();
  if (allocating.address != freeing.address ||
      allocating.origin.operation->onStack != freeing.origin.operation->onStack)
    return Finding{ErrorKind::InvalidFree, index, block};
  const auto isCounted = [&](Index event) {
    return counts == nullptr || (*counts)[static_cast<std::size_t>(event)];
  };
  if (graph[block].partner != index && isCounted(graph[block].partner))
    return Finding{ErrorKind::DoubleFree, index, graph[block].partner};
  if (!precedes(graph, block, index, happensBefore))
    return Finding{ErrorKind::UseBeforeAllocation, index, block};
  for (Index access = block + 1; access < index; ++access)
    if (const Event& event = graph[access]; event.thread != graph[index].thread &&
                                            event.location != nullptr &&
                                            event.location->allocation == block && isCounted(access) &&
                                            !precedes(graph, access, index, happensBefore))
      return Finding{ErrorKind::UseAfterFree, access, index};
  return std::nullopt;
}

} // namespace

bool readsUninitialised(const Graph& graph, const Placement& read) {
  const Deed& deed = read.step->done;
  const Index block = deed.location->allocation;
  return deed.action == Action::Read && read.source == kNone && block != kNone &&
         !graph[block].deed().origin.operation->zeroed && !deed.origin.operation->onlyCopies;
}

std::optional<Finding> misuseAt(const Graph& graph, Index index, const HappensBefore& happensBefore,
                                const std::vector<bool>* counts) {
  const Event& event = graph[index];
  const Deed& deed = event.deed();
  if (deed.action == Action::Free) return misuseOfFree(graph, index, happensBefore, counts);
  if (deed.action == Action::Join && (event.source == kNone || event.location->accesses[1] != index))
    return Finding{ErrorKind::InvalidJoin, index};
  if (event.location == nullptr || ownerOf(deed.address) < 0) return std::nullopt;
  const Index block = event.location->allocation;
  if (block == kNone) return Finding{ErrorKind::InvalidAccess, index};
  if (const Index freed = graph[block].partner;
      freed != kNone && freed < index && (counts == nullptr || (*counts)[static_cast<std::size_t>(freed)]) &&
      !precedes(graph, index, freed, happensBefore))
    return Finding{ErrorKind::UseAfterFree, index, freed};
  if (!precedes(graph, block, index, happensBefore))
    return Finding{ErrorKind::UseBeforeAllocation, index, block};
  if (readsUninitialised(graph, event)) return Finding{ErrorKind::UninitialisedRead, index, block};
  return std::nullopt;
}

} // namespace txcat::explore

// Two executions that differ only in the names of threads and locations get one canonical form: the least of
// their renamings. Locations are numbered by first use, so an order of the threads decides the whole
// renaming. Only threads that look alike on their own are permuted, which loses nothing, since a renaming
// keeps that look.
#include "execution/abstract_execution.hpp"

#include <algorithm>
#include <map>

namespace txcat {

std::size_t AbstractExecution::locationCount() const {
  std::size_t count = 0;
  for (const AbstractEvent& event : events)
    if (event.location != kNone) count = std::max(count, event.location + 1);
  return count;
}

std::size_t AbstractExecution::transactionCount() const {
  std::size_t count = 0;
  for (std::size_t event = 0; event < size(); ++event)
    count += static_cast<std::size_t>(endsTransaction(event));
  return count;
}

std::size_t AbstractExecution::writeCount(std::size_t location) const {
  return static_cast<std::size_t>(
      std::count_if(events.begin(), events.end(), [&](const AbstractEvent& event) {
        return event.location == location && event.rank > 0;
      }));
}

bool AbstractExecution::endsTransaction(std::size_t event) const {
  return events[event].transacted != Transacted::No &&
         (event + 1 == size() || events[event + 1].transacted != Transacted::Continues);
}

std::size_t AbstractExecution::rmwRead(std::size_t write) const {
  for (std::size_t read = 0; read < write; ++read)
    if (events[read].rmwWrite == write) return read;
  return kNone;
}

bool AbstractExecution::isOnLock(std::size_t event) const {
  const std::optional<LockKinds>& lock = eventKindsOf(architecture).lock;
  const std::size_t kind = events[event].kind;
  return lock && (kind == lock->read || kind == lock->write || kind == lock->unlock);
}

bool AbstractExecution::forcesOrderOf(std::size_t location) const {
  const auto touches = [&](std::size_t event, std::size_t rank) {
    const std::size_t write = kindOf(event).reads() ? events[event].source : event;
    return events[event].location == location && write != kNone && events[write].rank == rank;
  };
  // The final value fixes the last write; each earlier pair must be seen in order by some thread.
  for (std::size_t rank = 1; rank + 1 < writeCount(location); ++rank) {
    bool seen = false;
    for (std::size_t later = 0; later < size(); ++later)
      for (std::size_t earlier = 0; earlier < later; ++earlier)
        seen = seen || (events[earlier].thread == events[later].thread && touches(earlier, rank) &&
                        touches(later, rank + 1));
    if (!seen) return false;
  }
  return true;
}

AbstractExecution select(const AbstractExecution& execution, const std::vector<std::size_t>& order) {
  std::vector<std::size_t> images(execution.size(), kNone);
  for (std::size_t i = 0; i < order.size(); ++i) images[order[i]] = i;
  const auto imageOf = [&](std::size_t event) { return event == kNone ? kNone : images[event]; };
  const auto imagesOf = [&](EventMask mask) {
    EventMask result = 0;
    for (const std::size_t event : order) result |= (mask & maskOf(event)) != 0 ? maskOf(images[event]) : 0;
    return result;
  };
  const auto beginningOf = [&](std::size_t event) {
    while (execution.events[event].transacted == Transacted::Continues) --event;
    return event;
  };

  AbstractExecution result{
      execution.architecture, {}, execution.callNames, execution.privateNames, execution.hasChosenValues};
  std::map<std::size_t, std::size_t> threads;
  std::map<std::size_t, std::size_t> locations;
  std::map<std::size_t, std::size_t> values;
  for (const std::size_t index : order) {
    AbstractEvent event = execution.events[index];
    if (event.transacted == Transacted::Continues &&
        (result.events.empty() || beginningOf(order[result.size() - 1]) != beginningOf(index)))
      event.transacted = execution.events[beginningOf(index)].transacted;
    event.rank = static_cast<std::size_t>(std::count_if(order.begin(), order.end(), [&](std::size_t other) {
      const AbstractEvent& write = execution.events[other];
      return write.location == event.location && write.rank > 0 && write.rank <= event.rank;
    }));
    event.thread = threads.emplace(event.thread, threads.size()).first->second;
    if (event.location != kNone)
      event.location = locations.emplace(event.location, locations.size()).first->second;
    event.source = imageOf(event.source);
    event.rmwWrite = imageOf(event.rmwWrite);
    for (const Dependency& kind : kDependencyKinds)
      if (event.*kind.targets != 0) event.*kind.targets = imagesOf(event.*kind.targets);
    if (event.location != kNone)
      event.initialValue = values.emplace(event.initialValue, values.size()).first->second;
    if (event.value != kNone) event.value = values.emplace(event.value, values.size()).first->second;
    result.events.push_back(event);
  }
  return result;
}

AbstractExecution canonical(const AbstractExecution& execution) {
  // Threads are sorted by how they look on their own, and only those that look alike are permuted.
  std::map<AbstractExecution, std::vector<std::vector<std::size_t>>> alike;
  for (std::size_t thread = 0; thread < execution.threadCount(); ++thread) {
    std::vector<std::size_t> events;
    for (std::size_t event = 0; event < execution.size(); ++event)
      if (execution.events[event].thread == thread) events.push_back(event);
    alike[select(execution, events)].push_back(events);
  }
  std::optional<AbstractExecution> best;
  for (bool more = true; more;) {
    std::vector<std::size_t> order;
    for (const auto& group : alike)
      for (const std::vector<std::size_t>& events : group.second)
        order.insert(order.end(), events.begin(), events.end());
    if (AbstractExecution renamed = select(execution, order); !best || renamed < *best)
      best = std::move(renamed);
    more = false;
    for (auto group = alike.begin(); group != alike.end() && !more; ++group)
      more = std::next_permutation(group->second.begin(), group->second.end());
  }
  return best.value();
}

} // namespace txcat

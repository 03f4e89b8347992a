// Divides a mapping's search into jobs. If the mapping has calls, such as those of a lock, each job fixes
// where they are. Only placements in which each region opens and closes in one thread are listed, and of
// those that differ by the order of equally long threads, only one.
#include "mapping/claim.hpp"

#include "support/error.hpp"

namespace txcat::mapping {
namespace {

constexpr std::size_t kMostJobs = 2'000'000;

char digitOf(std::size_t call) { return static_cast<char>('0' + call); }

void refuseTooMany(std::size_t count) {
  if (count > kMostJobs)
    throw LimitError("the calls can be placed in more than two million ways; bound --threads");
}

/// Adds each way to finish one thread's calls. `closer` is the call that the open region awaits, if any.
void addPatterns(const Mapping& mapping, const std::string& start, std::size_t rest, std::size_t closer,
                 std::vector<std::string>& patterns) {
  refuseTooMany(patterns.size());
  if (rest == 0) {
    if (closer == kNone) patterns.push_back(start);
    return;
  }
  addPatterns(mapping, start + '.', rest - 1, closer, patterns);
  for (std::size_t call = 0; call < mapping.callNames.size(); ++call) {
    const auto region = std::find_if(mapping.regions.begin(), mapping.regions.end(), [&](const Region& each) {
      return each.open == call || each.close == call;
    });
    if (region == mapping.regions.end())
      addPatterns(mapping, start + digitOf(call), rest - 1, closer, patterns);
    else if (closer == kNone && call == region->open)
      addPatterns(mapping, start + digitOf(call), rest - 1, region->close, patterns);
    else if (call == closer)
      addPatterns(mapping, start + digitOf(call), rest - 1, kNone, patterns);
  }
}

/// Threads of one length take their patterns in order, which leaves one job of each symmetric set.
void addJobs(const std::vector<std::vector<std::string>>& patterns, const search::Job& job,
             std::size_t thread, std::size_t least, std::vector<search::Job>& jobs) {
  refuseTooMany(jobs.size());
  if (thread == job.lengths.size()) {
    jobs.push_back(job);
    return;
  }
  const std::size_t length = job.lengths[thread];
  for (std::size_t next = thread > 0 && job.lengths[thread - 1] == length ? least : 0;
       next < patterns[length].size(); ++next)
    addJobs(patterns, {job.lengths, job.start + patterns[length][next]}, thread + 1, next, jobs);
}

} // namespace

std::vector<search::Job> jobsFor(const Mapping& mapping, std::size_t events, const search::Bounds& bounds) {
  constexpr std::size_t kEventsLeftOpen = 6;
  if (mapping.callNames.empty()) return search::jobsFor(events, bounds, kEventsLeftOpen);
  std::vector<std::vector<std::string>> patterns(events + 1);
  for (std::size_t length = 1; length <= events; ++length)
    addPatterns(mapping, "", length, kNone, patterns[length]);
  std::vector<search::Job> jobs;
  for (const search::Job& shape : search::jobsFor(events, bounds, events))
    addJobs(patterns, shape, 0, 0, jobs);
  return jobs;
}

} // namespace txcat::mapping

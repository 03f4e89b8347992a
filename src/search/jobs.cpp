// Divides a search into jobs. A job fixes the threads' lengths, longest first, and in a large search whether
// each of the first few events is a read, a write or a fence. Any execution has its threads in such an order
// once they are renamed, so the jobs cover all of them.
#include "search/space.hpp"

#include "support/text.hpp"

#include <numeric>

namespace txcat::search {
namespace {

void addPartitions(std::size_t rest, std::size_t maxThreads, std::vector<std::size_t>& lengths,
                   std::vector<Job>& jobs) {
  if (rest == 0) jobs.push_back({lengths, ""});
  if (rest == 0 || lengths.size() == maxThreads) return;
  for (std::size_t next = lengths.empty() ? rest : std::min(rest, lengths.back()); next > 0; --next) {
    lengths.push_back(next);
    addPartitions(rest - next, maxThreads, lengths, jobs);
    lengths.pop_back();
  }
}

} // namespace

std::size_t Job::size() const { return std::accumulate(lengths.begin(), lengths.end(), std::size_t{0}); }

// Each event makes a search about nine times as long; fixing its letter saves a third of that, and a call
// all.
double Job::weight() const {
  double weight = 1;
  for (std::size_t event = 0; event < size(); ++event)
    weight *= event >= start.size() || start[event] == '.' ? 9 : isDigit(start[event]) ? 1 : 3;
  return weight;
}

std::string Job::name() const {
  std::vector<std::string> parts;
  parts.reserve(lengths.size());
  for (const std::size_t length : lengths) parts.push_back(std::to_string(length));
  return join(parts, "+") + "/" + start;
}

std::vector<Job> jobsFor(std::size_t events, const Bounds& bounds, std::size_t leftOpen) {
  constexpr std::size_t kMostEventsFixed = 5;
  std::vector<Job> jobs;
  std::vector<std::size_t> lengths;
  addPartitions(events, bounds.threads, lengths, jobs);
  for (std::size_t fixed = 0; fixed + leftOpen < events && fixed < kMostEventsFixed; ++fixed) {
    std::vector<Job> finer;
    for (const Job& job : jobs)
      for (const char next : {'R', 'W', 'F'}) finer.push_back({job.lengths, job.start + next});
    jobs = std::move(finer);
  }
  return jobs;
}

// A model of C sees an RMW as one event. While it is open where the RMWs are, even `po` is unknown. Once that
// is fixed, most of a model folds away again.
std::vector<Job> casesOf(const Job& job, const Universe& universe) {
  const EventKinds& table = eventKindsOf(universe.architecture);
  const bool hasUpdates = std::ranges::any_of(
      table.rmws, [](const RmwForm& form) { return form.shape == RmwForm::Shape::OneEvent; });
  if (!hasUpdates || !table.rmwIsOneInstruction || !universe.has(Input::Rmw) || !job.edges.empty())
    return {job};
  const auto mayBe = [&](std::size_t event, char letter) {
    return event >= job.start.size() || job.start[event] == '.' || job.start[event] == letter;
  };
  std::vector<Job> cases{job};
  cases[0].updates = 0;
  std::size_t first = 0;
  for (const std::size_t length : job.lengths) {
    for (std::size_t read = first; read + 1 < first + length; ++read)
      for (std::size_t i = cases.size(); i-- > 0 && mayBe(read, 'R') && mayBe(read + 1, 'W');)
        if (const std::uint32_t others = cases[i].updates.value_or(0), bit = 1U << read;
            (others & bit >> 1U) == 0)
          cases.push_back({job.lengths, job.start, others | bit});
    first += length;
  }
  return cases;
}

} // namespace txcat::search

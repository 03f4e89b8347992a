// Divides a search into jobs. A job fixes the threads' lengths, longest first, and in a large search whether
// each of the first few events is a read, a write or a fence. Any execution has its threads in such an order
// once they are renamed, so the jobs cover all of them.
//
// The universe of a search leaves out each kind of event and edge that its models cannot tell from a weaker
// one. An execution with such a thing has the verdicts of its weakening, and so is not minimal.
#include "search/space.hpp"

#include "c/labels.hpp"
#include "support/text.hpp"

#include <numeric>

namespace txcat::search {
namespace {

Labels annotationLabels() { return c::label("TXN_ACQ") | c::label("TXN_REL"); }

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

InputSet Universe::emptyInputs() const {
  InputSet used = relations;
  for (const Input input :
       {Input::Events, Input::Po, Input::Loc, Input::Int, Input::Ext, Input::Rf, Input::Co, Input::Fr,
        Input::FinalWrites, Input::Order, Input::SameValue, inputOf(kInitial), inputOf(kWrite), Input::Amo})
    used.set(indexOf(input));
  forEachLabel(eventKindsOf(architecture).rmwLabels, [&](Input set) { used.set(indexOf(set)); });
  for (std::size_t kind = 0; kind < kinds.size(); ++kind)
    if (kinds[kind])
      forEachLabel(eventKindsOf(architecture)[kind].labels, [&](Input set) { used.set(indexOf(set)); });
  for (std::size_t call = 0; call < callNames.size(); ++call)
    used.set(indexOf(inputOf(tagLabel(architecture, call))));
  if (architecture->isLanguage && has(Input::Stxn))
    forEachLabel(annotationLabels(), [&](Input set) { used.set(indexOf(set)); });
  if (!architecture->searchedRmwIsAmo) used.reset(indexOf(Input::Amo));
  return ~used;
}

Universe universeOf(Architecture architecture, const InputSet& used, const Bounds& bounds) {
  const EventKinds& table = eventKindsOf(architecture);
  const auto uses = [&](Input input) { return used[indexOf(input)]; };
  Labels visible = 0;
  for (std::size_t bit = 0; bit < labelNames(architecture).size(); ++bit)
    visible |= uses(inputOf(Labels{1} << bit)) ? Labels{1} << bit : 0;
  Universe universe{architecture, bounds, {}, {}};
  for (const EventKind& kind : table.kinds) {
    const auto looksTheSame = [&](std::size_t weaker) {
      return ((table[weaker].labels ^ kind.labels) & visible) == 0;
    };
    // A plain access in C is of interest only to a model that tells it from a relaxed one.
    const bool needless =
        kind.instruction.empty() && looksTheSame(table.find(kind.reads() ? "R.rlx" : "W.rlx").value());
    universe.kinds.push_back(kind.searched && !needless &&
                             std::none_of(kind.downgrades.begin(), kind.downgrades.end(), looksTheSame));
  }
  const auto include = [&](Input relation, bool wanted) { universe.relations[indexOf(relation)] = wanted; };
  include(Input::Rmw, uses(Input::Rmw) || uses(Input::Amo) || (visible & table.rmwLabels) != 0);
  include(Input::Addr, uses(Input::Addr));
  include(Input::Data, uses(Input::Data));
  include(Input::PickCtrl, architecture->statusDependency == StatusDependency::Pick && uses(Input::PickCtrl));
  include(Input::Ctrl, uses(Input::Ctrl) || universe.has(Input::PickCtrl));
  include(Input::Stxn,
          table.hasTransactions && bounds.transactions > 0 && (uses(Input::Stxn) || uses(Input::Stxnat)));
  include(Input::Stxnat, architecture->isLanguage && universe.has(Input::Stxn) && uses(Input::Stxnat));
  universe.annotatesTransactions =
      architecture->isLanguage && universe.has(Input::Stxn) && (visible & annotationLabels()) != 0;
  return universe;
}

} // namespace txcat::search

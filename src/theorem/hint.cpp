// Reads a path of the prover as the outline of a test: its threads, their events, and the communication
// between them. The path may be no execution's, so this is only a hint. A search fills in the rest, and `run`
// confirms what that finds.
#include "theorem/hint.hpp"

#include "support/text.hpp"

namespace txcat::theorem {
namespace {

using prover::Clause;
using prover::Literal;

/// The executions that a search can hold are no larger.
constexpr std::size_t kMostHintedEvents = 40;
/// Up to this size, it is worth trying any execution with threads of the hinted lengths.
constexpr std::size_t kMostLooseEvents = 9;

struct Event {
  std::string name;
  Labels labels = 0;
};

class Reader {
public:
  Reader(const prover::Trail& trail, const Part& part) : events_(part.events) {
    for (const Clause& step : trail) {
      const auto isIdentity = [&](const Literal& literal) {
        return literal.term < part.statement.terms.size() &&
               part.statement.terms[literal.term].op == statement::Op::Identity;
      };
      if (std::ranges::none_of(step, isIdentity)) steps_.push_back(step);
    }
    if (steps_.empty() && !trail.empty()) only_ = eventAt(trail[0], 0);
  }

  [[nodiscard]] std::string text(bool isCycle) const {
    if (steps_.empty()) return only_.name;
    std::string all;
    for (const Clause& step : steps_) all += eventAt(step, 0).name + " -" + edgeOf(step) + "-> ";
    return all + (isCycle ? "(the first)" : eventAt(steps_.back(), 1).name);
  }

  [[nodiscard]] std::vector<search::Job> jobs(bool isCycle) const {
    std::vector<Clause> steps = steps_;
    const auto staysInThread = [&](const Clause& step) { return has(step, Input::Int); };
    // A cycle is read from where it enters a thread.
    if (const auto leaving = std::ranges::find_if_not(steps, staysInThread);
        isCycle && leaving != steps.end())
      std::rotate(steps.begin(), leaving + 1, steps.end());
    if (!isCycle && !steps.empty()) steps.push_back({});
    search::Job job;
    std::optional<std::pair<Input, std::size_t>> arriving;
    bool startsThread = true;
    for (std::size_t index = 0; index < steps.size(); ++index) {
      const Labels labels =
          (steps[index].empty() ? eventAt(steps[index - 1], 1) : eventAt(steps[index], 0)).labels;
      if (labels != 0 && (labels & kInitial) == 0) {
        if (std::exchange(startsThread, false)) job.lengths.push_back(0);
        const std::size_t first = job.start.size();
        job.start += labels == (kRead | kWrite) ? "RW" : labels == kRead ? "R" : labels == kWrite ? "W" : "F";
        job.lengths.back() += job.start.size() - first;
        if (labels == (kRead | kWrite)) job.edges.push_back({Input::Rmw, first, first + 1});
        if (const auto edge = std::exchange(arriving, std::nullopt))
          job.edges.push_back(
              {edge->first, edge->second, edge->first == Input::Rf ? first : job.start.size() - 1});
        for (const Input relation : {Input::Fr, Input::Co, Input::Rf})
          if (!staysInThread(steps[index]) && has(steps[index], relation))
            arriving = {relation, relation == Input::Fr ? first : job.start.size() - 1};
      }
      startsThread = startsThread || !staysInThread(steps[index]);
    }
    if (job.start.empty() || job.start.size() > kMostHintedEvents) return {};
    if (arriving && isCycle)
      job.edges.push_back({arriving->first, arriving->second,
                           arriving->first != Input::Rf && !job.edges.empty() &&
                                   job.edges[0].relation == Input::Rmw && job.edges[0].from == 0
                               ? 1U
                               : 0U});
    if (job.start.size() > kMostLooseEvents) return {job};
    search::Job loose{.lengths = job.lengths};
    std::ranges::sort(loose.lengths, std::greater<>());
    return {job, loose};
  }

private:
  [[nodiscard]] bool has(const Clause& step, Input relation, bool backwards = false) const {
    return contains(step, backwards ? Literal{events_.whole[relation], 1, 0}
                                    : Literal{events_.whole[relation], 0, 1});
  }

  [[nodiscard]] Event eventAt(const Clause& step, prover::Point point) const {
    std::vector<std::string> names;
    Labels labels = 0;
    for (const Literal& literal : step)
      if (const auto meaning = events_.meanings.find(literal.term);
          meaning != events_.meanings.end() && literal.from == point) {
        names.push_back(meaning->second.name);
        labels |= meaning->second.inSource;
      }
    if (contains(step, Literal{events_.whole[Input::Stxn], point, point}))
      return {'[' + join(names, ".") + ']', labels};
    return {join(names, "."), labels};
  }

  [[nodiscard]] std::string edgeOf(const Clause& step) const {
    static constexpr std::array<std::pair<Input, const char*>, 9> kEdges{{{Input::Rmw, "rmw"},
                                                                          {Input::Rf, "rf"},
                                                                          {Input::Co, "co"},
                                                                          {Input::Fr, "fr"},
                                                                          {Input::Addr, "addr"},
                                                                          {Input::Data, "data"},
                                                                          {Input::Ctrl, "ctrl"},
                                                                          {Input::Po, "po"},
                                                                          {Input::Loc, "loc"}}};
    for (const auto& [relation, name] : kEdges) {
      if (has(step, relation))
        return name + std::string(relation == Input::Po && has(step, Input::Loc) ? "-loc" : "");
      if (relation != Input::Loc && has(step, relation, true) && !has(step, Input::Po) &&
          !has(step, Input::Fr) && !has(step, Input::Co))
        return name + std::string("^-1");
    }
    return "ext";
  }

  const Events& events_;
  std::vector<Clause> steps_;
  Event only_;
};

} // namespace

Suspect suspectOf(const prover::Trail& trail, const Part& part, bool isCycle) {
  const Reader reader(trail, part);
  return {reader.text(isCycle), reader.jobs(isCycle)};
}

} // namespace txcat::theorem

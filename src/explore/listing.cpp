// Lists a litmus test's executions just as the other engines understand them: every loop is bounded, and a
// thread that fails an assumption leaves no execution, and so no illegal operation and no cut loop either.
#include "explore/final_state.hpp"
#include "explore/interpreters.hpp"
#include "explore/replay.hpp"

namespace txcat::explore {
namespace {

class Lister final : public Judge {
public:
  Lister(const program::Program& program, const program::Query& query, Exploration& exploration,
         const Listing& listing)
      : program_(program), exploration_(exploration), graph_(exploration.graph), listing_(listing),
        finalState_(program, query, exploration),
        replay_(exploration.plan.model, graph_, finalState_.locations()) {}

  bool inspectNewest() override { return true; }
  [[nodiscard]] bool mayObjectTo(const Placement& /*read*/) const override { return false; }

  bool pace(std::uint64_t events) override {
    constexpr std::uint64_t kEventsForAReplay = 300;
    listing_.deadline.check();
    return !listing_.givesUp || !listing_.givesUp(events + replays_ * kEventsForAReplay);
  }

  bool conclude() override {
    bool cut = false;
    const Step* faulty = nullptr;
    for (int number = graph_.threadCount(); number-- > 0;) {
      const RunningThread& thread = graph_.thread(number);
      if (thread.action == Action::Blocked) return true;
      cut = cut || thread.action == Action::Cut;
      if (thread.action == Action::Fault) faulty = thread.current;
    }
    loopCut_ = loopCut_ || cut;
    if (cut || !isAllowed()) return true;
    if (faulty != nullptr)
      throw InputError({program_.source, faulty->next.origin.offset}, causeOfFault(program_, *faulty));
    listing_.visit({finalState_.observables(), raised()});
    return true;
  }

  [[nodiscard]] bool loopCut() const { return loopCut_; }

private:
  bool isAllowed() {
    if (!exploration_.plan.judgesLate) return true;
    ++replays_;
    return replay_.allows(Part(static_cast<std::size_t>(graph_.size()), true));
  }

  const std::vector<const cat::Axiom*>& raised() {
    if (exploration_.plan.judgesLate) return raised_ = replay_.raised();
    raised_.clear();
    for (const Alarm& alarm : exploration_.plan.alarms) {
      Index event = 0;
      while (event < graph_.size() && exploration_.relations.rivalOf(alarm, event) == kNone) ++event;
      if (event < graph_.size()) raised_.push_back(alarm.axiom);
    }
    return raised_;
  }

  const program::Program& program_;
  Exploration& exploration_;
  const Graph& graph_;
  const Listing& listing_;
  FinalState finalState_;
  Replay replay_;
  std::vector<const cat::Axiom*> raised_;
  std::uint64_t replays_ = 0;
  bool loopCut_ = false;
};

} // namespace

Listed listExecutions(const program::Program& program, const program::Query& query, const cat::Model& model,
                      const Listing& listing) {
  const Plan plan = planFor(model, vocabularyOf(program));
  Exploration exploration(plan, interpreterOf(program, query, {listing.unroll, false}));
  Lister lister(program, query, exploration, listing);
  WorkPool alone;
  const bool finished = Search(exploration, lister, alone).run({});
  return {.gaveUp = !finished, .loopCut = lister.loopCut()};
}

} // namespace txcat::explore

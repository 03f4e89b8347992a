// What a transaction may yet do is a backward reachability in the graph, which sweeps find: most edges lead
// to later nodes, so going from the last node to the first settles most at once.
//
// A doomed transaction of DSTM can only abort, whatever it has read and written. A specification that
// remembers those reads and writes multiplies the states for nothing, so it may forget them. That needs no
// premise, since forgetting only takes histories away from a specification, and what is left is still
// allowed.
#include "stm/histories/prospects.hpp"

namespace txcat::stm {
namespace {

/// What a step does to the prospects of its target, to give some of its source's.
struct Outlook {
  std::uint32_t kept = UINT32_MAX, added = 0;
  Renaming renaming = kSameThreads;
};

Outlook outlookOf(const Step& step) {
  const bool begins = step.invocation && step.invocation->kind == Event::Kind::Begin;
  const bool entersCommit = step.invocation && step.invocation->kind == Event::Kind::Commit && !step.aborts();
  Prospects kept = kAnyProspects;
  Prospects added;
  if (begins || step.aborts() || step.commits()) kept.set(step.thread, 0);
  added.set(step.thread, (step.returnsFrom(Event::Kind::Read) ? kMayRead : 0U) |
                             (step.returnsFrom(Event::Kind::Write) ? kMayWrite : 0U) |
                             (step.commits() ? kMayCommit : 0U) | (entersCommit ? kMayEnterCommit : 0U));
  return {kept.bits(), added.bits(), step.renaming};
}

} // namespace

operational::LargeVector<Prospects> prospectsOf(const StateGraph& graph, Budget& budget) {
  constexpr std::size_t kNodesBetweenChecks = 65536;
  std::vector<Outlook> outlooks;
  for (const Step& step : graph.steps()) outlooks.push_back(outlookOf(step));
  Prospects everything;
  for (std::size_t thread = 0; thread < graph.threads(); ++thread)
    everything.set(thread, kAnyProspects[thread]);

  operational::LargeVector<Prospects> prospects(graph.size());
  for (bool changed = true; std::exchange(changed, false);)
    for (std::size_t index = graph.explored().size(); index-- > 0;) {
      if (index % kNodesBetweenChecks == 0) budget.checkTime();
      const Id node = graph.explored()[index];
      if (prospects[node] == everything) continue;
      std::uint32_t bits = prospects[node].bits();
      for (const Edge& edge : graph.edgesOf(node)) {
        const Outlook& outlook = outlooks[edge.step];
        const Prospects after = prospects[edge.target];
        Prospects before = after;
        if (outlook.renaming != kSameThreads)
          for (std::size_t thread = 0; thread < graph.threads(); ++thread)
            before.set(outlook.renaming[thread], after[thread]);
        bits |= (before.bits() & outlook.kept) | outlook.added;
      }
      changed = changed || bits != prospects[node].bits();
      prospects[node] = Prospects(bits);
    }
  return prospects;
}

} // namespace txcat::stm

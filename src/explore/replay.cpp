// Builds an execution's matrices pair by pair, in the plainest way. It shares nothing with relations.cpp, so
// it is the check on every error that the search reports, as well as the judge of axioms that are checked
// late.
#include "explore/replay.hpp"

namespace txcat::explore {

void Replay::numberEvents(const Part& part) {
  members_.clear();
  slots_.assign(part.size(), 0);
  for (const Location* location : locations_) members_.push_back({kNone, location});
  std::set<const Location*> known(locations_.begin(), locations_.end());
  for (Index index = 0; index < graph_.size(); ++index) {
    const Event& event = graph_[index];
    if (!part[static_cast<std::size_t>(index)] || event.kind == kHiddenKind) continue;
    if (event.location != nullptr && known.insert(event.location).second)
      members_.push_back({kNone, event.location});
    slots_[static_cast<std::size_t>(index)] = members_.size();
    members_.push_back({index, event.location});
  }
}

void Replay::relateInThread(Index from, Index to) {
  const auto add = [&](Input input, bool related) {
    if (related)
      execution_[input].set(slots_[static_cast<std::size_t>(from)], slots_[static_cast<std::size_t>(to)]);
  };
  const Deed& later = graph_[to].deed();
  bool ordered = from < to;
  graph_.forEachUnordered(graph_[to], [&](Index earlier) { ordered = ordered && earlier != from; });
  const bool paired = later.isPaired && graph_[to].previous == from;
  const bool together = later.transaction != 0 && later.transaction == graph_[from].deed().transaction;
  add(Input::Int, true);
  add(Input::Po, ordered);
  add(Input::Rmw, paired);
  add(Input::Amo, paired);
  add(Input::Stxn, together);
  add(Input::Stxnat, together && later.inAtomicTransaction);
}

void Replay::relate(std::size_t from, std::size_t to) {
  const auto add = [&](Input input, bool related) {
    if (related) execution_[input].set(from, to);
  };
  const Member& a = members_[from];
  const Member& b = members_[to];
  const auto threadOf = [&](const Member& member) {
    return member.event == kNone ? -1 : graph_[member.event].thread;
  };
  add(Input::Ext, threadOf(a) != threadOf(b));
  if (a.event != kNone && threadOf(a) == threadOf(b)) relateInThread(a.event, b.event);
  if (a.location == nullptr || b.location == nullptr) return;

  const auto writes = [&](const Member& member) {
    return member.event == kNone || graph_[member.event].writes;
  };
  const auto reads = [&](const Member& member) {
    return member.event != kNone && graph_[member.event].reads;
  };
  const auto valueOf = [&](const Member& member) {
    return graph_.valueOf(*member.location, writes(member) ? member.event : graph_[member.event].source);
  };
  add(Input::SameValue, valueOf(a) == valueOf(b));
  if (a.location != b.location) return;
  add(Input::Loc, true);
  add(Input::Rf, writes(a) && reads(b) && graph_[b.event].source == a.event);
  add(Input::Co, writes(a) && writes(b) && graph_.rankOf(a.event) < graph_.rankOf(b.event));
  add(Input::Fr, reads(a) && writes(b) && graph_.rankOf(graph_[a.event].source) < graph_.rankOf(b.event));
}

bool Replay::allows(const Part& part) {
  numberEvents(part);
  execution_.reset(model_.architecture, members_.size(), model_.tags.size());
  for (std::size_t from = 0; from < members_.size(); ++from) {
    const Index event = members_[from].event;
    const Labels labels = event == kNone ? kWrite | kInitial : graph_[event].deed().labels;
    execution_[Input::Events].set(0, from);
    forEachLabel(labels, [&](Input set) { execution_[set].set(0, from); });
    for (std::size_t to = 0; to < members_.size(); ++to) relate(from, to);
  }
  checker_.invalidate(cat::kStaticStage);
  return std::all_of(model_.axioms.begin(), model_.axioms.end(), [&](const cat::Axiom& axiom) {
    return axiom.role != cat::Role::Required || checker_.passes(axiom);
  });
}

std::vector<const cat::Axiom*> Replay::raised() {
  std::vector<const cat::Axiom*> found;
  for (const cat::Axiom& axiom : model_.axioms)
    if (axiom.role != cat::Role::Required && axiom.role != cat::Role::Deadness &&
        cat::isRaised(axiom, checker_.passes(axiom)))
      found.push_back(&axiom);
  return found;
}

std::pair<Index, Index> Replay::edgeOf(const cat::Axiom& axiom) {
  const bool isSet = model_.graph[axiom.subject].sort == cat::Sort::Set;
  std::pair edge{kNone, kNone};
  if (axiom.test != cat::Test::Empty) return edge;
  checker_.value(axiom.subject).forEach([&](std::size_t from, std::size_t to) {
    if (edge.second == kNone) edge = {isSet ? kNone : members_[from].event, members_[to].event};
  });
  return edge;
}

bool Replay::relates(cat::NodeId relation, Index from, Index to) {
  return checker_.value(relation).test(slots_[static_cast<std::size_t>(from)],
                                       slots_[static_cast<std::size_t>(to)]);
}

} // namespace txcat::explore

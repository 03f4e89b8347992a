// Proves facts about all executions from a few of their events. Each term gets two bounds on its edges among
// those events: the edges that it has whatever else the execution holds, and the edges that it may have.
// Other events can only add paths, so a lower bound needs only the paths within the pattern, and an upper
// bound of anything that takes paths is everything.
#include "explore/pattern.hpp"

namespace txcat::explore {
namespace {

constexpr std::size_t kPatternEvents = 3;
constexpr unsigned kEveryEdge = 0b111'111'111;
constexpr unsigned kLoops = 0b100'010'001;

constexpr unsigned edge(std::size_t from, std::size_t to) { return 1U << (kPatternEvents * from + to); }

template <class Related> unsigned edgesWhere(std::size_t events, Related related) {
  unsigned edges = 0;
  for (std::size_t from = 0; from < events; ++from)
    for (std::size_t to = 0; to < events; ++to)
      if (related(from, to)) edges |= edge(from, to);
  return edges;
}

unsigned composed(unsigned a, unsigned b) {
  return edgesWhere(kPatternEvents, [&](std::size_t from, std::size_t to) {
    for (std::size_t via = 0; via < kPatternEvents; ++via)
      if ((a & edge(from, via)) != 0 && (b & edge(via, to)) != 0) return true;
    return false;
  });
}

unsigned inverted(unsigned a) {
  return edgesWhere(kPatternEvents,
                    [&](std::size_t from, std::size_t to) { return (a & edge(to, from)) != 0; });
}

unsigned closed(unsigned a) {
  a |= composed(a, a);
  return a | composed(a, a);
}

} // namespace

Pattern& Pattern::with(Form input, std::size_t from, std::size_t to) {
  inputs_[input] |= edge(from, to);
  return *this;
}

Pattern& Pattern::with(TermId term, std::size_t from, std::size_t to) {
  assumed_[term] |= edge(from, to);
  return *this;
}

Pattern& Pattern::atOneLocation() {
  inputs_[Form::Loc] = edgesWhere(events_.size(), [](std::size_t, std::size_t) { return true; });
  return *this;
}

Pattern::Edges Pattern::known(Form input) const {
  const auto found = inputs_.find(input);
  return found == inputs_.end() ? 0 : found->second;
}

Pattern::Bounds Pattern::boundsOf(const Term& term, Bounds left, Bounds right) const {
  const auto byKinds = [&](Edges within) -> Bounds {
    const auto surely = [&](std::size_t from, std::size_t to) {
      return (events_[from] & ~term.from) == 0 && (events_[to] & ~term.to) == 0;
    };
    const auto possibly = [&](std::size_t from, std::size_t to) {
      return (events_[from] & term.from) != 0 && (events_[to] & term.to) != 0;
    };
    return {edgesWhere(events_.size(), surely) & within, edgesWhere(events_.size(), possibly) & within};
  };
  switch (term.form) {
  case Form::Empty: return {};
  case Form::Test: return byKinds(kLoops);
  case Form::Product: return byKinds(kEveryEdge);
  case Form::Eco: return {closed(known(Form::Rf) | known(Form::Co) | known(Form::Fr)), kEveryEdge};
  case Form::Ext: return {known(Form::Ext), kEveryEdge & ~known(Form::Int)};
  case Form::Po:
  case Form::Int:
  case Form::Stxn:
  case Form::Stxnat: return {known(term.form), kEveryEdge & ~known(Form::Ext)};
  case Form::Union: return {left.lower | right.lower, left.upper | right.upper};
  case Form::Intersection: return {left.lower & right.lower, left.upper & right.upper};
  case Form::Difference: return {left.lower & ~right.upper, left.upper & ~right.lower};
  case Form::Sequence: return {composed(left.lower, right.lower), kEveryEdge};
  case Form::Inverse: return {inverted(left.lower), inverted(left.upper)};
  case Form::Closure: return {closed(left.lower), kEveryEdge};
  case Form::Opaque: return {left.lower, kEveryEdge};
  default: return {known(term.form), kEveryEdge};
  }
}

Pattern::Bounds Pattern::boundsOf(const Terms& terms, TermId term) const {
  std::vector<std::optional<Bounds>> bounds(term + 1);
  const auto find = [&](const auto& self, TermId id) -> Bounds {
    if (id == kEmptyTerm) return {};
    if (bounds[id]) return *bounds[id];
    Bounds found = boundsOf(terms[id], self(self, terms[id].left), self(self, terms[id].right));
    if (const auto given = assumed_.find(id); given != assumed_.end()) found.lower |= given->second;
    bounds[id] = found;
    return found;
  };
  return find(find, term);
}

bool Pattern::relates(const Terms& terms, TermId term, std::size_t from, std::size_t to) const {
  return (boundsOf(terms, term).lower & edge(from, to)) != 0;
}

bool Pattern::hasCycle(const Terms& terms, TermId term, bool ofOneEdge) const {
  const Edges edges = boundsOf(terms, term).lower;
  return ((ofOneEdge ? edges : closed(edges)) & kLoops) != 0;
}

bool Pattern::leavesUnrelated(const Terms& terms, TermId term) const {
  return (boundsOf(terms, term).upper &
          edgesWhere(events_.size(), [](std::size_t, std::size_t) { return true; })) == 0;
}

} // namespace txcat::explore

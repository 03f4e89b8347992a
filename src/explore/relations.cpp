// Evaluates terms one event, or one set of events, at a time. No relation is ever built whole.
//
// The inputs are read off the graph. A forward term, such as `hb`, is kept as a column for each event: the
// set of events with an edge into it. That never changes while the event stays, so backtracking only lowers a
// mark, and columns are computed when they are first asked for. In a closure, an event's column is the union
// of those of its direct predecessors; the latest of them usually covers the rest, so that is one pass over a
// few words.
#include "explore/relations.hpp"

namespace txcat::explore {
namespace {

void insert(std::uint64_t* set, Index event) { set[wordOf(event)] |= bitOf(event); }
bool includes(const std::uint64_t* set, Index event) { return (set[wordOf(event)] & bitOf(event)) != 0; }
Index eventAt(std::size_t word, std::size_t bit) { return static_cast<Index>(word * 64 + bit); }

template <class Visit> void forEachEvent(const std::uint64_t* set, std::size_t words, Visit visit) {
  for (std::size_t word = 0; word < words; ++word)
    forEachBit(set[word], [&](std::size_t bit) { visit(eventAt(word, bit)); });
}

Index firstOf(const std::uint64_t* set, std::size_t words) {
  for (std::size_t word = 0; word < words; ++word)
    if (set[word] != 0) return eventAt(word, static_cast<std::size_t>(std::countr_zero(set[word])));
  return kNone;
}

} // namespace

Relations::Relations(const Plan& plan, Graph& graph) : plan_(plan), graph_(graph), nodes_(plan.terms.size()) {
  for (TermId id = 0; id < plan.terms.size(); ++id) {
    const Term& term = plan.terms[id];
    Node& node = nodes_[id];
    node.form = term.form;
    node.left = &nodes_[term.left];
    node.right = &nodes_[term.right];
    node.near[kInto] = term.to;
    node.near[kOutOf] = term.from;
    node.isStrictlyForward = term.isForward() && !term.newest.loop;
    node.isCached = term.isForward() && (term.form == Form::Closure || term.form == Form::Intersection ||
                                         term.form == Form::Difference);
  }
  std::size_t states = 0;
  for (const CycleSearch& search : plan.searches) states = std::max(states, search.states.size());
  reached_.resize(states * kSetWords);
  unfollowed_.resize(states * kSetWords);
}

void Relations::refresh() {
  words_ = graph_.words();
  const Index kept = graph_.takeLowWater();
  if (kept >= highestValid_) return;
  highestValid_ = kept;
  for (Node* node : cached_) node->valid = std::min(node->valid, kept);
}

void Relations::clear(Set set) const {
  set[0] = 0;
  for (std::size_t word = 1; word < words_; ++word) set[word] = 0;
}

void Relations::copy(Set to, ConstSet from) const {
  to[0] = from[0];
  for (std::size_t word = 1; word < words_; ++word) to[word] = from[word];
}

bool Relations::isEmpty(ConstSet set) const {
  std::uint64_t any = set[0];
  for (std::size_t word = 1; word < words_; ++word) any |= set[word];
  return any == 0;
}

bool Relations::remove(Set set, ConstSet part) const {
  std::uint64_t left = 0;
  for (std::size_t word = 0; word < words_; ++word) left |= set[word] &= ~part[word];
  return left != 0;
}

void Relations::keepKinds(Set set, Kinds kinds) const {
  for (std::size_t word = 0; word < words_; ++word)
    if (set[word] != 0) set[word] &= graph_.ofKinds(kinds, word);
}

bool Relations::lacksEdges(const Node& node, Way way, Index event) const {
  return (node.near[way] & only(graph_[event].kind)) == 0 ||
         (way == kOutOf && node.isStrictlyForward && event == graph_.size() - 1);
}

void Relations::computeColumns(Node& node, Index last) {
  if (node.valid == 0 && std::find(cached_.begin(), cached_.end(), &node) == cached_.end())
    cached_.push_back(&node);
  highestValid_ = std::max(highestValid_, last + 1);
  EventSet found;
  for (Index event = node.valid; event <= last; node.valid = ++event) {
    clear(found.data());
    if (node.form != Form::Closure) {
      if (!lacksEdges(node, kInto, event)) computeNeighbours(node, kInto, event, found.data());
    } else {
      addNeighbours(*node.left, kInto, event, found.data());
      const std::uint64_t loop = found[wordOf(event)] & bitOf(event);
      found[wordOf(event)] ^= loop;
      addColumns(node, found.data(), found.data());
      found[wordOf(event)] |= loop;
    }
    std::uint64_t* row = node.columns.rowToWrite(event);
    for (std::size_t word = 0; word <= wordOf(event); ++word) row[word] = found[word];
  }
}

void Relations::addColumns(Node& node, ConstSet events, Set out) {
  EventSet rest;
  copy(rest.data(), events);
  for (std::size_t top = words_; top-- > 0;)
    while (rest[top] != 0) {
      const Index latest = eventAt(top, static_cast<std::size_t>(63 - std::countl_zero(rest[top])));
      const ConstSet before = column(node, latest);
      rest[top] ^= bitOf(latest);
      for (std::size_t word = 0; word <= top; ++word) {
        out[word] |= before[word];
        rest[word] &= ~before[word];
      }
    }
}

void Relations::addInThread(Form form, Way way, Index index, Set out) const {
  const Event& event = graph_[index];
  const auto own = [&](std::size_t word) { return graph_.ofThread(event.thread, word); };
  if (form == Form::Po && !graph_.mayHaveUnordered()) {
    const std::size_t middle = wordOf(index);
    const std::uint64_t below = bitOf(index) - 1;
    out[middle] |= own(middle) & (way == kInto ? below : ~below << 1U);
    for (std::size_t word = way == kInto ? 0 : middle + 1; word < (way == kInto ? middle : words_); ++word)
      out[word] |= own(word);
    return;
  }
  const auto isRelated = [&](Index from, Index to) {
    const Deed& later = graph_[to].deed();
    if (form == Form::Int) return true;
    if (form == Form::Rmw) return later.isPaired && graph_[to].previous == from;
    if (form != Form::Po)
      return later.transaction != 0 && later.transaction == graph_[from].deed().transaction &&
             (form == Form::Stxn || later.inAtomicTransaction);
    bool ordered = from < to;
    graph_.forEachUnordered(graph_[to], [&](Index earlier) { ordered = ordered && earlier != from; });
    return ordered;
  };
  for (std::size_t word = 0; word < words_; ++word)
    forEachBit(own(word), [&](std::size_t bit) {
      const Index other = eventAt(word, bit);
      if (way == kInto ? isRelated(other, index) : isRelated(index, other)) insert(out, other);
    });
}

void Relations::addAtLocation(Form form, Way way, Index index, Set out) const {
  const Event& event = graph_[index];
  if (event.location == nullptr) return;
  const Location& location = *event.location;
  const auto addWrites = [&](int first, int last) {
    for (int rank = first; rank <= last; ++rank) insert(out, Graph::writeAt(location, rank));
  };
  const auto addAccesses = [&](auto isRelated) {
    for (const Index other : location.accesses)
      if (isRelated(graph_[other])) insert(out, other);
  };
  // A read stands just after its source, and an update where its write does.
  const auto placeOf = [&](const Event& access) {
    return 2 * graph_.rankSeenBy(access) + (access.writes ? 0 : 1);
  };
  const int place = placeOf(event);
  if (form == Form::Loc) return addAccesses([](const Event&) { return true; });
  if (way == kOutOf) {
    if (form == Form::Rf) return addAccesses([&](const Event& other) { return other.source == index; });
    if (form == Form::Eco) return addAccesses([&](const Event& other) { return placeOf(other) > place; });
    return addWrites(place / 2 + 1, Graph::lastRank(location));
  }
  if (form == Form::Co) return addWrites(1, event.rank - 1);
  addAccesses(
      [&](const Event& other) { return (form == Form::Eco || other.reads) && placeOf(other) < place; });
}

void Relations::addNeighbours(Node& node, Way way, Index event, Set out) {
  if (lacksEdges(node, way, event)) return;
  if (!node.isCached) return computeNeighbours(node, way, event, out);
  if (way == kInto) {
    const ConstSet before = column(node, event);
    for (std::size_t word = 0; word <= wordOf(event); ++word) out[word] |= before[word];
    return;
  }
  for (Index later = event; later < graph_.size(); ++later)
    if (includes(column(node, later), event)) insert(out, later);
}

void Relations::computeNeighbours(Node& node, Way way, Index event, Set out) {
  EventSet some;
  switch (node.form) {
  case Form::Empty: return;
  case Form::Test: return insert(out, event);
  case Form::Rf:
    if (way == kOutOf) return addAtLocation(node.form, way, event, out);
    if (graph_[event].source != kNone) insert(out, graph_[event].source);
    return;
  case Form::Co:
  case Form::Fr:
  case Form::Eco:
  case Form::Loc: return addAtLocation(node.form, way, event, out);
  case Form::Ext:
    for (std::size_t word = 0; word < words_; ++word)
      out[word] |= graph_.ofKinds(node.near[way], word) & ~graph_.ofThread(graph_[event].thread, word);
    return;
  case Form::Product:
    for (std::size_t word = 0; word < words_; ++word) out[word] |= graph_.ofKinds(node.near[!way], word);
    return;
  case Form::Union:
    addNeighbours(*node.left, way, event, out);
    return addNeighbours(*node.right, way, event, out);
  case Form::Inverse: return addNeighbours(*node.left, Way{!way}, event, out);
  case Form::Sequence: {
    Node& first = way == kInto ? *node.right : *node.left;
    Node& second = way == kInto ? *node.left : *node.right;
    if (first.form == Form::Test) return addNeighbours(second, way, event, out);
    clear(some.data());
    addNeighbours(first, way, event, some.data());
    return addImage(second, way, some.data(), out);
  }
  case Form::Closure:
    clear(some.data());
    insert(some.data(), event);
    return addClosure(*node.left, way, some.data(), out);
  case Form::Intersection:
  case Form::Difference:
    clear(some.data());
    addNeighbours(*node.left, way, event, some.data());
    if (node.form == Form::Intersection) {
      keepNeighbours(*node.right, way, event, some.data());
    } else {
      EventSet excluded;
      copy(excluded.data(), some.data());
      keepNeighbours(*node.right, way, event, excluded.data());
      remove(some.data(), excluded.data());
    }
    for (std::size_t word = 0; word < words_; ++word) out[word] |= some[word];
    return;
  case Form::Opaque: throw std::logic_error("an opaque term was evaluated");
  default: return addInThread(node.form, way, event, out);
  }
}

void Relations::addClosure(Node& body, Way way, ConstSet events, Set out) {
  EventSet reached;
  EventSet frontier;
  EventSet next;
  clear(reached.data());
  copy(frontier.data(), events);
  for (bool grew = true; grew; copy(frontier.data(), next.data())) {
    clear(next.data());
    addImage(body, way, frontier.data(), next.data());
    grew = remove(next.data(), reached.data());
    for (std::size_t word = 0; word < words_; ++word) reached[word] |= next[word];
  }
  for (std::size_t word = 0; word < words_; ++word) out[word] |= reached[word];
}

void Relations::addImage(Node& node, Way way, ConstSet events, Set out) {
  if (isEmpty(events)) return;
  EventSet some;
  if (node.isCached && way == kOutOf) {
    const Index first = firstOf(events, words_);
    (void)column(node, graph_.size() - 1);
    for (Index later = first; later < graph_.size(); ++later) {
      const ConstSet before = node.columns.row(later);
      std::uint64_t common = 0;
      for (std::size_t word = wordOf(first); word <= wordOf(later); ++word)
        common |= before[word] & events[word];
      out[wordOf(later)] |= common != 0 ? bitOf(later) : 0;
    }
    return;
  }
  switch (node.form) {
  case Form::Test:
    for (std::size_t word = 0; word < words_; ++word)
      if (events[word] != 0) out[word] |= events[word] & graph_.ofKinds(node.near[way], word);
    return;
  case Form::Union: addImage(*node.left, way, events, out); return addImage(*node.right, way, events, out);
  case Form::Inverse: return addImage(*node.left, Way{!way}, events, out);
  case Form::Sequence:
    clear(some.data());
    addImage(way == kInto ? *node.right : *node.left, way, events, some.data());
    return addImage(way == kInto ? *node.left : *node.right, way, some.data(), out);
  case Form::Closure:
    return node.isCached ? addColumns(node, events, out) : addClosure(*node.left, way, events, out);
  case Form::Po:
    // The first event of a thread, or the last, covers the others.
    clear(some.data());
    for (std::size_t i = 0; i < words_; ++i) {
      const std::size_t word = way == kInto ? words_ - 1 - i : i;
      for (std::uint64_t rest = events[word] & ~some[word]; rest != 0; rest &= ~some[word]) {
        const int bit = way == kInto ? 63 - std::countl_zero(rest) : std::countr_zero(rest);
        const Index event = eventAt(word, static_cast<std::size_t>(bit));
        rest ^= bitOf(event);
        addInThread(Form::Po, way, event, some.data());
      }
    }
    for (std::size_t word = 0; word < words_; ++word) out[word] |= some[word];
    return;
  default: forEachEvent(events, words_, [&](Index event) { addNeighbours(node, way, event, out); });
  }
}

void Relations::keepNeighbours(Node& node, Way way, Index event, Set set) {
  if (lacksEdges(node, way, event)) return clear(set);
  if (node.isCached && way == kInto) {
    const ConstSet before = column(node, event);
    for (std::size_t word = 0; word < words_; ++word) set[word] &= word <= wordOf(event) ? before[word] : 0;
    return;
  }
  EventSet some;
  switch (node.form) {
  case Form::Product: return keepKinds(set, node.near[!way]);
  case Form::Inverse: return keepNeighbours(*node.left, Way{!way}, event, set);
  case Form::Intersection:
    keepNeighbours(*node.left, way, event, set);
    if (!isEmpty(set)) keepNeighbours(*node.right, way, event, set);
    return;
  case Form::Union:
    copy(some.data(), set);
    keepNeighbours(*node.left, way, event, some.data());
    if (remove(set, some.data())) keepNeighbours(*node.right, way, event, set);
    for (std::size_t word = 0; word < words_; ++word) set[word] |= some[word];
    return;
  case Form::Difference:
    // What is taken away, such as `hb` from the conflicts, usually leaves nothing.
    copy(some.data(), set);
    keepNeighbours(*node.right, way, event, some.data());
    if (remove(set, some.data())) keepNeighbours(*node.left, way, event, set);
    return;
  case Form::Sequence:
    if (node.left->form != Form::Test && node.right->form != Form::Test) break;
    keepKinds(set, node.near[!way]);
    if (!isEmpty(set))
      keepNeighbours(node.left->form == Form::Test ? *node.right : *node.left, way, event, set);
    return;
  default: break;
  }
  clear(some.data());
  addNeighbours(node, way, event, some.data());
  for (std::size_t word = 0; word < words_; ++word) set[word] &= some[word];
}

bool Relations::findsCycle(const CycleSearch& search, Index newest) {
  const auto reached = [&](std::size_t state) { return &reached_[state * words_]; };
  const auto unfollowed = [&](std::size_t state) { return &unfollowed_[state * words_]; };
  EventSet frontier;
  EventSet found;
  clear(found.data());
  addNeighbours(nodes_[search.states[0].edge], kOutOf, newest, found.data());
  if (isEmpty(found.data())) return false;
  std::fill_n(reached_.begin(), search.states.size() * words_, 0);
  std::fill_n(unfollowed_.begin(), search.states.size() * words_, 0);
  agenda_.clear();
  // True if that closes the cycle.
  const auto arrive = [&](std::uint32_t state) {
    if (!remove(found.data(), reached(state))) return false;
    if (isEmpty(unfollowed(state))) agenda_.push_back(state);
    for (std::size_t word = 0; word < words_; ++word) {
      reached(state)[word] |= found[word];
      unfollowed(state)[word] |= found[word];
    }
    return search.states[state].closes && includes(found.data(), newest);
  };
  if (arrive(0)) return true;
  // The agenda grows meanwhile.
  for (std::size_t turn = 0; turn < agenda_.size();) {
    const std::uint32_t state = agenda_[turn++];
    copy(frontier.data(), unfollowed(state));
    clear(unfollowed(state));
    for (const std::uint32_t next : search.states[state].next) {
      Node& edge = nodes_[search.states[next].edge];
      if (search.states[next].next.empty()) {
        copy(found.data(), frontier.data());
        keepNeighbours(edge, kInto, newest, found.data());
        if (!isEmpty(found.data())) return true;
        continue;
      }
      clear(found.data());
      addImage(edge, kOutOf, frontier.data(), found.data());
      if (arrive(next)) return true;
    }
  }
  return false;
}

bool Relations::newestClosesCycle() {
  refresh();
  const Index newest = graph_.size() - 1;
  return std::any_of(plan_.searches.begin(), plan_.searches.end(), [&](const CycleSearch& search) {
    return (search.kinds & only(graph_[newest].kind)) != 0 && findsCycle(search, newest);
  });
}

int Relations::floorFor(int thread) {
  const RunningThread& running = graph_.thread(thread);
  const Location& location = *running.current->next.location;
  if (location.order.empty() || plan_.observed == kEmptyTerm) return 0;
  Index previous = running.last;
  for (std::uint64_t unordered = running.current->next.unordered;
       previous != kNone && ((unordered & 1U) != 0 || graph_[previous].kind == kHiddenKind); unordered >>= 1U)
    previous = graph_[previous].previous;
  if (previous == kNone) return 0;
  const int top = Graph::lastRank(location);
  if (const Index last = location.order.back(); graph_[last].thread == thread && !graph_.mayHaveUnordered())
    return top;

  refresh();
  EventSet seen;
  clear(seen.data());
  insert(seen.data(), previous);
  addNeighbours(nodes_[plan_.observed], kInto, previous, seen.data());
  int floor = 0;
  for (auto access = location.accesses.rbegin(); access != location.accesses.rend() && floor < top; ++access)
    if (includes(seen.data(), *access)) floor = std::max(floor, graph_.rankSeenBy(graph_[*access]));
  return floor;
}

Index Relations::rivalOf(const Alarm& alarm, Index index) {
  const Event& event = graph_[index];
  if (event.kind == kHiddenKind) return kNone;
  const Kinds rivals = alarm.rivals[event.kind];
  const bool isLocal = alarm.sameLocation;
  if (isLocal && (event.location == nullptr || (event.location->kinds & rivals) == 0)) return kNone;
  if (isLocal && alarm.sparesOneThread && !event.location->shared && !graph_.mayHaveUnordered()) return kNone;
  refresh();
  EventSet candidates;
  clear(candidates.data());
  if (isLocal) {
    for (const Index other : event.location->accesses) insert(candidates.data(), other);
    if (!plan_.terms[alarm.subject].newest.loop) candidates[wordOf(index)] ^= bitOf(index);
    keepKinds(candidates.data(), rivals);
  } else {
    for (std::size_t word = 0; word < words_; ++word) candidates[word] = graph_.ofKinds(rivals, word);
  }
  if (isEmpty(candidates.data())) return kNone;
  EventSet found;
  for (const Way way : {kInto, kOutOf}) {
    copy(found.data(), candidates.data());
    keepNeighbours(nodes_[alarm.subject], way, index, found.data());
    if (!isEmpty(found.data())) return firstOf(found.data(), words_);
  }
  return kNone;
}

bool Relations::relates(TermId term, Index from, Index to) {
  refresh();
  EventSet before;
  clear(before.data());
  addNeighbours(nodes_[term], kInto, to, before.data());
  return includes(before.data(), from);
}

} // namespace txcat::explore

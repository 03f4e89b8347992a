// Inclusion of languages, decided on the fly as in Guerraoui, Henzinger and Singh, "Verification of STM on
// relaxed memory models", FMSD 2011, section 7. The specification is nondeterministic, so each node of the
// implementation's graph is paired with the set of states that the specification may be in after the same
// history. A history is a violation exactly if that set accepts nothing. Only invocations count as steps, so
// the first violation found has the fewest operations.
//
// A larger set rejects no history that a smaller one allows. So a pair is passed over if its node already has
// a subset of its set (De Wulf, Doyen, Henzinger and Raskin, "Antichains", CAV 2006). That subset was reached
// with no more operations, so the shortest violation is still found. Only a node's first few sets are tried.
#include "stm/histories/product.hpp"

namespace txcat::stm {

class Product::Search {
public:
  Search(Product& product, std::span<const Prospects> prospects)
      : product_(product), graph_(product.graph_), subsets_(product.subsets_), seen_(graph_.size()) {
    for (std::size_t node = 0; node < prospects.size(); ++node) seen_[node].prospects = prospects[node];
    for (const Step& step : graph_.steps())
      kinds_.push_back({step.invocation.has_value(), subsets_.ignores(step)});
  }

  ProductResult run() {
    add({0, subsets_.initial(), kNoId});
    // The pairs at one distance are closed under other steps before any invocation leads further.
    for (std::size_t level = 0; level < pairs_.size() && !isRejected() && !leavesGraph_;) {
      for (std::size_t index = level; index < pairs_.size() && !isRejected(); ++index) expand(index, false);
      for (const std::size_t end = pairs_.size(); level < end && !isRejected() && !leavesGraph_; ++level)
        expand(level, true);
    }
    return {pairs_.size(), isRejected() ? std::optional(pathToLast()) : std::nullopt};
  }

private:
  struct Pair {
    Id node, set, parent;
  };
  /// What the search keeps for a node, in one place so that it is fetched at once.
  struct Seen {
    std::array<Id, 3> sets{kNoId, kNoId, kNoId};
    Prospects prospects = kAnyProspects;
  };
  struct StepKind {
    bool invokes, isIgnored;
  };

  [[nodiscard]] bool isRejected() const { return pairs_.back().set == Subsets::kRejected; }

  Id setAfter(const Pair& pair, const Edge& edge) {
    const Prospects prospects = seen_[edge.target].prospects;
    if (kinds_[edge.step].isIgnored && prospects == seen_[pair.node].prospects) return pair.set;
    return product_.successors_.recall({pair.set, edge.step, prospects.bits()}, true, [&] {
      return subsets_.after(pair.set, graph_.stepOf(edge), prospects);
    });
  }

  /// Records the pair as seen, unless it or a better one has been.
  bool isNew(Id node, Id set) {
    std::array<Id, 3>& sets = seen_[node].sets;
    if (sets[0] == set || sets[1] == set || sets[2] == set) return false;
    for (Id& earlier : sets) {
      if (earlier == kNoId) {
        earlier = set;
        return true;
      }
      if (product_.usesAntichains_ && subsets_.isWithin(earlier, set)) return false;
    }
    if (further_.find({node, set}) != kNoId) return false;
    further_.insert({node, set}, 0);
    return true;
  }

  void add(const Pair& pair) {
    if (pair.set != Subsets::kRejected && !isNew(pair.node, pair.set)) return;
    if (pairs_.size() == kNoId) throw LimitError("there are more than 2^32 states");
    pairs_.push_back(pair);
  }

  void prefetchAfter(std::size_t index) const {
    constexpr std::size_t kAhead = 4;
    if (index + 3 * kAhead >= pairs_.size()) return;
    graph_.prefetchNode(pairs_[index + 3 * kAhead].node);
    __builtin_prefetch(graph_.edgesOf(pairs_[index + 2 * kAhead].node).data());
    __builtin_prefetch(&seen_[pairs_[index + kAhead].node]);
    for (const Edge& edge : graph_.edgesOf(pairs_[index + kAhead].node))
      __builtin_prefetch(&seen_[edge.target]);
  }

  void expand(std::size_t index, bool invoking) {
    prefetchAfter(index);
    const Pair pair = pairs_[index];
    leavesGraph_ = leavesGraph_ || !graph_.isExplored(pair.node);
    std::size_t visits = 0;
    for (const Edge& edge : graph_.edgesOf(pair.node)) {
      if (kinds_[edge.step].invokes != invoking) continue;
      ++visits;
      add({edge.target, setAfter(pair, edge), static_cast<Id>(index)});
      if (isRejected()) return;
    }
    product_.budget_.spend(visits);
    constexpr std::size_t kPairsBetweenReports = 16384;
    if (index % kPairsBetweenReports == 0) product_.budget_.showStates(pairs_.size());
  }

  Path pathToLast() {
    Path path;
    for (Pair pair = pairs_.back(); pair.parent != kNoId; pair = pairs_[pair.parent]) {
      const Edge* best = nullptr;
      for (const Edge& edge : graph_.edgesOf(pairs_[pair.parent].node))
        if (edge.target == pair.node && (best == nullptr || !kinds_[edge.step].invokes) &&
            setAfter(pairs_[pair.parent], edge) == pair.set)
          best = &edge;
      path.push_back(best);
    }
    std::reverse(path.begin(), path.end());
    return path;
  }

  Product& product_;
  const StateGraph& graph_;
  Subsets& subsets_;
  std::vector<StepKind> kinds_;
  operational::LargeVector<Seen> seen_;
  operational::Memo<2> further_; ///< The pairs for which a node had no room.
  operational::LargeVector<Pair> pairs_;
  bool leavesGraph_ = false;
};

ProductResult Product::search(std::span<const Prospects> prospects) { return Search(*this, prospects).run(); }

} // namespace txcat::stm

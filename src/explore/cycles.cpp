// Turns an axiom into automata, as Kater does (Kokologiannakis, Lahav and Vafeiadis, POPL 2023). The subject
// is read as a regular expression whose letters are stable relations, and each occurrence of a letter is a
// state (Glushkov's construction). A new event leaves the letters' old edges alone, so a cycle that is new
// must pass through it, and must leave it by a letter that is not forward. There is one automaton for each
// such letter. For `acyclic` a walk may start the expression again once or more, and for `irreflexive`
// exactly once.
#include "explore/cycles.hpp"

#include "explore/explore.hpp"

namespace txcat::explore {
namespace {

using Letters = std::vector<std::uint32_t>;

class Expression {
public:
  Expression(Terms& terms, TermId subject) : terms_(terms) { whole_ = read(subject); }

  [[nodiscard]] const std::vector<TermId>& letters() const { return letters_; }

  [[nodiscard]] CycleSearch searchFrom(std::uint32_t start, bool ofOneEdge) const {
    // A state is a letter, and whether the walk has yet started the expression again.
    using Place = std::pair<std::uint32_t, bool>;
    // That need not be counted if every walk back to the first letter does so.
    std::vector<Place> places{{start, !ofOneEdge && !mayRecur(start)}};
    CycleSearch search;
    for (std::size_t i = 0; i < places.size(); ++i) {
      const auto [letter, restarted] = places[i];
      CycleSearch::State state{.edge = letters_[letter]};
      const auto link = [&](const Place& place) {
        state.closes = state.closes || place == Place{start, true};
        const auto index =
            static_cast<std::size_t>(std::find(places.begin(), places.end(), place) - places.begin());
        if (index == places.size()) places.push_back(place);
        state.next.push_back(static_cast<std::uint32_t>(index));
      };
      for (const std::uint32_t next : follow_[letter]) link({next, restarted});
      if (!(restarted && ofOneEdge) && std::count(whole_.last.begin(), whole_.last.end(), letter) != 0)
        for (const std::uint32_t next : whole_.first) link({next, true});
      if (state.closes) search.kinds |= terms_[state.edge].to & terms_[letters_[start]].from;
      search.states.push_back(std::move(state));
    }
    dropDeadEnds(search);
    return search;
  }

private:
  struct Ends {
    Letters first, last;
  };

  static void append(Letters& to, const Letters& more) { to.insert(to.end(), more.begin(), more.end()); }

  /// Whether a letter can come twice in one word of the expression.
  [[nodiscard]] bool mayRecur(std::uint32_t start) const {
    std::set<std::uint32_t> reached = follow_[start];
    for (std::size_t known = 0; std::exchange(known, reached.size()) != reached.size();)
      for (const std::uint32_t letter : std::set(reached))
        reached.insert(follow_[letter].begin(), follow_[letter].end());
    return reached.contains(start);
  }

  static void dropDeadEnds(CycleSearch& search) {
    std::vector<bool> useful(search.states.size());
    for (bool grew = true; std::exchange(grew, false);)
      for (std::size_t i = 0; i < useful.size(); ++i) {
        const CycleSearch::State& state = search.states[i];
        const auto isUseful = [&](std::uint32_t next) { return useful[next]; };
        if (!useful[i] && (state.closes || std::any_of(state.next.begin(), state.next.end(), isUseful)))
          useful[i] = grew = true;
      }
    for (CycleSearch::State& state : search.states)
      std::erase_if(state.next, [&](std::uint32_t next) { return !useful[next]; });
  }

  Ends letter(TermId id) {
    constexpr std::size_t kMaxLetters = 256;
    if (letters_.size() == kMaxLetters) throw Unsupported("an axiom of the model is too large");
    const auto index = static_cast<std::uint32_t>(letters_.size());
    letters_.push_back(id);
    follow_.emplace_back();
    return {{index}, {index}};
  }

  Ends readUnion(TermId id) {
    std::vector<TermId> parts;
    std::vector<TermId> forward;
    for (const TermId member : terms_.members(id))
      (terms_[member].isForward() ? forward : parts).push_back(member);
    if (!forward.empty()) parts.push_back(terms_.unite(forward));
    Ends all;
    for (const TermId part : parts) {
      const Ends ends = read(part);
      append(all.first, ends.first);
      append(all.last, ends.last);
    }
    return all;
  }

  Ends read(TermId id) {
    const Term term = terms_[id];
    if (term.isForward()) return letter(id);
    if (term.form == Form::Union) return readUnion(id);
    if (term.form != Form::Sequence && term.form != Form::Closure) return letter(id);
    const Ends left = read(term.left);
    const Ends right = term.form == Form::Sequence ? read(term.right) : left;
    for (const std::uint32_t last : left.last) follow_[last].insert(right.first.begin(), right.first.end());
    return {left.first, right.last};
  }

  Terms& terms_;
  std::vector<TermId> letters_;
  std::vector<std::set<std::uint32_t>> follow_;
  Ends whole_;
};

} // namespace

std::vector<CycleSearch> cycleSearches(Terms& terms, const Prohibition& prohibition) {
  const Expression expression(terms, prohibition.subject);
  std::vector<CycleSearch> searches;
  for (std::uint32_t letter = 0; letter < expression.letters().size(); ++letter) {
    if (terms[expression.letters()[letter]].isForward()) continue;
    CycleSearch search = expression.searchFrom(letter, prohibition.ofOneEdge);
    if (search.kinds != 0) searches.push_back(std::move(search));
  }
  return searches;
}

} // namespace txcat::explore

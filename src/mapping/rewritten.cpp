// Builds the execution that a rewrite makes of a symbolic source execution. The site is fixed, so each target
// event stands for a known source event, and the target's `po` is a constant. `rf` and `co` are the source's
// own literals, so the two executions have the same outcome, and share all the gates that ignore `po`.
//
// The rewrites of one site differ only in their kinds, so one problem covers a whole family of them.
#include "mapping/rewritten.hpp"

#include "c/labels.hpp"
#include "mapping/match.hpp"
#include "mapping/rewritten_dependencies.hpp"
#include "support/text.hpp"

#include <map>

namespace txcat::mapping {
namespace {

/// The target's events, in order.
struct Arrangement {
  std::vector<std::size_t> origins; ///< The source event that each stands for; none for a new fence.
  std::vector<std::size_t> threads;
};

Arrangement inSequence(const Site& site, const search::Structure& source) {
  Arrangement result;
  std::size_t count = 0;
  const auto append = [&](std::size_t thread) {
    for (std::size_t event = 0; event < source.size(); ++event) {
      if (source.threads[event] != thread) continue;
      result.origins.push_back(event);
      result.threads.push_back(count);
    }
  };
  for (std::size_t thread = 0; thread <= source.threads.back(); ++thread) {
    if (thread == site.nextThread) continue;
    append(thread);
    if (thread == site.thread) append(site.nextThread);
    ++count;
  }
  return result;
}

Arrangement arrangementOf(const Shape& shape, const Site& site, const search::Structure& source) {
  if (shape.sequencesThreads) return inSequence(site, source);
  Arrangement result;
  const auto add = [&](std::size_t origin, std::size_t thread) {
    result.origins.push_back(origin);
    result.threads.push_back(thread);
  };
  for (std::size_t event = 0; event < site.first; ++event) add(event, source.threads[event]);
  for (const Shape::Emitted& emitted : shape.emitted)
    add(emitted.origin == kNone ? kNone : site.first + emitted.origin, site.thread);
  for (std::size_t event = site.first + shape.matched.size(); event < source.size(); ++event)
    add(event, source.threads[event]);
  return result;
}

/// The target's events that have origins, in the order of those.
std::vector<std::size_t> inSourceOrder(const Arrangement& arrangement) {
  std::vector<std::size_t> slots;
  for (std::size_t slot = 0; slot < arrangement.origins.size(); ++slot)
    if (arrangement.origins[slot] != kNone) slots.push_back(slot);
  std::ranges::sort(slots, {}, [&](std::size_t slot) { return arrangement.origins[slot]; });
  return slots;
}

class Rewritten final : public Translation {
public:
  /// `matches` says, by rewrite, whether it is the one that applies.
  Rewritten(Circuit& circuit, Problem& problem, const Mapping& mapping, const Site& site,
            const search::Structure& source, std::map<std::size_t, Lit> matches)
      : circuit_(circuit), problem_(problem), source_(source),
        shape_(mapping.rewrites[site.rewrites[0]].shape), site_(site), matches_(std::move(matches)),
        arrangement_(arrangementOf(shape_, site, source)), kept_(inSourceOrder(arrangement_)),
        target_(source.architecture(), arrangement_.threads, kept_.size(), source.callNames) {
    copyEvents();
    changeKinds(mapping);
    copyValues();
    addRmws();
    keepReservations();
    deriveLabels();
    carryDependencies(circuit_, problem_, shape_, site_, source_, arrangement_.origins, target_);
    if (shape_.startsInside || !shape_.matched.empty()) changeTransactions();
    deriveLabels();
    search::deriveRelations(circuit_, target_, kept_);
    keepAtomicTransactionsPlain();
  }

  [[nodiscard]] const search::Structure& structure() const override { return target_; }
  [[nodiscard]] Lit uses(std::size_t rule) const override {
    return matches_.contains(rule) ? matches_.at(rule) : kFalse;
  }
  [[nodiscard]] AbstractExecution execution() const override {
    return search::abstractExecutionOf(target_, [&](Lit lit) { return problem_.value(lit); });
  }
  [[nodiscard]] std::vector<std::size_t> origins() const override {
    std::vector<std::size_t> origins = arrangement_.origins;
    std::ranges::replace(origins, kNone, site_.first);
    return origins;
  }

private:
  [[nodiscard]] std::size_t originOf(std::size_t slot) const { return arrangement_.origins[slot]; }
  [[nodiscard]] std::size_t emittedEnd() const { return site_.first + shape_.emitted.size(); }

  void copyEvents() {
    for (std::size_t slot = 0; slot < target_.size(); ++slot) target_.at(Input::Events, 0, slot) = kTrue;
    for (const std::size_t a : kept_) {
      for (std::size_t kind = 0; kind < target_.kinds.columns(); ++kind)
        target_.kinds.at(a, kind) = source_.kinds.at(originOf(a), kind);
      for (const std::size_t which : {0U, 1U})
        target_.unannotated.at(a, which) = source_.unannotated.at(originOf(a), which);
      for (const std::size_t b : kept_)
        for (const Input relation :
             {Input::Loc, Input::Rf, Input::Co, Input::Rmw, Input::Stxn, Input::Stxnat})
          target_.at(relation, a, b) = source_.at(relation, originOf(a), originOf(b));
    }
  }

  void copyValues() {
    target_.values.reset(target_.size(), source_.values.columns());
    target_.initialValues.reset(target_.size(), source_.values.columns());
    for (const std::size_t slot : kept_)
      for (std::size_t bit = 0; bit < source_.values.columns(); ++bit) {
        target_.values.at(slot, bit) = source_.values.at(originOf(slot), bit);
        target_.initialValues.at(slot, bit) = source_.initialValues.at(originOf(slot), bit);
      }
  }

  void deriveLabels() {
    search::deriveLabels(circuit_, target_);
    // The same values, as the literals that the solver already knows from the source.
    for (const std::size_t slot : kept_)
      for (const Labels direction : {kRead, kWrite})
        target_.at(inputOf(direction), 0, slot) = source_.has(direction, originOf(slot));
  }

  void changeKinds(const Mapping& mapping) {
    for (std::size_t index = 0; index < shape_.emitted.size(); ++index) {
      if (shape_.emitted[index].keepsKind) continue;
      std::vector<std::vector<Lit>> ways(target_.kinds.columns());
      for (const auto& [rewrite, applies] : matches_)
        ways[mapping.rewrites[rewrite].after.events[index].kind].push_back(applies);
      for (std::size_t kind = 0; kind < ways.size(); ++kind)
        target_.kinds.at(site_.first + index, kind) = circuit_.any(ways[kind]);
    }
  }

  void addRmws() {
    for (std::size_t read = site_.first; read < emittedEnd(); ++read) {
      const bool opens = shape_.emitted[read - site_.first].opensRmw;
      for (std::size_t write = site_.first; write < emittedEnd(); ++write)
        target_.at(Input::Rmw, read, write) = Lit::constant(opens && write == read + 1);
      if (opens) refuseReadingItself(read);
    }
  }

  /// No test has an event that reads from itself.
  void refuseReadingItself(std::size_t read) {
    for (const RmwForm& form : eventKindsOf(target_.architecture()).rmws)
      if (form.shape == RmwForm::Shape::OneEvent)
        problem_.requireAny({!target_.kinds.at(read, form.read), !target_.kinds.at(read + 1, form.write),
                             !target_.at(Input::Rf, read + 1, read)});
  }

  // A thread has one reservation, so a pair of exclusives fails if the rewrite puts another exclusive in it.
  void keepReservations() {
    const EventKinds& table = eventKindsOf(target_.architecture());
    std::vector<Lit> reserving;
    for (std::size_t slot = site_.first; slot < emittedEnd(); ++slot) {
      if (shape_.emitted[slot - site_.first].opensRmw)
        reserving.push_back(!search::isOneInstruction(circuit_, target_, slot, slot + 1));
      for (std::size_t kind = 0; kind < table.size(); ++kind)
        if (table[kind].reserves) reserving.push_back(target_.kinds.at(slot, kind));
    }
    const Lit reserves = circuit_.any(reserving);
    for (std::size_t before = 0; before < site_.first; ++before)
      for (std::size_t after = emittedEnd(); after < target_.size(); ++after)
        problem_.requireAny({!reserves, !target_.at(Input::Rmw, before, after)});
  }

  /// What a transaction is, apart from its events.
  struct Flavour {
    Lit isAtomic;
    std::array<Lit, 2> unannotated;
  };

  [[nodiscard]] Flavour flavourOf(std::size_t event) const {
    return {.isAtomic = source_.at(Input::Stxnat, event, event),
            .unannotated = {source_.unannotated.at(event, 0), source_.unannotated.at(event, 1)}};
  }

  /// That of the transactions in the match, which must all have the same. If it has none, an ordinary one's.
  Flavour matchedFlavour() {
    const std::size_t start = site_.first - (shape_.gapsBefore.front().starts_with(Passage::kCommit) ? 1 : 0);
    const std::size_t end =
        site_.first + shape_.matched.size() + (shape_.gapsBefore.back().ends_with(Passage::kBegin) ? 1 : 0);
    Flavour all;
    for (std::size_t event = start; event < end; ++event) {
      const Flavour own = flavourOf(event);
      all = {.isAtomic = circuit_.either(all.isAtomic, own.isAtomic),
             .unannotated = {circuit_.either(all.unannotated[0], own.unannotated[0]),
                             circuit_.either(all.unannotated[1], own.unannotated[1])}};
    }
    for (std::size_t event = start; event < end; ++event) {
      const Flavour own = flavourOf(event);
      problem_.requireAny({!source_.at(Input::Stxn, event, event),
                           circuit_.all({circuit_.same(own.isAtomic, all.isAtomic),
                                         circuit_.same(own.unannotated[0], all.unannotated[0]),
                                         circuit_.same(own.unannotated[1], all.unannotated[1])})});
    }
    return all;
  }

  /// Whether the transaction that is open at an edge of the match has events beyond that edge. `next` is the
  /// source event after the edge, and `closesThere` says that the left side names that transaction's end.
  [[nodiscard]] Lit reachesOut(std::size_t next, bool closesThere) const {
    if (closesThere) return kTrue;
    return next > 0 && next < source_.size() ? source_.at(Input::Stxn, next - 1, next) : kFalse;
  }

  /// By event: whether it is in the transaction of the event before. Also says which emitted events are in
  /// one.
  std::vector<Lit> placeTransactions() {
    std::vector<Lit> continues(target_.size() + 1);
    for (std::size_t slot = 1; slot < target_.size(); ++slot)
      if (slot < site_.first || slot > emittedEnd())
        continues[slot] = target_.at(Input::Stxn, slot - 1, slot);
    const Flavour flavour = matchedFlavour();
    Lit open = shape_.startsInside ? Lit::constant(*shape_.startsInside)
                                   : source_.at(Input::Stxn, site_.first, site_.first);
    for (std::size_t slot = site_.first; slot <= emittedEnd(); ++slot) {
      const std::string& gap = shape_.gapsAfter[slot - site_.first];
      continues[slot] = gap.empty() ? open : kFalse;
      if (!gap.empty()) open = Lit::constant(gap.ends_with(Passage::kBegin));
      if (slot == emittedEnd()) break;
      target_.at(Input::Stxn, slot, slot) = open;
      target_.at(Input::Stxnat, slot, slot) = circuit_.both(open, flavour.isAtomic);
      for (const std::size_t which : {0U, 1U})
        target_.unannotated.at(slot, which) = circuit_.both(open, flavour.unannotated.at(which));
    }
    continues[site_.first] =
        circuit_.both(continues[site_.first],
                      reachesOut(site_.first, shape_.gapsBefore.front().starts_with(Passage::kCommit)));
    continues[emittedEnd()] = circuit_.both(
        continues[emittedEnd()],
        reachesOut(site_.first + shape_.matched.size(), shape_.gapsBefore.back().ends_with(Passage::kBegin)));
    return continues;
  }

  void changeTransactions() {
    const std::vector<Lit> continues = placeTransactions();
    for (std::size_t b = 0; b < target_.size(); ++b)
      for (std::size_t a = 0; a < b; ++a) {
        const Lit same =
            a + 1 == b ? continues[b] : circuit_.both(target_.at(Input::Stxn, a, b - 1), continues[b]);
        target_.at(Input::Stxn, a, b) = target_.at(Input::Stxn, b, a) = same;
        target_.at(Input::Stxnat, a, b) = target_.at(Input::Stxnat, b, a) =
            circuit_.both(same, target_.at(Input::Stxnat, b, b));
      }
  }

  // C's `atomic` block may hold no atomic operation, so a compiler cannot move one in.
  void keepAtomicTransactionsPlain() {
    for (std::size_t slot = site_.first; slot < emittedEnd() && target_.architecture()->isLanguage; ++slot)
      problem_.requireAny({!target_.at(Input::Stxnat, slot, slot), target_.has(c::label("NA"), slot)});
  }

  Circuit& circuit_;
  Problem& problem_;
  const search::Structure& source_;
  const Shape& shape_;
  Site site_;
  std::map<std::size_t, Lit> matches_;
  Arrangement arrangement_;
  std::vector<std::size_t> kept_;
  search::Structure target_;
};

} // namespace

std::unique_ptr<Translation> rewrittenAt(Circuit& circuit, Problem& problem, const Mapping& mapping,
                                         const Site& site, const search::Structure& source) {
  std::map<std::size_t, Lit> matches;
  std::vector<Lit> ways;
  for (const std::size_t rewrite : site.rewrites)
    if (const Lit applies = hasEventsOf(circuit, mapping, mapping.rewrites[rewrite].before, site, source);
        applies != kFalse)
      ways.push_back(matches[rewrite] = applies);
  const Lit fits =
      ways.empty() ? kFalse : hasShape(circuit, mapping.rewrites[site.rewrites[0]].shape, site, source);
  if (fits == kFalse) return nullptr;
  problem.requireAny(ways);
  problem.require(fits);
  return std::make_unique<Rewritten>(circuit, problem, mapping, site, source, std::move(matches));
}

} // namespace txcat::mapping

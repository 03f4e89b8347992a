// Establishes from a model's form what exploration needs of it.
//
// Two properties are needed of the model itself. It must forbid cycles in `po | rf`, since events are added
// in that order. And it must put an update straight after its source in `co`, since no other place is tried.
// Both are proved on patterns of two events (pattern.cpp).
//
// Two more are needed of whatever prunes the search: that a prefix of an allowed execution is allowed, and
// that an allowed execution stays so when an event is added last in `co`, or reading the last write. Those
// hold if each subject is made of stable terms, and gives such an event no outgoing edge (terms.cpp). So each
// axiom is weakened, by dropping parts of its subject, until that is so. The weaker model allows all that the
// real one does, so no execution is lost; and if anything was dropped, the real one judges each whole
// execution.
#include "explore/plan.hpp"

#include "cat/analysis.hpp"
#include "cat/simplify.hpp"
#include "explore/explore.hpp"
#include "explore/pattern.hpp"

#include <fmt/core.h>

namespace txcat::explore {
namespace {

template <class Test> bool forAllKinds(Kinds kinds, Test test) {
  bool holds = true;
  forEachBit(kinds, [&](std::size_t kind) { holds = holds && test(only(kind)); });
  return holds;
}

template <class Test> bool forAllKinds(Kinds first, Kinds second, Test test) {
  return forAllKinds(first,
                     [&](Kinds a) { return forAllKinds(second, [&](Kinds b) { return test(a, b); }); });
}

class Planner {
public:
  Planner(const cat::Model& model, const Vocabulary& vocabulary)
      : plan_{model, Terms(vocabulary)}, terms_(plan_.terms), reads_(vocabulary.with(kRead)),
        writes_(vocabulary.with(kWrite) & ~only(kInitialKind)), single_(cat::blankCopy(model)) {
    single_.graph = model.graph;
    plan_.judgesLate = vocabulary.hasTransactions;
    plan_.toleratesRemoval = true;
  }

  Plan run() {
    const cat::Model& model = plan_.model;
    if (model.concreteConstruct) refuse("uses " + model.concreteConstruct->name);
    if (model.catdep) refuse("has register events");
    if (!model.hasCoherence || model.coherenceExtras != cat::kNoNode) refuse("has no co on just the writes");
    if (model.orderDomain != cat::kNoNode) refuse("chooses an order of its own");
    for (const cat::Axiom& axiom : model.axioms)
      if (axiom.role != cat::Role::Deadness) read(axiom);
    if (!forbidsCausalCycles()) refuse("is not known to forbid cycles in po | rf");
    if (!lackedInput_.empty()) refuse("uses " + lackedInput_);
    if (!keepsUpdatesAtomic()) refuse("is not known to keep updates atomic");
    findObserved();
    findHappensBefore();
    return std::move(plan_);
  }

private:
  [[noreturn]] void refuse(const std::string& cause) const {
    throw Unsupported(fmt::format("the model {} {}", plan_.model.name, cause));
  }

  // Axioms are simplified one at a time, because together they may hand work to one that is then weakened.
  std::optional<cat::Axiom> simplified(const cat::Axiom& axiom) {
    single_.axioms = {axiom};
    const cat::Model model = cat::simplify(single_, terms_.vocabulary().emptyInputs());
    if (model.axioms.empty()) return std::nullopt;
    cat::Axiom result = model.axioms[0];
    const InputSet dependencies =
        inputSet({Input::Addr, Input::Data, Input::Ctrl, Input::PickAddr, Input::PickData, Input::PickCtrl});
    const InputSet used = cat::usedInputs(model);
    if ((used & dependencies).any()) lackedInput_ = "dependencies";
    if (used[indexOf(Input::FinalWrites)]) lackedInput_ = "FW";
    if (axiom.role == cat::Role::Required &&
        (axiom.negated || !cat::dependences(model)[result.subject].withinWhole))
      plan_.toleratesRemoval = false;
    result.subject = terms_.translate(model.graph, result.subject);
    return result;
  }

  void read(const cat::Axiom& original) {
    const std::optional<cat::Axiom> axiom = simplified(original);
    if (!axiom) return;
    const bool objectsToEdges = axiom->negated == (axiom->role == cat::Role::Flag);
    if (objectsToEdges && axiom->subject == kEmptyTerm) return;
    const bool isRequired = axiom->role == cat::Role::Required;
    const bool isEmptiness = axiom->test == cat::Test::Empty;
    bool exact = false;
    if (objectsToEdges && isRequired && !isEmptiness)
      exact = prohibit({axiom->subject, axiom->test == cat::Test::Irreflexive});
    else if (objectsToEdges && !isRequired && isEmptiness)
      exact = watch(original, axiom->subject);
    if (exact) return;
    plan_.judgesLate = true;
    plan_.lateAxioms.push_back(original.name);
  }

  /// False if only a part of it can be checked as events are added.
  bool prohibit(const Prohibition& whole) {
    prohibitions_.push_back(whole);
    std::vector<TermId> parts = terms_.members(extensiblePart(whole.subject));
    std::erase_if(parts, [&](TermId part) { return terms_[part].latest.loop || terms_[part].initial.loop; });
    const Prohibition part{terms_.unite(parts), whole.ofOneEdge};
    checked_.push_back(part);
    if (!isWithinEco(part.subject))
      for (CycleSearch& search : cycleSearches(terms_, part)) plan_.searches.push_back(std::move(search));
    return part.subject == whole.subject;
  }

  [[nodiscard]] Pattern inProgramOrder() const {
    const Kinds any = terms_.vocabulary().with(0) & ~only(kInitialKind);
    return Pattern({any, any}).inOneThread().with(Form::Po, 0, 1);
  }

  bool watch(const cat::Axiom& axiom, TermId subject) {
    constexpr std::size_t kMaxAlarms = 64;
    const Term& term = terms_[subject];
    const bool involvesInitial = term.initial.in || term.initial.out || term.initial.loop;
    if (!term.newest.stable || !term.initial.stable || involvesInitial || plan_.alarms.size() == kMaxAlarms)
      return false;
    Alarm alarm{&axiom, subject, term.may, term.sameLocation,
                inProgramOrder().leavesUnrelated(terms_, subject)};
    for (std::size_t from = 0; from < term.may.size(); ++from)
      forEachBit(term.may[from], [&](std::size_t to) { alarm.rivals[to] |= only(from); });
    plan_.alarms.push_back(std::move(alarm));
    return true;
  }

  /// Initial writes are left out of the search's graph, so no path of such a term may pass through one.
  [[nodiscard]] bool isExtensibleLetter(TermId id) const {
    const Term& term = terms_[id];
    return term.newest.stable && term.latest.stable && !term.latest.out && term.initial.stable &&
           !term.initial.in;
  }

  TermId extensiblePart(TermId id) {
    if (isExtensibleLetter(id)) return id;
    if (const auto known = parts_.find(id); known != parts_.end()) return known->second;
    const Term term = terms_[id];
    const TermId left = extensiblePart(term.left);
    const TermId right = extensiblePart(term.right);
    TermId part = kEmptyTerm;
    const auto attempt = [&](TermId first, TermId second) {
      const TermId made = terms_.make(term.form, first, second);
      if (part == kEmptyTerm && isExtensibleLetter(made)) part = made;
    };
    if (term.form == Form::Union || term.form == Form::Sequence || term.form == Form::Closure)
      part = terms_.make(term.form, left, right);
    if (term.form == Form::Opaque) part = left;
    if (term.form == Form::Intersection || term.form == Form::Difference) attempt(left, term.right);
    if (term.form == Form::Intersection) attempt(term.left, right);
    return parts_[id] = part;
  }

  /// The search builds no cycle of `rf`, `co` and `fr`, so such a subject needs no check.
  [[nodiscard]] bool isWithinEco(TermId id) const {
    const Term& term = terms_[id];
    const auto isStep = [&](TermId part) { return terms_[part].form == Form::Test || isWithinEco(part); };
    switch (term.form) {
    case Form::Empty:
    case Form::Rf:
    case Form::Co:
    case Form::Fr:
    case Form::Eco: return true;
    case Form::Union: return isWithinEco(term.left) && isWithinEco(term.right);
    case Form::Sequence: return isStep(term.left) && isStep(term.right);
    default: return false;
    }
  }

  [[nodiscard]] bool forbids(const Pattern& pattern) const {
    return std::any_of(prohibitions_.begin(), prohibitions_.end(), [&](const Prohibition& each) {
      return pattern.hasCycle(terms_, each.subject, each.ofOneEdge);
    });
  }

  /// Adds the terms that have no cycle through an access, if `subject` is irreflexive.
  void findAcyclic(TermId subject, std::vector<TermId>& found) const {
    const auto isOptional = [&](TermId id) {
      const std::vector<TermId> members = terms_.members(id);
      return !members.empty() && terms_.isIdentity(members[0]);
    };
    for (const TermId member : terms_.members(subject)) {
      const Term& term = terms_[member];
      if (term.form == Form::Closure) found.push_back(member);
      if (term.form == Form::Intersection && terms_[term.left].form == Form::Loc)
        findAcyclic(term.right, found);
      if (term.form == Form::Intersection && terms_[term.right].form == Form::Loc)
        findAcyclic(term.left, found);
      if (term.form == Form::Sequence && isOptional(term.right)) findAcyclic(term.left, found);
      if (term.form == Form::Sequence && isOptional(term.left)) findAcyclic(term.right, found);
    }
  }

  /// The ways in which a thread's read can come before its write.
  [[nodiscard]] std::vector<Pattern> readsThenWrites(Kinds read, Kinds write) const {
    std::vector<Pattern> ways{Pattern({read, write}).inOneThread().with(Form::Po, 0, 1)};
    if (terms_.vocabulary().hasPairs)
      ways.push_back(Pattern({read, write}).inOneThread().atOneLocation().with(Form::Rmw, 0, 1));
    return ways;
  }

  // If no read takes a later write of its own thread, a cycle enters each thread at a read and leaves it at a
  // later write.
  [[nodiscard]] bool forbidsCausalCycles() const {
    const bool readsOnlyEarlier = forAllKinds(reads_, writes_, [&](Kinds read, Kinds write) {
      std::vector<Pattern> ways = readsThenWrites(read, write);
      return std::all_of(ways.begin(), ways.end(),
                         [&](Pattern& way) { return forbids(way.atOneLocation().with(Form::Rf, 1, 0)); });
    });
    std::vector<TermId> acyclic;
    for (const Prohibition& each : prohibitions_) {
      findAcyclic(each.subject, acyclic);
      if (!each.ofOneEdge) acyclic.push_back(each.subject);
    }
    const auto coversCycles = [&](TermId term) {
      return forAllKinds(reads_, writes_, [&](Kinds read, Kinds write) {
        std::vector<Pattern> edges = readsThenWrites(read, write);
        edges.push_back(Pattern({write, read}).inTwoThreads().atOneLocation().with(Form::Rf, 0, 1));
        return std::all_of(edges.begin(), edges.end(),
                           [&](const Pattern& edge) { return edge.relates(terms_, term, 0, 1); });
      });
    };
    return reads_ == 0 || writes_ == 0 ||
           (readsOnlyEarlier && std::any_of(acyclic.begin(), acyclic.end(), coversCycles));
  }

  [[nodiscard]] bool keepsUpdatesAtomic() const {
    return forAllKinds(reads_ & writes_, writes_, [&](Kinds update, Kinds write) {
      const Pattern two = Pattern({update, write}).atOneLocation();
      return forbids(Pattern({update}).atOneLocation().with(Form::Rf, 0, 0)) &&
             forbids(Pattern(two).with(Form::Fr, 0, 1).with(Form::Co, 1, 0)) &&
             forbids(Pattern(two).with(Form::Co, 0, 1).with(Form::Rf, 1, 0));
    });
  }

  /// Whether the checked part of the model forbids event 1 to be before event 0 in `co`, if the term has 0
  /// before 1.
  [[nodiscard]] bool bindsCoherence(TermId term) const {
    const auto holdsFor = [&](Kinds kinds, Form back) {
      if (kinds == 0 || writes_ == 0) return true;
      const Pattern ofWrite = Pattern({writes_, kinds}).atOneLocation().with(term, 0, 1).with(back, 1, 0);
      const Pattern ofRead = Pattern({reads_, kinds, writes_})
                                 .atOneLocation()
                                 .with(term, 0, 1)
                                 .with(back, 1, 2)
                                 .with(Form::Rf, 2, 0);
      return prunes(ofWrite) && (reads_ == 0 || prunes(ofRead));
    };
    return holdsFor(writes_, Form::Co) && holdsFor(reads_, Form::Fr);
  }

  [[nodiscard]] bool prunes(const Pattern& pattern) const {
    return std::any_of(checked_.begin(), checked_.end(), [&](const Prohibition& each) {
      return pattern.hasCycle(terms_, each.subject, each.ofOneEdge);
    });
  }

  void findObserved() {
    const TermId po = terms_.make(Form::Po);
    const Pattern inOrder = inProgramOrder();
    if (bindsCoherence(po)) plan_.observed = po;
    for (TermId id = 0; id < terms_.size(); ++id)
      if (terms_[id].form == Form::Closure && terms_[id].isForward() && isExtensibleLetter(id) &&
          inOrder.relates(terms_, id, 0, 1) && bindsCoherence(id))
        plan_.observed = id;
  }

  void findHappensBefore() {
    const cat::Model& model = plan_.model;
    if (!cat::hasRole(model, cat::Role::Undefined)) return;
    for (const cat::Definition& definition : model.definitions)
      if (definition.name == "hb" && model.graph[definition.node].sort == cat::Sort::Relation)
        plan_.happensBeforeNode = definition.node;
    if (plan_.happensBeforeNode == cat::kNoNode) return;
    const std::optional<cat::Axiom> axiom =
        simplified({.test = cat::Test::Empty, .subject = plan_.happensBeforeNode});
    if (axiom && terms_[axiom->subject].isForward() && isExtensibleLetter(axiom->subject))
      plan_.happensBefore = axiom->subject;
    else
      plan_.judgesLate = true;
  }

  Plan plan_;
  Terms& terms_;
  Kinds reads_, writes_;
  cat::Model single_;
  std::vector<Prohibition> prohibitions_, checked_;
  std::map<TermId, TermId> parts_;
  std::string lackedInput_; ///< One that the model uses, and that the search does not record.
};

} // namespace

Plan planFor(const cat::Model& model, const Vocabulary& vocabulary) {
  return Planner(model, vocabulary).run();
}

} // namespace txcat::explore

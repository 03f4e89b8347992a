// Builds the image of a symbolic source execution under a mapping, as a circuit. Each source access has one
// target access that stands for it, with the same location, `rf` and `co`, so the two executions have the
// same outcome. The rules add the other events and edges.
//
// Wickerson, Batty, Sorensen and Constantinides (POPL 2017) have the solver find the target execution and its
// relation to the source. Here both follow from the source, and the solver chooses only what the rules leave
// open.
#include "mapping/image.hpp"

#include "support/text.hpp"

#include <set>
#include <utility>

namespace txcat::mapping {
namespace {

using Sort = Slot::Sort;

std::vector<std::size_t> threadsOf(const Layout& layout, const search::Structure& source) {
  std::vector<std::size_t> threads;
  threads.reserve(layout.slots.size());
  for (const Slot& slot : layout.slots) threads.push_back(source.threads[slot.origin]);
  return threads;
}

bool isShared(const Slot& slot) { return slot.sort == Sort::Image || slot.sort == Sort::ExtraRead; }

} // namespace

Image::Image(Circuit& circuit, Problem& problem, const Mapping& mapping,
             const std::vector<Expansion>& expansions, const search::Structure& source)
    : circuit_(circuit), problem_(problem), mapping_(mapping), expansions_(expansions), source_(source),
      layout_(layOut(circuit, mapping, expansions, source)),
      target_(mapping.target.architecture, threadsOf(layout_, source), initialisedSlots().size()) {
  requireRules();
  addKinds();
  addValues();
  addEdgesOfRules();
  addSourceDependencies();
  if (mapping.transactionsMayGrow)
    growTransactions();
  else if (hasStep(mapping, Step::Kind::Begin))
    addTransactionsOfRules();
  else
    keepTransactions(source_);
  search::deriveLabels(circuit_, target_);
  // The same values, as the literals that the solver already knows from the source.
  for (std::size_t event = 0; event < source_.size(); ++event)
    for (const Labels direction : {kRead, kWrite})
      if (layout_.images[event] != kNone)
        target_.at(inputOf(direction), 0, layout_.images[event]) = source_.has(direction, event);
  addCommunication();
  search::deriveRelations(circuit_, target_, initialisedSlots());
  keepRmwsApart();
}

std::vector<std::size_t> Image::initialisedSlots() const {
  std::vector<std::size_t> firsts;
  std::vector<std::size_t> settled;
  for (std::size_t slot = 0; slot < layout_.slots.size(); ++slot) {
    const std::size_t name = layout_.slots[slot].privateName;
    if (layout_.slots[slot].sort == Sort::Image || (name != kNone && !contains(settled, name)))
      firsts.push_back(slot);
    if (name != kNone && source_.isCall(layout_.slots[slot].origin)) settled.push_back(name);
  }
  return firsts;
}

Lit Image::emits(std::size_t slot, const std::function<bool(const TargetEvent&)>& wanted) const {
  // Where all the rules for one source kind agree, that kind's own literal says it, and often a constant.
  const std::size_t origin = layout_.slots[slot].origin;
  std::map<std::size_t, std::vector<Lit>> agreeing;
  std::vector<std::size_t> disputed;
  for (const Instance& instance : layout_.instances) {
    if (!contains(instance.origins, origin)) continue;
    const std::size_t kind = mapping_.rules[instance.rule].source[origin == instance.origins[0] ? 0 : 1];
    const auto at = std::find(instance.slots.begin(), instance.slots.end(), slot);
    if (at != instance.slots.end() &&
        wanted(expansions_[instance.rule].events[static_cast<std::size_t>(at - instance.slots.begin())]))
      agreeing[kind].push_back(instance.applies);
    else
      disputed.push_back(kind);
  }
  if (disputed.empty()) return kTrue;
  std::vector<Lit> ways;
  ways.reserve(agreeing.size());
  for (const auto& [kind, instances] : agreeing)
    ways.push_back(contains(disputed, kind) ? circuit_.any(instances) : source_.kinds.at(origin, kind));
  return circuit_.any(ways);
}

// A mapping may have a rule for an uncommon kind, and none for some RMW of it; or the other way round.
void Image::requireRules() {
  const EventKinds& table = mapping_.sourceTable();
  source_.kinds.forEach([&](std::size_t event, std::size_t kind, Lit has) {
    if (table[kind].isCommon || table[kind].isCall()) return;
    std::vector<Lit> ways{!has};
    for (const Instance& instance : layout_.instances)
      if (contains(instance.origins, event) && contains(mapping_.rules[instance.rule].source, kind))
        ways.push_back(instance.applies);
    problem_.requireAny(ways);
  });
}

void Image::addValues() {
  if (source_.values.columns() == 0) return;
  const std::size_t bits = std::max<std::size_t>(source_.values.columns(), 16);
  target_.values.reset(layout_.slots.size(), bits);
  target_.initialValues.reset(layout_.slots.size(), bits);
  for (std::size_t index = 0; index < layout_.slots.size(); ++index)
    for (std::size_t bit = 0; bit < bits; ++bit) {
      const Slot& slot = layout_.slots[index];
      if (slot.sort == Sort::PrivateWrite)
        target_.values.at(index, bit) = Lit::constant((slot.value >> bit & 1U) != 0);
      if (!isShared(slot) || bit >= source_.values.columns()) continue;
      target_.values.at(index, bit) = source_.values.at(slot.origin, bit);
      target_.initialValues.at(index, bit) = source_.initialValues.at(slot.origin, bit);
    }
}

void Image::addKinds() {
  std::set<std::size_t> emitted;
  for (const Instance& instance : layout_.instances)
    for (const TargetEvent& event : expansions_[instance.rule].events) emitted.insert(event.step.event);
  for (std::size_t slot = 0; slot < layout_.slots.size(); ++slot) {
    target_.at(Input::Events, 0, slot) =
        layout_.slots[slot].sort == Sort::Image
            ? source_.at(Input::Loc, layout_.slots[slot].origin, layout_.slots[slot].origin)
            : emits(slot, [](const TargetEvent&) { return true; });
    for (const std::size_t kind : emitted)
      if (kind < mapping_.targetTable().firstCall())
        target_.kinds.at(slot, kind) =
            emits(slot, [&](const TargetEvent& event) { return event.step.event == kind; });
  }
}

void Image::addEdgesOfRules() {
  for (const Instance& instance : layout_.instances)
    for (std::size_t index = 0; index < instance.slots.size(); ++index) {
      const TargetEvent& event = expansions_[instance.rule].events[index];
      const std::size_t slot = instance.slots[index];
      if (event.rmwWrite != kNone)
        include(target_.at(Input::Rmw, slot, instance.slots[event.rmwWrite]), instance.applies);
      if (event.addrFrom != kNone)
        include(target_.at(Input::Addr, instance.slots[event.addrFrom], slot), instance.applies);
      if (event.dataFrom != kNone)
        include(target_.at(Input::Data, instance.slots[event.dataFrom], slot), instance.applies);
      if (event.branchAfter == kNone) continue;
      for (std::size_t later = slot + 1;
           later < layout_.slots.size() && target_.threads[later] == target_.threads[slot]; ++later)
        include(target_.ctrl.at(instance.slots[event.branchAfter], later), instance.applies);
    }
  target_.ctrl.forEach([&](std::size_t from, std::size_t to, Lit branches) {
    target_.ctrl.at(from, to) = circuit_.both(branches, target_.present(to));
  });
}

void Image::addSourceDependencies() {
  for (std::size_t from = 0; from < source_.size(); ++from) {
    const std::size_t image = layout_.images[from];
    if (image == kNone) continue;
    for (const RmwForm& form : mapping_.sourceTable().rmws)
      if (form.alwaysAdds && from + 1 < source_.size() && layout_.images[from + 1] != kNone)
        include(target_.at(Input::Data, image, layout_.images[from + 1]), source_.kinds.at(from, form.read));
    const Lit returns = circuit_.both(source_.has(kRead, from), !discardsValue(image));
    std::vector<Lit> statuses;
    for (std::size_t read = 0; read < image && statusCarriesDependency(target_.architecture()); ++read)
      statuses.push_back(circuit_.both(target_.at(Input::Rmw, read, image),
                                       !search::isHalfOfAtomic(circuit_, target_, image)));
    const Lit testable = circuit_.either(returns, circuit_.any(statuses));
    const Lit usable = source_.architecture()->statusDependency != StatusDependency::Control
                           ? !discardsValue(image)
                       : target_.architecture()->statusDependency == StatusDependency::Control ? testable
                                                                                               : returns;
    const bool picks = source_.architecture()->hasSelects && target_.architecture()->hasSelects;
    // In a language an `if` ends, but all that follows a processor's branch depends on it.
    const bool branchesLast = source_.architecture()->isLanguage && !target_.architecture()->isLanguage;
    Lit branches = kFalse;
    for (std::size_t slot = image + 1; slot < layout_.slots.size(); ++slot) {
      const std::size_t to = layout_.slots[slot].origin;
      const bool goesOn = branchesLast && source_.threads[from] == source_.threads[to];
      branches = goesOn ? circuit_.either(branches, source_.ctrl.at(from, to)) : source_.ctrl.at(from, to);
      const auto keep = [&](Input relation, Lit isTarget) {
        include(target_.at(relation, image, slot),
                circuit_.all({source_.at(relation, from, to), isTarget, usable}));
      };
      const Lit accesses = isShared(layout_.slots[slot]) ? target_.present(slot) : kFalse;
      const Lit isImage = Lit::constant(layout_.slots[slot].sort == Sort::Image);
      include(target_.ctrl.at(image, slot), circuit_.all({branches, target_.present(slot), testable}));
      keep(Input::Addr, accesses);
      keep(Input::Data, isImage);
      if (!picks) continue;
      keep(Input::PickAddr, accesses);
      keep(Input::PickData, isImage);
      keep(Input::PickCtrl, target_.present(slot));
    }
  }
}

Lit Image::discardsValue(std::size_t slot) const {
  return emits(
      slot, [&](const TargetEvent& event) { return !mapping_.targetTable()[event.step.event].returnsValue; });
}

void Image::addCommunication() {
  std::vector<std::size_t> privateWrites;
  for (std::size_t a = 0; a < layout_.slots.size(); ++a) {
    const Slot& first = layout_.slots[a];
    if (first.sort == Sort::PrivateWrite) privateWrites.push_back(a);
    for (std::size_t b = 0; b < layout_.slots.size(); ++b) {
      const Slot& second = layout_.slots[b];
      if (first.sort == Sort::Image && second.sort == Sort::Image) {
        for (const Input relation : {Input::Loc, Input::Rf, Input::Co})
          target_.at(relation, a, b) = source_.at(relation, first.origin, second.origin);
        continue;
      }
      const Lit same =
          isShared(first) && isShared(second)
              ? source_.at(Input::Loc, first.origin, second.origin)
              : Lit::constant(first.privateName != kNone && first.privateName == second.privateName);
      target_.at(Input::Loc, a, b) = circuit_.all({same, target_.present(a), target_.present(b)});
    }
  }
  search::Chooser chooser(circuit_, problem_, target_);
  chooser.chooseCoherence(privateWrites);
  for (std::size_t read = 0; read < layout_.slots.size(); ++read) {
    const Slot& slot = layout_.slots[read];
    if (slot.sort != Sort::ExtraRead && slot.sort != Sort::PrivateRead) continue;
    std::vector<std::size_t> writes;
    for (std::size_t write = 0; write < layout_.slots.size(); ++write)
      if (slot.value == kNone || slot.value == layout_.slots[write].value) writes.push_back(write);
    const Lit hasSource = chooser.chooseSource(read, writes);
    if (slot.value != kNone && slot.value != 0) problem_.requireAny({!target_.present(read), hasSource});
  }
}

void Image::keepTransactions(const search::Structure& from) {
  for (std::size_t slot = 0; slot < layout_.slots.size() && target_.architecture()->isLanguage; ++slot)
    for (const std::size_t which : {0U, 1U})
      target_.unannotated.at(slot, which) = from.unannotated.at(layout_.slots[slot].origin, which);
  for (std::size_t a = 0; a < layout_.slots.size(); ++a)
    for (std::size_t b = 0; b < layout_.slots.size(); ++b)
      for (const Input relation : {Input::Stxn, Input::Stxnat})
        if (relation == Input::Stxn || target_.architecture()->isLanguage)
          target_.at(relation, a, b) =
              circuit_.all({from.at(relation, layout_.slots[a].origin, layout_.slots[b].origin),
                            target_.present(a), target_.present(b)});
}

void Image::growTransactions() {
  search::Structure grown = source_;
  search::Chooser chooser(circuit_, problem_, grown);
  chooser.chooseTransactions(false, SIZE_MAX);
  chooser.keepRmwsWhole();
  grown.unannotated.reset(grown.size(), 2);
  source_.execution[Input::Stxn].forEach([&](std::size_t a, std::size_t b, Lit together) {
    problem_.requireAny({!together, grown.at(Input::Stxn, a, b)});
  });
  keepTransactions(grown);
}

void Image::addTransactionsOfRules() {
  // Which events are calls is constant, and so is whether a region's transaction is open.
  std::vector<const Expansion*> calls(source_.size());
  for (const Instance& instance : layout_.instances)
    if (source_.isCall(instance.origins[0])) calls[instance.origins[0]] = &expansions_[instance.rule];
  std::vector<Lit> inside;
  std::vector<Lit> starts;
  bool open = false;
  bool stillEmpty = false;
  for (std::size_t event = 0; event < source_.size(); ++event) {
    if (calls[event] != nullptr && calls[event]->commitsEarlierTransaction) open = false;
    for (std::size_t slot = inside.size(); slot < layout_.slots.size() && layout_.slots[slot].origin == event;
         ++slot) {
      inside.push_back(open ? target_.present(slot)
                            : emits(slot, [](const TargetEvent& each) { return each.inTransaction; }));
      starts.push_back(std::exchange(stillEmpty, false) ? kTrue
                       : open                           ? kFalse
                              : emits(slot, [](const TargetEvent& each) { return each.startsTransaction; }));
    }
    if (calls[event] == nullptr || open) continue;
    open = calls[event]->leavesTransactionOpen;
    stillEmpty = stillEmpty || calls[event]->leavesTransactionEmpty;
  }
  for (std::size_t a = 0; a < layout_.slots.size(); ++a) {
    Lit unbroken = inside[a];
    for (std::size_t b = a; b < layout_.slots.size() && target_.threads[b] == target_.threads[a]; ++b) {
      if (b > a) unbroken = circuit_.both(unbroken, !starts[b]);
      target_.at(Input::Stxn, a, b) = target_.at(Input::Stxn, b, a) = circuit_.both(unbroken, inside[b]);
    }
  }
}

// A thread has one reservation, so a rule's exclusives cannot succeed between a pair of the source's.
void Image::keepRmwsApart() {
  const LitMatrix& rmw = target_.execution[Input::Rmw];
  rmw.forEach([&](std::size_t read, std::size_t write, Lit outer) {
    for (std::size_t a = read + 1; a < write; ++a)
      for (std::size_t b = a + 1; b < write; ++b)
        problem_.requireAny({!outer, !rmw.at(a, b), search::isHalfOfAtomic(circuit_, target_, a)});
  });
}

Lit Image::uses(std::size_t rule) const {
  std::vector<Lit> ways;
  for (const Instance& instance : layout_.instances)
    if (instance.rule == rule) ways.push_back(instance.applies);
  return circuit_.any(ways);
}

AbstractExecution Image::execution() const {
  AbstractExecution abstract =
      search::abstractExecutionOf(target_, [&](Lit lit) { return problem_.value(lit); });
  abstract.privateNames = mapping_.privateNames;
  auto event = abstract.events.begin();
  for (std::size_t slot = 0; slot < layout_.slots.size(); ++slot) {
    if (!problem_.value(target_.present(slot))) continue;
    event->privateName = layout_.slots[slot].privateName;
    event->privateValue = layout_.slots[slot].sort == Sort::PrivateWrite ? layout_.slots[slot].value : 0;
    ++event;
  }
  return abstract;
}

std::vector<std::size_t> Image::origins() const {
  std::vector<std::size_t> origins;
  for (std::size_t slot = 0; slot < layout_.slots.size(); ++slot)
    if (problem_.value(target_.present(slot))) origins.push_back(layout_.slots[slot].origin);
  return origins;
}

} // namespace txcat::mapping

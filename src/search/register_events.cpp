// Arm's model has no built-in dependencies. It follows a value from a load's register write, along `rf-reg`
// and the edges inside each instruction, to an address, a stored value or a branch (Alglave, Deacon,
// Grisenthwaite, Hacquard and Maranget, "Armed Cats", TOPLAS 2021). So each dependency that a search chooses
// is spelt out here as the shortest such chain, with the labels and edges that engine/intrinsics.cpp gives a
// program's.
//
// A program's chains also pass through its arithmetic, which these leave out, and one register read here may
// have several sources. A model that follows chains to any length cannot tell. Answers name this difference.
#include "search/register_events.hpp"

namespace txcat::search {
namespace {

/// The instructions of one event, in program order: a branch before it, its own, and a select on its result.
enum class Step { Branch, Own, Select };

class RegisterEvents {
public:
  RegisterEvents(Circuit& circuit, const Structure& structure, const SymbolicExecution& seen)
      : circuit_(circuit), s_(structure), seen_(seen), results_(s_.size(), kNone), picks_(s_.size(), kNone) {
    for (std::size_t event = 0; event < s_.size(); ++event) {
      addBranch(event);
      addOperand(event, "Rreg", Input::Addr, Input::PickAddr, s_.at(Input::Loc, event, event));
      addOperand(event, "Rreg DATA", Input::Data, Input::PickData, s_.has(kWrite, event));
      addResult(event);
      for (std::size_t read = 0; read < event; ++read) joinHalves(read, event);
    }
  }

  [[nodiscard]] SymbolicExecution execution() const {
    SymbolicExecution wide(s_.architecture(), seen_.size() + added_.size(), seen_.tagCount());
    for (std::size_t index = 0; index < seen_.inputCount(); ++index) {
      const auto input = static_cast<Input>(index);
      seen_[input].forEach(
          [&](std::size_t from, std::size_t to, Lit edge) { wide[input].at(from, to) = edge; });
    }
    std::vector<Event> all;
    for (std::size_t slot = 0; slot < seen_.size(); ++slot)
      all.push_back({.owner = slot < s_.size() ? slot : kNone, .present = s_.present(slot)});
    for (const Event& event : added_) {
      wide[Input::Events].at(0, all.size()) = event.present;
      forEachLabel(event.labels, [&](Input set) { wide[set].at(0, all.size()) = event.present; });
      all.push_back(event);
    }
    for (std::size_t a = 0; a < all.size(); ++a)
      for (std::size_t b = 0; b < all.size(); ++b) relate(wide, all, a, b);
    for (const Edge& edge : edges_) wide[edge.relation].at(edge.from, edge.to) = edge.present;
    return wide;
  }

private:
  struct Event {
    std::size_t owner; ///< The event of the structure whose code it is in; none for an initial write.
    Step step = Step::Own;
    Labels labels = 0;
    Lit present;
  };
  struct Edge {
    Input relation;
    std::size_t from, to;
    Lit present;
  };

  std::size_t add(std::size_t owner, Step step, std::string_view labels, Lit present) {
    if (present == kFalse) return kNone;
    added_.push_back({owner, step, label(s_.architecture(), labels), present});
    return seen_.size() + added_.size() - 1;
  }

  void link(Input relation, std::size_t from, std::size_t to, Lit present) {
    if (from != kNone && to != kNone && present != kFalse) edges_.push_back({relation, from, to, present});
  }

  [[nodiscard]] Lit isAtomic(std::size_t read, std::size_t write) const {
    return seen_[Input::Amo].at(read, write);
  }

  /// Whether an instruction depends on an earlier one. For a branch, it must be the first that does.
  [[nodiscard]] Lit needs(Input relation, std::size_t from, std::size_t to) const {
    const Lit depends = circuit_.both(seen_[relation].at(from, to), !isAtomic(from, to));
    if (relation != Input::Ctrl && relation != Input::PickCtrl) return depends;
    std::vector<Lit> first{depends};
    for (std::size_t earlier = from + 1; earlier < to; ++earlier)
      first.push_back(!seen_[relation].at(from, earlier));
    return circuit_.all(first);
  }

  void readResults(std::size_t reader, std::size_t event, Input direct, Input picked) {
    for (std::size_t from = 0; from < event; ++from) {
      link(Input::RegisterRf, results_[from], reader, needs(direct, from, event));
      link(Input::RegisterRf, picks_[from], reader, needs(picked, from, event));
    }
  }

  void addBranch(std::size_t event) {
    std::vector<Lit> tested;
    for (std::size_t from = 0; from < event; ++from)
      tested.insert(tested.end(), {needs(Input::Ctrl, from, event), needs(Input::PickCtrl, from, event)});
    const Lit branches = circuit_.any(tested);
    const std::size_t reader = add(event, Step::Branch, "Rreg", branches);
    link(Input::IntrinsicData, reader, add(event, Step::Branch, "B BCC", branches), branches);
    readResults(reader, event, Input::Ctrl, Input::PickCtrl);
  }

  void addOperand(std::size_t event, std::string_view labels, Input direct, Input picked, Lit present) {
    const std::size_t reader = add(event, Step::Own, labels, present);
    link(Input::IntrinsicData, reader, event, present);
    readResults(reader, event, direct, picked);
  }

  void addResult(std::size_t read) {
    const Lit returns = returnsValue(circuit_, s_, read);
    results_[read] = add(read, Step::Own, "Wreg", returns);
    link(Input::IntrinsicData, read, results_[read], returns);

    std::vector<Lit> uses;
    for (std::size_t to = read + 1; to < s_.size(); ++to)
      for (const Input relation : {Input::PickAddr, Input::PickData, Input::PickCtrl})
        uses.push_back(needs(relation, read, to));
    const Lit selects = circuit_.any(uses);
    const std::size_t reader = add(read, Step::Select, "Rreg", selects);
    const std::size_t decision = add(read, Step::Select, "B PRED", selects);
    picks_[read] = add(read, Step::Select, "Wreg", selects);
    link(Input::RegisterRf, results_[read], reader, selects);
    link(Input::IntrinsicData, reader, decision, selects);
    link(Input::IntrinsicControl, decision, picks_[read], selects);
  }

  /// An atomic's write is computed from its read, is decided by it, or only waits for it.
  void joinHalves(std::size_t read, std::size_t write) {
    const Lit atomic = isAtomic(read, write);
    const Lit adds = circuit_.both(atomic, seen_[Input::Data].at(read, write));
    const Lit compares = circuit_.both(atomic, seen_[Input::PickData].at(read, write));
    link(Input::IntrinsicData, read, write, adds);
    const std::size_t decision = add(read, Step::Own, "B PRED", compares);
    link(Input::IntrinsicData, read, decision, compares);
    link(Input::IntrinsicControl, decision, write, compares);
    link(Input::IntrinsicOrder, read, write, circuit_.all({atomic, !adds, !compares}));
  }

  void relate(SymbolicExecution& wide, const std::vector<Event>& all, std::size_t a, std::size_t b) const {
    const Event& first = all[a];
    const Event& second = all[b];
    const bool isNew = a >= seen_.size() || b >= seen_.size();
    if (first.owner == kNone || second.owner == kNone ||
        s_.threads[first.owner] != s_.threads[second.owner]) {
      if (isNew) wide[Input::Ext].at(a, b) = circuit_.both(first.present, second.present);
      return;
    }
    const Lit together = circuit_.both(first.present, second.present);
    const Lit inOneAtomic =
        circuit_.either(isAtomic(first.owner, second.owner), isAtomic(second.owner, first.owner));
    const Lit shareCode = first.owner == second.owner ? kTrue : inOneAtomic;
    if (first.step == second.step) wide[Input::SameInstance].at(a, b) = circuit_.both(together, shareCode);
    if (!isNew) return;
    wide[Input::Int].at(a, b) = together;
    wide[Input::Po].at(a, b) =
        circuit_.both(together, circuit_.either(first.step < second.step ? shareCode : kFalse,
                                                first.owner < second.owner ? !shareCode : kFalse));
    wide[Input::Stxn].at(a, b) = circuit_.both(together, seen_[Input::Stxn].at(first.owner, second.owner));
  }

  Circuit& circuit_;
  const Structure& s_;
  const SymbolicExecution& seen_;
  std::vector<std::size_t> results_,
      picks_; ///< By read: the register writes of its value, and of a select on it.
  std::vector<Event> added_;
  std::vector<Edge> edges_;
};

} // namespace

SymbolicExecution withRegisterEvents(Circuit& circuit, const Structure& structure,
                                     const SymbolicExecution& seen) {
  return RegisterEvents(circuit, structure, seen).execution();
}

InputSet inputsOfRegisterEvents(Architecture architecture) {
  if (!architecture->hasRegisterEvents) return {};
  InputSet inputs;
  for (const auto& [name, input] : kIntrinsicInputs) inputs.set(indexOf(input));
  forEachLabel(label(architecture, "Rreg Wreg DATA B BCC PRED"),
               [&](Input set) { inputs.set(indexOf(set)); });
  return inputs;
}

} // namespace txcat::search

// Checks that each history of an implementation is one that a specification allows. This is inclusion of
// languages, decided on the fly as in Guerraoui, Henzinger and Singh, "Verification of STM on relaxed memory
// models", FMSD 2011, section 7.
//
// The specification is nondeterministic, so each state of the implementation is paired with the set of states
// that the specification may be in after the same history (subsets.cpp). A history is a violation exactly if
// that set accepts nothing. Only invocations count as steps, so the first violation found has the fewest
// operations.
#include "stm/histories/inclusion.hpp"

#include "stm/histories/subsets.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

#include <cstring>
#include <utility>

namespace txcat::stm {
namespace {

/// An implementation's state, followed by the set of states that the specification may be in.
class Product final : public operational::Machine {
public:
  Product(Implementation& implementation, Subsets& subsets, bool usesSymmetry)
      : implementation_(implementation), subsets_(subsets), usesSymmetry_(usesSymmetry) {}

  static Subsets::Id setOf(std::string_view state) {
    Subsets::Id set = 0;
    std::memcpy(&set, state.data() + state.size() - sizeof(set), sizeof(set));
    return set;
  }

  std::string initial() override { return withSet(implementation_.initial(), subsets_.initial()); }

  void successors(std::string_view state, Steps which, bool /*describe*/, const Visit& visit) override {
    const std::string nothing;
    forEachStep(state, which == Steps::Counted, false,
                [&](std::string_view next, const Transition&) { visit(next, nothing); });
  }

  std::vector<TraceStep> replay(const std::vector<std::string>& path) {
    std::vector<TraceStep> run;
    for (std::size_t step = 1; step < path.size(); ++step) {
      bool found = false;
      for (const bool invoking : {false, true})
        forEachStep(path[step - 1], invoking, true, [&](std::string_view next, const Transition& transition) {
          if (next == path[step] && !std::exchange(found, true)) record(transition, run);
        });
    }
    return run;
  }

private:
  const std::string& withSet(std::string_view state, Subsets::Id set) {
    scratch_ = state;
    if (usesSymmetry_ && set != Subsets::kRejected && implementation_.sortThreads(scratch_, renaming_))
      set = subsets_.renamed(set, renaming_);
    return scratch_.append(reinterpret_cast<const char*>(&set), sizeof(set));
  }

  template <class Visitor>
  void forEachStep(std::string_view state, bool invoking, bool withNotes, Visitor visit) {
    implementation_.steps(state.substr(0, state.size() - sizeof(Subsets::Id)), invoking, withNotes,
                          [&](std::string_view next, const Transition& transition) {
                            Subsets::Id set = setOf(state);
                            for (Event event : transition.events) {
                              event.thread = static_cast<std::uint8_t>(transition.thread);
                              if (set != Subsets::kRejected) set = subsets_.after(set, event);
                            }
                            visit(withSet(next, set), transition);
                          });
  }

  void record(const Transition& transition, std::vector<TraceStep>& run) const {
    const auto addEvent = [&](Event event) {
      event.thread = static_cast<std::uint8_t>(transition.thread);
      run.push_back({transition.thread, event, std::nullopt, eventText(event)});
    };
    if (transition.notes.empty()) std::for_each(transition.events.begin(), transition.events.end(), addEvent);
    for (const operational::Note& note : transition.notes)
      if (note.kind == operational::Note::Kind::Event)
        addEvent(eventOf(note));
      else
        run.push_back(
            {transition.thread, std::nullopt, note, implementation_.describe(transition.thread, note)});
  }

  Implementation& implementation_;
  Subsets& subsets_;
  bool usesSymmetry_;
  std::string scratch_;
  Renaming renaming_;
};

Inclusion explore(Implementation& implementation, Specification& specification, const HistoryCheck& check,
                  bool wantsRun) {
  Subsets subsets(specification, check.limits.deadline);
  Inclusion result;
  // Sorting the threads loses track of which is which, so a violation is looked for again without.
  for (const bool usesSymmetry : {check.reduces && specification.isSymmetric(), false}) {
    Product product(implementation, subsets, usesSymmetry);
    operational::Explorer explorer(product, check.limits);
    const auto rejected = explorer.run([](operational::StateId, std::string_view state) {
      return Product::setOf(state) == Subsets::kRejected;
    });
    result.states = std::max(result.states, explorer.stateCount());
    if (rejected)
      result.violation = usesSymmetry ? std::vector<TraceStep>() : product.replay(explorer.pathTo(*rejected));
    if (!rejected || !usesSymmetry || !wantsRun) break;
  }
  return result;
}

} // namespace

History historyOf(const std::vector<TraceStep>& run) {
  History history;
  for (const TraceStep& step : run)
    if (step.event) history.push_back(*step.event);
  return history;
}

Behaviour loadBehaviour(const std::string& name) {
  const std::string spelling = name == "strict-serialisability" ? "strict-serializability" : name;
  return contains(specificationNames(), spelling) ? Behaviour(spelling) : loadAlgorithm(name);
}

// Lengthening an operation turns a history that a specification allows into another, so it is enough to check
// those in which each operation starts at its first access and ends at its last.
Inclusion checkHistories(const Behaviour& implementation, const Behaviour& specification,
                         const HistoryCheck& check) {
  const auto* name = std::get_if<std::string>(&implementation);
  if (name != nullptr && !name->starts_with("tms"))
    throw InputError(*name + " is a condition on histories, and cannot be run as an algorithm");
  const std::unique_ptr<Implementation> runs =
      name != nullptr ? runSpecification(*name, check.sizes)
                      : std::make_unique<AlgorithmSystem>(std::get<Algorithm>(implementation), check.sizes,
                                                          check.implementation, check.reduces);
  if (const auto* algorithm = std::get_if<Algorithm>(&specification)) {
    AlgorithmSystem allows(*algorithm, check.sizes, check.specification, false);
    return explore(*runs, allows, check, true);
  }
  // Every history of TMS3 is one of TMS2, and is opaque, so to pass a small part of it is to pass them all.
  const auto& wanted = std::get<std::string>(specification);
  for (const Snapshots snapshots : {Snapshots::Latest, Snapshots::First, Snapshots::All}) {
    if (!check.reduces || name != nullptr || (snapshots == Snapshots::All && wanted.starts_with("tms")))
      break;
    if (Inclusion quick = explore(*runs, *makePartOfTms(check.sizes, snapshots), check, false);
        !quick.violation)
      return quick;
  }
  return explore(*runs, *makeSpecification(wanted, check.sizes), check, true);
}

} // namespace txcat::stm

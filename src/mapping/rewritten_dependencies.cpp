// An event that a rewrite keeps also keeps its operands, and so its dependencies. Two things change that.
//
// The register of a dropped read is now set from the access that supplies its value. So what depended on that
// read depends on the supplier, if that is a read, and otherwise on what the supplier's value depended on.
//
// A dependency is lost if the target's instructions cannot have it: one from a read that returns nothing,
// from the status of a store that is no longer conditional, or between the halves of one instruction. Keeping
// it would make the target stricter than any program is, and could hide a counterexample.
#include "mapping/rewritten_dependencies.hpp"

namespace txcat::mapping {
namespace {

/// What a value can flow into: directly, or by deciding which of two other values does.
struct Use {
  Input direct, picked;
};
constexpr std::array kUses{Use{Input::Addr, Input::PickAddr}, Use{Input::Data, Input::PickData},
                           Use{Input::Ctrl, Input::PickCtrl}};

bool isBranch(Input relation) { return relation == Input::Ctrl || relation == Input::PickCtrl; }

Lit& edgeOf(search::Structure& structure, Input relation, std::size_t from, std::size_t to) {
  return relation == Input::Ctrl ? structure.ctrl.at(from, to) : structure.at(relation, from, to);
}

class DependencyCarrier {
public:
  DependencyCarrier(Circuit& circuit, Problem& problem, const Shape& shape, const Site& site,
                    search::Structure source, const std::vector<std::size_t>& origins,
                    search::Structure& target)
      : circuit_(circuit), problem_(problem), shape_(shape), first_(site.first), origins_(origins),
        architecture_(source.architecture()), source_(std::move(source)), target_(target) {}

  void run() {
    for (std::size_t index = 0; index < shape_.matched.size(); ++index)
      if (shape_.matched[index].opensRmw) shareAddress(first_ + index);
    for (std::size_t index = 0; index < shape_.matched.size(); ++index)
      if (shape_.matched[index].repeats != kNone) forward(first_ + index, first_ + shape_.supplierOf(index));
    for (const Use& use : kUses) {
      carry(use.direct);
      if (architecture_->hasSelects) carry(use.picked);
    }
    for (std::size_t index = 0; index < shape_.emitted.size(); ++index)
      if (shape_.emitted[index].opensRmw) dropWithinInstruction(first_ + index);
    if (architecture_->isLanguage) return; // There, an `if` ends.
    extendBranches(Input::Ctrl);
    if (architecture_->hasSelects) extendBranches(Input::PickCtrl);
  }

private:
  void include(Lit& cell, Lit condition) const { cell = circuit_.either(cell, condition); }

  /// One instruction has one address, so each half takes it along if they part.
  void shareAddress(std::size_t read) {
    const Lit whole = search::isOneInstruction(circuit_, source_, read, read + 1);
    for (const Input relation : {Input::Addr, Input::PickAddr})
      for (std::size_t from = 0; from < read; ++from) {
        const Lit shared = circuit_.both(
            whole, circuit_.either(source_.at(relation, from, read), source_.at(relation, from, read + 1)));
        for (const std::size_t half : {read, read + 1}) include(source_.at(relation, from, half), shared);
      }
  }

  void forward(std::size_t dropped, std::size_t supplier) {
    for (std::size_t from = 0; from <= supplier; ++from) {
      const Lit flows = from == supplier ? source_.has(kRead, from) : source_.at(Input::Data, from, supplier);
      const Lit picks = source_.at(Input::PickData, from, supplier);
      for (std::size_t to = dropped + 1; to < source_.size(); ++to)
        for (const Use& use : kUses) {
          const Lit direct = edgeOf(source_, use.direct, dropped, to);
          const Lit picked = edgeOf(source_, use.picked, dropped, to);
          include(edgeOf(source_, use.direct, from, to), circuit_.both(flows, direct));
          include(edgeOf(source_, use.picked, from, to),
                  circuit_.either(circuit_.both(picks, direct),
                                  circuit_.both(circuit_.either(flows, picks), picked)));
        }
    }
  }

  /// Whether the target's event sets a register that this kind of dependency can start from.
  [[nodiscard]] Lit hasResult(Input relation, std::size_t event) const {
    if (event < first_ || event >= first_ + shape_.emitted.size()) return kTrue;
    const bool statusCounts =
        architecture_->statusDependency == StatusDependency::Control ||
        (architecture_->statusDependency == StatusDependency::Pick && isBranch(relation));
    const Lit isConditional =
        statusCounts && event > first_
            ? circuit_.both(target_.at(Input::Rmw, event - 1, event),
                            !search::isOneInstruction(circuit_, target_, event - 1, event))
            : kFalse;
    return circuit_.either(search::returnsValue(circuit_, target_, event), isConditional);
  }

  void carry(Input relation) {
    for (std::size_t from = 0; from < target_.size(); ++from) {
      if (origins_[from] == kNone) continue;
      const Lit usable = hasResult(relation, from);
      for (std::size_t to = 0; to < target_.size(); ++to) {
        // A new fence is under the branches that the match is under.
        const std::size_t origin = origins_[to] == kNone && isBranch(relation) ? first_ : origins_[to];
        if (origin == kNone) continue;
        const Lit depends = edgeOf(source_, relation, origins_[from], origin);
        if (from < to)
          edgeOf(target_, relation, from, to) = circuit_.both(depends, usable);
        else // No rewrite moves an event ahead of a read that it needs.
          problem_.require(!depends);
      }
    }
  }

  [[nodiscard]] Lit hasFormThat(bool RmwForm::*property, std::size_t read) const {
    std::vector<Lit> forms;
    for (const RmwForm& form : eventKindsOf(target_.architecture()).rmws)
      if (form.*property)
        forms.push_back(
            circuit_.both(target_.kinds.at(read, form.read), target_.kinds.at(read + 1, form.write)));
    return circuit_.any(forms);
  }

  void dropWithinInstruction(std::size_t read) {
    const Lit apart = !search::isOneInstruction(circuit_, target_, read, read + 1);
    const auto keepOnlyIf = [&](Input relation, Lit possible) {
      Lit& edge = edgeOf(target_, relation, read, read + 1);
      edge = circuit_.both(edge, circuit_.either(apart, possible));
    };
    for (const Input relation : {Input::Addr, Input::PickAddr, Input::PickCtrl}) keepOnlyIf(relation, kFalse);
    keepOnlyIf(Input::Ctrl, Lit::constant(architecture_->isLanguage)); // C's compare-exchange is a branch.
    keepOnlyIf(Input::Data, hasFormThat(&RmwForm::canAdd, read));
    keepOnlyIf(Input::PickData, circuit_.both(hasFormThat(&RmwForm::canCompare, read),
                                              !target_.at(Input::Data, read, read + 1)));
  }

  /// All that follows a processor's branch depends on it.
  void extendBranches(Input relation) {
    for (std::size_t to = 1; to < target_.size(); ++to)
      for (std::size_t from = 0; from < to; ++from)
        if (target_.threads[from] == target_.threads[to])
          include(edgeOf(target_, relation, from, to), edgeOf(target_, relation, from, to - 1));
  }

  Circuit& circuit_;
  Problem& problem_;
  const Shape& shape_;
  std::size_t first_;
  const std::vector<std::size_t>& origins_;
  Architecture architecture_;
  search::Structure source_; ///< A copy, which gains the dependencies of dropped reads.
  search::Structure& target_;
};

} // namespace

void carryDependencies(Circuit& circuit, Problem& problem, const Shape& shape, const Site& site,
                       const search::Structure& source, const std::vector<std::size_t>& origins,
                       search::Structure& target) {
  DependencyCarrier(circuit, problem, shape, site, source, origins, target).run();
}

} // namespace txcat::mapping

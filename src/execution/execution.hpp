#pragma once

#include "execution/architecture.hpp"
#include "relation/bit_matrix.hpp"
#include "solver/circuit_algebra.hpp"

#include <array>
#include <bit>
#include <bitset>
#include <functional>
#include <string_view>
#include <utility>

namespace txcat {

/// The sets and relations that make up an execution, and that models are written over.
enum class Input : std::uint8_t {
  Po,
  Loc,
  Int,
  Ext,
  Rmw,
  Amo,
  Addr,
  Data,
  Ctrl,
  PickAddr,
  PickData,
  PickCtrl,
  Stxn,
  Stxnat,
  SameAccess, ///< Different pieces of one mixed-size access.
  // These five are for a model that says `catdep`, which gets register and branch events too.
  SameInstance,
  IntrinsicData,
  IntrinsicControl,
  IntrinsicOrder,
  RegisterRf,
  Rf,
  Co,
  Fr,        ///< rf^-1; co
  Order,     ///< A total order of the model's own, such as that of commits.
  SameValue, ///< Accesses with one value. That of an update is the one that it writes.
  // While an execution is being chosen, the inputs from Rf on hold what is certain and these hold what is
  // still possible. Only the bounds of a model (cat/bounds.hpp) read them.
  PossibleOrder,
  PossibleSameValue,
  PossibleRf,
  PossibleCo,
  PossibleFinalWrites, ///< The first of the sets.
  FinalWrites,
  Events,
  FirstLabel
};

constexpr std::size_t kMaxInputs = static_cast<std::size_t>(Input::FirstLabel) + 64;
using InputSet = std::bitset<kMaxInputs>;

[[nodiscard]] constexpr std::size_t indexOf(Input input) { return static_cast<std::size_t>(input); }
[[nodiscard]] constexpr bool isSet(Input input) { return input >= Input::PossibleFinalWrites; }
[[nodiscard]] inline InputSet inputSet(std::initializer_list<Input> inputs) {
  InputSet set;
  for (const Input input : inputs) set.set(indexOf(input));
  return set;
}
/// The set of the events that have the lowest of these labels.
[[nodiscard]] constexpr Input inputOf(Labels label) {
  return static_cast<Input>(static_cast<int>(Input::FirstLabel) + std::countr_zero(label));
}

/// The inputs that a cat file can name on every architecture. `co` comes from cos.cat.
constexpr std::array<std::pair<std::string_view, Input>, 18> kNamedInputs{{{"po", Input::Po},
                                                                           {"loc", Input::Loc},
                                                                           {"int", Input::Int},
                                                                           {"ext", Input::Ext},
                                                                           {"rf", Input::Rf},
                                                                           {"rmw", Input::Rmw},
                                                                           {"amo", Input::Amo},
                                                                           {"addr", Input::Addr},
                                                                           {"data", Input::Data},
                                                                           {"ctrl", Input::Ctrl},
                                                                           {"pick-addr", Input::PickAddr},
                                                                           {"pick-data", Input::PickData},
                                                                           {"pick-ctrl", Input::PickCtrl},
                                                                           {"stxn", Input::Stxn},
                                                                           {"stxnat", Input::Stxnat},
                                                                           {"same-value", Input::SameValue},
                                                                           {"same-access", Input::SameAccess},
                                                                           {"FW", Input::FinalWrites}}};

constexpr std::array<std::pair<std::string_view, Input>, 5> kIntrinsicInputs{
    {{"same-instance", Input::SameInstance},
     {"iico_data", Input::IntrinsicData},
     {"iico_ctrl", Input::IntrinsicControl},
     {"iico_order", Input::IntrinsicOrder},
     {"rf-reg", Input::RegisterRf}}};

/// An event graph: one matrix for each input. Events outside Input::Events are in no other input.
template <class Matrix> class BasicExecution {
public:
  BasicExecution() = default;
  BasicExecution(Architecture architecture, std::size_t size, std::size_t tags = 0) {
    reset(architecture, size, tags);
  }

  /// Makes every input empty, keeping the storage.
  void reset(Architecture architecture, std::size_t size, std::size_t tags = 0) {
    architecture_ = architecture;
    size_ = size;
    noEvents_.reset(1, size);
    inputs_.resize(indexOf(Input::FirstLabel) + labelNames(architecture).size() + tags);
    for (std::size_t i = 0; i < inputs_.size(); ++i)
      inputs_[i].reset(isSet(static_cast<Input>(i)) ? 1 : size, size);
  }

  [[nodiscard]] Architecture architecture() const { return architecture_; }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::size_t tagCount() const {
    return inputs_.size() - indexOf(Input::FirstLabel) - labelNames(architecture_).size();
  }
  [[nodiscard]] std::size_t inputCount() const { return inputs_.size(); }
  [[nodiscard]] Matrix& operator[](Input input) { return inputs_[indexOf(input)]; }
  /// A tag that the execution was not given is on no event.
  [[nodiscard]] const Matrix& operator[](Input input) const {
    return indexOf(input) < inputs_.size() ? inputs_[indexOf(input)] : noEvents_;
  }

  [[nodiscard]] InputSet emptyInputs() const {
    InputSet empty;
    for (std::size_t i = 0; i < inputs_.size(); ++i) empty[i] = inputs_[i].empty();
    return empty;
  }

private:
  Architecture architecture_;
  std::size_t size_ = 0;
  std::vector<Matrix> inputs_;
  Matrix noEvents_;
};

using Execution = BasicExecution<BitMatrix>;
using SymbolicExecution = BasicExecution<LitMatrix>;

using Valuation = std::function<bool(Lit)>;
[[nodiscard]] inline bool constantValue(Lit lit) { return lit == kTrue; }
[[nodiscard]] Execution concretise(const SymbolicExecution& symbolic, const Valuation& value = constantValue);

template <class Visit> void forEachLabel(Labels labels, Visit visit) {
  for (; labels != 0; labels &= labels - 1) visit(inputOf(labels));
}

} // namespace txcat

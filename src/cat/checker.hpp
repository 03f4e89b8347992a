#pragma once

#include "cat/evaluator.hpp"
#include "support/limits.hpp"

namespace txcat::cat {

struct ConcreteView;
struct Deferred;
struct Value;

/// Judges complete, concrete executions by any model, exactly as it is written.
class Checker {
public:
  /// Keeps a reference to `execution`, which may change between calls.
  Checker(const Model& model, const Execution& execution);
  ~Checker();
  Checker(const Checker&) = delete;
  Checker& operator=(const Checker&) = delete;

  /// Starts on new events, and calls `visit` once for each way of making the `with` choices that they alone
  /// decide. The calls below are for use in such a visit.
  void forEachFixedChoice(const std::function<void()>& visit);
  /// Calls `visit` once for each way of making the other choices that meets every required axiom.
  /// `changed` is the earliest stage in which the execution differs from the last one.
  void forEachAcceptance(const std::function<void()>& visit, Stage changed);
  /// The same for each way of making them, whatever the axioms say.
  void forEachChoice(const std::function<void()>& visit, Stage changed);
  /// Makes all the choices itself.
  [[nodiscard]] bool accepts();
  /// The last `with` so far that had no option, if any did.
  [[nodiscard]] const std::optional<Position>& emptyChoice() const { return emptyChoice_; }
  /// The value of a Computed node, of this model or of one made from it.
  void compute(const Node& node, BitMatrix& out);
  [[nodiscard]] const BitMatrix& value(NodeId id) { return evaluator_.value(id); }
  /// Under the choices of the current visit.
  [[nodiscard]] bool passes(const Axiom& axiom) { return evaluator_.passes(axiom); }

  [[nodiscard]] std::uint64_t computations() const { return evaluator_.computations(); }

  /// Says that the execution has changed, in `stage` and the stages after it.
  void invalidate(Stage stage);

private:
  std::vector<Value> optionsOf(const Deferred& choice);
  void chooseFixed(std::size_t made, const std::function<void()>& visit);
  void choose(std::size_t made, bool checking, const std::function<void()>& visit);

  const Model& model_;
  BitEvaluator evaluator_;
  std::unique_ptr<ConcreteView> view_;
  std::optional<Position> emptyChoice_;
};

/// Whether an axiom that is not a required one has something to report, given the result of its test.
[[nodiscard]] inline bool isRaised(const Axiom& axiom, bool passes) {
  return passes == (axiom.role == Role::Flag);
}

/// The literal for "no flag is raised", which says that an execution is within the model's domain.
[[nodiscard]] Lit raisesNoFlag(Circuit& circuit, const Model& model, CircuitEvaluator& evaluator);
/// The literal for "every axiom in this role passes". The model must have a symbolic form.
[[nodiscard]] Lit allPass(Circuit& circuit, const Model& model, CircuitEvaluator& evaluator, Role role);

} // namespace txcat::cat

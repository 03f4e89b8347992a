// Finds out why a program has no execution, by asking again with one possible cause taken away at a time.
#include "engine/vacuity.hpp"

#include "engine/portfolio.hpp"

#include <algorithm>

namespace txcat::engine {
namespace {

/// Nothing if that is too much work: with fewer axioms, a search may be far longer than the one it explains.
std::optional<bool> hasExecution(const Question& question, const Unfolding& unfolding,
                                 const cat::Model& model, const Plan& plan) {
  constexpr Work kMostWorkForAProbe = 1'500'000'000;
  program::Query unfiltered = question.query;
  unfiltered.filter = 1;
  const std::optional<Outcome> outcome = runPortfolio(
      {unfolding, unfiltered, model, plan, question.deadline, Goal::AnyExecution, question.deduceAbove},
      kMostWorkForAProbe);
  return outcome ? std::optional(outcome->positive > 0) : std::nullopt;
}

std::optional<bool> hasExecution(const Question& question, const Unfolding& unfolding,
                                 const cat::Model& model) {
  return hasExecution(question, unfolding, model, planOf(model, unfolding.emptyInputs()));
}

Unfolding withCutPathsFinished(Unfolding unfolding) {
  for (std::vector<Path>& paths : unfolding.threads)
    for (Path& path : paths)
      if (path.ending == Ending::Cut) path.ending = Ending::Finished;
  return unfolding;
}

/// Drops each axiom in turn, for good if the rest still reject everything. `axioms` always do.
void shrinkAxioms(const Question& question, const Unfolding& unfolding, std::vector<cat::Axiom>& axioms) {
  cat::Model model = question.model;
  for (std::size_t index = axioms.size(); index-- > 0;) {
    model.axioms = axioms;
    model.axioms.erase(model.axioms.begin() + static_cast<std::ptrdiff_t>(index));
    if (hasExecution(question, unfolding, model) == false) axioms = model.axioms;
  }
}

void findCause(const Question& question, bool loopCut, Vacuity& vacuity) {
  using Cause = Vacuity::Cause;
  // False if the search for a cause is over.
  const auto rulesOut = [&](Cause cause, const Unfolding& unfolding) {
    const std::optional<bool> found = hasExecution(question, unfolding, question.model, question.plan);
    if (found == true) vacuity.cause = cause;
    return found == false;
  };
  const program::Expr& filter = question.query.filter;
  const bool filters = filter.op() != Operator::Constant || filter.number() == 0;
  if (filters && !rulesOut(Cause::Filter, question.unfolding)) return;
  const Unfolding whole = withCutPathsFinished(question.unfolding);
  if (loopCut && !rulesOut(Cause::LoopBound, whole)) return;

  const std::optional<bool> hasCandidate =
      hasExecution(question, whole, {.architecture = question.model.architecture});
  if (hasCandidate == false) vacuity.cause = Cause::Program;
  if (hasCandidate != true) return;
  vacuity.cause = Cause::Model;
  std::copy_if(question.model.axioms.begin(), question.model.axioms.end(), std::back_inserter(vacuity.axioms),
               [](const cat::Axiom& axiom) { return axiom.role == cat::Role::Required; });
  shrinkAxioms(question, whole, vacuity.axioms);
}

} // namespace

Vacuity explainVacuity(const Question& question, bool loopCut) {
  Vacuity vacuity;
  try {
    findCause(question, loopCut, vacuity);
  } catch (const LimitError&) {
    // The answer is known, and so is what has been found out so far.
  } catch (const InputError&) {
    // A model may fail to evaluate on an execution that its axioms would have ruled out first.
  }
  return vacuity;
}

} // namespace txcat::engine

// The symbolic engine. It asks Z3 for a consistent execution, rules out that execution's final state, and
// asks again until there is none. So its cost follows the number of states, and not of executions, which it
// does not count.
//
// Every execution that gives a state is replayed on bit matrices, under the model as it is written. A fault
// in the encoding therefore cannot invent a state. That it loses none is tested against enumeration.
#include "engine/smt.hpp"

#include "cat/checker.hpp"
#include "engine/smt_encoding.hpp"
#include "engine/thin_air.hpp"
#include "support/text.hpp"

namespace txcat::engine {
namespace {

class SmtEngine {
public:
  SmtEngine(const Question& question, Budget* budget)
      : question_(question), encoding_(question, budget),
        evaluator_(question.plan.simplified.graph, encoding_.execution, CircuitAlgebra(encoding_.circuit)),
        consistent_(
            cat::allPass(encoding_.circuit, question.plan.simplified, evaluator_, cat::Role::Required)),
        candidate_(question.unfolding, question.query), checker_(question.model, candidate_.execution()),
        tally_(question.query, outcome_) {
    outcome_.engine = EngineKind::Smt;
    outcome_.counted = Counted::States;
  }

  Outcome run() {
    Problem& problem = encoding_.problem;
    const Lit grounded = encoding_.grounded;
    if (question_.goal == Goal::AnyExecution) {
      outcome_.positive = static_cast<std::uint64_t>(
          exists({!encoding_.cut, !encoding_.faulted, consistent_, encoding_.holds(question_.query.filter)}));
      return std::move(outcome_);
    }
    outcome_.loopCut = exists({encoding_.cut, grounded}) || exists({encoding_.cut, !grounded, consistent_});
    problem.require(!encoding_.cut);
    problem.require(consistent_);
    const bool hasCycles = exists({!grounded});
    if (!hasCycles) problem.require(grounded);
    if (exists({encoding_.faulted, grounded})) replay();
    outcome_.fromThinAir.faults = hasCycles && exists({encoding_.faulted});
    problem.require(!encoding_.faulted);
    problem.require(encoding_.holds(question_.query.filter));
    outcome_.thinAir = hasCycles && exists({!grounded});

    raiseAxioms();
    if (question_.goal == Goal::Condition)
      answerCondition();
    else
      listStates();
    if (outcome_.thinAir)
      for (const bool satisfying : {true, false}) addThinAir(satisfying);
    return std::move(outcome_);
  }

  std::string script() {
    const Lit condition = encoding_.holds(question_.query.condition);
    const bool refutes = question_.query.quantifier == program::Quantifier::Forall;
    for (const Lit lit : {!encoding_.cut, !encoding_.faulted, consistent_,
                          encoding_.holds(question_.query.filter), refutes ? !condition : condition})
      encoding_.problem.require(lit);
    return encoding_.solver.unsent() + "(check-sat)\n";
  }

private:
  bool exists(std::initializer_list<Lit> assumptions) {
    return !contains(assumptions, kFalse) && encoding_.problem.solve(assumptions, question_.deadline);
  }

  static void confirm(bool holds) {
    if (!holds) throw std::logic_error("an execution from the solver failed its check on bit matrices");
  }

  /// Evaluates the solver's execution again, concretely and by the model as written. Records the axioms that
  /// it raises, and returns its observables.
  std::vector<Word> replay() {
    confirm(encoding_.decode(candidate_) && checker_.accepts() && candidate_.mayFollowPaths());
    if (const std::optional<PathFault> fault = candidate_.fault()) raise(*fault);
    std::vector<Word> observables;
    candidate_.observe(observables, outcome_.narrowed);
    confirm(question_.query.filter.evaluate(observables) != 0);
    for (const cat::Axiom& axiom : question_.model.axioms)
      if (isReported(axiom) && cat::isRaised(axiom, checker_.passes(axiom))) tally_.raise(axiom);
    return observables;
  }

  void raiseAxioms() {
    for (const cat::Axiom& axiom : question_.plan.simplified.axioms) {
      if (!isReported(axiom)) continue;
      const Lit passes = evaluator_.passes(axiom);
      if (!exists({axiom.role == cat::Role::Flag ? passes : !passes})) continue;
      replay();
      confirm(outcome_.flags.contains(axiom.name) || outcome_.undefinedBy.contains(axiom.name));
    }
  }

  void answerCondition() {
    const Lit condition = encoding_.holds(question_.query.condition);
    for (const Lit wanted : {condition, !condition}) {
      if (!exists({wanted, encoding_.grounded})) continue;
      tally_.add(replay());
      confirm((wanted == condition ? outcome_.positive : outcome_.negative) > 0);
    }
  }

  void listStates() {
    const Lit grounded = outcome_.thinAir ? encoding_.grounded : kTrue;
    while (exists({grounded})) {
      const std::size_t known = outcome_.states.size();
      tally_.add(replay());
      confirm(outcome_.states.size() > known);
      encoding_.exclude(tally_.lastState());
    }
  }

  void addThinAir(bool satisfying) {
    const FindObservables find = [&](const std::string& formula) {
      return exists({!encoding_.grounded, encoding_.atom(formula)}) ? std::optional(replay()) : std::nullopt;
    };
    const program::Expr side = satisfying ? question_.query.condition : isZero(question_.query.condition);
    std::uint64_t& count = satisfying ? outcome_.positive : outcome_.negative;
    const bool wasUnreached = count == 0;
    if (question_.goal == Goal::States) {
      addThinAirState(question_.query, satisfying, find, outcome_);
    } else if (const auto observables = wasUnreached ? find(formulaOf(side)) : std::nullopt) {
      confirm(side.evaluate(*observables) != 0);
      count = 1;
    }
    (satisfying ? outcome_.fromThinAir.onlyPositive : outcome_.fromThinAir.onlyNegative) =
        wasUnreached && count > 0;
  }

  const Question& question_;
  SmtEncoding encoding_;
  cat::CircuitEvaluator evaluator_;
  Lit consistent_;
  Candidate candidate_;
  cat::Checker checker_;
  Outcome outcome_;
  Tally tally_;
};

} // namespace

Outcome solve(const Question& question, Budget* budget) {
  cat::requireSymbolic(question.model, "the smt engine");
  return SmtEngine(question, budget).run();
}

std::string smtScript(const Question& question) {
  cat::requireSymbolic(question.model, "the smt engine");
  return SmtEngine(question, nullptr).script();
}

} // namespace txcat::engine

#include "cat/checker.hpp"
#include "run/smt_encoding.hpp"
#include "support/text.hpp"

namespace txcat::run {
namespace {

class SmtEngine {
public:
  explicit SmtEngine(const Question& question)
      : question_(question), encoding_(question),
        evaluator_(question.plan.simplified.graph, encoding_.execution, CircuitAlgebra(encoding_.circuit)),
        consistent_(
            cat::allPass(encoding_.circuit, question.plan.simplified, evaluator_, cat::Role::Required)),
        candidate_(question.unfolding, question.query), checker_(question.model, candidate_.execution()),
        tally_(question.query, outcome_) {
    outcome_.engine = Engine::Smt;
    outcome_.counted = Counted::States;
  }

  Outcome run() {
    Problem& problem = encoding_.problem;
    outcome_.loopCut = exists({encoding_.cut, encoding_.grounded});
    problem.require(!encoding_.cut);
    problem.require(consistent_);
    outcome_.thinAir = exists({!encoding_.grounded});
    problem.require(encoding_.grounded);
    if (exists({encoding_.faulted})) replay();
    problem.require(encoding_.holds(question_.query.filter));

    for (const cat::Axiom& axiom : question_.plan.simplified.axioms) {
      if (!isReported(axiom)) continue;
      const Lit passes = evaluator_.passes(axiom);
      if (!exists({axiom.role == cat::Role::Flag ? passes : !passes})) continue;
      replay();
      confirm(outcome_.flags.contains(axiom.name) || outcome_.undefinedBy.contains(axiom.name));
    }
    if (question_.conditionOnly) {
      const Lit condition = encoding_.holds(question_.query.condition);
      for (const Lit wanted : {condition, !condition}) {
        if (!exists({wanted})) continue;
        replay();
        confirm((wanted == condition ? outcome_.positive : outcome_.negative) > 0);
      }
    } else {
      listStates();
    }
    return std::move(outcome_);
  }

  std::string script() {
    const Lit condition = encoding_.holds(question_.query.condition);
    const bool refutes = question_.query.quantifier == program::Quantifier::Forall;
    for (const Lit lit : {!encoding_.cut, !encoding_.faulted, encoding_.grounded, consistent_,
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

  /// Evaluates the solver's execution again, concretely and by the model as written, and records it.
  State replay() {
    encoding_.decode(candidate_);
    confirm(checker_.accepts() && candidate_.hasValues() && candidate_.mayFollowPaths());
    if (const std::optional<PathFault> fault = candidate_.fault()) raise(*fault);
    std::vector<Word> observables;
    candidate_.observe(observables);
    confirm(tally_.add(observables));
    for (const cat::Axiom& axiom : question_.model.axioms)
      if (isReported(axiom) && cat::isRaised(axiom, checker_.passes(axiom))) tally_.raise(axiom);
    return tally_.lastState();
  }

  void listStates() {
    for (const auto& entry : outcome_.states) encoding_.exclude(entry.first);
    while (exists({})) {
      const std::size_t known = outcome_.states.size();
      encoding_.exclude(replay());
      confirm(outcome_.states.size() > known);
    }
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

Outcome solve(const Question& question) {
  cat::requireSymbolic(question.model, "the smt engine");
  return SmtEngine(question).run();
}

std::string smtScript(const Question& question) {
  cat::requireSymbolic(question.model, "the smt engine");
  return SmtEngine(question).script();
}

} // namespace txcat::run

// A test is undefined if one of its consistent executions has a race. So "this execution's test is defined"
// quantifies over all the test's executions, which are the reruns of rerun.cpp. The quantifier is expanded
// lazily, guided by counterexamples (Janota and Marques-Silva, "Abstraction-Based Algorithm for 2QBF", SAT
// 2011).
//
// Given a solution, a small problem of its own looks for a rerun that is consistent and undefined. If there
// is one, the search learns "that rerun of the symbolic execution is not both consistent and undefined",
// which is one more copy of the model. It holds of every execution with a defined test, so none is lost. It
// fails of the solution, and there are finitely many reruns, so the loop ends.
//
// A rerun that interleaves the threads is preferred. It is consistent whatever the locations and modes are,
// so it rules out the most. And all its edges point forwards, so most of the model folds to constants.
#include "search/race_guard.hpp"

#include "cat/checker.hpp"
#include "search/rerun.hpp"
#include "search/view.hpp"
#include "solver/total_order.hpp"

#include <numeric>
#include <stdexcept>

namespace txcat::search {
namespace {

/// What shows that a test is undefined.
struct UndefinedRun {
  Rerun rerun;
  LitMatrix modelOrder; ///< A total order on the events, for a model that chooses one with `with`.
};

/// Puts the initial writes before the events.
LitMatrix orderOnSlots(const LitMatrix& onEvents, std::size_t slots) {
  const std::size_t events = onEvents.rows();
  LitMatrix order(slots, slots);
  for (std::size_t a = 0; a < slots; ++a)
    for (std::size_t b = 0; b < slots; ++b)
      order.at(a, b) =
          a < events && b < events ? onEvents.at(a, b) : Lit::constant(a >= events && (b < events || a < b));
  return order;
}

Lit showsUndefined(Circuit& circuit, const CircuitAlgebra& algebra, const cat::Model& model,
                   const Structure& structure, const UndefinedRun& run) {
  SymbolicExecution execution = seenBy(circuit, rerunOf(circuit, structure, run.rerun), model);
  execution[Input::Order] = orderOnSlots(run.modelOrder, execution.size());
  cat::CircuitEvaluator evaluator(model.graph, execution, algebra);
  const Lit undefined = !cat::allPass(circuit, model, evaluator, cat::Role::Undefined);
  if (undefined == kFalse) return kFalse;
  return circuit.all({undefined, followsBranches(circuit, structure, run.rerun),
                      cat::allPass(circuit, model, evaluator, cat::Role::Required)});
}

/// The undefined runs of one execution's test, as the solutions of a problem.
class UndefinedRuns {
public:
  UndefinedRuns(const cat::Model& model, const AbstractExecution& execution, const Deadline& deadline)
      : structure_(structureOf(execution)), deadline_(deadline) {
    const std::size_t size = structure_.size();
    for (std::size_t event = 0; event < size; ++event) {
      run_.rerun.happens.push_back(circuit_.input());
      run_.rerun.intact.push_back(circuit_.input());
    }
    run_.rerun.before = anyTotalOrder();
    run_.rerun.sees.reset(size, size);
    for (Lit& sees : run_.rerun.sees.cells()) sees = circuit_.input();
    run_.modelOrder = model.orderDomain == cat::kNoNode ? run_.rerun.before : anyTotalOrder();
    problem_.require(
        showsUndefined(circuit_, CircuitAlgebra(circuit_, problem_, deadline_), model, structure_, run_));
  }

  [[nodiscard]] bool exist() { return problem_.solve({}, deadline_); }

  /// One that is as like an interleaving of whole threads as it can be. There must be one.
  [[nodiscard]] UndefinedRun plainest() {
    for (const Lit wish : wishes())
      if (wish != kTrue && problem_.solve(std::span(&wish, 1), deadline_)) problem_.require(wish);
    if (!exist()) throw std::logic_error("a test that was undefined is no longer");
    UndefinedRun run = run_;
    for (std::vector<Lit>* lits : {&run.rerun.happens, &run.rerun.intact, &run.rerun.before.cells(),
                                   &run.rerun.sees.cells(), &run.modelOrder.cells()})
      for (Lit& lit : *lits) lit = Lit::constant(problem_.value(lit));
    return run;
  }

private:
  LitMatrix anyTotalOrder() {
    LitMatrix before(structure_.size(), structure_.size());
    std::vector<std::size_t> events(structure_.size());
    std::iota(events.begin(), events.end(), 0);
    chooseTotalOrder(circuit_, problem_, events, before);
    return before;
  }

  /// Whether two relations agree on the pairs that start at `event`.
  Lit agreeFrom(std::size_t event, const LitMatrix& first, const LitMatrix& second) {
    std::vector<Lit> agreements;
    for (std::size_t other = 0; other < structure_.size(); ++other)
      agreements.push_back(circuit_.same(first.at(event, other), second.at(event, other)));
    return circuit_.all(agreements);
  }

  /// The most wanted first: each thread runs in order, each read sees just what came before it, the model's
  /// own order is the same one, and no thread is interrupted.
  std::vector<Lit> wishes() {
    const LitMatrix& before = run_.rerun.before;
    LitMatrix after;
    CircuitAlgebra::invert(after, before);
    std::vector<Lit> inOrder;
    std::vector<Lit> seesThePast;
    std::vector<Lit> sameOrder;
    std::vector<Lit> uninterrupted;
    for (std::size_t event = 0; event < structure_.size(); ++event) {
      seesThePast.push_back(agreeFrom(event, run_.rerun.sees, after));
      sameOrder.push_back(agreeFrom(event, run_.modelOrder, before));
      if (event == 0 || structure_.threads[event - 1] != structure_.threads[event]) continue;
      inOrder.push_back(before.at(event - 1, event));
      std::vector<Lit> between;
      for (std::size_t other = 0; other < structure_.size(); ++other)
        between.push_back(circuit_.both(before.at(event - 1, other), before.at(other, event)));
      uninterrupted.push_back(!circuit_.any(between));
    }
    std::vector<Lit> all;
    for (const std::vector<Lit>& some : {inOrder, seesThePast, sameOrder, uninterrupted})
      all.insert(all.end(), some.begin(), some.end());
    return all;
  }

  Structure structure_;
  const Deadline& deadline_;
  Circuit circuit_;
  std::unique_ptr<SatSolver> solver_ = makeCadical();
  Problem problem_{circuit_, *solver_};
  UndefinedRun run_;
};

} // namespace

bool hasDefinedTest(const cat::Model& model, const AbstractExecution& execution, const Deadline& deadline) {
  return !cat::hasRole(model, cat::Role::Undefined) || !UndefinedRuns(model, execution, deadline).exist();
}

bool RaceGuard::admits(const AbstractExecution& solution) {
  if (!cat::hasRole(model_, cat::Role::Undefined)) return true;
  if (solution.size() != structure_.size()) throw std::logic_error("a guarded execution lacks an event");
  UndefinedRuns runs(model_, solution, deadline_);
  if (!runs.exist()) return true;
  UndefinedRun run = runs.plainest();
  run.rerun = adaptedTo(circuit_, structure_, run.rerun);
  const Lit lesson =
      !showsUndefined(circuit_, CircuitAlgebra(circuit_, problem_, deadline_), model_, structure_, run);
  if (!lessons_.insert(lesson).second)
    throw std::logic_error("the solver repeated a test that has a race: " + toText(solution));
  problem_.require(lesson);
  return false;
}

} // namespace txcat::search

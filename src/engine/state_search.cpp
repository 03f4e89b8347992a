// Lists a test's final states with a SAT solver, under a model that the smt engine cannot take, such as the
// kernel's. Once each thread's path is chosen, all that the model works out from the events alone is known,
// `with` and all. So there is one small problem for each choice of paths, in which only `rf` and `co` are
// open.
//
// Every write has a constant value. Whether the threads follow the paths, and the final state, then depend
// only on the values of some reads and of the last writes. Each solution is replayed on bit matrices, and
// those values are then ruled out, so no state is lost. The flags are asked for first, each on its own.
#include "engine/state_search.hpp"

#include "cat/order.hpp"
#include "engine/walk.hpp"
#include "solver/total_order.hpp"

#include <algorithm>

namespace txcat::engine {
namespace {

/// Each way to choose `rf` and `co` for a candidate that has neither yet.
class OpenCandidate {
public:
  OpenCandidate(const Question& question, Candidate& candidate, Budget& budget)
      : circuit(&budget), execution(cat::constantsOf(candidate.execution())), question_(question),
        candidate_(candidate), budget_(budget) {
    const std::set<EventId> decisive = decisiveReads();
    for (const Candidate::Location& location : candidate.locations()) {
      chooseOrder(location);
      for (const Slot read : location.reads)
        if (const Options sources = chooseSource(location, read); decisive.contains(candidate.idOf(read)))
          watchValue(sources);
    }
    LitMatrix readsFrom;
    CircuitAlgebra::invert(readsFrom, execution[Input::Rf]);
    CircuitAlgebra(circuit).compose(execution[Input::Fr], readsFrom, execution[Input::Co]);
  }

  /// Makes the candidate a solution in which `wanted` holds, if there is one.
  bool next(Lit wanted) {
    constexpr Work kWorkForAGate = 10;
    constexpr Work kWorkForAConflict = 20'000;
    if (wanted == kFalse) return false;
    budget_.spend(circuit.gateCount() * kWorkForAGate);
    Answer answer = Answer::Unknown;
    while ((answer = problem.attempt({&wanted, 1}, question_.deadline)) == Answer::Unknown) {
      question_.deadline.check();
      budget_.spend(kConflictsInATurn * kWorkForAConflict);
    }
    if (answer == Answer::Satisfiable) adoptSolution();
    return answer == Answer::Satisfiable;
  }

  /// Rules out every choice that gives the values of the solution.
  void excludeValues() {
    std::vector<Lit> others;
    for (const Lit value : values_)
      if (problem.value(value)) others.push_back(!value);
    problem.requireAny(others);
  }

private:
  static constexpr int kConflictsInATurn = 2000;
  std::unique_ptr<SatSolver> solver_ = makeCadical(kConflictsInATurn);

public:
  Circuit circuit;
  Problem problem{circuit, *solver_};
  SymbolicExecution execution;

private:
  /// Writes, each with whether it is the one that is chosen.
  using Options = std::vector<std::pair<Slot, Lit>>;

  [[nodiscard]] std::set<EventId> decisiveReads() const {
    std::vector<ValueId> values = candidate_.conditions();
    for (const program::Observable& observable : question_.query.observables)
      if (observable.thread >= 0)
        candidate_.forEachPart(observable, [&](ValueId value, Word) { values.push_back(value); });
    std::set<EventId> reads;
    for (const ValueId value : values)
      for (const EventId read : question_.unfolding.values.readsIn(value)) reads.insert(read);
    return reads;
  }

  void watchValue(const Options& options) {
    std::map<std::optional<Word>, Lit> byValue;
    for (const auto& [write, chosen] : options) {
      Lit& has = byValue[candidate_.valueWritten(write)];
      has = circuit.either(has, chosen);
    }
    for (const auto& entry : byValue) values_.push_back(entry.second);
  }

  void chooseOrder(const Candidate::Location& location) {
    LitMatrix& co = execution[Input::Co];
    chooseTotalOrder(circuit, problem, location.toOrder, co);
    Options& last = lasts_.emplace_back();
    for (const Slot write : location.writes) {
      std::vector<Lit> later;
      for (const Slot other : location.writes) later.push_back(co.at(write, other));
      last.emplace_back(write, !circuit.any(later));
      if (location.observed) execution[Input::FinalWrites].at(0, write) = last.back().second;
    }
    if (location.observed) watchValue(last);
  }

  Options chooseSource(const Candidate::Location& location, Slot read) {
    std::vector<Slot> writes = location.writes;
    writes.push_back(location.order[0]);
    Options options;
    std::vector<Lit> lits;
    for (const Slot write : writes) {
      if (!candidate_.mayRead(read, write)) continue;
      candidate_.setSource(read, write, {});
      const bool fits = candidate_.mayFollowPaths();
      candidate_.clearSource(read, {});
      if (fits)
        options.emplace_back(write,
                             execution[Input::Rf].at(write, read) = lits.emplace_back(circuit.input()));
    }
    problem.requireAny(lits);
    problem.requireAtMostOne(lits);
    return options;
  }

  BitMatrix valueOf(Input relation) {
    BitMatrix edges(execution.size(), execution.size());
    execution[relation].forEach(
        [&](std::size_t from, std::size_t to, Lit edge) { edges.assign(from, to, problem.value(edge)); });
    return edges;
  }

  void adoptSolution() {
    const BitMatrix co = valueOf(Input::Co);
    const BitMatrix rf = valueOf(Input::Rf);
    candidate_.adopt(co, co, rf);
    rf.forEach([&](std::size_t write, std::size_t read) {
      candidate_.setSource(static_cast<Slot>(read), static_cast<Slot>(write), {});
    });
    for (std::size_t location = 0; location < lasts_.size(); ++location)
      for (const auto& [write, isLast] : lasts_[location])
        if (problem.value(isLast)) candidate_.setLast(location, write);
  }

  const Question& question_;
  Candidate& candidate_;
  Budget& budget_;
  std::vector<Options> lasts_; ///< By location.
  std::vector<Lit> values_;    ///< Each says that some read, or some location at the end, has some value.
};

class StateSearch : public Walk {
public:
  StateSearch(const Question& question, Budget& budget)
      : Walk(question, question.query.filter, true), budget_(budget), tally_(question.query, outcome_) {
    outcome_.engine = EngineKind::Smt;
    outcome_.counted = Counted::States;
  }

  Outcome run() {
    walk();
    return std::move(outcome_);
  }

private:
  [[nodiscard]] bool takesPaths() const override { return true; }
  [[nodiscard]] bool stopped() const override { return false; }

  void chooseCommunication() override {
    const cat::Model& model = question_.plan.simplified;
    OpenCandidate open(question_, candidate_, budget_);
    cat::CircuitEvaluator evaluator(model.graph, open.execution, CircuitAlgebra(open.circuit));
    evaluator.onComputed([this](const cat::Node& node, LitMatrix& out) {
      BitMatrix known;
      checker_.value().compute(node, known);
      out.reset(known.rows(), known.columns());
      known.forEach([&](std::size_t row, std::size_t column) { out.at(row, column) = kTrue; });
    });
    open.problem.require(cat::allPass(open.circuit, model, evaluator, cat::Role::Required));
    for (const cat::Axiom& axiom : model.axioms) {
      if (!isReported(axiom)) continue;
      const Lit passes = evaluator.passes(axiom);
      while (open.next(axiom.role == cat::Role::Flag ? passes : !passes)) {
        if (candidate_.mayFollowPaths()) {
          arrive();
          tally_.raise(axiom);
          break;
        }
        open.excludeValues();
      }
    }
    for (; open.next(kTrue); open.excludeValues())
      if (candidate_.mayFollowPaths()) arrive();
  }

  void arrive() override {
    touch(cat::kCoStage);
    if (!mayBeConsistent(true))
      throw std::logic_error("an execution from the solver failed its check on bit matrices");
    if (fault_) raise(*fault_);
    candidate_.observe(observables_, outcome_.narrowed);
    tally_.add(observables_);
  }

  Budget& budget_;
  Outcome outcome_;
  Tally tally_;
  std::vector<Word> observables_;
};

} // namespace

bool suitsStateSearch(const Question& question) {
  const Unfolding& unfolding = question.unfolding;
  const auto finishes = [](const Path& path) { return path.ending == Ending::Finished; };
  return question.goal != Goal::AnyExecution && question.model.hasCoherence &&
         question.model.orderDomain == cat::kNoNode && !question.plan.comparesValues &&
         std::ranges::all_of(unfolding.threads,
                             [&](const auto& paths) { return std::ranges::all_of(paths, finishes); }) &&
         std::ranges::all_of(unfolding.events, [&](const Event& event) {
           return !event.writes() || unfolding.values.isConstant(event.written);
         });
}

Outcome searchStates(const Question& question, Budget& budget) { return StateSearch(question, budget).run(); }

} // namespace txcat::engine

// Proves an outline by the method of Owicki and Gries (Dalvandi and Dongol, OOPSLA 2022, Definition 1). Each
// thread's first assertion holds in the initial state. Each step leads from its own assertion to the next,
// and keeps every assertion of the other threads true. The last assertions imply the final condition. By
// induction on the steps, each assertion then holds whenever its thread is at it.
//
// Z3 checks those conditions over all well-formed states, reachable or not. That each step keeps a state well
// formed, and what its place in the code says of its transaction, are conditions too. With
// quantifiers Z3 seldom finds a state that breaks a condition, so small states are tried first, without any.
#include "proof/outline_proof.hpp"

#include "engine/smt_terms.hpp"
#include "proof/thread_steps.hpp"
#include "solver/z3_solver.hpp"
#include "support/error.hpp"

namespace txcat::proof {
namespace {

using Cause = operational::OutlineFailure::Cause;
using operational::Conjunct;

class OutlineProver {
public:
  OutlineProver(const litmus::Test& test, bool onSmallStates, const Deadline& deadline)
      : test_(test), program_(test.program), deadline_(deadline), machine_(test, kMaxUnroll, true),
        assertions_(operational::readAssertions(machine_, program_)),
        state_(anyStateOf(program_, onSmallStates, names_)), initial_(machine_.unpack(machine_.initial())) {
    if (machine_.loopCut) throw LimitError("a thread starts with a long loop; put an assertion before it");
    if (operational::hasUnsequencedOperands(program_))
      throw InputError({program_.source, 0}, "not supported in a proof: two accesses in one expression");
    for (std::size_t thread = 0; thread < program_.threads.size(); ++thread)
      threads_.push_back(
          stepsOf(machine_, program_, thread, initial_.threads[thread].control.pc, state_, names_));
  }

  OutlineProof run() {
    constexpr int kMostStepsOfZ3 = 5'000'000;
    solver_.addCommands(fmt::format("(set-option :reproducible-resource-limit {})\n{}(assert {})\n",
                                    kMostStepsOfZ3, names_.text(), isWellFormed(state_)));
    bool isProved = checkStart();
    for (const ThreadSteps& thread : threads_) {
      for (const ThreadStep& step : thread.steps) isProved = isProved && checkStep(step);
      for (const ThreadStep& ending : thread.endings) isProved = isProved && disturbsNoOther(ending);
    }
    if (isProved) checkEnd();
    return std::move(proof_);
  }

private:
  [[nodiscard]] std::span<const Conjunct> conjunctsAt(std::size_t thread, std::size_t point) const {
    const std::vector<program::Instruction>& code = program_.threads[thread].code;
    const auto* marker = point < code.size() ? std::get_if<program::Marker>(&code[point].action) : nullptr;
    if (marker == nullptr) return {};
    return assertions_[static_cast<std::size_t>(marker->index)];
  }

  /// What may be assumed of the first state, if the thread is at this point.
  [[nodiscard]] Term knownAt(std::size_t thread, std::size_t point) const {
    std::vector<Term> known{threads_[thread].factsAt(point, state_.threads[thread])};
    for (const Conjunct& conjunct : conjunctsAt(thread, point))
      known.push_back(formulaOf(conjunct.assertion, state_));
    return all(known);
  }

  [[nodiscard]] Term isPossible(const ThreadStep& step) const {
    return all({knownAt(step.passage.thread, step.from), all(step.passage.conditions)});
  }

  /// If the conclusion does not follow, `gap` is why the proof fails.
  bool follows(const Term& premise, const Term& conclusion, OutlineGap gap) {
    ++proof_.conditions;
    solver_.addCommands(fmt::format("(push)\n(assert {})\n(assert (not {}))\n", premise, conclusion));
    const Answer answer = solver_.solve({}, deadline_);
    deadline_.check();
    solver_.addCommands("(pop)\n");
    if (answer == Answer::Unsatisfiable) return true;
    gap.isRefuted = answer == Answer::Satisfiable;
    proof_.gap = std::move(gap);
    return false;
  }

  bool checkStart() {
    for (std::size_t thread = 0; thread < threads_.size(); ++thread)
      for (const Conjunct& conjunct : conjunctsAt(thread, threads_[thread].points[0])) {
        ++proof_.conditions;
        if (holds(conjunct.assertion, machine_, program_, initial_)) continue;
        proof_.gap = {conjunct.position, conjunct.text, thread};
        return false;
      }
    return true;
  }

  /// Whether the assertion at a point of this thread, or of another, holds after the step.
  bool holdsAfter(const ThreadStep& step, std::size_t thread, std::size_t point) {
    const bool isOwn = thread == step.passage.thread;
    for (const Conjunct& conjunct : conjunctsAt(thread, point)) {
      const Term after = formulaOf(conjunct.assertion, step.passage.state);
      if (!isOwn && after == formulaOf(conjunct.assertion, state_)) continue;
      if (!follows(all({isPossible(step), isOwn ? "true" : knownAt(thread, point)}), after,
                   {conjunct.position, conjunct.text, thread, isOwn ? Cause::OwnStep : Cause::Interference,
                    step.statement, step.aborts}))
        return false;
    }
    return true;
  }

  bool checkStep(const ThreadStep& step) {
    const std::size_t mover = step.passage.thread;
    const AnyState& after = step.passage.state;
    if (!step.fault.empty())
      return follows(isPossible(step), "false",
                     {step.statement, "the absence of " + step.fault, mover, Cause::OwnStep});
    if (!follows(isPossible(step),
                 all({isWellFormed(after), threads_[mover].factsAt(step.to, after.threads[mover])}),
                 {step.statement, "that the state is well formed", mover, Cause::OwnStep}) ||
        !holdsAfter(step, mover, step.to))
      return false;
    return disturbsNoOther(step);
  }

  bool disturbsNoOther(const ThreadStep& step) {
    for (std::size_t thread = 0; thread < threads_.size(); ++thread)
      for (const std::size_t point : threads_[thread].points)
        if (thread != step.passage.thread && !holdsAfter(step, thread, point)) return false;
    return true;
  }

  // A thread's last local steps touch only its registers, so each thread may be taken to make them after all
  // the rest.
  void checkEnd() {
    const program::Query& query = test_.query;
    if (query.quantifier == program::Quantifier::Exists) return;
    std::vector<Term> finals;
    for (const program::Observable& observable : query.observables) {
      const auto x = static_cast<std::size_t>(observable.index);
      Term word = fmt::format("final{}", finals.size());
      solver_.addCommands(fmt::format("(declare-const {} {})\n", word, kWordSort));
      if (observable.thread < 0)
        word = state_.widened(x, machine_.isTransactional(x)
                                     ? state_.memoryValue[x](state_.latestMemory())
                                     : state_.histories[x].value(state_.histories[x].last));
      finals.push_back(word);
    }
    std::vector<Term> ended;
    for (std::size_t thread = 0; thread < threads_.size(); ++thread)
      ended.push_back(hasEnded(thread, finals));
    for (std::size_t i = 0; i < finals.size(); ++i)
      finals[i] = termOf(extend(program::Expr::variable(0), query.observables[i].type.bits,
                                query.observables[i].type.isSigned),
                         {finals[i]});
    ended.push_back(engine::nonZero(termOf(query.filter, finals)));
    const Term satisfied = engine::nonZero(termOf(query.condition, finals));
    follows(all(ended), query.quantifier == program::Quantifier::Forall ? satisfied : negation(satisfied),
            {{program_.source, program_.source->text.find_last_not_of(" \t\n")},
             test_.conditionText,
             0,
             Cause::FinalCondition});
  }

  [[nodiscard]] Term hasEnded(std::size_t thread, const std::vector<Term>& finals) const {
    std::vector<Term> ways;
    for (const ThreadStep& ending : threads_[thread].endings) {
      std::vector<Term> way{isPossible(ending)};
      for (std::size_t i = 0; i < finals.size(); ++i)
        if (const program::Observable& observable = test_.query.observables[i];
            observable.thread == static_cast<int>(thread))
          way.push_back(same(
              finals[i],
              ending.passage.state.threads[thread].registers[static_cast<std::size_t>(observable.index)]));
      ways.push_back(all(way));
    }
    return any(ways);
  }

  const litmus::Test& test_;
  const program::Program& program_;
  const Deadline& deadline_;
  operational::ViewMachine machine_;
  std::vector<std::vector<Conjunct>> assertions_;
  Declarations names_;
  AnyState state_;
  operational::ViewState initial_;
  std::vector<ThreadSteps> threads_;
  Z3Solver solver_{"ALL"};
  OutlineProof proof_;
};

} // namespace

OutlineProof proveOutline(const litmus::Test& test, const Deadline& deadline) {
  OutlineProof onSmallStates = OutlineProver(test, true, deadline).run();
  return onSmallStates.gap ? std::move(onSmallStates) : OutlineProver(test, false, deadline).run();
}

} // namespace txcat::proof

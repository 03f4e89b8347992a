// Writes the equations of a candidate whose values depend on themselves, and has Z3 solve them. Guessing
// values from the test's constants would miss solutions, and so could give a wrong "Never". There may be 2^64
// solutions, so an outcome lists one new state on each side of the condition, and says whether there are
// more.
#include "engine/thin_air.hpp"

#include "engine/smt_terms.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace txcat::engine {
namespace {

/// Names each value that the candidate cannot work out, and writes its equation.
class EquationWriter {
public:
  EquationWriter(const ValuePool& values, Candidate& candidate) : values_(values), candidate_(candidate) {}

  std::string term(ValueId id) {
    if (const std::optional<Word> known = candidate_.evaluate(id)) return numeral(*known);
    if (named_.insert(id).second) pending_.push_back(id);
    return valueName(id);
  }

  /// For all the terms so far.
  std::string definitions() {
    std::string equations;
    while (!pending_.empty()) {
      const ValueId id = pending_.back();
      pending_.pop_back();
      equations += fmt::format("(assert (= {} {}))\n", valueName(id), definitionOf(values_[id]));
    }
    std::string declarations;
    for (const ValueId id : named_)
      declarations += fmt::format("(declare-const {} (_ BitVec 64))\n", valueName(id));
    return declarations + equations;
  }

private:
  std::string definitionOf(const ValueNode& node) {
    if (node.op == Operator::Variable) {
      const Slot read = candidate_.slotOf(static_cast<EventId>(node.number));
      return term(candidate_.event(candidate_.sourceOf(read)).written);
    }
    const std::string left = term(node.left);
    return operation(node.op, left, term(node.right), values_[node.right].number);
  }

  const ValuePool& values_;
  Candidate& candidate_;
  std::set<ValueId> named_;
  std::vector<ValueId> pending_;
};

} // namespace

Equations equationsOf(const Unfolding& unfolding, const program::Query& query, Candidate& candidate) {
  Equations result{.unknowns = candidate.unknownValues()};
  EquationWriter writer(unfolding.values, candidate);
  for (const ValueId unknown : result.unknowns) writer.term(unknown);
  for (Slot slot = 0; slot < candidate.execution().size(); ++slot)
    if (const auto value = candidate.event(slot).writes() ? candidate.valueWritten(slot) : std::nullopt)
      result.knownWritten.insert(*value);

  std::string uses;
  for (const ValueId condition : candidate.conditions())
    uses += fmt::format("(assert {})\n", nonZero(writer.term(condition)));
  for (std::size_t index = 0; index < query.observables.size(); ++index) {
    std::string whole = numeral(0);
    const bool chosen = candidate.forEachPart(query.observables[index], [&](ValueId part, Word bits) {
      whole = fmt::format("(bvor {} (bvshl {} {}))", whole, writer.term(part), numeral(bits));
    });
    if (chosen) uses += defineFinal(query, index, whole);
  }
  result.script = writer.definitions() + uses + fmt::format("(assert {})\n", formulaOf(candidate.wanted()));
  return result;
}

std::string sameEqualities(const Equations& equations, const std::vector<Word>& numbers) {
  std::string formula = "(and true";
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    const auto compare = [&](const std::string& term, Word number) {
      formula += fmt::format(" ({} {} {})", numbers[i] == number ? "=" : "distinct",
                             valueName(equations.unknowns[i]), term);
    };
    for (const Word known : equations.knownWritten) compare(numeral(known), known);
    for (std::size_t j = 0; j < i; ++j) compare(valueName(equations.unknowns[j]), numbers[j]);
  }
  return formula + ")";
}

std::optional<std::vector<Word>> ValueSolver::solve(const std::string& script,
                                                    const std::vector<std::string>& terms) {
  constexpr std::size_t kMostRemembered = 20'000;
  std::pair question(script, terms);
  if (const auto known = answers_.find(question); known != answers_.end()) return known->second;
  if (answers_.size() == kMostRemembered) answers_.clear();
  ++calls_;
  Z3Solver& z3 = z3_ ? *z3_ : z3_.emplace("QF_BV");
  z3.addCommands("(push)\n" + script);
  const Answer answer = z3.solve({}, DeadlineScope::current());
  DeadlineScope::check();
  if (answer == Answer::Unknown) throw LimitError("the solver stopped without an answer");
  std::optional<std::vector<Word>> values;
  if (answer == Answer::Satisfiable) values = z3.numbers(terms);
  z3.addCommands("(pop)\n");
  return answers_[std::move(question)] = values;
}

void addThinAirState(const program::Query& query, bool satisfying, const FindObservables& find,
                     Outcome& outcome) {
  ThinAir& thinAir = outcome.fromThinAir;
  bool hasWitness = std::any_of(thinAir.states.begin(), thinAir.states.end(),
                                [&](const State& state) { return outcome.states.at(state) == satisfying; });
  // A witness is easier to read in small numbers.
  constexpr Word kSmall = 100;
  std::string small;
  for (const int index : query.shown)
    small += fmt::format(" (bvult {} {})", finalName(static_cast<std::size_t>(index)), numeral(kSmall));

  std::string wanted = formulaOf(satisfying ? query.condition : isZero(query.condition));
  while (!hasWitness || !thinAir.unlisted) {
    std::optional<std::vector<Word>> observables;
    if (!hasWitness) observables = find(fmt::format("(and true {}{})", wanted, small));
    if (!observables) observables = find(fmt::format("(and true {})", wanted));
    if (!observables) return;
    if ((query.condition.evaluate(*observables) != 0) != satisfying ||
        query.filter.evaluate(*observables) == 0)
      throw std::logic_error("a state from the solver failed its check");
    const State state = stateOf(query, *observables);
    wanted += ' ' + differsFrom(query, state);
    if (outcome.states.contains(state)) continue;
    if (std::exchange(hasWitness, true)) {
      thinAir.unlisted = true;
    } else {
      outcome.states.emplace(state, satisfying);
      thinAir.states.insert(state);
      if (outcome.counted == Counted::States) ++(satisfying ? outcome.positive : outcome.negative);
    }
  }
}

} // namespace txcat::engine

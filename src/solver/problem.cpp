// Turns a circuit into clauses, on demand. A gate gets a variable when a constraint first reaches it, and
// only the implication that its polarity needs (Plaisted and Greenbaum, "A Structure-preserving Clause Form
// Translation", 1986). The clauses and the circuit have the same solutions on the inputs. A gate's own
// variable need not equal the gate, though, so a solution is read back from the inputs.
//
// A gate that only one other uses is written out there, so that a chain of unions becomes one clause. A
// shared gate always gets a variable: the solver's proofs are twice as long if it cannot learn about those.
#include "solver/problem.hpp"

#include "support/error.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace txcat {

int Problem::name(Lit lit) {
  if (lit.gate() >= variables_.size()) {
    variables_.resize(circuit_.gateCount());
    defined_.resize(std::size_t{2} * circuit_.gateCount());
  }
  int& variable = variables_[lit.gate()];
  const bool isLeaf = circuit_.operands(lit.gate()).empty();
  if (variable == 0) {
    variable = ++variableCount_;
    if (isLeaf) solver_.keep(variable);
    if (lit.gate() == 0) solver_.addClause(std::initializer_list<int>{-variable});
  }
  if (!isLeaf && !defined_[lit.code()]) {
    defined_[lit.code()] = true;
    pending_.push_back(lit);
  }
  return lit.negated() ? -variable : variable;
}

bool Problem::isWrittenOut(Lit lit) {
  const std::size_t size = circuit_.operands(lit.gate()).size();
  if (size == 0 || circuit_.isShared(lit.gate()) || (lit.code() < defined_.size() && defined_[lit.code()]))
    return false;
  if (lit.code() >= writtenOut_.size()) writtenOut_.resize(std::size_t{2} * circuit_.gateCount());
  // The circuit does not count the uses that constraints make of a gate.
  if (writtenOut_[lit.code()]) return false;
  writtenOut_[lit.code()] = true;
  return true;
}

void Problem::addToClause(Lit lit) {
  for (disjuncts_ = {lit}; !disjuncts_.empty();) {
    const Lit next = disjuncts_.back();
    disjuncts_.pop_back();
    if (next.negated() && isWrittenOut(next))
      for (const Lit operand : circuit_.operands(next.gate())) disjuncts_.push_back(!operand);
    else
      clause_.push_back(name(next));
  }
}

/// Emits a clause for each conjunct, with the first literal of `clause_`.
void Problem::addImplications(Lit conjunction) {
  for (conjuncts_ = {conjunction}; !conjuncts_.empty();) {
    const Lit next = conjuncts_.back();
    conjuncts_.pop_back();
    for (const Lit operand : circuit_.operands(next.gate())) {
      if (!operand.negated() && isWrittenOut(operand)) {
        conjuncts_.push_back(operand);
        continue;
      }
      clause_.resize(1);
      addToClause(operand);
      emitClause();
    }
  }
}

void Problem::emitClause() {
  constexpr std::size_t kClausesBetweenChecks = 4096;
  if (++clauseCount_ % kClausesBetweenChecks == 0) DeadlineScope::check();
  solver_.addClause(clause_);
}

void Problem::definePending() {
  while (!pending_.empty()) {
    const Lit lit = pending_.back();
    pending_.pop_back();
    clause_ = {-name(lit)};
    if (!lit.negated()) {
      addImplications(lit);
      continue;
    }
    for (const Lit operand : circuit_.operands(lit.gate())) addToClause(!operand);
    emitClause();
  }
}

int Problem::translate(Lit lit) {
  const int literal = name(lit);
  definePending();
  return literal;
}

void Problem::require(Lit lit) {
  std::vector<Lit> conjuncts{lit};
  std::vector<bool> seen;
  while (!conjuncts.empty()) {
    const Lit next = conjuncts.back();
    conjuncts.pop_back();
    const std::span<const Lit> operands = circuit_.operands(next.gate());
    if (operands.empty()) {
      requireAny({next});
    } else if (next.negated()) {
      std::vector<Lit> disjuncts;
      for (const Lit operand : operands) disjuncts.push_back(!operand);
      requireAny(disjuncts);
    } else {
      seen.resize(lit.gate() + std::size_t{1});
      if (!seen[next.gate()]) conjuncts.insert(conjuncts.end(), operands.begin(), operands.end());
      seen[next.gate()] = true;
    }
  }
}

void Problem::requireAny(std::span<const Lit> lits) {
  if (contains(lits, kTrue)) return;
  clause_.clear();
  for (const Lit lit : lits)
    if (lit != kFalse) addToClause(lit);
  emitClause();
  definePending();
}

void Problem::requireAtMostOne(std::span<const Lit> lits) {
  for (std::size_t i = 0; i < lits.size(); ++i)
    for (std::size_t j = 0; j < i; ++j) requireAny({!lits[i], !lits[j]});
}

Answer Problem::attempt(std::span<const Lit> assumptions, const Deadline& deadline) {
  std::vector<int> literals;
  for (const Lit lit : assumptions) literals.push_back(translate(lit));
  values_.clear();
  return solver_.solve(literals, deadline);
}

bool Problem::solve(std::span<const Lit> assumptions, const Deadline& deadline) {
  deadline.check();
  const Answer answer = attempt(assumptions, deadline);
  if (answer != Answer::Unknown) return answer == Answer::Satisfiable;
  deadline.check();
  throw LimitError("the solver stopped without an answer");
}

bool Problem::value(Lit lit) {
  // A gate's own variable may be constrained in one direction only, so gates are evaluated from the inputs.
  if (values_.size() <= lit.gate()) values_.resize(lit.gate() + std::size_t{1});
  const auto known = [&](Lit operand) { return (values_[operand.gate()] > 0) != operand.negated(); };
  std::vector<std::uint32_t> stack;
  if (values_[lit.gate()] == 0) stack.push_back(lit.gate());
  while (!stack.empty()) {
    const std::uint32_t gate = stack.back();
    const std::span<const Lit> operands = circuit_.operands(gate);
    const auto decisive = std::find_if(operands.begin(), operands.end(), [&](Lit operand) {
      return values_[operand.gate()] == 0 || !known(operand);
    });
    if (decisive != operands.end() && values_[decisive->gate()] == 0) {
      stack.push_back(decisive->gate());
      continue;
    }
    const bool named = gate < variables_.size() && variables_[gate] != 0;
    values_[gate] =
        (operands.empty() ? named && solver_.value(variables_[gate]) : decisive == operands.end()) ? 1 : -1;
    stack.pop_back();
  }
  return known(lit);
}

} // namespace txcat

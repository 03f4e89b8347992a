// Relation algebra on matrices of literals, in which each cell says when its edge is present, as in Kodkod
// (Torlak and Jackson, TACAS 2007). Closure is Warshall's algorithm. Each result is a function of the
// operands, with no fresh variable that a solver could choose, so an axiom can be negated as safely as it can
// be asserted.
#include "solver/circuit_algebra.hpp"

#include "solver/problem.hpp"

#include <algorithm>
#include <utility>

namespace txcat {
namespace {

template <class Combine>
void zipCells(LitMatrix& out, const LitMatrix& a, const LitMatrix& b, Combine combine) {
  out.reset(a.rows(), a.columns());
  std::transform(a.cells().begin(), a.cells().end(), b.cells().begin(), out.cells().begin(), combine);
}

/// A model groups `rf | co | fr` in several ways. If each gives one gate, a solver learns about that only
/// once.
Lit shortUnion(Circuit& circuit, Lit a, Lit b) {
  if (a.gate() == 0 || b.gate() == 0) return circuit.either(a, b);
  const auto isUnionOfTwo = [&](Lit lit) {
    return lit.negated() && circuit.operands(lit.gate()).size() == 2;
  };
  if (isUnionOfTwo(a) == isUnionOfTwo(b)) return circuit.either(a, b);
  if (isUnionOfTwo(b)) std::swap(a, b);
  const std::span<const Lit> pair = circuit.operands(a.gate());
  const bool isLonger = b.negated() && circuit.operands(b.gate()).size() > 2;
  return isLonger ? circuit.either(a, b) : circuit.any({!pair[0], !pair[1], b});
}

/// Constants fold without making gates, so a loop over a big matrix cannot leave its checks to the circuit.
void checkDeadlineIfBig(const LitMatrix& matrix) {
  constexpr std::size_t kMostUnchecked = 32;
  if (matrix.rows() > kMostUnchecked) DeadlineScope::check();
}

/// Adds the paths from → via → to.
void bridge(Circuit& circuit, LitMatrix& relation, std::size_t via) {
  checkDeadlineIfBig(relation);
  for (std::size_t from = 0; from < relation.rows(); ++from) {
    const Lit first = relation.at(from, via);
    if (first == kFalse || from == via) continue;
    for (std::size_t to = 0; to < relation.columns(); ++to)
      if (to != via)
        relation.at(from, to) =
            circuit.either(relation.at(from, to), circuit.both(first, relation.at(via, to)));
  }
}

/// The event whose removal needs the fewest new edges.
std::size_t cheapestToEliminate(const LitMatrix& relation, const std::vector<std::size_t>& remaining) {
  std::size_t best = 0;
  std::size_t bestCost = SIZE_MAX;
  for (std::size_t i = 0; i < remaining.size() && bestCost != 0; ++i) {
    std::size_t incoming = 0;
    std::size_t outgoing = 0;
    for (const std::size_t other : remaining) {
      incoming +=
          static_cast<std::size_t>(other != remaining[i] && relation.at(other, remaining[i]) != kFalse);
      outgoing +=
          static_cast<std::size_t>(other != remaining[i] && relation.at(remaining[i], other) != kFalse);
    }
    if (incoming * outgoing < bestCost) {
      best = i;
      bestCost = incoming * outgoing;
    }
  }
  return best;
}

} // namespace

bool LitMatrix::empty() const {
  return std::all_of(cells_.begin(), cells_.end(), [](Lit lit) { return lit == kFalse; });
}

void CircuitAlgebra::unite(Matrix& out, const Matrix& a, const Matrix& b) const {
  zipCells(out, a, b, [&](Lit x, Lit y) { return shortUnion(*circuit_, x, y); });
}

void CircuitAlgebra::intersect(Matrix& out, const Matrix& a, const Matrix& b) const {
  zipCells(out, a, b, [&](Lit x, Lit y) { return circuit_->both(x, y); });
}

void CircuitAlgebra::subtract(Matrix& out, const Matrix& a, const Matrix& b) const {
  zipCells(out, a, b, [&](Lit x, Lit y) { return circuit_->both(x, !y); });
}

void CircuitAlgebra::compose(Matrix& out, const Matrix& a, const Matrix& b) const {
  out.reset(a.rows(), b.columns());
  std::vector<std::size_t> steps;
  std::vector<Lit> paths;
  for (std::size_t from = 0; from < a.rows(); ++from) {
    checkDeadlineIfBig(a);
    steps.clear();
    for (std::size_t via = 0; via < a.columns(); ++via)
      if (a.at(from, via) != kFalse) steps.push_back(via);
    for (std::size_t to = 0; to < b.columns() && !steps.empty(); ++to) {
      paths.clear();
      for (const std::size_t via : steps) paths.push_back(circuit_->both(a.at(from, via), b.at(via, to)));
      out.at(from, to) = circuit_->any(paths);
    }
  }
}

void CircuitAlgebra::invert(Matrix& out, const Matrix& relation) {
  out.reset(relation.columns(), relation.rows());
  relation.forEach([&](std::size_t from, std::size_t to, Lit edge) { out.at(to, from) = edge; });
}

void CircuitAlgebra::close(Matrix& out, const Matrix& relation) const {
  out = relation;
  for (std::size_t via = 0; via < out.rows(); ++via) bridge(*circuit_, out, via);
}

void CircuitAlgebra::identity(Matrix& out, const Matrix& set) {
  out.reset(set.columns(), set.columns());
  for (std::size_t event = 0; event < set.columns(); ++event) out.at(event, event) = set.at(0, event);
}

void CircuitAlgebra::product(Matrix& out, const Matrix& from, const Matrix& to) const {
  out.reset(from.columns(), to.columns());
  for (std::size_t r = 0; r < out.rows(); ++r)
    for (std::size_t c = 0; c < out.columns(); ++c) out.at(r, c) = circuit_->both(from.at(0, r), to.at(0, c));
}

void CircuitAlgebra::domain(Matrix& out, const Matrix& relation) const {
  out.reset(1, relation.rows());
  for (std::size_t from = 0; from < relation.rows(); ++from)
    out.at(0, from) =
        circuit_->any(std::span(relation.cells()).subspan(from * relation.columns(), relation.columns()));
}

void CircuitAlgebra::range(Matrix& out, const Matrix& relation) const {
  Matrix inverse;
  invert(inverse, relation);
  domain(out, inverse);
}

Lit CircuitAlgebra::isIrreflexive(const Matrix& relation) const {
  std::vector<Lit> loops;
  for (std::size_t event = 0; event < relation.rows(); ++event) loops.push_back(relation.at(event, event));
  return !circuit_->any(loops);
}

// Vertex elimination (Rankooh and Rintanen, AAAI 2022): a third of a closure's gates, and far fewer if
// sparse.
Lit CircuitAlgebra::isAcyclic(Matrix relation) const {
  std::vector<std::size_t> remaining(relation.rows());
  for (std::size_t event = 0; event < remaining.size(); ++event) remaining[event] = event;
  std::vector<Lit> loops;
  while (!remaining.empty()) {
    const auto chosen =
        remaining.begin() + static_cast<std::ptrdiff_t>(cheapestToEliminate(relation, remaining));
    const std::size_t event = *chosen;
    loops.push_back(relation.at(event, event));
    bridge(*circuit_, relation, event);
    for (const std::size_t other : remaining) relation.at(event, other) = relation.at(other, event) = kFalse;
    remaining.erase(chosen);
  }
  return !circuit_->any(loops);
}

void CircuitAlgebra::Convergence::note(const Matrix& before, const Matrix& after) {
  after.forEach([&](std::size_t r, std::size_t c, Lit cell) {
    ++possibleCells_;
    growth_.push_back(circuit_->both(cell, !before.at(r, c)));
  });
}

bool CircuitAlgebra::Convergence::settled() {
  const Lit grew = circuit_->any(std::exchange(growth_, {}));
  // A round that changes anything adds a cell, so more rounds than cells cannot all have changed something.
  return ++rounds_ > std::exchange(possibleCells_, 0) || !algebra_.mayHold(grew, rounds_);
}

bool CircuitAlgebra::mayHold(Lit lit, std::size_t effort) const {
  constexpr std::size_t kConflictsPerEffort = 2000;
  if (lit == kFalse) return false;
  if (context_ != nullptr) return context_->solve({&lit, 1}, deadline_);
  const auto solver = makeCadical(static_cast<int>(kConflictsPerEffort * effort));
  Problem problem(*circuit_, *solver);
  problem.require(lit);
  const Answer answer = problem.attempt({}, DeadlineScope::current());
  DeadlineScope::check();
  return answer != Answer::Unsatisfiable;
}

} // namespace txcat

#include "cat/evaluator.hpp"
#include "helpers.hpp"
#include "solver/problem.hpp"

using namespace txcat;
using namespace txcat::testing;
using cat::Op;

namespace {

BitMatrix randomMatrix(Random& random, std::size_t rows, std::size_t columns) {
  BitMatrix matrix(rows, columns);
  for (std::size_t edges = random.below(2 * columns); edges > 0; --edges)
    matrix.set(random.below(rows), random.below(columns));
  return matrix;
}

LitMatrix constants(const BitMatrix& bits) {
  LitMatrix matrix(bits.rows(), bits.columns());
  bits.forEach([&](std::size_t row, std::size_t column) { matrix.at(row, column) = kTrue; });
  return matrix;
}

} // namespace

TEST_CASE("the two algebras agree, on both sides of a word's width") {
  Random random(1);
  Circuit circuit;
  const CircuitAlgebra symbolic(circuit);
  for (int round = 0; round < 120; ++round) {
    const std::size_t size = random.pick<std::size_t>({1, 2, 7, 20, 63, 64, 65, 130});
    for (const Op op : {Op::Union, Op::Intersection, Op::Difference, Op::Sequence, Op::Product, Op::Inverse,
                        Op::Closure, Op::Identity, Op::Domain, Op::Range}) {
      const std::size_t rows = op == Op::Product || op == Op::Identity ? 1 : size;
      const BitMatrix a = randomMatrix(random, rows, size);
      const BitMatrix b = randomMatrix(random, rows, size);
      BitMatrix bits = randomMatrix(random, 3, 3);
      LitMatrix lits;
      cat::applyOperator(BitAlgebra(), op, bits, a, b);
      cat::applyOperator(symbolic, op, lits, constants(a), constants(b));
      CHECK((constants(bits).cells() == lits.cells()));
    }
    const BitMatrix relation = randomMatrix(random, size, size);
    for (const cat::Test test : {cat::Test::Acyclic, cat::Test::Irreflexive, cat::Test::Empty})
      CHECK((Lit::constant(cat::applyTest(BitAlgebra(), test, false, relation)) ==
             cat::applyTest(symbolic, test, false, constants(relation))));
  }
}

TEST_CASE("each solver finds the 25 acyclic and the 39 cyclic graphs on three vertices") {
  for (const SolverKind kind : {SolverKind::Cadical, SolverKind::Z3})
    for (const bool wantAcyclic : {true, false}) {
      Circuit circuit;
      LitMatrix graph(3, 3);
      for (std::size_t cell = 0; cell < 9; ++cell)
        if (cell % 4 != 0) graph.cells()[cell] = circuit.input();
      const auto solver = makeSolver(kind);
      Problem problem(circuit, *solver);
      const Lit acyclic = CircuitAlgebra(circuit).isAcyclic(graph);
      problem.require(wantAcyclic ? acyclic : !acyclic);
      int found = 0;
      for (; problem.solve({}, {}); ++found) {
        CHECK(problem.value(acyclic) == wantAcyclic);
        std::vector<Lit> different;
        for (const Lit edge : graph.cells()) different.push_back(problem.value(edge) ? !edge : edge);
        problem.requireAny(different);
      }
      CHECK(found == (wantAcyclic ? 25 : 39));
    }
}

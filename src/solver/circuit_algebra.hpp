#pragma once

#include "solver/problem.hpp"

#include <cstddef>
#include <vector>

namespace txcat {

/// A symbolic relation, a literal for each pair; or a symbolic set, as a matrix of one row.
class LitMatrix {
public:
  LitMatrix() = default;
  LitMatrix(std::size_t rows, std::size_t columns) { reset(rows, columns); }

  void reset(std::size_t rows, std::size_t columns) {
    rows_ = rows;
    columns_ = columns;
    cells_.assign(rows * columns, kFalse);
  }
  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] std::size_t columns() const { return columns_; }
  [[nodiscard]] Lit& at(std::size_t r, std::size_t c) { return cells_[r * columns_ + c]; }
  [[nodiscard]] Lit at(std::size_t r, std::size_t c) const { return cells_[r * columns_ + c]; }
  [[nodiscard]] std::vector<Lit>& cells() { return cells_; }
  [[nodiscard]] const std::vector<Lit>& cells() const { return cells_; }
  /// True if empty whatever the inputs.
  [[nodiscard]] bool empty() const;

  /// Calls visit(row, column, literal) for each cell that is not the constant false.
  template <class Visit> void forEach(Visit visit) const {
    for (std::size_t r = 0; r < rows_; ++r)
      for (std::size_t c = 0; c < columns_; ++c)
        if (at(r, c) != kFalse) visit(r, c, at(r, c));
  }

private:
  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
  std::vector<Lit> cells_;
};

/// Relational algebra on matrices of literals. Every result is an exact function of its operands, so it may
/// be used in either polarity. `out` never aliases an operand.
class CircuitAlgebra {
public:
  using Matrix = LitMatrix;
  using Truth = Lit;

  explicit CircuitAlgebra(Circuit& circuit) : circuit_(&circuit) {}
  /// Results need then be right only where the problem's constraints hold, so fixed points settle sooner.
  CircuitAlgebra(Circuit& circuit, Problem& context, const Deadline& deadline)
      : circuit_(&circuit), context_(&context), deadline_(deadline) {}

  void unite(Matrix& out, const Matrix& a, const Matrix& b) const;
  void intersect(Matrix& out, const Matrix& a, const Matrix& b) const;
  void subtract(Matrix& out, const Matrix& a, const Matrix& b) const;
  void compose(Matrix& out, const Matrix& a, const Matrix& b) const;
  static void invert(Matrix& out, const Matrix& relation);
  void close(Matrix& out, const Matrix& relation) const;
  static void identity(Matrix& out, const Matrix& set);
  void product(Matrix& out, const Matrix& from, const Matrix& to) const;
  void domain(Matrix& out, const Matrix& relation) const;
  void range(Matrix& out, const Matrix& relation) const;

  [[nodiscard]] Lit isEmpty(const Matrix& matrix) const { return !circuit_->any(matrix.cells()); }
  [[nodiscard]] Lit isIrreflexive(const Matrix& relation) const;
  [[nodiscard]] Lit isAcyclic(Matrix relation) const;
  [[nodiscard]] static Lit negate(Lit truth) { return !truth; }

  [[nodiscard]] Circuit& circuit() const { return *circuit_; }
  /// False only if a solver proves that no input makes `lit` true. Without a context, it tries the harder the
  /// greater `effort` is.
  [[nodiscard]] bool mayHold(Lit lit, std::size_t effort) const;

  /// Watches the rounds of a monotone iteration. It has settled when a solver proves that a round added
  /// nothing for any input, or when there have been as many rounds as there are cells to add.
  class Convergence {
  public:
    explicit Convergence(const CircuitAlgebra& algebra) : algebra_(algebra), circuit_(algebra.circuit_) {}
    void note(const Matrix& before, const Matrix& after);
    [[nodiscard]] bool settled();

  private:
    const CircuitAlgebra& algebra_;
    Circuit* circuit_;
    std::vector<Lit> growth_;
    std::size_t possibleCells_ = 0;
    std::size_t rounds_ = 0;
  };

private:
  Circuit* circuit_;
  Problem* context_ = nullptr;
  Deadline deadline_;
};

} // namespace txcat

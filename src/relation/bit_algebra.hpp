#pragma once

#include "relation/bit_matrix.hpp"

namespace txcat {

/// Relational algebra on bit matrices. `out` never aliases an operand.
struct BitAlgebra {
  using Matrix = BitMatrix;
  using Truth = bool;

  static void unite(Matrix& out, const Matrix& a, const Matrix& b);
  static void intersect(Matrix& out, const Matrix& a, const Matrix& b);
  static void subtract(Matrix& out, const Matrix& a, const Matrix& b);
  static void compose(Matrix& out, const Matrix& a, const Matrix& b);
  static void invert(Matrix& out, const Matrix& relation);
  static void close(Matrix& out, const Matrix& relation);
  static void identity(Matrix& out, const Matrix& set);
  static void product(Matrix& out, const Matrix& from, const Matrix& to);
  static void domain(Matrix& out, const Matrix& relation);
  static void range(Matrix& out, const Matrix& relation);

  [[nodiscard]] static bool isEmpty(const Matrix& matrix) { return matrix.empty(); }
  [[nodiscard]] static bool isIrreflexive(const Matrix& relation);
  [[nodiscard]] static bool isAcyclic(const Matrix& relation);
  [[nodiscard]] static bool negate(bool truth) { return !truth; }

  /// Watches the rounds of a fixed-point iteration.
  class Convergence {
  public:
    explicit Convergence(const BitAlgebra& /*algebra*/) {}
    void note(const Matrix& before, const Matrix& after);
    /// Ends a round: true if nothing noted in it grew.
    [[nodiscard]] bool settled();

  private:
    bool grew_ = false;
  };
};

} // namespace txcat

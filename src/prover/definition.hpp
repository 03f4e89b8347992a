#pragma once

#include "prover/ground.hpp"

namespace txcat::prover {

/// What it takes for a term to hold from the point 0 to the point 1, with a point for some of the events
/// between them. In a closure or a fixpoint, a variable stands for its shorter paths.
struct Definition {
  /// Long paths get no points, and nor do `wholes`.
  Definition(Terms& terms, TermId term, const std::set<TermId>& wholes);
  /// One that is no part of its ground. Each question supposes the premises.
  Definition(Clause supposed, Clause variablesAmongThem)
      : premises(std::move(supposed)), variables(std::move(variablesAmongThem)) {}

  /// Makes these the premises of every question to `ground`, which must have enough points.
  void addTo(Ground& ground) const;

  Clause premises;     ///< All of these hold…
  Clause alternatives; ///< …or else one of these does.
  std::vector<std::pair<Literal, Point>> witnesses;
  std::vector<Literal> variables;
  Point points = 2;

private:
  void unfold(const Terms& terms, Literal literal, bool onlyVariables, const std::set<TermId>& wholes);
};

/// A stretch of a path: a step between two points that needs no other, or a path that has no points here.
struct Stretch {
  Literal literal;
  bool isPath = false;
  bool isOnTheWay = true; ///< Otherwise it is a second reason for some stretch, or a test.
};

/// Why the definition holds in the picture, from the point 0 on.
[[nodiscard]] std::vector<Stretch> stretchesOf(const Definition& definition, const Terms& terms,
                                               Ground& ground, const Picture& picture);

} // namespace txcat::prover

#pragma once

#include "prover/chain.hpp"
#include "support/limits.hpp"

namespace txcat::prover {

/// What is supposed of the points 0 and 1: that these literals hold, and that none of these runs does.
struct Cube {
  Clause literals;
  RunSet forbidden;
};

/// Thrown when the search has asked all the questions that it may.
struct OutOfQuestions {};

struct Allowance {
  Deadline deadline;
  std::size_t questions = SIZE_MAX;

  void spend(std::size_t count) {
    if (count > questions) throw OutOfQuestions();
    questions -= count;
  }
};

/// A path between two points.
struct PathAtom {
  Literal literal;
  Code code = kFalseCode;
  std::size_t summariesAdded = 0;
};

/// One solution: what holds of the points, and where each automaton can go.
struct Picture {
  std::vector<std::int8_t> values;
  std::vector<Product> products;

  [[nodiscard]] bool holds(Code code) const { return code < values.size() && values[code] > 0; }
};

/// A theory, as clauses about a fixed number of points.
class Ground {
public:
  Ground(Theory& theory, Point points, Allowance& allowance);

  Code codeOf(Literal literal);
  /// A variable that turns a clause on when it is assumed.
  Code newGuard();
  /// Turns its clauses off for good.
  void retire(Code guard);
  /// With no step, the clause must be one that the proof starts from.
  void add(const Clause& clause, const std::optional<Step>& step, Code guard = kTrueCode);
  /// A witness is part of every proof from here.
  void addWitness(const Literal& sequence, Point middle);

  [[nodiscard]] bool solve(const Cube& cube, const std::vector<Code>& guards = {});
  /// After a solution.
  [[nodiscard]] Picture picture();
  [[nodiscard]] const std::vector<PathAtom>& paths() const { return paths_; }
  /// After a refutation: the part of the cube that it used, with runs as denied literals.
  [[nodiscard]] Clause core() const;
  /// After a refutation: whether it used this guard.
  [[nodiscard]] bool used(Code guard) const;
  /// After a refutation: its steps.
  [[nodiscard]] std::vector<Step> steps();

private:
  /// A step without its vectors, since there are thousands.
  struct Reason {
    Step::Kind kind;
    std::uint32_t subject;
    std::array<Point, 4> points;
    std::uint8_t count;
  };
  struct RunAtom {
    Literal literal;
    Code code;
    const std::vector<Run>* runs;
  };

  std::size_t firstCodeOf(TermId term);
  Code newAtom(const Literal& literal);
  void instantiate(LemmaId lemma, const std::vector<Point>& points);
  void instantiateEverywhere(LemmaId lemma);
  void addCongruence(TermId term);
  bool addSummaries();
  void readLetters();
  const Scenery& sceneryOf(std::size_t automaton);
  bool addBrokenChain(std::size_t automaton, const Cube& cube);
  void addChain(Chain chain, Code conclusion);
  [[nodiscard]] bool isTrue(Code code) const { return solver_.values()[code] > 0; }

  Theory& theory_;
  Point points_;
  Allowance& allowance_;
  ClauseSolver solver_;
  std::unordered_map<TermId, std::size_t> firstCode_; ///< Into `codes_`, which has one for each pair.
  std::vector<Code> codes_;
  std::vector<Literal> literals_{Literal()}; ///< By variable. That of a guard has no term.
  std::vector<PathAtom> paths_;
  std::vector<RunAtom> runs_;
  std::vector<std::size_t> letterCodes_; ///< By letter: into `codes_`.
  std::vector<Reason> reasons_;
  std::vector<Chain> chains_;
  std::vector<Step> witnesses_;
  std::vector<Code> assumptions_;
  Clause supposed_; ///< What the assumptions after the guards say.

  // Of the latest solution.
  std::vector<PointPairs> letters_;
  std::vector<const RunAtom*> trueRuns_;
  Scenery scenery_;
  WayFinder finder_;
};

/// The cube of a core.
[[nodiscard]] Cube cubeOf(const Clause& literals, const Theory& theory);
/// The literal about other points: its point i becomes `points[i]`.
[[nodiscard]] Literal renamed(const Literal& literal, const std::vector<Point>& points);

} // namespace txcat::prover

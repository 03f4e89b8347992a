#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace txcat::prover {

/// 2v for the variable v, and 2v + 1 for its negation. Variable 0 is true.
using Code = std::uint32_t;
constexpr Code kTrueCode = 0, kFalseCode = 1;
[[nodiscard]] constexpr Code negationOf(Code code) { return code ^ 1U; }

using ClauseId = std::uint32_t;
constexpr ClauseId kNoClause = UINT32_MAX;

/// A SAT solver for very many small questions, which says which clauses each refutation used.
class ClauseSolver {
public:
  ClauseSolver();

  Code newVariable();
  /// Returns kNoClause for a clause that is true already, whatever is assumed. `tag` is the caller's own.
  ClauseId add(std::vector<Code> codes, std::uint32_t tag);
  /// If it is satisfiable, the solution is the one that makes the earliest variables false.
  [[nodiscard]] bool solve(std::span<const Code> assumptions);

  /// By code: positive if it is true in the solution.
  [[nodiscard]] const std::vector<std::int8_t>& values() const { return values_; }
  /// After a refutation: the assumptions that it used…
  [[nodiscard]] const std::vector<Code>& usedAssumptions() const { return usedAssumptions_; }
  /// …and the clauses, oldest first. Each learnt one follows from the earlier ones by unit propagation.
  [[nodiscard]] std::vector<ClauseId> usedClauses() const;

  [[nodiscard]] std::span<const Code> codesOf(ClauseId id) const {
    return {codes_.data() + clauses_[id].start, clauses_[id].size};
  }
  [[nodiscard]] bool isLearnt(ClauseId id) const { return clauses_[id].isLearnt; }
  [[nodiscard]] std::uint32_t tagOf(ClauseId id) const { return clauses_[id].tag; }

private:
  struct Stored {
    std::uint32_t start, size;
    std::uint32_t tag; ///< Of a learnt clause: its place in `premises_`.
    bool isLearnt;
  };
  struct Watch {
    ClauseId clause;
    Code blocker;
  };
  struct Level {
    std::size_t trailSize;
    Code firstOpen;
  };

  [[nodiscard]] std::size_t levelOf(Code code) const { return levelOf_[code >> 1U]; }
  ClauseId attach(std::vector<Code>& codes, std::uint32_t tag, bool isLearnt);
  void assign(Code code, ClauseId reason);
  void backtrack(std::size_t level);
  ClauseId propagate();
  void learnFrom(ClauseId conflict);
  void explainFailure(Code assumption);

  std::vector<Code> codes_;
  std::vector<Stored> clauses_;
  std::vector<std::vector<ClauseId>> premises_;
  std::vector<std::vector<Watch>> watches_; ///< By code.
  std::vector<std::int8_t> values_;         ///< By code.
  std::vector<std::uint32_t> levelOf_;      ///< By variable, as are the next two.
  std::vector<ClauseId> reasons_;
  std::vector<std::uint8_t> seen_;
  std::vector<Code> trail_, assumed_, usedAssumptions_;
  std::vector<Level> levels_;
  std::vector<ClauseId> lastPremises_;
  std::size_t propagated_ = 0;
  Code firstOpen_ = 0;
  ClauseId contradiction_ = kNoClause; ///< One that is false with nothing assumed.
};

} // namespace txcat::prover

#pragma once

#include "cat/evaluator.hpp"
#include "cat/refutation.hpp"
#include "engine/candidate.hpp"

namespace txcat::engine {

/// Chooses `co` and most of `rf` for a big candidate, many edges at a time.
class Deduction {
public:
  /// `computed` gives the bounds' Computed nodes.
  Deduction(const cat::Model& bounds, Candidate& candidate, cat::BitEvaluator::ComputedHook computed);

  /// The candidate must have nothing chosen yet. Calls `visit` with all of `co` chosen, and the sources of
  /// all but a few reads. Each consistent execution completes exactly one such call. `stopped` is asked at
  /// each branch.
  void forEachRemainder(const std::function<bool()>& stopped, const std::function<void()>& visit);
  [[nodiscard]] std::uint64_t computations() const { return evaluator_.computations(); }

private:
  enum class Effect { None, Narrowed, Refuted };
  struct Change {
    BitMatrix::Word* word;
    BitMatrix::Word before;
  };

  void branch(const std::function<bool()>& stopped, const std::function<void()>& visit);
  [[nodiscard]] std::pair<Slot, Slot> pairToOrder() const;
  [[nodiscard]] bool deduce();
  [[nodiscard]] Effect apply(const cat::Refutation& refutation);
  [[nodiscard]] bool publish();
  void publishFinalWrites();
  /// `extended` becomes `co_`, with what follows by transitivity. False if it has a cycle.
  [[nodiscard]] bool extendOrder(const BitMatrix& extended);
  /// Returns whether that changed `target`.
  bool overwrite(BitMatrix& target, const BitMatrix& value);
  void undo(std::size_t mark);

  cat::Refutations refutations_;
  Candidate& candidate_;
  cat::BitEvaluator evaluator_;
  std::vector<std::uint64_t> idleTries_; ///< By refutation: since it last told anything.
  BitMatrix orderable_, orderableBackwards_;

  // The state of the search, and how to take it back.
  BitMatrix co_, possibleRf_;
  std::vector<Change> trail_;

  // What `publish` works out from that state.
  BitMatrix unordered_;
  std::vector<Slot> openReads_;

  BitMatrix scratch_, spare_;
};

} // namespace txcat::engine

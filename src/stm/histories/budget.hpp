#pragma once

#include "operational/explorer.hpp"
#include "support/error.hpp"

#include <utility>

namespace txcat::stm {

class OutOfBudget : public LimitError {
public:
  using LimitError::LimitError;
};

/// Counts the states that a search visits, and stops it when they or its time run out. A state counts each
/// time that it is reached, and one that is dear to work out counts as several. Only the search's own order
/// decides the count, so it ends in the same place on every run.
class Budget {
public:
  explicit Budget(operational::Limits limits = {}, std::size_t allowed = SIZE_MAX)
      : limits_(std::move(limits)), allowed_(allowed) {}

  void spend(std::size_t visits) {
    spent_ += visits;
    if (spent_ < nextCheck_) return;
    constexpr std::size_t kVisitsBetweenChecks = 8192;
    nextCheck_ = spent_ + kVisitsBetweenChecks;
    checkTime();
    if (spent_ > allowed_) runOut();
  }
  void checkTime() const { limits_.deadline.check(); }
  void showStates(std::size_t states) const { limits_.progressed(states); }
  [[noreturn]] void runOut() const { throw OutOfBudget(cause_); }
  /// The states may never end, for the given cause. A few seconds' worth more may still hold a violation.
  void expectNoEnd(std::string cause) {
    constexpr std::size_t kLastVisits = 40'000'000;
    // The first cause may have brought about the later ones.
    if (std::exchange(expectsNoEnd_, true)) return;
    allowed_ = std::min(allowed_, spent_ + kLastVisits);
    reserve_ = std::min(reserve_, kLastVisits / 2);
    cause_ = std::move(cause);
  }
  /// Keeps half of what is left for searching a graph, which must stop growing once only that remains.
  void reserveHalf() { reserve_ = left() / 2; }
  [[nodiscard]] bool hasOnlyReserve() const { return left() <= reserve_; }

  [[nodiscard]] std::size_t spent() const { return spent_; }
  [[nodiscard]] std::size_t left() const { return allowed_ - std::min(spent_, allowed_); }

private:
  operational::Limits limits_;
  std::size_t allowed_, reserve_ = 0, spent_ = 0, nextCheck_ = 0;
  bool expectsNoEnd_ = false;
  std::string cause_ = "the budget of states ran out";
};

} // namespace txcat::stm

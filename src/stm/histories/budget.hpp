#pragma once

#include "operational/explorer.hpp"
#include "support/error.hpp"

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
  /// Allows at most this many more visits, for the given cause.
  void tighten(std::size_t visits, std::string cause) {
    allowed_ = std::min(allowed_, spent_ + visits);
    cause_ = std::move(cause);
  }

  [[nodiscard]] std::size_t spent() const { return spent_; }
  [[nodiscard]] std::size_t left() const { return allowed_ - std::min(spent_, allowed_); }

private:
  operational::Limits limits_;
  std::size_t allowed_, spent_ = 0, nextCheck_ = 0;
  std::string cause_ = "the budget of states ran out";
};

} // namespace txcat::stm

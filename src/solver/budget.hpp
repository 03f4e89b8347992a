#pragma once

#include <cstdint>
#include <exception>

namespace txcat {

/// An amount of computing, in units that take about a nanosecond. It is counted, not timed, so a choice that
/// depends on it is the same on every run.
using Work = std::uint64_t;

struct OverBudget : std::exception {};

class Budget {
public:
  explicit Budget(Work allowed) : left_(allowed) {}

  [[nodiscard]] Work left() const { return left_; }
  /// Throws OverBudget if there is not that much left.
  void spend(Work work) {
    if (work > left_) throw OverBudget();
    left_ -= work;
  }

private:
  Work left_;
};

} // namespace txcat

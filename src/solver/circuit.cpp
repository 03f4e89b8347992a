// A Boolean circuit of AND gates and negated edges, with structural hashing. A gate's operands are sorted and
// looked up before it is made, so equal gates are shared, and constants and opposite operands fold away. Each
// of these steps keeps the gate's function. `atMost` is a sequential counter (Sinz, CP 2005).
#include "solver/circuit.hpp"

#include "support/error.hpp"
#include "support/limits.hpp"

#include <algorithm>
#include <bit>

namespace txcat {
namespace {
constexpr std::size_t kFirstTableSize = 1024;
constexpr std::size_t kMaxGates = 50'000'000;
constexpr std::uint32_t kGatesBetweenChecks = 4096;
constexpr Work kWorkForAGate = 200;
} // namespace

// Gate 0 is the constant.
Circuit::Circuit(Budget* budget) : budget_(budget), starts_{0, 0}, table_(kFirstTableSize) {}

Lit Circuit::input() { return addGate({}); }

Lit Circuit::addGate(std::span<const Lit> operands) {
  if (gateCount() == kMaxGates) throw LimitError("the formula needs more than 50 million gates");
  if (gateCount() % kGatesBetweenChecks == 0) {
    DeadlineScope::check();
    if (budget_ != nullptr) budget_->spend(kGatesBetweenChecks * kWorkForAGate);
  }
  operands_.insert(operands_.end(), operands.begin(), operands.end());
  for (const Lit operand : operands) ++uses_[operand.gate()];
  uses_.push_back(0);
  starts_.push_back(static_cast<std::uint32_t>(operands_.size()));
  return Lit::ofGate(gateCount() - 1);
}

std::uint32_t& Circuit::slotFor(std::span<const Lit> wanted) {
  std::uint64_t hash = 0;
  for (const Lit lit : wanted) hash = (hash + lit.code()) * 0x9E3779B97F4A7C15;
  for (std::size_t at = hash >> 32U;; ++at) {
    std::uint32_t& slot = table_[at & (table_.size() - 1)];
    if (slot == 0) return slot;
    const std::span<const Lit> found = operands(slot);
    if (std::equal(found.begin(), found.end(), wanted.begin(), wanted.end())) return slot;
  }
}

Lit Circuit::conjoin(std::span<const Lit> lits, bool negateEach) {
  scratch_.clear();
  for (const Lit given : lits) {
    const Lit lit = negateEach ? !given : given;
    if (lit == kFalse) return kFalse;
    if (lit != kTrue) scratch_.push_back(lit);
  }
  std::sort(scratch_.begin(), scratch_.end());
  scratch_.erase(std::unique(scratch_.begin(), scratch_.end()), scratch_.end());
  if (scratch_.empty()) return kTrue;
  if (scratch_.size() == 1) return scratch_[0];
  for (std::size_t i = 1; i < scratch_.size(); ++i)
    if (scratch_[i] == !scratch_[i - 1]) return kFalse;

  if (std::size_t{2} * gateCount() > table_.size()) {
    table_.assign(std::max(table_.size(), std::bit_ceil(std::size_t{gateCount()})) * 4, 0);
    for (std::uint32_t gate = 1; gate < gateCount(); ++gate)
      if (!operands(gate).empty()) slotFor(operands(gate)) = gate;
  }
  std::uint32_t& slot = slotFor(scratch_);
  if (slot == 0) slot = addGate(scratch_).gate();
  return Lit::ofGate(slot);
}

Lit Circuit::atMost(std::span<const Lit> lits, std::size_t bound) {
  if (bound >= lits.size()) return kTrue;
  // more[k]: more than k of the literals so far are true.
  std::vector<Lit> more(bound + 1);
  for (const Lit lit : lits)
    for (std::size_t k = bound + 1; k-- > 0;)
      more[k] = either(more[k], both(lit, k == 0 ? kTrue : more[k - 1]));
  return !more[bound];
}

} // namespace txcat

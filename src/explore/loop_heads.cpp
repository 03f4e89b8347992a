// The usual backward analysis of live registers, on a litmus test's thread.
#include "explore/loop_heads.hpp"

#include <set>
#include <utility>

namespace txcat::explore {
namespace {

using LiveRegisters = std::set<program::Register>;

void addUses(const program::Expr& expr, LiveRegisters& live) {
  using program::Operator;
  if (expr.op() == Operator::Variable) live.insert(static_cast<program::Register>(expr.number()));
  if (expr.op() == Operator::Constant || expr.op() == Operator::Variable) return;
  addUses(expr.left(), live);
  if (expr.op() != Operator::Tie && expr.op() != Operator::Pick) addUses(expr.right(), live);
}

/// Turns what is live after an action into what is live before it.
template <class Kind> void stepBack(const Kind& action, LiveRegisters& live) {
  if constexpr (std::is_same_v<Kind, program::Assign>) {
    if (live.erase(action.target) != 0) addUses(action.value, live);
  } else if constexpr (requires { action.access; }) {
    if constexpr (requires { action.value; }) addUses(action.value, live);
    if constexpr (requires { action.target; }) live.erase(action.target);
    addUses(action.access.address, live);
  } else if constexpr (requires { action.condition; }) {
    addUses(action.condition, live);
  }
}

std::vector<std::size_t> successors(const program::Action& action, std::size_t place) {
  int target = -1;
  if (const auto* choose = std::get_if<program::Choose>(&action)) target = choose->target;
  if (const auto* begin = std::get_if<program::TxBegin>(&action)) target = begin->target;
  if (const auto* branch = std::get_if<program::Branch>(&action)) {
    target = branch->target;
    if (branch->condition.op() == program::Operator::Constant && branch->condition.number() != 0)
      return {static_cast<std::size_t>(target)};
  }
  if (target < 0) return {place + 1};
  return {place + 1, static_cast<std::size_t>(target)};
}

} // namespace

std::map<std::size_t, std::vector<program::Register>> loopHeads(const program::Thread& thread,
                                                                const program::Query& query, int number) {
  const std::vector<program::Instruction>& code = thread.code;
  std::vector<LiveRegisters> before(code.size() + 1);
  for (const program::Observable& observable : query.observables)
    if (observable.thread == number) before.back().insert(observable.index);
  for (bool grew = true; std::exchange(grew, false);)
    for (std::size_t place = code.size(); place-- > 0;) {
      LiveRegisters live;
      for (const std::size_t next : successors(code[place].action, place))
        live.insert(before[next].begin(), before[next].end());
      std::visit([&](const auto& action) { stepBack(action, live); }, code[place].action);
      grew = grew || live != before[place];
      before[place] = std::move(live);
    }
  std::map<std::size_t, std::vector<program::Register>> heads;
  for (std::size_t place = 0; place < code.size(); ++place) {
    const auto* branch = std::get_if<program::Branch>(&code[place].action);
    if (branch == nullptr) continue;
    const auto target = static_cast<std::size_t>(branch->target);
    if (target <= place || branch->iterations != program::kNoRegister)
      heads[target].assign(before[target].begin(), before[target].end());
  }
  return heads;
}

} // namespace txcat::explore

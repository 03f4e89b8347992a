// The steps of RC11-RAR and of TMS2-ra (Dalvandi and Dongol, OOPSLA 2022, Figs. 11 and 4), on terms.
#include "proof/operations.hpp"

#include "engine/smt_terms.hpp"

namespace txcat::proof {
namespace {

Term agrees(const AnyState& state, const std::vector<Entry>& readSet, const Term& index) {
  std::vector<Term> terms;
  for (std::size_t x = 0; x < readSet.size(); ++x)
    terms.push_back(implies(readSet[x].isPresent, same(readSet[x].value, state.memoryValue[x](index))));
  return all(terms);
}

View viewAt(const std::vector<Function>& views, const Term& at) {
  View view(views.size());
  for (std::size_t x = 0; x < view.size(); ++x) view[x] = views[x](at);
  return view;
}

View joinedIf(const Term& condition, const View& view, const View& other) {
  View result = joinedViews(view, other);
  for (std::size_t x = 0; x < view.size(); ++x) result[x] = choice(condition, result[x], view[x]);
  return result;
}

} // namespace

Term termOf(const program::Expr& expr, const std::vector<Term>& variables) {
  using enum program::Operator;
  if (expr.op() == Constant) return engine::numeral(expr.number());
  if (expr.op() == Variable) return variables[static_cast<std::size_t>(expr.number())];
  Term left = termOf(expr.left(), variables);
  if (expr.op() == Tie || expr.op() == Pick || expr.op() == Independent) return left;
  return engine::operation(expr.op(), left, termOf(expr.right(), variables), expr.right().number());
}

Term Passage::evaluate(const program::Expr& expr) { return termOf(expr, me().registers); }

void Passage::assign(program::Register target, const Term& word) {
  me().registers[static_cast<std::size_t>(target)] = names->define(kWordSort, word);
}

Term Passage::chooseWrite(std::size_t location) {
  Term at = names->constant("Real");
  conditions.insert(conditions.end(),
                    {state.histories[location].exists(at), atMost(me().view[location], at)});
  return at;
}

Term Passage::read(std::size_t location, program::Register target, bool acquires) {
  const History& history = state.histories[location];
  Term at = chooseWrite(location);
  if (acquires) me().view = joinedViews(me().view, viewAt(history.view, at));
  me().view[location] = at;
  assign(target, state.widened(location, history.value(at)));
  return at;
}

void Passage::write(std::size_t location, const program::Expr& value, bool releases,
                    const std::optional<Term>& source) {
  History& history = state.histories[location];
  const Term before = source ? *source : chooseWrite(location);
  const Term at = names->constant("Real");
  const Term comesNext = history.ofAllWrites([&](const Term& other) {
    return any({atMost(other, before), below(at, other)});
  });
  conditions.insert(conditions.end(), {negation(history.covered(before)), below(before, at), comesNext});
  if (!history.timestamps.empty()) history.timestamps.push_back(at);
  View view = source ? viewAt(history.view, before) : View(me().view.size(), "0.0");
  if (releases) view = joinedViews(view, me().view);
  for (std::size_t y = 0; y < view.size(); ++y)
    if (y != location) history.view[y] = updated(history.view[y], at, view[y]);
  history.releases =
      updated(history.releases, at, source && !releases ? history.releases(before) : truth(releases));
  history.covered = updated(source ? updated(history.covered, before, "true") : history.covered, at, "false");
  history.exists = updated(history.exists, at, "true");
  history.value = updated(history.value, at, state.narrowed(location, evaluate(value)));
  history.last = names->define("Real", greater(history.last, at));
  me().view[location] = at;
}

void Passage::begin(bool acquires, bool releases) {
  me().status = statusOf(operational::TxStatus::Ready);
  me().acquires = truth(acquires);
  me().releases = truth(releases);
}

void Passage::readInside(std::size_t location, program::Register target) {
  const Entry own = me().writeSet[location];
  const Term index = names->constant("Int");
  conditions.push_back(
      any({own.isPresent, all({atMost(me().firstMemory, index), below(index, state.memoryCount),
                               agrees(state, me().readSet, index)})}));
  const Term value = state.memoryValue[location](index);
  const Term synchronises = all({negation(own.isPresent), state.memoryReleases(index)});
  me().pending = joinedIf(synchronises, me().pending, viewAt(state.memoryView, index));
  me().latestSeen = choice(synchronises, greater(me().latestSeen, index), me().latestSeen);
  Entry& entry = me().readSet[location];
  entry = {any({entry.isPresent, negation(own.isPresent)}), choice(own.isPresent, entry.value, value)};
  assign(target, state.widened(location, choice(own.isPresent, own.value, value)));
}

void Passage::writeInside(std::size_t location, const program::Expr& value) {
  me().writeSet[location] = {"true", state.narrowed(location, evaluate(value))};
}

// The new memory is always made, but counts only if the transaction wrote.
void Passage::commit() {
  std::vector<Term> written;
  for (const Entry& entry : me().writeSet) written.push_back(entry.isPresent);
  const Term latest = state.latestMemory();
  const Term added = state.memoryCount;
  conditions.push_back(implies(any(written), agrees(state, me().readSet, latest)));
  me().view = joinedIf(me().acquires, me().view, me().pending);
  me().firstMemory = greater(me().firstMemory, me().latestSeen);
  for (std::size_t x = 0; x < state.histories.size(); ++x) {
    const Entry& entry = me().writeSet[x];
    state.memoryValue[x] = updated(state.memoryValue[x], added,
                                   choice(entry.isPresent, entry.value, state.memoryValue[x](latest)));
    state.memoryView[x] = updated(state.memoryView[x], added, choice(me().releases, me().view[x], "0.0"));
  }
  state.memoryReleases = updated(state.memoryReleases, added, me().releases);
  state.memoryCount = names->define("Int", choice(any(written), fmt::format("(+ {} 1)", added), added));
  finish(operational::TxStatus::Committed);
}

void Passage::finish(operational::TxStatus status) {
  me().status = statusOf(status);
  me().acquires = me().releases = "false";
  me().latestSeen = "(- 1)";
  for (std::size_t x = 0; x < state.histories.size(); ++x) {
    me().readSet[x].isPresent = me().writeSet[x].isPresent = "false";
    me().pending[x] = "0.0";
  }
}

} // namespace txcat::proof

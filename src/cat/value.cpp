#include "cat/value.hpp"

#include "support/text.hpp"

#include <algorithm>

namespace txcat::cat {
namespace {

bool isEmptySet(const Value& value) {
  return value.is<Nothing>() || (value.is<Bits>() && value.as<Bits>()->matrix->empty());
}

std::strong_ordering compareAll(const std::vector<Value>& a, const std::vector<Value>& b,
                                const Position& position) {
  return std::lexicographical_compare_three_way(
      a.begin(), a.end(), b.begin(), b.end(),
      [&](const Value& x, const Value& y) { return compare(x, y, position); });
}

} // namespace

Value makeBits(Sort sort, BitMatrix matrix) {
  return {Bits{sort, std::make_shared<const BitMatrix>(std::move(matrix))}};
}

Value makeTuple(std::vector<Value> items) {
  return {Tuple{std::make_shared<const std::vector<Value>>(std::move(items))}};
}

std::strong_ordering compare(const Value& a, const Value& b, const Position& position) {
  if (isEmptySet(a) || isEmptySet(b)) return isEmptySet(b) <=> isEmptySet(a);
  if (a.form.index() != b.form.index()) return a.form.index() <=> b.form.index();
  if (const auto* term = a.as<Term>()) return term->node <=> b.as<Term>()->node;
  if (const auto* bits = a.as<Bits>()) return *bits->matrix <=> *b.as<Bits>()->matrix;
  if (const auto* member = a.as<Member>())
    return std::pair(member->row, member->column) <=> std::pair(b.as<Member>()->row, b.as<Member>()->column);
  if (const auto* tag = a.as<syntax::Tag>()) return tag->text <=> b.as<syntax::Tag>()->text;
  if (const auto* tuple = a.as<Tuple>()) return compareAll(*tuple->items, *b.as<Tuple>()->items, position);
  if (const auto* set = a.as<Collection>())
    return compareAll(*set->items, *b.as<Collection>()->items, position);
  if (const auto* deferred = a.as<Deferred>()) throw NeedsConcrete(deferred->thunk->construct);
  throw EvaluationError(position, "functions cannot be compared, nor be members of a set");
}

Environment withLocal(Environment environment, const std::string& name, Value value) {
  if (name != "_")
    environment.locals =
        std::make_shared<const Local>(Local{name, std::move(value), std::move(environment.locals)});
  return environment;
}

Environment Globals::define(const std::string& name, Value value) {
  history_[name].emplace_back(count_, std::move(value));
  return {++count_, nullptr};
}

const Value* Globals::find(const std::string& name, const Environment& environment) const {
  for (const Local* local = environment.locals.get(); local != nullptr; local = local->outer.get())
    if (local->name == name) return &local->value;
  const auto entry = history_.find(name);
  if (entry == history_.end()) return nullptr;
  const auto& versions = entry->second;
  const auto hidden = std::partition_point(versions.begin(), versions.end(), [&](const auto& version) {
    return version.first < environment.visibleGlobals;
  });
  return hidden == versions.begin() ? nullptr : &std::prev(hidden)->second;
}

std::vector<std::string> Globals::visibleNames(const Environment& environment) const {
  std::vector<std::string> names;
  for (const Local* local = environment.locals.get(); local != nullptr; local = local->outer.get())
    names.push_back(local->name);
  for (const auto& [name, versions] : history_)
    if (versions.front().first < environment.visibleGlobals) names.push_back(name);
  std::sort(names.begin(), names.end());
  return names;
}

} // namespace txcat::cat

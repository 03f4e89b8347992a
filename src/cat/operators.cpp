// The interpreter's operators, and the checks of their operands' sorts.
#include "cat/interpreter.hpp"

#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::cat {
namespace {

std::string nameOf(Sort sort) { return sort == Sort::Set ? "a set of events" : "a relation"; }

/// An event, a pair of events, or neither.
std::optional<Member> asMember(const Value& value) {
  if (const auto* member = value.as<Member>()) return *member;
  const auto* tuple = value.as<Tuple>();
  if (tuple == nullptr || tuple->items->size() != 2) return std::nullopt;
  const auto* from = tuple->items->front().as<Member>();
  const auto* to = tuple->items->back().as<Member>();
  if (from == nullptr || to == nullptr || from->sort != Sort::Set || to->sort != Sort::Set)
    return std::nullopt;
  return Member{Sort::Relation, from->column, to->column};
}

/// Whether elaboration has left something in `value` that only an execution decides.
bool isSymbolic(const Value& value) {
  if (const auto* tuple = value.as<Tuple>())
    return std::any_of(tuple->items->begin(), tuple->items->end(), isSymbolic);
  return value.is<Term>() || value.is<Deferred>() || value.is<Orders>();
}

} // namespace

std::string Interpreter::describe(const Value& value) const {
  if (const std::optional<Sort> sort = sortOf(value)) return nameOf(*sort);
  if (const auto* tuple = value.as<Tuple>()) return "a tuple of " + counted(tuple->items->size(), "value");
  if (const auto* member = value.as<Member>())
    return member->sort == Sort::Set ? "an event" : "a pair of events";
  if (value.is<Nothing>()) return "the empty set";
  if (value.is<syntax::Tag>()) return "a tag";
  if (value.is<ProcedureValue>()) return "a procedure";
  return value.is<Closure>() || value.is<Primitive>() ? "a function" : "a set of values";
}

std::optional<Sort> Interpreter::sortOf(const Value& value) const {
  if (const auto* term = value.as<Term>())
    return (view_ != nullptr ? view_->graph : model_->graph)[term->node].sort;
  if (const auto* bits = value.as<Bits>()) return bits->sort;
  return std::nullopt;
}

bool Interpreter::isKnownEmpty(const Value& value) const {
  if (const auto* term = value.as<Term>()) return model_->graph[term->node].op == Op::Empty;
  if (const auto* bits = value.as<Bits>()) return bits->matrix->empty();
  return value.is<Nothing>();
}

Value Interpreter::input(Input input) {
  if (view_ == nullptr) return {Term{model_->graph.input(input)}};
  return makeBits(isSet(input) ? Sort::Set : Sort::Relation, view_->execution[input]);
}

Value Interpreter::emptyOf(Sort sort) {
  if (view_ == nullptr) return {Term{model_->graph.empty(sort)}};
  const std::size_t size = view_->execution.size();
  return makeBits(sort, BitMatrix(sort == Sort::Set ? 1 : size, size));
}

Value Interpreter::coerce(const Value& value, Sort sort, const Position& position) {
  if (sortOf(value) == sort) return value;
  if (isKnownEmpty(value)) return emptyOf(sort);
  if (const auto* deferred = value.as<Deferred>()) {
    building_->computed.push_back(*deferred);
    const auto index = static_cast<std::uint32_t>(building_->computed.size() - 1);
    return {Term{model_->graph.computed(sort, index, deferred->thunk->stage)}};
  }
  const char* remedy = !sortOf(value)      ? ""
                       : sort == Sort::Set ? "; domain(r) and range(r) are sets"
                                           : "; [S] is the identity relation on a set S";
  throw EvaluationError(position,
                        fmt::format("expected {}, but this is {}{}", nameOf(sort), describe(value), remedy));
}

Value Interpreter::apply(Op op, const Value& left, const Value& right) {
  if (view_ == nullptr)
    return {Term{
        model_->graph.make(op, left.as<Term>()->node, right.is<Term>() ? right.as<Term>()->node : kNoNode)}};
  const Bits& first = *left.as<Bits>();
  BitMatrix result;
  applyOperator(BitAlgebra(), op, result, *first.matrix,
                *(right.is<Bits>() ? *right.as<Bits>() : first).matrix);
  return makeBits(resultSort(op, first.sort), std::move(result));
}

Value Interpreter::makeSet(std::vector<Value> members, const Position& position) {
  if (members.empty()) return {};
  for (Value& member : members)
    if (member.is<Term>() && isKnownEmpty(member)) member = {};
  // Whether two nodes are one member or two depends on the execution.
  if (std::any_of(members.begin(), members.end(), isSymbolic))
    needConcrete("a set of sets or relations", position);
  if (const std::optional<Member> first = asMember(members.front())) {
    BitMatrix matrix = *emptyOf(first->sort).as<Bits>()->matrix;
    for (const Value& value : members) {
      const std::optional<Member> member = asMember(value);
      if (!member || member->sort != first->sort)
        throw EvaluationError(position, "the members of a set must be of one kind");
      matrix.set(member->row, member->column);
    }
    return makeBits(first->sort, std::move(matrix));
  }
  const auto less = [&](const Value& a, const Value& b) { return std::is_lt(compare(a, b, position)); };
  if (!std::is_sorted(members.begin(), members.end(), less)) std::sort(members.begin(), members.end(), less);
  members.erase(std::unique(members.begin(), members.end(), std::not_fn(less)), members.end());
  return {Collection{std::make_shared<const std::vector<Value>>(std::move(members))}};
}

std::vector<Value> Interpreter::membersOf(const Value& set, const Position& position) const {
  if (const auto* collection = set.as<Collection>()) return *collection->items;
  requireKnown(set, "taking the members of a set", position);
  std::vector<Value> members;
  if (const auto* bits = set.as<Bits>())
    bits->matrix->forEach([&](std::size_t row, std::size_t column) {
      members.push_back({Member{bits->sort, row, column}});
    });
  else if (!set.is<Nothing>())
    throw EvaluationError(position, fmt::format("expected a set, but this is {}", describe(set)));
  return members;
}

Value Interpreter::combineCollections(Op op, const Value& left, const Value& right,
                                      const Position& position) {
  const std::vector<Value> a = membersOf(left, position);
  const std::vector<Value> b = membersOf(right, position);
  const auto less = [&](const Value& x, const Value& y) { return std::is_lt(compare(x, y, position)); };
  std::vector<Value> result;
  const auto out = std::back_inserter(result);
  if (op == Op::Union) std::set_union(a.begin(), a.end(), b.begin(), b.end(), out, less);
  if (op == Op::Intersection) std::set_intersection(a.begin(), a.end(), b.begin(), b.end(), out, less);
  if (op == Op::Difference) std::set_difference(a.begin(), a.end(), b.begin(), b.end(), out, less);
  return makeSet(std::move(result), position);
}

Value Interpreter::combine(Op op, const Value& left, const Value& right, const Position& position) {
  // An empty operand fits either sort, so the other one decides.
  std::optional<Sort> sort = isKnownEmpty(left) ? std::nullopt : sortOf(left);
  if (!sort && !isKnownEmpty(right)) sort = sortOf(right);
  if (!sort && (left.is<Collection>() || right.is<Collection>()))
    return combineCollections(op, left, right, position);
  if (!sort) sort = sortOf(left) ? sortOf(left) : sortOf(right);
  if (!sort) return combineCollections(op, left, right, position);
  return apply(op, coerce(left, *sort, position), coerce(right, *sort, position));
}

Value Interpreter::universe() {
  const Value events = input(Input::Events);
  return deferrals_.hidesInitialWrites ? apply(Op::Difference, events, input(inputOf(kInitial))) : events;
}

Value Interpreter::operateOnOne(syntax::Operator op, const Value& operand, const Position& position) {
  using syntax::Operator;
  if (op == Operator::Identity) return apply(Op::Identity, coerce(operand, Sort::Set, position));
  const Value events = universe();
  if (op == Operator::Complement) {
    if (operand.is<Deferred>()) requireKnown(operand, "", position);
    const Sort sort = sortOf(operand).value_or(Sort::Set);
    return apply(Op::Difference, sort == Sort::Set ? events : apply(Op::Product, events, events),
                 coerce(operand, sort, position));
  }
  const Value relation = coerce(operand, Sort::Relation, position);
  if (op == Operator::Inverse) return apply(Op::Inverse, relation);
  if (op == Operator::Plus) return apply(Op::Closure, relation);
  return apply(Op::Union, apply(Op::Identity, events),
               op == Operator::Star ? apply(Op::Closure, relation) : relation);
}

Value Interpreter::operate(const syntax::Operation& operation, const Environment& environment,
                           const Position& position) {
  using syntax::Operator;
  std::vector<Value> values;
  values.reserve(operation.operands.size());
  for (const syntax::ExpressionPtr& operand : operation.operands)
    values.push_back(evaluate(*operand, environment));
  const auto placeOf = [&](std::size_t i) -> const Position& { return operation.operands[i]->position; };
  const auto foldLeft = [&](Op op, std::optional<Sort> sort) {
    Value result = sort ? coerce(values[0], *sort, placeOf(0)) : values[0];
    for (std::size_t i = 1; i < values.size(); ++i)
      result = sort ? apply(op, result, coerce(values[i], *sort, placeOf(i)))
                    : combine(op, result, values[i], placeOf(i));
    return result;
  };
  switch (operation.op) {
  case Operator::EmptyRelation: return emptyOf(Sort::Relation);
  case Operator::Universe: return universe();
  case Operator::Set: return makeSet(std::move(values), position);
  case Operator::Tuple: return makeTuple(std::move(values));
  case Operator::Union: return foldLeft(Op::Union, std::nullopt);
  case Operator::Intersection: return foldLeft(Op::Intersection, std::nullopt);
  case Operator::Difference: return foldLeft(Op::Difference, std::nullopt);
  case Operator::Sequence: return foldLeft(Op::Sequence, Sort::Relation);
  case Operator::Product: return foldLeft(Op::Product, Sort::Set);
  case Operator::Add:
    for (std::size_t i = values.size() - 1; i-- > 0;)
      values[i] = combine(Op::Union, makeSet({values[i]}, placeOf(i)), values[i + 1], placeOf(i + 1));
    return values[0];
  default: return operateOnOne(operation.op, values[0], placeOf(0));
  }
}

} // namespace txcat::cat

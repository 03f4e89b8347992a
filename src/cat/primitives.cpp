// The functions that are built into cat. Some, such as `classes`, need a concrete execution.
#include "cat/interpreter.hpp"

namespace txcat::cat {
namespace {

constexpr std::size_t kMaxGeneratedSet = 2'000'000;

void checkGeneratedSize(std::size_t size, const Position& position) {
  if (size > kMaxGeneratedSet)
    throw LimitError(position.describe() + ": this set has over two million members");
}

BitMatrix matrixOf(Interpreter& interpreter, const Value& value, Sort sort, const Position& position) {
  return *interpreter.coerce(value, sort, position).as<Bits>()->matrix;
}

std::vector<Value> pairOf(const Interpreter& interpreter, const Value& argument, const Position& position) {
  return interpreter.destructure({"_", "_"}, argument, position);
}

template <Op Projection>
Value project(Interpreter& interpreter, const Value& relation, const Position& position) {
  return interpreter.apply(Projection, interpreter.coerce(relation, Sort::Relation, position));
}

/// The distinct non-empty rows of a relation.
Value rowsOf(Interpreter& interpreter, const BitMatrix& relation, const Position& position) {
  std::vector<Value> rows;
  for (std::size_t event = 0; event < relation.rows(); ++event) {
    BitMatrix row(1, relation.columns());
    row.copyRow(0, relation, event);
    if (!row.empty()) rows.push_back(makeBits(Sort::Set, std::move(row)));
  }
  return interpreter.makeSet(std::move(rows), position);
}

Value classes(Interpreter& interpreter, const Value& equivalence, const Position& position) {
  interpreter.needConcrete("'classes'", position);
  return rowsOf(interpreter, matrixOf(interpreter, equivalence, Sort::Relation, position), position);
}

Value classesByLocation(Interpreter& interpreter, const Value& argument, const Position& position) {
  interpreter.needConcrete("'classes-loc'", position);
  const Value set = interpreter.coerce(argument, Sort::Set, position);
  const Value pairs = interpreter.apply(Op::Product, set, set);
  return classes(interpreter, interpreter.apply(Op::Intersection, pairs, interpreter.input(Input::Loc)),
                 position);
}

/// Puts each event of `rest` that nothing in `rest` must precede next in `order`, and goes on.
void extendOrder(const BitMatrix& required, BitMatrix& rest, BitMatrix& order, std::vector<Value>& orders,
                 const Position& position) {
  if (rest.empty()) orders.push_back(makeBits(Sort::Relation, order));
  checkGeneratedSize(orders.size(), position);
  BitMatrix(rest).forEachInRow(0, [&](std::size_t next) {
    bool blocked = false;
    rest.forEachInRow(0, [&](std::size_t other) { blocked = blocked || required.test(other, next); });
    if (blocked) return;
    rest.clear(0, next);
    order.copyRow(next, rest, 0);
    extendOrder(required, rest, order, orders, position);
    rest.set(0, next);
  });
}

Value linearisations(Interpreter& interpreter, const Value& argument, const Position& position) {
  const std::vector<Value> pair = pairOf(interpreter, argument, position);
  const Value set = interpreter.coerce(pair[0], Sort::Set, position);
  const Value within = interpreter.apply(Op::Intersection, interpreter.apply(Op::Product, set, set),
                                         interpreter.coerce(pair[1], Sort::Relation, position));
  if (interpreter.view() == nullptr) return {Orders{within.as<Term>()->node, position, set.as<Term>()->node}};
  const BitMatrix& required = *within.as<Bits>()->matrix;
  BitMatrix rest = *set.as<Bits>()->matrix;
  BitMatrix order(rest.columns(), rest.columns());
  std::vector<Value> orders;
  if (BitAlgebra::isAcyclic(required)) extendOrder(required, rest, order, orders, position);
  return interpreter.makeSet(std::move(orders), position);
}

/// Every union of one relation from each set.
Value unionsOf(Interpreter& interpreter, const std::vector<Value>& sets, const Position& position) {
  std::vector<Value> unions{interpreter.emptyOf(Sort::Relation)};
  for (const Value& set : sets) {
    const std::vector<Value> options = interpreter.membersOf(set, position);
    checkGeneratedSize(unions.size() * options.size(), position);
    std::vector<Value> longer;
    for (const Value& prefix : unions)
      for (const Value& option : options)
        longer.push_back(interpreter.combine(Op::Union, prefix, option, position));
    unions = std::move(longer);
  }
  return interpreter.makeSet(std::move(unions), position);
}

Value crossUnions(Interpreter& interpreter, const Value& sets, const Position& position) {
  if (interpreter.isKnownEmpty(sets)) return unionsOf(interpreter, {}, position);
  interpreter.needConcrete("'cross'", position);
  return unionsOf(interpreter, interpreter.membersOf(sets, position), position);
}

Value ordersByLocation(Interpreter& interpreter, const Value& argument, const Position& position) {
  const std::vector<Value> pair = pairOf(interpreter, argument, position);
  if (interpreter.view() == nullptr) {
    const auto nodeOf = [&](const Value& value, Sort sort) {
      return interpreter.coerce(value, sort, position).as<Term>()->node;
    };
    return {Orders{nodeOf(pair[1], Sort::Relation), position, kNoNode, nodeOf(pair[0], Sort::Set)}};
  }
  std::vector<Value> orders;
  for (const Value& events :
       interpreter.membersOf(classesByLocation(interpreter, pair[0], position), position))
    orders.push_back(linearisations(interpreter, makeTuple({events, pair[1]}), position));
  return unionsOf(interpreter, orders, position);
}

} // namespace

const std::vector<std::pair<std::string, Primitive>>& primitives() {
  static const std::vector<std::pair<std::string, Primitive>> table{
      {"domain", {project<Op::Domain>}},
      {"range", {project<Op::Range>}},
      {"classes", {classes}},
      {"classes-loc", {classesByLocation}},
      {"linearisations", {linearisations}},
      {"cross-unions", {crossUnions}},
      {"orders-by-location", {ordersByLocation}}};
  return table;
}

Value expand(Interpreter& interpreter, const Orders& orders) {
  const Value required = interpreter.force({Term{orders.required}});
  if (orders.domain != kNoNode)
    return linearisations(interpreter, makeTuple({interpreter.force({Term{orders.domain}}), required}),
                          orders.position);
  return ordersByLocation(interpreter, makeTuple({interpreter.force({Term{orders.events}}), required}),
                          orders.position);
}

} // namespace txcat::cat

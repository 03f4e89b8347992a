#include "litmus/c_locations.hpp"

#include "c/arithmetic.hpp"

#include <fmt/core.h>

namespace txcat::litmus {
namespace {

/// Returns the object's address. Every thread that names the object does this again, to the same effect.
program::Word layOut(TestBuilder& builder, const c::Declarator& declarator, const c::Type& type) {
  const std::string& name = declarator.name;
  const int first = builder.location(name);
  const program::Word base = builder.locationAt(first).address;
  if (!type.isAggregate()) {
    program::Word& initial = builder.locationAt(first).initial;
    if (type.kind == c::Type::Kind::Bool && initial != 0) initial = 1;
    if (!builder.locationAt(first).typeDeclared) builder.locationAt(first).type = type.integer;
    return base;
  }
  for (const c::Cell& cell : c::cellsOf(type)) {
    const std::string cellName = name + cell.path;
    const std::optional<int> occupant = builder.test.program.locationAt(base + cell.offset);
    const auto named = builder.locationIndex.find(cellName);
    const bool isNew = named == builder.locationIndex.end();
    if (isNew ? occupant && builder.locationAt(*occupant).name != name : named->second != occupant)
      builder.in.fail(
          declarator.offset,
          fmt::format("'{}' has another layout elsewhere, or the initial state takes the address of one "
                      "of its members; declare it once, as a variable before the threads",
                      name));
    if (!isNew) continue;
    program::Location& location =
        builder.locationAt(occupant ? builder.locationIndex[cellName] = first : builder.location(cellName));
    location = {cellName, base + cell.offset, location.initial, cell.type.integer, true};
    if (const auto given = builder.memberValues.extract(cellName)) location.initial = given.mapped().value;
  }
  return base;
}

} // namespace

c::Value sharedParameter(TestBuilder& builder, const c::Declarator& parameter, const c::Type& type) {
  if (parameter.name.empty())
    builder.in.fail(parameter.offset, "a thread's parameter has its location's name");
  if (type.element == nullptr)
    builder.in.fail(parameter.offset,
                    fmt::format("a thread's parameter points to a location: write *{}", parameter.name));
  c::Type pointed = type.element->kind == c::Type::Kind::Void ? c::intType() : *type.element;
  if (pointed.kind == c::Type::Kind::Struct && pointed.record->members.empty())
    builder.in.fail(parameter.offset, fmt::format("{} is not defined", describe(pointed)));
  const program::Word address = layOut(builder, parameter, type.length > 0 ? type : pointed);
  const program::Location& location = builder.locationAt(builder.location(parameter.name));
  // An access reaches the whole location, so the initial state's width overrides the parameter's, as in
  // herd7.
  if (pointed.kind == c::Type::Kind::Integer && location.typeDeclared &&
      pointed.integer.bits != location.type.bits) {
    pointed.integer = location.type;
    if (builder.macros == nullptr)
      builder.warnOnce(parameter.offset, fmt::format("{} is declared with {} bits, so this points to {}",
                                                     parameter.name, location.type.bits, describe(pointed)));
  }
  if (pointed.atomicity != c::Atomicity::None && builder.nonAtomicByDefault.contains(parameter.name))
    pointed.atomicity = c::Atomicity::Nominal;
  return {c::pointerTo(pointed), address, c::kShared};
}

c::Place sharedVariable(TestBuilder& builder, const c::Declarator& declarator, const c::Type& type,
                        const std::vector<c::InitialValue>& values) {
  const program::Word address = layOut(builder, declarator, type);
  builder.locationAt(builder.location(declarator.name)).typeDeclared = true;
  for (const c::InitialValue& each : values) {
    const std::optional<int> location = builder.test.program.locationAt(address + each.offset);
    if (!each.value.isConstant() || each.type.isAggregate() || !location)
      builder.in.fail(declarator.offset, "the initial value of a shared variable must be a constant");
    program::Word& initial = builder.locationAt(*location).initial;
    const program::Word value = c::converted(each.value, each.type).expr.number();
    if (initial != 0 && initial != value)
      builder.in.fail(declarator.offset,
                      fmt::format("the initial state gives '{}' another value", declarator.name));
    initial = value;
  }
  return {type, address, c::kShared};
}

void resolveInitialConstants(TestBuilder& builder, const std::set<std::string>& parameters) {
  for (const auto& [name, constant] : builder.constants) {
    const auto mistaken = builder.locationIndex.find(name);
    if (mistaken == builder.locationIndex.end() || parameters.contains(name)) continue;
    const program::Word address = builder.locationAt(mistaken->second).address;
    // The initial state may add a number to it.
    const auto resolve = [&, value = constant](program::Word& initial) {
      if (initial >= address && initial < address + program::kPageBytes)
        initial = value + (initial - address);
    };
    for (program::Location& location : builder.test.program.locations) resolve(location.initial);
    for (auto& member : builder.memberValues) resolve(member.second.value);
    for (program::ThreadBuilder& thread : builder.threads)
      for (std::size_t index = 0; index < thread.registers().size(); ++index)
        resolve(thread.info(static_cast<program::Register>(index)).initial);
  }
}

void checkMembersExist(const TestBuilder& builder) {
  for (const auto& [name, given] : builder.memberValues)
    builder.in.fail(given.offset, fmt::format("no struct of this test has the member '{}'", name));
}

} // namespace txcat::litmus

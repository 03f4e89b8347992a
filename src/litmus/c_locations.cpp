#include "litmus/c_locations.hpp"

#include "c/arithmetic.hpp"

#include <fmt/core.h>

namespace txcat::litmus {
namespace {

/// Returns the object's address. Every thread that names the object does this again, to the same effect.
program::Word layOut(Draft& draft, const c::Declarator& declarator, const c::Type& type) {
  const std::string& name = declarator.name;
  const int first = draft.location(name);
  const program::Word base = draft.locationAt(first).address;
  if (!type.isAggregate()) {
    program::Word& initial = draft.locationAt(first).initial;
    if (type.kind == c::Type::Kind::Bool && initial != 0) initial = 1;
    if (!draft.locationAt(first).typeDeclared) draft.locationAt(first).type = type.integer;
    return base;
  }
  for (const c::Cell& cell : c::cellsOf(type)) {
    const std::string cellName = name + cell.path;
    const std::optional<int> occupant = draft.test.program.locationAt(base + cell.offset);
    const auto named = draft.locationIndex.find(cellName);
    const bool isNew = named == draft.locationIndex.end();
    if (isNew ? occupant && draft.locationAt(*occupant).name != name : named->second != occupant)
      draft.in.fail(
          declarator.offset,
          fmt::format("'{}' has another layout elsewhere, or the initial state takes the address of one "
                      "of its members; declare it once, as a variable before the threads",
                      name));
    if (!isNew) continue;
    program::Location& location =
        draft.locationAt(occupant ? draft.locationIndex[cellName] = first : draft.location(cellName));
    location = {cellName, base + cell.offset, location.initial, cell.type.integer, true};
    if (const auto given = draft.memberValues.extract(cellName)) location.initial = given.mapped().value;
  }
  return base;
}

} // namespace

c::Value sharedParameter(Draft& draft, const c::Declarator& parameter, const c::Type& type) {
  if (parameter.name.empty()) draft.in.fail(parameter.offset, "a thread's parameter has its location's name");
  if (type.element == nullptr)
    draft.in.fail(parameter.offset,
                  fmt::format("a thread's parameter points to a location: write *{}", parameter.name));
  c::Type pointed = type.element->kind == c::Type::Kind::Void ? c::intType() : *type.element;
  if (pointed.kind == c::Type::Kind::Struct && pointed.record->members.empty())
    draft.in.fail(parameter.offset, fmt::format("{} is not defined", describe(pointed)));
  const program::Word address = layOut(draft, parameter, type.length > 0 ? type : pointed);
  const program::Location& location = draft.locationAt(draft.location(parameter.name));
  // An access reaches the whole location, so the initial state's width overrides the parameter's, as in
  // herd7.
  if (pointed.kind == c::Type::Kind::Integer && location.typeDeclared &&
      pointed.integer.bits != location.type.bits) {
    pointed.integer = location.type;
    if (draft.macros == nullptr)
      draft.warnOnce(parameter.offset, fmt::format("{} is declared with {} bits, so this points to {}",
                                                   parameter.name, location.type.bits, describe(pointed)));
  }
  if (pointed.atomicity != c::Atomicity::None && draft.nonAtomicByDefault.contains(parameter.name))
    pointed.atomicity = c::Atomicity::Nominal;
  return {c::pointerTo(pointed), address, c::kShared};
}

c::Place sharedVariable(Draft& draft, const c::Declarator& declarator, const c::Type& type,
                        const std::vector<c::InitialValue>& values) {
  const program::Word address = layOut(draft, declarator, type);
  draft.locationAt(draft.location(declarator.name)).typeDeclared = true;
  for (const c::InitialValue& each : values) {
    const std::optional<int> location = draft.test.program.locationAt(address + each.offset);
    if (!each.value.isConstant() || each.type.isAggregate() || !location)
      draft.in.fail(declarator.offset, "the initial value of a shared variable must be a constant");
    program::Word& initial = draft.locationAt(*location).initial;
    const program::Word value = c::converted(each.value, each.type).expr.number();
    if (initial != 0 && initial != value)
      draft.in.fail(declarator.offset,
                    fmt::format("the initial state gives '{}' another value", declarator.name));
    initial = value;
  }
  return {type, address, c::kShared};
}

void resolveInitialConstants(Draft& draft, const std::set<std::string>& parameters) {
  for (const auto& [name, constant] : draft.constants) {
    const auto mistaken = draft.locationIndex.find(name);
    if (mistaken == draft.locationIndex.end() || parameters.contains(name)) continue;
    const program::Word address = draft.locationAt(mistaken->second).address;
    // The initial state may add a number to it.
    const auto resolve = [&, value = constant](program::Word& initial) {
      if (initial >= address && initial < address + program::kPageBytes)
        initial = value + (initial - address);
    };
    for (program::Location& location : draft.test.program.locations) resolve(location.initial);
    for (auto& member : draft.memberValues) resolve(member.second.value);
    for (program::ThreadBuilder& thread : draft.threads)
      for (std::size_t index = 0; index < thread.registers().size(); ++index)
        resolve(thread.info(static_cast<program::Register>(index)).initial);
  }
}

void checkMembersExist(const Draft& draft) {
  for (const auto& [name, given] : draft.memberValues)
    draft.in.fail(given.offset, fmt::format("no struct of this test has the member '{}'", name));
}

} // namespace txcat::litmus

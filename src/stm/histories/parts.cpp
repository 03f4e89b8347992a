// A state of an algorithm has parts: the memory, and each thread. There are far fewer different parts than
// states, so each part is stored once, with the versions and descriptors that it holds.
#include "stm/histories/parts.hpp"

#include <climits>

namespace txcat::stm {
namespace {

/// What it costs to take a part apart and number it, in visits.
constexpr std::size_t kMemoryVisits = 4, kThreadVisits = 16;

std::vector<Word> ownersOfLocations(const ClientCode& code) {
  std::vector<Word> owners;
  for (const program::Location& location : code.client().program.locations) {
    const Word variable = variableAt(location.address);
    const Word index = (location.address - variable) / Word{sizeof(std::int32_t)};
    owners.push_back(code.sorts().descriptorArrays.contains(variable) && index <= kNewDescriptor ? index : 0);
  }
  return owners;
}

/// A counter of 8 bits stays within this, and so does one that a bound on transactions stops.
GrowthWatch growthWatchFor(const Sizes& sizes) {
  return GrowthWatch(300 + 8 * sizes.threads * sizes.transactions);
}

void changeDescriptorIn(Word& value, const Sort& sort, const std::function<Word(Word)>& change) {
  if (sort.isDescriptor()) value = change(value / sort.scale) * sort.scale + value % sort.scale;
}

void renumberVersionIn(Word& value, const Sort& sort, const Renumbering& renumbering) {
  if (sort.isVersion()) value = renumbering.images.at(static_cast<std::size_t>(value));
}

} // namespace

Memories::Memories(const ClientCode& code, Budget& budget)
    : code_(code), budget_(budget), owners_(ownersOfLocations(code)), growth_(growthWatchFor(code.sizes())),
      table_(owners_.size()) {}

// A shared variable is an `int`, so a cell fits in an Id.
Id Memories::number(const std::vector<Word>& memory) {
  budget_.spend(kMemoryVisits);
  const std::vector<Id> cells(memory.begin(), memory.end());
  const Id id = table_.intern(cells, operational::hashOf(cells));
  if (id < facts_.size()) return id;
  PartFacts& facts = facts_.emplace_back();
  if (code_.sorts().usesVersionZero) facts.versions.add(0, kAllRoles);
  for (std::size_t location = 0; location < memory.size(); ++location) {
    const Sort& sort = code_.sorts().locations[location];
    if (sort.isVersion()) facts.versions.add(memory[location], sort.roles);
    if (sort.isDescriptor())
      facts.descriptors.add(memory[location] / sort.scale);
    else if (growth_.isOutgrownBy(location, memory[location]))
      budget_.expectNoEnd(
          code_.client().program.locations[location].name + " keeps growing, so the states may never end" +
          (code_.sizes().transactions == 0 ? "; make it a version, or give --transactions N" : ""));
    if (owners_[location] != 0 && memory[location] != 0) facts.mentioned |= 1U << owners_[location];
  }
  facts.mentioned |= facts.descriptors.members();
  return id;
}

std::vector<Word> Memories::operator[](Id memory) const {
  std::vector<Word> cells;
  cells.reserve(owners_.size());
  for (const Id value : table_[memory]) cells.push_back(static_cast<std::int32_t>(value));
  return cells;
}

Id Memories::withCell(Id memory, std::size_t location, Id value) {
  std::vector<Word> cells = (*this)[memory];
  cells[location] = static_cast<std::int32_t>(value);
  return number(cells);
}

Id Memories::renumbered(Id memory, const Renumbering& renumbering) {
  std::vector<Word> cells = (*this)[memory];
  for (std::size_t location = 0; location < cells.size(); ++location)
    renumberVersionIn(cells[location], code_.sorts().locations[location], renumbering);
  return number(cells);
}

Id Memories::renamed(Id memory, std::uint64_t places) {
  const std::function<Word(Word)> rename = [&](Word descriptor) {
    return renamedDescriptor(descriptor, places);
  };
  const std::vector<Word> before = (*this)[memory];
  std::vector<Word> after(before.size());
  for (std::size_t location = 0; location < before.size(); ++location) {
    const Word owner = owners_[location];
    if (owner == 0)
      changeDescriptorIn(after[location] = before[location], code_.sorts().locations[location], rename);
    else if (rename(owner) != 0)
      after[location + static_cast<std::size_t>(rename(owner) - owner)] = before[location];
  }
  return number(after);
}

ThreadStates::ThreadStates(const ClientCode& code, Budget& budget)
    : code_(code), budget_(budget), owners_(ownersOfLocations(code)), growth_(growthWatchFor(code.sizes())) {}

void ThreadStates::forEachValue(ThreadState& state,
                                const std::function<void(Word&, const Sort&)>& visit) const {
  for (const program::Register held : code_.thread(state.code).heldRegisters(state.machine)) {
    const auto index = static_cast<std::size_t>(held);
    visit(state.machine.control.registers[index], code_.sorts().threads[state.code].registers[index]);
  }
  for (operational::Deferred& entry : state.machine.queue)
    if (entry.hasValue) visit(entry.value, code_.sorts().locations[entry.location]);
}

void ThreadStates::changeDescriptors(ThreadState& state, const std::function<Word(Word)>& change) const {
  forEachValue(state, [&](Word& value, const Sort& sort) { changeDescriptorIn(value, sort, change); });
  for (operational::Deferred& entry : state.machine.queue)
    if (const Word owner = owners_[entry.location]; owner != 0)
      entry.location += static_cast<std::size_t>(change(owner) - owner);
}

std::string ThreadStates::packed(const ThreadState& state) const {
  const Event operation = state.standing.operation.value_or(Event{Event::Kind::Abort});
  std::string bytes;
  operational::packAll(
      bytes, std::array<Word, 5>{static_cast<Word>(state.code), state.standing.isInTransaction,
                                 static_cast<Word>(operation.kind), operation.variable, operation.value});
  code_.thread(state.code).pack(bytes, state.machine);
  return bytes;
}

void ThreadStates::watchGrowth(const ThreadState& state) {
  const operational::BufferedThread& thread = code_.thread(state.code);
  for (const program::Register held : thread.heldRegisters(state.machine)) {
    const auto index = static_cast<std::size_t>(held);
    if (!code_.sorts().threads[state.code].registers[index].isDescriptor() &&
        growth_.isOutgrownBy(index * kMostThreads + state.code, state.machine.control.registers[index]))
      budget_.expectNoEnd(thread.code().positionOf(state.machine.control.pc).describe() +
                          ": a local variable keeps growing here, so the states may never end");
  }
}

Id ThreadStates::number(ThreadState state) {
  budget_.spend(kThreadVisits);
  const Id id = table_.intern(packed(state));
  if (id < facts_.size()) return id;
  standings_.emplace_back(state.standing).defers = !state.machine.queue.empty();
  PartFacts& facts = facts_.emplace_back(PartFacts{.shape = id});
  forEachValue(state, [&](Word& value, const Sort& sort) {
    if (sort.isVersion()) facts.versions.add(value, sort.roles);
  });
  watchGrowth(state);
  if (!code_.reusesDescriptors()) return id;
  changeDescriptors(state, [&](Word descriptor) {
    facts.descriptors.add(descriptor);
    return renamedDescriptor(descriptor, facts.descriptors.placesOf(UINT_MAX));
  });
  facts.mentioned = facts.descriptors.members();
  facts.shape = shapes_.intern(packed(state));
  return id;
}

ThreadState ThreadStates::operator[](Id thread) const {
  std::string_view bytes = table_[thread];
  std::array<std::size_t, 5> header{};
  operational::unpackAll(bytes, header);
  ThreadState state{.code = header[0], .standing = standings_[thread]};
  code_.thread(state.code).unpack(bytes, state.machine);
  return state;
}

Id ThreadStates::renumbered(Id thread, const Renumbering& renumbering) {
  ThreadState state = (*this)[thread];
  forEachValue(state, [&](Word& value, const Sort& sort) { renumberVersionIn(value, sort, renumbering); });
  return number(std::move(state));
}

Id ThreadStates::renamed(Id thread, std::uint64_t places) {
  ThreadState state = (*this)[thread];
  changeDescriptors(state, [&](Word descriptor) { return renamedDescriptor(descriptor, places); });
  return number(std::move(state));
}

} // namespace txcat::stm

// Unfolds a program into events. Each thread is executed alone, with what its reads return left as unknowns
// (paths.cpp), which gives a tree of control paths. A candidate execution is then one path for each thread, a
// source for each read and a coherence order for each location, as in Alglave, Maranget and Tautschnig,
// "Herding Cats", TOPLAS 2014. A path that a loop's bound cuts short is kept and marked, so that an answer
// can say whether it left anything out.
#include "engine/unfold.hpp"

#include <fmt/core.h>

namespace txcat::engine {
namespace {

/// A test and a model each number their tags in their own way.
Labels withTagsOf(const cat::Model& model, const program::Program& program, const Event& event) {
  const Labels firstTag = Labels{1} << firstTagOfTests(model.architecture);
  Labels labels = event.labels & (firstTag - 1);
  for (std::size_t tag = 0; tag < program.tags.size(); ++tag) {
    if ((event.labels & firstTag << tag) == 0) continue;
    if (model.architecture->isMacroLibrary)
      if (const std::optional<Labels> own = findLabel(model.architecture, labelOfTag(program.tags[tag]))) {
        labels |= *own;
        continue;
      }
    const auto declared = std::find(model.tags.begin(), model.tags.end(), program.tags[tag]);
    if (declared == model.tags.end())
      throw InputError({program.source, event.offset},
                       fmt::format("the model {} has no enum that declares '{}; if it is the Linux kernel's, "
                                   "add --conf linux-kernel.cfg",
                                   model.name, program.tags[tag]));
    labels |= tagLabel(model.architecture, static_cast<std::size_t>(declared - model.tags.begin()));
  }
  return labels;
}

/// The size of the narrowest write to each cell, on any path. Empty if no cell has accesses of two sizes.
///
/// A write replaces its whole cell with its zero-extended value. While the bytes beyond the narrowest write
/// are zero, that is what writing byte by byte would do, so the accesses need not be split.
std::vector<int> narrowestWrites(const Unfolding& unfolding) {
  std::vector<int> narrowest(unfolding.memory.cells().size(), sizeof(Word));
  std::vector<int> lastSize(narrowest.size());
  bool isMixed = false;
  for (const Event& event : unfolding.events) {
    if (event.bytes == 0) continue;
    const auto cell = static_cast<std::size_t>(event.location);
    isMixed = isMixed || (lastSize[cell] != 0 && lastSize[cell] != event.bytes);
    lastSize[cell] = event.bytes;
    if (event.writes()) narrowest[cell] = std::min(narrowest[cell], event.bytes);
  }
  return isMixed ? narrowest : std::vector<int>();
}

} // namespace

void raise(const PathFault& fault) {
  if (fault.mayBeMixedSize) throw MayBeMixedSize(fault.position, fault.cause);
  throw InputError(fault.position, fault.cause);
}

PathFault describeBadAddress(const Unfolding& unfolding, Word address, int bytes) {
  const std::string text = unfolding.program.format(address, {});
  const bool split = unfolding.memory.granule() != 0;
  for (const program::Location& location : unfolding.program.locations) {
    if (address < location.address ||
        address >= location.address + (location.typeDeclared ? location.type.bits / 8 : 8))
      continue;
    if (!split)
      return {
          fmt::format("not supported: mixed-size accesses on this architecture (this one is at {})", text),
          true};
    if (address % bytes != 0)
      return {fmt::format("not supported: misaligned accesses (this one is at {})", text)};
    return {fmt::format("this accesses {} bytes at {}, past the end of {}; declare it with a wider type",
                        bytes, text, location.name)};
  }
  return {fmt::format(
      "this accesses the address {}, which is no location's; does the initial state set the base register?",
      text)};
}

bool Unfolding::isMixedSize(const Event& a, const Event& b) const {
  if (memory.granule() != 0 || a.location != b.location || a.bytes == 0 || b.bytes == 0) return false;
  const program::Location& location = program.locations[static_cast<std::size_t>(a.location)];
  const bool keepsOtherBytes =
      a.writes() && a.bytes * 8 < location.type.bits && location.initial >> (a.bytes * 8) != 0;
  const bool coversNextCell = location.name.ends_with(']') && a.bytes * 8 > location.type.bits;
  bool differ = a.bytes != b.bytes;
  if (differ && !bytesAlwaysWritten.empty()) {
    const int bits = bytesAlwaysWritten[static_cast<std::size_t>(a.location)] * 8;
    differ = program::IntegerType{bits, false}.cast(location.initial) != location.initial;
  }
  return differ || keepsOtherBytes || coversNextCell;
}

bool Unfolding::isPlainlyMixed() const {
  std::vector<const Event*> first(memory.cells().size());
  for (const Event& event : events) {
    if (!event.fixedAddress) continue;
    const Event*& other = first[static_cast<std::size_t>(event.location)];
    if (other == nullptr) other = &event;
    if (isMixedSize(event, *other)) return true;
  }
  return false;
}

InputSet Unfolding::emptyInputs() const {
  InputSet used = inputSet({Input::Events, Input::Po, Input::Loc, Input::Int, Input::Ext, Input::Rf,
                            Input::Co, Input::Fr, Input::FinalWrites, Input::Order, Input::SameValue});
  used[indexOf(Input::SameInstance)] = hasIntrinsics;
  for (EventId id = 0; id < events.size(); ++id) {
    const Event& event = events[id];
    forEachLabel(event.labels, [&](Input input) { used.set(indexOf(input)); });
    for (const auto& edge : event.edges) used.set(indexOf(edge.first));
    if (event.transaction != 0) used.set(indexOf(Input::Stxn));
    if (event.inAtomicTransaction) used.set(indexOf(Input::Stxnat));
    if (event.firstPiece < id) used.set(indexOf(Input::SameAccess));
  }
  return ~used;
}

Unfolding unfold(const program::Program& program, const program::Query& query, const cat::Model& model,
                 const UnfoldOptions& options, const Deadline& deadline) {
  Unfolding out{program, MemoryLayout(program, options.granule), model.architecture, model.tags.size(),
                model.catdep.has_value()};
  out.allowsStrayExclusives = options.allowsStrayExclusives;
  out.leavesOutWildLoads = options.leavesOutWildLoads;
  for (const Cell& cell : out.memory.cells())
    out.events.push_back({.labels = kWrite | kInitial,
                          .location = static_cast<int>(out.events.size()),
                          .written = out.values.constant(cell.initial)});
  const auto unfoldThreads = [&] {
    out.events.resize(out.memory.cells().size());
    out.threads.clear();
    for (std::size_t thread = 0; thread < program.threads.size(); ++thread)
      out.threads.push_back(pathsOf(out, query, static_cast<int>(thread), options.unroll, deadline));
  };
  unfoldThreads();
  if (model.architecture->joinsSizes) out.bytesAlwaysWritten = narrowestWrites(out);
  if (!out.bytesAlwaysWritten.empty()) unfoldThreads();
  if (!program.tags.empty())
    for (Event& event : out.events) event.labels = withTagsOf(model, program, event);
  return out;
}

} // namespace txcat::engine

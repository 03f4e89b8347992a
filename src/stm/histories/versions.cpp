// With no bound on transactions, version numbers grow for ever, so they are renumbered in each state to keep
// the states finite. The language lets a version only be copied, compared, raised by a constant or tested for
// parity. So renumbering keeps their order, keeps each gap that is small enough for raising to cross, and
// keeps parity if that is tested. No test can then tell the two states apart. If a new version falls inside a
// gap that may have been narrowed, that argument fails, and the check stops with no answer.
#include "stm/histories/algorithm_system.hpp"

#include "support/error.hpp"

#include <bit>

namespace txcat::stm {

void AlgorithmSystem::forEachVersion(const Code& code, operational::BufferedState& state,
                                     const std::function<void(Word&)>& visit) const {
  for (const program::Register index : code.thread.heldRegisters(state))
    if (code.isVersion[static_cast<std::size_t>(index)])
      visit(state.control.registers[static_cast<std::size_t>(index)]);
  for (operational::Deferred& entry : state.queue)
    if (entry.hasValue && client_.versionLocations[entry.location]) visit(entry.value);
}

void AlgorithmSystem::forEachVersion(std::vector<Word>& memory,
                                     const std::function<void(Word&)>& visit) const {
  for (std::size_t location = 0; location < memory.size(); ++location)
    if (client_.versionLocations[location]) visit(memory[location]);
}

AlgorithmSystem::VersionSet AlgorithmSystem::versionsIn(const Tuple& tuple) const {
  VersionSet versions = memories_.versions[tuple[0]];
  for (std::size_t thread = 0; thread < threads_; ++thread)
    versions |= code_[codeIndex(thread)].states.versions[tuple[thread + 1]];
  return versions;
}

void AlgorithmSystem::normalise(Tuple& tuple, VersionSet before) {
  const VersionSet versions = versionsIn(tuple);
  if (versions == before) return;
  // A new version inside a gap that may have been narrowed has no known distance from its neighbours.
  for (VersionSet fresh = versions & ~before; fresh != 0; fresh &= fresh - 1) {
    const VersionSet lower = (fresh & -fresh) - 1;
    const VersionSet above = before & ~lower;
    if (above != 0 && ((before & lower) == 0 ||
                       std::countr_zero(above) + 1 - static_cast<int>(std::bit_width(before & lower)) >=
                           client_.versionGap))
      throw LimitError("this algorithm makes a version from an old one, so versions cannot be normalised; "
                       "give --transactions N");
  }

  std::array<Word, 64> images{};
  bool changes = false;
  Word previous = -1;
  Word image = 0;
  for (VersionSet rest = versions; rest != 0; rest &= rest - 1) {
    const Word version = std::countr_zero(rest);
    const Word gap = version - std::max<Word>(previous, 0);
    const Word least = previous < 0 ? 0 : std::min(gap, client_.versionGap);
    image += least + (client_.usesParity ? (gap - least) % 2 : 0);
    images.at(static_cast<std::size_t>(version)) = image;
    previous = version;
    changes = changes || image != version;
  }
  const auto renumber = [&](Word& version) { version = images.at(static_cast<std::size_t>(version)); };
  for (std::size_t place = 0; place <= threads_ && changes; ++place) {
    Code& code = code_[codeIndex(place == 0 ? 0 : place - 1)];
    const auto [known, isNew] =
        (place == 0 ? memories_ : code.states).renumbered[versions].emplace(tuple[place], 0);
    if (isNew && place == 0) {
      std::vector<Word> memory = memoryOf(tuple[0]);
      forEachVersion(memory, renumber);
      known->second = number(memory);
    } else if (isNew) {
      operational::BufferedState state;
      std::string_view bytes = code.states.table[tuple[place]];
      code.thread.unpack(bytes, state);
      forEachVersion(code, state, renumber);
      known->second = number(code, state);
    }
    tuple[place] = known->second;
  }
}

} // namespace txcat::stm

// In a mixed-size test, each location is divided into cells of the size of the smallest access, and a wider
// access becomes one event for each cell that it covers. Any two events then cover either the same bytes or
// none in common, so `rf` and `co` work on cells just as they do on locations. The model is told which events
// are of one access.
#include "engine/memory_layout.hpp"

#include <set>

namespace txcat::engine {

MemoryLayout::MemoryLayout(const program::Program& program, int granule)
    : program_(program), granule_(granule) {
  for (const program::Location& location : program.locations) {
    const auto index = static_cast<int>(firstCells_.size());
    firstCells_.push_back(cells_.size());
    if (granule == 0) cells_.push_back({index, 0, location.initial});
    const int bytes = granule == 0 ? 0 : location.typeDeclared ? location.type.bits / 8 : 8;
    for (int offset = 0; offset < bytes; offset += granule)
      cells_.push_back(
          {index, offset, program::IntegerType{granule * 8, false}.cast(location.initial >> (offset * 8))});
  }
  firstCells_.push_back(cells_.size());
  for (std::size_t cell = 0; cell < cells_.size(); ++cell) byAddress_.emplace(addressOf(cell), cell);
}

program::Word MemoryLayout::addressOf(std::size_t cell) const {
  return program_.locations[static_cast<std::size_t>(cells_[cell].location)].address + cells_[cell].offset;
}

std::vector<int> MemoryLayout::cellsAt(program::Word address, int bytes) const {
  std::vector<int> found;
  if (granule_ != 0 && address % bytes != 0) return found;
  for (int offset = 0; offset == 0 || (granule_ != 0 && offset < bytes); offset += std::max(granule_, 1)) {
    const auto cell = byAddress_.find(address + offset);
    if (cell == byAddress_.end()) return {};
    found.push_back(cell->second);
  }
  return found;
}

int granuleOf(const program::Program& program, bool halving) {
  std::set<int> sizes;
  for (const program::Location& location : program.locations)
    if (location.typeDeclared) sizes.insert(location.type.bits / 8);
  for (const program::Thread& thread : program.threads)
    for (const program::Instruction& instruction : thread.code)
      std::visit(
          [&](const auto& action) {
            if constexpr (requires { action.access; }) sizes.insert(action.access.bytes);
          },
          instruction.action);
  if (sizes.empty()) return 0;
  return halving && sizes.size() == 1 && *sizes.begin() > 1 ? *sizes.begin() / 2 : *sizes.begin();
}

} // namespace txcat::engine

#pragma once

#include "program/program.hpp"

#include <map>
#include <optional>

namespace txcat::engine {

/// What one event can access: a location, or in a mixed-size test a few bytes of one.
struct Cell {
  int location = 0;
  program::Word offset = 0;
  program::Word initial = 0;
};

/// How a program's locations divide into cells. Memory is little-endian.
class MemoryLayout {
public:
  /// `granule` is the size of every cell in bytes, or 0 to leave the locations whole.
  MemoryLayout(const program::Program& program, int granule);

  [[nodiscard]] int granule() const { return granule_; }
  [[nodiscard]] const std::vector<Cell>& cells() const { return cells_; }
  [[nodiscard]] program::Word addressOf(std::size_t cell) const;
  /// The cells of an access, lowest first. Empty if it is misaligned, or not within the locations.
  [[nodiscard]] std::vector<int> cellsAt(program::Word address, int bytes) const;
  /// The cells that hold a location's value are this one and those after it, up to the next location's.
  [[nodiscard]] std::size_t firstCellOf(int location) const {
    return firstCells_[static_cast<std::size_t>(location)];
  }

private:
  const program::Program& program_;
  int granule_;
  std::vector<Cell> cells_;
  std::vector<std::size_t> firstCells_;
  std::map<program::Word, int> byAddress_;
};

/// The size of a cell if the program is run as mixed-size: as in herd7, that of its smallest access or
/// declared location. With `halving`, half of that if it has only one size.
[[nodiscard]] int granuleOf(const program::Program& program, bool halving);

} // namespace txcat::engine

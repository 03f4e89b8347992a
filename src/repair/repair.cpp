#include "repair/repair.hpp"

#include "repair/edits.hpp"

namespace txcat::repair {

std::string diffOf(const Repair& repair, const Source& original) {
  return repair.changes > 0 ? unifiedDiff(original.name, original.text, repair.text) : "";
}

} // namespace txcat::repair

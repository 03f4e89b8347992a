#include "c/labels.hpp"

#include <algorithm>

namespace txcat::c {

const std::vector<std::string>& labelNames() {
  static const std::vector<std::string> kNames =
      labelsWith("A NA RLX CON ACQ REL ACQ_REL SC RMW TXN_ACQ TXN_REL LKR LKW UL LF RL RU LS LK");
  return kNames;
}

Labels label(std::string_view name) { return findLabel(labelNames(), name).value(); }

bool hasAny(Labels labels, std::initializer_list<std::string_view> names) {
  return std::ranges::any_of(names, [&](std::string_view name) { return (labels & label(name)) != 0; });
}

} // namespace txcat::c

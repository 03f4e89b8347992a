#include "c/labels.hpp"

namespace txcat::c {

const std::vector<std::string>& labelNames() {
  static const std::vector<std::string> kNames =
      labelsWith("A NA RLX CON ACQ REL ACQ_REL SC RMW TXN_ACQ TXN_REL LKR LKW UL LF RL RU");
  return kNames;
}

Labels label(std::string_view name) { return findLabel(labelNames(), name).value(); }

} // namespace txcat::c

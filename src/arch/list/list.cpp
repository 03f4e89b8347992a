#include "arch/list/list.hpp"

#include "arch/common/definition.hpp"
#include "support/text.hpp"

#include <stdexcept>

namespace txcat::arch {

#define ARCHITECTURE(name)                                                                                   \
  namespace name { /* NOLINT(bugprone-macro-parentheses) */                                                  \
  const Definition& definition();                                                                            \
  }
#include "arch/list/architectures.def"
#undef ARCHITECTURE

namespace {

const std::vector<const Definition*>& definitions() {
  static const std::vector<const Definition*> kDefinitions{
#define ARCHITECTURE(name) &name::definition(), // NOLINT(bugprone-macro-parentheses)
#include "arch/list/architectures.def"
#undef ARCHITECTURE
  };
  return kDefinitions;
}

} // namespace

const Definition& definitionOf(Architecture architecture) {
  for (const Definition* definition : definitions())
    if (definition->architecture() == architecture) return *definition;
  throw std::logic_error("this architecture is not on the list");
}

} // namespace txcat::arch

namespace txcat {

const std::vector<Architecture>& allArchitectures() {
  static const std::vector<Architecture> kAll = [] {
    std::vector<Architecture> all;
    for (const arch::Definition* definition : arch::definitions()) all.push_back(definition->architecture());
    return all;
  }();
  return kAll;
}

std::optional<Architecture> findArchitecture(std::string_view name) {
  const std::string wanted = lowerCase(name);
  for (const Architecture architecture : allArchitectures())
    if (contains(architecture->names, wanted)) return architecture;
  return std::nullopt;
}

} // namespace txcat

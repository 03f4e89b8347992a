#include "c/scopes.hpp"

namespace txcat::c {

std::optional<std::size_t> Scopes::depthOf(const std::string& name) const {
  for (std::size_t at = depth();; at = outerOf(at)) {
    if (scopes_[at].names.contains(name)) return at;
    if (at == 0) return std::nullopt;
  }
}

const Binding* Scopes::find(const std::string& name) const {
  const std::optional<std::size_t> found = depthOf(name);
  return found ? &scopes_[*found].names.at(name) : nullptr;
}

const Binding* Scopes::findAtTopLevel(const std::string& name) const {
  const auto found = scopes_[0].names.find(name);
  return found == scopes_[0].names.end() ? nullptr : &found->second;
}

std::vector<std::string> Scopes::visibleNames() const {
  std::vector<std::string> names;
  for (std::size_t at = depth();; at = outerOf(at)) {
    for (const auto& entry : scopes_[at].names) names.push_back(entry.first);
    if (at == 0) return names;
  }
}

} // namespace txcat::c

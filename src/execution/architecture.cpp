#include "execution/architecture.hpp"

#include "execution/event_kinds.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <stdexcept>

namespace txcat {
namespace {

const EventKinds& bareKinds() {
  static const EventKinds kKinds{
      describeKinds(Architecture(), {{.name = "W", .labels = "W"}, {.name = "R", .labels = "R"}})};
  return kKinds;
}

const ArchitectureFacts& bareFacts() {
  static const ArchitectureFacts kFacts{.names = {"none"}, .labels = labelsWith(""), .eventKinds = bareKinds};
  return kFacts;
}

} // namespace

Architecture::Architecture() : facts_(&bareFacts()) {}

std::vector<std::string> labelsWith(std::string_view own) {
  return split("R W F IW X " + std::string(own), ' ');
}

std::optional<Labels> findLabel(const std::vector<std::string>& names, std::string_view name) {
  const auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) return std::nullopt;
  return Labels{1} << (found - names.begin());
}

std::optional<Labels> findLabel(Architecture architecture, std::string_view name) {
  return findLabel(labelNames(architecture), name);
}

Labels label(Architecture architecture, std::string_view names) {
  Labels labels = 0;
  while (!names.empty()) {
    const std::string_view name = takePiece(names, ' ');
    const std::optional<Labels> found = findLabel(architecture, name);
    if (!found) throw std::logic_error(fmt::format("{} has no label '{}'", nameOf(architecture), name));
    labels |= *found;
  }
  return labels;
}

std::size_t maxTags(Architecture architecture) { return 64 - labelNames(architecture).size(); }

std::size_t firstTagOfTests(Architecture architecture) {
  const auto isNoTag = [](const std::string& name) { return !name.starts_with('\''); };
  return static_cast<std::size_t>(std::ranges::count_if(labelNames(architecture), isNoTag));
}

Labels tagLabel(Architecture architecture, std::size_t tag) {
  return Labels{1} << (labelNames(architecture).size() + tag);
}

} // namespace txcat

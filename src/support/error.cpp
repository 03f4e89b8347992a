#include "support/error.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace txcat {
namespace {

std::string messageAt(const Position& position, std::string_view kind, std::string_view text) {
  const std::string excerpt = position.excerpt();
  return fmt::format("{}: {}: {}{}{}", position.describe(), kind, text, excerpt.empty() ? "" : "\n", excerpt);
}

} // namespace

std::string InputError::report() const {
  if (!position_.source) return fmt::format("txcat: error: {}", what());
  std::string text = messageAt(position_, "error", what());
  for (const Note& note : notes_) text += '\n' + messageAt(note.position, "note", note.text);
  return text;
}

void InputError::addNote(Position position, std::string text) {
  notes_.push_back({std::move(position), std::move(text)});
}

bool InputError::mentions(const Source& file) const {
  const auto isIn = [&](const Position& position) {
    return position.source && position.source->name == file.name;
  };
  return isIn(position_) ||
         std::any_of(notes_.begin(), notes_.end(), [&](const Note& note) { return isIn(note.position); });
}

std::string warningAt(const Position& position, const std::string& cause) {
  return fmt::format("{}: warning: {}", position.describe(), cause);
}

} // namespace txcat

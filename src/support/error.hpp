#pragma once

#include "support/source.hpp"

#include <stdexcept>
#include <string>
#include <vector>

namespace txcat {

/// Bad usage or input: exit status 2.
class InputError : public std::runtime_error {
public:
  explicit InputError(const std::string& cause) : std::runtime_error(cause) {}
  InputError(Position position, const std::string& cause)
      : std::runtime_error(cause), position_(std::move(position)) {}

  [[nodiscard]] const Position& position() const { return position_; }
  /// The whole message: place, cause and excerpt, and the same for each note.
  [[nodiscard]] std::string report() const;

  void moveTo(Position position) { position_ = std::move(position); }
  /// Another place that the reader needs, such as the line that called a function.
  void addNote(Position position, std::string text);
  /// Whether the error or one of its notes is in this file.
  [[nodiscard]] bool mentions(const Source& file) const;

private:
  struct Note {
    Position position;
    std::string text;
  };

  Position position_;
  std::vector<Note> notes_;
};

/// A time or size limit ended the work, so the answer is unknown: exit status 3.
class LimitError : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

/// "file:line:column: warning: cause"
[[nodiscard]] std::string warningAt(const Position& position, const std::string& cause);

} // namespace txcat

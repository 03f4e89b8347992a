#pragma once

#include "explain/picture.hpp"
#include "explore/explore.hpp"
#include "report/json.hpp"

namespace txcat::report {

/// An error that `txcat check` found, in the words of the program's source.
struct ErrorTrace {
  struct Step {
    std::size_t thread = 0;
    Position position;
    std::string function;
    std::string text;           ///< "reads 1 from flag (acquire)"
    std::string label;          ///< "R flag=1 acquire"
    std::size_t source = kNone; ///< The step that it reads from, or the last one of the thread that it joins.
    std::size_t startedBy = kNone;  ///< Of a thread's first step.
    std::size_t overwrites = kNone; ///< The write that comes just before it in `co`.
    int transaction = 0;
    bool isAccess = false;
  };
  struct Note {
    Position position;
    std::string text;
  };

  std::string kind; ///< "data-race", as in JSON
  Note headline;
  std::vector<Note> notes;
  std::vector<std::string> threads; ///< "main", "thread 1"
  std::vector<Step> steps;
  std::size_t culprit = kNone, rival = kNone; ///< Steps.
};

[[nodiscard]] ErrorTrace traceOf(const explore::Error& error, const program::Module& module);
/// For a litmus test.
[[nodiscard]] ErrorTrace traceOf(const explore::Error& error, const program::Program& program);

[[nodiscard]] std::string textOf(const ErrorTrace& trace);
[[nodiscard]] Json jsonOf(const ErrorTrace& trace);
[[nodiscard]] explain::Picture pictureOf(const ErrorTrace& trace);

/// "file:line", or "?" with no source.
[[nodiscard]] std::string lineOf(const Position& position);
/// `file`, `line` and `column`, or nothing with no source.
[[nodiscard]] Json::Fields fieldsOf(const Position& position);

} // namespace txcat::report

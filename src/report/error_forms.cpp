// An ErrorTrace as text, as JSON and as a picture.
#include "report/error_trace.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <utility>

namespace txcat::report {
namespace {

/// A longer trace loses its start, except in JSON.
constexpr std::size_t kMostStepsInText = 200, kMostStepsInPicture = 80;

std::string diagnostic(const ErrorTrace::Note& note, std::string_view kind) {
  if (!note.position.source) return fmt::format("{}: {}\n", kind, note.text);
  const std::string excerpt = note.position.excerpt();
  return fmt::format("{}: {}: {}\n{}{}", note.position.describe(), kind, note.text, excerpt,
                     excerpt.empty() ? "" : "\n");
}

std::size_t firstStepShown(const ErrorTrace& trace, std::size_t most) {
  return trace.steps.size() - std::min(trace.steps.size(), most);
}

} // namespace

std::string lineOf(const Position& position) {
  return position.source ? fmt::format("{}:{}", position.source->name, position.line()) : "?";
}

Json::Fields fieldsOf(const Position& position) {
  if (!position.source) return {};
  return {{"file", position.source->name}, {"line", position.line()}, {"column", position.column()}};
}

std::string textOf(const ErrorTrace& trace) {
  std::string text = diagnostic(trace.headline, "error");
  for (const ErrorTrace::Note& note : trace.notes) text += diagnostic(note, "note");
  const std::size_t first = firstStepShown(trace, kMostStepsInText);
  std::size_t threadWidth = 0, placeWidth = 0;
  for (std::size_t index = first; index < trace.steps.size(); ++index) {
    threadWidth = std::max(threadWidth, trace.threads[trace.steps[index].thread].size());
    placeWidth = std::max(placeWidth, lineOf(trace.steps[index].position).size());
  }
  if (!trace.steps.empty())
    text += first == 0 ? "The execution:\n" : "The end of the execution, of which --json has all:\n";
  for (std::size_t index = first; index < trace.steps.size(); ++index) {
    const ErrorTrace::Step& step = trace.steps[index];
    text += fmt::format(
        "{}{:3}. {:{}}  {:{}}  {}{}{}\n", index == trace.culprit || index == trace.rival ? '*' : ' ',
        index + 1, trace.threads[step.thread], threadWidth, lineOf(step.position), placeWidth, step.text,
        step.isAccess && step.source != kNone ? fmt::format(", as step {} wrote", step.source + 1) : "",
        step.transaction != 0 ? ", in a transaction" : "");
  }
  return text;
}

Json jsonOf(const ErrorTrace& trace) {
  const auto placed = [](Json::Fields fields, const Position& position) {
    for (auto& field : fieldsOf(position)) fields.push_back(std::move(field));
    return Json::object(fields);
  };
  std::vector<Json> notes, steps;
  for (const ErrorTrace::Note& note : trace.notes)
    notes.push_back(placed({{"message", note.text}}, note.position));
  for (const ErrorTrace::Step& step : trace.steps) {
    Json::Fields fields{{"step", steps.size() + 1},
                        {"thread", trace.threads[step.thread]},
                        {"function", step.function},
                        {"event", step.text},
                        {"at_fault", steps.size() == trace.culprit || steps.size() == trace.rival}};
    if (step.isAccess && step.source != kNone) fields.emplace_back("reads_from", step.source + 1);
    if (step.transaction != 0) fields.emplace_back("transaction", step.transaction);
    steps.push_back(placed(fields, step.position));
  }
  return placed({{"kind", trace.kind},
                 {"message", trace.headline.text},
                 {"notes", Json::array(notes)},
                 {"trace", Json::array(steps)}},
                trace.headline.position);
}

explain::Picture pictureOf(const ErrorTrace& trace) {
  explain::Picture picture{.title = trace.headline.text, .columns = trace.threads};
  const std::size_t first = firstStepShown(trace, kMostStepsInPicture);
  const auto link = [&](std::size_t from, std::size_t to, const char* name, bool emphasised = false) {
    if (from == kNone || to == kNone || from < first || to < first) return;
    const auto same =
        std::find_if(picture.edges.begin(), picture.edges.end(), [&](const explain::Picture::Edge& edge) {
          return edge.from == from - first && edge.to == to - first;
        });
    explain::Picture::Edge& edge =
        same != picture.edges.end()
            ? *same
            : picture.edges.emplace_back(explain::Picture::Edge{from - first, to - first});
    if (edge.names.empty() || std::string_view(name) != "po") edge.names.emplace_back(name);
    edge.emphasised |= emphasised;
  };
  if (trace.kind == "data-race") link(trace.rival, trace.culprit, "race", true);
  std::vector<std::size_t> rows(trace.threads.size()), previous(trace.threads.size(), kNone);
  for (std::size_t index = first; index < trace.steps.size(); ++index) {
    const ErrorTrace::Step& step = trace.steps[index];
    picture.nodes.push_back(
        {.column = step.thread,
         .row = rows[step.thread]++,
         .text = step.position.source ? fmt::format("{}: {}", step.position.line(), step.label) : step.label,
         .box = step.transaction != 0
                    ? static_cast<std::size_t>(step.transaction) * trace.threads.size() + step.thread
                    : kNone,
         .emphasised = index == trace.culprit || index == trace.rival});
    link(step.source, index, step.isAccess ? "rf" : "join");
    link(step.startedBy, index, "start");
    if (step.overwrites != step.source) link(step.overwrites, index, "co");
    link(std::exchange(previous[step.thread], index), index, "po");
  }
  return picture;
}

} // namespace txcat::report

// Turns an execution into a test that has it as an outcome (Chong 2018, sections 2.2 and 3.2). The
// architecture prints the threads, and the conditions on the values that they read, which fix `rf`. The final
// value of each location fixes its last write. Where that leaves `co` open, an observer thread reads the
// earlier writes in turn.
#include "litmus/print.hpp"

#include "arch/common/definition.hpp"
#include "arch/list/list.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::litmus {

AbstractExecution withObservers(AbstractExecution execution,
                                const std::function<bool(const AbstractExecution&)>& isPossible) {
  const EventKinds& kinds = eventKindsOf(execution.architecture);
  const std::size_t size = execution.size();
  const bool isKernel = execution.architecture->isMacroLibrary;
  const std::string_view plainWrite = isKernel ? "W" : "W.na";
  for (std::size_t location = 0; location < execution.locationCount(); ++location) {
    if (execution.forcesOrderOf(location)) continue;
    const std::size_t thread = execution.threadCount();
    // Each read waits for the one before, even where the model lets two loads of a location pass each other.
    for (std::size_t rank = 1; rank < execution.writeCount(location); ++rank)
      for (std::size_t write = 0; write < size; ++write) {
        if (execution.events[write].location != location || execution.events[write].rank != rank) continue;
        // A read of a plain location would race.
        if (execution.kindOf(write).name == plainWrite || execution.isOnLock(write)) continue;
        const bool isLanguage = execution.architecture->isLanguage;
        AbstractExecution longer = execution;
        if (!isLanguage && execution.threadCount() > thread)
          longer.events.back().addr = maskOf(execution.size());
        longer.events.push_back(
            {.thread = thread,
             .kind = kinds.find(isKernel     ? "R.once"
                                : isLanguage ? "R.rlx"
                                             : "R")
                         .value(),
             .transacted = isLanguage && execution.events[write].transacted != Transacted::No
                               ? Transacted::Begins
                               : Transacted::No,
             .location = location,
             .source = write,
             .initialValue = execution.events[write].initialValue});
        if (!isPossible || isPossible(longer)) execution = std::move(longer);
      }
  }
  return execution;
}

std::string printTest(const AbstractExecution& execution, const std::string& name,
                      const std::vector<std::string>& settings) {
  const arch::Definition& definition = arch::definitionOf(execution.architecture);
  arch::PrintedCode code = definition.print(definition, execution);
  for (std::size_t location = 0; location < execution.locationCount() && !code.statesFinalValues; ++location)
    for (std::size_t write = 0; write < execution.size(); ++write) {
      const AbstractEvent& event = execution.events[write];
      if (event.location == location && event.privateName == kNone && event.rank > 0 &&
          event.rank == execution.writeCount(location))
        code.conditions.push_back(
            fmt::format("{}={}", execution.locationNameOf(write), execution.valueWritten(write)));
    }
  for (std::size_t access = 0; access < execution.size(); ++access)
    if (const std::size_t value = execution.events[access].initialValue; value != 0)
      if (std::string line = fmt::format("{}={};", execution.locationNameOf(access), value);
          !contains(code.initial, line))
        code.initial.push_back(std::move(line));
  std::string text = fmt::format("{} {}\n\"{}\"\n", code.dialect, name, toText(execution));
  for (const std::string& setting : settings) text += setting + '\n';
  if (execution.architecture->isMacroLibrary)
    text += fmt::format("Macros={}\n", nameOf(execution.architecture));
  if (!execution.callNames.empty()) text += "Calls=" + join(execution.callNames, ",") + '\n';
  text += "{\n";
  for (const std::string& line : code.initial) text += "  " + line + '\n';
  return fmt::format("{}}}\n{}exists ({})\n", text, code.threads,
                     code.conditions.empty() ? "true" : join(code.conditions, " /\\ "));
}

} // namespace txcat::litmus

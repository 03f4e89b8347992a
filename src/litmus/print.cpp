#include "litmus/print.hpp"

#include "arch/common/definition.hpp"
#include "arch/list/list.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::litmus {

Sketch withObservers(Sketch sketch, const std::function<bool(const Sketch&)>& isPossible) {
  const EventKinds& kinds = eventKindsOf(sketch.architecture);
  const std::size_t size = sketch.size();
  for (std::size_t location = 0; location < sketch.locationCount(); ++location) {
    if (sketch.forcesOrderOf(location)) continue;
    const std::size_t thread = sketch.threadCount();
    // Each read waits for the one before, even where the model lets two loads of a location pass each other.
    for (std::size_t rank = 1; rank < sketch.writeCount(location); ++rank)
      for (std::size_t write = 0; write < size; ++write) {
        if (sketch.events[write].location != location || sketch.events[write].rank != rank) continue;
        // A read of a plain location would race.
        if (sketch.kindOf(write).name == "W.na") continue;
        const bool isLanguage = sketch.architecture->isLanguage;
        Sketch longer = sketch;
        if (!isLanguage && sketch.threadCount() > thread) longer.events.back().addr = maskOf(sketch.size());
        longer.events.push_back({.thread = thread,
                                 .kind = kinds.find(isLanguage ? "R.rlx" : "R").value(),
                                 .transacted = isLanguage && sketch.events[write].transacted != Transacted::No
                                                   ? Transacted::Begins
                                                   : Transacted::No,
                                 .location = location,
                                 .source = write});
        if (!isPossible || isPossible(longer)) sketch = std::move(longer);
      }
  }
  return sketch;
}

std::string printTest(const Sketch& sketch, const std::string& name,
                      const std::vector<std::string>& settings) {
  const arch::Definition& definition = arch::definitionOf(sketch.architecture);
  arch::PrintedCode code = definition.print(definition, sketch);
  for (std::size_t location = 0; location < sketch.locationCount(); ++location)
    for (std::size_t write = 0; write < sketch.size(); ++write) {
      const SketchEvent& event = sketch.events[write];
      if (event.location == location && event.privateName == kNone && event.rank > 0 &&
          event.rank == sketch.writeCount(location))
        code.conditions.push_back(fmt::format("{}={}", sketch.locationNameOf(write), event.rank));
    }
  std::string text = fmt::format("{} {}\n\"{}\"\n", code.dialect, name, toText(sketch));
  for (const std::string& setting : settings) text += setting + '\n';
  if (!sketch.callNames.empty()) text += "Calls=" + join(sketch.callNames, ",") + '\n';
  text += "{\n";
  for (const std::string& line : code.initial) text += "  " + line + '\n';
  return fmt::format("{}}}\n{}exists ({})\n", text, code.threads,
                     code.conditions.empty() ? "true" : join(code.conditions, " /\\ "));
}

} // namespace txcat::litmus

// A search knows the events of each primitive from its table of kinds, while `run` learns them from the
// user's file of macros. If the two differed, a search would answer for other tests than those that it
// prints. So each primitive is printed, and read back both ways.
#include "litmus/own_macros.hpp"

#include "arch/common/definition.hpp"
#include "arch/list/list.hpp"
#include "litmus/print.hpp"
#include "litmus/test.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

#include <fmt/core.h>
#include <map>

namespace txcat::litmus {
namespace {

/// The tags of a one-thread test, and the labels of its events on all paths.
std::pair<std::vector<std::string>, std::vector<Labels>> eventsOfSample(const std::string& text,
                                                                        const Macros* macros) {
  const Test test = readTest(makeSource("<txcat>/primitive", text), macros);
  std::vector<Labels> labels;
  for (const program::Instruction& instruction : test.program.threads.at(0).code)
    std::visit(Overloaded{[&](const program::Load& load) { labels.push_back(load.access.labels); },
                          [&](const program::Store& store) { labels.push_back(store.access.labels); },
                          [&](const program::Fence& fence) { labels.push_back(fence.labels); },
                          [&](const program::Update& update) {
                            labels.insert(labels.end(), {update.access.labels, update.writeLabels});
                          },
                          [](const auto&) {}},
               instruction.action);
  return {test.program.tags, labels};
}

/// An execution for each statement that a search may print, by the statement's pattern.
std::map<std::string, AbstractExecution> samplesOf(Architecture architecture) {
  const EventKinds& table = eventKindsOf(architecture);
  const auto eventOf = [&](std::size_t kind) {
    return AbstractEvent{
        .kind = kind, .location = table[kind].isFence() ? kNone : 0, .rank = table[kind].writes() ? 1U : 0U};
  };
  std::map<std::string, AbstractExecution> samples;
  for (std::size_t kind = 0; kind < table.firstCall(); ++kind)
    if (!table[kind].alone) samples[table[kind].instruction] = {architecture, {eventOf(kind)}};
  for (const RmwForm& form : table.rmws) {
    AbstractExecution rmw{architecture, {eventOf(form.read), eventOf(form.write)}};
    rmw.events[0].rmwWrite = 1;
    samples[table[form.read].instruction] = rmw;
    rmw.events[0].data = maskOf(1);
    if (form.canAdd) samples[table[form.write].instruction] = rmw;
  }
  return samples;
}

} // namespace

const Macros* ownMacrosOf(Architecture architecture) {
  static const std::map<Architecture, Macros> kMacros = [] {
    std::map<Architecture, Macros> all;
    for (const Architecture each : allArchitectures()) {
      if (!each->isMacroLibrary) continue;
      all[each] = readMacros(
          makeSource(fmt::format("<txcat>/{}.def", nameOf(each)), arch::definitionOf(each).macros()));
      all[each].tagsOnly = true;
    }
    return all;
  }();
  const auto found = kMacros.find(architecture);
  return found == kMacros.end() ? nullptr : &found->second;
}

void requireSameEvents(const Macros& given, const std::string& name, Architecture architecture) {
  if (!architecture->isMacroLibrary) return;
  std::vector<std::string> differing;
  for (const auto& [pattern, execution] : samplesOf(architecture)) {
    const std::string text = printTest(execution, "primitive", {});
    const std::string primitive = pattern.substr(0, pattern.find('('));
    try {
      if (eventsOfSample(text, &given) == eventsOfSample(text, nullptr)) continue;
    } catch (const InputError&) {
      // The file lacks the primitive, or gives it other parameters.
    }
    if (!contains(differing, primitive)) differing.push_back(primitive);
  }
  if (!differing.empty())
    throw InputError(
        fmt::format("'{}' does not give these primitives the events that a search takes them to have: {}; "
                    "searches need the kernel's macros for the variant lkmmv2, with that variant set",
                    name, join(differing, ", ")));
}

} // namespace txcat::litmus

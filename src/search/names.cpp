// Names a test after the shape of its accesses and their communication, such as MP or SB, and what each
// thread adds to that. A hash of the canonical execution keeps names apart, and the same from run to run.
#include "search/names.hpp"

#include "support/text.hpp"

#include <map>

namespace txcat::search {
namespace {

/// The names of Sarkar et al., "Understanding POWER multiprocessors", PLDI 2011, and of their test suite.
const std::map<AbstractExecution, std::string>& knownShapes() {
  static const std::map<AbstractExecution, std::string> shapes = [] {
    std::map<AbstractExecution, std::string> table;
    for (const auto& [name, text] : std::initializer_list<std::pair<const char*, const char*>>{
             {"MP", "0:Wx 1:Wy || 2:Ry 3:Rx rf12"},
             {"SB", "0:Wx 1:Ry || 2:Wy 3:Rx"},
             {"LB", "0:Rx 1:Wy || 2:Ry 3:Wx rf12 rf30"},
             {"S", "0:Wx 1:Wy || 2:Ry 3:Wx rf12 co30"},
             {"R", "0:Wx 1:Wy || 2:Wy 3:Rx co12"},
             {"2+2W", "0:Wx 1:Wy || 2:Wy 3:Wx co12 co30"},
             {"WRC", "0:Wx || 1:Rx 2:Wy || 3:Ry 4:Rx rf01 rf23"},
             {"RWC", "0:Wx || 1:Rx 2:Ry || 3:Wy 4:Rx rf01"},
             {"WWC", "0:Wx || 1:Rx 2:Wy || 3:Ry 4:Wx rf01 rf23 co40"},
             {"IRIW", "0:Wx || 1:Rx 2:Ry || 3:Wy || 4:Ry 5:Rx rf01 rf34"},
             {"ISA2", "0:Wx 1:Wy || 2:Ry 3:Wz || 4:Rz 5:Rx rf12 rf34"},
             {"3.SB", "0:Wx 1:Ry || 2:Wy 3:Rz || 4:Wz 5:Rx"},
             {"3.LB", "0:Rx 1:Wy || 2:Ry 3:Wz || 4:Rz 5:Wx rf12 rf34 rf50"},
             {"CoRR", "0:Wx || 1:Rx 2:Rx rf01"},
             {"CoWW", "0:Wx 1:Wx co10"},
             {"CoWR", "0:Wx 1:Rx"},
             {"CoRW", "0:Rx 1:Wx rf10"}})
      table[canonical(parseExecution(Architecture(), text).value())] = name;
    return table;
  }();
  return shapes;
}

/// The usual name of the accesses and their communication; or else each thread's accesses, as in "RW.W".
std::string shapeOf(const AbstractExecution& execution) {
  AbstractExecution plain{Architecture(), {}};
  std::vector<std::size_t> accesses;
  std::vector<std::string> letters(execution.threadCount());
  for (const AbstractEvent& event : execution.events) {
    const std::string letter = execution.kindOf(plain.size()).isCall() ? "C"
                               : event.location == kNone               ? "F"
                               : event.rank > 0                        ? "W"
                                                                       : "R";
    if (event.location != kNone) accesses.push_back(plain.size());
    plain.events.push_back({.thread = event.thread,
                            .kind = eventKindsOf(plain.architecture).find(letter).value_or(0),
                            .location = event.location,
                            .source = event.source,
                            .rank = event.rank});
    letters[event.thread] += letter;
  }
  const auto known = knownShapes().find(canonical(select(plain, accesses)));
  return known != knownShapes().end() ? known->second : join(letters, ".");
}

std::string featuresOf(const AbstractExecution& execution, std::size_t thread) {
  std::vector<std::string> features;
  const auto add = [&](bool present, const std::string& feature) {
    if (present && !contains(features, feature)) features.push_back(feature);
  };
  for (std::size_t index = 0; index < execution.size(); ++index) {
    const AbstractEvent& event = execution.events[index];
    if (event.thread != thread) continue;
    const std::string& kind = execution.kindOf(index).name;
    add(event.transacted != Transacted::No, "txn");
    add(kind.size() > 1, event.location == kNone ? kind : kind.substr(kind.find('.') + 1));
    add(event.rmwWrite != kNone, "rmw");
    add(event.addr != 0, "addr");
    add(event.data != 0, "data");
    add(event.ctrl != 0, "ctrl");
    add((event.pickAddr | event.pickData | event.pickCtrl) != 0, "pick");
  }
  return features.empty() ? "po" : join(features, "-");
}

} // namespace

std::string testName(const AbstractExecution& execution) {
  constexpr std::size_t kHashDigits = 10;
  std::string name = shapeOf(execution);
  for (std::size_t thread = 0; thread < execution.threadCount(); ++thread)
    name += "+" + featuresOf(execution, thread);
  const std::string hash = fingerprint(toText(execution));
  return name + "-" + hash.substr(hash.size() - kHashDigits);
}

} // namespace txcat::search

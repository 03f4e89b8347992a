// The one-line text of an abstract execution. Stored folders and the names of tests depend on it.
#include "execution/abstract_execution.hpp"

#include "support/text.hpp"

#include <array>
#include <fmt/core.h>
#include <numeric>
#include <set>

namespace txcat {
namespace {

constexpr std::string_view kEventDigits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
constexpr std::string_view kLocationLetters = "xyz";
/// By AbstractEvent::unannotated.
constexpr std::array<std::string_view, 4> kAnnotations{"", ".rel", ".acq", ".rlx"};

class Reader {
public:
  explicit Reader(Architecture architecture) : execution_{architecture, {}} {}

  bool read(std::string_view word) {
    if (word == "||") {
      ++thread_;
      return closer_ == 0 && execution_.threadCount() == thread_;
    }
    if (contains(word, '=')) execution_.hasChosenValues = true;
    if (contains(word, ':')) return readEvent(word);
    return contains(word, '=') ? readInitialValue(word) : readEdge(word);
  }

  std::optional<AbstractExecution> finish() {
    for (std::size_t via = 0; via < execution_.size(); ++via)
      for (EventMask& later : coLater_) later |= (later & maskOf(via)) != 0 ? coLater_[via] : 0;
    for (std::size_t write = 0; write < execution_.size(); ++write) {
      if (!execution_.kindOf(write).writes()) continue;
      execution_.events[write].rank = 1;
      for (std::size_t other = 0; other < execution_.size(); ++other) {
        const bool before = (coLater_[other] & maskOf(write)) != 0;
        const bool rivals = other != write && execution_.kindOf(other).writes() &&
                            execution_.events[other].location == execution_.events[write].location;
        if (rivals && before == ((coLater_[write] & maskOf(other)) != 0)) return std::nullopt;
        execution_.events[write].rank += static_cast<std::size_t>(before);
      }
    }
    if (closer_ != 0 || execution_.events.empty()) return std::nullopt;
    std::vector<std::size_t> all(execution_.size());
    std::iota(all.begin(), all.end(), 0);
    return select(execution_, all);
  }

private:
  bool readEvent(std::string_view word) {
    AbstractEvent event{.thread = thread_,
                        .transacted = closer_ != 0 ? Transacted::Continues : Transacted::No};
    if (closer_ == 0 && (word.front() == '[' || word.front() == '{')) {
      closer_ = word.front() == '[' ? ']' : '}';
      event.transacted = closer_ == ']' ? Transacted::Begins : Transacted::BeginsAtomic;
      word.remove_prefix(1);
    }
    if (const std::size_t end = word.find(closer_); end != std::string_view::npos) {
      const auto* annotation = std::find(kAnnotations.begin(), kAnnotations.end(), word.substr(end + 1));
      if (annotation == kAnnotations.end()) return false;
      event.unannotated = static_cast<std::uint8_t>(annotation - kAnnotations.begin());
      auto earlier = execution_.events.rbegin();
      for (Transacted later = event.transacted; later == Transacted::Continues; later = earlier++->transacted)
        earlier->unannotated = event.unannotated;
      closer_ = 0;
      word = word.substr(0, end);
    }
    if (word.size() < 3 || kEventDigits.find(word[0]) != execution_.size()) return false;
    word.remove_prefix(2);
    std::string name(takePiece(word, '='));
    if (name.empty()) return false;
    if (!word.empty()) {
      const std::int64_t value = parseInteger(word).value_or(-1);
      if (value < 0 || name[0] != 'W') return false;
      event.value = static_cast<std::size_t>(value);
    }
    if (name[0] == 'R' || name[0] == 'W') {
      const std::string location = name.substr(1, name.find('.') - 1);
      name.erase(1, location.size());
      for (event.location = 0; locationName(event.location) != location; ++event.location)
        if (event.location == kMaxAbstractEvents) return false;
    }
    event.kind = eventKindsOf(execution_.architecture).find(name).value_or(kNone);
    execution_.events.push_back(event);
    coLater_.push_back(0);
    return event.kind != kNone;
  }

  bool readInitialValue(std::string_view word) {
    const std::string_view location = takePiece(word, '=');
    const std::int64_t value = parseInteger(word).value_or(-1);
    bool found = false;
    for (AbstractEvent& event : execution_.events) {
      if (event.location == kNone || locationName(event.location) != location) continue;
      event.initialValue = static_cast<std::size_t>(value);
      found = true;
    }
    return found && value >= 0;
  }

  bool readEdge(std::string_view word) {
    if (word.size() < 4) return false;
    const std::string_view name = word.substr(0, word.size() - 2);
    const std::size_t from = kEventDigits.find(word[name.size()]);
    const std::size_t to = kEventDigits.find(word.back());
    if (from >= execution_.size() || to >= execution_.size()) return false;
    AbstractEvent& first = execution_.events[from];
    AbstractEvent& second = execution_.events[to];
    const bool sameLocation = first.location == second.location;
    if (name == "rf") second.source = from;
    if (name == "co") coLater_[from] |= maskOf(to);
    if (name == "rf" || name == "co")
      return sameLocation && execution_.kindOf(from).writes() &&
             (name == "rf" ? execution_.kindOf(to).reads() : execution_.kindOf(to).writes());
    if (from >= to || first.thread != second.thread) return false;
    if (name == "rmw") {
      first.rmwWrite = to;
      return sameLocation && eventKindsOf(execution_.architecture).mayPair(first.kind, second.kind);
    }
    const auto* kind = std::ranges::find(kDependencyKinds, name, &Dependency::name);
    if (kind == kDependencyKinds.end()) return false;
    first.*kind->targets |= maskOf(to);
    if (name.ends_with("ctrl")) return true;
    return first.location != kNone &&
           (name.ends_with("addr") ? second.location != kNone : execution_.kindOf(to).writes());
  }

  AbstractExecution execution_;
  std::vector<EventMask> coLater_;
  std::size_t thread_ = 0;
  char closer_ = 0;
};

} // namespace

std::string locationName(std::size_t location) {
  return location < kLocationLetters.size() ? std::string(1, kLocationLetters[location])
                                            : "x" + std::to_string(location);
}

std::string AbstractExecution::locationNameOf(std::size_t access) const {
  if (events[access].privateName != kNone) return privateNames[events[access].privateName];
  // Private locations take no letter, so that an execution and its image agree on the others.
  std::set<std::size_t> earlier;
  for (const AbstractEvent& event : events)
    if (event.privateName == kNone && event.location < events[access].location)
      earlier.insert(event.location);
  return locationName(earlier.size());
}

// The location goes between the letter and the mode: "Rx.acq".
std::string eventText(const AbstractExecution& execution, std::size_t event) {
  const std::string& name = execution.kindOf(event).name;
  const AbstractEvent& facts = execution.events[event];
  std::string text = execution.kindOf(event).isCall() ? execution.callText(event)
                     : facts.location == kNone        ? name
                                               : name[0] + execution.locationNameOf(event) + name.substr(1);
  if (facts.privateName != kNone || facts.value != kNone)
    text += fmt::format("={}", facts.rank > 0 ? execution.valueWritten(event) : execution.valueRead(event));
  return fmt::format("{}:{}", kEventDigits[event], text);
}

std::string toText(const AbstractExecution& execution) {
  std::vector<std::string> words;
  char closer = 0;
  for (std::size_t i = 0; i < execution.size(); ++i) {
    const AbstractEvent& event = execution.events[i];
    if (i > 0 && event.thread != execution.events[i - 1].thread) words.emplace_back("||");
    const std::string opener = event.transacted == Transacted::Begins         ? "["
                               : event.transacted == Transacted::BeginsAtomic ? "{"
                                                                              : "";
    if (!opener.empty()) closer = opener == "[" ? ']' : '}';
    words.push_back(opener + eventText(execution, i));
    if (execution.endsTransaction(i))
      words.back().append(1, closer).append(kAnnotations.at(event.unannotated));
  }
  const auto addEdges = [&](std::string_view name, auto related) {
    for (std::size_t from = 0; from < execution.size(); ++from)
      for (std::size_t to = 0; to < execution.size(); ++to)
        if (related(execution.events[from], from, execution.events[to], to))
          words.push_back(fmt::format("{}{}{}", name, kEventDigits[from], kEventDigits[to]));
  };
  using E = const AbstractEvent&;
  using I = std::size_t;
  addEdges("rf", [](E, I from, E read, I) { return read.source == from; });
  addEdges("co", [](E first, I, E second, I) {
    return first.location == second.location && first.rank > 0 && first.rank < second.rank;
  });
  addEdges("rmw", [](E read, I, E, I to) { return read.rmwWrite == to; });
  for (const Dependency& kind : kDependencyKinds)
    addEdges(kind.name, [&](E first, I, E, I to) { return (first.*kind.targets & maskOf(to)) != 0; });
  for (std::size_t i = 0; i < execution.size(); ++i)
    if (const std::size_t value = execution.events[i].initialValue;
        execution.hasChosenValues && execution.events[i].location != kNone)
      if (std::string word = fmt::format("{}={}", execution.locationNameOf(i), value); !contains(words, word))
        words.push_back(std::move(word));
  return join(words, " ");
}

std::optional<AbstractExecution> parseExecution(Architecture architecture, std::string_view text) {
  Reader reader(architecture);
  for (const std::string& word : split(text, ' '))
    if (!reader.read(word)) return std::nullopt;
  return reader.finish();
}

} // namespace txcat

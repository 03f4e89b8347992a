#include "store/hardware_log.hpp"

#include "support/error.hpp"
#include "support/text.hpp"

#include <fmt/core.h>
#include <utility>

namespace txcat::store {

std::map<std::string, Observation> readHardwareLog(const SourcePtr& log) {
  std::map<std::string, Observation> observations;
  Observation* current = nullptr;
  std::uint64_t statesLeft = 0;
  forEachLine(log, [&](std::string_view line, const Position& position) {
    const std::vector<std::string> words = wordsOf(line);
    const auto number = [&](std::string_view digits) {
      const std::optional<std::int64_t> value = parseInteger(trim(digits));
      if (!value || *value < 0) throw InputError(position, "expected a count on this line");
      return static_cast<std::uint64_t>(*value);
    };
    const auto word = [&](std::size_t i) { return i < words.size() ? words[i] : ""; };
    if (statesLeft > 0 && !line.empty()) {
      const std::size_t arrow = line.find('>');
      if (arrow == std::string_view::npos || arrow == 0)
        throw InputError(position, "expected a state, such as '12 :>x=1;'");
      current->states[std::string(trim(line.substr(arrow + 1)))] += number(line.substr(0, arrow - 1));
      --statesLeft;
    } else if (word(0) == "Test") {
      current = &observations[word(1)];
    } else if (word(0) == "Skipped" && words.size() > 2) {
      observations[words[1]].skipped = join({words.begin() + 2, words.end()}, " ");
    }
    if (current == nullptr) return;
    current->text.append(line) += '\n';
    if (word(0) == "Histogram") statesLeft = number(word(1).substr(word(1).empty() ? 0 : 1));
    if (word(0) == "Transactions") {
      const auto [commits, aborts] = current->commitsAndAborts.value_or(std::pair(0, 0));
      current->commitsAndAborts = {commits + number(word(2)), aborts + number(word(4))};
    }
    if (word(0) == "Observation") {
      current->positive += number(word(3));
      current->negative += number(word(4));
    }
    if (word(0) == "Time") std::exchange(current, nullptr)->seconds += std::strtod(word(2).c_str(), nullptr);
  });
  if (statesLeft > 0) throw InputError({log, log->text.size()}, "the log ends in the middle of a histogram");
  if (observations.empty()) throw InputError({log, 0}, "this is not a log: no line starts with 'Test'");
  for (auto& [name, observation] : observations) {
    if (!observation.states.empty()) observation.skipped.clear();
    if (observation.states.empty() && observation.skipped.empty())
      observation.skipped = "the log has no state of it";
  }
  return observations;
}

} // namespace txcat::store

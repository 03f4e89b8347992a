// Both engines against an evaluator that lists every candidate and prunes nothing.
#include "random_model.hpp"

#include <fmt/core.h>

using namespace txcat;
using namespace txcat::testing;

namespace {

struct Step {
  char kind; ///< 'R', 'W', 'F'; or 'D', which writes what the thread last read, plus one.
  std::size_t location;
  int value;
  bool guarded; ///< Skipped if the thread last read 0.
};

struct PlainThread {
  std::vector<Step> steps;
  bool transactional;
};

struct PlainEvent {
  char kind;
  int thread;
  std::size_t location;
  int value;
  int lastRead; ///< The event, or -1.
  std::vector<int> controls;
  bool transactional;
};

std::vector<PlainThread> randomProgram(Random& random) {
  std::vector<PlainThread> threads(2 + random.below(2));
  int value = 0;
  for (PlainThread& thread : threads) {
    thread.transactional = random.oneIn(4);
    for (std::size_t count = 1 + random.below(threads.size() == 2 ? 3 : 2); count > 0; --count)
      thread.steps.push_back({"RRRWWDF"[random.below(7)], random.below(2), value += 10, random.oneIn(5)});
  }
  return threads;
}

std::string textOf(const std::vector<PlainThread>& threads) {
  std::vector<std::vector<std::string>> columns;
  std::string initial;
  std::string observed;
  for (const PlainThread& thread : threads) {
    initial += fmt::format("{0}:X10=x; {0}:X11=y; ", columns.size());
    observed += fmt::format("{}:X0; ", columns.size());
    std::vector<std::string>& code = columns.emplace_back();
    if (thread.transactional) code = {"TSTART X5", "CBNZ X5,end"};
    for (const Step& step : thread.steps) {
      if (step.guarded) code.push_back(fmt::format("CBZ W0,skip{}", step.value));
      if (step.kind == 'W' || step.kind == 'D')
        code.push_back(step.kind == 'W' ? fmt::format("MOV W1,#{}", step.value) : "ADD W1,W0,#1");
      code.push_back(step.kind == 'F'
                         ? "DMB SY"
                         : fmt::format("{},[X1{}]", step.kind == 'R' ? "LDR W0" : "STR W1", step.location));
      code.push_back(fmt::format("skip{}:", step.value));
    }
    if (thread.transactional) code.insert(code.end(), {"TCOMMIT", "end:"});
  }
  return litmusText("AArch64", initial, columns, "locations [" + observed + "x; y]");
}

class PlainEvaluator {
public:
  PlainEvaluator(const std::vector<PlainThread>& threads, const RandomModel& model)
      : threads_(threads), model_(model) {
    events_ = {{'W', -1, 0, 0, -1, {}, false}, {'W', -1, 1, 0, -1, {}, false}};
    startThread(0);
  }

  std::map<engine::State, std::uint64_t> counts;

private:
  void startThread(std::size_t thread) {
    if (thread == threads_.size()) return chooseSources(0);
    if (threads_[thread].transactional) endThread(thread, -1);
    chooseSteps(thread, 0, -1, {});
  }

  void endThread(std::size_t thread, int lastRead) {
    lastReads_.push_back(lastRead);
    startThread(thread + 1);
    lastReads_.pop_back();
  }

  void chooseSteps(std::size_t thread, std::size_t index, int lastRead, std::vector<int> controls) {
    if (index == threads_[thread].steps.size()) return endThread(thread, lastRead);
    const Step& step = threads_[thread].steps[index];
    if (step.guarded) {
      controls.push_back(lastRead);
      guards_.emplace_back(lastRead, false);
      chooseSteps(thread, index + 1, lastRead, controls);
      guards_.back().second = true;
    }
    events_.push_back({step.kind, static_cast<int>(thread), step.location, step.value, lastRead, controls,
                       threads_[thread].transactional});
    chooseSteps(thread, index + 1, step.kind == 'R' ? static_cast<int>(events_.size() - 1) : lastRead,
                controls);
    events_.pop_back();
    if (step.guarded) guards_.pop_back();
  }

  [[nodiscard]] bool writes(std::size_t i) const { return events_[i].kind == 'W' || events_[i].kind == 'D'; }
  [[nodiscard]] bool sameLocation(std::size_t i, std::size_t j) const {
    return events_[i].kind != 'F' && events_[j].kind != 'F' && events_[i].location == events_[j].location;
  }

  /// Negative if the value depends on itself.
  [[nodiscard]] int valueOf(int event, int depth = 0) const {
    if (event < 0 || depth > 30) return event < 0 ? 0 : -1000;
    const auto index = static_cast<std::size_t>(event);
    if (events_[index].kind == 'R') return valueOf(static_cast<int>(sources_[index]), depth + 1);
    return events_[index].kind == 'D' ? valueOf(events_[index].lastRead, depth + 1) + 1
                                      : events_[index].value;
  }

  void chooseSources(std::size_t event) {
    sources_.resize(events_.size());
    if (event == events_.size()) return chooseOrders();
    if (events_[event].kind != 'R') return chooseSources(event + 1);
    for (sources_[event] = 0; sources_[event] < events_.size(); ++sources_[event])
      if (writes(sources_[event]) && sameLocation(sources_[event], event)) chooseSources(event + 1);
  }

  void chooseOrders() {
    for (const auto& [read, nonZero] : guards_)
      if ((valueOf(read) != 0) != nonZero) return;
    std::array<std::vector<std::size_t>, 2> orders;
    for (std::size_t i = 0; i < events_.size(); ++i) {
      if (valueOf(static_cast<int>(i)) < 0) return;
      if (writes(i)) orders.at(events_[i].location).push_back(i);
    }
    do {
      do {
        judge(orders);
      } while (std::next_permutation(orders[1].begin() + 1, orders[1].end()));
    } while (std::next_permutation(orders[0].begin() + 1, orders[0].end()));
  }

  void judge(const std::array<std::vector<std::size_t>, 2>& orders) {
    using I = std::size_t;
    const auto coherent = [&](I i, I j) {
      const std::vector<I>& order = orders.at(events_[i].location);
      return writes(i) && writes(j) && sameLocation(i, j) &&
             std::find(order.begin(), order.end(), i) < std::find(order.begin(), order.end(), j);
    };
    const auto sameThread = [&](I i, I j) { return events_[i].thread == events_[j].thread; };
    PlainExecution execution;
    const auto define = [&](const char* name, const std::function<bool(I, I)>& related) {
      execution[name] = plainRelation(events_.size(), related);
    };
    define("R", [&](I i, I j) { return i == j && events_[i].kind == 'R'; });
    define("W", [&](I i, I j) { return i == j && writes(i); });
    define("F", [&](I i, I j) { return i == j && events_[i].kind == 'F'; });
    define("po", [&](I i, I j) { return i < j && sameThread(i, j) && events_[i].thread >= 0; });
    define("loc", [&](I i, I j) { return sameLocation(i, j); });
    define("ext", [&](I i, I j) { return !sameThread(i, j); });
    define("data",
           [&](I i, I j) { return events_[j].kind == 'D' && events_[j].lastRead == static_cast<int>(i); });
    define("ctrl", [&](I i, I j) {
      return std::count(events_[j].controls.begin(), events_[j].controls.end(), static_cast<int>(i)) > 0;
    });
    define("stxn", [&](I i, I j) { return sameThread(i, j) && events_[i].transactional; });
    define("rf", [&](I i, I j) { return events_[j].kind == 'R' && sources_[j] == i; });
    define("co", coherent);
    define("fr", [&](I i, I j) { return events_[i].kind == 'R' && coherent(sources_[i], j); });
    if (!model_.accepts(execution)) return;
    engine::State state;
    for (const int read : lastReads_) state.push_back(valueOf(read));
    for (const auto& order : orders) state.push_back(valueOf(static_cast<int>(order.back())));
    ++counts[state];
  }

  const std::vector<PlainThread>& threads_;
  const RandomModel& model_;
  std::vector<PlainEvent> events_;
  std::vector<std::pair<int, bool>> guards_;
  std::vector<int> lastReads_;
  std::vector<std::size_t> sources_;
};

} // namespace

TEST_CASE("random programs under random models") {
  int withSeveralStates = 0;
  for (std::uint64_t seed = 0; seed < rounds(300); ++seed) {
    Random random(seed);
    const std::vector<PlainThread> threads = randomProgram(random);
    const RandomModel model = randomModel(random);
    const std::string text = textOf(threads);
    INFO(text, model.text);
    const engine::Outcome outcome = outcomeOf(text, model.text);
    const PlainEvaluator plain(threads, model);
    std::uint64_t executions = 0;
    for (const auto& entry : plain.counts) {
      CHECK(outcome.states.contains(entry.first));
      executions += entry.second;
    }
    CHECK(outcome.states.size() == plain.counts.size());
    CHECK(outcome.positive == executions);
    withSeveralStates += static_cast<int>(outcome.states.size() > 1);
  }
  CHECK(withSeveralStates > rounds(100));
}

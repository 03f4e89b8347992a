// Values out of thin air, against an oracle that solves nothing: every stored value is cut to two bits, so it
// can guess what each read returns, run the threads, and keep the guesses that some writes justify.
#include "helpers.hpp"

#include <fmt/core.h>

using namespace txcat;
using namespace txcat::testing;

namespace {

constexpr int kTinyValues = 4;

/// What a store writes, from the thread's last read `a` (W0) and the one before, `b` (W2).
struct Formula {
  const char* instruction;
  int (*value)(int a, int b);
  bool usesA, usesB;
};

const std::vector<Formula> kFormulas{{"MOV W1,W0", [](int a, int) { return a; }, true, false},
                                     {"MOV W1,W0", [](int a, int) { return a; }, true, false},
                                     {"ADD W1,W0,#1", [](int a, int) { return a + 1; }, true, false},
                                     {"ADD W1,W0,#3", [](int a, int) { return a + 3; }, true, false},
                                     {"ADD W1,W0,W2", [](int a, int b) { return a + b; }, true, true},
                                     {"ADD W1,W0,W0", [](int a, int) { return a + a; }, true, false},
                                     {"ORR W1,W0,#2", [](int a, int) { return a | 2; }, true, false},
                                     {"MOV W1,#2", [](int, int) { return 2; }, false, false}};

struct TinyStep {
  bool reads;
  int location;
  Formula formula;
  bool guarded; ///< Only a store: skipped if the last read gave 0.
};
using TinyProgram = std::vector<std::vector<TinyStep>>;

TinyProgram randomTinyProgram(Random& random) {
  TinyProgram threads(2);
  for (int thread = 0; thread < 2; ++thread) {
    std::vector<TinyStep>& steps = threads[static_cast<std::size_t>(thread)];
    steps.push_back({true, thread, {}, false});
    if (random.oneIn(2)) steps.push_back({random.oneIn(2), random.oneIn(2), random.pick(kFormulas), false});
    steps.push_back({false, random.oneIn(6) ? thread : 1 - thread, random.pick(kFormulas), random.oneIn(4)});
  }
  return threads;
}

/// A state is each thread's last read, then x and y.
std::string tinyText(const TinyProgram& threads, const std::string& condition) {
  std::vector<std::vector<std::string>> columns;
  for (const std::vector<TinyStep>& steps : threads) {
    std::vector<std::string>& code = columns.emplace_back();
    for (const TinyStep& step : steps) {
      if (step.guarded) code.emplace_back("CBZ W0,end");
      if (step.reads)
        code.insert(code.end(), {"MOV W2,W0", fmt::format("LDR W0,[X1{}]", step.location)});
      else
        code.insert(code.end(),
                    {step.formula.instruction, "AND W1,W1,#3", fmt::format("STR W1,[X1{}]", step.location)});
    }
    code.emplace_back("end:");
  }
  return litmusText("AArch64", "0:X10=x; 0:X11=y; 1:X10=x; 1:X11=y;", columns,
                    "locations [0:X0; 1:X0; x; y]\n" + condition);
}

enum class TinyModel { Anything, Coherence, NoCycles, EqualWrites };

std::string tinyModelText(TinyModel model) {
  std::string text = "\"m\" include \"cos.cat\"\n";
  if (model != TinyModel::Anything) text += "acyclic po-loc | rf | co | fr\n";
  if (model == TinyModel::NoCycles) text += "acyclic po | rf\n";
  if (model == TinyModel::EqualWrites) text += "empty different-values([W]; po; [W])\n";
  return text;
}

class Guesser {
public:
  Guesser(const TinyProgram& threads, TinyModel model) : threads_(threads), model_(model) {
    runFrom(0, 0, kNone, kNone);
  }

  struct Found {
    engine::State state;
    bool thinAir;
    std::vector<std::size_t> shape; ///< The same for executions that differ only in their values.
  };
  std::vector<Found> found;

private:
  static constexpr std::size_t kNone = SIZE_MAX;
  struct Access {
    std::size_t thread;
    bool reads;
    int location;
    int value;
    std::vector<std::size_t> uses;
    std::size_t source = kNone;
  };

  [[nodiscard]] int valueOf(std::size_t read) const { return read == kNone ? 0 : accesses_[read].value; }

  void runFrom(std::size_t thread, std::size_t index, std::size_t a, std::size_t b) {
    if (thread == threads_.size()) return justify(0);
    if (index == threads_[thread].size() || (threads_[thread][index].guarded && valueOf(a) == 0)) {
      lastValues_.push_back(valueOf(a));
      runFrom(thread + 1, 0, kNone, kNone);
      lastValues_.pop_back();
      return;
    }
    const TinyStep& step = threads_[thread][index];
    const std::size_t self = accesses_.size();
    accesses_.push_back({thread, step.reads, step.location, 0, {}});
    if (step.reads) {
      for (int guess = 0; guess < kTinyValues; ++guess) {
        accesses_[self].value = guess;
        runFrom(thread, index + 1, self, a);
      }
    } else {
      accesses_[self].value = step.formula.value(valueOf(a), valueOf(b)) % kTinyValues;
      accesses_[self].uses = {step.formula.usesA ? a : kNone, step.formula.usesB ? b : kNone};
      runFrom(thread, index + 1, a, b);
    }
    accesses_.pop_back();
  }

  void justify(std::size_t read) {
    if (read == accesses_.size()) return order();
    if (!accesses_[read].reads) return justify(read + 1);
    for (std::size_t write = 0; write < accesses_.size(); ++write) {
      const Access& source = accesses_[write];
      if (source.reads || source.location != accesses_[read].location || source.value != valueOf(read))
        continue;
      accesses_[read].source = write;
      justify(read + 1);
    }
  }

  void order() {
    for (std::vector<std::size_t>& writes : orders_) writes.clear();
    for (std::size_t i = 0; i < accesses_.size(); ++i)
      if (!accesses_[i].reads) orders_.at(static_cast<std::size_t>(accesses_[i].location)).push_back(i);
    do {
      do {
        if (isAllowed()) record();
      } while (std::next_permutation(orders_[1].begin() + 1, orders_[1].end()));
    } while (std::next_permutation(orders_[0].begin() + 1, orders_[0].end()));
  }

  /// A cycle is what is left once every access without a predecessor has been taken away.
  [[nodiscard]] bool hasCycle(const std::function<bool(std::size_t, std::size_t)>& edge) const {
    std::set<std::size_t> left;
    for (std::size_t i = 0; i < accesses_.size(); ++i) left.insert(i);
    while (!left.empty()) {
      const auto first = std::find_if(left.begin(), left.end(), [&](std::size_t to) {
        return std::none_of(left.begin(), left.end(), [&](std::size_t from) { return edge(from, to); });
      });
      if (first == left.end()) return true;
      left.erase(first);
    }
    return false;
  }

  [[nodiscard]] bool po(std::size_t i, std::size_t j) const {
    return i < j && accesses_[i].thread == accesses_[j].thread && accesses_[i].thread != kNone;
  }
  [[nodiscard]] bool rf(std::size_t i, std::size_t j) const { return accesses_[j].source == i; }

  [[nodiscard]] bool coherenceEdge(std::size_t i, std::size_t j) const {
    if (accesses_[i].location != accesses_[j].location) return false;
    if (po(i, j) || rf(i, j)) return true;
    const std::vector<std::size_t>& writes = orders_.at(static_cast<std::size_t>(accesses_[i].location));
    const std::size_t earlier = accesses_[i].reads ? accesses_[i].source : i;
    return !accesses_[j].reads &&
           std::find(writes.begin(), writes.end(), earlier) < std::find(writes.begin(), writes.end(), j);
  }

  [[nodiscard]] bool isAllowed() const {
    if (model_ == TinyModel::Anything) return true;
    if (hasCycle([this](std::size_t i, std::size_t j) { return coherenceEdge(i, j); })) return false;
    if (model_ == TinyModel::NoCycles)
      return !hasCycle([this](std::size_t i, std::size_t j) { return po(i, j) || rf(i, j); });
    for (std::size_t j = 0; j < accesses_.size() && model_ == TinyModel::EqualWrites; ++j)
      for (std::size_t i = 0; i < j; ++i)
        if (po(i, j) && !accesses_[i].reads && !accesses_[j].reads && valueOf(i) != valueOf(j)) return false;
    return true;
  }

  void record() {
    Found execution{
        {lastValues_[0], lastValues_[1], valueOf(orders_[0].back()), valueOf(orders_[1].back())},
        hasCycle([this](std::size_t i, std::size_t j) { return rf(i, j) || contains(accesses_[j].uses, i); }),
        {}};
    for (const Access& access : accesses_)
      execution.shape.insert(execution.shape.end(), {access.thread, access.source});
    for (const auto& writes : orders_)
      execution.shape.insert(execution.shape.end(), writes.begin(), writes.end());
    found.push_back(std::move(execution));
  }

  const TinyProgram& threads_;
  TinyModel model_;
  std::vector<Access> accesses_{{kNone, false, 0, 0, {}}, {kNone, false, 1, 0, {}}};
  std::vector<int> lastValues_;
  std::array<std::vector<std::size_t>, 2> orders_;
};

/// What the oracle found, on one side of the condition.
struct GuessedSide {
  std::set<engine::State> states, groundedStates;
  std::set<std::vector<std::size_t>> shapes;

  [[nodiscard]] bool onlyFromThinAir() const { return groundedStates.empty() && !states.empty(); }
};

void checkStates(const engine::Outcome& outcome, const GuessedSide& positive, const GuessedSide& negative) {
  for (const auto& [state, satisfies] : outcome.states) {
    const GuessedSide& side = satisfies ? positive : negative;
    CHECK(side.states.contains(state));
    CHECK(outcome.fromThinAir.states.contains(state) != side.groundedStates.contains(state));
  }
  CHECK(outcome.states.size() - outcome.fromThinAir.states.size() ==
        positive.groundedStates.size() + negative.groundedStates.size());
  CHECK(outcome.fromThinAir.unlisted ==
        (outcome.states.size() < positive.states.size() + negative.states.size()));
}

const std::string kCoherenceAlone = tinyModelText(TinyModel::Coherence);

/// Each thread reads one location into W0, and writes the other from W1.
engine::Outcome ringOutcome(const std::vector<std::string>& first, const std::vector<std::string>& second,
                            const std::string& condition, engine::EngineKind engine) {
  std::vector<std::vector<std::string>> threads{first, second};
  for (std::vector<std::string>& code : threads) {
    code.insert(code.begin(), "LDR W0,[X10]");
    code.emplace_back("STR W1,[X11]");
  }
  const litmus::Test test =
      testOf(litmusText("AArch64", "0:X10=x; 0:X11=y; 1:X10=y; 1:X11=x;", threads, condition));
  return engine::Runner(modelOf(kCoherenceAlone, test.architecture))
      .run(test.program, test.query, {.engine = engine});
}

} // namespace

TEST_CASE("values out of thin air are those that guessing finds") {
  int decidedByThinAir = 0;
  for (std::uint64_t seed = 0; seed < rounds(100); ++seed) {
    Random random(seed);
    const TinyProgram threads = randomTinyProgram(random);
    const auto model = static_cast<TinyModel>(seed % 4);
    const auto wanted = static_cast<program::Word>(random.below(kTinyValues));
    const auto filtered = static_cast<program::Word>(random.below(std::size_t{3} * kTinyValues));
    const std::string text = tinyText(threads, fmt::format("filter ~y={} exists 0:X0={}", filtered, wanted));
    INFO(text, tinyModelText(model));

    GuessedSide positive;
    GuessedSide negative;
    bool thinAir = false;
    for (const Guesser::Found& found : Guesser(threads, model).found) {
      if (found.state[3] == filtered) continue;
      GuessedSide& side = found.state[0] == wanted ? positive : negative;
      side.states.insert(found.state);
      side.shapes.insert(found.shape);
      if (!found.thinAir) side.groundedStates.insert(found.state);
      thinAir = thinAir || found.thinAir;
    }
    decidedByThinAir += static_cast<int>(positive.onlyFromThinAir());

    const litmus::Test test = testOf(text);
    engine::Runner runner(modelOf(tinyModelText(model), test.architecture));
    for (const engine::Options& options :
         {engine::Options{.engine = engine::EngineKind::Enumeration},
          {.engine = engine::EngineKind::Enumeration, .deduceAbove = 0},
          {.engine = engine::EngineKind::Enumeration, .conditionOnly = true},
          {.engine = engine::EngineKind::Smt, .conditionOnly = seed % 3 == 0}}) {
      const engine::Outcome outcome = runner.run(test.program, test.query, options);
      CHECK((outcome.positive > 0) == !positive.states.empty());
      CHECK((outcome.negative > 0) == !negative.states.empty());
      CHECK(outcome.fromThinAir.onlyPositive == positive.onlyFromThinAir());
      CHECK(outcome.fromThinAir.onlyNegative == negative.onlyFromThinAir());
      if (options.conditionOnly) continue;
      CHECK(outcome.thinAir == thinAir);
      checkStates(outcome, positive, negative);
      if (outcome.counted != engine::Counted::Executions) continue;
      CHECK(outcome.positive == positive.shapes.size());
      CHECK(outcome.negative == negative.shapes.size());
    }
  }
  if (!TXCAT_SANITIZED) CHECK(decidedByThinAir >= 8);
}

TEST_CASE("a cycle has just the values that solve it") {
  for (const engine::EngineKind engine : {engine::EngineKind::Enumeration, engine::EngineKind::Smt}) {
    const auto observed = [&](const std::vector<std::string>& first, const std::string& condition) {
      return engine::observationOf(ringOutcome(first, {"MOV W1,W0"}, condition, engine));
    };
    CHECK(observed({"MOV W1,W0"}, "exists 0:X0=42") == "Sometimes");
    CHECK(observed({"MOV W1,W0"}, "exists 0:X0=42 /\\ 1:X0=43") == "Never");
    CHECK(observed({"MOV W1,W0"}, "forall 0:X0=0") == "Sometimes");
    // r = 84 - r has the solutions 42 and 42 + 2^31.
    CHECK(observed({"MOV W2,#84", "SUB W1,W2,W0"}, "exists 0:X0=42") == "Sometimes");
    CHECK(observed({"MOV W2,#84", "SUB W1,W2,W0"}, "exists 0:X0=41") == "Never");
    CHECK_FALSE(ringOutcome({"ADD W1,W0,#1"}, {"MOV W1,W0"}, "exists 0:X0=42", engine).thinAir);
  }
}

TEST_CASE("an address out of thin air is any location's, and the other values are reported as left out") {
  const litmus::Test test = testOf(litmusText(
      "AArch64", "int *p=&x; int *q=&x; z=7; 0:X10=p; 0:X11=q; 1:X10=q; 1:X11=p;",
      {{"LDR X0,[X10]", "STR X0,[X11]", "LDR W2,[X0]"}, {"LDR X0,[X10]", "STR X0,[X11]"}}, "exists 0:X2=7"));
  engine::Runner runner(modelOf(kCoherenceAlone, test.architecture));
  for (const engine::EngineKind engine : {engine::EngineKind::Enumeration, engine::EngineKind::Smt}) {
    const engine::Outcome outcome = runner.run(test.program, test.query, {.engine = engine});
    CHECK(outcome.fromThinAir.onlyPositive);
    CHECK(outcome.fromThinAir.faults);
  }
  CHECK(engine::Runner(modelOf("armv8", test.architecture)).run(test.program, test.query).positive == 0);
}

TEST_CASE("a state that is not listed can still be asked for") {
  const litmus::Test test = testOf(litmusText(
      "AArch64", "0:X10=x; 0:X11=y; 1:X10=y; 1:X11=x;",
      {{"LDR W0,[X10]", "STR W0,[X11]"}, {"LDR W0,[X10]", "STR W0,[X11]"}}, "exists 0:X0=42 /\\ 1:X0=42"));
  engine::Runner runner(modelOf(kCoherenceAlone, test.architecture));
  const engine::Outcome outcome = runner.run(test.program, test.query);
  CHECK(outcome.fromThinAir.unlisted);
  CHECK(runner.reaches(test.program, test.query, {}, outcome, {1234, 1234}));
  CHECK_FALSE(runner.reaches(test.program, test.query, {}, outcome, {1234, 1235}));
}

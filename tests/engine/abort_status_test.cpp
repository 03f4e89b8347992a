// The statuses of failed transactions: by example, and against an interpreter that tries every status.
#include "helpers.hpp"

#include <array>
#include <fmt/core.h>

using namespace txcat;
using namespace txcat::testing;

namespace {

using program::Word;

/// Threads have "||" between them, and instructions '/'.
std::string abortTest(const std::string& architecture, const std::string& initial, std::string code,
                      const std::string& condition) {
  std::vector<std::vector<std::string>> threads;
  for (std::size_t bar = 0; (bar = code.find("||")) != std::string::npos; code.erase(0, bar + 2))
    threads.push_back(split(code.substr(0, bar), '/'));
  threads.push_back(split(code, '/'));
  return litmusText(architecture, initial, threads, condition);
}

bool mayEnd(const std::string& architecture, const std::string& initial, const std::string& code,
            const std::string& state) {
  const char* model = architecture == "PPC" ? "power-tm" : architecture == "AArch64" ? "armv8-tm" : "x86-tm";
  return observe(abortTest(architecture, initial, code, "exists " + state), model) != "Never";
}

/// One line of a small AArch64 program over X0 to X2 and the locations x and y.
struct TmeStep {
  enum class Kind { Start, Commit, Cancel, Load, Store, Copy, Shift, Mix, SkipIfClear, SkipIfNotZero };
  Kind kind;
  std::size_t reg = 0;
  std::size_t other = 0; ///< A register, a location or the index of a later step.
  int number = 0;
};

std::string textOf(const TmeStep& step) {
  using enum TmeStep::Kind;
  switch (step.kind) {
  case Start: return fmt::format("TSTART X{}", step.reg);
  case Commit: return "TCOMMIT";
  case Cancel: return fmt::format("TCANCEL #{}", step.number);
  case Load: return fmt::format("LDR X{},[X1{}]", step.reg, step.other);
  case Store: return fmt::format("STR X{},[X1{}]", step.reg, step.other);
  case Copy: return fmt::format("MOV X{},X{}", step.reg, step.other);
  case Shift: return fmt::format("LSR X{},X{},#{}", step.reg, step.other, step.number);
  case Mix: return fmt::format("EOR X{0},X{0},X{1}", step.reg, step.other);
  case SkipIfClear: return fmt::format("TBZ X{},#{},L{}", step.reg, step.number, step.other);
  default: return fmt::format("CBNZ X{},L{}", step.reg, step.other);
  }
}

void addRandomSteps(Random& random, std::vector<TmeStep>& steps, bool inside) {
  using enum TmeStep::Kind;
  for (std::size_t count = 1 + random.below(3); count > 0; --count) {
    const std::vector<int> bits = inside ? std::vector{0, 1} : std::vector{0, 15, 16, 17, 23};
    if (random.oneIn(2)) steps.push_back({SkipIfClear, random.below(3), steps.size() + 2, random.pick(bits)});
    const auto kind = inside ? random.pick<TmeStep::Kind>({Load, Load, Store, Cancel})
                             : random.pick<TmeStep::Kind>({Load, Store, Copy, Shift, Mix});
    steps.push_back(
        {kind, random.below(3), random.below(kind == Load || kind == Store ? 2 : 3),
         kind == Cancel ? random.pick<int>({0, 1, 0x8002}) : 15 + static_cast<int>(random.below(9))});
  }
}

std::vector<TmeStep> randomTmeThread(Random& random) {
  using enum TmeStep::Kind;
  std::vector<TmeStep> steps;
  for (std::size_t transactions = 1 + random.below(2); transactions > 0; --transactions) {
    const std::size_t status = random.below(3);
    steps.insert(steps.end(), {{Start, status}, {SkipIfNotZero, status}});
    const std::size_t branch = steps.size() - 1;
    addRandomSteps(random, steps, true);
    steps.push_back({Commit});
    steps[branch].other = steps.size();
    addRandomSteps(random, steps, false);
  }
  return steps;
}

/// X0, X1, X2, x and y.
using TmeState = std::array<Word, 5>;

/// Interleaves the steps with a second thread, which stores 1 to x and then 2 to y.
class TmeInterpreter {
public:
  explicit TmeInterpreter(const std::vector<TmeStep>& steps) : steps_(steps) { explore({}); }
  std::set<TmeState> finals;

private:
  enum class Mode { Outside, WillCommit, WillCancel };
  struct Machine {
    TmeState values{};
    std::size_t next = 0;
    std::size_t otherStores = 0;
    Mode mode = Mode::Outside;
    std::size_t start = 0;
    TmeState checkpoint{};
    std::array<std::optional<Word>, 2> ownView{};
    auto operator<=>(const Machine&) const = default;
  };

  void fail(Machine machine, Word status) {
    std::copy_n(machine.checkpoint.begin(), 3, machine.values.begin());
    machine.values.at(steps_[machine.start].reg) = status;
    explore({machine.values, machine.start + 1, machine.otherStores});
  }

  void start(Machine machine) {
    machine.start = machine.next - 1;
    machine.checkpoint = machine.values;
    fail(machine, 0x1000000);
    for (Word cause = 0x20000; cause <= 0x400000; cause *= 2)
      for (const Word hint : {0, 0x8000, 0x800000}) fail(machine, cause + hint);
    machine.values.at(steps_[machine.start].reg) = 0;
    for (const Mode mode : {Mode::WillCommit, Mode::WillCancel}) {
      machine.mode = mode;
      explore(machine);
    }
  }

  void explore(Machine machine) {
    if (!seen_.insert(machine).second) return;
    if (machine.otherStores < 2 && machine.mode != Mode::WillCommit) {
      Machine other = machine;
      other.values.at(3 + other.otherStores) = static_cast<Word>(other.otherStores) + 1;
      ++other.otherStores;
      explore(other);
    }
    if (machine.next < steps_.size()) return perform(machine, steps_[machine.next]);
    if (machine.otherStores == 2) finals.insert(machine.values);
  }

  void perform(Machine machine, const TmeStep& step) {
    using enum TmeStep::Kind;
    ++machine.next;
    Word& reg = machine.values.at(step.reg);
    const bool cancels = machine.mode == Mode::WillCancel;
    if (step.kind == Start) return start(machine);
    if (step.kind == Cancel && cancels) fail(machine, 0x10000 + step.number);
    if (step.kind == Cancel || (step.kind == Commit && cancels)) return;
    if (step.kind == Commit) machine.mode = Mode::Outside;
    if (step.kind == Load || step.kind == Store) {
      Word& shared = machine.values.at(3 + step.other);
      std::optional<Word>& own = machine.ownView.at(step.other);
      if (step.kind == Load) reg = own.value_or(shared);
      if (cancels)
        own = reg;
      else
        shared = reg;
    }
    if (step.kind == Copy) reg = machine.values.at(step.other);
    if (step.kind == Shift) reg = machine.values.at(step.other) >> step.number;
    if (step.kind == Mix) reg ^= machine.values.at(step.other);
    if ((step.kind == SkipIfClear && (reg >> step.number) % 2 == 0) ||
        (step.kind == SkipIfNotZero && reg != 0))
      machine.next = step.other;
    explore(machine);
  }

  const std::vector<TmeStep>& steps_;
  std::set<Machine> seen_;
};

bool standsFor(const engine::State& listed, const TmeState& state) {
  return std::equal(listed.begin(), listed.end(), state.begin(), state.end(),
                    [](Word a, Word b) { return a == b || (a == program::kAborted && b >= 0x20000); });
}

} // namespace

TEST_CASE("the statuses of random transactions are those of an interpreter") {
  engine::Runner runner(modelOf("tsc", architectureNamed("armv8")));
  std::size_t cancelled = 0;
  for (std::uint64_t seed = 0; seed < rounds(150); ++seed) {
    Random random(seed);
    const std::vector<TmeStep> steps = randomTmeThread(random);
    std::string code;
    for (std::size_t i = 0; i < steps.size(); ++i) code += fmt::format("L{}: {} / ", i, textOf(steps[i]));
    code += fmt::format("L{}: || STR X1,[X10] / STR X2,[X11]", steps.size());
    CAPTURE(code);
    const auto outcomeFor = [&](const std::string& condition) {
      const litmus::Test test = testOf(
          abortTest("AArch64", "uint64_t x; uint64_t y; 0:X10=x; 0:X11=y; 1:X10=x; 1:X11=y; 1:X1=1; 1:X2=2;",
                    code, condition));
      return runner.run(test.program, test.query, {.engine = engine::EngineKind::Enumeration});
    };
    const std::set<TmeState> wanted = TmeInterpreter(steps).finals;
    std::set<TmeState> covered;
    for (const auto& listed : outcomeFor("locations [0:X0; 0:X1; 0:X2; x; y]").states) {
      std::vector<TmeState> meant;
      std::copy_if(wanted.begin(), wanted.end(), std::back_inserter(meant),
                   [&](const TmeState& state) { return standsFor(listed.first, state); });
      CHECK_FALSE(meant.empty());
      covered.insert(meant.begin(), meant.end());
    }
    CHECK(covered == wanted);
    const auto showsCancel = [](const TmeState& state) { return contains(state, Word{0x18002}); };
    if (std::any_of(wanted.begin(), wanted.end(), showsCancel)) ++cancelled;

    // A condition that names values gets an exact answer, also for a mixture of two states.
    const std::vector<TmeState> states(wanted.begin(), wanted.end());
    for (const bool mixes : {false, true, true}) {
      TmeState state = random.pick(states);
      const std::size_t changed = random.below(state.size());
      if (mixes) state.at(changed) = random.pick(states).at(changed);
      const std::string condition = fmt::format("exists 0:X0={} /\\ 0:X1={} /\\ 0:X2={} /\\ x={} /\\ y={}",
                                                state[0], state[1], state[2], state[3], state[4]);
      CAPTURE(condition);
      CHECK((outcomeFor(condition).positive > 0) == wanted.contains(state));
    }
  }
  CHECK(cancelled >= rounds(150) / 20);
}

TEST_CASE("RTM reports a failure in EAX") {
  const std::string empty = "XBEGIN out / XEND / out:";
  for (const char* status : {"0", "2", "6", "30"})
    CHECK(mayEnd("X86", "0:EAX=99", empty, fmt::format("0:EAX={}", status)));
  for (const char* status : {"1", "32", "-1"})
    CHECK_FALSE(mayEnd("X86", "0:EAX=99", empty, fmt::format("0:EAX={}", status)));
  CHECK_FALSE(
      mayEnd("X86_64", "uint64_t 0:rax=0x100000000", "xbegin out / xabort $1 / out:", "0:rax=0x100000000"));

  const std::string nested = "XBEGIN out / XBEGIN out / XABORT $-1 / XEND / XEND / out:";
  CHECK(mayEnd("X86", "", nested, "0:EAX=0xff000021"));
  CHECK_FALSE(mayEnd("X86", "", nested, "0:EAX=0xff000001"));
  CHECK(mayEnd("X86", "", nested, "0:EAX=38"));
  CHECK_FALSE(mayEnd("X86", "", "XABORT $1", "0:EAX=0x1000001"));
  CHECK(mayEnd("X86", "", "XBEGIN out / XABORT $1 / out: MOV EBX,EAX / MOV EAX,$4", "0:EAX=0:EBX"));
  CHECK(mayEnd("X86", "x=1", "XBEGIN out / XABORT $1 / out: LOCK XADD [x],EAX", "x=7"));
  CHECK_FALSE(mayEnd("X86", "x=1", "XBEGIN out / XABORT $1 / out: LOCK XADD [x],EAX", "x=8"));
}

TEST_CASE("an abort instruction's status needs a way to that instruction") {
  const std::string elided = "XBEGIN out / CMP [m],$0 / JE free / XABORT $7 / free: XEND / out:";
  CHECK_FALSE(mayEnd("X86", "", elided, "0:EAX=0x7000001"));
  CHECK(mayEnd("X86", "", elided + "|| MOV [m],$1", "0:EAX=0x7000001"));
  // The lock was seen taken, so what was written before that is seen too.
  CHECK_FALSE(
      mayEnd("X86", "", elided + "MOV EBX,[x] || MOV [x],$1 / MOV [m],$1", "0:EAX=0x7000001 /\\ 0:EBX=0"));

  const std::string ownWrite =
      "XBEGIN out / MOV [m],$1 / CMP [m],$0 / JE free / XABORT $7 / free: XEND / out:";
  CHECK(mayEnd("X86", "", ownWrite, "0:EAX=0x7000001"));
  CHECK_FALSE(mayEnd("X86", "", ownWrite + "|| MOV EAX,[m]", "m=1 \\/ 1:EAX=1"));
  const std::string halves =
      "TSTART X0 / CBNZ X0,out / STRB W2,[X1,#1] / LDRH W3,[X1] / CMP W3,#0x205 / B.NE end / "
      "TCANCEL #1 / end: TCOMMIT / out:";
  CHECK(mayEnd("AArch64", "x=5; 0:X1=x; 0:X2=2", halves, "0:X0=0x10001"));
  CHECK_FALSE(mayEnd("AArch64", "x=6; 0:X1=x; 0:X2=2", halves, "0:X0=0x10001"));
  const std::string stores = "STXR W3,W2,[X1] / CBNZ W3,end / TCANCEL #1 / end: TCOMMIT / out:";
  CHECK(mayEnd("AArch64", "0:X1=x", "TSTART X0 / CBNZ X0,out / LDXR W2,[X1] / " + stores, "0:X0=0x10001"));
  CHECK_FALSE(
      mayEnd("AArch64", "0:X1=x", "LDXR W2,[X1] / TSTART X0 / CBNZ X0,out / " + stores, "0:X0=0x10001"));
  // An aborted transaction is no fence.
  const auto side = [](const char* written, const char* read) {
    return fmt::format("MOV [{}],$1 / XBEGIN out / MFENCE / XABORT $7 / out: MOV EBX,[{}]", written, read);
  };
  CHECK(mayEnd("X86", "", side("x", "y") + "||" + side("y", "x"),
               "0:EAX=0x7000001 /\\ 1:EAX=0x7000001 /\\ 0:EBX=0 /\\ 1:EBX=0"));
}

TEST_CASE("a status adds executions only where it makes a difference") {
  const auto executions = [](const std::string& handler) {
    const std::string code =
        "TSTART X0 / CBNZ X0,fail / LDR W2,[X1] / CBZ W2,free / TCANCEL #1 / free: TCOMMIT / "
        "B end / fail: " +
        handler + " / end: || STR W2,[X1]";
    const engine::Outcome outcome =
        outcomeOf(abortTest("AArch64", "0:X1=x; 1:X1=x; 1:X2=1", code, "exists x=1"), "armv8-tm");
    return outcome.positive + outcome.negative;
  };
  CHECK(executions("LSR X3,X0,#15") == 2);
  CHECK(executions("TBZ X0,#15,end / MOV X3,#1") == 3);
  CHECK(executions("TBZ X0,#16,end / MOV X3,#1") == 3);
}

TEST_CASE("TME reports a failure in TSTART's register") {
  const std::string code =
      "TSTART X0 / CBNZ X0,out / TSTART X1 / TTEST X2 / CMP X2,#2 / B.NE out / TCANCEL #0x8005 / out:";
  CHECK(mayEnd("AArch64", "0:X1=9", code, "0:X0=0x18005 /\\ 0:X1=9 /\\ 0:X2=0"));
  CHECK(mayEnd("AArch64", "", code, "0:X0=0x28000"));
  for (const char* status : {"0", "1", "0x8000", "0x10005", "0x848000"})
    CHECK_FALSE(mayEnd("AArch64", "", code, fmt::format("0:X0={}", status)));
}

TEST_CASE("Power reports a transaction's state in CR0") {
  const auto always = [](const std::string& code, const std::string& condition) {
    return observe(abortTest("PPC", "0:r4=-1", code, "forall " + condition), "power-tm") == "Always";
  };
  const std::string field =
      " / li r3,0 / bge a / addi r3,r3,8 / a: ble b / addi r3,r3,4 / b: bne c / addi r3,r3,2 / c:";
  CHECK(always("tbegin. 0 / beq out / tabort. r4 / out:" + field, "0:r3=10"));
  CHECK(always("tbegin. / beq out / li r5,1 / tend. / out:" + field, "0:r3=10 \\/ 0:r3=4 /\\ 0:r5=1"));
  CHECK(always("tbegin. / beq out / tbegin." + field + "/ tend. 1 / out:", "0:r3=0 \\/ 0:r3=4"));
  CHECK_FALSE(always("tbegin. / beq out / tbegin." + field + "/ tend. 1 / out:", "0:r3=0"));
  CHECK(always("cmpw r4,r4 / tend." + field, "0:r3=0"));
  CHECK(always("tbegin. / beq out / tabortwci. 16,r4,0 / li r5,1 / tend. / out:", "0:r5=0"));
  CHECK_FALSE(always("tbegin. / beq out / tabortdc. 2,r4,r6 / li r5,1 / tend. / out:", "0:r5=0"));
  CHECK(always("cmpwi 1,4,0 / cmpw 4,4 / mfocrf 3,64 / mfocrf 5,128 / srwi 5,5,28",
               "0:r3=0x8000000 /\\ 0:r5=2"));
  CHECK_CONTAINS(errorOf([&] { always("add r3,r4,5", "true"); }), "expected a register");
  CHECK_CONTAINS(errorOf([&] { always("tbegin. 1", "true"); }), "rollback-only");
}

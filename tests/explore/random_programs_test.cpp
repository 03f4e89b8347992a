// Enumeration is the oracle here: it shares the model's graph and the litmus reader with exploration, and no
// more.
#include "module_builder.hpp"

#include <cstdlib>

namespace txcat::testing::exploration {
namespace {

using engine::EngineKind;

/// One statement, as litmus text and as code for a module. The thread's one register is `r`, or slot 1.
struct TwoForms {
  std::string text;
  Writer write;
};

class ProgramMaker {
public:
  struct Features {
    bool waits = false, plain = false, transactions = false;
    bool litmusOnly = false; ///< Statements that have no form for a module.
  };

  ProgramMaker(std::uint64_t seed, Features features) : random_(seed), features_(features) {
    locations_ = 1 + random_.below(3);
    strength_ = random_.below(4);
    const std::size_t count = 2 + random_.below(3);
    do {
      threads_.clear();
      for (std::size_t thread = 0; thread < count; ++thread) {
        if (thread > 0 && random_.oneIn(4))
          threads_.push_back(threads_.back());
        else
          threads_.push_back(block(1 + random_.below(count == 2 ? 4 : count == 3 ? 3 : 2), true));
      }
    } while (weight() > 7 + locations_);
    for (program::Word& value : sought_) value = static_cast<program::Word>(random_.below(3));
  }

  [[nodiscard]] std::string text() const {
    std::string text = "C random\n{ }\n";
    std::string shown;
    for (std::size_t thread = 0; thread < threads_.size(); ++thread) {
      text += fmt::format(
          "P{}(atomic_int *x0, atomic_int *x1, atomic_int *x2, int *x3) {{\n  int r = 0; int e;\n  {}\n}}\n",
          thread, threads_[thread].text);
      shown += fmt::format("{}:r; ", thread);
    }
    return text +
           fmt::format("locations [{}x2; x3]\nexists (x0={} /\\ x1={})\n", shown, sought_[0], sought_[1]);
  }

  /// If `asserts`, it fails in the final states that satisfy the test's condition.
  [[nodiscard]] program::Module module(bool asserts) const {
    std::vector<Writer> writers(1);
    std::vector<std::uint32_t> routines;
    for (std::size_t thread = 0; thread < threads_.size(); ++thread) {
      if (thread == 0 || threads_[thread].text != threads_[thread - 1].text)
        writers.push_back(threads_[thread].write);
      routines.push_back(static_cast<std::uint32_t>(writers.size()) - 1);
    }
    writers[0] = [&](RoutineBuilder& main) {
      runThreads(main, routines);
      const auto has = [&](std::size_t x) {
        return main.equals(main.load(main.global(x), kRelaxed), sought_[x]);
      };
      if (asserts) main.when(has(0), [&] { main.failIf(has(1)); });
    };
    return moduleOf(writers);
  }

private:
  using MemoryOrder = c::MemoryOrder;

  /// About the number of accesses in an execution.
  [[nodiscard]] std::size_t weight() const {
    std::size_t total = 0;
    for (const TwoForms& thread : threads_)
      for (const char* part : {"(x", "*x", "for (", "while (r", "weak"})
        for (std::size_t at = thread.text.find(part); at != std::string::npos;
             at = thread.text.find(part, at + 1))
          ++total;
    return total;
  }

  MemoryOrder order(const std::vector<MemoryOrder>& ordering) {
    if (strength_ == 0 || random_.oneIn(strength_ == 3 ? 8 : 3)) return MemoryOrder::Relaxed;
    return strength_ > 1 && !random_.oneIn(strength_ == 3 ? 8 : 2) ? MemoryOrder::Sequential
                                                                   : random_.pick(ordering);
  }
  static std::string spelled(MemoryOrder order) { return fmt::format("memory_order_{}", c::nameOf(order)); }

  TwoForms block(std::size_t length, bool mayNest) {
    TwoForms whole{"", [](RoutineBuilder&) {}};
    for (std::size_t i = 0; i < length; ++i) {
      const TwoForms next = mayNest && random_.oneIn(4) ? compound() : simple(mayNest);
      whole.text += next.text + " ";
      whole.write = [first = whole.write, second = next.write](RoutineBuilder& code) {
        first(code), second(code);
      };
    }
    return whole;
  }

  TwoForms compound() {
    const TwoForms body = block(1 + random_.below(2), false);
    const auto value = static_cast<program::Word>(random_.below(2));
    if (features_.transactions && !random_.oneIn(4)) {
      if (features_.litmusOnly && random_.oneIn(3))
        return {fmt::format("transaction(memory_order_acq_rel) {{ {}}} else {{ r = 7; }}", body.text), {}};
      return {fmt::format("synchronized {{ {}}}", body.text), [=](RoutineBuilder& code) {
                code.perform({.code = program::Opcode::BeginTransaction,
                              .labels = c::label("TXN_ACQ") | c::label("TXN_REL")});
                body.write(code);
                code.perform({.code = program::Opcode::CommitTransaction});
              }};
    }
    if (features_.litmusOnly && random_.oneIn(2)) {
      const std::string round = simple(false).text;
      if (random_.oneIn(2)) return {fmt::format("for (int i = 0; i < 2; i++) {{ {} }}", round), {}};
      return {fmt::format("while (r == {}) {{ {} }}", value, round), {}};
    }
    return {fmt::format("if (r == {}) {{ {}}}", value, body.text),
            [=](RoutineBuilder& code) { code.when(code.equals(1, value), [&] { body.write(code); }); }};
  }

  TwoForms wait(std::size_t x, program::Word value) {
    const MemoryOrder reading = order({MemoryOrder::Acquire});
    const std::string load = fmt::format("atomic_load_explicit(x{}, {})", x, spelled(reading));
    const auto swap = [&](const std::string& desired) {
      return fmt::format("atomic_compare_exchange_strong_explicit(x{}, &e, {}, {}, memory_order_relaxed)", x,
                         desired, spelled(reading));
    };
    switch (random_.below(3)) {
    case 0:
      return {fmt::format("do {{ }} while ({} != {});", load, value - 1),
              [=](RoutineBuilder& code) { code.await(code.global(x), value - 1, reading); }};
    case 1:
      return {
          fmt::format(
              "do {{ e = 0; }} while (!{}); r = *x3; atomic_store_explicit(x{}, 0, memory_order_release);",
              swap("1"), x),
          [=](RoutineBuilder& code) {
            code.lock(code.global(x), reading);
            code.move(1, code.load(code.global(3), kPlain));
            code.store(code.global(x), code.constant(0), kRelease);
          }};
    default:
      return {fmt::format("do {{ e = {}; }} while (!{});", load, swap("e + 1")), [=](RoutineBuilder& code) {
                code.until([&] {
                  const program::Slot old = code.load(code.global(x), reading);
                  const program::Slot more = code.compute(program::Operator::Add, old, code.constant(1));
                  return code.compute(program::Operator::Equal,
                                      code.compareExchange(code.global(x), old, more, reading), old);
                });
              }};
    }
  }

  TwoForms simple(bool mayWait) {
    const std::size_t x = random_.below(locations_);
    const auto value = static_cast<program::Word>(1 + random_.below(2));
    if (mayWait && features_.waits && random_.oneIn(3)) return wait(x, value);
    if (features_.plain && random_.oneIn(4)) {
      if (random_.oneIn(2))
        return {"r = *x3;", [](RoutineBuilder& code) { code.move(1, code.load(code.global(3), kPlain)); }};
      return {fmt::format("*x3 = {};", value),
              [=](RoutineBuilder& code) { code.store(code.global(3), code.constant(value), kPlain); }};
    }
    if (features_.litmusOnly && random_.oneIn(12))
      return {fmt::format("r = atomic_load_explicit(x{}, memory_order_acquire) + 3 * "
                          "atomic_load_explicit(x0, memory_order_relaxed);",
                          x),
              {}};
    const MemoryOrder reading = order({MemoryOrder::Acquire});
    const MemoryOrder writing = order({MemoryOrder::Release});
    const MemoryOrder both = order({MemoryOrder::Acquire, MemoryOrder::Release, MemoryOrder::AcquireRelease});
    const std::size_t choice = random_.below(10);
    if (choice < 3)
      return {fmt::format("r = atomic_load_explicit(x{}, {});", x, spelled(reading)),
              [=](RoutineBuilder& code) { code.move(1, code.load(code.global(x), reading)); }};
    if (choice < 7)
      return {fmt::format("atomic_store_explicit(x{}, r + {}, {});", x, value, spelled(writing)),
              [=](RoutineBuilder& code) {
                code.store(code.global(x), code.compute(program::Operator::Add, 1, code.constant(value)),
                           writing);
              }};
    if (choice == 7 && both != MemoryOrder::Relaxed)
      return {fmt::format("atomic_thread_fence({});", spelled(both)), [=](RoutineBuilder& code) {
                code.perform({.code = program::Opcode::Fence, .labels = kFence | c::labelOf(both)});
              }};
    if (choice == 8)
      return {fmt::format("r = atomic_fetch_add_explicit(x{}, {}, {});", x, value, spelled(both)),
              [=](RoutineBuilder& code) {
                code.move(1, code.update(program::UpdateKind::Add, code.global(x), value, both));
              }};
    return {fmt::format(
                "e = r; atomic_compare_exchange_{}_explicit(x{}, &e, {}, {}, memory_order_relaxed); r = e;",
                features_.litmusOnly && random_.oneIn(2) ? "weak" : "strong", x, value, spelled(both)),
            [=](RoutineBuilder& code) {
              code.move(1, code.compareExchange(code.global(x), 1, code.constant(value), both));
            }};
  }

  Random random_;
  Features features_;
  std::size_t locations_ = 1, strength_ = 0;
  std::vector<TwoForms> threads_;
  std::array<program::Word, 2> sought_{};
};

std::uint64_t seedsToTry(std::uint64_t usual) {
  return std::getenv("TXCAT_DEEP") != nullptr ? 25 * usual : rounds(usual);
}

/// Models of other shapes than the shipped ones: each has an axiom that is weakened, or that needs an
/// automaton.
const std::vector<std::string>& oddModels() {
  static const std::vector<std::string> kModels = [] {
    std::vector<std::string> models;
    for (const std::string axioms :
         {"", "acyclic po-loc | com", "acyclic (po \\ (W * R)) | rfe | co | fr acyclic po-loc | com",
          "irreflexive (po | rf)+; (co | fr); rfe?", "irreflexive po; fre; po; fre",
          "acyclic po; (coe | rfe); [W]", "empty (fre; rfe) & po^-1", "empty rf & (co; po)",
          "acyclic (po; [range(rf)]) | fr | co", "let rec a = po | rf | a; a irreflexive a; fr",
          "acyclic (co & ext) | (po & (W * W))",
          "irreflexive rf^-1; rf; po; co flag ~empty (rf & ext) as seen", "acyclic [SC]; (po | com)+; [SC]",
          "~empty rfe | [F]", "flag ~empty [IW]; rf; [ACQ] as initial acyclic po-loc | fr | rf",
          "acyclic weaklift(po | com, stxn) undefined_unless empty (co \\ (po | rf)+) & (NA * NA) as Racy"})
      models.push_back("\"odd\" include \"txcat-common.cat\" acyclic po | rf irreflexive [RMW]; com+ " +
                       axioms);
    return models;
  }();
  return kModels;
}

engine::Runner& runnerFor(const std::string& model, const std::string& architecture = "c") {
  static std::map<std::pair<std::string, std::string>, engine::Runner> runners;
  if (const auto known = runners.find({model, architecture}); known != runners.end()) return known->second;
  return runners.try_emplace({model, architecture}, modelOf(model, architectureNamed(architecture)))
      .first->second;
}

std::string randomRelation(Random& random, int depth) {
  if (depth == 0)
    return random.word({"po", "po", "rf", "co", "fr", "fr", "rfe", "fre", "coe", "po-loc", "com", "[W]",
                        "[R]", "[SC | REL]", "[F]"});
  const std::string left = randomRelation(random, depth - 1);
  const std::string right =
      randomRelation(random, static_cast<int>(random.below(static_cast<std::size_t>(depth))));
  const std::string filter = random.word({"loc", "ext", "int", "po", "(W * M)", "id", "stxn"});
  return fmt::format(fmt::runtime(random.word({"({0} | {1})", "({0} | {1})", "({0}; {1})", "({0}; {1})",
                                               "({1}; {0}?)", "({0} | {1})+", "({0} & {2})", "({0} \\ {2})",
                                               "({1}; {0}^-1)", "({0} \\ {1})"})),
                     left, right, filter);
}

std::string someModel(Random& random, bool transactions) {
  if (random.oneIn(3))
    return fmt::format("{} {} {} {}", oddModels()[0], random.word({"", "acyclic po-loc | com"}),
                       random.word({"acyclic", "acyclic", "irreflexive", "irreflexive", "flag ~empty"}),
                       randomRelation(random, 3) + " as Random");
  if (random.oneIn(3)) return random.pick(oddModels());
  return transactions ? random.word({"cpp-tm", "cpp-tm", "tsc"})
                      : random.word({"rc11", "rc11", "rc11", "sc", "ra"});
}

engine::Outcome enumerated(engine::Runner& runner, const litmus::Test& test, int unroll) {
  return runner.run(test.program, test.query, {.engine = EngineKind::Enumeration, .unroll = unroll});
}

void checkSameOutcome(engine::Runner& runner, const litmus::Test& test, int unroll) {
  const engine::Outcome expected = enumerated(runner, test, unroll);
  const engine::Outcome found =
      runner.run(test.program, test.query, {.engine = EngineKind::Explore, .unroll = unroll});
  CHECK(found.whyNotExplored == "");
  CHECK((found.states == expected.states));
  CHECK(found.positive == expected.positive);
  CHECK(found.negative == expected.negative);
  CHECK((found.flags == expected.flags));
  CHECK((found.undefinedBy == expected.undefinedBy));
  // Enumeration also reports a cut that the model rules out.
  CHECK(found.loopCut <= expected.loopCut);
}

TEST_CASE("explore and enum agree on random C tests with loops and transactions") {
  for (std::uint64_t seed = 0; seed < seedsToTry(400); ++seed) {
    Random random(seed);
    const ProgramMaker::Features features{random.oneIn(4), random.oneIn(2), random.oneIn(3), true};
    const std::string text = ProgramMaker(seed, features).text();
    const std::string model = someModel(random, features.transactions);
    INFO(seed, "\n", model, "\n", text);
    checkSameOutcome(runnerFor(model), testOf(text), features.waits ? 0 : 1);
  }
}

TEST_CASE("explore and enum agree on random x86 tests") {
  for (std::uint64_t seed = 0; seed < seedsToTry(100); ++seed) {
    Random random(seed);
    std::vector<std::vector<std::string>> threads(2 + random.below(2));
    for (std::vector<std::string>& thread : threads)
      for (std::size_t i = 1 + random.below(3); i > 0; --i)
        thread.push_back(fmt::format(
            fmt::runtime(random.word({"MOV [{}],$1", "MOV [{}],EAX", "MOV EAX,[{}]", "MOV EBX,[{}]",
                                      "XCHG [{}],EAX", "LOCK INC [{}]", "MFENCE"})),
            random.word({"x", "y"})));
    const std::string text =
        litmusText("X86", "0:EAX=2; 1:EAX=3;", threads, "exists (0:EAX=0 /\\ 0:EBX=0 /\\ 1:EAX=0 /\\ x=1)");
    INFO(text);
    checkSameOutcome(runnerFor(random.word({"x86", "x86-tm", "sc"}), "x86"), testOf(text), 1);
  }
}

TEST_CASE("checking a random program agrees with enum, with or without symmetry and on several workers") {
  std::map<std::string, int> seen;
  for (std::uint64_t seed = 0; seed < seedsToTry(300); ++seed) {
    Random random(seed);
    const ProgramMaker::Features features{random.oneIn(2), random.oneIn(2), random.oneIn(5)};
    const ProgramMaker maker(seed, features);
    const std::string name =
        features.transactions ? random.word({"cpp-tm", "tsc"}) : random.word({"rc11", "rc11", "sc", "ra"});
    INFO(seed, "\n", name, "\n", maker.text());
    engine::Runner& runner = runnerFor(name);
    const litmus::Test test = testOf(maker.text());
    // With no repeats, these are the executions without a round that only waits.
    const engine::Outcome expected = enumerated(runner, test, 0);
    const auto checked = [&](bool asserts, const explore::Options& options) {
      return explore::check(maker.module(asserts), runner.model(), options);
    };

    explore::Options quiet{.symmetry = false, .reportsRaces = false, .reportsEndlessWaits = false};
    const explore::Verdict alone = checked(false, quiet);
    CHECK(alone.executions == expected.positive + expected.negative);
    CHECK(alone.cuts.empty());
    CHECK(explore::check(test.program, test.query, runner.model(), quiet).error.has_value() ==
          (expected.positive > 0));
    quiet.jobs = 3;
    const explore::Verdict shared = checked(false, quiet);
    CHECK(shared.executions == alone.executions);
    CHECK(shared.blocked == alone.blocked);
    quiet.symmetry = true;
    CHECK(checked(true, quiet).error.has_value() == (expected.positive > 0));
    quiet.jobs = 1;
    seen["fewer by symmetry"] += checked(false, quiet).executions < alone.executions ? 1 : 0;

    const explore::Verdict raced = checked(false, {.reportsEndlessWaits = false});
    const bool hasRace = !expected.undefinedBy.empty() || !expected.flags.empty();
    // An execution that never finishes can have a race too.
    CHECK((raced.error.has_value() == hasRace || (features.waits && raced.error)));
    const auto waitsForEver = [&](bool symmetry) {
      return checked(false, {.symmetry = symmetry, .reportsRaces = false}).error.has_value();
    };
    const bool endless = waitsForEver(false);
    CHECK(endless == waitsForEver(true));
    if (!features.transactions) CHECK((endless || alone.executions > 0));
    ++seen[expected.positive > 0 ? "fails" : "holds"];
    ++seen[hasRace ? "race" : "no race"];
    ++seen[endless ? "endless" : "ends"];
  }
  if (!TXCAT_SANITIZED)
    for (const char* kind : {"fewer by symmetry", "fails", "holds", "race", "no race", "endless", "ends"})
      CHECK_MESSAGE(seen[kind] >= 10, kind);
}

} // namespace
} // namespace txcat::testing::exploration

#include "module_builder.hpp"

namespace txcat::testing::exploration {
namespace {

using explore::ErrorKind;
using Code = RoutineBuilder;

explore::Verdict verdictOn(const std::vector<Writer>& routines, const explore::Options& options = {},
                           const std::string& model = "rc11") {
  return explore::check(moduleOf(routines), modelOf(model, architectureNamed("c")), options);
}

std::optional<ErrorKind> errorIn(const std::vector<Writer>& routines, const std::string& model = "rc11") {
  const explore::Verdict verdict = verdictOn(routines, {}, model);
  CHECK((verdict.error || verdict.executions > 0));
  return verdict.error ? std::optional(verdict.error->kind) : std::nullopt;
}

Writer spawning(const std::vector<std::uint32_t>& routines) {
  return [=](Code& main) { runThreads(main, routines); };
}

Writer lockedIncrement(Order locking, Order unlocking) {
  return [=](Code& code) {
    code.lock(code.global(0), locking);
    const program::Slot old = code.load(code.global(1), kPlain);
    code.store(code.global(1), code.compute(program::Operator::Add, old, code.constant(1)), kPlain);
    code.store(code.global(0), code.constant(0), unlocking);
  };
}

TEST_CASE("a spin lock is verified with no bound, and races without either of its orders") {
  const std::vector<Writer> correct{spawning({1, 1, 1, 1}), lockedIncrement(kAcquire, kRelease)};
  const explore::Verdict verdict = verdictOn(correct, {.symmetry = false});
  CHECK((!verdict.error && verdict.cuts.empty() && verdict.lateAxioms.empty()));
  CHECK(verdict.executions == 24);
  CHECK(verdictOn(correct).executions == 1);
  CHECK((errorIn({spawning({1, 1}), lockedIncrement(kRelaxed, kRelease)}) == ErrorKind::Undefined));

  const explore::Error race =
      verdictOn({spawning({1, 1}), lockedIncrement(kAcquire, kRelaxed)}).error.value_or(explore::Error());
  REQUIRE(race.name == "NoRace");
  const explore::WitnessEvent& one = race.witness.events.at(static_cast<std::size_t>(race.event));
  const explore::WitnessEvent& other = race.witness.events.at(static_cast<std::size_t>(race.other));
  CHECK(one.address == other.address);
  CHECK(one.thread != other.thread);
}

TEST_CASE("an exchange that writes back what it read only waits, and the verdict says so") {
  const explore::Verdict verdict = verdictOn(
      {spawning({1, 1, 1}),
       [](Code& code) {
         code.until([&] {
           return code.equals(code.update(program::UpdateKind::Exchange, code.global(0), 1, kAcquire), 0);
         });
         code.store(code.global(1), code.constant(1), kPlain);
         code.store(code.global(0), code.constant(0), kRelease);
       }},
      {.symmetry = false});
  CHECK((!verdict.error && verdict.cuts.empty() && verdict.droppedIdleUpdates));
  CHECK(verdict.executions == 6);
}

TEST_CASE("a read that only waits can race") {
  const Writer waiter = [](Code& code) { code.await(code.global(0), 1, kAcquire); };
  const auto setter = [](Order first) -> Writer {
    return [=](Code& code) {
      code.store(code.global(0), code.constant(2), first);
      code.store(code.global(0), code.constant(1), kRelease);
    };
  };
  for (const std::vector<std::uint32_t>& order : {std::vector{1U, 2U}, {2U, 1U}}) {
    CHECK((errorIn({spawning(order), waiter, setter(kPlain)}) == ErrorKind::Undefined));
    CHECK(!errorIn({spawning(order), waiter, setter(kRelaxed)}));
  }
}

TEST_CASE("deadlocks and endless waits are found, and a wait that must end is not one") {
  const auto locking = [](std::size_t first, std::size_t second) -> Writer {
    return [=](Code& code) {
      code.lock(code.global(first));
      code.lock(code.global(second));
      for (const std::size_t lock : {first, second})
        code.store(code.global(lock), code.constant(0), kRelease);
    };
  };
  CHECK((errorIn({spawning({1, 2}), locking(0, 1), locking(1, 0)}) == ErrorKind::Deadlock));
  CHECK(!errorIn({spawning({1, 2}), locking(0, 1), locking(0, 1)}));

  const Writer waiter = [](Code& code) { code.await(code.global(0), 1, kRelaxed); };
  const auto storing = [](program::Word value) -> Writer {
    return [=](Code& code) { code.store(code.global(0), code.constant(value), kRelaxed); };
  };
  CHECK((errorIn({spawning({1, 2, 3}), waiter, storing(1), storing(2)}) == ErrorKind::EndlessWait));
  CHECK(!errorIn({spawning({1, 2, 3}), waiter, storing(1), storing(1)}));
}

TEST_CASE("a loop that changes memory is cut, and named") {
  const std::vector<Writer> counting{[](Code& code) {
    code.until(
        [&] { return code.equals(code.update(program::UpdateKind::Add, code.global(0), 1, kRelaxed), 5); });
  }};
  CHECK(verdictOn(counting, {.unroll = 4}).cuts.size() == 1);
  CHECK(verdictOn(counting, {.unroll = 4}).executions == 0);
  CHECK(verdictOn(counting, {.unroll = 5}).cuts.empty());
  CHECK(verdictOn(counting).executions == 1);
  CHECK(verdictOn({[](Code& code) {
          code.until([&] {
            return code.equals(code.update(program::UpdateKind::Add, code.global(0), 1, kRelaxed), -1);
          });
        }}).cuts.size() == 1);
}

TEST_CASE("rounds that constants decide do not count towards the bound") {
  const std::vector<Writer> counted{[](Code& code) {
    code.until([&] {
      code.move(1, code.compute(program::Operator::Add, 1, code.constant(1)));
      code.store(code.global(0), 1, kRelaxed);
      return code.equals(1, 9);
    });
  }};
  CHECK(verdictOn(counted, {.unroll = 1}).executions == 1);
}

TEST_CASE("no execution is lost when the threads have more states than are remembered") {
  constexpr std::uint32_t kOptions = TXCAT_SANITIZED ? 12 : 15;
  const Writer adder = [](Code& code) {
    const auto choice = [&] { return code.emit({.code = program::Opcode::Choose, .index = kOptions}); };
    const program::Slot high = code.compute(program::Operator::Multiply, choice(), code.constant(kOptions));
    code.emit({.code = program::Opcode::Update,
               .update = program::UpdateKind::Add,
               .a = code.global(0),
               .b = code.compute(program::Operator::Add, high, choice()),
               .labels = c::updateLabels() | Code::labelsOf(kRelaxed)});
  };
  CHECK(verdictOn({spawning({1, 1}), adder}, {.symmetry = false}).executions ==
        2 * kOptions * kOptions * kOptions * kOptions);
}

TEST_CASE("memory errors in one thread") {
  const auto errorAfter = [](const std::function<void(Code&, program::Slot)>& use) {
    return errorIn({[&](Code& code) { use(code, code.allocate()); }});
  };
  const auto moved = [](Code& code, program::Slot block) {
    return code.compute(program::Operator::Add, block, code.constant(8));
  };
  CHECK(!errorAfter([](Code& code, auto block) {
    code.store(block, block, kPlain), code.load(block, kPlain), code.free(block);
  }));
  CHECK(
      (errorAfter([](Code& code, auto block) { code.load(block, kPlain); }) == ErrorKind::UninitialisedRead));
  CHECK((errorAfter([](Code& code, auto block) { code.free(block), code.store(block, block, kPlain); }) ==
         ErrorKind::UseAfterFree));
  CHECK((errorAfter([](Code& code, auto block) { code.free(block), code.free(block); }) ==
         ErrorKind::DoubleFree));
  CHECK(
      (errorAfter([&](Code& code, auto block) { code.free(moved(code, block)); }) == ErrorKind::InvalidFree));
  CHECK((errorAfter([](Code& code, auto) { code.free(code.global(0)); }) == ErrorKind::InvalidFree));
  CHECK((errorAfter([&](Code& code, auto block) { code.store(moved(code, block), block, kPlain); }) ==
         ErrorKind::InvalidAccess));
  CHECK((errorAfter([](Code& code, auto) { code.load(code.constant(0), kPlain); }) ==
         ErrorKind::InvalidAccess));
  CHECK((errorAfter([](Code& code, auto) { code.join(code.constant(5)); }) == ErrorKind::InvalidJoin));
  CHECK_CONTAINS(
      errorOf([&] {
        errorAfter([](Code& code, auto block) {
          code.store(block, block, kPlain);
          code.emit({.code = program::Opcode::Load, .bits = 8, .a = block, .labels = kRead | c::label("NA")});
        });
      }),
      "overlaps one of another size");
}

TEST_CASE("a block must be handed over with synchronisation, in both directions") {
  // A transaction makes the model be judged late, which is other code.
  for (const bool late : {false, true}) {
    const auto errorWith = [&](Order publishing, Order returning) {
      const Writer owner = [=](Code& code) {
        if (late) {
          code.perform({.code = program::Opcode::BeginTransaction});
          code.load(code.global(3), kPlain);
          code.perform({.code = program::Opcode::CommitTransaction});
        }
        const program::Slot block = code.allocate();
        code.store(code.global(0), block, publishing);
        code.await(code.global(1), 1, kAcquire);
        code.free(block);
      };
      const Writer user = [=](Code& code) {
        code.until([&] { return code.move(1, code.load(code.global(0), kAcquire)), 1; });
        code.store(1, code.constant(1), kRelaxed);
        code.store(code.global(1), code.constant(1), returning);
      };
      return errorIn({spawning({1, 2}), owner, user}, "cpp-tm");
    };
    CHECK(!errorWith(kRelease, kRelease));
    CHECK((errorWith(kRelaxed, kRelease) == ErrorKind::UseBeforeAllocation));
    CHECK((errorWith(kRelease, kRelaxed) == ErrorKind::UseAfterFree));
  }
}

TEST_CASE("no thread sees half of a transaction, unless the model ignores transactions") {
  const auto inTransaction = [](const Writer& body) -> Writer {
    return [=](Code& code) {
      code.perform({.code = program::Opcode::BeginTransaction});
      body(code);
      code.perform({.code = program::Opcode::CommitTransaction});
    };
  };
  const Writer writer = inTransaction([](Code& code) {
    for (const program::Word value : {1, 2}) code.store(code.global(0), code.constant(value), kRelaxed);
  });
  const Writer reader =
      inTransaction([](Code& code) { code.failIf(code.equals(code.load(code.global(0), kRelaxed), 1)); });
  CHECK(!errorIn({spawning({1, 2}), writer, reader}, "cpp-tm"));
  CHECK((errorIn({spawning({1, 2}), writer, reader}, "rc11") == ErrorKind::Failure));
}

TEST_CASE("symmetry is dropped where the parent can tell its threads apart") {
  const Writer counter = [](Code& code) {
    code.when(code.equals(code.update(program::UpdateKind::Add, code.global(0), 1, kRelaxed), 0),
              [&] { code.store(code.global(1), code.constant(1), kRelaxed); });
  };
  // Each failure needs the second thread to come first.
  const Writer betweenJoins = [](Code& main) {
    const program::Slot first = main.spawn(1, main.constant(0));
    const program::Slot second = main.spawn(1, main.constant(0));
    main.join(first);
    main.failIf(main.equals(main.load(main.global(1), kRelaxed), 0));
    main.join(second);
  };
  CHECK((errorIn({betweenJoins, counter}) == ErrorKind::Failure));
  const Writer byResult = [](Code& main) {
    const program::Slot first = main.spawn(1, main.constant(0));
    const program::Slot second = main.spawn(1, main.constant(0));
    const program::Slot result = main.join(first);
    main.join(second);
    main.failIf(result);
  };
  const Writer returning = [](Code& code) {
    code.perform({.code = program::Opcode::Exit,
                  .a = code.update(program::UpdateKind::Add, code.global(0), 1, kRelaxed)});
  };
  CHECK((errorIn({byResult, returning}) == ErrorKind::Failure));
  const Writer betweenSpawns = [](Code& main) {
    main.spawn(1, main.constant(0));
    main.store(main.global(2), main.constant(1), kPlain);
    main.spawn(1, main.constant(0));
  };
  const Writer secondReads = [](Code& code) {
    code.when(code.update(program::UpdateKind::Add, code.global(0), 1, kRelaxed),
              [&] { code.load(code.global(2), kPlain); });
  };
  CHECK((errorIn({betweenSpawns, secondReads}) == ErrorKind::Undefined));
}

TEST_CASE("explore refuses a model without the properties that it needs, and run falls back") {
  const std::string text =
      "C t\n{ }\n"
      "P0(atomic_int *x, atomic_int *y) { int r = atomic_load(x); atomic_fetch_add(y, 1); }\n"
      "P1(atomic_int *x, atomic_int *y) { int r = atomic_load(y); atomic_fetch_add(x, 1); }\n"
      "exists (0:r=1 /\\ 1:r=1)\n";
  const litmus::Test test = testOf(text);
  const auto runUnder = [&](const std::string& axioms) {
    engine::Runner runner(modelOf("\"m\" include \"txcat-common.cat\" " + axioms, test.architecture));
    return runner.run(test.program, test.query, {.engine = engine::EngineKind::Explore});
  };
  const engine::Outcome coherent = runUnder("acyclic po-loc | com");
  CHECK_CONTAINS(coherent.whyNotExplored, "is not known to forbid cycles in po | rf");
  CHECK(coherent.positive == 1);
  CHECK_CONTAINS(runUnder("acyclic po | rf").whyNotExplored, "is not known to keep updates atomic");
  const engine::Outcome causal = runUnder("acyclic po-loc | com acyclic [R]; po; [W] | rfe");
  CHECK((causal.engine == engine::EngineKind::Explore));
  CHECK(causal.positive == 0);
}

} // namespace
} // namespace txcat::testing::exploration

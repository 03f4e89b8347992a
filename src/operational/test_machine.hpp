#pragma once

#include "litmus/test.hpp"
#include "operational/buffered_thread.hpp"
#include "operational/explorer.hpp"
#include "operational/thread_code.hpp"

#include <map>
#include <set>

namespace txcat::operational {

/// A machine that runs a litmus test.
class TestMachine : public Machine {
public:
  /// The query's observables, if every thread has finished.
  [[nodiscard]] virtual std::optional<std::vector<Word>> finalValues(std::string_view state) = 0;

  /// What the states so far have shown.
  bool loopCut = false;
  std::set<std::string> flags;
};

/// Whether the machines, which evaluate operands from left to right, leave out orders that C allows.
[[nodiscard]] bool hasUnsequencedOperands(const program::Program& program);

/// "sc", "tso", "pso", "rmo" and "tms2-ra"
[[nodiscard]] const std::vector<std::string>& machineNames();
/// That of "sc", "tso", "pso" or "rmo".
[[nodiscard]] Ordering orderingOf(std::string_view machine);
/// Keeps a reference to the test.
[[nodiscard]] std::unique_ptr<TestMachine> makeMachine(const std::string& name, const litmus::Test& test,
                                                       int unroll);

/// Each thread's code, keeping the registers that the query observes, or all that have names.
[[nodiscard]] std::vector<ThreadCode> codeOf(const litmus::Test& test, int unroll, bool keepNamed = false);

struct Finals {
  std::vector<std::vector<Word>> values;
  bool loopCut = false;
  std::set<std::string> flags;
  std::size_t states = 0;
  /// A shortest one to a witness of an `exists` or a counterexample of a `forall`, if there is one.
  std::optional<std::vector<std::string>> trace;
};

[[nodiscard]] Finals runTest(const std::string& machine, const litmus::Test& test, int unroll,
                             const Limits& limits);

} // namespace txcat::operational

// Model-checks a proof outline in the style of Owicki and Gries, with the assertions of Dalvandi and Dongol
// (OOPSLA 2022). Each assertion is evaluated in every reachable state in which its thread stands at it. A
// failure is blamed on the last step of a shortest trace: the thread's own, or another's interference. This
// shows that the assertions are true, and not that they are strong enough to be proved from each other.
#include "operational/outline.hpp"

#include "operational/assertion.hpp"

namespace txcat::operational {
namespace {

using Cause = OutlineFailure::Cause;

const program::Marker* markerAt(const ThreadCode& code, const Control& control) {
  return code.hasEnded(control) ? nullptr : std::get_if<program::Marker>(&code.at(control.pc));
}

bool breaksCondition(const program::Query& query, const std::vector<Word>& values) {
  return query.quantifier != program::Quantifier::Exists && query.filter.evaluate(values) != 0 &&
         (query.condition.evaluate(values) != 0) == (query.quantifier == program::Quantifier::NotExists);
}

} // namespace

OutlineResult checkOutline(const litmus::Test& test, int unroll, const Limits& limits) {
  ViewMachine machine(test, unroll, true);
  const program::Program& program = test.program;
  const std::vector<std::vector<Conjunct>> assertions = readAssertions(machine, program);

  OutlineResult result{.assertions = assertions.size()};
  std::vector<bool> reached(assertions.size());
  Explorer explorer(machine, limits);
  const std::optional<StateId> bad = explorer.run([&](StateId, std::string_view bytes) {
    const ViewState state = machine.unpack(bytes);
    for (std::size_t thread = 0; thread < state.threads.size() && !result.failure; ++thread) {
      const program::Marker* marker = markerAt(machine.code(thread), state.threads[thread].control);
      if (marker == nullptr) continue;
      reached[static_cast<std::size_t>(marker->index)] = true;
      for (const Conjunct& conjunct : assertions[static_cast<std::size_t>(marker->index)])
        if (!result.failure && !holds(conjunct.assertion, machine, program, state))
          result.failure = {conjunct.position, conjunct.text, thread};
    }
    if (const auto values = machine.finalValues(bytes); values && breaksCondition(test.query, *values))
      result.failure = {{program.source, program.source->text.find_last_not_of(" \t\n")},
                        test.conditionText,
                        0,
                        Cause::FinalCondition};
    return result.failure.has_value();
  });

  if (bad && result.failure) {
    OutlineFailure& failure = *result.failure;
    failure.trace = explorer.traceTo(*bad);
    if (failure.cause != Cause::FinalCondition && !failure.trace.empty())
      failure.cause = failure.trace.back().starts_with("P" + std::to_string(failure.thread) + " ")
                          ? Cause::OwnStep
                          : Cause::Interference;
  }
  for (std::size_t index = 0; index < reached.size() && !bad; ++index)
    if (!reached[index]) result.unreached.push_back({program.source, program.assertions[index]});
  result.states = explorer.stateCount();
  result.loopCut = machine.loopCut;
  result.flags = machine.flags;
  return result;
}

} // namespace txcat::operational

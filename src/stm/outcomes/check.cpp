// Checks an algorithm by what clients can observe, which suits specifications that are memory models, such as
// the PSI of Raad, Lahav and Vafeiadis, ESOP 2018. Each client is run twice: with its transactions under the
// specification, and with the algorithm in their place under the memory model. The algorithm is sound for
// that client if the second run has no outcome that the first lacks, and equivalent if the converse holds
// too. A client that the specification leaves undefined, or flags, is counted and passed over.
//
// The engines bound loops. Idle attempts need no repeat (idle_attempts.cpp), and a client is run with higher
// and higher bounds until no other attempt meets the bound. Its outcomes are then those of unbounded loops.
#include "stm/outcomes/check.hpp"

#include "mapping/compile.hpp"
#include "search/tasks.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::stm {
namespace {

using namespace program;

/// `state` may give only the first few observables.
std::string withCondition(const Program& client, const Query& query, const engine::State& state) {
  std::vector<std::string> conditions;
  for (std::size_t i = 0; i < state.size(); ++i)
    conditions.push_back(query.observables[i].name + "=" +
                         client.format(state[i], query.observables[i].type));
  const std::string& text = client.source->text;
  return fmt::format("{}\nexists ({})\n", text.substr(0, text.rfind('}') + 1),
                     conditions.empty() ? "true" : join(conditions, " /\\ "));
}

/// An algorithm need not abort whenever its specification may.
Program withoutAborts(Program client) {
  for (Thread& thread : client.threads)
    for (Instruction& instruction : thread.code)
      if (auto* begin = std::get_if<TxBegin>(&instruction.action)) begin->target = -1;
  return client;
}

bool startsWith(const engine::State& state, const engine::State& start) {
  return state.size() >= start.size() && std::equal(start.begin(), start.end(), state.begin());
}

struct ClientResult : OutcomeResult {
  /// The algorithm has not shown an outcome that it must, but may do so in an execution that was cut.
  bool lacksOutcome = false;
};

void add(OutcomeResult& total, const OutcomeResult& more) {
  total.checked += more.checked;
  total.flagged += more.flagged;
  total.cut += more.cut;
  total.gaveUp += more.gaveUp;
  total.uncommitted += more.uncommitted;
  total.memoryUnread += more.memoryUnread;
  total.commits = total.commits || more.commits;
  total.writes = total.writes || more.writes;
  total.commitsWrite = total.commitsWrite || more.commitsWrite;
  if (!total.deadlock) total.deadlock = more.deadlock;
  if (!total.violation) total.violation = more.violation;
}

class ClientCheck {
public:
  ClientCheck(const Algorithm& algorithm, const SourcePtr& source, const OutcomeCheck& check,
              Deadline deadline)
      : algorithm_(algorithm), source_(source), check_(check), deadline_(deadline),
        test_(litmus::readTest(source)), query_(outcomeQueryOf(test_.program)) {
    if (!test_.architecture->isLanguage) throw InputError({source, 0}, "a client is a C litmus test");
  }

  /// A loop that ends has few attempts that are not idle, since it takes another transaction to cause one.
  [[nodiscard]] int mostRetries() const {
    int most = 1;
    for (const Thread& thread : test_.program.threads)
      for (const Instruction& instruction : thread.code)
        if (std::holds_alternative<TxBegin>(instruction.action)) most += 2;
    return most;
  }

  /// Improves on a result that was cut, with each of these bounds on loops in turn.
  void deepen(ClientResult& result, int first, int last) {
    try {
      for (int retries = first; retries <= last && result.cut > 0 && !result.violation; ++retries)
        result = run(retries);
    } catch (const LimitError&) {
      // The result stays cut if the longer program is too much for the engines.
      deadline_.check();
    }
  }

  ClientResult run(int retries) {
    // The solver is slow on locks and counters, which algorithms are made of.
    constexpr Work kHeadStartOnAlgorithms = 20 * engine::kHeadStart;
    options_ = {.unroll = retries, .deadline = deadline_, .headStart = kHeadStartOnAlgorithms};
    const engine::Outcome allowed = check_.specification.run(test_.program, query_, options_);
    if (!allowed.undefinedBy.empty() || (!allowed.flags.empty() && !check_.ignoresFlags))
      return {{.flagged = 1}};

    InlinedClient inlined = inlineAlgorithm(algorithm_, test_.program, check_.restarts());
    ClientResult result{{.checked = 1, .writes = inlined.writes}};
    const Endings endings(std::move(inlined), query_, check_.reduces ? std::optional(retries) : std::nullopt);
    // Most orders of the updates of a lock are impossible, and deduction finds that out far sooner.
    engine::Options onAlgorithm = options_;
    onAlgorithm.deduceAbove = 0;
    const engine::Outcome shown = check_.model.run(
        check_.mapping != nullptr ? mapping::compile(*check_.mapping, endings.program()) : endings.program(),
        endings.query(), onAlgorithm);
    result.cut = shown.loopCut ? 1 : 0;
    const std::set<engine::State> outcomes = readEndings(endings, shown, result);
    if (!shown.undefinedBy.empty()) return refuted(result, Kind::Undefined, {});
    for (const engine::State& outcome : outcomes)
      if (!isAllowed(allowed, outcome)) return refuted(result, Kind::Unsound, outcome);
    if (shown.fromThinAir.unlisted) throw LimitError(engine::kTooManyStatesToCompare);
    if (const std::optional<engine::State> missing =
            check_.equivalent ? missingFrom(outcomes) : std::nullopt) {
      if (result.cut == 0) return refuted(result, Kind::Incomplete, *missing);
      result.lacksOutcome = true;
    }
    if (shown.fromThinAir.faults) throw LimitError("values out of thin air make an operation illegal");
    return result;
  }

private:
  using Kind = OutcomeViolation::Kind;

  [[nodiscard]] ClientResult refuted(ClientResult result, Kind kind, const engine::State& state) const {
    result.violation = {kind, source_, withCondition(test_.program, query_, state)};
    return result;
  }

  /// Returns the outcomes of the executions that finish, and notes in `result` how the others end.
  std::set<engine::State> readEndings(const Endings& endings, const engine::Outcome& shown,
                                      ClientResult& result) const {
    std::set<engine::State> outcomes;
    result.uncommitted = 1;
    for (const auto& entry : shown.states) {
      deadline_.check();
      const Ending ending = endings.endingOf(entry.first);
      if ((ending.fates & kGaveUp) != 0) result.gaveUp = 1;
      if (ending.isCut) result.cut = 1;
      if (ending.waits && !result.deadlock)
        if (std::vector<BlockedThread> blocked = endings.deadlockIn(entry.first); !blocked.empty())
          result.deadlock = {source_, std::move(blocked)};
      if (!ending.isFinished()) continue;
      result.commits = result.commits || (ending.fates & kCommitted) != 0;
      result.commitsWrite = result.commitsWrite || (ending.fates & kCommittedWrite) != 0;
      if ((ending.fates & kRanHandler) == 0) result.uncommitted = 0;
      if (outcomes.insert(endings.outcomeOf(entry.first)).first->size() < query_.shown.size())
        result.memoryUnread = 1;
    }
    return outcomes;
  }

  bool isAllowed(const engine::Outcome& allowed, const engine::State& outcome) {
    if (outcome.size() == query_.shown.size())
      return check_.specification.reaches(test_.program, query_, options_, allowed, outcome);
    const auto next = allowed.states.lower_bound(outcome);
    if (next != allowed.states.end() && startsWith(next->first, outcome)) return true;
    if (allowed.fromThinAir.unlisted) throw LimitError(engine::kTooManyStatesToCompare);
    return false;
  }

  std::optional<engine::State> missingFrom(const std::set<engine::State>& outcomes) {
    const engine::Outcome required = check_.specification.run(withoutAborts(test_.program), query_, options_);
    for (const auto& entry : required.states)
      if (!outcomes.contains(entry.first)) return entry.first;
    if (required.fromThinAir.unlisted) throw LimitError(engine::kTooManyStatesToCompare);
    return std::nullopt;
  }

  const Algorithm& algorithm_;
  SourcePtr source_;
  const OutcomeCheck& check_;
  Deadline deadline_;
  litmus::Test test_;
  Query query_;
  engine::Options options_;
};

} // namespace

OutcomeResult checkOutcomes(const Algorithm& algorithm, const std::vector<SourcePtr>& clients,
                            const OutcomeCheck& check, const std::function<void(double)>& progressed) {
  const int least = check.retries.value_or(0);
  const int usual = check.reduces ? std::max(least, 1) : least;
  std::vector<ClientResult> results(clients.size());
  // Returns false if a result ended the pass.
  const auto pass = [&](bool deepens) {
    std::vector<search::Task> tasks;
    for (std::size_t index = 0; index < clients.size(); ++index) {
      if (deepens && results[index].cut == 0) continue;
      tasks.push_back({"", 1, [&, index](const search::Effort& share) -> search::Report {
                         ClientCheck client(algorithm, clients[index], check, share.deadline);
                         ClientResult result = deepens ? results[index] : client.run(least);
                         client.deepen(result, (deepens ? usual : least) + 1,
                                       deepens ? client.mostRetries() : usual);
                         return [&, index, result] {
                           results[index] = result;
                           return !result.violation && !(deepens && result.cut > 0);
                         };
                       }});
    }
    return search::runTasks(tasks, {.progressed = progressed},
                            {.deadline = check.deadline, .threads = check.threads});
  };
  // Every client has one retry before any has more, since a loop with no end stops the second pass.
  if (pass(false) && check.reduces) pass(true);

  OutcomeResult total;
  for (const ClientResult& result : results) add(total, result);
  if (total.violation) return total;
  if (std::any_of(results.begin(), results.end(), [](const ClientResult& each) { return each.lacksOutcome; }))
    throw LimitError("an outcome is missing, but may need more retries; raise --retries");
  if (total.cut > 0 && !check.retries)
    throw LimitError(check.reduces
                         ? "a loop goes on after attempts that write or change a local; --retries N "
                           "accepts a bound on it"
                         : "without reductions, loops need the bound --retries N");
  return total;
}

} // namespace txcat::stm

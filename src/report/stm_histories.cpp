#include "report/stm_histories.hpp"

#include "report/drawing.hpp"
#include "stm/histories/privatization.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::report {
namespace {

/// Zero is no bound.
std::string countedOrAny(std::size_t count, const char* noun) {
  return count == 0 ? fmt::format("any number of {}s", noun) : counted(count, noun);
}

struct RunLines {
  std::vector<std::string> history; ///< The invocations and responses.
  std::vector<std::string> trace;   ///< Those, and the instructions between them.
};

RunLines linesOfRun(const stm::Trace& run) {
  RunLines lines;
  for (const stm::TraceStep& step : run) {
    if (step.text.empty()) continue;
    lines.trace.push_back(fmt::format("T{} {}{}", step.thread, step.event ? "" : "    ", step.text));
    if (step.event) lines.history.push_back(lines.trace.back());
  }
  return lines;
}

std::string numberedFromStart(const std::vector<std::string>& lines) {
  return lines.empty() ? "   (from the start)\n" : numbered(lines);
}

stm::Trace partOfLasso(stm::Trace run, bool repeats) {
  std::erase_if(run, [&](const stm::TraceStep& step) { return step.repeats != repeats; });
  return run;
}

Json::Fields fieldsOfSizes(const stm::Sizes& sizes) {
  return {{"threads", sizes.threads},
          {"variables", sizes.variables},
          {"values", sizes.values},
          {"transactions", sizes.transactions},
          {"operations", sizes.operations}};
}

/// The bounds that deepening varies. The values are named only where they were raised.
std::string rungText(const stm::Sizes& sizes, const stm::Deepening& deepening) {
  return fmt::format("{}, {} each, {}{}", counted(sizes.threads, "thread"),
                     countedOrAny(sizes.transactions, "transaction"), counted(sizes.variables, "variable"),
                     sizes.values > deepening.attempts[0].sizes.values ? ", " + counted(sizes.values, "value")
                                                                       : "");
}

/// The attempt that the last line names: the violation, or the most that was finished within the fewest
/// threads and variables at which transactions can conflict in earnest.
const stm::Attempt& headlineOf(const stm::Deepening& deepening) {
  if (deepening.findings.violation) return deepening.attempts.back();
  const stm::Attempt* best = &deepening.attempts.front();
  const std::size_t variables = std::max<std::size_t>(best->sizes.variables, 2);
  for (const stm::Attempt& attempt : deepening.attempts)
    if (attempt.stoppedBy.empty() && covers(attempt.sizes, best->sizes) &&
        attempt.sizes.threads == best->sizes.threads && attempt.sizes.values == best->sizes.values &&
        attempt.sizes.variables <= variables)
      best = &attempt;
  return *best;
}

void addAttempts(StmSummary& summary, const stm::Deepening& deepening) {
  std::vector<Json> finished;
  std::string text;
  for (const stm::Attempt& attempt : deepening.attempts) {
    const bool failed = deepening.findings.violation && &attempt == &deepening.attempts.back();
    if (!attempt.stoppedBy.empty() || failed) continue;
    Json::Fields fields = fieldsOfSizes(attempt.sizes);
    fields.emplace_back("states", attempt.states);
    finished.push_back(Json::object(fields));
    if (deepening.attempts.size() > 1)
      text += fmt::format("Holds for {} ({})\n", rungText(attempt.sizes, deepening),
                          counted(attempt.states, "state"));
  }
  summary.add({text, {{"bounds", Json::array(finished)}}});
}

void leaveOutBounds(StmSummary& summary, const HistoryQuestion& question, const stm::Deepening& deepening) {
  std::size_t values = 0;
  for (const stm::Attempt& attempt : deepening.attempts)
    if (attempt.stoppedBy.empty())
      values = std::max(values, attempt.sizes.values);
    else
      summary.leaveOut(fmt::format("{}, because {}", rungText(attempt.sizes, deepening), attempt.stoppedBy));
  const stm::Sizes& sizes = headlineOf(deepening).sizes;
  const bool deepens = deepening.attempts.size() > 1;
  std::vector<std::string> limits;
  if (!deepens) limits = {counted(sizes.threads, "thread"), counted(sizes.variables, "variable")};
  limits.push_back(counted(values, "value"));
  if (!deepens && sizes.transactions > 0)
    limits.push_back(counted(sizes.transactions, "transaction") + " in a thread");
  if (sizes.operations > 0) limits.push_back(counted(sizes.operations, "operation") + " in a transaction");
  if (question.machine != "sc")
    limits.push_back(
        fmt::format("{} deferred access{} in a thread", question.buffer, question.buffer > 1 ? "es" : ""));
  std::string list = join(limits, ", ");
  if (limits.size() > 1) list.replace(list.rfind(", "), 2, " or ");
  summary.leaveOut(fmt::format("runs {}with more than {}",
                               deepens ? "beyond the bounds that were finished, or " : "", list));
  if (sizes.transactions == 0 && deepening.findings.hasCounters)
    summary.leaveOut("the overflow of a version or of a transaction's number");
  if (stm::isPrivatization(question.specification))
    summary.leaveOut("clients with more than one flag, or more than one thread that owns variables");
  const std::optional<stm::Progress> progress = stm::findProgress(question.specification);
  if (sizes.transactions > 0 && progress && progress != stm::Progress::DeadlockFreedom)
    summary.leaveOut("runs that abort for ever, which need --transactions 0");
}

std::string vacuityOf(const stm::Vitality& vitality) {
  if (!vitality.isVacuous()) return "";
  if (vitality.readerCommits && vitality.writerCommits)
    return "no transaction can read what another has written";
  return fmt::format("no transaction that {} can commit", vitality.readerCommits   ? "writes"
                                                          : vitality.writerCommits ? "reads"
                                                                                   : "reads or writes");
}

void addVitality(StmSummary& summary, const stm::Vitality& vitality, bool isEndless) {
  Record record{.fields = {{"can_commit", vitality.readerCommits || vitality.writerCommits},
                           {"can_overlap", vitality.overlap.has_value()}}};
  const auto addRun = [&](const char* field, const std::optional<stm::Trace>& run, const char* heading) {
    if (!run) return;
    const std::vector<std::string> trace = linesOfRun(*run).trace;
    record.fields.emplace_back(field, Json::array(trace));
    if (heading != nullptr) record.text += fmt::format("{}:\n{}\n", heading, numberedFromStart(trace));
  };
  addRun("commit_trace", vitality.writerCommits ? vitality.writerCommits : vitality.readerCommits, nullptr);
  addRun("overlap_trace", vitality.overlap, nullptr);
  addRun("abort_trace", vitality.isVacuous() ? vitality.abort : std::nullopt, "The first abort");
  addRun("deadlock_trace", vitality.deadlock,
         "Deadlock: after this run, no pending operation can ever return");
  if (vitality.passesValues) record.fields.emplace_back("can_pass_values", *vitality.passesValues);
  if (isEndless || vitality.jam) record.fields.emplace_back("jam", vitality.jam.has_value());
  const std::string jam = fmt::format(
      "Jam: after this run, no new write to variable {} can ever be committed", vitality.jammedVariable);
  // A deadlock, or a commit that is never possible, says more.
  const bool showsJam = vitality.jam && !vitality.deadlock && vitality.writerCommits;
  addRun("jam_trace", vitality.jam, showsJam ? jam.c_str() : nullptr);
  if (showsJam) summary.warnOfJam();
  if (!vitality.isVacuous())
    record.text += fmt::format("Transactions can commit, {} can overlap, and there is {} deadlock\n",
                               vitality.overlap ? "two" : "no two", vitality.deadlock ? "a" : "no");
  summary.add(record);
  summary.setLiveness(vacuityOf(vitality), vitality.deadlock.has_value());
}

/// Guerraoui, Henzinger and Singh, FMSD 2011, section 8.
void addReductionTheorem(StmSummary& summary, const HistoryQuestion& question,
                         const stm::Deepening& deepening) {
  const stm::Attempt& headline = headlineOf(deepening);
  if (question.specification != "opacity" || !covers(headline.sizes, {2, 2, 2, 0, 0})) return;
  std::vector<std::string> checked;
  // The paper's opacity looks at conflicts between accesses, and not at values, so it asks for more.
  std::vector<std::string> unchecked{"transaction projection", "variable projection", "monotonicity",
                                     "opacity by conflicts"};
  // Locals start afresh in each transaction, but deferred accesses outlive it.
  (deepening.findings.isSymmetric && question.machine == "sc" ? checked : unchecked)
      .emplace_back("thread renaming");
  summary.add(
      {fmt::format("FOIL's reduction theorem carries this over to any number of threads and variables if its "
                   "premises hold. Checked: {}. Not checked: {}\n",
                   checked.empty() ? "none" : join(checked, ", "), join(unchecked, ", ")),
       {{"reduction_theorem",
         Json::object({{"checked", Json::array(checked)}, {"unchecked", Json::array(unchecked)}})}}});
}

void coverAttempt(StmSummary& summary, const HistoryQuestion& question, const stm::Sizes& sizes,
                  std::optional<std::size_t> states) {
  Record bounds{fmt::format("on {}: {}, {} each, {}, {}, {}", question.machine,
                            counted(sizes.threads, "thread"), countedOrAny(sizes.transactions, "transaction"),
                            countedOrAny(sizes.operations, "operation"), counted(sizes.variables, "variable"),
                            counted(sizes.values, "value")),
                fieldsOfSizes(sizes)};
  bounds.fields.emplace(bounds.fields.begin(), "machine", question.machine);
  bounds.fields.emplace_back("buffer", question.buffer);
  if (question.machine != "sc") bounds.text += fmt::format(", buffers of {}", question.buffer);
  if (states) {
    bounds.fields.emplace_back("states", *states);
    bounds.text += fmt::format(" ({})", counted(*states, "state"));
  }
  summary.cover(std::move(bounds));
}

} // namespace

void coverBounds(StmSummary& summary, const HistoryQuestion& question, const stm::Sizes& sizes) {
  coverAttempt(summary, question, sizes, std::nullopt);
}

void coverDeepening(StmSummary& summary, const HistoryQuestion& question, const stm::Deepening& deepening) {
  coverAttempt(summary, question, headlineOf(deepening).sizes, headlineOf(deepening).states);
  addAttempts(summary, deepening);
  if (deepening.findings.violation) return;
  if (deepening.findings.vitality)
    addVitality(summary, *deepening.findings.vitality, headlineOf(deepening).sizes.transactions == 0);
  if (deepening.findings.vitality && !deepening.findings.vitality->isVacuous())
    addReductionTheorem(summary, question, deepening);
  leaveOutBounds(summary, question, deepening);
}

Record recordOf(const stm::Trace& run, const std::string& heading) {
  const auto [history, trace] = linesOfRun(run);
  const std::string instructions =
      trace == history ? "" : "The instructions under it:\n" + numbered(trace) + '\n';
  return {
      .text = fmt::format("{}:\n{}\n{}", heading, numbered(history), instructions),
      .fields = {{"violation", heading}, {"history", Json::array(history)}, {"trace", Json::array(trace)}}};
}

Record lassoRecordOf(const stm::Trace& run, const std::string& heading) {
  const std::vector<std::string> stem = linesOfRun(partOfLasso(run, false)).trace;
  const std::vector<std::string> loop = linesOfRun(partOfLasso(run, true)).trace;
  Record record = recordOf(run, heading);
  record.text = fmt::format("{}:\n{}\n{}\n", heading, numberedFromStart(stem),
                            loop.empty() ? "Then each pending operation waits for ever.\n"
                                         : "Then this loop repeats for ever:\n" + numbered(loop));
  record.fields.insert(record.fields.end(), {{"stem", Json::array(stem)}, {"loop", Json::array(loop)}});
  return record;
}

Row rowOf(const stm::Trace& run, const std::string& heading) {
  const auto [history, trace] = linesOfRun(run);
  const std::vector<std::string> loop = linesOfRun(partOfLasso(run, true)).trace;
  Row row{.name = heading,
          .verdict = "counterexample",
          .test = numbered(history),
          .picture = timelineOf(run, heading),
          .explanation = numbered(trace)};
  if (!loop.empty())
    row.explanation +=
        fmt::format("The last {} for ever.\n",
                    loop.size() == 1 ? "step repeats" : fmt::format("{} steps repeat", loop.size()));
  for (const stm::Event& event : stm::historyOf(run)) {
    if (event.invokes()) ++row.size;
    if (event.kind == stm::Event::Kind::Begin) ++row.transactions;
  }
  return row;
}

} // namespace txcat::report

// Many bugs need a second transaction, or a third variable, thread or value, and nobody knows beforehand
// which. So the bounds grow until a budget is spent. The budget counts states, and not seconds, so the answer
// repeats.
//
// Any number of transactions comes before two and three. It covers them, and mostly has fewer states, because
// no state has to count transactions.
#include "stm/histories/deepening.hpp"

namespace txcat::stm {
namespace {

struct Rung {
  std::size_t threads, variables, transactions, values = 2;
};

const std::vector<Rung> kHistoryRungs{{2, 2, 1},    {2, 2, 0}, {2, 2, 2},    {2, 2, 3}, {2, 3, 1}, {3, 2, 1},
                                      {2, 2, 1, 3}, {2, 3, 0}, {2, 2, 0, 3}, {2, 3, 2}, {3, 2, 0}, {3, 3, 1}};
// A run that aborts for ever has no bound on its transactions.
const std::vector<Rung> kProgressRungs{{2, 1, 0}, {2, 2, 0}, {3, 1, 0}, {2, 3, 0}, {3, 2, 0}};

bool coversCount(std::size_t large, std::size_t small) {
  return large == 0 || (small != 0 && small <= large);
}

/// Whether larger bounds have been finished, or smaller ones could not be.
bool isNeedless(const Sizes& sizes, const std::vector<Attempt>& attempts) {
  return std::any_of(attempts.begin(), attempts.end(), [&](const Attempt& earlier) {
    return earlier.stoppedBy.empty() ? covers(earlier.sizes, sizes) : covers(sizes, earlier.sizes);
  });
}

/// An algorithm may have been written for just the threads, variables and values that are usual or given.
bool isWithinUsualBounds(const Sizes& sizes, const Sizes& first) {
  return sizes.threads == first.threads && sizes.values == first.values &&
         sizes.variables <= std::max<std::size_t>(first.variables, 2);
}

/// The most that any thread begins.
std::size_t transactionsIn(const Trace& run) {
  std::array<std::size_t, kMostThreads> begun{};
  for (const Event& event : historyOf(run))
    if (event.kind == Event::Kind::Begin) ++begun.at(event.thread);
  return *std::max_element(begun.begin(), begun.end());
}

void addFindings(Findings& all, const Findings& more) {
  all.states += more.states;
  all.isSymmetric = more.isSymmetric;
  all.hasCounters = all.hasCounters || more.hasCounters;
  if (!all.vitality)
    all.vitality = more.vitality;
  else if (more.vitality)
    all.vitality->add(*more.vitality);
}

} // namespace

bool covers(const Sizes& large, const Sizes& small) {
  return small.threads <= large.threads && small.variables <= large.variables &&
         small.values <= large.values && coversCount(large.transactions, small.transactions) &&
         coversCount(large.operations, small.operations);
}

std::vector<Sizes> ladderOf(const GivenBounds& given, bool isProgress) {
  std::vector<Sizes> ladder;
  for (const Rung& rung : isProgress && !given.transactions ? kProgressRungs : kHistoryRungs) {
    ladder.push_back({.threads = given.threads.value_or(rung.threads),
                      .variables = given.variables.value_or(rung.variables),
                      .values = given.values.value_or(rung.values),
                      .transactions = given.transactions.value_or(rung.transactions),
                      .operations = given.operations.value_or(0)});
    if (given.transactions) break;
  }
  return ladder;
}

Deepening deepen(const std::vector<Sizes>& ladder, const HistoryCheck& check,
                 const std::function<Findings(const HistoryCheck&)>& attempt) {
  Deepening result;
  std::size_t left = check.budget;
  bool hasFinished = false;
  for (const Sizes& sizes : ladder) {
    if (isNeedless(sizes, result.attempts)) continue;
    HistoryCheck rung = check;
    rung.sizes = sizes;
    const bool isUnbudgeted = !hasFinished && (sizes.transactions > 0 || ladder.size() == 1);
    // No one bound may starve those after it.
    rung.budget =
        isUnbudgeted ? SIZE_MAX : std::min(left, std::clamp(left / 2, check.budget / 8, check.budget / 3));
    Attempt& made = result.attempts.emplace_back(Attempt{sizes});
    try {
      if (rung.budget == 0) throw OutOfBudget("the budget of states ran out");
      Findings findings = attempt(rung);
      made.states = findings.states;
      left -= std::min(left, findings.visits);
      addFindings(result.findings, findings);
      if (findings.violation) {
        if (sizes.transactions == 0 && ladder[0].transactions > 0)
          made.sizes.transactions = transactionsIn(*findings.violation);
        result.findings.violation = std::move(findings.violation);
        result.findings.vitality.reset();
        return result;
      }
      hasFinished = true;
    } catch (const LimitError& limit) {
      if (!hasFinished || wasInterrupted()) throw;
      made.stoppedBy = limit.what();
      left -= rung.budget;
      if (check.limits.deadline.passed()) break;
    } catch (const InputError& error) {
      const bool isFault = dynamic_cast<const ReachableFault*>(&error) != nullptr;
      if (!hasFinished || (isFault && isWithinUsualBounds(sizes, ladder[0]))) throw;
      made.stoppedBy = (error.position().source ? error.position().describe() + ": " : "") + error.what();
    }
  }
  return result;
}

} // namespace txcat::stm

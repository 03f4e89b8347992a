// Turns the steps of a rule, such as `R; ctrl; isync`, into target events and the edges between them, and
// rejects a rule that is not well formed. The search (image.cpp) and the compiler of programs (compile.cpp)
// both work from this one reading of a rule.
#include "mapping/expansion.hpp"

#include "support/error.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

#include <utility>

namespace txcat::mapping {
namespace {

class Expander {
public:
  Expander(const Mapping& mapping, const Rule& rule)
      : mapping_(mapping), rule_(rule), table_(mapping.targetTable()) {}

  Expansion run() {
    for (const Step& step : rule_.steps) {
      switch (step.kind) {
      case Step::Kind::Event: addEvent(step); break;
      case Step::Kind::Ctrl: branch(step); break;
      case Step::Kind::Addr: next_.addrFrom = latestRead(step); break;
      case Step::Kind::Data: next_.dataFrom = latestRead(step); break;
      default: changeTransaction(step);
      }
    }
    if (next_.addrFrom != kNone || next_.dataFrom != kNone)
      fail(rule_.steps.back(), "no access follows this dependency");
    if (images_ < rule_.source.size() && isAccess(sourceKind(images_)))
      throw InputError(rule_.position,
                       fmt::format("the rule for {} needs a {} with no location, to stand for that access",
                                   patternText(mapping_, rule_.source),
                                   sourceKind(images_).reads() ? "read" : "write"));
    out_.leavesTransactionOpen = next_.inTransaction;
    out_.leavesTransactionEmpty = next_.startsTransaction;
    return std::move(out_);
  }

private:
  static bool isAccess(const EventKind& kind) { return kind.reads() || kind.writes(); }
  [[nodiscard]] const EventKind& sourceKind(std::size_t half) const {
    return mapping_.sourceTable()[rule_.source[half]];
  }
  [[noreturn]] static void fail(const Step& step, const std::string& cause) {
    throw InputError(step.position, cause);
  }

  [[nodiscard]] bool isInsideInstruction() const {
    return rmwRead_ != kNone && table_.isOneInstruction(out_.events[rmwRead_].step.event);
  }

  [[nodiscard]] std::size_t latestRead(const Step& step) const {
    if (read_ == kNone) fail(step, "a dependency needs a read before it in the rule");
    if (isInsideInstruction())
      fail(step, "the target's RMW is one instruction, so nothing can stand inside it");
    if (!table_[out_.events[read_].step.event].returnsValue)
      fail(step, "nothing can depend on a read that returns no value");
    return read_;
  }

  void branch(const Step& step) {
    const bool onStatus = !out_.events.empty() && out_.events.back().step.closesRmw &&
                          !table_.isOneInstruction(out_.events.back().step.event);
    const std::size_t tested = onStatus ? out_.events.size() - 1 : latestRead(step);
    if (!onStatus || statusCarriesDependency(mapping_.target.architecture))
      out_.events.back().branchAfter = tested;
  }

  void changeTransaction(const Step& step) {
    if (!table_.hasTransactions) fail(step, "the target has no transactions");
    if (mapping_.hasTransactions || mapping_.transactionsMayGrow)
      fail(step, "rules can begin and commit transactions only in a mapping 'without transactions' that may "
                 "not grow");
    if (rmwRead_ != kNone ||
        (rule_.source.size() == 2 && !mapping_.sourceTable().isOneInstruction(rule_.source[0])))
      fail(step, "a transaction cannot begin or commit in an rmw, or in the rule for a pair of exclusives");
    const bool begins = step.kind == Step::Kind::Begin;
    if (begins ? next_.inTransaction : changed_ && !next_.inTransaction)
      fail(step, begins ? "a transaction is already open here" : "no transaction is open here");
    if (!begins && !changed_) {
      out_.commitsEarlierTransaction = true;
      for (TargetEvent& event : out_.events) event.inTransaction = true;
    }
    changed_ = true;
    next_.inTransaction = next_.startsTransaction = begins;
  }

  void findImage(const EventKind& kind) {
    const bool expected = images_ < rule_.source.size() && isAccess(sourceKind(images_));
    if (expected && kind.reads() == sourceKind(images_).reads())
      next_.imageOf = images_++;
    else if (!kind.reads() || rule_.source.size() != 1 || !sourceKind(0).writes())
      fail(next_.step, "this access stands for no source access, so it needs a private location");
  }

  void pair(const Step& step) {
    if (step.opensRmw) rmwRead_ = out_.events.size();
    if (step.opensRmw || rmwRead_ == kNone) return;
    if (!step.closesRmw && (isInsideInstruction() || isAccess(table_[step.event])))
      fail(step, "this cannot stand inside an rmw");
    if (!step.closesRmw) return;
    TargetEvent& read = out_.events[std::exchange(rmwRead_, kNone)];
    if (!table_.mayPair(read.step.event, step.event) || read.step.privateName != step.privateName)
      fail(read.step, "an rmw is a read and then a write of one location, of kinds that the target can pair");
    read.rmwWrite = out_.events.size();
  }

  void addEvent(const Step& step) {
    const EventKind& kind = table_[step.event];
    next_.step = step;
    if ((next_.addrFrom != kNone && !isAccess(kind)) || (next_.dataFrom != kNone && !kind.writes()))
      fail(step, "'addr' must come right before an access, and 'data' before a write");
    if (kind.writes() && step.privateName != kNone && step.value == kNone)
      fail(step, "a write to a private location needs a value: add '= 1'");
    if (kind.alone && !step.opensRmw && !step.closesRmw)
      fail(step, "this is half of an atomic instruction, so it can stand only in rmw(…)");
    if (isAccess(kind) && step.privateName == kNone) findImage(kind);
    pair(step);
    if (kind.reads()) read_ = out_.events.size();
    out_.events.push_back(next_);
    next_ = {.inTransaction = next_.inTransaction};
  }

  const Mapping& mapping_;
  const Rule& rule_;
  const EventKinds& table_;
  Expansion out_;
  TargetEvent next_;
  std::size_t images_ = 0, read_ = kNone, rmwRead_ = kNone;
  bool changed_ = false;
};

/// A transaction may span rules only from the call that opens a region to the one that closes it.
void checkTransactions(const Mapping& mapping) {
  std::map<std::size_t, bool> leavesOpen;
  const std::size_t firstCall = mapping.sourceTable().firstCall();
  for (const Rule& rule : mapping.rules)
    leavesOpen[rule.source[0]] = expand(mapping, rule).leavesTransactionOpen;
  for (const Rule& rule : mapping.rules) {
    const Expansion expansion = expand(mapping, rule);
    bool mayLeaveOpen = false;
    bool mustCommit = false;
    for (const Region& region : mapping.regions) {
      mayLeaveOpen = mayLeaveOpen || rule.source[0] == firstCall + region.open;
      mustCommit =
          mustCommit || (rule.source[0] == firstCall + region.close && leavesOpen[firstCall + region.open]);
    }
    if (expansion.leavesTransactionOpen && !mayLeaveOpen)
      throw InputError(rule.position,
                       "only the call that opens a region can leave a transaction open; add 'commit'");
    if (expansion.commitsEarlierTransaction != mustCommit)
      throw InputError(rule.position, mustCommit
                                          ? "this rule must commit the transaction that its region began"
                                          : "this rule commits a transaction that nothing began");
  }
}

} // namespace

Expansion expand(const Mapping& mapping, const Rule& rule) { return Expander(mapping, rule).run(); }

std::vector<std::vector<std::size_t>> sourcePatterns(const Mapping& mapping) {
  const EventKinds& table = mapping.sourceTable();
  std::vector<std::vector<std::size_t>> patterns;
  for (std::size_t kind = 0; kind < table.firstCall() + mapping.callNames.size(); ++kind)
    if ((mapping.sourceKinds[kind] && !table[kind].alone) || table[kind].isCall()) patterns.push_back({kind});
  for (std::size_t read = 0; read < table.size() && mapping.hasRmws; ++read)
    for (std::size_t write = 0; write < table.size(); ++write)
      if (mapping.sourceKinds[read] && mapping.sourceKinds[write] && table.mayPair(read, write))
        patterns.push_back({read, write});
  return patterns;
}

void checkRules(const Mapping& mapping) {
  const Position& position = mapping.source.model.position;
  const EventKinds& table = mapping.sourceTable();
  const auto needsRule = [&](std::size_t kind) { return table[kind].isCommon || table[kind].isCall(); };
  std::vector<std::string> missing;
  for (const std::vector<std::size_t>& pattern : sourcePatterns(mapping))
    if (!hasRuleFor(mapping, pattern) && std::ranges::all_of(pattern, needsRule))
      missing.push_back(patternText(mapping, pattern));
  if (!missing.empty())
    throw InputError(
        position,
        fmt::format("the source has events with no rule: {}; add rules, or leave them out with 'without'",
                    join(missing, ", ")));
  if (mapping.hasTransactions && !mapping.targetTable().hasTransactions)
    throw InputError(position,
                     "the source has transactions and the target has none; add 'without transactions'");
  const auto joinsExclusives = [&](const Rule& rule) {
    return rule.source.size() == 2 && !table.isOneInstruction(rule.source[0]) &&
           std::ranges::any_of(rule.steps, [&](const Step& step) {
             return step.opensRmw && step.privateName == kNone &&
                    mapping.targetTable().isOneInstruction(step.event);
           });
  };
  if (mapping.hasRmws && std::ranges::any_of(mapping.rules, joinsExclusives))
    throw InputError(position, "other events may come between the source's exclusives, but the target's RMW "
                               "is one instruction; add 'without rmw'");
  checkTransactions(mapping);
}

bool hasStep(const Mapping& mapping, Step::Kind kind) {
  return std::any_of(mapping.rules.begin(), mapping.rules.end(), [&](const Rule& rule) {
    return std::any_of(rule.steps.begin(), rule.steps.end(),
                       [&](const Step& step) { return step.kind == kind; });
  });
}

} // namespace txcat::mapping

#include "bounded/check.hpp"

#include "bounded/flatten.hpp"
#include "bounded/witness.hpp"
#include "mapping/compile.hpp"

#include <algorithm>

namespace txcat::bounded {
namespace {

using explore::ErrorKind;
using program::Expr;

/// Asks one program one question after another.
class Inquiry {
public:
  Inquiry(const program::Program& source, program::Query query, engine::Runner& runner,
          const Settings& settings)
      : program_(settings.mapping != nullptr ? mapping::compile(*settings.mapping, source) : source),
        query_(std::move(query)), runner_(runner),
        reportsRaces_(settings.reportsRaces), options_{.unroll = settings.unroll,
                                                       .conditionOnly = true,
                                                       .deadline = settings.deadline} {}

  engine::Outcome ask(const Expr& condition) {
    query_.condition = condition;
    return runner_.run(program_, query_, options_);
  }

  explore::Error witness(ErrorKind kind, const Expr& condition, const std::string& axiom = "") {
    query_.condition = condition;
    explore::Error error = findWitness(program_, query_, runner_, options_, axiom);
    error.kind = kind;
    error.name = axiom;
    return error;
  }

  std::optional<explore::Error> raisedIn(const engine::Outcome& outcome) {
    if (reportsRaces_ && !outcome.undefinedBy.empty())
      return witness(ErrorKind::Undefined, 1, *outcome.undefinedBy.begin());
    if (reportsRaces_ && !outcome.flags.empty()) return witness(ErrorKind::Flag, 1, *outcome.flags.begin());
    return std::nullopt;
  }

private:
  program::Program program_;
  program::Query query_;
  engine::Runner& runner_;
  bool reportsRaces_;
  engine::Options options_;
};

/// Puts a witness of the flat program in the module's terms.
void restate(explore::Error& error, const FlatProgram& flat) {
  using explore::EventKind;
  std::vector<explore::WitnessEvent>& events = error.witness.events;
  for (explore::WitnessEvent& event : events) {
    const explore::WitnessEvent& meant = flat.events[event.origin.offset];
    // A mapping's own fences, and a flag that was not set yet, are not shown.
    const bool isHidden = (meant.kind == EventKind::Fence) != (event.kind == EventKind::Fence) ||
                          (meant.kind == EventKind::Join && event.read == 0);
    if (meant.kind != EventKind::Read || isHidden)
      event = {
          .kind = isHidden ? EventKind::Start : meant.kind, .thread = event.thread, .written = meant.written};
    event.origin = meant.origin;
    event.labels = meant.labels;
  }
  error.witness.threads = flat.threads;
  // These belong to no thread, and only give the blocks their names.
  for (const explore::WitnessEvent& allocation : flat.allocations) events.push_back(allocation);
}

} // namespace

explore::Verdict check(const program::Module& module, engine::Runner& runner, const Settings& settings) {
  using Kind = FlatProgram::Ending::Kind;
  const FlatProgram flat = flatten(module, settings.unroll, settings.deadline);
  program::Query query{.quantifier = program::Quantifier::Exists};
  for (int thread = 0; thread < std::ssize(flat.threads); ++thread) {
    query.observables.push_back({std::to_string(thread) + ":ending", thread, FlatProgram::kEndingRegister});
    query.shown.push_back(thread);
  }
  const auto endsAt = [&](std::size_t index) {
    return equal(Expr::variable(flat.endings[index].thread),
                 FlatProgram::kFirstEnding + static_cast<program::Word>(index));
  };
  Expr endsEarly = 0;
  for (std::size_t index = 0; index < flat.endings.size(); ++index) endsEarly = endsEarly | endsAt(index);

  Inquiry inquiry(flat.program, query, runner, settings);
  const engine::Outcome outcome = inquiry.ask(endsEarly);
  explore::Verdict verdict{.error = inquiry.raisedIn(outcome)};
  if (verdict.error) restate(*verdict.error, flat);
  for (const Kind kind : {Kind::Failure, Kind::InvalidAccess, Kind::Unsupported, Kind::Cut})
    for (std::size_t index = 0; outcome.positive > 0 && !verdict.error && index < flat.endings.size();
         ++index) {
      const FlatProgram::Ending& ending = flat.endings[index];
      if (ending.kind != kind || verdict.cuts.contains({ending.operation}) ||
          inquiry.ask(endsAt(index)).positive == 0)
        continue;
      if (kind == Kind::Unsupported)
        throw InputError(module.sites[ending.operation->site].position, "not supported: " + ending.refusal);
      if (kind == Kind::Cut) {
        verdict.cuts.insert({ending.operation});
        continue;
      }
      explore::Error& error = verdict.error.emplace(inquiry.witness(
          kind == Kind::Failure ? ErrorKind::Failure : ErrorKind::InvalidAccess, endsAt(index)));
      restate(error, flat);
      error.event = static_cast<int>(error.witness.events.size());
      error.witness.events.push_back({.kind = explore::EventKind::Stop,
                                      .thread = ending.thread,
                                      .origin = {ending.operation},
                                      .address = ending.address});
    }
  if (!verdict.error)
    verdict.executions = inquiry.ask(equal(Expr::variable(0), FlatProgram::kFinished)).positive;
  return verdict;
}

explore::Verdict check(const program::Program& program, const program::Query& query, engine::Runner& runner,
                       const Settings& settings) {
  const Expr isBad =
      query.quantifier == program::Quantifier::Forall ? isZero(query.condition) : query.condition;
  Inquiry inquiry(program, query, runner, settings);
  const engine::Outcome outcome = inquiry.ask(isBad);
  explore::Verdict verdict{.executions = std::max(outcome.positive, outcome.negative),
                           .error = inquiry.raisedIn(outcome)};
  if (outcome.loopCut) verdict.cuts.insert({});
  if (!verdict.error && outcome.positive > 0) verdict.error = inquiry.witness(ErrorKind::FinalState, isBad);
  // The labels are the processor's, which a trace would take for C's.
  if (verdict.error && settings.mapping != nullptr)
    for (explore::WitnessEvent& event : verdict.error->witness.events) event.labels = 0;
  return verdict;
}

} // namespace txcat::bounded

#include "report/caveats.hpp"

#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::report {
namespace {

std::string rejectionBy(const std::vector<cat::Axiom>& axioms) {
  if (axioms.empty()) return "a 'with' of the model has nothing to choose from";
  std::vector<std::string> names;
  for (const cat::Axiom& axiom : axioms) {
    // An axiom without a name goes by its place.
    const std::string place = axiom.position.describe();
    names.push_back(axiom.name == place ? "at " + place : fmt::format("{} ({})", axiom.name, place));
  }
  if (names.size() == 1) return fmt::format("the axiom {} rejects every candidate", names[0]);
  return fmt::format("the axioms {} together reject every candidate", join(names, ", "));
}

std::string causeText(const engine::Vacuity& vacuity, int unroll) {
  using Cause = engine::Vacuity::Cause;
  switch (vacuity.cause) {
  case Cause::Model: return rejectionBy(vacuity.axioms);
  case Cause::Filter: return "the filter rejects every execution that the model allows";
  case Cause::LoopBound:
    return fmt::format("in every execution some loop needs more than {} (--unroll)",
                       counted(static_cast<std::uint64_t>(unroll), "repeat"));
  case Cause::Program: return "whichever writes the reads take, some thread cannot finish";
  default: return "the search for the cause was given up";
  }
}

} // namespace

std::vector<std::string> caveatsOf(const engine::Outcome& outcome) {
  std::vector<std::string> caveats;
  if (!outcome.whyNotExplored.empty())
    caveats.push_back("another engine answered in place of explore, because " + outcome.whyNotExplored);
  if (outcome.strayExclusives == engine::StrayExclusives::FailAndDecide)
    caveats.emplace_back(engine::kStrayExclusiveCaveat);
  if (outcome.leftOutWildLoads) caveats.emplace_back(engine::kWildLoadCaveat);
  if (outcome.leftToRight) caveats.emplace_back(engine::kLeftToRightCaveat);
  for (const std::string& name : outcome.narrowed)
    caveats.push_back(
        fmt::format("{} ends with more than 32 bits, but as in herd7 the final state has only the lower 32; "
                    "declare it uint64_t in the initial state",
                    name));
  if (outcome.loopCut)
    caveats.push_back(fmt::format("a loop was cut after {}; the result holds up to that bound (--unroll)",
                                  counted(static_cast<std::uint64_t>(outcome.unroll), "repeat")));
  for (const std::string& caveat : {thinAirCaveat(outcome), vacuityCaveat(outcome)})
    if (!caveat.empty()) caveats.push_back(caveat);
  return caveats;
}

std::string loopBoundText(int unroll) {
  return ", with loops cut after " + counted(static_cast<std::uint64_t>(unroll), "repeat");
}

std::string thinAirCaveat(const engine::Outcome& outcome) {
  const engine::ThinAir& thinAir = outcome.fromThinAir;
  std::vector<std::string> parts;
  if (outcome.thinAir)
    parts.emplace_back("the model allows values out of thin air, which depend on themselves");
  if (thinAir.onlyPositive) parts.emplace_back("only they satisfy the condition");
  if (thinAir.onlyNegative) parts.emplace_back("only they refute the condition");
  if (thinAir.unlisted) parts.emplace_back("they give more states than are listed");
  if (thinAir.faults) parts.emplace_back(kThinAirFaults);
  return join(parts, "; ");
}

std::string vacuityCaveat(const engine::Outcome& outcome) {
  if (!outcome.vacuous) return "";
  return "there is no execution at all, so the verdict is vacuous: " +
         causeText(*outcome.vacuous, outcome.unroll);
}

std::string_view causeName(const engine::Vacuity& vacuity) {
  using Cause = engine::Vacuity::Cause;
  switch (vacuity.cause) {
  case Cause::Model: return "model";
  case Cause::Filter: return "filter";
  case Cause::LoopBound: return "loop";
  case Cause::Program: return "program";
  default: return "unknown";
  }
}

std::vector<std::string> axiomNames(const engine::Vacuity& vacuity) {
  std::vector<std::string> names;
  for (const cat::Axiom& axiom : vacuity.axioms)
    if (!contains(names, axiom.name)) names.push_back(axiom.name);
  return names;
}

} // namespace txcat::report

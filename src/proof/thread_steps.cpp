// Cuts a thread into the steps that the machine takes: one operation, with the local work around it. A step
// ends at an assertion, before a second operation, or where it would go round a loop. A point with no
// assertion has the assertion `true`.
#include "proof/thread_steps.hpp"

#include "c/labels.hpp"
#include "engine/smt_terms.hpp"
#include "support/error.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace txcat::proof {
namespace {

using namespace program;

class Cutter {
public:
  Cutter(const operational::ViewMachine& machine, const Program& program, std::size_t thread)
      : machine_(machine), program_(program), code_(program.threads[thread].code), thread_(thread) {
    out_.open.push_back(nullptr);
    for (std::size_t pc = 0; pc < code_.size(); ++pc) {
      const auto* begin = std::get_if<TxBegin>(&code_[pc].action);
      if (begin != nullptr && out_.open[pc] != nullptr) refuse(pc, "a transaction inside another");
      const bool ends = std::holds_alternative<TxCommit>(code_[pc].action);
      out_.open.push_back(begin != nullptr ? begin : ends ? nullptr : out_.open[pc]);
    }
  }

  ThreadSteps run(std::size_t start, const AnyState& state, Declarations& names) {
    out_.points = {start};
    for (std::size_t done = 0; done < out_.points.size();) {
      const std::size_t point = out_.points[done++];
      follow({.step = {point, point, {&names, thread_, state}, positionOf(point)}});
    }
    return std::move(out_);
  }

private:
  struct Way {
    ThreadStep step; ///< `to` is how far it has got.
    std::vector<std::size_t> passed;
    bool hasOperated = false;
  };

  [[nodiscard]] Position positionOf(std::size_t pc) const {
    return {program_.source, pc < code_.size() ? code_[pc].offset : 0};
  }
  [[noreturn]] void refuse(std::size_t pc, std::string_view what) const {
    throw InputError(positionOf(pc), fmt::format("not supported in a proof: {}", what));
  }

  void rest(ThreadStep step) {
    constexpr std::size_t kMostSteps = 10'000;
    if (out_.steps.size() == kMostSteps)
      throw LimitError("a thread has too many ways between its assertions; add more");
    if (step.fault.empty() && !contains(out_.points, step.to)) out_.points.push_back(step.to);
    out_.steps.push_back(std::move(step));
  }

  void follow(Way way) {
    guardStack(positionOf(way.step.to));
    for (std::size_t& pc = way.step.to; pc < code_.size();) {
      const Action& action = code_[pc].action;
      const bool isMarker = std::holds_alternative<Marker>(action);
      if (!way.passed.empty() && (isMarker || contains(way.passed, pc))) return rest(std::move(way.step));
      way.passed.push_back(pc);
      if (const auto* fault = std::get_if<Fault>(&action)) {
        way.step.fault = fault->cause;
        way.step.statement = positionOf(pc);
        return rest(std::move(way.step));
      }
      if (stepLocally(way)) continue;
      if (way.hasOperated) return rest(std::move(way.step));
      way.hasOperated = true;
      way.step.statement = positionOf(pc);
      offerAbort(way);
      operate(pc++, way.step.passage);
    }
    if (way.hasOperated)
      rest(std::move(way.step));
    else
      out_.endings.push_back(std::move(way.step));
  }

  /// False if the next action is an operation.
  bool stepLocally(Way& way) {
    Passage& passage = way.step.passage;
    const Action& action = code_[way.step.to].action;
    const auto jump = [&](int target, const Term& condition) {
      Way other = way;
      other.step.to = static_cast<std::size_t>(target);
      other.step.passage.conditions.push_back(condition);
      follow(std::move(other));
    };
    if (const auto* assign = std::get_if<Assign>(&action)) {
      passage.assign(assign->target, passage.evaluate(assign->value));
    } else if (const auto* branch = std::get_if<Branch>(&action)) {
      if (branch->condition.op() == Operator::Constant) {
        way.step.to =
            branch->condition.number() != 0 ? static_cast<std::size_t>(branch->target) : way.step.to + 1;
        return true;
      }
      const Term taken = engine::nonZero(passage.evaluate(branch->condition));
      jump(branch->target, taken);
      passage.conditions.push_back(negation(taken));
    } else if (const auto* choose = std::get_if<Choose>(&action)) {
      jump(choose->target, "true");
    } else if (const auto* assume = std::get_if<Assume>(&action)) {
      passage.conditions.push_back(engine::nonZero(passage.evaluate(assume->condition)));
    } else if (!std::holds_alternative<Marker>(action) && !std::holds_alternative<Unsequenced>(action)) {
      return false;
    }
    ++way.step.to;
    return true;
  }

  void offerAbort(Way way) {
    const TxBegin* open = out_.open[way.step.to];
    if (open == nullptr || open->target < 0) return;
    way.step.aborts = true;
    way.step.to = static_cast<std::size_t>(open->target);
    way.step.passage.finish(operational::TxStatus::Aborted);
    follow(std::move(way));
  }

  [[nodiscard]] std::size_t locationOf(std::size_t pc, const Access& access) const {
    const std::optional<int> found = access.address.op() == Operator::Constant
                                         ? program_.locationAt(access.address.number())
                                         : std::nullopt;
    if (!found) refuse(pc, "an address that is computed");
    const auto location = static_cast<std::size_t>(*found);
    const bool isInside = out_.open[pc] != nullptr;
    if (access.bytes != 0) refuse(pc, "an access to a part of a location");
    if (machine_.isTransactional(location) != isInside)
      refuse(pc, "a location that is used both inside and outside transactions");
    if (!isInside && c::hasAny(access.labels, {"SC", "CON"}))
      refuse(pc, "seq_cst or consume, which RC11-RAR lacks");
    return location;
  }

  void operate(std::size_t pc, Passage& passage) const {
    const Action& action = code_[pc].action;
    const bool isInside = out_.open[pc] != nullptr;
    const auto acquires = [](const Access& access) { return c::hasAny(access.labels, {"ACQ", "ACQ_REL"}); };
    const auto releases = [](const Access& access) { return c::hasAny(access.labels, {"REL", "ACQ_REL"}); };
    if (const auto* begin = std::get_if<TxBegin>(&action))
      return passage.begin(c::hasAny(begin->labels, {"TXN_ACQ"}), c::hasAny(begin->labels, {"TXN_REL"}));
    if (std::holds_alternative<TxCommit>(action)) return passage.commit();
    if (const auto* store = std::get_if<Store>(&action)) {
      const std::size_t location = locationOf(pc, store->access);
      return isInside ? passage.writeInside(location, store->value)
                      : passage.write(location, store->value, releases(store->access));
    }
    if (const auto* load = std::get_if<Load>(&action)) {
      const std::size_t location = locationOf(pc, load->access);
      if (isInside) return passage.readInside(location, load->target);
      passage.read(location, load->target, acquires(load->access));
      return;
    }
    const auto* update = std::get_if<Update>(&action);
    if (update == nullptr || isInside) refuse(pc, "a fence, or an RMW inside a transaction");
    const std::size_t location = locationOf(pc, update->access);
    const Term source = passage.read(location, update->target, acquires(update->access));
    passage.write(location, update->value, releases(update->access), source);
  }

  const operational::ViewMachine& machine_;
  const Program& program_;
  const std::vector<Instruction>& code_;
  std::size_t thread_;
  ThreadSteps out_;
};

} // namespace

Term ThreadSteps::factsAt(std::size_t point, const ThreadState& thread) const {
  const Term isReady = same(thread.status, statusOf(operational::TxStatus::Ready));
  const TxBegin* begin = open[point];
  if (begin == nullptr) return negation(isReady);
  return all({isReady, same(thread.acquires, truth(c::hasAny(begin->labels, {"TXN_ACQ"}))),
              same(thread.releases, truth(c::hasAny(begin->labels, {"TXN_REL"})))});
}

ThreadSteps stepsOf(const operational::ViewMachine& machine, const Program& program, std::size_t thread,
                    std::size_t start, const AnyState& state, Declarations& names) {
  return Cutter(machine, program, thread).run(start, state, names);
}

} // namespace txcat::proof

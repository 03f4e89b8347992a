// What every machine needs of one thread: its local steps, and its live registers. A register is live if some
// path may read it before writing it, which a backward data-flow analysis finds. Dead registers are left out
// of a state. That merges states which no later step could tell apart.
#include "operational/thread_code.hpp"

#include "operational/state_table.hpp"
#include "support/error.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

#include <set>

namespace txcat::operational {
namespace {

using namespace program;

void addReads(const Expr& expr, std::vector<Register>& reads) {
  if (expr.op() == Operator::Variable) reads.push_back(static_cast<Register>(expr.number()));
  if (expr.op() == Operator::Constant || expr.op() == Operator::Variable) return;
  addReads(expr.left(), reads);
  // The right of these adds a dependency, and nothing to the value.
  if (expr.op() != Operator::Tie && expr.op() != Operator::Pick) addReads(expr.right(), reads);
}

RegisterUse useOfAction(const Action& action) {
  RegisterUse use;
  const auto uses = [&](std::initializer_list<Expr> operands, Register target = kNoRegister) {
    for (const Expr& operand : operands) addReads(operand, use.reads);
    use.writes = target;
  };
  std::visit(Overloaded{[&](const Assign& assign) { uses({assign.value}, assign.target); },
                        [&](const Load& load) { uses({load.access.address}, load.target); },
                        [&](const Store& store) {
                          uses({store.access.address, store.value});
                        },
                        [&](const Update& update) {
                          uses({update.value}, update.target);
                          std::erase(use.reads, update.target);
                          addReads(update.access.address, use.reads);
                        },
                        [&](const Branch& branch) {
                          uses({branch.condition});
                          if (branch.iterations != kNoRegister) use.reads.push_back(branch.iterations);
                        },
                        [&](const Assume& assume) { uses({assume.condition}); },
                        [&](const Marker& marker) { uses({marker.value}); }, [](const auto&) {}},
             action);
  return use;
}

} // namespace

ThreadCode::ThreadCode(const Program& program, std::size_t thread, int unroll,
                       const std::vector<Register>& kept, bool keptThroughout)
    : program_(program), thread_(program.threads[thread]), code_(thread_.code), unroll_(unroll),
      sizes_(program.locations.size()) {
  for (const Instruction& instruction : code_) uses_.push_back(useOfAction(instruction.action));
  findLiveRegisters(kept, keptThroughout);
}

std::vector<std::size_t> ThreadCode::successorsOf(std::size_t pc) const {
  if (const auto* branch = std::get_if<Branch>(&at(pc))) {
    const auto target = static_cast<std::size_t>(branch->target);
    const bool always = branch->condition.op() == Operator::Constant && branch->condition.number() != 0;
    return {target, always ? target : pc + 1};
  }
  if (const auto* choose = std::get_if<Choose>(&at(pc)))
    return {static_cast<std::size_t>(choose->target), pc + 1};
  if (const auto* begin = std::get_if<TxBegin>(&at(pc)); begin != nullptr && begin->target >= 0)
    return {static_cast<std::size_t>(begin->target), pc + 1};
  return {pc + 1};
}

void ThreadCode::findLiveRegisters(const std::vector<Register>& kept, bool keptThroughout) {
  // A transaction can abort anywhere before its handler.
  std::vector<std::vector<std::size_t>> successors;
  for (std::size_t pc = 0, handler = 0; pc < code_.size(); ++pc) {
    successors.push_back(successorsOf(pc));
    if (pc < handler)
      successors.back().push_back(handler);
    else if (std::holds_alternative<TxBegin>(at(pc)))
      handler = successors.back().front();
  }
  std::vector<std::set<Register>> live(code_.size() + 1);
  live.back().insert(kept.begin(), kept.end());
  useless_.resize(code_.size());
  for (bool changed = true; changed;) {
    changed = false;
    for (std::size_t pc = code_.size(); pc-- > 0;) {
      std::set<Register> now;
      for (const std::size_t next : successors[pc]) now.insert(live[next].begin(), live[next].end());
      useless_[pc] = now.erase(uses_[pc].writes) == 0 && std::holds_alternative<Assign>(at(pc));
      if (!useless_[pc]) now.insert(uses_[pc].reads.begin(), uses_[pc].reads.end());
      if (keptThroughout) now.insert(kept.begin(), kept.end());
      changed = changed || now.size() != live[pc].size();
      live[pc] = std::move(now);
    }
  }
  for (const std::set<Register>& registers : live) live_.emplace_back(registers.begin(), registers.end());
}

Control ThreadCode::start() const {
  Control control;
  for (const RegisterInfo& info : thread_.registers) control.registers.push_back(info.initial);
  return control;
}

ThreadCode::Local ThreadCode::stepLocally(Control& control) const {
  std::vector<Word>& registers = control.registers;
  const Action& action = at(control.pc);
  if (const auto* assign = std::get_if<Assign>(&action)) {
    if (!useless_[control.pc])
      registers[static_cast<std::size_t>(assign->target)] = assign->value.evaluate(registers);
  } else if (const auto* branch = std::get_if<Branch>(&action)) {
    if (branch->condition.evaluate(registers) != 0) {
      const bool isCut = branch->iterations != kNoRegister &&
                         ++registers[static_cast<std::size_t>(branch->iterations)] > unroll_;
      control.pc = isCut ? kCut : static_cast<std::size_t>(branch->target);
      return Local::Done;
    }
  } else if (const auto* assume = std::get_if<Assume>(&action)) {
    if (assume->condition.evaluate(registers) == 0) return Local::Impossible;
  } else if (const auto* fault = std::get_if<Fault>(&action)) {
    throw InputError(positionOf(control.pc), fault->cause + " in a reachable state");
  } else if (!std::holds_alternative<ClearReservation>(action) &&
             !std::holds_alternative<Unsequenced>(action)) {
    return Local::NotLocal;
  }
  ++control.pc;
  return Local::Done;
}

std::size_t ThreadCode::locationOf(const Access& access, const Control& control) const {
  const Word address = access.address.evaluate(control.registers);
  const std::optional<int> found = program_.locationAt(address);
  if (!found)
    throw InputError(
        positionOf(control.pc),
        fmt::format("this accesses the address {}, which is no location's", program_.format(address, {})));
  const auto location = static_cast<std::size_t>(*found);
  if (sizes_[location] != 0 && sizes_[location] != access.bytes)
    unsupported(control.pc, "mixed-size accesses");
  sizes_[location] = access.bytes;
  return location;
}

Word ThreadCode::sized(const Access& access, std::size_t location, Word value) const {
  return (access.bytes == 0 ? program_.locations[location].type : IntegerType{access.bytes * 8, false})
      .cast(value);
}

std::string ThreadCode::describe(std::size_t location, Word value) const {
  return fmt::format("{}={}", program_.locations[location].name, program_.format(value, {}));
}

void ThreadCode::unsupported(std::size_t pc, std::string_view what) const {
  throw InputError(positionOf(pc), fmt::format("not supported on this machine: {}", what));
}

void ThreadCode::limitLocalSteps(std::size_t steps, std::size_t pc) const {
  constexpr std::size_t kMostSteps = 1'000'000;
  if (steps > kMostSteps)
    throw LimitError(positionOf(pc).describe() +
                     ": this loop runs on without a step that another thread can see");
}

void ThreadCode::pack(std::string& bytes, const Control& control) const {
  operational::pack(bytes, static_cast<Word>(control.pc));
  for (const Register index : liveAt(control.pc))
    operational::pack(bytes, control.registers[static_cast<std::size_t>(index)]);
}

void ThreadCode::unpack(std::string_view& bytes, Control& control) const {
  control.pc = operational::unpack<std::size_t>(bytes);
  control.registers.assign(thread_.registers.size(), 0);
  for (const Register index : liveAt(control.pc))
    control.registers[static_cast<std::size_t>(index)] = operational::unpack(bytes);
}

} // namespace txcat::operational

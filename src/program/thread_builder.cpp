#include "program/thread_builder.hpp"

#include <algorithm>

namespace txcat::program {

void ThreadBuilder::beginInstruction(std::size_t offset) {
  offset_ = offset;
  continues_ = false;
}

void ThreadBuilder::emit(Action action) {
  thread_.code.push_back({std::move(action), offset_, continues_});
  continues_ = true;
}

void ThreadBuilder::discardFrom(std::size_t first) {
  thread_.code.erase(thread_.code.begin() + static_cast<std::ptrdiff_t>(first), thread_.code.end());
}

bool ThreadBuilder::mayFaultFrom(std::size_t first) const {
  return std::any_of(thread_.code.begin() + static_cast<std::ptrdiff_t>(first), thread_.code.end(),
                     [](const Instruction& each) { return std::holds_alternative<Fault>(each.action); });
}

std::optional<Register> ThreadBuilder::find(std::string_view name) const {
  for (std::size_t i = 0; i < thread_.registers.size(); ++i)
    if (thread_.registers[i].name == name) return static_cast<Register>(i);
  return std::nullopt;
}

Register ThreadBuilder::named(std::string_view name) {
  if (const std::optional<Register> known = find(name)) return *known;
  const Register added = temporary();
  info(added).name = name;
  return added;
}

Register ThreadBuilder::temporary() {
  thread_.registers.emplace_back();
  return static_cast<Register>(thread_.registers.size() - 1);
}

Expr ThreadBuilder::save(const Expr& value) {
  if (value.op() == Operator::Constant) return value;
  const Register copy = temporary();
  assign(copy, value);
  return Expr::variable(copy);
}

Expr ThreadBuilder::load(const Access& access, bool reserves) {
  const Register target = temporary();
  emit(Load{target, access, reserves});
  return Expr::variable(target);
}

Expr ThreadBuilder::update(const Access& access, Labels writeLabels,
                           const std::function<Expr(const Expr&)>& newValue) {
  const Register target = temporary();
  emit(Update{target, access, newValue(Expr::variable(target)), writeLabels});
  return Expr::variable(target);
}

void ThreadBuilder::storeConditional(const Access& access, const Expr& value,
                                     const std::function<void(const Expr&)>& onSuccess,
                                     const Body& onFailure) {
  either(
      [&] {
        const Register marker = temporary();
        emit(Store{access, value, true, marker});
        onSuccess(Expr::variable(marker));
      },
      [&] {
        emit(ClearReservation{});
        onFailure();
      });
}

ThreadBuilder::Label ThreadBuilder::newLabel() {
  places_.push_back(-1);
  return static_cast<Label>(places_.size() - 1);
}

void ThreadBuilder::place(Label label) {
  places_[static_cast<std::size_t>(label)] = static_cast<int>(thread_.code.size());
}

void ThreadBuilder::dependOn(const Expr& condition) {
  assign(kControl, tie(Expr::variable(kControl), condition));
}

void ThreadBuilder::twoWays(Label secondWay, const Body& first, const Body& second) {
  first();
  if (!second) return place(secondWay);
  const Label end = newLabel();
  jump(end);
  place(secondWay);
  second();
  place(end);
}

void ThreadBuilder::ifElse(const Expr& condition, const Body& whenTrue, const Body& whenFalse) {
  const Label otherwise = newLabel();
  emit(Branch{isZero(condition), otherwise});
  twoWays(otherwise, whenTrue, whenFalse);
}

void ThreadBuilder::either(const Body& first, const Body& second) {
  const Label otherwise = newLabel();
  emit(Choose{otherwise});
  twoWays(otherwise, first, second);
}

Thread ThreadBuilder::finish() {
  for (Instruction& instruction : thread_.code)
    std::visit(
        [&](auto& action) {
          using Kind = std::decay_t<decltype(action)>;
          if constexpr (std::is_same_v<Kind, Branch> || std::is_same_v<Kind, Choose> ||
                        std::is_same_v<Kind, TxBegin>)
            if (action.target >= 0) action.target = places_[static_cast<std::size_t>(action.target)];
        },
        instruction.action);
  return std::move(thread_);
}

} // namespace txcat::program

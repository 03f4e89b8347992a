#include "stm/inliner.hpp"

#include "support/error.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::stm {

using program::Marker;
using program::Operator;
using program::Register;

Inliner::Inliner(Setting& setting, program::ThreadBuilder& code, std::size_t thread)
    : setting_(setting), code_(code), thread_(thread) {
  for (const Variable& variable : setting.algorithm.variables) {
    if (variable.isShared) continue;
    Binding& binding = locals_[variable.name] = {{}, variable.size.has_value(), {0, variable.isVersion}};
    while (binding.cells.size() < setting.cellsOf(variable))
      binding.cells.push_back(newRegister(variable.isVersion));
  }
}

Register Inliner::newRegister(bool isVersion) {
  const Register index = code_.temporary();
  if (isVersion) versions_.push_back(index);
  return index;
}

void Inliner::beginTransaction(Transaction transaction) {
  transaction_ = std::move(transaction);
  for (const auto& entry : locals_)
    for (const Register cell : entry.second.cells) code_.assign(cell, 0);
}

Expr Inliner::call(const std::string& procedure, const std::vector<Expr>& arguments) {
  std::vector<Value> values;
  values.reserve(arguments.size());
  for (const Expr& argument : arguments) values.push_back({argument});
  const Position& position = setting_.algorithm.procedures.at(procedure).position;
  const Value result = invoke(procedure, values, position);
  if (result.isVersion) throw InputError(position, "a version cannot be returned to the client");
  return result.expr;
}

void Inliner::cleanUp() {
  cleaningUp_ = true;
  if (setting_.algorithm.procedures.contains("aborted")) call("aborted");
  cleaningUp_ = false;
}

Inliner::Value Inliner::invoke(const std::string& name, const std::vector<Value>& arguments,
                               const Position& position) {
  const Procedure& procedure = setting_.algorithm.procedures.at(name);
  if (arguments.size() != procedure.parameters.size())
    throw InputError(position,
                     fmt::format("{} has {}, but is given {}", name,
                                 counted(procedure.parameters.size(), "parameter"), arguments.size()));
  if (std::any_of(frames_.begin(), frames_.end(),
                  [&](const Frame& frame) { return frame.procedure == name; }))
    throw InputError(position, "procedures are inlined, so they cannot be recursive; use a loop");
  const Register result = code_.temporary();
  code_.assign(result, 0);
  frames_.push_back({name, {}, {code_.newLabel(), atomicDepth_}, {Expr::variable(result)}, {}});
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    Value value = arguments[i];
    if (value.expr.op() != Operator::Constant) {
      const Register copy = newRegister(value.isVersion);
      code_.assign(copy, std::exchange(value.expr, Expr::variable(copy)));
    }
    bind(procedure.parameters[i], {{}, false, value}, procedure.position);
  }
  run(procedure.body);
  const Frame frame = std::move(frames_.back());
  frames_.pop_back();
  code_.place(frame.exit.label);
  if (frame.result.isVersion) versions_.push_back(result);
  return frame.result;
}

void Inliner::bind(const std::string& name, Binding binding, const Position& position) {
  if (find(name) != nullptr || setting_.algorithm.isShared(name) || setting_.constants.contains(name))
    throw InputError(position, fmt::format("'{}' is already defined", name));
  frames_.back().names[name] = std::move(binding);
}

void Inliner::leave(Exit exit) {
  for (int depth = atomicDepth_; depth > exit.atomicDepth; --depth)
    code_.emit(Marker{Marker::Kind::EndAtomic});
  code_.jump(exit.label);
}

void Inliner::decide(const Expr& condition, const std::function<void()>& whenTrue,
                     const std::function<void()>& whenFalse) {
  if (condition.op() == Operator::Constant) return condition.number() != 0 ? whenTrue() : whenFalse();
  if (!setting_.forMachine) code_.dependOn(condition);
  code_.ifElse(condition, whenTrue, whenFalse);
}

void Inliner::runLoop(const Statement& statement) {
  const Label head = code_.newLabel();
  const Exit next{code_.newLabel(), atomicDepth_};
  const Exit end{code_.newLabel(), atomicDepth_};
  const bool testsFirst = statement.kind == Statement::Kind::While;
  const Register repeats = setting_.forMachine ? program::kNoRegister : code_.temporary();
  const auto test = [&] {
    decide(
        integer(statement.expressions[0]), [] {}, [&] { code_.jump(end.label); });
  };
  // Only going round again counts as a repeat, so that each loop's first attempt is always made.
  if (repeats != program::kNoRegister) code_.assign(repeats, 0);
  if (testsFirst) test();
  code_.place(head);
  frames_.back().loops.emplace_back(next, end);
  for (const Statement& body : statement.children) run(body);
  frames_.back().loops.pop_back();
  code_.place(next.label);
  test();
  code_.emit(program::Branch{1, head, repeats});
  code_.place(end.label);
}

void Inliner::runFor(const Statement& statement) {
  const Exit end{code_.newLabel(), atomicDepth_};
  const Word count = setting_.constantOf(statement.expressions[0]);
  for (Word index = 0; index < count; ++index) {
    const Exit next{code_.newLabel(), atomicDepth_};
    bind(statement.name, {{}, false, {index}}, statement.position);
    frames_.back().loops.emplace_back(next, end);
    run(statement.children[0]);
    frames_.back().loops.pop_back();
    frames_.back().names.erase(statement.name);
    code_.place(next.label);
  }
  code_.place(end.label);
}

void Inliner::run(const Statement& statement) {
  using Kind = Statement::Kind;
  constexpr std::size_t kMostStatements = 50'000;
  guardStack(statement.position);
  if (++statements_ > kMostStatements)
    throw LimitError("the algorithm inlines to more than " + counted(kMostStatements, "statement"));
  code_.beginInstruction(statement.position.offset);
  if (statement.site != kNoSite && setting_.forMachine && atomicDepth_ == 0)
    code_.emit(Marker{Marker::Kind::Site, static_cast<int>(statement.site)});
  const std::vector<Expression>& expressions = statement.expressions;
  const std::map<std::string, Binding> outer = frames_.back().names;
  switch (statement.kind) {
  case Kind::Block:
    for (const Statement& child : statement.children) run(child);
    break;
  case Kind::Declare: {
    if (expressions.empty() && statement.isVersion)
      throw InputError(statement.position, "a version needs a first value");
    const Register local = newRegister(statement.isVersion);
    code_.assign(local, expressions.empty() ? 0 : sameSort(expressions[0], statement.isVersion));
    return bind(statement.name, {{local}, false, {0, statement.isVersion}}, statement.position);
  }
  case Kind::Assign: assign(expressions[0], expressions[1], 0); break;
  case Kind::Evaluate:
    if (expressions[0].kind != Expression::Kind::Call)
      throw InputError(statement.position, "this does nothing; expected an assignment or a call");
    evaluate(expressions[0]);
    break;
  case Kind::If:
    decide(
        integer(expressions[0]), [&] { run(statement.children[0]); },
        [&] {
          frames_.back().names = outer;
          if (statement.children.size() > 1) run(statement.children[1]);
        });
    break;
  case Kind::While:
  case Kind::DoWhile: runLoop(statement); break;
  case Kind::For: runFor(statement); break;
  case Kind::Atomic:
    if (!setting_.forMachine)
      throw InputError(statement.position,
                       "no memory model has 'atomic' blocks; check this algorithm with --machine");
    code_.emit(Marker{Marker::Kind::BeginAtomic});
    ++atomicDepth_;
    run(statement.children[0]);
    --atomicDepth_;
    code_.emit(Marker{Marker::Kind::EndAtomic});
    break;
  case Kind::Await:
    if (atomicDepth_ == 0)
      throw InputError(statement.position, "'await' belongs in an 'atomic' block; elsewhere, write a loop");
    code_.emit(program::Assume{integer(expressions[0])});
    break;
  case Kind::Return:
    if (!expressions.empty()) {
      const Value value = evaluate(expressions[0]);
      frames_.back().result.isVersion = value.isVersion;
      code_.assign(static_cast<Register>(frames_.back().result.expr.number()), value.expr);
    }
    leave(frames_.back().exit);
    break;
  case Kind::Abort:
    if (cleaningUp_) throw InputError(statement.position, "the transaction is already aborting here");
    leave({transaction_.aborted, 0});
    break;
  case Kind::Break:
  case Kind::Continue:
    if (frames_.back().loops.empty()) throw InputError(statement.position, "this is not inside a loop");
    leave(statement.kind == Kind::Break ? frames_.back().loops.back().second
                                        : frames_.back().loops.back().first);
  }
  frames_.back().names = outer;
}

} // namespace txcat::stm

// Compiles C's statements into branches, and records control dependencies as it goes. A condition is added to
// a register on which each later event depends. Where the dialect says that a dependency ends with its
// statement, that register is saved before the statement and restored after it, unless the statement may have
// jumped out.
#include "c/compiler.hpp"

#include "c/arithmetic.hpp"
#include "support/error.hpp"
#include "support/limits.hpp"

#include <fmt/core.h>
#include <utility>

namespace txcat::c {
namespace {

void collectCases(const Statement& statement, std::vector<const Statement*>& cases) {
  if (statement.kind == Statement::Kind::Case) cases.push_back(&statement);
  if (statement.kind != Statement::Kind::Block) return;
  for (const Statement& child : statement.children) collectCases(child, cases);
}

bool mentions(const Expression& expression, const std::string& name) {
  return (expression.kind == Expression::Kind::Name && expression.text == name) ||
         std::any_of(expression.operands.begin(), expression.operands.end(),
                     [&](const Expression& operand) { return mentions(operand, name); });
}

/// Whether the expression has a part such as `i++` or `i = i + 1`, where `condition` tests `i`.
bool stepsCounter(const Expression& expression, const Expression& condition) {
  if (modifies(expression)) {
    const Expression& target = ungrouped(expression.operands[0]);
    if (target.kind == Expression::Kind::Name && mentions(condition, target.text) &&
        (expression.text != "=" || (expression.operands[1].kind == Expression::Kind::Binary &&
                                    mentions(expression.operands[1], target.text))))
      return true;
  }
  return std::any_of(expression.operands.begin(), expression.operands.end(),
                     [&](const Expression& operand) { return stepsCounter(operand, condition); });
}

/// A loop that counts needs no bound while its counter is a constant. One that waits for a flag does.
bool isCounting(const Statement& loop) {
  if (loop.expressions.empty()) return false;
  const bool isFor = loop.kind == Statement::Kind::For;
  if (isFor && !loop.children[2].expressions.empty()) return true;
  const Expression& condition = loop.expressions[0];
  const auto steps = [&](const Statement& each) {
    return each.kind == Statement::Kind::Evaluate && stepsCounter(each.expressions[0], condition);
  };
  const Statement& body = loop.children[isFor ? 1 : 0];
  return stepsCounter(condition, condition) || steps(body) ||
         (body.kind == Statement::Kind::Block &&
          std::any_of(body.children.begin(), body.children.end(), steps));
}

} // namespace

void Compiler::inScope(const Body& body) {
  const std::size_t objects = storage_.mark();
  scopes_.enter(false);
  body();
  scopes_.leave();
  storage_.release(objects);
}

void Compiler::enclosed(const Body& body) {
  ++enclosures_;
  body();
  --enclosures_;
}

Compiler::Exit Compiler::newExit() { return {code_.newLabel(), enclosures_}; }

void Compiler::leave(const Exit& exit, std::size_t offset) {
  for (int open = enclosures_; open > exit.enclosures; --open) leaveEnclosure(offset);
  hasJumped_ = true;
  code_.jump(exit.label);
}

Expr Compiler::savedControl() {
  return rules_.control == Rules::Control::WithinStatement ? code_.save(Expr::variable(program::kControl))
                                                           : Expr();
}

void Compiler::restoreControl(const Expr& saved) {
  if (rules_.control == Rules::Control::WithinStatement) code_.assign(program::kControl, saved);
}

/// For a construct that jumps may end. The control dependencies that arise in it end with it.
void Compiler::controlled(const Body& body) {
  const Expr outer = savedControl();
  const bool hadJumped = hasJumped_;
  body();
  hasJumped_ = hadJumped;
  restoreControl(outer);
}

void Compiler::dependOn(const Expr& condition) {
  if (rules_.control != Rules::Control::NotRecorded && condition.op() != program::Operator::Constant)
    code_.dependOn(condition);
}

void Compiler::decide(const Expr& condition, const Body& whenTrue, const Body& whenFalse) {
  if (rules_.skipsDeadCode && condition.op() == program::Operator::Constant) {
    const Body& taken = condition.number() != 0 ? whenTrue : whenFalse;
    if (taken) taken();
    return;
  }
  const Expr outer = savedControl();
  const bool hadJumped = std::exchange(hasJumped_, false);
  dependOn(condition);
  code_.ifElse(condition, whenTrue, whenFalse);
  // After `if (c) return;`, the rest of the function runs only because of c. So too with `break` and
  // `continue`.
  if (!hasJumped_) restoreControl(outer);
  hasJumped_ = hasJumped_ || hadJumped;
}

void Compiler::runLoopBody(const Statement& body, const Exit& end) {
  Frame& frame = frames_.back();
  controlled([&] {
    frame.breaks.push_back(end);
    frame.continues.push_back(newExit());
    inScope([&] { run(body); });
    code_.place(frame.continues.back().label);
    frame.continues.pop_back();
    frame.breaks.pop_back();
  });
}

void Compiler::runLoop(const Statement& loop) {
  const bool isFor = loop.kind == Statement::Kind::For;
  const bool testsFirst = loop.kind != Statement::Kind::DoWhile;
  if (isFor) run(loop.children[0]);
  const Register passes = rules_.loops == Rules::Loops::Unbounded ? program::kNoRegister : code_.temporary();
  if (passes != program::kNoRegister)
    code_.assign(passes, testsFirst && rules_.loops == Rules::Loops::Repeats ? -1 : 0);
  controlled([&] {
    const Label test = code_.newLabel();
    const Label body = code_.newLabel();
    const Exit end = newExit();
    if (!testsFirst) code_.jump(body);
    code_.place(test);
    const Expr condition = loop.expressions.empty() ? Expr(1) : number(loop.expressions[0]).expr;
    dependOn(condition);
    code_.beginInstruction(loop.offset);
    code_.emit(program::Branch{condition, body, passes, isCounting(loop)});
    code_.jump(end.label);
    code_.place(body);
    runLoopBody(loop.children[isFor ? 1 : 0], end);
    if (isFor) run(loop.children[2]);
    code_.jump(test);
    code_.place(end.label);
  });
}

void Compiler::runSwitch(const Statement& statement) {
  Frame& frame = frames_.back();
  const Value tested = storage_.held(promoted(number(statement.expressions[0])));
  std::vector<const Statement*> cases;
  collectCases(statement.children[0], cases);
  controlled([&] {
    dependOn(tested.expr);
    const Exit end = newExit();
    Label otherwise = end.label;
    std::set<std::optional<Word>> seen;
    for (const Statement* each : cases) {
      const Label label = frame.cases[each] = code_.newLabel();
      std::optional<Word> value;
      if (!each->expressions.empty()) value = tested.type.integer.cast(constant(each->expressions[0]));
      if (!seen.insert(value).second) fail(each->offset, "the switch has this case already");
      if (value)
        code_.emit(program::Branch{equal(tested.expr, *value), label});
      else
        otherwise = label;
    }
    code_.jump(otherwise);
    frame.breaks.push_back(end);
    run(statement.children[0]);
    frame.breaks.pop_back();
    code_.place(end.label);
  });
}

// A jump back is a loop, which `--unroll` bounds.
void Compiler::runGoto(const Statement& statement) {
  const auto [entry, isNew] = frames_.back().labels.try_emplace(statement.name);
  if (isNew) entry->second = {newExit(), statement.offset};
  const Exit& exit = entry->second.exit;
  if (exit.enclosures != enclosures_ || enclosures_ != frames_.back().exit.enclosures)
    fail(statement.offset, "not supported: 'goto' in a transaction or an atomic block");
  const bool isCounted = code_.isPlaced(exit.label) && rules_.loops != Rules::Loops::Unbounded;
  code_.emit(program::Branch{1, exit.label, isCounted ? code_.temporary() : program::kNoRegister});
}

void Compiler::placeLabel(const Statement& statement) {
  Frame& frame = frames_.back();
  if (statement.kind == Statement::Kind::Case) {
    const auto found = frame.cases.find(&statement);
    if (found == frame.cases.end())
      fail(statement.offset, "a case belongs directly in the block of a 'switch'");
    code_.place(found->second);
    return;
  }
  const auto [entry, isNew] = frame.labels.try_emplace(statement.name);
  if (isNew) entry->second.exit = newExit();
  if (entry->second.exit.enclosures != enclosures_)
    fail(statement.offset, "a 'goto' cannot enter this block");
  if (code_.isPlaced(entry->second.exit.label))
    fail(statement.offset, fmt::format("the label '{}' is already defined", statement.name));
  code_.place(entry->second.exit.label);
  // Ways may meet here, so the function's control dependencies end. To drop one can only allow more.
  restoreControl(frame.callersControl);
}

void Compiler::run(const Statement& statement) {
  using Kind = Statement::Kind;
  constexpr std::size_t kMostWork = 4'000'000;
  guardStack({source_, statement.offset});
  if (++work_ + code_.size() > kMostWork)
    throw LimitError(Position{source_, statement.offset}.describe() +
                     ": the code is too long once calls are inlined");
  code_.beginInstruction(statement.offset);
  beforeStatement(statement);
  const std::vector<Statement>& children = statement.children;
  switch (statement.kind) {
  case Kind::Block:
    inScope([&] {
      for (const Statement& child : children) run(child);
    });
    break;
  case Kind::Declare:
    for (const Declarator& declarator : statement.declarators) declare(declarator);
    break;
  case Kind::Evaluate: evaluate(statement.expressions[0]); break;
  case Kind::If: {
    const Body otherwise = [&] { inScope([&] { run(children[1]); }); };
    decide(
        number(statement.expressions[0]).expr, [&] { inScope([&] { run(children[0]); }); },
        children.size() > 1 ? otherwise : Body());
    break;
  }
  case Kind::While:
  case Kind::DoWhile:
  case Kind::For: inScope([&] { runLoop(statement); }); break;
  case Kind::Switch: runSwitch(statement); break;
  case Kind::Case:
  case Kind::Label: placeLabel(statement); break;
  case Kind::Goto: runGoto(statement); break;
  case Kind::Break:
  case Kind::Continue: {
    const std::vector<Exit>& exits =
        statement.kind == Kind::Break ? frames_.back().breaks : frames_.back().continues;
    if (exits.empty()) fail(statement.offset, "this is not inside a loop");
    leave(exits.back(), statement.offset);
    break;
  }
  case Kind::Return: runReturn(statement); break;
  case Kind::Own: runOwn(statement); break;
  }
}

} // namespace txcat::c

// Compiles an algorithm's procedures into a thread's code, anew at each call. The result is an ordinary
// program, so the machines and the engines run an algorithm with no knowledge of STMs, and both kinds of
// check give its text the same meaning.
#include "stm/language/inliner.hpp"

#include "support/error.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::stm {
namespace {

c::Rules rulesFor(const Instantiation& instance) {
  // Only going round again counts as a repeat, so that each loop's first attempt is always made.
  return {.control = instance.forMachine ? c::Rules::Control::NotRecorded : c::Rules::Control::ToTheEnd,
          .loops = instance.forMachine ? c::Rules::Loops::Unbounded : c::Rules::Loops::Repeats,
          .ordersOperands = true,
          .skipsDeadCode = true,
          .hasPointers = false};
}

} // namespace

using program::Marker;

Inliner::Inliner(Instantiation& instance, program::ThreadBuilder& code, std::size_t thread)
    : Compiler(instance.algorithm.source, instance.algorithm.procedures, code, thread, rulesFor(instance)),
      instance_(instance), thread_(thread) {
  for (const Variable& variable : instance.algorithm.variables) {
    if (variable.isShared) continue;
    c::Type type = variable.isVersion ? versionType() : c::intType();
    if (variable.size) type = c::arrayOf(type, static_cast<Word>(instance.cellsOf(variable)));
    scopes_.bind(variable.name, locals_.emplace_back(storage_.allocate(type, false)));
  }
}

void Inliner::beginTransaction(Transaction transaction) {
  transaction_ = std::move(transaction);
  for (const c::Place& local : locals_) clear(local);
}

Expr Inliner::call(const std::string& procedure, const std::vector<Expr>& arguments) {
  std::vector<c::Value> values;
  values.reserve(arguments.size());
  for (const Expr& argument : arguments) values.push_back({c::intType(), argument});
  const c::Function& function = instance_.algorithm.procedures.at(procedure);
  const c::Value result = invoke(function, values, function.offset);
  if (result.type.isOpaque()) fail(function.offset, "a version cannot be returned to the client");
  return result.expr;
}

void Inliner::cleanUp() {
  cleaningUp_ = true;
  if (instance_.algorithm.procedures.contains("aborted")) call("aborted");
  cleaningUp_ = false;
}

std::string Inliner::describeUnknown(const Expression& expression) const {
  const std::string& name = expression.text;
  if (expression.kind == Expression::Kind::Call) {
    std::vector<std::string> known = split(
        "load store cas fetch_add increment fence store_fence load_fence reads writes odd even await", ' ');
    for (const auto& entry : instance_.algorithm.procedures) known.push_back(entry.first);
    return fmt::format("there is no procedure '{}' of {}{}", name,
                       counted(expression.operands.size(), "argument"),
                       contains(known, name) ? "" : suggest(name, known));
  }
  std::vector<std::string> known = scopes_.visibleNames();
  known.emplace_back("abort");
  for (const Variable& variable : instance_.algorithm.variables) known.push_back(variable.name);
  for (const auto& entry : instance_.constants) known.push_back(entry.first);
  return fmt::format("'{}' is no variable here{}", name, contains(known, name) ? "" : suggest(name, known));
}

// A repair finds the shared accesses by name, so a name of the top level cannot be hidden.
void Inliner::checkIsNew(const std::string& name, std::size_t offset) const {
  const std::optional<std::size_t> depth = scopes_.depthOf(name);
  if (depth == 0 || depth == scopes_.depth() || instance_.addresses.contains(name) ||
      instance_.constants.contains(name))
    fail(offset, fmt::format("'{}' is already defined", name));
}

bool Inliner::noteVariable(const c::Declarator& declarator, const c::Type& type) {
  checkIsNew(declarator.name, declarator.offset);
  const std::vector<c::Cell> cells = c::cellsOf(type);
  const bool isVersion =
      std::any_of(cells.begin(), cells.end(), [](const c::Cell& cell) { return cell.type.isOpaque(); });
  if (isVersion && type.isAggregate())
    fail(declarator.offset, "versions in an array belong in a 'local' line");
  if (isVersion && declarator.type != nullptr && !declarator.initial)
    fail(declarator.offset, "a version needs a first value");
  return false;
}

void Inliner::beforeStatement(const Statement& statement) {
  constexpr std::size_t kMostStatements = 50'000;
  if (++statements_ > kMostStatements)
    throw LimitError("the algorithm inlines to more than " + counted(kMostStatements, "statement"));
  const std::vector<std::size_t>& sites = instance_.algorithm.sites;
  const auto site = std::lower_bound(sites.begin(), sites.end(), statement.offset);
  if (site != sites.end() && *site == statement.offset && instance_.forMachine && enclosures() == 0)
    code_.emit(Marker{Marker::Kind::Site, static_cast<int>(site - sites.begin())});
  if (statement.kind != Statement::Kind::Evaluate) return;
  const Expression& expression = c::ungrouped(statement.expressions[0]);
  if (expression.kind == Expression::Kind::Name) evaluate(expression);
  if (expression.kind != Expression::Kind::Call && expression.kind != Expression::Kind::Sequenced &&
      expression.kind != Expression::Kind::Cast && !c::modifies(expression))
    fail(statement.offset, "this does nothing; expected an assignment or a call");
}

void Inliner::leaveEnclosure(std::size_t /*offset*/) { code_.emit(Marker{Marker::Kind::EndAtomic}); }

/// The loop is written out, so that its variable is a constant.
void Inliner::runFor(const Statement& statement) {
  const std::string& name = statement.expressions[0].text;
  const Exit end = newExit();
  const Word count = constant(statement.expressions[1]);
  for (Word index = 0; index < count; ++index)
    inScope([&] {
      checkIsNew(name, statement.offset);
      scopes_.bind(name, c::Value{c::intType(), index});
      runLoopBody(statement.children[0], end);
    });
  code_.place(end.label);
}

bool Inliner::mayWait(const Statement& block) const {
  const c::Functions& procedures = instance_.algorithm.procedures;
  std::set<std::string> called;
  bool waits = false;
  for (std::vector<const Statement*> pending{&block}; !pending.empty();) {
    const Statement& next = *pending.back();
    pending.pop_back();
    c::walk(
        next,
        [&](const Statement& each) {
          waits = waits || (each.kind == Statement::Kind::Own && each.name == "await");
        },
        [&](const Expression& each) {
          if (procedures.contains(each.text) && called.insert(each.text).second)
            pending.push_back(&procedures.at(each.text).body);
        });
  }
  return waits;
}

void Inliner::runOwn(const Statement& statement) {
  if (statement.name == "for") {
    runFor(statement);
  } else if (statement.name == "abort") {
    if (cleaningUp_) fail(statement.offset, "the transaction is already aborting here");
    leave({transaction_.aborted, 0}, statement.offset);
  } else if (statement.name == "await") {
    if (enclosures() == 0)
      fail(statement.offset, "'await' belongs in an 'atomic' block; elsewhere, write a loop");
    code_.emit(program::Assume{number(statement.expressions[0]).expr});
  } else {
    if (!instance_.forMachine)
      fail(statement.offset, "no memory model has 'atomic' blocks; check this algorithm with --machine");
    // A thread that waits must be seen to be inside its operation.
    if (enclosures() == 0 && mayWait(statement)) code_.emit(Marker{Marker::Kind::Idle});
    code_.emit(Marker{Marker::Kind::BeginAtomic});
    enclosed([&] { run(statement.children[0]); });
    code_.emit(Marker{Marker::Kind::EndAtomic});
  }
}

} // namespace txcat::stm

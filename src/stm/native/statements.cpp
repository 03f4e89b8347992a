// Writes a procedure's statements as C. `abort` sets a flag and returns, and each caller tests that flag.
#include "stm/native/procedure_writer.hpp"

#include "support/text.hpp"

#include <fmt/core.h>

#include <utility>

namespace txcat::stm {

std::string ProcedureWriter::function(const c::Function& procedure) {
  variables_ = layout_.variableParameters(procedure);
  std::vector<std::string> parameters{"stm_tx *tx"};
  for (const c::Declarator& parameter : procedure.parameters)
    parameters.push_back((variables_.contains(parameter.name) ? "stm_variable *" : "stm_word ") +
                         nativeName(parameter.name));
  // The first pass finds out which names and labels are used.
  Lines lines;
  for (int pass = 0; pass < 2; ++pass) {
    temporaries_ = 0;
    lines = linesOf([&] {
      for (const c::Declarator& parameter : procedure.parameters) keepQuiet(parameter.name);
      add(body(procedure.body));
    });
  }
  const auto usesTx = [](const std::string& each) {
    return each.find("tx->") != std::string::npos || each.find("(tx") != std::string::npos;
  };
  if (std::none_of(lines.begin(), lines.end(), usesTx)) lines.insert(lines.begin(), "(void)tx;");
  if (!lines.back().starts_with("return ")) lines.emplace_back("return 0;");
  block(
      fmt::format("static inline stm_word stm_{}({}) {{", nativeName(procedure.name), join(parameters, ", ")),
      lines);
  return join(lines_, "\n") + '\n';
}

ProcedureWriter::Lines ProcedureWriter::linesOf(const std::function<void()>& write) {
  Lines outer = std::exchange(lines_, {});
  write();
  return std::exchange(lines_, std::move(outer));
}

void ProcedureWriter::add(const Lines& lines) { lines_.insert(lines_.end(), lines.begin(), lines.end()); }

void ProcedureWriter::block(const std::string& head, const Lines& body, const std::string& tail) {
  line(head);
  for (const std::string& each : body) line("  " + each);
  if (!tail.empty()) line(tail);
}

ProcedureWriter::Lines ProcedureWriter::body(const Statement& statement) {
  return linesOf([&] {
    if (statement.kind != Statement::Kind::Block) return write(statement);
    for (const Statement& child : statement.children) write(child);
  });
}

void ProcedureWriter::keepQuiet(const std::string& name) {
  if (!read_.contains(name)) line(fmt::format("(void){};", nativeName(name)));
}

void ProcedureWriter::declare(const c::Declarator& declarator) {
  if (declarator.isTypedef || declarator.name.empty())
    layout_.refuse(declarator.offset, "the declaration of a type");
  if (variables_.contains(declarator.name))
    layout_.refuse(declarator.offset, "a name that hides a transactional variable");
  const std::string type = declarator.type != nullptr ? typeOf(*declarator.type) : "stm_word";
  const std::string initial = declarator.initial ? value(*declarator.initial) : "0";
  line(fmt::format("{} {} = {};", type, nativeName(declarator.name), initial));
  keepQuiet(declarator.name);
}

void ProcedureWriter::loop(const Statement& statement) {
  const bool isFor = statement.kind == Statement::Kind::For;
  const bool testsFirst = statement.kind != Statement::Kind::DoWhile;
  std::string condition = "1";
  Lines test = linesOf([&] {
    if (!statement.expressions.empty()) condition = value(statement.expressions[0]);
  });
  const Lines step = isFor ? body(statement.children[2]) : Lines();
  const Lines inner = body(statement.children[isFor ? 1 : 0]);
  if (test.empty() && step.empty())
    return testsFirst ? block("while (" + condition + ") {", inner)
                      : block("do {", inner, "} while (" + condition + ");");

  // What ends a pass is written at the start of the next, where `continue` goes.
  test.push_back("if (!(" + condition + ")) break;");
  const Lines& between = testsFirst ? step : test;
  const std::string again = fmt::format("again{}", ++temporaries_);
  block(between.empty() ? "for (;;) {" : fmt::format("for (bool {0} = false;; {0} = true) {{", again),
        linesOf([&] {
          if (!between.empty()) block("if (" + again + ") {", between);
          if (testsFirst) add(test);
          block("{", inner);
        }));
}

void ProcedureWriter::own(const Statement& statement) {
  if (statement.name == "abort") {
    line("tx->aborted = true;");
    return line("return 0;");
  }
  if (statement.name != "for") layout_.refuse(statement.offset, "'atomic' blocks, which no processor has");
  const std::string& counter = statement.expressions[0].text;
  if (variables_.contains(counter))
    layout_.refuse(statement.offset, "a name that hides a transactional variable");
  if (!NativeLayout::loopsOverVariables(statement))
    return block(fmt::format("for (stm_word {0} = 0; {0} < {1}; {0}++) {{", nativeName(counter),
                             operand(statement.expressions[1])),
                 body(statement.children[0]));
  const Lines forOthers =
      layout_.fencesForOthers(statement) ? Lines{"atomic_thread_fence(memory_order_seq_cst);"} : Lines();
  variables_.insert(counter);
  const Lines inner = body(statement.children[0]);
  variables_.erase(counter);
  if (inner.empty()) return;
  const std::string rank = fmt::format("rank{}", ++temporaries_);
  block(fmt::format("for (size_t {0} = 0; {0} < tx->count; {0}++) {{", rank), linesOf([&] {
          line(fmt::format("stm_variable *{} = stm_in_order(tx, {});", nativeName(counter), rank));
          keepQuiet(counter);
          add(forOthers);
          add(inner);
        }));
  add(forOthers);
}

void ProcedureWriter::write(const Statement& statement) {
  using Kind = Statement::Kind;
  const std::vector<Expression>& expressions = statement.expressions;
  switch (statement.kind) {
  case Kind::Block:
    if (const Lines inner = body(statement); !inner.empty()) block("{", inner);
    break;
  case Kind::Declare:
    for (const c::Declarator& declarator : statement.declarators) declare(declarator);
    break;
  case Kind::Evaluate: discard(expressions[0]); break;
  case Kind::If: {
    const bool hasElse = statement.children.size() > 1;
    const std::string head = "if (" + value(expressions[0]) + ") {";
    block(head, body(statement.children[0]), hasElse ? "" : "}");
    if (hasElse) block("} else {", body(statement.children[1]));
    break;
  }
  case Kind::While:
  case Kind::DoWhile: loop(statement); break;
  case Kind::For:
    block("{", linesOf([&] {
            add(body(statement.children[0]));
            loop(statement);
          }));
    break;
  case Kind::Switch: {
    const std::string head = "switch ((stm_word)" + operand(expressions[0]) + ") {";
    block(head, body(statement.children[0]));
    break;
  }
  case Kind::Case:
    if (!lines_.empty()) line("/* fall through */");
    line(expressions.empty() ? "default:;" : "case " + operand(expressions[0]) + ":;");
    break;
  case Kind::Label:
    if (labels_.contains(statement.name)) line(nativeName(statement.name) + ":;");
    break;
  case Kind::Goto:
    labels_.insert(statement.name);
    line("goto " + nativeName(statement.name) + ';');
    break;
  case Kind::Break: line("break;"); break;
  case Kind::Continue: line("continue;"); break;
  case Kind::Return: line("return " + (expressions.empty() ? "0" : value(expressions[0])) + ';'); break;
  case Kind::Own: own(statement); break;
  }
}

} // namespace txcat::stm

// Writes a procedure's expressions as C. The language evaluates operands from left to right and C need not,
// so an operand is saved in a temporary wherever a later one could run before it. Assignments and calls of
// procedures always get lines of their own.
#include "stm/native/procedure_writer.hpp"

#include "c/arithmetic.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::stm {

using c::MemoryOrder;

std::string ProcedureWriter::typeOf(const c::TypeName& type) const {
  const c::Type& builtIn = type.builtIn;
  if (type.kind == c::TypeName::Kind::BuiltIn && builtIn.kind == c::Type::Kind::Bool) return "bool";
  const bool isWord = builtIn.isOpaque() || (builtIn.kind == c::Type::Kind::Integer &&
                                             builtIn.integer.isSigned && builtIn.integer.bits >= 32);
  if (type.kind != c::TypeName::Kind::BuiltIn || !isWord)
    layout_.refuse(type.offset, "this type; use int, long, bool or version, and a 'local' line for an array");
  return "stm_word";
}

std::string ProcedureWriter::order(std::optional<MemoryOrder> written, bool reads, bool writes) const {
  const MemoryOrder given = written.value_or(
      orders_ == NativeOrders::PlainSequential ? MemoryOrder::Sequential : MemoryOrder::Relaxed);
  const bool onTso = orders_ == NativeOrders::AtLeastTso;
  if (given == MemoryOrder::Sequential || orders_ == NativeOrders::Sequential || (onTso && reads && writes))
    return "memory_order_seq_cst";
  if (onTso) return reads ? "STM_LOAD_ORDER" : "STM_STORE_ORDER";
  const bool acquires = reads && given != MemoryOrder::Relaxed && given != MemoryOrder::Release;
  const bool releases = writes && (given == MemoryOrder::Release || given == MemoryOrder::AcquireRelease);
  if (acquires) return releases ? "memory_order_acq_rel" : "memory_order_acquire";
  return releases ? "memory_order_release" : "memory_order_relaxed";
}

bool ProcedureWriter::hasEffect(const Expression& expression) const {
  const bool isPureCall = expression.text == "odd" || expression.text == "even";
  return (expression.kind == Expression::Kind::Call && !isPureCall) || c::modifies(expression) ||
         layout_.algorithm().sharedIn(expression) != nullptr ||
         std::any_of(expression.operands.begin(), expression.operands.end(),
                     [&](const Expression& operand) { return hasEffect(operand); });
}

std::string ProcedureWriter::saved(const std::string& text) {
  std::string temporary = fmt::format("t{}", ++temporaries_);
  line(fmt::format("stm_word {} = {};", temporary, text));
  return temporary;
}

std::string ProcedureWriter::operand(const Expression& expression) {
  const std::string text = value(expression);
  const Expression::Kind kind = c::ungrouped(expression).kind;
  const bool isCompound = kind == Expression::Kind::Binary || kind == Expression::Kind::Sequenced ||
                          kind == Expression::Kind::Prefix;
  return isCompound ? '(' + text + ')' : text;
}

std::vector<std::string> ProcedureWriter::inOrder(const std::vector<const Expression*>& operands) {
  std::vector<std::string> texts;
  std::vector<bool> isSettled;
  for (const Expression* each : operands) {
    std::string text;
    const Lines lines = linesOf([&] { text = operand(*each); });
    for (std::size_t earlier = 0; earlier < texts.size(); ++earlier) {
      if (isSettled[earlier] || (lines.empty() && !(hasEffect(*each) && hasEffect(*operands[earlier]))))
        continue;
      texts[earlier] = saved(texts[earlier]);
      isSettled[earlier] = true;
    }
    add(lines);
    texts.push_back(text);
    isSettled.push_back(each->kind == Expression::Kind::Literal);
  }
  return texts;
}

bool ProcedureWriter::isVariable(const Expression& expression) const {
  const Expression& inner = c::ungrouped(expression);
  return inner.kind == Expression::Kind::Name && variables_.contains(inner.text);
}

std::string ProcedureWriter::variable(const Expression& expression) {
  if (!isVariable(expression))
    layout_.refuse(expression.offset, "a number in place of a transactional variable");
  return nativeName(*read_.insert(c::ungrouped(expression).text).first);
}

std::string ProcedureWriter::name(const Expression& expression) {
  const std::string& text = expression.text;
  if (text == "true" || text == "false") return text == "true" ? "1" : "0";
  if (text == "self") return "tx->self";
  if (text == "THREADS") return "STM_THREADS";
  if (contains(split("VARIABLES VALUES TRANSACTIONS transaction", ' '), text))
    layout_.refuse(expression.offset, fmt::format("this use of {}, which real code has no bound for", text));
  if (isVariable(expression))
    layout_.refuse(expression.offset,
                   "this use of a transactional variable, which is now an address; it can be "
                   "an index, an argument, compared with another, or hashed by 'a % N'");
  for (const auto& entry : layout_.algorithm().constants)
    if (entry.first == text) return "STM_" + nativeName(text);
  return nativeName(text);
}

/// With `savesIndex`, the text stays right whatever runs before it is used.
std::string ProcedureWriter::place(const Expression& expression, bool savesIndex) {
  const Expression& cell = c::ungrouped(expression);
  const bool isElement = cell.kind == Expression::Kind::Index;
  const Variable* declared = layout_.variableNamed(c::ungrouped(isElement ? cell.operands[0] : cell).text);
  if (declared == nullptr && cell.kind == Expression::Kind::Name) return name(cell);
  if (declared == nullptr || declared->size.has_value() != isElement)
    layout_.refuse(cell.offset, "this expression");
  const std::string member = nativeName(declared->name);
  if (NativeLayout::isPerVariable(*declared))
    return variable(cell.operands[1]) +
           (declared->name == "mem" ? "->mem[0]" : (declared->isShared ? "->cell->" : "->") + member);
  std::string whole = (declared->isShared ? "tx->shared->" : "tx->local.") + member;
  if (!isElement) return whole;
  const std::string index = value(cell.operands[1]);
  return fmt::format("{}[{}]", whole, savesIndex ? saved(index) : index);
}

std::string ProcedureWriter::binary(const Expression& expression) {
  const Expression& left = expression.operands[0];
  const Expression& right = expression.operands[1];
  if (isVariable(left) && isVariable(right) && c::isComparison(expression.text))
    return fmt::format("stm_number({}) {} stm_number({})", variable(left), expression.text, variable(right));
  if (isVariable(left) && expression.text == "%")
    return fmt::format("stm_number({}) % {}", variable(left), operand(right));
  const std::vector<std::string> texts = inOrder({&left, &right});
  return fmt::format("{} {} {}", texts[0], expression.text, texts[1]);
}

std::string ProcedureWriter::sequenced(const Expression& expression) {
  const std::vector<Expression>& operands = expression.operands;
  if (expression.text == ",") {
    discard(operands[0]);
    return value(operands[1]);
  }
  const bool chooses = expression.text == "?";
  const std::string first = operand(operands[0]);
  std::string second;
  std::string third;
  Lines whenSecond = linesOf([&] { second = operand(operands[1]); });
  Lines whenThird = linesOf([&] { third = chooses ? operand(operands[2]) : ""; });
  if (whenSecond.empty() && whenThird.empty())
    return chooses ? fmt::format("{} ? {} : {}", first, second, third)
                   : fmt::format("{} {} {}", first, expression.text, second);
  std::string result = saved(chooses ? first : first + " != 0");
  whenSecond.push_back(fmt::format("{} = {}{};", result, second, chooses ? "" : " != 0"));
  block(fmt::format("if ({}{}) {{", expression.text == "||" ? "!" : "", result), whenSecond,
        chooses ? "" : "}");
  whenThird.push_back(fmt::format("{} = {};", result, third));
  if (chooses) block("} else {", whenThird);
  return result;
}

std::string ProcedureWriter::modify(const Expression& expression, bool isUsed) {
  const Expression& target = c::ungrouped(expression.operands[0]);
  const bool assigns = expression.kind == Expression::Kind::Assign;
  const std::string object = place(target, true);
  const bool isShared = layout_.algorithm().sharedIn(target) != nullptr;
  if (isShared && expression.text != "=")
    layout_.refuse(expression.offset, "this update of a shared variable");
  if (isShared) {
    std::string stored = isUsed ? saved(value(expression.operands[1])) : value(expression.operands[1]);
    line(fmt::format("atomic_store_explicit(&{}, {}, {});", object, stored, order({}, false, true)));
    return stored;
  }
  std::string before = isUsed && expression.kind == Expression::Kind::Postfix ? saved(object) : "";
  line(assigns ? fmt::format("{} {} {};", object, expression.text, value(expression.operands[1]))
               : fmt::format("{} {}= 1;", object, expression.text[0]));
  return isUsed && before.empty() ? saved(object) : before;
}

std::string ProcedureWriter::callProcedure(const Expression& call, const c::Function& callee, bool isUsed) {
  const std::set<std::string> variables = layout_.variableParameters(callee);
  std::vector<const Expression*> numbers;
  for (std::size_t index = 0; index < call.operands.size(); ++index)
    if (!variables.contains(callee.parameters[index].name)) numbers.push_back(&call.operands[index]);
  const std::vector<std::string> texts = inOrder(numbers);
  std::vector<std::string> arguments{"tx"};
  for (std::size_t index = 0, next = 0; index < call.operands.size(); ++index)
    arguments.push_back(variables.contains(callee.parameters[index].name) ? variable(call.operands[index])
                                                                          : texts[next++]);
  const std::string text = fmt::format("stm_{}({})", nativeName(callee.name), join(arguments, ", "));
  std::string result = isUsed ? saved(text) : "";
  if (!isUsed) line(text + ';');
  line("if (tx->aborted) return 0;");
  return result;
}

std::string ProcedureWriter::builtIn(const Expression& call) {
  const std::string& callee = call.text;
  const std::vector<Expression>& operands = call.operands;
  if ((callee == "odd" || callee == "even") && operands.size() == 1)
    return fmt::format("(({} & 1) {} 0)", operand(operands[0]), callee == "odd" ? "!=" : "==");
  if (callee == "reads" || callee == "writes")
    layout_.refuse(call.offset, "reads() and writes(), since real code does not know those sets in advance");
  const std::size_t before = argumentsBeforeOrder(callee).value_or(0);
  if ((before == 0 && !isFenceName(callee)) || operands.size() < before)
    layout_.refuse(call.offset, "this call");
  const std::optional<MemoryOrder> written =
      operands.size() > before ? c::findMemoryOrder(operands.back().text) : std::nullopt;
  if (isFenceName(callee)) {
    const MemoryOrder plain = callee == "load_fence" ? MemoryOrder::Acquire : MemoryOrder::Sequential;
    line(fmt::format("atomic_thread_fence(memory_order_{});", c::nameOf(written.value_or(plain))));
    return "0";
  }
  const std::string object = '&' + place(operands[0], true);
  std::vector<const Expression*> rest;
  for (std::size_t index = 1; index < before; ++index) rest.push_back(&operands[index]);
  const std::vector<std::string> texts = inOrder(rest);
  if (callee == "load")
    return fmt::format("atomic_load_explicit({}, {})", object, order(written, true, false));
  if (callee == "store") {
    std::string stored = saved(texts[0]);
    line(fmt::format("atomic_store_explicit({}, {}, {});", object, stored, order(written, false, true)));
    return stored;
  }
  const std::string success = order(written, true, true);
  if (callee == "cas")
    return fmt::format("stm_cas({}, {}, {}, {}, {})", object, texts[0], texts[1], success,
                       success.ends_with("seq_cst") ? success : order(written, true, false));
  if (callee == "increment")
    return fmt::format("(atomic_fetch_add_explicit({}, 1, {}) + 1)", object, success);
  return fmt::format("atomic_fetch_add_explicit({}, {}, {})", object, texts[0], success);
}

void ProcedureWriter::discard(const Expression& expression) {
  const Expression& inner = c::ungrouped(expression);
  const auto callee = layout_.algorithm().procedures.find(inner.text);
  const bool isCall = inner.kind == Expression::Kind::Call;
  if (c::modifies(inner))
    modify(inner, false);
  else if (isCall && callee != layout_.algorithm().procedures.end())
    callProcedure(inner, callee->second, false);
  else if (isCall && (inner.text == "store" || isFenceName(inner.text)))
    builtIn(inner);
  else
    line("(void)" + operand(inner.kind == Expression::Kind::Cast ? inner.operands[0] : inner) + ';');
}

std::string ProcedureWriter::value(const Expression& expression) {
  using Kind = Expression::Kind;
  if (c::modifies(expression)) return modify(expression, true);
  switch (expression.kind) {
  case Kind::Literal:
    if (const std::optional<c::Value> literal = c::literalValue(expression.text);
        literal && literal->type.integer.isSigned)
      return literal->expr.number() < 0 ? fmt::format("({})", literal->expr.number())
                                        : std::to_string(literal->expr.number());
    layout_.refuse(expression.offset, "unsigned numbers");
  case Kind::Name: read_.insert(expression.text); [[fallthrough]];
  case Kind::Index:
    if (layout_.algorithm().sharedIn(expression) == nullptr) return place(expression, false);
    return fmt::format("atomic_load_explicit(&{}, {})", place(expression, false), order({}, true, false));
  case Kind::Group: return value(expression.operands[0]);
  case Kind::Prefix: return expression.text + operand(expression.operands[0]);
  case Kind::Binary: return binary(expression);
  case Kind::Sequenced: return sequenced(expression);
  case Kind::Cast: return fmt::format("({}){}", typeOf(*expression.type), operand(expression.operands[0]));
  case Kind::Call: {
    const auto callee = layout_.algorithm().procedures.find(expression.text);
    return callee != layout_.algorithm().procedures.end() ? callProcedure(expression, callee->second, true)
                                                          : builtIn(expression);
  }
  default: layout_.refuse(expression.offset, "this expression");
  }
}

} // namespace txcat::stm

#include "litmus/assembler.hpp"
#include "litmus/c_atomics.hpp"
#include "support/antlr_session.hpp"
#include "support/comments.hpp"

#include <CThreadLexer.h>
#include <CThreadParser.h>
#include <fmt/core.h>

namespace txcat::litmus {
namespace {

using P = generated::CThreadParser;
using program::IntegerType;
using program::Operator;
using program::Register;
using Label = program::ThreadBuilder::Label;

/// What can be assigned to: a local variable, or else the memory at an address.
struct Place {
  Register local = program::kNoRegister;
  Expr address;
};

class Compiler {
public:
  Compiler(Draft& draft, program::ThreadBuilder& code, const AntlrWatcher& places)
      : draft_(draft), code_(code), places_(places) {}

  void thread(P::ThreadContext* rule) {
    for (auto* parameter : rule->parameter()) {
      const std::string name = parameter->NAME()->getText();
      const std::size_t stars = parameter->stars()->STAR().size();
      if (stars == 0)
        fail(parameter, fmt::format("a thread's parameter points to a location: write *{}", name));
      const IntegerType type = typeOf(parameter->type(), stars > 1);
      program::Location& location = draft_.locationAt(parameters_[name] = draft_.location(name));
      if (!location.typeDeclared) location.type = type;
    }
    block(rule->block());
  }

private:
  struct Loop {
    Label next, end;
  };

  [[noreturn]] void fail(antlr4::ParserRuleContext* rule, const std::string& cause) const {
    throw InputError(places_.at(rule), cause);
  }
  /// Each event gets an instruction of its own, so that `po` orders them all.
  void begin(antlr4::ParserRuleContext* rule) { code_.beginInstruction(places_.at(rule).offset); }

  IntegerType typeOf(P::TypeContext* rule, bool isPointer) const {
    std::vector<std::string> words;
    for (auto* word : rule->TYPE()) words.push_back(word->getText());
    const std::optional<IntegerType> type = integerType(words);
    if (!type) fail(rule, fmt::format("not supported: the type '{}'", join(words, " ")));
    return isPointer ? kPointerType : *type;
  }

  void block(P::BlockContext* rule) {
    std::vector<std::size_t>& assertions = draft_.test.program.assertions;
    for (auto* child : rule->children) {
      if (auto* each = dynamic_cast<P::StatementContext*>(child)) statement(each);
      auto* leaf = dynamic_cast<antlr4::tree::TerminalNode*>(child);
      if (leaf == nullptr || leaf->getSymbol()->getType() != P::ASSERTION) continue;
      code_.beginInstruction(places_.at(leaf).offset);
      code_.emit(program::Marker{program::Marker::Kind::Assertion, static_cast<int>(assertions.size())});
      assertions.push_back(places_.at(leaf).offset + 2);
    }
  }

  /// A control dependency lasts only as long as the statement that tests the condition.
  void scoped(const std::function<void()>& body) {
    const Expr outer = code_.save(Expr::variable(program::kControl));
    body();
    code_.assign(program::kControl, outer);
  }

  void decide(const Expr& condition, const std::function<void()>& whenTrue,
              const std::function<void()>& whenFalse) {
    scoped([&] {
      code_.dependOn(condition);
      code_.ifElse(condition, whenTrue, whenFalse);
    });
  }

  void loop(P::ExpressionContext* test, P::StatementContext* body, P::ExpressionContext* step,
            bool testsFirst) {
    const Register iterations = code_.temporary();
    const Loop labels{code_.newLabel(), code_.newLabel()};
    const Label head = code_.newLabel();
    const Label start = code_.newLabel();
    code_.assign(iterations, 0);
    scoped([&] {
      if (!testsFirst) code_.jump(start);
      code_.place(head);
      const Expr condition = test != nullptr ? value(test) : 1;
      code_.dependOn(condition);
      code_.emit(program::Branch{condition, start, iterations, step != nullptr && test != nullptr});
      code_.jump(labels.end);
      code_.place(start);
      loops_.push_back(labels);
      statement(body);
      loops_.pop_back();
      code_.place(labels.next);
      if (step != nullptr) value(step);
      code_.jump(head);
      code_.place(labels.end);
    });
  }

  /// Only one with a `handler` can abort.
  void transaction(P::BlockContext* body, bool atomic, Labels order, P::BlockContext* handler = nullptr) {
    const auto has = [&](const char* name) { return (order & label(Architecture::C, name)) != 0; };
    const Labels acquires = has("ACQ") || has("ACQ_REL") ? label(Architecture::C, "TXN_ACQ") : 0;
    const Labels releases = has("REL") || has("ACQ_REL") ? label(Architecture::C, "TXN_REL") : 0;
    if (has("SC") || has("CON")) fail(body, "a transaction is relaxed, acquire, release or acq_rel");
    const Label aborted = handler != nullptr ? code_.newLabel() : -1;
    const std::size_t firstAssigned = assigned_.size();
    code_.emit(program::TxBegin{aborted, atomic, acquires | releases});
    const std::vector<Loop> outer = std::exchange(loops_, {});
    block(body);
    loops_ = outer;
    code_.beginInstruction(places_.at(body->getStop()).offset);
    code_.emit(program::TxCommit{});
    if (handler == nullptr) return;
    const Label end = code_.newLabel();
    code_.jump(end);
    code_.place(aborted);
    for (std::size_t i = firstAssigned; i < assigned_.size(); ++i)
      code_.assign(assigned_[i], program::kUndefined);
    block(handler);
    code_.place(end);
  }

  void declare(P::DeclarationStatementContext* rule) {
    for (auto* declarator : rule->declarator()) {
      const std::string name = declarator->NAME()->getText();
      const Expr initial = declarator->expression() != nullptr ? value(declarator->expression()) : 0;
      const Register local = code_.named(name);
      code_.info(local).type = typeOf(rule->type(), !declarator->stars()->STAR().empty());
      parameters_.erase(name);
      if (declarator->expression() != nullptr) store({local, 0}, initial, declarator);
    }
  }

  void statement(P::StatementContext* rule) {
    begin(rule);
    if (auto* simple = dynamic_cast<P::ExpressionStatementContext*>(rule)) {
      if (simple->expression() != nullptr) value(simple->expression());
    } else if (auto* declaration = dynamic_cast<P::DeclarationStatementContext*>(rule)) {
      declare(declaration);
    } else if (auto* nested = dynamic_cast<P::BlockStatementContext*>(rule)) {
      block(nested->block());
    } else if (auto* choice = dynamic_cast<P::IfStatementContext*>(rule)) {
      decide(
          value(choice->expression()), [&] { statement(choice->statement(0)); },
          [&] {
            if (choice->statement(1) != nullptr) statement(choice->statement(1));
          });
    } else if (auto* whileLoop = dynamic_cast<P::WhileStatementContext*>(rule)) {
      loop(whileLoop->expression(), whileLoop->statement(), nullptr, true);
    } else if (auto* doLoop = dynamic_cast<P::DoStatementContext*>(rule)) {
      loop(doLoop->expression(), doLoop->statement(), nullptr, false);
    } else if (auto* forLoop = dynamic_cast<P::ForStatementContext*>(rule)) {
      statement(forLoop->statement(0));
      loop(forLoop->test, forLoop->statement(1), forLoop->step, true);
    } else if (auto* jump = dynamic_cast<P::JumpStatementContext*>(rule)) {
      if (loops_.empty()) fail(rule, "this is not inside a loop, or would leave a transaction");
      code_.jump(jump->word->getText() == "break" ? loops_.back().end : loops_.back().next);
    } else if (auto* plain = dynamic_cast<P::BlockTransactionContext*>(rule)) {
      transaction(plain->block(), plain->kind->getText() != "synchronized",
                  label(Architecture::C, "ACQ_REL"));
    } else if (auto* annotated = dynamic_cast<P::AnnotatedTransactionContext*>(rule)) {
      transaction(annotated->block(0), true, order(annotated->NAME()->getText(), rule), annotated->block(1));
    }
  }

  Labels order(const std::string& name, antlr4::ParserRuleContext* rule) const {
    const std::optional<Labels> found =
        findMemoryOrder(name.starts_with("memory_order") ? name : "memory_order_" + name);
    if (!found)
      fail(rule, "expected memory_order_relaxed, _consume, _acquire, _release, _acq_rel or _seq_cst");
    return *found;
  }

  /// The location that a parameter points to, if `rule` is a parameter.
  [[nodiscard]] const program::Location* pointee(P::ExpressionContext* rule) const {
    const auto found = rule->children.size() == 1 ? parameters_.find(rule->getText()) : parameters_.end();
    return found == parameters_.end() ? nullptr : &draft_.locationAt(found->second);
  }

  [[nodiscard]] Expr scaled(const Expr& index, P::ExpressionContext* pointer) const {
    return pointee(pointer) != nullptr ? index * (pointee(pointer)->type.bits / 8) : index;
  }

  Place place(P::ExpressionContext* rule) {
    if (auto* group = dynamic_cast<P::GroupExpressionContext*>(rule)) return place(group->expression());
    if (dynamic_cast<P::NameExpressionContext*>(rule) != nullptr) {
      if (pointee(rule) != nullptr)
        fail(rule, fmt::format("'{0}' is a pointer; its location is *{0}", rule->getText()));
      return {code_.named(rule->getText()), 0};
    }
    if (auto* element = dynamic_cast<P::IndexExpressionContext*>(rule)) {
      if (pointee(element->expression(0)) == nullptr) fail(rule, "only a parameter can be indexed");
      return {program::kNoRegister,
              value(element->expression(0)) + scaled(value(element->expression(1)), element->expression(0))};
    }
    auto* prefix = dynamic_cast<P::PrefixExpressionContext*>(rule);
    if (prefix == nullptr || prefix->STAR() == nullptr) fail(rule, "expected a variable or *pointer");
    return {program::kNoRegister, value(prefix->expression())};
  }

  Expr load(const Place& from, antlr4::ParserRuleContext* rule) {
    begin(rule);
    return from.local != program::kNoRegister ? code_.save(Expr::variable(from.local))
                                              : code_.load(plainAccess(from.address, kRead));
  }

  Expr store(const Place& to, const Expr& stored, antlr4::ParserRuleContext* rule) {
    begin(rule);
    if (to.local == program::kNoRegister) {
      code_.emit(program::Store{plainAccess(to.address, kWrite), stored});
      return stored;
    }
    assigned_.push_back(to.local);
    const IntegerType type = code_.info(to.local).type;
    code_.assign(to.local, extend(stored, type.bits, type.isSigned));
    return load(to, rule);
  }

  Expr name(P::ExpressionContext* rule) {
    const std::string text = rule->getText();
    if (const program::Location* location = pointee(rule)) return location->address;
    if (code_.find(text)) return load(place(rule), rule);
    if (isOneOf(text, {"true", "false", "NULL"})) return static_cast<program::Word>(text == "true");
    std::vector<std::string> known;
    for (const auto& entry : parameters_) known.push_back(entry.first);
    for (const program::RegisterInfo& local : code_.registers()) known.push_back(local.name);
    fail(rule, fmt::format("'{}' is neither a parameter nor a variable of this thread{}", text,
                           suggest(text, known)));
  }

  Expr call(P::CallExpressionContext* rule) {
    const std::string callee = rule->NAME()->getText();
    if (const std::optional<Labels> tag = draft_.findCall(callee); tag && rule->expression().empty()) {
      begin(rule);
      code_.emit(program::Fence{*tag});
      return 0;
    }
    const std::optional<AtomicFunction> function = findAtomicFunction(callee);
    if (!function)
      fail(rule, fmt::format("the function '{}' is not supported{}", callee,
                             suggest(callee, atomicFunctionNames())));
    const std::vector<P::ExpressionContext*> arguments = rule->expression();
    if (arguments.size() != function->values + function->orders)
      fail(rule,
           fmt::format("{} takes {}", callee, counted(function->values + function->orders, "argument")));
    std::vector<Expr> values;
    std::vector<Labels> orders;
    std::optional<Place> expectedLocal;
    for (auto* argument : arguments) {
      auto* prefix = dynamic_cast<P::PrefixExpressionContext*>(argument);
      if (values.size() == function->values) {
        orders.push_back(order(argument->getText(), argument));
      } else if (values.size() == 1 && function->values == 3 && prefix != nullptr &&
                 prefix->op->getText() == "&") {
        expectedLocal = place(prefix->expression());
        values.push_back(expectedLocal->address);
      } else {
        values.push_back(value(argument));
      }
    }
    return emitAtomic(code_, places_.at(rule).offset, function->operation, values, orders,
                      expectedLocal ? expectedLocal->local : program::kNoRegister);
  }

  Expr arithmetic(const std::string& op, const Expr& a, const Expr& b) {
    static const std::map<std::string, Operator> kDirect{{"+", Operator::Add},
                                                         {"-", Operator::Subtract},
                                                         {"*", Operator::Multiply},
                                                         {"/", Operator::DivideSigned},
                                                         {"%", Operator::RemainderSigned},
                                                         {"&", Operator::And},
                                                         {"|", Operator::Or},
                                                         {"^", Operator::Xor},
                                                         {"<<", Operator::ShiftLeft},
                                                         {">>", Operator::ShiftRightSigned},
                                                         {"==", Operator::Equal},
                                                         {"<", Operator::LessSigned}};
    if (op == "/" || op == "%")
      code_.ifElse(isZero(b), [&] { code_.emit(program::Fault{"this divides by zero"}); });
    if (op == "!=") return differ(a, b);
    if (op == ">") return less(b, a, true);
    if (op == "<=" || op == ">=") return isZero(op == "<=" ? less(b, a, true) : less(a, b, true));
    return code_.save({kDirect.at(op), a, b});
  }

  Expr chosen(const Expr& condition, const std::function<Expr()>& whenTrue,
              const std::function<Expr()>& whenFalse) {
    const Register result = code_.temporary();
    decide(
        condition, [&] { code_.assign(result, tie(whenTrue(), condition)); },
        [&] { code_.assign(result, tie(whenFalse(), condition)); });
    return Expr::variable(result);
  }

  Expr binary(P::BinaryExpressionContext* rule) {
    const std::string op = rule->op->getText();
    const Expr left = value(rule->expression(0));
    const auto rightHolds = [&] { return differ(value(rule->expression(1)), 0); };
    if (op == "&&") return chosen(left, rightHolds, [] { return Expr(0); });
    if (op == "||")
      return chosen(
          left, [] { return Expr(1); }, rightHolds);
    const Expr right = value(rule->expression(1));
    return arithmetic(op, left, op == "+" || op == "-" ? scaled(right, rule->expression(0)) : right);
  }

  Expr increment(P::ExpressionContext* operand, const std::string& op, bool givesOld) {
    const Place target = place(operand);
    const Expr old = load(target, operand);
    const Expr updated = store(target, old + (op == "++" ? 1 : -1), operand);
    return givesOld ? old : updated;
  }

  Expr prefixed(P::PrefixExpressionContext* rule) {
    const std::string op = rule->op->getText();
    if (op == "*") return load(place(rule), rule);
    if (op == "++" || op == "--") return increment(rule->expression(), op, false);
    if (op == "&") {
      const Place target = place(rule->expression());
      if (target.local != program::kNoRegister)
        fail(rule, "a local variable has no address, except as a compare-exchange's expected value");
      return target.address;
    }
    const Expr operand = value(rule->expression());
    return op == "-" ? 0 - operand : op == "!" ? isZero(operand) : ~operand;
  }

  Expr assignment(P::AssignExpressionContext* rule) {
    const std::string op = rule->op->getText();
    const Expr right = value(rule->expression(1));
    const Place target = place(rule->expression(0));
    return store(target, op == "=" ? right : arithmetic(op.substr(0, 1), load(target, rule), right), rule);
  }

  Expr value(P::ExpressionContext* rule) {
    guardStack(places_.at(rule));
    if (dynamic_cast<P::NameExpressionContext*>(rule) != nullptr) return name(rule);
    if (dynamic_cast<P::IndexExpressionContext*>(rule) != nullptr) return load(place(rule), rule);
    if (auto* called = dynamic_cast<P::CallExpressionContext*>(rule)) return call(called);
    if (auto* group = dynamic_cast<P::GroupExpressionContext*>(rule)) return value(group->expression());
    if (auto* prefix = dynamic_cast<P::PrefixExpressionContext*>(rule)) return prefixed(prefix);
    if (auto* postfix = dynamic_cast<P::PostfixExpressionContext*>(rule))
      return increment(postfix->expression(), postfix->op->getText(), true);
    if (auto* operation = dynamic_cast<P::BinaryExpressionContext*>(rule)) return binary(operation);
    if (auto* assigned = dynamic_cast<P::AssignExpressionContext*>(rule)) return assignment(assigned);
    if (auto* choice = dynamic_cast<P::ChoiceExpressionContext*>(rule))
      return chosen(
          value(choice->expression(0)), [&] { return value(choice->expression(1)); },
          [&] { return value(choice->expression(2)); });
    if (auto* cast = dynamic_cast<P::CastExpressionContext*>(rule)) {
      const IntegerType type = typeOf(cast->type(), !cast->stars()->STAR().empty());
      return extend(value(cast->expression()), type.bits, type.isSigned);
    }
    const std::string digits = rule->getText();
    const std::optional<program::Word> number =
        parseInteger(digits.substr(0, digits.find_last_not_of("uUlL") + 1));
    if (!number) fail(rule, "this is not an integer of at most 64 bits");
    return *number;
  }

  Draft& draft_;
  program::ThreadBuilder& code_;
  const AntlrWatcher& places_;
  std::map<std::string, int> parameters_;
  std::vector<Loop> loops_;
  std::vector<Register> assigned_; ///< The locals, each time that the code so far assigns one.
};

/// The thread that starts at `start`, up to its closing brace, with its comments blanked.
std::string threadText(const SourcePtr& source, std::size_t start) {
  const std::string& all = source->text;
  std::string text;
  int depth = 0;
  for (std::size_t at = start; at < all.size();) {
    // "(*" is code here, unless a space follows it as in "(* a remark *)".
    const bool remark = all.compare(at, 3, "(* ") == 0 && all.find("*)", at) < all.find(';', at);
    if (const std::size_t end = skipComment(source, at, {.nested = remark, .block = true, .slashes = true});
        end != at) {
      text.append(end - at, ' ');
      at = end;
      continue;
    }
    text += all[at++];
    depth += text.back() == '{' ? 1 : text.back() == '}' ? -1 : 0;
    if (text.back() == '}' && depth <= 0) break;
  }
  return text;
}

} // namespace

const Dialect kC{"C", Architecture::C,
                 [](std::string_view name) {
                   return std::optional(RegisterName{std::string(name), 0, 64});
                 },
                 nullptr};

void readCThreads(Draft& draft) {
  Scanner& in = draft.in;
  std::size_t count = 0;
  for (; count == 0 || !atConditions(in); ++count) {
    if (in.peekWord() != fmt::format("P{}", count))
      in.failExpecting(fmt::format("'P{}'{}", count, count == 0 ? "" : " or the final condition"));
    const std::size_t start = in.mark();
    const std::string text = threadText(in.source(), start);
    AntlrSession<generated::CThreadLexer, P> session(in.source(), text, start);
    Compiler(draft, draft.thread(count), session.watcher).thread(session.parser.thread());
    in.moveTo(start + text.size());
  }
  draft.checkThreadCount(count);
}

} // namespace txcat::litmus

#include "litmus/c_expressions.hpp"
#include "litmus/frame.hpp"
#include "support/comments.hpp"
#include "support/text.hpp"

#include <CThreadLexer.h>
#include <fmt/core.h>
#include <numeric>

namespace txcat::litmus {
namespace {

using Label = program::ThreadBuilder::Label;

class Compiler : CExpressions {
public:
  using CExpressions::CExpressions;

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
      const Register local = code_.named(name);
      const Expr initial = declarator->expression() != nullptr ? value(declarator->expression()) : 0;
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

  std::vector<Loop> loops_;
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
    if (in.acceptWord("void")) in.accept("*");
    if (in.peekWord() != fmt::format("P{}", count))
      in.failExpecting(fmt::format("'P{}'{}", count, count == 0 ? "" : " or the final condition"),
                       suggest(in.peekWord(), conditionKeywords()));
    const std::size_t start = in.mark();
    MappedText code{threadText(in.source(), start)};
    const std::size_t end = start + code.text.size();
    code.offsets.resize(code.text.size());
    std::iota(code.offsets.begin(), code.offsets.end(), start);
    if (draft.macros != nullptr) code = expandMacros(*draft.macros, in.source(), code);
    AntlrSession<generated::CThreadLexer, generated::CThreadParser> session(in.source(), code.text,
                                                                            code.offsets);
    Compiler(draft, draft.thread(count), session.watcher).thread(session.parser.thread());
    draft.test.listing.push_back({{start, end}});
    in.moveTo(end);
  }
  draft.checkThreadCount(count);
}

} // namespace txcat::litmus

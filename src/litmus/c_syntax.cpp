#include "litmus/c_syntax.hpp"

#include "c/parser.hpp"
#include "c/preprocessor.hpp"
#include "litmus/frame.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::litmus {
namespace {

class CTestParser : c::Parser {
public:
  CTestParser(TestBuilder& builder, std::vector<c::Token> tokens)
      : Parser(builder.in.source(), std::move(tokens)), builder_(builder) {}

  CSyntax parse() {
    while (peek().kind != c::Token::Kind::End || syntax_.threads.empty()) {
      if (accept(";")) continue;
      if (!atType() && !at(nextThread()))
        failExpecting(
            fmt::format("'{}'{}", nextThread(), syntax_.threads.empty() ? "" : " or the final condition"),
            suggest(peek().text, conditionKeywords()));
      if (atFunction() || !atType()) {
        function();
        continue;
      }
      for (c::Declarator& each : declaration(true).declarators)
        syntax_.declarations.push_back(std::move(each));
    }
    return std::move(syntax_);
  }

private:
  [[nodiscard]] std::string nextThread() const { return fmt::format("P{}", syntax_.threads.size()); }

  void function() {
    c::Function function = functionHead();
    if (accept(";")) return;
    functionBody(function);
    const std::size_t offset = function.offset;
    const std::string name = function.name;
    if (name == nextThread())
      syntax_.threads.push_back(std::move(function));
    else if (name[0] == 'P' && numberAfter("p", name, kMaxEvents))
      fail(offset, fmt::format("expected '{}', but found '{}'", nextThread(), name));
    else if (!syntax_.functions.emplace(name, std::move(function)).second)
      fail(offset, fmt::format("'{}' is already defined", name));
  }

  std::optional<c::Statement> ownStatement() override {
    const c::Token& first = peek();
    c::Statement statement{c::Statement::Kind::Own, first.offset};
    if (first.kind == c::Token::Kind::Assertion) {
      statement.name = "@";
      advance();
      return statement;
    }
    const bool isBlock =
        at("{", 1) && (at("atomic") || at("atomic_noexcept") || at("atomic_commit") || at("synchronized"));
    const bool isAnnotated = at("transaction") && at("(", 1) && at("{", 4);
    if (!isBlock && !isAnnotated) return std::nullopt;
    statement.name = advance().text;
    if (isAnnotated) statement.expressions.push_back(parenthesised());
    statement.children.push_back(block());
    if (isAnnotated && accept("else")) statement.children.push_back(block());
    return statement;
  }

  void noteTypeWord(const c::Token& word) override {
    if (word.text.find("128") != std::string::npos)
      builder_.warnOnce(word.offset, "a 128-bit integer is held in 64 bits");
    if (word.text.ends_with("lignas"))
      builder_.warnOnce(word.offset, "alignment is ignored, so sizeof may differ from C's");
  }

  TestBuilder& builder_;
  CSyntax syntax_;
};

} // namespace

CSyntax parseCThreads(TestBuilder& builder) {
  Scanner& in = builder.in;
  const SourcePtr& source = in.source();
  std::size_t end = source->text.size();
  std::vector<c::Token> tokens = c::tokenize(source, in.offset(), end, [&](std::size_t offset) {
    in.moveTo(offset);
    if (atConditions(in)) end = offset;
    return end == offset;
  });
  in.moveTo(end);
  c::Preprocessed code =
      c::preprocess(source, std::move(tokens), builder.macros != nullptr ? &builder.macros->byName : nullptr);
  builder.constants = std::move(code.constants);
  for (std::string& warning : code.warnings) builder.test.warnings.push_back(std::move(warning));
  return CTestParser(builder, std::move(code.tokens)).parse();
}

} // namespace txcat::litmus

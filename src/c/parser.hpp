#pragma once

#include "c/syntax.hpp"
#include "c/tokens.hpp"

namespace txcat::c {

/// Reads C by recursive descent. It is written by hand because C's grammar depends on which names are types,
/// and because a parser generator's start-up would outweigh the evaluation of a typical test. A dialect
/// derives from it, to read its own top level and statements.
class Parser {
public:
  Parser(SourcePtr source, std::vector<Token> tokens)
      : source_(std::move(source)), tokens_(std::move(tokens)) {}
  Parser(const Parser&) = delete;
  Parser& operator=(const Parser&) = delete;
  virtual ~Parser() = default;

  /// An expression that ends where the tokens do.
  [[nodiscard]] Expression wholeExpression();

protected:
  /// A statement of the dialect's own, if one comes next.
  virtual std::optional<Statement> ownStatement() { return std::nullopt; }
  /// The type that a word of the dialect's own names.
  [[nodiscard]] virtual std::optional<Type> ownType(const std::string& /*word*/) const {
    return std::nullopt;
  }
  /// Whether the dialect lets this word be a name, though C gives it a meaning.
  [[nodiscard]] virtual bool isFreed(const std::string& /*word*/) const { return false; }
  /// Is told of each word that names a built-in type, or asks for an alignment.
  virtual void noteTypeWord(const Token& /*word*/) {}

  // In parser.cpp.
  [[nodiscard]] const SourcePtr& source() const { return source_; }
  [[nodiscard]] const Token& peek(std::size_t ahead = 0) const {
    return next_ + ahead < tokens_.size() ? tokens_[next_ + ahead] : tokens_.back();
  }
  [[nodiscard]] bool at(std::string_view text, std::size_t ahead = 0) const {
    const Token& token = peek(ahead);
    return token.text == text && (token.kind != Token::Kind::Identifier || !isFreed(token.text));
  }
  [[nodiscard]] bool atName(std::size_t ahead = 0) const;
  /// Where the last token read ends.
  [[nodiscard]] std::size_t endOfLast() const { return tokens_[next_ - 1].end; }
  const Token& advance();
  bool accept(std::string_view text);
  void expect(std::string_view text);
  const Token& expectName();
  [[noreturn]] void fail(std::size_t offset, const std::string& cause) const;
  [[noreturn]] void failExpecting(std::string_view what, const std::string& advice = "") const;

  // In parse_expressions.cpp.
  Expression expression();
  Expression assignment();
  Expression parenthesised();

  // In parse_statements.cpp.
  Statement statement();
  Statement block();
  /// Reads the body, and notes what it does with its variables.
  void functionBody(Function& function);

  // In parse_declarations.cpp.
  [[nodiscard]] bool atType(std::size_t ahead = 0) const;
  /// Whether a function's definition or prototype comes next.
  [[nodiscard]] bool atFunction() const;
  /// Up to the end of its parameters. Its result is an int if no type is written.
  Function functionHead();
  Statement declaration(bool isTopLevel);

private:
  /// Bounds the depth of the recursion for as long as it lives.
  class Descent {
  public:
    explicit Descent(Parser& parser);
    Descent(const Descent&) = delete;
    Descent& operator=(const Descent&) = delete;
    ~Descent() { --parser_.depth_; }

  private:
    Parser& parser_;
  };

  struct Specifiers {
    TypeNamePtr type;
    bool isTypedef = false, isStatic = false, isExtern = false;
  };

  template <class... Operands>
  Expression node(Expression::Kind kind, std::string text, std::size_t offset, Operands&&... operands) const {
    Expression result{kind, std::move(text), {}, offset};
    result.operands.reserve(sizeof...(operands));
    (result.operands.push_back(std::forward<Operands>(operands)), ...);
    return finished(std::move(result));
  }
  [[nodiscard]] Expression finished(Expression expression) const;
  Expression conditional();
  Expression binary(int lowestPrecedence);
  Expression unary();
  Expression castOrLiteral();
  Expression postfix(Expression operand);
  Expression primary();
  Expression argument();
  Expression initialiser();
  Expression listItem();

  Statement labelOrSimple();
  void keywordStatement(Statement& result);
  void forClauses(Statement& loop);
  Statement dependent();

  bool acceptQualifier(bool& isAtomic, bool& isConst);
  Specifiers specifiers();
  TypeNamePtr taggedType();
  TypeNamePtr withStars(TypeNamePtr type);
  TypeNamePtr withLengths(TypeNamePtr element);
  Declarator declarator(const TypeNamePtr& base, bool needsName);
  TypeNamePtr typeName();

  SourcePtr source_;
  std::vector<Token> tokens_;
  std::size_t next_ = 0, depth_ = 0;
  std::set<std::string, std::less<>> typedefs_;
};

} // namespace txcat::c

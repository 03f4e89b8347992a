// Cat's expressions, by recursive descent. From the loosest to the tightest:
//
//   expression  let … in e   fun p -> e   try e with e   if c then e else e   match e with … end   or a tuple
//   tuple       operands between  ,  then  |  then  ++  then  ;  then  \  then  &
//   product     unary * unary
//   unary       ~ or !, then a name with its arguments or a simple, then * + ? or ^-1
//   simple      0   ∅   _   'tag   {tuple}   (e)   begin e end   [e]
#include "cat/parse_expression.hpp"

#include "support/error.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

#include <array>
#include <utility>

namespace txcat::cat {
namespace {

using syntax::ExpressionPtr;
using syntax::Operation;
using syntax::Operator;
using syntax::Pattern;
using syntax::VariantTest;

struct SymbolOfOperator {
  std::string_view symbol;
  Operator op;
};

constexpr std::array<SymbolOfOperator, 6> kInfixes{{{",", Operator::Tuple},
                                                    {"|", Operator::Union},
                                                    {"++", Operator::Add},
                                                    {";", Operator::Sequence},
                                                    {"\\", Operator::Difference},
                                                    {"&", Operator::Intersection}}};
constexpr std::array<SymbolOfOperator, 4> kSuffixes{
    {{"*", Operator::Star}, {"+", Operator::Plus}, {"?", Operator::Optional}, {"^-1", Operator::Inverse}}};

template <class Form> ExpressionPtr expressionAt(const Position& position, Form form) {
  return std::make_shared<const syntax::Expression>(syntax::Expression{position, std::move(form)});
}

bool startsArgument(const TokenStream& tokens, std::size_t ahead = 0) {
  static constexpr std::array<std::string_view, 7> kOpeners{"0", "∅", "_", "{", "(", "begin", "["};
  const Token& token = tokens.peek(ahead);
  return token.kind == Token::Kind::Name || token.kind == Token::Kind::Tag ||
         contains(kOpeners, token.symbol);
}

/// A star is a product only if an operand follows, and the `~` of the next check is none.
bool startsProduct(const TokenStream& tokens) {
  std::size_t ahead = 1;
  while (tokens.at("~", ahead) || tokens.at("!", ahead)) ++ahead;
  return tokens.at("×") || (tokens.at("*") && startsArgument(tokens, ahead));
}

ExpressionPtr parseArgument(TokenStream& tokens) {
  const Position position = tokens.here();
  if (!tokens.at(Token::Kind::Name)) return parseSimple(tokens);
  return expressionAt(position, syntax::Name{tokens.expect(Token::Kind::Name)});
}

ExpressionPtr parseUnary(TokenStream& tokens) {
  const Position position = tokens.here();
  std::size_t prefixes = 0;
  while (tokens.accept("~") || tokens.accept("!")) ++prefixes;
  const bool isName = tokens.at(Token::Kind::Name);
  ExpressionPtr result = parseArgument(tokens);
  std::size_t layers = 1;
  const auto wrap = [&](auto form) {
    if (++layers > kMaxNesting) throw InputError(position, "this nests too deeply");
    result = expressionAt(position, std::move(form));
  };
  while (isName && startsArgument(tokens)) wrap(syntax::Application{result, parseArgument(tokens)});
  while (!startsProduct(tokens)) {
    const auto* suffix = std::ranges::find(kSuffixes, tokens.peek().symbol, &SymbolOfOperator::symbol);
    if (suffix == kSuffixes.end()) break;
    tokens.take();
    wrap(Operation{suffix->op, {result}});
  }
  for (; prefixes > 0; --prefixes) wrap(Operation{Operator::Complement, {result}});
  return result;
}

/// `level` is the loosest of kInfixes that it may have.
ExpressionPtr parseInfix(TokenStream& tokens, std::size_t level) {
  const Position position = tokens.here();
  if (level == kInfixes.size()) {
    ExpressionPtr first = parseUnary(tokens);
    if (!startsProduct(tokens)) return first;
    tokens.take();
    return expressionAt(position, Operation{Operator::Product, {first, parseUnary(tokens)}});
  }
  ExpressionPtr first = parseInfix(tokens, level + 1);
  if (!tokens.at(kInfixes.at(level).symbol)) return first;
  Operation chain{kInfixes.at(level).op, {first}};
  while (tokens.accept(kInfixes.at(level).symbol)) chain.operands.push_back(parseInfix(tokens, level + 1));
  return expressionAt(position, std::move(chain));
}

/// A name, or the `_` that binds nothing.
std::string parseBound(TokenStream& tokens) {
  return tokens.accept("_") ? "_" : tokens.expect(Token::Kind::Name);
}

Pattern parseNames(TokenStream& tokens) {
  Pattern names{parseBound(tokens)};
  while (tokens.accept(",")) names.push_back(parseBound(tokens));
  return names;
}

VariantTest parseVariant(TokenStream& tokens) {
  const TokenStream::Nesting nesting(tokens, 1);
  if (tokens.accept("not")) return {VariantTest::Kind::Not, "", {parseVariant(tokens)}};
  if (tokens.accept("(")) {
    VariantTest inner = parseVariants(tokens);
    tokens.expect(")");
    return inner;
  }
  tokens.accept("variant");
  return {VariantTest::Kind::Name, tokens.expect(Token::Kind::String), {}};
}

std::variant<VariantTest, syntax::Comparison> parseCondition(TokenStream& tokens) {
  std::size_t ahead = 0;
  while (tokens.at("(", ahead)) ++ahead;
  if (tokens.at(Token::Kind::String, ahead) || tokens.at("variant", ahead) || tokens.at("not", ahead))
    return parseVariants(tokens);
  using Kind = syntax::Comparison::Kind;
  const ExpressionPtr left = parseInfix(tokens, 0);
  if (!tokens.at("=") && !tokens.at("in") && !tokens.at("subset"))
    tokens.fail("'=' or 'in' or 'subset'", {"subset"});
  const std::string_view word = tokens.take().symbol;
  return syntax::Comparison{word == "="    ? Kind::Equal
                            : word == "in" ? Kind::Member
                                           : Kind::Subset,
                            left, parseInfix(tokens, 0)};
}

/// What follows `match`.
ExpressionPtr parseMatch(TokenStream& tokens, const Position& position) {
  syntax::MatchTag onTag{parseExpression(tokens), {}};
  syntax::MatchSet onSet{onTag.subject, nullptr, "", "", "", nullptr};
  const auto body = [&] {
    tokens.expect("->");
    return parseExpression(tokens);
  };
  tokens.expect("with");
  tokens.accept("||");
  std::size_t cases = 0;
  do {
    ++cases;
    if (tokens.accept("{")) {
      tokens.expect("}");
      onSet.whenEmpty = body();
    } else if (tokens.at(Token::Kind::Tag) || (tokens.at("_") && tokens.at("->", 1))) {
      std::string tag = tokens.accept("_") ? "_" : tokens.expect(Token::Kind::Tag);
      onTag.cases.emplace_back(std::move(tag), body());
    } else {
      onSet.element = parseBound(tokens);
      onSet.before = tokens.accept("|") ? std::exchange(onSet.element, parseBound(tokens)) : "";
      tokens.expect("++");
      onSet.rest = parseBound(tokens);
      onSet.otherwise = body();
    }
  } while (tokens.accept("||"));
  tokens.expect("end");
  if (onTag.cases.size() == cases) return expressionAt(position, std::move(onTag));
  if (cases != 2 || !onSet.whenEmpty || !onSet.otherwise)
    throw InputError(position, "a match on a set has two cases: '{} ->' and 'element ++ rest ->'");
  return expressionAt(position, std::move(onSet));
}

} // namespace

ExpressionPtr parseExpression(TokenStream& tokens) {
  const TokenStream::Nesting nesting(tokens, 1);
  const Position position = tokens.here();
  const auto after = [&](std::string_view keyword) {
    tokens.expect(keyword);
    return parseExpression(tokens);
  };
  if (tokens.accept("let")) return expressionAt(position, syntax::LetIn{parseBindings(tokens), after("in")});
  if (tokens.accept("fun"))
    return expressionAt(position, syntax::Function{parseParameters(tokens), after("->")});
  if (tokens.accept("try"))
    return expressionAt(position, syntax::Try{parseExpression(tokens), after("with")});
  if (tokens.accept("if"))
    return expressionAt(position, syntax::Conditional{parseCondition(tokens), after("then"), after("else")});
  return tokens.accept("match") ? parseMatch(tokens, position) : parseInfix(tokens, 0);
}

ExpressionPtr parseUnion(TokenStream& tokens) { return parseInfix(tokens, 1); }

ExpressionPtr parseSimple(TokenStream& tokens) {
  const TokenStream::Nesting nesting(tokens, kInfixes.size() + 3);
  const Position position = tokens.here();
  const auto upTo = [&](std::string_view closer) {
    ExpressionPtr inner = parseExpression(tokens);
    tokens.expect(closer);
    return inner;
  };
  if (tokens.at(Token::Kind::Tag))
    return expressionAt(position, syntax::Tag{tokens.expect(Token::Kind::Tag)});
  if (tokens.accept("0")) return expressionAt(position, Operation{Operator::EmptyRelation, {}});
  if (tokens.accept("∅")) return expressionAt(position, Operation{Operator::Set, {}});
  if (tokens.accept("_")) return expressionAt(position, Operation{Operator::Universe, {}});
  if (tokens.accept("[")) return expressionAt(position, Operation{Operator::Identity, {upTo("]")}});
  if (tokens.accept("begin")) return upTo("end");
  if (tokens.accept("("))
    return tokens.accept(")") ? expressionAt(position, Operation{Operator::Tuple, {}}) : upTo(")");
  if (!tokens.accept("{")) tokens.fail();
  Operation set{Operator::Set, {}};
  for (bool more = !tokens.at("}"); more; more = tokens.accept(","))
    set.operands.push_back(parseUnion(tokens));
  tokens.expect("}");
  return expressionAt(position, std::move(set));
}

syntax::Bindings parseBindings(TokenStream& tokens) {
  const TokenStream::Nesting nesting(tokens, 2);
  syntax::Bindings bindings{tokens.accept("rec"), {}};
  do {
    const Position position = tokens.here();
    const bool isFunction = tokens.at(Token::Kind::Name) &&
                            (tokens.at(Token::Kind::Name, 1) || tokens.at("_", 1) || tokens.at("(", 1));
    const Pattern pattern = isFunction || tokens.at("(") ? parseParameters(tokens) : parseNames(tokens);
    const Pattern parameters = isFunction ? parseParameters(tokens) : Pattern();
    tokens.expect("=");
    const ExpressionPtr value = parseExpression(tokens);
    bindings.items.push_back(
        {position, pattern,
         isFunction ? expressionAt(position, syntax::Function{parameters, value}) : value});
  } while (tokens.accept("and"));
  return bindings;
}

Pattern parseParameters(TokenStream& tokens) {
  if (!tokens.accept("(")) return {parseBound(tokens)};
  Pattern names = tokens.at(")") ? Pattern() : parseNames(tokens);
  tokens.expect(")");
  return names;
}

VariantTest parseVariants(TokenStream& tokens) {
  const TokenStream::Nesting nesting(tokens, 2);
  VariantTest any{VariantTest::Kind::Any, "", {}};
  do {
    VariantTest all{VariantTest::Kind::All, "", {parseVariant(tokens)}};
    while (tokens.accept("&&")) all.operands.push_back(parseVariant(tokens));
    any.operands.push_back(std::move(all));
  } while (tokens.accept("||"));
  return any;
}

} // namespace txcat::cat

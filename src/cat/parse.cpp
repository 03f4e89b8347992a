// A cat file's title and instructions, by recursive descent. Each instruction starts with a keyword or with
// `~`, which is how the expression before it is known to have ended.
#include "cat/parse.hpp"

#include "cat/diagnostics.hpp"
#include "cat/parse_expression.hpp"
#include "support/comments.hpp"
#include "support/limits.hpp"
#include "support/pasted.hpp"
#include "support/text.hpp"

namespace txcat::cat {
namespace {

using namespace syntax;
using TokenKind = Token::Kind;

Block parseBlock(TokenStream& tokens);

ExpressionPtr parseName(TokenStream& tokens) {
  return std::make_shared<const Expression>(Expression{tokens.here(), Name{tokens.expect(TokenKind::Name)}});
}

std::string parseOptionalName(TokenStream& tokens) {
  return tokens.accept("as") ? tokens.expect(TokenKind::Name) : "";
}

Check parseCheck(TokenStream& tokens, Role role) {
  const bool negated = tokens.accept("~");
  if (!tokens.at("acyclic") && !tokens.at("irreflexive") && !tokens.at("empty"))
    tokens.fail("'acyclic' or 'irreflexive' or 'empty'", {"acyclic", "irreflexive", "empty"});
  const std::string_view word = tokens.take().symbol;
  return {.role = role,
          .test = word == "acyclic" ? Test::Acyclic
                  : word == "empty" ? Test::Empty
                                    : Test::Irreflexive,
          .negated = negated,
          .subject = parseExpression(tokens),
          .name = parseOptionalName(tokens)};
}

Show parseShow(TokenStream& tokens) {
  const Token* token = &tokens.peek();
  const ExpressionPtr first = parseUnion(tokens);
  if (tokens.at("as")) return {{{parseOptionalName(tokens), first}}};
  std::string text;
  for (; token != &tokens.peek(); ++token) text += token->text;
  Show show{{{text, first}}};
  while (tokens.accept(",")) {
    const std::string name(tokens.peek().text);
    show.items.emplace_back(name, parseName(tokens));
  }
  return show;
}

Block parseBlockBetween(TokenStream& tokens, std::string_view opener) {
  tokens.expect(opener);
  Block block = parseBlock(tokens);
  tokens.expect("end");
  return block;
}

IfVariant parseIf(TokenStream& tokens) {
  IfVariant choice{parseVariants(tokens), parseBlock(tokens),
                   tokens.accept("else") ? parseBlock(tokens) : Block()};
  tokens.expect("end");
  return choice;
}

MatchBlock parseMatchBlock(TokenStream& tokens) {
  MatchBlock match{parseExpression(tokens), {}};
  tokens.expect("with");
  tokens.accept("||");
  do {
    std::string tag = tokens.accept("_") ? "_" : tokens.expect(TokenKind::Tag);
    tokens.expect("->");
    match.cases.emplace_back(std::move(tag), parseBlock(tokens));
  } while (tokens.accept("||"));
  tokens.expect("end");
  return match;
}

Enum parseEnum(TokenStream& tokens) {
  Enum declared{tokens.expect(TokenKind::Name), {}};
  tokens.expect("=");
  tokens.accept("||");
  // A tag before an arrow starts the next case of a match.
  do declared.tags.push_back(tokens.expect(TokenKind::Tag));
  while (!tokens.at("->", 2) && tokens.accept("||"));
  return declared;
}

/// In herd7, `instructions` and `default` only constrain LISA tests.
void skipDeclaration(TokenStream& tokens) {
  tokens.expect(TokenKind::Name);
  tokens.expect("[");
  for (bool more = !tokens.at("]"); more; more = tokens.accept(",")) (void)parseUnion(tokens);
  tokens.expect("]");
}

/// False if no instruction comes next.
bool parseInstruction(TokenStream& tokens, Block& block) {
  const Position position = tokens.here();
  const auto add = [&](auto form) { block.push_back({position, std::move(form)}); };
  const auto after = [&](std::string_view keyword) {
    tokens.expect(keyword);
    return parseExpression(tokens);
  };
  const auto name = [&] { return tokens.expect(TokenKind::Name); };
  if (tokens.accept("let")) {
    add(parseBindings(tokens));
    if (tokens.accept("when")) add(parseCheck(tokens, Role::Required));
    tokens.accept("in");
  } else if (tokens.at("~") || tokens.at("acyclic") || tokens.at("irreflexive") || tokens.at("empty")) {
    add(parseCheck(tokens, Role::Required));
  } else if (tokens.accept("flag")) {
    add(parseCheck(tokens, Role::Flag));
  } else if (tokens.accept("undefined_unless")) {
    add(parseCheck(tokens, Role::Undefined));
  } else if (tokens.accept("assert")) {
    add(parseCheck(tokens, Role::Assertion));
  } else if (tokens.accept("deadness_requires")) {
    add(parseCheck(tokens, Role::Deadness));
  } else if (tokens.accept("show")) {
    add(parseShow(tokens));
  } else if (tokens.accept("unshow")) {
    do add(Show{{{name(), nullptr}}});
    while (tokens.accept(","));
  } else if (tokens.accept("include")) {
    add(Include{tokens.expect(TokenKind::String)});
  } else if (tokens.accept("procedure")) {
    const bool isRecursive = tokens.accept("rec");
    add(Procedure{name(), isRecursive, parseParameters(tokens), parseBlockBetween(tokens, "=")});
  } else if (tokens.accept("call")) {
    add(Call{parseName(tokens), parseSimple(tokens), parseOptionalName(tokens)});
  } else if (tokens.accept("forall")) {
    add(Forall{name(), after("in"), parseBlockBetween(tokens, "do")});
  } else if (tokens.accept("with")) {
    add(With{name(), after("from")});
  } else if (tokens.accept("if")) {
    add(parseIf(tokens));
  } else if (tokens.accept("match")) {
    add(parseMatchBlock(tokens));
  } else if (tokens.accept("enum")) {
    add(parseEnum(tokens));
  } else if (tokens.accept("instructions") || tokens.accept("default")) {
    skipDeclaration(tokens);
  } else if (tokens.accept("debug")) {
    (void)parseExpression(tokens); // In herd7 it only prints.
  } else {
    return false;
  }
  return true;
}

Block parseBlock(TokenStream& tokens) {
  const TokenStream::Nesting nesting(tokens, 2);
  Block block;
  while (parseInstruction(tokens, block)) continue;
  return block;
}

/// A word, a string, or a word and then either.
void parseTitle(TokenStream& tokens, File& file) {
  if (!tokens.at(TokenKind::Name) && !tokens.at(TokenKind::String)) return;
  file.titlePosition = tokens.here();
  const TokenKind first = tokens.peek().kind;
  file.title = file.firstWord = tokens.expect(first);
  if (first == TokenKind::String)
    file.withSc = tokens.accept("withsc");
  else if (tokens.at(TokenKind::Name) || tokens.at(TokenKind::String))
    file.title = tokens.expect(tokens.peek().kind);
}

File parseBare(const SourcePtr& source) {
  const std::string text = blankComments(source, {.nested = true, .slashes = true, .hash = true});
  requireProgramSize(source);
  const std::vector<Token> all = tokensOf(text);
  rejectMisspeltKeywords(all, source);
  TokenStream tokens(all, source);
  File file{.source = source, .titlePosition = {source, 0}};
  parseTitle(tokens, file);
  if (const Position position = tokens.here(); tokens.accept("catdep")) file.catdep = position;
  file.instructions = parseBlock(tokens);
  if (!tokens.at(TokenKind::End)) tokens.fail("", instructionKeywords());
  return file;
}

} // namespace

syntax::File parse(const SourcePtr& source) {
  return readPastTitle(withoutFence(source, looksLikeCat), instructionKeywords(), parseBare);
}

} // namespace txcat::cat

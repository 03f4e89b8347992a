// Reads an algorithm: declarations of its own, and procedures in C, for which it extends the parser of room
// `c`. It also notes each place where a repair could put a fence.
#include "c/parser.hpp"
#include "stm/language/algorithm.hpp"
#include "support/error.hpp"
#include "support/limits.hpp"
#include "support/pasted.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::stm {
namespace {

class AlgorithmParser : c::Parser {
public:
  /// With `freesWords`, the keywords that format 1 did not have are ordinary names.
  AlgorithmParser(const SourcePtr& source, bool freesWords)
      : Parser(source, c::tokenize(source, 0, source->text.size())), freesWords_(freesWords) {
    algorithm_.source = source;
    algorithm_.variables.push_back({"mem", true, false, Expression{Expression::Kind::Name, "VARIABLES"}});
  }

  Algorithm parse() {
    if (peek().kind == c::Token::Kind::String) {
      const std::string& quoted = advance().text;
      algorithm_.title = quoted.substr(1, quoted.size() - 2);
    }
    while (peek().kind != c::Token::Kind::End) {
      if (accept("const"))
        constant();
      else if (at("shared") || at("local"))
        variables();
      else if (atName() && at("(", 1))
        procedure();
      else
        failExpecting("'const', 'shared', 'local' or a procedure",
                      suggest(peek().text, {"const", "shared", "local"}));
    }
    for (const auto& [name, signature] :
         {std::pair{"begin", "()"}, {"read", "(variable)"}, {"write", "(variable, value)"}, {"commit", "()"}})
      if (!algorithm_.procedures.contains(name))
        fail(0, fmt::format("an algorithm needs a procedure {}{}", name, signature));
    std::sort(algorithm_.sites.begin(), algorithm_.sites.end());
    return std::move(algorithm_);
  }

private:
  [[nodiscard]] std::optional<c::Type> ownType(const std::string& word) const override {
    return word == "version" ? std::optional(versionType()) : std::nullopt;
  }

  [[nodiscard]] bool isFreed(const std::string& word) const override {
    static const std::vector<std::string> kKeywords = split(
        "const shared local int version if else while do for in atomic await return abort break continue",
        ' ');
    return freesWords_ && !contains(kKeywords, word);
  }

  std::string newName() {
    const c::Token& name = expectName();
    if (contains(taken_, name.text) || argumentsBeforeOrder(name.text) || isFenceName(name.text))
      fail(name.offset, fmt::format("'{}' is already defined", name.text));
    return taken_.emplace_back(name.text);
  }

  void constant() {
    std::string name = newName();
    expect("=");
    algorithm_.constants.emplace_back(std::move(name), assignment());
    expect(";");
  }

  void variables() {
    const bool isShared = advance().text == "shared";
    const bool isVersion = accept("version");
    if (!isVersion && !accept("int"))
      failExpecting("'int' or 'version'", suggest(peek().text, {"int", "version"}));
    do {
      Variable variable{.isShared = isShared, .isVersion = isVersion, .offset = peek().offset};
      variable.name = newName();
      if (accept("[")) {
        variable.size = expression();
        expect("]");
      }
      algorithm_.variables.push_back(std::move(variable));
    } while (accept(","));
    expect(";");
  }

  void procedure() {
    c::Function function{.offset = peek().offset};
    function.name = newName();
    expect("(");
    while (!accept(")")) {
      if (!function.parameters.empty()) expect(",");
      const c::Token& name = expectName();
      function.parameters.push_back({.name = name.text, .offset = name.offset});
    }
    functionBody(function);
    // A fence can also go last.
    function.body.children.push_back({Statement::Kind::Block, function.body.end - 1});
    c::walk(function.body, [&](const Statement& statement) { addSites(statement); }, {});
    algorithm_.procedures.emplace(taken_.back(), std::move(function));
  }

  void addSites(const Statement& statement) {
    const bool hasBraces =
        statement.kind == Statement::Kind::Block && source()->text[statement.offset] == '{';
    if (!hasBraces) return;
    for (const Statement& child : statement.children)
      if (child.kind != Statement::Kind::Evaluate || !isFenceName(child.expressions[0].text))
        algorithm_.sites.push_back(child.offset);
  }

  std::optional<Statement> ownStatement() override {
    const bool isUnrolled = at("for") && at("(", 1) && at("in", 3);
    if (!isUnrolled && !at("atomic") && !at("await") && !at("abort")) return std::nullopt;
    Statement own{Statement::Kind::Own, peek().offset};
    own.name = advance().text;
    if (isUnrolled) {
      advance();
      own.expressions.push_back({Expression::Kind::Name, expectName().text});
      advance();
      own.expressions.push_back(expression());
      expect(")");
      own.children.push_back(statement());
    } else if (own.name == "atomic") {
      own.children.push_back(block());
    } else {
      if (own.name == "await") own.expressions.push_back(parenthesised());
      expect(";");
    }
    return own;
  }

  bool freesWords_;
  Algorithm algorithm_;
  std::vector<std::string> taken_ = split(
      "mem VARIABLES THREADS VALUES TRANSACTIONS self transaction reads writes odd even true false", ' ');
};

bool looksLikeAlgorithm(std::string_view line) { return line.starts_with("commit()") && line.ends_with('{'); }

} // namespace

Algorithm parseAlgorithm(const SourcePtr& pasted) {
  requireProgramSize(pasted);
  const SourcePtr source = withoutFence(pasted, looksLikeAlgorithm);
  try {
    return AlgorithmParser(source, false).parse();
  } catch (const InputError& error) {
    // An algorithm in format 1 may have a name such as `default` or `size_t`. To declare one is an error
    // above.
    try {
      return AlgorithmParser(source, true).parse();
    } catch (const InputError&) {
      throw error;
    }
  }
}

} // namespace txcat::stm

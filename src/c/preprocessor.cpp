#include "c/preprocessor.hpp"

#include "c/compiler.hpp"
#include "c/parser.hpp"
#include "c/standard_names.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

#include <fmt/core.h>
#include <span>
#include <utility>

namespace txcat::c {
namespace {

class Preprocessor {
public:
  Preprocessor(const SourcePtr& source, const MacroTable* given)
      : source_(source), expander_(source, macros_, given) {}

  Preprocessed run(std::vector<Token> tokens) {
    Preprocessed result;
    std::vector<Token> text;
    text.reserve(tokens.size());
    for (auto token = tokens.begin(); token->kind != Token::Kind::End; ++token) {
      if (token->kind != Token::Kind::Directive) {
        if (isActive()) text.push_back(std::move(*token));
        continue;
      }
      expander_.expand(std::exchange(text, {}), result.tokens);
      const auto end = std::find_if(token, tokens.end(),
                                    [](const Token& each) { return each.kind == Token::Kind::DirectiveEnd; });
      if (end != token + 1) obey(token[1], {token + 2, end});
      token = end;
    }
    if (!conditions_.empty()) fail(conditions_.back().start, "this has no #endif");
    expander_.expand(std::move(text), result.tokens);
    result.tokens.push_back(tokens.back());
    result.constants = constants();
    result.warnings = std::move(warnings_);
    return result;
  }

private:
  using Line = std::span<const Token>;

  struct Condition {
    Token start;
    bool isActive = false;
    bool isSettled = false; ///< No later branch can be taken.
  };

  [[noreturn]] void fail(const Token& token, const std::string& cause) const {
    throw InputError({source_, token.offset}, cause);
  }
  [[nodiscard]] bool isActive() const { return conditions_.empty() || conditions_.back().isActive; }

  void obey(const Token& directive, Line line) {
    const std::string& name = directive.text;
    if (name == "if" || name == "ifdef" || name == "ifndef") {
      conditions_.push_back({directive, false, !isActive()});
      enterBranch(directive, line);
    } else if (name == "elif" || name == "else" || name == "endif") {
      if (conditions_.empty()) fail(directive, "this has no #if");
      if (name == "endif")
        conditions_.pop_back();
      else
        enterBranch(directive, line);
    } else if (!isActive()) {
      return;
    } else if (name == "pragma") {
      warnings_.push_back(warningAt({source_, directive.offset}, "this #pragma is ignored"));
    } else if (name == "define") {
      define(directive, line);
    } else if (name == "undef") {
      macros_.erase(nameIn(directive, line));
    } else if (name == "include") {
      include(directive, line);
    } else if (name == "error") {
      fail(directive, "the test reaches this #error");
    } else {
      fail(directive,
           fmt::format("not supported: #{}{}", name,
                       suggest(name, split("define undef include if ifdef ifndef elif else endif", ' '))));
    }
  }

  [[nodiscard]] const std::string& nameIn(const Token& directive, Line line) const {
    if (line.empty() || line[0].kind != Token::Kind::Identifier)
      fail(directive, fmt::format("expected a name after '{}'", directive.text));
    return line[0].text;
  }

  void enterBranch(const Token& directive, Line line) {
    Condition& condition = conditions_.back();
    condition.isActive = !condition.isSettled && holds(directive, line);
    condition.isSettled = condition.isSettled || condition.isActive;
  }

  [[nodiscard]] bool isDefined(const std::string& name) const {
    return expander_.find(name) != nullptr || (name == upperCase(name) && standardConstant(name));
  }

  bool holds(const Token& directive, Line line) {
    if (directive.text == "else") return true;
    for (const Token& token : line)
      if (token.text.starts_with("__") && token.text != "__cplusplus" && !isDefined(token.text))
        warnings_.push_back(
            warningAt({source_, token.offset},
                      fmt::format("a compiler may define {}, but txcat does not", token.text)));
    if (directive.text.ends_with("def"))
      return isDefined(nameIn(directive, line)) == (directive.text == "ifdef");
    std::vector<Token> tokens;
    for (std::size_t i = 0; i < line.size(); ++i) {
      tokens.push_back(line[i]);
      if (line[i].text != "defined") continue;
      const bool isBracketed = i + 3 < line.size() && line[i + 1].text == "(" && line[i + 3].text == ")";
      tokens.back().kind = Token::Kind::Number;
      tokens.back().text = isDefined(nameIn(line[i], line.subspan(i + (isBracketed ? 2 : 1)))) ? "1" : "0";
      i += isBracketed ? 3 : 1;
    }
    std::vector<Token> expanded;
    expander_.expand(std::move(tokens), expanded);
    // Here a name that is no macro is 0, and every number is as wide as can be.
    for (Token& token : expanded) {
      if (token.kind == Token::Kind::Identifier && !standardConstant(token.text))
        token = {Token::Kind::Number, "0", token.offset, token.end};
      if (token.kind == Token::Kind::Number && token.text.find_first_of("lL") == std::string::npos)
        token.text += 'L';
    }
    return valueOf(std::move(expanded), line.empty() ? directive.end : line.back().end) != 0;
  }

  [[nodiscard]] Word valueOf(std::vector<Token> tokens, std::size_t end) const {
    tokens.push_back({Token::Kind::End, "", end, end});
    return constantValue(source_, Parser(source_, std::move(tokens)).wholeExpression());
  }

  void define(const Token& directive, Line line) {
    const std::string& name = nameIn(directive, line);
    Macro macro;
    std::size_t at = 1;
    macro.takesArguments = line.size() > 1 && line[1].text == "(" && line[1].offset == line[0].end;
    if (macro.takesArguments) {
      for (at = 2; at < line.size() && line[at].text != ")"; ++at) {
        const bool isName = line[at].kind == Token::Kind::Identifier || line[at].text == "...";
        if (at % 2 == 0 ? !isName : line[at].text != ",")
          fail(line[at], "expected the names of parameters, with commas between them");
        if (isName) macro.parameters.push_back(line[at].text == "..." ? "__VA_ARGS__" : line[at].text);
      }
      if (at++ == line.size()) fail(line[1], "this has no closing ')'");
    }
    macro.body.assign(line.begin() + static_cast<std::ptrdiff_t>(at), line.end());
    macros_[name] = std::move(macro);
  }

  void include(const Token& directive, Line line) {
    std::string header;
    for (const Token& token : line) header += token.text;
    if (header.find("assert") != std::string::npos && isDefined("NDEBUG"))
      macros_["assert"] = {
          .parameters = {"__VA_ARGS__"}, .body = {{Token::Kind::Number, "0"}}, .takesArguments = true};
    if (header.size() < 2 || !isStandardHeader(header.substr(1, header.size() - 2)))
      fail(directive, fmt::format("not supported: including {}; a test is one file, and only the standard "
                                  "headers can be named",
                                  header));
  }

  std::map<std::string, Word, std::less<>> constants() {
    std::map<std::string, Word, std::less<>> values;
    for (const auto& [name, macro] : macros_) {
      if (macro.takesArguments) continue;
      try {
        std::vector<Token> expanded;
        MacroExpander(source_, macros_, nullptr).expand(macro.body, expanded);
        values[name] = valueOf(std::move(expanded), 0);
      } catch (const InputError& error) {
        // A macro may stand for any text. One that is too long would be so again in each macro that uses it.
        if (std::string_view(error.what()).starts_with("the macros expand")) break;
      }
    }
    return values;
  }

  const SourcePtr& source_;
  MacroTable macros_;
  MacroExpander expander_;
  std::vector<Condition> conditions_;
  std::vector<std::string> warnings_;
};

} // namespace

Preprocessed preprocess(const SourcePtr& source, std::vector<Token> tokens, const MacroTable* given) {
  return Preprocessor(source, given).run(std::move(tokens));
}

} // namespace txcat::c

// Expands macros by rescanning (C11 6.10.3). The tokens still to be read are a stack, and a macro's
// replacement is pushed on it above a mark of its end. Until that mark is reached the macro is active, and
// its name is not expanded again, which is what ends a macro that names itself.
#include "c/macros.hpp"

#include "support/error.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::c {

const Macro* MacroExpander::find(std::string_view name) const {
  for (const MacroTable* table : {&own_, given_})
    if (table != nullptr)
      if (const auto found = table->find(name); found != table->end()) return &found->second;
  return nullptr;
}

void MacroExpander::fail(const Token& token, const std::string& cause) const {
  throw InputError({source_, token.offset}, cause);
}

void MacroExpander::charge(std::size_t tokens, const Token& call) {
  copied_ += tokens;
  if (copied_ > kMaxProgramBytes) fail(call, "the macros expand to too much text");
}

void MacroExpander::expand(std::vector<Token> tokens, std::vector<Token>& out) {
  if (own_.empty() && given_ == nullptr) {
    if (out.empty())
      out = std::move(tokens);
    else
      std::move(tokens.begin(), tokens.end(), std::back_inserter(out));
    return;
  }
  Sequence sequence;
  sequence.reserve(tokens.size());
  for (Token& token : tokens) sequence.push_back({std::move(token)});
  for (Pending& expanded : expandAll(std::move(sequence))) out.push_back(std::move(expanded.token));
}

/// Looks past the ends of replacements.
bool MacroExpander::nextIs(Stack& pending, std::string_view symbol) {
  for (; !pending.empty() && pending.back().endsMacro != nullptr; pending.pop_back()) active_.pop_back();
  return !pending.empty() && pending.back().token.text == symbol;
}

MacroExpander::Sequence MacroExpander::expandAll(Sequence tokens) {
  Sequence out;
  Stack pending(std::make_move_iterator(tokens.rbegin()), std::make_move_iterator(tokens.rend()));
  while (!pending.empty()) {
    Pending next = std::move(pending.back());
    pending.pop_back();
    if (next.endsMacro != nullptr) {
      active_.pop_back();
      continue;
    }
    Token& call = next.token;
    const Macro* macro = call.kind == Token::Kind::Identifier && !next.isFinal ? find(call.text) : nullptr;
    if (macro != nullptr && !macro->keepsStructure) next.isFinal = contains(active_, macro);
    if (macro == nullptr || next.isFinal || (macro->takesArguments && !nextIs(pending, "("))) {
      out.push_back(std::move(next));
      continue;
    }
    guardStack({source_, call.offset});
    if (active_.size() >= kMaxNesting) fail(call, "macros nest too deeply here; does one call itself?");
    const std::vector<Sequence> arguments =
        macro->takesArguments ? readArguments(pending, *macro, call) : std::vector<Sequence>();
    Sequence replacement = substitute(*macro, arguments, call);
    // A block is a whole statement, so an `else` could not follow a ';' after it.
    const bool isBlock = macro->keepsStructure && macro->body.front().text == "{";
    if (isBlock && !pending.empty() && pending.back().token.text == ";") pending.pop_back();
    active_.push_back(macro);
    pending.push_back({{}, macro});
    std::move(replacement.rbegin(), replacement.rend(), std::back_inserter(pending));
  }
  return out;
}

/// Also makes `call` end at the closing parenthesis.
std::vector<MacroExpander::Sequence> MacroExpander::readArguments(Stack& pending, const Macro& macro,
                                                                  Token& call) {
  const bool isVariadic = !macro.parameters.empty() && macro.parameters.back() == "__VA_ARGS__";
  std::vector<Sequence> arguments(1);
  pending.pop_back();
  for (int depth = 0; !nextIs(pending, ")") || depth > 0; pending.pop_back()) {
    if (pending.empty()) fail(call, "this call has no closing ')'");
    const std::string& text = pending.back().token.text;
    if (text == "(") ++depth;
    if (text == ")") --depth;
    charge(1, call);
    if (depth == 0 && text == "," && !(isVariadic && arguments.size() == macro.parameters.size()))
      arguments.emplace_back();
    else
      arguments.back().push_back(std::move(pending.back()));
  }
  call.end = pending.back().token.end;
  pending.pop_back();
  if (macro.parameters.empty() && arguments.size() == 1 && arguments[0].empty()) arguments.clear();
  if (isVariadic && arguments.size() + 1 == macro.parameters.size()) arguments.emplace_back();
  const bool isMissing = macro.keepsStructure && arguments.size() == 1 && arguments[0].empty();
  if (arguments.size() != macro.parameters.size() || isMissing)
    fail(call, fmt::format("{} takes {}", call.text, counted(macro.parameters.size(), "argument")));
  return arguments;
}

void MacroExpander::paste(Sequence& out, const Sequence& right, const Token& call) const {
  if (right.empty()) return;
  Token& left = out.back().token;
  const SourcePtr joined = makeSource("", left.text + right.front().token.text);
  const std::vector<Token> tokens = tokenize(joined, 0, joined->text.size());
  if (tokens.size() != 2) fail(call, fmt::format("'##' makes '{}', which is not one token", joined->text));
  out.back() = {{tokens[0].kind, tokens[0].text, call.offset, call.end}};
  out.insert(out.end(), right.begin() + 1, right.end());
}

MacroExpander::Sequence MacroExpander::substitute(const Macro& macro, const std::vector<Sequence>& arguments,
                                                  const Token& call) {
  Sequence out;
  const auto bracket = [&](const char* symbol, bool isWanted) {
    if (isWanted) out.push_back({{Token::Kind::Symbol, symbol, call.offset, call.end}});
  };
  const std::vector<Token>& body = macro.body;
  const bool isExpression = macro.keepsStructure && body.front().text != "{";
  bracket("(", isExpression);
  std::size_t operandStart = 0; // Of the left operand of a '##', which may be empty.
  for (std::size_t i = 0; i < body.size(); ++i) {
    if (body[i].text == "##") continue;
    const bool joinsLeft = i > 0 && body[i - 1].text == "##";
    const bool joinsRight = i + 1 < body.size() && body[i + 1].text == "##";
    const auto parameter = std::find(macro.parameters.begin(), macro.parameters.end(), body[i].text);
    Sequence piece{{{body[i].kind, body[i].text, call.offset, call.end}}};
    if (parameter != macro.parameters.end()) {
      piece = arguments[static_cast<std::size_t>(parameter - macro.parameters.begin())];
      if (!macro.keepsStructure && !joinsLeft && !joinsRight) piece = expandAll(std::move(piece));
    }
    charge(piece.size() + body[i].text.size() / 16, call);
    if (!joinsLeft) operandStart = out.size();
    if (joinsLeft && out.size() > operandStart) {
      paste(out, piece, call);
      charge(out.back().token.text.size(), call);
      continue;
    }
    const bool isGrouped = macro.keepsStructure && piece.size() > 1;
    bracket("(", isGrouped);
    std::move(piece.begin(), piece.end(), std::back_inserter(out));
    bracket(")", isGrouped);
  }
  bracket(")", isExpression);
  return out;
}

} // namespace txcat::c

#include "litmus/macros.hpp"

#include "litmus/scanner.hpp"
#include "support/comments.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::litmus {
namespace {

bool isNameCharacter(char c) { return isLetter(c) || isDigit(c) || c == '_'; }

/// Past the name or the number at `at`; or past one character, if neither is there. The tags of a primitive
/// are part of its name.
std::size_t endOfToken(std::string_view text, std::size_t at) {
  std::size_t end = at + 1;
  while (isNameCharacter(text[at]) && end < text.size() && isNameCharacter(text[end])) ++end;
  if (text.substr(at).starts_with("__") && text.substr(end).starts_with('{'))
    end = std::min(text.find('}', end), text.size() - 1) + 1;
  return end;
}

class MacroExpander {
public:
  MacroExpander(const Macros& macros, const SourcePtr& source) : macros_(macros), source_(source) {}

  void expand(const MappedText& in, MappedText& out, std::size_t depth) {
    const std::string_view text = in.text;
    for (std::size_t at = 0; at < text.size();) {
      std::size_t end = endOfToken(text, at);
      const std::string_view name = text.substr(at, end - at);
      const auto macro = isNameCharacter(text[at]) ? macros_.byName.find(name) : macros_.byName.end();
      const std::size_t open =
          macro == macros_.byName.end() ? text.size() : text.find_first_not_of(" \t\n", end);
      if (open >= text.size() || text[open] != '(') {
        copy(in, at, end, out);
        at = end;
        continue;
      }
      const Position call{source_, in.offsets[at]};
      if (depth >= kMaxNesting) throw InputError(call, "macros nest too deeply here; does one call itself?");
      const std::vector<MappedText> arguments = readArguments(in, end = open + 1, call);
      if (arguments.size() != macro->second.parameters.size())
        throw InputError(
            call, fmt::format("{} takes {}", name, counted(macro->second.parameters.size(), "argument")));
      expand(substitute(macro->second, arguments, call), out, depth + 1);
      // A block is a whole statement, so an `else` could not follow a ';' after it.
      const std::size_t next = text.find_first_not_of(" \t\n", end);
      at = macro->second.body.starts_with('{') && next < text.size() && text[next] == ';' ? next + 1 : end;
    }
  }

private:
  void copy(const MappedText& from, std::size_t begin, std::size_t end, MappedText& to) {
    // Text is copied about four times on its way through a macro.
    if ((copied_ += end - begin) > 4 * kMaxProgramBytes || to.text.size() > kMaxProgramBytes)
      throw InputError({source_, from.offsets[begin]}, "the macros expand to too much text");
    to.text.append(from.text, begin, end - begin);
    to.offsets.insert(to.offsets.end(), from.offsets.begin() + static_cast<std::ptrdiff_t>(begin),
                      from.offsets.begin() + static_cast<std::ptrdiff_t>(end));
  }

  /// Moves `at` from after the opening parenthesis to after the closing one.
  std::vector<MappedText> readArguments(const MappedText& in, std::size_t& at, const Position& call) {
    std::vector<MappedText> arguments(1);
    for (int depth = 0; at < in.text.size(); ++at) {
      const char c = in.text[at];
      depth += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
      if (depth < 0 && c == ')') {
        ++at;
        if (arguments.size() == 1 && trim(arguments[0].text).empty()) arguments.clear();
        return arguments;
      }
      if (depth == 0 && c == ',')
        arguments.emplace_back();
      else
        copy(in, at, at + 1, arguments.back());
    }
    throw InputError(call, "this call has no closing ')'");
  }

  MappedText substitute(const Macros::Macro& macro, const std::vector<MappedText>& arguments,
                        const Position& call) {
    MappedText out;
    const auto add = [&](std::string_view text) {
      out.text += text;
      out.offsets.resize(out.text.size(), call.offset);
    };
    const std::string_view body = macro.body;
    const bool isExpression = !body.starts_with('{');
    add(isExpression ? "(" : "");
    for (std::size_t at = 0, end = 0; at < body.size(); at = end) {
      const std::string_view token = body.substr(at, (end = endOfToken(body, at)) - at);
      const auto parameter = std::find(macro.parameters.begin(), macro.parameters.end(), token);
      if (parameter == macro.parameters.end()) {
        add(token);
        continue;
      }
      const MappedText& argument = arguments[static_cast<std::size_t>(parameter - macro.parameters.begin())];
      const std::string_view bare = trim(argument.text);
      const bool isOneWord = std::all_of(bare.begin(), bare.end(), isNameCharacter);
      add(isOneWord ? " " : "(");
      if (!bare.empty()) copy(argument, 0, argument.text.size(), out);
      add(isOneWord ? " " : ")");
    }
    add(isExpression ? ")" : "");
    return out;
  }

  const Macros& macros_;
  const SourcePtr& source_;
  std::size_t copied_ = 0;
};

/// A block ends at its closing brace, and an expression at the end of the line on which its brackets close.
std::size_t endOfBody(const Scanner& in, std::string_view text, std::size_t start) {
  int depth = 0;
  for (std::size_t at = start; at < text.size(); ++at) {
    const char c = text[at];
    depth += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
    if (depth < 0) in.fail(at, "this bracket closes nothing");
    if (depth == 0 && (text[start] == '{' || c == '\n')) return at + 1;
  }
  if (depth > 0) in.fail(start, "a bracket in this macro is never closed");
  return text.size();
}

} // namespace

Macros readMacros(const SourcePtr& source) {
  requireProgramSize(source);
  const std::string text = blankComments(source, {.block = true, .slashes = true});
  Scanner in(source);
  Macros macros;
  while (in.peek() != '\0') {
    Macros::Macro& macro = macros.byName[std::string(in.word("the name of a macro"))] = {};
    in.expect("(");
    while (!in.accept(")")) {
      if (!macro.parameters.empty()) in.expect(",");
      macro.parameters.emplace_back(in.word("a parameter"));
    }
    // "(*" may start a body, so the scanner must not skip it as a comment.
    const std::size_t start = text.find_first_not_of(" \t\n", in.offset());
    if (start == std::string::npos) in.failExpecting("the macro's body");
    const std::size_t end = endOfBody(in, text, start);
    macro.body = trim(std::string_view(text).substr(start, end - start));
    in.moveTo(end);
  }
  return macros;
}

MappedText expandMacros(const Macros& macros, const SourcePtr& source, const MappedText& code) {
  MappedText out;
  MacroExpander(macros, source).expand(code, out, 0);
  return out;
}

} // namespace txcat::litmus

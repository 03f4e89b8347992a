#include "litmus/macros.hpp"

#include "arch/common/scanner.hpp"
#include "support/comments.hpp"
#include "support/limits.hpp"

namespace txcat::litmus {
namespace {

/// A block ends at its closing brace, and an expression at the end of the line on which its brackets close.
std::size_t endOfBody(const arch::Scanner& in, std::string_view text, std::size_t start) {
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
  arch::Scanner in(source);
  Macros macros;
  while (in.peek() != '\0') {
    c::Macro& macro = macros.byName[std::string(in.word("the name of a macro"))] = {.takesArguments = true,
                                                                                    .keepsStructure = true};
    in.expect("(");
    while (!in.accept(")")) {
      if (!macro.parameters.empty()) in.expect(",");
      macro.parameters.emplace_back(in.word("a parameter"));
    }
    // "(*" may start a body, so the scanner must not skip it as a comment.
    const std::size_t start = text.find_first_not_of(" \t\n", in.offset());
    if (start == std::string::npos) in.failExpecting("the macro's body");
    const std::size_t end = endOfBody(in, text, start);
    macro.body = c::tokenize(source, start, end);
    macro.body.pop_back();
    if (macro.body.empty()) in.fail(start, "expected the macro's body");
    in.moveTo(end);
  }
  return macros;
}

} // namespace txcat::litmus

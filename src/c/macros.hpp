#pragma once

#include "c/tokens.hpp"

#include <map>

namespace txcat::c {

struct Macro {
  std::vector<std::string> parameters;
  std::vector<Token> body;
  bool takesArguments = false;
  /// As in herd7's .def files: the body and each argument are units, whatever operators are around them.
  bool keepsStructure = false;
};
using MacroTable = std::map<std::string, Macro, std::less<>>;

/// Replaces the calls of macros, as C11 6.10.3 says.
class MacroExpander {
public:
  /// A macro in `own` hides one in `given`, which may be null.
  MacroExpander(SourcePtr source, const MacroTable& own, const MacroTable* given)
      : source_(std::move(source)), own_(own), given_(given) {}

  [[nodiscard]] const Macro* find(std::string_view name) const;
  void expand(std::vector<Token> tokens, std::vector<Token>& out);

private:
  /// A token that is still to be looked at, or else the mark that a macro's replacement ends here.
  struct Pending {
    Token token;
    const Macro* endsMacro = nullptr;
    bool isFinal = false; ///< It named a macro inside that macro's own replacement.
  };
  using Stack = std::vector<Pending>; ///< The next token is the last.
  using Sequence = std::vector<Pending>;

  [[noreturn]] void fail(const Token& token, const std::string& cause) const;
  Sequence expandAll(Sequence tokens);
  bool nextIs(Stack& pending, std::string_view symbol);
  std::vector<Sequence> readArguments(Stack& pending, const Macro& macro, Token& call);
  Sequence substitute(const Macro& macro, const std::vector<Sequence>& arguments, const Token& call);
  void paste(Sequence& out, const Sequence& right, const Token& call) const;
  void charge(std::size_t tokens, const Token& call);

  SourcePtr source_;
  const MacroTable& own_;
  const MacroTable* given_;
  std::vector<const Macro*> active_;
  std::size_t copied_ = 0;
};

} // namespace txcat::c

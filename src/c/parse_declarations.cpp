#include "c/parser.hpp"

#include "c/standard_names.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::c {
namespace {

/// Words that may stand in a declaration, and change nothing that a memory model sees.
bool isIgnoredSpecifier(std::string_view word) {
  return word == "volatile" || word == "restrict" || word == "inline" || word == "register" ||
         word == "extern";
}

bool isUnsupportedType(std::string_view word) {
  return word == "union" || word == "float" || word == "double" || word == "_Thread_local" ||
         word == "thread_local" || word == "_Static_assert" || word == "static_assert";
}

bool isOtherSpecifier(std::string_view word) {
  return word == "const" || word == "_Atomic" || word == "struct" || word == "enum" || word == "typedef" ||
         word == "static";
}

bool isAlignment(std::string_view word) { return word == "_Alignas" || word == "alignas"; }

TypeNamePtr derived(TypeName::Kind kind, TypeNamePtr inner) {
  const std::size_t offset = inner->offset;
  return std::make_shared<const TypeName>(TypeName{kind, offset, std::move(inner)});
}

} // namespace

bool Parser::atType(std::size_t ahead) const {
  const std::string& word = peek(ahead).text;
  if (peek(ahead).kind != Token::Kind::Identifier || isFreed(word)) return false;
  return isTypeWord(word) || ownType(word) || typedefs_.contains(word) || isIgnoredSpecifier(word) ||
         isUnsupportedType(word) || isAlignment(word) || isOtherSpecifier(word);
}

bool Parser::atFunction() const {
  for (std::size_t ahead = 0;; ++ahead) {
    if ((at("_Atomic", ahead) || isAlignment(peek(ahead).text)) && at("(", ahead + 1))
      while (!at(")", ahead) && peek(ahead).kind != Token::Kind::End) ++ahead;
    else if (atName(ahead) && at("(", ahead + 1))
      return !at("*", ahead + 2);
    else if (peek(ahead).kind != Token::Kind::Identifier && !at("*", ahead))
      return false;
  }
}

bool Parser::acceptQualifier(bool& isAtomic, bool& isConst) {
  if (at("_Atomic") && !at("(", 1))
    isAtomic = true;
  else if (at("const"))
    isConst = true;
  else if (!isIgnoredSpecifier(peek().text) || !atType())
    return false;
  advance();
  return true;
}

Parser::Specifiers Parser::specifiers() {
  const Descent descent(*this);
  Specifiers result;
  TypeName simple{TypeName::Kind::BuiltIn, peek().offset};
  std::vector<std::string> words;
  bool isAtomic = false;
  while (atType()) {
    const std::string& word = peek().text;
    const bool hasType = result.type != nullptr || !simple.name.empty();
    // A test may define for itself a name such as `uint`.
    if (result.isTypedef && at(";", 1) && (hasType || !words.empty())) typedefs_.insert(word);
    if (word != "extern" && acceptQualifier(isAtomic, simple.isConst)) continue;
    if (isUnsupportedType(word)) fail(peek().offset, fmt::format("not supported: '{}'", word));
    if (isAlignment(word)) {
      noteTypeWord(advance());
      expect("(");
      if (atType())
        typeName();
      else
        conditional();
      expect(")");
    } else if (word == "extern") {
      result.isExtern = true;
      advance();
    } else if (accept("typedef")) {
      result.isTypedef = true;
    } else if (accept("static")) {
      result.isStatic = true;
    } else if (hasType || (typedefs_.contains(word) && !words.empty())) {
      break;
    } else if (accept("_Atomic")) {
      expect("(");
      result.type = derived(TypeName::Kind::Atomic, typeName());
      expect(")");
    } else if (word == "struct" || word == "enum") {
      result.type = taggedType();
    } else if (typedefs_.contains(word)) {
      simple.kind = TypeName::Kind::Typedef;
      simple.name = advance().text;
    } else if (const std::optional<Type> own = ownType(word)) {
      simple.builtIn = *own;
      simple.name = advance().text;
    } else {
      noteTypeWord(peek());
      words.push_back(advance().text);
    }
  }
  if (!words.empty()) {
    const std::optional<Type> type = typeOfWords(words);
    if (!type || result.type != nullptr || !simple.name.empty())
      fail(simple.offset, fmt::format("'{}' is not a type", join(words, " ")));
    simple.builtIn = *type;
  }
  if (result.type == nullptr) result.type = std::make_shared<const TypeName>(std::move(simple));
  if (isAtomic) result.type = derived(TypeName::Kind::Atomic, result.type);
  return result;
}

TypeNamePtr Parser::taggedType() {
  const Token& keyword = advance();
  const bool isStruct = keyword.text == "struct";
  TypeName type{isStruct ? TypeName::Kind::Struct : TypeName::Kind::Enum, keyword.offset, nullptr,
                keyword.text};
  if (!at("{")) type.name += " " + expectName().text;
  if (!accept("{")) return std::make_shared<const TypeName>(std::move(type));
  do {
    if (isStruct) {
      if (!atType()) failExpecting("the type of a member");
      for (Declarator& member : declaration(false).declarators) type.members.push_back(std::move(member));
      continue;
    }
    Declarator& constant = type.members.emplace_back();
    constant.offset = peek().offset;
    constant.name = expectName().text;
    if (accept("=")) constant.initial = conditional();
    if (!at("}")) expect(",");
  } while (!accept("}"));
  return std::make_shared<const TypeName>(std::move(type));
}

TypeNamePtr Parser::withStars(TypeNamePtr type) {
  if (!accept("*")) return type;
  const Descent descent(*this);
  type = derived(TypeName::Kind::Pointer, std::move(type));
  bool isAtomic = false;
  bool isConst = false;
  while (acceptQualifier(isAtomic, isConst)) {
  }
  return withStars(isAtomic ? derived(TypeName::Kind::Atomic, type) : type);
}

TypeNamePtr Parser::withLengths(TypeNamePtr element) {
  if (!at("[")) return element;
  const Descent descent(*this);
  TypeName array{TypeName::Kind::Array, advance().offset};
  if (!at("]")) array.length = assignment();
  expect("]");
  array.inner = withLengths(std::move(element));
  return std::make_shared<const TypeName>(std::move(array));
}

Declarator Parser::declarator(const TypeNamePtr& base, bool needsName) {
  const TypeNamePtr type = withStars(base);
  Declarator result{.offset = peek().offset};
  if (at("(") && at("*", 1)) fail(result.offset, "not supported: pointers to functions or to arrays");
  if (needsName || atName()) result.name = expectName().text;
  result.type = withLengths(type);
  return result;
}

TypeNamePtr Parser::typeName() {
  if (!atType()) failExpecting("a type");
  return withLengths(withStars(specifiers().type));
}

Statement Parser::declaration(bool isTopLevel) {
  Statement result{Statement::Kind::Declare, peek().offset};
  const Specifiers given = specifiers();
  if ((given.isStatic || given.isExtern) && !isTopLevel)
    fail(result.offset,
         "not supported: static or extern variables in a function; declare it before the function");
  const bool isTagged =
      given.type->kind == TypeName::Kind::Struct || given.type->kind == TypeName::Kind::Enum;
  if (isTagged && accept(";")) {
    result.declarators.push_back({.type = given.type, .offset = result.offset});
    return result;
  }
  do {
    Declarator& each = result.declarators.emplace_back(declarator(given.type, true));
    each.isTypedef = given.isTypedef;
    if (each.isTypedef) typedefs_.insert(each.name);
    if (at(":")) fail(peek().offset, "not supported: bit-fields");
    if (!each.isTypedef && accept("=")) each.initial = initialiser();
  } while (accept(","));
  expect(";");
  return result;
}

Function Parser::functionHead() {
  Function function;
  function.result = withStars(specifiers().type);
  function.offset = peek().offset;
  function.name = expectName().text;
  expect("(");
  if (at("void") && at(")", 1)) advance();
  if (accept(")")) return function;
  do {
    if (!atType()) failExpecting("the type of a parameter", suggest(peek().text, typeWords()));
    function.parameters.push_back(declarator(specifiers().type, false));
  } while (accept(","));
  expect(")");
  return function;
}

} // namespace txcat::c

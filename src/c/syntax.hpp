#pragma once

#include "c/types.hpp"

#include <functional>
#include <map>
#include <set>

/// The syntax tree of C code. Every `offset` is where a construct starts in its source, and `end` is just
/// past it.
namespace txcat::c {

struct TypeName;
using TypeNamePtr = std::shared_ptr<const TypeName>;

struct Expression {
  enum class Kind {
    Literal,
    Name,
    Call,
    Group,
    Prefix,
    Postfix,
    Binary,
    Sequenced, ///< `&&`, `||`, `?:` or a comma: the first operand comes before the others.
    Assign,
    Index,
    Member, ///< `p->a` is read as `(*p).a`.
    Cast,
    SizeOf,     ///< Of `type`, or of its operand. Also `_Alignof`.
    Compound,   ///< `(type){…}`
    List,       ///< An initialiser in braces.
    Designated, ///< In a list: `.text = operand`, or `[second operand] = operand`.
    Operator    ///< A bare operator, as an argument of one of the Linux kernel's primitives.
  };
  Kind kind = Kind::Literal;
  std::string text; ///< A literal, a name or an operator.
  std::vector<Expression> operands;
  std::size_t offset = 0, end = 0;
  TypeNamePtr type;
  std::size_t height = 1;
};

/// One name that a declaration introduces. The name is empty if it only defines a struct or an enum.
struct Declarator {
  std::string name;
  TypeNamePtr type;
  std::optional<Expression> initial;
  std::size_t offset = 0;
  bool isTypedef = false;
};

/// A type as it is written.
struct TypeName {
  enum class Kind { BuiltIn, Typedef, Struct, Enum, Pointer, Array, Atomic };
  Kind kind = Kind::BuiltIn;
  std::size_t offset = 0;
  TypeNamePtr inner; ///< Of the last three kinds.
  std::string name;
  Type builtIn;
  std::optional<Expression> length;
  std::vector<Declarator> members; ///< Of a struct or an enum that is defined here.
  bool isConst = false;
};

struct Statement {
  enum class Kind {
    Block,
    Declare,
    Evaluate,
    If,
    While,
    DoWhile,
    For, ///< Its children are the first clause, the body and the step.
    Switch,
    Case, ///< Just the label; `default` if it has no expression.
    Label,
    Goto,
    Break,
    Continue,
    Return,
    Own ///< One that a dialect adds. `name` says which.
  };
  Kind kind = Kind::Block;
  std::size_t offset = 0, end = 0;
  std::string name;
  std::vector<Expression> expressions;
  std::vector<Statement> children;
  std::vector<Declarator> declarators;
};

struct Function {
  std::string name;
  /// Where a type is null, it is that of the value given.
  TypeNamePtr result;
  std::vector<Declarator> parameters;
  Statement body;
  std::size_t offset = 0;
  /// The names that its body assigns or takes the address of, and those that it takes the address of.
  std::set<std::string> modified, addressed;
};
using Functions = std::map<std::string, Function, std::less<>>;

[[nodiscard]] const Expression& ungrouped(const Expression& expression);
/// Whether it is an assignment, `++` or `--`.
[[nodiscard]] bool modifies(const Expression& expression);

/// Visits every statement and every expression, outer ones first.
void walk(const Statement& statement, const std::function<void(const Statement&)>& onStatement,
          const std::function<void(const Expression&)>& onExpression);

} // namespace txcat::c

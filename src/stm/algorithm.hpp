#pragma once

#include "program/expr.hpp"
#include "support/source.hpp"

#include <functional>
#include <map>
#include <optional>
#include <vector>

/// The syntax tree of an STM algorithm. docs/stm.md describes the language.
namespace txcat::stm {

using program::Word;

struct Expression {
  enum class Kind { Number, Name, Call, Operator };
  Kind kind = Kind::Number;
  std::string text; ///< A name or an operator.
  Word number = 0;
  std::vector<Expression> operands; ///< A name's index, or a call's arguments.
  Position position;
  std::size_t end = 0; ///< The offset just past it.
};

constexpr std::size_t kNoSite = SIZE_MAX;

struct Statement {
  enum class Kind {
    Block,
    Declare,
    Assign,
    Evaluate,
    If,
    While,
    DoWhile,
    For,
    Atomic,
    Await,
    Return,
    Abort,
    Break,
    Continue
  };
  Kind kind = Kind::Block;
  std::string name; ///< What it declares, or loops over.
  bool isVersion = false;
  std::vector<Expression> expressions;
  std::vector<Statement> children;
  Position position;
  std::size_t site = kNoSite; ///< The place just before it, if a fence could go there.
};

struct Variable {
  std::string name;
  bool isShared = false, isVersion = false;
  std::optional<Expression> size;
  Position position;
};

struct Procedure {
  std::vector<std::string> parameters;
  Statement body;
  Position position;
};

struct Algorithm {
  SourcePtr source;
  std::string title;
  std::vector<std::pair<std::string, Expression>> constants;
  std::vector<Variable> variables; ///< The first is `mem`, which every algorithm has.
  std::map<std::string, Procedure> procedures;
  /// The offsets at which a fence could go. Adding fences does not renumber them.
  std::vector<std::size_t> sites;

  [[nodiscard]] bool isShared(const std::string& name) const;
  /// Visits every statement and every expression, outer ones first.
  void walk(const std::function<void(const Statement&)>& onStatement,
            const std::function<void(const Expression&)>& onExpression) const;
  /// Whether some expression is this name or calls it.
  [[nodiscard]] bool mentions(const std::string& name) const;
  [[nodiscard]] bool mayAbort() const;
};

[[nodiscard]] Algorithm parseAlgorithm(const SourcePtr& source);
/// `name` is a shipped algorithm's, or a path.
[[nodiscard]] Algorithm loadAlgorithm(const std::string& name);

[[nodiscard]] inline bool isFenceName(const std::string& name) {
  return name == "fence" || name == "store_fence" || name == "load_fence";
}
/// How many arguments come before the optional memory order; empty if it is no operation on memory.
[[nodiscard]] std::optional<std::size_t> argumentsBeforeOrder(const std::string& name);

} // namespace txcat::stm

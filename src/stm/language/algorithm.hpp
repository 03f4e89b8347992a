#pragma once

#include "c/syntax.hpp"
#include "support/source.hpp"

#include <functional>
#include <map>
#include <optional>
#include <vector>

/// An STM algorithm: declarations of its own, and procedures in C. docs/stm.md describes the language.
namespace txcat::stm {

using program::Word;

using c::Expression;
using c::Statement;

/// The type of a version number.
[[nodiscard]] inline c::Type versionType() { return {c::Type::Kind::Opaque}; }

struct Variable {
  std::string name;
  bool isShared = false, isVersion = false;
  std::optional<Expression> size;
  std::size_t offset = 0;
};

struct Algorithm {
  SourcePtr source;
  std::string title;
  std::vector<std::pair<std::string, Expression>> constants;
  std::vector<Variable> variables; ///< The first is `mem`, which every algorithm has.
  c::Functions procedures;
  /// The offsets at which a fence could go, in rising order. Adding fences does not renumber them.
  std::vector<std::size_t> sites;

  /// The shared variable that an expression is, or is an element of. Null if there is none.
  [[nodiscard]] const Variable* sharedIn(const Expression& expression) const;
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

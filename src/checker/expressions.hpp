#pragma once

#include <compare>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

namespace txcat::checker {

struct Rejected : std::runtime_error {
  using std::runtime_error::runtime_error;
};

inline void demand(bool condition, const char* otherwise) {
  if (!condition) throw Rejected(otherwise);
}

enum class Kind { Label, Relation, Variable, Identity, And, Or, Not, Inverse, Sequence, Closure, Fixpoint };

/// A relation on events. A label holds of (x, y) if x has it.
struct Expression {
  Kind kind = Kind::Identity;
  std::vector<std::size_t> parts;
  std::string name;
  std::size_t index = 0; ///< Of a variable; or of the equation whose solution a fixpoint is.

  friend auto operator<=>(const Expression&, const Expression&) = default;
};

class Expressions {
public:
  [[nodiscard]] const Expression& operator[](std::size_t id) const { return entries_[id].expression; }
  [[nodiscard]] bool ignoresSecond(std::size_t id) const { return entries_[id].ignoresSecond; }
  [[nodiscard]] bool isClosed(std::size_t id) const { return entries_[id].variables == 0; }

  /// Equal expressions get one number. Throws Rejected unless the expression has a meaning.
  std::size_t make(const Expression& expression);
  /// The fixpoint's own equation, with the solutions in place of the variables.
  std::size_t unrolled(std::size_t fixpoint);

private:
  struct Entry {
    Expression expression;
    bool ignoresSecond = false;
    std::size_t variables = 0;                           ///< One more than the largest free variable.
    bool growsWithThem = false, shrinksWithThem = false; ///< Whether some free variable has that polarity.
    std::size_t depth = 0;
  };

  std::size_t substitute(std::size_t id, const std::vector<std::size_t>& bodies,
                         std::map<std::size_t, std::size_t>& done);

  std::vector<Entry> entries_;
  std::map<Expression, std::size_t> known_;
};

} // namespace txcat::checker

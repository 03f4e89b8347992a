#pragma once

#include "c/values.hpp"
#include "execution/architecture.hpp"
#include "stm/language/algorithm.hpp"

#include <set>

namespace txcat::stm {

using program::Expr;

/// Fences of the machines. They are C fences whose orders say what they wait for.
[[nodiscard]] Labels storeFenceLabel();
[[nodiscard]] Labels loadFenceLabel();
/// A program with an algorithm inlined in it, once its memory orders and fences have become barriers.
[[nodiscard]] program::Program compiledForMachine(program::Program program);

/// While the variable `flag` is not 0, the others are private to the thread `owner`.
struct Privacy {
  std::size_t owner = 0, flag = 0;
};

struct Sizes {
  std::size_t threads = 2, variables = 2, values = 2;
  std::size_t transactions = 1;   ///< For each thread; 0 is no bound.
  std::size_t operations = 0;     ///< Reads and writes in each transaction; 0 is no bound.
  std::optional<Privacy> privacy; ///< If given, the client also has accesses outside transactions.
};

/// What the threads of one program share.
struct Instantiation {
  /// Adds the algorithm's shared variables to `target`. If that has locations already, they are `mem`.
  Instantiation(const Algorithm& chosen, const Sizes& bounds, program::Program& target, bool onMachine);

  const Algorithm& algorithm;
  Sizes sizes;
  bool forMachine; ///< Otherwise it is for a model, under which loops are cut and `atomic` has no meaning.
  std::map<std::string, Word> constants;
  std::map<std::string, std::vector<Word>> addresses;
  std::vector<bool> versionLocations;

  /// One of the bounds, or a name from a `const` line.
  [[nodiscard]] std::optional<c::Value> findConstant(const Expression& name) const;
  [[nodiscard]] Word constantOf(const Expression& expression) const;
  [[nodiscard]] std::size_t cellsOf(const Variable& variable) const;
};

} // namespace txcat::stm

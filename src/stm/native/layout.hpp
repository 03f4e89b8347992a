#pragma once

#include "stm/language/algorithm.hpp"

#include <set>

namespace txcat::stm {

/// How an algorithm's declarations carry over from a few numbered variables to all addresses.
class NativeLayout {
public:
  /// Throws InputError if they do not.
  explicit NativeLayout(const Algorithm& algorithm);

  [[nodiscard]] const Algorithm& algorithm() const { return algorithm_; }
  /// Null unless it is declared at the top level.
  [[nodiscard]] const Variable* variableNamed(const std::string& name) const;
  /// An array with a cell for each transactional variable.
  [[nodiscard]] static bool isPerVariable(const Variable& variable);
  [[nodiscard]] static bool loopsOverVariables(const Statement& statement);
  /// Those that the operations can reach, each before its callers.
  [[nodiscard]] const std::vector<const c::Function*>& procedures() const { return procedures_; }
  /// The procedure's parameters that stand for a transactional variable.
  [[nodiscard]] std::set<std::string> variableParameters(const c::Function& procedure) const;

  /// Whether the loop may pass a fence for a variable that the transaction has not accessed. Throws if it
  /// may do anything else for one.
  [[nodiscard]] bool fencesForOthers(const Statement& loop) const;
  [[noreturn]] void refuse(std::size_t offset, const std::string& cause) const;

private:
  /// What a statement does for a variable whose local cells are all 0.
  enum class Effect { None, Leaves, Acts };

  void addWithCallees(const c::Function& procedure, std::set<std::string>& seen);
  void findVariableParameters(const c::Function& caller);
  [[nodiscard]] const c::Function* calleeOf(const Expression& expression) const;
  [[nodiscard]] std::optional<bool> truthOf(const Expression& condition, const std::string& variable) const;
  [[nodiscard]] bool onlyReadsLocals(const Expression& expression) const;
  [[nodiscard]] Effect effectOf(const Statement& statement, const std::string& variable, Statement::Kind exit,
                                bool& fences) const;

  const Algorithm& algorithm_;
  std::vector<const c::Function*> procedures_;
  std::map<std::string, std::set<std::string>> variableParameters_;
};

} // namespace txcat::stm

#pragma once

#include "c/atomics.hpp"
#include "stm/native/header.hpp"
#include "stm/native/layout.hpp"

namespace txcat::stm {

/// A name of the algorithm's, in C. The underscore keeps it apart from C's names and from the header's.
[[nodiscard]] inline std::string nativeName(const std::string& name) { return name + '_'; }

/// Writes one procedure as a C function.
class ProcedureWriter {
public:
  ProcedureWriter(const NativeLayout& layout, NativeOrders orders) : layout_(layout), orders_(orders) {}

  [[nodiscard]] std::string function(const c::Function& procedure);
  /// For the size of an array, or the value of a `const` line.
  [[nodiscard]] std::string constant(const Expression& expression) { return value(expression); }

private:
  using Lines = std::vector<std::string>;

  // In statements.cpp.
  void line(const std::string& text) { lines_.push_back(text); }
  /// The lines that `write` makes, which are not added.
  Lines linesOf(const std::function<void()>& write);
  void add(const Lines& lines);
  void block(const std::string& head, const Lines& body, const std::string& tail = "}");
  Lines body(const Statement& statement);
  void write(const Statement& statement);
  void declare(const c::Declarator& declarator);
  void loop(const Statement& statement);
  void own(const Statement& statement);
  void keepQuiet(const std::string& name);

  // In expressions.cpp. Each returns a C expression, to be evaluated once, after the lines that it has added.
  std::string value(const Expression& expression);
  std::string operand(const Expression& expression);
  void discard(const Expression& expression);
  std::string saved(const std::string& text);
  std::vector<std::string> inOrder(const std::vector<const Expression*>& operands);
  std::string name(const Expression& expression);
  std::string variable(const Expression& expression);
  [[nodiscard]] bool isVariable(const Expression& expression) const;
  std::string place(const Expression& expression, bool savesIndex);
  std::string binary(const Expression& expression);
  std::string sequenced(const Expression& expression);
  std::string modify(const Expression& expression, bool isUsed);
  std::string callProcedure(const Expression& call, const c::Function& callee, bool isUsed);
  std::string builtIn(const Expression& call);
  [[nodiscard]] std::string order(std::optional<c::MemoryOrder> written, bool reads, bool writes) const;
  [[nodiscard]] std::string typeOf(const c::TypeName& type) const;
  [[nodiscard]] bool hasEffect(const Expression& expression) const;

  const NativeLayout& layout_;
  NativeOrders orders_;
  Lines lines_;
  std::set<std::string> variables_; ///< The names in scope that stand for a transactional variable.
  std::set<std::string> read_;      ///< The names of the procedure whose values are used.
  std::set<std::string> labels_;    ///< Those that a `goto` names.
  std::size_t temporaries_ = 0;
};

} // namespace txcat::stm

#pragma once

#include "c/compiler.hpp"
#include "stm/language/instantiation.hpp"

namespace txcat::stm {

/// Emits an algorithm's procedures into one thread's code. To room `c`'s language it adds shared variables,
/// versions, and the operations of docs/stm.md.
class Inliner : c::Compiler {
public:
  Inliner(Instantiation& instance, program::ThreadBuilder& code, std::size_t thread);

  /// What the built-in names give during one transaction.
  struct Transaction {
    Expr number; ///< From 1, among all threads'.
    std::vector<Expr> reads, writes;
    program::ThreadBuilder::Label aborted;
  };
  /// Also clears the local variables.
  void beginTransaction(Transaction transaction);
  Expr call(const std::string& procedure, const std::vector<Expr>& arguments = {});
  /// The `aborted` procedure, if there is one.
  void cleanUp();

private:
  // In inliner.cpp.
  void runOwn(const Statement& statement) override;
  void runFor(const Statement& statement);
  [[nodiscard]] bool mayWait(const Statement& block) const;
  void beforeStatement(const Statement& statement) override;
  bool noteVariable(const c::Declarator& declarator, const c::Type& type) override;
  void leaveEnclosure(std::size_t offset) override;
  [[nodiscard]] std::string describeUnknown(const Expression& expression) const override;
  void checkIsNew(const std::string& name, std::size_t offset) const;

  // In operations.cpp.
  std::optional<c::Value> ownValue(const Expression& expression) override;
  std::optional<c::Place> ownPlace(const Expression& expression) override;
  void beforeWrite(const Expression& modification, const c::Place& target) override;
  c::Value combineOpaque(std::string_view op, const c::Value& left, const c::Value& right,
                         std::size_t offset) override;
  [[noreturn]] void rejectOpaque(std::size_t offset, bool isWanted) const override;
  std::size_t constantIndex(const Expression& index, std::size_t size);
  std::optional<c::MemoryOrder> orderOf(const Expression& call, std::size_t before) const;
  c::Value operate(const Expression& call, std::optional<c::MemoryOrder> order);
  c::Value update(const Expression& call, const c::Place& target, const std::vector<c::Value>& arguments,
                  c::MemoryOrder order);
  std::optional<c::Value> query(const Expression& call);

  Instantiation& instance_;
  std::size_t thread_;
  std::vector<c::Place> locals_;
  Transaction transaction_{};
  bool cleaningUp_ = false;
  std::size_t statements_ = 0;
};

} // namespace txcat::stm

#pragma once

#include "execution/architecture.hpp"
#include "program/thread_builder.hpp"
#include "stm/algorithm.hpp"

#include <set>

namespace txcat::stm {

using program::Expr;

/// Fences of the machines. They are C fences whose orders say what they wait for.
[[nodiscard]] Labels storeFenceLabel();
[[nodiscard]] Labels loadFenceLabel();

struct Sizes {
  std::size_t threads = 2, variables = 2, values = 2;
  std::size_t transactions = 1; ///< For each thread; 0 is no bound.
  std::size_t operations = 0;   ///< Reads and writes in each transaction; 0 is no bound.
};

/// What the threads of one program share.
struct Setting {
  /// Adds the algorithm's shared variables to `target`. If that has locations already, they are `mem`.
  Setting(const Algorithm& chosen, const Sizes& bounds, program::Program& target, bool onMachine);

  const Algorithm& algorithm;
  Sizes sizes;
  bool forMachine; ///< Otherwise it is for a model, under which loops are cut and `atomic` has no meaning.
  std::map<std::string, Word> constants;
  std::map<std::string, std::vector<Word>> addresses;
  std::vector<bool> versionLocations;
  // How version numbers are made and used.
  Word largestStep = 0;
  std::set<std::string> incremented, otherwiseWritten;
  bool usesParity = false;

  [[nodiscard]] Word constantOf(const Expression& expression) const;
  [[nodiscard]] std::size_t cellsOf(const Variable& variable) const;
};

/// Emits an algorithm's procedures into one thread's code.
class Inliner {
public:
  Inliner(Setting& setting, program::ThreadBuilder& code, std::size_t thread);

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

  [[nodiscard]] const std::vector<program::Register>& versionRegisters() const { return versions_; }

private:
  using Label = program::ThreadBuilder::Label;
  struct Value {
    Expr expr;
    bool isVersion = false;
  };
  /// A name's meaning: registers, one for each cell, or else a value that cannot change.
  struct Binding {
    std::vector<program::Register> cells;
    bool isArray = false;
    Value value;
  };
  /// A register, or the address of a shared location.
  struct Place {
    program::Register local = program::kNoRegister;
    Expr address;
    bool isVersion = false;
  };
  struct Exit {
    Label label;
    int atomicDepth;
  };
  struct Frame {
    std::string procedure;
    std::map<std::string, Binding> names;
    Exit exit;
    Value result;
    std::vector<std::pair<Exit, Exit>> loops; ///< Where `continue` and `break` go.
  };

  // In inline_statements.cpp.
  Value invoke(const std::string& name, const std::vector<Value>& arguments, const Position& position);
  void run(const Statement& statement);
  void runLoop(const Statement& statement);
  void runFor(const Statement& statement);
  void decide(const Expr& condition, const std::function<void()>& whenTrue,
              const std::function<void()>& whenFalse);
  void leave(Exit exit);
  void bind(const std::string& name, Binding binding, const Position& position);
  program::Register newRegister(bool isVersion);

  // In inline_expressions.cpp.
  Value evaluate(const Expression& expression);
  Expr integer(const Expression& expression);
  Value evaluateName(const Expression& expression);
  Value evaluateOperator(const Expression& expression);
  Value evaluateCall(const Expression& expression);
  Value operate(const Expression& call, Labels order);
  Value update(const Expression& call, const Place& target, Labels order);
  Place placeOf(const Expression& expression);
  Place sharedPlaceOf(const Expression& expression);
  std::size_t constantIndex(const Expression& index, std::size_t size);
  Value load(const Place& place, Labels order, const Position& position);
  void assign(const Expression& target, const Expression& source, Labels order);
  Expr sameSort(const Expression& expression, bool isVersion);
  [[nodiscard]] const Binding* find(const std::string& name) const;

  Setting& setting_;
  program::ThreadBuilder& code_;
  std::size_t thread_;
  std::map<std::string, Binding> locals_;
  std::vector<Frame> frames_;
  std::vector<program::Register> versions_;
  Transaction transaction_{};
  int atomicDepth_ = 0;
  bool cleaningUp_ = false;
  std::size_t statements_ = 0;
};

/// The value of an operator of the language, folded if its operands are constants.
[[nodiscard]] Expr applyOperator(const std::string& op, const Expr& a, const Expr& b);

} // namespace txcat::stm

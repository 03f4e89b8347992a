#pragma once

#include "c/atomics.hpp"
#include "c/scopes.hpp"
#include "c/storage.hpp"
#include "c/syntax.hpp"

#include <deque>

namespace txcat::c {

/// Where dialects of C differ.
struct Rules {
  /// How long events depend by control on a condition.
  enum class Control {
    WithinStatement, ///< Until the ways that the condition chose between meet again, as in herd7.
    ToTheEnd,
    NotRecorded
  };
  /// What `--unroll` bounds.
  enum class Loops { Passes, Repeats, Unbounded };

  Control control = Control::WithinStatement;
  Loops loops = Loops::Passes;
  bool ordersOperands = false; ///< From left to right.
  bool skipsDeadCode = false;  ///< What a constant condition rules out is not even checked.
  bool hasPointers = true;     ///< And with them <stdatomic.h>.
};

/// A scalar's first value, `offset` bytes into its object.
struct InitialValue {
  Word offset = 0;
  Type type;
  Value value;
};

/// Compiles C to one thread's code. Calls are inlined. A dialect derives from it, to add names and
/// statements.
class Compiler {
public:
  Compiler(SourcePtr source, const Functions& functions, program::ThreadBuilder& code, std::size_t thread,
           Rules rules);
  Compiler(const Compiler&) = delete;
  Compiler& operator=(const Compiler&) = delete;
  virtual ~Compiler() = default;

  /// Throws unless the expression is a constant.
  [[nodiscard]] Word constant(const Expression& expression);

protected:
  using Label = program::ThreadBuilder::Label;
  using Body = std::function<void()>;

  /// Where a jump goes, and how many of the dialect's blocks are open there.
  struct Exit {
    Label label = -1;
    int enclosures = 0;
  };

  /// A name that no scope has, or a call of no function of the program's.
  virtual std::optional<Value> ownValue(const Expression& /*expression*/) { return std::nullopt; }
  /// Such a name, or an element of it, as an object.
  virtual std::optional<Place> ownPlace(const Expression& /*expression*/) { return std::nullopt; }
  /// Whether such a call takes an object, not a value, as its first argument.
  [[nodiscard]] virtual bool takesPlace(const Expression& /*call*/) const { return false; }
  /// The message for a name or a call that nothing gives a meaning.
  [[nodiscard]] virtual std::string describeUnknown(const Expression& expression) const;
  virtual void runOwn(const Statement& /*statement*/) {}
  virtual void beforeStatement(const Statement& /*statement*/) {}
  virtual void beforeWrite(const Expression& /*modification*/, const Place& /*target*/) {}
  /// Is told of each local variable or parameter. Returns whether a test's condition can observe it.
  virtual bool noteVariable(const Declarator& /*declarator*/, const Type& /*type*/) { return false; }
  /// Makes a variable of the top level.
  virtual Place declareShared(const Declarator& declarator, const Type& type,
                              const std::vector<InitialValue>& values);
  /// Is called for each of the dialect's blocks that a jump leaves.
  virtual void leaveEnclosure(std::size_t /*offset*/) {}
  /// A binary operator of which an operand is opaque.
  virtual Value combineOpaque(std::string_view op, const Value& left, const Value& right, std::size_t offset);
  /// Throws, since a value is opaque where it must not be, or the reverse.
  [[noreturn]] virtual void rejectOpaque(std::size_t offset, bool isWanted) const;
  virtual void warn(std::size_t /*offset*/, const std::string& /*cause*/) {}

  // In expressions.cpp.
  [[noreturn]] void fail(std::size_t offset, const std::string& cause) const;
  Value evaluate(const Expression& expression);
  /// Throws unless it is an integer or a pointer.
  Value number(const Expression& expression);
  /// Throws unless the value can be assigned to an object of the type.
  void checkAssignable(const Value& value, const Type& type, std::size_t offset) const;

  // In places.cpp.
  Place placeOf(const Expression& expression);
  Place pointee(const Value& pointer, std::size_t offset);
  Value read(const Place& place, std::size_t offset);

  // In operand_order.cpp.
  /// The values of operands that C does not sequence. If `target` is given, the first is an object and goes
  /// there instead.
  std::vector<Value> evaluateOperands(const std::vector<const Expression*>& operands,
                                      Place* target = nullptr);

  // In calls.cpp.
  Value invoke(const Function& function, const std::vector<Value>& arguments, std::size_t offset);
  [[nodiscard]] std::size_t callDepth() const { return frames_.size(); }

  // In declarations.cpp.
  Type resolve(const TypeName& name);
  void declare(const Declarator& declarator);
  void clear(const Place& object);

  // In statements.cpp.
  void run(const Statement& statement);
  void inScope(const Body& body);
  [[nodiscard]] Exit newExit();
  void leave(const Exit& exit, std::size_t offset);
  void runLoopBody(const Statement& body, const Exit& end);
  /// Runs a block of the dialect's own that jumps must know about.
  void enclosed(const Body& body);
  [[nodiscard]] int enclosures() const { return enclosures_; }

  program::ThreadBuilder& code_;
  Storage storage_;
  Scopes scopes_;

private:
  struct GotoTarget {
    Exit exit;
    std::size_t firstUse = 0;
  };
  /// A call that is being inlined.
  struct Frame {
    const Function* function = nullptr;
    Exit exit;
    Place result;
    Expr callersControl;
    std::vector<Exit> breaks, continues;
    std::map<const Statement*, Label> cases;
    std::map<std::string, GotoTarget> labels;
  };
  enum class Effect { None, OnLocal, OnShared, Call };
  struct Step;
  struct Items;

  // In expressions.cpp.
  void checkNumber(const Value& value, std::size_t offset) const;
  Value evaluateName(const Expression& name);
  Value evaluatePrefix(const Expression& expression);
  Value evaluateCast(const Expression& cast);
  Value evaluateSize(const Expression& expression);
  Value evaluateLogical(const Expression& expression);
  Value evaluateChoice(const Expression& choice);
  Value unevaluated(const std::function<Value()>& body);
  void checkDefined(std::string_view op, const Type& left, Value& right, std::size_t offset);
  Value combine(std::string_view op, const Value& left, Value right, std::size_t offset);

  // In places.cpp.
  Place namedPlace(const Expression& name);
  Place elementPlace(const Expression& element);
  Place memberPlace(const Expression& member);
  Value addressOf(const Place& place, const Type& pointed, std::size_t offset) const;
  EventInfo plainAccess(const Place& place, std::size_t offset);
  Value write(const Place& place, const Value& value, std::size_t offset);
  Value modify(const Expression& expression);

  // In operand_order.cpp.
  Effect ownEffect(const Expression& expression, bool isPlace);
  Effect effectOf(const Expression& expression, bool isPlace, Effect enough);
  [[nodiscard]] bool isPlaceOperand(const Expression& expression, std::size_t index) const;
  bool mayAssignLocal(const Expression& call);
  bool isPure(const Function& function);
  [[nodiscard]] bool mayAssign(const Expression& expression) const;
  std::vector<std::size_t> collectSteps(const Expression& expression, bool isPlace, std::vector<Step>& steps);
  void runInEveryOrder(const std::vector<Step>& steps);

  // In calls.cpp.
  Value evaluateCall(const Expression& call);
  void bindParameter(const Function& function, const Declarator& parameter, const Value& argument,
                     std::size_t offset);
  void runReturn(const Statement& statement);

  // In library.cpp.
  std::optional<Value> callLibrary(const Expression& call);
  Value callAtomic(const Expression& call, const AtomicFunction& function);
  Value withOrders(const Expression& call, const AtomicFunction& function,
                   const std::vector<Value>& arguments, std::vector<MemoryOrder> orders);
  Value emitAtomic(const AtomicFunction& function, const std::vector<Value>& arguments,
                   const std::vector<MemoryOrder>& orders, std::size_t offset);

  // In declarations.cpp.
  Type resolveStruct(const TypeName& name);
  Type resolveEnum(const TypeName& name);
  void checkObjectType(const Type& type, std::size_t offset) const;

  // In initialisers.cpp.
  std::vector<InitialValue> evaluateInitialiser(const Expression& initialiser, Type& type);
  Word layOutList(const Expression& list, const Type& type, Word offset, Items& items);
  void layOutItem(const std::vector<Expression>& list, std::size_t& next, const Type& type, Word offset,
                  Items& items);
  void initialise(const Place& object, const std::vector<InitialValue>& values, std::size_t offset);
  Place compoundLiteral(const Expression& literal);

  // In statements.cpp.
  Expr savedControl();
  void restoreControl(const Expr& saved);
  void controlled(const Body& body);
  void dependOn(const Expr& condition);
  void decide(const Expr& condition, const Body& whenTrue, const Body& whenFalse);
  void runLoop(const Statement& loop);
  void runSwitch(const Statement& statement);
  void runGoto(const Statement& statement);
  void placeLabel(const Statement& statement);

  SourcePtr source_;
  const Functions& functions_;
  Rules rules_;
  std::deque<Frame> frames_;
  std::deque<Record> records_;
  std::map<const TypeName*, Record*> definedRecords_;
  std::map<const Expression*, Value> evaluated_; ///< The steps that `runInEveryOrder` has emitted.
  std::map<const Function*, bool> purity_;
  int enclosures_ = 0;
  bool hasJumped_ = false; ///< The branches of the current `if` have a jump that leaves it.
  std::size_t work_ = 0;
};

/// The value of an expression that uses no names but those of the standard headers.
[[nodiscard]] Word constantValue(const SourcePtr& source, const Expression& expression);

} // namespace txcat::c

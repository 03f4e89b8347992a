// The C of a litmus test: room `c`'s, with transactions, assertions, the Linux kernel's primitives, and the
// liberties that herd7's tests take.
#include "c/arithmetic.hpp"
#include "c/labels.hpp"
#include "litmus/c_locations.hpp"
#include "litmus/c_syntax.hpp"
#include "litmus/kernel_primitives.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::litmus {
namespace {

class CThreadCompiler : c::Compiler {
public:
  CThreadCompiler(TestBuilder& builder, const CSyntax& syntax, std::size_t thread)
      : Compiler(builder.in.source(), syntax.functions, builder.thread(thread), thread, {}),
        builder_(builder) {
    for (const c::Declarator& declarator : syntax.declarations) declare(declarator);
  }

  void compile(c::Function& thread) {
    addressed_ = &thread.addressed;
    std::vector<c::Value> locations;
    for (c::Declarator& parameter : thread.parameters) {
      locations.push_back(sharedParameter(builder_, parameter, resolve(*parameter.type)));
      // The parameter takes the type of its argument, and stays a constant.
      parameter.type = nullptr;
      thread.modified.erase(parameter.name);
    }
    invoke(thread, locations, thread.offset);
  }

  /// The constants of the top level, which the condition may use.
  void shareConstants() {
    for (const std::string& name : scopes_.visibleNames())
      if (const auto* value = std::get_if<c::Value>(scopes_.find(name)))
        builder_.constants[name] = value->expr.number();
  }

private:
  static constexpr std::size_t kParameterScope = 1;

  [[nodiscard]] bool isInThreadBody() const { return callDepth() == 1; }
  void warn(std::size_t offset, const std::string& cause) override { builder_.warnOnce(offset, cause); }

  c::Place declareShared(const c::Declarator& declarator, const c::Type& type,
                         const std::vector<c::InitialValue>& values) override {
    return sharedVariable(builder_, declarator, type, values);
  }

  // `0:r` means every `r` of the thread's own body, except one that hides another.
  bool noteVariable(const c::Declarator& declarator, const c::Type& type) override {
    if (!isInThreadBody() || scopes_.depth() == kParameterScope) return false;
    const std::size_t hidden = scopes_.depthOf(declarator.name).value_or(0);
    if (hidden > kParameterScope && hidden < scopes_.depth()) return false;
    declaredTypes_[declarator.name] = type;
    return true;
  }

  // A variable needs no declaration, and outlives its block.
  std::optional<c::Place> ownPlace(const c::Expression& expression) override {
    if (expression.kind != c::Expression::Kind::Name || !isInThreadBody()) return std::nullopt;
    const std::string& name = expression.text;
    if (!code_.find(name) && builder_.locationIndex.contains(name))
      warn(expression.offset,
           fmt::format("'{0}' is no parameter of this thread, so this is a local variable, and "
                       "not the location {0}",
                       name));
    const program::IntegerType initial = code_.info(code_.named(name)).type;
    const c::Type& type =
        declaredTypes_.try_emplace(name, c::integerType(initial.bits, initial.isSigned)).first->second;
    return storage_.allocate(type, addressed_->contains(name), name);
  }

  std::optional<c::Value> ownValue(const c::Expression& expression) override {
    if (isPrimitive(expression.text)) return primitive(expression);
    if (expression.kind == c::Expression::Kind::Name) {
      if (!isInThreadBody() || !code_.find(expression.text)) return std::nullopt;
      return read(placeOf(expression), expression.offset);
    }
    const std::optional<Labels> tag = builder_.findCall(expression.text);
    if (!tag || !expression.operands.empty()) return std::nullopt;
    code_.beginInstruction(expression.offset);
    code_.emit(program::Fence{*tag});
    return c::Value{c::intType(), 0};
  }

  [[nodiscard]] bool takesPlace(const c::Expression& call) const override {
    return call.text.starts_with("__load") || call.text.starts_with("__store");
  }

  c::Value primitive(const c::Expression& expression) {
    PrimitiveCall call = splitPrimitive(expression.text, expression.offset);
    std::vector<const c::Expression*> operands;
    for (const c::Expression& operand : expression.operands) {
      if (operand.kind == c::Expression::Kind::Operator)
        call.op = operand.text;
      else
        operands.push_back(&operand);
    }
    c::Place object;
    const std::vector<c::Value> values =
        evaluateOperands(operands, takesPlace(expression) ? &object : nullptr);
    if (!values.empty()) {
      if (!takesPlace(expression)) object = pointee(values[0], operands[0]->offset);
      if (object.origin >= 0 || object.variable != program::kNoRegister)
        fail(operands[0]->offset, "this must be shared memory, such as *x");
      if (object.type.isAggregate()) fail(operands[0]->offset, "this must be an integer or a pointer");
      call.values.push_back(object.address);
    }
    for (std::size_t index = 1; index < values.size(); ++index) {
      checkAssignable(values[index], object.type, operands[index]->offset);
      call.values.push_back(c::converted(values[index], object.type).expr);
    }
    return c::converted({c::longType(), emitPrimitive(builder_, code_, call)}, object.type);
  }

  [[nodiscard]] std::string describeUnknown(const c::Expression& expression) const override {
    std::string cause = Compiler::describeUnknown(expression);
    if (expression.kind != c::Expression::Kind::Call) return cause;
    if (builder_.macros == nullptr)
      return cause.ends_with('?') ? cause
                                  : cause + "; if it is the Linux kernel's, add --conf linux-kernel.cfg";
    std::vector<std::string> known;
    for (const auto& macro : builder_.macros->byName) known.push_back(macro.first);
    // The kernel's judgelitmus.sh takes the name from between herd7's words.
    return fmt::format("Unknown macro {} (User error): {}{}", expression.text, cause,
                       cause.ends_with('?') ? "" : suggest(expression.text, known));
  }

  void leaveEnclosure(std::size_t offset) override { fail(offset, "this would leave a transaction"); }

  void runOwn(const c::Statement& statement) override {
    if (statement.name != "@") return transaction(statement);
    std::vector<std::size_t>& assertions = builder_.test.program.assertions;
    code_.emit(program::Marker{program::Marker::Kind::Assertion, static_cast<int>(assertions.size())});
    assertions.push_back(statement.offset + 2);
  }

  Labels transactionLabels(const c::Statement& statement) {
    using Order = c::MemoryOrder;
    const Labels acquires = c::label("TXN_ACQ");
    const Labels releases = c::label("TXN_REL");
    if (statement.expressions.empty()) return acquires | releases;
    const program::Word order = constant(statement.expressions[0]);
    for (const auto& [allowed, labels] : {std::pair{Order::Relaxed, Labels{0}},
                                          {Order::Acquire, acquires},
                                          {Order::Release, releases},
                                          {Order::AcquireRelease, acquires | releases}})
      if (order == static_cast<program::Word>(allowed)) return labels;
    fail(statement.expressions[0].offset, "a transaction is relaxed, acquire, release or acq_rel");
  }

  /// Only one with a handler, its second block, can abort.
  void transaction(const c::Statement& statement) {
    const c::Statement& body = statement.children[0];
    const bool hasHandler = statement.children.size() > 1;
    const Label aborted = hasHandler ? code_.newLabel() : -1;
    const std::size_t firstAssigned = storage_.assigned().size();
    code_.emit(program::TxBegin{aborted, statement.name != "synchronized", transactionLabels(statement)});
    enclosed([&] { run(body); });
    code_.beginInstruction(body.end - 1);
    code_.emit(program::TxCommit{});
    if (!hasHandler) return;
    const Label end = code_.newLabel();
    code_.jump(end);
    code_.place(aborted);
    for (std::size_t i = firstAssigned; i < storage_.assigned().size(); ++i)
      code_.assign(storage_.assigned()[i], program::kUndefined);
    run(statement.children[1]);
    code_.place(end);
  }

  TestBuilder& builder_;
  const std::set<std::string>* addressed_ = nullptr;
  std::map<std::string, c::Type> declaredTypes_;
};

} // namespace

void readCThreads(TestBuilder& builder) {
  CSyntax syntax = parseCThreads(builder);
  std::set<std::string> parameters;
  for (const c::Function& thread : syntax.threads)
    for (const c::Declarator& parameter : thread.parameters) parameters.insert(parameter.name);
  for (std::size_t thread = 0; thread < syntax.threads.size(); ++thread) {
    c::Function& function = syntax.threads[thread];
    CThreadCompiler compiler(builder, syntax, thread);
    if (thread == 0) {
      compiler.shareConstants();
      resolveInitialConstants(builder, parameters);
    }
    compiler.compile(function);
    builder.test.listing.push_back({{function.offset, function.body.end}});
  }
  builder.checkThreadCount(syntax.threads.size());
  checkMembersExist(builder);
}

} // namespace txcat::litmus

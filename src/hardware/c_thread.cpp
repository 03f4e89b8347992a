// A thread of a C test is written out from its compiled form, with a variable for each register and the
// compiler's atomic built-ins for the accesses. So the processor runs what the model is given, and none of
// the test's own text reaches the compiler.
#include "hardware/source.hpp"

#include "c/atomics.hpp"
#include "support/text.hpp"

#include <fmt/core.h>
#include <map>
#include <set>

namespace txcat::hardware {
namespace {

class CWriter {
public:
  CWriter(const litmus::Test& test, std::size_t thread)
      : test_(test), program_(test.program), thread_(thread), code_(program_.threads[thread].code) {}

  std::string write() {
    std::vector<std::string> lines;
    for (pc_ = 0; pc_ < code_.size(); ++pc_)
      lines.push_back(
          std::visit([this](const auto& action) { return this->textOf(action); }, code_[pc_].action));
    lines.emplace_back();

    std::string text;
    const std::vector<program::RegisterInfo>& registers = program_.threads[thread_].registers;
    for (std::size_t index = 0; index < registers.size(); ++index)
      text += fmt::format("  int64_t r{} = {};\n", index, valueText(program_, registers[index].initial));
    for (std::size_t pc = 0; pc < lines.size(); ++pc) {
      if (targets_.contains(pc)) text += fmt::format("step{}:;\n", pc);
      if (!lines[pc].empty()) text += fmt::format("  {}\n", lines[pc]);
    }
    const std::vector<program::Observable>& observables = test_.query.observables;
    for (std::size_t i = 0; i < observables.size(); ++i)
      if (observables[i].thread == static_cast<int>(thread_))
        text += fmt::format("  out[{}] = r{};\n", i, observables[i].index);
    return text;
  }

private:
  using Expr = program::Expr;
  using AccessWriter = std::function<std::string(program::IntegerType type, const std::string& pointer)>;

  /// Of type int64_t.
  [[nodiscard]] std::string textOf(const Expr& expr) const {
    using program::Operator;
    static const std::map<Operator, std::string_view> kForms{
        {Operator::Add, "(int64_t)((uint64_t){} + {})"},
        {Operator::Subtract, "(int64_t)((uint64_t){} - {})"},
        {Operator::Multiply, "(int64_t)((uint64_t){} * {})"},
        {Operator::DivideSigned, "({} / {})"},
        {Operator::DivideUnsigned, "(int64_t)((uint64_t){} / {})"},
        {Operator::RemainderSigned, "({} % {})"},
        {Operator::RemainderUnsigned, "(int64_t)((uint64_t){} % {})"},
        {Operator::And, "({} & {})"},
        {Operator::Or, "({} | {})"},
        {Operator::Xor, "({} ^ {})"},
        {Operator::ShiftLeft, "(int64_t)((uint64_t){} << {})"},
        {Operator::ShiftRight, "(int64_t)((uint64_t){} >> {})"},
        {Operator::ShiftRightSigned, "({} >> {})"},
        {Operator::Equal, "(int64_t)({} == {})"},
        {Operator::LessSigned, "(int64_t)({} < {})"},
        {Operator::LessUnsigned, "(int64_t)((uint64_t){} < (uint64_t){})"}};
    const Operator op = expr.op();
    if (op == Operator::Constant) return valueText(program_, expr.number());
    if (op == Operator::Variable) return fmt::format("r{}", expr.number());
    if (op == Operator::SignExtend || op == Operator::ZeroExtend)
      return fmt::format("(int64_t)({}){}",
                         typeText({static_cast<int>(expr.right().number()), op == Operator::SignExtend}),
                         textOf(expr.left()));
    // The others only add or remove a dependency.
    if (!kForms.contains(op)) return textOf(expr.left());
    return fmt::format(fmt::runtime(kForms.at(op)), textOf(expr.left()), textOf(expr.right()));
  }

  /// Empty for a non-atomic access.
  static std::string orderText(Labels labels) {
    for (int number = 0; number < c::kMemoryOrders; ++number)
      if (const auto order = static_cast<c::MemoryOrder>(number); (labels & c::labelOf(order)) != 0)
        return fmt::format("memory_order_{}", c::nameOf(order));
    return "";
  }

  /// An access has the type of its location. If the address is computed, it is tested to find which type.
  [[nodiscard]] std::string accessText(const program::Access& access, const AccessWriter& writer) const {
    const std::string address = textOf(access.address);
    const bool isKnown = access.address.op() == program::Operator::Constant;
    std::map<std::pair<int, bool>, std::vector<std::string>> testsByType;
    for (const program::Location& location : program_.locations)
      if (!isKnown || location.address == access.address.number())
        testsByType[{location.type.bits, location.type.isSigned}].push_back(
            address + " == " + valueText(program_, location.address));
    if (testsByType.empty()) return "__builtin_trap();";
    std::string text;
    for (const auto& [shape, tests] : testsByType) {
      const program::IntegerType type{shape.first, shape.second};
      const std::string body =
          writer(type, fmt::format("({} volatile*)(intptr_t){}", typeText(type), address));
      text += shape == testsByType.rbegin()->first
                  ? fmt::format("{{ {} }}", body)
                  : fmt::format("if ({}) {{ {} }} else ", join(tests, " || "), body);
    }
    return text;
  }

  std::string jumpTo(int target) {
    targets_.insert(static_cast<std::size_t>(target));
    return fmt::format("goto step{};", target);
  }

  template <class Kind> [[nodiscard]] const Kind* actionAt(std::size_t pc) const {
    return pc < code_.size() ? std::get_if<Kind>(&code_[pc].action) : nullptr;
  }

  [[nodiscard]] std::string textOf(const program::Assign& assign) const {
    return assign.target == program::kControl ? ""
                                              : fmt::format("r{} = {};", assign.target, textOf(assign.value));
  }

  [[nodiscard]] std::string textOf(const program::Load& load) const {
    if (merged_.contains(pc_)) return "";
    const std::string order = orderText(load.access.labels);
    return accessText(load.access, [&](program::IntegerType /*type*/, const std::string& pointer) {
      return order.empty() ? fmt::format("r{} = *{};", load.target, pointer)
                           : fmt::format("r{} = __atomic_load_n({}, {});", load.target, pointer, order);
    });
  }

  [[nodiscard]] std::string textOf(const program::Store& store) const {
    const std::string order = orderText(store.access.labels);
    return accessText(store.access, [&](program::IntegerType /*type*/, const std::string& pointer) {
      return order.empty()
                 ? fmt::format("*{} = {};", pointer, textOf(store.value))
                 : fmt::format("__atomic_store_n({}, {}, {});", pointer, textOf(store.value), order);
    });
  }

  static bool uses(const Expr& expr, program::Register index) {
    if (expr.op() == program::Operator::Variable) return expr.number() == index;
    return expr.op() != program::Operator::Constant &&
           (uses(expr.left(), index) || uses(expr.right(), index));
  }

  /// Less the conversions that keep at least `bits`.
  static const Expr& unextended(const Expr& expr, int bits) {
    const bool extends =
        expr.op() == program::Operator::SignExtend || expr.op() == program::Operator::ZeroExtend;
    return extends && expr.right().number() >= bits ? unextended(expr.left(), bits) : expr;
  }

  /// The built-in that does the update in one step, and its operand.
  static std::optional<std::pair<std::string_view, Expr>> builtInFor(const program::Update& update,
                                                                     int bits) {
    using program::Operator;
    static const std::map<Operator, std::string_view> kNames{{Operator::Add, "fetch_add"},
                                                             {Operator::Subtract, "fetch_sub"},
                                                             {Operator::And, "fetch_and"},
                                                             {Operator::Or, "fetch_or"},
                                                             {Operator::Xor, "fetch_xor"}};
    if (!uses(update.value, update.target)) return std::pair{"exchange_n", update.value};
    const Expr& value = unextended(update.value, bits);
    if (!kNames.contains(value.op()) || unextended(value.left(), bits).op() != Operator::Variable ||
        uses(value.right(), update.target))
      return std::nullopt;
    return std::pair{kNames.at(value.op()), value.right()};
  }

  [[nodiscard]] std::string textOf(const program::Update& update) const {
    if (merged_.contains(pc_)) return "";
    const std::string order = orderText(update.access.labels);
    return accessText(update.access, [&](program::IntegerType type, const std::string& pointer) {
      if (const auto builtIn = builtInFor(update, type.bits))
        return fmt::format("r{} = __atomic_{}({}, {}, {});", update.target, builtIn->first, pointer,
                           textOf(builtIn->second), order);
      return fmt::format("{0} old = __atomic_load_n({1}, memory_order_relaxed); do r{2} = old; while "
                         "(!__atomic_compare_exchange_n({1}, &old, {3}, 1, {4}, memory_order_relaxed));",
                         typeText(type), pointer, update.target, textOf(update.value), order);
    });
  }

  // A compare-exchange is a choice between an update that assumes equality, and a load. At any other choice,
  // such as that of an order for operands, the first way will do.
  std::string textOf(const program::Choose& choose) {
    const auto failing = static_cast<std::size_t>(choose.target);
    const auto* update = actionAt<program::Update>(pc_ + 1);
    const auto* equality = actionAt<program::Assume>(pc_ + 2);
    const auto* load = actionAt<program::Load>(failing);
    if (update == nullptr || equality == nullptr || load == nullptr) return "";
    merged_.insert({pc_ + 1, failing});
    const bool isWeak = actionAt<program::Assume>(failing + 1) == nullptr;
    return accessText(update->access, [&](program::IntegerType type, const std::string& pointer) {
      return fmt::format(
          "{} old = {}; int done = __atomic_compare_exchange_n({}, &old, {}, {}, {}, {}); r{} = old; "
          "if (!done) {}",
          typeText(type), textOf(equality->condition.right()), pointer, textOf(update->value),
          static_cast<int>(isWeak), orderText(update->access.labels), orderText(load->access.labels),
          update->target, jumpTo(choose.target));
    });
  }

  std::string textOf(const program::Branch& branch) {
    return fmt::format("if ({}) {}", textOf(branch.condition), jumpTo(branch.target));
  }
  static std::string textOf(const program::Fence& fence) {
    return fmt::format("atomic_thread_fence({});", orderText(fence.labels));
  }
  static std::string textOf(const program::Fault& /*fault*/) { return "__builtin_trap();"; }
  static std::string textOf(const program::Assume& /*assume*/) { return ""; }
  static std::string textOf(const program::Unsequenced& /*bracket*/) { return ""; }
  template <class Other> static std::string textOf(const Other& /*action*/) {
    throw Skipped("C transactions and assertions cannot be compiled");
  }

  const litmus::Test& test_;
  const program::Program& program_;
  std::size_t thread_;
  const std::vector<program::Instruction>& code_;
  std::size_t pc_ = 0;
  std::set<std::size_t> targets_;
  std::set<std::size_t> merged_; ///< The accesses that a compare-exchange has done.
};

} // namespace

std::string cThread(const litmus::Test& test, std::size_t thread) { return CWriter(test, thread).write(); }

} // namespace txcat::hardware

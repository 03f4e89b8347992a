#include "litmus/c_atomics.hpp"

#include "litmus/assembler.hpp"

namespace txcat::litmus {
namespace {

using program::Access;

Labels cLabel(std::string_view name) { return label(Architecture::C, name); }

const std::vector<AtomicFunction>& functions() {
  static const std::vector<AtomicFunction> table{{"load", 1, 1},
                                                 {"store", 2, 1},
                                                 {"exchange", 2, 1},
                                                 {"fetch_add", 2, 1},
                                                 {"fetch_sub", 2, 1},
                                                 {"fetch_or", 2, 1},
                                                 {"fetch_and", 2, 1},
                                                 {"fetch_xor", 2, 1},
                                                 {"compare_exchange_strong", 3, 2},
                                                 {"compare_exchange_weak", 3, 2}};
  return table;
}

Expr updated(const std::string& operation, const Expr& old, const Expr& operand) {
  if (operation == "fetch_add") return old + operand;
  if (operation == "fetch_sub") return old - operand;
  if (operation == "fetch_or") return old | operand;
  if (operation == "fetch_and") return old & operand;
  return operation == "fetch_xor" ? old ^ operand : operand;
}

} // namespace

std::optional<Labels> findMemoryOrder(std::string_view name) {
  static const std::map<std::string_view, std::string_view> kOrders{
      {"relaxed", "RLX"}, {"consume", "CON"},     {"acquire", "ACQ"},
      {"release", "REL"}, {"acq_rel", "ACQ_REL"}, {"seq_cst", "SC"}};
  const auto found = stripPrefix(name, "memory_order_") ? kOrders.find(name) : kOrders.end();
  return found == kOrders.end() ? std::nullopt : std::optional(cLabel(found->second));
}

std::optional<AtomicFunction> findAtomicFunction(std::string_view name) {
  if (name == "atomic_thread_fence") return AtomicFunction{"fence", 0, 1};
  const bool namesOrders = stripSuffix(name, "_explicit");
  if (stripPrefix(name, "atomic_"))
    for (const AtomicFunction& function : functions())
      if (function.operation == name)
        return AtomicFunction{function.operation, function.values, namesOrders ? function.orders : 0};
  return std::nullopt;
}

std::vector<std::string> atomicFunctionNames() {
  std::vector<std::string> names{"atomic_thread_fence"};
  for (const AtomicFunction& function : functions())
    for (const char* suffix : {"", "_explicit"}) names.push_back("atomic_" + function.operation + suffix);
  return names;
}

Access plainAccess(const Expr& address, Labels kind) { return {address, 0, kind | cLabel("NA")}; }

Expr emitAtomic(program::ThreadBuilder& code, std::size_t offset, const std::string& operation,
                const std::vector<Expr>& values, std::vector<Labels> orders,
                program::Register expectedLocal) {
  orders.resize(2, cLabel("SC"));
  code.beginInstruction(offset);
  if (operation == "fence") {
    code.emit(program::Fence{kFence | orders[0]});
    return 0;
  }
  const auto access = [&](Labels kind, Labels order) {
    return Access{values[0], 0, kind | order | cLabel("A")};
  };
  if (operation == "load") return code.load(access(kRead, orders[0]));
  if (operation == "store") {
    code.emit(program::Store{access(kWrite, orders[0]), values[1]});
    return 0;
  }
  const Access readModifyWrite = access(kRead | kWrite | cLabel("RMW"), orders[0]);
  if (!operation.starts_with("compare"))
    return code.update(readModifyWrite, 0,
                       [&](const Expr& old) { return updated(operation, old, values[1]); });

  const bool isLocal = expectedLocal != program::kNoRegister;
  const Expr expected = isLocal ? Expr::variable(expectedLocal) : code.load(plainAccess(values[1], kRead));
  const program::Register succeeded = code.temporary();
  code.either(
      [&] {
        code.beginInstruction(offset);
        const Expr old = code.update(readModifyWrite, 0, [&](const Expr&) { return values[2]; });
        code.emit(program::Assume{equal(old, expected)});
        code.assign(succeeded, tie(1, old));
      },
      [&] {
        code.beginInstruction(offset);
        const Expr old = code.load(access(kRead, orders[1]));
        if (operation.ends_with("strong")) code.emit(program::Assume{differ(old, expected)});
        code.beginInstruction(offset);
        code.emit(isLocal ? program::Action(program::Assign{expectedLocal, old})
                          : program::Store{plainAccess(values[1], kWrite), old});
        code.assign(succeeded, tie(0, old));
      });
  return Expr::variable(succeeded);
}

} // namespace txcat::litmus

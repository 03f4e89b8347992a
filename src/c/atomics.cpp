#include "c/atomics.hpp"

#include "c/labels.hpp"

#include <array>
#include <map>

namespace txcat::c {
namespace {

constexpr std::array<std::string_view, kMemoryOrders> kOrderNames{"relaxed", "consume", "acquire",
                                                                  "release", "acq_rel", "seq_cst"};

std::map<std::string, AtomicFunction, std::less<>> makeFunctionTable() {
  using Kind = AtomicFunction::Kind;
  std::map<std::string, AtomicFunction, std::less<>> table{
      {"atomic_init", {Kind::Initialise, 2, 0}},
      {"atomic_thread_fence", {Kind::Fence, 0, 1}},
      {"atomic_signal_fence", {Kind::SignalFence, 0, 1}}};
  const auto addBothForms = [&](const std::string& name, AtomicFunction function) {
    table["atomic_" + name + "_explicit"] = function;
    function.orders = 0;
    table["atomic_" + name] = function;
  };
  addBothForms("load", {Kind::Load, 1, 1});
  addBothForms("store", {Kind::Store, 2, 1});
  addBothForms("flag_test_and_set", {Kind::TestAndSet, 1, 1});
  addBothForms("flag_clear", {Kind::Clear, 1, 1});
  addBothForms("compare_exchange_strong", {Kind::CompareExchange, 3, 2, "strong"});
  addBothForms("compare_exchange_weak", {Kind::CompareExchange, 3, 2, "weak"});
  for (const auto& [name, operation] : {std::pair{"exchange", "="},
                                        {"fetch_add", "+"},
                                        {"fetch_sub", "-"},
                                        {"fetch_or", "|"},
                                        {"fetch_and", "&"},
                                        {"fetch_xor", "^"},
                                        {"fetch_max", "max"},
                                        {"fetch_min", "min"}})
    addBothForms(name, {Kind::Update, 2, 1, operation});
  return table;
}

const std::map<std::string, AtomicFunction, std::less<>>& functionTable() {
  static const auto table = makeFunctionTable();
  return table;
}

} // namespace

std::optional<MemoryOrder> findMemoryOrder(std::string_view name) {
  constexpr std::string_view kPrefix = "memory_order_";
  if (name.starts_with(kPrefix)) name.remove_prefix(kPrefix.size());
  for (std::size_t order = 0; order < kOrderNames.size(); ++order)
    if (kOrderNames[order] == name) return static_cast<MemoryOrder>(order);
  return std::nullopt;
}

std::string_view nameOf(MemoryOrder order) { return kOrderNames.at(static_cast<std::size_t>(order)); }

Labels labelOf(MemoryOrder order) {
  static const std::array<Labels, kMemoryOrders> kLabels{label("RLX"), label("CON"),     label("ACQ"),
                                                         label("REL"), label("ACQ_REL"), label("SC")};
  return kLabels.at(static_cast<std::size_t>(order));
}

Labels accessLabels(MemoryOrder order) {
  static const Labels kAtomic = label("A");
  return kAtomic | labelOf(order);
}

Labels accessLabels(Atomicity atomicity) {
  static const Labels kNonAtomic = label("NA");
  if (atomicity == Atomicity::Sequential) return accessLabels(MemoryOrder::Sequential);
  return atomicity == Atomicity::Relaxed ? accessLabels(MemoryOrder::Relaxed) : kNonAtomic;
}

Labels updateLabels() {
  static const Labels kLabels = kRead | kWrite | label("RMW");
  return kLabels;
}

MemoryOrder failureOrderOf(MemoryOrder order) {
  if (order == MemoryOrder::AcquireRelease) return MemoryOrder::Acquire;
  return order == MemoryOrder::Release ? MemoryOrder::Relaxed : order;
}

bool AtomicFunction::allows(std::size_t index, MemoryOrder order) const {
  if (kind == Kind::Store || kind == Kind::Clear)
    return order == MemoryOrder::Relaxed || order == MemoryOrder::Release || order == MemoryOrder::Sequential;
  const bool onlyReads = kind == Kind::Load || index == 1;
  return !onlyReads || failureOrderOf(order) == order;
}

std::optional<AtomicFunction> findAtomicFunction(std::string_view name) {
  const auto found = functionTable().find(name);
  return found == functionTable().end() ? std::nullopt : std::optional(found->second);
}

std::vector<std::string> atomicFunctionNames() {
  std::vector<std::string> names;
  for (const auto& entry : functionTable()) names.push_back(entry.first);
  return names;
}

} // namespace txcat::c

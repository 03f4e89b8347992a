// What `repair` may put in place of an access. BPF has no fence, so full order comes from an atomic operation
// that fetches. Each such form is on the access's own location, and leaves the same values there and in the
// test's registers: a load becomes an addition of zero, and a store becomes an exchange.
#include "arch/bpf/meanings.hpp"

#include <fmt/core.h>

namespace txcat::arch::bpf {
namespace {

constexpr std::size_t kAnnotationCost = 1;
constexpr std::size_t kFullOrderCost = 3;

std::string textOf(const Argument& argument) {
  return argument.name ? std::string(argument.word) : std::to_string(argument.number);
}

std::string addressOf(const Statement& access) {
  return fmt::format("{} {} {}", access.base.word, access.displacement < 0 ? '-' : '+',
                     std::abs(access.displacement));
}

std::string pointerOf(const Statement& access) {
  return fmt::format("(u{} *)({})", access.type.bits, addressOf(access));
}

std::string fetch(std::string_view operation, const Statement& access, std::string_view value) {
  return fmt::format("{0} = atomic_fetch_{1}({2}, {0})", value, operation, pointerOf(access));
}

/// Copies the value that `access` stores into the register `spare`.
std::string copySource(const Statement& access, std::string_view spare) {
  const Argument& source = access.source;
  if (source.name) return fmt::format("{} = r{}", spare, source.name->order);
  // Only the lower 32 bits matter to a narrow store, and as a signed number they fit the instruction.
  return fmt::format("{} = {}", spare,
                     access.type.bits < 64 ? static_cast<std::int32_t>(source.number) : source.number);
}

std::vector<StrongerForm> strongerLoads(const Statement& load, std::string_view spare) {
  const std::string target = textOf(load.target);
  std::vector<StrongerForm> forms;
  if (load.form == "load")
    forms.push_back({{fmt::format("{} = load_acquire({})", target, pointerOf(load))}, kAnnotationCost});
  if (load.type.bits >= 32 && load.target.name->canonical != load.base.name->canonical)
    forms.push_back({{target + " = 0", fetch("add", load, target)}, kFullOrderCost});
  else if (load.type.bits >= 32 && !spare.empty())
    forms.push_back({{fmt::format("{} = 0", spare), fetch("add", load, spare),
                      fmt::format("r{} = {}", load.target.name->order, spare)},
                     kFullOrderCost});
  if (load.type.isSigned)
    for (StrongerForm& form : forms)
      form.instructions.push_back(fmt::format("{0} = (s{1}){0}", target, load.type.bits));
  return forms;
}

std::vector<StrongerForm> strongerStores(const Statement& store, std::string_view spare) {
  const auto release = [&](std::string_view value) {
    return fmt::format("store_release({}, {})", pointerOf(store), value);
  };
  std::vector<StrongerForm> forms;
  if (store.form == "store" && store.source.name)
    forms.push_back({{release(store.source.word)}, kAnnotationCost});
  if (spare.empty()) return forms;
  if (!store.source.name) forms.push_back({{copySource(store, spare), release(spare)}, kAnnotationCost});
  if (store.type.bits >= 32) {
    // The spelling that herd7 reads.
    const char* exchange = store.type.bits == 32 ? "xchg_32_32" : "xchg_64";
    forms.push_back(
        {{copySource(store, spare), fmt::format("{0} = {1}({2}, {0})", spare, exchange, addressOf(store))},
         kFullOrderCost});
  }
  return forms;
}

} // namespace

std::vector<StrongerForm> strongerForms(Scanner access, std::string_view spareRegister) {
  const Statement statement = readStatement(access);
  if (statement.form.starts_with("load")) return strongerLoads(statement, spareRegister);
  if (statement.form.starts_with("store")) return strongerStores(statement, spareRegister);
  if (spareRegister.empty()) return {};
  if (statement.form.starts_with("lock")) {
    std::string_view operation = rowOf(statement)->mnemonics;
    stripPrefix(operation, "atomic_");
    return {
        {{copySource(statement, spareRegister), fetch(operation, statement, spareRegister)}, kFullOrderCost}};
  }
  if (!statement.form.starts_with("cmpxchg")) return {};
  // One that fails orders nothing, so it gets an addition of zero on each side.
  const std::string zero = fmt::format("{} = 0", spareRegister);
  const std::string addZero = fetch("add", statement, spareRegister);
  const std::string itself =
      fmt::format("{} = {}({}, {}, {})", statement.target.word, statement.form, addressOf(statement),
                  statement.expected.word, statement.source.word);
  return {{{zero, addZero, itself, zero, addZero}, 2 * kFullOrderCost}};
}

} // namespace txcat::arch::bpf

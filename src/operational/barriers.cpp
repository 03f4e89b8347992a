// Compiles memory orders and fences for the machines with buffers, as a compiler does for SPARC, whose TSO,
// PSO and RMO they are. A release gets a barrier before it, an acquire gets one after it, and a seq_cst write
// is followed by a full one.
//
// One mapping serves all the machines, because a barrier does nothing where the machine keeps that order
// anyway. On TSO only kStoreLoad is left, and that is the usual mapping for x86.
#include "operational/barriers.hpp"

#include "c/atomics.hpp"
#include "program/thread_builder.hpp"
#include "support/error.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

namespace txcat::operational {
namespace {

using namespace program;

/// What a label asks for, on each kind of action.
struct OrderMapping {
  Barriers beforeWrite = 0, afterRead = 0, afterWrite = 0, asFence = 0;
};

constexpr OrderMapping kAcquiring{.afterRead = kAfterLoads, .asFence = kAfterLoads};
constexpr OrderMapping kReleasing{.beforeWrite = kBeforeStores, .asFence = kBeforeStores};

std::map<Labels, OrderMapping> mappingOfC() {
  using c::labelOf;
  using Order = c::MemoryOrder;
  return {{labelOf(Order::Relaxed), {}},
          {labelOf(Order::Consume), kAcquiring},
          {labelOf(Order::Acquire), kAcquiring},
          {labelOf(Order::Release), kReleasing},
          {labelOf(Order::AcquireRelease), {kBeforeStores, kAfterLoads, 0, kBeforeStores | kAfterLoads}},
          {labelOf(Order::Sequential), {kBeforeStores, kAfterLoads, kFullBarrier, kFullBarrier}}};
}

/// Nothing for a tag of the Linux kernel's that barriers cannot express, such as one of RCU.
std::optional<OrderMapping> mappingOfTag(std::string tag) {
  static const std::map<std::string, OrderMapping> kTags{
      {"once", {}},
      {"noreturn", {}},
      {"barrier", {}},
      {"acquire", kAcquiring},
      {"release", kReleasing},
      {"rmb", {.asFence = kAfterLoads}},
      {"wmb", {.asFence = kStoreStore}},
      {"mb", {.beforeWrite = kFullBarrier, .afterWrite = kFullBarrier, .asFence = kFullBarrier}},
      {"before-atomic", {.asFence = kFullBarrier}},
      {"after-atomic", {.asFence = kFullBarrier}}};
  std::transform(tag.begin(), tag.end(), tag.begin(),
                 [](unsigned char letter) { return static_cast<char>(std::tolower(letter)); });
  const auto found = kTags.find(tag);
  return found == kTags.end() ? std::nullopt : std::optional(found->second);
}

class BarrierCompiler {
public:
  BarrierCompiler(const Program& program, Architecture architecture,
                  const std::map<Labels, Barriers>& ownFences)
      : source_(program.source) {
    if (architecture->isLanguage) mappings_ = mappingOfC();
    if (!architecture->loadFence.empty())
      mappings_[label(architecture, architecture->loadFence)].asFence = kAfterLoads;
    if (!architecture->storeFence.empty())
      mappings_[label(architecture, architecture->storeFence)].asFence = kStoreStore;
    for (const auto& [own, barriers] : ownFences) mappings_[own].asFence = barriers;
    for (std::size_t tag = 0; tag < program.tags.size(); ++tag)
      if (const std::optional<OrderMapping> mapping = mappingOfTag(program.tags[tag]))
        mappings_[tagLabel(architecture, tag)] = *mapping;
      else
        unsupportedTags_[tagLabel(architecture, tag)] = program.tags[tag];
  }

  [[nodiscard]] Thread compile(const Thread& thread) const {
    ThreadBuilder code(thread);
    for (std::size_t pc = 0; pc < thread.code.size(); ++pc) {
      code.place(static_cast<int>(pc));
      code.beginInstruction(thread.code[pc].offset);
      compile(thread.code[pc], code);
    }
    code.place(static_cast<int>(thread.code.size()));
    return code.finish();
  }

private:
  [[nodiscard]] std::optional<OrderMapping> find(Labels labels, std::size_t offset) const {
    for (const auto& [tag, name] : unsupportedTags_)
      if ((labels & tag) != 0)
        throw InputError({source_, offset},
                         fmt::format("not supported on this machine: the tag '{}; use a model", name));
    std::optional<OrderMapping> all;
    for (const auto& [own, mapping] : mappings_) {
      if ((labels & own) == 0) continue;
      if (!all) all.emplace();
      all->beforeWrite |= mapping.beforeWrite;
      all->afterRead |= mapping.afterRead;
      all->afterWrite |= mapping.afterWrite;
      all->asFence |= mapping.asFence;
    }
    return all;
  }

  void compile(const Instruction& instruction, ThreadBuilder& code) const {
    const auto barrier = [&](Barriers barriers) {
      if (barriers != 0) code.emit(Fence{barriers});
    };
    const auto access = [&](const Access& made, bool reads, bool writes) {
      const OrderMapping mapping = find(made.labels, instruction.offset).value_or(OrderMapping{});
      if (writes) barrier(mapping.beforeWrite);
      code.emit(instruction.action);
      barrier(static_cast<Barriers>((reads ? mapping.afterRead : 0) | (writes ? mapping.afterWrite : 0)));
    };
    if (const auto* load = std::get_if<Load>(&instruction.action)) {
      access(load->access, true, false);
    } else if (const auto* store = std::get_if<Store>(&instruction.action)) {
      access(store->access, false, true);
    } else if (const auto* update = std::get_if<Update>(&instruction.action)) {
      access({.labels = update->access.labels | update->writeLabels}, true, true);
    } else if (const auto* fence = std::get_if<Fence>(&instruction.action)) {
      // As in the models pso and rmo, any other fence of a processor is a full one.
      const std::optional<OrderMapping> mapping = find(fence->labels, instruction.offset);
      barrier(mapping ? mapping->asFence : kFullBarrier);
    } else {
      code.emit(instruction.action);
    }
  }

  SourcePtr source_;
  std::map<Labels, OrderMapping> mappings_;
  std::map<Labels, std::string> unsupportedTags_;
};

} // namespace

Program withBarriers(Program program, Architecture architecture,
                     const std::map<Labels, Barriers>& ownFences) {
  const BarrierCompiler compiler(program, architecture, ownFences);
  for (Thread& thread : program.threads) thread = compiler.compile(thread);
  return program;
}

} // namespace txcat::operational

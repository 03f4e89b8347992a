// BPF: its labels and its dialect. It has no native facts, since only a kernel can run its code.
#include "arch/bpf/meanings.hpp"

namespace txcat::arch::bpf {
namespace {

/// Reads ahead to find the instruction's row, whose meaning then reads it again.
void translate(Assembler& as) {
  const std::size_t start = as.in.mark();
  const Statement statement = readStatement(as.in);
  as.in.moveTo(start);
  const Instruction* row = rowOf(statement);
  as.decode(row != nullptr && !row->option.empty() ? std::string(row->mnemonics) : statement.form);
  if (!statement.isWellFormed) as.unknownInstruction();
  as.translate();
}

Dialect dialect() {
  return {.name = "BPF",
          .spellings = "bpf ebpf",
          .herdModel = "bpf.cat",
          .findRegister = findRegister,
          .instructionBytes = 0,
          .translate = translate,
          .startsWithMnemonic = false,
          .strongerForms = strongerForms,
          // r0 is kept for cmpxchg.
          .idioms = {.registers = "r1-10",
                     .pointers = "r1-10",
                     .indirect = "%a + 0",
                     .constant = "%d = %v",
                     .zeroFrom = "%d = %s/%d ^= %s",
                     .add = "%d += %s",
                     .increase = "%d += %v",
                     .addToBase = "%a += %p",
                     .branchOn = "if %s != 0 goto %l"}};
}

} // namespace

const Definition& definition() {
  static const Definition kDefinition{.facts = {.names = {"bpf", "ebpf"},
                                                .defaultModel = "bpf",
                                                .labels = labelsWith("AQ RL SC"),
                                                .eventKinds = kindsInTable<definition>,
                                                .joinsSizes = true,
                                                .leavesOutWildLoads = true},
                                      .instructions = instructions,
                                      .dialects = {dialect()}};
  return kDefinition;
}

} // namespace txcat::arch::bpf

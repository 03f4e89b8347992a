#include "thread_writer.hpp"

#include <map>

namespace txcat::testing {

/// In the patterns, '/' separates instructions, and {0} is the register that is written.
struct Glue {
  std::string dialect;
  std::vector<std::string> operands; ///< The two registers that the examples of accesses read and write.
  std::vector<std::string> inputs;   ///< Those of the other examples. The first is also their output.
  std::vector<std::string> addresses, kept;
  std::string scratch, failed;
  std::string move, constant, add, zeroFrom, compare, leaveUnlessEqual;
  std::string base, offsetBase; ///< They put the address {0} where the examples expect it.
  std::string addFailure;       ///< If the status of a store-exclusive is not in an operand.
  std::string begin, commit;
};

namespace {

const std::map<std::string, Glue> kGlue{
    {"x86",
     {.dialect = "X86",
      .operands = {"EAX", "EBX"},
      .inputs = {"EAX", "EBX"},
      .kept = {"ESI", "EDI", "ECX"},
      .scratch = "EDX",
      .move = "MOV {0},{1}",
      .constant = "MOV {0},${1}",
      .add = "ADD {0},{1}",
      .zeroFrom = "MOV {0},{1}/SUB {0},{1}",
      .compare = "CMP {0},${1}",
      .leaveUnlessEqual = "CMP {0},${1}/JNE {2}",
      .begin = "XBEGIN {0}",
      .commit = "XEND"}},
    {"power",
     {.dialect = "PPC",
      .operands = {"r1", "r3"},
      .inputs = {"r1", "r2", "r3"},
      .addresses = {"r10", "r11"},
      .kept = {"r20", "r21", "r22", "r23", "r24", "r25"},
      .scratch = "r9",
      .failed = "r12",
      .move = "mr {0},{1}",
      .constant = "li {0},{1}",
      .add = "add {0},{0},{1}",
      .zeroFrom = "xor {0},{1},{1}",
      .compare = "cmpwi {0},{1}",
      .leaveUnlessEqual = "cmpwi {0},{1}/bne {2}",
      .base = "mr r2,{0}",
      .offsetBase = "add r2,{0},r9",
      .addFailure = "mfcr r9/andis. r9,r9,8192/xoris r9,r9,8192/or r12,r12,r9",
      .begin = "tbegin. 0/beq {0}",
      .commit = "tend. 0"}},
    {"armv7",
     {.dialect = "ARM",
      .operands = {"R0", "R2"},
      .inputs = {"R0", "R1", "R2", "R3"},
      .addresses = {"R5", "R6"},
      .kept = {"R7", "R8", "R9", "R10", "R11"},
      .scratch = "R4",
      .failed = "R12",
      .move = "MOV {0},{1}",
      .constant = "MOV {0},#{1}",
      .add = "ADD {0},{0},{1}",
      .zeroFrom = "EOR {0},{1},{1}",
      .compare = "CMP {0},#{1}",
      .leaveUnlessEqual = "CMP {0},#{1}/BNE {2}",
      .base = "MOV R1,{0}",
      .offsetBase = "ADD R1,{0},R4"}},
    {"armv8",
     {.dialect = "AArch64",
      .operands = {"W0", "W2"},
      .inputs = {"W0", "W1", "W2", "W3"},
      .addresses = {"X10", "X11"},
      .kept = {"W20", "W21", "W22", "W23", "W24", "W25"},
      .scratch = "W9",
      .failed = "W12",
      .move = "MOV {0},{1}",
      .constant = "MOV {0},#{1}",
      .add = "ADD {0},{0},{1}",
      .zeroFrom = "EOR {0},{1},{1}",
      .compare = "CMP {0},#{1}",
      .leaveUnlessEqual = "CMP {0},#{1}/B.NE {2}",
      .base = "MOV X1,{0}",
      .offsetBase = "ADD X1,{0},W9,SXTW",
      .begin = "TSTART X8/CBNZ X8,{0}",
      .commit = "TCOMMIT"}},
    {"riscv",
     {.dialect = "RISCV",
      .operands = {"x5", "x7"},
      .inputs = {"x5", "x6", "x7"},
      .addresses = {"x10", "x11"},
      .kept = {"x20", "x21", "x22", "x23", "x24", "x25"},
      .scratch = "x9",
      .failed = "x12",
      .move = "mv {0},{1}",
      .constant = "li {0},{1}",
      .add = "add {0},{0},{1}",
      .zeroFrom = "xor {0},{1},{1}",
      .leaveUnlessEqual = "li x8,{1}/bne {0},x8,{2}",
      .base = "mv x6,{0}",
      .offsetBase = "add x6,{0},x9"}},
    {"bpf",
     {.dialect = "BPF",
      .operands = {"r2", "r0"},
      .inputs = {"r1", "r2"},
      .addresses = {"r5", "r6"},
      .kept = {"r7", "r8", "r9"},
      .scratch = "r4",
      .move = "{0} = {1}",
      .constant = "{0} = {1}",
      .add = "{0} += {1}",
      .zeroFrom = "{0} = {1}/{0} ^= {1}",
      .leaveUnlessEqual = "if {0} != {1} goto {2}",
      .base = "r1 = {0}",
      .offsetBase = "r1 = {0}/r1 += r4"}}};

template <class... Arguments> std::string filled(const std::string& pattern, const Arguments&... arguments) {
  std::string text = fmt::format(fmt::runtime(pattern), arguments...);
  std::ranges::replace(text, '/', '\n');
  return text;
}

std::string locationName(std::size_t location) { return location == 0 ? "x" : "y"; }

std::string memoryOrder(const std::string& order) {
  static const std::map<std::string, std::string> kNames{{"rlx", "relaxed"}, {"con", "consume"},
                                                         {"acq", "acquire"}, {"rel", "release"},
                                                         {"sc", "seq_cst"},  {"acq_rel", "acq_rel"}};
  return "memory_order_" + kNames.at(order);
}

template <class Writer> std::string shownBy(const std::vector<Writer>& threads) {
  std::string shown = "locations [";
  for (const Writer& thread : threads)
    for (const std::string& result : thread.results()) shown += result + "; ";
  return shown + "x; y;]\n";
}

} // namespace

bool hasGlue(Architecture architecture) { return kGlue.contains(std::string(nameOf(architecture))); }

ThreadWriter::ThreadWriter(Architecture architecture, std::size_t thread)
    : glue_(&kGlue.at(std::string(nameOf(architecture)))), thread_(thread), last_(glue_->kept[0]),
      end_(newLabel()) {}

std::string ThreadWriter::newLabel() { return fmt::format("L{}{}", thread_, labels_++); }

void ThreadWriter::emit(const std::string& instructions) {
  for (const std::string& line : split(instructions, '\n'))
    if (!line.empty()) lines_.push_back(line);
}

void ThreadWriter::access(std::string instruction, std::size_t location, int value, bool keeps) {
  const Glue& glue = *glue_;
  if (dependsAddress_ || dependsData_) emit(filled(glue.zeroFrom, glue.scratch, last_));
  if (glue.addresses.empty())
    instruction.replace(instruction.find("[x]") + 1, 1, locationName(location));
  else
    emit(filled(dependsAddress_ ? glue.offsetBase : glue.base, glue.addresses[location]));
  for (const std::string& operand : glue.operands) {
    emit(filled(glue.constant, operand, value));
    if (dependsData_) emit(filled(glue.add, operand, glue.scratch));
  }
  dependsAddress_ = dependsData_ = false;
  emit(instruction);
  if (!keeps || kept_ == glue.kept.size()) return;
  // One operand has the result, and the other still has the value.
  last_ = glue.kept[kept_++];
  emit(filled(glue.constant, last_, -value));
  for (const std::string& operand : glue.operands) emit(filled(glue.add, last_, operand));
}

void ThreadWriter::requireSuccess(int value) {
  const Glue& glue = *glue_;
  mustSucceed_ = true;
  if (!glue.addFailure.empty()) return emit(filled(glue.addFailure));
  emit(filled(glue.constant, glue.scratch, -value));
  for (const std::string& each : {glue.scratch, glue.operands[0], glue.operands[1]})
    emit(filled(glue.add, glue.failed, each));
}

void ThreadWriter::passThrough(std::string instruction, Random& random) {
  const Glue& glue = *glue_;
  const std::string source = last_ == glue.scratch ? last_ : std::exchange(last_, glue.scratch);
  const bool onlyFlags = random.oneIn(2) && !glue.compare.empty();
  for (const std::string& input : glue.inputs)
    emit(onlyFlags || random.oneIn(3) ? filled(glue.constant, input, 1) : filled(glue.move, input, source));
  if (!glue.compare.empty()) emit(filled(glue.compare, onlyFlags ? source : glue.inputs[1], random.below(2)));
  const bool jumps = instruction.ends_with(" L") || instruction.ends_with(",L");
  const std::string label = newLabel();
  if (jumps) instruction.replace(instruction.size() - 1, 1, random.oneIn(4) ? end_ : label);
  lines_.push_back(instruction);
  if (jumps) emit(label + ":");
  emit(filled(glue.move, glue.scratch, glue.inputs[0]));
}

void ThreadWriter::branch() {
  const std::string label = newLabel();
  emit(filled(glue_->leaveUnlessEqual, last_, 0, label));
  emit(label + ":");
}

void ThreadWriter::guard(int value) { emit(filled(glue_->leaveUnlessEqual, last_, value, end_)); }
void ThreadWriter::begin() { emit(filled(glue_->begin, end_)); }
void ThreadWriter::commit() { emit(glue_->commit); }

std::vector<std::string> ThreadWriter::results() const {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < kept_; ++i) names.push_back(fmt::format("{}:{}", thread_, glue_->kept[i]));
  return names;
}

std::string testOfThreads(std::vector<ThreadWriter> threads) {
  const Glue& glue = *threads[0].glue_;
  std::string initial = "x=0; y=0;";
  std::string filter;
  std::vector<std::vector<std::string>> code;
  for (ThreadWriter& thread : threads) {
    for (std::size_t location = 0; location < glue.addresses.size(); ++location)
      initial += fmt::format(" {}:{}={};", thread.thread_, glue.addresses[location], locationName(location));
    if (thread.mustSucceed_) filter += fmt::format("{}:{}=0 /\\ ", thread.thread_, glue.failed);
    thread.emit(thread.end_ + ":");
    code.push_back(thread.lines_);
  }
  return litmusText(glue.dialect, initial, code,
                    shownBy(threads) + "filter (" + filter + "true)\nexists (true)");
}

std::string CThreadWriter::zero() const {
  return kept_ == 0 ? "" : fmt::format(" + (r{0} - r{0})", kept_ - 1);
}

std::string CThreadWriter::address(std::size_t location) {
  return "(" + locationName(location) + std::exchange(addressOffset_, "") + ")";
}

std::string CThreadWriter::operand(int value) {
  return std::to_string(value) + std::exchange(valueOffset_, "");
}
std::string CThreadWriter::newResult() { return fmt::format("r{}", kept_++); }

void CThreadWriter::load(std::size_t location, const std::string& order) {
  body_ += order == "na" ? fmt::format("{} = *(int*){};\n", newResult(), address(location))
                         : fmt::format("{} = atomic_load_explicit({}, {});\n", newResult(), address(location),
                                       memoryOrder(order));
}

void CThreadWriter::store(std::size_t location, int value, const std::string& order) {
  body_ += order == "na" ? fmt::format("*(int*){} = {};\n", address(location), operand(value))
                         : fmt::format("atomic_store_explicit({}, {}, {});\n", address(location),
                                       operand(value), memoryOrder(order));
}

void CThreadWriter::update(const std::string& operation, std::size_t location, int value,
                           const std::string& order) {
  body_ += fmt::format("{} = atomic_{}_explicit({}, {}, {});\n", newResult(), operation, address(location),
                       operand(value), memoryOrder(order));
}

void CThreadWriter::compareExchange(const std::string& strength, std::size_t location, int expected,
                                    int value, const std::string& order, const std::string& failureOrder) {
  body_ += fmt::format("{0} = {1}; atomic_compare_exchange_{2}_explicit({3}, &{0}, {4}, {5}, {6});\n",
                       newResult(), expected, strength, address(location), operand(value), memoryOrder(order),
                       memoryOrder(failureOrder));
}

void CThreadWriter::fence(const std::string& order) {
  body_ += fmt::format("atomic_thread_fence({});\n", memoryOrder(order));
}

void CThreadWriter::guard(int value) {
  if (kept_ == 0) return;
  body_ += fmt::format("if (r{} == {}) {{\n", kept_ - 1, value);
  ++open_;
}

void CThreadWriter::begin(const std::string& keyword) {
  body_ += keyword + " {\n";
  openOutside_ = open_++;
}

void CThreadWriter::commit() {
  body_ += std::string(open_ - openOutside_, '}') + "\n";
  open_ = openOutside_;
}

std::vector<std::string> CThreadWriter::results() const {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < kept_; ++i) names.push_back(fmt::format("{}:r{}", thread_, i));
  return names;
}

std::string testOfThreads(const std::vector<CThreadWriter>& threads) {
  std::string text = "C t\n{ x=0; y=0; }\n";
  for (const CThreadWriter& thread : threads) {
    text += fmt::format("P{}(atomic_int* x, atomic_int* y) {{\n", thread.thread_);
    for (std::size_t i = 0; i < thread.kept_; ++i) text += fmt::format("int r{} = 0;\n", i);
    text += thread.body_ + std::string(thread.open_ + 1, '}') + "\n";
  }
  return text + shownBy(threads) + "exists (true)\n";
}

} // namespace txcat::testing

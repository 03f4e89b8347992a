// Prints an execution as a test that has it as an outcome (Chong 2018,
// sections 2.2 and 3.2). Each write to a location stores its place in `co`, so the values that the final
// condition asks for fix `rf`. A dependency is a computation of zero, or a branch to the next instruction. A
// transaction that fails clears the location `ok`, which the condition requires to be set.
#include "arch/common/definition.hpp"
#include "execution/abstract_execution.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

#include <fmt/core.h>
#include <map>

namespace txcat::arch {
namespace {

/// Registers are indices into the lists of the idioms.
struct Operands {
  std::size_t d = 0, s = 0, a = 0, p = 0, v = 0;
  std::string i, m, l;
};

/// What one dialect prints with.
struct Vocabulary {
  const InstructionTable& table;
  std::size_t dialect;
  const Idioms& idioms;
  std::vector<std::string> registers = registerList(idioms.registers);
  std::vector<std::string> pointers = registerList(idioms.pointers);

  [[nodiscard]] std::string_view patternOf(const EventKind& kind, bool inRmw) const {
    return table.findKind(kind.name, inRmw)->printed.at(dialect);
  }
};

class ThreadPrinter {
public:
  ThreadPrinter(const AbstractExecution& execution, std::size_t thread, const Vocabulary& vocabulary,
                PrintedCode& out)
      : execution_(execution), kinds_(eventKindsOf(execution.architecture)), thread_(thread),
        vocabulary_(vocabulary), idioms_(vocabulary.idioms), out_(out) {}

  std::vector<std::string> print() {
    code_.push_back(fmt::format("P{}", thread_));
    for (std::size_t index = 0; index < execution_.size(); ++index)
      if (execution_.events[index].thread == thread_) printEvent(index);
    checkStatus();
    if (mayFail_) {
      emit(idioms_.jump, {.l = label("Done")});
      code_.push_back(label("Fail") + ":");
      store(memory("ok", kNone), 0, kNone, kinds_[kinds_.find("W").value()]);
      code_.push_back(label("Done") + ":");
    }
    if (!initial_.empty()) out_.initial.push_back(join(initial_, " "));
    return code_;
  }

  [[nodiscard]] bool mayFail() const { return mayFail_; }
  [[nodiscard]] bool fits() const { return registerCount_ <= vocabulary_.registers.size(); }

private:
  [[nodiscard]] std::string label(std::string_view name) const { return fmt::format("{}{}", name, thread_); }

  [[nodiscard]] std::string expand(std::string_view pattern, const Operands& operands) const {
    const auto value = [&](std::size_t index) {
      return vocabulary_.registers[index % vocabulary_.registers.size()];
    };
    const auto pointer = [&](std::size_t index) {
      return vocabulary_.pointers[index % vocabulary_.pointers.size()];
    };
    const std::map<char, std::string> texts{{'d', value(operands.d)},   {'s', value(operands.s)},
                                            {'a', pointer(operands.a)}, {'p', pointer(operands.p)},
                                            {'i', operands.i},          {'m', operands.m},
                                            {'l', operands.l},          {'v', std::to_string(operands.v)}};
    std::string text;
    for (std::size_t at = 0; at < pattern.size(); ++at)
      text += pattern[at] == '%' && pattern[at + 1] != '%' ? texts.at(pattern[++at])
                                                           : std::string(1, pattern[at]);
    return text;
  }

  void emit(std::string_view pattern, const Operands& operands) {
    for (std::string& instruction : split(expand(pattern, operands), '/'))
      code_.push_back(std::move(instruction));
  }

  /// The register with this role, which the first call allocates.
  std::size_t registerFor(const std::string& role) {
    const auto [entry, isNew] = roles_.emplace(role, registerCount_);
    registerCount_ += static_cast<std::size_t>(isNew);
    return entry->second;
  }
  std::size_t resultOf(std::size_t event) { return registerFor(fmt::format("result {}", event)); }
  void expect(std::size_t index, std::size_t value) {
    out_.conditions.push_back(expand(fmt::format("{}:%a={}", thread_, value), {.a = index}));
  }

  /// The events that the instruction for `event` makes.
  [[nodiscard]] EventMask instructionOf(std::size_t event) const {
    const std::size_t write = execution_.events[event].rmwWrite;
    return maskOf(event) | (write != kNone && kinds_.rmwIsOneInstruction ? maskOf(write) : 0);
  }

  /// Makes a register zero, depending on each read that `targets` depend on. False if there is none.
  bool dependentZero(const std::string& role, EventMask targets, EventMask AbstractEvent::*dependency) {
    bool any = false;
    for (std::size_t read = 0; read < execution_.size(); ++read) {
      if ((execution_.events[read].*dependency & targets) == 0) continue;
      const std::size_t zero = registerFor(any ? "scratch" : role);
      emit(idioms_.zeroFrom, {.d = zero, .s = resultOf(read)});
      if (any) emit(idioms_.add, {.d = registerFor(role), .s = zero});
      any = true;
    }
    return any;
  }

  Operands memory(const std::string& location, std::size_t event) {
    const bool dependent =
        event != kNone && dependentZero("address", instructionOf(event), &AbstractEvent::addr);
    if (!dependent && !idioms_.direct.empty()) return {.m = expand(idioms_.direct, {.l = location})};
    const bool isNew = !roles_.contains("&" + location);
    const std::size_t pointer = registerFor("&" + location);
    if (isNew) initial_.push_back(expand(fmt::format("{}:%a={};", thread_, location), {.a = pointer}));
    const std::size_t address = dependent ? registerFor("address") : pointer;
    if (dependent) emit(idioms_.addToBase, {.d = address, .a = address, .p = pointer});
    return {.a = address, .m = expand(idioms_.indirect, {.a = address})};
  }

  /// Puts the value of a write in a register.
  std::size_t valueIn(const std::string& role, std::size_t value, std::size_t write) {
    const bool dependent = write != kNone && dependentZero(role, maskOf(write), &AbstractEvent::data);
    emit(dependent ? idioms_.increase : idioms_.constant, {.d = registerFor(role), .v = value});
    return registerFor(role);
  }

  void store(Operands operands, std::size_t value, std::size_t write, const EventKind& kind) {
    const bool dependent = write != kNone && std::any_of(execution_.events.begin(), execution_.events.end(),
                                                         [&](const AbstractEvent& read) {
                                                           return (read.data & maskOf(write)) != 0;
                                                         });
    const bool immediate = !dependent && !idioms_.storeConstant.empty();
    operands.i = kind.instruction;
    operands.v = value;
    if (!immediate) operands.d = valueIn("value", value, write);
    emit(immediate ? idioms_.storeConstant : vocabulary_.patternOf(kind, false), operands);
  }

  [[nodiscard]] bool statusIsInFlag() const { return !idioms_.branchIfNotStored.empty(); }

  // A branch on that flag is a dependency of what follows, so it is left out if the outcome shows the write
  // anyway, and otherwise put off while the flag lasts.
  void noteStatus(std::size_t write) {
    const AbstractEvent& event = execution_.events[write];
    const bool shown = event.rank == execution_.writeCount(event.location) ||
                       std::any_of(execution_.events.begin(), execution_.events.end(),
                                   [&](const AbstractEvent& read) { return read.source == write; });
    statusPending_ = !shown || event.ctrl != 0 || event.privateName != kNone;
  }

  void checkStatus() {
    if (!statusPending_) return;
    emit(idioms_.branchIfNotStored, {.l = label("Fail")});
    mayFail_ = true;
    statusPending_ = false;
  }

  void branchBefore(std::size_t index) {
    for (std::size_t from = 0; from < index; ++from) {
      if ((execution_.events[from].ctrl & instructionOf(index)) == 0 || (branched_ & maskOf(from)) != 0)
        continue;
      branched_ |= maskOf(from);
      checkStatus();
      if (execution_.kindOf(from).writes() && statusIsInFlag()) continue;
      const std::string next = fmt::format("L{}", from);
      emit(idioms_.branchOn, {.s = resultOf(from), .l = next});
      code_.push_back(next + ":");
    }
  }

  void printAccess(std::size_t index) {
    const AbstractEvent& event = execution_.events[index];
    const EventKind& kind = execution_.kindOf(index);
    const bool exclusive = event.rmwWrite != kNone || execution_.rmwRead(index) != kNone;
    const bool exchanges = exclusive && kinds_.rmwIsOneInstruction;
    if (exchanges && kind.writes()) return;
    Operands operands = memory(execution_.locationNameOf(index), index);
    operands.i = exclusive ? kind.exclusiveInstruction : kind.instruction;
    if (kind.reads()) {
      operands.d = exchanges ? valueIn(fmt::format("result {}", index),
                                       execution_.valueWritten(event.rmwWrite), event.rmwWrite)
                             : resultOf(index);
      operands.v = execution_.valueRead(index);
      emit(vocabulary_.patternOf(kind, exclusive), operands);
      expect(operands.d, execution_.valueRead(index));
      return;
    }
    if (!exclusive) return store(operands, execution_.valueWritten(index), index, kind);
    operands.d = valueIn("value", execution_.valueWritten(index), index);
    checkStatus();
    if (!statusIsInFlag()) operands.s = resultOf(index);
    emit(vocabulary_.patternOf(kind, true), operands);
    if (statusIsInFlag())
      noteStatus(index);
    else
      expect(operands.s, 0);
  }

  void printEvent(std::size_t index) {
    const AbstractEvent& event = execution_.events[index];
    branchBefore(index);
    if (event.transacted == Transacted::Begins) {
      checkStatus();
      const bool needsRegister = idioms_.begin.find("%a") != std::string_view::npos;
      emit(idioms_.begin, {.a = needsRegister ? registerFor("started") : 0, .l = label("Fail")});
      mayFail_ = true;
    }
    if (event.location != kNone)
      printAccess(index);
    else
      code_.push_back(execution_.kindOf(index).isCall() ? execution_.callText(index)
                                                        : execution_.kindOf(index).instruction);
    if (!execution_.endsTransaction(index)) return;
    // A commit overwrites the flag. Leaving a transaction open is not an option, so a failed store aborts it.
    if (statusPending_) {
      const std::string stored = fmt::format("Stored{}", index);
      emit(idioms_.abortIfNotStored, {.l = stored});
      code_.push_back(stored + ":");
    }
    statusPending_ = false;
    emit(idioms_.commit, {});
  }

  const AbstractExecution& execution_;
  const EventKinds& kinds_;
  std::size_t thread_;
  const Vocabulary& vocabulary_;
  const Idioms& idioms_;
  PrintedCode& out_;
  std::vector<std::string> code_, initial_;
  std::map<std::string, std::size_t> roles_;
  std::size_t registerCount_ = 0;
  EventMask branched_ = 0;
  bool statusPending_ = false;
  bool mayFail_ = false;
};

std::string tabulate(const std::vector<std::vector<std::string>>& columns) {
  std::size_t rows = 0;
  for (const auto& column : columns) rows = std::max(rows, column.size());
  std::vector<std::string> lines(rows);
  for (const auto& column : columns) {
    std::size_t width = 0;
    for (const std::string& cell : column) width = std::max(width, cell.size());
    for (std::size_t row = 0; row < rows; ++row)
      lines[row] += fmt::format(" {:<{}} {}", row < column.size() ? column[row] : "", width,
                                &column == &columns.back() ? ";\n" : "|");
  }
  return join(lines, "");
}

} // namespace

PrintedCode printAssembly(const Definition& definition, const AbstractExecution& execution) {
  for (std::size_t index = 0; index < definition.dialects.size(); ++index) {
    const Dialect& dialect = definition.dialects[index];
    const Vocabulary vocabulary{
        .table = definition.instructions(), .dialect = index, .idioms = dialect.idioms};
    PrintedCode code{.dialect = std::string(dialect.name)};
    std::vector<std::vector<std::string>> columns;
    bool mayFail = false;
    bool fits = true;
    for (std::size_t thread = 0; thread < execution.threadCount(); ++thread) {
      ThreadPrinter printer(execution, thread, vocabulary, code);
      columns.push_back(printer.print());
      mayFail = mayFail || printer.mayFail();
      fits = fits && printer.fits();
    }
    if (mayFail) {
      code.initial.insert(code.initial.begin(), "ok=1;");
      code.conditions.insert(code.conditions.begin(), "ok=1");
    }
    code.threads = tabulate(columns);
    if (fits) return code;
  }
  throw LimitError("too few registers to write a test for " + toText(execution));
}

} // namespace txcat::arch

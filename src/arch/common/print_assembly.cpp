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
  std::size_t d = 0, s = 0, a = 0, p = 0;
  std::int64_t v = 0;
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
    std::string_view name = kind.name;
    if (kind.reserves) name.remove_suffix(kLoneExclusive.size());
    return table.findKind(name, inRmw || kind.reserves)->printed.at(dialect);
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
    return maskOf(event) | (execution_.startsAtomic(event) ? maskOf(execution_.events[event].rmwWrite) : 0);
  }

  /// Makes a register zero, depending on each earlier instruction that `targets` depend on, directly or by a
  /// pick. False if there is none.
  bool dependentZero(const std::string& role, EventMask targets, EventMask AbstractEvent::*direct,
                     EventMask AbstractEvent::*picked) {
    bool any = false;
    for (std::size_t from = 0; from < execution_.size(); ++from)
      for (const auto& [dependency, idiom] :
           {std::pair{direct, idioms_.zeroFrom}, {picked, idioms_.pickFrom}}) {
        if ((execution_.events[from].*dependency & targets & ~instructionOf(from)) == 0) continue;
        const std::size_t zero = registerFor(any ? "scratch" : role);
        emit(idiom, {.d = zero, .s = resultOf(from)});
        if (any) emit(idioms_.add, {.d = registerFor(role), .s = zero});
        any = true;
      }
    return any;
  }

  Operands memory(const std::string& location, std::size_t event) {
    const bool dependent = event != kNone && dependentZero("address", instructionOf(event),
                                                           &AbstractEvent::addr, &AbstractEvent::pickAddr);
    if (!dependent && !idioms_.direct.empty()) return {.m = expand(idioms_.direct, {.l = location})};
    const bool isNew = !roles_.contains("&" + location);
    const std::size_t pointer = registerFor("&" + location);
    if (isNew) initial_.push_back(expand(fmt::format("{}:%a={};", thread_, location), {.a = pointer}));
    const std::size_t address = dependent ? registerFor("address") : pointer;
    if (dependent) emit(idioms_.addToBase, {.d = address, .a = address, .p = pointer});
    return {.a = address, .m = expand(idioms_.indirect, {.a = address})};
  }

  /// Puts the value of a write in a register.
  std::size_t valueIn(const std::string& role, std::int64_t value, std::size_t write) {
    const bool dependent =
        write != kNone && dependentZero(role, maskOf(write), &AbstractEvent::data, &AbstractEvent::pickData);
    emit(dependent ? idioms_.increase : idioms_.constant, {.d = registerFor(role), .v = value});
    return registerFor(role);
  }

  void store(Operands operands, std::int64_t value, std::size_t write, const EventKind& kind) {
    const bool dependent =
        write != kNone &&
        std::any_of(execution_.events.begin(), execution_.events.end(), [&](const AbstractEvent& read) {
          return ((read.data | read.pickData) & maskOf(write)) != 0;
        });
    const bool immediate = !dependent && !idioms_.storeConstant.empty() && kind.labels == kWrite;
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
    const auto startsHere = [&](EventMask targets, std::size_t from, EventMask& done) {
      if ((targets & instructionOf(index)) == 0 || (done & maskOf(from)) != 0) return false;
      done |= maskOf(from);
      return true;
    };
    const auto branch = [&](std::size_t tested, const std::string& next) {
      emit(idioms_.branchOn, {.s = tested, .l = next});
      code_.push_back(next + ":");
    };
    for (std::size_t from = 0; from < index; ++from) {
      if (startsHere(execution_.events[from].pickCtrl, from, picked_)) {
        emit(idioms_.pickFrom, {.d = registerFor("scratch"), .s = resultOf(from)});
        branch(registerFor("scratch"), fmt::format("Picked{}", from));
      }
      if (!startsHere(execution_.events[from].ctrl, from, branched_)) continue;
      checkStatus();
      if (execution_.kindOf(from).reads() || !statusIsInFlag())
        branch(resultOf(from), fmt::format("L{}", from));
    }
  }

  [[nodiscard]] std::int64_t valueRead(std::size_t read) const {
    return static_cast<std::int64_t>(execution_.valueRead(read));
  }
  [[nodiscard]] std::int64_t valueWritten(std::size_t write) const {
    return static_cast<std::int64_t>(execution_.valueWritten(write));
  }

  /// One register holds the operand, and then the result.
  void printAtomic(std::size_t read) {
    const AbstractEvent& event = execution_.events[read];
    const std::size_t write = event.rmwWrite;
    const Instruction& row =
        *vocabulary_.table.findKind(execution_.kindOf(read).name + ' ' + execution_.kindOf(write).name, true);
    const bool compares = (event.pickData & maskOf(write)) != 0 && !row.printedAsCompare.empty();
    const bool adds = row.printed[0].empty() ||
                      (!compares && (event.data & maskOf(write)) != 0 && !row.printedAsAdd[0].empty());
    Operands operands = memory(execution_.locationNameOf(read), read);
    operands.d =
        valueIn(fmt::format("result {}", read), valueWritten(write) - (adds ? valueRead(read) : 0), write);
    operands.v = valueRead(read);
    if (compares) operands.s = registerFor("scratch");
    emit(compares ? row.printedAsCompare : (adds ? row.printedAsAdd : row.printed).at(vocabulary_.dialect),
         operands);
    if (execution_.kindOf(read).returnsValue) expect(operands.d, execution_.valueRead(read));
  }

  void printAccess(std::size_t index) {
    const EventKind& kind = execution_.kindOf(index);
    const std::size_t read = kind.reads() ? index : execution_.rmwRead(index);
    if (read != kNone && execution_.startsAtomic(read)) {
      if (read == index) printAtomic(read);
      return;
    }
    const bool exclusive = read != kNone && execution_.events[read].rmwWrite != kNone;
    Operands operands = memory(execution_.locationNameOf(index), index);
    operands.i = exclusive ? kind.exclusiveInstruction : kind.instruction;
    if (kind.reads()) {
      operands.d = resultOf(index);
      emit(vocabulary_.patternOf(kind, exclusive), operands);
      expect(operands.d, execution_.valueRead(index));
      return;
    }
    if (!exclusive) return store(operands, valueWritten(index), index, kind);
    operands.d = valueIn("value", valueWritten(index), index);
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
  EventMask branched_ = 0, picked_ = 0;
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

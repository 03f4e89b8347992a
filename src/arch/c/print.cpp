// Prints an execution as a C test that has it as an outcome. Each write to a location stores its place in
// `co`, so the values that the final condition asks for fix `rf`. A dependency adds `r ^ r`, or is an `if`.
//
// A test with a plain access must also keep clear of races, and a program can do that with any dependency, as
// when it follows a pointer that it has read. So there an address or a value is the intended one only if the
// reads have theirs. search/rerun.cpp relies on this.
#include "arch/c/print.hpp"

#include "execution/abstract_execution.hpp"
#include "support/text.hpp"

#include <array>
#include <fmt/core.h>

namespace txcat::arch::c {
namespace {

class CPrinter {
public:
  explicit CPrinter(const AbstractExecution& execution) : execution_(execution) {}

  PrintedCode print() {
    for (std::size_t thread = 0; thread < execution_.threadCount(); ++thread) printThread(thread);
    return code_;
  }

private:
  [[nodiscard]] std::string registerOf(std::size_t read) const {
    std::size_t number = 0;
    for (std::size_t event = 0; event < read; ++event)
      number += static_cast<std::size_t>(execution_.events[event].thread == execution_.events[read].thread &&
                                         execution_.kindOf(event).reads());
    return fmt::format("r{}", number);
  }

  /// If some access is not atomic, the location is an int, so that `*x` is non-atomic here and in herd7.
  [[nodiscard]] bool isAtomic(std::size_t location) const {
    for (std::size_t event = 0; event < execution_.size(); ++event)
      if (execution_.events[event].location == location && execution_.kindOf(event).instruction.empty())
        return false;
    return true;
  }

  /// An RMW whose write depends on its read by control.
  [[nodiscard]] bool isCompareExchange(std::size_t read) const {
    const AbstractEvent& event = execution_.events[read];
    return event.rmwWrite != kNone && (event.ctrl & maskOf(event.rmwWrite)) != 0;
  }

  /// What the register holds in this execution. A compare-exchange gives whether it succeeded.
  [[nodiscard]] std::size_t resultOf(std::size_t read) const {
    return isCompareExchange(read) ? 1 : execution_.valueRead(read);
  }

  [[nodiscard]] bool hasPlainAccess() const {
    for (std::size_t location = 0; location < execution_.locationCount(); ++location)
      if (!isAtomic(location)) return true;
    return false;
  }

  /// The reads that a statement depends on. An RMW depends on all that either half does.
  [[nodiscard]] std::vector<std::size_t> readsBehind(std::size_t index,
                                                     EventMask AbstractEvent::*dependency) const {
    const std::size_t write = execution_.events[index].rmwWrite;
    const EventMask halves = maskOf(index) | (write == kNone ? 0 : maskOf(write));
    std::vector<std::size_t> reads;
    for (std::size_t read = 0; read < index; ++read)
      if ((execution_.events[read].*dependency & halves) != 0) reads.push_back(read);
    return reads;
  }

  [[nodiscard]] std::string withZeros(std::string value, const std::vector<std::size_t>& reads) const {
    for (const std::size_t read : reads) value += fmt::format(" + ({0} ^ {0})", registerOf(read));
    return value;
  }

  [[nodiscard]] std::string haveTheirValues(const std::vector<std::size_t>& reads) const {
    std::vector<std::string> tests;
    tests.reserve(reads.size());
    for (const std::size_t read : reads)
      tests.push_back(fmt::format("({} == {})", registerOf(read), resultOf(read)));
    return join(tests, " & ");
  }

  /// What the statement at `index` stores with `write`. If the reads go astray, no other write has its value.
  [[nodiscard]] std::string valueOf(std::size_t index, std::size_t write) const {
    const std::string value = std::to_string(execution_.valueWritten(write));
    const std::vector<std::size_t> reads = readsBehind(index, &AbstractEvent::data);
    if (reads.empty() || !hasPlainAccess()) return withZeros(value, reads);
    return fmt::format("{} ? {} : -{}", haveTheirValues(reads), value, write + 1);
  }

  std::string pointerOf(std::size_t access) {
    const std::string type = isAtomic(execution_.events[access].location) ? "atomic_int* " : "int* ";
    const std::string name = execution_.locationNameOf(access);
    if (!contains(parameters_, type + name)) parameters_.push_back(type + name);
    const std::vector<std::size_t> reads = readsBehind(access, &AbstractEvent::addr);
    if (reads.empty() || !hasPlainAccess()) return withZeros(name, reads);
    const std::string spare = fmt::format("spare{}", access);
    parameters_.push_back(type + spare);
    code_.initial.push_back(spare + "=-1;");
    return fmt::format("{} ? {} : {}", haveTheirValues(reads), name, spare);
  }

  std::string update(std::size_t read, const std::string& pointer) {
    const std::size_t write = execution_.events[read].rmwWrite;
    const std::string& first = execution_.kindOf(read).instruction;
    const std::string& second = execution_.kindOf(write).instruction;
    const std::string order = first == "relaxed" || first == second ? second
                              : second == "relaxed"                 ? first
                                                                    : "acq_rel";
    const std::string value = valueOf(read, write);
    if (!isCompareExchange(read))
      return fmt::format("atomic_exchange_explicit({}, {}, memory_order_{})", pointer, value, order);
    const std::string expected = fmt::format("expected{}", read);
    code_.initial.push_back(fmt::format("{}={};", expected, execution_.valueRead(read)));
    parameters_.push_back("int* " + expected);
    return fmt::format(
        "atomic_compare_exchange_strong_explicit({}, {}, {}, memory_order_{}, memory_order_{})", pointer,
        expected, value, order, first);
  }

  std::string statement(std::size_t index) {
    const AbstractEvent& event = execution_.events[index];
    const EventKind& kind = execution_.kindOf(index);
    const std::string& order = kind.instruction;
    if (kind.isFence()) return fmt::format("atomic_thread_fence(memory_order_{});", order);
    if (kind.isCall()) return execution_.callText(index) + ";";
    const std::string pointer = pointerOf(index);
    const std::string plain =
        pointer == execution_.locationNameOf(index) ? "*" + pointer : "*(" + pointer + ")";
    if (kind.writes()) {
      const std::string value = valueOf(index, index);
      return order.empty()
                 ? fmt::format("{} = {};", plain, value)
                 : fmt::format("atomic_store_explicit({}, {}, memory_order_{});", pointer, value, order);
    }
    declarations_ += fmt::format("  int {} = -1;\n", registerOf(index));
    code_.conditions.push_back(fmt::format("{}:{}={}", event.thread, registerOf(index), resultOf(index)));
    const std::string value = event.rmwWrite != kNone ? update(index, pointer)
                              : order.empty()
                                  ? plain
                                  : fmt::format("atomic_load_explicit({}, memory_order_{})", pointer, order);
    return fmt::format("{} = {};", registerOf(index), value);
  }

  // A control dependency is a test for the very value read, so that it also keeps the program free of races.
  std::string guarded(std::size_t index) {
    const std::size_t last =
        execution_.events[index].rmwWrite != kNone ? execution_.events[index].rmwWrite : index;
    std::string text = statement(index);
    for (std::size_t read = index; read-- > 0;)
      if ((execution_.events[read].ctrl & maskOf(last)) != 0)
        text = fmt::format("if ({} == {}) {{ {} }}", registerOf(read), resultOf(read), text);
    return text;
  }

  void printThread(std::size_t thread) {
    parameters_.clear();
    declarations_.clear();
    std::string body;
    for (std::size_t index = 0; index < execution_.size(); ++index) {
      const AbstractEvent& event = execution_.events[index];
      if (event.thread != thread) continue;
      constexpr std::array<const char*, 4> kOrders{"", "release", "acquire", "relaxed"};
      if (event.transacted == Transacted::Begins || event.transacted == Transacted::BeginsAtomic)
        body += event.unannotated != 0
                    ? fmt::format("  transaction(memory_order_{}) {{\n", kOrders.at(event.unannotated))
                : event.transacted == Transacted::Begins ? "  synchronized {\n"
                                                         : "  atomic {\n";
      if (execution_.rmwRead(index) == kNone)
        body += (event.transacted == Transacted::No ? "  " : "    ") + guarded(index) + '\n';
      if (execution_.endsTransaction(index)) body += "  }\n";
    }
    code_.threads +=
        fmt::format("P{}({}) {{\n{}{}}}\n", thread, join(parameters_, ", "), declarations_, body);
  }

  const AbstractExecution& execution_;
  PrintedCode code_{.dialect = "C"};
  std::vector<std::string> parameters_;
  std::string declarations_;
};

} // namespace

PrintedCode print(const Definition& /*definition*/, const AbstractExecution& execution) {
  return CPrinter(execution).print();
}

} // namespace txcat::arch::c

// Prints an execution as a test in the style of the kernel's own. Each write has a value of its own, so the
// values that the final condition asks for fix `rf`. A dependency adds `r ^ r`, or is an `if`.
//
// No condition can name what an `atomic_add` reads. So each adds another power of two, larger than any value
// that is stored, and a later read of the sum shows which additions came before it. Nor can a condition
// name a lock, so the test leaves open the order in which threads take one.
#include "arch/linux/print.hpp"

#include "execution/abstract_execution.hpp"
#include "support/text.hpp"

#include <bit>
#include <fmt/core.h>
#include <map>

namespace txcat::arch::linux {
namespace {

class KernelPrinter {
public:
  explicit KernelPrinter(const AbstractExecution& execution) : execution_(execution) {}

  PrintedCode print() {
    for (std::size_t thread = 0; thread < execution_.threadCount(); ++thread) printThread(thread);
    for (std::size_t location = 0; location < execution_.locationCount(); ++location)
      for (std::size_t write = 0; write < execution_.size(); ++write) {
        const AbstractEvent& event = execution_.events[write];
        if (event.location == location && event.privateName == kNone && event.rank > 0 &&
            event.rank == execution_.writeCount(location) && !execution_.isOnLock(write))
          code_.conditions.push_back(
              fmt::format("{}={}", execution_.locationNameOf(write), valueWritten(write)));
      }
    return code_;
  }

private:
  using Value = std::int64_t;

  /// The read of the `atomic_add` that this write is in, if it is in one.
  [[nodiscard]] std::size_t hiddenReadOf(std::size_t write) const {
    const std::size_t read = execution_.rmwRead(write);
    if (read == kNone || execution_.kindOf(read).returnsValue || execution_.isOnLock(read)) return kNone;
    return read;
  }

  /// `summed` has the writes whose values wait for this one. An incoherent execution may lead back to those.
  [[nodiscard]] Value valueWritten(std::size_t write, EventMask summed = 0) const {
    const std::size_t read = hiddenReadOf(write);
    if (read == kNone || execution_.hasChosenValues || execution_.events[write].privateName != kNone)
      return static_cast<Value>(execution_.valueWritten(write));
    if ((summed & maskOf(write)) != 0) return 0;
    auto addend = static_cast<Value>(std::bit_ceil(execution_.writeCount(execution_.events[write].location)));
    for (std::size_t earlier = 0; earlier < write; ++earlier)
      if (hiddenReadOf(earlier) != kNone &&
          execution_.events[earlier].location == execution_.events[write].location)
        addend *= 2;
    return valueRead(read, summed | maskOf(write)) + 2 * addend;
  }

  [[nodiscard]] Value valueRead(std::size_t read, EventMask summed = 0) const {
    const std::size_t source = execution_.events[read].source;
    return source == kNone ? static_cast<Value>(execution_.valueRead(read)) : valueWritten(source, summed);
  }

  [[nodiscard]] bool hasRegister(std::size_t event) const {
    return execution_.kindOf(event).reads() && execution_.kindOf(event).returnsValue;
  }

  [[nodiscard]] std::string registerOf(std::size_t read) const {
    std::size_t number = 0;
    for (std::size_t event = 0; event < read; ++event)
      if (execution_.events[event].thread == execution_.events[read].thread && hasRegister(event)) ++number;
    return fmt::format("r{}", number);
  }

  /// The last event of the statement that starts with `first`.
  [[nodiscard]] std::size_t lastOf(std::size_t first) const {
    return execution_.events[first].rmwWrite != kNone ? execution_.events[first].rmwWrite : first;
  }

  [[nodiscard]] bool dependsOn(std::size_t first, std::size_t read,
                               EventMask AbstractEvent::*dependency) const {
    return (execution_.events[read].*dependency & (maskOf(first) | maskOf(lastOf(first)))) != 0;
  }

  [[nodiscard]] std::string withZeros(std::string value, std::size_t first,
                                      EventMask AbstractEvent::*dependency) const {
    for (std::size_t read = 0; read < first; ++read)
      if (dependsOn(first, read, dependency)) value += fmt::format(" + ({0} ^ {0})", registerOf(read));
    return value;
  }

  /// In a pattern, %p is a pointer, %o is what it points to, %v is the value to write, and %d is what to add.
  [[nodiscard]] std::string access(std::size_t first) const {
    const std::size_t last = lastOf(first);
    const std::string name = execution_.locationNameOf(first);
    const std::string pointer = withZeros(name, first, &AbstractEvent::addr);
    const Value written = execution_.kindOf(last).writes() ? valueWritten(last) : 0;
    const std::map<char, std::string> operands{
        {'p', pointer},
        {'o', pointer == name ? "*" + name : "*(" + pointer + ")"},
        {'v', withZeros(std::to_string(written), first, &AbstractEvent::data)},
        {'d', withZeros(std::to_string(written - valueRead(first)), first, &AbstractEvent::data)}};
    const bool adds = (execution_.events[first].data & maskOf(last)) != 0;
    const std::string& pattern = execution_.kindOf(adds ? last : first).instruction;
    std::string text;
    for (std::size_t at = 0; at < pattern.size(); ++at)
      text += pattern[at] == '%' ? operands.at(pattern[++at]) : std::string(1, pattern[at]);
    return text;
  }

  std::string statement(std::size_t first) {
    const EventKind& kind = execution_.kindOf(first);
    if (kind.isFence()) return kind.instruction + ";";
    if (kind.isCall()) return execution_.callText(first) + ";";
    const std::string parameter =
        (execution_.isOnLock(first) ? "spinlock_t *" : "int *") + execution_.locationNameOf(first);
    if (!contains(parameters_, parameter)) parameters_.push_back(parameter);
    if (!hasRegister(first)) return access(first) + ";";
    declarations_ += fmt::format("  int {} = -1;\n", registerOf(first));
    code_.conditions.push_back(
        fmt::format("{}:{}={}", execution_.events[first].thread, registerOf(first), valueRead(first)));
    return fmt::format("{} = {};", registerOf(first), access(first));
  }

  // A control dependency is a test for the very value read, so that it also keeps the program free of races.
  std::string guarded(std::size_t first) {
    std::string text = statement(first);
    for (std::size_t read = first; read-- > 0;)
      if (dependsOn(first, read, &AbstractEvent::ctrl))
        text = fmt::format("if ({} == {}) {{ {} }}", registerOf(read), valueRead(read), text);
    return text;
  }

  void printThread(std::size_t thread) {
    parameters_.clear();
    declarations_.clear();
    std::string body;
    for (std::size_t index = 0; index < execution_.size(); ++index)
      if (execution_.events[index].thread == thread && execution_.rmwRead(index) == kNone)
        body += "  " + guarded(index) + '\n';
    code_.threads +=
        fmt::format("P{}({}) {{\n{}{}}}\n", thread, join(parameters_, ", "), declarations_, body);
  }

  const AbstractExecution& execution_;
  PrintedCode code_{.dialect = "C", .statesFinalValues = true};
  std::vector<std::string> parameters_;
  std::string declarations_;
};

} // namespace

PrintedCode print(const Definition& /*definition*/, const AbstractExecution& execution) {
  return KernelPrinter(execution).print();
}

} // namespace txcat::arch::linux

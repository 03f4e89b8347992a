// What an assertion means in one state of the machine.
#include "operational/assertion.hpp"

#include "c/labels.hpp"

#include <algorithm>
#include <span>

namespace txcat::operational {
namespace {

/// A write or a snapshot that a thread can still read.
struct Readable {
  Word value;
  const View* view;
  bool releases;
};

struct Evaluation {
  const ViewMachine& machine;
  const program::Program& program;
  const ViewState& state;

  [[nodiscard]] Word valueOf(const Operand& operand) const {
    if (operand.kind == Operand::Kind::MemoryCount) return std::ssize(state.snapshots);
    if (operand.kind == Operand::Kind::Number) return operand.number;
    return state.threads[operand.thread].control.registers[static_cast<std::size_t>(operand.number)];
  }

  [[nodiscard]] bool matches(std::size_t location, Word stored, const Operand& operand) const {
    const program::IntegerType& type = program.locations[location].type;
    return type.cast(stored) == type.cast(valueOf(operand));
  }

  [[nodiscard]] bool seesLast(const View& view, std::size_t location, const Operand& value) const {
    const std::vector<Write>& writes = state.writes[location];
    return view[location] + 1 == writes.size() && matches(location, writes.back().value, value);
  }

  [[nodiscard]] std::vector<Readable> readable(const Assertion& about) const {
    const ViewThread& thread = state.threads[about.thread];
    std::vector<Readable> all;
    if (about.transactional)
      for (const Snapshot& snapshot : std::span(state.snapshots).subspan(thread.txView))
        all.push_back({snapshot.values[about.location], &snapshot.view, snapshot.releases});
    else
      for (const Write& write : std::span(state.writes[about.location]).subspan(thread.view[about.location]))
        all.push_back({write.value, &write.view, write.releases});
    return all;
  }

  [[nodiscard]] bool holds(const Assertion& assertion) const {
    using enum Assertion::Kind;
    const ViewThread& thread = state.threads[assertion.thread];
    const std::size_t location = assertion.location;
    const std::vector<Operand>& values = assertion.values;
    const auto partHolds = [this](const Assertion& part) { return holds(part); };
    const auto isAnnotated = [&](const char* name) {
      return (machine.annotationOf(state, assertion.thread) & c::label(name)) != 0;
    };
    const auto isListed = [&](const Readable& each) {
      return std::ranges::any_of(values,
                                 [&](const Operand& value) { return matches(location, each.value, value); });
    };
    const auto hasValue = [&](const Snapshot& memory) {
      return matches(location, memory.values[location], values[0]);
    };
    const auto isIn = [&](const std::map<std::size_t, Word>& set) {
      return set.contains(location) && (values.empty() || matches(location, set.at(location), values[0]));
    };
    switch (assertion.kind) {
    case All: return std::ranges::all_of(assertion.parts, partHolds);
    case Any: return std::ranges::any_of(assertion.parts, partHolds);
    case None: return std::ranges::none_of(assertion.parts, partHolds);
    case Equal: return valueOf(values[0]) == valueOf(values[1]);
    case HasStatus: return thread.status == static_cast<TxStatus>(assertion.index);
    case Releases: return isAnnotated("TXN_REL");
    case Acquires: return isAnnotated("TXN_ACQ");
    case SeesLast: return seesLast(thread.view, location, values[0]);
    case SeesLastOnCommit:
      return thread.status == TxStatus::Ready &&
             seesLast(isAnnotated("TXN_ACQ") ? state.acquiredView(thread) : thread.view, location, values[0]);
    case MayRead: return std::ranges::any_of(readable(assertion), isListed);
    case ReadsOnly: return std::ranges::all_of(readable(assertion), isListed);
    case Synchronises:
      return std::ranges::all_of(readable(assertion), [&](const Readable& each) {
        return !matches(location, each.value, values[0]) ||
               (each.releases && seesLast(*each.view, assertion.index, values[1]));
      });
    case InMemory:
      return assertion.index < state.snapshots.size() && hasValue(state.snapshots[assertion.index]);
    case NeverWritten: return std::ranges::none_of(state.snapshots, hasValue);
    case InReadSet: return isIn(thread.readSet);
    case InWriteSet: return isIn(thread.writeSet);
    }
    return false;
  }
};

} // namespace

bool holds(const Assertion& assertion, const ViewMachine& machine, const program::Program& program,
           const ViewState& state) {
  return Evaluation{machine, program, state}.holds(assertion);
}

} // namespace txcat::operational

#pragma once

#include "execution/event_kinds.hpp"
#include "execution/execution.hpp"

#include <compare>

namespace txcat {

using EventMask = std::uint64_t;
constexpr std::size_t kMaxAbstractEvents = 62;
constexpr std::size_t kNone = SIZE_MAX;

[[nodiscard]] constexpr EventMask maskOf(std::size_t event) { return EventMask{1} << event; }

enum class Transacted : std::uint8_t { No, Begins, BeginsAtomic, Continues };

/// A language's transaction acquires and releases, unless it has these.
constexpr std::uint8_t kNoAcquire = 1, kNoRelease = 2;

struct AbstractEvent {
  std::size_t thread = 0;
  std::size_t kind = 0;
  Transacted transacted = Transacted::No;
  std::size_t location = kNone;
  std::size_t source = kNone;             ///< The write that a read reads; none for the initial value.
  std::size_t rank = 0;                   ///< A write's place in `co`, from 1.
  std::size_t rmwWrite = kNone;           ///< On the read of an RMW.
  EventMask addr = 0, data = 0, ctrl = 0; ///< The events that depend on this one.
  std::uint8_t unannotated = 0;           ///< Of its transaction: kNoAcquire and kNoRelease.
  std::size_t privateName = kNone;        ///< Into `privateNames`, if the location is a library's own.
  std::size_t privateValue = 0;           ///< What a write to such a location writes, in place of its rank.

  EventMask pickAddr = 0, pickData = 0, pickCtrl = 0; ///< Those that depend on it through a condition.
  std::size_t value = kNone;                          ///< What a write writes, if that is not its rank.
  std::size_t initialValue = 0;                       ///< That of its location.

  friend auto operator<=>(const AbstractEvent&, const AbstractEvent&) = default;
};

/// A kind of dependency.
struct Dependency {
  std::string_view name;
  Input relation;
  EventMask AbstractEvent::*targets;
};
inline constexpr std::array kDependencyKinds{
    Dependency{"addr", Input::Addr, &AbstractEvent::addr},
    Dependency{"data", Input::Data, &AbstractEvent::data},
    Dependency{"ctrl", Input::Ctrl, &AbstractEvent::ctrl},
    Dependency{"pick-addr", Input::PickAddr, &AbstractEvent::pickAddr},
    Dependency{"pick-data", Input::PickData, &AbstractEvent::pickData},
    Dependency{"pick-ctrl", Input::PickCtrl, &AbstractEvent::pickCtrl}};

/// An execution without a program or addresses: what a search finds. Events are in program order, thread
/// after thread.
struct AbstractExecution {
  Architecture architecture;
  std::vector<AbstractEvent> events;
  std::vector<std::string> callNames, privateNames;
  bool hasChosenValues = false; ///< Otherwise no model of its search compares values.

  [[nodiscard]] std::size_t size() const { return events.size(); }
  [[nodiscard]] const EventKind& kindOf(std::size_t event) const {
    return eventKindsOf(architecture)[events[event].kind];
  }
  [[nodiscard]] std::size_t threadCount() const { return events.empty() ? 0 : events.back().thread + 1; }
  [[nodiscard]] std::size_t locationCount() const;
  [[nodiscard]] std::size_t transactionCount() const;
  [[nodiscard]] std::size_t writeCount(std::size_t location) const;
  [[nodiscard]] bool endsTransaction(std::size_t event) const;
  [[nodiscard]] std::size_t valueWritten(std::size_t write) const {
    const AbstractEvent& event = events[write];
    if (event.privateName != kNone) return event.privateValue;
    return event.value != kNone ? event.value : event.rank;
  }
  [[nodiscard]] std::size_t valueRead(std::size_t read) const {
    return events[read].source == kNone ? events[read].initialValue : valueWritten(events[read].source);
  }
  [[nodiscard]] std::string locationNameOf(std::size_t access) const;
  /// "Lock()"
  [[nodiscard]] std::string callText(std::size_t call) const {
    return callNames[events[call].kind - eventKindsOf(architecture).firstCall()] + "()";
  }
  /// The read of the RMW that `write` is in, if it is in one.
  [[nodiscard]] std::size_t rmwRead(std::size_t write) const;
  /// Whether `read` starts an RMW that is one instruction.
  [[nodiscard]] bool startsAtomic(std::size_t read) const {
    return events[read].rmwWrite != kNone && eventKindsOf(architecture).isOneInstruction(events[read].kind);
  }
  [[nodiscard]] bool isOnLock(std::size_t event) const;
  /// Whether values read and final values leave only one `co` for this location, under coherence.
  [[nodiscard]] bool forcesOrderOf(std::size_t location) const;

  friend auto operator<=>(const AbstractExecution&, const AbstractExecution&) = default;
};

/// The events `order`, in that order, with threads, locations, ranks and values numbered afresh. A read whose
/// source is left out reads the initial value.
[[nodiscard]] AbstractExecution select(const AbstractExecution& execution,
                                       const std::vector<std::size_t>& order);
/// The same execution for all that differ only in the names of threads and locations.
[[nodiscard]] AbstractExecution canonical(const AbstractExecution& execution);

/// One line, such as `0:Wx 1:mfence 2:Ry || [3:Wx 4:Wy] co30`. docs/synthesis.md gives the format.
[[nodiscard]] std::string toText(const AbstractExecution& execution);
/// "2:Ry.acq"
[[nodiscard]] std::string eventText(const AbstractExecution& execution, std::size_t event);
/// Empty unless the text is a well-formed execution.
[[nodiscard]] std::optional<AbstractExecution> parseExecution(Architecture architecture,
                                                              std::string_view text);
[[nodiscard]] std::string locationName(std::size_t location);

} // namespace txcat

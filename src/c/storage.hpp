#pragma once

#include "c/values.hpp"
#include "program/thread_builder.hpp"

/// A thread's own objects live in registers, one for each scalar, so that they add no events to an execution.
/// Those that a pointer can reach also have an address, in a range that belongs to the thread. An access
/// through a pointer compares the address with each of theirs, and goes to shared memory if none matches.
/// Another thread that uses such an address finds no location there, and that is reported.
namespace txcat::c {

using program::Labels;
using program::Register;

/// The labels and the place in the source of an event.
struct EventInfo {
  Labels labels = 0;
  std::size_t offset = 0;
};

struct CompareExchange {
  Value expected, desired;
  Labels success = 0, failure = 0;
  bool isWeak = false;
};

class Storage {
public:
  Storage(program::ThreadBuilder& code, std::size_t thread);

  /// A new local object. A test's condition can observe it if it has a `name`.
  Place allocate(const Type& type, bool isAddressed, const std::string& name = "");
  /// Ends the lives of the objects made since `mark` was taken.
  [[nodiscard]] std::size_t mark() const { return live_.size(); }
  void release(std::size_t mark) { live_.resize(mark); }
  /// Whether a pointer can reach any local object.
  [[nodiscard]] bool hasObjects() const { return !live_.empty(); }
  [[nodiscard]] Register temporary(const Type& type);
  /// The value as it is now, whatever is assigned later.
  [[nodiscard]] Value held(const Value& value);
  /// The part of an object that starts `offset` bytes in.
  [[nodiscard]] static Place partOf(const Place& whole, const Type& type, Word offset);

  // These access a scalar. The labels say how it is accessed, but not whether it is read or written.
  [[nodiscard]] Value load(const Place& place, EventInfo event);
  /// Returns the value of the assignment.
  Value store(const Place& place, const Value& value, EventInfo event);
  /// Returns the value read. `newValue` is given that, and must emit nothing.
  Value update(const Place& place, const std::function<Value(const Value&)>& newValue, EventInfo event);
  /// Returns 1 or 0. `onFailure` is given the value read.
  Value compareExchange(const Place& place, const CompareExchange& operands, std::size_t offset,
                        const std::function<void(const Value&)>& onFailure);

  /// The register of a local scalar, each time that the code so far assigns one.
  [[nodiscard]] const std::vector<Register>& assigned() const { return assigned_; }
  /// The registers that hold values of an opaque type.
  [[nodiscard]] const std::vector<Register>& opaqueRegisters() const { return opaque_; }
  void markOpaque(Register holder) { opaque_.push_back(holder); }

private:
  struct Slot {
    Word address;
    Type type;
    Register holder;
  };
  using OnSlot = std::function<Expr(const Slot&)>;
  using OnShared = std::function<Expr(const Expr& address)>;

  [[nodiscard]] std::vector<Slot> slotsFor(const Place& place) const;
  Value access(const Place& place, std::size_t offset, const OnSlot& onSlot, const OnShared& onShared);
  void assign(const Slot& slot, const Value& value);

  program::ThreadBuilder& code_;
  Word nextAddress_;
  std::vector<std::vector<Slot>> objects_; ///< By origin.
  std::vector<Origin> live_;
  std::vector<Register> assigned_, opaque_;
};

} // namespace txcat::c

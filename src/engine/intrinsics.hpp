#pragma once

#include "engine/unfold.hpp"

namespace txcat::engine {

/// The register and branch events of one path, and the dependencies inside each instruction, as a catdep
/// model sees them. A register is read only if something that the instruction does depends on it.
class Intrinsics {
public:
  /// Where the events go. `add` appends one, with these labels, to the path.
  struct Sink {
    Architecture architecture;
    const program::Thread& thread;
    std::vector<Event>& events;
    std::function<EventId(Labels)> add;
  };

  void beginInstruction();
  void assign(const Sink& sink, program::Register target, const program::Expr& value);
  /// The temporary `target` gets what these reads return.
  void receive(program::Register target, Pieces reads);
  /// An address, or with `isData` a value to store, flows into these events.
  void feed(const Sink& sink, Pieces targets, const program::Expr& value, bool isData);

private:
  /// An event of this instruction; or, if `held` names a register, the event that last wrote that.
  struct Source {
    EventId event = kNoEvent;
    program::Register held = program::kNoRegister;
    bool picks = false;
    friend bool operator==(const Source&, const Source&) = default;
  };

  void collect(const Sink& sink, const program::Expr& value, bool picks, std::vector<Source>& sources);
  EventId eventOf(const Sink& sink, const Source& source, bool isData);

  std::map<program::Register, EventId> writers_;
  // The rest is of the current instruction.
  std::map<program::Register, std::vector<Source>> temporaries_;
  std::map<std::tuple<program::Register, EventId, bool>, EventId> reads_;
  bool wroteFlags_ = false;
};

} // namespace txcat::engine

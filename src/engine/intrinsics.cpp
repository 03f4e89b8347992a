// A `catdep` model derives dependencies itself, from events for the register reads, register writes and
// branch decisions inside each instruction. This file makes those events from the expressions that an
// instruction evaluates, so no instruction has to describe them separately. Arm's model is of this kind
// (Alglave, Deacon, Grisenthwaite, Hacquard and Maranget, "Armed Cats", TOPLAS 2021).
#include "engine/intrinsics.hpp"

#include "support/text.hpp"

namespace txcat::engine {
namespace {

/// The program has a register for each flag, where the architecture has one for all.
constexpr program::Register kFlags = -2;

program::Register architectural(const program::Thread& thread, program::Register index) {
  const std::string& name = thread.registers[static_cast<std::size_t>(index)].name;
  return name.empty() ? program::kNoRegister : name.front() == ' ' ? kFlags : index;
}

} // namespace

void Intrinsics::beginInstruction() {
  temporaries_.clear();
  reads_.clear();
  wroteFlags_ = false;
}

void Intrinsics::collect(const Sink& sink, const program::Expr& value, bool picks,
                         std::vector<Source>& sources) {
  if (value.op() == Operator::Constant) return;
  if (value.op() != Operator::Variable) {
    collect(sink, value.left(), picks, sources);
    return collect(sink, value.right(), picks || value.op() == Operator::Pick, sources);
  }
  const auto add = [&](Source source) {
    source.picks = source.picks || picks;
    if (!contains(sources, source)) sources.push_back(source);
  };
  const auto index = static_cast<program::Register>(value.number());
  if (const program::Register held = architectural(sink.thread, index); held != program::kNoRegister)
    add({writers_.try_emplace(held, kNoEvent).first->second, held});
  else
    for (const Source& source : temporaries_[index]) add(source);
}

EventId Intrinsics::eventOf(const Sink& sink, const Source& source, bool isData) {
  if (source.held == program::kNoRegister) return source.event;
  const auto [entry, isNew] = reads_.try_emplace({source.held, source.event, isData});
  if (!isNew) return entry->second;
  entry->second = sink.add(label(sink.architecture, isData ? "Rreg DATA" : "Rreg"));
  if (source.event != kNoEvent)
    sink.events[entry->second].edges.emplace_back(Input::RegisterRf, source.event);
  return entry->second;
}

void Intrinsics::feed(const Sink& sink, Pieces targets, const program::Expr& value, bool isData) {
  const auto link = [&](Input relation, EventId from, Pieces to) {
    for (const EventId event : to) sink.events[event].edges.emplace_back(relation, from);
  };
  std::vector<Source> sources;
  collect(sink, value, false, sources);
  EventId decision = kNoEvent;
  for (const Source& source : sources) {
    const EventId from = eventOf(sink, source, isData);
    if (source.picks && decision == kNoEvent) {
      decision = sink.add(label(sink.architecture, "B PRED"));
      link(Input::IntrinsicControl, decision, targets);
    }
    link(Input::IntrinsicData, from, source.picks ? Pieces{decision, 1} : targets);
  }
}

void Intrinsics::assign(const Sink& sink, program::Register target, const program::Expr& value) {
  const program::Register held = architectural(sink.thread, target);
  if (target == program::kControl) {
    feed(sink, {sink.add(label(sink.architecture, "B BCC")), 1}, value, false);
  } else if (held == program::kNoRegister) {
    std::vector<Source> sources;
    collect(sink, value, false, sources);
    temporaries_[target] = std::move(sources);
  } else if (held != kFlags || !std::exchange(wroteFlags_, true)) {
    const EventId write = sink.add(label(sink.architecture, "Wreg"));
    feed(sink, {write, 1}, value, false);
    writers_[held] = write;
  }
}

void Intrinsics::receive(program::Register target, Pieces reads) {
  std::vector<Source>& sources = temporaries_[target] = {};
  for (const EventId read : reads) sources.push_back({read});
}

} // namespace txcat::engine

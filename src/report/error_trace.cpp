// Puts a witness into words. The steps that only a thread's own stack sees are left out, unless they are at
// fault.
#include "report/error_trace.hpp"

#include "c/atomics.hpp"
#include "report/memory_names.hpp"
#include "support/text.hpp"

#include <array>
#include <fmt/core.h>
#include <map>
#include <utility>

namespace txcat::report {
namespace {

class TraceWriter {
public:
  using Event = explore::WitnessEvent;
  using Kind = explore::EventKind;

  /// With a `litmus` source, events have offsets into that in place of sites.
  TraceWriter(const explore::Error& error, const program::Module& module, SourcePtr litmus)
      : error_(error), events_(error.witness.events), module_(module), litmus_(std::move(litmus)),
        names_(module, error.witness), stepOf_(events_.size(), kNone) {}

  ErrorTrace write() {
    for (std::size_t thread = 0; thread < error_.witness.threads.size(); ++thread)
      trace_.threads.push_back(litmus_       ? fmt::format("P{}", thread)
                               : thread == 0 ? "main"
                                             : fmt::format("thread {}", thread));
    for (const Event& event : events_)
      if (const auto* object = names_.objectAt(event.address); object != nullptr && event.thread >= 0)
        users_[object].insert(event.thread);
    for (std::size_t index = 0; index < events_.size(); ++index) addStep(index);
    linkAccesses();
    if (error_.event >= 0) trace_.culprit = stepOf_[static_cast<std::size_t>(error_.event)];
    if (error_.other >= 0) trace_.rival = stepOf_[static_cast<std::size_t>(error_.other)];
    describeError();
    return std::move(trace_);
  }

private:
  [[nodiscard]] const Event& eventAt(int index) const { return events_[static_cast<std::size_t>(index)]; }
  [[nodiscard]] const std::string& threadName(program::Word thread) const {
    return trace_.threads.at(static_cast<std::size_t>(thread));
  }
  [[nodiscard]] program::Site siteOf(const explore::Origin& origin) const {
    if (litmus_) return {{litmus_, origin.offset}};
    return module_.sites[origin.operation != nullptr ? origin.operation->site : 0];
  }
  [[nodiscard]] std::string placeOf(const Event& event) const {
    const bool isWhole =
        event.kind == Kind::Allocate || event.kind == Kind::Free || opcodeOf(event) == program::Opcode::Free;
    return names_.place(event.address, isWhole ? 0 : event.bytes);
  }
  [[nodiscard]] static program::Opcode opcodeOf(const Event& event) {
    return event.origin.operation != nullptr ? event.origin.operation->code : program::Opcode::Fail;
  }
  [[nodiscard]] static bool isAccess(const Event& event) {
    return event.kind == Kind::Read || event.kind == Kind::Write || event.kind == Kind::Update;
  }
  [[nodiscard]] static std::string verbOf(const Event& event) {
    if (event.kind == Kind::Free || opcodeOf(event) == program::Opcode::Free) return "frees";
    if (event.kind == Kind::Read || opcodeOf(event) == program::Opcode::Load) return "reads";
    return event.kind == Kind::Write || opcodeOf(event) == program::Opcode::Store ? "writes" : "updates";
  }
  [[nodiscard]] static std::string orderOf(const Event& event) {
    for (int order = 0; order < c::kMemoryOrders; ++order)
      if ((event.labels & c::labelOf(static_cast<c::MemoryOrder>(order))) != 0)
        return std::string(c::nameOf(static_cast<c::MemoryOrder>(order)));
    return event.labels == 0 ? "compiled" : "plain";
  }

  [[nodiscard]] bool isShown(std::size_t index) const {
    const Event& event = events_[index];
    if (std::cmp_equal(index, error_.event) || std::cmp_equal(index, error_.other)) return true;
    if (event.kind == Kind::Start || event.kind == Kind::Finish || event.thread < 0) return false;
    const MemoryNames::Object* object = names_.objectAt(event.address);
    if (object == nullptr || !object->onStack) return true;
    const bool isAtFault = error_.event >= 0 && names_.objectAt(eventAt(error_.event).address) == object;
    return isAccess(event) && (isAtFault || users_.at(object).size() > 1);
  }

  /// The step in a sentence, and as a picture has it.
  [[nodiscard]] std::pair<std::string, std::string> wordsFor(const Event& event) const {
    const std::string place = placeOf(event), order = orderOf(event);
    const std::string read = names_.value(event.read, event.address, event.bytes);
    const std::string written = names_.value(event.written, event.address, event.bytes);
    const auto both = [](const std::string& text) { return std::pair{text, text}; };
    const bool onStack = event.origin.operation != nullptr && event.origin.operation->onStack;
    switch (event.kind) {
    case Kind::Read:
      return {fmt::format("reads {} from {} ({})", read, place, order),
              fmt::format("R {}={} {}", place, read, order)};
    case Kind::Write:
      return {fmt::format("writes {} to {} ({})", written, place, order),
              fmt::format("W {}={} {}", place, written, order)};
    case Kind::Update:
      return {fmt::format("updates {} from {} to {} ({})", place, read, written, order),
              fmt::format("RMW {}={}→{} {}", place, read, written, order)};
    case Kind::Fence: return {fmt::format("fences ({})", order), "F " + order};
    case Kind::Spawn: {
      const std::string& routine =
          module_.routines[error_.witness.threads[static_cast<std::size_t>(event.written)].routine].name;
      const std::string text = "starts " + threadName(event.written);
      return {routine.starts_with("__txcat") ? text : fmt::format("{}, which runs {}", text, routine), text};
    }
    case Kind::Join: return both("joins " + threadName(event.written));
    case Kind::Allocate:
      return both(fmt::format("allocates {}, of {}", place,
                              counted(static_cast<std::uint64_t>(event.bytes), "byte")));
    case Kind::Free: return both(onStack ? fmt::format("leaves the scope of {}", place) : "frees " + place);
    case Kind::Choice: return both(fmt::format("chooses {}", event.read));
    default: break;
    }
    if (error_.kind == explore::ErrorKind::Failure) return both("fails");
    return both(opcodeOf(event) == program::Opcode::Join ? "joins no thread" : verbOf(event) + " " + place);
  }

  void addStep(std::size_t index) {
    if (!isShown(index)) return;
    const Event& event = events_[index];
    const program::Site site = siteOf(event.origin);
    const auto thread = static_cast<std::size_t>(event.thread);
    auto [text, label] = wordsFor(event);
    ErrorTrace::Step step{.thread = thread,
                          .position = site.position,
                          .function = site.function,
                          .text = site.library.empty() || site.library.starts_with("__txcat")
                                      ? text
                                      : fmt::format("{}, in {}", text, site.library),
                          .label = label,
                          .transaction = event.transaction,
                          .isAccess = isAccess(event)};
    if (event.kind == Kind::Join && lastStep_.contains(event.written))
      step.source = lastStep_.at(event.written);
    if (!lastStep_.contains(event.thread) && spawnStep_.contains(event.thread))
      step.startedBy = spawnStep_.at(event.thread);
    stepOf_[index] = lastStep_[event.thread] = trace_.steps.size();
    if (event.kind == Kind::Spawn) spawnStep_[event.written] = trace_.steps.size();
    trace_.steps.push_back(std::move(step));
  }

  void linkAccesses() {
    for (std::size_t index = 0; index < events_.size(); ++index)
      if (isAccess(events_[index]) && events_[index].source >= 0 && stepOf_[index] != kNone)
        trace_.steps[stepOf_[index]].source = stepOf_[static_cast<std::size_t>(events_[index].source)];
    std::map<std::pair<program::Word, int>, std::size_t> writes;
    for (std::size_t index = 0; index < events_.size(); ++index)
      if (isAccess(events_[index]) && events_[index].kind != Kind::Read && stepOf_[index] != kNone)
        writes[{events_[index].address, events_[index].coherenceRank}] = stepOf_[index];
    for (const auto& [key, step] : writes)
      if (const auto before = writes.find({key.first, key.second - 1}); before != writes.end())
        trace_.steps[step].overwrites = before->second;
  }

  [[nodiscard]] std::string actionOf(const Event& event) const {
    return fmt::format("{} {} {}", threadName(event.thread), verbOf(event), placeOf(event));
  }

  void addNote(const explore::Origin& origin, const std::string& text) {
    program::Site site = siteOf(origin);
    trace_.notes.push_back({site.position, text});
    addCallers(site);
  }
  void addCallers(program::Site site) {
    constexpr int kMostCallers = 6;
    for (int shown = 0; site.caller >= 0 && shown < kMostCallers; ++shown) {
      const std::string callee = site.function;
      site = module_.sites[static_cast<std::size_t>(site.caller)];
      if (site.position.source)
        trace_.notes.push_back({site.position, fmt::format("{} is called from here", callee)});
    }
  }

  void describeWaits() {
    const bool isDeadlock = error_.kind == explore::ErrorKind::Deadlock;
    trace_.kind = isDeadlock ? "deadlock" : "endless-wait";
    trace_.headline.text = isDeadlock ? "deadlock: no thread can go on" : "a waiting loop can never end";
    for (std::size_t thread = 0; thread < trace_.threads.size(); ++thread) {
      const std::optional<explore::Origin>& origin = error_.witness.threads[thread].waitsAt;
      if (!origin) continue;
      const program::Site site = siteOf(*origin);
      const bool joins = origin->operation != nullptr && origin->operation->code == program::Opcode::Join;
      if (!joins && !trace_.headline.position.source) trace_.headline.position = site.position;
      addNote(*origin, fmt::format("{} waits {}", trace_.threads[thread],
                                   joins                  ? "here for another thread to end"
                                   : site.library.empty() ? "in this loop"
                                                          : "here, in " + site.library));
    }
  }

  /// The kind, the headline, and what to say at the other event.
  [[nodiscard]] std::array<std::string, 3> wordsForError(const Event& event) const {
    using enum explore::ErrorKind;
    const Event& other = error_.other >= 0 ? eventAt(error_.other) : event;
    const bool leftScope = other.origin.operation != nullptr && other.origin.operation->onStack;
    const std::string freed =
        leftScope ? fmt::format("{} leaves the scope of {} here", threadName(other.thread), placeOf(other))
                  : actionOf(other) + " here";
    switch (error_.kind) {
    case Failure: {
      if (litmus_) return {"assertion", error_.name.empty() ? "this fails" : error_.name};
      constexpr std::array kKinds{"assertion", "uninitialised-read", "undefined-behaviour", "unsupported"};
      return {kKinds.at(static_cast<std::size_t>(event.origin.operation->defect)),
              module_.messages[event.origin.operation->index]};
    }
    case Undefined:
      if (error_.other >= 0 && isAccess(event) && isAccess(other) && event.address == other.address)
        return {"data-race",
                fmt::format("data race: {}, and nothing orders that with an access by {}", actionOf(event),
                            threadName(other.thread)),
                actionOf(other) + " here"};
      return {"undefined-behaviour",
              fmt::format("the model leaves this execution undefined, by its axiom {}", error_.name),
              "this is part of it"};
    case Flag:
      return {"flag", fmt::format("the model raises the flag {}", error_.name), "this is part of it"};
    case UseAfterFree:
      return {"use-after-free", fmt::format("use after free: {}, whose life may have ended", actionOf(event)),
              freed};
    case UseBeforeAllocation:
      return {"use-before-allocation",
              fmt::format("{}, and nothing orders that after its allocation", actionOf(event)),
              "it is allocated here"};
    case DoubleFree: return {"double-free", fmt::format("double free: {} again", actionOf(event)), freed};
    case InvalidFree:
      return {"invalid-free", fmt::format("{}, which malloc or new did not return", actionOf(event)),
              "it is allocated here"};
    case UninitialisedRead:
      return {"uninitialised-read", fmt::format("{} before it is written", actionOf(event)),
              "it is allocated here"};
    case InvalidJoin:
      return {"invalid-join",
              fmt::format("{} joins what is no thread, or has been joined", threadName(event.thread))};
    default:
      return {"invalid-access", fmt::format("invalid access: {}", actionOf(event)), "it is allocated here"};
    }
  }

  void describeError() {
    if (error_.kind == explore::ErrorKind::Deadlock || error_.kind == explore::ErrorKind::EndlessWait)
      return describeWaits();
    if (error_.kind == explore::ErrorKind::FinalState) {
      trace_.kind = "final-state";
      trace_.headline.text = "an execution ends in a state that the test's condition marks as an error";
      return;
    }
    const Event event = error_.event >= 0 ? eventAt(error_.event) : Event{};
    const auto [kind, headline, note] = wordsForError(event);
    trace_.kind = kind;
    trace_.headline.text = headline;
    if (error_.event < 0) return;
    trace_.headline.position = siteOf(event.origin).position;
    addCallers(siteOf(event.origin));
    if (error_.other >= 0) addNote(eventAt(error_.other).origin, note);
  }

  const explore::Error& error_;
  const std::vector<Event>& events_;
  const program::Module& module_;
  SourcePtr litmus_;
  MemoryNames names_;
  std::vector<std::size_t> stepOf_;                           ///< By event.
  std::map<program::Word, std::size_t> lastStep_, spawnStep_; ///< By thread.
  std::map<const MemoryNames::Object*, std::set<int>> users_;
  ErrorTrace trace_;
};

} // namespace

ErrorTrace traceOf(const explore::Error& error, const program::Module& module) {
  return TraceWriter(error, module, nullptr).write();
}

ErrorTrace traceOf(const explore::Error& error, const program::Program& program) {
  program::Module names;
  for (const program::Location& location : program.locations)
    names.globals.push_back(
        {.name = location.name, .address = location.address, .bytes = std::max(location.type.bits / 8, 1)});
  return TraceWriter(error, names, program.source).write();
}

} // namespace txcat::report

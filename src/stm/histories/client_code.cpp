// Compiles the most general client for a machine, and runs it with no table and no normal form. Every trace
// that txcat prints is made here, so it is a run of the algorithm as written.
#include "stm/histories/client_code.hpp"

#include <numeric>

namespace txcat::stm {
namespace {

using operational::BufferedState;
using operational::Move;
using operational::Note;

bool countsTransactions(const Algorithm& algorithm) {
  const std::string& text = algorithm.source->text;
  return algorithm.mentions("transaction") || text.find("TRANSACTIONS") != std::string::npos;
}

} // namespace

std::unique_ptr<ClientCode> ClientCode::compile(const Algorithm& algorithm, const Sizes& sizes,
                                                const MachineOptions& machine, const Reductions& reductions) {
  const bool isBounded = sizes.transactions > 0;
  const bool fits = sizes.threads * sizes.transactions < kNewDescriptor;
  if (reductions.descriptors && fits && countsTransactions(algorithm)) {
    std::optional<Objection> objection;
    try {
      auto code = std::make_unique<ClientCode>(algorithm, sizes, machine, reductions);
      objection = objectionToReuse(algorithm, sizes, code->client_, code->sorts_);
      if (!objection) return code;
    } catch (const InputError&) {
      // If the larger arrays are not the cause, the same error comes again below.
    } catch (const LimitError&) {
      // Likewise.
    }
    if (objection && !isBounded)
      throw InputError(objection->position, objection->cause + ", so this algorithm needs a bound on "
                                                               "transactions; give --transactions N");
  }
  Reductions others = reductions;
  others.descriptors = false;
  return std::make_unique<ClientCode>(algorithm, sizes, machine, others);
}

ClientCode::ClientCode(const Algorithm& algorithm, const Sizes& sizes, const MachineOptions& machine,
                       const Reductions& reductions)
    : algorithm_(algorithm), sizes_(sizes), machine_(machine), reductions_(reductions),
      client_(generalClient(algorithm, sizes, reductions.descriptors)) {
  const std::size_t count = client_.program.threads.size();
  threads_.reserve(count);
  std::vector<const operational::ThreadCode*> code;
  for (std::size_t index = 0; index < count; ++index) {
    std::vector<program::Register> kept(
        reductions.deadLocals ? 0 : client_.program.threads[index].registers.size());
    std::iota(kept.begin(), kept.end(), 0);
    const auto watcher = [this, index](std::size_t pc, const std::vector<Word>& registers) {
      for (const Raise& raise : sorts_.threads[index].raises[pc])
        *passed_ |= versionsPassed(raise.version.evaluate(registers), raise.amount);
    };
    threads_.emplace_back(operational::ThreadCode(client_.program, index, 0, kept, true),
                          operational::BufferOptions{machine.ordering, machine.bufferSize,
                                                     reductions.shortOperations, watcher});
    code.push_back(&threads_.back().code());
  }
  sorts_ = sortsOf(client_, code);
}

VersionSet ClientCode::forEachMove(std::size_t index, const BufferedState& state,
                                   const std::vector<Word>& memory, const std::function<void(Move&)>& visit) {
  const operational::ThreadCode& code = threads_[index].code();
  *passed_ = 0;
  try {
    threads_[index].forEachMove(state, memory, [&](Move& move) {
      // The sorts take it that an index does not lead into another variable.
      for (const Note& note : move.notes)
        if (note.kind < Note::Kind::Site && variableAt(client_.program.locations[note.subject].address) !=
                                                variableAccessedBy(code.at(note.pc)))
          throw InputError(code.positionOf(note.pc), "this index is outside its array in a reachable state");
      visit(move);
    });
  } catch (const InputError& error) {
    throw ReachableFault(error);
  }
  return *passed_;
}

Trace ClientCode::replay(const std::vector<Choice>& choices) const {
  if (reusesDescriptors()) {
    Sizes sizes = sizes_;
    // A thread that had used up its transactions would have fewer moves.
    std::array<std::size_t, kMostThreads> begun{};
    for (const Choice& choice : choices)
      if (choice.step.invocation && choice.step.invocation->kind == Event::Kind::Begin)
        ++begun.at(choice.thread);
    if (sizes.transactions == 0) sizes.transactions = *std::max_element(begun.begin(), begun.end()) + 1;
    Reductions others = reductions_;
    others.descriptors = false;
    return ClientCode(algorithm_, sizes, machine_, others).replay(choices);
  }
  std::vector<Word> memory(client_.program.locations.size());
  std::vector<BufferedState> states;
  for (std::size_t thread = 0; thread < sizes_.threads; ++thread)
    states.push_back({threads_[codeIndex(thread)].code().start(), {}});
  Trace run;
  for (const Choice& choice : choices) {
    const operational::BufferedThread& thread = threads_[codeIndex(choice.thread)];
    std::vector<Move> moves;
    thread.forEachMove(states[choice.thread], memory, [&](Move& move) { moves.push_back(move); });
    Move& move = moves.at(choice.move);
    History expected;
    for (const std::optional<Event>& event : {choice.step.invocation, choice.step.response})
      if (event) expected.emplace_back(*event).thread = static_cast<std::uint8_t>(choice.thread);
    History events;
    for (const Note& note : move.notes)
      if (note.kind == Note::Kind::Event) {
        events.push_back(eventOf(note, choice.thread));
        run.push_back({choice.thread, events.back(), std::nullopt, eventText(events.back()), choice.repeats});
      } else {
        run.push_back({choice.thread, std::nullopt, note, thread.describe(note), choice.repeats});
      }
    if (events != expected) throw std::logic_error("a trace does not replay without the reductions");
    states[choice.thread] = std::move(move.thread);
    memory = std::move(move.memory);
  }
  return run;
}

} // namespace txcat::stm

// A state with any number of writes and memories. The machine numbers a location's writes by their places.
// Here they have real timestamps instead, as in Dalvandi and Dongol (OOPSLA 2022), so that a new write can go
// between two others and leave every view as it is. The initial write has the timestamp 0.
#include "proof/any_state.hpp"

#include "engine/smt_terms.hpp"

namespace txcat::proof {
namespace {

Term isMemory(const AnyState& state, const Term& first, const Term& index) {
  return all({atMost(first, index), below(index, state.memoryCount)});
}

Term isWellFormed(const AnyState& state, const ThreadState& thread) {
  std::vector<Term> facts{
      atMost("0", thread.firstMemory), below(thread.firstMemory, state.memoryCount),
      atMost("0", thread.status), atMost(thread.status, statusOf(operational::TxStatus::Aborted)),
      any({same(thread.latestSeen, "(- 1)"), isMemory(state, thread.firstMemory, thread.latestSeen)})};
  for (std::size_t index = 0; index < thread.registers.size(); ++index) {
    const program::RegisterInfo& info = thread.code->registers[index];
    const Term& word = thread.registers[index];
    const auto extension = info.type.isSigned ? program::Operator::SignExtend : program::Operator::ZeroExtend;
    if (!info.name.empty() && info.type.cast(info.initial) == info.initial)
      facts.push_back(any({same(word, engine::operation(extension, word, "", info.type.bits)),
                           same(word, engine::numeral(program::kUndefined))}));
  }
  std::vector<Term> idle{negation(thread.acquires), negation(thread.releases),
                         same(thread.latestSeen, "(- 1)")};
  for (std::size_t x = 0; x < state.histories.size(); ++x) {
    facts.insert(facts.end(), {atMost(thread.view[x], state.histories[x].last), atMost("0.0", thread.view[x]),
                               atMost(thread.pending[x], state.histories[x].last)});
    idle.insert(idle.end(), {negation(thread.readSet[x].isPresent), negation(thread.writeSet[x].isPresent),
                             same(thread.pending[x], "0.0")});
  }
  facts.push_back(any({same(thread.status, statusOf(operational::TxStatus::Ready)), all(idle)}));
  return all(facts);
}

void keepSmall(AnyState& state) {
  state.indices = {"0", "1", "2", "3"};
  state.memoryCount = choice(atMost(state.memoryCount, "3"), state.memoryCount, "3");
  for (History& history : state.histories) {
    history.timestamps = {"0.0", "1.0", "2.0"};
    history.exists = [exists = history.exists](const Term& at) {
      return all({exists(at), any({same(at, "0.0"), same(at, "1.0"), same(at, "2.0")})});
    };
  }
}

/// A write or a memory.
struct Source {
  Term value, releases;
  std::function<Term(std::size_t)> view;
};

class Meaning {
public:
  Meaning(const operational::Assertion& assertion, const AnyState& state)
      : assertion_(assertion), state_(state), thread_(state.threads[assertion.thread]),
        x_(assertion.location) {}

  [[nodiscard]] Term formula() const {
    using enum operational::Assertion::Kind;
    const std::vector<operational::Operand>& values = assertion_.values;
    switch (assertion_.kind) {
    case All: return all(parts());
    case Any: return any(parts());
    case None: return negation(any(parts()));
    case Equal: return equality(values[0], values[1]);
    case HasStatus: return same(thread_.status, std::to_string(assertion_.index));
    case Releases: return thread_.releases;
    case Acquires: return thread_.acquires;
    case SeesLast: return seesLast(thread_.view[x_], x_);
    case SeesLastOnCommit:
      return all({same(thread_.status, statusOf(operational::TxStatus::Ready)),
                  seesLast(choice(thread_.acquires, greater(thread_.view[x_], thread_.pending[x_]),
                                  thread_.view[x_]),
                           x_)});
    case MayRead:
      return negation(ofAllReadable([&](const Source& source) { return negation(isListed(source.value)); }));
    case ReadsOnly: return ofAllReadable([&](const Source& source) { return isListed(source.value); });
    case Synchronises:
      return ofAllReadable([&](const Source& source) {
        return implies(matches(x_, source.value, values[0]),
                       all({source.releases, seesLast(source.view(assertion_.index), assertion_.index)}));
      });
    case InMemory: {
      const Term index = std::to_string(assertion_.index);
      return all({below(index, state_.memoryCount), isListed(state_.memoryValue[x_](index))});
    }
    case NeverWritten:
      return state_.ofMemoriesFrom(
          "0", [&](const Term& index) { return negation(isListed(state_.memoryValue[x_](index))); });
    case InReadSet: return isEntered(thread_.readSet[x_]);
    case InWriteSet: return isEntered(thread_.writeSet[x_]);
    }
    return "false";
  }

private:
  using Operand = operational::Operand;

  [[nodiscard]] std::vector<Term> parts() const {
    std::vector<Term> terms;
    terms.reserve(assertion_.parts.size());
    for (const operational::Assertion& part : assertion_.parts) terms.push_back(formulaOf(part, state_));
    return terms;
  }

  [[nodiscard]] Term wordOf(const Operand& operand) const {
    if (operand.kind == Operand::Kind::Number) return engine::numeral(operand.number);
    return state_.threads[operand.thread].registers[static_cast<std::size_t>(operand.number)];
  }

  /// Only the left one can be the count of memories.
  [[nodiscard]] Term equality(const Operand& left, const Operand& right) const {
    if (left.kind != Operand::Kind::MemoryCount) return same(wordOf(left), wordOf(right));
    if (right.kind == Operand::Kind::Number)
      return same(state_.memoryCount, std::to_string(std::max<program::Word>(right.number, 0)));
    return same(state_.memoryCount, fmt::format("(bv2nat {})", wordOf(right)));
  }

  [[nodiscard]] Term matches(std::size_t location, const Term& stored, const Operand& operand) const {
    return same(stored, state_.narrowed(location, wordOf(operand)));
  }

  [[nodiscard]] Term isListed(const Term& stored) const {
    std::vector<Term> ways;
    ways.reserve(assertion_.values.size());
    for (const Operand& value : assertion_.values) ways.push_back(matches(x_, stored, value));
    return any(ways);
  }

  [[nodiscard]] Term isEntered(const Entry& entry) const {
    return assertion_.values.empty() ? entry.isPresent : all({entry.isPresent, isListed(entry.value)});
  }

  [[nodiscard]] Term seesLast(const Term& timestamp, std::size_t location) const {
    const History& history = state_.histories[location];
    return all({same(timestamp, history.last),
                matches(location, history.value(history.last), assertion_.values.back())});
  }

  [[nodiscard]] Term ofAllReadable(const std::function<Term(const Source&)>& property) const {
    if (assertion_.transactional)
      return state_.ofMemoriesFrom(thread_.firstMemory, [&](const Term& index) {
        return property({state_.memoryValue[x_](index), state_.memoryReleases(index),
                         [&](std::size_t y) { return state_.memoryView[y](index); }});
      });
    const History& history = state_.histories[x_];
    return history.ofAllWrites([&](const Term& at) {
      return implies(atMost(thread_.view[x_], at),
                     property({history.value(at), history.releases(at),
                               [&](std::size_t y) { return history.view[y](at); }}));
    });
  }

  const operational::Assertion& assertion_;
  const AnyState& state_;
  const ThreadState& thread_;
  std::size_t x_;
};

} // namespace

Term History::ofAllWrites(const Function& property) const {
  return forAll("Real", timestamps, [&](const Term& at) { return implies(exists(at), property(at)); });
}

Term AnyState::ofMemoriesFrom(const Term& first, const Function& property) const {
  return forAll("Int", indices,
                [&](const Term& index) { return implies(isMemory(*this, first, index), property(index)); });
}

Term AnyState::narrowed(std::size_t location, const Term& word) const {
  return fmt::format("((_ extract {} 0) {})", types[location].bits - 1, word);
}

Term AnyState::widened(std::size_t location, const Term& value) const {
  return fmt::format("((_ {}_extend {}) {})", types[location].isSigned ? "sign" : "zero",
                     64 - types[location].bits, value);
}

Term statusOf(operational::TxStatus status) { return std::to_string(static_cast<int>(status)); }

View joinedViews(const View& first, const View& second) {
  View view(first.size());
  for (std::size_t x = 0; x < view.size(); ++x) view[x] = greater(first[x], second[x]);
  return view;
}

AnyState anyStateOf(const program::Program& program, bool isSmall, Declarations& names) {
  const std::size_t locations = program.locations.size();
  AnyState state{.memoryCount = names.constant("Int"), .memoryReleases = names.function("Int", "Bool")};
  for (std::size_t x = 0; x < locations; ++x) {
    state.types.push_back(program.locations[x].type);
    History& history = state.histories.emplace_back(History{.exists = names.function("Real", "Bool"),
                                                            .value = names.function("Real", state.sortOf(x)),
                                                            .releases = names.function("Real", "Bool"),
                                                            .covered = names.function("Real", "Bool"),
                                                            .last = names.constant("Real")});
    const Function itself = [](const Term& at) { return at; };
    for (std::size_t y = 0; y < locations; ++y)
      history.view.push_back(y == x ? itself : names.function("Real", "Real"));
    state.memoryValue.push_back(names.function("Int", state.sortOf(x)));
    state.memoryView.push_back(names.function("Int", "Real"));
  }
  if (isSmall) keepSmall(state);
  for (const program::Thread& code : program.threads) {
    ThreadState& thread = state.threads.emplace_back(ThreadState{.code = &code,
                                                                 .firstMemory = names.constant("Int"),
                                                                 .status = names.constant("Int"),
                                                                 .acquires = names.constant("Bool"),
                                                                 .releases = names.constant("Bool"),
                                                                 .latestSeen = names.constant("Int")});
    while (thread.registers.size() < code.registers.size())
      thread.registers.push_back(names.constant(kWordSort));
    for (std::size_t x = 0; x < locations; ++x) {
      thread.view.push_back(names.constant("Real"));
      thread.pending.push_back(names.constant("Real"));
      for (std::vector<Entry>* set : {&thread.readSet, &thread.writeSet})
        set->push_back({names.constant("Bool"), names.constant(state.sortOf(x))});
    }
  }
  return state;
}

// Views are only bounded. That they name writes which exist would make each
// instance of these quantifiers ask for another.
Term isWellFormed(const AnyState& state) {
  std::vector<Term> facts;
  const auto areBounded = [&](const std::vector<Function>& view, const Term& at) {
    std::vector<Term> bounds;
    for (std::size_t y = 0; y < view.size(); ++y)
      bounds.push_back(atMost(view[y](at), state.histories[y].last));
    return all(bounds);
  };
  for (const History& history : state.histories) {
    facts.insert(facts.end(), {history.exists(history.last), atMost("0.0", history.last)});
    facts.push_back(history.ofAllWrites([&](const Term& at) { return areBounded(history.view, at); }));
  }
  facts.push_back(
      state.ofMemoriesFrom("0", [&](const Term& index) { return areBounded(state.memoryView, index); }));
  for (const ThreadState& thread : state.threads) facts.push_back(isWellFormed(state, thread));
  return all(facts);
}

Term formulaOf(const operational::Assertion& assertion, const AnyState& state) {
  return Meaning(assertion, state).formula();
}

} // namespace txcat::proof

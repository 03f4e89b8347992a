// The assertions of Dalvandi and Dongol, OOPSLA 2022, section 5.1 and Appendix E.
#include "operational/assertion.hpp"

#include "arch/common/scanner.hpp"
#include "c/labels.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

#include <span>

namespace txcat::operational {
namespace {

using State = const ViewState&;
using Term = std::function<Word(State)>;

bool seesLast(State state, const View& view, std::size_t location, Word value) {
  return view[location] + 1 == state.writes[location].size() && state.writes[location].back().value == value;
}

/// A write or a snapshot that a thread can still read.
struct Readable {
  Word value;
  const View* view;
  bool releases;
};

std::vector<Readable> readable(State state, std::size_t thread, std::size_t location, bool transactional) {
  std::vector<Readable> all;
  if (transactional)
    for (const Snapshot& snapshot : std::span(state.snapshots).subspan(state.threads[thread].txView))
      all.push_back({snapshot.values[location], &snapshot.view, snapshot.releases});
  else
    for (const Write& write : std::span(state.writes[location]).subspan(state.threads[thread].view[location]))
      all.push_back({write.value, &write.view, write.releases});
  return all;
}

class AssertionParser {
public:
  AssertionParser(const ViewMachine& machine, const program::Program& program, std::size_t thread,
                  std::size_t offset)
      : machine_(machine), program_(program), thread_(thread), in_(program.source) {
    in_.moveTo(offset);
  }

  std::vector<Conjunct> read() {
    const std::size_t start = in_.mark();
    std::vector<Conjunct> parts;
    do parts.push_back(conjunct(&AssertionParser::unary));
    while (acceptAnd());
    if (in_.peek() != '}') {
      in_.moveTo(start);
      parts = {conjunct(&AssertionParser::implication)};
    }
    in_.expect("}");
    return parts;
  }

private:
  struct Subject {
    std::size_t location;
    bool transactional;
  };

  Conjunct conjunct(Predicate (AssertionParser::*parse)()) {
    const std::size_t start = in_.mark();
    Predicate holds = (this->*parse)();
    std::string text = program_.source->text.substr(start, in_.mark() - start);
    std::replace(text.begin(), text.end(), '\n', ' ');
    return {in_.at(start), join(split(text, ' '), " "), std::move(holds)};
  }

  bool acceptAny(std::initializer_list<std::string_view> symbols) {
    return std::any_of(symbols.begin(), symbols.end(),
                       [&](std::string_view symbol) { return in_.accept(symbol); });
  }
  bool acceptAnd() { return acceptAny({"&&", "/\\", "∧"}); }
  bool acceptIn() { return in_.accept("∈") || in_.acceptWord("in"); }

  Predicate implication() {
    guardStack(in_.position());
    Predicate premise = junction(false);
    if (!acceptAny({"=>", "⇒"})) return premise;
    return
        [premise, conclusion = implication()](State state) { return !premise(state) || conclusion(state); };
  }

  static Predicate combined(std::vector<Predicate> parts, bool all) {
    return [parts = std::move(parts), all](State state) {
      return std::any_of(parts.begin(), parts.end(),
                         [&](const Predicate& part) { return part(state) != all; }) != all;
    };
  }

  Predicate junction(bool all) {
    std::vector<Predicate> parts;
    do parts.push_back(all ? unary() : junction(true));
    while (all ? acceptAnd() : acceptAny({"||", "\\/", "∨"}));
    return combined(std::move(parts), all);
  }

  Predicate unary() {
    guardStack(in_.position());
    if (acceptAny({"!", "¬"})) return [operand = unary()](State state) { return !operand(state); };
    if (in_.accept("[")) return observation();
    if (acceptAny({"<", "⟨"})) return conditional();
    if (in_.accept("|M|"))
      return comparison([](State state) { return static_cast<Word>(state.snapshots.size()); });
    if (in_.accept("(")) return startsPair() ? membership() : parenthesised();
    for (const bool truth : {false, true})
      if (in_.acceptWord(truth ? "true" : "false")) return [truth](State) { return truth; };
    if (in_.acceptWord("only")) return onlyValues();
    if (const std::string_view word = in_.peekWord(); word == "M" || word == "NW") return memory();
    for (const char* name : {"Rel", "Acq"})
      if (const std::optional<std::size_t> thread = acceptOfThread(name))
        return [&machine = machine_, thread = *thread, wanted = c::label("TXN_" + upperCase(name))](
                   State state) { return (machine.annotationOf(state, thread) & wanted) != 0; };
    if (const std::optional<std::size_t> thread = acceptOfThread("status")) return status(*thread);
    if (in_.peekWord().starts_with("WS") || in_.peekWord().starts_with("RS")) return wholeSet();
    return comparison(term());
  }

  Predicate parenthesised() {
    Predicate inner = implication();
    in_.expect(")");
    return inner;
  }

  std::size_t checkedThread(std::string_view digits, std::size_t offset) const {
    const std::int64_t thread = parseInteger(digits).value_or(-1);
    if (thread < 0 || thread >= static_cast<std::int64_t>(program_.threads.size()))
      in_.fail(offset, fmt::format("the test has no thread '{}'; they count from 0", digits));
    return static_cast<std::size_t>(thread);
  }

  /// `name` or `name_1`, which with an empty name is a subscript.
  std::optional<std::size_t> acceptOfThread(const std::string& name) {
    const std::string_view word = in_.peekWord();
    const std::size_t start = in_.mark();
    if (word != name && !word.starts_with(name + "_")) return std::nullopt;
    in_.moveTo(start + word.size());
    return word == name ? thread_ : checkedThread(word.substr(name.size() + 1), start);
  }
  std::size_t subscript() { return acceptOfThread("").value_or(thread_); }

  Subject subject() {
    const bool marked = acceptAny({"^", "ˆ"});
    const std::size_t start = in_.mark();
    const std::string_view name = in_.word("a location");
    std::vector<std::string> names;
    for (const program::Location& location : program_.locations) {
      if (location.name == name) return {names.size(), marked || machine_.isTransactional(names.size())};
      names.push_back(location.name);
    }
    in_.fail(start, fmt::format("the test has no location '{}'{}", name, suggest(name, names)));
  }

  std::size_t clientLocation() {
    const std::size_t start = in_.mark();
    const Subject found = subject();
    if (found.transactional) in_.fail(start, "this must be a client's location, not a transactional one");
    return found.location;
  }

  Term term() {
    const std::size_t start = in_.mark();
    std::size_t thread = thread_;
    if (const std::optional<Word> number = in_.acceptInteger()) {
      if (!in_.accept(":")) return [number = *number](State) { return number; };
      thread = checkedThread(std::to_string(*number), start);
    }
    if (in_.acceptWord("undefined")) return [](State) { return program::kUndefined; };
    const std::string_view name = in_.word("an assertion, a number or a register");
    std::vector<std::string> names;
    for (const program::RegisterInfo& info : program_.threads[thread].registers) {
      if (info.name == name)
        return [thread, index = names.size()](State state) {
          return state.threads[thread].control.registers[index];
        };
      names.push_back(info.name);
    }
    in_.fail(start, fmt::format("thread {} has no register '{}'{}", thread, name, suggest(name, names)));
  }

  std::vector<Term> values() {
    std::vector<Term> all;
    in_.expect("{");
    do all.push_back(term());
    while (in_.accept(","));
    in_.expect("}");
    return all;
  }

  static bool isAmong(State state, Word value, const std::vector<Term>& options) {
    return std::any_of(options.begin(), options.end(),
                       [&](const Term& option) { return option(state) == value; });
  }

  /// Whether it is `=`, as against `!=`.
  bool equality() {
    if (acceptAny({"!=", "≠"})) return false;
    if (!in_.accept("==")) in_.expect("=");
    return true;
  }

  Predicate comparison(const Term& left) {
    if (acceptIn())
      return [left, options = values()](State state) { return isAmong(state, left(state), options); };
    const bool equal = equality();
    return [left, equal, right = term()](State state) { return (left(state) == right(state)) == equal; };
  }

  Predicate status(std::size_t thread) {
    const bool equal = equality();
    const std::vector<std::string> names{"notstarted", "ready", "committed", "aborted"};
    for (std::size_t index = 0; index < names.size(); ++index)
      if (in_.acceptWord(names[index]))
        return [thread, equal, index](State state) {
          return (state.threads[thread].status == static_cast<TxStatus>(index)) == equal;
        };
    in_.failExpecting(join(names, " or "));
  }

  /// After "[": x = v], x ~ v] or x =S v].
  Predicate observation() {
    const std::size_t start = in_.mark();
    const Subject of = subject();
    const bool possible = acceptAny({"~", "≈"});
    if (!possible) in_.expect("=");
    const bool onCommit = !possible && in_.peekWord() == "S" && in_.accept("S");
    if (onCommit && of.transactional) in_.fail(start, "'=S' is about a client's location");
    const Term value = term();
    in_.expect("]");
    return [&machine = machine_, of, possible, onCommit, value, thread = subscript()](State state) {
      const ViewThread& mine = state.threads[thread];
      const Labels annotation = machine.annotationOf(state, thread);
      if (onCommit && mine.status != TxStatus::Ready) return false;
      if (!possible && !of.transactional)
        return seesLast(
            state, onCommit && (annotation & c::label("TXN_ACQ")) != 0 ? state.acquiredView(mine) : mine.view,
            of.location, value(state));
      const std::vector<Readable> all = readable(state, thread, of.location, of.transactional);
      const auto matches = std::count_if(all.begin(), all.end(),
                                         [&](const Readable& each) { return each.value == value(state); });
      return possible ? matches > 0 : matches == std::ssize(all);
    };
  }

  /// After "only": [x ~ {0, 5}], for "no other value is possible".
  Predicate onlyValues() {
    in_.expect("[");
    const Subject of = subject();
    if (!in_.accept("≈")) in_.expect("~");
    const std::vector<Term> options = values();
    in_.expect("]");
    return [of, options, thread = subscript()](State state) {
      const std::vector<Readable> all = readable(state, thread, of.location, of.transactional);
      return std::all_of(all.begin(), all.end(),
                         [&](const Readable& each) { return isAmong(state, each.value, options); });
    };
  }

  /// After "<": y = u>[x = v].
  Predicate conditional() {
    const Subject flag = subject();
    in_.expect("=");
    const Term read = term();
    if (!in_.accept("⟩")) in_.expect(">");
    in_.expect("[");
    const std::size_t data = clientLocation();
    in_.expect("=");
    const Term value = term();
    in_.expect("]");
    return [flag, read, data, value, thread = subscript()](State state) {
      const std::vector<Readable> all = readable(state, thread, flag.location, flag.transactional);
      return std::all_of(all.begin(), all.end(), [&](const Readable& each) {
        return each.value != read(state) ||
               (each.releases && seesLast(state, *each.view, data, value(state)));
      });
    };
  }

  /// M[x = v]_i, or NW[x, v].
  Predicate memory() {
    const bool never = in_.word("") == "NW";
    in_.expect("[");
    const std::size_t location = subject().location;
    if (!in_.accept(",")) in_.expect("=");
    const Term value = term();
    in_.expect("]");
    if (never)
      return [location, value](State state) {
        return std::none_of(state.snapshots.begin(), state.snapshots.end(),
                            [&](const Snapshot& each) { return each.values[location] == value(state); });
      };
    in_.expect("_");
    return [location, value, index = static_cast<std::size_t>(in_.integer())](State state) {
      return index < state.snapshots.size() && state.snapshots[index].values[location] == value(state);
    };
  }

  bool startsPair() {
    const std::size_t start = in_.mark();
    acceptAny({"^", "ˆ"});
    in_.moveTo(in_.mark() + in_.peekWord().size());
    const bool isPair = in_.peek() == ',';
    in_.moveTo(start);
    return isPair;
  }

  /// After "(": x, v).
  std::pair<std::size_t, Term> pair() {
    const std::size_t location = subject().location;
    in_.expect(",");
    Term value = term();
    in_.expect(")");
    return {location, std::move(value)};
  }

  std::function<const std::map<std::size_t, Word>&(State)> transactionSet() {
    for (const auto& [name, member] : {std::pair{"WS", &ViewThread::writeSet}, {"RS", &ViewThread::readSet}})
      if (const std::optional<std::size_t> thread = acceptOfThread(name))
        return [ thread = *thread, member = member ](State state) -> const auto& {
          return state.threads[thread].*member;
        };
    in_.failExpecting("WS or RS");
  }

  Predicate membership() {
    const auto entry = pair();
    if (!acceptIn()) in_.failExpecting("'in'");
    return [entry, set = transactionSet()](State state) {
      const auto found = set(state).find(entry.first);
      return found != set(state).end() && found->second == entry.second(state);
    };
  }

  Predicate wholeSet() {
    const auto set = transactionSet();
    const bool equal = equality();
    std::vector<std::pair<std::size_t, Term>> entries;
    if (!in_.accept("∅")) {
      in_.expect("{");
      for (; in_.accept("("); in_.accept(",")) entries.push_back(pair());
      in_.expect("}");
    }
    return [set, equal, entries](State state) {
      std::map<std::size_t, Word> wanted;
      for (const auto& [location, value] : entries) wanted[location] = value(state);
      return (set(state) == wanted) == equal;
    };
  }

  const ViewMachine& machine_;
  const program::Program& program_;
  std::size_t thread_;
  arch::Scanner in_;
};

} // namespace

std::vector<Conjunct> readAssertion(const ViewMachine& machine, const program::Program& program,
                                    std::size_t thread, std::size_t offset) {
  return AssertionParser(machine, program, thread, offset).read();
}

} // namespace txcat::operational

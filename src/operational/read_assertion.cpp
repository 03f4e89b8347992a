// Reads the assertions of an outline.
#include "operational/assertion.hpp"

#include "arch/common/scanner.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::operational {
namespace {

Assertion negated(Assertion operand) { return {Assertion::Kind::None, {std::move(operand)}}; }
Assertion negatedUnless(bool kept, Assertion operand) {
  return kept ? std::move(operand) : negated(std::move(operand));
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
  using Kind = Assertion::Kind;
  struct Subject {
    std::size_t location;
    bool transactional;
  };

  Conjunct conjunct(Assertion (AssertionParser::*parse)()) {
    const std::size_t start = in_.mark();
    Assertion assertion = (this->*parse)();
    std::string text = program_.source->text.substr(start, in_.mark() - start);
    std::replace(text.begin(), text.end(), '\n', ' ');
    return {in_.at(start), join(split(text, ' '), " "), std::move(assertion)};
  }

  bool acceptAny(std::initializer_list<std::string_view> symbols) {
    return std::any_of(symbols.begin(), symbols.end(),
                       [&](std::string_view symbol) { return in_.accept(symbol); });
  }
  bool acceptAnd() { return acceptAny({"&&", "/\\", "∧"}); }
  bool acceptIn() { return in_.accept("∈") || in_.acceptWord("in"); }

  Assertion implication() {
    guardStack(in_.position());
    Assertion premise = junction(false);
    if (!acceptAny({"=>", "⇒"})) return premise;
    return {Kind::Any, {negated(std::move(premise)), implication()}};
  }

  Assertion junction(bool all) {
    std::vector<Assertion> parts;
    do parts.push_back(all ? unary() : junction(true));
    while (all ? acceptAnd() : acceptAny({"||", "\\/", "∨"}));
    return {all ? Kind::All : Kind::Any, std::move(parts)};
  }

  Assertion unary() {
    guardStack(in_.position());
    if (acceptAny({"!", "¬"})) return negated(unary());
    if (in_.accept("[")) return observation();
    if (acceptAny({"<", "⟨"})) return conditional();
    if (in_.accept("|M|")) return comparison({Operand::Kind::MemoryCount});
    if (in_.accept("(")) return startsPair() ? membership() : parenthesised();
    for (const bool truth : {false, true})
      if (in_.acceptWord(truth ? "true" : "false")) return {truth ? Kind::All : Kind::Any};
    if (in_.acceptWord("only")) return onlyValues();
    if (const std::string_view word = in_.peekWord(); word == "M" || word == "NW") return memory();
    if (const auto thread = acceptOfThread("Rel")) return {.kind = Kind::Releases, .thread = *thread};
    if (const auto thread = acceptOfThread("Acq")) return {.kind = Kind::Acquires, .thread = *thread};
    if (const std::optional<std::size_t> thread = acceptOfThread("status")) return status(*thread);
    if (in_.peekWord().starts_with("WS") || in_.peekWord().starts_with("RS")) return wholeSet();
    return comparison(term());
  }

  Assertion parenthesised() {
    Assertion inner = implication();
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

  Operand term() {
    const std::size_t start = in_.mark();
    std::size_t thread = thread_;
    if (const std::optional<Word> number = in_.acceptInteger()) {
      if (!in_.accept(":")) return {.number = *number};
      thread = checkedThread(std::to_string(*number), start);
    }
    if (in_.acceptWord("undefined")) return {.number = program::kUndefined};
    const std::string_view name = in_.word("an assertion, a number or a register");
    std::vector<std::string> names;
    for (const program::RegisterInfo& info : program_.threads[thread].registers) {
      if (info.name == name) return {Operand::Kind::Register, std::ssize(names), thread};
      names.push_back(info.name);
    }
    in_.fail(start, fmt::format("thread {} has no register '{}'{}", thread, name, suggest(name, names)));
  }

  std::vector<Operand> values() {
    std::vector<Operand> all;
    in_.expect("{");
    do all.push_back(term());
    while (in_.accept(","));
    in_.expect("}");
    return all;
  }

  /// Whether it is `=`, as against `!=`.
  bool equality() {
    if (acceptAny({"!=", "≠"})) return false;
    if (!in_.accept("==")) in_.expect("=");
    return true;
  }

  Assertion comparison(const Operand& left) {
    if (!acceptIn()) {
      const bool equal = equality();
      return negatedUnless(equal, {.kind = Kind::Equal, .values = {left, term()}});
    }
    Assertion any{Kind::Any};
    for (const Operand& option : values())
      any.parts.push_back({.kind = Kind::Equal, .values = {left, option}});
    return any;
  }

  Assertion status(std::size_t thread) {
    const bool equal = equality();
    const std::vector<std::string> names{"notstarted", "ready", "committed", "aborted"};
    for (std::size_t index = 0; index < names.size(); ++index)
      if (in_.acceptWord(names[index]))
        return negatedUnless(equal, {.kind = Kind::HasStatus, .thread = thread, .index = index});
    in_.failExpecting(join(names, " or "));
  }

  /// After "[": x = v], x ~ v] or x =S v].
  Assertion observation() {
    const std::size_t start = in_.mark();
    const Subject of = subject();
    const bool possible = acceptAny({"~", "≈"});
    if (!possible) in_.expect("=");
    const bool onCommit = !possible && in_.peekWord() == "S" && in_.accept("S");
    if (onCommit && of.transactional) in_.fail(start, "'=S' is about a client's location");
    const Operand value = term();
    in_.expect("]");
    if (possible) return about(Kind::MayRead, of, {value});
    if (onCommit) return about(Kind::SeesLastOnCommit, of, {value});
    return about(of.transactional ? Kind::ReadsOnly : Kind::SeesLast, of, {value});
  }

  /// Reads the subscript.
  Assertion about(Kind kind, const Subject& of, std::vector<Operand> values) {
    return {.kind = kind,
            .thread = subscript(),
            .location = of.location,
            .transactional = of.transactional,
            .values = std::move(values)};
  }

  /// After "only": [x ~ {0, 5}], for "no other value is possible".
  Assertion onlyValues() {
    in_.expect("[");
    const Subject of = subject();
    if (!in_.accept("≈")) in_.expect("~");
    const std::vector<Operand> options = values();
    in_.expect("]");
    return about(Kind::ReadsOnly, of, options);
  }

  /// After "<": y = u>[x = v].
  Assertion conditional() {
    const Subject flag = subject();
    in_.expect("=");
    const Operand read = term();
    if (!in_.accept("⟩")) in_.expect(">");
    in_.expect("[");
    const std::size_t data = clientLocation();
    in_.expect("=");
    const Operand value = term();
    in_.expect("]");
    Assertion assertion = about(Kind::Synchronises, flag, {read, value});
    assertion.index = data;
    return assertion;
  }

  /// M[x = v]_i, or NW[x, v].
  Assertion memory() {
    const bool never = in_.word("") == "NW";
    in_.expect("[");
    const std::size_t location = subject().location;
    if (!in_.accept(",")) in_.expect("=");
    const Operand value = term();
    in_.expect("]");
    if (never) return {.kind = Kind::NeverWritten, .location = location, .values = {value}};
    in_.expect("_");
    return {.kind = Kind::InMemory,
            .location = location,
            .values = {value},
            .index = static_cast<std::size_t>(in_.integer())};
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
  std::pair<std::size_t, Operand> pair() {
    const std::size_t location = subject().location;
    in_.expect(",");
    const Operand value = term();
    in_.expect(")");
    return {location, value};
  }

  /// A test of membership in that set, as yet of nothing.
  Assertion transactionSet() {
    if (const auto thread = acceptOfThread("WS")) return {.kind = Kind::InWriteSet, .thread = *thread};
    if (const auto thread = acceptOfThread("RS")) return {.kind = Kind::InReadSet, .thread = *thread};
    in_.failExpecting("WS or RS");
  }

  Assertion membership() {
    const auto [location, value] = pair();
    if (!acceptIn()) in_.failExpecting("'in'");
    Assertion member = transactionSet();
    member.location = location;
    member.values = {value};
    return member;
  }

  Assertion wholeSet() {
    Assertion member = transactionSet();
    const bool equal = equality();
    std::vector<std::vector<Operand>> entries(program_.locations.size());
    if (!in_.accept("∅")) {
      in_.expect("{");
      for (; in_.accept("("); in_.accept(",")) {
        const auto [location, value] = pair();
        entries[location] = {value};
      }
      in_.expect("}");
    }
    Assertion all;
    for (; member.location < entries.size(); ++member.location) {
      member.values = entries[member.location];
      all.parts.push_back(negatedUnless(!member.values.empty(), member));
    }
    return negatedUnless(equal, all);
  }

  const ViewMachine& machine_;
  const program::Program& program_;
  std::size_t thread_;
  arch::Scanner in_;
};

} // namespace

std::vector<std::vector<Conjunct>> readAssertions(const ViewMachine& machine,
                                                  const program::Program& program) {
  std::vector<std::vector<Conjunct>> assertions(program.assertions.size());
  for (std::size_t thread = 0; thread < program.threads.size(); ++thread)
    for (const program::Instruction& instruction : program.threads[thread].code)
      if (const auto* marker = std::get_if<program::Marker>(&instruction.action)) {
        const auto index = static_cast<std::size_t>(marker->index);
        assertions[index] = AssertionParser(machine, program, thread, program.assertions[index]).read();
      }
  return assertions;
}

} // namespace txcat::operational

// The end of a test: `locations`, `filter` and the final condition.
#include "litmus/test_builder.hpp"

#include "litmus/frame.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <utility>

namespace txcat::litmus {
namespace {

using program::Expr;
using program::Operator;
using program::Quantifier;

struct Proposition {
  Expr expr;
  std::string text;
  bool isDisjunction = false;
};

/// Balanced, so that a long list is not a deep tree.
Expr combineAll(Operator op, const std::vector<Proposition>& parts, std::size_t from, std::size_t to) {
  if (to - from == 1) return parts[from].expr;
  const std::size_t middle = from + (to - from) / 2;
  return {op, combineAll(op, parts, from, middle), combineAll(op, parts, middle, to)};
}

std::string_view wordOf(Quantifier quantifier) {
  return quantifier == Quantifier::Exists   ? "exists"
         : quantifier == Quantifier::Forall ? "forall"
                                            : "~exists";
}

class ConditionReader {
public:
  explicit ConditionReader(TestBuilder& builder)
      : builder_(builder), in_(builder.in), query_(builder.test.query) {}

  void read() {
    builder_.test.conditionText = "forall (true)";
    builder_.test.written.condition = {in_.offset(), in_.offset()};
    for (bool seenCondition = false; in_.peek() != '\0';) {
      if (in_.accept(";")) continue;
      if (in_.accept("<<")) {
        skipBlock();
      } else if (in_.acceptWord("locations")) {
        readLocations();
      } else if (in_.acceptWord("regions") || in_.acceptWord("scopes")) {
        in_.until("\n");
      } else if (in_.acceptWord("filter")) {
        showing_ = false;
        query_.filter = disjunction().expr;
        showing_ = true;
      } else if (!std::exchange(seenCondition, true)) {
        readCondition();
      } else if (atTrailingProse(in_)) {
        break;
      } else {
        in_.failExpecting("'/\\', '\\/' or the end of the test",
                          suggest(in_.peekWord(), conditionKeywords()));
      }
    }
    std::sort(shown_.begin(), shown_.end());
    shown_.erase(std::unique(shown_.begin(), shown_.end()), shown_.end());
    for (const auto& entry : shown_) query_.shown.push_back(std::get<int>(entry));
  }

private:
  void skipBlock() {
    const std::size_t end = in_.source()->text.find(">>", in_.mark());
    if (end == std::string::npos) in_.fail(in_.mark(), "this '<<' has no closing '>>'");
    in_.moveTo(end + 2);
  }

  void readLocations() {
    in_.expect("[");
    while (!in_.accept("]")) {
      if (in_.accept(";") || in_.accept(",")) continue;
      if (acceptWholeArray().empty()) observable();
      in_.accept("*");
    }
  }

  /// Observes each cell, if the name of an array comes next with no index.
  std::vector<int> acceptWholeArray() {
    const std::size_t start = in_.mark();
    const std::string name(in_.peekWord());
    std::vector<int> cells;
    if (name.empty() || in_.source()->text[start + name.size()] == '[') return cells;
    for (;;) {
      const std::string cell = fmt::format("{}[{}]", name, cells.size());
      const auto found = builder_.locationIndex.find(cell);
      if (found == builder_.locationIndex.end()) break;
      cells.push_back(observe({cell, -1, found->second, builder_.locationAt(found->second).type, name}, 0));
    }
    if (!cells.empty()) in_.word("");
    return cells;
  }

  Proposition arrayEquals(const std::vector<int>& cells) {
    const program::Observable first = query_.observables[static_cast<std::size_t>(cells[0])];
    std::vector<Proposition> parts;
    std::vector<std::string> values;
    in_.expect("=");
    for (const int cell : cells) {
      in_.expect(parts.empty() ? "{" : ",");
      const Proposition value = comparand(first.type);
      parts.push_back({equal(Expr::variable(cell), value.expr), ""});
      values.push_back(value.text);
    }
    in_.expect("}");
    return {combineAll(Operator::And, parts, 0, parts.size()),
            first.wholeArray + "={" + join(values, ",") + "}"};
  }

  bool acceptNot() { return in_.accept("~") || in_.accept("¬") || in_.acceptWord("not"); }

  void readCondition() {
    const std::size_t start = in_.mark();
    const bool isFinal = in_.acceptWord("final");
    if (isFinal || in_.acceptWord("exists") || in_.accept("∃"))
      query_.quantifier = Quantifier::Exists;
    else if (in_.acceptWord("forall") || in_.accept("∀"))
      query_.quantifier = Quantifier::Forall;
    else if (acceptNot() && (in_.acceptWord("exists") || in_.accept("∃")))
      query_.quantifier = Quantifier::NotExists;
    else
      in_.failExpecting("'exists', '~exists' or 'forall'", suggest(in_.peekWord(), conditionKeywords()));
    const Proposition condition = disjunction();
    query_.condition = condition.expr;
    builder_.test.conditionText = fmt::format("{} ({})", wordOf(query_.quantifier), condition.text);
    builder_.test.written.condition = {start, in_.offset()};
    // An old form lists a verdict for each of some models after `with`. herd7 ignores them too.
    while (in_.accept(";")) {
    }
    if (in_.acceptWord("with")) in_.until("<");
  }

  Proposition disjunction() {
    std::vector<Proposition> parts;
    parts.push_back(conjunction());
    while (in_.accept("\\/") || in_.accept("∨") || in_.accept("||")) parts.push_back(conjunction());
    if (parts.size() == 1) return std::move(parts[0]);
    std::string text;
    for (const Proposition& part : parts) text += (text.empty() ? "" : " \\/ ") + part.text;
    return {combineAll(Operator::Or, parts, 0, parts.size()), text, true};
  }

  static std::string operandText(const Proposition& part) {
    return part.isDisjunction ? "(" + part.text + ")" : part.text;
  }

  Proposition conjunction() {
    std::vector<Proposition> parts;
    parts.push_back(implication());
    while (in_.accept("/\\") || in_.accept("∧") || in_.accept("&&")) parts.push_back(implication());
    if (parts.size() == 1) return std::move(parts[0]);
    std::string text;
    for (const Proposition& part : parts) text += (text.empty() ? "" : " /\\ ") + operandText(part);
    return {combineAll(Operator::And, parts, 0, parts.size()), text};
  }

  Proposition implication() {
    if (++depth_ > kMaxNesting) in_.fail(in_.mark(), "this nests too deeply");
    Proposition result = negation();
    if (in_.accept("=>") || in_.accept("⇒")) {
      const Proposition then = implication();
      result = {isZero(result.expr) | then.expr, operandText(result) + " => " + operandText(then), true};
    }
    --depth_;
    return result;
  }

  static Proposition negated(const Proposition& inner) {
    return {isZero(inner.expr), "not (" + inner.text + ")"};
  }

  Proposition negation() {
    bool odd = false;
    while (acceptNot()) odd = !odd;
    return odd ? negated(atom()) : atom();
  }

  Proposition atom() {
    if (in_.acceptWord("true")) return {1, "true"};
    if (in_.acceptWord("false")) return {0, "false"};
    if (in_.accept("(")) {
      Proposition inner = disjunction();
      in_.expect(")");
      return inner;
    }
    if (const std::vector<int> cells = acceptWholeArray(); !cells.empty()) return arrayEquals(cells);
    const int left = observable();
    const program::Observable subject = query_.observables[static_cast<std::size_t>(left)];
    const bool differs = in_.accept("!=") || in_.accept("<>") || in_.accept("≠");
    if (!differs && !in_.accept("==")) in_.expect("=");
    const Proposition right = comparand(subject.type);
    Proposition same{equal(Expr::variable(left), right.expr), subject.name + "=" + right.text};
    return differs ? negated(same) : std::move(same);
  }

  Proposition comparand(program::IntegerType type) {
    const std::size_t start = in_.mark();
    const bool isObservable = in_.peek() == '[' || builder_.acceptThreadPrefix();
    in_.moveTo(start);
    if (isObservable) {
      const int index = observable();
      return {Expr::variable(index), query_.observables[static_cast<std::size_t>(index)].name};
    }
    const std::size_t known = builder_.locationIndex.size();
    const program::Word written = builder_.value();
    const program::Word value = type.cast(written);
    const bool fits =
        value == written || program::IntegerType{type.bits, !type.isSigned}.cast(written) == written;
    if (!fits && written != program::kUndefined)
      warn(start, fmt::format("this does not fit {} bits, so it is compared as {}", type.bits, value));
    if (builder_.locationIndex.size() != known)
      warn(start, "the test has no such location, so nothing can hold its address");
    return {value, builder_.test.program.format(value, type)};
  }

  void warn(std::size_t offset, const std::string& cause) {
    builder_.test.warnings.push_back(warningAt(in_.at(offset), cause));
  }

  int observe(program::Observable wanted, int order) {
    const auto [entry, isNew] =
        indices_.emplace(wanted.wholeArray + ' ' + wanted.name, static_cast<int>(query_.observables.size()));
    // Registers by thread and number, then locations by name.
    const std::string key = wanted.thread < 0 && wanted.name.starts_with('[')
                                ? wanted.name.substr(1, wanted.name.size() - 2)
                                : wanted.name;
    if (showing_)
      shown_.emplace_back(static_cast<unsigned>(wanted.thread), order,
                          wanted.wholeArray.empty() ? key : wanted.wholeArray, entry->second);
    if (isNew) query_.observables.push_back(std::move(wanted));
    return entry->second;
  }

  int observeLocation(const std::string& name, std::size_t offset) {
    if (!builder_.locationIndex.contains(name)) {
      std::vector<std::string> names;
      for (const auto& entry : builder_.locationIndex) names.push_back(entry.first);
      warn(offset,
           fmt::format("the test has no location '{}', so it is always 0{}", name, suggest(name, names)));
    }
    const int index = builder_.location(name);
    const program::Location& location = builder_.locationAt(index);
    return observe(
        {location.name.ends_with(']') ? location.name : "[" + name + "]", -1, index, location.type}, 0);
  }

  int observeRegister(std::size_t threadIndex, std::size_t offset) {
    if (threadIndex >= threadCount_)
      warn(offset, fmt::format("the test has no thread {}, so its registers are 0", threadIndex));
    program::ThreadBuilder& thread = builder_.thread(threadIndex);
    const std::size_t start = in_.mark();
    const RegisterName name = builder_.registerName();
    const std::string_view written =
        trim(std::string_view(in_.source()->text).substr(start, in_.offset() - start));
    if (!name.canonical.empty() && !thread.find(name.canonical) && threadIndex < threadCount_) {
      std::vector<std::string> used;
      for (const program::RegisterInfo& info : thread.registers())
        if (!info.name.empty() && info.name[0] != ' ') used.push_back(info.name);
      warn(offset, fmt::format("thread {} never uses {}{}", threadIndex, name.canonical,
                               suggest(name.canonical, used)));
    }
    const program::Register index =
        name.canonical.empty() ? thread.temporary() : builder_.registerOf(thread, name);
    const int observed = observe(
        {std::to_string(threadIndex) + ':' + (name.canonical.empty() ? std::string(written) : name.canonical),
         static_cast<int>(threadIndex), index, thread.info(index).type},
        name.order);
    builder_.test.written.registerNames.try_emplace(observed, written);
    return observed;
  }

  int observable() {
    const std::size_t start = in_.mark();
    if (const std::optional<std::size_t> thread = builder_.acceptThreadPrefix())
      return observeRegister(*thread, start);
    const bool bracketed = in_.accept("[");
    if (in_.peekWord().empty()) in_.failExpecting("a register such as 0:r1, or a location");
    std::string name(builder_.locationName());
    name += builder_.cellPath();
    if (bracketed) in_.expect("]");
    return observeLocation(name, start);
  }

  TestBuilder& builder_;
  Scanner& in_;
  program::Query& query_;
  std::size_t threadCount_ = builder_.threads.size();
  std::map<std::string, int> indices_;
  std::vector<std::tuple<unsigned, long, std::string, int>> shown_;
  bool showing_ = true;
  std::size_t depth_ = 0;
};

} // namespace

bool atConditions(Scanner& in) {
  const char next = in.peek();
  if (next == '\0' || next == '~' || next == '<' || static_cast<unsigned char>(next) >= 0x80) return true;
  const std::string word = lowerCase(in.peekWord());
  if (word == "regions" || word == "scopes") return true;
  const bool isLabel = in.source()->text[in.mark() + word.size()] == ':';
  return !isLabel &&
         (word == "exists" || word == "forall" || word == "locations" || word == "filter" || word == "final");
}

void setQuantifier(Test& test, Quantifier quantifier) {
  test.query.quantifier = quantifier;
  test.conditionText.replace(0, test.conditionText.find(' '), wordOf(quantifier));
}

void readConditions(TestBuilder& builder) { ConditionReader(builder).read(); }

} // namespace txcat::litmus

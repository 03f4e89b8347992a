// A proof is a list of lemmas. A lemma is a disjunction of assertions, and says that one of them holds
// whichever events its points stand for. Its proof denies them all, and lists steps. Each step adds something
// true of the points, and unit propagation must then find a contradiction. The steps are:
//
//   use      an instance of a given, or of an earlier lemma
//   rule     an instance of what the definition of a sequence, a closure or a fixpoint implies
//   equal    two points that are one event are alike
//   witness  a sequence that holds passes through some event, which gets a new point
//   so       a disjunction that unit propagation shows
//
// Lemmas about a closure or a fixpoint may instead be proved together, by Park's induction. Take each
// variable to be the part of its fixpoint that satisfies the lemmas. If the body of each equation then
// satisfies them too, the variables are closed under the equations, and so contain the least solution. No
// given mentions a variable, so a lemma that does is true of any value of it, and may be used here.
#include "checker/checker.hpp"

#include "checker/refutation.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <set>

namespace txcat::checker {
namespace {

/// The words of one line, up to any comment.
class Words {
public:
  explicit Words(std::string_view line) : rest_(line.substr(0, line.find('#'))) { skipSpaces(); }

  [[nodiscard]] bool atEnd() const { return rest_.empty(); }

  std::string_view word() {
    demand(!atEnd(), "this line ends too soon");
    const std::string_view first = rest_.substr(0, rest_.find_first_of(kSpaces));
    rest_.remove_prefix(first.size());
    skipSpaces();
    return first;
  }

  std::size_t number() {
    const std::string_view digits = word();
    unsigned value = 0;
    const auto [end, error] = std::from_chars(digits.begin(), digits.end(), value);
    demand(error == std::errc() && end == digits.end(), "expected a number");
    return value;
  }

private:
  static constexpr std::string_view kSpaces = " \t\r";

  void skipSpaces() { rest_.remove_prefix(std::min(rest_.size(), rest_.find_first_not_of(kSpaces))); }

  std::string_view rest_;
};

constexpr std::array<std::string_view, 11> kKindNames{"label",    "relation", "variable", "identity",
                                                      "and",      "or",       "not",      "inverse",
                                                      "sequence", "closure",  "fixpoint"};

std::size_t pointsOf(const Disjunction& disjunction) {
  std::size_t points = 1;
  for (const Assertion& each : disjunction) points = std::max({points, each.from + 1, each.to + 1});
  return points;
}

class Replay {
public:
  void readStatement(Words& words) {
    const std::string_view word = words.word();
    if (word == "term") return define(words);
    const Disjunction isEmpty{{false, term(words), 0, 1}};
    demand(expressions_.isClosed(isEmpty[0].expression), "a statement has no free variable");
    demand(word == "given" || word == "goal", "expected 'term', 'given' or 'goal'");
    if (word == "given") lemmas_[lemmas_.size()] = isEmpty;
    if (word == "goal") goals_.insert(isEmpty);
  }

  void readProof(Words& words) {
    const std::string_view word = words.word();
    if (refutation_) return step(word, words);
    if (word == "term") return define(words);
    if (word == "claim") return claim(words);
    if (word == "prove") return startClaim(words.number());
    demand(word == "lemma", "expected 'term', 'lemma', 'claim' or 'prove'");
    demand(claims_.empty(), "an induction is unfinished");
    current_ = unusedNumber(words);
    wanted_ = assertions(words);
    start(wanted_);
  }

  void finish() const {
    demand(!refutation_ && claims_.empty(), "the last proof is unfinished");
    for (const Disjunction& goal : goals_)
      demand(std::ranges::any_of(lemmas_, [&](const auto& lemma) { return lemma.second == goal; }),
             "a goal is not proved");
  }

private:
  std::size_t term(Words& words) const {
    const auto found = terms_.find(words.number());
    demand(found != terms_.end(), "this term is not defined");
    return found->second;
  }

  void define(Words& words) {
    const std::size_t number = words.number();
    const auto* name = std::ranges::find(kKindNames, words.word());
    demand(name != kKindNames.end(), "there is no such operator");
    Expression expression{.kind = static_cast<Kind>(name - kKindNames.begin())};
    if (expression.kind == Kind::Label || expression.kind == Kind::Relation) expression.name = words.word();
    if (expression.kind == Kind::Variable || expression.kind == Kind::Fixpoint)
      expression.index = words.number();
    while (!words.atEnd()) expression.parts.push_back(term(words));
    demand(terms_.emplace(number, expressions_.make(expression)).second, "this term is defined already");
  }

  Disjunction assertions(Words& words) const {
    Disjunction all;
    while (!words.atEnd()) {
      const std::string_view sign = words.word();
      demand(sign == "+" || sign == "-", "expected '+' or '-'");
      all.push_back({sign == "+", term(words), words.number(), words.number()});
    }
    return all;
  }

  std::size_t unusedNumber(Words& words) const {
    const std::size_t number = words.number();
    demand(!lemmas_.contains(number) && !claims_.contains(number), "this number is taken");
    return number;
  }

  void start(const Disjunction& denied) {
    refutation_.emplace(expressions_);
    points_ = std::max<std::size_t>(pointsOf(denied), 2);
    for (const Assertion& assertion : denied) refutation_->add({!assertion});
  }

  /// The variable that stands for this closure or fixpoint, which must be one that the induction is about.
  std::size_t variableFor(std::size_t id) {
    demand(!claims_.empty(), "this step belongs in an induction");
    const Expression& subject = expressions_[claims_.begin()->second[0].expression];
    const Expression& mine = expressions_[id];
    demand((mine.kind == Kind::Closure || mine.kind == Kind::Fixpoint) && mine.kind == subject.kind &&
               mine.parts == subject.parts && expressions_.isClosed(id),
           "an induction is about one closure, or the fixpoints of one recursion");
    return expressions_.make({.kind = Kind::Variable, .index = mine.index});
  }

  void claim(Words& words) {
    demand(provedClaims_.empty(), "the claims of an induction come before their proofs");
    const std::size_t number = unusedNumber(words);
    const Disjunction claimed = assertions(words);
    demand(!claimed.empty() && claimed[0] == Assertion{false, claimed[0].expression, 0, 1} &&
               pointsOf(claimed) == 2,
           "a claim is about the points 0 and 1, and starts by denying its subject of them");
    for (const Assertion& each : claimed)
      demand(expressions_.isClosed(each.expression), "a claim has no free variable");
    // The first claim says what the induction is about, and each later one is compared with an earlier one.
    if (claims_.empty()) claims_[number] = claimed;
    variableFor(claimed[0].expression);
    claims_[number] = claimed;
  }

  void startClaim(std::size_t number) {
    demand(claims_.contains(number), "there is no such claim");
    current_ = number;
    const Disjunction& claimed = claims_[number];
    const Expression subject = expressions_[claimed[0].expression];
    Disjunction body{{true, subject.parts[subject.index], 0, 1}};
    // r+ is the least solution of x = r | x; r.
    if (subject.kind == Kind::Closure)
      body.push_back(
          {true, expressions_.make({Kind::Sequence, {variableFor(claimed[0].expression), subject.parts[0]}}),
           0, 1});
    start({claimed.begin() + 1, claimed.end()});
    refutation_->add(body);
  }

  void conclude() {
    demand(refutation_->implies({}), "these steps lead to no contradiction");
    refutation_.reset();
    if (claims_.empty()) {
      lemmas_[current_] = wanted_;
      return;
    }
    provedClaims_.insert(current_);
    if (provedClaims_.size() < claims_.size()) return;
    lemmas_.merge(claims_);
    provedClaims_.clear();
  }

  std::size_t point(Words& words) const {
    const std::size_t number = words.number();
    demand(number < points_, "there is no such point");
    return number;
  }

  Disjunction instanceOf(const std::map<std::size_t, Disjunction>& known, Words& words) const {
    const auto found = known.find(words.number());
    demand(found != known.end(), "nothing that may be used here has this number");
    std::vector<std::size_t> points;
    while (!words.atEnd()) points.push_back(point(words));
    demand(points.size() >= pointsOf(found->second), "this needs more points");
    Disjunction instance = found->second;
    for (Assertion& each : instance) each = {each.holds, each.expression, points[each.from], points[each.to]};
    return instance;
  }

  void rule(Words& words) {
    const std::size_t id = term(words);
    const Expression expression = expressions_[id];
    const std::size_t x = point(words);
    const std::size_t y = point(words);
    if (words.atEnd()) {
      demand(expression.kind == Kind::Closure || expression.kind == Kind::Fixpoint, "there is no such rule");
      const std::size_t part =
          expression.kind == Kind::Closure ? expression.parts[0] : expressions_.unrolled(id);
      return refutation_->add({{false, part, x, y}, {true, id, x, y}});
    }
    demand(expression.kind == Kind::Closure || expression.kind == Kind::Sequence, "there is no such rule");
    const std::size_t z = point(words);
    const std::vector<std::size_t> halves =
        expression.kind == Kind::Closure ? std::vector{id, id} : expression.parts;
    refutation_->add({{false, halves[0], x, y}, {false, halves[1], y, z}, {true, id, x, z}});
  }

  void equal(Words& words) {
    const std::size_t id = term(words);
    const std::size_t same = expressions_.make({.kind = Kind::Identity});
    const std::array points{point(words), point(words), point(words), point(words)};
    refutation_->add({{false, same, points[0], points[2]},
                      {false, same, points[1], points[3]},
                      {false, id, points[0], points[1]},
                      {true, id, points[2], points[3]}});
  }

  void witness(Words& words) {
    const Assertion whole{true, term(words), point(words), point(words)};
    const Expression& expression = expressions_[whole.expression];
    demand(expression.kind == Kind::Sequence, "only a sequence has a witness");
    const std::size_t middle = words.number();
    demand(middle >= points_, "a witness must be a new point");
    points_ = middle + 1;
    refutation_->add({!whole, {true, expression.parts[0], whole.from, middle}});
    refutation_->add({!whole, {true, expression.parts[1], middle, whole.to}});
  }

  void step(std::string_view word, Words& words) {
    if (word == "done") return conclude();
    if (word == "rule") return rule(words);
    if (word == "equal") return equal(words);
    if (word == "witness") return witness(words);
    if (word == "use") return refutation_->add(instanceOf(lemmas_, words));
    if (word == "assume") {
      Disjunction hypothesis = instanceOf(claims_, words);
      hypothesis[0].expression = variableFor(hypothesis[0].expression);
      return refutation_->add(hypothesis);
    }
    if (word == "within") {
      const Assertion whole{true, term(words), point(words), point(words)};
      return refutation_->add({{false, variableFor(whole.expression), whole.from, whole.to}, whole});
    }
    demand(word == "so", "there is no such step");
    const Disjunction derived = assertions(words);
    demand(pointsOf(derived) <= points_, "there is no such point");
    demand(refutation_->implies(derived), "this does not follow by unit propagation");
    refutation_->add(derived);
  }

  Expressions expressions_;
  std::map<std::size_t, std::size_t> terms_;
  std::set<Disjunction> goals_;
  std::map<std::size_t, Disjunction> lemmas_, claims_;
  std::set<std::size_t> provedClaims_;

  // The proof that is under way.
  std::optional<Refutation> refutation_;
  std::size_t current_ = 0, points_ = 0;
  Disjunction wanted_;
};

void forEachLine(std::string_view text, std::size_t& line, Replay& replay, void (Replay::*read)(Words&)) {
  while (!text.empty()) {
    const std::size_t length = std::min(text.find('\n'), text.size());
    Words words(text.substr(0, length));
    text.remove_prefix(std::min(length + 1, text.size()));
    ++line;
    if (!words.atEnd()) (replay.*read)(words);
    demand(words.atEnd(), "this line has too many words");
  }
}

} // namespace

std::optional<Objection> check(std::string_view statement, std::string_view proof) {
  Replay replay;
  std::size_t lineOfStatement = 0;
  std::size_t line = 0;
  try {
    forEachLine(statement, lineOfStatement, replay, &Replay::readStatement);
    forEachLine(proof, line, replay, &Replay::readProof);
    replay.finish();
  } catch (const Rejected& rejected) {
    return Objection{line, rejected.what()};
  }
  return std::nullopt;
}

} // namespace txcat::checker

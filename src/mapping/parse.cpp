#include "mapping/expansion.hpp"
#include "mapping/family.hpp"
#include "mapping/spelling.hpp"
#include "support/antlr_session.hpp"
#include "support/comments.hpp"
#include "support/pasted.hpp"

#include "MappingLexer.h"
#include "MappingParser.h"
#include "arch/list/list.hpp"

#include <fmt/core.h>

#include <set>

namespace txcat::mapping {
namespace {

using P = generated::MappingParser;

std::string unquoted(const std::string& text) { return text.substr(1, text.size() - 2); }

class MappingBuilder {
public:
  MappingBuilder(const SourcePtr& source, const AntlrWatcher& places) : places_(places) {
    mapping_.text = source;
  }

  // Each kind of line needs only the kinds before it here, so a file may give them in any order.
  Mapping read(P::MappingContext* tree) {
    if (tree->STRING() != nullptr) mapping_.title = unquoted(tree->STRING()->getText());
    forEach<P::SideLineContext>(tree);
    for (const auto& [side, word] : {std::pair{&mapping_.source, "source"}, {&mapping_.target, "target"}})
      if (!side->model.position.source)
        throw InputError({mapping_.text, 0}, fmt::format("a mapping needs a line '{} MODEL on ARCH'", word));
    for (const EventKind& kind : mapping_.sourceTable().kinds) mapping_.sourceKinds.push_back(!kind.isCall());
    mapping_.hasTransactions = mapping_.sourceTable().hasTransactions;
    forEach<P::CatLineContext>(tree);
    forEach<P::RegionLineContext>(tree);
    forEach<P::ListLineContext>(tree);
    forEach<P::GrowthLineContext>(tree);
    forEach<P::FamilyLineContext>(tree);
    forEach<P::RewriteLineContext>(tree);
    forEach<P::SequenceLineContext>(tree);
    forEach<P::AliasLineContext>(tree);
    forEach<P::RuleLineContext>(tree);
    forEach<P::OthersLineContext>(tree);
    if (mapping_.isTransformation()) keepOthers(mapping_.source.model.position);
    dropKindsWithoutRules();
    if (!mapping_.isTransformation()) checkRules(mapping_);
    return std::move(mapping_);
  }

private:
  template <class Line> void forEach(P::MappingContext* tree) {
    for (auto* line : tree->line())
      if (auto* wanted = dynamic_cast<Line*>(line)) read(wanted);
  }

  template <class Place> [[noreturn]] void fail(Place* place, const std::string& cause) const {
    throw InputError(places_.at(place), cause);
  }

  CatText catText(P::CatTextContext* rule) const {
    const Position position = places_.at(rule);
    const std::string text = rule->getText();
    if (rule->CAT() == nullptr) return {rule->NAME() != nullptr ? text : unquoted(text), nullptr, position};
    // Blanks before the text keep its lines and columns.
    const std::string padding = std::string(position.line() - 1, '\n') + std::string(position.column(), ' ');
    return {"",
            makeSource(mapping_.text->name,
                       padding + mapping_.text->text.substr(position.offset + 1, text.size() - 2)),
            position};
  }

  void read(P::SideLineContext* line) {
    Side& side = line->side->getText() == "source" ? mapping_.source : mapping_.target;
    if (side.model.position.source) fail(line, "this is the second " + line->side->getText());
    const std::optional<Architecture> architecture = findArchitecture(line->NAME()->getText());
    if (!architecture)
      fail(line->NAME(),
           "expected x86, power, armv7, armv8, riscv, c or linux" +
               suggest(line->NAME()->getText(), wordsOf("x86 power armv7 armv8 aarch64 riscv linux")));
    side = {catText(line->catText()), *architecture};
  }

  void read(P::CatLineContext* line) {
    (line->role->getText() == "axioms" ? mapping_.axioms : mapping_.assumptions)
        .push_back(catText(line->catText()));
  }

  template <class Place> std::size_t declareCall(Place* place) {
    const std::string name = place->getText();
    if (name != upperCase(name.substr(0, 1)) + name.substr(1) ||
        name.find_first_of(".-") != std::string::npos)
      fail(place, "a call is a set in cat, so its name is one word that starts with a capital");
    if (contains(mapping_.callNames, name) || findLabel(mapping_.source.architecture, name) ||
        contains(split("M B BR FW PoD LKW", ' '), name))
      fail(place, fmt::format("'{}' is already the name of a set", name));
    if (mapping_.callNames.size() == kMaxCalls)
      fail(place, "a mapping has at most " + counted(kMaxCalls, "call"));
    mapping_.callNames.push_back(name);
    return mapping_.callNames.size() - 1;
  }

  void read(P::RegionLineContext* line) {
    const std::size_t open = declareCall(line->NAME(0));
    mapping_.regions.push_back({open, declareCall(line->NAME(1))});
  }

  void declarePrivate(P::WordContext* word) {
    const std::string name = word->getText();
    bool taken = name == "ok" || name.starts_with("expected") || contains(mapping_.privateNames, name);
    for (std::size_t location = 0; location < kMaxAbstractEvents; ++location)
      taken = taken || name == locationName(location);
    if (taken || name.find_first_of(".-") != std::string::npos)
      fail(word, fmt::format("'{}' cannot name a private location; tests use x, y, z, x3 … and ok themselves",
                             name));
    mapping_.privateNames.push_back(name);
  }

  void read(P::ListLineContext* line) {
    const std::string what = line->what->getText();
    for (auto* word : line->word()) {
      const std::string name = word->getText();
      if (what == "variant")
        mapping_.variants.push_back(name);
      else if (what == "call")
        declareCall(word);
      else if (what == "private")
        declarePrivate(word);
      else if (name == "rmw")
        mapping_.hasRmws = false;
      else if (name == "transactions")
        mapping_.hasTransactions = false;
      else
        mapping_.sourceKinds[kindOf(word, mapping_.source.architecture, {"rmw", "transactions"})] = false;
    }
  }

  void read(P::GrowthLineContext* line) {
    if (!mapping_.targetTable().hasTransactions) fail(line, "the target has no transactions");
    mapping_.transactionsMayGrow = true;
  }

  template <class Place>
  std::size_t kindOf(Place* place, Architecture architecture, std::vector<std::string> alternatives) const {
    const EventKinds& table = eventKindsOf(architecture);
    std::vector<std::string> kinds;
    kinds.reserve(table.kinds.size());
    for (const EventKind& kind : table.kinds) kinds.push_back(kind.name);
    if (const std::size_t kind = indexInAnyCase(kinds, place->getText()); kind != kNone) return kind;
    for (const std::string& name : table.names()) alternatives.push_back(name);
    const std::string choices = join(alternatives, ", ");
    alternatives.insert(alternatives.end(), {"nothing", "others", "unchanged"});
    fail(place, fmt::format("{} has no event '{}'; here these can stand: {}{}", nameOf(architecture),
                            place->getText(), choices, suggest(place->getText(), alternatives)));
  }

  void addSteps(P::StepsContext* rule, std::vector<Step>& steps) const {
    for (auto* each : rule->step()) {
      if (each->steps() == nullptr) {
        steps.push_back(simpleStep(each));
        continue;
      }
      const std::size_t first = steps.size();
      addSteps(each->steps(), steps);
      if (first + 1 == steps.size() || steps[first].kind != Step::Kind::Event ||
          steps.back().kind != Step::Kind::Event ||
          std::any_of(steps.begin() + static_cast<std::ptrdiff_t>(first), steps.end(),
                      [](const Step& step) { return step.opensRmw; }))
        fail(each, "an rmw starts with its read, ends with its write, and holds no other rmw");
      steps[first].opensRmw = steps.back().closesRmw = true;
    }
  }

  Step simpleStep(P::StepContext* rule) const {
    std::vector<std::string> words;
    words.reserve(kStepKeywords.size());
    for (const StepKeyword& keyword : kStepKeywords) words.emplace_back(keyword.word);
    Step step{.position = places_.at(rule)};
    const std::size_t word = indexInAnyCase(words, rule->NAME(0)->getText());
    if (word != kNone)
      step.kind = kStepKeywords.at(word).kind;
    else
      step.event = kindOf(rule->NAME(0), mapping_.target.architecture, words);
    if (rule->NAME(1) == nullptr) return step;
    const std::string location = rule->NAME(1)->getText();
    step.privateName = indexInAnyCase(mapping_.privateNames, location);
    if (word != kNone || mapping_.targetTable()[step.event].isFence())
      fail(rule->NAME(1), "expected ';' between steps");
    if (step.privateName == kNone)
      fail(
          rule->NAME(1),
          fmt::format("'{0}' is no private location; add 'private {0}', or a ';' if it is a step", location));
    if (rule->NUMBER() == nullptr) return step;
    const std::int64_t value = parseInteger(rule->NUMBER()->getText()).value_or(-1);
    if (value < 0 || value > INT16_MAX) fail(rule->NUMBER(), "a value is at most 32767");
    step.value = static_cast<std::size_t>(value);
    return step;
  }

  /// A mapping need not apply to the uncommon kinds.
  void dropKindsWithoutRules() {
    const EventKinds& table = mapping_.sourceTable();
    for (std::size_t kind = 0; kind < table.firstCall(); ++kind)
      if (!table[kind].isCommon &&
          std::ranges::none_of(mapping_.rules, [&](const Rule& rule) { return contains(rule.source, kind); }))
        mapping_.sourceKinds[kind] = false;
  }

  /// `without R.acq` is meant for the uncommon kinds of acquire too.
  [[nodiscard]] bool isLeftOut(std::size_t kind) const {
    const EventKind& row = mapping_.sourceTable()[kind];
    if (!mapping_.sourceKinds[kind]) return true;
    return !row.isCommon &&
           ((row.alone && isLeftOut(*row.alone)) ||
            std::ranges::any_of(row.downgrades, [&](std::size_t weaker) { return isLeftOut(weaker); }));
  }

  Pattern patternOf(P::PatternContext* written) const {
    const EventKinds& table = mapping_.sourceTable();
    std::vector<std::string> alternatives = mapping_.callNames;
    for (const Family& family : families_) alternatives.push_back(family.name);
    Pattern pattern;
    for (auto* name : written->NAME()) {
      const bool namesEvent = !contains(mapping_.callNames, name->getText()) && table.find(name->getText());
      const std::size_t call = namesEvent ? kNone : indexInAnyCase(mapping_.callNames, name->getText());
      pattern.push_back(call != kNone ? table.firstCall() + call
                                      : kindOf(name, mapping_.source.architecture, alternatives));
    }
    if (pattern.size() == 2 && !table.mayPair(pattern[0], pattern[1]))
      fail(written, "no RMW reads and writes with these kinds");
    if (pattern.size() == 1 && table[pattern[0]].alone)
      fail(written, "this is half of an atomic instruction, so it can stand only in rmw(…)");
    return pattern;
  }

  [[nodiscard]] std::size_t findFamily(const std::string& name) const {
    for (std::size_t family = 0; family < families_.size(); ++family)
      if (lowerCase(families_[family].name) == lowerCase(name)) return family;
    return kNone;
  }

  /// Those of the family, if this names one; and otherwise the pattern itself.
  std::vector<Pattern> membersOf(P::PatternContext* written) const {
    const std::size_t family = findFamily(written->getText());
    return family != kNone ? families_[family].members : std::vector<Pattern>{patternOf(written)};
  }

  void read(P::FamilyLineContext* line) {
    Family family{.name = line->NAME()->getText()};
    std::vector<std::string> taken = mapping_.callNames;
    for (const EventKind& kind : mapping_.sourceTable().kinds) taken.push_back(kind.name);
    taken.insert(taken.end(), {"begin", "commit"});
    if (indexInAnyCase(taken, family.name) != kNone || findFamily(family.name) != kNone)
      fail(line, fmt::format("'{}' already has a meaning; give the family another name", family.name));
    for (auto* written : line->pattern())
      for (const Pattern& member : membersOf(written))
        if (!contains(family.members, member)) family.members.push_back(member);
    families_.push_back(std::move(family));
  }

  std::vector<Item> itemsOf(P::PassageContext* passage) const {
    std::vector<Item> items;
    if (passage == nullptr) return items;
    for (auto* written : passage->item()) {
      const std::string word = written->pattern()->getText();
      Item item{.position = places_.at(written), .family = findFamily(word)};
      if (written->NAME() != nullptr) item.location = written->NAME()->getText();
      if (!contains(mapping_.callNames, word) &&
          (lowerCase(word) == "begin" || lowerCase(word) == "commit")) {
        if (!mapping_.hasTransactions) fail(written, "the source has no transactions");
        if (!item.location.empty()) fail(written->NAME(), "expected ';' between events");
        item.transactionEnd = lowerCase(word) == "begin" ? Passage::kBegin : Passage::kCommit;
      } else if (item.family == kNone) {
        item.pattern = patternOf(written->pattern());
      }
      items.push_back(std::move(item));
    }
    return items;
  }

  void checkCanRewrite(P::LineContext* line) const {
    if (mapping_.source.architecture != mapping_.target.architecture)
      fail(line, "a rewrite needs the source and the target to have one architecture");
    if (mapping_.transactionsMayGrow)
      fail(line,
           "a file with rewrites cannot say 'transactions may grow'; write 'begin' and 'commit' in them");
  }

  void read(P::RewriteLineContext* line) {
    // The grammar lets this pass, since it cannot tell which arrow is missing.
    if (line->becomes == nullptr)
      fail(line, "this line has no arrow; a rule needs '->', and a rewrite '=>'" +
                     suggest(line->getStart()->getText(), mappingLineKeywords()));
    checkCanRewrite(line);
    addRewrites(mapping_, families_, itemsOf(line->passage(0)), itemsOf(line->passage(1)));
  }

  void read(P::SequenceLineContext* line) {
    checkCanRewrite(line);
    const auto name = [&](std::size_t index) { return line->NAME(index)->getText(); };
    if (name(0) == name(1) || std::set{name(0), name(1)} != std::set{name(2), name(3)})
      fail(line, "expected the names of two threads on both sides, as in 'P || Q => P; Q'");
    mapping_.rewrites.push_back(
        {.text = fmt::format("{} || {} => {}; {}", name(0), name(1), name(2), name(3)),
         .shape = {.sequencesThreads = true}});
  }

  void read(P::AliasLineContext* line) {
    if (lowerCase(line->NAME(0)->getText()) != "locations" || lowerCase(line->NAME(1)->getText()) != "alias")
      fail(line, "expected 'locations may alias' or 'transactions may grow'");
    if (!mapping_.isTransformation()) fail(line, "this line is about rewrites, and the file has none");
    mapping_.locationsMayAlias = true;
  }

  void read(P::RuleLineContext* line) {
    if (mapping_.isTransformation())
      fail(line, "a file has rules with '->' or rewrites with '=>', but not both; put them in two files");
    std::vector<Step> steps;
    if (line->steps() != nullptr) addSteps(line->steps(), steps);
    for (auto* pattern : line->pattern()) {
      for (const Pattern& source : membersOf(pattern)) {
        if (hasRuleFor(mapping_, source))
          fail(pattern, "this is the second rule for " + patternText(mapping_, source));
        mapping_.rules.push_back({source, steps, places_.at(pattern)});
      }
    }
  }

  void read(P::OthersLineContext* line) {
    if (mapping_.source.architecture != mapping_.target.architecture)
      fail(line, "events can stay unchanged only where the source and the target have one architecture");
    keepOthers(places_.at(line));
  }

  void keepOthers(const Position& position) {
    for (const std::vector<std::size_t>& source : sourcePatterns(mapping_)) {
      if (hasRuleFor(mapping_, source) ||
          std::ranges::any_of(source, [&](std::size_t kind) { return isLeftOut(kind); }))
        continue;
      Rule& rule = mapping_.rules.emplace_back(Rule{source, {}, position, true});
      for (const std::size_t kind : source) rule.steps.push_back({.position = rule.position, .event = kind});
      rule.steps.front().opensRmw = rule.steps.back().closesRmw = source.size() == 2;
    }
  }

  const AntlrWatcher& places_;
  Mapping mapping_;
  std::vector<Family> families_;
};

/// The lexer matches braces by recursion.
void limitNesting(const SourcePtr& source, const std::string& text) {
  std::size_t depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '{' && ++depth > kMaxNesting) throw InputError({source, at}, "this nests too deeply");
    if (text[at] == '}' && depth > 0) --depth;
  }
}

Mapping parseBareMapping(const SourcePtr& source) {
  const std::string text =
      withLowerCaseKeywords(blankComments(source, {.nested = true, .slashes = true, .hash = true}) + '\n');
  limitNesting(source, text);
  AntlrSession<generated::MappingLexer, P> session(source, text);
  session.watcher.lineKeywords = mappingLineKeywords();
  return MappingBuilder(source, session.watcher).read(session.parser.mapping());
}

} // namespace

Mapping parseMapping(const SourcePtr& source) {
  return readPastTitle(withoutFence(source, looksLikeMapping), mappingLineKeywords(), parseBareMapping);
}

} // namespace txcat::mapping

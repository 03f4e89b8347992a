#pragma once

#include "cat/library.hpp"
#include "mapping/rewrite.hpp"

#include <array>

namespace txcat::mapping {

/// One item on the right of a rule.
struct Step {
  enum class Kind { Event, Ctrl, Addr, Data, Begin, Commit };
  Kind kind = Kind::Event;
  Position position;
  std::size_t event = 0;           ///< A kind of the target.
  std::size_t privateName = kNone; ///< With none, an access is to the source event's location.
  std::size_t value = kNone;       ///< What a private write writes, or a private read must see.
  bool opensRmw = false, closesRmw = false;
};

/// The word for each step that is no event.
struct StepKeyword {
  Step::Kind kind;
  std::string_view word;
};
inline constexpr std::array kStepKeywords{
    StepKeyword{.kind = Step::Kind::Ctrl, .word = "ctrl"},
    StepKeyword{.kind = Step::Kind::Addr, .word = "addr"},
    StepKeyword{.kind = Step::Kind::Data, .word = "data"},
    StepKeyword{.kind = Step::Kind::Begin, .word = "begin"},
    StepKeyword{.kind = Step::Kind::Commit, .word = "commit"},
};

struct Rule {
  std::vector<std::size_t> source; ///< One kind, or the two of an RMW.
  std::vector<Step> steps;
  Position position;
  bool implicit = false; ///< From `others -> unchanged`.
};

/// A model by name or path, or else cat text that stands in the mapping.
struct CatText {
  std::string name;
  SourcePtr inlined; ///< The mapping's text, blank outside the braces.
  Position position;
  std::string bell; ///< A file to run before it.
};

struct Side {
  CatText model;
  Architecture architecture;
};

/// Two calls that come in pairs, around events of one thread. Regions do not nest.
struct Region {
  std::size_t open, close;
};

/// docs/mappings.md describes the language.
struct Mapping {
  SourcePtr text;
  std::string title;
  Side source, target;
  std::vector<CatText> axioms, assumptions;
  std::vector<std::string> variants, callNames, privateNames;
  std::vector<Region> regions;
  std::vector<bool> sourceKinds; ///< Those that the source has, calls aside.
  bool hasRmws = true, hasTransactions = true, transactionsMayGrow = false;
  std::vector<Rule> rules;
  /// A transformation applies one of these at one place. Its rules keep every event unchanged.
  std::vector<Rewrite> rewrites;
  bool locationsMayAlias = false;

  [[nodiscard]] bool isTransformation() const { return !rewrites.empty(); }
  [[nodiscard]] const EventKinds& sourceTable() const { return eventKindsOf(source.architecture); }
  [[nodiscard]] const EventKinds& targetTable() const { return eventKindsOf(target.architecture); }
};

/// Throws InputError unless every common source event has exactly one rule, and every rule is well formed.
[[nodiscard]] Mapping parseMapping(const SourcePtr& source);
/// `name` is a shipped mapping's or theorem's, or a path.
[[nodiscard]] Mapping loadMapping(const std::string& name, std::size_t revision = cat::latestRevision());
[[nodiscard]] std::vector<std::string> shippedMappings();

[[nodiscard]] bool hasRuleFor(const Mapping& mapping, const std::vector<std::size_t>& source);
[[nodiscard]] std::string patternText(const Mapping& mapping, const std::vector<std::size_t>& source);
/// "R.acq -> R; ctrl; isync"
[[nodiscard]] std::string ruleText(const Mapping& mapping, const Rule& rule);

/// A mapping with one step of one rule dropped or downgraded.
struct Mutant {
  Mapping mapping;
  std::size_t rule;
};
/// One for each fence and dependency that the rules spell out, and for each downgrade of each event.
[[nodiscard]] std::vector<Mutant> mutantsOf(const Mapping& mapping);

} // namespace txcat::mapping

// Describes a source execution and its image as one structure. Its events are those of the image, and one
// more for each source fence that compiles to nothing. Each is labelled with its place in its rule, so the
// labels of both sides are unions of places.
//
// One event of each rule stands for its source event: the access, or else the first. If an update is one
// event in the source and two in the image, the write stands for it, and reads what the read does. The
// source's relations are then terms over the image's.
//
// The rules themselves become facts of the form "between such an event and any later one there is a fence".
// They say less than the rules do, which is safe.
#include "theorem/compiled_events.hpp"

#include "mapping/expansion.hpp"
#include "support/text.hpp"

#include <set>

namespace txcat::theorem {
namespace {

using mapping::Expansion;
using mapping::Mapping;
using mapping::TargetEvent;
using Shape = RmwForm::Shape;

bool isInSource(const Mapping& mapping, const mapping::Rule& rule) {
  return (mapping.hasRmws || rule.source.size() == 1) &&
         std::ranges::all_of(rule.source, [&](std::size_t kind) { return mapping.sourceKinds[kind]; });
}

std::size_t imageOfHalf(const Expansion& expansion, std::size_t half) {
  return static_cast<std::size_t>(std::ranges::find(expansion.events, half, &TargetEvent::imageOf) -
                                  expansion.events.begin());
}

const RmwForm* targetFormOf(const Mapping& mapping, const Expansion& expansion) {
  const TargetEvent& read = expansion.events[imageOfHalf(expansion, 0)];
  if (read.rmwWrite == kNone) return nullptr;
  return mapping.targetTable().findRmw(read.step.event, expansion.events[read.rmwWrite].step.event);
}

struct Place {
  TermId label;
  std::optional<Labels> source, target; ///< Its labels on each side that has it.
  bool isMain = false;                  ///< An access, or an event that stands for a source fence.
  bool returnsValue = false;
  std::set<Labels> fencesBefore, fencesAfter, fencesAfterBranch; ///< In its rule.
  bool isTested = false;                                         ///< A branch in its rule depends on it.

  // Of a read that is paired with a write in the image.
  std::optional<TermId> write;
  Shape sourceShape = Shape::Exclusives, targetShape = Shape::Exclusives;
  bool writeIsAfterBranch = false;
  bool isInUpdate = false; ///< It is either half of a source RMW, or all of one.
};

class Compilation {
public:
  Compilation(statement::Statement& statement, const Mapping& mapping)
      : statement_(statement), terms_(statement.terms), mapping_(mapping) {}

  Events describe() {
    places_.push_back(
        {.label = terms_.label("IW"), .source = kWrite | kInitial, .target = kWrite | kInitial});
    events_.meanings[places_[0].label] = {"IW", kWrite | kInitial};
    for (std::size_t rule = 0; rule < mapping_.rules.size(); ++rule)
      if (isInSource(mapping_, mapping_.rules[rule])) addPlaces(rule);
    viewWhole();
    events_.target =
        restricted(events_.whole, where([](const Place& place) { return place.target.has_value(); }));
    if (!mapping_.target.architecture->isLanguage) events_.target[Input::Stxnat] = terms_.nothing();
    viewSource();
    addFacts(statement_, events_.whole, mapping_.target.architecture);
    addFactOfAtomicTransactions(statement_, events_.source, mapping_.source.architecture);
    addFactsOfPlaces();
    addFactsOfRmws();
    addFactsOfFences();
    addFactsOfDependencies();
    addAdvice(statement_, events_.whole);
    if (events_.target[Input::Events] != terms_.everything()) statement_.ends = events_.target[Input::Events];
    return std::move(events_);
  }

private:
  template <class Wanted> TermId where(Wanted wanted) {
    std::vector<TermId> labels;
    for (const Place& place : places_)
      if (wanted(place)) labels.push_back(place.label);
    return labels.size() == places_.size() ? terms_.everything() : terms_.any(labels);
  }

  void include(const std::string& name, TermId part, TermId whole, bool isFact = true) {
    const TermId violation = terms_.without(part, whole);
    if (violation != terms_.nothing()) statement_.givens.push_back({name, violation, isFact});
  }

  void addPlaces(std::size_t index) {
    const mapping::Rule& rule = mapping_.rules[index];
    const Expansion expansion = mapping::expand(mapping_, rule);
    const EventKinds& table = mapping_.targetTable();
    std::vector<Place> added(std::max<std::size_t>(expansion.events.size(), 1));
    for (std::size_t at = 0; at < added.size(); ++at) added[at].label = terms_.label(nameOfPlace(index, at));
    for (std::size_t at = 0; at < expansion.events.size(); ++at) {
      const TargetEvent& event = expansion.events[at];
      const EventKind& kind = table[event.step.event];
      added[at].target = kind.labels;
      added[at].isMain = event.imageOf != kNone;
      added[at].returnsValue = kind.reads() && kind.returnsValue;
      for (std::size_t other = 0; other < added.size() && kind.isFence(); ++other) {
        if (other != at)
          (other < at ? added[other].fencesAfter : added[other].fencesBefore).insert(kind.labels);
        if (added[other].isTested) added[other].fencesAfterBranch.insert(kind.labels);
      }
      if (event.step.closesRmw)
        added[imageOfHalf(expansion, 0)].writeIsAfterBranch = added[imageOfHalf(expansion, 0)].isTested;
      if (event.branchAfter != kNone && table[expansion.events[event.branchAfter].step.event].reads())
        added[event.branchAfter].isTested = true;
    }
    const EventKind& first = mapping_.sourceTable()[rule.source[0]];
    Place& principal = added[first.isFence() ? 0 : imageOfHalf(expansion, 0)];
    principal.source = first.labels;
    principal.isMain = true;
    if (rule.source.size() == 2) pairHalves(rule, expansion, added);
    for (const Place& place : added) {
      events_.meanings[place.label] = {
          nameOf(rule, expansion, static_cast<std::size_t>(&place - added.data())),
          place.source.value_or(0) & (kRead | kWrite | kFence)};
      if (place.source || place.target) places_.push_back(place);
    }
  }

  std::string nameOf(const mapping::Rule& rule, const Expansion& expansion, std::size_t at) const {
    std::string pattern = patternText(mapping_, rule.source);
    if (expansion.events.size() <= 1) return pattern;
    return mapping_.targetTable()[expansion.events[at].step.event].name + " of " + pattern;
  }

  void pairHalves(const mapping::Rule& rule, const Expansion& expansion, std::vector<Place>& added) const {
    const EventKinds& table = mapping_.sourceTable();
    const RmwForm& above = *table.findRmw(rule.source[0], rule.source[1]);
    const RmwForm& below = *targetFormOf(mapping_, expansion);
    Place& read = added[imageOfHalf(expansion, 0)];
    Place& write = added[imageOfHalf(expansion, 1)];
    read.isInUpdate = write.isInUpdate = true;
    if (below.shape == Shape::OneEvent) {
      read.source = above.labels;
      read.target = below.labels;
      write.target.reset();
      return;
    }
    read.write = write.label;
    read.sourceShape = above.shape;
    read.targetShape = below.shape;
    for (Place* half : {&read, &write})
      half->target = half->target.value() | mapping_.targetTable().rmwLabels;
    read.source = table[above.read].labels | table.rmwLabels;
    write.source =
        above.shape == Shape::OneEvent ? above.labels : table[above.write].labels | table.rmwLabels;
    if (above.shape == Shape::OneEvent) read.source.reset();
  }

  /// The pairs of the image whose read is at such a place.
  template <class Wanted> TermId pairs(Wanted wanted) {
    const TermId reads = where([&](const Place& place) { return place.write && wanted(place); });
    const TermId rmw = events_.whole[Input::Rmw];
    return reads == where([](const Place& place) { return place.write.has_value(); })
               ? rmw
               : terms_.all({reads, rmw});
  }

  void label(View& view, Architecture architecture, std::optional<Labels> Place::*side) {
    for (std::size_t bit = 0; bit < labelNames(architecture).size(); ++bit)
      if (!labelNames(architecture)[bit].starts_with("TXN_"))
        view[inputOf(Labels{1} << bit)] =
            where([&](const Place& place) { return ((place.*side).value_or(0) >> bit & 1U) != 0; });
  }

  void viewWhole() {
    View& whole = events_.whole = plainView(terms_, mapping_.target.architecture);
    label(whole, mapping_.target.architecture, &Place::target);
    const bool hasPairs =
        std::ranges::any_of(places_, [](const Place& place) { return place.write.has_value(); });
    whole[Input::Rmw] = hasPairs ? terms_.relation("rmw") : terms_.nothing();
    whole[Input::Amo] = pairs([](const Place& place) { return place.targetShape != Shape::Exclusives; });
    const bool transacts = mapping_.hasTransactions && mapping_.sourceTable().hasTransactions;
    whole[Input::Stxn] = transacts ? terms_.relation("stxn") : terms_.nothing();
    whole[Input::Stxnat] =
        transacts && mapping_.source.architecture->isLanguage ? terms_.relation("stxnat") : terms_.nothing();
  }

  View restricted(View view, TermId present) {
    for (std::size_t index = 0; index < view.inputs.size(); ++index) {
      const auto input = static_cast<Input>(index);
      const bool isOfAccesses = contains(std::array{Input::Rf, Input::Co, Input::Fr}, input);
      if (!isSet(input) && !isOfAccesses) view[input] = terms_.between(present, view[input], present);
      if (isSet(input) && terms_[view[input]].op == statement::Op::Label &&
          !events_.meanings.contains(view[input]))
        view[input] = terms_.all({present, view[input]});
    }
    view[Input::Events] = present;
    return view;
  }

  void viewSource() {
    const View& whole = events_.whole;
    View source = plainView(terms_, mapping_.source.architecture, "source.");
    label(source, mapping_.source.architecture, &Place::source);
    for (const Input input : {Input::Loc, Input::Int, Input::Ext, Input::Co, Input::Stxn, Input::Stxnat})
      source[input] = whole[input];
    const auto has = [&](Shape shape) {
      return pairs([&](const Place& place) { return place.sourceShape == shape; });
    };
    source[Input::Rmw] = pairs([](const Place& place) { return place.sourceShape != Shape::OneEvent; });
    source[Input::Amo] = terms_.any({has(Shape::Ordered), has(Shape::Unordered)});
    source[Input::Po] =
        terms_.without(terms_.any({whole[Input::Po], source[Input::Rmw]}), has(Shape::Unordered));
    const TermId present = where([](const Place& place) { return place.source.has_value(); });
    const TermId fused = has(Shape::OneEvent);
    source[Input::Rf] = terms_.any(
        {terms_.all({whole[Input::Rf], terms_.inverse(present)}), terms_.sequence(whole[Input::Rf], fused)});
    source[Input::Fr] = terms_.any(
        {terms_.all({present, whole[Input::Fr]}), terms_.sequence(terms_.inverse(fused), whole[Input::Fr])});
    events_.source = restricted(source, present);
  }

  void addFactsOfPlaces() {
    std::vector<TermId> labels;
    std::vector<TermId> clashes;
    for (const Place& place : places_) {
      for (const TermId other : labels) clashes.push_back(terms_.all({other, place.label}));
      labels.push_back(place.label);
    }
    include("EachEventHasAPlace", terms_.everything(), terms_.any(labels));
    include("PlacesAreDisjoint", terms_.any(clashes), terms_.nothing());
  }

  void addFactsOfRmws() {
    const TermId rmw = events_.whole[Input::Rmw];
    const TermId po = events_.whole[Input::Po];
    const TermId stxn = events_.whole[Input::Stxn];
    std::vector<TermId> reads;
    std::vector<TermId> writes;
    for (const Place& place : places_) {
      if (!place.write) continue;
      reads.push_back(place.label);
      writes.push_back(*place.write);
      include("RmwsFollowTheirRules", terms_.all({place.label, rmw}), terms_.inverse(*place.write));
    }
    include("RmwsComeFromRules", rmw, terms_.any(reads));
    include("PairedReadsHaveWrites", terms_.any(reads), terms_.sequence(rmw, terms_.everything()), false);
    include("PairedWritesHaveReads", terms_.any(writes),
            terms_.sequence(terms_.inverse(rmw), terms_.everything()), false);
    // What was one instruction in the source has no other source event within it.
    const TermId single = pairs([](const Place& place) { return place.sourceShape != Shape::Exclusives; });
    const TermId main = where([](const Place& place) { return place.isMain; });
    const TermId onwards = terms_.any({terms_.identity(), po});
    include("InstructionsStayWhole",
            terms_.sequence(terms_.inverse(single), terms_.all({po, terms_.inverse(main)})), onwards);
    include("InstructionsStayWhole", terms_.sequence(terms_.all({main, po}), terms_.inverse(single)),
            onwards);
    include("InstructionsStayInOneTransaction",
            terms_.any({terms_.sequence(stxn, single), terms_.sequence(single, stxn)}), stxn);
  }

  /// The main events of different rules, in order, from and to such places.
  template <class From, class To> TermId apart(From from, To to) {
    return terms_.between(where([&](const Place& place) { return place.isMain && from(place); }),
                          terms_.without(events_.whole[Input::Po], events_.whole[Input::Rmw]),
                          where([&](const Place& place) { return place.isMain && to(place); }));
  }

  void addFactsOfFences() {
    const auto anywhere = [](const Place&) { return true; };
    const TermId po = events_.whole[Input::Po];
    std::set<Labels> fences;
    for (const Place& place : places_)
      if ((place.target.value_or(0) & kFence) != 0) fences.insert(place.target.value());
    for (const Labels fence : fences) {
      const TermId such = where([&](const Place& place) { return place.target == fence; });
      const auto through = [&](TermId first) {
        return terms_.sequence(terms_.all({first, terms_.inverse(such)}), po);
      };
      include("FencesFollow",
              apart([&](const Place& place) { return place.fencesAfter.contains(fence); }, anywhere),
              through(po), false);
      include("FencesPrecede",
              apart(anywhere, [&](const Place& place) { return place.fencesBefore.contains(fence); }),
              through(po), false);
      if (!mapping_.target.architecture->isLanguage)
        include("FencesFollowBranches",
                apart([&](const Place& place) { return place.fencesAfterBranch.contains(fence); }, anywhere),
                through(events_.whole[Input::Ctrl]), false);
    }
  }

  void addFactsOfDependencies() {
    const View& whole = events_.whole;
    const View& source = events_.source;
    include(
        "BranchesFollow",
        apart([](const Place& place) { return place.isTested; },
              [&](const Place& place) { return place.target || !mapping_.target.architecture->isLanguage; }),
        whole[Input::Ctrl]);
    include("BranchesStandInRmws", pairs([](const Place& place) { return place.writeIsAfterBranch; }),
            whole[Input::Ctrl]);
    const auto isPlainAccess = [](const Place& place) {
      return !place.isInUpdate && (place.source.value_or(0) & (kRead | kWrite)) != 0;
    };
    const TermId from = where([&](const Place& place) { return isPlainAccess(place) && place.returnsValue; });
    for (const Dependency& dependency : kDependencyKinds) {
      const TermId edges = source[dependency.relation];
      include("SourceDependenciesAreInPo", edges, terms_.any({source[Input::Po], source[Input::Rmw]}));
      if (!dependency.name.starts_with("pick"))
        include("DependenciesAreKept", terms_.between(from, edges, where(isPlainAccess)),
                whole[dependency.relation]);
    }
  }

  statement::Statement& statement_;
  Terms& terms_;
  const Mapping& mapping_;
  std::vector<Place> places_;
  Events events_;
};

std::string obstacleIn(const Mapping& mapping, const mapping::Rule& rule) {
  const Expansion expansion = mapping::expand(mapping, rule);
  for (const TargetEvent& event : expansion.events)
    if (event.imageOf == kNone && !mapping.targetTable()[event.step.event].isFence()) return "adds an access";
  if (rule.source.size() == 1)
    return std::ranges::any_of(rule.steps, &mapping::Step::opensRmw) ? "adds an RMW" : "";
  const RmwForm* below = targetFormOf(mapping, expansion);
  const Shape above = mapping.sourceTable().findRmw(rule.source[0], rule.source[1])->shape;
  if (below == nullptr) return "takes an RMW apart";
  if (below->shape == Shape::OneEvent && above != Shape::OneEvent) return "makes two events into one";
  if (above == Shape::Exclusives && rule.steps.size() > 2) return "adds to a pair of exclusives";
  return "";
}

} // namespace

bool changesNoEvent(const Mapping& mapping) {
  return mapping.source.architecture == mapping.target.architecture &&
         std::ranges::all_of(mapping.rules, &mapping::Rule::implicit);
}

std::string obstacleTo(const Mapping& mapping) {
  if (mapping.isTransformation()) return "the prover does not take transformations";
  if (!mapping.callNames.empty()) return "the prover does not take the calls of a library, such as a lock's";
  if (changesNoEvent(mapping)) return "";
  if (mapping.transactionsMayGrow || hasStep(mapping, mapping::Step::Kind::Begin))
    return "the prover does not take rules together with new transactions";
  for (const mapping::Rule& rule : mapping.rules)
    if (const std::string obstacle = isInSource(mapping, rule) ? obstacleIn(mapping, rule) : "";
        !obstacle.empty())
      return "the prover does not take a rule that " + obstacle + ": " + ruleText(mapping, rule);
  return "";
}

std::string nameOfPlace(std::size_t rule, std::size_t place) {
  return "rule." + std::to_string(rule) + '.' + std::to_string(place);
}

Events compiledEvents(statement::Statement& statement, const Mapping& mapping) {
  return Compilation(statement, mapping).describe();
}

} // namespace txcat::theorem

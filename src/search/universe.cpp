// The universe of a search leaves out each kind of event and edge that its models cannot tell from another
// that it has. An execution with such a thing has the verdicts of the one with the other in its place.
//
// A model learns an event's kind only through sets that it computes from labels alone, such as `DMB.SY |
// DMB.ISH`. So two kinds are alike if each such set that the rest of the model uses has both or neither.
#include "search/universe.hpp"

#include "arch/c/c.hpp"
#include "c/labels.hpp"
#include "cat/analysis.hpp"
#include "execution/abstract_execution.hpp"
#include "search/register_events.hpp"

#include <set>

namespace txcat::search {
namespace {

Labels annotationLabels(Architecture architecture) {
  return findLabel(architecture, "TXN_ACQ").value_or(0) | findLabel(architecture, "TXN_REL").value_or(0);
}

/// By node: whether an event with these labels is in it, if those alone decide that.
std::vector<std::optional<bool>> membership(const cat::Model& model, Labels labels) {
  const cat::Graph& graph = model.graph;
  std::vector<std::optional<bool>> isIn(graph.size());
  for (cat::NodeId id = 0; id < graph.size(); ++id) {
    const cat::Node& node = graph[id];
    if (node.sort != cat::Sort::Set) continue;
    if (node.op == cat::Op::Empty || graph.isInput(id, Input::Events)) {
      isIn[id] = node.op != cat::Op::Empty;
    } else if (node.op == cat::Op::Input && node.index >= indexOf(Input::FirstLabel)) {
      const Labels label = Labels{1} << (node.index - indexOf(Input::FirstLabel));
      if ((label & annotationLabels(model.architecture)) == 0) isIn[id] = (labels & label) != 0;
    } else if (node.right != cat::kNoNode) {
      const std::optional<bool> left = isIn[node.left];
      const std::optional<bool> right = isIn[node.right];
      if (!left || !right) continue;
      if (node.op == cat::Op::Union) isIn[id] = *left || *right;
      if (node.op == cat::Op::Intersection) isIn[id] = *left && *right;
      if (node.op == cat::Op::Difference) isIn[id] = *left && !*right;
    }
  }
  return isIn;
}

/// All that some models can learn of an event from its labels.
std::string lookOf(Labels labels, std::span<const cat::Model* const> models) {
  std::string look = std::to_string(labels & (kRead | kWrite | kFence)) + ':';
  for (const cat::Model* model : models) {
    const cat::Graph& graph = model->graph;
    const std::vector<std::optional<bool>> isIn = membership(*model, labels);
    std::vector<cat::NodeId> asked;
    for (const cat::NodeId root : {model->orderDomain, model->coherenceExtras})
      if (root != cat::kNoNode) asked.push_back(root);
    for (const cat::Axiom& axiom : model->axioms)
      if (cat::bearsOnSearches(axiom)) asked.push_back(axiom.subject);
    const std::vector<bool> needed = graph.reachable(asked);
    for (cat::NodeId id = 0; id < graph.size(); ++id) {
      if (!needed[id] || isIn[id]) continue;
      asked.insert(asked.end(), {graph[id].left, graph[id].right});
      if (graph[id].op != cat::Op::Fixpoint) continue;
      const std::vector<cat::NodeId>& bodies = graph.recursion(graph[id].index).bodies;
      asked.insert(asked.end(), bodies.begin(), bodies.end());
    }
    for (const cat::NodeId id : asked)
      if (const std::optional<bool> answer = id == cat::kNoNode ? std::nullopt : isIn[id])
        look += *answer ? '1' : '0';
  }
  return look;
}

std::string lookOf(const Universe& universe, const EventKind& kind,
                   std::span<const cat::Model* const> models) {
  // Only a plain access may be in an atomic transaction.
  return lookOf(kind.labels, models) +
         (universe.has(Input::Stxnat) && kind.instruction.empty() ? "plain" : "");
}

std::string lookOf(const EventKinds& table, const RmwForm& form, std::span<const cat::Model* const> models) {
  std::string look{static_cast<char>(form.shape), static_cast<char>(form.canAdd),
                   static_cast<char>(form.canCompare), static_cast<char>(table[form.read].returnsValue)};
  if (form.shape == RmwForm::Shape::OneEvent) return look + lookOf(form.labels, models);
  for (const std::size_t half : {form.read, form.write})
    look += lookOf(table[half].labels | table.rmwLabels, models);
  return look;
}

void addLabelsFrom(const EventKinds& table, std::size_t kind, Labels& labels) {
  labels |= table[kind].labels;
  for (const std::size_t weaker : table[kind].downgrades) addLabelsFrom(table, weaker, labels);
  if (const std::optional<std::size_t> alone = table[kind].alone) addLabelsFrom(table, *alone, labels);
}

} // namespace

bool Universe::hasRmw(std::size_t form) const {
  const RmwForm& row = eventKindsOf(architecture).rmws[form];
  return has(Input::Rmw) && rmws[form] && kinds[row.read] && kinds[row.write];
}

InputSet Universe::emptyInputs() const {
  const EventKinds& table = eventKindsOf(architecture);
  InputSet used = relations | inputsOfRegisterEvents(architecture) |
                  inputSet({Input::Events, Input::Po, Input::Loc, Input::Int, Input::Ext, Input::Rf,
                            Input::Co, Input::Fr, Input::FinalWrites, Input::Order, Input::SameValue});
  Labels labels = kInitial | kWrite | table.rmwLabels;
  for (std::size_t kind = 0; kind < kinds.size(); ++kind)
    if (kinds[kind]) addLabelsFrom(table, kind, labels);
  bool hasTwoEvents = false;
  for (const RmwForm& form : table.rmws) {
    if (!table[form.read].isCommon && !kinds[form.read]) continue;
    labels |= form.labels;
    if (form.alwaysAdds) used.set(indexOf(Input::Data));
    hasTwoEvents = hasTwoEvents || form.shape != RmwForm::Shape::OneEvent;
    if (form.shape == RmwForm::Shape::Ordered || form.shape == RmwForm::Shape::Unordered)
      used.set(indexOf(Input::Amo));
  }
  if (!hasTwoEvents) used.reset(indexOf(Input::Rmw));
  for (std::size_t call = 0; call < callNames.size(); ++call) labels |= tagLabel(architecture, call);
  if (has(Input::Stxn)) labels |= annotationLabels(architecture);
  forEachLabel(labels, [&](Input set) { used.set(indexOf(set)); });
  return ~used;
}

InputSet inputsOutsideSearches(Architecture architecture) {
  Universe everything = universeOf(architecture, ~InputSet(), {}, Scope::All);
  everything.kinds = everyKindOf(architecture).kinds;
  return everything.emptyInputs();
}

InputSet inputsNeededBy(const cat::Model& model) {
  InputSet needed = cat::usedInputs(model);
  if (model.catdep)
    for (const Dependency& dependency : kDependencyKinds) needed.set(indexOf(dependency.relation));
  return needed;
}

Universe universeOf(Architecture architecture, const InputSet& used, const Bounds& bounds, Scope scope) {
  const EventKinds& table = eventKindsOf(architecture);
  const auto uses = [&](Input input) { return used[indexOf(input)]; };
  const bool isWide = scope == Scope::All;
  Labels visible = 0;
  for (std::size_t bit = 0; bit < 64; ++bit)
    visible |= uses(inputOf(Labels{1} << bit)) ? Labels{1} << bit : 0;
  Universe universe{.architecture = architecture, .bounds = bounds, .mixedLocations = isWide, .scope = scope};
  for (const EventKind& kind : table.kinds) {
    const auto looksTheSame = [&](std::size_t weaker) {
      return ((table[weaker].labels ^ kind.labels) & visible) == 0;
    };
    // A plain access in C is of interest only to a model that tells it from a relaxed one.
    const std::optional<std::size_t> relaxed = table.find(kind.reads() ? "R.rlx" : "W.rlx");
    const bool needless = kind.instruction.empty() && relaxed && looksTheSame(*relaxed);
    universe.kinds.push_back(kind.isCommon && !needless &&
                             std::none_of(kind.downgrades.begin(), kind.downgrades.end(), looksTheSame));
  }
  universe.rmws.assign(table.rmws.size(), true);
  const auto include = [&](Input relation, bool wanted) { universe.relations[indexOf(relation)] = wanted; };
  const Labels marksOfRmws = table.rmwLabels | findLabel(architecture, "RMW").value_or(0);
  include(Input::Rmw,
          isWide || table.lock || uses(Input::Rmw) || uses(Input::Amo) || (visible & marksOfRmws) != 0);
  include(Input::Addr, uses(Input::Addr));
  include(Input::Data, uses(Input::Data));
  const bool selects = isWide && architecture->hasSelects;
  const bool statusPicks = architecture->statusDependency == StatusDependency::Pick && uses(Input::PickCtrl);
  include(Input::PickAddr, selects && uses(Input::PickAddr));
  include(Input::PickData, selects && uses(Input::PickData));
  include(Input::PickCtrl, statusPicks || (selects && uses(Input::PickCtrl)));
  include(Input::Ctrl, uses(Input::Ctrl) || statusPicks);
  universe.branchesEnd = isWide && architecture->isLanguage && uses(Input::Ctrl);
  include(Input::SameValue, isWide && uses(Input::SameValue));
  const bool seesAnnotations = (visible & annotationLabels(architecture)) != 0;
  include(Input::Stxn, table.hasTransactions && bounds.transactions > 0 &&
                           (uses(Input::Stxn) || uses(Input::Stxnat) || seesAnnotations));
  include(Input::Stxnat, architecture->isLanguage && universe.has(Input::Stxn) && uses(Input::Stxnat));
  universe.annotatesTransactions = universe.has(Input::Stxn) && seesAnnotations;
  return universe;
}

void addGuardsAgainstRaces(Universe& universe, bool branchesAreSeen) {
  universe.relations.set(indexOf(Input::Ctrl));
  if (branchesAreSeen && universe.architecture == cLanguage())
    universe.relations |= inputSet({Input::Addr, Input::Data});
}

bool isAsStrong(const cat::Model& model, Labels before, Labels after) {
  if (((before ^ after) & (kRead | kWrite | kFence)) != 0 || model.orderDomain != cat::kNoNode) return false;
  const cat::Graph& graph = model.graph;
  const std::vector<std::optional<bool>> was = membership(model, before);
  const std::vector<std::optional<bool>> is = membership(model, after);
  std::vector<bool> mayGrow(graph.size());
  std::vector<bool> mayShrink(graph.size());
  for (cat::NodeId id = 0; id < graph.size(); ++id) {
    const cat::Node& node = graph[id];
    if (was[id] && is[id]) {
      mayGrow[id] = was[id] < is[id];
      mayShrink[id] = was[id] > is[id];
      continue;
    }
    const auto absorb = [&](cat::NodeId operand, bool negative) {
      if (operand == cat::kNoNode) return;
      mayGrow[id] = mayGrow[id] || (negative ? mayShrink : mayGrow)[operand];
      mayShrink[id] = mayShrink[id] || (negative ? mayGrow : mayShrink)[operand];
    };
    absorb(node.left, false);
    absorb(node.right, node.op == cat::Op::Difference);
    if (node.op != cat::Op::Fixpoint) continue;
    for (const cat::NodeId body : graph.recursion(node.index).bodies) {
      absorb(body, false);
      absorb(body, !graph.recursion(node.index).isMonotone);
    }
  }
  return std::ranges::none_of(model.axioms, [&](const cat::Axiom& axiom) {
    const bool mayPassMore = (axiom.negated ? mayGrow : mayShrink)[axiom.subject];
    const bool mayFailMore = (axiom.negated ? mayShrink : mayGrow)[axiom.subject];
    return axiom.role == cat::Role::Required
               ? mayPassMore
               : mayFailMore || (mayPassMore && axiom.role != cat::Role::Undefined);
  });
}

KindChoice everyKindOf(Architecture architecture) {
  const EventKinds& table = eventKindsOf(architecture);
  KindChoice all{std::vector(table.firstCall(), true), std::vector(table.rmws.size(), true)};
  all.kinds.resize(table.size());
  return all;
}

void addDistinctKinds(Universe& universe, const KindChoice& candidates,
                      std::span<const cat::Model* const> models) {
  const EventKinds& table = eventKindsOf(universe.architecture);
  std::vector<std::string> looks;
  std::set<std::string> known;
  for (std::size_t kind = 0; kind < table.firstCall(); ++kind) {
    looks.push_back(lookOf(universe, table[kind], models));
    // A model does not see an unlock as a write.
    if (table.lock && kind == table.lock->unlock) looks.back() += "unlock";
    if (candidates.kinds[kind] && universe.kinds[kind] && !table[kind].alone) known.insert(looks.back());
  }
  for (std::size_t kind = 0; kind < table.firstCall(); ++kind) {
    // The weakest of those that are alike stands for them, since only it can be in a minimal test.
    const bool hasWeakerTwin = std::ranges::any_of(table[kind].downgrades, [&](std::size_t weaker) {
      return candidates.kinds[weaker] && looks[weaker] == looks[kind];
    });
    if (candidates.kinds[kind] && !table[kind].alone && !hasWeakerTwin && known.insert(looks[kind]).second)
      universe.kinds[kind] = true;
  }
  if (!universe.has(Input::Rmw)) return;
  for (std::size_t form = 0; form < table.rmws.size(); ++form)
    if (candidates.rmws[form] && universe.hasRmw(form)) known.insert(lookOf(table, table.rmws[form], models));
  for (std::size_t form = 0; form < table.rmws.size(); ++form) {
    const RmwForm& row = table.rmws[form];
    if (candidates.rmws[form] && known.insert(lookOf(table, row, models)).second)
      universe.rmws[form] = universe.kinds[row.read] = universe.kinds[row.write] = true;
  }
}

} // namespace txcat::search

// A ring of n threads has 2^n executions, and in all but two of them communication makes no cycle among the
// threads. This finds when a model cannot tell those apart, so that it need judge only one of them.
//
// Call a term directed if each of its edges stays in a thread or follows communication from one thread to
// another. `rf`, `co` and `fr` are directed, and so is a fixed relation within threads; union, sequence,
// closure, recursion and taking a part keep that so. If the threads have no cycle, a cycle of a directed term
// lies in one thread, and so does every path that makes one of its edges. If no thread accesses a location
// twice, there is no communication within a thread, so those edges are the same in each such execution.
#include "engine/thread_cycles.hpp"

#include "cat/simplify.hpp"

namespace txcat::engine {
namespace {

constexpr int kMaxThreadsInARing = 64;

/// What is known of a node's value. Each of the last five is directed.
enum class Course { Unknown, InverseRf, Fixed, Directed, Internal, Rf, Co, Empty };

class Courses {
public:
  Courses(const cat::Graph& graph, cat::BitEvaluator& evaluator, const Execution& execution)
      : graph_(graph), evaluator_(evaluator), execution_(execution), known_(graph.size()) {}

  Course of(cat::NodeId id) {
    if (!known_[id]) known_[id] = isFixed(id) ? ofFixed(id) : ofVarying(graph_[id]);
    return *known_[id];
  }

  [[nodiscard]] bool isFixed(cat::NodeId id) const {
    return graph_[id].stage == cat::kStaticStage && graph_[id].outermostVariable == cat::kNoNode;
  }

private:
  static bool isDirected(Course course) { return course >= Course::Directed; }

  Course ofFixed(cat::NodeId id) {
    const BitMatrix& value = evaluator_.value(id);
    if (value.empty()) return Course::Empty;
    if (graph_[id].sort == cat::Sort::Set) return Course::Fixed;
    bool internal = true;
    value.forEach([&](std::size_t from, std::size_t to) {
      internal = internal && (from == to || execution_[Input::Int].test(from, to));
    });
    return internal ? Course::Internal : Course::Fixed;
  }

  /// Of a part of `whole`, which `filter` selects.
  static Course ofPart(Course whole, Course filter) {
    if (!isDirected(whole) || (filter != Course::Fixed && !isDirected(filter))) return Course::Unknown;
    return whole == Course::Internal ? whole : Course::Directed;
  }

  Course ofRecursion(const cat::Recursion& recursion) {
    const bool directed =
        recursion.isMonotone && std::all_of(recursion.bodies.begin(), recursion.bodies.end(),
                                            [&](cat::NodeId body) { return isDirected(of(body)); });
    return directed ? Course::Directed : Course::Unknown;
  }

  Course ofVarying(const cat::Node& node) {
    using cat::Op;
    const auto input = static_cast<Input>(node.index);
    if (node.op == Op::Input)
      return input == Input::Rf   ? Course::Rf
             : input == Input::Co ? Course::Co
             : input == Input::Fr ? Course::Directed
                                  : Course::Unknown;
    // That is assumed within the bodies, and the recursion is directed only if they then are.
    if (node.op == Op::Variable) return node.sort == cat::Sort::Relation ? Course::Directed : Course::Unknown;
    if (node.op == Op::Fixpoint) return ofRecursion(graph_.recursion(node.index));
    if (node.op == Op::Computed || node.op == Op::Empty) return Course::Unknown;
    const Course a = of(node.left);
    const Course b = node.right == cat::kNoNode ? a : of(node.right);
    const bool keepsLeft = node.op == Op::Union || node.op == Op::Difference;
    if (b == Course::Empty && keepsLeft) return a;
    if (a == Course::Empty && node.op == Op::Union) return b;
    if (a == Course::Empty || b == Course::Empty) return Course::Empty;
    switch (node.op) {
    case Op::Inverse: return a == Course::Rf ? Course::InverseRf : Course::Unknown;
    case Op::Difference: return ofPart(a, b);
    case Op::Intersection: return std::max(ofPart(a, b), ofPart(b, a));
    case Op::Closure:
    case Op::Sequence:
    case Op::Union:
      if (node.op == Op::Closure && a == Course::Co) return a;
      if (node.op == Op::Sequence && a == Course::InverseRf && b == Course::Co) return Course::Directed;
      if (a == Course::Internal && b == Course::Internal) return a;
      return isDirected(a) && isDirected(b) ? Course::Directed : Course::Unknown;
    default: return Course::Unknown;
    }
  }

  const cat::Graph& graph_;
  cat::BitEvaluator& evaluator_;
  const Execution& execution_;
  std::vector<std::optional<Course>> known_;
};

bool communicatesOnlyBetweenThreads(const Candidate& candidate) {
  for (const Candidate::Location& location : candidate.locations()) {
    if (location.toOrder.size() != location.writes.size()) return false;
    std::set<int> threads;
    for (const auto* accesses : {&location.writes, &location.reads})
      for (const Slot access : *accesses) {
        const int thread = candidate.event(access).thread;
        if (thread >= kMaxThreadsInARing || !threads.insert(thread).second) return false;
      }
  }
  return true;
}

/// Whether the axiom's subject is empty even if it has every edge that is still possible.
bool staysEmpty(const cat::Model& model, cat::Axiom axiom, const Candidate& candidate,
                const cat::BitEvaluator::ComputedHook& computed) {
  cat::Model alone = model;
  axiom.negated = true; // So that its bound is the upper one.
  alone.axioms = {axiom};
  const cat::Model bounds = cat::boundsOf(alone);
  cat::BitEvaluator evaluator(bounds.graph, candidate.execution());
  evaluator.onComputed(computed);
  return evaluator.value(bounds.axioms[0].subject).empty();
}

} // namespace

bool hasThreadCycle(const Candidate& candidate) {
  std::array<std::uint64_t, kMaxThreadsInARing> before{};
  std::uint64_t left = 0;
  const auto link = [&](Slot from, Slot to) {
    const int thread = candidate.event(from).thread;
    if (thread < 0) return;
    before[static_cast<std::size_t>(candidate.event(to).thread)] |= std::uint64_t{1} << thread;
    left |= std::uint64_t{1} << thread;
  };
  for (const Candidate::Location& location : candidate.locations()) {
    const std::vector<Slot>& order = location.order;
    for (std::size_t i = 2; i < order.size(); ++i) link(order[i - 1], order[i]);
    for (const Slot read : location.reads) {
      const auto source = std::find(order.begin(), order.end(), candidate.sourceOf(read));
      if (source == order.end()) continue;
      link(*source, read);
      if (source + 1 != order.end()) link(read, source[1]);
    }
  }
  // Threads that nothing leads to are taken away, until none is left or none can be.
  for (std::uint64_t last = 0; left != 0 && left != last;) {
    last = left;
    for (std::uint64_t rest = left; rest != 0; rest &= rest - 1)
      if (const int thread = std::countr_zero(rest); (before[static_cast<std::size_t>(thread)] & left) == 0)
        left &= ~(std::uint64_t{1} << thread);
  }
  return left != 0;
}

bool onlyThreadCyclesMatter(const cat::Model& model, const Candidate& candidate,
                            const cat::BitEvaluator::ComputedHook& computed) {
  if (!model.hasCoherence || model.orderDomain != cat::kNoNode || !communicatesOnlyBetweenThreads(candidate))
    return false;
  cat::BitEvaluator evaluator(model.graph, candidate.execution());
  evaluator.onComputed(computed);
  Courses courses(model.graph, evaluator, candidate.execution());
  return std::all_of(model.axioms.begin(), model.axioms.end(), [&](const cat::Axiom& axiom) {
    if (courses.isFixed(axiom.subject)) return true;
    const Course course = courses.of(axiom.subject);
    if (course == Course::Empty || course == Course::Internal) return true;
    if (axiom.test != cat::Test::Empty) return course >= Course::Directed;
    return staysEmpty(model, axiom, candidate, computed);
  });
}

} // namespace txcat::engine

// Builds the graph of an implementation's states once, for all the questions that are asked of it. The search
// is breadth first, where only an invocation counts as a step.
//
// Nodes are explored in batches. First every core works out successors and looks them up, which changes
// nothing. Then one core goes through the batch in order, numbers the new states, and redoes the few nodes
// that needed something that the implementation had not yet learnt. So the graph is the same for any number
// of cores.
#include "stm/histories/state_graph.hpp"

#include "support/parallel.hpp"

namespace txcat::stm {

/// The successors of some nodes, and their numbers if they had any.
struct StateGraph::Expansion {
  std::vector<Implementation::Successor> successors;
  std::vector<std::uint32_t> hashes;
  std::vector<Id> targets;
  std::vector<Id> counts; ///< By node; kNoId if its successors are not known.
};

StateGraph::StateGraph(Implementation& implementation, std::size_t threads, unsigned jobs, Budget& budget)
    : implementation_(implementation), steps_(implementation.steps()), threads_(threads),
      width_(implementation.width()), jobs_(jobs), budget_(budget), states_(width_),
      nodes_(1), isDue_{true}, due_{0} {
  const Implementation::State initial = implementation.initial();
  const auto tuple = std::span(initial).first(width_);
  states_.intern(tuple, operational::hashOf(tuple));
}

Implementation::State StateGraph::stateOf(Id node) const {
  Implementation::State state{};
  for (std::size_t place = 0; place < width_; ++place) state[place] = states_[node][place];
  return state;
}

void StateGraph::expand(std::span<const Id> batch, Expansion& expansion) {
  constexpr std::size_t kAhead = 12;
  auto& [successors, hashes, targets, counts] = expansion;
  successors.reserve(batch.size() * 8);
  for (std::size_t index = 0; index < batch.size(); ++index) {
    if (index + kAhead < batch.size()) __builtin_prefetch(states_[batch[index + kAhead]].data());
    const std::size_t before = successors.size();
    const bool isKnown = implementation_.addSuccessors(stateOf(batch[index]), false, successors);
    counts.push_back(isKnown ? static_cast<Id>(successors.size() - before) : kNoId);
    if (!isKnown) successors.resize(before);
  }
  const auto tupleAt = [&](std::size_t index) {
    return std::span(expansion.successors[index].state).first(width_);
  };
  const std::size_t count = successors.size();
  hashes.resize(count);
  targets.resize(count);
  for (std::size_t index = 0; index < count; ++index) hashes[index] = operational::hashOf(tupleAt(index));
  for (std::size_t index = 0; index < count; ++index) {
    if (index + 2 * kAhead < count) states_.prefetchEntry(hashes[index + 2 * kAhead]);
    if (index + kAhead < count) states_.prefetchTuple(hashes[index + kAhead]);
    targets[index] = states_.find(tupleAt(index), hashes[index]);
  }
}

void StateGraph::link(Id node, std::span<const Implementation::Successor> successors,
                      std::span<const Id> targets) {
  constexpr std::size_t kFirstBlock = 4096, kLargestBlock = std::size_t{1} << 21U;
  if (edgeBlocks_.empty() || edgeBlocks_.back().size() + successors.size() > edgeBlocks_.back().capacity()) {
    const std::size_t usual = edgeBlocks_.empty() ? kFirstBlock : edgeBlocks_.back().capacity() * 2;
    edgeBlocks_.emplace_back().reserve(std::max(successors.size(), std::min(usual, kLargestBlock)));
  }
  operational::LargeVector<Edge>& block = edgeBlocks_.back();
  nodes_[node].edges = block.data() + block.size();
  nodes_[node].edgeCount = static_cast<Id>(successors.size());
  explored_.push_back(node);
  for (std::size_t index = 0; index < successors.size(); ++index) {
    const auto tuple = std::span(successors[index].state).first(width_);
    const Id target =
        targets[index] != kNoId ? targets[index] : states_.intern(tuple, operational::hashOf(tuple));
    const bool invokes = steps_[successors[index].step].invocation.has_value();
    block.push_back({target, successors[index].step});
    if (target == nodes_.size()) {
      nodes_.push_back({.parent = node});
      isDue_.push_back(false);
      if (invokes) later_.push_back(target);
    }
    if (invokes || isDue_[target]) continue;
    nodes_[target].parent = node;
    isDue_[target] = true;
    due_.push_back(target);
  }
  budget_.spend(successors.size());
}

void StateGraph::explore(std::span<const Id> batch) {
  constexpr std::size_t kNodesInTask = 512, kAhead = 16;
  std::vector<Expansion> expansions((batch.size() + kNodesInTask - 1) / kNodesInTask);
  const auto nodesOf = [&](std::size_t task) {
    return batch.subspan(task * kNodesInTask, std::min(kNodesInTask, batch.size() - task * kNodesInTask));
  };
  runInOrder(expansions.size(), jobs_, [&](std::size_t task) {
    expand(nodesOf(task), expansions[task]);
    return Delivery();
  });
  std::vector<Implementation::Successor> learnt;
  std::vector<Id> unknown;
  for (std::size_t task = 0; task < expansions.size(); ++task) {
    const Expansion& expansion = expansions[task];
    std::size_t first = 0;
    std::size_t announced = 0;
    for (std::size_t index = 0; index < expansion.counts.size(); ++index) {
      const Id node = nodesOf(task)[index];
      if (const Id count = expansion.counts[index]; count != kNoId) {
        for (; announced < std::min(first + count + kAhead, expansion.targets.size()); ++announced)
          if (expansion.targets[announced] == kNoId) states_.prefetchEntry(expansion.hashes[announced]);
        link(node, std::span(expansion.successors).subspan(first, count),
             std::span(expansion.targets).subspan(first, count));
        first += count;
        continue;
      }
      learnt.clear();
      implementation_.addSuccessors(stateOf(node), true, learnt);
      unknown.assign(learnt.size(), kNoId);
      link(node, learnt, unknown);
    }
  }
}

bool StateGraph::grow(std::size_t nodes) {
  constexpr std::size_t kLargestBatch = 16384;
  while (!isComplete() && size() < nodes) {
    if (budget_.hasOnlyReserve()) return false;
    if (nextDue_ == due_.size()) {
      std::erase_if(later_, [&](Id node) { return isDue_[node]; });
      for (const Id node : later_) isDue_[node] = true;
      due_ = std::exchange(later_, {});
      nextDue_ = 0;
    }
    // Small batches at first, so that a small budget is not overshot.
    const std::size_t count = std::min({due_.size() - nextDue_, kLargestBatch, std::size_t{size()} / 8 + 1});
    const auto batch = std::span(due_).subspan(std::exchange(nextDue_, nextDue_ + count), count);
    explore(std::vector(batch.begin(), batch.end()));
    budget_.showStates(size());
  }
  return true;
}

Path StateGraph::pathTo(Id node) const {
  Path path;
  for (; node != 0; node = nodes_[node].parent) {
    const Edge* best = nullptr;
    for (const Edge& edge : edgesOf(nodes_[node].parent))
      if (edge.target == node && (best == nullptr || !stepOf(edge).invocation)) best = &edge;
    path.push_back(best);
  }
  std::reverse(path.begin(), path.end());
  return path;
}

Trace StateGraph::traceOf(const Path& path, std::size_t loopStart) const {
  std::vector<Choice> choices;
  Renaming original = kSameThreads;
  Id node = 0;
  for (const Edge* edge : path) {
    const Step& step = stepOf(*edge);
    const auto move = std::count_if(edgesOf(node).data(), edge, [&](const Edge& earlier) {
      return stepOf(earlier).thread == step.thread;
    });
    choices.push_back(
        {original[step.thread], static_cast<std::size_t>(move), step, choices.size() >= loopStart});
    const Renaming before = original;
    for (std::size_t thread = 0; thread < threads_; ++thread)
      original.set(thread, before[step.renaming[thread]]);
    node = edge->target;
  }
  return implementation_.replay(choices);
}

} // namespace txcat::stm

// Arranges an execution graph in columns and rows, and emphasises the edges of its reason. Register events
// are not drawn, so a path through them becomes one edge. report/layout.cpp turns the result into
// coordinates.
#include "explain/picture.hpp"

#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::explain {
namespace {

/// Adds one graph's columns to a picture.
class Drawer {
public:
  Drawer(Picture& picture, const ExecutionGraph& graph, const std::string& prefix)
      : picture_(picture), graph_(graph), nodes_(graph.events.size(), kNone) {
    std::map<int, std::size_t> columns;
    for (std::size_t event = 0; event < graph.events.size(); ++event) {
      const int thread = graph.events[event].thread;
      if (thread < 0 || graph.events[event].intrinsic) continue;
      if (columns.emplace(thread, picture.columns.size()).second)
        picture.columns.push_back(fmt::format("{}P{}", prefix, thread));
      addNode(event, columns[thread]);
    }
    for (const ShownEdge& edge : graph.edges) addEdge(edge.from, edge.to, edge.name, false);
    if (!graph.reason) return;
    emphasise(graph.reason->steps);
    if (graph.reason->axiom.test != cat::Test::Empty) return;
    for (const std::size_t event : graph.reason->events)
      if (!graph.events[event].intrinsic) picture.nodes[nodeOf(event)].emphasised = true;
  }

  /// An initial write is drawn only if an emphasised edge needs it.
  std::size_t nodeOf(std::size_t event) {
    if (nodes_[event] != kNone) return nodes_[event];
    if (initialColumn_ == kNone) {
      initialColumn_ = picture_.columns.size();
      picture_.columns.emplace_back("initially");
    }
    addNode(event, initialColumn_);
    return nodes_[event];
  }

private:
  void addNode(std::size_t event, std::size_t column) {
    Picture::Node node{column, 0, graph_.events[event].name + ": " + graph_.events[event].text};
    for (const Picture::Node& other : picture_.nodes)
      node.row += static_cast<std::size_t>(other.column == column);
    nodes_[event] = picture_.nodes.size();
    graph_.execution[Input::Stxn].forEachInRow(
        event, [&](std::size_t other) { node.box = std::min(node.box, nodes_[other]); });
    picture_.nodes.push_back(std::move(node));
  }

  void addEdge(std::size_t fromEvent, std::size_t toEvent, const std::string& name, bool emphasised) {
    if (fromEvent == toEvent) return;
    const std::size_t from = nodeOf(fromEvent);
    const std::size_t to = nodeOf(toEvent);
    auto edge = std::find_if(picture_.edges.begin(), picture_.edges.end(),
                             [&](const Picture::Edge& each) { return each.from == from && each.to == to; });
    if (edge == picture_.edges.end()) edge = picture_.edges.insert(edge, {from, to});
    edge->emphasised = edge->emphasised || emphasised;
    if (!contains(edge->names, name)) edge->names.push_back(name);
    // Any other edge between neighbours shows their order.
    if (edge->names.size() > 1) std::erase(edge->names, "po");
  }

  [[nodiscard]] bool staysVisible(const std::vector<Step>& path) const {
    return std::none_of(path.begin(), path.end(),
                        [&](const Step& step) { return graph_.events[step.to].intrinsic; });
  }

  /// Draws the smallest steps that pass through no register event.
  void emphasise(const std::vector<Step>& path) {
    std::size_t start = kNone;
    for (const Step& step : path) {
      if (start == kNone && !graph_.events[step.from].intrinsic) start = step.from;
      if (start == kNone || graph_.events[step.to].intrinsic) continue;
      if (start == step.from && !step.parts.empty() && staysVisible(step.parts))
        emphasise(step.parts);
      else if (step.backwards)
        addEdge(step.to, start, step.name, true);
      else
        addEdge(start, step.to, step.name, true);
      start = kNone;
    }
  }

  Picture& picture_;
  const ExecutionGraph& graph_;
  std::vector<std::size_t> nodes_;
  std::size_t initialColumn_ = kNone;
};

} // namespace

Picture pictureOf(const ExecutionGraph& graph, std::string title) {
  Picture picture{std::move(title)};
  const Drawer drawer(picture, graph, "");
  return picture;
}

Picture sideBySide(const ExecutionGraph& source, const ExecutionGraph& image,
                   const std::vector<std::size_t>& origins, std::string title) {
  Picture picture{std::move(title)};
  Drawer left(picture, source, "source ");
  ExecutionGraph primed = image;
  for (GraphEvent& event : primed.events) event.name += '\'';
  Drawer right(picture, primed, "target ");
  for (std::size_t event = 0; event < origins.size(); ++event)
    picture.edges.push_back({left.nodeOf(origins[event]), right.nodeOf(event), {std::string(kImageEdge)}});
  return picture;
}

std::vector<Picture> picturesOf(const Explanation& explanation) {
  std::vector<Picture> pictures;
  const auto add = [&](const ExecutionGraph& graph, const std::string& what) {
    pictures.push_back(pictureOf(graph, explanation.test + ": " + what +
                                            (graph.reason ? " " + graph.reason->axiom.name : "")));
  };
  if (explanation.witness) add(*explanation.witness, "allowed");
  for (const Group& group : explanation.groups) add(group.graph, "breaks");
  for (const ExecutionGraph& graph : explanation.findings)
    add(graph, graph.reason.value().axiom.role == cat::Role::Flag ? "raises" : "undefined by");
  return pictures;
}

} // namespace txcat::explain

#include "explain/picture.hpp"

#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::explain {
namespace {

/// Adds one scene's columns to a picture.
class Drawer {
public:
  Drawer(Picture& picture, const Scene& scene, const std::string& prefix)
      : picture_(picture), scene_(scene), nodes_(scene.events.size(), kNone) {
    std::map<int, std::size_t> columns;
    for (std::size_t event = 0; event < scene.events.size(); ++event) {
      const int thread = scene.events[event].thread;
      if (thread < 0 || scene.events[event].intrinsic) continue;
      if (columns.emplace(thread, picture.columns.size()).second)
        picture.columns.push_back(fmt::format("{}P{}", prefix, thread));
      addNode(event, columns[thread]);
    }
    for (const ShownEdge& edge : scene.edges) addEdge(edge.from, edge.to, edge.name, false);
    if (!scene.reason) return;
    emphasise(scene.reason->steps);
    if (scene.reason->axiom.test != cat::Test::Empty) return;
    for (const std::size_t event : scene.reason->events)
      if (!scene.events[event].intrinsic) picture.nodes[nodeOf(event)].emphasised = true;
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
    Picture::Node node{column, 0, scene_.events[event].name + ": " + scene_.events[event].text};
    for (const Picture::Node& other : picture_.nodes)
      node.row += static_cast<std::size_t>(other.column == column);
    nodes_[event] = picture_.nodes.size();
    scene_.execution[Input::Stxn].forEachInRow(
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
                        [&](const Step& step) { return scene_.events[step.to].intrinsic; });
  }

  /// Draws the smallest steps that pass through no register event.
  void emphasise(const std::vector<Step>& path) {
    std::size_t start = kNone;
    for (const Step& step : path) {
      if (start == kNone && !scene_.events[step.from].intrinsic) start = step.from;
      if (start == kNone || scene_.events[step.to].intrinsic) continue;
      if (start == step.from && !step.parts.empty() && staysVisible(step.parts))
        emphasise(step.parts);
      else
        step.backwards ? addEdge(step.to, start, step.name, true) : addEdge(start, step.to, step.name, true);
      start = kNone;
    }
  }

  Picture& picture_;
  const Scene& scene_;
  std::vector<std::size_t> nodes_;
  std::size_t initialColumn_ = kNone;
};

} // namespace

Picture pictureOf(const Scene& scene, std::string title) {
  Picture picture{std::move(title)};
  const Drawer drawer(picture, scene, "");
  return picture;
}

Picture sideBySide(const Scene& source, const Scene& image, const std::vector<std::size_t>& origins,
                   std::string title) {
  Picture picture{std::move(title)};
  Drawer left(picture, source, "source ");
  Scene primed = image;
  for (SceneEvent& event : primed.events) event.name += '\'';
  Drawer right(picture, primed, "target ");
  for (std::size_t event = 0; event < origins.size(); ++event)
    picture.edges.push_back({left.nodeOf(origins[event]), right.nodeOf(event), {std::string(kImageEdge)}});
  return picture;
}

std::vector<Picture> picturesOf(const Explanation& explanation) {
  std::vector<Picture> pictures;
  const auto add = [&](const Scene& scene, const std::string& what) {
    pictures.push_back(pictureOf(scene, explanation.test + ": " + what +
                                            (scene.reason ? " " + scene.reason->axiom.name : "")));
  };
  if (explanation.witness) add(*explanation.witness, "allowed");
  for (const Group& group : explanation.groups) add(group.scene, "breaks");
  for (const Scene& scene : explanation.findings)
    add(scene, scene.reason.value().axiom.role == cat::Role::Flag ? "raises" : "undefined by");
  return pictures;
}

} // namespace txcat::explain

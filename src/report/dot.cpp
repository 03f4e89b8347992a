// Graphviz's own layouts reorder the threads and draw labels over edges, so the graph carries ours.
#include "report/drawing.hpp"
#include "report/layout.hpp"

#include <fmt/core.h>

namespace txcat::report {
namespace {

/// Graphviz reads both backslashes and HTML entities in a label.
std::string dotString(std::string_view text) {
  std::string out = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') out += '\\';
    out += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
    if (c == '&') out += "amp;";
  }
  return out + '"';
}

std::string digraphOf(const explain::Picture& picture) {
  constexpr double kTitleHeight = 30;
  const Layout layout = layOut(picture);
  const Rectangle& bounds = layout.bounds;
  const auto at = [&](Point p) {
    return fmt::format("{:.1f},{:.1f}", p.x - bounds.left, bounds.bottom - p.y);
  };
  const auto corners = [&](const Rectangle& area) {
    return at({area.left, area.bottom}) + "," + at({area.right, area.top});
  };

  std::string out = fmt::format(
      "digraph execution {{\n  layout=nop2; // Remove this line to let Graphviz place things.\n  pad=0.2;\n"
      "  node [shape=plain, fontname=monospace, fontsize={}];\n  edge [fontname=monospace, fontsize={}, "
      "arrowsize=0.8];\n"
      "  title [label={}, pos=\"{}\"];\n",
      kFontSize, kLabelFontSize, dotString(picture.title),
      at({bounds.centre().x, bounds.top - kTitleHeight}));
  for (std::size_t i = 0; i < picture.columns.size(); ++i)
    out += fmt::format("  column{} [label={}, pos=\"{}\"];\n", i, dotString(picture.columns[i]),
                       at(layout.headings[i].centre()));
  std::map<std::size_t, std::string> boxes;
  for (std::size_t i = 0; i < picture.nodes.size(); ++i) {
    const explain::Picture::Node& node = picture.nodes[i];
    out += fmt::format("  e{} [label={}, pos=\"{}\"{}];\n", i, dotString(node.text),
                       at(layout.nodes[i].centre()),
                       node.emphasised ? ", style=filled, fillcolor=\"#F0E442\"" : "");
    if (node.box != kNone) boxes[node.box] += fmt::format(" e{};", i);
  }
  auto box = layout.boxes.begin();
  for (const auto& [number, members] : boxes)
    out += fmt::format("  subgraph cluster_transaction{} {{ bb=\"{}\";{} }}\n", number, corners(*box++),
                       members);

  for (std::size_t i = 0; i < picture.edges.size(); ++i) {
    const explain::Picture::Edge& edge = picture.edges[i];
    const std::vector<Point>& route = layout.edges[i].route;
    // A spline has 3n + 1 points, and stops where the arrowhead starts.
    const std::size_t last = route.size() - 4;
    const std::size_t intervals = 3 * (last / 12 + 1);
    std::string spline = "e," + at(route.back());
    for (std::size_t k = 0; k <= intervals; ++k) spline += " " + at(route[k * last / intervals]);
    const std::string label = labelOf(edge);
    out +=
        fmt::format("  e{} -> e{} [{}, color=\"{}\", fontcolor=\"{}\"{}, pos=\"{}\"];\n", edge.from, edge.to,
                    label.empty() ? "style=dotted"
                                  : fmt::format("label={}, lp=\"{}\"", dotString(label),
                                                at(layout.edges[i].label.centre())),
                    colourOf(edge), colourOf(edge), edge.emphasised ? ", penwidth=3" : "", spline);
  }
  return out + "}\n";
}

} // namespace

std::string dotOf(const std::vector<explain::Picture>& pictures) {
  std::string out;
  for (const explain::Picture& picture : pictures) out += digraphOf(picture);
  return out;
}

} // namespace txcat::report

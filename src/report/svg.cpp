#include "report/svg.hpp"

#include "report/drawing.hpp"

#include <cmath>
#include <fmt/core.h>

namespace txcat::report {
namespace svg {

std::string escaped(std::string_view text) {
  std::string out;
  for (const char c : text) {
    if (c == '<' || c == '>' || c == '&' || c == '"' || c == '\'')
      out += fmt::format("&#{};", static_cast<int>(c));
    else
      out += static_cast<unsigned char>(c) < ' ' && c != '\n' ? ' ' : c;
  }
  return out;
}

std::string text(Point at, std::string_view content, std::string_view attributes) {
  return fmt::format("<text x='{:.0f}' y='{:.0f}' {}>{}</text>\n", at.x, at.y + 4, attributes,
                     escaped(content));
}

std::string rectangle(const Rectangle& area, std::string_view attributes) {
  return fmt::format("<rect x='{:.0f}' y='{:.0f}' width='{:.0f}' height='{:.0f}' rx='4' {}/>\n", area.left,
                     area.top, area.right - area.left, area.bottom - area.top, attributes);
}

std::string document(Point size, const std::string& title, const std::string& content) {
  return fmt::format(
      "<svg xmlns='http://www.w3.org/2000/svg' width='{0:.0f}' height='{1:.0f}' viewBox='0 0 {0:.0f} "
      "{1:.0f}' "
      "font-family='DejaVu Sans Mono,Menlo,Consolas,monospace' font-size='{2}' text-anchor='middle'>\n"
      "<title>{3}</title>\n<rect width='100%' height='100%' fill='white'/>\n{4}</svg>\n",
      size.x, size.y, kFontSize, escaped(title), content);
}

} // namespace svg

namespace {

std::string edgeElements(const explain::Picture::Edge& edge, const std::vector<Point>& route) {
  constexpr double kHeadLength = 9, kHeadWidth = 4;
  const Point tip = route.back();
  const Point before = route[route.size() - 4];
  const double length = std::max(std::hypot(tip.x - before.x, tip.y - before.y), 1e-9);
  const Point way{(tip.x - before.x) / length, (tip.y - before.y) / length};
  const Point base{tip.x - way.x * kHeadLength, tip.y - way.y * kHeadLength};

  std::string points;
  for (std::size_t i = 0; i + 4 < route.size(); i += 3)
    points += fmt::format("{:.1f},{:.1f} ", route[i].x, route[i].y);
  points += fmt::format("{:.1f},{:.1f}", base.x, base.y);
  const char* dashes = edge.names[0] == explain::kImageEdge ? " stroke-dasharray='2 4'"
                       : edge.names[0] == "stxn"            ? " stroke-dasharray='6 3'"
                                                            : "";
  return fmt::format("<polyline points='{}' fill='none' stroke='{}' stroke-width='{}'{}/>\n"
                     "<polygon points='{:.1f},{:.1f} {:.1f},{:.1f} {:.1f},{:.1f}' fill='{}'/>\n",
                     points, colourOf(edge), edge.emphasised ? 3.2 : 1.2, dashes, tip.x, tip.y,
                     base.x - way.y * kHeadWidth * (edge.emphasised ? 1.4 : 1),
                     base.y + way.x * kHeadWidth * (edge.emphasised ? 1.4 : 1),
                     base.x + way.y * kHeadWidth * (edge.emphasised ? 1.4 : 1),
                     base.y - way.x * kHeadWidth * (edge.emphasised ? 1.4 : 1), colourOf(edge));
}

std::string pictureElements(const explain::Picture& picture, const Layout& layout) {
  std::string out;
  for (const Rectangle& box : layout.boxes) out += svg::rectangle(box, "fill='#eef3f8' stroke='#445'");
  for (std::size_t i = 0; i < picture.edges.size(); ++i)
    out += edgeElements(picture.edges[i], layout.edges[i].route);
  for (std::size_t i = 0; i < picture.columns.size(); ++i)
    out += svg::text(layout.headings[i].centre(), picture.columns[i], "fill='#666'");
  for (std::size_t i = 0; i < picture.nodes.size(); ++i) {
    if (picture.nodes[i].emphasised) out += svg::rectangle(layout.nodes[i], "fill='#F0E442'");
    out += svg::text(layout.nodes[i].centre(), picture.nodes[i].text);
  }
  for (std::size_t i = 0; i < picture.edges.size(); ++i)
    if (const explain::Picture::Edge& edge = picture.edges[i]; !labelOf(edge).empty())
      out += svg::text(layout.edges[i].label.centre(), labelOf(edge),
                       fmt::format("font-size='{}' fill='{}'{}", kLabelFontSize, colourOf(edge),
                                   edge.emphasised ? " font-weight='bold'" : ""));
  return out;
}

} // namespace

std::string svgOf(const std::vector<explain::Picture>& pictures) {
  constexpr double kBorder = 14, kTitleHeight = 26;
  std::string content;
  Point size{2 * kBorder, kBorder};
  for (const explain::Picture& picture : pictures) {
    const Layout layout = layOut(picture);
    const Rectangle& bounds = layout.bounds;
    content +=
        svg::text({kBorder, size.y + kFontSize / 2}, picture.title, "text-anchor='start' font-weight='bold'");
    content += fmt::format("<g transform='translate({:.0f} {:.0f})'>\n{}</g>\n", kBorder - bounds.left,
                           size.y + kTitleHeight - bounds.top, pictureElements(picture, layout));
    size.x = std::max(
        {size.x, bounds.right - bounds.left + 2 * kBorder, widthOf(picture.title, kFontSize) + 2 * kBorder});
    size.y += kTitleHeight + bounds.bottom - bounds.top + kBorder;
  }
  return svg::document(size, pictures.empty() ? "" : pictures[0].title, content);
}

} // namespace txcat::report

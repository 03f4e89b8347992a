#pragma once

#include "explain/picture.hpp"

namespace txcat::report {

struct Point {
  double x = 0, y = 0;
};

struct Rectangle {
  double left = 0, top = 0, right = 0, bottom = 0;

  [[nodiscard]] Point centre() const { return {(left + right) / 2, (top + bottom) / 2}; }
  [[nodiscard]] Rectangle grown(double by) const { return {left - by, top - by, right + by, bottom + by}; }
  [[nodiscard]] bool contains(Point p) const {
    return p.x > left && p.x < right && p.y > top && p.y < bottom;
  }
  [[nodiscard]] bool meets(const Rectangle& other) const {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }
  [[nodiscard]] Rectangle with(const Rectangle& other) const;
};

/// All text is in a monospaced font, so that its width is known without the font.
constexpr double kFontSize = 13;
constexpr double kLabelFontSize = 11;
[[nodiscard]] double widthOf(std::string_view text, double fontSize);

/// Where everything in a picture goes.
struct Layout {
  struct Edge {
    std::vector<Point> route; ///< Close together, from one node's border to the other's.
    Rectangle label;
  };

  std::vector<Rectangle> headings, nodes, boxes;
  std::vector<Edge> edges;
  Rectangle bounds;
};

/// Events go on a grid. Each edge takes the cheapest of a family of curves, and each label the emptiest
/// place.
[[nodiscard]] Layout layOut(const explain::Picture& picture);

/// Empty for an edge that needs none.
[[nodiscard]] std::string labelOf(const explain::Picture::Edge& edge);
/// From the palette of Okabe and Ito, which readers with any common colour blindness can tell apart.
[[nodiscard]] std::string_view colourOf(const explain::Picture::Edge& edge);

} // namespace txcat::report

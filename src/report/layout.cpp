// Lays out a picture without Graphviz. Events go on a grid, a column for each thread. A map of small squares
// records what already covers each spot, and at what cost it may be crossed. Each edge in turn tries a family
// of curves and takes the cheapest, and then each label does the same with a few places beside its edge. The
// method is greedy and deterministic.
#include "report/layout.hpp"

#include "support/text.hpp"

#include <cmath>
#include <numeric>

namespace txcat::report {
namespace {

using Curve = std::vector<Point>;

constexpr double kRowPitch = 78, kNodeHeight = 22, kColumnGap = 104, kMargin = 130, kSpacing = 3;

Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
Point operator*(double k, Point a) { return {k * a.x, k * a.y}; }
double lengthOf(Point a) { return std::hypot(a.x, a.y); }
Point normalOf(Point a) { return 1 / std::max(lengthOf(a), 1e-9) * Point{-a.y, a.x}; }
Rectangle around(Point centre, double width, double height) {
  return {centre.x - width / 2, centre.y - height / 2, centre.x + width / 2, centre.y + height / 2};
}

/// A curve that follows the corners and rounds each off, within `radius` of it.
Curve smooth(const std::vector<Point>& corners, double radius) {
  Curve curve{corners.front()};
  const auto bend = [&](Point control, Point end) {
    const Point start = curve.back();
    const int steps = 1 + static_cast<int>((lengthOf(control - start) + lengthOf(end - control)) / kSpacing);
    for (int i = 1; i <= steps; ++i) {
      const double t = static_cast<double>(i) / steps;
      curve.push_back((1 - t) * (1 - t) * start + 2 * t * (1 - t) * control + t * t * end);
    }
  };
  const auto line = [&](Point end) { bend(0.5 * (curve.back() + end), end); };
  const auto towards = [&](std::size_t corner, std::size_t other) {
    const Point way = corners[other] - corners[corner];
    const double share = other == 0 || other + 1 == corners.size() ? 1 : 0.5;
    return corners[corner] + std::min(share, radius / std::max(lengthOf(way), 1e-9)) * way;
  };
  for (std::size_t i = 1; i + 1 < corners.size(); ++i) {
    line(towards(i, i - 1));
    bend(corners[i], towards(i, i + 1));
  }
  line(corners.back());
  return curve;
}

/// What covers each small square of the picture.
class Occupancy {
public:
  explicit Occupancy(Point size) : columns_(cellOf(size.x) + 1), cells_(columns_ * (cellOf(size.y) + 1)) {}

  /// Outside the picture is as bad as it gets.
  [[nodiscard]] float at(Point p) const { return inside(p) ? cells_[indexOf(p)] : kBlocked; }
  void raise(Point p, float cost) {
    if (inside(p)) cells_[indexOf(p)] = std::max(cells_[indexOf(p)], cost);
  }
  template <class Visit> static void forEachPoint(const Rectangle& area, Visit visit) {
    for (std::size_t row = cellOf(area.top); row <= cellOf(area.bottom); ++row)
      for (std::size_t column = cellOf(area.left); column <= cellOf(area.right); ++column)
        visit(Point{(static_cast<double>(column) + 0.5) * kSpacing,
                    (static_cast<double>(row) + 0.5) * kSpacing});
  }
  void raise(const Rectangle& area, float cost) {
    forEachPoint(area, [&](Point p) { raise(p, cost); });
  }

  static constexpr float kBlocked = 1e5;

private:
  static std::size_t cellOf(double coordinate) {
    return static_cast<std::size_t>(std::max(coordinate, 0.0) / kSpacing);
  }
  [[nodiscard]] std::size_t indexOf(Point p) const { return cellOf(p.y) * columns_ + cellOf(p.x); }
  [[nodiscard]] bool inside(Point p) const {
    return p.x >= 0 && p.y >= 0 && cellOf(p.x) < columns_ && indexOf(p) < cells_.size();
  }

  std::size_t columns_;
  std::vector<float> cells_;
};

class Router {
public:
  Router(Layout& layout, double pitch)
      : layout_(layout), pitch_(pitch),
        occupied_({layout.bounds.right + kMargin, layout.bounds.bottom + kMargin}) {
    for (const Rectangle& box : layout.boxes)
      for (const Rectangle& side : {Rectangle{box.left, box.top, box.left, box.bottom},
                                    {box.right, box.top, box.right, box.bottom},
                                    {box.left, box.top, box.right, box.top},
                                    {box.left, box.bottom, box.right, box.bottom}})
        occupied_.raise(side.grown(2), 2);
    for (const auto* texts : {&layout.nodes, &layout.headings})
      for (const Rectangle& text : *texts) {
        occupied_.raise(text.grown(9), 1);
        occupied_.raise(text, Occupancy::kBlocked);
      }
  }

  Curve route(const Rectangle& from, const Rectangle& to) {
    std::pair<double, Curve> best{HUGE_VAL, {}};
    const auto offer = [&](const std::vector<Point>& corners, double radius, double price) {
      if (price + lengthOf(corners.back() - corners.front()) / kSpacing / 2 >= best.first) return;
      Curve curve = smooth(corners, radius);
      std::erase_if(curve, [&](Point p) {
        return from.grown(kSpacing + 0.5).contains(p) || to.grown(kSpacing + 0.5).contains(p);
      });
      for (std::size_t i = 0; i < curve.size(); ++i)
        price += occupied_.at(curve[i]) + (i == 0 ? 0 : lengthOf(curve[i] - curve[i - 1]) / kSpacing * 0.6);
      if (curve.size() > 4 && price < best.first) best = {price, std::move(curve)};
    };

    const Point a = from.centre();
    const Point b = to.centre();
    for (const double bulge : {0, 22, -22, 44, -44, 70, -70, 100, -100, 140, -140, 190, -190})
      for (const double where : {0.5, 0.25, 0.75})
        if (bulge != 0 || where == 0.5)
          offer({a, a + where * (b - a) + bulge * normalOf(b - a), b}, HUGE_VAL,
                std::abs(bulge) / 12 + (where == 0.5 ? 0 : 3));
    // The channels between the columns and the rows are always free of events.
    const double onwards = b.x > a.x ? 1 : -1;
    for (const double lane : {0, 11, -11, 22, -22})
      for (const double side : {1, -1}) {
        const double across = pitch_ / 2 + lane;
        if (a.x == b.x) offer({a, {a.x + side * across, a.y}, {a.x + side * across, b.y}, b}, 30, 15);
        for (const double y : {a.y + side * kRowPitch / 2 + lane, b.y + side * kRowPitch / 2 + lane})
          if (a.x != b.x)
            offer({a,
                   {a.x + onwards * across * 0.7, a.y},
                   {a.x + onwards * across, y},
                   {b.x - onwards * across, y},
                   {b.x - onwards * across * 0.7, b.y},
                   b},
                  30, 15);
      }
    for (const Point p : best.second) {
      occupied_.raise(around(p, 12, 12), 1.5);
      occupied_.raise(around(p, 4, 4), 7);
    }
    occupied_.raise(around(best.second.back(), 14, 14), 12);
    return best.second;
  }

  Rectangle placeLabel(const Curve& curve, const std::string& text) {
    const double width = widthOf(text, kLabelFontSize);
    std::pair<double, Rectangle> best{HUGE_VAL, {}};
    for (const double where : {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82, 0.1, 0.9})
      for (const double gap : {5, -5, 12, -12, 24, -24}) {
        const auto i = static_cast<std::size_t>(where * static_cast<double>(curve.size() - 2));
        const Point out = normalOf(curve[i + 1] - curve[i]);
        const double reach =
            std::abs(out.x) * width / 2 + std::abs(out.y) * kLabelFontSize / 2 + std::abs(gap);
        const Rectangle place = around(curve[i] + std::copysign(reach, gap) * out, width, kLabelFontSize);
        double price = std::abs(where - 0.5) * 30 + std::abs(gap) * 7;
        if (price < best.first) Occupancy::forEachPoint(place, [&](Point p) { price += occupied_.at(p); });
        if (price < best.first) best = {price, place};
      }
    occupied_.raise(best.second.grown(2), Occupancy::kBlocked);
    layout_.bounds = layout_.bounds.with(best.second);
    return best.second;
  }

private:
  Layout& layout_;
  double pitch_;
  Occupancy occupied_;
};

} // namespace

Rectangle Rectangle::with(const Rectangle& other) const {
  return {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
          std::max(bottom, other.bottom)};
}

double widthOf(std::string_view text, double fontSize) {
  constexpr double kWidthOfCharacter = 0.61;
  return kWidthOfCharacter * fontSize * static_cast<double>(countCharacters(text));
}

Layout layOut(const explain::Picture& picture) {
  double widest = 0;
  for (const explain::Picture::Node& node : picture.nodes)
    widest = std::max(widest, widthOf(node.text, kFontSize) + 10);
  const double pitch = widest + kColumnGap;
  const auto centreOf = [&](std::size_t column, double row) {
    return Point{kMargin + widest / 2 + static_cast<double>(column) * pitch, kMargin + row * kRowPitch};
  };

  Layout layout{.bounds = around(centreOf(0, 0), 1, 1)};
  for (std::size_t column = 0; column < picture.columns.size(); ++column) {
    layout.headings.push_back(
        around(centreOf(column, -0.62), widthOf(picture.columns[column], kFontSize), kFontSize));
    layout.bounds = layout.bounds.with(layout.headings.back());
  }
  std::map<std::size_t, Rectangle> boxes;
  for (const explain::Picture::Node& node : picture.nodes) {
    const Rectangle place = around(centreOf(node.column, static_cast<double>(node.row)),
                                   widthOf(node.text, kFontSize) + 10, kNodeHeight);
    layout.nodes.push_back(place);
    layout.bounds = layout.bounds.with(place.grown(10));
    if (node.box == kNone) continue;
    Rectangle& box = boxes.try_emplace(node.box, place).first->second;
    box = box.with(place.grown(9));
  }
  for (const auto& entry : boxes) layout.boxes.push_back(entry.second);

  // Short edges first, which have the fewest good routes; those of a mapping last.
  std::vector<std::size_t> order(picture.edges.size());
  std::iota(order.begin(), order.end(), 0);
  const auto rank = [&](std::size_t index) {
    const explain::Picture::Edge& edge = picture.edges[index];
    return std::tuple(edge.names[0] == explain::kImageEdge,
                      lengthOf(layout.nodes[edge.from].centre() - layout.nodes[edge.to].centre()),
                      edge.from > edge.to, index);
  };
  std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return rank(a) < rank(b); });

  Router router(layout, pitch);
  layout.edges.resize(order.size());
  for (const std::size_t i : order) {
    layout.edges[i].route =
        router.route(layout.nodes[picture.edges[i].from], layout.nodes[picture.edges[i].to]);
    for (const Point p : layout.edges[i].route) layout.bounds = layout.bounds.with(around(p, 4, 4));
  }
  for (const std::size_t i : order)
    if (const std::string label = labelOf(picture.edges[i]); !label.empty())
      layout.edges[i].label = router.placeLabel(layout.edges[i].route, label);
  return layout;
}

std::string labelOf(const explain::Picture::Edge& edge) {
  return edge.names[0] == explain::kImageEdge ? "" : join(edge.names, ",");
}

std::string_view colourOf(const explain::Picture::Edge& edge) {
  const std::string& name = edge.names[0];
  if (name == "po") return "#333333";
  if (name == "stxn" || name == explain::kImageEdge) return "#777777";
  if (name.starts_with("rf")) return "#D55E00";
  if (name == "co" || name == "ca") return "#0072B2";
  if (name == "fr") return "#009E73";
  return name == "rmw" || name == "amo" ? "#E69F00" : "#CC79A7";
}

} // namespace txcat::report

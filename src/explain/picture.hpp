#pragma once

#include "explain/explanation.hpp"

namespace txcat::explain {

/// An execution as the papers draw it: a column for each thread, and a box round each transaction.
struct Picture {
  struct Node {
    std::size_t column = 0, row = 0;
    std::string text;
    std::size_t box = kNone; ///< Shared by the nodes of one transaction.
    bool emphasised = false;
  };
  struct Edge {
    std::size_t from = 0, to = 0;
    std::vector<std::string> names; ///< Of each relation that has it. The first gives it its colour.
    bool emphasised = false;
  };

  std::string title;
  std::vector<std::string> columns; ///< Their headings.
  std::vector<Node> nodes;
  std::vector<Edge> edges;
};

/// The name of an edge from an event to its image under a mapping.
constexpr std::string_view kImageEdge = "π";

/// The edges of the graph's reason are emphasised.
[[nodiscard]] Picture pictureOf(const ExecutionGraph& graph, std::string title);
/// An execution beside its image. `origins` says, by event of the image, which event it came from.
[[nodiscard]] Picture sideBySide(const ExecutionGraph& source, const ExecutionGraph& image,
                                 const std::vector<std::size_t>& origins, std::string title);
/// One for each of its graphs.
[[nodiscard]] std::vector<Picture> picturesOf(const Explanation& explanation);

} // namespace txcat::explain

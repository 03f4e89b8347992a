#pragma once

#include "explain/picture.hpp"
#include "stm/histories/inclusion.hpp"

namespace txcat::report {

/// One graph for Graphviz's `dot` for each picture.
[[nodiscard]] std::string dotOf(const std::vector<explain::Picture>& pictures);
/// One image, with the pictures one above another.
[[nodiscard]] std::string svgOf(const std::vector<explain::Picture>& pictures);
/// A history: a line for each thread, on which each operation is a bar from its invocation to its response.
[[nodiscard]] std::string timelineOf(const std::vector<stm::TraceStep>& run, const std::string& title);

} // namespace txcat::report

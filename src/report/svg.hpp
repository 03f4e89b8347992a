#pragma once

#include "report/layout.hpp"

/// The elements that pictures and timelines are made of.
namespace txcat::report::svg {

/// As text in XML or HTML, in an element or an attribute.
[[nodiscard]] std::string escaped(std::string_view text);
/// Centred on `at`, unless the attributes say otherwise.
[[nodiscard]] std::string text(Point at, std::string_view content, std::string_view attributes = "");
[[nodiscard]] std::string rectangle(const Rectangle& area, std::string_view attributes);
[[nodiscard]] std::string document(Point size, const std::string& title, const std::string& content);

} // namespace txcat::report::svg

#pragma once

#include <string>
#include <vector>

namespace txcat::cli {

/// Puts txcat's spelling in place of herd7's, which has one dash before a long option. If the command is
/// `run` or `herd`, also drops the options that change no result, and throws InputError for one that txcat
/// lacks.
[[nodiscard]] std::vector<std::string> withoutHerdSpellings(const std::vector<std::string>& arguments);

/// Whether this option of herd7, with no dash, only styles a picture or a message. Each such takes a value.
[[nodiscard]] bool onlyPresents(const std::string& option);

} // namespace txcat::cli

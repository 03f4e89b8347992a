#pragma once

#include "mapping/models.hpp"
#include "store/manifest.hpp"

namespace txcat::store {

/// What an output folder records of a mapping itself, its models aside.
[[nodiscard]] std::string hashOf(const mapping::Mapping& mapping, const mapping::Models& models);
/// What it records as the name of a mapping's model.
[[nodiscard]] std::string recordedName(const mapping::CatText& model);

/// Loads the models that `named` names, and gives it their hashes of today and of each earlier revision of
/// the shipped files. Empty if they cannot be loaded here.
[[nodiscard]] std::optional<SearchDescription> withHistory(SearchDescription named,
                                                           const std::vector<std::string>& includeFolders);

} // namespace txcat::store

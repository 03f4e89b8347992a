#pragma once

#include "store/manifest.hpp"

namespace txcat::store {

/// Gives a stored search the hashes that its models have today and had before, if it can find the models.
using HistoryFinder = std::function<std::optional<SearchDescription>(const SearchDescription&)>;

struct Merged {
  Manifest manifest;
  std::string notice; ///< That of the output folder, which may have held earlier results.
};

/// Writes the folder that one unsharded search would have. Every shard must be there, and complete. Shards
/// may be from before and after a correction to their models; the result names those that it may affect.
[[nodiscard]] Merged mergeFolders(const std::vector<std::string>& folders, const std::string& out,
                                  const HistoryFinder& findHistory);

} // namespace txcat::store

#pragma once

#include "synth/suite.hpp"

#include <set>

namespace txcat::report {

struct ModelStamp {
  std::string name; ///< As the user gave it.
  std::string hash;
};

/// All that decides which tests a search finds.
struct SearchDescription {
  Architecture architecture = Architecture::X86;
  ModelStamp violates;
  std::vector<ModelStamp> satisfies;
  std::vector<std::string> variants, skippedChecks;
  std::size_t events = 0;
  bool exact = false;
  bool allow = false;
  synth::Bounds bounds;
  synth::Shard shard;
};

using FoundTests = std::set<std::pair<synth::Suite, Sketch>>;

/// An output folder's manifest.json. docs/synthesis.md gives the format.
struct Manifest {
  SearchDescription search;
  bool complete = false;
  FoundTests tests;
};

[[nodiscard]] std::string manifestText(const Manifest& manifest);
[[nodiscard]] Manifest readManifest(const std::string& path);
/// The first thing in which two searches differ, their shards aside; empty if there is none.
[[nodiscard]] std::string difference(const SearchDescription& stored, const SearchDescription& wanted);
/// Relative to the output folder.
[[nodiscard]] std::string testPath(synth::Suite suite, const Sketch& sketch);

} // namespace txcat::report

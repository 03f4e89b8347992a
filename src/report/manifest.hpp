#pragma once

#include "synth/space.hpp"
#include "synth/tasks.hpp"

#include <set>

namespace txcat::report {

struct ModelStamp {
  std::string name; ///< As the user gave it.
  std::string hash;
};

/// All that decides what a search finds. For a mapping, the source is violated and the target satisfied.
struct SearchDescription {
  Architecture architecture = Architecture::X86;
  ModelStamp violates;
  std::vector<ModelStamp> satisfies;
  std::optional<ModelStamp> mapping;
  std::vector<std::string> variants, skippedChecks;
  std::size_t events = 0;
  bool exact = false, allow = false, all = false;
  synth::Bounds bounds;
  synth::Shard shard;
};

constexpr std::string_view kCounterexample = "counterexample";

/// A test of a suite, or a mapping's counterexample.
struct Finding {
  std::string suite;  ///< "forbid", "allow" or kCounterexample.
  std::size_t events; ///< For an Allow test, those of the violation that it weakens.
  std::string name, execution;

  /// Relative to the output folder.
  [[nodiscard]] std::vector<std::string> files() const;
  friend auto operator<=>(const Finding&, const Finding&) = default;
};

/// An output folder's manifest.json. docs/synthesis.md gives the format.
struct Manifest {
  SearchDescription search;
  bool complete = false;
  std::set<Finding> findings;
  std::size_t setAside = 0;
};

[[nodiscard]] std::string manifestText(const Manifest& manifest);
[[nodiscard]] Manifest readManifest(const std::string& path);

/// The first thing in which two searches differ, their shards aside; empty if there is none.
[[nodiscard]] std::string difference(const SearchDescription& stored, const SearchDescription& wanted);

} // namespace txcat::report

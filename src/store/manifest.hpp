#pragma once

#include "search/space.hpp"
#include "search/tasks.hpp"

#include <set>

namespace txcat::store {

struct ModelStamp {
  std::string name; ///< As the user gave it.
  std::string hash;
};

/// How far the corrections to a search's models and mapping reach.
enum class Change {
  Wording,      ///< They mean what they did.
  ProgramsOnly, ///< They differ on some programs, but on no execution that a search makes.
  Searches      ///< They may differ on anything.
};

/// A search's hashes under one revision of the shipped files, and what has changed since.
struct Revision {
  std::size_t number = 0; ///< 0 for the revision that the search itself is described under.
  std::vector<std::string> hashes;
  Change change = Change::Wording;
};

/// All that decides what a search finds. For a mapping, the source is violated and the target satisfied.
struct SearchDescription {
  Architecture architecture;
  ModelStamp violates;
  std::vector<ModelStamp> satisfies;
  std::optional<ModelStamp> mapping;
  std::vector<std::string> variants, skippedChecks;
  std::size_t events = 0;
  bool exact = false, allow = false, all = false;
  search::Bounds bounds;
  search::Shard shard;
  std::string kinds;             ///< What --kinds said, if it was given.
  std::vector<Revision> earlier; ///< Those under which its hashes were others, the latest first.
};

/// Those of the violated model, the satisfied ones and the mapping.
[[nodiscard]] std::vector<std::string> hashesOf(const SearchDescription& search);
/// The result has no earlier revisions.
[[nodiscard]] SearchDescription withHashes(SearchDescription search, const std::vector<std::string>& hashes);
/// Its own, and then the earlier ones.
[[nodiscard]] std::vector<Revision> revisionsOf(const SearchDescription& search);
/// The revision of `search` that has the most hashes in common with `stored`.
[[nodiscard]] Revision closestRevision(const SearchDescription& search, const SearchDescription& stored);
/// A mapping's check runs programs to confirm what its search finds. Synthesis does not.
[[nodiscard]] inline bool mayAffect(Change change, const SearchDescription& search) {
  return change == Change::Searches || (change == Change::ProgramsOnly && search.mapping);
}

/// A merged shard that was computed before a correction that may affect it.
struct SupersededShard {
  search::Shard shard;
  std::size_t revision = 0;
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
  std::vector<SupersededShard> superseded;
  /// A phrase for each thing that the search does not cover. Release 635e5f1 did not record them.
  std::vector<std::string> leftOut;
  /// Why it is unknown whether there is a test or a counterexample, if none was found.
  std::vector<std::string> doubts;
  std::string vacuity; ///< Why the search had nothing to judge, if that is so.

  /// Adds a phrase, unless it is there already.
  void leaveOut(const std::string& phrase);
};

[[nodiscard]] std::string manifestText(const Manifest& manifest);
[[nodiscard]] Manifest readManifest(const std::string& path);

/// The first thing in which two searches differ, their shards aside; empty if there is none.
[[nodiscard]] std::string difference(const SearchDescription& stored, const SearchDescription& wanted);

} // namespace txcat::store

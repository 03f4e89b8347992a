#pragma once

#include "execution/abstract_execution.hpp"
#include "support/source.hpp"

namespace txcat::mapping {

/// A run of neighbouring events in one thread: one side of a rewrite.
struct Passage {
  struct Event {
    std::size_t kind = 0;
    std::string location; ///< A name that the rewrite gives it. Empty unless this is an access.
    bool opensRmw = false;
  };
  static constexpr char kBegin = '[', kCommit = ']';

  std::vector<Event> events;
  /// The ends of transactions that come before each event, and after the last.
  std::vector<std::string> gaps{""};
};

/// What a rewrite does to an execution, whatever the kinds of its events. Indices are into the left side.
struct Shape {
  struct Matched {
    bool opensRmw = false;
    std::size_t repeats = kNone;       ///< For a dropped read: the access whose value it takes.
    std::size_t overwrittenBy = kNone; ///< For a dropped write: the next write of its location.
    friend bool operator==(const Matched&, const Matched&) = default;
  };
  struct Emitted {
    std::size_t origin = kNone; ///< None for a new fence.
    bool keepsKind = false, opensRmw = false;
    friend bool operator==(const Emitted&, const Emitted&) = default;
  };

  std::vector<Matched> matched;
  std::vector<Emitted> emitted;
  std::vector<std::string> gapsBefore{""}, gapsAfter{""};
  /// Whether the match starts in a transaction. Empty if it may or may not.
  std::optional<bool> startsInside;
  bool sequencesThreads = false; ///< Then nothing is matched.

  /// The write, or the read that stays, from which a dropped read's value comes in the end.
  [[nodiscard]] std::size_t supplierOf(std::size_t read) const {
    while (matched[read].repeats != kNone) read = matched[read].repeats;
    return read;
  }
  friend bool operator==(const Shape&, const Shape&) = default;
};

/// One rule of a transformation, with a kind in place of each family.
struct Rewrite {
  std::string text; ///< "W.rlx x; R.acq x => W.rlx x"
  Passage before, after;
  Shape shape;
};

/// Works out which events on the right stand for which on the left. Throws InputError, at `position`, if the
/// rewrite is not well formed. `callNames` are the mapping's.
[[nodiscard]] Rewrite rewriteOf(Passage before, Passage after, const EventKinds& table,
                                const std::vector<std::string>& callNames, const Position& position);

/// Where in a source execution some rewrites are tried. They have one shape, and no two of them match the
/// same events. A mapping that is no transformation has one site, with no rewrites.
struct Site {
  std::vector<std::size_t> rewrites;
  std::size_t thread = 0;
  std::size_t first = 0;      ///< The first event of the match, or the event after a match that has none.
  std::size_t nextThread = 0; ///< If threads are put in sequence: the one that comes to follow `thread`.
};

/// Divides the rewrites into the lists that sites can have.
[[nodiscard]] std::vector<std::vector<std::size_t>> groupsOf(const std::vector<Rewrite>& rewrites);
/// Each place where `group` fits. `threads` is by event.
[[nodiscard]] std::vector<Site> sitesOf(const std::vector<std::size_t>& group, const Shape& shape,
                                        const std::vector<std::size_t>& threads);

} // namespace txcat::mapping

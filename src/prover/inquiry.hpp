#pragma once

#include "prover/examples.hpp"
#include "prover/subjects.hpp"

namespace txcat::prover {

/// That no path of a member fits a part of a cube.
struct Conjecture {
  enum class Standing : std::uint8_t { Open, Refuted, Proved };

  std::uint32_t number;
  std::size_t member;
  Clause excluded;
  Standing standing = Standing::Open;
  std::vector<Code> guards; ///< By ground.
  /// By way, as far as they have been tried: the conjectures from which it follows for that way.
  std::vector<std::optional<std::vector<Conjecture*>>> supports;
  std::size_t visit = 0;
};

/// What has been found out about one member of a group.
struct Findings {
  std::vector<Conjecture*> open;
  std::deque<Example> examples;
};

/// What is known and conjectured of one group.
class Inquiry {
public:
  Inquiry(Theory& theory, Group subjects, bool examinesSidePaths)
      : group(std::move(subjects)), withSidePaths(examinesSidePaths), findings(group.members.size()),
        theory_(theory) {}

  /// The open conjectures about the way's shorter paths.
  [[nodiscard]] std::vector<Conjecture*> conjecturesFor(const Way& way) const;
  [[nodiscard]] bool solve(const Way& way, const Cube& cube, const std::vector<Conjecture*>& assumed = {});
  /// One that excludes the cube, which no example of the member may fit.
  Conjecture& conjecture(std::size_t member, const Cube& cube);
  void close(Conjecture& conjecture, Conjecture::Standing standing);

  /// Every way must have been refuted already, with the supports of `conjecture` if there is one.
  [[nodiscard]] Lemma lemmaFor(std::size_t member, const Clause& excluded, const Conjecture* conjecture);
  /// Makes summaries of conjectures that support each other.
  void proveByInduction(const std::vector<Conjecture*>& inductive);

  Group group;
  /// Whether it examines the paths that the hypotheses put beside a subject's own.
  bool withSidePaths;
  std::deque<Findings> findings; ///< By member.

private:
  template <class Visit> void forEachUse(const Conjecture& conjecture, Visit visit);
  void publish(const Conjecture& conjecture, LemmaId lemma);

  Theory& theory_;
  std::deque<Conjecture> conjectures_;
};

} // namespace txcat::prover

// Conflict-driven clause learning with two watched literals (Marques-Silva and Sakallah, 1999; Eén and
// Sörensson, SAT 2003). Debian's CaDiCaL cannot say which clauses a refutation used, and a certificate is
// made of those. The prover also wants the least solution, since that is the plainest execution, so variables
// are decided in a fixed order and false first. The questions are so small that nothing is ever forgotten.
#include "prover/clause_solver.hpp"

#include <algorithm>

namespace txcat::prover {

ClauseSolver::ClauseSolver() { assign(newVariable(), kNoClause); }

Code ClauseSolver::newVariable() {
  values_.resize(values_.size() + 2);
  watches_.resize(values_.size());
  levelOf_.push_back(0);
  reasons_.push_back(kNoClause);
  seen_.push_back(0);
  return static_cast<Code>(values_.size() - 2);
}

void ClauseSolver::assign(Code code, ClauseId reason) {
  values_[code] = 1;
  values_[negationOf(code)] = -1;
  levelOf_[code >> 1U] = static_cast<std::uint32_t>(levels_.size());
  reasons_[code >> 1U] = reason;
  trail_.push_back(code);
}

void ClauseSolver::backtrack(std::size_t level) {
  if (level >= levels_.size()) return;
  for (; trail_.size() > levels_[level].trailSize; trail_.pop_back())
    values_[trail_.back()] = values_[negationOf(trail_.back())] = 0;
  propagated_ = std::min(propagated_, trail_.size());
  firstOpen_ = levels_[level].firstOpen;
  levels_.resize(level);
}

ClauseId ClauseSolver::add(std::vector<Code> codes, std::uint32_t tag) {
  std::ranges::sort(codes);
  codes.erase(std::unique(codes.begin(), codes.end()), codes.end());
  for (std::size_t i = 0; i < codes.size(); ++i)
    if ((values_[codes[i]] > 0 && levelOf(codes[i]) == 0) || (i > 0 && codes[i] == negationOf(codes[i - 1])))
      return kNoClause;
  return attach(codes, tag, false);
}

// Undoes only as many decisions as the clause needs, so that the search goes on from where it was.
ClauseId ClauseSolver::attach(std::vector<Code>& codes, std::uint32_t tag, bool isLearnt) {
  while (codes.size() < 2) codes.push_back(kFalseCode);
  const auto staysOpenFor = [&](Code code) { return values_[code] >= 0 ? SIZE_MAX : levelOf(code); };
  for (const auto place : {codes.begin(), codes.begin() + 1})
    std::iter_swap(place, std::ranges::max_element(place, codes.end(), {}, staysOpenFor));
  const auto id = static_cast<ClauseId>(clauses_.size());
  clauses_.push_back(
      {static_cast<std::uint32_t>(codes_.size()), static_cast<std::uint32_t>(codes.size()), tag, isLearnt});
  codes_.insert(codes_.end(), codes.begin(), codes.end());
  watches_[codes[0]].push_back({id, codes[1]});
  watches_[codes[1]].push_back({id, codes[0]});
  if (values_[codes[1]] >= 0) return id;

  const std::size_t level = levelOf(codes[1]);
  if (values_[codes[0]] == 0 || levelOf(codes[0]) > level) {
    backtrack(level);
    assign(codes[0], id);
  } else if (values_[codes[0]] < 0 && level > 0) {
    backtrack(level - 1);
  } else if (values_[codes[0]] < 0 && contradiction_ == kNoClause) {
    contradiction_ = id;
  }
  return id;
}

ClauseId ClauseSolver::propagate() {
  while (propagated_ < trail_.size()) {
    const Code falsified = negationOf(trail_[propagated_++]);
    std::vector<Watch>& watches = watches_[falsified];
    for (std::size_t i = 0; i < watches.size();) {
      Watch& watch = watches[i++];
      if (values_[watch.blocker] > 0) continue;
      Code* const codes = codes_.data() + clauses_[watch.clause].start;
      Code* const end = codes + clauses_[watch.clause].size;
      if (codes[0] == falsified) std::swap(codes[0], codes[1]);
      watch.blocker = codes[0];
      if (values_[codes[0]] > 0) continue;
      Code* other = codes + 2;
      while (other != end && values_[*other] < 0) ++other;
      if (other != end) {
        std::swap(codes[1], *other);
        watches_[codes[1]].push_back(watch);
        watches[--i] = watches.back();
        watches.pop_back();
      } else if (values_[codes[0]] < 0) {
        return watch.clause;
      } else {
        assign(codes[0], watch.clause);
      }
    }
  }
  return kNoClause;
}

void ClauseSolver::learnFrom(ClauseId conflict) {
  std::vector<Code> learnt;
  std::vector<ClauseId> premises;
  std::size_t open = 0;
  std::size_t place = trail_.size();
  for (Code resolved = kTrueCode;;) {
    premises.push_back(conflict);
    for (const Code code : codesOf(conflict)) {
      if (code == resolved || seen_[code >> 1U] != 0 || levelOf(code) == 0) continue;
      seen_[code >> 1U] = 1;
      if (levelOf(code) == levels_.size())
        ++open;
      else
        learnt.push_back(code);
    }
    while (seen_[trail_[--place] >> 1U] == 0) continue;
    resolved = trail_[place];
    seen_[resolved >> 1U] = 0;
    if (--open == 0) break;
    conflict = reasons_[resolved >> 1U];
  }
  for (const Code code : learnt) seen_[code >> 1U] = 0;
  learnt.push_back(negationOf(trail_[place]));
  premises_.push_back(std::move(premises));
  attach(learnt, static_cast<std::uint32_t>(premises_.size() - 1), true);
}

void ClauseSolver::explainFailure(Code assumption) {
  usedAssumptions_ = {assumption};
  lastPremises_.clear();
  if (levelOf(assumption) == 0) {
    lastPremises_.push_back(reasons_[assumption >> 1U]);
    return;
  }
  seen_[assumption >> 1U] = 1;
  for (std::size_t place = trail_.size(); place-- > levels_[0].trailSize;) {
    const std::uint32_t variable = trail_[place] >> 1U;
    if (seen_[variable] == 0) continue;
    if (reasons_[variable] == kNoClause) {
      usedAssumptions_.push_back(trail_[place]);
    } else {
      lastPremises_.push_back(reasons_[variable]);
      for (const Code code : codesOf(reasons_[variable]))
        if (levelOf(code) > 0) seen_[code >> 1U] = 1;
    }
    seen_[variable] = 0;
  }
}

bool ClauseSolver::solve(std::span<const Code> assumptions) {
  const auto differing = std::ranges::mismatch(assumptions, assumed_);
  if (differing.in1 != assumptions.end() || differing.in2 != assumed_.end()) {
    backtrack(static_cast<std::size_t>(differing.in1 - assumptions.begin()));
    assumed_.assign(assumptions.begin(), assumptions.end());
  }
  while (contradiction_ == kNoClause) {
    if (const ClauseId conflict = propagate(); conflict != kNoClause) {
      if (levels_.empty())
        contradiction_ = conflict;
      else
        learnFrom(conflict);
      continue;
    }
    while (firstOpen_ < values_.size() && values_[firstOpen_] != 0) firstOpen_ += 2;
    const bool isAssumption = levels_.size() < assumed_.size();
    if (!isAssumption && firstOpen_ == values_.size()) return true;
    const Code decision = isAssumption ? assumed_[levels_.size()] : negationOf(firstOpen_);
    if (values_[decision] < 0) {
      explainFailure(decision);
      return false;
    }
    levels_.push_back({trail_.size(), firstOpen_});
    if (values_[decision] == 0) assign(decision, kNoClause);
  }
  usedAssumptions_.clear();
  lastPremises_ = {contradiction_};
  return false;
}

std::vector<ClauseId> ClauseSolver::usedClauses() const {
  std::vector<ClauseId> used;
  std::vector<bool> isUsed(clauses_.size());
  for (std::vector<ClauseId> pending = lastPremises_; !pending.empty();) {
    const ClauseId id = pending.back();
    pending.pop_back();
    if (id == kNoClause || isUsed[id]) continue;
    isUsed[id] = true;
    used.push_back(id);
    if (isLearnt(id)) pending.insert(pending.end(), premises_[tagOf(id)].begin(), premises_[tagOf(id)].end());
    for (const Code code : codesOf(id))
      if (values_[code] < 0 && levelOf(code) == 0) pending.push_back(reasons_[code >> 1U]);
  }
  std::ranges::sort(used);
  return used;
}

} // namespace txcat::prover

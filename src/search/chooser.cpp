// The constraints that make free literals into a well-formed execution: a read has at most one source, of its
// own location; `co` is a total order on each location's writes; and a transaction is a run of neighbouring
// events in one thread. Both the space of a search and the image of a mapping are built from these.
#include "search/chooser.hpp"

#include "support/text.hpp"

namespace txcat::search {

Lit Chooser::onlyIf(std::initializer_list<Lit> conditions) {
  if (contains(conditions, kFalse)) return kFalse;
  const Lit input = circuit_.input();
  for (const Lit condition : conditions) problem_.requireAny({!input, condition});
  return input;
}

Lit Chooser::chooseSource(std::size_t read, const std::vector<std::size_t>& writes) {
  Structure& s = structure_;
  std::vector<Lit> sources;
  for (const std::size_t write : writes)
    if (write != read)
      sources.push_back(s.at(Input::Rf, write, read) = onlyIf(
                            {s.has(kWrite, write), s.has(kRead, read), s.at(Input::Loc, write, read)}));
  problem_.requireAtMostOne(sources);
  return circuit_.any(sources);
}

void Chooser::chooseCoherence(const std::vector<std::size_t>& events) {
  Structure& s = structure_;
  for (const std::size_t b : events)
    for (const std::size_t a : events)
      if (a != b)
        s.at(Input::Co, a, b) = onlyIf({s.has(kWrite, a), s.has(kWrite, b), s.at(Input::Loc, a, b)});
  for (const std::size_t a : events)
    for (const std::size_t b : events) {
      const Lit before = s.at(Input::Co, a, b);
      if (before == kFalse) continue;
      if (a < b)
        problem_.requireAny(
            {before, s.at(Input::Co, b, a), !s.has(kWrite, a), !s.has(kWrite, b), !s.at(Input::Loc, a, b)});
      for (const std::size_t c : events)
        problem_.requireAny({!before, !s.at(Input::Co, b, c), s.at(Input::Co, a, c)});
    }
}

void Chooser::chooseTransactions(bool mayBeAtomic, std::size_t most) {
  Structure& s = structure_;
  std::vector<Lit> beginnings;
  for (std::size_t b = 0; b < s.size(); ++b) {
    const Lit inside = s.at(Input::Stxn, b, b) = circuit_.input();
    const Lit atomic = s.at(Input::Stxnat, b, b) = mayBeAtomic ? onlyIf({inside}) : kFalse;
    const bool follows = b > 0 && s.threads[b - 1] == s.threads[b];
    const Lit continues = follows ? onlyIf({inside, s.at(Input::Stxn, b - 1, b - 1)}) : kFalse;
    if (follows) problem_.requireAny({!continues, circuit_.same(atomic, s.at(Input::Stxnat, b - 1, b - 1))});
    beginnings.push_back(circuit_.both(inside, !continues));
    for (std::size_t a = 0; a < b; ++a) {
      const Lit same = s.at(Input::Stxn, a, b) = s.at(Input::Stxn, b, a) =
          a + 1 == b ? continues : circuit_.both(s.at(Input::Stxn, a, b - 1), continues);
      s.at(Input::Stxnat, a, b) = s.at(Input::Stxnat, b, a) = circuit_.both(same, atomic);
    }
  }
  problem_.require(circuit_.atMost(beginnings, most));
}

void Chooser::chooseAnnotations() {
  Structure& s = structure_;
  for (std::size_t event = 0; event < s.size(); ++event)
    for (const std::size_t which : {0U, 1U}) {
      const Lit lacks = s.unannotated.at(event, which) = onlyIf({s.at(Input::Stxn, event, event)});
      if (event > 0)
        problem_.requireAny(
            {!s.at(Input::Stxn, event - 1, event), circuit_.same(lacks, s.unannotated.at(event - 1, which))});
    }
}

void Chooser::keepRmwsWhole() {
  const Structure& s = structure_;
  s.execution[Input::Rmw].forEach([&](std::size_t read, std::size_t write, Lit) {
    const Lit whole = isOneInstruction(circuit_, s, read, write);
    for (const std::size_t event : {read, write})
      problem_.requireAny({!whole, !s.at(Input::Stxn, event, event), s.at(Input::Stxn, read, write)});
  });
}

} // namespace txcat::search

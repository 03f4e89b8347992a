#include "synth/space.hpp"

#include "support/text.hpp"

#include <numeric>

namespace txcat::synth {
namespace {

std::vector<std::size_t> threadsOf(const Job& job) {
  std::vector<std::size_t> threads;
  for (std::size_t thread = 0; thread < job.lengths.size(); ++thread)
    threads.insert(threads.end(), job.lengths[thread], thread);
  return threads;
}

std::vector<std::size_t> identity(std::size_t size) {
  std::vector<std::size_t> events(size);
  std::iota(events.begin(), events.end(), 0);
  return events;
}

} // namespace

Lit Space::onlyIf(std::initializer_list<Lit> conditions) {
  if (contains(conditions, kFalse)) return kFalse;
  const Lit input = circuit_.input();
  for (const Lit condition : conditions) problem_.requireAny({!input, condition});
  return input;
}

void Space::chooseRfAndCo() {
  Structure& s = structure_;
  for (std::size_t b = 0; b < s.size(); ++b) {
    std::vector<Lit> sources;
    for (std::size_t a = 0; a < s.size(); ++a) {
      if (a == b) continue;
      const Lit shared = s.at(Input::Loc, a, b);
      sources.push_back(s.at(Input::Rf, a, b) = onlyIf({s.has(kWrite, a), s.has(kRead, b), shared}));
      s.at(Input::Co, a, b) = onlyIf({s.has(kWrite, a), s.has(kWrite, b), shared});
    }
    problem_.requireAtMostOne(sources);
  }
  for (std::size_t a = 0; a < s.size(); ++a)
    for (std::size_t b = 0; b < s.size(); ++b) {
      const Lit before = s.at(Input::Co, a, b);
      if (before == kFalse) continue;
      if (a < b)
        problem_.requireAny(
            {before, s.at(Input::Co, b, a), !s.has(kWrite, a), !s.has(kWrite, b), !s.at(Input::Loc, a, b)});
      for (std::size_t c = 0; c < s.size(); ++c)
        problem_.requireAny({!before, !s.at(Input::Co, b, c), s.at(Input::Co, a, c)});
    }
}

Space::Space(Circuit& circuit, Problem& problem, const Universe& universe, const Job& job)
    : circuit_(circuit), problem_(problem), universe_(universe),
      structure_(universe.architecture, threadsOf(job), job.size()) {
  chooseKinds(job);
  deriveLabels(circuit_, structure_);
  chooseLocations();
  chooseRfAndCo();
  chooseTransactions();
  chooseRmws();
  chooseDependencies();
  deriveLabels(circuit_, structure_);
  deriveRelations(circuit_, structure_, identity(job.size()));
  addCoherenceLemmas();
  if (universe.architecture == Architecture::C) restrictToC();
  std::vector<Lit> locations;
  for (std::size_t event = 0; event < job.size(); ++event)
    locations.push_back(structure_.present(job.size() + event));
  problem_.require(circuit_.atMost(locations, universe.bounds.locations));
  breakSymmetry(job);
}

Space::Space(Circuit& circuit, Problem& problem, const Universe& universe, const Sketch& skeleton)
    : circuit_(circuit), problem_(problem), universe_(universe), structure_(structureOf(skeleton)) {
  chooseDependencies();
  deriveLabels(circuit_, structure_);
}

// These follow from the definition of `fr`, and save the solver from finding them again and again.
void Space::addCoherenceLemmas() {
  const Structure& s = structure_;
  for (std::size_t a = 0; a < s.size(); ++a)
    for (std::size_t b = 0; b < s.size(); ++b)
      for (std::size_t c = 0; c < s.size(); ++c) {
        problem_.requireAny({!s.at(Input::Rf, a, b), !s.at(Input::Co, a, c), s.at(Input::Fr, b, c)});
        problem_.requireAny({!s.at(Input::Rf, a, b), !s.at(Input::Fr, b, c), s.at(Input::Co, a, c)});
        problem_.requireAny({!s.at(Input::Fr, a, b), !s.at(Input::Co, b, c), s.at(Input::Fr, a, c)});
      }
}

void Space::requireThreeWrites(bool wanted) {
  const Structure& s = structure_;
  std::vector<Lit> middles;
  for (std::size_t write = 0; write < s.size(); ++write) {
    std::vector<Lit> earlier;
    for (std::size_t other = 0; other < s.size(); ++other) earlier.push_back(s.at(Input::Co, other, write));
    middles.push_back(
        circuit_.all({circuit_.any(earlier), s.has(kWrite, write), !s.at(Input::FinalWrites, 0, write)}));
  }
  problem_.require(wanted ? circuit_.any(middles) : !circuit_.any(middles));
}

void Space::chooseKinds(const Job& job) {
  const EventKinds& table = eventKindsOf(universe_.architecture);
  for (std::size_t event = 0; event < structure_.size(); ++event) {
    structure_.at(Input::Events, 0, event) = kTrue;
    std::vector<std::size_t> options;
    for (std::size_t kind = 0; kind < table.size(); ++kind) {
      const char letter = table[kind].reads() ? 'R' : table[kind].writes() ? 'W' : 'F';
      if (universe_.kinds[kind] && (event >= job.start.size() || job.start[event] == letter))
        options.push_back(kind);
    }
    std::vector<Lit> chosen;
    chosen.reserve(options.size());
    for (const std::size_t kind : options)
      chosen.push_back(structure_.kinds.at(event, kind) = options.size() == 1 ? kTrue : circuit_.input());
    problem_.requireAny(chosen);
    problem_.requireAtMostOne(chosen);
  }
}

void Space::chooseLocations() {
  Structure& s = structure_;
  for (std::size_t b = 0; b < s.size(); ++b) {
    s.at(Input::Loc, b, b) = !s.has(kFence, b);
    for (std::size_t a = 0; a < b; ++a) {
      const Lit ab = s.at(Input::Loc, a, b) = s.at(Input::Loc, b, a) =
          onlyIf({!s.has(kFence, a), !s.has(kFence, b)});
      for (std::size_t c = 0; c < a; ++c) {
        const Lit ac = s.at(Input::Loc, a, c);
        const Lit bc = s.at(Input::Loc, b, c);
        problem_.requireAny({ab, !ac, !bc});
        problem_.requireAny({!ab, ac, !bc});
        problem_.requireAny({!ab, !ac, bc});
      }
    }
  }
}

void Space::chooseTransactions() {
  if (!universe_.has(Input::Stxn)) return;
  Structure& s = structure_;
  std::vector<Lit> beginnings;
  for (std::size_t b = 0; b < s.size(); ++b) {
    const Lit inside = s.at(Input::Stxn, b, b) = circuit_.input();
    const Lit atomic = s.at(Input::Stxnat, b, b) = universe_.has(Input::Stxnat) ? onlyIf({inside}) : kFalse;
    const bool follows = b > 0 && ordered(b - 1, b);
    const Lit continues = follows ? onlyIf({inside, s.at(Input::Stxn, b - 1, b - 1)}) : kFalse;
    if (follows) problem_.requireAny({!continues, circuit_.same(atomic, s.at(Input::Stxnat, b - 1, b - 1))});
    beginnings.push_back(circuit_.both(inside, !continues));
    for (std::size_t a = 0; a < b; ++a) {
      const Lit same = s.at(Input::Stxn, a, b) = s.at(Input::Stxn, b, a) =
          a + 1 == b ? continues : circuit_.both(s.at(Input::Stxn, a, b - 1), continues);
      s.at(Input::Stxnat, a, b) = s.at(Input::Stxnat, b, a) = circuit_.both(same, atomic);
    }
  }
  problem_.require(circuit_.atMost(beginnings, universe_.bounds.transactions));
}

void Space::chooseRmws() {
  if (!universe_.has(Input::Rmw)) return;
  Structure& s = structure_;
  const EventKinds& table = eventKindsOf(universe_.architecture);
  std::vector<std::vector<Lit>> spanning(s.size());
  for (std::size_t read = 0; read < s.size(); ++read)
    for (std::size_t write = read + 1;
         write < s.size() && ordered(read, write) && (write == read + 1 || !table.rmwIsOneInstruction);
         ++write) {
      const Lit rmw = s.at(Input::Rmw, read, write) =
          onlyIf({s.has(kRead, read), s.has(kWrite, write), s.at(Input::Loc, read, write)});
      for (std::size_t event = read; event <= write; ++event) spanning[event].push_back(rmw);
      for (std::size_t first = 0; first < table.size(); ++first)
        for (std::size_t second = 0; second < table.size(); ++second)
          if (table[first].reads() && table[second].writes() && !table.mayPair(first, second))
            problem_.requireAny({!rmw, !s.kinds.at(read, first), !s.kinds.at(write, second)});
      if (!table.rmwIsOneInstruction) continue;
      for (const std::size_t event : {read, write})
        problem_.requireAny({!rmw, !s.at(Input::Stxn, event, event), s.at(Input::Stxn, read, write)});
    }
  for (const std::vector<Lit>& pairs : spanning) problem_.requireAtMostOne(pairs);
}

void Space::chooseDependencies() {
  Structure& s = structure_;
  const bool oneInstruction = eventKindsOf(universe_.architecture).rmwIsOneInstruction;
  for (std::size_t from = 0; from < s.size(); ++from) {
    const Lit reads = s.has(kRead, from);
    std::vector<Lit> branches{reads};
    for (std::size_t read = 0; read < from && universe_.has(Input::PickCtrl); ++read)
      branches.push_back(s.at(Input::Rmw, read, from));
    for (std::size_t to = from + 1; to < s.size() && ordered(from, to); ++to) {
      // No instruction can make its own operands depend on what it reads. C's compare-exchange is a branch.
      const Lit apart = oneInstruction ? !s.at(Input::Rmw, from, to) : kTrue;
      if (universe_.has(Input::Addr))
        s.at(Input::Addr, from, to) = onlyIf({reads, !s.has(kFence, to), apart});
      if (universe_.has(Input::Data)) s.at(Input::Data, from, to) = onlyIf({reads, s.has(kWrite, to), apart});
      if (!universe_.has(Input::Ctrl)) continue;
      s.ctrl.at(from, to) =
          onlyIf({circuit_.any(branches), universe_.architecture == Architecture::C ? kTrue : apart});
      problem_.requireAny({!s.ctrl.at(from, to - 1), s.ctrl.at(from, to)});
    }
  }
}

// A location is atomic or it is not, and an atomic transaction has no atomic operation.
void Space::restrictToC() {
  const Structure& s = structure_;
  const Labels plain = label(Architecture::C, "NA");
  for (std::size_t a = 0; a < s.size(); ++a) {
    problem_.requireAny({!s.at(Input::Stxnat, a, a), s.has(plain, a)});
    for (std::size_t b = 0; b < s.size(); ++b)
      problem_.requireAny({!s.at(Input::Loc, a, b), !s.has(plain, a), s.has(plain, b)});
  }
}

std::vector<Lit> Space::choices(const std::vector<std::size_t>& renaming, bool withDependencies) const {
  const Structure& s = structure_;
  std::vector<Lit> lits;
  for (const std::size_t event : renaming)
    for (std::size_t kind = 0; kind < s.kinds.columns(); ++kind) lits.push_back(s.kinds.at(event, kind));
  // Dependencies come last, so that breaking symmetry treats all executions of one skeleton alike.
  std::vector<Input> relations{Input::Stxn, Input::Loc, Input::Rf, Input::Co, Input::Rmw, Input::Stxnat};
  if (withDependencies) relations.insert(relations.end(), {Input::Addr, Input::Data, Input::Ctrl});
  for (const Input relation : relations)
    for (std::size_t a = 0; a < s.size(); ++a)
      for (std::size_t b = 0; b < s.size(); ++b) {
        const bool derived = relation == Input::Loc    ? a >= b
                             : relation == Input::Stxn ? b != a && b != a + 1
                                                       : relation == Input::Stxnat && a != b;
        if (!derived)
          lits.push_back(relation == Input::Ctrl ? s.ctrl.at(renaming[a], renaming[b])
                                                 : s.at(relation, renaming[a], renaming[b]));
      }
  return lits;
}

// Of two executions that differ by swapping neighbouring threads of one length, keep the lexicographically
// larger (Crawford, Ginsberg, Luks and Roy, KR 1996).
void Space::breakSymmetry(const Job& job) {
  const std::vector<Lit> original = choices(identity(job.size()));
  std::size_t start = 0;
  for (std::size_t thread = 0; thread + 1 < job.lengths.size(); start += job.lengths[thread++]) {
    const std::size_t length = job.lengths[thread];
    if (job.lengths[thread + 1] != length) continue;
    std::vector<std::size_t> renaming = identity(job.size());
    for (std::size_t event = start; event < start + length; ++event)
      std::swap(renaming[event], renaming[event + length]);
    const std::vector<Lit> swapped = choices(renaming);
    Lit equalSoFar = kTrue;
    for (std::size_t i = 0; i < original.size(); ++i) {
      if (original[i] == swapped[i]) continue;
      problem_.requireAny({!equalSoFar, original[i], !swapped[i]});
      equalSoFar = circuit_.both(equalSoFar, circuit_.implies(original[i], swapped[i]));
    }
  }
}

void Space::excludeSolution(bool withAnyDependencies) {
  std::vector<Lit> different;
  for (const Lit lit : choices(identity(structure_.size()), !withAnyDependencies))
    different.push_back(problem_.value(lit) ? !lit : lit);
  problem_.requireAny(different);
}

} // namespace txcat::synth

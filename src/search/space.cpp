// The well-formed executions of one job, as the solutions of a SAT problem. Searching over executions, and
// making a program of each afterwards, avoids quantifying over all of a program's executions (Wickerson,
// Batty, Sorensen and Constantinides, "Automatically Comparing Memory Consistency Models", POPL 2017).
//
// The job fixes each thread's length, so `po` is constant, and most of a model folds away before the solver
// sees it. Locations are an equivalence and have no names, so there is no symmetry among them to break. Of
// the executions that differ by the order of their threads, the greatest is always kept, so every isomorphism
// class has a solution.
#include "search/space.hpp"

#include "c/labels.hpp"
#include "search/locks.hpp"
#include "support/text.hpp"

#include <numeric>

namespace txcat::search {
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

bool startsUpdate(const Job& job, std::size_t event) { return (job.updates.value_or(0) >> event & 1U) != 0; }

/// Whether an event of this kind may be the given half of an RMW.
bool mayBeHalf(const Universe& universe, std::size_t kind, std::size_t RmwForm::*half) {
  const std::vector<RmwForm>& forms = eventKindsOf(universe.architecture).rmws;
  for (std::size_t form = 0; form < forms.size(); ++form)
    if (universe.hasRmw(form) && forms[form].*half == kind) return true;
  return false;
}

bool mayHaveKind(const Universe& universe, const Job& job, std::size_t event, std::size_t kind) {
  if (!universe.kinds[kind]) return false;
  if (startsUpdate(job, event)) return mayBeHalf(universe, kind, &RmwForm::read);
  if (event > 0 && startsUpdate(job, event - 1)) return mayBeHalf(universe, kind, &RmwForm::write);
  return (!job.updates && universe.has(Input::Rmw)) || universe.onlyInRmws.none() ||
         !universe.onlyInRmws[kind];
}

} // namespace

Space::Space(Circuit& circuit, Problem& problem, const Universe& universe, const Job& job)
    : circuit_(circuit), problem_(problem), universe_(universe),
      structure_(universe.architecture, threadsOf(job), job.size(), universe.callNames) {
  chooseKinds(job);
  deriveLabels(circuit_, structure_);
  chooseLocations(job);
  for (std::size_t read = 0; read < job.size(); ++read) chooser_.chooseSource(read, identity(job.size()));
  chooser_.chooseCoherence(identity(job.size()));
  if (universe.has(Input::Stxn))
    chooser_.chooseTransactions(universe.has(Input::Stxnat), universe.bounds.transactions);
  if (universe.annotatesTransactions) chooser_.chooseAnnotations();
  chooseRmws(job);
  chooseDependencies();
  if (universe.has(Input::SameValue)) chooseValues();
  deriveLabels(circuit_, structure_);
  deriveRelations(circuit_, structure_, identity(job.size()));
  problem_.require(usesLocksProperly(circuit_, structure_));
  if (!universe.compilesLocks)
    problem_.require(
        circuit_.both(unlocksComeNext(circuit_, structure_), locksReadInOrder(circuit_, structure_)));
  addCoherenceLemmas();
  if (universe.architecture->isLanguage) restrictToC();
  std::vector<Lit> locations;
  for (std::size_t event = 0; event < job.size(); ++event)
    locations.push_back(structure_.present(job.size() + event));
  problem_.require(circuit_.atMost(locations, universe.bounds.locations));
  for (const auto& [relation, from, to] : job.edges) problem_.require(structure_.at(relation, from, to));
  if (job.edges.empty()) breakSymmetry(job);
}

Space::Space(Circuit& circuit, Problem& problem, const Universe& universe, const AbstractExecution& skeleton)
    : circuit_(circuit), problem_(problem), universe_(universe), structure_(structureOf(skeleton)) {
  chooseDependencies();
  deriveLabels(circuit_, structure_);
  problem_.require(usesLocksProperly(circuit_, structure_));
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
    const char wanted = event < job.start.size() ? job.start[event] : '.';
    if (isDigit(wanted)) {
      structure_.kinds.at(event, table.firstCall() + static_cast<std::size_t>(wanted - '0')) = kTrue;
      continue;
    }
    std::vector<std::size_t> options;
    for (std::size_t kind = 0; kind < table.size(); ++kind) {
      const char letter = table[kind].reads() ? 'R' : table[kind].writes() ? 'W' : 'F';
      if (mayHaveKind(universe_, job, event, kind) && (wanted == '.' || wanted == letter))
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

void Space::chooseLocations(const Job& job) {
  Structure& s = structure_;
  for (std::size_t b = 0; b < s.size(); ++b) {
    s.at(Input::Loc, b, b) = accesses(b);
    for (std::size_t a = 0; a < b; ++a) {
      // The write of an RMW is where its read is.
      const Lit ab = s.at(Input::Loc, a, b) = s.at(Input::Loc, b, a) =
          startsUpdate(job, b - 1)            ? s.at(Input::Loc, a, b - 1)
          : a > 0 && startsUpdate(job, a - 1) ? s.at(Input::Loc, a - 1, b)
                                              : chooser_.onlyIf({accesses(a), accesses(b)});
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

void Space::chooseRmws(const Job& job) {
  Structure& s = structure_;
  const EventKinds& table = eventKindsOf(universe_.architecture);
  // A thread has one reservation, so only an atomic instruction can stand inside a pair of exclusives.
  std::vector<std::vector<Lit>> reserving(s.size());
  for (std::size_t read = 0; read < s.size() && universe_.has(Input::Rmw); ++read)
    for (std::size_t write = read + 1;
         write < s.size() && ordered(read, write) && (write == read + 1 || !table.rmwIsOneInstruction);
         ++write) {
      const Lit apart = !isHalfOfAtomic(circuit_, s, read);
      const Lit rmw = s.at(Input::Rmw, read, write) =
          job.updates ? Lit::constant(startsUpdate(job, read))
                      : chooser_.onlyIf({s.has(kRead, read), s.has(kWrite, write),
                                         s.at(Input::Loc, read, write), write == read + 1 ? kTrue : apart});
      for (std::size_t event = read; event <= write; ++event)
        reserving[event].push_back(circuit_.both(rmw, apart));
      pairKinds(read, write);
    }
  for (std::size_t event = 0; event < s.size(); ++event) {
    for (std::size_t kind = 0; kind < table.size(); ++kind)
      if (table[kind].reserves && universe_.kinds[kind]) reserving[event].push_back(s.kinds.at(event, kind));
    problem_.requireAtMostOne(reserving[event]);
    problem_.requireAny({!isHalfOfAtomic(circuit_, s, event),
                         event > 0 ? s.at(Input::Rmw, event - 1, event) : kFalse,
                         event + 1 < s.size() ? s.at(Input::Rmw, event, event + 1) : kFalse});
  }
  chooser_.keepRmwsWhole();
}

void Space::pairKinds(std::size_t read, std::size_t write) {
  const Structure& s = structure_;
  const EventKinds& table = eventKindsOf(universe_.architecture);
  const Lit rmw = s.at(Input::Rmw, read, write);
  for (std::size_t first = 0; first < table.size() && rmw != kFalse; ++first)
    for (std::size_t second = 0; second < table.size() && table[first].reads(); ++second) {
      const Lit paired = s.kinds.at(write, second);
      if (s.kinds.at(read, first) == kFalse || paired == kFalse || !table[second].writes()) continue;
      const RmwForm* form = table.findRmw(first, second);
      if (form == nullptr || !universe_.rmws[static_cast<std::size_t>(form - table.rmws.data())])
        problem_.requireAny({!rmw, !s.kinds.at(read, first), !paired});
      else if (form->shape == RmwForm::Shape::OneEvent && universe_.scope == Scope::All)
        // No test has an event that reads from itself.
        problem_.requireAny({!rmw, !s.kinds.at(read, first), !s.at(Input::Rf, write, read)});
    }
}

Lit Space::isRmwThat(bool RmwForm::*property, std::size_t read, std::size_t write) const {
  const Structure& s = structure_;
  std::vector<Lit> forms;
  for (const RmwForm& form : eventKindsOf(universe_.architecture).rmws)
    if (form.*property && universe_.scope == Scope::All)
      forms.push_back(circuit_.all(
          {s.at(Input::Rmw, read, write), s.kinds.at(read, form.read), s.kinds.at(write, form.write)}));
  return circuit_.any(forms);
}

void Space::chooseDependencies() {
  const Structure& s = structure_;
  const StatusDependency status = universe_.architecture->statusDependency;
  const bool statusIsValue = status == StatusDependency::Control && universe_.scope == Scope::All;
  const bool statusPicks = status == StatusDependency::Pick && universe_.has(Input::PickCtrl);
  for (std::size_t from = 0; from < s.size(); ++from) {
    std::vector<Lit> pairs;
    for (std::size_t read = 0; read < from && (statusIsValue || statusPicks); ++read)
      pairs.push_back(circuit_.both(s.at(Input::Rmw, read, from), !isHalfOfAtomic(circuit_, s, from)));
    const Lit returns = returnsValue(circuit_, s, from);
    const Lit isTestable = circuit_.either(returns, circuit_.any(pairs));
    for (std::size_t to = from + 1; to < s.size() && ordered(from, to); ++to)
      chooseDependency(from, to, statusIsValue ? isTestable : returns, isTestable);
  }
}

void Space::chooseDependency(std::size_t from, std::size_t to, Lit hasResult, Lit isTestable) {
  Structure& s = structure_;
  // No instruction can make its own operands depend on what it reads. C's compare-exchange is a branch.
  const Lit apart = !isOneInstruction(circuit_, s, from, to);
  const auto choose = [&](Input relation, Lit target, Lit within) {
    if (!universe_.has(relation)) return;
    s.at(relation, from, to) =
        within == kFalse
            ? chooser_.onlyIf({hasResult, target, apart})
            : chooser_.onlyIf({circuit_.either(within, circuit_.all({hasResult, target, apart}))});
  };
  choose(Input::Addr, accesses(to), kFalse);
  choose(Input::Data, s.has(kWrite, to), isRmwThat(&RmwForm::canAdd, from, to));
  if (universe_.has(Input::Ctrl)) {
    // In the kernel, a compare-exchange is no branch, and a model may see that a branch's statement has
    // ended.
    const bool isKernel = universe_.architecture->isMacroLibrary;
    s.ctrl.at(from, to) =
        chooser_.onlyIf({isTestable, universe_.architecture->isLanguage && !isKernel ? kTrue : apart});
    const Lit mayEndHere = universe_.branchesEnd ? !s.at(Input::Rmw, to - 1, to) : kFalse;
    if (!isKernel || universe_.scope != Scope::All)
      problem_.requireAny({mayEndHere, !s.ctrl.at(from, to - 1), s.ctrl.at(from, to)});
  }
  // A primitive has one address, and stands in a branch as a whole.
  if (universe_.architecture->isMacroLibrary && from + 1 < to)
    for (const LitMatrix* relation : {&s.execution[Input::Addr], &s.ctrl})
      problem_.requireAny(
          {!s.at(Input::Rmw, to - 1, to), circuit_.same(relation->at(from, to - 1), relation->at(from, to))});
  if (!universe_.architecture->hasSelects) return;
  choose(Input::PickAddr, accesses(to), kFalse);
  choose(Input::PickData, s.has(kWrite, to), isRmwThat(&RmwForm::canCompare, from, to));
  choose(Input::PickCtrl, kTrue, kFalse);
  problem_.requireAny({!s.at(Input::PickCtrl, from, to - 1), s.at(Input::PickCtrl, from, to)});
  problem_.requireAny({apart, !s.at(Input::Data, from, to), !s.at(Input::PickData, from, to)});
}

// Each write has a value, and so has each location at the start. There are enough for all to differ.
void Space::chooseValues() {
  Structure& s = structure_;
  const std::size_t bits = std::bit_width(2 * s.size() - 1);
  s.values.reset(s.size(), bits);
  s.initialValues.reset(s.size(), bits);
  for (std::size_t event = 0; event < s.size(); ++event)
    for (std::size_t bit = 0; bit < bits; ++bit) {
      s.values.at(event, bit) = chooser_.onlyIf({s.has(kWrite, event)});
      const Lit initial = s.initialValues.at(event, bit) = chooser_.onlyIf({accesses(event)});
      for (std::size_t other = 0; other < event; ++other)
        problem_.requireAny(
            {!s.at(Input::Loc, other, event), circuit_.same(initial, s.initialValues.at(other, bit))});
    }
}

// A location is atomic or it is not, and an atomic transaction has no atomic operation.
void Space::restrictToC() {
  const Structure& s = structure_;
  const Labels plain = c::label("NA");
  for (std::size_t a = 0; a < s.size(); ++a) {
    problem_.requireAny({!s.at(Input::Stxnat, a, a), s.has(plain, a)});
    for (std::size_t b = 0; b < s.size() && !universe_.mixedLocations; ++b)
      problem_.requireAny({!s.at(Input::Loc, a, b), !s.has(plain, a), s.has(plain, b)});
  }
}

std::vector<Lit> Space::choices(const std::vector<std::size_t>& renaming, bool withDependencies) const {
  const Structure& s = structure_;
  std::vector<Lit> lits;
  for (const std::size_t event : renaming)
    for (std::size_t kind = 0; kind < s.kinds.columns(); ++kind) lits.push_back(s.kinds.at(event, kind));
  for (const std::size_t event : renaming)
    lits.insert(lits.end(), {s.unannotated.at(event, 0), s.unannotated.at(event, 1)});
  // Dependencies come last, so that breaking symmetry treats all executions of one skeleton alike.
  std::vector<Input> relations{Input::Stxn, Input::Loc, Input::Rf, Input::Co, Input::Rmw, Input::Stxnat};
  if (withDependencies) relations.insert(relations.end(), {Input::Addr, Input::Data, Input::Ctrl});
  if (withDependencies && universe_.architecture->hasSelects)
    relations.insert(relations.end(), {Input::PickAddr, Input::PickData, Input::PickCtrl});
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
    // Jobs with calls are listed only up to symmetry.
    const bool hasCalls = std::any_of(job.start.begin(), job.start.end(), isDigit);
    if (job.lengths[thread + 1] != length ||
        (hasCalls && job.start.substr(start, length) != job.start.substr(start + length, length)))
      continue;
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
  std::vector<Lit> different = choices(identity(structure_.size()), !withAnyDependencies);
  if (universe_.has(Input::SameValue))
    structure_.execution[Input::SameValue].forEach(
        [&](std::size_t, std::size_t, Lit same) { different.push_back(same); });
  for (Lit& lit : different) lit = problem_.value(lit) ? !lit : lit;
  problem_.requireAny(different);
}

} // namespace txcat::search

// Encodes all of a program's candidate executions as one formula. A Boolean says which path each thread
// takes, and so which events are present. Each read has a Boolean for each write that it may take, which
// implies that their values are equal, and each location has a total order on its writes. The solutions are
// exactly the candidates whose values keep each thread on its path. The model is added by evaluating it on
// these literals.
//
// Executions were encoded as partial orders for a solver by Alglave, Kroening and Tautschnig, CAV 2013.
#include "engine/smt_encoding.hpp"

#include "cat/order.hpp"
#include <algorithm>

#include <fmt/core.h>

namespace txcat::engine {

SmtEncoding::SmtEncoding(const Question& question, Budget* budget)
    : circuit(budget), solver("QF_BV", budget), question_(question), unfolding_(question.unfolding) {
  encodePaths();
  encodeSkeleton();
  encodeValues();
  std::vector<bool> observed(locations_.size());
  for (const program::Observable& observable : question.query.observables)
    if (observable.thread < 0)
      std::fill(
          observed.begin() + static_cast<std::ptrdiff_t>(unfolding_.memory.firstCellOf(observable.index)),
          observed.begin() + static_cast<std::ptrdiff_t>(unfolding_.memory.firstCellOf(observable.index + 1)),
          true);
  for (std::size_t i = 0; i < locations_.size(); ++i) {
    question.deadline.check();
    encodeOrder(locations_[i], observed[i]);
    encodeSources(locations_[i]);
  }
  LitMatrix readsFrom;
  CircuitAlgebra::invert(readsFrom, execution[Input::Rf]);
  CircuitAlgebra(circuit).compose(execution[Input::Fr], readsFrom, execution[Input::Co]);
  if (question.plan.comparesValues) encodeSameValues();
  cat::chooseOrder(circuit, problem, question.plan.simplified, execution);
  encodeObservables();
  encodeGrounding();
}

std::string SmtEncoding::term(ValueId id) const {
  return unfolding_.values.isConstant(id) ? numeral(unfolding_.values[id].number) : valueName(id);
}

Lit SmtEncoding::atom(const std::string& formula) {
  const Lit named = circuit.input();
  solver.addCommands(fmt::format("(assert (= {} {}))\n", solver.term(problem.translate(named)), formula));
  return named;
}

void SmtEncoding::requireIf(Lit condition, const std::string& formula) {
  if (condition != kFalse)
    solver.addCommands(
        fmt::format("(assert (or {} {}))\n", solver.term(problem.translate(!condition)), formula));
}

void SmtEncoding::encodePaths() {
  std::map<EventId, std::vector<Lit>> pathsThrough;
  for (EventId initial = 0; initial < unfolding_.memory.cells().size(); ++initial)
    pathsThrough[initial] = {kTrue};
  for (const std::vector<Path>& paths : unfolding_.threads) {
    std::vector<Lit>& taken = taken_.emplace_back();
    for (const Path& path : paths) {
      taken.push_back(paths.size() == 1 ? kTrue : circuit.input());
      if (path.ending == Ending::Cut) cut = circuit.either(cut, taken.back());
      if (path.ending == Ending::Faulted) faulted = circuit.either(faulted, taken.back());
      for (const EventId id : path.events) pathsThrough[id].push_back(taken.back());
    }
    problem.requireAny(taken);
    problem.require(circuit.atMost(taken, 1));
  }
  if (pathsThrough.size() > kMaxSymbolicEvents)
    throw LimitError(fmt::format("the smt engine takes at most {} events over all paths; lower --unroll",
                                 kMaxSymbolicEvents));
  for (const auto& [id, paths] : pathsThrough) {
    const int thread = unfolding_.events[id].thread;
    events_.push_back(id);
    present_.push_back(thread >= 0 && paths.size() == taken_[static_cast<std::size_t>(thread)].size()
                           ? kTrue
                           : circuit.any(paths));
  }
}

Lit SmtEncoding::together(Slot a, Slot b) {
  if (event(a).thread < 0 || event(a).thread != event(b).thread)
    return circuit.both(present_[a], present_[b]);
  return skeleton_[Input::Int].test(a, b) ? present_[std::max(a, b)] : kFalse;
}

void SmtEncoding::encodeSkeleton() {
  buildSkeleton(unfolding_, events_, slots_, skeleton_);
  execution.reset(unfolding_.architecture, events_.size(), unfolding_.tagCount);
  for (std::size_t i = 0; i < skeleton_.inputCount(); ++i) {
    const auto input = static_cast<Input>(i);
    skeleton_[input].forEach([&](std::size_t row, std::size_t column) {
      execution[input].at(row, column) =
          isSet(input) ? present_[column] : together(static_cast<Slot>(row), static_cast<Slot>(column));
    });
  }
  locations_.resize(unfolding_.memory.cells().size());
  for (Slot slot = 0; slot < events_.size(); ++slot) {
    if (event(slot).writes())
      locations_[static_cast<std::size_t>(event(slot).location)].writes.push_back(slot);
    if (event(slot).reads()) locations_[static_cast<std::size_t>(event(slot).location)].reads.push_back(slot);
    for (Slot other = 0; other < events_.size(); ++other)
      if (unfolding_.isMixedSize(event(slot), event(other)))
        faulted = circuit.either(faulted, together(slot, other));
  }
}

void SmtEncoding::encodeValues() {
  for (EventId id = 0; id < unfolding_.events.size(); ++id)
    if (unfolding_.events[id].reads())
      solver.addCommands(fmt::format("(declare-const read{} (_ BitVec 64))\n", id));
  for (ValueId id = 0; id < unfolding_.values.size(); ++id) {
    const ValueNode& node = unfolding_.values[id];
    if (node.op == Operator::Constant) continue;
    const std::string definition =
        node.op == Operator::Variable
            ? fmt::format("read{}", node.number)
            : operation(node.op, term(node.left), term(node.right), unfolding_.values[node.right].number);
    solver.addCommands(fmt::format("(define-fun v{} () (_ BitVec 64) {})\n", id, definition));
  }
  for (std::size_t thread = 0; thread < taken_.size(); ++thread)
    for (std::size_t path = 0; path < taken_[thread].size(); ++path)
      for (const ValueId condition : unfolding_.threads[thread][path].conditions)
        requireIf(taken_[thread][path], nonZero(term(condition)));
}

void SmtEncoding::encodeOrder(Location& location, bool observed) {
  const std::vector<Slot>& writes = location.writes;
  // A total order on all the writes, present or not, of which `co` is the part that is present.
  LitMatrix before(writes.size(), writes.size());
  for (std::size_t j = 1; j < writes.size(); ++j)
    for (std::size_t i = 0; i < j; ++i) {
      before.at(i, j) = i == 0 ? kTrue : circuit.input();
      before.at(j, i) = !before.at(i, j);
      for (std::size_t k = 1; k < i; ++k) {
        problem.requireAny({before.at(i, k), before.at(j, i), before.at(k, j)});
        problem.requireAny({before.at(k, i), before.at(i, j), before.at(j, k)});
      }
    }
  for (std::size_t i = 0; i < writes.size(); ++i) {
    std::vector<Lit> overwritten;
    for (std::size_t j = 0; j < writes.size(); ++j) {
      overwritten.push_back(circuit.both(before.at(i, j), together(writes[i], writes[j])));
      if (question_.model.hasCoherence) execution[Input::Co].at(writes[i], writes[j]) = overwritten.back();
    }
    location.last.push_back(circuit.both(present_[writes[i]], !circuit.any(overwritten)));
    if (observed) execution[Input::FinalWrites].at(0, writes[i]) = location.last.back();
  }
}

void SmtEncoding::encodeSources(const Location& location) {
  for (const Slot read : location.reads) {
    std::vector<Lit> sources;
    for (const Slot write : location.writes) {
      const Lit possible = together(write, read);
      if (possible == kFalse ||
          (event(write).thread == event(read).thread && event(write).instruction == event(read).instruction))
        continue;
      const Lit chosen = execution[Input::Rf].at(write, read) = sources.emplace_back(circuit.input());
      problem.requireAny({!chosen, possible});
      requireIf(chosen, fmt::format("(= read{} {})", events_[read], term(event(write).written)));
    }
    problem.requireAtMostOne(sources);
    sources.push_back(!present_[read]);
    problem.requireAny(sources);
  }
}

void SmtEncoding::encodeSameValues() {
  const auto valueOf = [&](std::size_t slot) {
    const Event& access = event(static_cast<Slot>(slot));
    return access.writes() ? term(access.written) : fmt::format("read{}", events_[slot]);
  };
  LitMatrix& same = execution[Input::SameValue];
  const auto accesses = [&](Slot slot) { return event(slot).reads() || event(slot).writes(); };
  for (Slot b = 0; b < events_.size(); ++b)
    for (Slot a = 0; a <= b; ++a) {
      const Lit both = accesses(a) && accesses(b) ? together(a, b) : kFalse;
      same.at(a, b) = same.at(b, a) =
          both == kFalse || valueOf(a) == valueOf(b)
              ? both
              : circuit.both(both, atom(fmt::format("(= {} {})", valueOf(a), valueOf(b))));
    }
}

void SmtEncoding::encodeObservables() {
  const std::vector<program::Observable>& observables = question_.query.observables;
  const MemoryLayout& memory = unfolding_.memory;
  for (std::size_t i = 0; i < observables.size(); ++i) {
    const program::Observable& observable = observables[i];
    std::string whole = numeral(0);
    const auto addPart = [&](Word offset, const auto& requireValues) {
      const std::string part = fmt::format("part{}_{}", i, offset);
      solver.addCommands(fmt::format("(declare-const {} (_ BitVec 64))\n", part));
      requireValues([&](Lit condition, ValueId value) {
        requireIf(condition, fmt::format("(= {} {})", part, term(value)));
      });
      whole = offset == 0 ? part : fmt::format("(bvor {} (bvshl {} {}))", whole, part, numeral(offset * 8));
    };
    if (observable.thread >= 0) {
      const auto thread = static_cast<std::size_t>(observable.thread);
      addPart(0, [&](const auto& requireValueIf) {
        for (std::size_t path = 0; path < taken_[thread].size(); ++path)
          requireValueIf(
              taken_[thread][path],
              unfolding_.threads[thread][path].registers[static_cast<std::size_t>(observable.index)]);
      });
    } else {
      for (std::size_t cell = memory.firstCellOf(observable.index);
           cell < memory.firstCellOf(observable.index + 1); ++cell)
        addPart(memory.cells()[cell].offset, [&](const auto& requireValueIf) {
          const Location& location = locations_[cell];
          for (std::size_t w = 0; w < location.writes.size(); ++w)
            requireValueIf(location.last[w], event(location.writes[w]).written);
        });
    }
    solver.addCommands(defineFinal(question_.query, i, whole));
  }
}

void SmtEncoding::encodeGrounding() {
  // Between writes, because one event may be both a read and a write whose value does not use that read.
  LitMatrix flows(events_.size(), events_.size());
  for (const Location& location : locations_)
    for (const Slot write : location.writes)
      for (const EventId read : unfolding_.values.readsIn(event(write).written))
        for (Slot source = 0; source < events_.size(); ++source)
          flows.at(source, write) =
              circuit.either(flows.at(source, write),
                             circuit.both(execution[Input::Rf].at(source, slots_[read]), present_[write]));
  grounded = CircuitAlgebra(circuit).isAcyclic(flows);
}

void SmtEncoding::exclude(const State& state) {
  solver.addCommands(fmt::format("(assert {})\n", differsFrom(question_.query, state)));
}

bool SmtEncoding::decode(Candidate& candidate) {
  const auto isTrue = [&](Lit lit) { return problem.value(lit); };
  const auto slotOf = [&](Slot ours) { return candidate.slotOf(events_[ours]); };
  std::vector<std::size_t> paths;
  paths.reserve(taken_.size());
  for (const std::vector<Lit>& taken : taken_)
    paths.push_back(
        static_cast<std::size_t>(std::find_if(taken.begin(), taken.end(), isTrue) - taken.begin()));
  candidate.select(paths);
  if (question_.model.hasCoherence) candidate.orderInitialWrites();
  for (std::size_t i = 0; i < locations_.size(); ++i) {
    const std::vector<Slot>& writes = locations_[i].writes;
    for (std::size_t w = 1; w < writes.size(); ++w) {
      if (!isTrue(present_[writes[w]])) continue;
      std::size_t position = 0;
      for (std::size_t other = 0; other < w; ++other)
        position += static_cast<std::size_t>(isTrue(execution[Input::Co].at(writes[other], writes[w])));
      if (question_.model.hasCoherence)
        candidate.place(slotOf(writes[w]), position);
      else if (isTrue(locations_[i].last[w]))
        candidate.setLast(i, slotOf(writes[w]));
    }
    for (const Slot read : locations_[i].reads)
      for (const Slot write : writes)
        if (isTrue(execution[Input::Rf].at(write, read)))
          candidate.setSource(slotOf(read), slotOf(write), {});
  }
  const std::vector<ValueId> unknowns = candidate.unknownValues();
  if (!candidate.assume(unknowns, solver.numbers(namesOf(unknowns)))) return false;
  if (question_.plan.comparesValues) candidate.compareValues(true);
  candidate.openOrder({1, 0});
  const LitMatrix& order = execution[Input::Order];
  for (Slot slot = 0; slot < events_.size(); ++slot) {
    std::size_t position = 0;
    bool ordered = false;
    for (Slot other = 0; other < events_.size(); ++other) {
      ordered = ordered || isTrue(order.at(other, slot)) || isTrue(order.at(slot, other));
      position += static_cast<std::size_t>(other < slot && isTrue(order.at(other, slot)));
    }
    if (ordered) candidate.placeInOrder(slotOf(slot), position, true);
  }
  return true;
}

} // namespace txcat::engine

// An algorithm under the most general client, as a transition system. After each move the state is put in a
// normal form: its versions are renumbered (versions.cpp), its descriptors renamed (descriptors.cpp), and its
// threads sorted. What that does to a part of a state is worked out once, and then looked up.
//
// The premise of sorting is that the threads run the same code: the algorithm never asks which thread it is,
// and a transaction's number is at most a name. States that differ only in the order of the threads then have
// the same futures, up to that order, and one stands for all (Ip and Dill, "Better Verification Through
// Symmetry", FMSD 1996). Each step says how it reordered the threads.
#include "stm/histories/algorithm_system.hpp"

#include <cstring>

namespace txcat::stm {
namespace {

Id lowHalf(std::uint64_t bits) { return static_cast<Id>(bits); }
Id highHalf(std::uint64_t bits) { return static_cast<Id>(bits >> 32U); }

class AlgorithmAsSpecification final : public Specification {
public:
  AlgorithmAsSpecification(const Algorithm& algorithm, const Sizes& sizes, const MachineOptions& machine,
                           const Reductions& reductions, Budget& budget)
      : system_(algorithm, sizes, machine, reductions, budget), threads_(sizes.threads) {}

  std::string initial() override { return std::string(bytesOf(system_.initial())); }
  [[nodiscard]] bool isSymmetric() const override { return system_.isSymmetric(); }

  void silentSteps(std::string_view state, const Visit& visit) override {
    for (std::size_t thread = 0; thread < threads_; ++thread)
      system_.forEachSuccessor(
          stateOf(state), thread, [](const Step& step) { return !step.invocation && !step.response; },
          [&](const State& next) { visit(bytesOf(next)); });
  }

  void stepsOn(std::string_view state, const Event& event, const Visit& visit) override {
    const Event wanted{event.kind, 0, event.variable, event.value};
    system_.forEachSuccessor(
        stateOf(state), event.thread,
        [&](const Step& step) { return step.invocation == wanted || step.response == wanted; },
        [&](const State& next) { visit(bytesOf(next)); });
  }

  void rename(std::string& state, Renaming renaming) override {
    const State before = stateOf(state);
    State after = before;
    for (std::size_t thread = 0; thread < threads_; ++thread)
      after[thread + 1] = before[renaming[thread] + 1];
    state = bytesOf(after);
  }

private:
  using State = Implementation::State;

  static State stateOf(std::string_view bytes) {
    State state{};
    std::memcpy(state.data(), bytes.data(), bytes.size());
    return state;
  }
  [[nodiscard]] std::string_view bytesOf(const State& state) const {
    return {reinterpret_cast<const char*>(state.data()), system_.width() * sizeof(Id)};
  }

  AlgorithmSystem system_;
  std::size_t threads_;
};

} // namespace

std::unique_ptr<Specification> specificationOf(const Algorithm& algorithm, const Sizes& sizes,
                                               const MachineOptions& machine, Reductions reductions,
                                               Budget& budget) {
  // It must have the histories with long operations too. Each of its moves then has at most one event.
  reductions.shortOperations = false;
  return std::make_unique<AlgorithmAsSpecification>(algorithm, sizes, machine, reductions, budget);
}

AlgorithmSystem::AlgorithmSystem(const Algorithm& algorithm, const Sizes& sizes,
                                 const MachineOptions& machine, const Reductions& reductions, Budget& budget)
    : sizes_(sizes), budget_(budget), code_(ClientCode::compile(algorithm, sizes, machine, reductions)),
      memories_(*code_, budget), threads_(*code_, budget), moves_(*code_, memories_, threads_, budget),
      sortsThreads_(reductions.symmetry && isSymmetric()), rules_{.keepsParity = code_->sorts().testsParity,
                                                                  .mayMerge = reductions.mergedVersions} {
  const Sorts& sorts = code_->sorts();
  hasVersions_ = std::any_of(sorts.locations.begin(), sorts.locations.end(),
                             [](const Sort& sort) { return sort.isVersion(); });
  renumbers_ = hasVersions_ && reductions.versions;
  if (renumbers_ && sorts.againstVersions)
    stopRenumbering(sorts.againstVersions->position.describe() + ": " + sorts.againstVersions->cause);
}

// With real versions and no bound the states may never end, but a violation can still be found among the
// first.
void AlgorithmSystem::stopRenumbering(const std::string& cause) {
  renumbers_ = false;
  if (sizes_.transactions == 0)
    budget_.expectNoEnd(cause + ", so versions cannot be renumbered; give --transactions N");
}

void AlgorithmSystem::changeRules(bool mayWiden) {
  renumberingNumbers_ = {};
  if (mayWiden && rules_.wideGap <= code_->sorts().allRaises)
    ++rules_.wideGap;
  else
    stopRenumbering(mayWiden ? "this algorithm makes new versions from old ones"
                             : "the versions in one state are too far apart");
  throw VersionRulesChanged();
}

Implementation::State AlgorithmSystem::initial() {
  State state{memories_.number(std::vector<Word>(code_->client().program.locations.size()))};
  for (std::size_t thread = 0; thread < sizes_.threads; ++thread) {
    const std::size_t index = code_->codeIndex(thread);
    state.at(thread + 1) = threads_.number({index, {code_->thread(index).code().start(), {}}});
  }
  return state;
}

HeldVersions AlgorithmSystem::versionsIn(const State& state) const {
  HeldVersions held = memories_.factsOf(state[0]).versions;
  for (std::size_t place = 1; place <= sizes_.threads; ++place)
    held |= threads_.factsOf(state[place]).versions;
  return held;
}

WideGaps AlgorithmSystem::wideGapsIn(const State& state) const {
  return renumbers_ ? rules_.wideGapsIn(versionsIn(state).all) : WideGaps{};
}

bool AlgorithmSystem::renumberVersions(State& state, const WideGaps& gaps, bool learns) {
  const HeldVersions held = versionsIn(state);
  if ((held.all & (gaps.inside | kTooLargeVersion)) != 0) {
    if (learns) changeRules((held.all & kTooLargeVersion) == 0);
    return false;
  }
  const VersionSet distinct = rules_.distinctAmong(held);
  const Id number = renumberingNumbers_.recall(
      {lowHalf(held.all), highHalf(held.all), lowHalf(distinct), highHalf(distinct)}, learns, [&] {
        renumberings_.push_back(rules_.renumberingOf(held.all, distinct));
        return static_cast<Id>(renumberings_.size() - 1);
      });
  if (number == kNoId) return false;
  const Renumbering& renumbering = renumberings_[number];
  for (std::size_t place = 0; place <= sizes_.threads && renumbering.moved != 0; ++place) {
    if ((factsOf(state, place).versions.all & renumbering.moved) == 0) continue;
    Id& part = state[place];
    part = renumbered_[place == 0 ? 0 : 1].recall({part, number}, learns, [&] {
      return place == 0 ? memories_.renumbered(part, renumbering) : threads_.renumbered(part, renumbering);
    });
    if (part == kNoId) return false;
  }
  return true;
}

bool AlgorithmSystem::renameDescriptors(State& state, bool learns) {
  DescriptorList held = memories_.factsOf(state[0]).descriptors;
  for (std::size_t place = 1; place <= sizes_.threads; ++place)
    held.add(threads_.factsOf(state[place]).descriptors);
  if (held.size() >= kNewDescriptor) {
    if (learns)
      throw LimitError("one state holds the numbers of more than 14 transactions; give --transactions N");
    return false;
  }
  for (std::size_t place = 0; place <= sizes_.threads; ++place) {
    const unsigned mentioned = factsOf(state, place).mentioned;
    if (held.keeps(mentioned)) continue;
    const std::uint64_t places = held.placesOf(mentioned);
    Id& part = state[place];
    part = renamed_[place == 0 ? 0 : 1].recall({part, lowHalf(places), highHalf(places)}, learns, [&] {
      return place == 0 ? memories_.renamed(part, places) : threads_.renamed(part, places);
    });
    if (part == kNoId) return false;
  }
  return true;
}

void AlgorithmSystem::sortThreads(State& state, Renaming& renaming) const {
  const auto keyOf = [&](Id thread) { return std::pair(threads_.factsOf(thread).shape, thread); };
  for (std::size_t next = 1; next < sizes_.threads; ++next)
    for (std::size_t thread = next; thread > 0 && keyOf(state[thread + 1]) < keyOf(state[thread]); --thread) {
      std::swap(state[thread], state[thread + 1]);
      const unsigned earlier = renaming[thread - 1];
      renaming.set(thread - 1, renaming[thread]);
      renaming.set(thread, earlier);
    }
}

template <class Wanted, class Visitor>
bool AlgorithmSystem::forEachMove(const State& state, const WideGaps& gaps, std::size_t thread, bool learns,
                                  Wanted wanted, Visitor visit) {
  const KnownMoves::Moves* moves = moves_.movesOf(state[thread + 1], state[0], learns);
  if (moves == nullptr) return false;
  if ((moves->passed & gaps.narrowest) != 0) {
    if (learns) changeRules(true);
    return false;
  }
  for (const KnownMoves::Move& move : moves->all) {
    if (!wanted(move)) continue;
    State next = state;
    next[thread + 1] = move.thread;
    next[0] = moves_.memoryAfter(move, state[0], learns);
    if (next[0] == kNoId || (renumbers_ && !renumberVersions(next, gaps, learns)) || !visit(next, move.step))
      return false;
  }
  return true;
}

bool AlgorithmSystem::addSuccessors(const State& state, bool learns, std::vector<Successor>& successors) {
  const WideGaps gaps = wideGapsIn(state);
  for (std::size_t thread = 0; thread < sizes_.threads; ++thread) {
    const auto add = [&](State& next, Id knownStep) {
      Renaming renaming = kSameThreads;
      if (sortsThreads_) sortThreads(next, renaming);
      if (code_->reusesDescriptors() && !renameDescriptors(next, learns)) return false;
      const Id step = stepNumbers_.recall({knownStep, static_cast<Id>(thread), renaming.bits()}, learns, [&] {
        Step& added = steps_.emplace_back(moves_.steps()[knownStep]);
        added.thread = added.answered.thread = static_cast<std::uint8_t>(thread);
        if (added.invocation) added.invocation->thread = added.thread;
        if (added.response) added.response->thread = added.thread;
        added.renaming = renaming;
        return static_cast<Id>(steps_.size() - 1);
      });
      successors.push_back({next, step});
      return step != kNoId;
    };
    const auto any = [](const KnownMoves::Move&) { return true; };
    if (!forEachMove(state, gaps, thread, learns, any, add)) return false;
  }
  return true;
}

void AlgorithmSystem::forEachSuccessor(const State& state, std::size_t thread,
                                       const std::function<bool(const Step&)>& wanted,
                                       const std::function<void(const State&)>& visit) {
  forEachMove(
      state, wideGapsIn(state), thread, true,
      [&](const KnownMoves::Move& move) { return wanted(moves_.steps()[move.step]); },
      [&](State& next, Id /*step*/) {
        if (code_->reusesDescriptors()) renameDescriptors(next, true);
        visit(next);
        return true;
      });
}

} // namespace txcat::stm

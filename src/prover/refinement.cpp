// Shows that a relation is empty, by learning only as much about each of its parts as that takes.
//
// A question asks whether a path can have ends that fit a cube. The path's definition is unfolded on a few
// points, and the solver looks for a picture, knowing of each shorter path only the summaries learnt so far.
// If there is none, the part of the cube that was needed becomes a summary. If there is one, each shorter path
// in it is asked in turn whether it can be as the picture has it, without any run that would spoil the picture.
// Either one of them learns a summary, which rules this picture out, or the question has found a path.
//
// A closure is its own shorter path, so its summaries need induction. They are found by property-directed
// reachability (Bradley, VMCAI 2011; Komuravelli, Gurfinkel and Chaki, CAV 2014): a conjecture at level n is
// true of the paths of up to n steps, and once a level has none of its own, those above it are inductive.
//
// There are finitely many cubes, so this ends. It is incomplete, since it forgets the events inside a path.
#include "prover/refinement.hpp"

#include "prover/context.hpp"
#include "prover/definition.hpp"
#include "support/text.hpp"

namespace txcat::prover {
namespace {

/// A path that fits some cube.
struct Example {
  RunSet runs;
  Trail trail;
};

struct Conjecture {
  std::size_t member;
  Clause excluded;
  std::size_t level;
  std::vector<Code> guards; ///< By member.
  bool isSettled = false;   ///< It is a lemma now, or follows from another conjecture.
};

struct Group;

struct Subject {
  TermId term;
  Definition definition;
  Ground ground;
  Group* group;
  std::size_t member;
  std::array<std::map<Clause, std::deque<Example>>, 2> examples; ///< By whether side paths were examined.
};

/// One path; or the fixpoints of one recursion.
struct Group {
  std::deque<Subject> members;
  std::deque<Conjecture> conjectures;
  bool isRecursive = false, isBusy = false;
};

bool isPartOf(const Clause& part, const Clause& whole) {
  return std::ranges::all_of(part, [&](const Literal& literal) { return contains(whole, literal); });
}

class Refinement {
public:
  Refinement(Theory& theory, Allowance& allowance)
      : theory_(theory), terms_(theory.proof.terms), allowance_(allowance) {}

  std::variant<LemmaId, Trail> showEmpty(TermId goal) {
    if (const Example* example = ask(subjectOf(goal), {{}, theory_.noRuns()}, true)) return example->trail;
    return theory_.summaries.at(goal).back();
  }

private:
  struct Question {
    const Cube& cube;
    std::size_t level;
    /// Whether to examine the paths that the hypotheses put beside the subject's own.
    bool withSidePaths;
    /// If not, the subject's shorter paths are taken to be anything that the conjectures allow.
    bool descends = true;
  };

  Subject& subjectOf(TermId term) {
    if (const auto known = subjects_.find(term); known != subjects_.end()) return *known->second;
    statement::Term whole = terms_[term];
    Group& group = groups_.emplace_back();
    group.isRecursive = whole.op == Op::Closure || whole.op == Op::Fixpoint;
    std::vector<TermId> members{term};
    if (whole.op == Op::Fixpoint) {
      members.clear();
      for (whole.index = 0; whole.index < whole.operands.size(); ++whole.index)
        members.push_back(terms_.exactly(whole));
    }
    for (const TermId member : members) {
      const Definition definition(terms_, member);
      const Ground& blank = blanks_.try_emplace(definition.points, theory_, definition.points, allowance_).first->second;
      Subject& subject =
          group.members.emplace_back(Subject{member, definition, blank, &group, group.members.size()});
      definition.addTo(subject.ground);
      for (const Literal& variable : definition.variables) {
        const TermId solution = members[terms_[variable.term].index];
        subject.ground.add({!variable, {solution, variable.from, variable.to}},
                           Step{Step::Kind::Within, solution, {variable.from, variable.to}});
      }
      subjects_[member] = &subject;
    }
    return *subjects_.at(term);
  }

  static const Example* knownExample(Subject& subject, const Cube& cube, bool withSidePaths) {
    for (const Example& example : subject.examples.at(withSidePaths ? 1 : 0)[cube.literals])
      if (!overlap(example.runs, cube.forbidden)) return &example;
    return nullptr;
  }

  /// Null once a summary excludes the cube.
  const Example* ask(Subject& subject, const Cube& cube, bool withSidePaths) {
    Group& group = *subject.group;
    group.isBusy = true;
    const Example* example = nullptr;
    for (std::size_t level = 1; true; ++level) {
      example = attempt(subject, {cube, level, withSidePaths});
      if (example != nullptr || !group.isRecursive) break;
      const Clause excluded = latest_->excluded;
      raiseConjectures(group, level, withSidePaths);
      if (isExcluded(subject, excluded)) break;
    }
    group.isBusy = false;
    return example;
  }

  bool isExcluded(const Subject& subject, const Clause& cube) {
    Clause clause{{subject.term, 0, 1, false}};
    for (const Literal& literal : cube) clause.push_back(!literal);
    return std::ranges::any_of(theory_.summaries[subject.term],
                               [&](LemmaId lemma) { return isPartOf(theory_.proof[lemma].clause, clause); });
  }

  const Example* attempt(Subject& subject, const Question& question) {
    if (const Example* known = knownExample(subject, question.cube, question.withSidePaths)) return known;
    if (std::optional<Example> example = findExample(subject, question))
      return &subject.examples.at(question.withSidePaths ? 1 : 0)[question.cube.literals].emplace_back(
          std::move(*example));
    const Clause excluded = generalise(subject, question);
    if (subject.group->isRecursive)
      conjecture(subject, excluded, question.level);
    else
      addSummary(subject, excluded, {}, std::nullopt);
    return nullptr;
  }

  std::vector<Code> guardsOf(Subject& subject, std::size_t level) {
    std::vector<Code> guards;
    for (const Conjecture& conjecture : subject.group->conjectures)
      if (!conjecture.isSettled && conjecture.level + 1 >= level) guards.push_back(conjecture.guards[subject.member]);
    if (level > 1) return guards;
    guards.clear();
    for (const Literal& variable : subject.definition.variables) guards.push_back(subject.ground.codeOf(!variable));
    return guards;
  }

  std::optional<Example> findExample(Subject& subject, const Question& question) {
    while (subject.ground.solve(question.cube, guardsOf(subject, question.level)))
      if (std::optional<Example> example = examine(subject, question)) return example;
    return std::nullopt;
  }

  /// Empty if something was learnt that rules out the ground's picture.
  std::optional<Example> examine(Subject& subject, const Question& question) {
    Picture picture = subject.ground.picture();
    std::vector<Stretch> stretches = stretchesOf(subject.definition, terms_, subject.ground, picture);
    const std::size_t own = stretches.size();
    if (question.withSidePaths) addSidePaths(subject, question.cube, picture, stretches);
    std::vector<const Example*> examples(stretches.size());
    // Shorter paths of the subject's own are the dearest to ask about.
    for (const bool wantsVariable : {false, true})
      for (std::size_t index = 0; index < stretches.size(); ++index) {
        const Literal& path = stretches[index].literal;
        const bool isVariable = terms_[path.term].op == Op::Variable;
        if (!stretches[index].isPath || isVariable != wantsVariable) continue;
        if (isVariable ? !question.descends || !contains(subject.definition.variables, path)
                       : terms_.isOpen(path.term))
          continue;
        Subject& part = isVariable ? subject.group->members[terms_[path.term].index] : subjectOf(path.term);
        if (!isVariable && part.group->isBusy) continue;
        const Cube cube = cubeAround(path, part.term, subject, question.cube, picture);
        const bool withSidePaths = question.withSidePaths && index < own;
        examples[index] = isVariable ? attempt(part, {cube, question.level - 1, withSidePaths})
                                     : ask(part, cube, withSidePaths);
        if (examples[index] == nullptr) return std::nullopt;
        addRuns(picture, examples[index]->runs, path.from, path.to);
      }
    Example example{runsBetween(picture, 0, 1), {}};
    for (std::size_t index = 0; index < stretches.size(); ++index) {
      if (!stretches[index].isOnTheWay) continue;
      if (examples[index] == nullptr)
        example.trail.push_back(stepOf(stretches[index].literal, subject.ground, picture));
      else
        example.trail.insert(example.trail.end(), examples[index]->trail.begin(), examples[index]->trail.end());
    }
    return example;
  }

  /// Adds the paths that hold in the picture only because some hypothesis wants them to.
  void addSidePaths(Subject& subject, const Cube& cube, const Picture& picture, std::vector<Stretch>& stretches) {
    for (const PathAtom& atom : subject.ground.paths()) {
      const Literal& path = atom.literal;
      if (!picture.holds(atom.code) || !theory_.demanded.contains(path.term) || contains(cube.literals, path) ||
          std::ranges::count(stretches, path, &Stretch::literal) > 0 ||
          std::ranges::count(subject.definition.witnesses, path, &std::pair<Literal, Point>::first) > 0)
        continue;
      bool isDerived = false;
      for (std::size_t index = 0; index < theory_.automata.size(); ++index)
        isDerived = isDerived || (theory_.automata[index].subject() == path.term &&
                                  picture.products[index].leads(kDirect, {path.from, Automaton::kStart},
                                                                {path.to, Automaton::kEnd}));
      if (!isDerived) stretches.push_back({path, true, false});
    }
  }

  Clause describe(const Literal& ends, Ground& ground, const Picture& picture) const {
    const std::vector<Point> points{ends.from, ends.to};
    Clause literals = theory_.vocabulary;
    for (Literal& literal : literals) literal.holds = picture.holds(ground.codeOf(renamed(literal, points)));
    return literals;
  }

  Clause stepOf(const Literal& ends, Ground& ground, const Picture& picture) const {
    Clause literals = describe(ends, ground, picture);
    std::erase_if(literals, [](const Literal& literal) { return !literal.holds; });
    return literals;
  }

  /// What the picture has of the ends of `path`, which is one of `term`.
  Cube cubeAround(const Literal& path, TermId term, Subject& subject, const Cube& outer, const Picture& picture) {
    Cube cube{describe(path, subject.ground, picture),
              runsThatWouldSpoil(picture, subject.ground.paths(), outer.forbidden, path, theory_)};
    const auto isEnd = [&](Point point) { return point == path.from || point == path.to; };
    const auto endOf = [&](Point point) -> Point { return point == path.from ? 0 : 1; };
    Clause others;
    for (const auto& [other, code, added] : subject.ground.paths()) {
      const bool holds = picture.holds(code);
      if (!isEnd(other.from) || !isEnd(other.to) || code >= picture.values.size() ||
          (other.term == term && other.from == path.from && other.to == path.to) ||
          !(holds ? theory_.demanded : theory_.denied).contains(other.term))
        continue;
      others.push_back({other.term, endOf(other.from), endOf(other.to), holds});
    }
    std::ranges::sort(others);
    cube.literals.insert(cube.literals.end(), others.begin(), others.end());
    return cube;
  }

  /// A small part of the cube that the ground has just refuted, which it refutes too.
  Clause generalise(Subject& subject, const Question& question) {
    Ground& ground = subject.ground;
    Clause core = ground.core();
    const std::vector<Code> guards = guardsOf(subject, question.level);
    const auto isRun = [&](const Literal& literal) { return theory_.runsOf(literal.term) != nullptr; };
    // What is said of the events goes first, even if that takes other runs.
    for (const bool dropsRuns : {false, true})
      for (Clause untried = core; !untried.empty(); untried.pop_back()) {
        Clause fewer = core;
        if (isRun(untried.back()) != dropsRuns || std::erase(fewer, untried.back()) == 0) continue;
        Cube cube = cubeOf(fewer, theory_);
        if (!dropsRuns && std::ranges::any_of(core, isRun)) cube.forbidden = question.cube.forbidden;
        if (!ground.solve(cube, guards)) core = ground.core();
      }
    return core;
  }

  /// `numbers` gives the lemma that each conjecture of an induction is to be.
  void addSummary(Subject& subject, const Clause& excluded, const std::vector<Code>& guards,
                  std::optional<LemmaId> induction, const std::map<std::uint32_t, LemmaId>& numbers = {}) {
    if (subject.ground.solve(cubeOf(excluded, theory_), guards))
      throw std::logic_error("the prover could not repeat a refutation");
    Lemma lemma{{{subject.term, 0, 1, false}}, subject.ground.steps(), induction};
    for (const Literal& literal : excluded) lemma.clause.push_back(!literal);
    for (Step& step : lemma.steps)
      if (step.kind == Step::Kind::Assume) step.subject = numbers.at(step.subject);
    const LemmaId id = theory_.proof.add(std::move(lemma));
    if (!induction) theory_.summaries[subject.term].push_back(id);
  }

  void conjecture(Subject& subject, const Clause& excluded, std::size_t level) {
    Group& group = *subject.group;
    for (Conjecture& older : group.conjectures) {
      if (older.isSettled || older.member != subject.member || !isPartOf(excluded, older.excluded)) continue;
      if (older.excluded.size() == excluded.size()) {
        older.level = std::max(older.level, level);
        latest_ = &older;
        return;
      }
      older.isSettled = older.level <= level;
    }
    const auto number = static_cast<std::uint32_t>(group.conjectures.size());
    latest_ = &group.conjectures.emplace_back(Conjecture{subject.member, excluded, level, {}});
    for (Subject& user : group.members) {
      const Code guard = latest_->guards.emplace_back(user.ground.newGuard());
      for (const Literal& variable : user.definition.variables) {
        if (terms_[variable.term].index != subject.member) continue;
        const std::vector<Point> ends{variable.from, variable.to};
        Clause clause{!variable};
        for (const Literal& literal : excluded) clause.push_back(!renamed(literal, ends));
        user.ground.add(clause, Step{Step::Kind::Assume, number, ends}, guard);
      }
    }
  }

  void raiseConjectures(Group& group, std::size_t highest, bool withSidePaths) {
    for (std::size_t level = 1; level <= highest; ++level) {
      bool isLevelEmpty = true;
      for (Conjecture& conjecture : group.conjectures) {
        if (conjecture.isSettled || conjecture.level != level) continue;
        const Cube cube = cubeOf(conjecture.excluded, theory_);
        if (findExample(group.members[conjecture.member], {cube, level + 1, withSidePaths, false}))
          isLevelEmpty = false;
        else
          ++conjecture.level;
      }
      if (isLevelEmpty) return proveByInduction(group, level + 1);
    }
  }

  void proveByInduction(Group& group, std::size_t level) {
    const LemmaId first = theory_.proof.size();
    std::map<std::uint32_t, LemmaId> numbers;
    for (std::uint32_t number = 0; number < group.conjectures.size(); ++number)
      if (!group.conjectures[number].isSettled && group.conjectures[number].level >= level)
        numbers.emplace(number, first + numbers.size());
    for (const auto& [number, lemma] : numbers) {
      Subject& subject = group.members[group.conjectures[number].member];
      addSummary(subject, group.conjectures[number].excluded, guardsOf(subject, level + 1), first, numbers);
    }
    for (const auto& [number, lemma] : numbers) {
      group.conjectures[number].isSettled = true;
      theory_.summaries[group.members[group.conjectures[number].member].term].push_back(lemma);
    }
  }

  Theory& theory_;
  Terms& terms_;
  Allowance& allowance_;
  std::map<Point, Ground> blanks_; ///< By the number of points.
  std::deque<Group> groups_;
  std::map<TermId, Subject*> subjects_;
  Conjecture* latest_ = nullptr;
};

} // namespace

std::variant<LemmaId, Trail> showEmpty(Theory& theory, TermId goal, Allowance& allowance) {
  return Refinement(theory, allowance).showEmpty(goal);
}

} // namespace txcat::prover

// Shows that a relation is empty, by learning only as much about each of its parts as that takes.
//
// A question asks whether a path can have ends that fit a cube. The path's definition is unfolded on a few
// points, and the solver looks for a picture, knowing of each shorter path only the summaries learnt so far.
// If there is none, the part of the cube that was needed becomes a summary. If there is one, each shorter
// path in it is asked in turn whether it can be as the picture has it, without any run that would spoil the
// picture. Either one of them learns a summary, which rules this picture out, or the question has found an
// example.
//
// A closure is its own shorter path, so its summaries need induction. They are conjectured from the examples
// known so far (Garg, Löding, Madhusudan and Neider, "ICE", CAV 2014). A conjecture is then a question
// itself, in which the other conjectures are taken as true. That either supports it, or finds an example that
// refutes it. Conjectures that all support each other are inductive, and become summaries.
//
// There are finitely many cubes, so this ends. It is incomplete, since it forgets the events inside a path.
#include "prover/refinement.hpp"

#include "prover/context.hpp"
#include "prover/inquiry.hpp"
#include "support/text.hpp"

namespace txcat::prover {
namespace {

struct Question {
  Inquiry& inquiry;
  std::size_t member;
  const Cube& cube;

  [[nodiscard]] const Subject& subject() const { return inquiry.group.members[member]; }
  [[nodiscard]] Ground& groundOf(const Way& way) const { return inquiry.group.grounds[way.ground]; }
};

class Refinement {
public:
  Refinement(Theory& theory, Allowance& allowance)
      : theory_(theory), terms_(theory.proof.terms), maker_(theory, allowance) {}

  std::variant<LemmaId, Trail> showEmpty(TermId goal) {
    if (const Example* example = ask(goal, {{}, theory_.noRuns()}, true)) return example->trail;
    return theory_.summaries.at(goal).back();
  }

private:
  std::pair<Inquiry*, std::size_t> inquiryInto(TermId term, bool withSidePaths) {
    if (const auto known = subjects_.find({term, withSidePaths}); known != subjects_.end())
      return known->second;
    Inquiry& inquiry = inquiries_.emplace_back(theory_, maker_.groupOf(term), withSidePaths);
    return subjects_[{term, withSidePaths}] = {&inquiry, inquiry.group.last};
  }

  static const Example* exampleFor(const Question& question) {
    for (const Example& example : question.inquiry.findings[question.member].examples)
      if (fits(example, question.cube)) return &example;
    return nullptr;
  }

  /// Null once a summary excludes the cube.
  const Example* ask(TermId term, const Cube& cube, bool withSidePaths) {
    const auto [inquiry, member] = inquiryInto(term, withSidePaths);
    const Question question{*inquiry, member, cube};
    const Example* example = exampleFor(question);
    asked_.push_back(term);
    if (example == nullptr && !inquiry->group.isRecursive) example = decide(question);
    while (example == nullptr && inquiry->group.isRecursive &&
           !tryToProve(*inquiry, inquiry->conjecture(member, cube)))
      example = exampleFor(question);
    asked_.pop_back();
    return example;
  }

  /// For a subject that needs no induction.
  const Example* decide(const Question& question) {
    const Way& way = question.subject().ways.at(0);
    if (const Example* example = findExample(question, way)) return example;
    const Clause excluded = smallCore(question, way);
    theory_.summaries[question.subject().term].push_back(
        theory_.proof.add(question.inquiry.lemmaFor(question.member, excluded, nullptr)));
    return nullptr;
  }

  const Example* findExample(const Question& question, const Way& way) {
    while (question.inquiry.solve(way, question.cube, question.inquiry.conjecturesFor(way)))
      if (std::optional<Example> example = examine(question, way))
        return &question.inquiry.findings[question.member].examples.emplace_back(std::move(*example));
    return nullptr;
  }

  /// Empty if something was learnt or conjectured that rules out the ground's picture.
  std::optional<Example> examine(const Question& question, const Way& way) {
    Ground& ground = question.groundOf(way);
    Picture picture = ground.picture();
    std::vector<Stretch> stretches = stretchesOf(way.definition, terms_, ground, picture);
    const std::size_t own = stretches.size();
    for (const Literal& path :
         question.inquiry.withSidePaths ? sidePathsOf(picture, ground, theory_) : Clause())
      if (!contains(question.cube.literals, path) &&
          std::ranges::count(stretches, path, &Stretch::literal) == 0 &&
          std::ranges::count(way.definition.witnesses, path, &std::pair<Literal, Point>::first) == 0)
        stretches.push_back({path, true, false});
    std::vector<const Example*> examples(stretches.size());
    for (const bool wantsVariable : {false, true})
      for (std::size_t index = 0; index < stretches.size(); ++index) {
        const Literal& path = stretches[index].literal;
        const bool isVariable = terms_[path.term].op == Op::Variable;
        if (!stretches[index].isPath || isVariable != wantsVariable) continue;
        if (isVariable ? !contains(way.definition.variables, path)
                       : terms_.isOpen(path.term) || contains(asked_, path.term))
          continue;
        const std::size_t member = terms_[path.term].index;
        const TermId term = isVariable ? question.inquiry.group.members[member].term : path.term;
        const Cube cube = cubeAround(path, term, picture, ground, question.cube.forbidden, theory_);
        examples[index] = isVariable ? exampleFor({question.inquiry, member, cube})
                                     : ask(term, cube, question.inquiry.withSidePaths && index < own);
        if (examples[index] == nullptr && isVariable) question.inquiry.conjecture(member, cube);
        if (examples[index] == nullptr) return std::nullopt;
        addRuns(picture, examples[index]->runs, path.from, path.to);
      }
    Example example{.runs = runsAcross(picture, question.cube.forbidden)};
    for (const Literal& literal : theory_.vocabulary)
      example.described.push_back(picture.holds(ground.codeOf(literal)));
    for (const PathAtom& atom : ground.paths())
      if (atom.literal.from < 2 && atom.literal.to < 2 && picture.holds(atom.code))
        example.paths.push_back(atom.literal);
    for (std::size_t index = 0; index < stretches.size(); ++index) {
      if (!stretches[index].isOnTheWay) continue;
      if (examples[index] == nullptr)
        example.trail.push_back(stepOf(stretches[index].literal, picture, ground, theory_));
      else
        example.trail.insert(example.trail.end(), examples[index]->trail.begin(),
                             examples[index]->trail.end());
    }
    return example;
  }

  /// A small part of the cube that the ground has just refuted, which it refutes too.
  Clause smallCore(const Question& question, const Way& way) {
    Ground& ground = question.groundOf(way);
    Clause core = ground.core();
    const auto isRun = [&](const Literal& literal) { return theory_.runsOf(literal.term) != nullptr; };
    // What is said of the events goes first, even if that takes other runs.
    for (const bool dropsRuns : {false, true})
      for (Clause untried = core; !untried.empty(); untried.pop_back()) {
        Clause fewer = core;
        if (isRun(untried.back()) != dropsRuns || std::erase(fewer, untried.back()) == 0) continue;
        Cube cube = cubeOf(fewer, theory_);
        if (!dropsRuns && std::ranges::any_of(core, isRun)) cube.forbidden = question.cube.forbidden;
        if (!question.inquiry.solve(way, cube)) core = ground.core();
      }
    return core;
  }

  /// Whether the conjecture follows, for each way, from others that are not refuted. If not, it is refuted.
  bool support(Inquiry& inquiry, Conjecture& conjecture) {
    const auto isRefuted = [](const Conjecture* each) {
      return each->standing == Conjecture::Standing::Refuted;
    };
    for (std::size_t index = 0; index < conjecture.supports.size(); ++index) {
      std::optional<std::vector<Conjecture*>>& supports = conjecture.supports[index];
      if (supports && std::ranges::none_of(*supports, isRefuted)) continue;
      const Cube cube = cubeOf(conjecture.excluded, theory_);
      const Question question{inquiry, conjecture.member, cube};
      const Way& way = question.subject().ways[index];
      if (const Example* example = findExample(question, way)) {
        for (Conjecture* each : std::vector(inquiry.findings[conjecture.member].open))
          if (each == &conjecture || fits(*example, each->excluded, theory_))
            inquiry.close(*each, Conjecture::Standing::Refuted);
        return false;
      }
      supports = inquiry.conjecturesFor(way);
      std::erase_if(*supports, [&](const Conjecture* each) {
        return !question.groundOf(way).used(each->guards[way.ground]);
      });
    }
    return true;
  }

  /// Ends when the conjecture is refuted, or when it and all that it rests on support each other.
  bool tryToProve(Inquiry& inquiry, Conjecture& wanted) {
    std::vector<Conjecture*> needed;
    for (bool isInductive = false; !isInductive;) {
      isInductive = true;
      needed.clear();
      const std::size_t visit = ++visits_;
      std::vector<Conjecture*> path{&wanted};
      while (!path.empty()) {
        Conjecture& current = *path.back();
        if (std::exchange(current.visit, visit) != visit) needed.push_back(&current);
        if (current.standing != Conjecture::Standing::Open || !support(inquiry, current)) {
          isInductive = false;
          path.pop_back();
        } else if (Conjecture* next = unvisitedSupport(current, visit)) {
          path.push_back(next);
        } else {
          path.pop_back();
        }
      }
      if (wanted.standing == Conjecture::Standing::Refuted) return false;
    }
    inquiry.proveByInduction(needed);
    return true;
  }

  static Conjecture* unvisitedSupport(const Conjecture& conjecture, std::size_t visit) {
    for (const std::optional<std::vector<Conjecture*>>& supports : conjecture.supports)
      for (Conjecture* each : supports.value())
        if (each->visit != visit && each->standing == Conjecture::Standing::Open) return each;
    return nullptr;
  }

  Theory& theory_;
  Terms& terms_;
  GroupMaker maker_;
  std::deque<Inquiry> inquiries_;
  std::map<std::pair<TermId, bool>, std::pair<Inquiry*, std::size_t>> subjects_;
  std::vector<TermId> asked_; ///< The paths that questions are open about.
  std::size_t visits_ = 0;
};

} // namespace

std::variant<LemmaId, Trail> showEmpty(Theory& theory, TermId goal, Allowance& allowance) {
  return Refinement(theory, allowance).showEmpty(goal);
}

} // namespace txcat::prover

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
#include "prover/subjects.hpp"
#include "support/text.hpp"

namespace txcat::prover {
namespace {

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

struct Inquiry {
  Group group;
  /// Whether it examines the paths that the hypotheses put beside a subject's own.
  bool withSidePaths;
  std::deque<Findings> findings; ///< By member.
  std::deque<Conjecture> conjectures;
};

struct Question {
  Inquiry& inquiry;
  std::size_t member;
  const Cube& cube;

  [[nodiscard]] const Subject& subject() const { return inquiry.group.members[member]; }
  [[nodiscard]] Ground& groundOf(const Way& way) const { return inquiry.group.grounds[way.ground]; }
};

/// The clause that says that no path of the term fits the cube.
Clause denialOf(TermId term, const Clause& cube) {
  Clause clause{{term, 0, 1, false}};
  for (const Literal& literal : cube) clause.push_back(!literal);
  return clause;
}

/// Appends steps whose points after 0 and 1 are numbered afresh, from `points` on.
void appendApart(std::vector<Step>& all, std::vector<Step> more, Point& points) {
  const auto shift = static_cast<Point>(points - 2);
  const auto move = [&](Point& point) {
    if (point >= 2) point = static_cast<Point>(point + shift);
    points = std::max(points, static_cast<Point>(point + 1));
  };
  for (Step& step : more) {
    std::ranges::for_each(step.points, move);
    for (Literal& literal : step.derived) {
      move(literal.from);
      move(literal.to);
    }
    all.push_back(std::move(step));
  }
}

class Refinement {
public:
  Refinement(Theory& theory, Allowance& allowance)
      : theory_(theory), terms_(theory.proof.terms), maker_(theory, allowance) {}

  // DEBUG<
  std::string show(TermId t, int d=0) { const auto& x = terms_[t]; if (!x.name.empty()) return x.name; if (auto* r = theory_.runsOf(t)) return "A"+std::to_string((*r)[0].automaton)+((*r)[0].lap?"w":"d")+std::to_string((*r)[0].from)+">"+std::to_string((*r)[0].to); if (x.op==Op::Identity) return "id"; if (d>2) return "t"+std::to_string(t); std::string s = std::string(1,"lrv=&|~^;+f"[(int)x.op])+"("; int n=0; for (auto o: x.operands) { if (++n>4) {s+="..";break;} s += show(o,d+1)+" ";} return s+")"; }
  ~Refinement() { if (!getenv("PDEBUG") || atoi(getenv("PDEBUG"))<2) return;  if (getenv("PA")) for (auto& t: theory_.automata[atoi(getenv("PA"))].transitions) fprintf(stderr,"\n %u %s%s %s -> %u",t.from,t.isTest?"?":"",t.isShortcut?"!":"",t.isTest?("t"+std::to_string(t.letter)).c_str():show(t.letter,1).substr(0,60).c_str(),t.to); fprintf(stderr,"\n"); for (auto& q : inquiries_) { size_t ex=0, op=0, pr=0; for (auto& f: q.findings) { ex+=f.examples.size(); op+=f.open.size();} for (auto& c: q.conjectures) pr+=c.standing==Conjecture::Standing::Proved; TermId t = q.group.original!=kNoTerm? q.group.original : q.group.members[q.group.last].term; fprintf(stderr,"   t%u members %zu summaries %zu examples %zu conj %zu open %zu proved %zu %s\n",t,q.group.members.size(),theory_.summaries[t].size(),ex,q.conjectures.size(),op,pr,show(t).substr(0,90).c_str());
    if (atoi(getenv("PDEBUG"))>2) for (auto& f: q.findings) { int n=0; fprintf(stderr,"      member open %zu ex %zu\n", f.open.size(), f.examples.size()); for (size_t i=f.open.size(); i-->0;) { auto& c=*f.open[i]; if (++n>6) continue; std::string x; for (auto& l: c.excluded) x+=(l.holds?" -":" +")+show(l.term,2)+(l.from==0&&l.to==1?"":"@"+std::to_string(l.from)+std::to_string(l.to)); fprintf(stderr,"        %s\n",x.substr(0,200).c_str()); } } } }
  // DEBUG>
  std::variant<LemmaId, Trail> showEmpty(TermId goal) {
    if (const Example* example = ask(goal, {{}, theory_.noRuns()}, true)) return example->trail;
    return theory_.summaries.at(goal).back();
  }

private:
  std::pair<Inquiry*, std::size_t> inquiryInto(TermId term, bool withSidePaths) {
    if (const auto known = subjects_.find({term, withSidePaths}); known != subjects_.end()) return known->second;
    Inquiry& inquiry = inquiries_.emplace_back(Inquiry{maker_.groupOf(term), withSidePaths});
    inquiry.findings.resize(inquiry.group.members.size());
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
    while (example == nullptr && inquiry->group.isRecursive && !tryToProve(*inquiry, conjecture(question)))
      example = exampleFor(question);
    asked_.pop_back();
    return example;
  }

  /// For a subject that needs no induction.
  const Example* decide(const Question& question) {
    const Way& way = question.subject().ways.at(0);
    if (const Example* example = findExample(question, way)) return example;
    const Clause excluded = smallCore(question, way);
    theory_.summaries[question.subject().term].push_back(theory_.proof.add(lemmaFor(question, excluded, nullptr)));
    return nullptr;
  }

  std::vector<Conjecture*> conjecturesFor(const Inquiry& inquiry, const Way& way) const {
    std::vector<Conjecture*> usable;
    for (const Literal& variable : way.definition.variables) {
      const std::vector<Conjecture*>& open = inquiry.findings[terms_[variable.term].index].open;
      usable.insert(usable.end(), open.begin(), open.end());
    }
    return usable;
  }

  static bool solve(Ground& ground, const Way& way, const Cube& cube, const std::vector<Conjecture*>& assumed = {}) {
    std::vector<Code> guards;
    for (const Literal& premise : way.definition.premises) guards.push_back(ground.codeOf(premise));
    for (const Conjecture* each : assumed)
      if (each->standing == Conjecture::Standing::Open) guards.push_back(each->guards[way.ground]);
    return ground.solve(cube, guards);
  }

  const Example* findExample(const Question& question, const Way& way) {
    while (solve(question.groundOf(way), way, question.cube, conjecturesFor(question.inquiry, way)))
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
    if (question.inquiry.withSidePaths) addSidePaths(question, way, picture, stretches);
    std::vector<const Example*> examples(stretches.size());
    for (const bool wantsVariable : {false, true})
      for (std::size_t index = 0; index < stretches.size(); ++index) {
        const Literal& path = stretches[index].literal;
        const bool isVariable = terms_[path.term].op == Op::Variable;
        if (!stretches[index].isPath || isVariable != wantsVariable) continue;
        if (isVariable ? !contains(way.definition.variables, path) : terms_.isOpen(path.term) || contains(asked_, path.term))
          continue;
        const std::size_t member = terms_[path.term].index;
        const TermId term = isVariable ? question.inquiry.group.members[member].term : path.term;
        const Cube cube = cubeAround(path, term, ground, question.cube, picture);
        examples[index] = isVariable ? exampleFor({question.inquiry, member, cube})
                                     : ask(term, cube, question.inquiry.withSidePaths && index < own);
        if (examples[index] == nullptr && isVariable) conjecture({question.inquiry, member, cube});
        if (examples[index] == nullptr) return std::nullopt;
        addRuns(picture, examples[index]->runs, path.from, path.to);
      }
    Example example{.runs = runsAcross(picture, question.cube.forbidden)};
    for (const Literal& literal : theory_.vocabulary) example.described.push_back(picture.holds(ground.codeOf(literal)));
    for (const PathAtom& atom : ground.paths())
      if (atom.literal.from < 2 && atom.literal.to < 2 && picture.holds(atom.code)) example.paths.push_back(atom.literal);
    for (std::size_t index = 0; index < stretches.size(); ++index) {
      if (!stretches[index].isOnTheWay) continue;
      if (examples[index] == nullptr)
        example.trail.push_back(stepOf(stretches[index].literal, ground, picture));
      else
        example.trail.insert(example.trail.end(), examples[index]->trail.begin(), examples[index]->trail.end());
    }
    return example;
  }

  /// Adds the paths that hold in the picture only because some hypothesis wants them to.
  void addSidePaths(const Question& question, const Way& way, const Picture& picture, std::vector<Stretch>& stretches) {
    for (const PathAtom& atom : question.groundOf(way).paths()) {
      const Literal& path = atom.literal;
      if (!picture.holds(atom.code) || !theory_.demanded.contains(path.term) || contains(question.cube.literals, path) ||
          std::ranges::count(stretches, path, &Stretch::literal) > 0 ||
          std::ranges::count(way.definition.witnesses, path, &std::pair<Literal, Point>::first) > 0)
        continue;
      bool isDerived = false;
      for (std::size_t index = 0; index < theory_.automata.size(); ++index)
        isDerived = isDerived || (theory_.automata[index].subject() == path.term && !theory_.automata[index].repeats &&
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
  Cube cubeAround(const Literal& path, TermId term, Ground& ground, const Cube& outer, const Picture& picture) {
    Cube cube{describe(path, ground, picture),
              runsThatWouldSpoil(picture, ground.paths(), outer.forbidden, path, theory_)};
    const auto isEnd = [&](Point point) { return point == path.from || point == path.to; };
    const auto endOf = [&](Point point) -> Point { return point == path.from ? 0 : 1; };
    Clause others;
    for (const auto& [other, code, added] : ground.paths()) {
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
        if (!solve(ground, way, cube)) core = ground.core();
      }
    return core;
  }

  Lemma lemmaFor(const Question& question, const Clause& excluded, const Conjecture* conjecture) {
    Lemma lemma{denialOf(question.subject().term, excluded)};
    Point points = 2;
    for (std::size_t index = 0; index < question.subject().ways.size(); ++index) {
      const Way& way = question.subject().ways[index];
      if (solve(question.groundOf(way), way, cubeOf(excluded, theory_),
                conjecture == nullptr ? std::vector<Conjecture*>() : conjecture->supports[index].value())) throw std::logic_error("the prover could not repeat a refutation");
      std::vector<Step> steps = question.groundOf(way).steps();
      if (way.sequence != kNoTerm) {
        const TermId shorter = question.inquiry.group.members[terms_[way.definition.variables[0].term].index].term;
        steps.insert(steps.begin(), {witness(way.sequence, 0, 1, 2), Step{Step::Kind::Within, shorter, {0, 2}}});
        steps.push_back({.derived = {{way.sequence, 0, 1, false}}});
      } else if (!way.definition.premises.empty()) {
        // The way has no third point of its own, but its ground may have spoken of one.
        steps.insert(steps.begin(), witness(terms_.exactly({Op::Sequence, {terms_.identity(), terms_.identity()}}), 0, 0, 2));
      }
      appendApart(lemma.steps, std::move(steps), points);
    }
    return lemma;
  }

  Conjecture& conjecture(const Question& question) {
    Inquiry& inquiry = question.inquiry;
    Findings& findings = inquiry.findings[question.member];
    Conjecture& added = inquiry.conjectures.emplace_back(Conjecture{static_cast<std::uint32_t>(inquiry.conjectures.size()),
        question.member, partThatNoneFits(findings.examples, question.cube, theory_)});
    added.supports.resize(question.subject().ways.size());
    findings.open.push_back(&added);
    for (Ground& ground : inquiry.group.grounds) added.guards.push_back(ground.newGuard());
    forEachUse(inquiry.group, added, [&](std::size_t ground, const Clause& clause) {
      inquiry.group.grounds[ground].add(clause, Step{Step::Kind::Assume, added.number, {clause[0].from, clause[0].to}},
                                        added.guards[ground]);
    });
    return added;
  }

  /// Gives the conjecture for each place in a ground at which the member's variable stands.
  template <class Visit> void forEachUse(const Group& group, const Conjecture& conjecture, Visit visit) {
    std::set<std::pair<std::size_t, Literal>> uses;
    for (const Subject& user : group.members)
      for (const Way& way : user.ways)
        for (const Literal& variable : way.definition.variables)
          if (terms_[variable.term].index == conjecture.member) uses.insert({way.ground, variable});
    for (const auto& [ground, variable] : uses) {
      Clause clause = denialOf(variable.term, conjecture.excluded);
      for (Literal& literal : clause) literal = renamed(literal, {variable.from, variable.to});
      visit(ground, clause);
    }
  }

  /// Whether the conjecture follows, for each way, from others that are not refuted. If not, it is refuted.
  bool support(Inquiry& inquiry, Conjecture& conjecture) {
    const auto isRefuted = [](const Conjecture* each) { return each->standing == Conjecture::Standing::Refuted; };
    for (std::size_t index = 0; index < conjecture.supports.size(); ++index) {
      std::optional<std::vector<Conjecture*>>& supports = conjecture.supports[index];
      if (supports && std::ranges::none_of(*supports, isRefuted)) continue;
      const Cube cube = cubeOf(conjecture.excluded, theory_);
      const Question question{inquiry, conjecture.member, cube};
      const Way& way = question.subject().ways[index];
      if (const Example* example = findExample(question, way)) {
        for (Conjecture* each : std::vector(inquiry.findings[conjecture.member].open))
          if (each == &conjecture || fits(*example, each->excluded, theory_)) close(inquiry, *each, Conjecture::Standing::Refuted);
        return false;
      }
      supports = conjecturesFor(inquiry, way);
      std::erase_if(*supports, [&](const Conjecture* each) { return !question.groundOf(way).used(each->guards[way.ground]); });
    }
    return true;
  }

  static void close(Inquiry& inquiry, Conjecture& conjecture, Conjecture::Standing standing) {
    conjecture.standing = standing;
    std::erase(inquiry.findings[conjecture.member].open, &conjecture);
    for (std::size_t ground = 0; ground < conjecture.guards.size(); ++ground)
      inquiry.group.grounds[ground].retire(conjecture.guards[ground]);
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
    proveByInduction(inquiry, needed);
    return true;
  }

  static Conjecture* unvisitedSupport(const Conjecture& conjecture, std::size_t visit) {
    for (const std::optional<std::vector<Conjecture*>>& supports : conjecture.supports)
      for (Conjecture* each : supports.value())
        if (each->visit != visit && each->standing == Conjecture::Standing::Open) return each;
    return nullptr;
  }

  void proveByInduction(Inquiry& inquiry, const std::vector<Conjecture*>& inductive) {
    const LemmaId first = theory_.proof.size();
    std::map<std::uint32_t, LemmaId> lemmas;
    for (const Conjecture* conjecture : inductive) lemmas.emplace(conjecture->number, first + lemmas.size());
    for (const Conjecture* conjecture : inductive) {
      Lemma lemma = lemmaFor({inquiry, conjecture->member, Cube()}, conjecture->excluded, conjecture);
      lemma.induction = first;
      for (Step& step : lemma.steps)
        if (step.kind == Step::Kind::Assume) step.subject = lemmas.at(step.subject);
      theory_.proof.add(std::move(lemma));
    }
    for (Conjecture* conjecture : inductive) {
      close(inquiry, *conjecture, Conjecture::Standing::Proved);
      publish(inquiry.group, *conjecture, lemmas.at(conjecture->number));
    }
  }

  void publish(Group& group, const Conjecture& conjecture, LemmaId lemma) {
    const TermId term = group.members[conjecture.member].term;
    theory_.summaries[term].push_back(lemma);
    if (group.original == kNoTerm) return;
    forEachUse(group, conjecture, [&](std::size_t ground, const Clause& clause) {
      group.grounds[ground].add(clause, use(lemma, {clause[0].from, clause[0].to}));
    });
    if (conjecture.member == group.last)
      theory_.summaries[group.original].push_back(theory_.proof.add(
          {denialOf(group.original, conjecture.excluded), {use(group.inclusion, {0, 1}), use(lemma, {0, 1})}}));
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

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

/// A path that fits some cube.
struct Example {
  RunSet runs;
  Trail trail;
};

struct Conjecture {
  std::uint32_t number;
  Clause excluded;
  std::size_t level;
  std::vector<Code> guards; ///< By ground.
  bool isSettled = false;   ///< It is a lemma now, or follows from another conjecture.
};

/// What has been found out about one member of a group.
struct Findings {
  std::deque<Conjecture> conjectures;
  std::array<std::map<Clause, std::deque<Example>>, 2> examples; ///< By whether side paths were examined.
};

struct Inquiry {
  Group group;
  std::deque<Findings> findings; ///< By member.
  std::uint32_t conjectures = 0;
  bool isBusy = false;
};

struct Question {
  Inquiry& inquiry;
  std::size_t member;
  const Cube& cube;
  std::size_t level;
  /// Whether to examine the paths that the hypotheses put beside the subject's own.
  bool withSidePaths;
  /// If not, the subject's shorter paths are taken to be anything that the conjectures allow.
  bool examinesVariables = true;

  [[nodiscard]] const Subject& subject() const { return inquiry.group.members[member]; }
  [[nodiscard]] Ground& groundOf(const Way& way) const { return inquiry.group.grounds[way.ground]; }
  [[nodiscard]] std::size_t levelBelow(const Way& way) const { return way.descends ? level - 1 : level; }
};

bool isPartOf(const Clause& part, const Clause& whole) {
  return std::ranges::all_of(part, [&](const Literal& literal) { return contains(whole, literal); });
}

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
  Refinement(Theory& theory, bool linearises, Allowance& allowance)
      : theory_(theory), terms_(theory.proof.terms), maker_(theory, allowance, linearises) {}

  // DEBUG<
  std::string show(TermId t, int d=0) { const auto& x = terms_[t]; if (!x.name.empty()) return x.name; if (auto* r = theory_.runsOf(t)) return "A"+std::to_string((*r)[0].automaton)+((*r)[0].lap?"w":"d")+std::to_string((*r)[0].from)+">"+std::to_string((*r)[0].to); if (x.op==Op::Identity) return "id"; if (d>2) return "t"+std::to_string(t); std::string s = std::string(1,"lrv=&|~^;+f"[(int)x.op])+"("; int n=0; for (auto o: x.operands) { if (++n>4) {s+="..";break;} s += show(o,d+1)+" ";} return s+")"; }
  ~Refinement() { if (!getenv("PDEBUG") || atoi(getenv("PDEBUG"))<2) return; fprintf(stderr,"\n"); for (auto& q : inquiries_) { size_t ex=0, lv=0; for (auto& f: q.findings) { for (auto& m: f.examples) for (auto& [k,v]: m) ex+=v.size(); for (auto& c: f.conjectures) lv=std::max(lv,c.level);} TermId t = q.group.original!=kNoTerm? q.group.original : q.group.members[q.group.last].term; fprintf(stderr,"   t%u members %zu summaries %zu examples %zu conj %u lv %zu %s\n",t,q.group.members.size(),theory_.summaries[t].size(),ex,q.conjectures,lv,show(t).substr(0,90).c_str());
    if (atoi(getenv("PDEBUG"))>2) for (auto& f: q.findings) { int n=0; fprintf(stderr,"      member %zu\n", f.conjectures.size()); for (auto& c: f.conjectures) { if (c.isSettled || ++n>6) continue; std::string x; for (auto& l: c.excluded) x+=(l.holds?" -":" +")+show(l.term,2)+(l.from==0&&l.to==1?"":"@"+std::to_string(l.from)+std::to_string(l.to)); fprintf(stderr,"        %zu %s\n",c.level,x.substr(0,200).c_str()); } } } }
  // DEBUG>
  std::variant<LemmaId, Trail> showEmpty(TermId goal) {
    if (const Example* example = ask(goal, {{}, theory_.noRuns()}, true)) return example->trail;
    return theory_.summaries.at(goal).back();
  }

private:
  std::pair<Inquiry*, std::size_t> inquiryInto(TermId term) {
    if (const auto known = subjects_.find(term); known != subjects_.end()) return known->second;
    Inquiry& inquiry = inquiries_.emplace_back(Inquiry{maker_.groupOf(term)});
    inquiry.findings.resize(inquiry.group.members.size());
    for (std::size_t member = 0; member < inquiry.findings.size(); ++member)
      subjects_[inquiry.group.members[member].term] = {&inquiry, member};
    return subjects_[term] = {&inquiry, inquiry.group.last};
  }

  /// Null once a summary excludes the cube.
  const Example* ask(TermId term, const Cube& cube, bool withSidePaths) {
    const auto [inquiry, member] = inquiryInto(term);
    inquiry->isBusy = true;
    const Example* example = nullptr;
    for (Question question{*inquiry, member, cube, 1, withSidePaths}; true; ++question.level) {
      Clause excluded;
      example = attempt(question, excluded);
      if (example != nullptr || !inquiry->group.isRecursive) break;
      raiseConjectures(question);
      const auto excludes = [&, denial = denialOf(term, excluded)](LemmaId lemma) {
        return isPartOf(theory_.proof[lemma].clause, denial);
      };
      if (std::ranges::any_of(theory_.summaries[term], excludes)) break;
    }
    inquiry->isBusy = false;
    return example;
  }

  /// If there is no example, `excluded` becomes a part of the cube that is ruled out at this level.
  const Example* attempt(const Question& question, Clause& excluded) {
    std::deque<Example>& known =
        question.inquiry.findings[question.member].examples.at(question.withSidePaths ? 1 : 0)[question.cube.literals];
    for (const Example& example : known)
      if (!overlap(example.runs, question.cube.forbidden)) return &example;
    if (std::optional<Example> example = findExample(question, excluded)) return &known.emplace_back(std::move(*example));
    generalise(question, excluded);
    if (question.inquiry.group.isRecursive)
      conjecture(question, excluded);
    else
      theory_.summaries[question.subject().term].push_back(theory_.proof.add(lemmaFor(question, excluded)));
    return nullptr;
  }

  bool solve(const Question& question, const Way& way, const Cube& cube) {
    Ground& ground = question.groundOf(way);
    std::vector<Code> guards;
    const std::size_t level = question.levelBelow(way);
    for (const Literal& premise : way.definition.premises) guards.push_back(ground.codeOf(premise));
    for (const Literal& variable : way.definition.variables) {
      if (level == 0) guards.push_back(ground.codeOf(!variable));
      for (const Conjecture& conjecture : question.inquiry.findings[terms_[variable.term].index].conjectures)
        if (level > 0 && conjecture.level >= level && !conjecture.isSettled) guards.push_back(conjecture.guards[way.ground]);
    }
    return ground.solve(cube, guards);
  }

  static void addCore(Clause& core, const Ground& ground) {
    for (const Literal& literal : ground.core())
      if (!contains(core, literal)) core.push_back(literal);
  }

  std::optional<Example> findExample(const Question& question, Clause& core) {
    for (const Way& way : question.subject().ways) {
      while (solve(question, way, question.cube))
        if (std::optional<Example> example = examine(question, way)) return example;
      addCore(core, question.groundOf(way));
    }
    return std::nullopt;
  }

  /// Empty if something was learnt that rules out the ground's picture.
  std::optional<Example> examine(const Question& question, const Way& way) {
    Ground& ground = question.groundOf(way);
    Picture picture = ground.picture();
    std::vector<Stretch> stretches = stretchesOf(way.definition, terms_, ground, picture);
    const std::size_t own = stretches.size();
    if (question.withSidePaths) addSidePaths(question, way, picture, stretches);
    std::vector<const Example*> examples(stretches.size());
    // Shorter paths of the subject's own are the dearest to ask about.
    for (const bool wantsVariable : {false, true})
      for (std::size_t index = 0; index < stretches.size(); ++index) {
        const Literal& path = stretches[index].literal;
        const bool isVariable = terms_[path.term].op == Op::Variable;
        if (!stretches[index].isPath || isVariable != wantsVariable) continue;
        if (isVariable ? !question.examinesVariables || !contains(way.definition.variables, path)
                       : terms_.isOpen(path.term) || inquiryInto(path.term).first->isBusy)
          continue;
        const std::size_t member = terms_[path.term].index;
        const TermId term = isVariable ? question.inquiry.group.members[member].term : path.term;
        const Cube cube = cubeAround(path, term, ground, question.cube, picture);
        const bool withSidePaths = question.withSidePaths && index < own;
        Clause excluded;
        examples[index] = isVariable ? attempt({question.inquiry, member, cube, question.levelBelow(way), withSidePaths}, excluded)
                                     : ask(term, cube, withSidePaths);
        if (examples[index] == nullptr) return std::nullopt;
        addRuns(picture, examples[index]->runs, path.from, path.to);
      }
    Example example{runsBetween(picture, 0, 1), {}};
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

  /// Makes the core smaller, for as long as every way is still refuted.
  void generalise(const Question& question, Clause& core) {
    const auto isRun = [&](const Literal& literal) { return theory_.runsOf(literal.term) != nullptr; };
    const auto rank = [&](const Literal& literal) { return std::ranges::find(question.cube.literals, literal); };
    std::ranges::stable_sort(core, {}, rank);
    std::vector<const Way*> ways;
    for (const Way& way : question.subject().ways) ways.push_back(&way);
    // What is said of the events goes first, even if that takes other runs.
    for (const bool dropsRuns : {false, true})
      for (Clause untried = core; !untried.empty(); untried.pop_back()) {
        Clause fewer = core;
        if (isRun(untried.back()) != dropsRuns || std::erase(fewer, untried.back()) == 0) continue;
        if (dropsRuns && getenv("P4")) continue;
        Cube cube = cubeOf(fewer, theory_);
        if (!dropsRuns && std::ranges::any_of(core, isRun)) cube.forbidden = question.cube.forbidden;
        Clause smaller;
        const auto open = std::ranges::find_if(ways, [&](const Way* way) {
          if (solve(question, *way, cube)) return true;
          addCore(smaller, question.groundOf(*way));
          return false;
        });
        if (open == ways.end())
          core = smaller;
        else
          std::rotate(ways.begin(), open, open + 1);
      }
  }

  Lemma lemmaFor(const Question& question, const Clause& excluded) {
    Lemma lemma{denialOf(question.subject().term, excluded)};
    Point points = 2;
    for (const Way& way : question.subject().ways) {
      if (solve(question, way, cubeOf(excluded, theory_))) throw std::logic_error("the prover could not repeat a refutation");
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

  void conjecture(const Question& question, const Clause& excluded) {
    std::deque<Conjecture>& conjectures = question.inquiry.findings[question.member].conjectures;
    for (Conjecture& older : conjectures) {
      if (older.isSettled || !isPartOf(excluded, older.excluded)) continue;
      if (older.excluded.size() == excluded.size()) {
        older.level = std::max(older.level, question.level);
        return;
      }
      older.isSettled = older.level <= question.level;
    }
    Conjecture& added = conjectures.emplace_back(Conjecture{question.inquiry.conjectures++, excluded, question.level});
    for (Ground& ground : question.inquiry.group.grounds) added.guards.push_back(ground.newGuard());
    forEachUse(question.inquiry.group, question.member, excluded, [&](std::size_t ground, const Clause& clause) {
      question.inquiry.group.grounds[ground].add(clause, Step{Step::Kind::Assume, added.number, {clause[0].from, clause[0].to}},
                                                 added.guards[ground]);
    });
  }

  /// Gives the denial of the cube for each place in a ground at which the member's variable stands.
  template <class Visit> void forEachUse(const Group& group, std::size_t member, const Clause& cube, Visit visit) {
    std::set<std::pair<std::size_t, Literal>> uses;
    for (const Subject& user : group.members)
      for (const Way& way : user.ways)
        for (const Literal& variable : way.definition.variables)
          if (terms_[variable.term].index == member) uses.insert({way.ground, variable});
    for (const auto& [ground, variable] : uses) {
      Clause clause = denialOf(variable.term, cube);
      for (Literal& literal : clause) literal = renamed(literal, {variable.from, variable.to});
      visit(ground, clause);
    }
  }

  void raiseConjectures(const Question& asked) {
    Inquiry& inquiry = asked.inquiry;
    for (std::size_t level = 1; level <= asked.level; ++level) {
      bool isLevelEmpty = true;
      for (std::size_t member = 0; member < inquiry.findings.size(); ++member)
        for (Conjecture& conjecture : inquiry.findings[member].conjectures) {
          if (conjecture.isSettled || conjecture.level != level) continue;
          const Cube cube = cubeOf(conjecture.excluded, theory_);
          Clause core;
          if (findExample({inquiry, member, cube, level + 1, asked.withSidePaths, false}, core))
            isLevelEmpty = false;
          else
            ++conjecture.level;
        }
      if (isLevelEmpty) return proveByInduction(inquiry, level + 1);
    }
  }

  void proveByInduction(Inquiry& inquiry, std::size_t level) {
    Group& group = inquiry.group;
    const LemmaId first = theory_.proof.size();
    std::vector<std::pair<std::size_t, Conjecture*>> inductive;
    std::map<std::uint32_t, LemmaId> lemmas;
    for (std::size_t member = 0; member < inquiry.findings.size(); ++member)
      for (Conjecture& conjecture : inquiry.findings[member].conjectures)
        if (!conjecture.isSettled && conjecture.level >= level) {
          lemmas.emplace(conjecture.number, first + inductive.size());
          inductive.emplace_back(member, &conjecture);
        }
    for (const auto& [member, conjecture] : inductive) {
      // No conjecture has the level below, so every way has all of these.
      Lemma lemma = lemmaFor({inquiry, member, Cube(), level, false}, conjecture->excluded);
      lemma.induction = first;
      for (Step& step : lemma.steps)
        if (step.kind == Step::Kind::Assume) step.subject = lemmas.at(step.subject);
      theory_.proof.add(std::move(lemma));
    }
    for (const auto& [member, conjecture] : inductive) {
      conjecture->isSettled = true;
      publish(group, member, conjecture->excluded, lemmas.at(conjecture->number));
    }
  }

  void publish(Group& group, std::size_t member, const Clause& excluded, LemmaId lemma) {
    const TermId term = group.members[member].term;
    theory_.summaries[term].push_back(lemma);
    if (group.original == kNoTerm) return;
    forEachUse(group, member, excluded, [&](std::size_t ground, const Clause& clause) {
      group.grounds[ground].add(clause, use(lemma, {clause[0].from, clause[0].to}));
    });
    if (member == group.last)
      theory_.summaries[group.original].push_back(theory_.proof.add(
          {denialOf(group.original, excluded), {use(group.inclusion, {0, 1}), use(lemma, {0, 1})}}));
  }

  Theory& theory_;
  Terms& terms_;
  GroupMaker maker_;
  std::deque<Inquiry> inquiries_;
  std::map<TermId, std::pair<Inquiry*, std::size_t>> subjects_;
};

} // namespace

std::variant<LemmaId, Trail> showEmpty(Theory& theory, TermId goal, bool linearises, Allowance& allowance) {
  return Refinement(theory, linearises, allowance).showEmpty(goal);
}

} // namespace txcat::prover

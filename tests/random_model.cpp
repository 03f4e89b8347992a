#include "random_model.hpp"

#include <fmt/core.h>

namespace txcat::testing {
namespace {

using Meaning = std::function<PlainRelation(const PlainExecution&)>;
struct Term {
  std::string text;
  Meaning meaning;
};

PlainRelation binary(char op, const PlainRelation& a, const PlainRelation& b) {
  return plainRelation(a.size(), [&](std::size_t i, std::size_t j) {
    if (op != ';') return op == '|' ? a[i][j] || b[i][j] : a[i][j] && b[i][j] == (op == '&');
    for (std::size_t k = 0; k < a.size(); ++k)
      if (a[i][k] && b[k][j]) return true;
    return false;
  });
}

PlainRelation closure(const PlainRelation& relation) {
  const PlainRelation longer = binary('|', relation, binary(';', relation, relation));
  return longer == relation ? relation : closure(longer);
}

Term named(const std::string& name) {
  return {name, [name](const PlainExecution& execution) { return execution.at(name); }};
}

Term combined(char op, const Term& a, const Term& b) {
  return {fmt::format("({} {} {})", a.text, op, b.text), [op, a, b](const PlainExecution& execution) {
            return binary(op, a.meaning(execution), b.meaning(execution));
          }};
}

/// `format` wraps the operand's text; `cell` is given its value.
Term mapped(const char* format, const Term& a, bool (*cell)(const PlainRelation&, std::size_t, std::size_t)) {
  return {fmt::format(fmt::runtime(format), a.text), [a, cell](const PlainExecution& execution) {
            const PlainRelation operand = a.meaning(execution);
            return plainRelation(operand.size(),
                                 [&](std::size_t i, std::size_t j) { return cell(operand, i, j); });
          }};
}

Term randomTerm(Random& random, int depth);

/// Linear, quadratic and mutual recursions, which the product solves in different ways.
Term randomRecursion(Random& random, int depth) {
  const Term x = named("x");
  const Term y = named("y");
  const Term base = randomTerm(random, depth - 1);
  const Term step = randomTerm(random, 0);
  const Term grown = random.pick<Term>({combined(';', x, x), combined(';', step, x), combined(';', x, step),
                                        combined(';', y, x), combined('&', combined(';', x, x), step)});
  const Term xBody = combined('|', base, grown);
  const Term yBody = combined('|', step, combined(';', x, y));
  const bool mutual = grown.text.starts_with("(y");
  return {fmt::format("(let rec x = {}{} in x)", xBody.text, mutual ? " and y = " + yBody.text : ""),
          [xBody, yBody](PlainExecution execution) {
            execution["x"] = execution["y"] = binary('\\', execution.at("po"), execution.at("po"));
            for (PlainExecution before; before != execution;) {
              before = execution;
              execution["x"] = xBody.meaning(before);
              execution["y"] = yBody.meaning(before);
            }
            return execution.at("x");
          }};
}

Term randomTerm(Random& random, int depth) {
  using R = const PlainRelation&;
  using I = std::size_t;
  if (depth <= 0)
    return named(
        random.word({"po", "po", "rf", "rf", "co", "co", "fr", "fr", "loc", "ext", "data", "ctrl", "stxn"}));
  const std::size_t form = random.below(14);
  if (form == 0) return randomRecursion(random, depth);
  const Term a = randomTerm(random, depth - 1);
  Term set = named(random.word({"R", "W", "F"}));
  set.text = "[" + set.text + "]";
  switch (form) {
  case 1: return mapped("({}^-1)", a, [](R r, I i, I j) -> bool { return r[j][i]; });
  case 2: return mapped("({}?)", a, [](R r, I i, I j) { return i == j || r[i][j]; });
  case 3:
    return {"(" + a.text + "+)",
            [a](const PlainExecution& execution) { return closure(a.meaning(execution)); }};
  case 4:
    return combined('&', randomTerm(random, 0), mapped("(~{})", a, [](R r, I i, I j) { return !r[i][j]; }));
  case 5: return combined(';', set, a);
  case 6: return combined(';', a, set);
  case 7: {
    const Term sources = mapped("[domain({})]", a, [](R r, I i, I j) {
      return i == j && std::count(r[i].begin(), r[i].end(), true) > 0;
    });
    return combined(';', sources, randomTerm(random, 0));
  }
  default: return combined("|||;&\\"[form - 8], a, randomTerm(random, depth - 1));
  }
}

} // namespace

PlainRelation plainRelation(std::size_t size, const std::function<bool(std::size_t, std::size_t)>& related) {
  PlainRelation relation(size, std::vector<bool>(size));
  for (std::size_t i = 0; i < size; ++i)
    for (std::size_t j = 0; j < size; ++j) relation[i][j] = related(i, j);
  return relation;
}

RandomModel randomModel(Random& random) {
  RandomModel model{"\"random\" include \"cos.cat\"\n", [](const PlainExecution&) { return true; }};
  for (std::size_t count = 1 + random.below(2); count > 0; --count) {
    const std::string test = random.word({"acyclic", "acyclic", "acyclic", "irreflexive", "empty"});
    const bool negated = random.oneIn(8);
    const Term first = randomTerm(random, 2);
    const Term second = randomTerm(random, 1);
    const Term subject = test == "acyclic" ? combined('|', combined('|', first, second),
                                                      named(random.word({"rf", "co", "fr"})))
                                           : combined(test == "empty" ? '&' : ';', first, second);
    model.text += fmt::format("{}{} {}\n", negated ? "~" : "", test, subject.text);
    model.accepts = [test, negated, subject, others = model.accepts](const PlainExecution& execution) {
      const PlainRelation value =
          test == "acyclic" ? closure(subject.meaning(execution)) : subject.meaning(execution);
      bool passes = true;
      for (std::size_t i = 0; i < value.size(); ++i)
        for (std::size_t j = 0; j < value.size(); ++j)
          passes = passes && !(value[i][j] && (i == j || test == "empty"));
      return passes != negated && others(execution);
    };
  }
  return model;
}

} // namespace txcat::testing

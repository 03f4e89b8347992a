#include "theorem/term_values.hpp"

#include "relation/bit_algebra.hpp"

namespace txcat::testing {

TermValues::TermValues(const std::string& text, std::size_t events, Names names)
    : events_(events), names_(std::move(names)) {
  for (std::string_view rest = text; !rest.empty();)
    if (const std::string_view line = takePiece(rest, '\n'); line.starts_with("term ")) {
      const std::vector<std::string> words = wordsOf(line);
      lines_[std::stoul(words[1])] = {words.begin() + 2, words.end()};
    }
}

const BitMatrix& TermValues::of(std::size_t term) {
  if (!known_.contains(term)) known_[term] = work(term, {});
  return known_[term];
}

BitMatrix TermValues::work(std::size_t term, const std::vector<BitMatrix>& variables) {
  const std::vector<std::string>& words = lines_.at(term);
  const std::string& kind = words[0];
  BitMatrix value(events_, events_);
  if (kind == "label" || kind == "relation") return names_.contains(words[1]) ? names_[words[1]] : value;
  if (kind == "variable") return variables.at(std::stoul(words[1]));
  if (kind == "fixpoint") {
    std::vector<BitMatrix> solution(words.size() - 2, value);
    for (std::vector<BitMatrix> before; before != solution;) {
      before = solution;
      for (std::size_t index = 0; index < solution.size(); ++index)
        solution[index] = work(std::stoul(words[index + 2]), solution);
    }
    return solution.at(std::stoul(words[1]));
  }
  std::vector<BitMatrix> parts;
  for (std::size_t index = 1; index < words.size(); ++index)
    parts.push_back(variables.empty() ? of(std::stoul(words[index]))
                                      : work(std::stoul(words[index]), variables));
  if (kind == "sequence") BitAlgebra::compose(value, parts[0], parts[1]);
  if (kind == "closure") BitAlgebra::close(value, parts[0]);
  if (kind == "inverse") BitAlgebra::invert(value, parts[0]);
  const bool isAnd = kind == "and";
  const bool isNot = kind == "not";
  if (!isAnd && !isNot && kind != "or" && kind != "identity") return value;
  for (std::size_t x = 0; x < events_; ++x)
    for (std::size_t y = 0; y < events_; ++y) {
      const auto holding =
          std::ranges::count_if(parts, [&](const BitMatrix& part) { return part.test(x, y); });
      value.assign(x, y,
                   isAnd                                 ? holding == std::ssize(parts)
                   : isNot                               ? holding == 0
                   : parts.empty() && kind == "identity" ? x == y
                                                         : holding > 0);
    }
  return value;
}

TermValues::Names namesOf(const Execution& execution, const std::vector<std::size_t>& slots,
                          const std::string& prefix) {
  std::vector<std::pair<std::string, Input>> inputs(kNamedInputs.begin(), kNamedInputs.end());
  inputs.insert(inputs.end(), {{"co", Input::Co}, {"fr", Input::Fr}, {"_", Input::Events}});
  for (const std::string& name : labelNames(execution.architecture()))
    inputs.emplace_back(name, inputOf(label(execution.architecture(), name)));
  TermValues::Names names;
  for (const auto& [name, input] : inputs) {
    BitMatrix& matrix = names[prefix + name] = BitMatrix(slots.size(), slots.size());
    for (std::size_t x = 0; x < slots.size(); ++x)
      for (std::size_t y = 0; y < slots.size() && slots[x] != kNone; ++y)
        matrix.assign(x, y,
                      isSet(input) ? execution[input].test(0, slots[x])
                                   : slots[y] != kNone && execution[input].test(slots[x], slots[y]));
  }
  return names;
}

std::vector<std::size_t> presentSlots(const Execution& execution) {
  std::vector<std::size_t> slots;
  execution[Input::Events].forEachInRow(0, [&](std::size_t slot) { slots.push_back(slot); });
  return slots;
}

bool solveAtRandom(Problem& problem, const search::Structure& structure, Random& random) {
  std::vector<Lit> open;
  for (const LitMatrix* matrix : {&structure.kinds, &structure.ctrl})
    open.insert(open.end(), matrix->cells().begin(), matrix->cells().end());
  for (const Input input :
       {Input::Loc, Input::Rf, Input::Co, Input::Rmw, Input::Stxn, Input::Stxnat, Input::Addr, Input::Data})
    open.insert(open.end(), structure.execution[input].cells().begin(),
                structure.execution[input].cells().end());
  std::erase_if(open, [](Lit lit) { return lit.gate() == 0; });
  std::vector<Lit> chosen;
  for (int round = 0; round < 16 && !open.empty(); ++round) {
    chosen.push_back(random.oneIn(4) ? !random.pick(open) : random.pick(open));
    if (!problem.solve(chosen, {})) chosen.pop_back();
  }
  return problem.solve(chosen, {});
}

search::Job randomJob(Random& random) {
  return {.lengths = random.pick<std::vector<std::size_t>>({{4}, {3, 2}, {2, 2}, {4, 1}, {2, 2, 1}})};
}

} // namespace txcat::testing

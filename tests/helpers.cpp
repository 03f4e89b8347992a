#include "helpers.hpp"

#include "cat/parse.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::testing {

cat::Model modelOf(const std::string& model, Architecture architecture, const cat::ModelOptions& options) {
  static cat::Library library;
  const cat::FilePtr file =
      model.find(' ') == std::string::npos
          ? library.model(model)
          : std::make_shared<const cat::syntax::File>(cat::parse(makeSource("m.cat", model)));
  return cat::elaborate(library, file, architecture, options);
}

litmus::Test testOf(const std::string& text) { return litmus::readTest(makeSource("t.litmus", text)); }

std::string litmusText(const std::string& architecture, const std::string& initial,
                       const std::vector<std::vector<std::string>>& threads, const std::string& condition) {
  std::string text = fmt::format("{} t\n{{ {} }}\n", architecture, initial);
  std::size_t rows = 0;
  for (const auto& thread : threads) rows = std::max(rows, thread.size());
  for (std::size_t row = 0; row <= rows; ++row) {
    std::vector<std::string> cells;
    cells.reserve(threads.size());
    for (const auto& thread : threads)
      cells.push_back(row == 0               ? fmt::format("P{}", cells.size())
                      : row <= thread.size() ? thread[row - 1]
                                             : "");
    text += join(cells, " | ") + " ;\n";
  }
  return text + condition + "\n";
}

engine::Outcome runBoth(const litmus::Test& test, engine::Runner& runner) {
  engine::Outcome enumerated =
      runner.run(test.program, test.query, {.engine = engine::EngineKind::Enumeration});
  const engine::Outcome solved = runner.run(test.program, test.query, {.engine = engine::EngineKind::Smt});
  // Each engine picks its own few of the states that come out of thin air.
  const auto groundedStates = [](engine::Outcome outcome) {
    for (const engine::State& state : outcome.fromThinAir.states) outcome.states.erase(state);
    return outcome.states;
  };
  CHECK((groundedStates(enumerated) == groundedStates(solved)));
  CHECK(engine::observationOf(enumerated) == engine::observationOf(solved));
  CHECK((enumerated.flags == solved.flags));
  CHECK((enumerated.undefinedBy == solved.undefinedBy));
  CHECK(enumerated.loopCut == solved.loopCut);
  return enumerated;
}

engine::Outcome outcomeOf(const std::string& test, const std::string& model,
                          const cat::ModelOptions& options) {
  const litmus::Test parsed = testOf(test);
  engine::Runner runner(modelOf(model, parsed.architecture, options));
  return runner.model().concreteConstruct ? runner.run(parsed.program, parsed.query)
                                          : runBoth(parsed, runner);
}

std::string observe(const std::string& test, const std::string& model, const cat::ModelOptions& options) {
  return std::string(engine::observationOf(outcomeOf(test, model, options)));
}

std::string errorOf(const std::function<void()>& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.report();
  }
  return "no error";
}

} // namespace txcat::testing

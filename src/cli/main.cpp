#include "cli/commands.hpp"

int main(int argc, char** argv) {
  using namespace txcat::cli;
  std::vector<std::string> arguments(argv + 1, argv + argc);
  const std::string_view program = argv[0];
  if (program == "herd7" || program.ends_with("/herd7")) arguments.insert(arguments.begin(), "herd");
  return dispatch(
      {{"run", "Evaluate a model on litmus tests", declareRun},
       {"herd", "Stand in for herd7, with its options, its library and its log", declareHerd},
       {"check", "Verify a C or C++ program under a model", declareCheck},
       {"explain", "Show why a model allows or forbids a test's outcome", declareExplain},
       {"synth", "Find every minimal test that one model forbids and others allow", declareSynth},
       {"compare", "Say which of two models is the stronger, with smallest tests", declareCompare},
       {"map", "Check a compilation mapping, a transformation or a theorem", declareMap},
       {"prove", "Prove that a mapping holds, or that one model is within another, for all sizes",
        declareProve},
       {"stm", "Verify an STM algorithm, or repair it", declareStm},
       {"repair", "Find the cheapest fences or memory orders that mend a test or a program", declareRepair},
       {"outline", "Model-check an outline over TMS2-ra, or prove it", declareOutline},
       {"hw", "Run litmus tests on this machine, and compare with a model", declareHardware},
       {"merge", "Join the output folders of a search's shards", declareMerge},
       {"list", "Show the shipped models and each architecture's built-in names", declareList}},
      std::move(arguments));
}

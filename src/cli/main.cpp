#include "cli/commands.hpp"

int main(int argc, char** argv) {
  using namespace txcat::cli;
  return dispatch({{"run", "Evaluate a model on litmus tests", declareRun},
                   {"list", "Show the shipped models and each architecture's built-in names", declareList}},
                  {argv + 1, argv + argc});
}

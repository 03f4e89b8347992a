#include "execution/execution.hpp"

namespace txcat {

Execution concretise(const SymbolicExecution& symbolic, const Valuation& value) {
  Execution execution(symbolic.architecture(), symbolic.size(), symbolic.tagCount());
  for (std::size_t i = 0; i < execution.inputCount(); ++i) {
    const auto input = static_cast<Input>(i);
    symbolic[input].forEach([&](std::size_t row, std::size_t column, Lit lit) {
      execution[input].assign(row, column, value(lit));
    });
  }
  return execution;
}

} // namespace txcat

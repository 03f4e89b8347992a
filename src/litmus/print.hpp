#pragma once

#include "execution/abstract_execution.hpp"

#include <functional>

namespace txcat::litmus {

/// A test whose final condition holds exactly when it runs as `execution` does (PLDI'18, sections 2.2
/// and 3.2). `settings` are whole header lines, such as "Expect=sc:Never".
[[nodiscard]] std::string printTest(const AbstractExecution& execution, const std::string& name,
                                    const std::vector<std::string>& settings);

/// Adds a thread that watches each location whose `co` the values alone would not force. If `isPossible` is
/// given, a read that it refuses is left out.
[[nodiscard]] AbstractExecution
withObservers(AbstractExecution execution,
              const std::function<bool(const AbstractExecution&)>& isPossible = {});

} // namespace txcat::litmus

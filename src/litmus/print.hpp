#pragma once

#include "execution/sketch.hpp"

#include <functional>

namespace txcat::litmus {

/// A test whose final condition holds exactly when it runs as `sketch` does (PLDI'18, sections 2.2 and 3.2).
/// `settings` are whole header lines, such as "Expect=sc:Never".
[[nodiscard]] std::string printTest(const Sketch& sketch, const std::string& name,
                                    const std::vector<std::string>& settings);

/// Adds a thread that watches each location whose `co` the values alone would not force. If `isPossible` is
/// given, a read that it refuses is left out.
[[nodiscard]] Sketch withObservers(Sketch sketch, const std::function<bool(const Sketch&)>& isPossible = {});

} // namespace txcat::litmus

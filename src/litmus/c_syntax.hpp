#pragma once

#include "c/syntax.hpp"
#include "litmus/draft.hpp"

namespace txcat::litmus {

/// The part of a C test between its initial state and its condition.
struct CSyntax {
  std::vector<c::Declarator> declarations;
  c::Functions functions;
  std::vector<c::Function> threads;
};

/// Leaves the draft's scanner at the condition.
[[nodiscard]] CSyntax parseCThreads(Draft& draft);

} // namespace txcat::litmus

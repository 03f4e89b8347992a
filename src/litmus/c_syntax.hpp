#pragma once

#include "c/syntax.hpp"
#include "litmus/test_builder.hpp"

namespace txcat::litmus {

/// The part of a C test between its initial state and its condition.
struct CSyntax {
  std::vector<c::Declarator> declarations;
  c::Functions functions;
  std::vector<c::Function> threads;
};

/// Leaves the builder's scanner at the condition.
[[nodiscard]] CSyntax parseCThreads(TestBuilder& builder);

} // namespace txcat::litmus

#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

/// Replays a proof. This room uses nothing but the standard library, so it shares no code with the prover.
namespace txcat::checker {

struct Objection {
  std::size_t line = 0; ///< Of the proof, from 1.
  std::string cause;
};

/// Empty if `proof` shows each goal of `statement` from its givens. docs/proofs.md gives both formats.
[[nodiscard]] std::optional<Objection> check(std::string_view statement, std::string_view proof);

} // namespace txcat::checker

#pragma once

#include "cat/model.hpp"

namespace txcat::cat {

/// A catdep model in two parts. Register and branch events take no part in `rf` and `co`, so all that
/// concerns them is evaluated once for each control path, and the rest on matrices without them.
struct Narrowed {
  /// Over memory and fence events. Its Computed node i is node i of `wide`, less the other events.
  Model model;
  Graph wide;
};

/// Empty if the form of the model does not show that this changes no verdict. `model` must come from
/// `simplify`.
[[nodiscard]] std::optional<Narrowed> narrow(const Model& model);

} // namespace txcat::cat

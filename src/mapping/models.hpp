#pragma once

#include "cat/elaborate.hpp"
#include "engine/runner.hpp"
#include "mapping/mapping.hpp"

namespace txcat::mapping {

/// The models that a mapping names, elaborated.
struct Models {
  Models(cat::Library& library, const Mapping& mapping, cat::ModelOptions given);

  cat::ModelOptions options; ///< With the mapping's own variants.
  cat::Model base;           ///< The source model without the library's axioms.
  /// The source's first axioms are the base's, to which calls are invisible; the rest are the library's.
  mutable engine::Runner source, target;
  cat::Model assumptions;
};

/// Cat files for `txcat run`, to go beside a counterexample's tests.
[[nodiscard]] std::string sourceModelText(cat::Library& library, const Mapping& mapping);
[[nodiscard]] std::string targetModelText(cat::Library& library, const Mapping& mapping);

} // namespace txcat::mapping

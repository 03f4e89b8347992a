#pragma once

#include "cat/model.hpp"

namespace txcat::search {

/// Whether the model's verdicts may change if a test declares a location that no thread accesses. A search
/// builds no such test.
[[nodiscard]] bool mayNoticeUnaccessedLocations(const cat::Model& model);

} // namespace txcat::search

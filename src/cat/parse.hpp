#pragma once

#include "cat/syntax.hpp"

namespace txcat::cat {

[[nodiscard]] syntax::File parse(const SourcePtr& source);

} // namespace txcat::cat

#pragma once

#include "arch/common/written.hpp"

namespace txcat::arch::aarch64 {

/// As herd7 spells the instruction when it hashes a test.
[[nodiscard]] std::string spellForHash(WrittenInstruction written);

} // namespace txcat::arch::aarch64

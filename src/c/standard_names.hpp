#pragma once

#include "c/values.hpp"

/// What the standard headers declare, other than functions.
namespace txcat::c {

/// Whether a word is a type, such as `uint8_t` or `atomic_flag`, or part of one, such as `unsigned`.
[[nodiscard]] bool isTypeWord(std::string_view word);
/// The type that words such as {"unsigned", "char"} make. Empty if they make none. The 128-bit integers are
/// held in 64 bits.
[[nodiscard]] std::optional<Type> typeOfWords(const std::vector<std::string>& words);
[[nodiscard]] std::vector<std::string> typeWords();

/// `true`, `NULL`, `INT_MAX`, `memory_order_acquire` and the like.
[[nodiscard]] std::optional<Value> standardConstant(std::string_view name);

[[nodiscard]] bool isStandardHeader(std::string_view name);

} // namespace txcat::c

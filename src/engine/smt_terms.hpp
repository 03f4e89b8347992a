#pragma once

#include "engine/outcome.hpp"
#include "engine/values.hpp"

/// Values in SMT-LIB 2, as vectors of 64 bits.
namespace txcat::engine {

[[nodiscard]] std::string numeral(Word value);
/// `bits` is the right operand, for an extension.
[[nodiscard]] std::string operation(Operator op, const std::string& a, const std::string& b, Word bits);
[[nodiscard]] std::string nonZero(const std::string& term);
/// The name of a value that is no constant.
[[nodiscard]] std::string valueName(ValueId id);
[[nodiscard]] std::vector<std::string> namesOf(const std::vector<ValueId>& ids);
/// The name of the final value of the query's `index`th observable.
[[nodiscard]] std::string finalName(std::size_t index);
/// The command that defines that name, given the term for all its bytes.
[[nodiscard]] std::string defineFinal(const program::Query& query, std::size_t index,
                                      const std::string& whole);
/// True if the expression, over the query's observables, is not zero.
[[nodiscard]] std::string formulaOf(const program::Expr& expr);
/// True if the final state is another one.
[[nodiscard]] std::string differsFrom(const program::Query& query, const State& state);

} // namespace txcat::engine

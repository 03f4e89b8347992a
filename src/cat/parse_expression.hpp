#pragma once

#include "cat/syntax.hpp"
#include "cat/token_stream.hpp"

namespace txcat::cat {

[[nodiscard]] syntax::ExpressionPtr parseExpression(TokenStream& tokens);
/// An expression with no comma, `let`, `if` or the like outside its brackets.
[[nodiscard]] syntax::ExpressionPtr parseUnion(TokenStream& tokens);
/// A constant, or an expression in brackets.
[[nodiscard]] syntax::ExpressionPtr parseSimple(TokenStream& tokens);
/// What follows `let`.
[[nodiscard]] syntax::Bindings parseBindings(TokenStream& tokens);
[[nodiscard]] syntax::Pattern parseParameters(TokenStream& tokens);
[[nodiscard]] syntax::VariantTest parseVariants(TokenStream& tokens);

} // namespace txcat::cat

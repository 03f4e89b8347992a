#pragma once

#include "helpers.hpp"

#include <map>

namespace txcat::testing {

/// The plainest possible relations: a Boolean for each pair. A set is a diagonal.
using PlainRelation = std::vector<std::vector<bool>>;
using PlainExecution = std::map<std::string, PlainRelation>;

PlainRelation plainRelation(std::size_t size, const std::function<bool(std::size_t, std::size_t)>& related);

/// A random cat model, with its meaning worked out by code that shares nothing with the product.
struct RandomModel {
  std::string text;
  /// Reads _, R, W, F, po, loc, ext, data, ctrl, stxn, rf, co and fr.
  std::function<bool(const PlainExecution&)> accepts;
};

RandomModel randomModel(Random& random);

} // namespace txcat::testing

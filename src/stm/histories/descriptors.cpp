// An algorithm such as DSTM gives each transaction a descriptor: its number, and the cells of arrays that the
// number indexes. With no bound on transactions these would never run out, so they are collected like
// garbage. In each state the descriptors that memory or a thread still holds are renamed 1, 2, … in the order
// of their first use, and their cells move with them. The cells of all others are cleared, and a new
// transaction takes a number that nothing holds.
//
// The premise is that a transaction's number is only a name. It may be copied, tested for equality, packed
// with small numbers and unpacked again, and used as the index of arrays that nothing else indexes (sorts.cpp
// checks that). TRANSACTIONS may only size those arrays. Then a renaming that keeps 0 commutes with every
// move, and a number that nothing holds can never be made again, so that its cells are never read.
#include "stm/histories/descriptors.hpp"

namespace txcat::stm {
namespace {

/// The first use of one of the names in an expression.
const Expression* useOfAny(const Expression& expression, const std::set<std::string>& names) {
  if (expression.kind == Expression::Kind::Name && names.contains(expression.text)) return &expression;
  for (const Expression& operand : expression.operands)
    if (const Expression* use = useOfAny(operand, names)) return use;
  return nullptr;
}

bool hasCellForEachTransaction(const Algorithm& algorithm, const Variable& array, Sizes sizes) {
  const std::size_t most = sizesWithDescriptors(sizes).transactions;
  for (sizes.transactions = 1; sizes.transactions <= most; ++sizes.transactions) {
    program::Program unused;
    if (Instantiation(algorithm, sizes, unused, true).cellsOf(array) <= sizes.threads * sizes.transactions)
      return false;
  }
  return true;
}

} // namespace

Sizes sizesWithDescriptors(Sizes sizes) {
  sizes.transactions = (kNewDescriptor + sizes.threads - 1) / sizes.threads;
  return sizes;
}

std::optional<Objection> objectionToReuse(const Algorithm& algorithm, const Sizes& sizes,
                                          const GeneralClient& client, const Sorts& sorts) {
  std::set<std::string> growing{"TRANSACTIONS"};
  for (const auto& [name, value] : algorithm.constants)
    if (useOfAny(value, growing) != nullptr) growing.insert(name);
  std::optional<Objection> objection = sorts.againstDescriptors;
  const auto object = [&](std::size_t offset, const char* cause) {
    if (!objection) objection = {{algorithm.source, offset}, cause};
  };
  algorithm.walk({}, [&](const Expression& expression) {
    if (expression.kind == Expression::Kind::Name && growing.contains(expression.text))
      object(expression.offset, "this depends on the number of transactions");
  });
  for (const Variable& variable : algorithm.variables) {
    const auto cells = client.addresses.find(variable.name);
    const bool isIndexed = cells != client.addresses.end() && !cells->second.empty() &&
                           sorts.descriptorArrays.contains(cells->second[0]);
    const bool grows = variable.size && useOfAny(*variable.size, growing) != nullptr;
    if (grows && !isIndexed) object(variable.offset, "this array grows with the number of transactions");
    if (isIndexed && !(grows && hasCellForEachTransaction(algorithm, variable, sizes)))
      object(variable.offset, "this array has fewer than THREADS * TRANSACTIONS + 1 cells");
  }
  return objection;
}

std::uint64_t DescriptorList::placesOf(unsigned wanted) const {
  std::uint64_t places = 0;
  std::uint64_t place = 0;
  for (std::uint64_t rest = order_; rest != 0; rest >>= 4U) {
    ++place;
    if ((wanted >> (rest & 15U) & 1U) != 0) places |= place << (4 * (rest & 15U));
  }
  return places;
}

bool DescriptorList::keeps(unsigned wanted) const {
  unsigned place = 0;
  for (std::uint64_t rest = order_; rest != 0; rest >>= 4U)
    if ((rest & 15U) == ++place) wanted &= ~(1U << place);
  return wanted == 0;
}

} // namespace txcat::stm

#include "stm/inliner.hpp"

#include "support/error.hpp"

#include <fmt/core.h>

namespace txcat::stm {

using program::Operator;

Labels storeFenceLabel() { return label(Architecture::C, "TXN_REL"); }
Labels loadFenceLabel() { return label(Architecture::C, "TXN_ACQ"); }

Expr applyOperator(const std::string& op, const Expr& a, const Expr& b) {
  static const std::map<std::string, Operator> kDirect{
      {"+", Operator::Add},          {"-", Operator::Subtract},        {"*", Operator::Multiply},
      {"/", Operator::DivideSigned}, {"%", Operator::RemainderSigned}, {"==", Operator::Equal},
      {"<", Operator::LessSigned}};
  if (op == ">") return applyOperator("<", b, a);
  if (const auto found = kDirect.find(op); found != kDirect.end()) {
    const bool isConstant = a.op() == Operator::Constant && b.op() == Operator::Constant;
    return isConstant ? Expr(compute(found->second, a.number(), b.number())) : Expr(found->second, a, b);
  }
  return applyOperator("==", applyOperator(op == "!=" ? "==" : op == "<=" ? ">" : "<", a, b), 0);
}

Word Setting::constantOf(const Expression& expression) const {
  const std::vector<Expression>& operands = expression.operands;
  if (expression.kind == Expression::Kind::Number) return expression.number;
  if (expression.kind == Expression::Kind::Name && operands.empty() && constants.contains(expression.text))
    return constants.at(expression.text);
  if (expression.text == "TRANSACTIONS")
    throw InputError(expression.position,
                     "this algorithm needs a bound on transactions; give --transactions N");
  if (expression.text == "(") return constantOf(operands[0]);
  if (expression.kind == Expression::Kind::Operator && expression.text.find_first_of("+-*/%") == 0)
    return applyOperator(expression.text, operands.size() == 2 ? constantOf(operands[0]) : 0,
                         constantOf(operands.back()))
        .number();
  throw InputError(expression.position,
                   "this must be a constant: numbers, and names from earlier 'const' lines");
}

std::size_t Setting::cellsOf(const Variable& variable) const {
  constexpr Word kMostCells = 512;
  const Word cells = variable.size ? constantOf(*variable.size) : 1;
  if (cells < 0 || cells > kMostCells)
    throw InputError(variable.position,
                     fmt::format("an array has at most {} cells, and this has {}", kMostCells, cells));
  return static_cast<std::size_t>(cells);
}

Setting::Setting(const Algorithm& chosen, const Sizes& bounds, program::Program& target, bool onMachine)
    : algorithm(chosen), sizes(bounds), forMachine(onMachine), constants{{"false", 0}, {"true", 1}} {
  for (const auto& [name, size] : {std::pair{"VARIABLES", sizes.variables},
                                   {"THREADS", sizes.threads},
                                   {"VALUES", sizes.values},
                                   {"TRANSACTIONS", sizes.transactions}})
    if (size > 0 || name[1] != 'R') constants[name] = static_cast<Word>(size);
  for (const auto& [name, value] : algorithm.constants) constants[name] = constantOf(value);

  Word page = program::kFirstAddress;
  for (const program::Location& location : target.locations) {
    addresses["mem"].push_back(location.address);
    page = std::max(page, (location.address / program::kPageBytes + 1) * program::kPageBytes);
  }
  versionLocations.resize(target.locations.size());
  for (const Variable& variable : algorithm.variables) {
    if (!variable.isShared || addresses.contains(variable.name)) continue;
    std::vector<Word>& cells = addresses[variable.name];
    for (std::size_t cell = 0; cell < cellsOf(variable); ++cell) {
      cells.push_back(page + static_cast<Word>(cell * sizeof(std::int32_t)));
      target.locations.push_back(
          {variable.size ? fmt::format("{}[{}]", variable.name, cell) : variable.name, cells.back()});
      versionLocations.push_back(variable.isVersion);
    }
    page += program::kPageBytes;
  }
}

} // namespace txcat::stm

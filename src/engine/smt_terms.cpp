#include "engine/smt_terms.hpp"

#include <fmt/core.h>

namespace txcat::engine {
namespace {

std::string termOfObservables(const program::Expr& expr) {
  if (expr.op() == Operator::Constant) return numeral(expr.number());
  if (expr.op() == Operator::Variable) return finalName(static_cast<std::size_t>(expr.number()));
  return operation(expr.op(), termOfObservables(expr.left()), termOfObservables(expr.right()),
                   expr.right().number());
}

} // namespace

std::string numeral(Word value) { return fmt::format("#x{:016x}", static_cast<std::uint64_t>(value)); }

std::string operation(Operator op, const std::string& a, const std::string& b, Word bits) {
  static const std::map<Operator, std::string_view> kNames{{Operator::Add, "bvadd"},
                                                           {Operator::Subtract, "bvsub"},
                                                           {Operator::Multiply, "bvmul"},
                                                           {Operator::DivideSigned, "bvsdiv"},
                                                           {Operator::DivideUnsigned, "bvudiv"},
                                                           {Operator::RemainderSigned, "bvsrem"},
                                                           {Operator::RemainderUnsigned, "bvurem"},
                                                           {Operator::And, "bvand"},
                                                           {Operator::Or, "bvor"},
                                                           {Operator::Xor, "bvxor"},
                                                           {Operator::ShiftLeft, "bvshl"},
                                                           {Operator::ShiftRight, "bvlshr"},
                                                           {Operator::ShiftRightSigned, "bvashr"},
                                                           {Operator::Equal, "="},
                                                           {Operator::LessSigned, "bvslt"},
                                                           {Operator::LessUnsigned, "bvult"}};
  if (op == Operator::ZeroExtend || op == Operator::SignExtend)
    return fmt::format("((_ {}_extend {}) ((_ extract {} 0) {}))",
                       op == Operator::ZeroExtend ? "zero" : "sign", 64 - bits, bits - 1, a);
  const std::string applied = fmt::format("({} {} {})", kNames.at(op), a, b);
  const bool compares = op == Operator::Equal || op == Operator::LessSigned || op == Operator::LessUnsigned;
  return compares ? fmt::format("(ite {} {} {})", applied, numeral(1), numeral(0)) : applied;
}

std::string nonZero(const std::string& term) { return fmt::format("(distinct {} {})", term, numeral(0)); }

std::string valueName(ValueId id) { return fmt::format("v{}", id); }

std::vector<std::string> namesOf(const std::vector<ValueId>& ids) {
  std::vector<std::string> names;
  names.reserve(ids.size());
  for (const ValueId id : ids) names.push_back(valueName(id));
  return names;
}

std::string finalName(std::size_t index) { return fmt::format("final{}", index); }

std::string defineFinal(const program::Query& query, std::size_t index, const std::string& whole) {
  const program::IntegerType type = query.observables[index].type;
  return fmt::format(
      "(define-fun {} () (_ BitVec 64) {})\n", finalName(index),
      operation(type.isSigned ? Operator::SignExtend : Operator::ZeroExtend, whole, "", type.bits));
}

std::string formulaOf(const program::Expr& expr) { return nonZero(termOfObservables(expr)); }

std::string differsFrom(const program::Query& query, const State& state) {
  std::string differences;
  for (std::size_t i = 0; i < state.size(); ++i)
    differences += fmt::format(" (distinct {} {})", finalName(static_cast<std::size_t>(query.shown[i])),
                               numeral(state[i]));
  return "(or false" + differences + ")";
}

} // namespace txcat::engine

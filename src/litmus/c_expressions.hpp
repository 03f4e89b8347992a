#pragma once

// Only the two files that compile C include this, as it brings in ANTLR.
#include "litmus/assembler.hpp"
#include "support/antlr_session.hpp"

#include <CThreadParser.h>

namespace txcat::litmus {

/// Compiles the expressions of one thread of a C test.
class CExpressions {
public:
  CExpressions(Draft& draft, program::ThreadBuilder& code, const AntlrWatcher& places)
      : draft_(draft), code_(code), places_(places) {}

protected:
  using P = generated::CThreadParser;
  using IntegerType = program::IntegerType;
  using Register = program::Register;

  /// What can be assigned to: a local variable, or else the memory at an address.
  struct Place {
    Register local = program::kNoRegister;
    Expr address;
  };

  [[noreturn]] void fail(antlr4::ParserRuleContext* rule, const std::string& cause) const {
    throw InputError(places_.at(rule), cause);
  }
  /// Each event gets an instruction of its own, so that `po` orders them all.
  void begin(antlr4::ParserRuleContext* rule) { code_.beginInstruction(places_.at(rule).offset); }
  IntegerType typeOf(P::TypeContext* rule, bool isPointer) const;
  /// A control dependency lasts only as long as the statement that tests the condition.
  void scoped(const std::function<void()>& body);
  void decide(const Expr& condition, const std::function<void()>& whenTrue,
              const std::function<void()>& whenFalse);
  Labels order(const std::string& name, antlr4::ParserRuleContext* rule) const;
  /// The location that a parameter points to, if `rule` is a parameter.
  [[nodiscard]] const program::Location* pointee(P::ExpressionContext* rule) const;
  [[nodiscard]] Expr scaled(const Expr& index, P::ExpressionContext* pointer) const;
  Place place(P::ExpressionContext* rule);
  Expr load(const Place& from, antlr4::ParserRuleContext* rule);
  Expr store(const Place& to, const Expr& stored, antlr4::ParserRuleContext* rule);
  Expr name(P::ExpressionContext* rule);
  Expr call(P::CallExpressionContext* rule);
  Expr arithmetic(const std::string& op, const Expr& a, const Expr& b);
  Expr chosen(const Expr& condition, const std::function<Expr()>& whenTrue,
              const std::function<Expr()>& whenFalse);
  Expr binary(P::BinaryExpressionContext* rule);
  Expr increment(P::ExpressionContext* operand, const std::string& op, bool givesOld);
  Expr prefixed(P::PrefixExpressionContext* rule);
  Expr assignment(P::AssignExpressionContext* rule);
  Expr value(P::ExpressionContext* rule);
  Expr primitive(P::PrimitiveExpressionContext* rule);

  Draft& draft_;
  program::ThreadBuilder& code_;
  const AntlrWatcher& places_;
  std::map<std::string, int> parameters_;
  std::vector<Register> assigned_; ///< The locals, each time that the code so far assigns one.
};

} // namespace txcat::litmus

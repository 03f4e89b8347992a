#include "stm/algorithm.hpp"
#include "support/antlr_session.hpp"
#include "support/comments.hpp"

#include "AlgorithmLexer.h"
#include "AlgorithmParser.h"

#include <fmt/core.h>

namespace txcat::stm {
namespace {

using P = generated::AlgorithmParser;

class TreeBuilder {
public:
  TreeBuilder(const SourcePtr& source, const AntlrWatcher& places) : places_(places) {
    algorithm_.source = source;
    algorithm_.variables.push_back(
        {"mem", true, false, Expression{Expression::Kind::Name, "VARIABLES"}, {source, 0}});
  }

  Algorithm build(P::AlgorithmContext* tree) {
    if (tree->STRING() != nullptr)
      algorithm_.title = tree->STRING()->getText().substr(1, tree->STRING()->getText().size() - 2);
    for (auto* constant : tree->constant())
      algorithm_.constants.emplace_back(declare(constant->NAME()), expression(constant->expression()));
    for (auto* group : tree->variables())
      for (auto* variable : group->variable())
        algorithm_.variables.push_back({declare(variable->NAME()), group->scope->getText() == "shared",
                                        group->type->getText() == "version",
                                        variable->expression() != nullptr
                                            ? std::optional(expression(variable->expression()))
                                            : std::nullopt,
                                        places_.at(variable)});
    for (auto* rule : tree->procedure()) {
      Procedure procedure{{}, block(rule->block()), places_.at(rule)};
      for (std::size_t i = 1; i < rule->NAME().size(); ++i)
        procedure.parameters.push_back(rule->NAME(i)->getText());
      procedure.body.children.push_back(
          {.position = places_.at(rule->getStop()), .site = addSite(places_.at(rule->getStop()))});
      algorithm_.procedures[declare(rule->NAME(0))] = std::move(procedure);
    }
    for (const auto& [name, signature] :
         {std::pair{"begin", "()"}, {"read", "(variable)"}, {"write", "(variable, value)"}, {"commit", "()"}})
      if (!algorithm_.procedures.contains(name))
        throw InputError({algorithm_.source, 0},
                         fmt::format("an algorithm needs a procedure {}{}", name, signature));
    return std::move(algorithm_);
  }

private:
  std::string declare(antlr4::tree::TerminalNode* leaf) {
    const std::string name = leaf->getText();
    if (contains(taken_, name) || argumentsBeforeOrder(name) || isFenceName(name))
      throw InputError(places_.at(leaf), fmt::format("'{}' is already defined", name));
    return taken_.emplace_back(name);
  }

  std::size_t addSite(const Position& position) {
    algorithm_.sites.push_back(position.offset);
    return algorithm_.sites.size() - 1;
  }

  Expression expression(P::ExpressionContext* rule) const {
    guardStack(places_.at(rule));
    Expression result{.kind = Expression::Kind::Operator,
                      .position = places_.at(rule),
                      .end = places_.at(rule->getStop()).offset + rule->getStop()->getText().size()};
    for (auto* operand : rule->getRuleContexts<P::ExpressionContext>())
      result.operands.push_back(expression(operand));
    if (auto* call = dynamic_cast<P::CallExpressionContext*>(rule)) {
      result.kind = Expression::Kind::Call;
      result.text = call->NAME()->getText();
    } else if (auto* name = dynamic_cast<P::NameExpressionContext*>(rule)) {
      result.kind = Expression::Kind::Name;
      result.text = name->NAME()->getText();
    } else if (auto* unary = dynamic_cast<P::UnaryExpressionContext*>(rule)) {
      result.text = unary->op->getText();
    } else if (auto* binary = dynamic_cast<P::BinaryExpressionContext*>(rule)) {
      result.text = binary->op->getText();
    } else if (result.operands.empty()) {
      result.kind = Expression::Kind::Number;
      result.number = parseInteger(rule->getText()).value_or(-1);
      if (result.number < 0 || result.number > INT32_MAX)
        throw InputError(result.position, "this number does not fit an int");
    } else {
      result.text = "(";
    }
    return result;
  }

  Statement block(P::BlockContext* rule) {
    Statement result{.position = places_.at(rule)};
    for (auto* each : rule->statement()) {
      const bool isFence = isFenceName(each->getStart()->getText());
      const std::size_t site = isFence ? kNoSite : addSite(places_.at(each));
      result.children.emplace_back(statement(each)).site = site;
    }
    return result;
  }

  static Statement::Kind kindOf(P::StatementContext* rule) {
    using Kind = Statement::Kind;
    static const std::map<std::string, Kind> kByFirstWord{
        {"int", Kind::Declare},   {"version", Kind::Declare}, {"if", Kind::If},
        {"while", Kind::While},   {"do", Kind::DoWhile},      {"for", Kind::For},
        {"atomic", Kind::Atomic}, {"await", Kind::Await},     {"return", Kind::Return},
        {"abort", Kind::Abort},   {"break", Kind::Break},     {"continue", Kind::Continue},
        {"{", Kind::Block}};
    const auto found = kByFirstWord.find(rule->getStart()->getText());
    return found != kByFirstWord.end()                                 ? found->second
           : rule->getRuleContexts<P::ExpressionContext>().size() == 2 ? Kind::Assign
                                                                       : Kind::Evaluate;
  }

  Statement statement(P::StatementContext* rule) {
    Statement result{.kind = kindOf(rule),
                     .isVersion = rule->getStart()->getText() == "version",
                     .position = places_.at(rule)};
    if (auto* name = rule->getToken(P::NAME, 0)) result.name = name->getText();
    for (auto* each : rule->getRuleContexts<P::ExpressionContext>())
      result.expressions.push_back(expression(each));
    for (auto* each : rule->getRuleContexts<P::StatementContext>())
      result.children.push_back(statement(each));
    for (auto* each : rule->getRuleContexts<P::BlockContext>()) result.children.push_back(block(each));
    return result;
  }

  const AntlrWatcher& places_;
  Algorithm algorithm_;
  std::vector<std::string> taken_ = split(
      "mem VARIABLES THREADS VALUES TRANSACTIONS self transaction reads writes odd even true false", ' ');
};

} // namespace

Algorithm parseAlgorithm(const SourcePtr& source) {
  AntlrSession<generated::AlgorithmLexer, P> session(source,
                                                     blankComments(source, {.block = true, .slashes = true}));
  return TreeBuilder(source, session.watcher).build(session.parser.algorithm());
}

} // namespace txcat::stm

#include "cat/parse.hpp"

#include "cat/diagnostics.hpp"
#include "support/antlr_session.hpp"
#include "support/comments.hpp"
#include "support/pasted.hpp"

#include <CatLexer.h>
#include <CatParser.h>
#include <fmt/core.h>

namespace txcat::cat {
namespace {

using namespace syntax;
using P = generated::CatParser;

std::string unquoted(antlr4::tree::TerminalNode* string) {
  const std::string text = string->getText();
  return text.substr(1, text.size() - 2);
}

std::string tagName(antlr4::tree::TerminalNode* tag) {
  return tag != nullptr ? tag->getText().substr(1) : "_";
}

/// `word` comes before a check, and may be empty.
Role roleNamed(const std::string& word) {
  if (word.empty()) return Role::Required;
  if (word == "flag") return Role::Flag;
  if (word == "undefined_unless") return Role::Undefined;
  return word == "assert" ? Role::Assertion : Role::Deadness;
}

Test testNamed(const std::string& word) {
  if (word == "acyclic") return Test::Acyclic;
  return word == "empty" ? Test::Empty : Test::Irreflexive;
}

Pattern pattern(P::NamesContext* names) {
  Pattern result;
  if (names != nullptr)
    for (auto* name : names->name()) result.push_back(name->getText());
  return result;
}

Pattern pattern(P::ParametersContext* parameters) {
  return parameters->name() != nullptr ? Pattern{parameters->name()->getText()}
                                       : pattern(parameters->names());
}

VariantTest variants(P::VariantsContext* rule);

VariantTest variant(P::VariantContext* rule) {
  if (rule->STRING() != nullptr) return {VariantTest::Kind::Name, unquoted(rule->STRING()), {}};
  if (rule->variant() != nullptr) return {VariantTest::Kind::Not, "", {variant(rule->variant())}};
  return variants(rule->variants());
}

VariantTest variants(P::VariantsContext* rule) {
  VariantTest any{VariantTest::Kind::Any, "", {}};
  for (auto* conjunction : rule->variantConjunction()) {
    any.operands.push_back({VariantTest::Kind::All, "", {}});
    for (auto* each : conjunction->variant()) any.operands.back().operands.push_back(variant(each));
  }
  return any;
}

Operator suffixOperator(const antlr4::Token* token) {
  switch (token->getType()) {
  case P::STAR: return Operator::Star;
  case P::PLUS: return Operator::Plus;
  case P::QUERY: return Operator::Optional;
  default: return Operator::Inverse;
  }
}

/// Turns ANTLR's parse tree into ours.
class Builder {
public:
  explicit Builder(const AntlrWatcher& places) : places_(places) {}

  Block block(const std::vector<P::InstructionContext*>& rules) const {
    Block result;
    for (auto* rule : rules) append(result, rule);
    return result;
  }

private:
  template <class Place, class Form> ExpressionPtr make(Place* place, Form form) const {
    return std::make_shared<const Expression>(Expression{places_.at(place), std::move(form)});
  }

  template <class Rule> std::vector<ExpressionPtr> each(const std::vector<Rule*>& rules) const {
    std::vector<ExpressionPtr> result;
    result.reserve(rules.size());
    for (auto* rule : rules) result.push_back(build(rule));
    return result;
  }

  template <class Rule> ExpressionPtr chain(Operator op, const std::vector<Rule*>& operands) const {
    return operands.size() == 1 ? build(operands[0]) : make(operands[0], Operation{op, each(operands)});
  }

  ExpressionPtr build(P::UnionsContext* rule) const { return chain(Operator::Tuple, rule->union_()); }
  ExpressionPtr build(P::Union_Context* rule) const { return chain(Operator::Union, rule->addition()); }
  ExpressionPtr build(P::AdditionContext* rule) const { return chain(Operator::Add, rule->sequence()); }
  ExpressionPtr build(P::SequenceContext* rule) const {
    return chain(Operator::Sequence, rule->difference());
  }
  ExpressionPtr build(P::DifferenceContext* rule) const {
    return chain(Operator::Difference, rule->intersection());
  }
  ExpressionPtr build(P::IntersectionContext* rule) const {
    return chain(Operator::Intersection, rule->product());
  }
  ExpressionPtr build(P::ProductContext* rule) const { return chain(Operator::Product, rule->unary()); }
  ExpressionPtr build(antlr4::tree::TerminalNode* name) const { return make(name, Name{name->getText()}); }

  ExpressionPtr build(P::UnaryContext* rule) const {
    if (rule->children.size() > kMaxNesting) throw InputError(places_.at(rule), "this nests too deeply");
    ExpressionPtr result = rule->NAME() != nullptr ? build(rule->NAME()) : build(rule->simple());
    for (auto* argument : rule->argument()) {
      const ExpressionPtr value =
          argument->NAME() != nullptr ? build(argument->NAME()) : build(argument->simple());
      result = make(rule, Application{result, value});
    }
    for (const auto* suffix : rule->suffixes)
      result = make(rule, Operation{suffixOperator(suffix), {result}});
    for (std::size_t i = 0; i < rule->prefixes.size(); ++i)
      result = make(rule, Operation{Operator::Complement, {result}});
    return result;
  }

  ExpressionPtr build(P::SimpleContext* rule) const {
    if (auto* group = dynamic_cast<P::GroupSimpleContext*>(rule))
      return group->expression() != nullptr ? build(group->expression())
                                            : make(rule, Operation{Operator::Tuple, {}});
    if (auto* identity = dynamic_cast<P::IdentitySimpleContext*>(rule))
      return make(rule, Operation{Operator::Identity, {build(identity->expression())}});
    if (auto* group = dynamic_cast<P::BeginSimpleContext*>(rule)) return build(group->expression());
    if (auto* tag = dynamic_cast<P::TagSimpleContext*>(rule)) return make(rule, Tag{tagName(tag->TAG())});
    if (dynamic_cast<P::EmptySimpleContext*>(rule) != nullptr)
      return make(rule, Operation{Operator::EmptyRelation, {}});
    if (dynamic_cast<P::UniverseSimpleContext*>(rule) != nullptr)
      return make(rule, Operation{Operator::Universe, {}});
    auto* set = dynamic_cast<P::SetSimpleContext*>(rule);
    if (set == nullptr || set->unions() == nullptr) return make(rule, Operation{Operator::Set, {}});
    return make(rule, Operation{Operator::Set, each(set->unions()->union_())});
  }

  ExpressionPtr build(P::ExpressionContext* rule) const {
    if (auto* plain = dynamic_cast<P::PlainExpressionContext*>(rule)) return build(plain->unions());
    if (auto* let = dynamic_cast<P::LetExpressionContext*>(rule))
      return make(rule, LetIn{bindings(let->bindings(), let->REC() != nullptr), build(let->expression())});
    if (auto* fun = dynamic_cast<P::FunExpressionContext*>(rule))
      return make(rule, Function{pattern(fun->parameters()), build(fun->expression())});
    if (auto* attempt = dynamic_cast<P::TryExpressionContext*>(rule))
      return make(rule, Try{build(attempt->expression(0)), build(attempt->expression(1))});
    if (auto* choice = dynamic_cast<P::IfExpressionContext*>(rule))
      return make(rule, Conditional{condition(choice->condition()), build(choice->expression(0)),
                                    build(choice->expression(1))});
    return match(dynamic_cast<P::MatchExpressionContext&>(*rule));
  }

  std::variant<VariantTest, Comparison> condition(P::ConditionContext* rule) const {
    if (rule->variants() != nullptr) return variants(rule->variants());
    const std::string word = rule->comparison->getText();
    using Kind = Comparison::Kind;
    const Kind kind = word == "=" ? Kind::Equal : word == "in" ? Kind::Member : Kind::Subset;
    return Comparison{kind, build(rule->unions(0)), build(rule->unions(1))};
  }

  ExpressionPtr match(P::MatchExpressionContext& rule) const {
    MatchTag onTag{build(rule.expression()), {}};
    MatchSet onSet{onTag.subject, nullptr, "", "", "", nullptr};
    for (auto* each : rule.case_()) {
      const ExpressionPtr body = build(each->expression());
      if (each->empty != nullptr) {
        onSet.whenEmpty = body;
      } else if (each->first != nullptr) {
        onSet.before = each->before != nullptr ? each->before->getText() : "";
        onSet.element = each->first->getText();
        onSet.rest = each->rest->getText();
        onSet.otherwise = body;
      } else {
        onTag.cases.emplace_back(tagName(each->TAG()), body);
      }
    }
    if (onTag.cases.size() == rule.case_().size()) return make(&rule, onTag);
    if (rule.case_().size() != 2 || !onSet.whenEmpty || !onSet.otherwise)
      throw InputError(places_.at(&rule), "a match on a set has two cases: '{} ->' and 'element ++ rest ->'");
    return make(&rule, onSet);
  }

  Bindings bindings(P::BindingsContext* rule, bool recursive) const {
    Bindings result{recursive, {}};
    for (auto* binding : rule->binding()) {
      const ExpressionPtr value = build(binding->expression());
      if (binding->NAME() == nullptr)
        result.items.push_back({places_.at(binding), pattern(binding->names()), value});
      else
        result.items.push_back({places_.at(binding),
                                {binding->NAME()->getText()},
                                make(binding, Function{pattern(binding->parameters()), value})});
    }
    return result;
  }

  Check check(P::TestContext* rule, const std::string& role) const {
    return {.role = roleNamed(role),
            .test = testNamed(rule->kind->getText()),
            .negated = rule->TILDE() != nullptr,
            .subject = build(rule->expression()),
            .name = rule->NAME() != nullptr ? rule->NAME()->getText() : ""};
  }

  Show show(P::ShowInstructionContext* rule) const {
    const ExpressionPtr first = build(rule->union_());
    if (rule->children.size() > 2 && rule->children[2]->getText() == "as")
      return {{{rule->NAME(0)->getText(), first}}};
    Show result{{{rule->union_()->getText(), first}}};
    for (auto* name : rule->NAME()) result.items.emplace_back(name->getText(), build(name));
    return result;
  }

  Block block(P::BlockContext* rule) const { return rule != nullptr ? block(rule->instruction()) : Block{}; }

  void append(Block& out, P::InstructionContext* rule) const {
    const auto add = [&](auto form) { out.push_back({places_.at(rule), std::move(form)}); };
    if (auto* let = dynamic_cast<P::LetInstructionContext*>(rule)) {
      add(bindings(let->bindings(), let->REC() != nullptr));
      if (let->test() != nullptr) add(check(let->test(), ""));
    } else if (auto* axiom = dynamic_cast<P::CheckInstructionContext*>(rule)) {
      add(check(axiom->test(), axiom->role != nullptr ? axiom->role->getText() : ""));
    } else if (auto* shown = dynamic_cast<P::ShowInstructionContext*>(rule)) {
      add(show(shown));
    } else if (auto* unshown = dynamic_cast<P::UnshowInstructionContext*>(rule)) {
      for (auto* name : unshown->NAME()) add(Show{{{name->getText(), nullptr}}});
    } else if (auto* include = dynamic_cast<P::IncludeInstructionContext*>(rule)) {
      add(Include{unquoted(include->STRING())});
    } else if (auto* procedure = dynamic_cast<P::ProcedureInstructionContext*>(rule)) {
      add(Procedure{procedure->NAME()->getText(), procedure->REC() != nullptr,
                    pattern(procedure->parameters()), block(procedure->block())});
    } else if (auto* call = dynamic_cast<P::CallInstructionContext*>(rule)) {
      add(Call{build(call->NAME(0)), build(call->simple()),
               call->NAME(1) != nullptr ? call->NAME(1)->getText() : ""});
    } else if (auto* loop = dynamic_cast<P::ForallInstructionContext*>(rule)) {
      add(Forall{loop->NAME()->getText(), build(loop->expression()), block(loop->block())});
    } else if (auto* with = dynamic_cast<P::WithInstructionContext*>(rule)) {
      add(With{with->NAME()->getText(), build(with->expression())});
    } else if (auto* choice = dynamic_cast<P::IfInstructionContext*>(rule)) {
      add(IfVariant{variants(choice->variants()), block(choice->block(0)), block(choice->block(1))});
    } else if (auto* cases = dynamic_cast<P::MatchInstructionContext*>(rule)) {
      MatchBlock result{build(cases->expression()), {}};
      for (auto* each : cases->blockCase())
        result.cases.emplace_back(tagName(each->TAG()), block(each->block()));
      add(std::move(result));
    } else if (auto* tags = dynamic_cast<P::EnumInstructionContext*>(rule)) {
      Enum result{tags->NAME()->getText(), {}};
      for (auto* tag : tags->TAG()) result.tags.push_back(tagName(tag));
      add(std::move(result));
    }
    // In herd7, `debug` only prints, and `instructions` and `default` only constrain LISA tests.
  }

  const AntlrWatcher& places_;
};

bool mayEndExpression(const antlr4::Token* token) {
  return contains(
             std::array<std::size_t, 7>{P::NAME, P::STRING, P::TAG, P::STAR, P::PLUS, P::QUERY, P::INVERSE},
             token->getType()) ||
         contains(std::array{")", "]", "}", "0", "_", "end", "catdep"}, token->getText());
}

/// A misspelt keyword parses as an argument of the line above, or as a title, and its instruction is lost.
/// So a word that resembles a keyword and stands where one would must be a name that the file has used
/// before.
void rejectMisspeltKeywords(const std::vector<antlr4::Token*>& tokens, const AntlrWatcher& places) {
  for (std::size_t i = 0; i + 2 < tokens.size(); ++i) {
    if (tokens[i]->getType() != P::NAME) continue;
    const Position position = places.at(tokens[i]);
    const std::string_view text = position.source->text;
    const auto lineEndsAfter = [&](std::size_t index) {
      const std::size_t start = places.at(tokens[index]).offset;
      return text.substr(start, places.at(tokens[index + 1]).offset - start).find('\n') !=
             std::string_view::npos;
    };
    const std::string next = tokens[i + 1]->getText();
    // The first line is a title unless its second word is a file or a built-in relation.
    if (i == 0 ? !next.ends_with(".cat\"") && !contains(wordsOf("po po-loc rf rfe rmw addr data ctrl"), next)
               : !lineEndsAfter(i - 1) || !mayEndExpression(tokens[i - 1]))
      continue;
    const bool operandFollows = isLetter(next[0]) || contains(std::string_view("\"~(["), next[0]);
    const std::string word = tokens[i]->getText();
    const std::string advice = suggest(word, instructionKeywords());
    if (!operandFollows || lineEndsAfter(i) || advice.empty()) continue;
    const auto isSame = [&](const antlr4::Token* other) { return other->getText() == word; };
    if (std::none_of(tokens.begin(), tokens.begin() + static_cast<std::ptrdiff_t>(i), isSame))
      throw InputError(position, fmt::format("'{}' is no keyword{}", word, advice));
  }
}

File parseBare(const SourcePtr& source) {
  AntlrSession<generated::CatLexer, P> session(
      source, blankComments(source, {.nested = true, .slashes = true, .hash = true}));
  session.watcher.lineKeywords = instructionKeywords();
  session.tokens.fill();
  rejectMisspeltKeywords(session.tokens.getTokens(), session.watcher);
  P::ModelContext* tree = session.parser.model();
  File file{source, "", "", {source, 0}, Builder(session.watcher).block(tree->instruction())};
  if (tree->catdep != nullptr) file.catdep = session.watcher.at(tree->catdep);
  if (P::TitleContext* title = tree->title()) {
    file.title = title->STRING() != nullptr ? unquoted(title->STRING()) : title->NAME().back()->getText();
    file.firstWord = title->NAME(0) != nullptr ? title->NAME(0)->getText() : file.title;
    file.titlePosition = session.watcher.at(title);
    file.withSc = title->option != nullptr;
  }
  return file;
}

} // namespace

syntax::File parse(const SourcePtr& source) {
  return readPastTitle(withoutFence(source, looksLikeCat), instructionKeywords(), parseBare);
}

} // namespace txcat::cat

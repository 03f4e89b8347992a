
// Generated from Cat.g4 by ANTLR 4.7.2

#pragma once


#include "antlr_runtime.h"


namespace txcat::generated {


class  CatParser : public antlr4::Parser {
public:
  enum {
    T__0 = 1, T__1 = 2, T__2 = 3, T__3 = 4, T__4 = 5, T__5 = 6, T__6 = 7, 
    T__7 = 8, T__8 = 9, T__9 = 10, T__10 = 11, T__11 = 12, T__12 = 13, T__13 = 14, 
    T__14 = 15, T__15 = 16, T__16 = 17, T__17 = 18, T__18 = 19, T__19 = 20, 
    T__20 = 21, T__21 = 22, T__22 = 23, T__23 = 24, T__24 = 25, T__25 = 26, 
    T__26 = 27, T__27 = 28, T__28 = 29, T__29 = 30, T__30 = 31, T__31 = 32, 
    T__32 = 33, T__33 = 34, T__34 = 35, T__35 = 36, T__36 = 37, T__37 = 38, 
    T__38 = 39, T__39 = 40, T__40 = 41, T__41 = 42, T__42 = 43, T__43 = 44, 
    T__44 = 45, T__45 = 46, T__46 = 47, T__47 = 48, T__48 = 49, T__49 = 50, 
    T__50 = 51, T__51 = 52, T__52 = 53, T__53 = 54, REC = 55, UNION = 56, 
    INTERSECT = 57, MINUS = 58, STAR = 59, TIMES = 60, PLUS = 61, QUERY = 62, 
    TILDE = 63, NOT = 64, INVERSE = 65, NAME = 66, TAG = 67, STRING = 68, 
    SPACE = 69, STRAY = 70
  };

  enum {
    RuleModel = 0, RuleTitle = 1, RuleInstruction = 2, RuleBlock = 3, RuleBlockCase = 4, 
    RuleTest = 5, RuleBindings = 6, RuleBinding = 7, RuleParameters = 8, 
    RuleNames = 9, RuleName = 10, RuleExpression = 11, RuleCase_ = 12, RuleCondition = 13, 
    RuleVariants = 14, RuleVariantConjunction = 15, RuleVariant = 16, RuleUnions = 17, 
    RuleUnion_ = 18, RuleAddition = 19, RuleSequence = 20, RuleDifference = 21, 
    RuleIntersection = 22, RuleProduct = 23, RuleUnary = 24, RuleArgument = 25, 
    RuleSimple = 26
  };

  CatParser(antlr4::TokenStream *input);
  ~CatParser();

  virtual std::string getGrammarFileName() const override;
  virtual const antlr4::atn::ATN& getATN() const override { return _atn; };
  virtual const std::vector<std::string>& getTokenNames() const override { return _tokenNames; }; // deprecated: use vocabulary instead.
  virtual const std::vector<std::string>& getRuleNames() const override;
  virtual antlr4::dfa::Vocabulary& getVocabulary() const override;


  class ModelContext;
  class TitleContext;
  class InstructionContext;
  class BlockContext;
  class BlockCaseContext;
  class TestContext;
  class BindingsContext;
  class BindingContext;
  class ParametersContext;
  class NamesContext;
  class NameContext;
  class ExpressionContext;
  class Case_Context;
  class ConditionContext;
  class VariantsContext;
  class VariantConjunctionContext;
  class VariantContext;
  class UnionsContext;
  class Union_Context;
  class AdditionContext;
  class SequenceContext;
  class DifferenceContext;
  class IntersectionContext;
  class ProductContext;
  class UnaryContext;
  class ArgumentContext;
  class SimpleContext; 

  class  ModelContext : public antlr4::ParserRuleContext {
  public:
    antlr4::Token *catdep = nullptr;;
    ModelContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    antlr4::tree::TerminalNode *EOF();
    TitleContext *title();
    std::vector<InstructionContext *> instruction();
    InstructionContext* instruction(size_t i);

   
  };

  ModelContext* model();

  class  TitleContext : public antlr4::ParserRuleContext {
  public:
    antlr4::Token *option = nullptr;;
    TitleContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<antlr4::tree::TerminalNode *> NAME();
    antlr4::tree::TerminalNode* NAME(size_t i);
    antlr4::tree::TerminalNode *STRING();

   
  };

  TitleContext* title();

  class  InstructionContext : public antlr4::ParserRuleContext {
  public:
    InstructionContext(antlr4::ParserRuleContext *parent, size_t invokingState);
   
    InstructionContext() = default;
    void copyFrom(InstructionContext *context);
    using antlr4::ParserRuleContext::copyFrom;

    virtual size_t getRuleIndex() const override;

   
  };

  class  ShowInstructionContext : public InstructionContext {
  public:
    ShowInstructionContext(InstructionContext *ctx);

    Union_Context *union_();
    std::vector<antlr4::tree::TerminalNode *> NAME();
    antlr4::tree::TerminalNode* NAME(size_t i);
  };

  class  EnumInstructionContext : public InstructionContext {
  public:
    EnumInstructionContext(InstructionContext *ctx);

    antlr4::tree::TerminalNode *NAME();
    std::vector<antlr4::tree::TerminalNode *> TAG();
    antlr4::tree::TerminalNode* TAG(size_t i);
  };

  class  WithInstructionContext : public InstructionContext {
  public:
    WithInstructionContext(InstructionContext *ctx);

    antlr4::tree::TerminalNode *NAME();
    ExpressionContext *expression();
  };

  class  ProcedureInstructionContext : public InstructionContext {
  public:
    ProcedureInstructionContext(InstructionContext *ctx);

    antlr4::tree::TerminalNode *NAME();
    ParametersContext *parameters();
    BlockContext *block();
    antlr4::tree::TerminalNode *REC();
  };

  class  DebugInstructionContext : public InstructionContext {
  public:
    DebugInstructionContext(InstructionContext *ctx);

    ExpressionContext *expression();
  };

  class  CallInstructionContext : public InstructionContext {
  public:
    CallInstructionContext(InstructionContext *ctx);

    std::vector<antlr4::tree::TerminalNode *> NAME();
    antlr4::tree::TerminalNode* NAME(size_t i);
    SimpleContext *simple();
  };

  class  ForallInstructionContext : public InstructionContext {
  public:
    ForallInstructionContext(InstructionContext *ctx);

    antlr4::tree::TerminalNode *NAME();
    ExpressionContext *expression();
    BlockContext *block();
  };

  class  BellInstructionContext : public InstructionContext {
  public:
    BellInstructionContext(InstructionContext *ctx);

    antlr4::tree::TerminalNode *NAME();
    UnionsContext *unions();
  };

  class  LetInstructionContext : public InstructionContext {
  public:
    LetInstructionContext(InstructionContext *ctx);

    BindingsContext *bindings();
    antlr4::tree::TerminalNode *REC();
    TestContext *test();
  };

  class  IncludeInstructionContext : public InstructionContext {
  public:
    IncludeInstructionContext(InstructionContext *ctx);

    antlr4::tree::TerminalNode *STRING();
  };

  class  UnshowInstructionContext : public InstructionContext {
  public:
    UnshowInstructionContext(InstructionContext *ctx);

    std::vector<antlr4::tree::TerminalNode *> NAME();
    antlr4::tree::TerminalNode* NAME(size_t i);
  };

  class  IfInstructionContext : public InstructionContext {
  public:
    IfInstructionContext(InstructionContext *ctx);

    VariantsContext *variants();
    std::vector<BlockContext *> block();
    BlockContext* block(size_t i);
  };

  class  CheckInstructionContext : public InstructionContext {
  public:
    CheckInstructionContext(InstructionContext *ctx);

    antlr4::Token *role = nullptr;
    TestContext *test();
  };

  class  MatchInstructionContext : public InstructionContext {
  public:
    MatchInstructionContext(InstructionContext *ctx);

    ExpressionContext *expression();
    std::vector<BlockCaseContext *> blockCase();
    BlockCaseContext* blockCase(size_t i);
  };

  InstructionContext* instruction();

  class  BlockContext : public antlr4::ParserRuleContext {
  public:
    BlockContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<InstructionContext *> instruction();
    InstructionContext* instruction(size_t i);

   
  };

  BlockContext* block();

  class  BlockCaseContext : public antlr4::ParserRuleContext {
  public:
    BlockCaseContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    BlockContext *block();
    antlr4::tree::TerminalNode *TAG();

   
  };

  BlockCaseContext* blockCase();

  class  TestContext : public antlr4::ParserRuleContext {
  public:
    antlr4::Token *kind = nullptr;;
    TestContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    ExpressionContext *expression();
    antlr4::tree::TerminalNode *TILDE();
    antlr4::tree::TerminalNode *NAME();

   
  };

  TestContext* test();

  class  BindingsContext : public antlr4::ParserRuleContext {
  public:
    BindingsContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<BindingContext *> binding();
    BindingContext* binding(size_t i);

   
  };

  BindingsContext* bindings();

  class  BindingContext : public antlr4::ParserRuleContext {
  public:
    BindingContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    ExpressionContext *expression();
    antlr4::tree::TerminalNode *NAME();
    ParametersContext *parameters();
    NamesContext *names();

   
  };

  BindingContext* binding();

  class  ParametersContext : public antlr4::ParserRuleContext {
  public:
    ParametersContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    NameContext *name();
    NamesContext *names();

   
  };

  ParametersContext* parameters();

  class  NamesContext : public antlr4::ParserRuleContext {
  public:
    NamesContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<NameContext *> name();
    NameContext* name(size_t i);

   
  };

  NamesContext* names();

  class  NameContext : public antlr4::ParserRuleContext {
  public:
    NameContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    antlr4::tree::TerminalNode *NAME();

   
  };

  NameContext* name();

  class  ExpressionContext : public antlr4::ParserRuleContext {
  public:
    ExpressionContext(antlr4::ParserRuleContext *parent, size_t invokingState);
   
    ExpressionContext() = default;
    void copyFrom(ExpressionContext *context);
    using antlr4::ParserRuleContext::copyFrom;

    virtual size_t getRuleIndex() const override;

   
  };

  class  FunExpressionContext : public ExpressionContext {
  public:
    FunExpressionContext(ExpressionContext *ctx);

    ParametersContext *parameters();
    ExpressionContext *expression();
  };

  class  MatchExpressionContext : public ExpressionContext {
  public:
    MatchExpressionContext(ExpressionContext *ctx);

    ExpressionContext *expression();
    std::vector<Case_Context *> case_();
    Case_Context* case_(size_t i);
  };

  class  TryExpressionContext : public ExpressionContext {
  public:
    TryExpressionContext(ExpressionContext *ctx);

    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
  };

  class  PlainExpressionContext : public ExpressionContext {
  public:
    PlainExpressionContext(ExpressionContext *ctx);

    UnionsContext *unions();
  };

  class  LetExpressionContext : public ExpressionContext {
  public:
    LetExpressionContext(ExpressionContext *ctx);

    BindingsContext *bindings();
    ExpressionContext *expression();
    antlr4::tree::TerminalNode *REC();
  };

  class  IfExpressionContext : public ExpressionContext {
  public:
    IfExpressionContext(ExpressionContext *ctx);

    ConditionContext *condition();
    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
  };

  ExpressionContext* expression();

  class  Case_Context : public antlr4::ParserRuleContext {
  public:
    antlr4::Token *empty = nullptr;;
    CatParser::NameContext *before = nullptr;;
    CatParser::NameContext *first = nullptr;;
    CatParser::NameContext *rest = nullptr;;
    Case_Context(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    ExpressionContext *expression();
    antlr4::tree::TerminalNode *TAG();
    std::vector<NameContext *> name();
    NameContext* name(size_t i);
    antlr4::tree::TerminalNode *UNION();

   
  };

  Case_Context* case_();

  class  ConditionContext : public antlr4::ParserRuleContext {
  public:
    antlr4::Token *comparison = nullptr;;
    ConditionContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    VariantsContext *variants();
    std::vector<UnionsContext *> unions();
    UnionsContext* unions(size_t i);

   
  };

  ConditionContext* condition();

  class  VariantsContext : public antlr4::ParserRuleContext {
  public:
    VariantsContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<VariantConjunctionContext *> variantConjunction();
    VariantConjunctionContext* variantConjunction(size_t i);

   
  };

  VariantsContext* variants();

  class  VariantConjunctionContext : public antlr4::ParserRuleContext {
  public:
    VariantConjunctionContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<VariantContext *> variant();
    VariantContext* variant(size_t i);

   
  };

  VariantConjunctionContext* variantConjunction();

  class  VariantContext : public antlr4::ParserRuleContext {
  public:
    VariantContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    antlr4::tree::TerminalNode *STRING();
    VariantContext *variant();
    VariantsContext *variants();

   
  };

  VariantContext* variant();

  class  UnionsContext : public antlr4::ParserRuleContext {
  public:
    UnionsContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<Union_Context *> union_();
    Union_Context* union_(size_t i);

   
  };

  UnionsContext* unions();

  class  Union_Context : public antlr4::ParserRuleContext {
  public:
    Union_Context(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<AdditionContext *> addition();
    AdditionContext* addition(size_t i);
    std::vector<antlr4::tree::TerminalNode *> UNION();
    antlr4::tree::TerminalNode* UNION(size_t i);

   
  };

  Union_Context* union_();

  class  AdditionContext : public antlr4::ParserRuleContext {
  public:
    AdditionContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<SequenceContext *> sequence();
    SequenceContext* sequence(size_t i);

   
  };

  AdditionContext* addition();

  class  SequenceContext : public antlr4::ParserRuleContext {
  public:
    SequenceContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<DifferenceContext *> difference();
    DifferenceContext* difference(size_t i);

   
  };

  SequenceContext* sequence();

  class  DifferenceContext : public antlr4::ParserRuleContext {
  public:
    DifferenceContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<IntersectionContext *> intersection();
    IntersectionContext* intersection(size_t i);
    std::vector<antlr4::tree::TerminalNode *> MINUS();
    antlr4::tree::TerminalNode* MINUS(size_t i);

   
  };

  DifferenceContext* difference();

  class  IntersectionContext : public antlr4::ParserRuleContext {
  public:
    IntersectionContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<ProductContext *> product();
    ProductContext* product(size_t i);
    std::vector<antlr4::tree::TerminalNode *> INTERSECT();
    antlr4::tree::TerminalNode* INTERSECT(size_t i);

   
  };

  IntersectionContext* intersection();

  class  ProductContext : public antlr4::ParserRuleContext {
  public:
    ProductContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<UnaryContext *> unary();
    UnaryContext* unary(size_t i);
    antlr4::tree::TerminalNode *STAR();
    antlr4::tree::TerminalNode *TIMES();

   
  };

  ProductContext* product();

  class  UnaryContext : public antlr4::ParserRuleContext {
  public:
    antlr4::Token *tildeToken = nullptr;;
    std::vector<antlr4::Token *> prefixes;;
    antlr4::Token *notToken = nullptr;;
    antlr4::Token *_tset811 = nullptr;;
    antlr4::Token *starToken = nullptr;;
    std::vector<antlr4::Token *> suffixes;;
    antlr4::Token *plusToken = nullptr;;
    antlr4::Token *queryToken = nullptr;;
    antlr4::Token *inverseToken = nullptr;;
    antlr4::Token *_tset833 = nullptr;;
    UnaryContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    antlr4::tree::TerminalNode *NAME();
    SimpleContext *simple();
    std::vector<antlr4::tree::TerminalNode *> TILDE();
    antlr4::tree::TerminalNode* TILDE(size_t i);
    std::vector<antlr4::tree::TerminalNode *> NOT();
    antlr4::tree::TerminalNode* NOT(size_t i);
    std::vector<ArgumentContext *> argument();
    ArgumentContext* argument(size_t i);
    std::vector<antlr4::tree::TerminalNode *> STAR();
    antlr4::tree::TerminalNode* STAR(size_t i);
    std::vector<antlr4::tree::TerminalNode *> PLUS();
    antlr4::tree::TerminalNode* PLUS(size_t i);
    std::vector<antlr4::tree::TerminalNode *> QUERY();
    antlr4::tree::TerminalNode* QUERY(size_t i);
    std::vector<antlr4::tree::TerminalNode *> INVERSE();
    antlr4::tree::TerminalNode* INVERSE(size_t i);

   
  };

  UnaryContext* unary();

  class  ArgumentContext : public antlr4::ParserRuleContext {
  public:
    ArgumentContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    antlr4::tree::TerminalNode *NAME();
    SimpleContext *simple();

   
  };

  ArgumentContext* argument();

  class  SimpleContext : public antlr4::ParserRuleContext {
  public:
    SimpleContext(antlr4::ParserRuleContext *parent, size_t invokingState);
   
    SimpleContext() = default;
    void copyFrom(SimpleContext *context);
    using antlr4::ParserRuleContext::copyFrom;

    virtual size_t getRuleIndex() const override;

   
  };

  class  SetSimpleContext : public SimpleContext {
  public:
    SetSimpleContext(SimpleContext *ctx);

    UnionsContext *unions();
  };

  class  IdentitySimpleContext : public SimpleContext {
  public:
    IdentitySimpleContext(SimpleContext *ctx);

    ExpressionContext *expression();
  };

  class  NothingSimpleContext : public SimpleContext {
  public:
    NothingSimpleContext(SimpleContext *ctx);

  };

  class  GroupSimpleContext : public SimpleContext {
  public:
    GroupSimpleContext(SimpleContext *ctx);

    ExpressionContext *expression();
  };

  class  EmptySimpleContext : public SimpleContext {
  public:
    EmptySimpleContext(SimpleContext *ctx);

  };

  class  UniverseSimpleContext : public SimpleContext {
  public:
    UniverseSimpleContext(SimpleContext *ctx);

  };

  class  TagSimpleContext : public SimpleContext {
  public:
    TagSimpleContext(SimpleContext *ctx);

    antlr4::tree::TerminalNode *TAG();
  };

  class  BeginSimpleContext : public SimpleContext {
  public:
    BeginSimpleContext(SimpleContext *ctx);

    ExpressionContext *expression();
  };

  SimpleContext* simple();


private:
  static std::vector<antlr4::dfa::DFA> _decisionToDFA;
  static antlr4::atn::PredictionContextCache _sharedContextCache;
  static std::vector<std::string> _ruleNames;
  static std::vector<std::string> _tokenNames;

  static std::vector<std::string> _literalNames;
  static std::vector<std::string> _symbolicNames;
  static antlr4::dfa::Vocabulary _vocabulary;
  static antlr4::atn::ATN _atn;
  static std::vector<uint16_t> _serializedATN;


  struct Initializer {
    Initializer();
  };
  static Initializer _init;
};

}  // namespace txcat::generated

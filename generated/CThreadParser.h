
// Generated from CThread.g4 by ANTLR 4.7.2

#pragma once


#include "antlr_runtime.h"


namespace txcat::generated {


class  CThreadParser : public antlr4::Parser {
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
    FENCE = 51, PRIMITIVE = 52, ASSERTION = 53, STAR = 54, TYPE = 55, NAME = 56, 
    NUMBER = 57, SPACE = 58, STRAY = 59
  };

  enum {
    RuleThread = 0, RuleParameter = 1, RuleType = 2, RuleStars = 3, RuleBlock = 4, 
    RuleStatement = 5, RuleDeclarator = 6, RuleExpression = 7, RuleOperand = 8
  };

  CThreadParser(antlr4::TokenStream *input);
  ~CThreadParser();

  virtual std::string getGrammarFileName() const override;
  virtual const antlr4::atn::ATN& getATN() const override { return _atn; };
  virtual const std::vector<std::string>& getTokenNames() const override { return _tokenNames; }; // deprecated: use vocabulary instead.
  virtual const std::vector<std::string>& getRuleNames() const override;
  virtual antlr4::dfa::Vocabulary& getVocabulary() const override;


  class ThreadContext;
  class ParameterContext;
  class TypeContext;
  class StarsContext;
  class BlockContext;
  class StatementContext;
  class DeclaratorContext;
  class ExpressionContext;
  class OperandContext; 

  class  ThreadContext : public antlr4::ParserRuleContext {
  public:
    ThreadContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    antlr4::tree::TerminalNode *NAME();
    BlockContext *block();
    antlr4::tree::TerminalNode *EOF();
    std::vector<ParameterContext *> parameter();
    ParameterContext* parameter(size_t i);

   
  };

  ThreadContext* thread();

  class  ParameterContext : public antlr4::ParserRuleContext {
  public:
    ParameterContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    TypeContext *type();
    StarsContext *stars();
    antlr4::tree::TerminalNode *NAME();

   
  };

  ParameterContext* parameter();

  class  TypeContext : public antlr4::ParserRuleContext {
  public:
    TypeContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<antlr4::tree::TerminalNode *> TYPE();
    antlr4::tree::TerminalNode* TYPE(size_t i);

   
  };

  TypeContext* type();

  class  StarsContext : public antlr4::ParserRuleContext {
  public:
    StarsContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<antlr4::tree::TerminalNode *> STAR();
    antlr4::tree::TerminalNode* STAR(size_t i);
    std::vector<antlr4::tree::TerminalNode *> TYPE();
    antlr4::tree::TerminalNode* TYPE(size_t i);

   
  };

  StarsContext* stars();

  class  BlockContext : public antlr4::ParserRuleContext {
  public:
    BlockContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<StatementContext *> statement();
    StatementContext* statement(size_t i);
    std::vector<antlr4::tree::TerminalNode *> ASSERTION();
    antlr4::tree::TerminalNode* ASSERTION(size_t i);

   
  };

  BlockContext* block();

  class  StatementContext : public antlr4::ParserRuleContext {
  public:
    StatementContext(antlr4::ParserRuleContext *parent, size_t invokingState);
   
    StatementContext() = default;
    void copyFrom(StatementContext *context);
    using antlr4::ParserRuleContext::copyFrom;

    virtual size_t getRuleIndex() const override;

   
  };

  class  DeclarationStatementContext : public StatementContext {
  public:
    DeclarationStatementContext(StatementContext *ctx);

    TypeContext *type();
    std::vector<DeclaratorContext *> declarator();
    DeclaratorContext* declarator(size_t i);
  };

  class  WhileStatementContext : public StatementContext {
  public:
    WhileStatementContext(StatementContext *ctx);

    ExpressionContext *expression();
    StatementContext *statement();
  };

  class  BlockStatementContext : public StatementContext {
  public:
    BlockStatementContext(StatementContext *ctx);

    BlockContext *block();
  };

  class  DoStatementContext : public StatementContext {
  public:
    DoStatementContext(StatementContext *ctx);

    StatementContext *statement();
    ExpressionContext *expression();
  };

  class  ForStatementContext : public StatementContext {
  public:
    ForStatementContext(StatementContext *ctx);

    CThreadParser::ExpressionContext *test = nullptr;
    CThreadParser::ExpressionContext *step = nullptr;
    std::vector<StatementContext *> statement();
    StatementContext* statement(size_t i);
    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
  };

  class  BlockTransactionContext : public StatementContext {
  public:
    BlockTransactionContext(StatementContext *ctx);

    antlr4::Token *kind = nullptr;
    BlockContext *block();
  };

  class  ExpressionStatementContext : public StatementContext {
  public:
    ExpressionStatementContext(StatementContext *ctx);

    ExpressionContext *expression();
  };

  class  IfStatementContext : public StatementContext {
  public:
    IfStatementContext(StatementContext *ctx);

    ExpressionContext *expression();
    std::vector<StatementContext *> statement();
    StatementContext* statement(size_t i);
  };

  class  AnnotatedTransactionContext : public StatementContext {
  public:
    AnnotatedTransactionContext(StatementContext *ctx);

    antlr4::tree::TerminalNode *NAME();
    std::vector<BlockContext *> block();
    BlockContext* block(size_t i);
  };

  class  JumpStatementContext : public StatementContext {
  public:
    JumpStatementContext(StatementContext *ctx);

    antlr4::Token *word = nullptr;
  };

  StatementContext* statement();

  class  DeclaratorContext : public antlr4::ParserRuleContext {
  public:
    DeclaratorContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    StarsContext *stars();
    antlr4::tree::TerminalNode *NAME();
    ExpressionContext *expression();

   
  };

  DeclaratorContext* declarator();

  class  ExpressionContext : public antlr4::ParserRuleContext {
  public:
    ExpressionContext(antlr4::ParserRuleContext *parent, size_t invokingState);
   
    ExpressionContext() = default;
    void copyFrom(ExpressionContext *context);
    using antlr4::ParserRuleContext::copyFrom;

    virtual size_t getRuleIndex() const override;

   
  };

  class  NumberExpressionContext : public ExpressionContext {
  public:
    NumberExpressionContext(ExpressionContext *ctx);

    antlr4::tree::TerminalNode *NUMBER();
  };

  class  AssignExpressionContext : public ExpressionContext {
  public:
    AssignExpressionContext(ExpressionContext *ctx);

    antlr4::Token *op = nullptr;
    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
  };

  class  GroupExpressionContext : public ExpressionContext {
  public:
    GroupExpressionContext(ExpressionContext *ctx);

    ExpressionContext *expression();
  };

  class  BinaryExpressionContext : public ExpressionContext {
  public:
    BinaryExpressionContext(ExpressionContext *ctx);

    antlr4::Token *op = nullptr;
    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
    antlr4::tree::TerminalNode *STAR();
  };

  class  PrimitiveExpressionContext : public ExpressionContext {
  public:
    PrimitiveExpressionContext(ExpressionContext *ctx);

    antlr4::tree::TerminalNode *PRIMITIVE();
    std::vector<OperandContext *> operand();
    OperandContext* operand(size_t i);
  };

  class  CastExpressionContext : public ExpressionContext {
  public:
    CastExpressionContext(ExpressionContext *ctx);

    TypeContext *type();
    StarsContext *stars();
    ExpressionContext *expression();
  };

  class  CallExpressionContext : public ExpressionContext {
  public:
    CallExpressionContext(ExpressionContext *ctx);

    antlr4::tree::TerminalNode *NAME();
    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
  };

  class  PrefixExpressionContext : public ExpressionContext {
  public:
    PrefixExpressionContext(ExpressionContext *ctx);

    antlr4::Token *op = nullptr;
    ExpressionContext *expression();
    antlr4::tree::TerminalNode *STAR();
  };

  class  ChoiceExpressionContext : public ExpressionContext {
  public:
    ChoiceExpressionContext(ExpressionContext *ctx);

    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
  };

  class  IndexExpressionContext : public ExpressionContext {
  public:
    IndexExpressionContext(ExpressionContext *ctx);

    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
  };

  class  FenceExpressionContext : public ExpressionContext {
  public:
    FenceExpressionContext(ExpressionContext *ctx);

    antlr4::tree::TerminalNode *FENCE();
  };

  class  NameExpressionContext : public ExpressionContext {
  public:
    NameExpressionContext(ExpressionContext *ctx);

    antlr4::tree::TerminalNode *NAME();
  };

  class  PostfixExpressionContext : public ExpressionContext {
  public:
    PostfixExpressionContext(ExpressionContext *ctx);

    antlr4::Token *op = nullptr;
    ExpressionContext *expression();
  };

  ExpressionContext* expression();
  ExpressionContext* expression(int precedence);
  class  OperandContext : public antlr4::ParserRuleContext {
  public:
    OperandContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    ExpressionContext *expression();

   
  };

  OperandContext* operand();


  virtual bool sempred(antlr4::RuleContext *_localctx, size_t ruleIndex, size_t predicateIndex) override;
  bool expressionSempred(ExpressionContext *_localctx, size_t predicateIndex);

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

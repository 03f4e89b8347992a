
// Generated from Algorithm.g4 by ANTLR 4.7.2

#pragma once


#include "antlr_runtime.h"


namespace txcat::generated {


class  AlgorithmParser : public antlr4::Parser {
public:
  enum {
    T__0 = 1, T__1 = 2, T__2 = 3, T__3 = 4, T__4 = 5, T__5 = 6, T__6 = 7, 
    T__7 = 8, T__8 = 9, T__9 = 10, T__10 = 11, T__11 = 12, T__12 = 13, T__13 = 14, 
    T__14 = 15, T__15 = 16, T__16 = 17, T__17 = 18, T__18 = 19, T__19 = 20, 
    T__20 = 21, T__21 = 22, T__22 = 23, T__23 = 24, T__24 = 25, T__25 = 26, 
    T__26 = 27, T__27 = 28, T__28 = 29, T__29 = 30, T__30 = 31, T__31 = 32, 
    T__32 = 33, T__33 = 34, T__34 = 35, T__35 = 36, T__36 = 37, T__37 = 38, 
    T__38 = 39, T__39 = 40, NAME = 41, NUMBER = 42, STRING = 43, SPACE = 44, 
    STRAY = 45
  };

  enum {
    RuleAlgorithm = 0, RuleConstant = 1, RuleVariables = 2, RuleVariable = 3, 
    RuleProcedure = 4, RuleBlock = 5, RuleStatement = 6, RuleExpression = 7
  };

  AlgorithmParser(antlr4::TokenStream *input);
  ~AlgorithmParser();

  virtual std::string getGrammarFileName() const override;
  virtual const antlr4::atn::ATN& getATN() const override { return _atn; };
  virtual const std::vector<std::string>& getTokenNames() const override { return _tokenNames; }; // deprecated: use vocabulary instead.
  virtual const std::vector<std::string>& getRuleNames() const override;
  virtual antlr4::dfa::Vocabulary& getVocabulary() const override;


  class AlgorithmContext;
  class ConstantContext;
  class VariablesContext;
  class VariableContext;
  class ProcedureContext;
  class BlockContext;
  class StatementContext;
  class ExpressionContext; 

  class  AlgorithmContext : public antlr4::ParserRuleContext {
  public:
    AlgorithmContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    antlr4::tree::TerminalNode *EOF();
    antlr4::tree::TerminalNode *STRING();
    std::vector<ConstantContext *> constant();
    ConstantContext* constant(size_t i);
    std::vector<VariablesContext *> variables();
    VariablesContext* variables(size_t i);
    std::vector<ProcedureContext *> procedure();
    ProcedureContext* procedure(size_t i);

   
  };

  AlgorithmContext* algorithm();

  class  ConstantContext : public antlr4::ParserRuleContext {
  public:
    ConstantContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    antlr4::tree::TerminalNode *NAME();
    ExpressionContext *expression();

   
  };

  ConstantContext* constant();

  class  VariablesContext : public antlr4::ParserRuleContext {
  public:
    antlr4::Token *scope = nullptr;;
    antlr4::Token *type = nullptr;;
    VariablesContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<VariableContext *> variable();
    VariableContext* variable(size_t i);

   
  };

  VariablesContext* variables();

  class  VariableContext : public antlr4::ParserRuleContext {
  public:
    VariableContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    antlr4::tree::TerminalNode *NAME();
    ExpressionContext *expression();

   
  };

  VariableContext* variable();

  class  ProcedureContext : public antlr4::ParserRuleContext {
  public:
    ProcedureContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<antlr4::tree::TerminalNode *> NAME();
    antlr4::tree::TerminalNode* NAME(size_t i);
    BlockContext *block();

   
  };

  ProcedureContext* procedure();

  class  BlockContext : public antlr4::ParserRuleContext {
  public:
    BlockContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<StatementContext *> statement();
    StatementContext* statement(size_t i);

   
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

  class  DeclareStatementContext : public StatementContext {
  public:
    DeclareStatementContext(StatementContext *ctx);

    antlr4::Token *type = nullptr;
    antlr4::tree::TerminalNode *NAME();
    ExpressionContext *expression();
  };

  class  SimpleStatementContext : public StatementContext {
  public:
    SimpleStatementContext(StatementContext *ctx);

    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
  };

  class  AtomicStatementContext : public StatementContext {
  public:
    AtomicStatementContext(StatementContext *ctx);

    BlockContext *block();
  };

  class  AwaitStatementContext : public StatementContext {
  public:
    AwaitStatementContext(StatementContext *ctx);

    ExpressionContext *expression();
  };

  class  ForStatementContext : public StatementContext {
  public:
    ForStatementContext(StatementContext *ctx);

    antlr4::tree::TerminalNode *NAME();
    ExpressionContext *expression();
    StatementContext *statement();
  };

  class  IfStatementContext : public StatementContext {
  public:
    IfStatementContext(StatementContext *ctx);

    ExpressionContext *expression();
    std::vector<StatementContext *> statement();
    StatementContext* statement(size_t i);
  };

  class  ReturnStatementContext : public StatementContext {
  public:
    ReturnStatementContext(StatementContext *ctx);

    ExpressionContext *expression();
  };

  class  JumpStatementContext : public StatementContext {
  public:
    JumpStatementContext(StatementContext *ctx);

    antlr4::Token *word = nullptr;
  };

  StatementContext* statement();

  class  ExpressionContext : public antlr4::ParserRuleContext {
  public:
    ExpressionContext(antlr4::ParserRuleContext *parent, size_t invokingState);
   
    ExpressionContext() = default;
    void copyFrom(ExpressionContext *context);
    using antlr4::ParserRuleContext::copyFrom;

    virtual size_t getRuleIndex() const override;

   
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
  };

  class  CallExpressionContext : public ExpressionContext {
  public:
    CallExpressionContext(ExpressionContext *ctx);

    antlr4::tree::TerminalNode *NAME();
    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
  };

  class  NumberExpressionContext : public ExpressionContext {
  public:
    NumberExpressionContext(ExpressionContext *ctx);

    antlr4::tree::TerminalNode *NUMBER();
  };

  class  UnaryExpressionContext : public ExpressionContext {
  public:
    UnaryExpressionContext(ExpressionContext *ctx);

    antlr4::Token *op = nullptr;
    ExpressionContext *expression();
  };

  class  NameExpressionContext : public ExpressionContext {
  public:
    NameExpressionContext(ExpressionContext *ctx);

    antlr4::tree::TerminalNode *NAME();
    ExpressionContext *expression();
  };

  ExpressionContext* expression();
  ExpressionContext* expression(int precedence);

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


// Generated from Mapping.g4 by ANTLR 4.7.2

#pragma once


#include "antlr_runtime.h"


namespace txcat::generated {


class  MappingParser : public antlr4::Parser {
public:
  enum {
    T__0 = 1, T__1 = 2, T__2 = 3, T__3 = 4, T__4 = 5, T__5 = 6, T__6 = 7, 
    T__7 = 8, T__8 = 9, T__9 = 10, T__10 = 11, T__11 = 12, T__12 = 13, T__13 = 14, 
    T__14 = 15, T__15 = 16, T__16 = 17, T__17 = 18, T__18 = 19, T__19 = 20, 
    T__20 = 21, T__21 = 22, T__22 = 23, T__23 = 24, T__24 = 25, T__25 = 26, 
    ARROW = 27, NAME = 28, NUMBER = 29, STRING = 30, CAT = 31, NEWLINE = 32, 
    SPACE = 33, STRAY = 34
  };

  enum {
    RuleMapping = 0, RuleLine = 1, RuleCatText = 2, RuleWord = 3, RulePattern = 4, 
    RulePassage = 5, RuleItem = 6, RuleSteps = 7, RuleStep = 8
  };

  MappingParser(antlr4::TokenStream *input);
  ~MappingParser();

  virtual std::string getGrammarFileName() const override;
  virtual const antlr4::atn::ATN& getATN() const override { return _atn; };
  virtual const std::vector<std::string>& getTokenNames() const override { return _tokenNames; }; // deprecated: use vocabulary instead.
  virtual const std::vector<std::string>& getRuleNames() const override;
  virtual antlr4::dfa::Vocabulary& getVocabulary() const override;


  class MappingContext;
  class LineContext;
  class CatTextContext;
  class WordContext;
  class PatternContext;
  class PassageContext;
  class ItemContext;
  class StepsContext;
  class StepContext; 

  class  MappingContext : public antlr4::ParserRuleContext {
  public:
    MappingContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    antlr4::tree::TerminalNode *EOF();
    std::vector<antlr4::tree::TerminalNode *> NEWLINE();
    antlr4::tree::TerminalNode* NEWLINE(size_t i);
    antlr4::tree::TerminalNode *STRING();
    std::vector<LineContext *> line();
    LineContext* line(size_t i);

   
  };

  MappingContext* mapping();

  class  LineContext : public antlr4::ParserRuleContext {
  public:
    LineContext(antlr4::ParserRuleContext *parent, size_t invokingState);
   
    LineContext() = default;
    void copyFrom(LineContext *context);
    using antlr4::ParserRuleContext::copyFrom;

    virtual size_t getRuleIndex() const override;

   
  };

  class  FamilyLineContext : public LineContext {
  public:
    FamilyLineContext(LineContext *ctx);

    antlr4::tree::TerminalNode *NAME();
    std::vector<PatternContext *> pattern();
    PatternContext* pattern(size_t i);
    std::vector<antlr4::tree::TerminalNode *> NEWLINE();
    antlr4::tree::TerminalNode* NEWLINE(size_t i);
  };

  class  ListLineContext : public LineContext {
  public:
    ListLineContext(LineContext *ctx);

    antlr4::Token *what = nullptr;
    std::vector<WordContext *> word();
    WordContext* word(size_t i);
  };

  class  SequenceLineContext : public LineContext {
  public:
    SequenceLineContext(LineContext *ctx);

    std::vector<antlr4::tree::TerminalNode *> NAME();
    antlr4::tree::TerminalNode* NAME(size_t i);
  };

  class  SideLineContext : public LineContext {
  public:
    SideLineContext(LineContext *ctx);

    antlr4::Token *side = nullptr;
    CatTextContext *catText();
    antlr4::tree::TerminalNode *NAME();
  };

  class  GrowthLineContext : public LineContext {
  public:
    GrowthLineContext(LineContext *ctx);

  };

  class  RewriteLineContext : public LineContext {
  public:
    RewriteLineContext(LineContext *ctx);

    antlr4::Token *becomes = nullptr;
    std::vector<PassageContext *> passage();
    PassageContext* passage(size_t i);
    std::vector<antlr4::tree::TerminalNode *> NEWLINE();
    antlr4::tree::TerminalNode* NEWLINE(size_t i);
  };

  class  OthersLineContext : public LineContext {
  public:
    OthersLineContext(LineContext *ctx);

    antlr4::tree::TerminalNode *ARROW();
  };

  class  RuleLineContext : public LineContext {
  public:
    RuleLineContext(LineContext *ctx);

    std::vector<PatternContext *> pattern();
    PatternContext* pattern(size_t i);
    antlr4::tree::TerminalNode *ARROW();
    StepsContext *steps();
    std::vector<antlr4::tree::TerminalNode *> NEWLINE();
    antlr4::tree::TerminalNode* NEWLINE(size_t i);
  };

  class  AliasLineContext : public LineContext {
  public:
    AliasLineContext(LineContext *ctx);

    std::vector<antlr4::tree::TerminalNode *> NAME();
    antlr4::tree::TerminalNode* NAME(size_t i);
  };

  class  CatLineContext : public LineContext {
  public:
    CatLineContext(LineContext *ctx);

    antlr4::Token *role = nullptr;
    CatTextContext *catText();
  };

  class  RegionLineContext : public LineContext {
  public:
    RegionLineContext(LineContext *ctx);

    std::vector<antlr4::tree::TerminalNode *> NAME();
    antlr4::tree::TerminalNode* NAME(size_t i);
  };

  LineContext* line();

  class  CatTextContext : public antlr4::ParserRuleContext {
  public:
    CatTextContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    antlr4::tree::TerminalNode *NAME();
    antlr4::tree::TerminalNode *STRING();
    antlr4::tree::TerminalNode *CAT();

   
  };

  CatTextContext* catText();

  class  WordContext : public antlr4::ParserRuleContext {
  public:
    WordContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    antlr4::tree::TerminalNode *NAME();

   
  };

  WordContext* word();

  class  PatternContext : public antlr4::ParserRuleContext {
  public:
    PatternContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<antlr4::tree::TerminalNode *> NAME();
    antlr4::tree::TerminalNode* NAME(size_t i);

   
  };

  PatternContext* pattern();

  class  PassageContext : public antlr4::ParserRuleContext {
  public:
    PassageContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<ItemContext *> item();
    ItemContext* item(size_t i);
    std::vector<antlr4::tree::TerminalNode *> NEWLINE();
    antlr4::tree::TerminalNode* NEWLINE(size_t i);

   
  };

  PassageContext* passage();

  class  ItemContext : public antlr4::ParserRuleContext {
  public:
    ItemContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    PatternContext *pattern();
    antlr4::tree::TerminalNode *NAME();

   
  };

  ItemContext* item();

  class  StepsContext : public antlr4::ParserRuleContext {
  public:
    StepsContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<StepContext *> step();
    StepContext* step(size_t i);
    std::vector<antlr4::tree::TerminalNode *> NEWLINE();
    antlr4::tree::TerminalNode* NEWLINE(size_t i);

   
  };

  StepsContext* steps();

  class  StepContext : public antlr4::ParserRuleContext {
  public:
    StepContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    StepsContext *steps();
    std::vector<antlr4::tree::TerminalNode *> NAME();
    antlr4::tree::TerminalNode* NAME(size_t i);
    antlr4::tree::TerminalNode *NUMBER();

   
  };

  StepContext* step();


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

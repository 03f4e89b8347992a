
// Generated from Algorithm.g4 by ANTLR 4.7.2



#include "AlgorithmParser.h"


using namespace antlrcpp;
using namespace txcat::generated;
using namespace antlr4;

AlgorithmParser::AlgorithmParser(TokenStream *input) : Parser(input) {
  static const Initializer once;
  _interpreter = new atn::ParserATNSimulator(this, _atn, _decisionToDFA, _sharedContextCache);
}

AlgorithmParser::~AlgorithmParser() {
  delete _interpreter;
}

std::string AlgorithmParser::getGrammarFileName() const {
  return "Algorithm.g4";
}

const std::vector<std::string>& AlgorithmParser::getRuleNames() const {
  return _ruleNames;
}

dfa::Vocabulary& AlgorithmParser::getVocabulary() const {
  return _vocabulary;
}


//----------------- AlgorithmContext ------------------------------------------------------------------

AlgorithmParser::AlgorithmContext::AlgorithmContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* AlgorithmParser::AlgorithmContext::EOF() {
  return getToken(AlgorithmParser::EOF, 0);
}

tree::TerminalNode* AlgorithmParser::AlgorithmContext::STRING() {
  return getToken(AlgorithmParser::STRING, 0);
}

std::vector<AlgorithmParser::ConstantContext *> AlgorithmParser::AlgorithmContext::constant() {
  return getRuleContexts<AlgorithmParser::ConstantContext>();
}

AlgorithmParser::ConstantContext* AlgorithmParser::AlgorithmContext::constant(size_t i) {
  return getRuleContext<AlgorithmParser::ConstantContext>(i);
}

std::vector<AlgorithmParser::VariablesContext *> AlgorithmParser::AlgorithmContext::variables() {
  return getRuleContexts<AlgorithmParser::VariablesContext>();
}

AlgorithmParser::VariablesContext* AlgorithmParser::AlgorithmContext::variables(size_t i) {
  return getRuleContext<AlgorithmParser::VariablesContext>(i);
}

std::vector<AlgorithmParser::ProcedureContext *> AlgorithmParser::AlgorithmContext::procedure() {
  return getRuleContexts<AlgorithmParser::ProcedureContext>();
}

AlgorithmParser::ProcedureContext* AlgorithmParser::AlgorithmContext::procedure(size_t i) {
  return getRuleContext<AlgorithmParser::ProcedureContext>(i);
}


size_t AlgorithmParser::AlgorithmContext::getRuleIndex() const {
  return AlgorithmParser::RuleAlgorithm;
}


AlgorithmParser::AlgorithmContext* AlgorithmParser::algorithm() {
  AlgorithmContext *_localctx = _tracker.createInstance<AlgorithmContext>(_ctx, getState());
  enterRule(_localctx, 0, AlgorithmParser::RuleAlgorithm);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(17);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == AlgorithmParser::STRING) {
      setState(16);
      match(AlgorithmParser::STRING);
    }
    setState(24);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while ((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << AlgorithmParser::T__0)
      | (1ULL << AlgorithmParser::T__3)
      | (1ULL << AlgorithmParser::T__4)
      | (1ULL << AlgorithmParser::NAME))) != 0)) {
      setState(22);
      _errHandler->sync(this);
      switch (_input->LA(1)) {
        case AlgorithmParser::T__0: {
          setState(19);
          constant();
          break;
        }

        case AlgorithmParser::T__3:
        case AlgorithmParser::T__4: {
          setState(20);
          variables();
          break;
        }

        case AlgorithmParser::NAME: {
          setState(21);
          procedure();
          break;
        }

      default:
        throw NoViableAltException(this);
      }
      setState(26);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(27);
    match(AlgorithmParser::EOF);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- ConstantContext ------------------------------------------------------------------

AlgorithmParser::ConstantContext::ConstantContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* AlgorithmParser::ConstantContext::NAME() {
  return getToken(AlgorithmParser::NAME, 0);
}

AlgorithmParser::ExpressionContext* AlgorithmParser::ConstantContext::expression() {
  return getRuleContext<AlgorithmParser::ExpressionContext>(0);
}


size_t AlgorithmParser::ConstantContext::getRuleIndex() const {
  return AlgorithmParser::RuleConstant;
}


AlgorithmParser::ConstantContext* AlgorithmParser::constant() {
  ConstantContext *_localctx = _tracker.createInstance<ConstantContext>(_ctx, getState());
  enterRule(_localctx, 2, AlgorithmParser::RuleConstant);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(29);
    match(AlgorithmParser::T__0);
    setState(30);
    match(AlgorithmParser::NAME);
    setState(31);
    match(AlgorithmParser::T__1);
    setState(32);
    expression(0);
    setState(33);
    match(AlgorithmParser::T__2);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- VariablesContext ------------------------------------------------------------------

AlgorithmParser::VariablesContext::VariablesContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<AlgorithmParser::VariableContext *> AlgorithmParser::VariablesContext::variable() {
  return getRuleContexts<AlgorithmParser::VariableContext>();
}

AlgorithmParser::VariableContext* AlgorithmParser::VariablesContext::variable(size_t i) {
  return getRuleContext<AlgorithmParser::VariableContext>(i);
}


size_t AlgorithmParser::VariablesContext::getRuleIndex() const {
  return AlgorithmParser::RuleVariables;
}


AlgorithmParser::VariablesContext* AlgorithmParser::variables() {
  VariablesContext *_localctx = _tracker.createInstance<VariablesContext>(_ctx, getState());
  enterRule(_localctx, 4, AlgorithmParser::RuleVariables);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(35);
    dynamic_cast<VariablesContext *>(_localctx)->scope = _input->LT(1);
    _la = _input->LA(1);
    if (!(_la == AlgorithmParser::T__3

    || _la == AlgorithmParser::T__4)) {
      dynamic_cast<VariablesContext *>(_localctx)->scope = _errHandler->recoverInline(this);
    }
    else {
      _errHandler->reportMatch(this);
      consume();
    }
    setState(36);
    dynamic_cast<VariablesContext *>(_localctx)->type = _input->LT(1);
    _la = _input->LA(1);
    if (!(_la == AlgorithmParser::T__5

    || _la == AlgorithmParser::T__6)) {
      dynamic_cast<VariablesContext *>(_localctx)->type = _errHandler->recoverInline(this);
    }
    else {
      _errHandler->reportMatch(this);
      consume();
    }
    setState(37);
    variable();
    setState(42);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == AlgorithmParser::T__7) {
      setState(38);
      match(AlgorithmParser::T__7);
      setState(39);
      variable();
      setState(44);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(45);
    match(AlgorithmParser::T__2);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- VariableContext ------------------------------------------------------------------

AlgorithmParser::VariableContext::VariableContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* AlgorithmParser::VariableContext::NAME() {
  return getToken(AlgorithmParser::NAME, 0);
}

AlgorithmParser::ExpressionContext* AlgorithmParser::VariableContext::expression() {
  return getRuleContext<AlgorithmParser::ExpressionContext>(0);
}


size_t AlgorithmParser::VariableContext::getRuleIndex() const {
  return AlgorithmParser::RuleVariable;
}


AlgorithmParser::VariableContext* AlgorithmParser::variable() {
  VariableContext *_localctx = _tracker.createInstance<VariableContext>(_ctx, getState());
  enterRule(_localctx, 6, AlgorithmParser::RuleVariable);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(47);
    match(AlgorithmParser::NAME);
    setState(52);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == AlgorithmParser::T__8) {
      setState(48);
      match(AlgorithmParser::T__8);
      setState(49);
      expression(0);
      setState(50);
      match(AlgorithmParser::T__9);
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- ProcedureContext ------------------------------------------------------------------

AlgorithmParser::ProcedureContext::ProcedureContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<tree::TerminalNode *> AlgorithmParser::ProcedureContext::NAME() {
  return getTokens(AlgorithmParser::NAME);
}

tree::TerminalNode* AlgorithmParser::ProcedureContext::NAME(size_t i) {
  return getToken(AlgorithmParser::NAME, i);
}

AlgorithmParser::BlockContext* AlgorithmParser::ProcedureContext::block() {
  return getRuleContext<AlgorithmParser::BlockContext>(0);
}


size_t AlgorithmParser::ProcedureContext::getRuleIndex() const {
  return AlgorithmParser::RuleProcedure;
}


AlgorithmParser::ProcedureContext* AlgorithmParser::procedure() {
  ProcedureContext *_localctx = _tracker.createInstance<ProcedureContext>(_ctx, getState());
  enterRule(_localctx, 8, AlgorithmParser::RuleProcedure);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(54);
    match(AlgorithmParser::NAME);
    setState(55);
    match(AlgorithmParser::T__10);
    setState(64);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == AlgorithmParser::NAME) {
      setState(56);
      match(AlgorithmParser::NAME);
      setState(61);
      _errHandler->sync(this);
      _la = _input->LA(1);
      while (_la == AlgorithmParser::T__7) {
        setState(57);
        match(AlgorithmParser::T__7);
        setState(58);
        match(AlgorithmParser::NAME);
        setState(63);
        _errHandler->sync(this);
        _la = _input->LA(1);
      }
    }
    setState(66);
    match(AlgorithmParser::T__11);
    setState(67);
    block();
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- BlockContext ------------------------------------------------------------------

AlgorithmParser::BlockContext::BlockContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<AlgorithmParser::StatementContext *> AlgorithmParser::BlockContext::statement() {
  return getRuleContexts<AlgorithmParser::StatementContext>();
}

AlgorithmParser::StatementContext* AlgorithmParser::BlockContext::statement(size_t i) {
  return getRuleContext<AlgorithmParser::StatementContext>(i);
}


size_t AlgorithmParser::BlockContext::getRuleIndex() const {
  return AlgorithmParser::RuleBlock;
}


AlgorithmParser::BlockContext* AlgorithmParser::block() {
  BlockContext *_localctx = _tracker.createInstance<BlockContext>(_ctx, getState());
  enterRule(_localctx, 10, AlgorithmParser::RuleBlock);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(69);
    match(AlgorithmParser::T__12);
    setState(73);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while ((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << AlgorithmParser::T__5)
      | (1ULL << AlgorithmParser::T__6)
      | (1ULL << AlgorithmParser::T__10)
      | (1ULL << AlgorithmParser::T__12)
      | (1ULL << AlgorithmParser::T__14)
      | (1ULL << AlgorithmParser::T__16)
      | (1ULL << AlgorithmParser::T__17)
      | (1ULL << AlgorithmParser::T__18)
      | (1ULL << AlgorithmParser::T__20)
      | (1ULL << AlgorithmParser::T__21)
      | (1ULL << AlgorithmParser::T__22)
      | (1ULL << AlgorithmParser::T__23)
      | (1ULL << AlgorithmParser::T__24)
      | (1ULL << AlgorithmParser::T__25)
      | (1ULL << AlgorithmParser::T__26)
      | (1ULL << AlgorithmParser::T__27)
      | (1ULL << AlgorithmParser::NAME)
      | (1ULL << AlgorithmParser::NUMBER))) != 0)) {
      setState(70);
      statement();
      setState(75);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(76);
    match(AlgorithmParser::T__13);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- StatementContext ------------------------------------------------------------------

AlgorithmParser::StatementContext::StatementContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}


size_t AlgorithmParser::StatementContext::getRuleIndex() const {
  return AlgorithmParser::RuleStatement;
}

void AlgorithmParser::StatementContext::copyFrom(StatementContext *ctx) {
  ParserRuleContext::copyFrom(ctx);
}

//----------------- WhileStatementContext ------------------------------------------------------------------

AlgorithmParser::ExpressionContext* AlgorithmParser::WhileStatementContext::expression() {
  return getRuleContext<AlgorithmParser::ExpressionContext>(0);
}

AlgorithmParser::StatementContext* AlgorithmParser::WhileStatementContext::statement() {
  return getRuleContext<AlgorithmParser::StatementContext>(0);
}

AlgorithmParser::WhileStatementContext::WhileStatementContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- BlockStatementContext ------------------------------------------------------------------

AlgorithmParser::BlockContext* AlgorithmParser::BlockStatementContext::block() {
  return getRuleContext<AlgorithmParser::BlockContext>(0);
}

AlgorithmParser::BlockStatementContext::BlockStatementContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- DoStatementContext ------------------------------------------------------------------

AlgorithmParser::StatementContext* AlgorithmParser::DoStatementContext::statement() {
  return getRuleContext<AlgorithmParser::StatementContext>(0);
}

AlgorithmParser::ExpressionContext* AlgorithmParser::DoStatementContext::expression() {
  return getRuleContext<AlgorithmParser::ExpressionContext>(0);
}

AlgorithmParser::DoStatementContext::DoStatementContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- DeclareStatementContext ------------------------------------------------------------------

tree::TerminalNode* AlgorithmParser::DeclareStatementContext::NAME() {
  return getToken(AlgorithmParser::NAME, 0);
}

AlgorithmParser::ExpressionContext* AlgorithmParser::DeclareStatementContext::expression() {
  return getRuleContext<AlgorithmParser::ExpressionContext>(0);
}

AlgorithmParser::DeclareStatementContext::DeclareStatementContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- SimpleStatementContext ------------------------------------------------------------------

std::vector<AlgorithmParser::ExpressionContext *> AlgorithmParser::SimpleStatementContext::expression() {
  return getRuleContexts<AlgorithmParser::ExpressionContext>();
}

AlgorithmParser::ExpressionContext* AlgorithmParser::SimpleStatementContext::expression(size_t i) {
  return getRuleContext<AlgorithmParser::ExpressionContext>(i);
}

AlgorithmParser::SimpleStatementContext::SimpleStatementContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- AtomicStatementContext ------------------------------------------------------------------

AlgorithmParser::BlockContext* AlgorithmParser::AtomicStatementContext::block() {
  return getRuleContext<AlgorithmParser::BlockContext>(0);
}

AlgorithmParser::AtomicStatementContext::AtomicStatementContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- AwaitStatementContext ------------------------------------------------------------------

AlgorithmParser::ExpressionContext* AlgorithmParser::AwaitStatementContext::expression() {
  return getRuleContext<AlgorithmParser::ExpressionContext>(0);
}

AlgorithmParser::AwaitStatementContext::AwaitStatementContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- ForStatementContext ------------------------------------------------------------------

tree::TerminalNode* AlgorithmParser::ForStatementContext::NAME() {
  return getToken(AlgorithmParser::NAME, 0);
}

AlgorithmParser::ExpressionContext* AlgorithmParser::ForStatementContext::expression() {
  return getRuleContext<AlgorithmParser::ExpressionContext>(0);
}

AlgorithmParser::StatementContext* AlgorithmParser::ForStatementContext::statement() {
  return getRuleContext<AlgorithmParser::StatementContext>(0);
}

AlgorithmParser::ForStatementContext::ForStatementContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- IfStatementContext ------------------------------------------------------------------

AlgorithmParser::ExpressionContext* AlgorithmParser::IfStatementContext::expression() {
  return getRuleContext<AlgorithmParser::ExpressionContext>(0);
}

std::vector<AlgorithmParser::StatementContext *> AlgorithmParser::IfStatementContext::statement() {
  return getRuleContexts<AlgorithmParser::StatementContext>();
}

AlgorithmParser::StatementContext* AlgorithmParser::IfStatementContext::statement(size_t i) {
  return getRuleContext<AlgorithmParser::StatementContext>(i);
}

AlgorithmParser::IfStatementContext::IfStatementContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- ReturnStatementContext ------------------------------------------------------------------

AlgorithmParser::ExpressionContext* AlgorithmParser::ReturnStatementContext::expression() {
  return getRuleContext<AlgorithmParser::ExpressionContext>(0);
}

AlgorithmParser::ReturnStatementContext::ReturnStatementContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- JumpStatementContext ------------------------------------------------------------------

AlgorithmParser::JumpStatementContext::JumpStatementContext(StatementContext *ctx) { copyFrom(ctx); }


AlgorithmParser::StatementContext* AlgorithmParser::statement() {
  StatementContext *_localctx = _tracker.createInstance<StatementContext>(_ctx, getState());
  enterRule(_localctx, 12, AlgorithmParser::RuleStatement);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(139);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case AlgorithmParser::T__12: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<AlgorithmParser::BlockStatementContext>(_localctx));
        enterOuterAlt(_localctx, 1);
        setState(78);
        block();
        break;
      }

      case AlgorithmParser::T__5:
      case AlgorithmParser::T__6: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<AlgorithmParser::DeclareStatementContext>(_localctx));
        enterOuterAlt(_localctx, 2);
        setState(79);
        dynamic_cast<DeclareStatementContext *>(_localctx)->type = _input->LT(1);
        _la = _input->LA(1);
        if (!(_la == AlgorithmParser::T__5

        || _la == AlgorithmParser::T__6)) {
          dynamic_cast<DeclareStatementContext *>(_localctx)->type = _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(80);
        match(AlgorithmParser::NAME);
        setState(83);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == AlgorithmParser::T__1) {
          setState(81);
          match(AlgorithmParser::T__1);
          setState(82);
          expression(0);
        }
        setState(85);
        match(AlgorithmParser::T__2);
        break;
      }

      case AlgorithmParser::T__14: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<AlgorithmParser::IfStatementContext>(_localctx));
        enterOuterAlt(_localctx, 3);
        setState(86);
        match(AlgorithmParser::T__14);
        setState(87);
        match(AlgorithmParser::T__10);
        setState(88);
        expression(0);
        setState(89);
        match(AlgorithmParser::T__11);
        setState(90);
        statement();
        setState(93);
        _errHandler->sync(this);

        switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 9, _ctx)) {
        case 1: {
          setState(91);
          match(AlgorithmParser::T__15);
          setState(92);
          statement();
          break;
        }

        }
        break;
      }

      case AlgorithmParser::T__16: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<AlgorithmParser::WhileStatementContext>(_localctx));
        enterOuterAlt(_localctx, 4);
        setState(95);
        match(AlgorithmParser::T__16);
        setState(96);
        match(AlgorithmParser::T__10);
        setState(97);
        expression(0);
        setState(98);
        match(AlgorithmParser::T__11);
        setState(99);
        statement();
        break;
      }

      case AlgorithmParser::T__17: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<AlgorithmParser::DoStatementContext>(_localctx));
        enterOuterAlt(_localctx, 5);
        setState(101);
        match(AlgorithmParser::T__17);
        setState(102);
        statement();
        setState(103);
        match(AlgorithmParser::T__16);
        setState(104);
        match(AlgorithmParser::T__10);
        setState(105);
        expression(0);
        setState(106);
        match(AlgorithmParser::T__11);
        setState(107);
        match(AlgorithmParser::T__2);
        break;
      }

      case AlgorithmParser::T__18: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<AlgorithmParser::ForStatementContext>(_localctx));
        enterOuterAlt(_localctx, 6);
        setState(109);
        match(AlgorithmParser::T__18);
        setState(110);
        match(AlgorithmParser::T__10);
        setState(111);
        match(AlgorithmParser::NAME);
        setState(112);
        match(AlgorithmParser::T__19);
        setState(113);
        expression(0);
        setState(114);
        match(AlgorithmParser::T__11);
        setState(115);
        statement();
        break;
      }

      case AlgorithmParser::T__20: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<AlgorithmParser::AtomicStatementContext>(_localctx));
        enterOuterAlt(_localctx, 7);
        setState(117);
        match(AlgorithmParser::T__20);
        setState(118);
        block();
        break;
      }

      case AlgorithmParser::T__21: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<AlgorithmParser::AwaitStatementContext>(_localctx));
        enterOuterAlt(_localctx, 8);
        setState(119);
        match(AlgorithmParser::T__21);
        setState(120);
        match(AlgorithmParser::T__10);
        setState(121);
        expression(0);
        setState(122);
        match(AlgorithmParser::T__11);
        setState(123);
        match(AlgorithmParser::T__2);
        break;
      }

      case AlgorithmParser::T__22: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<AlgorithmParser::ReturnStatementContext>(_localctx));
        enterOuterAlt(_localctx, 9);
        setState(125);
        match(AlgorithmParser::T__22);
        setState(127);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << AlgorithmParser::T__10)
          | (1ULL << AlgorithmParser::T__26)
          | (1ULL << AlgorithmParser::T__27)
          | (1ULL << AlgorithmParser::NAME)
          | (1ULL << AlgorithmParser::NUMBER))) != 0)) {
          setState(126);
          expression(0);
        }
        setState(129);
        match(AlgorithmParser::T__2);
        break;
      }

      case AlgorithmParser::T__23:
      case AlgorithmParser::T__24:
      case AlgorithmParser::T__25: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<AlgorithmParser::JumpStatementContext>(_localctx));
        enterOuterAlt(_localctx, 10);
        setState(130);
        dynamic_cast<JumpStatementContext *>(_localctx)->word = _input->LT(1);
        _la = _input->LA(1);
        if (!((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << AlgorithmParser::T__23)
          | (1ULL << AlgorithmParser::T__24)
          | (1ULL << AlgorithmParser::T__25))) != 0))) {
          dynamic_cast<JumpStatementContext *>(_localctx)->word = _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(131);
        match(AlgorithmParser::T__2);
        break;
      }

      case AlgorithmParser::T__10:
      case AlgorithmParser::T__26:
      case AlgorithmParser::T__27:
      case AlgorithmParser::NAME:
      case AlgorithmParser::NUMBER: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<AlgorithmParser::SimpleStatementContext>(_localctx));
        enterOuterAlt(_localctx, 11);
        setState(132);
        expression(0);
        setState(135);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == AlgorithmParser::T__1) {
          setState(133);
          match(AlgorithmParser::T__1);
          setState(134);
          expression(0);
        }
        setState(137);
        match(AlgorithmParser::T__2);
        break;
      }

    default:
      throw NoViableAltException(this);
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- ExpressionContext ------------------------------------------------------------------

AlgorithmParser::ExpressionContext::ExpressionContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}


size_t AlgorithmParser::ExpressionContext::getRuleIndex() const {
  return AlgorithmParser::RuleExpression;
}

void AlgorithmParser::ExpressionContext::copyFrom(ExpressionContext *ctx) {
  ParserRuleContext::copyFrom(ctx);
}

//----------------- GroupExpressionContext ------------------------------------------------------------------

AlgorithmParser::ExpressionContext* AlgorithmParser::GroupExpressionContext::expression() {
  return getRuleContext<AlgorithmParser::ExpressionContext>(0);
}

AlgorithmParser::GroupExpressionContext::GroupExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- BinaryExpressionContext ------------------------------------------------------------------

std::vector<AlgorithmParser::ExpressionContext *> AlgorithmParser::BinaryExpressionContext::expression() {
  return getRuleContexts<AlgorithmParser::ExpressionContext>();
}

AlgorithmParser::ExpressionContext* AlgorithmParser::BinaryExpressionContext::expression(size_t i) {
  return getRuleContext<AlgorithmParser::ExpressionContext>(i);
}

AlgorithmParser::BinaryExpressionContext::BinaryExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- CallExpressionContext ------------------------------------------------------------------

tree::TerminalNode* AlgorithmParser::CallExpressionContext::NAME() {
  return getToken(AlgorithmParser::NAME, 0);
}

std::vector<AlgorithmParser::ExpressionContext *> AlgorithmParser::CallExpressionContext::expression() {
  return getRuleContexts<AlgorithmParser::ExpressionContext>();
}

AlgorithmParser::ExpressionContext* AlgorithmParser::CallExpressionContext::expression(size_t i) {
  return getRuleContext<AlgorithmParser::ExpressionContext>(i);
}

AlgorithmParser::CallExpressionContext::CallExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- NumberExpressionContext ------------------------------------------------------------------

tree::TerminalNode* AlgorithmParser::NumberExpressionContext::NUMBER() {
  return getToken(AlgorithmParser::NUMBER, 0);
}

AlgorithmParser::NumberExpressionContext::NumberExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- UnaryExpressionContext ------------------------------------------------------------------

AlgorithmParser::ExpressionContext* AlgorithmParser::UnaryExpressionContext::expression() {
  return getRuleContext<AlgorithmParser::ExpressionContext>(0);
}

AlgorithmParser::UnaryExpressionContext::UnaryExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- NameExpressionContext ------------------------------------------------------------------

tree::TerminalNode* AlgorithmParser::NameExpressionContext::NAME() {
  return getToken(AlgorithmParser::NAME, 0);
}

AlgorithmParser::ExpressionContext* AlgorithmParser::NameExpressionContext::expression() {
  return getRuleContext<AlgorithmParser::ExpressionContext>(0);
}

AlgorithmParser::NameExpressionContext::NameExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }



AlgorithmParser::ExpressionContext* AlgorithmParser::expression() {
   return expression(0);
}

AlgorithmParser::ExpressionContext* AlgorithmParser::expression(int precedence) {
  ParserRuleContext *parentContext = _ctx;
  size_t parentState = getState();
  AlgorithmParser::ExpressionContext *_localctx = _tracker.createInstance<ExpressionContext>(_ctx, parentState);
  AlgorithmParser::ExpressionContext *previousContext = _localctx;
  (void)previousContext; // Silence compiler, in case the context is not used by generated code.
  size_t startState = 14;
  enterRecursionRule(_localctx, 14, AlgorithmParser::RuleExpression, precedence);

    size_t _la = 0;

  auto onExit = finally([=] {
    unrollRecursionContexts(parentContext);
  });
  try {
    size_t alt;
    enterOuterAlt(_localctx, 1);
    setState(169);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 16, _ctx)) {
    case 1: {
      _localctx = _tracker.createInstance<NumberExpressionContext>(_localctx);
      _ctx = _localctx;
      previousContext = _localctx;

      setState(142);
      match(AlgorithmParser::NUMBER);
      break;
    }

    case 2: {
      _localctx = _tracker.createInstance<CallExpressionContext>(_localctx);
      _ctx = _localctx;
      previousContext = _localctx;
      setState(143);
      match(AlgorithmParser::NAME);
      setState(144);
      match(AlgorithmParser::T__10);
      setState(153);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if ((((_la & ~ 0x3fULL) == 0) &&
        ((1ULL << _la) & ((1ULL << AlgorithmParser::T__10)
        | (1ULL << AlgorithmParser::T__26)
        | (1ULL << AlgorithmParser::T__27)
        | (1ULL << AlgorithmParser::NAME)
        | (1ULL << AlgorithmParser::NUMBER))) != 0)) {
        setState(145);
        expression(0);
        setState(150);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == AlgorithmParser::T__7) {
          setState(146);
          match(AlgorithmParser::T__7);
          setState(147);
          expression(0);
          setState(152);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
      }
      setState(155);
      match(AlgorithmParser::T__11);
      break;
    }

    case 3: {
      _localctx = _tracker.createInstance<NameExpressionContext>(_localctx);
      _ctx = _localctx;
      previousContext = _localctx;
      setState(156);
      match(AlgorithmParser::NAME);
      setState(161);
      _errHandler->sync(this);

      switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 15, _ctx)) {
      case 1: {
        setState(157);
        match(AlgorithmParser::T__8);
        setState(158);
        expression(0);
        setState(159);
        match(AlgorithmParser::T__9);
        break;
      }

      }
      break;
    }

    case 4: {
      _localctx = _tracker.createInstance<GroupExpressionContext>(_localctx);
      _ctx = _localctx;
      previousContext = _localctx;
      setState(163);
      match(AlgorithmParser::T__10);
      setState(164);
      expression(0);
      setState(165);
      match(AlgorithmParser::T__11);
      break;
    }

    case 5: {
      _localctx = _tracker.createInstance<UnaryExpressionContext>(_localctx);
      _ctx = _localctx;
      previousContext = _localctx;
      setState(167);
      dynamic_cast<UnaryExpressionContext *>(_localctx)->op = _input->LT(1);
      _la = _input->LA(1);
      if (!(_la == AlgorithmParser::T__26

      || _la == AlgorithmParser::T__27)) {
        dynamic_cast<UnaryExpressionContext *>(_localctx)->op = _errHandler->recoverInline(this);
      }
      else {
        _errHandler->reportMatch(this);
        consume();
      }
      setState(168);
      expression(7);
      break;
    }

    }
    _ctx->stop = _input->LT(-1);
    setState(191);
    _errHandler->sync(this);
    alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 18, _ctx);
    while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
      if (alt == 1) {
        if (!_parseListeners.empty())
          triggerExitRuleEvent();
        previousContext = _localctx;
        setState(189);
        _errHandler->sync(this);
        switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 17, _ctx)) {
        case 1: {
          auto newContext = _tracker.createInstance<BinaryExpressionContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(171);

          if (!(precpred(_ctx, 6))) throw FailedPredicateException(this, "precpred(_ctx, 6)");
          setState(172);
          dynamic_cast<BinaryExpressionContext *>(_localctx)->op = _input->LT(1);
          _la = _input->LA(1);
          if (!((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << AlgorithmParser::T__28)
            | (1ULL << AlgorithmParser::T__29)
            | (1ULL << AlgorithmParser::T__30))) != 0))) {
            dynamic_cast<BinaryExpressionContext *>(_localctx)->op = _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(173);
          expression(7);
          break;
        }

        case 2: {
          auto newContext = _tracker.createInstance<BinaryExpressionContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(174);

          if (!(precpred(_ctx, 5))) throw FailedPredicateException(this, "precpred(_ctx, 5)");
          setState(175);
          dynamic_cast<BinaryExpressionContext *>(_localctx)->op = _input->LT(1);
          _la = _input->LA(1);
          if (!(_la == AlgorithmParser::T__27

          || _la == AlgorithmParser::T__31)) {
            dynamic_cast<BinaryExpressionContext *>(_localctx)->op = _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(176);
          expression(6);
          break;
        }

        case 3: {
          auto newContext = _tracker.createInstance<BinaryExpressionContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(177);

          if (!(precpred(_ctx, 4))) throw FailedPredicateException(this, "precpred(_ctx, 4)");
          setState(178);
          dynamic_cast<BinaryExpressionContext *>(_localctx)->op = _input->LT(1);
          _la = _input->LA(1);
          if (!((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << AlgorithmParser::T__32)
            | (1ULL << AlgorithmParser::T__33)
            | (1ULL << AlgorithmParser::T__34)
            | (1ULL << AlgorithmParser::T__35))) != 0))) {
            dynamic_cast<BinaryExpressionContext *>(_localctx)->op = _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(179);
          expression(5);
          break;
        }

        case 4: {
          auto newContext = _tracker.createInstance<BinaryExpressionContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(180);

          if (!(precpred(_ctx, 3))) throw FailedPredicateException(this, "precpred(_ctx, 3)");
          setState(181);
          dynamic_cast<BinaryExpressionContext *>(_localctx)->op = _input->LT(1);
          _la = _input->LA(1);
          if (!(_la == AlgorithmParser::T__36

          || _la == AlgorithmParser::T__37)) {
            dynamic_cast<BinaryExpressionContext *>(_localctx)->op = _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(182);
          expression(4);
          break;
        }

        case 5: {
          auto newContext = _tracker.createInstance<BinaryExpressionContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(183);

          if (!(precpred(_ctx, 2))) throw FailedPredicateException(this, "precpred(_ctx, 2)");
          setState(184);
          dynamic_cast<BinaryExpressionContext *>(_localctx)->op = match(AlgorithmParser::T__38);
          setState(185);
          expression(3);
          break;
        }

        case 6: {
          auto newContext = _tracker.createInstance<BinaryExpressionContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(186);

          if (!(precpred(_ctx, 1))) throw FailedPredicateException(this, "precpred(_ctx, 1)");
          setState(187);
          dynamic_cast<BinaryExpressionContext *>(_localctx)->op = match(AlgorithmParser::T__39);
          setState(188);
          expression(2);
          break;
        }

        } 
      }
      setState(193);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 18, _ctx);
    }
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }
  return _localctx;
}

bool AlgorithmParser::sempred(RuleContext *context, size_t ruleIndex, size_t predicateIndex) {
  switch (ruleIndex) {
    case 7: return expressionSempred(dynamic_cast<ExpressionContext *>(context), predicateIndex);

  default:
    break;
  }
  return true;
}

bool AlgorithmParser::expressionSempred(ExpressionContext *_localctx, size_t predicateIndex) {
  switch (predicateIndex) {
    case 0: return precpred(_ctx, 6);
    case 1: return precpred(_ctx, 5);
    case 2: return precpred(_ctx, 4);
    case 3: return precpred(_ctx, 3);
    case 4: return precpred(_ctx, 2);
    case 5: return precpred(_ctx, 1);

  default:
    break;
  }
  return true;
}

// Static vars and initialization.
std::vector<dfa::DFA> AlgorithmParser::_decisionToDFA;
atn::PredictionContextCache AlgorithmParser::_sharedContextCache;

// We own the ATN which in turn owns the ATN states.
atn::ATN AlgorithmParser::_atn;
std::vector<uint16_t> AlgorithmParser::_serializedATN;

std::vector<std::string> AlgorithmParser::_ruleNames = {
  "algorithm", "constant", "variables", "variable", "procedure", "block", 
  "statement", "expression"
};

std::vector<std::string> AlgorithmParser::_literalNames = {
  "", "'const'", "'='", "';'", "'shared'", "'local'", "'int'", "'version'", 
  "','", "'['", "']'", "'('", "')'", "'{'", "'}'", "'if'", "'else'", "'while'", 
  "'do'", "'for'", "'in'", "'atomic'", "'await'", "'return'", "'abort'", 
  "'break'", "'continue'", "'!'", "'-'", "'*'", "'/'", "'%'", "'+'", "'<'", 
  "'<='", "'>'", "'>='", "'=='", "'!='", "'&&'", "'||'"
};

std::vector<std::string> AlgorithmParser::_symbolicNames = {
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "NAME", "NUMBER", "STRING", "SPACE", "STRAY"
};

dfa::Vocabulary AlgorithmParser::_vocabulary(_literalNames, _symbolicNames);

std::vector<std::string> AlgorithmParser::_tokenNames;

AlgorithmParser::Initializer::Initializer() {
	for (size_t i = 0; i < _symbolicNames.size(); ++i) {
		std::string name = _vocabulary.getLiteralName(i);
		if (name.empty()) {
			name = _vocabulary.getSymbolicName(i);
		}

		if (name.empty()) {
			_tokenNames.push_back("<INVALID>");
		} else {
      _tokenNames.push_back(name);
    }
	}

  _serializedATN = {
    0x3, 0x608b, 0xa72a, 0x8133, 0xb9ed, 0x417c, 0x3be7, 0x7786, 0x5964, 
    0x3, 0x2f, 0xc5, 0x4, 0x2, 0x9, 0x2, 0x4, 0x3, 0x9, 0x3, 0x4, 0x4, 0x9, 
    0x4, 0x4, 0x5, 0x9, 0x5, 0x4, 0x6, 0x9, 0x6, 0x4, 0x7, 0x9, 0x7, 0x4, 
    0x8, 0x9, 0x8, 0x4, 0x9, 0x9, 0x9, 0x3, 0x2, 0x5, 0x2, 0x14, 0xa, 0x2, 
    0x3, 0x2, 0x3, 0x2, 0x3, 0x2, 0x7, 0x2, 0x19, 0xa, 0x2, 0xc, 0x2, 0xe, 
    0x2, 0x1c, 0xb, 0x2, 0x3, 0x2, 0x3, 0x2, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 
    0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 
    0x3, 0x4, 0x7, 0x4, 0x2b, 0xa, 0x4, 0xc, 0x4, 0xe, 0x4, 0x2e, 0xb, 0x4, 
    0x3, 0x4, 0x3, 0x4, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 
    0x5, 0x5, 0x37, 0xa, 0x5, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 
    0x6, 0x7, 0x6, 0x3e, 0xa, 0x6, 0xc, 0x6, 0xe, 0x6, 0x41, 0xb, 0x6, 0x5, 
    0x6, 0x43, 0xa, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x7, 0x3, 0x7, 
    0x7, 0x7, 0x4a, 0xa, 0x7, 0xc, 0x7, 0xe, 0x7, 0x4d, 0xb, 0x7, 0x3, 0x7, 
    0x3, 0x7, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x5, 0x8, 
    0x56, 0xa, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 
    0x8, 0x3, 0x8, 0x3, 0x8, 0x5, 0x8, 0x60, 0xa, 0x8, 0x3, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x3, 0x8, 0x5, 0x8, 0x82, 0xa, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 
    0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x5, 0x8, 0x8a, 0xa, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x5, 0x8, 0x8e, 0xa, 0x8, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 
    0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x7, 0x9, 0x97, 0xa, 0x9, 0xc, 0x9, 
    0xe, 0x9, 0x9a, 0xb, 0x9, 0x5, 0x9, 0x9c, 0xa, 0x9, 0x3, 0x9, 0x3, 0x9, 
    0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x5, 0x9, 0xa4, 0xa, 0x9, 0x3, 
    0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x5, 0x9, 0xac, 
    0xa, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 
    0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 
    0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x7, 0x9, 0xc0, 0xa, 
    0x9, 0xc, 0x9, 0xe, 0x9, 0xc3, 0xb, 0x9, 0x3, 0x9, 0x2, 0x3, 0x10, 0xa, 
    0x2, 0x4, 0x6, 0x8, 0xa, 0xc, 0xe, 0x10, 0x2, 0xa, 0x3, 0x2, 0x6, 0x7, 
    0x3, 0x2, 0x8, 0x9, 0x3, 0x2, 0x1a, 0x1c, 0x3, 0x2, 0x1d, 0x1e, 0x3, 
    0x2, 0x1f, 0x21, 0x4, 0x2, 0x1e, 0x1e, 0x22, 0x22, 0x3, 0x2, 0x23, 0x26, 
    0x3, 0x2, 0x27, 0x28, 0x2, 0xe0, 0x2, 0x13, 0x3, 0x2, 0x2, 0x2, 0x4, 
    0x1f, 0x3, 0x2, 0x2, 0x2, 0x6, 0x25, 0x3, 0x2, 0x2, 0x2, 0x8, 0x31, 
    0x3, 0x2, 0x2, 0x2, 0xa, 0x38, 0x3, 0x2, 0x2, 0x2, 0xc, 0x47, 0x3, 0x2, 
    0x2, 0x2, 0xe, 0x8d, 0x3, 0x2, 0x2, 0x2, 0x10, 0xab, 0x3, 0x2, 0x2, 
    0x2, 0x12, 0x14, 0x7, 0x2d, 0x2, 0x2, 0x13, 0x12, 0x3, 0x2, 0x2, 0x2, 
    0x13, 0x14, 0x3, 0x2, 0x2, 0x2, 0x14, 0x1a, 0x3, 0x2, 0x2, 0x2, 0x15, 
    0x19, 0x5, 0x4, 0x3, 0x2, 0x16, 0x19, 0x5, 0x6, 0x4, 0x2, 0x17, 0x19, 
    0x5, 0xa, 0x6, 0x2, 0x18, 0x15, 0x3, 0x2, 0x2, 0x2, 0x18, 0x16, 0x3, 
    0x2, 0x2, 0x2, 0x18, 0x17, 0x3, 0x2, 0x2, 0x2, 0x19, 0x1c, 0x3, 0x2, 
    0x2, 0x2, 0x1a, 0x18, 0x3, 0x2, 0x2, 0x2, 0x1a, 0x1b, 0x3, 0x2, 0x2, 
    0x2, 0x1b, 0x1d, 0x3, 0x2, 0x2, 0x2, 0x1c, 0x1a, 0x3, 0x2, 0x2, 0x2, 
    0x1d, 0x1e, 0x7, 0x2, 0x2, 0x3, 0x1e, 0x3, 0x3, 0x2, 0x2, 0x2, 0x1f, 
    0x20, 0x7, 0x3, 0x2, 0x2, 0x20, 0x21, 0x7, 0x2b, 0x2, 0x2, 0x21, 0x22, 
    0x7, 0x4, 0x2, 0x2, 0x22, 0x23, 0x5, 0x10, 0x9, 0x2, 0x23, 0x24, 0x7, 
    0x5, 0x2, 0x2, 0x24, 0x5, 0x3, 0x2, 0x2, 0x2, 0x25, 0x26, 0x9, 0x2, 
    0x2, 0x2, 0x26, 0x27, 0x9, 0x3, 0x2, 0x2, 0x27, 0x2c, 0x5, 0x8, 0x5, 
    0x2, 0x28, 0x29, 0x7, 0xa, 0x2, 0x2, 0x29, 0x2b, 0x5, 0x8, 0x5, 0x2, 
    0x2a, 0x28, 0x3, 0x2, 0x2, 0x2, 0x2b, 0x2e, 0x3, 0x2, 0x2, 0x2, 0x2c, 
    0x2a, 0x3, 0x2, 0x2, 0x2, 0x2c, 0x2d, 0x3, 0x2, 0x2, 0x2, 0x2d, 0x2f, 
    0x3, 0x2, 0x2, 0x2, 0x2e, 0x2c, 0x3, 0x2, 0x2, 0x2, 0x2f, 0x30, 0x7, 
    0x5, 0x2, 0x2, 0x30, 0x7, 0x3, 0x2, 0x2, 0x2, 0x31, 0x36, 0x7, 0x2b, 
    0x2, 0x2, 0x32, 0x33, 0x7, 0xb, 0x2, 0x2, 0x33, 0x34, 0x5, 0x10, 0x9, 
    0x2, 0x34, 0x35, 0x7, 0xc, 0x2, 0x2, 0x35, 0x37, 0x3, 0x2, 0x2, 0x2, 
    0x36, 0x32, 0x3, 0x2, 0x2, 0x2, 0x36, 0x37, 0x3, 0x2, 0x2, 0x2, 0x37, 
    0x9, 0x3, 0x2, 0x2, 0x2, 0x38, 0x39, 0x7, 0x2b, 0x2, 0x2, 0x39, 0x42, 
    0x7, 0xd, 0x2, 0x2, 0x3a, 0x3f, 0x7, 0x2b, 0x2, 0x2, 0x3b, 0x3c, 0x7, 
    0xa, 0x2, 0x2, 0x3c, 0x3e, 0x7, 0x2b, 0x2, 0x2, 0x3d, 0x3b, 0x3, 0x2, 
    0x2, 0x2, 0x3e, 0x41, 0x3, 0x2, 0x2, 0x2, 0x3f, 0x3d, 0x3, 0x2, 0x2, 
    0x2, 0x3f, 0x40, 0x3, 0x2, 0x2, 0x2, 0x40, 0x43, 0x3, 0x2, 0x2, 0x2, 
    0x41, 0x3f, 0x3, 0x2, 0x2, 0x2, 0x42, 0x3a, 0x3, 0x2, 0x2, 0x2, 0x42, 
    0x43, 0x3, 0x2, 0x2, 0x2, 0x43, 0x44, 0x3, 0x2, 0x2, 0x2, 0x44, 0x45, 
    0x7, 0xe, 0x2, 0x2, 0x45, 0x46, 0x5, 0xc, 0x7, 0x2, 0x46, 0xb, 0x3, 
    0x2, 0x2, 0x2, 0x47, 0x4b, 0x7, 0xf, 0x2, 0x2, 0x48, 0x4a, 0x5, 0xe, 
    0x8, 0x2, 0x49, 0x48, 0x3, 0x2, 0x2, 0x2, 0x4a, 0x4d, 0x3, 0x2, 0x2, 
    0x2, 0x4b, 0x49, 0x3, 0x2, 0x2, 0x2, 0x4b, 0x4c, 0x3, 0x2, 0x2, 0x2, 
    0x4c, 0x4e, 0x3, 0x2, 0x2, 0x2, 0x4d, 0x4b, 0x3, 0x2, 0x2, 0x2, 0x4e, 
    0x4f, 0x7, 0x10, 0x2, 0x2, 0x4f, 0xd, 0x3, 0x2, 0x2, 0x2, 0x50, 0x8e, 
    0x5, 0xc, 0x7, 0x2, 0x51, 0x52, 0x9, 0x3, 0x2, 0x2, 0x52, 0x55, 0x7, 
    0x2b, 0x2, 0x2, 0x53, 0x54, 0x7, 0x4, 0x2, 0x2, 0x54, 0x56, 0x5, 0x10, 
    0x9, 0x2, 0x55, 0x53, 0x3, 0x2, 0x2, 0x2, 0x55, 0x56, 0x3, 0x2, 0x2, 
    0x2, 0x56, 0x57, 0x3, 0x2, 0x2, 0x2, 0x57, 0x8e, 0x7, 0x5, 0x2, 0x2, 
    0x58, 0x59, 0x7, 0x11, 0x2, 0x2, 0x59, 0x5a, 0x7, 0xd, 0x2, 0x2, 0x5a, 
    0x5b, 0x5, 0x10, 0x9, 0x2, 0x5b, 0x5c, 0x7, 0xe, 0x2, 0x2, 0x5c, 0x5f, 
    0x5, 0xe, 0x8, 0x2, 0x5d, 0x5e, 0x7, 0x12, 0x2, 0x2, 0x5e, 0x60, 0x5, 
    0xe, 0x8, 0x2, 0x5f, 0x5d, 0x3, 0x2, 0x2, 0x2, 0x5f, 0x60, 0x3, 0x2, 
    0x2, 0x2, 0x60, 0x8e, 0x3, 0x2, 0x2, 0x2, 0x61, 0x62, 0x7, 0x13, 0x2, 
    0x2, 0x62, 0x63, 0x7, 0xd, 0x2, 0x2, 0x63, 0x64, 0x5, 0x10, 0x9, 0x2, 
    0x64, 0x65, 0x7, 0xe, 0x2, 0x2, 0x65, 0x66, 0x5, 0xe, 0x8, 0x2, 0x66, 
    0x8e, 0x3, 0x2, 0x2, 0x2, 0x67, 0x68, 0x7, 0x14, 0x2, 0x2, 0x68, 0x69, 
    0x5, 0xe, 0x8, 0x2, 0x69, 0x6a, 0x7, 0x13, 0x2, 0x2, 0x6a, 0x6b, 0x7, 
    0xd, 0x2, 0x2, 0x6b, 0x6c, 0x5, 0x10, 0x9, 0x2, 0x6c, 0x6d, 0x7, 0xe, 
    0x2, 0x2, 0x6d, 0x6e, 0x7, 0x5, 0x2, 0x2, 0x6e, 0x8e, 0x3, 0x2, 0x2, 
    0x2, 0x6f, 0x70, 0x7, 0x15, 0x2, 0x2, 0x70, 0x71, 0x7, 0xd, 0x2, 0x2, 
    0x71, 0x72, 0x7, 0x2b, 0x2, 0x2, 0x72, 0x73, 0x7, 0x16, 0x2, 0x2, 0x73, 
    0x74, 0x5, 0x10, 0x9, 0x2, 0x74, 0x75, 0x7, 0xe, 0x2, 0x2, 0x75, 0x76, 
    0x5, 0xe, 0x8, 0x2, 0x76, 0x8e, 0x3, 0x2, 0x2, 0x2, 0x77, 0x78, 0x7, 
    0x17, 0x2, 0x2, 0x78, 0x8e, 0x5, 0xc, 0x7, 0x2, 0x79, 0x7a, 0x7, 0x18, 
    0x2, 0x2, 0x7a, 0x7b, 0x7, 0xd, 0x2, 0x2, 0x7b, 0x7c, 0x5, 0x10, 0x9, 
    0x2, 0x7c, 0x7d, 0x7, 0xe, 0x2, 0x2, 0x7d, 0x7e, 0x7, 0x5, 0x2, 0x2, 
    0x7e, 0x8e, 0x3, 0x2, 0x2, 0x2, 0x7f, 0x81, 0x7, 0x19, 0x2, 0x2, 0x80, 
    0x82, 0x5, 0x10, 0x9, 0x2, 0x81, 0x80, 0x3, 0x2, 0x2, 0x2, 0x81, 0x82, 
    0x3, 0x2, 0x2, 0x2, 0x82, 0x83, 0x3, 0x2, 0x2, 0x2, 0x83, 0x8e, 0x7, 
    0x5, 0x2, 0x2, 0x84, 0x85, 0x9, 0x4, 0x2, 0x2, 0x85, 0x8e, 0x7, 0x5, 
    0x2, 0x2, 0x86, 0x89, 0x5, 0x10, 0x9, 0x2, 0x87, 0x88, 0x7, 0x4, 0x2, 
    0x2, 0x88, 0x8a, 0x5, 0x10, 0x9, 0x2, 0x89, 0x87, 0x3, 0x2, 0x2, 0x2, 
    0x89, 0x8a, 0x3, 0x2, 0x2, 0x2, 0x8a, 0x8b, 0x3, 0x2, 0x2, 0x2, 0x8b, 
    0x8c, 0x7, 0x5, 0x2, 0x2, 0x8c, 0x8e, 0x3, 0x2, 0x2, 0x2, 0x8d, 0x50, 
    0x3, 0x2, 0x2, 0x2, 0x8d, 0x51, 0x3, 0x2, 0x2, 0x2, 0x8d, 0x58, 0x3, 
    0x2, 0x2, 0x2, 0x8d, 0x61, 0x3, 0x2, 0x2, 0x2, 0x8d, 0x67, 0x3, 0x2, 
    0x2, 0x2, 0x8d, 0x6f, 0x3, 0x2, 0x2, 0x2, 0x8d, 0x77, 0x3, 0x2, 0x2, 
    0x2, 0x8d, 0x79, 0x3, 0x2, 0x2, 0x2, 0x8d, 0x7f, 0x3, 0x2, 0x2, 0x2, 
    0x8d, 0x84, 0x3, 0x2, 0x2, 0x2, 0x8d, 0x86, 0x3, 0x2, 0x2, 0x2, 0x8e, 
    0xf, 0x3, 0x2, 0x2, 0x2, 0x8f, 0x90, 0x8, 0x9, 0x1, 0x2, 0x90, 0xac, 
    0x7, 0x2c, 0x2, 0x2, 0x91, 0x92, 0x7, 0x2b, 0x2, 0x2, 0x92, 0x9b, 0x7, 
    0xd, 0x2, 0x2, 0x93, 0x98, 0x5, 0x10, 0x9, 0x2, 0x94, 0x95, 0x7, 0xa, 
    0x2, 0x2, 0x95, 0x97, 0x5, 0x10, 0x9, 0x2, 0x96, 0x94, 0x3, 0x2, 0x2, 
    0x2, 0x97, 0x9a, 0x3, 0x2, 0x2, 0x2, 0x98, 0x96, 0x3, 0x2, 0x2, 0x2, 
    0x98, 0x99, 0x3, 0x2, 0x2, 0x2, 0x99, 0x9c, 0x3, 0x2, 0x2, 0x2, 0x9a, 
    0x98, 0x3, 0x2, 0x2, 0x2, 0x9b, 0x93, 0x3, 0x2, 0x2, 0x2, 0x9b, 0x9c, 
    0x3, 0x2, 0x2, 0x2, 0x9c, 0x9d, 0x3, 0x2, 0x2, 0x2, 0x9d, 0xac, 0x7, 
    0xe, 0x2, 0x2, 0x9e, 0xa3, 0x7, 0x2b, 0x2, 0x2, 0x9f, 0xa0, 0x7, 0xb, 
    0x2, 0x2, 0xa0, 0xa1, 0x5, 0x10, 0x9, 0x2, 0xa1, 0xa2, 0x7, 0xc, 0x2, 
    0x2, 0xa2, 0xa4, 0x3, 0x2, 0x2, 0x2, 0xa3, 0x9f, 0x3, 0x2, 0x2, 0x2, 
    0xa3, 0xa4, 0x3, 0x2, 0x2, 0x2, 0xa4, 0xac, 0x3, 0x2, 0x2, 0x2, 0xa5, 
    0xa6, 0x7, 0xd, 0x2, 0x2, 0xa6, 0xa7, 0x5, 0x10, 0x9, 0x2, 0xa7, 0xa8, 
    0x7, 0xe, 0x2, 0x2, 0xa8, 0xac, 0x3, 0x2, 0x2, 0x2, 0xa9, 0xaa, 0x9, 
    0x5, 0x2, 0x2, 0xaa, 0xac, 0x5, 0x10, 0x9, 0x9, 0xab, 0x8f, 0x3, 0x2, 
    0x2, 0x2, 0xab, 0x91, 0x3, 0x2, 0x2, 0x2, 0xab, 0x9e, 0x3, 0x2, 0x2, 
    0x2, 0xab, 0xa5, 0x3, 0x2, 0x2, 0x2, 0xab, 0xa9, 0x3, 0x2, 0x2, 0x2, 
    0xac, 0xc1, 0x3, 0x2, 0x2, 0x2, 0xad, 0xae, 0xc, 0x8, 0x2, 0x2, 0xae, 
    0xaf, 0x9, 0x6, 0x2, 0x2, 0xaf, 0xc0, 0x5, 0x10, 0x9, 0x9, 0xb0, 0xb1, 
    0xc, 0x7, 0x2, 0x2, 0xb1, 0xb2, 0x9, 0x7, 0x2, 0x2, 0xb2, 0xc0, 0x5, 
    0x10, 0x9, 0x8, 0xb3, 0xb4, 0xc, 0x6, 0x2, 0x2, 0xb4, 0xb5, 0x9, 0x8, 
    0x2, 0x2, 0xb5, 0xc0, 0x5, 0x10, 0x9, 0x7, 0xb6, 0xb7, 0xc, 0x5, 0x2, 
    0x2, 0xb7, 0xb8, 0x9, 0x9, 0x2, 0x2, 0xb8, 0xc0, 0x5, 0x10, 0x9, 0x6, 
    0xb9, 0xba, 0xc, 0x4, 0x2, 0x2, 0xba, 0xbb, 0x7, 0x29, 0x2, 0x2, 0xbb, 
    0xc0, 0x5, 0x10, 0x9, 0x5, 0xbc, 0xbd, 0xc, 0x3, 0x2, 0x2, 0xbd, 0xbe, 
    0x7, 0x2a, 0x2, 0x2, 0xbe, 0xc0, 0x5, 0x10, 0x9, 0x4, 0xbf, 0xad, 0x3, 
    0x2, 0x2, 0x2, 0xbf, 0xb0, 0x3, 0x2, 0x2, 0x2, 0xbf, 0xb3, 0x3, 0x2, 
    0x2, 0x2, 0xbf, 0xb6, 0x3, 0x2, 0x2, 0x2, 0xbf, 0xb9, 0x3, 0x2, 0x2, 
    0x2, 0xbf, 0xbc, 0x3, 0x2, 0x2, 0x2, 0xc0, 0xc3, 0x3, 0x2, 0x2, 0x2, 
    0xc1, 0xbf, 0x3, 0x2, 0x2, 0x2, 0xc1, 0xc2, 0x3, 0x2, 0x2, 0x2, 0xc2, 
    0x11, 0x3, 0x2, 0x2, 0x2, 0xc3, 0xc1, 0x3, 0x2, 0x2, 0x2, 0x15, 0x13, 
    0x18, 0x1a, 0x2c, 0x36, 0x3f, 0x42, 0x4b, 0x55, 0x5f, 0x81, 0x89, 0x8d, 
    0x98, 0x9b, 0xa3, 0xab, 0xbf, 0xc1, 
  };

  atn::ATNDeserializer deserializer;
  _atn = deserializer.deserialize(_serializedATN);

  size_t count = _atn.getNumberOfDecisions();
  _decisionToDFA.reserve(count);
  for (size_t i = 0; i < count; i++) { 
    _decisionToDFA.emplace_back(_atn.getDecisionState(i), i);
  }
}



// Generated from CThread.g4 by ANTLR 4.7.2



#include "CThreadParser.h"


using namespace antlrcpp;
using namespace txcat::generated;
using namespace antlr4;

CThreadParser::CThreadParser(TokenStream *input) : Parser(input) {
  static const Initializer once;
  _interpreter = new atn::ParserATNSimulator(this, _atn, _decisionToDFA, _sharedContextCache);
}

CThreadParser::~CThreadParser() {
  delete _interpreter;
}

std::string CThreadParser::getGrammarFileName() const {
  return "CThread.g4";
}

const std::vector<std::string>& CThreadParser::getRuleNames() const {
  return _ruleNames;
}

dfa::Vocabulary& CThreadParser::getVocabulary() const {
  return _vocabulary;
}


//----------------- ThreadContext ------------------------------------------------------------------

CThreadParser::ThreadContext::ThreadContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* CThreadParser::ThreadContext::NAME() {
  return getToken(CThreadParser::NAME, 0);
}

CThreadParser::BlockContext* CThreadParser::ThreadContext::block() {
  return getRuleContext<CThreadParser::BlockContext>(0);
}

tree::TerminalNode* CThreadParser::ThreadContext::EOF() {
  return getToken(CThreadParser::EOF, 0);
}

std::vector<CThreadParser::ParameterContext *> CThreadParser::ThreadContext::parameter() {
  return getRuleContexts<CThreadParser::ParameterContext>();
}

CThreadParser::ParameterContext* CThreadParser::ThreadContext::parameter(size_t i) {
  return getRuleContext<CThreadParser::ParameterContext>(i);
}


size_t CThreadParser::ThreadContext::getRuleIndex() const {
  return CThreadParser::RuleThread;
}


CThreadParser::ThreadContext* CThreadParser::thread() {
  ThreadContext *_localctx = _tracker.createInstance<ThreadContext>(_ctx, getState());
  enterRule(_localctx, 0, CThreadParser::RuleThread);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(18);
    match(CThreadParser::NAME);
    setState(19);
    match(CThreadParser::T__0);
    setState(28);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == CThreadParser::TYPE) {
      setState(20);
      parameter();
      setState(25);
      _errHandler->sync(this);
      _la = _input->LA(1);
      while (_la == CThreadParser::T__1) {
        setState(21);
        match(CThreadParser::T__1);
        setState(22);
        parameter();
        setState(27);
        _errHandler->sync(this);
        _la = _input->LA(1);
      }
    }
    setState(30);
    match(CThreadParser::T__2);
    setState(31);
    block();
    setState(32);
    match(CThreadParser::EOF);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- ParameterContext ------------------------------------------------------------------

CThreadParser::ParameterContext::ParameterContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

CThreadParser::TypeContext* CThreadParser::ParameterContext::type() {
  return getRuleContext<CThreadParser::TypeContext>(0);
}

CThreadParser::StarsContext* CThreadParser::ParameterContext::stars() {
  return getRuleContext<CThreadParser::StarsContext>(0);
}

tree::TerminalNode* CThreadParser::ParameterContext::NAME() {
  return getToken(CThreadParser::NAME, 0);
}


size_t CThreadParser::ParameterContext::getRuleIndex() const {
  return CThreadParser::RuleParameter;
}


CThreadParser::ParameterContext* CThreadParser::parameter() {
  ParameterContext *_localctx = _tracker.createInstance<ParameterContext>(_ctx, getState());
  enterRule(_localctx, 2, CThreadParser::RuleParameter);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(34);
    type();
    setState(35);
    stars();
    setState(36);
    match(CThreadParser::NAME);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- TypeContext ------------------------------------------------------------------

CThreadParser::TypeContext::TypeContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<tree::TerminalNode *> CThreadParser::TypeContext::TYPE() {
  return getTokens(CThreadParser::TYPE);
}

tree::TerminalNode* CThreadParser::TypeContext::TYPE(size_t i) {
  return getToken(CThreadParser::TYPE, i);
}


size_t CThreadParser::TypeContext::getRuleIndex() const {
  return CThreadParser::RuleType;
}


CThreadParser::TypeContext* CThreadParser::type() {
  TypeContext *_localctx = _tracker.createInstance<TypeContext>(_ctx, getState());
  enterRule(_localctx, 4, CThreadParser::RuleType);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(39); 
    _errHandler->sync(this);
    _la = _input->LA(1);
    do {
      setState(38);
      match(CThreadParser::TYPE);
      setState(41); 
      _errHandler->sync(this);
      _la = _input->LA(1);
    } while (_la == CThreadParser::TYPE);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- StarsContext ------------------------------------------------------------------

CThreadParser::StarsContext::StarsContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<tree::TerminalNode *> CThreadParser::StarsContext::STAR() {
  return getTokens(CThreadParser::STAR);
}

tree::TerminalNode* CThreadParser::StarsContext::STAR(size_t i) {
  return getToken(CThreadParser::STAR, i);
}

std::vector<tree::TerminalNode *> CThreadParser::StarsContext::TYPE() {
  return getTokens(CThreadParser::TYPE);
}

tree::TerminalNode* CThreadParser::StarsContext::TYPE(size_t i) {
  return getToken(CThreadParser::TYPE, i);
}


size_t CThreadParser::StarsContext::getRuleIndex() const {
  return CThreadParser::RuleStars;
}


CThreadParser::StarsContext* CThreadParser::stars() {
  StarsContext *_localctx = _tracker.createInstance<StarsContext>(_ctx, getState());
  enterRule(_localctx, 6, CThreadParser::RuleStars);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(52);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == CThreadParser::STAR) {
      setState(43);
      match(CThreadParser::STAR);
      setState(47);
      _errHandler->sync(this);
      _la = _input->LA(1);
      while (_la == CThreadParser::TYPE) {
        setState(44);
        match(CThreadParser::TYPE);
        setState(49);
        _errHandler->sync(this);
        _la = _input->LA(1);
      }
      setState(54);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- BlockContext ------------------------------------------------------------------

CThreadParser::BlockContext::BlockContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<CThreadParser::StatementContext *> CThreadParser::BlockContext::statement() {
  return getRuleContexts<CThreadParser::StatementContext>();
}

CThreadParser::StatementContext* CThreadParser::BlockContext::statement(size_t i) {
  return getRuleContext<CThreadParser::StatementContext>(i);
}

std::vector<tree::TerminalNode *> CThreadParser::BlockContext::ASSERTION() {
  return getTokens(CThreadParser::ASSERTION);
}

tree::TerminalNode* CThreadParser::BlockContext::ASSERTION(size_t i) {
  return getToken(CThreadParser::ASSERTION, i);
}


size_t CThreadParser::BlockContext::getRuleIndex() const {
  return CThreadParser::RuleBlock;
}


CThreadParser::BlockContext* CThreadParser::block() {
  BlockContext *_localctx = _tracker.createInstance<BlockContext>(_ctx, getState());
  enterRule(_localctx, 8, CThreadParser::RuleBlock);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(55);
    match(CThreadParser::T__3);
    setState(60);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while ((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << CThreadParser::T__0)
      | (1ULL << CThreadParser::T__3)
      | (1ULL << CThreadParser::T__5)
      | (1ULL << CThreadParser::T__6)
      | (1ULL << CThreadParser::T__8)
      | (1ULL << CThreadParser::T__9)
      | (1ULL << CThreadParser::T__10)
      | (1ULL << CThreadParser::T__11)
      | (1ULL << CThreadParser::T__12)
      | (1ULL << CThreadParser::T__13)
      | (1ULL << CThreadParser::T__14)
      | (1ULL << CThreadParser::T__15)
      | (1ULL << CThreadParser::T__16)
      | (1ULL << CThreadParser::T__17)
      | (1ULL << CThreadParser::T__21)
      | (1ULL << CThreadParser::T__22)
      | (1ULL << CThreadParser::T__23)
      | (1ULL << CThreadParser::T__24)
      | (1ULL << CThreadParser::T__25)
      | (1ULL << CThreadParser::T__26)
      | (1ULL << CThreadParser::FENCE)
      | (1ULL << CThreadParser::PRIMITIVE)
      | (1ULL << CThreadParser::ASSERTION)
      | (1ULL << CThreadParser::STAR)
      | (1ULL << CThreadParser::TYPE)
      | (1ULL << CThreadParser::NAME)
      | (1ULL << CThreadParser::NUMBER))) != 0)) {
      setState(58);
      _errHandler->sync(this);
      switch (_input->LA(1)) {
        case CThreadParser::T__0:
        case CThreadParser::T__3:
        case CThreadParser::T__5:
        case CThreadParser::T__6:
        case CThreadParser::T__8:
        case CThreadParser::T__9:
        case CThreadParser::T__10:
        case CThreadParser::T__11:
        case CThreadParser::T__12:
        case CThreadParser::T__13:
        case CThreadParser::T__14:
        case CThreadParser::T__15:
        case CThreadParser::T__16:
        case CThreadParser::T__17:
        case CThreadParser::T__21:
        case CThreadParser::T__22:
        case CThreadParser::T__23:
        case CThreadParser::T__24:
        case CThreadParser::T__25:
        case CThreadParser::T__26:
        case CThreadParser::FENCE:
        case CThreadParser::PRIMITIVE:
        case CThreadParser::STAR:
        case CThreadParser::TYPE:
        case CThreadParser::NAME:
        case CThreadParser::NUMBER: {
          setState(56);
          statement();
          break;
        }

        case CThreadParser::ASSERTION: {
          setState(57);
          match(CThreadParser::ASSERTION);
          break;
        }

      default:
        throw NoViableAltException(this);
      }
      setState(62);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(63);
    match(CThreadParser::T__4);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- StatementContext ------------------------------------------------------------------

CThreadParser::StatementContext::StatementContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}


size_t CThreadParser::StatementContext::getRuleIndex() const {
  return CThreadParser::RuleStatement;
}

void CThreadParser::StatementContext::copyFrom(StatementContext *ctx) {
  ParserRuleContext::copyFrom(ctx);
}

//----------------- DeclarationStatementContext ------------------------------------------------------------------

CThreadParser::TypeContext* CThreadParser::DeclarationStatementContext::type() {
  return getRuleContext<CThreadParser::TypeContext>(0);
}

std::vector<CThreadParser::DeclaratorContext *> CThreadParser::DeclarationStatementContext::declarator() {
  return getRuleContexts<CThreadParser::DeclaratorContext>();
}

CThreadParser::DeclaratorContext* CThreadParser::DeclarationStatementContext::declarator(size_t i) {
  return getRuleContext<CThreadParser::DeclaratorContext>(i);
}

CThreadParser::DeclarationStatementContext::DeclarationStatementContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- WhileStatementContext ------------------------------------------------------------------

CThreadParser::ExpressionContext* CThreadParser::WhileStatementContext::expression() {
  return getRuleContext<CThreadParser::ExpressionContext>(0);
}

CThreadParser::StatementContext* CThreadParser::WhileStatementContext::statement() {
  return getRuleContext<CThreadParser::StatementContext>(0);
}

CThreadParser::WhileStatementContext::WhileStatementContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- BlockStatementContext ------------------------------------------------------------------

CThreadParser::BlockContext* CThreadParser::BlockStatementContext::block() {
  return getRuleContext<CThreadParser::BlockContext>(0);
}

CThreadParser::BlockStatementContext::BlockStatementContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- DoStatementContext ------------------------------------------------------------------

CThreadParser::StatementContext* CThreadParser::DoStatementContext::statement() {
  return getRuleContext<CThreadParser::StatementContext>(0);
}

CThreadParser::ExpressionContext* CThreadParser::DoStatementContext::expression() {
  return getRuleContext<CThreadParser::ExpressionContext>(0);
}

CThreadParser::DoStatementContext::DoStatementContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- ForStatementContext ------------------------------------------------------------------

std::vector<CThreadParser::StatementContext *> CThreadParser::ForStatementContext::statement() {
  return getRuleContexts<CThreadParser::StatementContext>();
}

CThreadParser::StatementContext* CThreadParser::ForStatementContext::statement(size_t i) {
  return getRuleContext<CThreadParser::StatementContext>(i);
}

std::vector<CThreadParser::ExpressionContext *> CThreadParser::ForStatementContext::expression() {
  return getRuleContexts<CThreadParser::ExpressionContext>();
}

CThreadParser::ExpressionContext* CThreadParser::ForStatementContext::expression(size_t i) {
  return getRuleContext<CThreadParser::ExpressionContext>(i);
}

CThreadParser::ForStatementContext::ForStatementContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- BlockTransactionContext ------------------------------------------------------------------

CThreadParser::BlockContext* CThreadParser::BlockTransactionContext::block() {
  return getRuleContext<CThreadParser::BlockContext>(0);
}

CThreadParser::BlockTransactionContext::BlockTransactionContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- ExpressionStatementContext ------------------------------------------------------------------

CThreadParser::ExpressionContext* CThreadParser::ExpressionStatementContext::expression() {
  return getRuleContext<CThreadParser::ExpressionContext>(0);
}

CThreadParser::ExpressionStatementContext::ExpressionStatementContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- IfStatementContext ------------------------------------------------------------------

CThreadParser::ExpressionContext* CThreadParser::IfStatementContext::expression() {
  return getRuleContext<CThreadParser::ExpressionContext>(0);
}

std::vector<CThreadParser::StatementContext *> CThreadParser::IfStatementContext::statement() {
  return getRuleContexts<CThreadParser::StatementContext>();
}

CThreadParser::StatementContext* CThreadParser::IfStatementContext::statement(size_t i) {
  return getRuleContext<CThreadParser::StatementContext>(i);
}

CThreadParser::IfStatementContext::IfStatementContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- AnnotatedTransactionContext ------------------------------------------------------------------

tree::TerminalNode* CThreadParser::AnnotatedTransactionContext::NAME() {
  return getToken(CThreadParser::NAME, 0);
}

std::vector<CThreadParser::BlockContext *> CThreadParser::AnnotatedTransactionContext::block() {
  return getRuleContexts<CThreadParser::BlockContext>();
}

CThreadParser::BlockContext* CThreadParser::AnnotatedTransactionContext::block(size_t i) {
  return getRuleContext<CThreadParser::BlockContext>(i);
}

CThreadParser::AnnotatedTransactionContext::AnnotatedTransactionContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- JumpStatementContext ------------------------------------------------------------------

CThreadParser::JumpStatementContext::JumpStatementContext(StatementContext *ctx) { copyFrom(ctx); }


CThreadParser::StatementContext* CThreadParser::statement() {
  StatementContext *_localctx = _tracker.createInstance<StatementContext>(_ctx, getState());
  enterRule(_localctx, 10, CThreadParser::RuleStatement);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(130);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case CThreadParser::T__3: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<CThreadParser::BlockStatementContext>(_localctx));
        enterOuterAlt(_localctx, 1);
        setState(65);
        block();
        break;
      }

      case CThreadParser::TYPE: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<CThreadParser::DeclarationStatementContext>(_localctx));
        enterOuterAlt(_localctx, 2);
        setState(66);
        type();
        setState(67);
        declarator();
        setState(72);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == CThreadParser::T__1) {
          setState(68);
          match(CThreadParser::T__1);
          setState(69);
          declarator();
          setState(74);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(75);
        match(CThreadParser::T__5);
        break;
      }

      case CThreadParser::T__6: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<CThreadParser::IfStatementContext>(_localctx));
        enterOuterAlt(_localctx, 3);
        setState(77);
        match(CThreadParser::T__6);
        setState(78);
        match(CThreadParser::T__0);
        setState(79);
        expression(0);
        setState(80);
        match(CThreadParser::T__2);
        setState(81);
        statement();
        setState(84);
        _errHandler->sync(this);

        switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 8, _ctx)) {
        case 1: {
          setState(82);
          match(CThreadParser::T__7);
          setState(83);
          statement();
          break;
        }

        }
        break;
      }

      case CThreadParser::T__8: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<CThreadParser::WhileStatementContext>(_localctx));
        enterOuterAlt(_localctx, 4);
        setState(86);
        match(CThreadParser::T__8);
        setState(87);
        match(CThreadParser::T__0);
        setState(88);
        expression(0);
        setState(89);
        match(CThreadParser::T__2);
        setState(90);
        statement();
        break;
      }

      case CThreadParser::T__9: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<CThreadParser::DoStatementContext>(_localctx));
        enterOuterAlt(_localctx, 5);
        setState(92);
        match(CThreadParser::T__9);
        setState(93);
        statement();
        setState(94);
        match(CThreadParser::T__8);
        setState(95);
        match(CThreadParser::T__0);
        setState(96);
        expression(0);
        setState(97);
        match(CThreadParser::T__2);
        setState(98);
        match(CThreadParser::T__5);
        break;
      }

      case CThreadParser::T__10: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<CThreadParser::ForStatementContext>(_localctx));
        enterOuterAlt(_localctx, 6);
        setState(100);
        match(CThreadParser::T__10);
        setState(101);
        match(CThreadParser::T__0);
        setState(102);
        statement();
        setState(104);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << CThreadParser::T__0)
          | (1ULL << CThreadParser::T__21)
          | (1ULL << CThreadParser::T__22)
          | (1ULL << CThreadParser::T__23)
          | (1ULL << CThreadParser::T__24)
          | (1ULL << CThreadParser::T__25)
          | (1ULL << CThreadParser::T__26)
          | (1ULL << CThreadParser::FENCE)
          | (1ULL << CThreadParser::PRIMITIVE)
          | (1ULL << CThreadParser::STAR)
          | (1ULL << CThreadParser::NAME)
          | (1ULL << CThreadParser::NUMBER))) != 0)) {
          setState(103);
          dynamic_cast<ForStatementContext *>(_localctx)->test = expression(0);
        }
        setState(106);
        match(CThreadParser::T__5);
        setState(108);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << CThreadParser::T__0)
          | (1ULL << CThreadParser::T__21)
          | (1ULL << CThreadParser::T__22)
          | (1ULL << CThreadParser::T__23)
          | (1ULL << CThreadParser::T__24)
          | (1ULL << CThreadParser::T__25)
          | (1ULL << CThreadParser::T__26)
          | (1ULL << CThreadParser::FENCE)
          | (1ULL << CThreadParser::PRIMITIVE)
          | (1ULL << CThreadParser::STAR)
          | (1ULL << CThreadParser::NAME)
          | (1ULL << CThreadParser::NUMBER))) != 0)) {
          setState(107);
          dynamic_cast<ForStatementContext *>(_localctx)->step = expression(0);
        }
        setState(110);
        match(CThreadParser::T__2);
        setState(111);
        statement();
        break;
      }

      case CThreadParser::T__11:
      case CThreadParser::T__12: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<CThreadParser::JumpStatementContext>(_localctx));
        enterOuterAlt(_localctx, 7);
        setState(113);
        dynamic_cast<JumpStatementContext *>(_localctx)->word = _input->LT(1);
        _la = _input->LA(1);
        if (!(_la == CThreadParser::T__11

        || _la == CThreadParser::T__12)) {
          dynamic_cast<JumpStatementContext *>(_localctx)->word = _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(114);
        match(CThreadParser::T__5);
        break;
      }

      case CThreadParser::T__13:
      case CThreadParser::T__14:
      case CThreadParser::T__15:
      case CThreadParser::T__16: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<CThreadParser::BlockTransactionContext>(_localctx));
        enterOuterAlt(_localctx, 8);
        setState(115);
        dynamic_cast<BlockTransactionContext *>(_localctx)->kind = _input->LT(1);
        _la = _input->LA(1);
        if (!((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << CThreadParser::T__13)
          | (1ULL << CThreadParser::T__14)
          | (1ULL << CThreadParser::T__15)
          | (1ULL << CThreadParser::T__16))) != 0))) {
          dynamic_cast<BlockTransactionContext *>(_localctx)->kind = _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(116);
        block();
        break;
      }

      case CThreadParser::T__17: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<CThreadParser::AnnotatedTransactionContext>(_localctx));
        enterOuterAlt(_localctx, 9);
        setState(117);
        match(CThreadParser::T__17);
        setState(118);
        match(CThreadParser::T__0);
        setState(119);
        match(CThreadParser::NAME);
        setState(120);
        match(CThreadParser::T__2);
        setState(121);
        block();
        setState(124);
        _errHandler->sync(this);

        switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 11, _ctx)) {
        case 1: {
          setState(122);
          match(CThreadParser::T__7);
          setState(123);
          block();
          break;
        }

        }
        break;
      }

      case CThreadParser::T__0:
      case CThreadParser::T__5:
      case CThreadParser::T__21:
      case CThreadParser::T__22:
      case CThreadParser::T__23:
      case CThreadParser::T__24:
      case CThreadParser::T__25:
      case CThreadParser::T__26:
      case CThreadParser::FENCE:
      case CThreadParser::PRIMITIVE:
      case CThreadParser::STAR:
      case CThreadParser::NAME:
      case CThreadParser::NUMBER: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<CThreadParser::ExpressionStatementContext>(_localctx));
        enterOuterAlt(_localctx, 10);
        setState(127);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << CThreadParser::T__0)
          | (1ULL << CThreadParser::T__21)
          | (1ULL << CThreadParser::T__22)
          | (1ULL << CThreadParser::T__23)
          | (1ULL << CThreadParser::T__24)
          | (1ULL << CThreadParser::T__25)
          | (1ULL << CThreadParser::T__26)
          | (1ULL << CThreadParser::FENCE)
          | (1ULL << CThreadParser::PRIMITIVE)
          | (1ULL << CThreadParser::STAR)
          | (1ULL << CThreadParser::NAME)
          | (1ULL << CThreadParser::NUMBER))) != 0)) {
          setState(126);
          expression(0);
        }
        setState(129);
        match(CThreadParser::T__5);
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

//----------------- DeclaratorContext ------------------------------------------------------------------

CThreadParser::DeclaratorContext::DeclaratorContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

CThreadParser::StarsContext* CThreadParser::DeclaratorContext::stars() {
  return getRuleContext<CThreadParser::StarsContext>(0);
}

tree::TerminalNode* CThreadParser::DeclaratorContext::NAME() {
  return getToken(CThreadParser::NAME, 0);
}

CThreadParser::ExpressionContext* CThreadParser::DeclaratorContext::expression() {
  return getRuleContext<CThreadParser::ExpressionContext>(0);
}


size_t CThreadParser::DeclaratorContext::getRuleIndex() const {
  return CThreadParser::RuleDeclarator;
}


CThreadParser::DeclaratorContext* CThreadParser::declarator() {
  DeclaratorContext *_localctx = _tracker.createInstance<DeclaratorContext>(_ctx, getState());
  enterRule(_localctx, 12, CThreadParser::RuleDeclarator);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(132);
    stars();
    setState(133);
    match(CThreadParser::NAME);
    setState(136);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == CThreadParser::T__18) {
      setState(134);
      match(CThreadParser::T__18);
      setState(135);
      expression(0);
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

CThreadParser::ExpressionContext::ExpressionContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}


size_t CThreadParser::ExpressionContext::getRuleIndex() const {
  return CThreadParser::RuleExpression;
}

void CThreadParser::ExpressionContext::copyFrom(ExpressionContext *ctx) {
  ParserRuleContext::copyFrom(ctx);
}

//----------------- NumberExpressionContext ------------------------------------------------------------------

tree::TerminalNode* CThreadParser::NumberExpressionContext::NUMBER() {
  return getToken(CThreadParser::NUMBER, 0);
}

CThreadParser::NumberExpressionContext::NumberExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- AssignExpressionContext ------------------------------------------------------------------

std::vector<CThreadParser::ExpressionContext *> CThreadParser::AssignExpressionContext::expression() {
  return getRuleContexts<CThreadParser::ExpressionContext>();
}

CThreadParser::ExpressionContext* CThreadParser::AssignExpressionContext::expression(size_t i) {
  return getRuleContext<CThreadParser::ExpressionContext>(i);
}

CThreadParser::AssignExpressionContext::AssignExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- GroupExpressionContext ------------------------------------------------------------------

CThreadParser::ExpressionContext* CThreadParser::GroupExpressionContext::expression() {
  return getRuleContext<CThreadParser::ExpressionContext>(0);
}

CThreadParser::GroupExpressionContext::GroupExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- BinaryExpressionContext ------------------------------------------------------------------

std::vector<CThreadParser::ExpressionContext *> CThreadParser::BinaryExpressionContext::expression() {
  return getRuleContexts<CThreadParser::ExpressionContext>();
}

CThreadParser::ExpressionContext* CThreadParser::BinaryExpressionContext::expression(size_t i) {
  return getRuleContext<CThreadParser::ExpressionContext>(i);
}

tree::TerminalNode* CThreadParser::BinaryExpressionContext::STAR() {
  return getToken(CThreadParser::STAR, 0);
}

CThreadParser::BinaryExpressionContext::BinaryExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- PrimitiveExpressionContext ------------------------------------------------------------------

tree::TerminalNode* CThreadParser::PrimitiveExpressionContext::PRIMITIVE() {
  return getToken(CThreadParser::PRIMITIVE, 0);
}

std::vector<CThreadParser::OperandContext *> CThreadParser::PrimitiveExpressionContext::operand() {
  return getRuleContexts<CThreadParser::OperandContext>();
}

CThreadParser::OperandContext* CThreadParser::PrimitiveExpressionContext::operand(size_t i) {
  return getRuleContext<CThreadParser::OperandContext>(i);
}

CThreadParser::PrimitiveExpressionContext::PrimitiveExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- CastExpressionContext ------------------------------------------------------------------

CThreadParser::TypeContext* CThreadParser::CastExpressionContext::type() {
  return getRuleContext<CThreadParser::TypeContext>(0);
}

CThreadParser::StarsContext* CThreadParser::CastExpressionContext::stars() {
  return getRuleContext<CThreadParser::StarsContext>(0);
}

CThreadParser::ExpressionContext* CThreadParser::CastExpressionContext::expression() {
  return getRuleContext<CThreadParser::ExpressionContext>(0);
}

CThreadParser::CastExpressionContext::CastExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- CallExpressionContext ------------------------------------------------------------------

tree::TerminalNode* CThreadParser::CallExpressionContext::NAME() {
  return getToken(CThreadParser::NAME, 0);
}

std::vector<CThreadParser::ExpressionContext *> CThreadParser::CallExpressionContext::expression() {
  return getRuleContexts<CThreadParser::ExpressionContext>();
}

CThreadParser::ExpressionContext* CThreadParser::CallExpressionContext::expression(size_t i) {
  return getRuleContext<CThreadParser::ExpressionContext>(i);
}

CThreadParser::CallExpressionContext::CallExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- PrefixExpressionContext ------------------------------------------------------------------

CThreadParser::ExpressionContext* CThreadParser::PrefixExpressionContext::expression() {
  return getRuleContext<CThreadParser::ExpressionContext>(0);
}

tree::TerminalNode* CThreadParser::PrefixExpressionContext::STAR() {
  return getToken(CThreadParser::STAR, 0);
}

CThreadParser::PrefixExpressionContext::PrefixExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- ChoiceExpressionContext ------------------------------------------------------------------

std::vector<CThreadParser::ExpressionContext *> CThreadParser::ChoiceExpressionContext::expression() {
  return getRuleContexts<CThreadParser::ExpressionContext>();
}

CThreadParser::ExpressionContext* CThreadParser::ChoiceExpressionContext::expression(size_t i) {
  return getRuleContext<CThreadParser::ExpressionContext>(i);
}

CThreadParser::ChoiceExpressionContext::ChoiceExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- IndexExpressionContext ------------------------------------------------------------------

std::vector<CThreadParser::ExpressionContext *> CThreadParser::IndexExpressionContext::expression() {
  return getRuleContexts<CThreadParser::ExpressionContext>();
}

CThreadParser::ExpressionContext* CThreadParser::IndexExpressionContext::expression(size_t i) {
  return getRuleContext<CThreadParser::ExpressionContext>(i);
}

CThreadParser::IndexExpressionContext::IndexExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- FenceExpressionContext ------------------------------------------------------------------

tree::TerminalNode* CThreadParser::FenceExpressionContext::FENCE() {
  return getToken(CThreadParser::FENCE, 0);
}

CThreadParser::FenceExpressionContext::FenceExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- NameExpressionContext ------------------------------------------------------------------

tree::TerminalNode* CThreadParser::NameExpressionContext::NAME() {
  return getToken(CThreadParser::NAME, 0);
}

CThreadParser::NameExpressionContext::NameExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- PostfixExpressionContext ------------------------------------------------------------------

CThreadParser::ExpressionContext* CThreadParser::PostfixExpressionContext::expression() {
  return getRuleContext<CThreadParser::ExpressionContext>(0);
}

CThreadParser::PostfixExpressionContext::PostfixExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }



CThreadParser::ExpressionContext* CThreadParser::expression() {
   return expression(0);
}

CThreadParser::ExpressionContext* CThreadParser::expression(int precedence) {
  ParserRuleContext *parentContext = _ctx;
  size_t parentState = getState();
  CThreadParser::ExpressionContext *_localctx = _tracker.createInstance<ExpressionContext>(_ctx, parentState);
  CThreadParser::ExpressionContext *previousContext = _localctx;
  (void)previousContext; // Silence compiler, in case the context is not used by generated code.
  size_t startState = 14;
  enterRecursionRule(_localctx, 14, CThreadParser::RuleExpression, precedence);

    size_t _la = 0;

  auto onExit = finally([=] {
    unrollRecursionContexts(parentContext);
  });
  try {
    size_t alt;
    enterOuterAlt(_localctx, 1);
    setState(180);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 19, _ctx)) {
    case 1: {
      _localctx = _tracker.createInstance<NumberExpressionContext>(_localctx);
      _ctx = _localctx;
      previousContext = _localctx;

      setState(139);
      match(CThreadParser::NUMBER);
      break;
    }

    case 2: {
      _localctx = _tracker.createInstance<CallExpressionContext>(_localctx);
      _ctx = _localctx;
      previousContext = _localctx;
      setState(140);
      match(CThreadParser::NAME);
      setState(141);
      match(CThreadParser::T__0);
      setState(150);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if ((((_la & ~ 0x3fULL) == 0) &&
        ((1ULL << _la) & ((1ULL << CThreadParser::T__0)
        | (1ULL << CThreadParser::T__21)
        | (1ULL << CThreadParser::T__22)
        | (1ULL << CThreadParser::T__23)
        | (1ULL << CThreadParser::T__24)
        | (1ULL << CThreadParser::T__25)
        | (1ULL << CThreadParser::T__26)
        | (1ULL << CThreadParser::FENCE)
        | (1ULL << CThreadParser::PRIMITIVE)
        | (1ULL << CThreadParser::STAR)
        | (1ULL << CThreadParser::NAME)
        | (1ULL << CThreadParser::NUMBER))) != 0)) {
        setState(142);
        expression(0);
        setState(147);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == CThreadParser::T__1) {
          setState(143);
          match(CThreadParser::T__1);
          setState(144);
          expression(0);
          setState(149);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
      }
      setState(152);
      match(CThreadParser::T__2);
      break;
    }

    case 3: {
      _localctx = _tracker.createInstance<PrimitiveExpressionContext>(_localctx);
      _ctx = _localctx;
      previousContext = _localctx;
      setState(153);
      match(CThreadParser::PRIMITIVE);
      setState(154);
      match(CThreadParser::T__0);
      setState(163);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if ((((_la & ~ 0x3fULL) == 0) &&
        ((1ULL << _la) & ((1ULL << CThreadParser::T__0)
        | (1ULL << CThreadParser::T__21)
        | (1ULL << CThreadParser::T__22)
        | (1ULL << CThreadParser::T__23)
        | (1ULL << CThreadParser::T__24)
        | (1ULL << CThreadParser::T__25)
        | (1ULL << CThreadParser::T__26)
        | (1ULL << CThreadParser::T__29)
        | (1ULL << CThreadParser::T__38)
        | (1ULL << CThreadParser::T__39)
        | (1ULL << CThreadParser::FENCE)
        | (1ULL << CThreadParser::PRIMITIVE)
        | (1ULL << CThreadParser::STAR)
        | (1ULL << CThreadParser::NAME)
        | (1ULL << CThreadParser::NUMBER))) != 0)) {
        setState(155);
        operand();
        setState(160);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == CThreadParser::T__1) {
          setState(156);
          match(CThreadParser::T__1);
          setState(157);
          operand();
          setState(162);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
      }
      setState(165);
      match(CThreadParser::T__2);
      break;
    }

    case 4: {
      _localctx = _tracker.createInstance<FenceExpressionContext>(_localctx);
      _ctx = _localctx;
      previousContext = _localctx;
      setState(166);
      match(CThreadParser::FENCE);
      break;
    }

    case 5: {
      _localctx = _tracker.createInstance<NameExpressionContext>(_localctx);
      _ctx = _localctx;
      previousContext = _localctx;
      setState(167);
      match(CThreadParser::NAME);
      break;
    }

    case 6: {
      _localctx = _tracker.createInstance<GroupExpressionContext>(_localctx);
      _ctx = _localctx;
      previousContext = _localctx;
      setState(168);
      match(CThreadParser::T__0);
      setState(169);
      expression(0);
      setState(170);
      match(CThreadParser::T__2);
      break;
    }

    case 7: {
      _localctx = _tracker.createInstance<CastExpressionContext>(_localctx);
      _ctx = _localctx;
      previousContext = _localctx;
      setState(172);
      match(CThreadParser::T__0);
      setState(173);
      type();
      setState(174);
      stars();
      setState(175);
      match(CThreadParser::T__2);
      setState(176);
      expression(14);
      break;
    }

    case 8: {
      _localctx = _tracker.createInstance<PrefixExpressionContext>(_localctx);
      _ctx = _localctx;
      previousContext = _localctx;
      setState(178);
      dynamic_cast<PrefixExpressionContext *>(_localctx)->op = _input->LT(1);
      _la = _input->LA(1);
      if (!((((_la & ~ 0x3fULL) == 0) &&
        ((1ULL << _la) & ((1ULL << CThreadParser::T__21)
        | (1ULL << CThreadParser::T__22)
        | (1ULL << CThreadParser::T__23)
        | (1ULL << CThreadParser::T__24)
        | (1ULL << CThreadParser::T__25)
        | (1ULL << CThreadParser::T__26)
        | (1ULL << CThreadParser::STAR))) != 0))) {
        dynamic_cast<PrefixExpressionContext *>(_localctx)->op = _errHandler->recoverInline(this);
      }
      else {
        _errHandler->reportMatch(this);
        consume();
      }
      setState(179);
      expression(13);
      break;
    }

    }
    _ctx->stop = _input->LT(-1);
    setState(230);
    _errHandler->sync(this);
    alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 21, _ctx);
    while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
      if (alt == 1) {
        if (!_parseListeners.empty())
          triggerExitRuleEvent();
        previousContext = _localctx;
        setState(228);
        _errHandler->sync(this);
        switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 20, _ctx)) {
        case 1: {
          auto newContext = _tracker.createInstance<BinaryExpressionContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(182);

          if (!(precpred(_ctx, 12))) throw FailedPredicateException(this, "precpred(_ctx, 12)");
          setState(183);
          dynamic_cast<BinaryExpressionContext *>(_localctx)->op = _input->LT(1);
          _la = _input->LA(1);
          if (!((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << CThreadParser::T__27)
            | (1ULL << CThreadParser::T__28)
            | (1ULL << CThreadParser::STAR))) != 0))) {
            dynamic_cast<BinaryExpressionContext *>(_localctx)->op = _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(184);
          expression(13);
          break;
        }

        case 2: {
          auto newContext = _tracker.createInstance<BinaryExpressionContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(185);

          if (!(precpred(_ctx, 11))) throw FailedPredicateException(this, "precpred(_ctx, 11)");
          setState(186);
          dynamic_cast<BinaryExpressionContext *>(_localctx)->op = _input->LT(1);
          _la = _input->LA(1);
          if (!(_la == CThreadParser::T__23

          || _la == CThreadParser::T__29)) {
            dynamic_cast<BinaryExpressionContext *>(_localctx)->op = _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(187);
          expression(12);
          break;
        }

        case 3: {
          auto newContext = _tracker.createInstance<BinaryExpressionContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(188);

          if (!(precpred(_ctx, 10))) throw FailedPredicateException(this, "precpred(_ctx, 10)");
          setState(189);
          dynamic_cast<BinaryExpressionContext *>(_localctx)->op = _input->LT(1);
          _la = _input->LA(1);
          if (!(_la == CThreadParser::T__30

          || _la == CThreadParser::T__31)) {
            dynamic_cast<BinaryExpressionContext *>(_localctx)->op = _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(190);
          expression(11);
          break;
        }

        case 4: {
          auto newContext = _tracker.createInstance<BinaryExpressionContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(191);

          if (!(precpred(_ctx, 9))) throw FailedPredicateException(this, "precpred(_ctx, 9)");
          setState(192);
          dynamic_cast<BinaryExpressionContext *>(_localctx)->op = _input->LT(1);
          _la = _input->LA(1);
          if (!((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << CThreadParser::T__32)
            | (1ULL << CThreadParser::T__33)
            | (1ULL << CThreadParser::T__34)
            | (1ULL << CThreadParser::T__35))) != 0))) {
            dynamic_cast<BinaryExpressionContext *>(_localctx)->op = _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(193);
          expression(10);
          break;
        }

        case 5: {
          auto newContext = _tracker.createInstance<BinaryExpressionContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(194);

          if (!(precpred(_ctx, 8))) throw FailedPredicateException(this, "precpred(_ctx, 8)");
          setState(195);
          dynamic_cast<BinaryExpressionContext *>(_localctx)->op = _input->LT(1);
          _la = _input->LA(1);
          if (!(_la == CThreadParser::T__36

          || _la == CThreadParser::T__37)) {
            dynamic_cast<BinaryExpressionContext *>(_localctx)->op = _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(196);
          expression(9);
          break;
        }

        case 6: {
          auto newContext = _tracker.createInstance<BinaryExpressionContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(197);

          if (!(precpred(_ctx, 7))) throw FailedPredicateException(this, "precpred(_ctx, 7)");
          setState(198);
          dynamic_cast<BinaryExpressionContext *>(_localctx)->op = match(CThreadParser::T__26);
          setState(199);
          expression(8);
          break;
        }

        case 7: {
          auto newContext = _tracker.createInstance<BinaryExpressionContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(200);

          if (!(precpred(_ctx, 6))) throw FailedPredicateException(this, "precpred(_ctx, 6)");
          setState(201);
          dynamic_cast<BinaryExpressionContext *>(_localctx)->op = match(CThreadParser::T__38);
          setState(202);
          expression(7);
          break;
        }

        case 8: {
          auto newContext = _tracker.createInstance<BinaryExpressionContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(203);

          if (!(precpred(_ctx, 5))) throw FailedPredicateException(this, "precpred(_ctx, 5)");
          setState(204);
          dynamic_cast<BinaryExpressionContext *>(_localctx)->op = match(CThreadParser::T__39);
          setState(205);
          expression(6);
          break;
        }

        case 9: {
          auto newContext = _tracker.createInstance<BinaryExpressionContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(206);

          if (!(precpred(_ctx, 4))) throw FailedPredicateException(this, "precpred(_ctx, 4)");
          setState(207);
          dynamic_cast<BinaryExpressionContext *>(_localctx)->op = match(CThreadParser::T__40);
          setState(208);
          expression(5);
          break;
        }

        case 10: {
          auto newContext = _tracker.createInstance<BinaryExpressionContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(209);

          if (!(precpred(_ctx, 3))) throw FailedPredicateException(this, "precpred(_ctx, 3)");
          setState(210);
          dynamic_cast<BinaryExpressionContext *>(_localctx)->op = match(CThreadParser::T__41);
          setState(211);
          expression(4);
          break;
        }

        case 11: {
          auto newContext = _tracker.createInstance<ChoiceExpressionContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(212);

          if (!(precpred(_ctx, 2))) throw FailedPredicateException(this, "precpred(_ctx, 2)");
          setState(213);
          match(CThreadParser::T__42);
          setState(214);
          expression(0);
          setState(215);
          match(CThreadParser::T__43);
          setState(216);
          expression(2);
          break;
        }

        case 12: {
          auto newContext = _tracker.createInstance<AssignExpressionContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(218);

          if (!(precpred(_ctx, 1))) throw FailedPredicateException(this, "precpred(_ctx, 1)");
          setState(219);
          dynamic_cast<AssignExpressionContext *>(_localctx)->op = _input->LT(1);
          _la = _input->LA(1);
          if (!((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << CThreadParser::T__18)
            | (1ULL << CThreadParser::T__44)
            | (1ULL << CThreadParser::T__45)
            | (1ULL << CThreadParser::T__46)
            | (1ULL << CThreadParser::T__47)
            | (1ULL << CThreadParser::T__48)
            | (1ULL << CThreadParser::T__49))) != 0))) {
            dynamic_cast<AssignExpressionContext *>(_localctx)->op = _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(220);
          expression(1);
          break;
        }

        case 13: {
          auto newContext = _tracker.createInstance<IndexExpressionContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(221);

          if (!(precpred(_ctx, 16))) throw FailedPredicateException(this, "precpred(_ctx, 16)");
          setState(222);
          match(CThreadParser::T__19);
          setState(223);
          expression(0);
          setState(224);
          match(CThreadParser::T__20);
          break;
        }

        case 14: {
          auto newContext = _tracker.createInstance<PostfixExpressionContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(226);

          if (!(precpred(_ctx, 15))) throw FailedPredicateException(this, "precpred(_ctx, 15)");
          setState(227);
          dynamic_cast<PostfixExpressionContext *>(_localctx)->op = _input->LT(1);
          _la = _input->LA(1);
          if (!(_la == CThreadParser::T__21

          || _la == CThreadParser::T__22)) {
            dynamic_cast<PostfixExpressionContext *>(_localctx)->op = _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          break;
        }

        } 
      }
      setState(232);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 21, _ctx);
    }
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }
  return _localctx;
}

//----------------- OperandContext ------------------------------------------------------------------

CThreadParser::OperandContext::OperandContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

CThreadParser::ExpressionContext* CThreadParser::OperandContext::expression() {
  return getRuleContext<CThreadParser::ExpressionContext>(0);
}


size_t CThreadParser::OperandContext::getRuleIndex() const {
  return CThreadParser::RuleOperand;
}


CThreadParser::OperandContext* CThreadParser::operand() {
  OperandContext *_localctx = _tracker.createInstance<OperandContext>(_ctx, getState());
  enterRule(_localctx, 16, CThreadParser::RuleOperand);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(244);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 24, _ctx)) {
    case 1: {
      enterOuterAlt(_localctx, 1);
      setState(233);
      expression(0);
      break;
    }

    case 2: {
      enterOuterAlt(_localctx, 2);
      setState(242);
      _errHandler->sync(this);
      switch (_input->LA(1)) {
        case CThreadParser::T__29: {
          setState(234);
          match(CThreadParser::T__29);
          break;
        }

        case CThreadParser::T__23: {
          setState(235);
          match(CThreadParser::T__23);
          break;
        }

        case CThreadParser::T__26: {
          setState(236);
          match(CThreadParser::T__26);
          setState(238);
          _errHandler->sync(this);

          _la = _input->LA(1);
          if (_la == CThreadParser::T__25) {
            setState(237);
            match(CThreadParser::T__25);
          }
          break;
        }

        case CThreadParser::T__39: {
          setState(240);
          match(CThreadParser::T__39);
          break;
        }

        case CThreadParser::T__38: {
          setState(241);
          match(CThreadParser::T__38);
          break;
        }

      default:
        throw NoViableAltException(this);
      }
      break;
    }

    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

bool CThreadParser::sempred(RuleContext *context, size_t ruleIndex, size_t predicateIndex) {
  switch (ruleIndex) {
    case 7: return expressionSempred(dynamic_cast<ExpressionContext *>(context), predicateIndex);

  default:
    break;
  }
  return true;
}

bool CThreadParser::expressionSempred(ExpressionContext *_localctx, size_t predicateIndex) {
  switch (predicateIndex) {
    case 0: return precpred(_ctx, 12);
    case 1: return precpred(_ctx, 11);
    case 2: return precpred(_ctx, 10);
    case 3: return precpred(_ctx, 9);
    case 4: return precpred(_ctx, 8);
    case 5: return precpred(_ctx, 7);
    case 6: return precpred(_ctx, 6);
    case 7: return precpred(_ctx, 5);
    case 8: return precpred(_ctx, 4);
    case 9: return precpred(_ctx, 3);
    case 10: return precpred(_ctx, 2);
    case 11: return precpred(_ctx, 1);
    case 12: return precpred(_ctx, 16);
    case 13: return precpred(_ctx, 15);

  default:
    break;
  }
  return true;
}

// Static vars and initialization.
std::vector<dfa::DFA> CThreadParser::_decisionToDFA;
atn::PredictionContextCache CThreadParser::_sharedContextCache;

// We own the ATN which in turn owns the ATN states.
atn::ATN CThreadParser::_atn;
std::vector<uint16_t> CThreadParser::_serializedATN;

std::vector<std::string> CThreadParser::_ruleNames = {
  "thread", "parameter", "type", "stars", "block", "statement", "declarator", 
  "expression", "operand"
};

std::vector<std::string> CThreadParser::_literalNames = {
  "", "'('", "','", "')'", "'{'", "'}'", "';'", "'if'", "'else'", "'while'", 
  "'do'", "'for'", "'break'", "'continue'", "'atomic'", "'atomic_noexcept'", 
  "'atomic_commit'", "'synchronized'", "'transaction'", "'='", "'['", "']'", 
  "'++'", "'--'", "'-'", "'!'", "'~'", "'&'", "'/'", "'%'", "'+'", "'<<'", 
  "'>>'", "'<'", "'<='", "'>'", "'>='", "'=='", "'!='", "'^'", "'|'", "'&&'", 
  "'||'", "'?'", "':'", "'+='", "'-='", "'*='", "'&='", "'|='", "'^='", 
  "", "", "", "'*'"
};

std::vector<std::string> CThreadParser::_symbolicNames = {
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "FENCE", "PRIMITIVE", 
  "ASSERTION", "STAR", "TYPE", "NAME", "NUMBER", "SPACE", "STRAY"
};

dfa::Vocabulary CThreadParser::_vocabulary(_literalNames, _symbolicNames);

std::vector<std::string> CThreadParser::_tokenNames;

CThreadParser::Initializer::Initializer() {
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
    0x3, 0x3d, 0xf9, 0x4, 0x2, 0x9, 0x2, 0x4, 0x3, 0x9, 0x3, 0x4, 0x4, 0x9, 
    0x4, 0x4, 0x5, 0x9, 0x5, 0x4, 0x6, 0x9, 0x6, 0x4, 0x7, 0x9, 0x7, 0x4, 
    0x8, 0x9, 0x8, 0x4, 0x9, 0x9, 0x9, 0x4, 0xa, 0x9, 0xa, 0x3, 0x2, 0x3, 
    0x2, 0x3, 0x2, 0x3, 0x2, 0x3, 0x2, 0x7, 0x2, 0x1a, 0xa, 0x2, 0xc, 0x2, 
    0xe, 0x2, 0x1d, 0xb, 0x2, 0x5, 0x2, 0x1f, 0xa, 0x2, 0x3, 0x2, 0x3, 0x2, 
    0x3, 0x2, 0x3, 0x2, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x4, 
    0x6, 0x4, 0x2a, 0xa, 0x4, 0xd, 0x4, 0xe, 0x4, 0x2b, 0x3, 0x5, 0x3, 0x5, 
    0x7, 0x5, 0x30, 0xa, 0x5, 0xc, 0x5, 0xe, 0x5, 0x33, 0xb, 0x5, 0x7, 0x5, 
    0x35, 0xa, 0x5, 0xc, 0x5, 0xe, 0x5, 0x38, 0xb, 0x5, 0x3, 0x6, 0x3, 0x6, 
    0x3, 0x6, 0x7, 0x6, 0x3d, 0xa, 0x6, 0xc, 0x6, 0xe, 0x6, 0x40, 0xb, 0x6, 
    0x3, 0x6, 0x3, 0x6, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 
    0x7, 0x7, 0x49, 0xa, 0x7, 0xc, 0x7, 0xe, 0x7, 0x4c, 0xb, 0x7, 0x3, 0x7, 
    0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 
    0x3, 0x7, 0x5, 0x7, 0x57, 0xa, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 
    0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 
    0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 
    0x7, 0x5, 0x7, 0x6b, 0xa, 0x7, 0x3, 0x7, 0x3, 0x7, 0x5, 0x7, 0x6f, 0xa, 
    0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 
    0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 
    0x7, 0x5, 0x7, 0x7f, 0xa, 0x7, 0x3, 0x7, 0x5, 0x7, 0x82, 0xa, 0x7, 0x3, 
    0x7, 0x5, 0x7, 0x85, 0xa, 0x7, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 
    0x5, 0x8, 0x8b, 0xa, 0x8, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 
    0x9, 0x3, 0x9, 0x3, 0x9, 0x7, 0x9, 0x94, 0xa, 0x9, 0xc, 0x9, 0xe, 0x9, 
    0x97, 0xb, 0x9, 0x5, 0x9, 0x99, 0xa, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 
    0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x7, 0x9, 0xa1, 0xa, 0x9, 0xc, 0x9, 0xe, 
    0x9, 0xa4, 0xb, 0x9, 0x5, 0x9, 0xa6, 0xa, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 
    0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 
    0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x5, 0x9, 0xb7, 
    0xa, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 
    0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 
    0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 
    0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 
    0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 
    0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 
    0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x7, 0x9, 0xe7, 0xa, 
    0x9, 0xc, 0x9, 0xe, 0x9, 0xea, 0xb, 0x9, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 
    0x3, 0xa, 0x3, 0xa, 0x5, 0xa, 0xf1, 0xa, 0xa, 0x3, 0xa, 0x3, 0xa, 0x5, 
    0xa, 0xf5, 0xa, 0xa, 0x5, 0xa, 0xf7, 0xa, 0xa, 0x3, 0xa, 0x2, 0x3, 0x10, 
    0xb, 0x2, 0x4, 0x6, 0x8, 0xa, 0xc, 0xe, 0x10, 0x12, 0x2, 0xc, 0x3, 0x2, 
    0xe, 0xf, 0x3, 0x2, 0x10, 0x13, 0x4, 0x2, 0x18, 0x1d, 0x38, 0x38, 0x4, 
    0x2, 0x1e, 0x1f, 0x38, 0x38, 0x4, 0x2, 0x1a, 0x1a, 0x20, 0x20, 0x3, 
    0x2, 0x21, 0x22, 0x3, 0x2, 0x23, 0x26, 0x3, 0x2, 0x27, 0x28, 0x4, 0x2, 
    0x15, 0x15, 0x2f, 0x34, 0x3, 0x2, 0x18, 0x19, 0x2, 0x125, 0x2, 0x14, 
    0x3, 0x2, 0x2, 0x2, 0x4, 0x24, 0x3, 0x2, 0x2, 0x2, 0x6, 0x29, 0x3, 0x2, 
    0x2, 0x2, 0x8, 0x36, 0x3, 0x2, 0x2, 0x2, 0xa, 0x39, 0x3, 0x2, 0x2, 0x2, 
    0xc, 0x84, 0x3, 0x2, 0x2, 0x2, 0xe, 0x86, 0x3, 0x2, 0x2, 0x2, 0x10, 
    0xb6, 0x3, 0x2, 0x2, 0x2, 0x12, 0xf6, 0x3, 0x2, 0x2, 0x2, 0x14, 0x15, 
    0x7, 0x3a, 0x2, 0x2, 0x15, 0x1e, 0x7, 0x3, 0x2, 0x2, 0x16, 0x1b, 0x5, 
    0x4, 0x3, 0x2, 0x17, 0x18, 0x7, 0x4, 0x2, 0x2, 0x18, 0x1a, 0x5, 0x4, 
    0x3, 0x2, 0x19, 0x17, 0x3, 0x2, 0x2, 0x2, 0x1a, 0x1d, 0x3, 0x2, 0x2, 
    0x2, 0x1b, 0x19, 0x3, 0x2, 0x2, 0x2, 0x1b, 0x1c, 0x3, 0x2, 0x2, 0x2, 
    0x1c, 0x1f, 0x3, 0x2, 0x2, 0x2, 0x1d, 0x1b, 0x3, 0x2, 0x2, 0x2, 0x1e, 
    0x16, 0x3, 0x2, 0x2, 0x2, 0x1e, 0x1f, 0x3, 0x2, 0x2, 0x2, 0x1f, 0x20, 
    0x3, 0x2, 0x2, 0x2, 0x20, 0x21, 0x7, 0x5, 0x2, 0x2, 0x21, 0x22, 0x5, 
    0xa, 0x6, 0x2, 0x22, 0x23, 0x7, 0x2, 0x2, 0x3, 0x23, 0x3, 0x3, 0x2, 
    0x2, 0x2, 0x24, 0x25, 0x5, 0x6, 0x4, 0x2, 0x25, 0x26, 0x5, 0x8, 0x5, 
    0x2, 0x26, 0x27, 0x7, 0x3a, 0x2, 0x2, 0x27, 0x5, 0x3, 0x2, 0x2, 0x2, 
    0x28, 0x2a, 0x7, 0x39, 0x2, 0x2, 0x29, 0x28, 0x3, 0x2, 0x2, 0x2, 0x2a, 
    0x2b, 0x3, 0x2, 0x2, 0x2, 0x2b, 0x29, 0x3, 0x2, 0x2, 0x2, 0x2b, 0x2c, 
    0x3, 0x2, 0x2, 0x2, 0x2c, 0x7, 0x3, 0x2, 0x2, 0x2, 0x2d, 0x31, 0x7, 
    0x38, 0x2, 0x2, 0x2e, 0x30, 0x7, 0x39, 0x2, 0x2, 0x2f, 0x2e, 0x3, 0x2, 
    0x2, 0x2, 0x30, 0x33, 0x3, 0x2, 0x2, 0x2, 0x31, 0x2f, 0x3, 0x2, 0x2, 
    0x2, 0x31, 0x32, 0x3, 0x2, 0x2, 0x2, 0x32, 0x35, 0x3, 0x2, 0x2, 0x2, 
    0x33, 0x31, 0x3, 0x2, 0x2, 0x2, 0x34, 0x2d, 0x3, 0x2, 0x2, 0x2, 0x35, 
    0x38, 0x3, 0x2, 0x2, 0x2, 0x36, 0x34, 0x3, 0x2, 0x2, 0x2, 0x36, 0x37, 
    0x3, 0x2, 0x2, 0x2, 0x37, 0x9, 0x3, 0x2, 0x2, 0x2, 0x38, 0x36, 0x3, 
    0x2, 0x2, 0x2, 0x39, 0x3e, 0x7, 0x6, 0x2, 0x2, 0x3a, 0x3d, 0x5, 0xc, 
    0x7, 0x2, 0x3b, 0x3d, 0x7, 0x37, 0x2, 0x2, 0x3c, 0x3a, 0x3, 0x2, 0x2, 
    0x2, 0x3c, 0x3b, 0x3, 0x2, 0x2, 0x2, 0x3d, 0x40, 0x3, 0x2, 0x2, 0x2, 
    0x3e, 0x3c, 0x3, 0x2, 0x2, 0x2, 0x3e, 0x3f, 0x3, 0x2, 0x2, 0x2, 0x3f, 
    0x41, 0x3, 0x2, 0x2, 0x2, 0x40, 0x3e, 0x3, 0x2, 0x2, 0x2, 0x41, 0x42, 
    0x7, 0x7, 0x2, 0x2, 0x42, 0xb, 0x3, 0x2, 0x2, 0x2, 0x43, 0x85, 0x5, 
    0xa, 0x6, 0x2, 0x44, 0x45, 0x5, 0x6, 0x4, 0x2, 0x45, 0x4a, 0x5, 0xe, 
    0x8, 0x2, 0x46, 0x47, 0x7, 0x4, 0x2, 0x2, 0x47, 0x49, 0x5, 0xe, 0x8, 
    0x2, 0x48, 0x46, 0x3, 0x2, 0x2, 0x2, 0x49, 0x4c, 0x3, 0x2, 0x2, 0x2, 
    0x4a, 0x48, 0x3, 0x2, 0x2, 0x2, 0x4a, 0x4b, 0x3, 0x2, 0x2, 0x2, 0x4b, 
    0x4d, 0x3, 0x2, 0x2, 0x2, 0x4c, 0x4a, 0x3, 0x2, 0x2, 0x2, 0x4d, 0x4e, 
    0x7, 0x8, 0x2, 0x2, 0x4e, 0x85, 0x3, 0x2, 0x2, 0x2, 0x4f, 0x50, 0x7, 
    0x9, 0x2, 0x2, 0x50, 0x51, 0x7, 0x3, 0x2, 0x2, 0x51, 0x52, 0x5, 0x10, 
    0x9, 0x2, 0x52, 0x53, 0x7, 0x5, 0x2, 0x2, 0x53, 0x56, 0x5, 0xc, 0x7, 
    0x2, 0x54, 0x55, 0x7, 0xa, 0x2, 0x2, 0x55, 0x57, 0x5, 0xc, 0x7, 0x2, 
    0x56, 0x54, 0x3, 0x2, 0x2, 0x2, 0x56, 0x57, 0x3, 0x2, 0x2, 0x2, 0x57, 
    0x85, 0x3, 0x2, 0x2, 0x2, 0x58, 0x59, 0x7, 0xb, 0x2, 0x2, 0x59, 0x5a, 
    0x7, 0x3, 0x2, 0x2, 0x5a, 0x5b, 0x5, 0x10, 0x9, 0x2, 0x5b, 0x5c, 0x7, 
    0x5, 0x2, 0x2, 0x5c, 0x5d, 0x5, 0xc, 0x7, 0x2, 0x5d, 0x85, 0x3, 0x2, 
    0x2, 0x2, 0x5e, 0x5f, 0x7, 0xc, 0x2, 0x2, 0x5f, 0x60, 0x5, 0xc, 0x7, 
    0x2, 0x60, 0x61, 0x7, 0xb, 0x2, 0x2, 0x61, 0x62, 0x7, 0x3, 0x2, 0x2, 
    0x62, 0x63, 0x5, 0x10, 0x9, 0x2, 0x63, 0x64, 0x7, 0x5, 0x2, 0x2, 0x64, 
    0x65, 0x7, 0x8, 0x2, 0x2, 0x65, 0x85, 0x3, 0x2, 0x2, 0x2, 0x66, 0x67, 
    0x7, 0xd, 0x2, 0x2, 0x67, 0x68, 0x7, 0x3, 0x2, 0x2, 0x68, 0x6a, 0x5, 
    0xc, 0x7, 0x2, 0x69, 0x6b, 0x5, 0x10, 0x9, 0x2, 0x6a, 0x69, 0x3, 0x2, 
    0x2, 0x2, 0x6a, 0x6b, 0x3, 0x2, 0x2, 0x2, 0x6b, 0x6c, 0x3, 0x2, 0x2, 
    0x2, 0x6c, 0x6e, 0x7, 0x8, 0x2, 0x2, 0x6d, 0x6f, 0x5, 0x10, 0x9, 0x2, 
    0x6e, 0x6d, 0x3, 0x2, 0x2, 0x2, 0x6e, 0x6f, 0x3, 0x2, 0x2, 0x2, 0x6f, 
    0x70, 0x3, 0x2, 0x2, 0x2, 0x70, 0x71, 0x7, 0x5, 0x2, 0x2, 0x71, 0x72, 
    0x5, 0xc, 0x7, 0x2, 0x72, 0x85, 0x3, 0x2, 0x2, 0x2, 0x73, 0x74, 0x9, 
    0x2, 0x2, 0x2, 0x74, 0x85, 0x7, 0x8, 0x2, 0x2, 0x75, 0x76, 0x9, 0x3, 
    0x2, 0x2, 0x76, 0x85, 0x5, 0xa, 0x6, 0x2, 0x77, 0x78, 0x7, 0x14, 0x2, 
    0x2, 0x78, 0x79, 0x7, 0x3, 0x2, 0x2, 0x79, 0x7a, 0x7, 0x3a, 0x2, 0x2, 
    0x7a, 0x7b, 0x7, 0x5, 0x2, 0x2, 0x7b, 0x7e, 0x5, 0xa, 0x6, 0x2, 0x7c, 
    0x7d, 0x7, 0xa, 0x2, 0x2, 0x7d, 0x7f, 0x5, 0xa, 0x6, 0x2, 0x7e, 0x7c, 
    0x3, 0x2, 0x2, 0x2, 0x7e, 0x7f, 0x3, 0x2, 0x2, 0x2, 0x7f, 0x85, 0x3, 
    0x2, 0x2, 0x2, 0x80, 0x82, 0x5, 0x10, 0x9, 0x2, 0x81, 0x80, 0x3, 0x2, 
    0x2, 0x2, 0x81, 0x82, 0x3, 0x2, 0x2, 0x2, 0x82, 0x83, 0x3, 0x2, 0x2, 
    0x2, 0x83, 0x85, 0x7, 0x8, 0x2, 0x2, 0x84, 0x43, 0x3, 0x2, 0x2, 0x2, 
    0x84, 0x44, 0x3, 0x2, 0x2, 0x2, 0x84, 0x4f, 0x3, 0x2, 0x2, 0x2, 0x84, 
    0x58, 0x3, 0x2, 0x2, 0x2, 0x84, 0x5e, 0x3, 0x2, 0x2, 0x2, 0x84, 0x66, 
    0x3, 0x2, 0x2, 0x2, 0x84, 0x73, 0x3, 0x2, 0x2, 0x2, 0x84, 0x75, 0x3, 
    0x2, 0x2, 0x2, 0x84, 0x77, 0x3, 0x2, 0x2, 0x2, 0x84, 0x81, 0x3, 0x2, 
    0x2, 0x2, 0x85, 0xd, 0x3, 0x2, 0x2, 0x2, 0x86, 0x87, 0x5, 0x8, 0x5, 
    0x2, 0x87, 0x8a, 0x7, 0x3a, 0x2, 0x2, 0x88, 0x89, 0x7, 0x15, 0x2, 0x2, 
    0x89, 0x8b, 0x5, 0x10, 0x9, 0x2, 0x8a, 0x88, 0x3, 0x2, 0x2, 0x2, 0x8a, 
    0x8b, 0x3, 0x2, 0x2, 0x2, 0x8b, 0xf, 0x3, 0x2, 0x2, 0x2, 0x8c, 0x8d, 
    0x8, 0x9, 0x1, 0x2, 0x8d, 0xb7, 0x7, 0x3b, 0x2, 0x2, 0x8e, 0x8f, 0x7, 
    0x3a, 0x2, 0x2, 0x8f, 0x98, 0x7, 0x3, 0x2, 0x2, 0x90, 0x95, 0x5, 0x10, 
    0x9, 0x2, 0x91, 0x92, 0x7, 0x4, 0x2, 0x2, 0x92, 0x94, 0x5, 0x10, 0x9, 
    0x2, 0x93, 0x91, 0x3, 0x2, 0x2, 0x2, 0x94, 0x97, 0x3, 0x2, 0x2, 0x2, 
    0x95, 0x93, 0x3, 0x2, 0x2, 0x2, 0x95, 0x96, 0x3, 0x2, 0x2, 0x2, 0x96, 
    0x99, 0x3, 0x2, 0x2, 0x2, 0x97, 0x95, 0x3, 0x2, 0x2, 0x2, 0x98, 0x90, 
    0x3, 0x2, 0x2, 0x2, 0x98, 0x99, 0x3, 0x2, 0x2, 0x2, 0x99, 0x9a, 0x3, 
    0x2, 0x2, 0x2, 0x9a, 0xb7, 0x7, 0x5, 0x2, 0x2, 0x9b, 0x9c, 0x7, 0x36, 
    0x2, 0x2, 0x9c, 0xa5, 0x7, 0x3, 0x2, 0x2, 0x9d, 0xa2, 0x5, 0x12, 0xa, 
    0x2, 0x9e, 0x9f, 0x7, 0x4, 0x2, 0x2, 0x9f, 0xa1, 0x5, 0x12, 0xa, 0x2, 
    0xa0, 0x9e, 0x3, 0x2, 0x2, 0x2, 0xa1, 0xa4, 0x3, 0x2, 0x2, 0x2, 0xa2, 
    0xa0, 0x3, 0x2, 0x2, 0x2, 0xa2, 0xa3, 0x3, 0x2, 0x2, 0x2, 0xa3, 0xa6, 
    0x3, 0x2, 0x2, 0x2, 0xa4, 0xa2, 0x3, 0x2, 0x2, 0x2, 0xa5, 0x9d, 0x3, 
    0x2, 0x2, 0x2, 0xa5, 0xa6, 0x3, 0x2, 0x2, 0x2, 0xa6, 0xa7, 0x3, 0x2, 
    0x2, 0x2, 0xa7, 0xb7, 0x7, 0x5, 0x2, 0x2, 0xa8, 0xb7, 0x7, 0x35, 0x2, 
    0x2, 0xa9, 0xb7, 0x7, 0x3a, 0x2, 0x2, 0xaa, 0xab, 0x7, 0x3, 0x2, 0x2, 
    0xab, 0xac, 0x5, 0x10, 0x9, 0x2, 0xac, 0xad, 0x7, 0x5, 0x2, 0x2, 0xad, 
    0xb7, 0x3, 0x2, 0x2, 0x2, 0xae, 0xaf, 0x7, 0x3, 0x2, 0x2, 0xaf, 0xb0, 
    0x5, 0x6, 0x4, 0x2, 0xb0, 0xb1, 0x5, 0x8, 0x5, 0x2, 0xb1, 0xb2, 0x7, 
    0x5, 0x2, 0x2, 0xb2, 0xb3, 0x5, 0x10, 0x9, 0x10, 0xb3, 0xb7, 0x3, 0x2, 
    0x2, 0x2, 0xb4, 0xb5, 0x9, 0x4, 0x2, 0x2, 0xb5, 0xb7, 0x5, 0x10, 0x9, 
    0xf, 0xb6, 0x8c, 0x3, 0x2, 0x2, 0x2, 0xb6, 0x8e, 0x3, 0x2, 0x2, 0x2, 
    0xb6, 0x9b, 0x3, 0x2, 0x2, 0x2, 0xb6, 0xa8, 0x3, 0x2, 0x2, 0x2, 0xb6, 
    0xa9, 0x3, 0x2, 0x2, 0x2, 0xb6, 0xaa, 0x3, 0x2, 0x2, 0x2, 0xb6, 0xae, 
    0x3, 0x2, 0x2, 0x2, 0xb6, 0xb4, 0x3, 0x2, 0x2, 0x2, 0xb7, 0xe8, 0x3, 
    0x2, 0x2, 0x2, 0xb8, 0xb9, 0xc, 0xe, 0x2, 0x2, 0xb9, 0xba, 0x9, 0x5, 
    0x2, 0x2, 0xba, 0xe7, 0x5, 0x10, 0x9, 0xf, 0xbb, 0xbc, 0xc, 0xd, 0x2, 
    0x2, 0xbc, 0xbd, 0x9, 0x6, 0x2, 0x2, 0xbd, 0xe7, 0x5, 0x10, 0x9, 0xe, 
    0xbe, 0xbf, 0xc, 0xc, 0x2, 0x2, 0xbf, 0xc0, 0x9, 0x7, 0x2, 0x2, 0xc0, 
    0xe7, 0x5, 0x10, 0x9, 0xd, 0xc1, 0xc2, 0xc, 0xb, 0x2, 0x2, 0xc2, 0xc3, 
    0x9, 0x8, 0x2, 0x2, 0xc3, 0xe7, 0x5, 0x10, 0x9, 0xc, 0xc4, 0xc5, 0xc, 
    0xa, 0x2, 0x2, 0xc5, 0xc6, 0x9, 0x9, 0x2, 0x2, 0xc6, 0xe7, 0x5, 0x10, 
    0x9, 0xb, 0xc7, 0xc8, 0xc, 0x9, 0x2, 0x2, 0xc8, 0xc9, 0x7, 0x1d, 0x2, 
    0x2, 0xc9, 0xe7, 0x5, 0x10, 0x9, 0xa, 0xca, 0xcb, 0xc, 0x8, 0x2, 0x2, 
    0xcb, 0xcc, 0x7, 0x29, 0x2, 0x2, 0xcc, 0xe7, 0x5, 0x10, 0x9, 0x9, 0xcd, 
    0xce, 0xc, 0x7, 0x2, 0x2, 0xce, 0xcf, 0x7, 0x2a, 0x2, 0x2, 0xcf, 0xe7, 
    0x5, 0x10, 0x9, 0x8, 0xd0, 0xd1, 0xc, 0x6, 0x2, 0x2, 0xd1, 0xd2, 0x7, 
    0x2b, 0x2, 0x2, 0xd2, 0xe7, 0x5, 0x10, 0x9, 0x7, 0xd3, 0xd4, 0xc, 0x5, 
    0x2, 0x2, 0xd4, 0xd5, 0x7, 0x2c, 0x2, 0x2, 0xd5, 0xe7, 0x5, 0x10, 0x9, 
    0x6, 0xd6, 0xd7, 0xc, 0x4, 0x2, 0x2, 0xd7, 0xd8, 0x7, 0x2d, 0x2, 0x2, 
    0xd8, 0xd9, 0x5, 0x10, 0x9, 0x2, 0xd9, 0xda, 0x7, 0x2e, 0x2, 0x2, 0xda, 
    0xdb, 0x5, 0x10, 0x9, 0x4, 0xdb, 0xe7, 0x3, 0x2, 0x2, 0x2, 0xdc, 0xdd, 
    0xc, 0x3, 0x2, 0x2, 0xdd, 0xde, 0x9, 0xa, 0x2, 0x2, 0xde, 0xe7, 0x5, 
    0x10, 0x9, 0x3, 0xdf, 0xe0, 0xc, 0x12, 0x2, 0x2, 0xe0, 0xe1, 0x7, 0x16, 
    0x2, 0x2, 0xe1, 0xe2, 0x5, 0x10, 0x9, 0x2, 0xe2, 0xe3, 0x7, 0x17, 0x2, 
    0x2, 0xe3, 0xe7, 0x3, 0x2, 0x2, 0x2, 0xe4, 0xe5, 0xc, 0x11, 0x2, 0x2, 
    0xe5, 0xe7, 0x9, 0xb, 0x2, 0x2, 0xe6, 0xb8, 0x3, 0x2, 0x2, 0x2, 0xe6, 
    0xbb, 0x3, 0x2, 0x2, 0x2, 0xe6, 0xbe, 0x3, 0x2, 0x2, 0x2, 0xe6, 0xc1, 
    0x3, 0x2, 0x2, 0x2, 0xe6, 0xc4, 0x3, 0x2, 0x2, 0x2, 0xe6, 0xc7, 0x3, 
    0x2, 0x2, 0x2, 0xe6, 0xca, 0x3, 0x2, 0x2, 0x2, 0xe6, 0xcd, 0x3, 0x2, 
    0x2, 0x2, 0xe6, 0xd0, 0x3, 0x2, 0x2, 0x2, 0xe6, 0xd3, 0x3, 0x2, 0x2, 
    0x2, 0xe6, 0xd6, 0x3, 0x2, 0x2, 0x2, 0xe6, 0xdc, 0x3, 0x2, 0x2, 0x2, 
    0xe6, 0xdf, 0x3, 0x2, 0x2, 0x2, 0xe6, 0xe4, 0x3, 0x2, 0x2, 0x2, 0xe7, 
    0xea, 0x3, 0x2, 0x2, 0x2, 0xe8, 0xe6, 0x3, 0x2, 0x2, 0x2, 0xe8, 0xe9, 
    0x3, 0x2, 0x2, 0x2, 0xe9, 0x11, 0x3, 0x2, 0x2, 0x2, 0xea, 0xe8, 0x3, 
    0x2, 0x2, 0x2, 0xeb, 0xf7, 0x5, 0x10, 0x9, 0x2, 0xec, 0xf5, 0x7, 0x20, 
    0x2, 0x2, 0xed, 0xf5, 0x7, 0x1a, 0x2, 0x2, 0xee, 0xf0, 0x7, 0x1d, 0x2, 
    0x2, 0xef, 0xf1, 0x7, 0x1c, 0x2, 0x2, 0xf0, 0xef, 0x3, 0x2, 0x2, 0x2, 
    0xf0, 0xf1, 0x3, 0x2, 0x2, 0x2, 0xf1, 0xf5, 0x3, 0x2, 0x2, 0x2, 0xf2, 
    0xf5, 0x7, 0x2a, 0x2, 0x2, 0xf3, 0xf5, 0x7, 0x29, 0x2, 0x2, 0xf4, 0xec, 
    0x3, 0x2, 0x2, 0x2, 0xf4, 0xed, 0x3, 0x2, 0x2, 0x2, 0xf4, 0xee, 0x3, 
    0x2, 0x2, 0x2, 0xf4, 0xf2, 0x3, 0x2, 0x2, 0x2, 0xf4, 0xf3, 0x3, 0x2, 
    0x2, 0x2, 0xf5, 0xf7, 0x3, 0x2, 0x2, 0x2, 0xf6, 0xeb, 0x3, 0x2, 0x2, 
    0x2, 0xf6, 0xf4, 0x3, 0x2, 0x2, 0x2, 0xf7, 0x13, 0x3, 0x2, 0x2, 0x2, 
    0x1b, 0x1b, 0x1e, 0x2b, 0x31, 0x36, 0x3c, 0x3e, 0x4a, 0x56, 0x6a, 0x6e, 
    0x7e, 0x81, 0x84, 0x8a, 0x95, 0x98, 0xa2, 0xa5, 0xb6, 0xe6, 0xe8, 0xf0, 
    0xf4, 0xf6, 
  };

  atn::ATNDeserializer deserializer;
  _atn = deserializer.deserialize(_serializedATN);

  size_t count = _atn.getNumberOfDecisions();
  _decisionToDFA.reserve(count);
  for (size_t i = 0; i < count; i++) { 
    _decisionToDFA.emplace_back(_atn.getDecisionState(i), i);
  }
}


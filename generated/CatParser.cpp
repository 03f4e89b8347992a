
// Generated from Cat.g4 by ANTLR 4.7.2



#include "CatParser.h"


using namespace antlrcpp;
using namespace txcat::generated;
using namespace antlr4;

CatParser::CatParser(TokenStream *input) : Parser(input) {
  static const Initializer once;
  _interpreter = new atn::ParserATNSimulator(this, _atn, _decisionToDFA, _sharedContextCache);
}

CatParser::~CatParser() {
  delete _interpreter;
}

std::string CatParser::getGrammarFileName() const {
  return "Cat.g4";
}

const std::vector<std::string>& CatParser::getRuleNames() const {
  return _ruleNames;
}

dfa::Vocabulary& CatParser::getVocabulary() const {
  return _vocabulary;
}


//----------------- ModelContext ------------------------------------------------------------------

CatParser::ModelContext::ModelContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* CatParser::ModelContext::EOF() {
  return getToken(CatParser::EOF, 0);
}

CatParser::TitleContext* CatParser::ModelContext::title() {
  return getRuleContext<CatParser::TitleContext>(0);
}

std::vector<CatParser::InstructionContext *> CatParser::ModelContext::instruction() {
  return getRuleContexts<CatParser::InstructionContext>();
}

CatParser::InstructionContext* CatParser::ModelContext::instruction(size_t i) {
  return getRuleContext<CatParser::InstructionContext>(i);
}


size_t CatParser::ModelContext::getRuleIndex() const {
  return CatParser::RuleModel;
}


CatParser::ModelContext* CatParser::model() {
  ModelContext *_localctx = _tracker.createInstance<ModelContext>(_ctx, getState());
  enterRule(_localctx, 0, CatParser::RuleModel);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(55);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == CatParser::NAME

    || _la == CatParser::STRING) {
      setState(54);
      title();
    }
    setState(58);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == CatParser::T__0) {
      setState(57);
      dynamic_cast<ModelContext *>(_localctx)->catdep = match(CatParser::T__0);
    }
    setState(63);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while ((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << CatParser::T__2)
      | (1ULL << CatParser::T__5)
      | (1ULL << CatParser::T__6)
      | (1ULL << CatParser::T__7)
      | (1ULL << CatParser::T__8)
      | (1ULL << CatParser::T__9)
      | (1ULL << CatParser::T__12)
      | (1ULL << CatParser::T__13)
      | (1ULL << CatParser::T__14)
      | (1ULL << CatParser::T__17)
      | (1ULL << CatParser::T__18)
      | (1ULL << CatParser::T__20)
      | (1ULL << CatParser::T__22)
      | (1ULL << CatParser::T__24)
      | (1ULL << CatParser::T__26)
      | (1ULL << CatParser::T__27)
      | (1ULL << CatParser::T__28)
      | (1ULL << CatParser::T__31)
      | (1ULL << CatParser::T__34)
      | (1ULL << CatParser::T__35)
      | (1ULL << CatParser::T__36)
      | (1ULL << CatParser::TILDE))) != 0)) {
      setState(60);
      instruction();
      setState(65);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(66);
    match(CatParser::EOF);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- TitleContext ------------------------------------------------------------------

CatParser::TitleContext::TitleContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<tree::TerminalNode *> CatParser::TitleContext::NAME() {
  return getTokens(CatParser::NAME);
}

tree::TerminalNode* CatParser::TitleContext::NAME(size_t i) {
  return getToken(CatParser::NAME, i);
}

tree::TerminalNode* CatParser::TitleContext::STRING() {
  return getToken(CatParser::STRING, 0);
}


size_t CatParser::TitleContext::getRuleIndex() const {
  return CatParser::RuleTitle;
}


CatParser::TitleContext* CatParser::title() {
  TitleContext *_localctx = _tracker.createInstance<TitleContext>(_ctx, getState());
  enterRule(_localctx, 2, CatParser::RuleTitle);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(76);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case CatParser::NAME: {
        enterOuterAlt(_localctx, 1);
        setState(68);
        match(CatParser::NAME);
        setState(70);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == CatParser::NAME

        || _la == CatParser::STRING) {
          setState(69);
          _la = _input->LA(1);
          if (!(_la == CatParser::NAME

          || _la == CatParser::STRING)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
        }
        break;
      }

      case CatParser::STRING: {
        enterOuterAlt(_localctx, 2);
        setState(72);
        match(CatParser::STRING);
        setState(74);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == CatParser::T__1) {
          setState(73);
          dynamic_cast<TitleContext *>(_localctx)->option = match(CatParser::T__1);
        }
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

//----------------- InstructionContext ------------------------------------------------------------------

CatParser::InstructionContext::InstructionContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}


size_t CatParser::InstructionContext::getRuleIndex() const {
  return CatParser::RuleInstruction;
}

void CatParser::InstructionContext::copyFrom(InstructionContext *ctx) {
  ParserRuleContext::copyFrom(ctx);
}

//----------------- ShowInstructionContext ------------------------------------------------------------------

CatParser::Union_Context* CatParser::ShowInstructionContext::union_() {
  return getRuleContext<CatParser::Union_Context>(0);
}

std::vector<tree::TerminalNode *> CatParser::ShowInstructionContext::NAME() {
  return getTokens(CatParser::NAME);
}

tree::TerminalNode* CatParser::ShowInstructionContext::NAME(size_t i) {
  return getToken(CatParser::NAME, i);
}

CatParser::ShowInstructionContext::ShowInstructionContext(InstructionContext *ctx) { copyFrom(ctx); }


//----------------- EnumInstructionContext ------------------------------------------------------------------

tree::TerminalNode* CatParser::EnumInstructionContext::NAME() {
  return getToken(CatParser::NAME, 0);
}

std::vector<tree::TerminalNode *> CatParser::EnumInstructionContext::TAG() {
  return getTokens(CatParser::TAG);
}

tree::TerminalNode* CatParser::EnumInstructionContext::TAG(size_t i) {
  return getToken(CatParser::TAG, i);
}

CatParser::EnumInstructionContext::EnumInstructionContext(InstructionContext *ctx) { copyFrom(ctx); }


//----------------- WithInstructionContext ------------------------------------------------------------------

tree::TerminalNode* CatParser::WithInstructionContext::NAME() {
  return getToken(CatParser::NAME, 0);
}

CatParser::ExpressionContext* CatParser::WithInstructionContext::expression() {
  return getRuleContext<CatParser::ExpressionContext>(0);
}

CatParser::WithInstructionContext::WithInstructionContext(InstructionContext *ctx) { copyFrom(ctx); }


//----------------- ProcedureInstructionContext ------------------------------------------------------------------

tree::TerminalNode* CatParser::ProcedureInstructionContext::NAME() {
  return getToken(CatParser::NAME, 0);
}

CatParser::ParametersContext* CatParser::ProcedureInstructionContext::parameters() {
  return getRuleContext<CatParser::ParametersContext>(0);
}

CatParser::BlockContext* CatParser::ProcedureInstructionContext::block() {
  return getRuleContext<CatParser::BlockContext>(0);
}

tree::TerminalNode* CatParser::ProcedureInstructionContext::REC() {
  return getToken(CatParser::REC, 0);
}

CatParser::ProcedureInstructionContext::ProcedureInstructionContext(InstructionContext *ctx) { copyFrom(ctx); }


//----------------- DebugInstructionContext ------------------------------------------------------------------

CatParser::ExpressionContext* CatParser::DebugInstructionContext::expression() {
  return getRuleContext<CatParser::ExpressionContext>(0);
}

CatParser::DebugInstructionContext::DebugInstructionContext(InstructionContext *ctx) { copyFrom(ctx); }


//----------------- CallInstructionContext ------------------------------------------------------------------

std::vector<tree::TerminalNode *> CatParser::CallInstructionContext::NAME() {
  return getTokens(CatParser::NAME);
}

tree::TerminalNode* CatParser::CallInstructionContext::NAME(size_t i) {
  return getToken(CatParser::NAME, i);
}

CatParser::SimpleContext* CatParser::CallInstructionContext::simple() {
  return getRuleContext<CatParser::SimpleContext>(0);
}

CatParser::CallInstructionContext::CallInstructionContext(InstructionContext *ctx) { copyFrom(ctx); }


//----------------- ForallInstructionContext ------------------------------------------------------------------

tree::TerminalNode* CatParser::ForallInstructionContext::NAME() {
  return getToken(CatParser::NAME, 0);
}

CatParser::ExpressionContext* CatParser::ForallInstructionContext::expression() {
  return getRuleContext<CatParser::ExpressionContext>(0);
}

CatParser::BlockContext* CatParser::ForallInstructionContext::block() {
  return getRuleContext<CatParser::BlockContext>(0);
}

CatParser::ForallInstructionContext::ForallInstructionContext(InstructionContext *ctx) { copyFrom(ctx); }


//----------------- BellInstructionContext ------------------------------------------------------------------

tree::TerminalNode* CatParser::BellInstructionContext::NAME() {
  return getToken(CatParser::NAME, 0);
}

CatParser::UnionsContext* CatParser::BellInstructionContext::unions() {
  return getRuleContext<CatParser::UnionsContext>(0);
}

CatParser::BellInstructionContext::BellInstructionContext(InstructionContext *ctx) { copyFrom(ctx); }


//----------------- LetInstructionContext ------------------------------------------------------------------

CatParser::BindingsContext* CatParser::LetInstructionContext::bindings() {
  return getRuleContext<CatParser::BindingsContext>(0);
}

tree::TerminalNode* CatParser::LetInstructionContext::REC() {
  return getToken(CatParser::REC, 0);
}

CatParser::TestContext* CatParser::LetInstructionContext::test() {
  return getRuleContext<CatParser::TestContext>(0);
}

CatParser::LetInstructionContext::LetInstructionContext(InstructionContext *ctx) { copyFrom(ctx); }


//----------------- IncludeInstructionContext ------------------------------------------------------------------

tree::TerminalNode* CatParser::IncludeInstructionContext::STRING() {
  return getToken(CatParser::STRING, 0);
}

CatParser::IncludeInstructionContext::IncludeInstructionContext(InstructionContext *ctx) { copyFrom(ctx); }


//----------------- UnshowInstructionContext ------------------------------------------------------------------

std::vector<tree::TerminalNode *> CatParser::UnshowInstructionContext::NAME() {
  return getTokens(CatParser::NAME);
}

tree::TerminalNode* CatParser::UnshowInstructionContext::NAME(size_t i) {
  return getToken(CatParser::NAME, i);
}

CatParser::UnshowInstructionContext::UnshowInstructionContext(InstructionContext *ctx) { copyFrom(ctx); }


//----------------- IfInstructionContext ------------------------------------------------------------------

CatParser::VariantsContext* CatParser::IfInstructionContext::variants() {
  return getRuleContext<CatParser::VariantsContext>(0);
}

std::vector<CatParser::BlockContext *> CatParser::IfInstructionContext::block() {
  return getRuleContexts<CatParser::BlockContext>();
}

CatParser::BlockContext* CatParser::IfInstructionContext::block(size_t i) {
  return getRuleContext<CatParser::BlockContext>(i);
}

CatParser::IfInstructionContext::IfInstructionContext(InstructionContext *ctx) { copyFrom(ctx); }


//----------------- CheckInstructionContext ------------------------------------------------------------------

CatParser::TestContext* CatParser::CheckInstructionContext::test() {
  return getRuleContext<CatParser::TestContext>(0);
}

CatParser::CheckInstructionContext::CheckInstructionContext(InstructionContext *ctx) { copyFrom(ctx); }


//----------------- MatchInstructionContext ------------------------------------------------------------------

CatParser::ExpressionContext* CatParser::MatchInstructionContext::expression() {
  return getRuleContext<CatParser::ExpressionContext>(0);
}

std::vector<CatParser::BlockCaseContext *> CatParser::MatchInstructionContext::blockCase() {
  return getRuleContexts<CatParser::BlockCaseContext>();
}

CatParser::BlockCaseContext* CatParser::MatchInstructionContext::blockCase(size_t i) {
  return getRuleContext<CatParser::BlockCaseContext>(i);
}

CatParser::MatchInstructionContext::MatchInstructionContext(InstructionContext *ctx) { copyFrom(ctx); }


CatParser::InstructionContext* CatParser::instruction() {
  InstructionContext *_localctx = _tracker.createInstance<InstructionContext>(_ctx, getState());
  enterRule(_localctx, 4, CatParser::RuleInstruction);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    size_t alt;
    setState(195);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case CatParser::T__2: {
        _localctx = dynamic_cast<InstructionContext *>(_tracker.createInstance<CatParser::LetInstructionContext>(_localctx));
        enterOuterAlt(_localctx, 1);
        setState(78);
        match(CatParser::T__2);
        setState(80);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == CatParser::REC) {
          setState(79);
          match(CatParser::REC);
        }
        setState(82);
        bindings();
        setState(85);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == CatParser::T__3) {
          setState(83);
          match(CatParser::T__3);
          setState(84);
          test();
        }
        setState(88);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == CatParser::T__4) {
          setState(87);
          match(CatParser::T__4);
        }
        break;
      }

      case CatParser::T__5:
      case CatParser::T__6:
      case CatParser::T__7:
      case CatParser::T__8:
      case CatParser::T__34:
      case CatParser::T__35:
      case CatParser::T__36:
      case CatParser::TILDE: {
        _localctx = dynamic_cast<InstructionContext *>(_tracker.createInstance<CatParser::CheckInstructionContext>(_localctx));
        enterOuterAlt(_localctx, 2);
        setState(91);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << CatParser::T__5)
          | (1ULL << CatParser::T__6)
          | (1ULL << CatParser::T__7)
          | (1ULL << CatParser::T__8))) != 0)) {
          setState(90);
          dynamic_cast<CheckInstructionContext *>(_localctx)->role = _input->LT(1);
          _la = _input->LA(1);
          if (!((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << CatParser::T__5)
            | (1ULL << CatParser::T__6)
            | (1ULL << CatParser::T__7)
            | (1ULL << CatParser::T__8))) != 0))) {
            dynamic_cast<CheckInstructionContext *>(_localctx)->role = _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
        }
        setState(93);
        test();
        break;
      }

      case CatParser::T__9: {
        _localctx = dynamic_cast<InstructionContext *>(_tracker.createInstance<CatParser::ShowInstructionContext>(_localctx));
        enterOuterAlt(_localctx, 3);
        setState(94);
        match(CatParser::T__9);
        setState(95);
        union_();
        setState(105);
        _errHandler->sync(this);
        switch (_input->LA(1)) {
          case CatParser::T__10: {
            setState(96);
            match(CatParser::T__10);
            setState(97);
            match(CatParser::NAME);
            break;
          }

          case CatParser::EOF:
          case CatParser::T__2:
          case CatParser::T__5:
          case CatParser::T__6:
          case CatParser::T__7:
          case CatParser::T__8:
          case CatParser::T__9:
          case CatParser::T__11:
          case CatParser::T__12:
          case CatParser::T__13:
          case CatParser::T__14:
          case CatParser::T__16:
          case CatParser::T__17:
          case CatParser::T__18:
          case CatParser::T__20:
          case CatParser::T__22:
          case CatParser::T__23:
          case CatParser::T__24:
          case CatParser::T__25:
          case CatParser::T__26:
          case CatParser::T__27:
          case CatParser::T__28:
          case CatParser::T__31:
          case CatParser::T__34:
          case CatParser::T__35:
          case CatParser::T__36:
          case CatParser::TILDE: {
            setState(102);
            _errHandler->sync(this);
            _la = _input->LA(1);
            while (_la == CatParser::T__11) {
              setState(98);
              match(CatParser::T__11);
              setState(99);
              match(CatParser::NAME);
              setState(104);
              _errHandler->sync(this);
              _la = _input->LA(1);
            }
            break;
          }

        default:
          throw NoViableAltException(this);
        }
        break;
      }

      case CatParser::T__12: {
        _localctx = dynamic_cast<InstructionContext *>(_tracker.createInstance<CatParser::UnshowInstructionContext>(_localctx));
        enterOuterAlt(_localctx, 4);
        setState(107);
        match(CatParser::T__12);
        setState(108);
        match(CatParser::NAME);
        setState(113);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == CatParser::T__11) {
          setState(109);
          match(CatParser::T__11);
          setState(110);
          match(CatParser::NAME);
          setState(115);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        break;
      }

      case CatParser::T__13: {
        _localctx = dynamic_cast<InstructionContext *>(_tracker.createInstance<CatParser::IncludeInstructionContext>(_localctx));
        enterOuterAlt(_localctx, 5);
        setState(116);
        match(CatParser::T__13);
        setState(117);
        match(CatParser::STRING);
        break;
      }

      case CatParser::T__14: {
        _localctx = dynamic_cast<InstructionContext *>(_tracker.createInstance<CatParser::ProcedureInstructionContext>(_localctx));
        enterOuterAlt(_localctx, 6);
        setState(118);
        match(CatParser::T__14);
        setState(120);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == CatParser::REC) {
          setState(119);
          match(CatParser::REC);
        }
        setState(122);
        match(CatParser::NAME);
        setState(123);
        parameters();
        setState(124);
        match(CatParser::T__15);
        setState(125);
        block();
        setState(126);
        match(CatParser::T__16);
        break;
      }

      case CatParser::T__17: {
        _localctx = dynamic_cast<InstructionContext *>(_tracker.createInstance<CatParser::CallInstructionContext>(_localctx));
        enterOuterAlt(_localctx, 7);
        setState(128);
        match(CatParser::T__17);
        setState(129);
        match(CatParser::NAME);
        setState(130);
        simple();
        setState(133);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == CatParser::T__10) {
          setState(131);
          match(CatParser::T__10);
          setState(132);
          match(CatParser::NAME);
        }
        break;
      }

      case CatParser::T__18: {
        _localctx = dynamic_cast<InstructionContext *>(_tracker.createInstance<CatParser::ForallInstructionContext>(_localctx));
        enterOuterAlt(_localctx, 8);
        setState(135);
        match(CatParser::T__18);
        setState(136);
        match(CatParser::NAME);
        setState(137);
        match(CatParser::T__4);
        setState(138);
        expression();
        setState(139);
        match(CatParser::T__19);
        setState(140);
        block();
        setState(141);
        match(CatParser::T__16);
        break;
      }

      case CatParser::T__20: {
        _localctx = dynamic_cast<InstructionContext *>(_tracker.createInstance<CatParser::WithInstructionContext>(_localctx));
        enterOuterAlt(_localctx, 9);
        setState(143);
        match(CatParser::T__20);
        setState(144);
        match(CatParser::NAME);
        setState(145);
        match(CatParser::T__21);
        setState(146);
        expression();
        break;
      }

      case CatParser::T__22: {
        _localctx = dynamic_cast<InstructionContext *>(_tracker.createInstance<CatParser::IfInstructionContext>(_localctx));
        enterOuterAlt(_localctx, 10);
        setState(147);
        match(CatParser::T__22);
        setState(148);
        variants();
        setState(149);
        block();
        setState(152);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == CatParser::T__23) {
          setState(150);
          match(CatParser::T__23);
          setState(151);
          block();
        }
        setState(154);
        match(CatParser::T__16);
        break;
      }

      case CatParser::T__24: {
        _localctx = dynamic_cast<InstructionContext *>(_tracker.createInstance<CatParser::MatchInstructionContext>(_localctx));
        enterOuterAlt(_localctx, 11);
        setState(156);
        match(CatParser::T__24);
        setState(157);
        expression();
        setState(158);
        match(CatParser::T__20);
        setState(160);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == CatParser::T__25) {
          setState(159);
          match(CatParser::T__25);
        }
        setState(162);
        blockCase();
        setState(167);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == CatParser::T__25) {
          setState(163);
          match(CatParser::T__25);
          setState(164);
          blockCase();
          setState(169);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(170);
        match(CatParser::T__16);
        break;
      }

      case CatParser::T__26: {
        _localctx = dynamic_cast<InstructionContext *>(_tracker.createInstance<CatParser::EnumInstructionContext>(_localctx));
        enterOuterAlt(_localctx, 12);
        setState(172);
        match(CatParser::T__26);
        setState(173);
        match(CatParser::NAME);
        setState(174);
        match(CatParser::T__15);
        setState(176);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == CatParser::T__25) {
          setState(175);
          match(CatParser::T__25);
        }
        setState(178);
        match(CatParser::TAG);
        setState(183);
        _errHandler->sync(this);
        alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 19, _ctx);
        while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
          if (alt == 1) {
            setState(179);
            match(CatParser::T__25);
            setState(180);
            match(CatParser::TAG); 
          }
          setState(185);
          _errHandler->sync(this);
          alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 19, _ctx);
        }
        break;
      }

      case CatParser::T__27:
      case CatParser::T__28: {
        _localctx = dynamic_cast<InstructionContext *>(_tracker.createInstance<CatParser::BellInstructionContext>(_localctx));
        enterOuterAlt(_localctx, 13);
        setState(186);
        _la = _input->LA(1);
        if (!(_la == CatParser::T__27

        || _la == CatParser::T__28)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(187);
        match(CatParser::NAME);
        setState(188);
        match(CatParser::T__29);
        setState(190);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (((((_la - 30) & ~ 0x3fULL) == 0) &&
          ((1ULL << (_la - 30)) & ((1ULL << (CatParser::T__29 - 30))
          | (1ULL << (CatParser::T__32 - 30))
          | (1ULL << (CatParser::T__38 - 30))
          | (1ULL << (CatParser::T__43 - 30))
          | (1ULL << (CatParser::T__51 - 30))
          | (1ULL << (CatParser::T__52 - 30))
          | (1ULL << (CatParser::T__53 - 30))
          | (1ULL << (CatParser::TILDE - 30))
          | (1ULL << (CatParser::NOT - 30))
          | (1ULL << (CatParser::NAME - 30))
          | (1ULL << (CatParser::TAG - 30)))) != 0)) {
          setState(189);
          unions();
        }
        setState(192);
        match(CatParser::T__30);
        break;
      }

      case CatParser::T__31: {
        _localctx = dynamic_cast<InstructionContext *>(_tracker.createInstance<CatParser::DebugInstructionContext>(_localctx));
        enterOuterAlt(_localctx, 14);
        setState(193);
        match(CatParser::T__31);
        setState(194);
        expression();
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

//----------------- BlockContext ------------------------------------------------------------------

CatParser::BlockContext::BlockContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<CatParser::InstructionContext *> CatParser::BlockContext::instruction() {
  return getRuleContexts<CatParser::InstructionContext>();
}

CatParser::InstructionContext* CatParser::BlockContext::instruction(size_t i) {
  return getRuleContext<CatParser::InstructionContext>(i);
}


size_t CatParser::BlockContext::getRuleIndex() const {
  return CatParser::RuleBlock;
}


CatParser::BlockContext* CatParser::block() {
  BlockContext *_localctx = _tracker.createInstance<BlockContext>(_ctx, getState());
  enterRule(_localctx, 6, CatParser::RuleBlock);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(200);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while ((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << CatParser::T__2)
      | (1ULL << CatParser::T__5)
      | (1ULL << CatParser::T__6)
      | (1ULL << CatParser::T__7)
      | (1ULL << CatParser::T__8)
      | (1ULL << CatParser::T__9)
      | (1ULL << CatParser::T__12)
      | (1ULL << CatParser::T__13)
      | (1ULL << CatParser::T__14)
      | (1ULL << CatParser::T__17)
      | (1ULL << CatParser::T__18)
      | (1ULL << CatParser::T__20)
      | (1ULL << CatParser::T__22)
      | (1ULL << CatParser::T__24)
      | (1ULL << CatParser::T__26)
      | (1ULL << CatParser::T__27)
      | (1ULL << CatParser::T__28)
      | (1ULL << CatParser::T__31)
      | (1ULL << CatParser::T__34)
      | (1ULL << CatParser::T__35)
      | (1ULL << CatParser::T__36)
      | (1ULL << CatParser::TILDE))) != 0)) {
      setState(197);
      instruction();
      setState(202);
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

//----------------- BlockCaseContext ------------------------------------------------------------------

CatParser::BlockCaseContext::BlockCaseContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

CatParser::BlockContext* CatParser::BlockCaseContext::block() {
  return getRuleContext<CatParser::BlockContext>(0);
}

tree::TerminalNode* CatParser::BlockCaseContext::TAG() {
  return getToken(CatParser::TAG, 0);
}


size_t CatParser::BlockCaseContext::getRuleIndex() const {
  return CatParser::RuleBlockCase;
}


CatParser::BlockCaseContext* CatParser::blockCase() {
  BlockCaseContext *_localctx = _tracker.createInstance<BlockCaseContext>(_ctx, getState());
  enterRule(_localctx, 8, CatParser::RuleBlockCase);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(203);
    _la = _input->LA(1);
    if (!(_la == CatParser::T__32

    || _la == CatParser::TAG)) {
    _errHandler->recoverInline(this);
    }
    else {
      _errHandler->reportMatch(this);
      consume();
    }
    setState(204);
    match(CatParser::T__33);
    setState(205);
    block();
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- TestContext ------------------------------------------------------------------

CatParser::TestContext::TestContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

CatParser::ExpressionContext* CatParser::TestContext::expression() {
  return getRuleContext<CatParser::ExpressionContext>(0);
}

tree::TerminalNode* CatParser::TestContext::TILDE() {
  return getToken(CatParser::TILDE, 0);
}

tree::TerminalNode* CatParser::TestContext::NAME() {
  return getToken(CatParser::NAME, 0);
}


size_t CatParser::TestContext::getRuleIndex() const {
  return CatParser::RuleTest;
}


CatParser::TestContext* CatParser::test() {
  TestContext *_localctx = _tracker.createInstance<TestContext>(_ctx, getState());
  enterRule(_localctx, 10, CatParser::RuleTest);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(208);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == CatParser::TILDE) {
      setState(207);
      match(CatParser::TILDE);
    }
    setState(210);
    dynamic_cast<TestContext *>(_localctx)->kind = _input->LT(1);
    _la = _input->LA(1);
    if (!((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << CatParser::T__34)
      | (1ULL << CatParser::T__35)
      | (1ULL << CatParser::T__36))) != 0))) {
      dynamic_cast<TestContext *>(_localctx)->kind = _errHandler->recoverInline(this);
    }
    else {
      _errHandler->reportMatch(this);
      consume();
    }
    setState(211);
    expression();
    setState(214);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == CatParser::T__10) {
      setState(212);
      match(CatParser::T__10);
      setState(213);
      match(CatParser::NAME);
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- BindingsContext ------------------------------------------------------------------

CatParser::BindingsContext::BindingsContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<CatParser::BindingContext *> CatParser::BindingsContext::binding() {
  return getRuleContexts<CatParser::BindingContext>();
}

CatParser::BindingContext* CatParser::BindingsContext::binding(size_t i) {
  return getRuleContext<CatParser::BindingContext>(i);
}


size_t CatParser::BindingsContext::getRuleIndex() const {
  return CatParser::RuleBindings;
}


CatParser::BindingsContext* CatParser::bindings() {
  BindingsContext *_localctx = _tracker.createInstance<BindingsContext>(_ctx, getState());
  enterRule(_localctx, 12, CatParser::RuleBindings);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(216);
    binding();
    setState(221);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == CatParser::T__37) {
      setState(217);
      match(CatParser::T__37);
      setState(218);
      binding();
      setState(223);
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

//----------------- BindingContext ------------------------------------------------------------------

CatParser::BindingContext::BindingContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

CatParser::ExpressionContext* CatParser::BindingContext::expression() {
  return getRuleContext<CatParser::ExpressionContext>(0);
}

tree::TerminalNode* CatParser::BindingContext::NAME() {
  return getToken(CatParser::NAME, 0);
}

CatParser::ParametersContext* CatParser::BindingContext::parameters() {
  return getRuleContext<CatParser::ParametersContext>(0);
}

CatParser::NamesContext* CatParser::BindingContext::names() {
  return getRuleContext<CatParser::NamesContext>(0);
}


size_t CatParser::BindingContext::getRuleIndex() const {
  return CatParser::RuleBinding;
}


CatParser::BindingContext* CatParser::binding() {
  BindingContext *_localctx = _tracker.createInstance<BindingContext>(_ctx, getState());
  enterRule(_localctx, 14, CatParser::RuleBinding);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(232);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 27, _ctx)) {
    case 1: {
      setState(224);
      match(CatParser::NAME);
      setState(225);
      parameters();
      break;
    }

    case 2: {
      setState(226);
      match(CatParser::T__38);
      setState(228);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == CatParser::T__32

      || _la == CatParser::NAME) {
        setState(227);
        names();
      }
      setState(230);
      match(CatParser::T__39);
      break;
    }

    case 3: {
      setState(231);
      names();
      break;
    }

    }
    setState(234);
    match(CatParser::T__15);
    setState(235);
    expression();
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- ParametersContext ------------------------------------------------------------------

CatParser::ParametersContext::ParametersContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

CatParser::NameContext* CatParser::ParametersContext::name() {
  return getRuleContext<CatParser::NameContext>(0);
}

CatParser::NamesContext* CatParser::ParametersContext::names() {
  return getRuleContext<CatParser::NamesContext>(0);
}


size_t CatParser::ParametersContext::getRuleIndex() const {
  return CatParser::RuleParameters;
}


CatParser::ParametersContext* CatParser::parameters() {
  ParametersContext *_localctx = _tracker.createInstance<ParametersContext>(_ctx, getState());
  enterRule(_localctx, 16, CatParser::RuleParameters);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(243);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case CatParser::T__32:
      case CatParser::NAME: {
        enterOuterAlt(_localctx, 1);
        setState(237);
        name();
        break;
      }

      case CatParser::T__38: {
        enterOuterAlt(_localctx, 2);
        setState(238);
        match(CatParser::T__38);
        setState(240);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == CatParser::T__32

        || _la == CatParser::NAME) {
          setState(239);
          names();
        }
        setState(242);
        match(CatParser::T__39);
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

//----------------- NamesContext ------------------------------------------------------------------

CatParser::NamesContext::NamesContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<CatParser::NameContext *> CatParser::NamesContext::name() {
  return getRuleContexts<CatParser::NameContext>();
}

CatParser::NameContext* CatParser::NamesContext::name(size_t i) {
  return getRuleContext<CatParser::NameContext>(i);
}


size_t CatParser::NamesContext::getRuleIndex() const {
  return CatParser::RuleNames;
}


CatParser::NamesContext* CatParser::names() {
  NamesContext *_localctx = _tracker.createInstance<NamesContext>(_ctx, getState());
  enterRule(_localctx, 18, CatParser::RuleNames);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(245);
    name();
    setState(250);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == CatParser::T__11) {
      setState(246);
      match(CatParser::T__11);
      setState(247);
      name();
      setState(252);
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

//----------------- NameContext ------------------------------------------------------------------

CatParser::NameContext::NameContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* CatParser::NameContext::NAME() {
  return getToken(CatParser::NAME, 0);
}


size_t CatParser::NameContext::getRuleIndex() const {
  return CatParser::RuleName;
}


CatParser::NameContext* CatParser::name() {
  NameContext *_localctx = _tracker.createInstance<NameContext>(_ctx, getState());
  enterRule(_localctx, 20, CatParser::RuleName);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(253);
    _la = _input->LA(1);
    if (!(_la == CatParser::T__32

    || _la == CatParser::NAME)) {
    _errHandler->recoverInline(this);
    }
    else {
      _errHandler->reportMatch(this);
      consume();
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

CatParser::ExpressionContext::ExpressionContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}


size_t CatParser::ExpressionContext::getRuleIndex() const {
  return CatParser::RuleExpression;
}

void CatParser::ExpressionContext::copyFrom(ExpressionContext *ctx) {
  ParserRuleContext::copyFrom(ctx);
}

//----------------- FunExpressionContext ------------------------------------------------------------------

CatParser::ParametersContext* CatParser::FunExpressionContext::parameters() {
  return getRuleContext<CatParser::ParametersContext>(0);
}

CatParser::ExpressionContext* CatParser::FunExpressionContext::expression() {
  return getRuleContext<CatParser::ExpressionContext>(0);
}

CatParser::FunExpressionContext::FunExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- MatchExpressionContext ------------------------------------------------------------------

CatParser::ExpressionContext* CatParser::MatchExpressionContext::expression() {
  return getRuleContext<CatParser::ExpressionContext>(0);
}

std::vector<CatParser::Case_Context *> CatParser::MatchExpressionContext::case_() {
  return getRuleContexts<CatParser::Case_Context>();
}

CatParser::Case_Context* CatParser::MatchExpressionContext::case_(size_t i) {
  return getRuleContext<CatParser::Case_Context>(i);
}

CatParser::MatchExpressionContext::MatchExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- TryExpressionContext ------------------------------------------------------------------

std::vector<CatParser::ExpressionContext *> CatParser::TryExpressionContext::expression() {
  return getRuleContexts<CatParser::ExpressionContext>();
}

CatParser::ExpressionContext* CatParser::TryExpressionContext::expression(size_t i) {
  return getRuleContext<CatParser::ExpressionContext>(i);
}

CatParser::TryExpressionContext::TryExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- PlainExpressionContext ------------------------------------------------------------------

CatParser::UnionsContext* CatParser::PlainExpressionContext::unions() {
  return getRuleContext<CatParser::UnionsContext>(0);
}

CatParser::PlainExpressionContext::PlainExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- LetExpressionContext ------------------------------------------------------------------

CatParser::BindingsContext* CatParser::LetExpressionContext::bindings() {
  return getRuleContext<CatParser::BindingsContext>(0);
}

CatParser::ExpressionContext* CatParser::LetExpressionContext::expression() {
  return getRuleContext<CatParser::ExpressionContext>(0);
}

tree::TerminalNode* CatParser::LetExpressionContext::REC() {
  return getToken(CatParser::REC, 0);
}

CatParser::LetExpressionContext::LetExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- IfExpressionContext ------------------------------------------------------------------

CatParser::ConditionContext* CatParser::IfExpressionContext::condition() {
  return getRuleContext<CatParser::ConditionContext>(0);
}

std::vector<CatParser::ExpressionContext *> CatParser::IfExpressionContext::expression() {
  return getRuleContexts<CatParser::ExpressionContext>();
}

CatParser::ExpressionContext* CatParser::IfExpressionContext::expression(size_t i) {
  return getRuleContext<CatParser::ExpressionContext>(i);
}

CatParser::IfExpressionContext::IfExpressionContext(ExpressionContext *ctx) { copyFrom(ctx); }


CatParser::ExpressionContext* CatParser::expression() {
  ExpressionContext *_localctx = _tracker.createInstance<ExpressionContext>(_ctx, getState());
  enterRule(_localctx, 22, CatParser::RuleExpression);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(297);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case CatParser::T__2: {
        _localctx = dynamic_cast<ExpressionContext *>(_tracker.createInstance<CatParser::LetExpressionContext>(_localctx));
        enterOuterAlt(_localctx, 1);
        setState(255);
        match(CatParser::T__2);
        setState(257);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == CatParser::REC) {
          setState(256);
          match(CatParser::REC);
        }
        setState(259);
        bindings();
        setState(260);
        match(CatParser::T__4);
        setState(261);
        expression();
        break;
      }

      case CatParser::T__40: {
        _localctx = dynamic_cast<ExpressionContext *>(_tracker.createInstance<CatParser::FunExpressionContext>(_localctx));
        enterOuterAlt(_localctx, 2);
        setState(263);
        match(CatParser::T__40);
        setState(264);
        parameters();
        setState(265);
        match(CatParser::T__33);
        setState(266);
        expression();
        break;
      }

      case CatParser::T__41: {
        _localctx = dynamic_cast<ExpressionContext *>(_tracker.createInstance<CatParser::TryExpressionContext>(_localctx));
        enterOuterAlt(_localctx, 3);
        setState(268);
        match(CatParser::T__41);
        setState(269);
        expression();
        setState(270);
        match(CatParser::T__20);
        setState(271);
        expression();
        break;
      }

      case CatParser::T__22: {
        _localctx = dynamic_cast<ExpressionContext *>(_tracker.createInstance<CatParser::IfExpressionContext>(_localctx));
        enterOuterAlt(_localctx, 4);
        setState(273);
        match(CatParser::T__22);
        setState(274);
        condition();
        setState(275);
        match(CatParser::T__42);
        setState(276);
        expression();
        setState(277);
        match(CatParser::T__23);
        setState(278);
        expression();
        break;
      }

      case CatParser::T__24: {
        _localctx = dynamic_cast<ExpressionContext *>(_tracker.createInstance<CatParser::MatchExpressionContext>(_localctx));
        enterOuterAlt(_localctx, 5);
        setState(280);
        match(CatParser::T__24);
        setState(281);
        expression();
        setState(282);
        match(CatParser::T__20);
        setState(284);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == CatParser::T__25) {
          setState(283);
          match(CatParser::T__25);
        }
        setState(286);
        case_();
        setState(291);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == CatParser::T__25) {
          setState(287);
          match(CatParser::T__25);
          setState(288);
          case_();
          setState(293);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(294);
        match(CatParser::T__16);
        break;
      }

      case CatParser::T__29:
      case CatParser::T__32:
      case CatParser::T__38:
      case CatParser::T__43:
      case CatParser::T__51:
      case CatParser::T__52:
      case CatParser::T__53:
      case CatParser::TILDE:
      case CatParser::NOT:
      case CatParser::NAME:
      case CatParser::TAG: {
        _localctx = dynamic_cast<ExpressionContext *>(_tracker.createInstance<CatParser::PlainExpressionContext>(_localctx));
        enterOuterAlt(_localctx, 6);
        setState(296);
        unions();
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

//----------------- Case_Context ------------------------------------------------------------------

CatParser::Case_Context::Case_Context(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

CatParser::ExpressionContext* CatParser::Case_Context::expression() {
  return getRuleContext<CatParser::ExpressionContext>(0);
}

tree::TerminalNode* CatParser::Case_Context::TAG() {
  return getToken(CatParser::TAG, 0);
}

std::vector<CatParser::NameContext *> CatParser::Case_Context::name() {
  return getRuleContexts<CatParser::NameContext>();
}

CatParser::NameContext* CatParser::Case_Context::name(size_t i) {
  return getRuleContext<CatParser::NameContext>(i);
}

tree::TerminalNode* CatParser::Case_Context::UNION() {
  return getToken(CatParser::UNION, 0);
}


size_t CatParser::Case_Context::getRuleIndex() const {
  return CatParser::RuleCase_;
}


CatParser::Case_Context* CatParser::case_() {
  Case_Context *_localctx = _tracker.createInstance<Case_Context>(_ctx, getState());
  enterRule(_localctx, 24, CatParser::RuleCase_);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(312);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 36, _ctx)) {
    case 1: {
      setState(299);
      match(CatParser::TAG);
      break;
    }

    case 2: {
      setState(300);
      match(CatParser::T__32);
      break;
    }

    case 3: {
      setState(301);
      dynamic_cast<Case_Context *>(_localctx)->empty = match(CatParser::T__43);
      setState(302);
      match(CatParser::T__44);
      break;
    }

    case 4: {
      setState(306);
      _errHandler->sync(this);

      switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 35, _ctx)) {
      case 1: {
        setState(303);
        dynamic_cast<Case_Context *>(_localctx)->before = name();
        setState(304);
        match(CatParser::UNION);
        break;
      }

      }
      setState(308);
      dynamic_cast<Case_Context *>(_localctx)->first = name();
      setState(309);
      match(CatParser::T__45);
      setState(310);
      dynamic_cast<Case_Context *>(_localctx)->rest = name();
      break;
    }

    }
    setState(314);
    match(CatParser::T__33);
    setState(315);
    expression();
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- ConditionContext ------------------------------------------------------------------

CatParser::ConditionContext::ConditionContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

CatParser::VariantsContext* CatParser::ConditionContext::variants() {
  return getRuleContext<CatParser::VariantsContext>(0);
}

std::vector<CatParser::UnionsContext *> CatParser::ConditionContext::unions() {
  return getRuleContexts<CatParser::UnionsContext>();
}

CatParser::UnionsContext* CatParser::ConditionContext::unions(size_t i) {
  return getRuleContext<CatParser::UnionsContext>(i);
}


size_t CatParser::ConditionContext::getRuleIndex() const {
  return CatParser::RuleCondition;
}


CatParser::ConditionContext* CatParser::condition() {
  ConditionContext *_localctx = _tracker.createInstance<ConditionContext>(_ctx, getState());
  enterRule(_localctx, 26, CatParser::RuleCondition);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(322);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 37, _ctx)) {
    case 1: {
      enterOuterAlt(_localctx, 1);
      setState(317);
      variants();
      break;
    }

    case 2: {
      enterOuterAlt(_localctx, 2);
      setState(318);
      unions();
      setState(319);
      dynamic_cast<ConditionContext *>(_localctx)->comparison = _input->LT(1);
      _la = _input->LA(1);
      if (!((((_la & ~ 0x3fULL) == 0) &&
        ((1ULL << _la) & ((1ULL << CatParser::T__4)
        | (1ULL << CatParser::T__15)
        | (1ULL << CatParser::T__46))) != 0))) {
        dynamic_cast<ConditionContext *>(_localctx)->comparison = _errHandler->recoverInline(this);
      }
      else {
        _errHandler->reportMatch(this);
        consume();
      }
      setState(320);
      unions();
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

//----------------- VariantsContext ------------------------------------------------------------------

CatParser::VariantsContext::VariantsContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<CatParser::VariantConjunctionContext *> CatParser::VariantsContext::variantConjunction() {
  return getRuleContexts<CatParser::VariantConjunctionContext>();
}

CatParser::VariantConjunctionContext* CatParser::VariantsContext::variantConjunction(size_t i) {
  return getRuleContext<CatParser::VariantConjunctionContext>(i);
}


size_t CatParser::VariantsContext::getRuleIndex() const {
  return CatParser::RuleVariants;
}


CatParser::VariantsContext* CatParser::variants() {
  VariantsContext *_localctx = _tracker.createInstance<VariantsContext>(_ctx, getState());
  enterRule(_localctx, 28, CatParser::RuleVariants);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(324);
    variantConjunction();
    setState(329);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == CatParser::T__25) {
      setState(325);
      match(CatParser::T__25);
      setState(326);
      variantConjunction();
      setState(331);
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

//----------------- VariantConjunctionContext ------------------------------------------------------------------

CatParser::VariantConjunctionContext::VariantConjunctionContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<CatParser::VariantContext *> CatParser::VariantConjunctionContext::variant() {
  return getRuleContexts<CatParser::VariantContext>();
}

CatParser::VariantContext* CatParser::VariantConjunctionContext::variant(size_t i) {
  return getRuleContext<CatParser::VariantContext>(i);
}


size_t CatParser::VariantConjunctionContext::getRuleIndex() const {
  return CatParser::RuleVariantConjunction;
}


CatParser::VariantConjunctionContext* CatParser::variantConjunction() {
  VariantConjunctionContext *_localctx = _tracker.createInstance<VariantConjunctionContext>(_ctx, getState());
  enterRule(_localctx, 30, CatParser::RuleVariantConjunction);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(332);
    variant();
    setState(337);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == CatParser::T__47) {
      setState(333);
      match(CatParser::T__47);
      setState(334);
      variant();
      setState(339);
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

//----------------- VariantContext ------------------------------------------------------------------

CatParser::VariantContext::VariantContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* CatParser::VariantContext::STRING() {
  return getToken(CatParser::STRING, 0);
}

CatParser::VariantContext* CatParser::VariantContext::variant() {
  return getRuleContext<CatParser::VariantContext>(0);
}

CatParser::VariantsContext* CatParser::VariantContext::variants() {
  return getRuleContext<CatParser::VariantsContext>(0);
}


size_t CatParser::VariantContext::getRuleIndex() const {
  return CatParser::RuleVariant;
}


CatParser::VariantContext* CatParser::variant() {
  VariantContext *_localctx = _tracker.createInstance<VariantContext>(_ctx, getState());
  enterRule(_localctx, 32, CatParser::RuleVariant);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(350);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case CatParser::T__48:
      case CatParser::STRING: {
        enterOuterAlt(_localctx, 1);
        setState(341);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == CatParser::T__48) {
          setState(340);
          match(CatParser::T__48);
        }
        setState(343);
        match(CatParser::STRING);
        break;
      }

      case CatParser::T__49: {
        enterOuterAlt(_localctx, 2);
        setState(344);
        match(CatParser::T__49);
        setState(345);
        variant();
        break;
      }

      case CatParser::T__38: {
        enterOuterAlt(_localctx, 3);
        setState(346);
        match(CatParser::T__38);
        setState(347);
        variants();
        setState(348);
        match(CatParser::T__39);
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

//----------------- UnionsContext ------------------------------------------------------------------

CatParser::UnionsContext::UnionsContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<CatParser::Union_Context *> CatParser::UnionsContext::union_() {
  return getRuleContexts<CatParser::Union_Context>();
}

CatParser::Union_Context* CatParser::UnionsContext::union_(size_t i) {
  return getRuleContext<CatParser::Union_Context>(i);
}


size_t CatParser::UnionsContext::getRuleIndex() const {
  return CatParser::RuleUnions;
}


CatParser::UnionsContext* CatParser::unions() {
  UnionsContext *_localctx = _tracker.createInstance<UnionsContext>(_ctx, getState());
  enterRule(_localctx, 34, CatParser::RuleUnions);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(352);
    union_();
    setState(357);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == CatParser::T__11) {
      setState(353);
      match(CatParser::T__11);
      setState(354);
      union_();
      setState(359);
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

//----------------- Union_Context ------------------------------------------------------------------

CatParser::Union_Context::Union_Context(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<CatParser::AdditionContext *> CatParser::Union_Context::addition() {
  return getRuleContexts<CatParser::AdditionContext>();
}

CatParser::AdditionContext* CatParser::Union_Context::addition(size_t i) {
  return getRuleContext<CatParser::AdditionContext>(i);
}

std::vector<tree::TerminalNode *> CatParser::Union_Context::UNION() {
  return getTokens(CatParser::UNION);
}

tree::TerminalNode* CatParser::Union_Context::UNION(size_t i) {
  return getToken(CatParser::UNION, i);
}


size_t CatParser::Union_Context::getRuleIndex() const {
  return CatParser::RuleUnion_;
}


CatParser::Union_Context* CatParser::union_() {
  Union_Context *_localctx = _tracker.createInstance<Union_Context>(_ctx, getState());
  enterRule(_localctx, 36, CatParser::RuleUnion_);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(360);
    addition();
    setState(365);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == CatParser::UNION) {
      setState(361);
      match(CatParser::UNION);
      setState(362);
      addition();
      setState(367);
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

//----------------- AdditionContext ------------------------------------------------------------------

CatParser::AdditionContext::AdditionContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<CatParser::SequenceContext *> CatParser::AdditionContext::sequence() {
  return getRuleContexts<CatParser::SequenceContext>();
}

CatParser::SequenceContext* CatParser::AdditionContext::sequence(size_t i) {
  return getRuleContext<CatParser::SequenceContext>(i);
}


size_t CatParser::AdditionContext::getRuleIndex() const {
  return CatParser::RuleAddition;
}


CatParser::AdditionContext* CatParser::addition() {
  AdditionContext *_localctx = _tracker.createInstance<AdditionContext>(_ctx, getState());
  enterRule(_localctx, 38, CatParser::RuleAddition);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(368);
    sequence();
    setState(373);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == CatParser::T__45) {
      setState(369);
      match(CatParser::T__45);
      setState(370);
      sequence();
      setState(375);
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

//----------------- SequenceContext ------------------------------------------------------------------

CatParser::SequenceContext::SequenceContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<CatParser::DifferenceContext *> CatParser::SequenceContext::difference() {
  return getRuleContexts<CatParser::DifferenceContext>();
}

CatParser::DifferenceContext* CatParser::SequenceContext::difference(size_t i) {
  return getRuleContext<CatParser::DifferenceContext>(i);
}


size_t CatParser::SequenceContext::getRuleIndex() const {
  return CatParser::RuleSequence;
}


CatParser::SequenceContext* CatParser::sequence() {
  SequenceContext *_localctx = _tracker.createInstance<SequenceContext>(_ctx, getState());
  enterRule(_localctx, 40, CatParser::RuleSequence);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(376);
    difference();
    setState(381);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == CatParser::T__50) {
      setState(377);
      match(CatParser::T__50);
      setState(378);
      difference();
      setState(383);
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

//----------------- DifferenceContext ------------------------------------------------------------------

CatParser::DifferenceContext::DifferenceContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<CatParser::IntersectionContext *> CatParser::DifferenceContext::intersection() {
  return getRuleContexts<CatParser::IntersectionContext>();
}

CatParser::IntersectionContext* CatParser::DifferenceContext::intersection(size_t i) {
  return getRuleContext<CatParser::IntersectionContext>(i);
}

std::vector<tree::TerminalNode *> CatParser::DifferenceContext::MINUS() {
  return getTokens(CatParser::MINUS);
}

tree::TerminalNode* CatParser::DifferenceContext::MINUS(size_t i) {
  return getToken(CatParser::MINUS, i);
}


size_t CatParser::DifferenceContext::getRuleIndex() const {
  return CatParser::RuleDifference;
}


CatParser::DifferenceContext* CatParser::difference() {
  DifferenceContext *_localctx = _tracker.createInstance<DifferenceContext>(_ctx, getState());
  enterRule(_localctx, 42, CatParser::RuleDifference);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(384);
    intersection();
    setState(389);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == CatParser::MINUS) {
      setState(385);
      match(CatParser::MINUS);
      setState(386);
      intersection();
      setState(391);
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

//----------------- IntersectionContext ------------------------------------------------------------------

CatParser::IntersectionContext::IntersectionContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<CatParser::ProductContext *> CatParser::IntersectionContext::product() {
  return getRuleContexts<CatParser::ProductContext>();
}

CatParser::ProductContext* CatParser::IntersectionContext::product(size_t i) {
  return getRuleContext<CatParser::ProductContext>(i);
}

std::vector<tree::TerminalNode *> CatParser::IntersectionContext::INTERSECT() {
  return getTokens(CatParser::INTERSECT);
}

tree::TerminalNode* CatParser::IntersectionContext::INTERSECT(size_t i) {
  return getToken(CatParser::INTERSECT, i);
}


size_t CatParser::IntersectionContext::getRuleIndex() const {
  return CatParser::RuleIntersection;
}


CatParser::IntersectionContext* CatParser::intersection() {
  IntersectionContext *_localctx = _tracker.createInstance<IntersectionContext>(_ctx, getState());
  enterRule(_localctx, 44, CatParser::RuleIntersection);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(392);
    product();
    setState(397);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == CatParser::INTERSECT) {
      setState(393);
      match(CatParser::INTERSECT);
      setState(394);
      product();
      setState(399);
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

//----------------- ProductContext ------------------------------------------------------------------

CatParser::ProductContext::ProductContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<CatParser::UnaryContext *> CatParser::ProductContext::unary() {
  return getRuleContexts<CatParser::UnaryContext>();
}

CatParser::UnaryContext* CatParser::ProductContext::unary(size_t i) {
  return getRuleContext<CatParser::UnaryContext>(i);
}

tree::TerminalNode* CatParser::ProductContext::STAR() {
  return getToken(CatParser::STAR, 0);
}

tree::TerminalNode* CatParser::ProductContext::TIMES() {
  return getToken(CatParser::TIMES, 0);
}


size_t CatParser::ProductContext::getRuleIndex() const {
  return CatParser::RuleProduct;
}


CatParser::ProductContext* CatParser::product() {
  ProductContext *_localctx = _tracker.createInstance<ProductContext>(_ctx, getState());
  enterRule(_localctx, 46, CatParser::RuleProduct);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(400);
    unary();
    setState(403);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == CatParser::STAR

    || _la == CatParser::TIMES) {
      setState(401);
      _la = _input->LA(1);
      if (!(_la == CatParser::STAR

      || _la == CatParser::TIMES)) {
      _errHandler->recoverInline(this);
      }
      else {
        _errHandler->reportMatch(this);
        consume();
      }
      setState(402);
      unary();
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- UnaryContext ------------------------------------------------------------------

CatParser::UnaryContext::UnaryContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* CatParser::UnaryContext::NAME() {
  return getToken(CatParser::NAME, 0);
}

CatParser::SimpleContext* CatParser::UnaryContext::simple() {
  return getRuleContext<CatParser::SimpleContext>(0);
}

std::vector<tree::TerminalNode *> CatParser::UnaryContext::TILDE() {
  return getTokens(CatParser::TILDE);
}

tree::TerminalNode* CatParser::UnaryContext::TILDE(size_t i) {
  return getToken(CatParser::TILDE, i);
}

std::vector<tree::TerminalNode *> CatParser::UnaryContext::NOT() {
  return getTokens(CatParser::NOT);
}

tree::TerminalNode* CatParser::UnaryContext::NOT(size_t i) {
  return getToken(CatParser::NOT, i);
}

std::vector<CatParser::ArgumentContext *> CatParser::UnaryContext::argument() {
  return getRuleContexts<CatParser::ArgumentContext>();
}

CatParser::ArgumentContext* CatParser::UnaryContext::argument(size_t i) {
  return getRuleContext<CatParser::ArgumentContext>(i);
}

std::vector<tree::TerminalNode *> CatParser::UnaryContext::STAR() {
  return getTokens(CatParser::STAR);
}

tree::TerminalNode* CatParser::UnaryContext::STAR(size_t i) {
  return getToken(CatParser::STAR, i);
}

std::vector<tree::TerminalNode *> CatParser::UnaryContext::PLUS() {
  return getTokens(CatParser::PLUS);
}

tree::TerminalNode* CatParser::UnaryContext::PLUS(size_t i) {
  return getToken(CatParser::PLUS, i);
}

std::vector<tree::TerminalNode *> CatParser::UnaryContext::QUERY() {
  return getTokens(CatParser::QUERY);
}

tree::TerminalNode* CatParser::UnaryContext::QUERY(size_t i) {
  return getToken(CatParser::QUERY, i);
}

std::vector<tree::TerminalNode *> CatParser::UnaryContext::INVERSE() {
  return getTokens(CatParser::INVERSE);
}

tree::TerminalNode* CatParser::UnaryContext::INVERSE(size_t i) {
  return getToken(CatParser::INVERSE, i);
}


size_t CatParser::UnaryContext::getRuleIndex() const {
  return CatParser::RuleUnary;
}


CatParser::UnaryContext* CatParser::unary() {
  UnaryContext *_localctx = _tracker.createInstance<UnaryContext>(_ctx, getState());
  enterRule(_localctx, 48, CatParser::RuleUnary);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    size_t alt;
    enterOuterAlt(_localctx, 1);
    setState(408);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == CatParser::TILDE

    || _la == CatParser::NOT) {
      setState(405);
      dynamic_cast<UnaryContext *>(_localctx)->_tset811 = _input->LT(1);
      _la = _input->LA(1);
      if (!(_la == CatParser::TILDE

      || _la == CatParser::NOT)) {
        dynamic_cast<UnaryContext *>(_localctx)->_tset811 = _errHandler->recoverInline(this);
      }
      else {
        _errHandler->reportMatch(this);
        consume();
      }
      dynamic_cast<UnaryContext *>(_localctx)->prefixes.push_back(dynamic_cast<UnaryContext *>(_localctx)->_tset811);
      setState(410);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(419);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case CatParser::NAME: {
        setState(411);
        match(CatParser::NAME);
        setState(415);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (((((_la - 30) & ~ 0x3fULL) == 0) &&
          ((1ULL << (_la - 30)) & ((1ULL << (CatParser::T__29 - 30))
          | (1ULL << (CatParser::T__32 - 30))
          | (1ULL << (CatParser::T__38 - 30))
          | (1ULL << (CatParser::T__43 - 30))
          | (1ULL << (CatParser::T__51 - 30))
          | (1ULL << (CatParser::T__52 - 30))
          | (1ULL << (CatParser::T__53 - 30))
          | (1ULL << (CatParser::NAME - 30))
          | (1ULL << (CatParser::TAG - 30)))) != 0)) {
          setState(412);
          argument();
          setState(417);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        break;
      }

      case CatParser::T__29:
      case CatParser::T__32:
      case CatParser::T__38:
      case CatParser::T__43:
      case CatParser::T__51:
      case CatParser::T__52:
      case CatParser::T__53:
      case CatParser::TAG: {
        setState(418);
        simple();
        break;
      }

    default:
      throw NoViableAltException(this);
    }
    setState(424);
    _errHandler->sync(this);
    alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 52, _ctx);
    while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
      if (alt == 1) {
        setState(421);
        dynamic_cast<UnaryContext *>(_localctx)->_tset833 = _input->LT(1);
        _la = _input->LA(1);
        if (!(((((_la - 59) & ~ 0x3fULL) == 0) &&
          ((1ULL << (_la - 59)) & ((1ULL << (CatParser::STAR - 59))
          | (1ULL << (CatParser::PLUS - 59))
          | (1ULL << (CatParser::QUERY - 59))
          | (1ULL << (CatParser::INVERSE - 59)))) != 0))) {
          dynamic_cast<UnaryContext *>(_localctx)->_tset833 = _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        dynamic_cast<UnaryContext *>(_localctx)->suffixes.push_back(dynamic_cast<UnaryContext *>(_localctx)->_tset833); 
      }
      setState(426);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 52, _ctx);
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- ArgumentContext ------------------------------------------------------------------

CatParser::ArgumentContext::ArgumentContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* CatParser::ArgumentContext::NAME() {
  return getToken(CatParser::NAME, 0);
}

CatParser::SimpleContext* CatParser::ArgumentContext::simple() {
  return getRuleContext<CatParser::SimpleContext>(0);
}


size_t CatParser::ArgumentContext::getRuleIndex() const {
  return CatParser::RuleArgument;
}


CatParser::ArgumentContext* CatParser::argument() {
  ArgumentContext *_localctx = _tracker.createInstance<ArgumentContext>(_ctx, getState());
  enterRule(_localctx, 50, CatParser::RuleArgument);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(429);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case CatParser::NAME: {
        enterOuterAlt(_localctx, 1);
        setState(427);
        match(CatParser::NAME);
        break;
      }

      case CatParser::T__29:
      case CatParser::T__32:
      case CatParser::T__38:
      case CatParser::T__43:
      case CatParser::T__51:
      case CatParser::T__52:
      case CatParser::T__53:
      case CatParser::TAG: {
        enterOuterAlt(_localctx, 2);
        setState(428);
        simple();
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

//----------------- SimpleContext ------------------------------------------------------------------

CatParser::SimpleContext::SimpleContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}


size_t CatParser::SimpleContext::getRuleIndex() const {
  return CatParser::RuleSimple;
}

void CatParser::SimpleContext::copyFrom(SimpleContext *ctx) {
  ParserRuleContext::copyFrom(ctx);
}

//----------------- SetSimpleContext ------------------------------------------------------------------

CatParser::UnionsContext* CatParser::SetSimpleContext::unions() {
  return getRuleContext<CatParser::UnionsContext>(0);
}

CatParser::SetSimpleContext::SetSimpleContext(SimpleContext *ctx) { copyFrom(ctx); }


//----------------- IdentitySimpleContext ------------------------------------------------------------------

CatParser::ExpressionContext* CatParser::IdentitySimpleContext::expression() {
  return getRuleContext<CatParser::ExpressionContext>(0);
}

CatParser::IdentitySimpleContext::IdentitySimpleContext(SimpleContext *ctx) { copyFrom(ctx); }


//----------------- NothingSimpleContext ------------------------------------------------------------------

CatParser::NothingSimpleContext::NothingSimpleContext(SimpleContext *ctx) { copyFrom(ctx); }


//----------------- GroupSimpleContext ------------------------------------------------------------------

CatParser::ExpressionContext* CatParser::GroupSimpleContext::expression() {
  return getRuleContext<CatParser::ExpressionContext>(0);
}

CatParser::GroupSimpleContext::GroupSimpleContext(SimpleContext *ctx) { copyFrom(ctx); }


//----------------- EmptySimpleContext ------------------------------------------------------------------

CatParser::EmptySimpleContext::EmptySimpleContext(SimpleContext *ctx) { copyFrom(ctx); }


//----------------- UniverseSimpleContext ------------------------------------------------------------------

CatParser::UniverseSimpleContext::UniverseSimpleContext(SimpleContext *ctx) { copyFrom(ctx); }


//----------------- TagSimpleContext ------------------------------------------------------------------

tree::TerminalNode* CatParser::TagSimpleContext::TAG() {
  return getToken(CatParser::TAG, 0);
}

CatParser::TagSimpleContext::TagSimpleContext(SimpleContext *ctx) { copyFrom(ctx); }


//----------------- BeginSimpleContext ------------------------------------------------------------------

CatParser::ExpressionContext* CatParser::BeginSimpleContext::expression() {
  return getRuleContext<CatParser::ExpressionContext>(0);
}

CatParser::BeginSimpleContext::BeginSimpleContext(SimpleContext *ctx) { copyFrom(ctx); }


CatParser::SimpleContext* CatParser::simple() {
  SimpleContext *_localctx = _tracker.createInstance<SimpleContext>(_ctx, getState());
  enterRule(_localctx, 52, CatParser::RuleSimple);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(453);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case CatParser::T__51: {
        _localctx = dynamic_cast<SimpleContext *>(_tracker.createInstance<CatParser::EmptySimpleContext>(_localctx));
        enterOuterAlt(_localctx, 1);
        setState(431);
        match(CatParser::T__51);
        break;
      }

      case CatParser::T__52: {
        _localctx = dynamic_cast<SimpleContext *>(_tracker.createInstance<CatParser::NothingSimpleContext>(_localctx));
        enterOuterAlt(_localctx, 2);
        setState(432);
        match(CatParser::T__52);
        break;
      }

      case CatParser::T__32: {
        _localctx = dynamic_cast<SimpleContext *>(_tracker.createInstance<CatParser::UniverseSimpleContext>(_localctx));
        enterOuterAlt(_localctx, 3);
        setState(433);
        match(CatParser::T__32);
        break;
      }

      case CatParser::TAG: {
        _localctx = dynamic_cast<SimpleContext *>(_tracker.createInstance<CatParser::TagSimpleContext>(_localctx));
        enterOuterAlt(_localctx, 4);
        setState(434);
        match(CatParser::TAG);
        break;
      }

      case CatParser::T__43: {
        _localctx = dynamic_cast<SimpleContext *>(_tracker.createInstance<CatParser::SetSimpleContext>(_localctx));
        enterOuterAlt(_localctx, 5);
        setState(435);
        match(CatParser::T__43);
        setState(437);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (((((_la - 30) & ~ 0x3fULL) == 0) &&
          ((1ULL << (_la - 30)) & ((1ULL << (CatParser::T__29 - 30))
          | (1ULL << (CatParser::T__32 - 30))
          | (1ULL << (CatParser::T__38 - 30))
          | (1ULL << (CatParser::T__43 - 30))
          | (1ULL << (CatParser::T__51 - 30))
          | (1ULL << (CatParser::T__52 - 30))
          | (1ULL << (CatParser::T__53 - 30))
          | (1ULL << (CatParser::TILDE - 30))
          | (1ULL << (CatParser::NOT - 30))
          | (1ULL << (CatParser::NAME - 30))
          | (1ULL << (CatParser::TAG - 30)))) != 0)) {
          setState(436);
          unions();
        }
        setState(439);
        match(CatParser::T__44);
        break;
      }

      case CatParser::T__38: {
        _localctx = dynamic_cast<SimpleContext *>(_tracker.createInstance<CatParser::GroupSimpleContext>(_localctx));
        enterOuterAlt(_localctx, 6);
        setState(440);
        match(CatParser::T__38);
        setState(442);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << CatParser::T__2)
          | (1ULL << CatParser::T__22)
          | (1ULL << CatParser::T__24)
          | (1ULL << CatParser::T__29)
          | (1ULL << CatParser::T__32)
          | (1ULL << CatParser::T__38)
          | (1ULL << CatParser::T__40)
          | (1ULL << CatParser::T__41)
          | (1ULL << CatParser::T__43)
          | (1ULL << CatParser::T__51)
          | (1ULL << CatParser::T__52)
          | (1ULL << CatParser::T__53)
          | (1ULL << CatParser::TILDE))) != 0) || ((((_la - 64) & ~ 0x3fULL) == 0) &&
          ((1ULL << (_la - 64)) & ((1ULL << (CatParser::NOT - 64))
          | (1ULL << (CatParser::NAME - 64))
          | (1ULL << (CatParser::TAG - 64)))) != 0)) {
          setState(441);
          expression();
        }
        setState(444);
        match(CatParser::T__39);
        break;
      }

      case CatParser::T__53: {
        _localctx = dynamic_cast<SimpleContext *>(_tracker.createInstance<CatParser::BeginSimpleContext>(_localctx));
        enterOuterAlt(_localctx, 7);
        setState(445);
        match(CatParser::T__53);
        setState(446);
        expression();
        setState(447);
        match(CatParser::T__16);
        break;
      }

      case CatParser::T__29: {
        _localctx = dynamic_cast<SimpleContext *>(_tracker.createInstance<CatParser::IdentitySimpleContext>(_localctx));
        enterOuterAlt(_localctx, 8);
        setState(449);
        match(CatParser::T__29);
        setState(450);
        expression();
        setState(451);
        match(CatParser::T__30);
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

// Static vars and initialization.
std::vector<dfa::DFA> CatParser::_decisionToDFA;
atn::PredictionContextCache CatParser::_sharedContextCache;

// We own the ATN which in turn owns the ATN states.
atn::ATN CatParser::_atn;
std::vector<uint16_t> CatParser::_serializedATN;

std::vector<std::string> CatParser::_ruleNames = {
  "model", "title", "instruction", "block", "blockCase", "test", "bindings", 
  "binding", "parameters", "names", "name", "expression", "case_", "condition", 
  "variants", "variantConjunction", "variant", "unions", "union_", "addition", 
  "sequence", "difference", "intersection", "product", "unary", "argument", 
  "simple"
};

std::vector<std::string> CatParser::_literalNames = {
  "", "'catdep'", "'withsc'", "'let'", "'when'", "'in'", "'flag'", "'undefined_unless'", 
  "'assert'", "'deadness_requires'", "'show'", "'as'", "','", "'unshow'", 
  "'include'", "'procedure'", "'='", "'end'", "'call'", "'forall'", "'do'", 
  "'with'", "'from'", "'if'", "'else'", "'match'", "'||'", "'enum'", "'instructions'", 
  "'default'", "'['", "']'", "'debug'", "'_'", "'->'", "'acyclic'", "'irreflexive'", 
  "'empty'", "'and'", "'('", "')'", "'fun'", "'try'", "'then'", "'{'", "'}'", 
  "'++'", "'subset'", "'&&'", "'variant'", "'not'", "';'", "'0'", "'\u2205'", 
  "'begin'", "'rec'", "", "", "", "", "'\u00D7'", "", "'?'", "'~'"
};

std::vector<std::string> CatParser::_symbolicNames = {
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "REC", "UNION", "INTERSECT", "MINUS", "STAR", "TIMES", "PLUS", "QUERY", 
  "TILDE", "NOT", "INVERSE", "NAME", "TAG", "STRING", "SPACE", "STRAY"
};

dfa::Vocabulary CatParser::_vocabulary(_literalNames, _symbolicNames);

std::vector<std::string> CatParser::_tokenNames;

CatParser::Initializer::Initializer() {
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
    0x3, 0x48, 0x1ca, 0x4, 0x2, 0x9, 0x2, 0x4, 0x3, 0x9, 0x3, 0x4, 0x4, 
    0x9, 0x4, 0x4, 0x5, 0x9, 0x5, 0x4, 0x6, 0x9, 0x6, 0x4, 0x7, 0x9, 0x7, 
    0x4, 0x8, 0x9, 0x8, 0x4, 0x9, 0x9, 0x9, 0x4, 0xa, 0x9, 0xa, 0x4, 0xb, 
    0x9, 0xb, 0x4, 0xc, 0x9, 0xc, 0x4, 0xd, 0x9, 0xd, 0x4, 0xe, 0x9, 0xe, 
    0x4, 0xf, 0x9, 0xf, 0x4, 0x10, 0x9, 0x10, 0x4, 0x11, 0x9, 0x11, 0x4, 
    0x12, 0x9, 0x12, 0x4, 0x13, 0x9, 0x13, 0x4, 0x14, 0x9, 0x14, 0x4, 0x15, 
    0x9, 0x15, 0x4, 0x16, 0x9, 0x16, 0x4, 0x17, 0x9, 0x17, 0x4, 0x18, 0x9, 
    0x18, 0x4, 0x19, 0x9, 0x19, 0x4, 0x1a, 0x9, 0x1a, 0x4, 0x1b, 0x9, 0x1b, 
    0x4, 0x1c, 0x9, 0x1c, 0x3, 0x2, 0x5, 0x2, 0x3a, 0xa, 0x2, 0x3, 0x2, 
    0x5, 0x2, 0x3d, 0xa, 0x2, 0x3, 0x2, 0x7, 0x2, 0x40, 0xa, 0x2, 0xc, 0x2, 
    0xe, 0x2, 0x43, 0xb, 0x2, 0x3, 0x2, 0x3, 0x2, 0x3, 0x3, 0x3, 0x3, 0x5, 
    0x3, 0x49, 0xa, 0x3, 0x3, 0x3, 0x3, 0x3, 0x5, 0x3, 0x4d, 0xa, 0x3, 0x5, 
    0x3, 0x4f, 0xa, 0x3, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x53, 0xa, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x58, 0xa, 0x4, 0x3, 0x4, 0x5, 0x4, 
    0x5b, 0xa, 0x4, 0x3, 0x4, 0x5, 0x4, 0x5e, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 
    0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x7, 0x4, 0x67, 0xa, 
    0x4, 0xc, 0x4, 0xe, 0x4, 0x6a, 0xb, 0x4, 0x5, 0x4, 0x6c, 0xa, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x7, 0x4, 0x72, 0xa, 0x4, 0xc, 0x4, 
    0xe, 0x4, 0x75, 0xb, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 
    0x4, 0x7b, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 
    0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 
    0x88, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x9b, 0xa, 0x4, 
    0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 
    0xa3, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x7, 0x4, 0xa8, 0xa, 0x4, 
    0xc, 0x4, 0xe, 0x4, 0xab, 0xb, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0xb3, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 
    0x3, 0x4, 0x7, 0x4, 0xb8, 0xa, 0x4, 0xc, 0x4, 0xe, 0x4, 0xbb, 0xb, 0x4, 
    0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0xc1, 0xa, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0xc6, 0xa, 0x4, 0x3, 0x5, 0x7, 0x5, 
    0xc9, 0xa, 0x5, 0xc, 0x5, 0xe, 0x5, 0xcc, 0xb, 0x5, 0x3, 0x6, 0x3, 0x6, 
    0x3, 0x6, 0x3, 0x6, 0x3, 0x7, 0x5, 0x7, 0xd3, 0xa, 0x7, 0x3, 0x7, 0x3, 
    0x7, 0x3, 0x7, 0x3, 0x7, 0x5, 0x7, 0xd9, 0xa, 0x7, 0x3, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x7, 0x8, 0xde, 0xa, 0x8, 0xc, 0x8, 0xe, 0x8, 0xe1, 0xb, 0x8, 
    0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x5, 0x9, 0xe7, 0xa, 0x9, 0x3, 
    0x9, 0x3, 0x9, 0x5, 0x9, 0xeb, 0xa, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 
    0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x5, 0xa, 0xf3, 0xa, 0xa, 0x3, 0xa, 0x5, 
    0xa, 0xf6, 0xa, 0xa, 0x3, 0xb, 0x3, 0xb, 0x3, 0xb, 0x7, 0xb, 0xfb, 0xa, 
    0xb, 0xc, 0xb, 0xe, 0xb, 0xfe, 0xb, 0xb, 0x3, 0xc, 0x3, 0xc, 0x3, 0xd, 
    0x3, 0xd, 0x5, 0xd, 0x104, 0xa, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 
    0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 
    0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 
    0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 
    0xd, 0x5, 0xd, 0x11f, 0xa, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x7, 0xd, 
    0x124, 0xa, 0xd, 0xc, 0xd, 0xe, 0xd, 0x127, 0xb, 0xd, 0x3, 0xd, 0x3, 
    0xd, 0x3, 0xd, 0x5, 0xd, 0x12c, 0xa, 0xd, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 
    0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x5, 0xe, 0x135, 0xa, 0xe, 0x3, 
    0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x5, 0xe, 0x13b, 0xa, 0xe, 0x3, 0xe, 
    0x3, 0xe, 0x3, 0xe, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 
    0x5, 0xf, 0x145, 0xa, 0xf, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x7, 0x10, 
    0x14a, 0xa, 0x10, 0xc, 0x10, 0xe, 0x10, 0x14d, 0xb, 0x10, 0x3, 0x11, 
    0x3, 0x11, 0x3, 0x11, 0x7, 0x11, 0x152, 0xa, 0x11, 0xc, 0x11, 0xe, 0x11, 
    0x155, 0xb, 0x11, 0x3, 0x12, 0x5, 0x12, 0x158, 0xa, 0x12, 0x3, 0x12, 
    0x3, 0x12, 0x3, 0x12, 0x3, 0x12, 0x3, 0x12, 0x3, 0x12, 0x3, 0x12, 0x5, 
    0x12, 0x161, 0xa, 0x12, 0x3, 0x13, 0x3, 0x13, 0x3, 0x13, 0x7, 0x13, 
    0x166, 0xa, 0x13, 0xc, 0x13, 0xe, 0x13, 0x169, 0xb, 0x13, 0x3, 0x14, 
    0x3, 0x14, 0x3, 0x14, 0x7, 0x14, 0x16e, 0xa, 0x14, 0xc, 0x14, 0xe, 0x14, 
    0x171, 0xb, 0x14, 0x3, 0x15, 0x3, 0x15, 0x3, 0x15, 0x7, 0x15, 0x176, 
    0xa, 0x15, 0xc, 0x15, 0xe, 0x15, 0x179, 0xb, 0x15, 0x3, 0x16, 0x3, 0x16, 
    0x3, 0x16, 0x7, 0x16, 0x17e, 0xa, 0x16, 0xc, 0x16, 0xe, 0x16, 0x181, 
    0xb, 0x16, 0x3, 0x17, 0x3, 0x17, 0x3, 0x17, 0x7, 0x17, 0x186, 0xa, 0x17, 
    0xc, 0x17, 0xe, 0x17, 0x189, 0xb, 0x17, 0x3, 0x18, 0x3, 0x18, 0x3, 0x18, 
    0x7, 0x18, 0x18e, 0xa, 0x18, 0xc, 0x18, 0xe, 0x18, 0x191, 0xb, 0x18, 
    0x3, 0x19, 0x3, 0x19, 0x3, 0x19, 0x5, 0x19, 0x196, 0xa, 0x19, 0x3, 0x1a, 
    0x7, 0x1a, 0x199, 0xa, 0x1a, 0xc, 0x1a, 0xe, 0x1a, 0x19c, 0xb, 0x1a, 
    0x3, 0x1a, 0x3, 0x1a, 0x7, 0x1a, 0x1a0, 0xa, 0x1a, 0xc, 0x1a, 0xe, 0x1a, 
    0x1a3, 0xb, 0x1a, 0x3, 0x1a, 0x5, 0x1a, 0x1a6, 0xa, 0x1a, 0x3, 0x1a, 
    0x7, 0x1a, 0x1a9, 0xa, 0x1a, 0xc, 0x1a, 0xe, 0x1a, 0x1ac, 0xb, 0x1a, 
    0x3, 0x1b, 0x3, 0x1b, 0x5, 0x1b, 0x1b0, 0xa, 0x1b, 0x3, 0x1c, 0x3, 0x1c, 
    0x3, 0x1c, 0x3, 0x1c, 0x3, 0x1c, 0x3, 0x1c, 0x5, 0x1c, 0x1b8, 0xa, 0x1c, 
    0x3, 0x1c, 0x3, 0x1c, 0x3, 0x1c, 0x5, 0x1c, 0x1bd, 0xa, 0x1c, 0x3, 0x1c, 
    0x3, 0x1c, 0x3, 0x1c, 0x3, 0x1c, 0x3, 0x1c, 0x3, 0x1c, 0x3, 0x1c, 0x3, 
    0x1c, 0x3, 0x1c, 0x5, 0x1c, 0x1c8, 0xa, 0x1c, 0x3, 0x1c, 0x2, 0x2, 0x1d, 
    0x2, 0x4, 0x6, 0x8, 0xa, 0xc, 0xe, 0x10, 0x12, 0x14, 0x16, 0x18, 0x1a, 
    0x1c, 0x1e, 0x20, 0x22, 0x24, 0x26, 0x28, 0x2a, 0x2c, 0x2e, 0x30, 0x32, 
    0x34, 0x36, 0x2, 0xc, 0x4, 0x2, 0x44, 0x44, 0x46, 0x46, 0x3, 0x2, 0x8, 
    0xb, 0x3, 0x2, 0x1e, 0x1f, 0x4, 0x2, 0x23, 0x23, 0x45, 0x45, 0x3, 0x2, 
    0x25, 0x27, 0x4, 0x2, 0x23, 0x23, 0x44, 0x44, 0x5, 0x2, 0x7, 0x7, 0x12, 
    0x12, 0x31, 0x31, 0x3, 0x2, 0x3d, 0x3e, 0x3, 0x2, 0x41, 0x42, 0x5, 0x2, 
    0x3d, 0x3d, 0x3f, 0x40, 0x43, 0x43, 0x2, 0x201, 0x2, 0x39, 0x3, 0x2, 
    0x2, 0x2, 0x4, 0x4e, 0x3, 0x2, 0x2, 0x2, 0x6, 0xc5, 0x3, 0x2, 0x2, 0x2, 
    0x8, 0xca, 0x3, 0x2, 0x2, 0x2, 0xa, 0xcd, 0x3, 0x2, 0x2, 0x2, 0xc, 0xd2, 
    0x3, 0x2, 0x2, 0x2, 0xe, 0xda, 0x3, 0x2, 0x2, 0x2, 0x10, 0xea, 0x3, 
    0x2, 0x2, 0x2, 0x12, 0xf5, 0x3, 0x2, 0x2, 0x2, 0x14, 0xf7, 0x3, 0x2, 
    0x2, 0x2, 0x16, 0xff, 0x3, 0x2, 0x2, 0x2, 0x18, 0x12b, 0x3, 0x2, 0x2, 
    0x2, 0x1a, 0x13a, 0x3, 0x2, 0x2, 0x2, 0x1c, 0x144, 0x3, 0x2, 0x2, 0x2, 
    0x1e, 0x146, 0x3, 0x2, 0x2, 0x2, 0x20, 0x14e, 0x3, 0x2, 0x2, 0x2, 0x22, 
    0x160, 0x3, 0x2, 0x2, 0x2, 0x24, 0x162, 0x3, 0x2, 0x2, 0x2, 0x26, 0x16a, 
    0x3, 0x2, 0x2, 0x2, 0x28, 0x172, 0x3, 0x2, 0x2, 0x2, 0x2a, 0x17a, 0x3, 
    0x2, 0x2, 0x2, 0x2c, 0x182, 0x3, 0x2, 0x2, 0x2, 0x2e, 0x18a, 0x3, 0x2, 
    0x2, 0x2, 0x30, 0x192, 0x3, 0x2, 0x2, 0x2, 0x32, 0x19a, 0x3, 0x2, 0x2, 
    0x2, 0x34, 0x1af, 0x3, 0x2, 0x2, 0x2, 0x36, 0x1c7, 0x3, 0x2, 0x2, 0x2, 
    0x38, 0x3a, 0x5, 0x4, 0x3, 0x2, 0x39, 0x38, 0x3, 0x2, 0x2, 0x2, 0x39, 
    0x3a, 0x3, 0x2, 0x2, 0x2, 0x3a, 0x3c, 0x3, 0x2, 0x2, 0x2, 0x3b, 0x3d, 
    0x7, 0x3, 0x2, 0x2, 0x3c, 0x3b, 0x3, 0x2, 0x2, 0x2, 0x3c, 0x3d, 0x3, 
    0x2, 0x2, 0x2, 0x3d, 0x41, 0x3, 0x2, 0x2, 0x2, 0x3e, 0x40, 0x5, 0x6, 
    0x4, 0x2, 0x3f, 0x3e, 0x3, 0x2, 0x2, 0x2, 0x40, 0x43, 0x3, 0x2, 0x2, 
    0x2, 0x41, 0x3f, 0x3, 0x2, 0x2, 0x2, 0x41, 0x42, 0x3, 0x2, 0x2, 0x2, 
    0x42, 0x44, 0x3, 0x2, 0x2, 0x2, 0x43, 0x41, 0x3, 0x2, 0x2, 0x2, 0x44, 
    0x45, 0x7, 0x2, 0x2, 0x3, 0x45, 0x3, 0x3, 0x2, 0x2, 0x2, 0x46, 0x48, 
    0x7, 0x44, 0x2, 0x2, 0x47, 0x49, 0x9, 0x2, 0x2, 0x2, 0x48, 0x47, 0x3, 
    0x2, 0x2, 0x2, 0x48, 0x49, 0x3, 0x2, 0x2, 0x2, 0x49, 0x4f, 0x3, 0x2, 
    0x2, 0x2, 0x4a, 0x4c, 0x7, 0x46, 0x2, 0x2, 0x4b, 0x4d, 0x7, 0x4, 0x2, 
    0x2, 0x4c, 0x4b, 0x3, 0x2, 0x2, 0x2, 0x4c, 0x4d, 0x3, 0x2, 0x2, 0x2, 
    0x4d, 0x4f, 0x3, 0x2, 0x2, 0x2, 0x4e, 0x46, 0x3, 0x2, 0x2, 0x2, 0x4e, 
    0x4a, 0x3, 0x2, 0x2, 0x2, 0x4f, 0x5, 0x3, 0x2, 0x2, 0x2, 0x50, 0x52, 
    0x7, 0x5, 0x2, 0x2, 0x51, 0x53, 0x7, 0x39, 0x2, 0x2, 0x52, 0x51, 0x3, 
    0x2, 0x2, 0x2, 0x52, 0x53, 0x3, 0x2, 0x2, 0x2, 0x53, 0x54, 0x3, 0x2, 
    0x2, 0x2, 0x54, 0x57, 0x5, 0xe, 0x8, 0x2, 0x55, 0x56, 0x7, 0x6, 0x2, 
    0x2, 0x56, 0x58, 0x5, 0xc, 0x7, 0x2, 0x57, 0x55, 0x3, 0x2, 0x2, 0x2, 
    0x57, 0x58, 0x3, 0x2, 0x2, 0x2, 0x58, 0x5a, 0x3, 0x2, 0x2, 0x2, 0x59, 
    0x5b, 0x7, 0x7, 0x2, 0x2, 0x5a, 0x59, 0x3, 0x2, 0x2, 0x2, 0x5a, 0x5b, 
    0x3, 0x2, 0x2, 0x2, 0x5b, 0xc6, 0x3, 0x2, 0x2, 0x2, 0x5c, 0x5e, 0x9, 
    0x3, 0x2, 0x2, 0x5d, 0x5c, 0x3, 0x2, 0x2, 0x2, 0x5d, 0x5e, 0x3, 0x2, 
    0x2, 0x2, 0x5e, 0x5f, 0x3, 0x2, 0x2, 0x2, 0x5f, 0xc6, 0x5, 0xc, 0x7, 
    0x2, 0x60, 0x61, 0x7, 0xc, 0x2, 0x2, 0x61, 0x6b, 0x5, 0x26, 0x14, 0x2, 
    0x62, 0x63, 0x7, 0xd, 0x2, 0x2, 0x63, 0x6c, 0x7, 0x44, 0x2, 0x2, 0x64, 
    0x65, 0x7, 0xe, 0x2, 0x2, 0x65, 0x67, 0x7, 0x44, 0x2, 0x2, 0x66, 0x64, 
    0x3, 0x2, 0x2, 0x2, 0x67, 0x6a, 0x3, 0x2, 0x2, 0x2, 0x68, 0x66, 0x3, 
    0x2, 0x2, 0x2, 0x68, 0x69, 0x3, 0x2, 0x2, 0x2, 0x69, 0x6c, 0x3, 0x2, 
    0x2, 0x2, 0x6a, 0x68, 0x3, 0x2, 0x2, 0x2, 0x6b, 0x62, 0x3, 0x2, 0x2, 
    0x2, 0x6b, 0x68, 0x3, 0x2, 0x2, 0x2, 0x6c, 0xc6, 0x3, 0x2, 0x2, 0x2, 
    0x6d, 0x6e, 0x7, 0xf, 0x2, 0x2, 0x6e, 0x73, 0x7, 0x44, 0x2, 0x2, 0x6f, 
    0x70, 0x7, 0xe, 0x2, 0x2, 0x70, 0x72, 0x7, 0x44, 0x2, 0x2, 0x71, 0x6f, 
    0x3, 0x2, 0x2, 0x2, 0x72, 0x75, 0x3, 0x2, 0x2, 0x2, 0x73, 0x71, 0x3, 
    0x2, 0x2, 0x2, 0x73, 0x74, 0x3, 0x2, 0x2, 0x2, 0x74, 0xc6, 0x3, 0x2, 
    0x2, 0x2, 0x75, 0x73, 0x3, 0x2, 0x2, 0x2, 0x76, 0x77, 0x7, 0x10, 0x2, 
    0x2, 0x77, 0xc6, 0x7, 0x46, 0x2, 0x2, 0x78, 0x7a, 0x7, 0x11, 0x2, 0x2, 
    0x79, 0x7b, 0x7, 0x39, 0x2, 0x2, 0x7a, 0x79, 0x3, 0x2, 0x2, 0x2, 0x7a, 
    0x7b, 0x3, 0x2, 0x2, 0x2, 0x7b, 0x7c, 0x3, 0x2, 0x2, 0x2, 0x7c, 0x7d, 
    0x7, 0x44, 0x2, 0x2, 0x7d, 0x7e, 0x5, 0x12, 0xa, 0x2, 0x7e, 0x7f, 0x7, 
    0x12, 0x2, 0x2, 0x7f, 0x80, 0x5, 0x8, 0x5, 0x2, 0x80, 0x81, 0x7, 0x13, 
    0x2, 0x2, 0x81, 0xc6, 0x3, 0x2, 0x2, 0x2, 0x82, 0x83, 0x7, 0x14, 0x2, 
    0x2, 0x83, 0x84, 0x7, 0x44, 0x2, 0x2, 0x84, 0x87, 0x5, 0x36, 0x1c, 0x2, 
    0x85, 0x86, 0x7, 0xd, 0x2, 0x2, 0x86, 0x88, 0x7, 0x44, 0x2, 0x2, 0x87, 
    0x85, 0x3, 0x2, 0x2, 0x2, 0x87, 0x88, 0x3, 0x2, 0x2, 0x2, 0x88, 0xc6, 
    0x3, 0x2, 0x2, 0x2, 0x89, 0x8a, 0x7, 0x15, 0x2, 0x2, 0x8a, 0x8b, 0x7, 
    0x44, 0x2, 0x2, 0x8b, 0x8c, 0x7, 0x7, 0x2, 0x2, 0x8c, 0x8d, 0x5, 0x18, 
    0xd, 0x2, 0x8d, 0x8e, 0x7, 0x16, 0x2, 0x2, 0x8e, 0x8f, 0x5, 0x8, 0x5, 
    0x2, 0x8f, 0x90, 0x7, 0x13, 0x2, 0x2, 0x90, 0xc6, 0x3, 0x2, 0x2, 0x2, 
    0x91, 0x92, 0x7, 0x17, 0x2, 0x2, 0x92, 0x93, 0x7, 0x44, 0x2, 0x2, 0x93, 
    0x94, 0x7, 0x18, 0x2, 0x2, 0x94, 0xc6, 0x5, 0x18, 0xd, 0x2, 0x95, 0x96, 
    0x7, 0x19, 0x2, 0x2, 0x96, 0x97, 0x5, 0x1e, 0x10, 0x2, 0x97, 0x9a, 0x5, 
    0x8, 0x5, 0x2, 0x98, 0x99, 0x7, 0x1a, 0x2, 0x2, 0x99, 0x9b, 0x5, 0x8, 
    0x5, 0x2, 0x9a, 0x98, 0x3, 0x2, 0x2, 0x2, 0x9a, 0x9b, 0x3, 0x2, 0x2, 
    0x2, 0x9b, 0x9c, 0x3, 0x2, 0x2, 0x2, 0x9c, 0x9d, 0x7, 0x13, 0x2, 0x2, 
    0x9d, 0xc6, 0x3, 0x2, 0x2, 0x2, 0x9e, 0x9f, 0x7, 0x1b, 0x2, 0x2, 0x9f, 
    0xa0, 0x5, 0x18, 0xd, 0x2, 0xa0, 0xa2, 0x7, 0x17, 0x2, 0x2, 0xa1, 0xa3, 
    0x7, 0x1c, 0x2, 0x2, 0xa2, 0xa1, 0x3, 0x2, 0x2, 0x2, 0xa2, 0xa3, 0x3, 
    0x2, 0x2, 0x2, 0xa3, 0xa4, 0x3, 0x2, 0x2, 0x2, 0xa4, 0xa9, 0x5, 0xa, 
    0x6, 0x2, 0xa5, 0xa6, 0x7, 0x1c, 0x2, 0x2, 0xa6, 0xa8, 0x5, 0xa, 0x6, 
    0x2, 0xa7, 0xa5, 0x3, 0x2, 0x2, 0x2, 0xa8, 0xab, 0x3, 0x2, 0x2, 0x2, 
    0xa9, 0xa7, 0x3, 0x2, 0x2, 0x2, 0xa9, 0xaa, 0x3, 0x2, 0x2, 0x2, 0xaa, 
    0xac, 0x3, 0x2, 0x2, 0x2, 0xab, 0xa9, 0x3, 0x2, 0x2, 0x2, 0xac, 0xad, 
    0x7, 0x13, 0x2, 0x2, 0xad, 0xc6, 0x3, 0x2, 0x2, 0x2, 0xae, 0xaf, 0x7, 
    0x1d, 0x2, 0x2, 0xaf, 0xb0, 0x7, 0x44, 0x2, 0x2, 0xb0, 0xb2, 0x7, 0x12, 
    0x2, 0x2, 0xb1, 0xb3, 0x7, 0x1c, 0x2, 0x2, 0xb2, 0xb1, 0x3, 0x2, 0x2, 
    0x2, 0xb2, 0xb3, 0x3, 0x2, 0x2, 0x2, 0xb3, 0xb4, 0x3, 0x2, 0x2, 0x2, 
    0xb4, 0xb9, 0x7, 0x45, 0x2, 0x2, 0xb5, 0xb6, 0x7, 0x1c, 0x2, 0x2, 0xb6, 
    0xb8, 0x7, 0x45, 0x2, 0x2, 0xb7, 0xb5, 0x3, 0x2, 0x2, 0x2, 0xb8, 0xbb, 
    0x3, 0x2, 0x2, 0x2, 0xb9, 0xb7, 0x3, 0x2, 0x2, 0x2, 0xb9, 0xba, 0x3, 
    0x2, 0x2, 0x2, 0xba, 0xc6, 0x3, 0x2, 0x2, 0x2, 0xbb, 0xb9, 0x3, 0x2, 
    0x2, 0x2, 0xbc, 0xbd, 0x9, 0x4, 0x2, 0x2, 0xbd, 0xbe, 0x7, 0x44, 0x2, 
    0x2, 0xbe, 0xc0, 0x7, 0x20, 0x2, 0x2, 0xbf, 0xc1, 0x5, 0x24, 0x13, 0x2, 
    0xc0, 0xbf, 0x3, 0x2, 0x2, 0x2, 0xc0, 0xc1, 0x3, 0x2, 0x2, 0x2, 0xc1, 
    0xc2, 0x3, 0x2, 0x2, 0x2, 0xc2, 0xc6, 0x7, 0x21, 0x2, 0x2, 0xc3, 0xc4, 
    0x7, 0x22, 0x2, 0x2, 0xc4, 0xc6, 0x5, 0x18, 0xd, 0x2, 0xc5, 0x50, 0x3, 
    0x2, 0x2, 0x2, 0xc5, 0x5d, 0x3, 0x2, 0x2, 0x2, 0xc5, 0x60, 0x3, 0x2, 
    0x2, 0x2, 0xc5, 0x6d, 0x3, 0x2, 0x2, 0x2, 0xc5, 0x76, 0x3, 0x2, 0x2, 
    0x2, 0xc5, 0x78, 0x3, 0x2, 0x2, 0x2, 0xc5, 0x82, 0x3, 0x2, 0x2, 0x2, 
    0xc5, 0x89, 0x3, 0x2, 0x2, 0x2, 0xc5, 0x91, 0x3, 0x2, 0x2, 0x2, 0xc5, 
    0x95, 0x3, 0x2, 0x2, 0x2, 0xc5, 0x9e, 0x3, 0x2, 0x2, 0x2, 0xc5, 0xae, 
    0x3, 0x2, 0x2, 0x2, 0xc5, 0xbc, 0x3, 0x2, 0x2, 0x2, 0xc5, 0xc3, 0x3, 
    0x2, 0x2, 0x2, 0xc6, 0x7, 0x3, 0x2, 0x2, 0x2, 0xc7, 0xc9, 0x5, 0x6, 
    0x4, 0x2, 0xc8, 0xc7, 0x3, 0x2, 0x2, 0x2, 0xc9, 0xcc, 0x3, 0x2, 0x2, 
    0x2, 0xca, 0xc8, 0x3, 0x2, 0x2, 0x2, 0xca, 0xcb, 0x3, 0x2, 0x2, 0x2, 
    0xcb, 0x9, 0x3, 0x2, 0x2, 0x2, 0xcc, 0xca, 0x3, 0x2, 0x2, 0x2, 0xcd, 
    0xce, 0x9, 0x5, 0x2, 0x2, 0xce, 0xcf, 0x7, 0x24, 0x2, 0x2, 0xcf, 0xd0, 
    0x5, 0x8, 0x5, 0x2, 0xd0, 0xb, 0x3, 0x2, 0x2, 0x2, 0xd1, 0xd3, 0x7, 
    0x41, 0x2, 0x2, 0xd2, 0xd1, 0x3, 0x2, 0x2, 0x2, 0xd2, 0xd3, 0x3, 0x2, 
    0x2, 0x2, 0xd3, 0xd4, 0x3, 0x2, 0x2, 0x2, 0xd4, 0xd5, 0x9, 0x6, 0x2, 
    0x2, 0xd5, 0xd8, 0x5, 0x18, 0xd, 0x2, 0xd6, 0xd7, 0x7, 0xd, 0x2, 0x2, 
    0xd7, 0xd9, 0x7, 0x44, 0x2, 0x2, 0xd8, 0xd6, 0x3, 0x2, 0x2, 0x2, 0xd8, 
    0xd9, 0x3, 0x2, 0x2, 0x2, 0xd9, 0xd, 0x3, 0x2, 0x2, 0x2, 0xda, 0xdf, 
    0x5, 0x10, 0x9, 0x2, 0xdb, 0xdc, 0x7, 0x28, 0x2, 0x2, 0xdc, 0xde, 0x5, 
    0x10, 0x9, 0x2, 0xdd, 0xdb, 0x3, 0x2, 0x2, 0x2, 0xde, 0xe1, 0x3, 0x2, 
    0x2, 0x2, 0xdf, 0xdd, 0x3, 0x2, 0x2, 0x2, 0xdf, 0xe0, 0x3, 0x2, 0x2, 
    0x2, 0xe0, 0xf, 0x3, 0x2, 0x2, 0x2, 0xe1, 0xdf, 0x3, 0x2, 0x2, 0x2, 
    0xe2, 0xe3, 0x7, 0x44, 0x2, 0x2, 0xe3, 0xeb, 0x5, 0x12, 0xa, 0x2, 0xe4, 
    0xe6, 0x7, 0x29, 0x2, 0x2, 0xe5, 0xe7, 0x5, 0x14, 0xb, 0x2, 0xe6, 0xe5, 
    0x3, 0x2, 0x2, 0x2, 0xe6, 0xe7, 0x3, 0x2, 0x2, 0x2, 0xe7, 0xe8, 0x3, 
    0x2, 0x2, 0x2, 0xe8, 0xeb, 0x7, 0x2a, 0x2, 0x2, 0xe9, 0xeb, 0x5, 0x14, 
    0xb, 0x2, 0xea, 0xe2, 0x3, 0x2, 0x2, 0x2, 0xea, 0xe4, 0x3, 0x2, 0x2, 
    0x2, 0xea, 0xe9, 0x3, 0x2, 0x2, 0x2, 0xeb, 0xec, 0x3, 0x2, 0x2, 0x2, 
    0xec, 0xed, 0x7, 0x12, 0x2, 0x2, 0xed, 0xee, 0x5, 0x18, 0xd, 0x2, 0xee, 
    0x11, 0x3, 0x2, 0x2, 0x2, 0xef, 0xf6, 0x5, 0x16, 0xc, 0x2, 0xf0, 0xf2, 
    0x7, 0x29, 0x2, 0x2, 0xf1, 0xf3, 0x5, 0x14, 0xb, 0x2, 0xf2, 0xf1, 0x3, 
    0x2, 0x2, 0x2, 0xf2, 0xf3, 0x3, 0x2, 0x2, 0x2, 0xf3, 0xf4, 0x3, 0x2, 
    0x2, 0x2, 0xf4, 0xf6, 0x7, 0x2a, 0x2, 0x2, 0xf5, 0xef, 0x3, 0x2, 0x2, 
    0x2, 0xf5, 0xf0, 0x3, 0x2, 0x2, 0x2, 0xf6, 0x13, 0x3, 0x2, 0x2, 0x2, 
    0xf7, 0xfc, 0x5, 0x16, 0xc, 0x2, 0xf8, 0xf9, 0x7, 0xe, 0x2, 0x2, 0xf9, 
    0xfb, 0x5, 0x16, 0xc, 0x2, 0xfa, 0xf8, 0x3, 0x2, 0x2, 0x2, 0xfb, 0xfe, 
    0x3, 0x2, 0x2, 0x2, 0xfc, 0xfa, 0x3, 0x2, 0x2, 0x2, 0xfc, 0xfd, 0x3, 
    0x2, 0x2, 0x2, 0xfd, 0x15, 0x3, 0x2, 0x2, 0x2, 0xfe, 0xfc, 0x3, 0x2, 
    0x2, 0x2, 0xff, 0x100, 0x9, 0x7, 0x2, 0x2, 0x100, 0x17, 0x3, 0x2, 0x2, 
    0x2, 0x101, 0x103, 0x7, 0x5, 0x2, 0x2, 0x102, 0x104, 0x7, 0x39, 0x2, 
    0x2, 0x103, 0x102, 0x3, 0x2, 0x2, 0x2, 0x103, 0x104, 0x3, 0x2, 0x2, 
    0x2, 0x104, 0x105, 0x3, 0x2, 0x2, 0x2, 0x105, 0x106, 0x5, 0xe, 0x8, 
    0x2, 0x106, 0x107, 0x7, 0x7, 0x2, 0x2, 0x107, 0x108, 0x5, 0x18, 0xd, 
    0x2, 0x108, 0x12c, 0x3, 0x2, 0x2, 0x2, 0x109, 0x10a, 0x7, 0x2b, 0x2, 
    0x2, 0x10a, 0x10b, 0x5, 0x12, 0xa, 0x2, 0x10b, 0x10c, 0x7, 0x24, 0x2, 
    0x2, 0x10c, 0x10d, 0x5, 0x18, 0xd, 0x2, 0x10d, 0x12c, 0x3, 0x2, 0x2, 
    0x2, 0x10e, 0x10f, 0x7, 0x2c, 0x2, 0x2, 0x10f, 0x110, 0x5, 0x18, 0xd, 
    0x2, 0x110, 0x111, 0x7, 0x17, 0x2, 0x2, 0x111, 0x112, 0x5, 0x18, 0xd, 
    0x2, 0x112, 0x12c, 0x3, 0x2, 0x2, 0x2, 0x113, 0x114, 0x7, 0x19, 0x2, 
    0x2, 0x114, 0x115, 0x5, 0x1c, 0xf, 0x2, 0x115, 0x116, 0x7, 0x2d, 0x2, 
    0x2, 0x116, 0x117, 0x5, 0x18, 0xd, 0x2, 0x117, 0x118, 0x7, 0x1a, 0x2, 
    0x2, 0x118, 0x119, 0x5, 0x18, 0xd, 0x2, 0x119, 0x12c, 0x3, 0x2, 0x2, 
    0x2, 0x11a, 0x11b, 0x7, 0x1b, 0x2, 0x2, 0x11b, 0x11c, 0x5, 0x18, 0xd, 
    0x2, 0x11c, 0x11e, 0x7, 0x17, 0x2, 0x2, 0x11d, 0x11f, 0x7, 0x1c, 0x2, 
    0x2, 0x11e, 0x11d, 0x3, 0x2, 0x2, 0x2, 0x11e, 0x11f, 0x3, 0x2, 0x2, 
    0x2, 0x11f, 0x120, 0x3, 0x2, 0x2, 0x2, 0x120, 0x125, 0x5, 0x1a, 0xe, 
    0x2, 0x121, 0x122, 0x7, 0x1c, 0x2, 0x2, 0x122, 0x124, 0x5, 0x1a, 0xe, 
    0x2, 0x123, 0x121, 0x3, 0x2, 0x2, 0x2, 0x124, 0x127, 0x3, 0x2, 0x2, 
    0x2, 0x125, 0x123, 0x3, 0x2, 0x2, 0x2, 0x125, 0x126, 0x3, 0x2, 0x2, 
    0x2, 0x126, 0x128, 0x3, 0x2, 0x2, 0x2, 0x127, 0x125, 0x3, 0x2, 0x2, 
    0x2, 0x128, 0x129, 0x7, 0x13, 0x2, 0x2, 0x129, 0x12c, 0x3, 0x2, 0x2, 
    0x2, 0x12a, 0x12c, 0x5, 0x24, 0x13, 0x2, 0x12b, 0x101, 0x3, 0x2, 0x2, 
    0x2, 0x12b, 0x109, 0x3, 0x2, 0x2, 0x2, 0x12b, 0x10e, 0x3, 0x2, 0x2, 
    0x2, 0x12b, 0x113, 0x3, 0x2, 0x2, 0x2, 0x12b, 0x11a, 0x3, 0x2, 0x2, 
    0x2, 0x12b, 0x12a, 0x3, 0x2, 0x2, 0x2, 0x12c, 0x19, 0x3, 0x2, 0x2, 0x2, 
    0x12d, 0x13b, 0x7, 0x45, 0x2, 0x2, 0x12e, 0x13b, 0x7, 0x23, 0x2, 0x2, 
    0x12f, 0x130, 0x7, 0x2e, 0x2, 0x2, 0x130, 0x13b, 0x7, 0x2f, 0x2, 0x2, 
    0x131, 0x132, 0x5, 0x16, 0xc, 0x2, 0x132, 0x133, 0x7, 0x3a, 0x2, 0x2, 
    0x133, 0x135, 0x3, 0x2, 0x2, 0x2, 0x134, 0x131, 0x3, 0x2, 0x2, 0x2, 
    0x134, 0x135, 0x3, 0x2, 0x2, 0x2, 0x135, 0x136, 0x3, 0x2, 0x2, 0x2, 
    0x136, 0x137, 0x5, 0x16, 0xc, 0x2, 0x137, 0x138, 0x7, 0x30, 0x2, 0x2, 
    0x138, 0x139, 0x5, 0x16, 0xc, 0x2, 0x139, 0x13b, 0x3, 0x2, 0x2, 0x2, 
    0x13a, 0x12d, 0x3, 0x2, 0x2, 0x2, 0x13a, 0x12e, 0x3, 0x2, 0x2, 0x2, 
    0x13a, 0x12f, 0x3, 0x2, 0x2, 0x2, 0x13a, 0x134, 0x3, 0x2, 0x2, 0x2, 
    0x13b, 0x13c, 0x3, 0x2, 0x2, 0x2, 0x13c, 0x13d, 0x7, 0x24, 0x2, 0x2, 
    0x13d, 0x13e, 0x5, 0x18, 0xd, 0x2, 0x13e, 0x1b, 0x3, 0x2, 0x2, 0x2, 
    0x13f, 0x145, 0x5, 0x1e, 0x10, 0x2, 0x140, 0x141, 0x5, 0x24, 0x13, 0x2, 
    0x141, 0x142, 0x9, 0x8, 0x2, 0x2, 0x142, 0x143, 0x5, 0x24, 0x13, 0x2, 
    0x143, 0x145, 0x3, 0x2, 0x2, 0x2, 0x144, 0x13f, 0x3, 0x2, 0x2, 0x2, 
    0x144, 0x140, 0x3, 0x2, 0x2, 0x2, 0x145, 0x1d, 0x3, 0x2, 0x2, 0x2, 0x146, 
    0x14b, 0x5, 0x20, 0x11, 0x2, 0x147, 0x148, 0x7, 0x1c, 0x2, 0x2, 0x148, 
    0x14a, 0x5, 0x20, 0x11, 0x2, 0x149, 0x147, 0x3, 0x2, 0x2, 0x2, 0x14a, 
    0x14d, 0x3, 0x2, 0x2, 0x2, 0x14b, 0x149, 0x3, 0x2, 0x2, 0x2, 0x14b, 
    0x14c, 0x3, 0x2, 0x2, 0x2, 0x14c, 0x1f, 0x3, 0x2, 0x2, 0x2, 0x14d, 0x14b, 
    0x3, 0x2, 0x2, 0x2, 0x14e, 0x153, 0x5, 0x22, 0x12, 0x2, 0x14f, 0x150, 
    0x7, 0x32, 0x2, 0x2, 0x150, 0x152, 0x5, 0x22, 0x12, 0x2, 0x151, 0x14f, 
    0x3, 0x2, 0x2, 0x2, 0x152, 0x155, 0x3, 0x2, 0x2, 0x2, 0x153, 0x151, 
    0x3, 0x2, 0x2, 0x2, 0x153, 0x154, 0x3, 0x2, 0x2, 0x2, 0x154, 0x21, 0x3, 
    0x2, 0x2, 0x2, 0x155, 0x153, 0x3, 0x2, 0x2, 0x2, 0x156, 0x158, 0x7, 
    0x33, 0x2, 0x2, 0x157, 0x156, 0x3, 0x2, 0x2, 0x2, 0x157, 0x158, 0x3, 
    0x2, 0x2, 0x2, 0x158, 0x159, 0x3, 0x2, 0x2, 0x2, 0x159, 0x161, 0x7, 
    0x46, 0x2, 0x2, 0x15a, 0x15b, 0x7, 0x34, 0x2, 0x2, 0x15b, 0x161, 0x5, 
    0x22, 0x12, 0x2, 0x15c, 0x15d, 0x7, 0x29, 0x2, 0x2, 0x15d, 0x15e, 0x5, 
    0x1e, 0x10, 0x2, 0x15e, 0x15f, 0x7, 0x2a, 0x2, 0x2, 0x15f, 0x161, 0x3, 
    0x2, 0x2, 0x2, 0x160, 0x157, 0x3, 0x2, 0x2, 0x2, 0x160, 0x15a, 0x3, 
    0x2, 0x2, 0x2, 0x160, 0x15c, 0x3, 0x2, 0x2, 0x2, 0x161, 0x23, 0x3, 0x2, 
    0x2, 0x2, 0x162, 0x167, 0x5, 0x26, 0x14, 0x2, 0x163, 0x164, 0x7, 0xe, 
    0x2, 0x2, 0x164, 0x166, 0x5, 0x26, 0x14, 0x2, 0x165, 0x163, 0x3, 0x2, 
    0x2, 0x2, 0x166, 0x169, 0x3, 0x2, 0x2, 0x2, 0x167, 0x165, 0x3, 0x2, 
    0x2, 0x2, 0x167, 0x168, 0x3, 0x2, 0x2, 0x2, 0x168, 0x25, 0x3, 0x2, 0x2, 
    0x2, 0x169, 0x167, 0x3, 0x2, 0x2, 0x2, 0x16a, 0x16f, 0x5, 0x28, 0x15, 
    0x2, 0x16b, 0x16c, 0x7, 0x3a, 0x2, 0x2, 0x16c, 0x16e, 0x5, 0x28, 0x15, 
    0x2, 0x16d, 0x16b, 0x3, 0x2, 0x2, 0x2, 0x16e, 0x171, 0x3, 0x2, 0x2, 
    0x2, 0x16f, 0x16d, 0x3, 0x2, 0x2, 0x2, 0x16f, 0x170, 0x3, 0x2, 0x2, 
    0x2, 0x170, 0x27, 0x3, 0x2, 0x2, 0x2, 0x171, 0x16f, 0x3, 0x2, 0x2, 0x2, 
    0x172, 0x177, 0x5, 0x2a, 0x16, 0x2, 0x173, 0x174, 0x7, 0x30, 0x2, 0x2, 
    0x174, 0x176, 0x5, 0x2a, 0x16, 0x2, 0x175, 0x173, 0x3, 0x2, 0x2, 0x2, 
    0x176, 0x179, 0x3, 0x2, 0x2, 0x2, 0x177, 0x175, 0x3, 0x2, 0x2, 0x2, 
    0x177, 0x178, 0x3, 0x2, 0x2, 0x2, 0x178, 0x29, 0x3, 0x2, 0x2, 0x2, 0x179, 
    0x177, 0x3, 0x2, 0x2, 0x2, 0x17a, 0x17f, 0x5, 0x2c, 0x17, 0x2, 0x17b, 
    0x17c, 0x7, 0x35, 0x2, 0x2, 0x17c, 0x17e, 0x5, 0x2c, 0x17, 0x2, 0x17d, 
    0x17b, 0x3, 0x2, 0x2, 0x2, 0x17e, 0x181, 0x3, 0x2, 0x2, 0x2, 0x17f, 
    0x17d, 0x3, 0x2, 0x2, 0x2, 0x17f, 0x180, 0x3, 0x2, 0x2, 0x2, 0x180, 
    0x2b, 0x3, 0x2, 0x2, 0x2, 0x181, 0x17f, 0x3, 0x2, 0x2, 0x2, 0x182, 0x187, 
    0x5, 0x2e, 0x18, 0x2, 0x183, 0x184, 0x7, 0x3c, 0x2, 0x2, 0x184, 0x186, 
    0x5, 0x2e, 0x18, 0x2, 0x185, 0x183, 0x3, 0x2, 0x2, 0x2, 0x186, 0x189, 
    0x3, 0x2, 0x2, 0x2, 0x187, 0x185, 0x3, 0x2, 0x2, 0x2, 0x187, 0x188, 
    0x3, 0x2, 0x2, 0x2, 0x188, 0x2d, 0x3, 0x2, 0x2, 0x2, 0x189, 0x187, 0x3, 
    0x2, 0x2, 0x2, 0x18a, 0x18f, 0x5, 0x30, 0x19, 0x2, 0x18b, 0x18c, 0x7, 
    0x3b, 0x2, 0x2, 0x18c, 0x18e, 0x5, 0x30, 0x19, 0x2, 0x18d, 0x18b, 0x3, 
    0x2, 0x2, 0x2, 0x18e, 0x191, 0x3, 0x2, 0x2, 0x2, 0x18f, 0x18d, 0x3, 
    0x2, 0x2, 0x2, 0x18f, 0x190, 0x3, 0x2, 0x2, 0x2, 0x190, 0x2f, 0x3, 0x2, 
    0x2, 0x2, 0x191, 0x18f, 0x3, 0x2, 0x2, 0x2, 0x192, 0x195, 0x5, 0x32, 
    0x1a, 0x2, 0x193, 0x194, 0x9, 0x9, 0x2, 0x2, 0x194, 0x196, 0x5, 0x32, 
    0x1a, 0x2, 0x195, 0x193, 0x3, 0x2, 0x2, 0x2, 0x195, 0x196, 0x3, 0x2, 
    0x2, 0x2, 0x196, 0x31, 0x3, 0x2, 0x2, 0x2, 0x197, 0x199, 0x9, 0xa, 0x2, 
    0x2, 0x198, 0x197, 0x3, 0x2, 0x2, 0x2, 0x199, 0x19c, 0x3, 0x2, 0x2, 
    0x2, 0x19a, 0x198, 0x3, 0x2, 0x2, 0x2, 0x19a, 0x19b, 0x3, 0x2, 0x2, 
    0x2, 0x19b, 0x1a5, 0x3, 0x2, 0x2, 0x2, 0x19c, 0x19a, 0x3, 0x2, 0x2, 
    0x2, 0x19d, 0x1a1, 0x7, 0x44, 0x2, 0x2, 0x19e, 0x1a0, 0x5, 0x34, 0x1b, 
    0x2, 0x19f, 0x19e, 0x3, 0x2, 0x2, 0x2, 0x1a0, 0x1a3, 0x3, 0x2, 0x2, 
    0x2, 0x1a1, 0x19f, 0x3, 0x2, 0x2, 0x2, 0x1a1, 0x1a2, 0x3, 0x2, 0x2, 
    0x2, 0x1a2, 0x1a6, 0x3, 0x2, 0x2, 0x2, 0x1a3, 0x1a1, 0x3, 0x2, 0x2, 
    0x2, 0x1a4, 0x1a6, 0x5, 0x36, 0x1c, 0x2, 0x1a5, 0x19d, 0x3, 0x2, 0x2, 
    0x2, 0x1a5, 0x1a4, 0x3, 0x2, 0x2, 0x2, 0x1a6, 0x1aa, 0x3, 0x2, 0x2, 
    0x2, 0x1a7, 0x1a9, 0x9, 0xb, 0x2, 0x2, 0x1a8, 0x1a7, 0x3, 0x2, 0x2, 
    0x2, 0x1a9, 0x1ac, 0x3, 0x2, 0x2, 0x2, 0x1aa, 0x1a8, 0x3, 0x2, 0x2, 
    0x2, 0x1aa, 0x1ab, 0x3, 0x2, 0x2, 0x2, 0x1ab, 0x33, 0x3, 0x2, 0x2, 0x2, 
    0x1ac, 0x1aa, 0x3, 0x2, 0x2, 0x2, 0x1ad, 0x1b0, 0x7, 0x44, 0x2, 0x2, 
    0x1ae, 0x1b0, 0x5, 0x36, 0x1c, 0x2, 0x1af, 0x1ad, 0x3, 0x2, 0x2, 0x2, 
    0x1af, 0x1ae, 0x3, 0x2, 0x2, 0x2, 0x1b0, 0x35, 0x3, 0x2, 0x2, 0x2, 0x1b1, 
    0x1c8, 0x7, 0x36, 0x2, 0x2, 0x1b2, 0x1c8, 0x7, 0x37, 0x2, 0x2, 0x1b3, 
    0x1c8, 0x7, 0x23, 0x2, 0x2, 0x1b4, 0x1c8, 0x7, 0x45, 0x2, 0x2, 0x1b5, 
    0x1b7, 0x7, 0x2e, 0x2, 0x2, 0x1b6, 0x1b8, 0x5, 0x24, 0x13, 0x2, 0x1b7, 
    0x1b6, 0x3, 0x2, 0x2, 0x2, 0x1b7, 0x1b8, 0x3, 0x2, 0x2, 0x2, 0x1b8, 
    0x1b9, 0x3, 0x2, 0x2, 0x2, 0x1b9, 0x1c8, 0x7, 0x2f, 0x2, 0x2, 0x1ba, 
    0x1bc, 0x7, 0x29, 0x2, 0x2, 0x1bb, 0x1bd, 0x5, 0x18, 0xd, 0x2, 0x1bc, 
    0x1bb, 0x3, 0x2, 0x2, 0x2, 0x1bc, 0x1bd, 0x3, 0x2, 0x2, 0x2, 0x1bd, 
    0x1be, 0x3, 0x2, 0x2, 0x2, 0x1be, 0x1c8, 0x7, 0x2a, 0x2, 0x2, 0x1bf, 
    0x1c0, 0x7, 0x38, 0x2, 0x2, 0x1c0, 0x1c1, 0x5, 0x18, 0xd, 0x2, 0x1c1, 
    0x1c2, 0x7, 0x13, 0x2, 0x2, 0x1c2, 0x1c8, 0x3, 0x2, 0x2, 0x2, 0x1c3, 
    0x1c4, 0x7, 0x20, 0x2, 0x2, 0x1c4, 0x1c5, 0x5, 0x18, 0xd, 0x2, 0x1c5, 
    0x1c6, 0x7, 0x21, 0x2, 0x2, 0x1c6, 0x1c8, 0x3, 0x2, 0x2, 0x2, 0x1c7, 
    0x1b1, 0x3, 0x2, 0x2, 0x2, 0x1c7, 0x1b2, 0x3, 0x2, 0x2, 0x2, 0x1c7, 
    0x1b3, 0x3, 0x2, 0x2, 0x2, 0x1c7, 0x1b4, 0x3, 0x2, 0x2, 0x2, 0x1c7, 
    0x1b5, 0x3, 0x2, 0x2, 0x2, 0x1c7, 0x1ba, 0x3, 0x2, 0x2, 0x2, 0x1c7, 
    0x1bf, 0x3, 0x2, 0x2, 0x2, 0x1c7, 0x1c3, 0x3, 0x2, 0x2, 0x2, 0x1c8, 
    0x37, 0x3, 0x2, 0x2, 0x2, 0x3b, 0x39, 0x3c, 0x41, 0x48, 0x4c, 0x4e, 
    0x52, 0x57, 0x5a, 0x5d, 0x68, 0x6b, 0x73, 0x7a, 0x87, 0x9a, 0xa2, 0xa9, 
    0xb2, 0xb9, 0xc0, 0xc5, 0xca, 0xd2, 0xd8, 0xdf, 0xe6, 0xea, 0xf2, 0xf5, 
    0xfc, 0x103, 0x11e, 0x125, 0x12b, 0x134, 0x13a, 0x144, 0x14b, 0x153, 
    0x157, 0x160, 0x167, 0x16f, 0x177, 0x17f, 0x187, 0x18f, 0x195, 0x19a, 
    0x1a1, 0x1a5, 0x1aa, 0x1af, 0x1b7, 0x1bc, 0x1c7, 
  };

  atn::ATNDeserializer deserializer;
  _atn = deserializer.deserialize(_serializedATN);

  size_t count = _atn.getNumberOfDecisions();
  _decisionToDFA.reserve(count);
  for (size_t i = 0; i < count; i++) { 
    _decisionToDFA.emplace_back(_atn.getDecisionState(i), i);
  }
}


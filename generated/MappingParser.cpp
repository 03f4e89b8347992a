
// Generated from Mapping.g4 by ANTLR 4.7.2



#include "MappingParser.h"


using namespace antlrcpp;
using namespace txcat::generated;
using namespace antlr4;

MappingParser::MappingParser(TokenStream *input) : Parser(input) {
  static const Initializer once;
  _interpreter = new atn::ParserATNSimulator(this, _atn, _decisionToDFA, _sharedContextCache);
}

MappingParser::~MappingParser() {
  delete _interpreter;
}

std::string MappingParser::getGrammarFileName() const {
  return "Mapping.g4";
}

const std::vector<std::string>& MappingParser::getRuleNames() const {
  return _ruleNames;
}

dfa::Vocabulary& MappingParser::getVocabulary() const {
  return _vocabulary;
}


//----------------- MappingContext ------------------------------------------------------------------

MappingParser::MappingContext::MappingContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* MappingParser::MappingContext::EOF() {
  return getToken(MappingParser::EOF, 0);
}

std::vector<tree::TerminalNode *> MappingParser::MappingContext::NEWLINE() {
  return getTokens(MappingParser::NEWLINE);
}

tree::TerminalNode* MappingParser::MappingContext::NEWLINE(size_t i) {
  return getToken(MappingParser::NEWLINE, i);
}

tree::TerminalNode* MappingParser::MappingContext::STRING() {
  return getToken(MappingParser::STRING, 0);
}

std::vector<MappingParser::LineContext *> MappingParser::MappingContext::line() {
  return getRuleContexts<MappingParser::LineContext>();
}

MappingParser::LineContext* MappingParser::MappingContext::line(size_t i) {
  return getRuleContext<MappingParser::LineContext>(i);
}


size_t MappingParser::MappingContext::getRuleIndex() const {
  return MappingParser::RuleMapping;
}


MappingParser::MappingContext* MappingParser::mapping() {
  MappingContext *_localctx = _tracker.createInstance<MappingContext>(_ctx, getState());
  enterRule(_localctx, 0, MappingParser::RuleMapping);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(21);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == MappingParser::NEWLINE) {
      setState(18);
      match(MappingParser::NEWLINE);
      setState(23);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(30);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == MappingParser::STRING) {
      setState(24);
      match(MappingParser::STRING);
      setState(26); 
      _errHandler->sync(this);
      _la = _input->LA(1);
      do {
        setState(25);
        match(MappingParser::NEWLINE);
        setState(28); 
        _errHandler->sync(this);
        _la = _input->LA(1);
      } while (_la == MappingParser::NEWLINE);
    }
    setState(40);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while ((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << MappingParser::T__0)
      | (1ULL << MappingParser::T__1)
      | (1ULL << MappingParser::T__3)
      | (1ULL << MappingParser::T__4)
      | (1ULL << MappingParser::T__5)
      | (1ULL << MappingParser::T__6)
      | (1ULL << MappingParser::T__7)
      | (1ULL << MappingParser::T__8)
      | (1ULL << MappingParser::T__10)
      | (1ULL << MappingParser::T__13)
      | (1ULL << MappingParser::T__16)
      | (1ULL << MappingParser::T__23)
      | (1ULL << MappingParser::NAME))) != 0)) {
      setState(32);
      line();
      setState(34); 
      _errHandler->sync(this);
      _la = _input->LA(1);
      do {
        setState(33);
        match(MappingParser::NEWLINE);
        setState(36); 
        _errHandler->sync(this);
        _la = _input->LA(1);
      } while (_la == MappingParser::NEWLINE);
      setState(42);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(43);
    match(MappingParser::EOF);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- LineContext ------------------------------------------------------------------

MappingParser::LineContext::LineContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}


size_t MappingParser::LineContext::getRuleIndex() const {
  return MappingParser::RuleLine;
}

void MappingParser::LineContext::copyFrom(LineContext *ctx) {
  ParserRuleContext::copyFrom(ctx);
}

//----------------- FamilyLineContext ------------------------------------------------------------------

tree::TerminalNode* MappingParser::FamilyLineContext::NAME() {
  return getToken(MappingParser::NAME, 0);
}

std::vector<MappingParser::PatternContext *> MappingParser::FamilyLineContext::pattern() {
  return getRuleContexts<MappingParser::PatternContext>();
}

MappingParser::PatternContext* MappingParser::FamilyLineContext::pattern(size_t i) {
  return getRuleContext<MappingParser::PatternContext>(i);
}

std::vector<tree::TerminalNode *> MappingParser::FamilyLineContext::NEWLINE() {
  return getTokens(MappingParser::NEWLINE);
}

tree::TerminalNode* MappingParser::FamilyLineContext::NEWLINE(size_t i) {
  return getToken(MappingParser::NEWLINE, i);
}

MappingParser::FamilyLineContext::FamilyLineContext(LineContext *ctx) { copyFrom(ctx); }


//----------------- ListLineContext ------------------------------------------------------------------

std::vector<MappingParser::WordContext *> MappingParser::ListLineContext::word() {
  return getRuleContexts<MappingParser::WordContext>();
}

MappingParser::WordContext* MappingParser::ListLineContext::word(size_t i) {
  return getRuleContext<MappingParser::WordContext>(i);
}

MappingParser::ListLineContext::ListLineContext(LineContext *ctx) { copyFrom(ctx); }


//----------------- SequenceLineContext ------------------------------------------------------------------

std::vector<tree::TerminalNode *> MappingParser::SequenceLineContext::NAME() {
  return getTokens(MappingParser::NAME);
}

tree::TerminalNode* MappingParser::SequenceLineContext::NAME(size_t i) {
  return getToken(MappingParser::NAME, i);
}

MappingParser::SequenceLineContext::SequenceLineContext(LineContext *ctx) { copyFrom(ctx); }


//----------------- SideLineContext ------------------------------------------------------------------

MappingParser::CatTextContext* MappingParser::SideLineContext::catText() {
  return getRuleContext<MappingParser::CatTextContext>(0);
}

tree::TerminalNode* MappingParser::SideLineContext::NAME() {
  return getToken(MappingParser::NAME, 0);
}

MappingParser::SideLineContext::SideLineContext(LineContext *ctx) { copyFrom(ctx); }


//----------------- GrowthLineContext ------------------------------------------------------------------

MappingParser::GrowthLineContext::GrowthLineContext(LineContext *ctx) { copyFrom(ctx); }


//----------------- RewriteLineContext ------------------------------------------------------------------

std::vector<MappingParser::PassageContext *> MappingParser::RewriteLineContext::passage() {
  return getRuleContexts<MappingParser::PassageContext>();
}

MappingParser::PassageContext* MappingParser::RewriteLineContext::passage(size_t i) {
  return getRuleContext<MappingParser::PassageContext>(i);
}

std::vector<tree::TerminalNode *> MappingParser::RewriteLineContext::NEWLINE() {
  return getTokens(MappingParser::NEWLINE);
}

tree::TerminalNode* MappingParser::RewriteLineContext::NEWLINE(size_t i) {
  return getToken(MappingParser::NEWLINE, i);
}

MappingParser::RewriteLineContext::RewriteLineContext(LineContext *ctx) { copyFrom(ctx); }


//----------------- OthersLineContext ------------------------------------------------------------------

tree::TerminalNode* MappingParser::OthersLineContext::ARROW() {
  return getToken(MappingParser::ARROW, 0);
}

MappingParser::OthersLineContext::OthersLineContext(LineContext *ctx) { copyFrom(ctx); }


//----------------- RuleLineContext ------------------------------------------------------------------

std::vector<MappingParser::PatternContext *> MappingParser::RuleLineContext::pattern() {
  return getRuleContexts<MappingParser::PatternContext>();
}

MappingParser::PatternContext* MappingParser::RuleLineContext::pattern(size_t i) {
  return getRuleContext<MappingParser::PatternContext>(i);
}

tree::TerminalNode* MappingParser::RuleLineContext::ARROW() {
  return getToken(MappingParser::ARROW, 0);
}

MappingParser::StepsContext* MappingParser::RuleLineContext::steps() {
  return getRuleContext<MappingParser::StepsContext>(0);
}

std::vector<tree::TerminalNode *> MappingParser::RuleLineContext::NEWLINE() {
  return getTokens(MappingParser::NEWLINE);
}

tree::TerminalNode* MappingParser::RuleLineContext::NEWLINE(size_t i) {
  return getToken(MappingParser::NEWLINE, i);
}

MappingParser::RuleLineContext::RuleLineContext(LineContext *ctx) { copyFrom(ctx); }


//----------------- AliasLineContext ------------------------------------------------------------------

std::vector<tree::TerminalNode *> MappingParser::AliasLineContext::NAME() {
  return getTokens(MappingParser::NAME);
}

tree::TerminalNode* MappingParser::AliasLineContext::NAME(size_t i) {
  return getToken(MappingParser::NAME, i);
}

MappingParser::AliasLineContext::AliasLineContext(LineContext *ctx) { copyFrom(ctx); }


//----------------- CatLineContext ------------------------------------------------------------------

MappingParser::CatTextContext* MappingParser::CatLineContext::catText() {
  return getRuleContext<MappingParser::CatTextContext>(0);
}

MappingParser::CatLineContext::CatLineContext(LineContext *ctx) { copyFrom(ctx); }


//----------------- RegionLineContext ------------------------------------------------------------------

std::vector<tree::TerminalNode *> MappingParser::RegionLineContext::NAME() {
  return getTokens(MappingParser::NAME);
}

tree::TerminalNode* MappingParser::RegionLineContext::NAME(size_t i) {
  return getToken(MappingParser::NAME, i);
}

MappingParser::RegionLineContext::RegionLineContext(LineContext *ctx) { copyFrom(ctx); }


MappingParser::LineContext* MappingParser::line() {
  LineContext *_localctx = _tracker.createInstance<LineContext>(_ctx, getState());
  enterRule(_localctx, 2, MappingParser::RuleLine);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(148);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 17, _ctx)) {
    case 1: {
      _localctx = dynamic_cast<LineContext *>(_tracker.createInstance<MappingParser::SideLineContext>(_localctx));
      enterOuterAlt(_localctx, 1);
      setState(45);
      dynamic_cast<SideLineContext *>(_localctx)->side = _input->LT(1);
      _la = _input->LA(1);
      if (!(_la == MappingParser::T__0

      || _la == MappingParser::T__1)) {
        dynamic_cast<SideLineContext *>(_localctx)->side = _errHandler->recoverInline(this);
      }
      else {
        _errHandler->reportMatch(this);
        consume();
      }
      setState(46);
      catText();
      setState(47);
      match(MappingParser::T__2);
      setState(48);
      match(MappingParser::NAME);
      break;
    }

    case 2: {
      _localctx = dynamic_cast<LineContext *>(_tracker.createInstance<MappingParser::CatLineContext>(_localctx));
      enterOuterAlt(_localctx, 2);
      setState(50);
      dynamic_cast<CatLineContext *>(_localctx)->role = _input->LT(1);
      _la = _input->LA(1);
      if (!(_la == MappingParser::T__3

      || _la == MappingParser::T__4)) {
        dynamic_cast<CatLineContext *>(_localctx)->role = _errHandler->recoverInline(this);
      }
      else {
        _errHandler->reportMatch(this);
        consume();
      }
      setState(51);
      catText();
      break;
    }

    case 3: {
      _localctx = dynamic_cast<LineContext *>(_tracker.createInstance<MappingParser::ListLineContext>(_localctx));
      enterOuterAlt(_localctx, 3);
      setState(52);
      dynamic_cast<ListLineContext *>(_localctx)->what = _input->LT(1);
      _la = _input->LA(1);
      if (!((((_la & ~ 0x3fULL) == 0) &&
        ((1ULL << _la) & ((1ULL << MappingParser::T__5)
        | (1ULL << MappingParser::T__6)
        | (1ULL << MappingParser::T__7)
        | (1ULL << MappingParser::T__8))) != 0))) {
        dynamic_cast<ListLineContext *>(_localctx)->what = _errHandler->recoverInline(this);
      }
      else {
        _errHandler->reportMatch(this);
        consume();
      }
      setState(53);
      word();
      setState(58);
      _errHandler->sync(this);
      _la = _input->LA(1);
      while (_la == MappingParser::T__9) {
        setState(54);
        match(MappingParser::T__9);
        setState(55);
        word();
        setState(60);
        _errHandler->sync(this);
        _la = _input->LA(1);
      }
      break;
    }

    case 4: {
      _localctx = dynamic_cast<LineContext *>(_tracker.createInstance<MappingParser::RegionLineContext>(_localctx));
      enterOuterAlt(_localctx, 4);
      setState(61);
      match(MappingParser::T__10);
      setState(62);
      match(MappingParser::NAME);
      setState(63);
      _la = _input->LA(1);
      if (!(_la == MappingParser::T__11

      || _la == MappingParser::T__12)) {
      _errHandler->recoverInline(this);
      }
      else {
        _errHandler->reportMatch(this);
        consume();
      }
      setState(64);
      match(MappingParser::NAME);
      break;
    }

    case 5: {
      _localctx = dynamic_cast<LineContext *>(_tracker.createInstance<MappingParser::GrowthLineContext>(_localctx));
      enterOuterAlt(_localctx, 5);
      setState(65);
      match(MappingParser::T__13);
      setState(66);
      match(MappingParser::T__14);
      setState(67);
      match(MappingParser::T__15);
      break;
    }

    case 6: {
      _localctx = dynamic_cast<LineContext *>(_tracker.createInstance<MappingParser::OthersLineContext>(_localctx));
      enterOuterAlt(_localctx, 6);
      setState(68);
      match(MappingParser::T__16);
      setState(69);
      match(MappingParser::ARROW);
      setState(70);
      match(MappingParser::T__17);
      break;
    }

    case 7: {
      _localctx = dynamic_cast<LineContext *>(_tracker.createInstance<MappingParser::RuleLineContext>(_localctx));
      enterOuterAlt(_localctx, 7);
      setState(71);
      pattern();
      setState(82);
      _errHandler->sync(this);
      _la = _input->LA(1);
      while (_la == MappingParser::T__9) {
        setState(72);
        match(MappingParser::T__9);
        setState(76);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == MappingParser::NEWLINE) {
          setState(73);
          match(MappingParser::NEWLINE);
          setState(78);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(79);
        pattern();
        setState(84);
        _errHandler->sync(this);
        _la = _input->LA(1);
      }
      setState(88);
      _errHandler->sync(this);
      _la = _input->LA(1);
      while (_la == MappingParser::NEWLINE) {
        setState(85);
        match(MappingParser::NEWLINE);
        setState(90);
        _errHandler->sync(this);
        _la = _input->LA(1);
      }
      setState(91);
      match(MappingParser::ARROW);
      setState(95);
      _errHandler->sync(this);
      _la = _input->LA(1);
      while (_la == MappingParser::NEWLINE) {
        setState(92);
        match(MappingParser::NEWLINE);
        setState(97);
        _errHandler->sync(this);
        _la = _input->LA(1);
      }
      setState(100);
      _errHandler->sync(this);
      switch (_input->LA(1)) {
        case MappingParser::T__23:
        case MappingParser::NAME: {
          setState(98);
          steps();
          break;
        }

        case MappingParser::T__18: {
          setState(99);
          match(MappingParser::T__18);
          break;
        }

      default:
        throw NoViableAltException(this);
      }
      break;
    }

    case 8: {
      _localctx = dynamic_cast<LineContext *>(_tracker.createInstance<MappingParser::FamilyLineContext>(_localctx));
      enterOuterAlt(_localctx, 8);
      setState(102);
      match(MappingParser::NAME);
      setState(103);
      match(MappingParser::T__19);
      setState(104);
      pattern();
      setState(115);
      _errHandler->sync(this);
      _la = _input->LA(1);
      while (_la == MappingParser::T__9) {
        setState(105);
        match(MappingParser::T__9);
        setState(109);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == MappingParser::NEWLINE) {
          setState(106);
          match(MappingParser::NEWLINE);
          setState(111);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(112);
        pattern();
        setState(117);
        _errHandler->sync(this);
        _la = _input->LA(1);
      }
      break;
    }

    case 9: {
      _localctx = dynamic_cast<LineContext *>(_tracker.createInstance<MappingParser::RewriteLineContext>(_localctx));
      enterOuterAlt(_localctx, 9);
      setState(118);
      passage();
      setState(136);
      _errHandler->sync(this);

      switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 16, _ctx)) {
      case 1: {
        setState(122);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == MappingParser::NEWLINE) {
          setState(119);
          match(MappingParser::NEWLINE);
          setState(124);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(125);
        dynamic_cast<RewriteLineContext *>(_localctx)->becomes = match(MappingParser::T__20);
        setState(129);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == MappingParser::NEWLINE) {
          setState(126);
          match(MappingParser::NEWLINE);
          setState(131);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(134);
        _errHandler->sync(this);
        switch (_input->LA(1)) {
          case MappingParser::T__23:
          case MappingParser::NAME: {
            setState(132);
            passage();
            break;
          }

          case MappingParser::T__18: {
            setState(133);
            match(MappingParser::T__18);
            break;
          }

        default:
          throw NoViableAltException(this);
        }
        break;
      }

      }
      break;
    }

    case 10: {
      _localctx = dynamic_cast<LineContext *>(_tracker.createInstance<MappingParser::SequenceLineContext>(_localctx));
      enterOuterAlt(_localctx, 10);
      setState(138);
      match(MappingParser::NAME);
      setState(139);
      match(MappingParser::T__21);
      setState(140);
      match(MappingParser::NAME);
      setState(141);
      match(MappingParser::T__20);
      setState(142);
      match(MappingParser::NAME);
      setState(143);
      match(MappingParser::T__22);
      setState(144);
      match(MappingParser::NAME);
      break;
    }

    case 11: {
      _localctx = dynamic_cast<LineContext *>(_tracker.createInstance<MappingParser::AliasLineContext>(_localctx));
      enterOuterAlt(_localctx, 11);
      setState(145);
      match(MappingParser::NAME);
      setState(146);
      match(MappingParser::T__14);
      setState(147);
      match(MappingParser::NAME);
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

//----------------- CatTextContext ------------------------------------------------------------------

MappingParser::CatTextContext::CatTextContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* MappingParser::CatTextContext::NAME() {
  return getToken(MappingParser::NAME, 0);
}

tree::TerminalNode* MappingParser::CatTextContext::STRING() {
  return getToken(MappingParser::STRING, 0);
}

tree::TerminalNode* MappingParser::CatTextContext::CAT() {
  return getToken(MappingParser::CAT, 0);
}


size_t MappingParser::CatTextContext::getRuleIndex() const {
  return MappingParser::RuleCatText;
}


MappingParser::CatTextContext* MappingParser::catText() {
  CatTextContext *_localctx = _tracker.createInstance<CatTextContext>(_ctx, getState());
  enterRule(_localctx, 4, MappingParser::RuleCatText);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(150);
    _la = _input->LA(1);
    if (!((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << MappingParser::NAME)
      | (1ULL << MappingParser::STRING)
      | (1ULL << MappingParser::CAT))) != 0))) {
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

//----------------- WordContext ------------------------------------------------------------------

MappingParser::WordContext::WordContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* MappingParser::WordContext::NAME() {
  return getToken(MappingParser::NAME, 0);
}


size_t MappingParser::WordContext::getRuleIndex() const {
  return MappingParser::RuleWord;
}


MappingParser::WordContext* MappingParser::word() {
  WordContext *_localctx = _tracker.createInstance<WordContext>(_ctx, getState());
  enterRule(_localctx, 6, MappingParser::RuleWord);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(152);
    _la = _input->LA(1);
    if (!((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << MappingParser::T__13)
      | (1ULL << MappingParser::T__23)
      | (1ULL << MappingParser::NAME))) != 0))) {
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

//----------------- PatternContext ------------------------------------------------------------------

MappingParser::PatternContext::PatternContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<tree::TerminalNode *> MappingParser::PatternContext::NAME() {
  return getTokens(MappingParser::NAME);
}

tree::TerminalNode* MappingParser::PatternContext::NAME(size_t i) {
  return getToken(MappingParser::NAME, i);
}


size_t MappingParser::PatternContext::getRuleIndex() const {
  return MappingParser::RulePattern;
}


MappingParser::PatternContext* MappingParser::pattern() {
  PatternContext *_localctx = _tracker.createInstance<PatternContext>(_ctx, getState());
  enterRule(_localctx, 8, MappingParser::RulePattern);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(161);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case MappingParser::NAME: {
        enterOuterAlt(_localctx, 1);
        setState(154);
        match(MappingParser::NAME);
        break;
      }

      case MappingParser::T__23: {
        enterOuterAlt(_localctx, 2);
        setState(155);
        match(MappingParser::T__23);
        setState(156);
        match(MappingParser::T__24);
        setState(157);
        match(MappingParser::NAME);
        setState(158);
        _la = _input->LA(1);
        if (!(_la == MappingParser::T__9

        || _la == MappingParser::T__22)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(159);
        match(MappingParser::NAME);
        setState(160);
        match(MappingParser::T__25);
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

//----------------- PassageContext ------------------------------------------------------------------

MappingParser::PassageContext::PassageContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<MappingParser::ItemContext *> MappingParser::PassageContext::item() {
  return getRuleContexts<MappingParser::ItemContext>();
}

MappingParser::ItemContext* MappingParser::PassageContext::item(size_t i) {
  return getRuleContext<MappingParser::ItemContext>(i);
}

std::vector<tree::TerminalNode *> MappingParser::PassageContext::NEWLINE() {
  return getTokens(MappingParser::NEWLINE);
}

tree::TerminalNode* MappingParser::PassageContext::NEWLINE(size_t i) {
  return getToken(MappingParser::NEWLINE, i);
}


size_t MappingParser::PassageContext::getRuleIndex() const {
  return MappingParser::RulePassage;
}


MappingParser::PassageContext* MappingParser::passage() {
  PassageContext *_localctx = _tracker.createInstance<PassageContext>(_ctx, getState());
  enterRule(_localctx, 10, MappingParser::RulePassage);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(163);
    item();
    setState(174);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == MappingParser::T__22) {
      setState(164);
      match(MappingParser::T__22);
      setState(168);
      _errHandler->sync(this);
      _la = _input->LA(1);
      while (_la == MappingParser::NEWLINE) {
        setState(165);
        match(MappingParser::NEWLINE);
        setState(170);
        _errHandler->sync(this);
        _la = _input->LA(1);
      }
      setState(171);
      item();
      setState(176);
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

//----------------- ItemContext ------------------------------------------------------------------

MappingParser::ItemContext::ItemContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

MappingParser::PatternContext* MappingParser::ItemContext::pattern() {
  return getRuleContext<MappingParser::PatternContext>(0);
}

tree::TerminalNode* MappingParser::ItemContext::NAME() {
  return getToken(MappingParser::NAME, 0);
}


size_t MappingParser::ItemContext::getRuleIndex() const {
  return MappingParser::RuleItem;
}


MappingParser::ItemContext* MappingParser::item() {
  ItemContext *_localctx = _tracker.createInstance<ItemContext>(_ctx, getState());
  enterRule(_localctx, 12, MappingParser::RuleItem);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(177);
    pattern();
    setState(179);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == MappingParser::NAME) {
      setState(178);
      match(MappingParser::NAME);
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- StepsContext ------------------------------------------------------------------

MappingParser::StepsContext::StepsContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<MappingParser::StepContext *> MappingParser::StepsContext::step() {
  return getRuleContexts<MappingParser::StepContext>();
}

MappingParser::StepContext* MappingParser::StepsContext::step(size_t i) {
  return getRuleContext<MappingParser::StepContext>(i);
}

std::vector<tree::TerminalNode *> MappingParser::StepsContext::NEWLINE() {
  return getTokens(MappingParser::NEWLINE);
}

tree::TerminalNode* MappingParser::StepsContext::NEWLINE(size_t i) {
  return getToken(MappingParser::NEWLINE, i);
}


size_t MappingParser::StepsContext::getRuleIndex() const {
  return MappingParser::RuleSteps;
}


MappingParser::StepsContext* MappingParser::steps() {
  StepsContext *_localctx = _tracker.createInstance<StepsContext>(_ctx, getState());
  enterRule(_localctx, 14, MappingParser::RuleSteps);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(181);
    step();
    setState(192);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == MappingParser::T__22) {
      setState(182);
      match(MappingParser::T__22);
      setState(186);
      _errHandler->sync(this);
      _la = _input->LA(1);
      while (_la == MappingParser::NEWLINE) {
        setState(183);
        match(MappingParser::NEWLINE);
        setState(188);
        _errHandler->sync(this);
        _la = _input->LA(1);
      }
      setState(189);
      step();
      setState(194);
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

//----------------- StepContext ------------------------------------------------------------------

MappingParser::StepContext::StepContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

MappingParser::StepsContext* MappingParser::StepContext::steps() {
  return getRuleContext<MappingParser::StepsContext>(0);
}

std::vector<tree::TerminalNode *> MappingParser::StepContext::NAME() {
  return getTokens(MappingParser::NAME);
}

tree::TerminalNode* MappingParser::StepContext::NAME(size_t i) {
  return getToken(MappingParser::NAME, i);
}

tree::TerminalNode* MappingParser::StepContext::NUMBER() {
  return getToken(MappingParser::NUMBER, 0);
}


size_t MappingParser::StepContext::getRuleIndex() const {
  return MappingParser::RuleStep;
}


MappingParser::StepContext* MappingParser::step() {
  StepContext *_localctx = _tracker.createInstance<StepContext>(_ctx, getState());
  enterRule(_localctx, 16, MappingParser::RuleStep);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(208);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case MappingParser::T__23: {
        enterOuterAlt(_localctx, 1);
        setState(195);
        match(MappingParser::T__23);
        setState(196);
        match(MappingParser::T__24);
        setState(197);
        steps();
        setState(198);
        match(MappingParser::T__25);
        break;
      }

      case MappingParser::NAME: {
        enterOuterAlt(_localctx, 2);
        setState(200);
        match(MappingParser::NAME);
        setState(206);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == MappingParser::NAME) {
          setState(201);
          match(MappingParser::NAME);
          setState(204);
          _errHandler->sync(this);

          _la = _input->LA(1);
          if (_la == MappingParser::T__19) {
            setState(202);
            match(MappingParser::T__19);
            setState(203);
            match(MappingParser::NUMBER);
          }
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

// Static vars and initialization.
std::vector<dfa::DFA> MappingParser::_decisionToDFA;
atn::PredictionContextCache MappingParser::_sharedContextCache;

// We own the ATN which in turn owns the ATN states.
atn::ATN MappingParser::_atn;
std::vector<uint16_t> MappingParser::_serializedATN;

std::vector<std::string> MappingParser::_ruleNames = {
  "mapping", "line", "catText", "word", "pattern", "passage", "item", "steps", 
  "step"
};

std::vector<std::string> MappingParser::_literalNames = {
  "", "'source'", "'target'", "'on'", "'axioms'", "'assume'", "'variant'", 
  "'without'", "'call'", "'private'", "','", "'region'", "'...'", "'\u2026'", 
  "'transactions'", "'may'", "'grow'", "'others'", "'unchanged'", "'nothing'", 
  "'='", "'=>'", "'||'", "';'", "'rmw'", "'('", "')'", "", "", "", "", "", 
  "'\n'"
};

std::vector<std::string> MappingParser::_symbolicNames = {
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "", "", "ARROW", "NAME", "NUMBER", "STRING", 
  "CAT", "NEWLINE", "SPACE", "STRAY"
};

dfa::Vocabulary MappingParser::_vocabulary(_literalNames, _symbolicNames);

std::vector<std::string> MappingParser::_tokenNames;

MappingParser::Initializer::Initializer() {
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
    0x3, 0x24, 0xd5, 0x4, 0x2, 0x9, 0x2, 0x4, 0x3, 0x9, 0x3, 0x4, 0x4, 0x9, 
    0x4, 0x4, 0x5, 0x9, 0x5, 0x4, 0x6, 0x9, 0x6, 0x4, 0x7, 0x9, 0x7, 0x4, 
    0x8, 0x9, 0x8, 0x4, 0x9, 0x9, 0x9, 0x4, 0xa, 0x9, 0xa, 0x3, 0x2, 0x7, 
    0x2, 0x16, 0xa, 0x2, 0xc, 0x2, 0xe, 0x2, 0x19, 0xb, 0x2, 0x3, 0x2, 0x3, 
    0x2, 0x6, 0x2, 0x1d, 0xa, 0x2, 0xd, 0x2, 0xe, 0x2, 0x1e, 0x5, 0x2, 0x21, 
    0xa, 0x2, 0x3, 0x2, 0x3, 0x2, 0x6, 0x2, 0x25, 0xa, 0x2, 0xd, 0x2, 0xe, 
    0x2, 0x26, 0x7, 0x2, 0x29, 0xa, 0x2, 0xc, 0x2, 0xe, 0x2, 0x2c, 0xb, 
    0x2, 0x3, 0x2, 0x3, 0x2, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 
    0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x7, 
    0x3, 0x3b, 0xa, 0x3, 0xc, 0x3, 0xe, 0x3, 0x3e, 0xb, 0x3, 0x3, 0x3, 0x3, 
    0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 
    0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x7, 0x3, 0x4d, 0xa, 0x3, 
    0xc, 0x3, 0xe, 0x3, 0x50, 0xb, 0x3, 0x3, 0x3, 0x7, 0x3, 0x53, 0xa, 0x3, 
    0xc, 0x3, 0xe, 0x3, 0x56, 0xb, 0x3, 0x3, 0x3, 0x7, 0x3, 0x59, 0xa, 0x3, 
    0xc, 0x3, 0xe, 0x3, 0x5c, 0xb, 0x3, 0x3, 0x3, 0x3, 0x3, 0x7, 0x3, 0x60, 
    0xa, 0x3, 0xc, 0x3, 0xe, 0x3, 0x63, 0xb, 0x3, 0x3, 0x3, 0x3, 0x3, 0x5, 
    0x3, 0x67, 0xa, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 
    0x7, 0x3, 0x6e, 0xa, 0x3, 0xc, 0x3, 0xe, 0x3, 0x71, 0xb, 0x3, 0x3, 0x3, 
    0x7, 0x3, 0x74, 0xa, 0x3, 0xc, 0x3, 0xe, 0x3, 0x77, 0xb, 0x3, 0x3, 0x3, 
    0x3, 0x3, 0x7, 0x3, 0x7b, 0xa, 0x3, 0xc, 0x3, 0xe, 0x3, 0x7e, 0xb, 0x3, 
    0x3, 0x3, 0x3, 0x3, 0x7, 0x3, 0x82, 0xa, 0x3, 0xc, 0x3, 0xe, 0x3, 0x85, 
    0xb, 0x3, 0x3, 0x3, 0x3, 0x3, 0x5, 0x3, 0x89, 0xa, 0x3, 0x5, 0x3, 0x8b, 
    0xa, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 
    0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x5, 0x3, 0x97, 0xa, 0x3, 0x3, 
    0x4, 0x3, 0x4, 0x3, 0x5, 0x3, 0x5, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 
    0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x5, 0x6, 0xa4, 0xa, 0x6, 0x3, 0x7, 
    0x3, 0x7, 0x3, 0x7, 0x7, 0x7, 0xa9, 0xa, 0x7, 0xc, 0x7, 0xe, 0x7, 0xac, 
    0xb, 0x7, 0x3, 0x7, 0x7, 0x7, 0xaf, 0xa, 0x7, 0xc, 0x7, 0xe, 0x7, 0xb2, 
    0xb, 0x7, 0x3, 0x8, 0x3, 0x8, 0x5, 0x8, 0xb6, 0xa, 0x8, 0x3, 0x9, 0x3, 
    0x9, 0x3, 0x9, 0x7, 0x9, 0xbb, 0xa, 0x9, 0xc, 0x9, 0xe, 0x9, 0xbe, 0xb, 
    0x9, 0x3, 0x9, 0x7, 0x9, 0xc1, 0xa, 0x9, 0xc, 0x9, 0xe, 0x9, 0xc4, 0xb, 
    0x9, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 
    0xa, 0x3, 0xa, 0x3, 0xa, 0x5, 0xa, 0xcf, 0xa, 0xa, 0x5, 0xa, 0xd1, 0xa, 
    0xa, 0x5, 0xa, 0xd3, 0xa, 0xa, 0x3, 0xa, 0x2, 0x2, 0xb, 0x2, 0x4, 0x6, 
    0x8, 0xa, 0xc, 0xe, 0x10, 0x12, 0x2, 0x9, 0x3, 0x2, 0x3, 0x4, 0x3, 0x2, 
    0x6, 0x7, 0x3, 0x2, 0x8, 0xb, 0x3, 0x2, 0xe, 0xf, 0x4, 0x2, 0x1e, 0x1e, 
    0x20, 0x21, 0x5, 0x2, 0x10, 0x10, 0x1a, 0x1a, 0x1e, 0x1e, 0x4, 0x2, 
    0xc, 0xc, 0x19, 0x19, 0x2, 0xef, 0x2, 0x17, 0x3, 0x2, 0x2, 0x2, 0x4, 
    0x96, 0x3, 0x2, 0x2, 0x2, 0x6, 0x98, 0x3, 0x2, 0x2, 0x2, 0x8, 0x9a, 
    0x3, 0x2, 0x2, 0x2, 0xa, 0xa3, 0x3, 0x2, 0x2, 0x2, 0xc, 0xa5, 0x3, 0x2, 
    0x2, 0x2, 0xe, 0xb3, 0x3, 0x2, 0x2, 0x2, 0x10, 0xb7, 0x3, 0x2, 0x2, 
    0x2, 0x12, 0xd2, 0x3, 0x2, 0x2, 0x2, 0x14, 0x16, 0x7, 0x22, 0x2, 0x2, 
    0x15, 0x14, 0x3, 0x2, 0x2, 0x2, 0x16, 0x19, 0x3, 0x2, 0x2, 0x2, 0x17, 
    0x15, 0x3, 0x2, 0x2, 0x2, 0x17, 0x18, 0x3, 0x2, 0x2, 0x2, 0x18, 0x20, 
    0x3, 0x2, 0x2, 0x2, 0x19, 0x17, 0x3, 0x2, 0x2, 0x2, 0x1a, 0x1c, 0x7, 
    0x20, 0x2, 0x2, 0x1b, 0x1d, 0x7, 0x22, 0x2, 0x2, 0x1c, 0x1b, 0x3, 0x2, 
    0x2, 0x2, 0x1d, 0x1e, 0x3, 0x2, 0x2, 0x2, 0x1e, 0x1c, 0x3, 0x2, 0x2, 
    0x2, 0x1e, 0x1f, 0x3, 0x2, 0x2, 0x2, 0x1f, 0x21, 0x3, 0x2, 0x2, 0x2, 
    0x20, 0x1a, 0x3, 0x2, 0x2, 0x2, 0x20, 0x21, 0x3, 0x2, 0x2, 0x2, 0x21, 
    0x2a, 0x3, 0x2, 0x2, 0x2, 0x22, 0x24, 0x5, 0x4, 0x3, 0x2, 0x23, 0x25, 
    0x7, 0x22, 0x2, 0x2, 0x24, 0x23, 0x3, 0x2, 0x2, 0x2, 0x25, 0x26, 0x3, 
    0x2, 0x2, 0x2, 0x26, 0x24, 0x3, 0x2, 0x2, 0x2, 0x26, 0x27, 0x3, 0x2, 
    0x2, 0x2, 0x27, 0x29, 0x3, 0x2, 0x2, 0x2, 0x28, 0x22, 0x3, 0x2, 0x2, 
    0x2, 0x29, 0x2c, 0x3, 0x2, 0x2, 0x2, 0x2a, 0x28, 0x3, 0x2, 0x2, 0x2, 
    0x2a, 0x2b, 0x3, 0x2, 0x2, 0x2, 0x2b, 0x2d, 0x3, 0x2, 0x2, 0x2, 0x2c, 
    0x2a, 0x3, 0x2, 0x2, 0x2, 0x2d, 0x2e, 0x7, 0x2, 0x2, 0x3, 0x2e, 0x3, 
    0x3, 0x2, 0x2, 0x2, 0x2f, 0x30, 0x9, 0x2, 0x2, 0x2, 0x30, 0x31, 0x5, 
    0x6, 0x4, 0x2, 0x31, 0x32, 0x7, 0x5, 0x2, 0x2, 0x32, 0x33, 0x7, 0x1e, 
    0x2, 0x2, 0x33, 0x97, 0x3, 0x2, 0x2, 0x2, 0x34, 0x35, 0x9, 0x3, 0x2, 
    0x2, 0x35, 0x97, 0x5, 0x6, 0x4, 0x2, 0x36, 0x37, 0x9, 0x4, 0x2, 0x2, 
    0x37, 0x3c, 0x5, 0x8, 0x5, 0x2, 0x38, 0x39, 0x7, 0xc, 0x2, 0x2, 0x39, 
    0x3b, 0x5, 0x8, 0x5, 0x2, 0x3a, 0x38, 0x3, 0x2, 0x2, 0x2, 0x3b, 0x3e, 
    0x3, 0x2, 0x2, 0x2, 0x3c, 0x3a, 0x3, 0x2, 0x2, 0x2, 0x3c, 0x3d, 0x3, 
    0x2, 0x2, 0x2, 0x3d, 0x97, 0x3, 0x2, 0x2, 0x2, 0x3e, 0x3c, 0x3, 0x2, 
    0x2, 0x2, 0x3f, 0x40, 0x7, 0xd, 0x2, 0x2, 0x40, 0x41, 0x7, 0x1e, 0x2, 
    0x2, 0x41, 0x42, 0x9, 0x5, 0x2, 0x2, 0x42, 0x97, 0x7, 0x1e, 0x2, 0x2, 
    0x43, 0x44, 0x7, 0x10, 0x2, 0x2, 0x44, 0x45, 0x7, 0x11, 0x2, 0x2, 0x45, 
    0x97, 0x7, 0x12, 0x2, 0x2, 0x46, 0x47, 0x7, 0x13, 0x2, 0x2, 0x47, 0x48, 
    0x7, 0x1d, 0x2, 0x2, 0x48, 0x97, 0x7, 0x14, 0x2, 0x2, 0x49, 0x54, 0x5, 
    0xa, 0x6, 0x2, 0x4a, 0x4e, 0x7, 0xc, 0x2, 0x2, 0x4b, 0x4d, 0x7, 0x22, 
    0x2, 0x2, 0x4c, 0x4b, 0x3, 0x2, 0x2, 0x2, 0x4d, 0x50, 0x3, 0x2, 0x2, 
    0x2, 0x4e, 0x4c, 0x3, 0x2, 0x2, 0x2, 0x4e, 0x4f, 0x3, 0x2, 0x2, 0x2, 
    0x4f, 0x51, 0x3, 0x2, 0x2, 0x2, 0x50, 0x4e, 0x3, 0x2, 0x2, 0x2, 0x51, 
    0x53, 0x5, 0xa, 0x6, 0x2, 0x52, 0x4a, 0x3, 0x2, 0x2, 0x2, 0x53, 0x56, 
    0x3, 0x2, 0x2, 0x2, 0x54, 0x52, 0x3, 0x2, 0x2, 0x2, 0x54, 0x55, 0x3, 
    0x2, 0x2, 0x2, 0x55, 0x5a, 0x3, 0x2, 0x2, 0x2, 0x56, 0x54, 0x3, 0x2, 
    0x2, 0x2, 0x57, 0x59, 0x7, 0x22, 0x2, 0x2, 0x58, 0x57, 0x3, 0x2, 0x2, 
    0x2, 0x59, 0x5c, 0x3, 0x2, 0x2, 0x2, 0x5a, 0x58, 0x3, 0x2, 0x2, 0x2, 
    0x5a, 0x5b, 0x3, 0x2, 0x2, 0x2, 0x5b, 0x5d, 0x3, 0x2, 0x2, 0x2, 0x5c, 
    0x5a, 0x3, 0x2, 0x2, 0x2, 0x5d, 0x61, 0x7, 0x1d, 0x2, 0x2, 0x5e, 0x60, 
    0x7, 0x22, 0x2, 0x2, 0x5f, 0x5e, 0x3, 0x2, 0x2, 0x2, 0x60, 0x63, 0x3, 
    0x2, 0x2, 0x2, 0x61, 0x5f, 0x3, 0x2, 0x2, 0x2, 0x61, 0x62, 0x3, 0x2, 
    0x2, 0x2, 0x62, 0x66, 0x3, 0x2, 0x2, 0x2, 0x63, 0x61, 0x3, 0x2, 0x2, 
    0x2, 0x64, 0x67, 0x5, 0x10, 0x9, 0x2, 0x65, 0x67, 0x7, 0x15, 0x2, 0x2, 
    0x66, 0x64, 0x3, 0x2, 0x2, 0x2, 0x66, 0x65, 0x3, 0x2, 0x2, 0x2, 0x67, 
    0x97, 0x3, 0x2, 0x2, 0x2, 0x68, 0x69, 0x7, 0x1e, 0x2, 0x2, 0x69, 0x6a, 
    0x7, 0x16, 0x2, 0x2, 0x6a, 0x75, 0x5, 0xa, 0x6, 0x2, 0x6b, 0x6f, 0x7, 
    0xc, 0x2, 0x2, 0x6c, 0x6e, 0x7, 0x22, 0x2, 0x2, 0x6d, 0x6c, 0x3, 0x2, 
    0x2, 0x2, 0x6e, 0x71, 0x3, 0x2, 0x2, 0x2, 0x6f, 0x6d, 0x3, 0x2, 0x2, 
    0x2, 0x6f, 0x70, 0x3, 0x2, 0x2, 0x2, 0x70, 0x72, 0x3, 0x2, 0x2, 0x2, 
    0x71, 0x6f, 0x3, 0x2, 0x2, 0x2, 0x72, 0x74, 0x5, 0xa, 0x6, 0x2, 0x73, 
    0x6b, 0x3, 0x2, 0x2, 0x2, 0x74, 0x77, 0x3, 0x2, 0x2, 0x2, 0x75, 0x73, 
    0x3, 0x2, 0x2, 0x2, 0x75, 0x76, 0x3, 0x2, 0x2, 0x2, 0x76, 0x97, 0x3, 
    0x2, 0x2, 0x2, 0x77, 0x75, 0x3, 0x2, 0x2, 0x2, 0x78, 0x8a, 0x5, 0xc, 
    0x7, 0x2, 0x79, 0x7b, 0x7, 0x22, 0x2, 0x2, 0x7a, 0x79, 0x3, 0x2, 0x2, 
    0x2, 0x7b, 0x7e, 0x3, 0x2, 0x2, 0x2, 0x7c, 0x7a, 0x3, 0x2, 0x2, 0x2, 
    0x7c, 0x7d, 0x3, 0x2, 0x2, 0x2, 0x7d, 0x7f, 0x3, 0x2, 0x2, 0x2, 0x7e, 
    0x7c, 0x3, 0x2, 0x2, 0x2, 0x7f, 0x83, 0x7, 0x17, 0x2, 0x2, 0x80, 0x82, 
    0x7, 0x22, 0x2, 0x2, 0x81, 0x80, 0x3, 0x2, 0x2, 0x2, 0x82, 0x85, 0x3, 
    0x2, 0x2, 0x2, 0x83, 0x81, 0x3, 0x2, 0x2, 0x2, 0x83, 0x84, 0x3, 0x2, 
    0x2, 0x2, 0x84, 0x88, 0x3, 0x2, 0x2, 0x2, 0x85, 0x83, 0x3, 0x2, 0x2, 
    0x2, 0x86, 0x89, 0x5, 0xc, 0x7, 0x2, 0x87, 0x89, 0x7, 0x15, 0x2, 0x2, 
    0x88, 0x86, 0x3, 0x2, 0x2, 0x2, 0x88, 0x87, 0x3, 0x2, 0x2, 0x2, 0x89, 
    0x8b, 0x3, 0x2, 0x2, 0x2, 0x8a, 0x7c, 0x3, 0x2, 0x2, 0x2, 0x8a, 0x8b, 
    0x3, 0x2, 0x2, 0x2, 0x8b, 0x97, 0x3, 0x2, 0x2, 0x2, 0x8c, 0x8d, 0x7, 
    0x1e, 0x2, 0x2, 0x8d, 0x8e, 0x7, 0x18, 0x2, 0x2, 0x8e, 0x8f, 0x7, 0x1e, 
    0x2, 0x2, 0x8f, 0x90, 0x7, 0x17, 0x2, 0x2, 0x90, 0x91, 0x7, 0x1e, 0x2, 
    0x2, 0x91, 0x92, 0x7, 0x19, 0x2, 0x2, 0x92, 0x97, 0x7, 0x1e, 0x2, 0x2, 
    0x93, 0x94, 0x7, 0x1e, 0x2, 0x2, 0x94, 0x95, 0x7, 0x11, 0x2, 0x2, 0x95, 
    0x97, 0x7, 0x1e, 0x2, 0x2, 0x96, 0x2f, 0x3, 0x2, 0x2, 0x2, 0x96, 0x34, 
    0x3, 0x2, 0x2, 0x2, 0x96, 0x36, 0x3, 0x2, 0x2, 0x2, 0x96, 0x3f, 0x3, 
    0x2, 0x2, 0x2, 0x96, 0x43, 0x3, 0x2, 0x2, 0x2, 0x96, 0x46, 0x3, 0x2, 
    0x2, 0x2, 0x96, 0x49, 0x3, 0x2, 0x2, 0x2, 0x96, 0x68, 0x3, 0x2, 0x2, 
    0x2, 0x96, 0x78, 0x3, 0x2, 0x2, 0x2, 0x96, 0x8c, 0x3, 0x2, 0x2, 0x2, 
    0x96, 0x93, 0x3, 0x2, 0x2, 0x2, 0x97, 0x5, 0x3, 0x2, 0x2, 0x2, 0x98, 
    0x99, 0x9, 0x6, 0x2, 0x2, 0x99, 0x7, 0x3, 0x2, 0x2, 0x2, 0x9a, 0x9b, 
    0x9, 0x7, 0x2, 0x2, 0x9b, 0x9, 0x3, 0x2, 0x2, 0x2, 0x9c, 0xa4, 0x7, 
    0x1e, 0x2, 0x2, 0x9d, 0x9e, 0x7, 0x1a, 0x2, 0x2, 0x9e, 0x9f, 0x7, 0x1b, 
    0x2, 0x2, 0x9f, 0xa0, 0x7, 0x1e, 0x2, 0x2, 0xa0, 0xa1, 0x9, 0x8, 0x2, 
    0x2, 0xa1, 0xa2, 0x7, 0x1e, 0x2, 0x2, 0xa2, 0xa4, 0x7, 0x1c, 0x2, 0x2, 
    0xa3, 0x9c, 0x3, 0x2, 0x2, 0x2, 0xa3, 0x9d, 0x3, 0x2, 0x2, 0x2, 0xa4, 
    0xb, 0x3, 0x2, 0x2, 0x2, 0xa5, 0xb0, 0x5, 0xe, 0x8, 0x2, 0xa6, 0xaa, 
    0x7, 0x19, 0x2, 0x2, 0xa7, 0xa9, 0x7, 0x22, 0x2, 0x2, 0xa8, 0xa7, 0x3, 
    0x2, 0x2, 0x2, 0xa9, 0xac, 0x3, 0x2, 0x2, 0x2, 0xaa, 0xa8, 0x3, 0x2, 
    0x2, 0x2, 0xaa, 0xab, 0x3, 0x2, 0x2, 0x2, 0xab, 0xad, 0x3, 0x2, 0x2, 
    0x2, 0xac, 0xaa, 0x3, 0x2, 0x2, 0x2, 0xad, 0xaf, 0x5, 0xe, 0x8, 0x2, 
    0xae, 0xa6, 0x3, 0x2, 0x2, 0x2, 0xaf, 0xb2, 0x3, 0x2, 0x2, 0x2, 0xb0, 
    0xae, 0x3, 0x2, 0x2, 0x2, 0xb0, 0xb1, 0x3, 0x2, 0x2, 0x2, 0xb1, 0xd, 
    0x3, 0x2, 0x2, 0x2, 0xb2, 0xb0, 0x3, 0x2, 0x2, 0x2, 0xb3, 0xb5, 0x5, 
    0xa, 0x6, 0x2, 0xb4, 0xb6, 0x7, 0x1e, 0x2, 0x2, 0xb5, 0xb4, 0x3, 0x2, 
    0x2, 0x2, 0xb5, 0xb6, 0x3, 0x2, 0x2, 0x2, 0xb6, 0xf, 0x3, 0x2, 0x2, 
    0x2, 0xb7, 0xc2, 0x5, 0x12, 0xa, 0x2, 0xb8, 0xbc, 0x7, 0x19, 0x2, 0x2, 
    0xb9, 0xbb, 0x7, 0x22, 0x2, 0x2, 0xba, 0xb9, 0x3, 0x2, 0x2, 0x2, 0xbb, 
    0xbe, 0x3, 0x2, 0x2, 0x2, 0xbc, 0xba, 0x3, 0x2, 0x2, 0x2, 0xbc, 0xbd, 
    0x3, 0x2, 0x2, 0x2, 0xbd, 0xbf, 0x3, 0x2, 0x2, 0x2, 0xbe, 0xbc, 0x3, 
    0x2, 0x2, 0x2, 0xbf, 0xc1, 0x5, 0x12, 0xa, 0x2, 0xc0, 0xb8, 0x3, 0x2, 
    0x2, 0x2, 0xc1, 0xc4, 0x3, 0x2, 0x2, 0x2, 0xc2, 0xc0, 0x3, 0x2, 0x2, 
    0x2, 0xc2, 0xc3, 0x3, 0x2, 0x2, 0x2, 0xc3, 0x11, 0x3, 0x2, 0x2, 0x2, 
    0xc4, 0xc2, 0x3, 0x2, 0x2, 0x2, 0xc5, 0xc6, 0x7, 0x1a, 0x2, 0x2, 0xc6, 
    0xc7, 0x7, 0x1b, 0x2, 0x2, 0xc7, 0xc8, 0x5, 0x10, 0x9, 0x2, 0xc8, 0xc9, 
    0x7, 0x1c, 0x2, 0x2, 0xc9, 0xd3, 0x3, 0x2, 0x2, 0x2, 0xca, 0xd0, 0x7, 
    0x1e, 0x2, 0x2, 0xcb, 0xce, 0x7, 0x1e, 0x2, 0x2, 0xcc, 0xcd, 0x7, 0x16, 
    0x2, 0x2, 0xcd, 0xcf, 0x7, 0x1f, 0x2, 0x2, 0xce, 0xcc, 0x3, 0x2, 0x2, 
    0x2, 0xce, 0xcf, 0x3, 0x2, 0x2, 0x2, 0xcf, 0xd1, 0x3, 0x2, 0x2, 0x2, 
    0xd0, 0xcb, 0x3, 0x2, 0x2, 0x2, 0xd0, 0xd1, 0x3, 0x2, 0x2, 0x2, 0xd1, 
    0xd3, 0x3, 0x2, 0x2, 0x2, 0xd2, 0xc5, 0x3, 0x2, 0x2, 0x2, 0xd2, 0xca, 
    0x3, 0x2, 0x2, 0x2, 0xd3, 0x13, 0x3, 0x2, 0x2, 0x2, 0x1d, 0x17, 0x1e, 
    0x20, 0x26, 0x2a, 0x3c, 0x4e, 0x54, 0x5a, 0x61, 0x66, 0x6f, 0x75, 0x7c, 
    0x83, 0x88, 0x8a, 0x96, 0xa3, 0xaa, 0xb0, 0xb5, 0xbc, 0xc2, 0xce, 0xd0, 
    0xd2, 
  };

  atn::ATNDeserializer deserializer;
  _atn = deserializer.deserialize(_serializedATN);

  size_t count = _atn.getNumberOfDecisions();
  _decisionToDFA.reserve(count);
  for (size_t i = 0; i < count; i++) { 
    _decisionToDFA.emplace_back(_atn.getDecisionState(i), i);
  }
}


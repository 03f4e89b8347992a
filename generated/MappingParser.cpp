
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
    setState(17);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == MappingParser::NEWLINE) {
      setState(14);
      match(MappingParser::NEWLINE);
      setState(19);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(26);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == MappingParser::STRING) {
      setState(20);
      match(MappingParser::STRING);
      setState(22); 
      _errHandler->sync(this);
      _la = _input->LA(1);
      do {
        setState(21);
        match(MappingParser::NEWLINE);
        setState(24); 
        _errHandler->sync(this);
        _la = _input->LA(1);
      } while (_la == MappingParser::NEWLINE);
    }
    setState(36);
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
      | (1ULL << MappingParser::T__19)
      | (1ULL << MappingParser::NAME))) != 0)) {
      setState(28);
      line();
      setState(30); 
      _errHandler->sync(this);
      _la = _input->LA(1);
      do {
        setState(29);
        match(MappingParser::NEWLINE);
        setState(32); 
        _errHandler->sync(this);
        _la = _input->LA(1);
      } while (_la == MappingParser::NEWLINE);
      setState(38);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(39);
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

//----------------- ListLineContext ------------------------------------------------------------------

std::vector<MappingParser::WordContext *> MappingParser::ListLineContext::word() {
  return getRuleContexts<MappingParser::WordContext>();
}

MappingParser::WordContext* MappingParser::ListLineContext::word(size_t i) {
  return getRuleContext<MappingParser::WordContext>(i);
}

MappingParser::ListLineContext::ListLineContext(LineContext *ctx) { copyFrom(ctx); }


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
    setState(98);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case MappingParser::T__0:
      case MappingParser::T__1: {
        _localctx = dynamic_cast<LineContext *>(_tracker.createInstance<MappingParser::SideLineContext>(_localctx));
        enterOuterAlt(_localctx, 1);
        setState(41);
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
        setState(42);
        catText();
        setState(43);
        match(MappingParser::T__2);
        setState(44);
        match(MappingParser::NAME);
        break;
      }

      case MappingParser::T__3:
      case MappingParser::T__4: {
        _localctx = dynamic_cast<LineContext *>(_tracker.createInstance<MappingParser::CatLineContext>(_localctx));
        enterOuterAlt(_localctx, 2);
        setState(46);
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
        setState(47);
        catText();
        break;
      }

      case MappingParser::T__5:
      case MappingParser::T__6:
      case MappingParser::T__7:
      case MappingParser::T__8: {
        _localctx = dynamic_cast<LineContext *>(_tracker.createInstance<MappingParser::ListLineContext>(_localctx));
        enterOuterAlt(_localctx, 3);
        setState(48);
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
        setState(49);
        word();
        setState(54);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == MappingParser::T__9) {
          setState(50);
          match(MappingParser::T__9);
          setState(51);
          word();
          setState(56);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        break;
      }

      case MappingParser::T__10: {
        _localctx = dynamic_cast<LineContext *>(_tracker.createInstance<MappingParser::RegionLineContext>(_localctx));
        enterOuterAlt(_localctx, 4);
        setState(57);
        match(MappingParser::T__10);
        setState(58);
        match(MappingParser::NAME);
        setState(59);
        _la = _input->LA(1);
        if (!(_la == MappingParser::T__11

        || _la == MappingParser::T__12)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(60);
        match(MappingParser::NAME);
        break;
      }

      case MappingParser::T__13: {
        _localctx = dynamic_cast<LineContext *>(_tracker.createInstance<MappingParser::GrowthLineContext>(_localctx));
        enterOuterAlt(_localctx, 5);
        setState(61);
        match(MappingParser::T__13);
        setState(62);
        match(MappingParser::T__14);
        setState(63);
        match(MappingParser::T__15);
        break;
      }

      case MappingParser::T__16: {
        _localctx = dynamic_cast<LineContext *>(_tracker.createInstance<MappingParser::OthersLineContext>(_localctx));
        enterOuterAlt(_localctx, 6);
        setState(64);
        match(MappingParser::T__16);
        setState(65);
        match(MappingParser::ARROW);
        setState(66);
        match(MappingParser::T__17);
        break;
      }

      case MappingParser::T__19:
      case MappingParser::NAME: {
        _localctx = dynamic_cast<LineContext *>(_tracker.createInstance<MappingParser::RuleLineContext>(_localctx));
        enterOuterAlt(_localctx, 7);
        setState(67);
        pattern();
        setState(78);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == MappingParser::T__9) {
          setState(68);
          match(MappingParser::T__9);
          setState(72);
          _errHandler->sync(this);
          _la = _input->LA(1);
          while (_la == MappingParser::NEWLINE) {
            setState(69);
            match(MappingParser::NEWLINE);
            setState(74);
            _errHandler->sync(this);
            _la = _input->LA(1);
          }
          setState(75);
          pattern();
          setState(80);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(84);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == MappingParser::NEWLINE) {
          setState(81);
          match(MappingParser::NEWLINE);
          setState(86);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(87);
        match(MappingParser::ARROW);
        setState(91);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == MappingParser::NEWLINE) {
          setState(88);
          match(MappingParser::NEWLINE);
          setState(93);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(96);
        _errHandler->sync(this);
        switch (_input->LA(1)) {
          case MappingParser::T__19:
          case MappingParser::NAME: {
            setState(94);
            steps();
            break;
          }

          case MappingParser::T__18: {
            setState(95);
            match(MappingParser::T__18);
            break;
          }

        default:
          throw NoViableAltException(this);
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
    setState(100);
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
    setState(102);
    _la = _input->LA(1);
    if (!((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << MappingParser::T__13)
      | (1ULL << MappingParser::T__19)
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
    setState(111);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case MappingParser::NAME: {
        enterOuterAlt(_localctx, 1);
        setState(104);
        match(MappingParser::NAME);
        break;
      }

      case MappingParser::T__19: {
        enterOuterAlt(_localctx, 2);
        setState(105);
        match(MappingParser::T__19);
        setState(106);
        match(MappingParser::T__20);
        setState(107);
        match(MappingParser::NAME);
        setState(108);
        _la = _input->LA(1);
        if (!(_la == MappingParser::T__9

        || _la == MappingParser::T__21)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(109);
        match(MappingParser::NAME);
        setState(110);
        match(MappingParser::T__22);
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
  enterRule(_localctx, 10, MappingParser::RuleSteps);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(113);
    step();
    setState(124);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == MappingParser::T__21) {
      setState(114);
      match(MappingParser::T__21);
      setState(118);
      _errHandler->sync(this);
      _la = _input->LA(1);
      while (_la == MappingParser::NEWLINE) {
        setState(115);
        match(MappingParser::NEWLINE);
        setState(120);
        _errHandler->sync(this);
        _la = _input->LA(1);
      }
      setState(121);
      step();
      setState(126);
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
  enterRule(_localctx, 12, MappingParser::RuleStep);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(140);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case MappingParser::T__19: {
        enterOuterAlt(_localctx, 1);
        setState(127);
        match(MappingParser::T__19);
        setState(128);
        match(MappingParser::T__20);
        setState(129);
        steps();
        setState(130);
        match(MappingParser::T__22);
        break;
      }

      case MappingParser::NAME: {
        enterOuterAlt(_localctx, 2);
        setState(132);
        match(MappingParser::NAME);
        setState(138);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == MappingParser::NAME) {
          setState(133);
          match(MappingParser::NAME);
          setState(136);
          _errHandler->sync(this);

          _la = _input->LA(1);
          if (_la == MappingParser::T__23) {
            setState(134);
            match(MappingParser::T__23);
            setState(135);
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
  "mapping", "line", "catText", "word", "pattern", "steps", "step"
};

std::vector<std::string> MappingParser::_literalNames = {
  "", "'source'", "'target'", "'on'", "'axioms'", "'assume'", "'variant'", 
  "'without'", "'call'", "'private'", "','", "'region'", "'...'", "'\u2026'", 
  "'transactions'", "'may'", "'grow'", "'others'", "'unchanged'", "'nothing'", 
  "'rmw'", "'('", "';'", "')'", "'='", "", "", "", "", "", "'\n'"
};

std::vector<std::string> MappingParser::_symbolicNames = {
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "ARROW", "NAME", "NUMBER", "STRING", "CAT", 
  "NEWLINE", "SPACE", "STRAY"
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
    0x3, 0x22, 0x91, 0x4, 0x2, 0x9, 0x2, 0x4, 0x3, 0x9, 0x3, 0x4, 0x4, 0x9, 
    0x4, 0x4, 0x5, 0x9, 0x5, 0x4, 0x6, 0x9, 0x6, 0x4, 0x7, 0x9, 0x7, 0x4, 
    0x8, 0x9, 0x8, 0x3, 0x2, 0x7, 0x2, 0x12, 0xa, 0x2, 0xc, 0x2, 0xe, 0x2, 
    0x15, 0xb, 0x2, 0x3, 0x2, 0x3, 0x2, 0x6, 0x2, 0x19, 0xa, 0x2, 0xd, 0x2, 
    0xe, 0x2, 0x1a, 0x5, 0x2, 0x1d, 0xa, 0x2, 0x3, 0x2, 0x3, 0x2, 0x6, 0x2, 
    0x21, 0xa, 0x2, 0xd, 0x2, 0xe, 0x2, 0x22, 0x7, 0x2, 0x25, 0xa, 0x2, 
    0xc, 0x2, 0xe, 0x2, 0x28, 0xb, 0x2, 0x3, 0x2, 0x3, 0x2, 0x3, 0x3, 0x3, 
    0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 
    0x3, 0x3, 0x3, 0x3, 0x3, 0x7, 0x3, 0x37, 0xa, 0x3, 0xc, 0x3, 0xe, 0x3, 
    0x3a, 0xb, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 
    0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 
    0x3, 0x7, 0x3, 0x49, 0xa, 0x3, 0xc, 0x3, 0xe, 0x3, 0x4c, 0xb, 0x3, 0x3, 
    0x3, 0x7, 0x3, 0x4f, 0xa, 0x3, 0xc, 0x3, 0xe, 0x3, 0x52, 0xb, 0x3, 0x3, 
    0x3, 0x7, 0x3, 0x55, 0xa, 0x3, 0xc, 0x3, 0xe, 0x3, 0x58, 0xb, 0x3, 0x3, 
    0x3, 0x3, 0x3, 0x7, 0x3, 0x5c, 0xa, 0x3, 0xc, 0x3, 0xe, 0x3, 0x5f, 0xb, 
    0x3, 0x3, 0x3, 0x3, 0x3, 0x5, 0x3, 0x63, 0xa, 0x3, 0x5, 0x3, 0x65, 0xa, 
    0x3, 0x3, 0x4, 0x3, 0x4, 0x3, 0x5, 0x3, 0x5, 0x3, 0x6, 0x3, 0x6, 0x3, 
    0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x5, 0x6, 0x72, 0xa, 0x6, 
    0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x7, 0x7, 0x77, 0xa, 0x7, 0xc, 0x7, 0xe, 
    0x7, 0x7a, 0xb, 0x7, 0x3, 0x7, 0x7, 0x7, 0x7d, 0xa, 0x7, 0xc, 0x7, 0xe, 
    0x7, 0x80, 0xb, 0x7, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x5, 0x8, 0x8b, 0xa, 0x8, 0x5, 
    0x8, 0x8d, 0xa, 0x8, 0x5, 0x8, 0x8f, 0xa, 0x8, 0x3, 0x8, 0x2, 0x2, 0x9, 
    0x2, 0x4, 0x6, 0x8, 0xa, 0xc, 0xe, 0x2, 0x9, 0x3, 0x2, 0x3, 0x4, 0x3, 
    0x2, 0x6, 0x7, 0x3, 0x2, 0x8, 0xb, 0x3, 0x2, 0xe, 0xf, 0x4, 0x2, 0x1c, 
    0x1c, 0x1e, 0x1f, 0x5, 0x2, 0x10, 0x10, 0x16, 0x16, 0x1c, 0x1c, 0x4, 
    0x2, 0xc, 0xc, 0x18, 0x18, 0x2, 0xa0, 0x2, 0x13, 0x3, 0x2, 0x2, 0x2, 
    0x4, 0x64, 0x3, 0x2, 0x2, 0x2, 0x6, 0x66, 0x3, 0x2, 0x2, 0x2, 0x8, 0x68, 
    0x3, 0x2, 0x2, 0x2, 0xa, 0x71, 0x3, 0x2, 0x2, 0x2, 0xc, 0x73, 0x3, 0x2, 
    0x2, 0x2, 0xe, 0x8e, 0x3, 0x2, 0x2, 0x2, 0x10, 0x12, 0x7, 0x20, 0x2, 
    0x2, 0x11, 0x10, 0x3, 0x2, 0x2, 0x2, 0x12, 0x15, 0x3, 0x2, 0x2, 0x2, 
    0x13, 0x11, 0x3, 0x2, 0x2, 0x2, 0x13, 0x14, 0x3, 0x2, 0x2, 0x2, 0x14, 
    0x1c, 0x3, 0x2, 0x2, 0x2, 0x15, 0x13, 0x3, 0x2, 0x2, 0x2, 0x16, 0x18, 
    0x7, 0x1e, 0x2, 0x2, 0x17, 0x19, 0x7, 0x20, 0x2, 0x2, 0x18, 0x17, 0x3, 
    0x2, 0x2, 0x2, 0x19, 0x1a, 0x3, 0x2, 0x2, 0x2, 0x1a, 0x18, 0x3, 0x2, 
    0x2, 0x2, 0x1a, 0x1b, 0x3, 0x2, 0x2, 0x2, 0x1b, 0x1d, 0x3, 0x2, 0x2, 
    0x2, 0x1c, 0x16, 0x3, 0x2, 0x2, 0x2, 0x1c, 0x1d, 0x3, 0x2, 0x2, 0x2, 
    0x1d, 0x26, 0x3, 0x2, 0x2, 0x2, 0x1e, 0x20, 0x5, 0x4, 0x3, 0x2, 0x1f, 
    0x21, 0x7, 0x20, 0x2, 0x2, 0x20, 0x1f, 0x3, 0x2, 0x2, 0x2, 0x21, 0x22, 
    0x3, 0x2, 0x2, 0x2, 0x22, 0x20, 0x3, 0x2, 0x2, 0x2, 0x22, 0x23, 0x3, 
    0x2, 0x2, 0x2, 0x23, 0x25, 0x3, 0x2, 0x2, 0x2, 0x24, 0x1e, 0x3, 0x2, 
    0x2, 0x2, 0x25, 0x28, 0x3, 0x2, 0x2, 0x2, 0x26, 0x24, 0x3, 0x2, 0x2, 
    0x2, 0x26, 0x27, 0x3, 0x2, 0x2, 0x2, 0x27, 0x29, 0x3, 0x2, 0x2, 0x2, 
    0x28, 0x26, 0x3, 0x2, 0x2, 0x2, 0x29, 0x2a, 0x7, 0x2, 0x2, 0x3, 0x2a, 
    0x3, 0x3, 0x2, 0x2, 0x2, 0x2b, 0x2c, 0x9, 0x2, 0x2, 0x2, 0x2c, 0x2d, 
    0x5, 0x6, 0x4, 0x2, 0x2d, 0x2e, 0x7, 0x5, 0x2, 0x2, 0x2e, 0x2f, 0x7, 
    0x1c, 0x2, 0x2, 0x2f, 0x65, 0x3, 0x2, 0x2, 0x2, 0x30, 0x31, 0x9, 0x3, 
    0x2, 0x2, 0x31, 0x65, 0x5, 0x6, 0x4, 0x2, 0x32, 0x33, 0x9, 0x4, 0x2, 
    0x2, 0x33, 0x38, 0x5, 0x8, 0x5, 0x2, 0x34, 0x35, 0x7, 0xc, 0x2, 0x2, 
    0x35, 0x37, 0x5, 0x8, 0x5, 0x2, 0x36, 0x34, 0x3, 0x2, 0x2, 0x2, 0x37, 
    0x3a, 0x3, 0x2, 0x2, 0x2, 0x38, 0x36, 0x3, 0x2, 0x2, 0x2, 0x38, 0x39, 
    0x3, 0x2, 0x2, 0x2, 0x39, 0x65, 0x3, 0x2, 0x2, 0x2, 0x3a, 0x38, 0x3, 
    0x2, 0x2, 0x2, 0x3b, 0x3c, 0x7, 0xd, 0x2, 0x2, 0x3c, 0x3d, 0x7, 0x1c, 
    0x2, 0x2, 0x3d, 0x3e, 0x9, 0x5, 0x2, 0x2, 0x3e, 0x65, 0x7, 0x1c, 0x2, 
    0x2, 0x3f, 0x40, 0x7, 0x10, 0x2, 0x2, 0x40, 0x41, 0x7, 0x11, 0x2, 0x2, 
    0x41, 0x65, 0x7, 0x12, 0x2, 0x2, 0x42, 0x43, 0x7, 0x13, 0x2, 0x2, 0x43, 
    0x44, 0x7, 0x1b, 0x2, 0x2, 0x44, 0x65, 0x7, 0x14, 0x2, 0x2, 0x45, 0x50, 
    0x5, 0xa, 0x6, 0x2, 0x46, 0x4a, 0x7, 0xc, 0x2, 0x2, 0x47, 0x49, 0x7, 
    0x20, 0x2, 0x2, 0x48, 0x47, 0x3, 0x2, 0x2, 0x2, 0x49, 0x4c, 0x3, 0x2, 
    0x2, 0x2, 0x4a, 0x48, 0x3, 0x2, 0x2, 0x2, 0x4a, 0x4b, 0x3, 0x2, 0x2, 
    0x2, 0x4b, 0x4d, 0x3, 0x2, 0x2, 0x2, 0x4c, 0x4a, 0x3, 0x2, 0x2, 0x2, 
    0x4d, 0x4f, 0x5, 0xa, 0x6, 0x2, 0x4e, 0x46, 0x3, 0x2, 0x2, 0x2, 0x4f, 
    0x52, 0x3, 0x2, 0x2, 0x2, 0x50, 0x4e, 0x3, 0x2, 0x2, 0x2, 0x50, 0x51, 
    0x3, 0x2, 0x2, 0x2, 0x51, 0x56, 0x3, 0x2, 0x2, 0x2, 0x52, 0x50, 0x3, 
    0x2, 0x2, 0x2, 0x53, 0x55, 0x7, 0x20, 0x2, 0x2, 0x54, 0x53, 0x3, 0x2, 
    0x2, 0x2, 0x55, 0x58, 0x3, 0x2, 0x2, 0x2, 0x56, 0x54, 0x3, 0x2, 0x2, 
    0x2, 0x56, 0x57, 0x3, 0x2, 0x2, 0x2, 0x57, 0x59, 0x3, 0x2, 0x2, 0x2, 
    0x58, 0x56, 0x3, 0x2, 0x2, 0x2, 0x59, 0x5d, 0x7, 0x1b, 0x2, 0x2, 0x5a, 
    0x5c, 0x7, 0x20, 0x2, 0x2, 0x5b, 0x5a, 0x3, 0x2, 0x2, 0x2, 0x5c, 0x5f, 
    0x3, 0x2, 0x2, 0x2, 0x5d, 0x5b, 0x3, 0x2, 0x2, 0x2, 0x5d, 0x5e, 0x3, 
    0x2, 0x2, 0x2, 0x5e, 0x62, 0x3, 0x2, 0x2, 0x2, 0x5f, 0x5d, 0x3, 0x2, 
    0x2, 0x2, 0x60, 0x63, 0x5, 0xc, 0x7, 0x2, 0x61, 0x63, 0x7, 0x15, 0x2, 
    0x2, 0x62, 0x60, 0x3, 0x2, 0x2, 0x2, 0x62, 0x61, 0x3, 0x2, 0x2, 0x2, 
    0x63, 0x65, 0x3, 0x2, 0x2, 0x2, 0x64, 0x2b, 0x3, 0x2, 0x2, 0x2, 0x64, 
    0x30, 0x3, 0x2, 0x2, 0x2, 0x64, 0x32, 0x3, 0x2, 0x2, 0x2, 0x64, 0x3b, 
    0x3, 0x2, 0x2, 0x2, 0x64, 0x3f, 0x3, 0x2, 0x2, 0x2, 0x64, 0x42, 0x3, 
    0x2, 0x2, 0x2, 0x64, 0x45, 0x3, 0x2, 0x2, 0x2, 0x65, 0x5, 0x3, 0x2, 
    0x2, 0x2, 0x66, 0x67, 0x9, 0x6, 0x2, 0x2, 0x67, 0x7, 0x3, 0x2, 0x2, 
    0x2, 0x68, 0x69, 0x9, 0x7, 0x2, 0x2, 0x69, 0x9, 0x3, 0x2, 0x2, 0x2, 
    0x6a, 0x72, 0x7, 0x1c, 0x2, 0x2, 0x6b, 0x6c, 0x7, 0x16, 0x2, 0x2, 0x6c, 
    0x6d, 0x7, 0x17, 0x2, 0x2, 0x6d, 0x6e, 0x7, 0x1c, 0x2, 0x2, 0x6e, 0x6f, 
    0x9, 0x8, 0x2, 0x2, 0x6f, 0x70, 0x7, 0x1c, 0x2, 0x2, 0x70, 0x72, 0x7, 
    0x19, 0x2, 0x2, 0x71, 0x6a, 0x3, 0x2, 0x2, 0x2, 0x71, 0x6b, 0x3, 0x2, 
    0x2, 0x2, 0x72, 0xb, 0x3, 0x2, 0x2, 0x2, 0x73, 0x7e, 0x5, 0xe, 0x8, 
    0x2, 0x74, 0x78, 0x7, 0x18, 0x2, 0x2, 0x75, 0x77, 0x7, 0x20, 0x2, 0x2, 
    0x76, 0x75, 0x3, 0x2, 0x2, 0x2, 0x77, 0x7a, 0x3, 0x2, 0x2, 0x2, 0x78, 
    0x76, 0x3, 0x2, 0x2, 0x2, 0x78, 0x79, 0x3, 0x2, 0x2, 0x2, 0x79, 0x7b, 
    0x3, 0x2, 0x2, 0x2, 0x7a, 0x78, 0x3, 0x2, 0x2, 0x2, 0x7b, 0x7d, 0x5, 
    0xe, 0x8, 0x2, 0x7c, 0x74, 0x3, 0x2, 0x2, 0x2, 0x7d, 0x80, 0x3, 0x2, 
    0x2, 0x2, 0x7e, 0x7c, 0x3, 0x2, 0x2, 0x2, 0x7e, 0x7f, 0x3, 0x2, 0x2, 
    0x2, 0x7f, 0xd, 0x3, 0x2, 0x2, 0x2, 0x80, 0x7e, 0x3, 0x2, 0x2, 0x2, 
    0x81, 0x82, 0x7, 0x16, 0x2, 0x2, 0x82, 0x83, 0x7, 0x17, 0x2, 0x2, 0x83, 
    0x84, 0x5, 0xc, 0x7, 0x2, 0x84, 0x85, 0x7, 0x19, 0x2, 0x2, 0x85, 0x8f, 
    0x3, 0x2, 0x2, 0x2, 0x86, 0x8c, 0x7, 0x1c, 0x2, 0x2, 0x87, 0x8a, 0x7, 
    0x1c, 0x2, 0x2, 0x88, 0x89, 0x7, 0x1a, 0x2, 0x2, 0x89, 0x8b, 0x7, 0x1d, 
    0x2, 0x2, 0x8a, 0x88, 0x3, 0x2, 0x2, 0x2, 0x8a, 0x8b, 0x3, 0x2, 0x2, 
    0x2, 0x8b, 0x8d, 0x3, 0x2, 0x2, 0x2, 0x8c, 0x87, 0x3, 0x2, 0x2, 0x2, 
    0x8c, 0x8d, 0x3, 0x2, 0x2, 0x2, 0x8d, 0x8f, 0x3, 0x2, 0x2, 0x2, 0x8e, 
    0x81, 0x3, 0x2, 0x2, 0x2, 0x8e, 0x86, 0x3, 0x2, 0x2, 0x2, 0x8f, 0xf, 
    0x3, 0x2, 0x2, 0x2, 0x14, 0x13, 0x1a, 0x1c, 0x22, 0x26, 0x38, 0x4a, 
    0x50, 0x56, 0x5d, 0x62, 0x64, 0x71, 0x78, 0x7e, 0x8a, 0x8c, 0x8e, 
  };

  atn::ATNDeserializer deserializer;
  _atn = deserializer.deserialize(_serializedATN);

  size_t count = _atn.getNumberOfDecisions();
  _decisionToDFA.reserve(count);
  for (size_t i = 0; i < count; i++) { 
    _decisionToDFA.emplace_back(_atn.getDecisionState(i), i);
  }
}


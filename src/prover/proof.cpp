#include "prover/proof.hpp"

#include <array>
#include <set>

namespace txcat::prover {
namespace {

bool citesLemma(const Step& step) { return step.kind == Step::Kind::Use || step.kind == Step::Kind::Assume; }

class Printer {
public:
  Printer(const Terms& terms, TermId statedTerms) : terms_(terms), isDefined_(statedTerms, true) {
    isDefined_.resize(terms.size());
  }

  void heading(const char* word, LemmaId id, const Clause& clause) {
    lemmas_ += word + (' ' + std::to_string(id));
    finishLine(clause);
  }

  void steps(const Lemma& lemma) {
    static constexpr std::array kWords{" use", " rule", " equal", " witness", " assume", " within", " so"};
    for (const Step& step : lemma.steps) {
      lemmas_ += kWords.at(static_cast<std::size_t>(step.kind));
      if (step.kind != Step::Kind::So) number(citesLemma(step) ? step.subject : defined(step.subject));
      for (const Point point : step.points) number(point);
      finishLine(step.derived);
    }
    lemmas_ += " done\n";
  }

  [[nodiscard]] std::string text() const { return definitions_ + lemmas_; }

private:
  void number(std::uint32_t value) { lemmas_ += ' ' + std::to_string(value); }

  void finishLine(const Clause& clause) {
    for (const Literal& literal : clause) {
      lemmas_ += literal.holds ? "  +" : "  -";
      number(defined(literal.term));
      number(literal.from);
      number(literal.to);
    }
    lemmas_ += '\n';
  }

  TermId defined(TermId id) {
    if (isDefined_[id]) return id;
    isDefined_[id] = true;
    for (const TermId operand : terms_[id].operands) defined(operand);
    definitions_ += terms_.lineOf(id);
    return id;
  }

  const Terms& terms_;
  std::vector<bool> isDefined_;
  std::string definitions_, lemmas_;
};

} // namespace

Proof::Proof(const statement::Statement& statement)
    : terms(statement.terms), givens_(static_cast<LemmaId>(statement.givens.size())),
      statedTerms_(terms.size()) {
  for (const statement::Emptiness& given : statement.givens) add({{{given.term, 0, 1, false}}});
}

LemmaId Proof::add(Lemma lemma) {
  lemmas_.push_back(std::move(lemma));
  return size() - 1;
}

std::string Proof::textOf(const std::vector<LemmaId>& wanted) const {
  std::set<LemmaId> needed;
  for (std::vector<LemmaId> pending = wanted; !pending.empty();) {
    const LemmaId id = pending.back();
    pending.pop_back();
    if (id < givens_ || !needed.insert(id).second) continue;
    for (const Step& step : lemmas_[id].steps)
      if (citesLemma(step)) pending.push_back(step.subject);
  }
  Printer printer(terms, statedTerms_);
  std::optional<LemmaId> induction;
  for (auto next = needed.begin(); next != needed.end(); ++next) {
    const Lemma& lemma = lemmas_[*next];
    if (lemma.induction && lemma.induction != induction)
      for (auto claim = next; claim != needed.end() && lemmas_[*claim].induction == lemma.induction; ++claim)
        printer.heading("claim", *claim, lemmas_[*claim].clause);
    induction = lemma.induction;
    printer.heading(induction ? "prove" : "lemma", *next, induction ? Clause() : lemma.clause);
    printer.steps(lemma);
  }
  return printer.text();
}

} // namespace txcat::prover

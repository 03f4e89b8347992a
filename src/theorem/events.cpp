// What a proof takes for granted about an execution. The facts about its relations are a cat file, so that
// the evaluator can test them. Those about its labels come from the architecture's table of kinds, which the
// searches use too.
#include "theorem/events.hpp"

#include "cat/elaborate.hpp"

#include <set>

namespace txcat::theorem {
namespace {

constexpr Labels kDirections = kRead | kWrite | kFence | kInitial;

/// The labels that an event may have, apart from those of its transaction.
std::set<Labels> combinationsOf(Architecture architecture, const mapping::Mapping* mapping) {
  const EventKinds& table = eventKindsOf(architecture);
  const auto occurs = [&](std::size_t kind) { return mapping == nullptr || mapping->sourceKinds[kind]; };
  std::set<Labels> combinations{kWrite | kInitial};
  for (std::size_t kind = 0; kind < table.firstCall(); ++kind)
    if (occurs(kind) && !table[kind].alone) combinations.insert(table[kind].labels);
  for (const RmwForm& form : table.rmws) {
    if (!occurs(form.read) || !occurs(form.write) || (mapping != nullptr && !mapping->hasRmws)) continue;
    if (form.shape == RmwForm::Shape::OneEvent)
      combinations.insert(form.labels);
    else
      combinations.insert(
          {table[form.read].labels | table.rmwLabels, table[form.write].labels | table.rmwLabels});
  }
  return combinations;
}

void addKinds(statement::Statement& statement, Events& events, Architecture architecture,
              const mapping::Mapping* mapping, const InputSet& used) {
  Terms& terms = statement.terms;
  const std::set<Labels> combinations = combinationsOf(architecture, mapping);
  Labels seen = 0;
  for (const Labels labels : combinations) seen |= labels;
  for (std::size_t bit = 0; bit < labelNames(architecture).size(); ++bit) {
    const Labels label = Labels{1} << bit;
    if ((label & kDirections) == 0 && !used[indexOf(inputOf(label))]) seen &= ~label;
    events.meanings[events.whole[inputOf(label)]] = {labelNames(architecture)[bit], label & kDirections};
  }
  std::vector<TermId> kinds;
  for (const Labels labels : combinations) {
    std::vector<TermId> memberships;
    forEachLabel(seen & labels, [&](Input set) { memberships.push_back(events.whole[set]); });
    forEachLabel(seen & ~labels,
                 [&](Input set) { memberships.push_back(terms.complement(events.whole[set])); });
    kinds.push_back(terms.all(memberships));
  }
  statement.givens.push_back({"EachEventHasAKind", terms.complement(terms.any(kinds)), true});
  std::vector<TermId> marks;
  forEachLabel(eventKindsOf(architecture).rmwLabels & seen,
               [&](Input set) { marks.push_back(events.whole[set]); });
  const TermId rmw = events.whole[Input::Rmw];
  statement.givens.push_back(
      {"RmwsAreMarked", terms.without(rmw, terms.between(terms.all(marks), rmw, terms.all(marks))), true});
}

} // namespace

Events sameEvents(statement::Statement& statement, Architecture architecture, const mapping::Mapping* mapping,
                  const InputSet& used) {
  Terms& terms = statement.terms;
  Events events{.whole = plainView(terms, architecture)};
  if (mapping != nullptr && !mapping->hasRmws)
    events.whole[Input::Rmw] = events.whole[Input::Amo] = terms.nothing();
  events.target = events.whole;
  if (mapping != nullptr && !mapping->hasTransactions)
    events.whole[Input::Stxn] = events.whole[Input::Stxnat] = terms.nothing();
  events.source = events.whole;
  addFacts(statement, events.whole, architecture);
  addFactOfAtomicTransactions(statement, events.whole, architecture);
  InputSet told = used;
  if (const std::optional<Labels> plain = findLabel(architecture, "NA");
      plain && used[indexOf(Input::Stxnat)])
    told.set(indexOf(inputOf(*plain)));
  addKinds(statement, events, architecture, mapping, told);

  if (mapping == nullptr || !mapping->transactionsMayGrow) {
    events.target = events.whole;
  } else {
    const View grown = plainView(terms, architecture, "grown.");
    events.target[Input::Stxn] = grown[Input::Stxn];
    events.target[Input::Stxnat] = terms.nothing();
    for (const char* name : {"TXN_ACQ", "TXN_REL"})
      if (const std::optional<Labels> label = findLabel(architecture, name))
        events.target[inputOf(*label)] = grown[inputOf(*label)];
    addFacts(statement, events.target, architecture, "grown.");
    statement.givens.push_back(
        {"TransactionsGrow", terms.without(events.source[Input::Stxn], grown[Input::Stxn])});
  }
  addAdvice(statement, events.target);
  return events;
}

void addFacts(statement::Statement& statement, const View& view, Architecture architecture,
              const std::string& prefix) {
  cat::Library library;
  cat::ModelOptions options;
  if (!architecture->isLanguage) options.variants = {"branches-never-end"};
  const cat::Model facts =
      cat::elaborate(library, library.shipped("lib/execution-facts.cat"), architecture, options);
  Translator translator(statement.terms, facts, view, "facts");
  for (const cat::Axiom& axiom : facts.axioms) {
    const TermId violation = translator.violationOf(axiom);
    if (violation != statement.terms.nothing() &&
        std::ranges::count(statement.givens, violation, &statement::Emptiness::term) == 0)
      statement.givens.push_back({prefix + axiom.name, violation, true});
  }
}

void addFactOfAtomicTransactions(statement::Statement& statement, const View& view,
                                 Architecture architecture) {
  if (const std::optional<Labels> plain = findLabel(architecture, "NA"))
    statement.givens.push_back(
        {"AtomicTransactionsArePlain",
         statement.terms.without(statement.terms.all({view[Input::Stxnat], view[Input::Events]}),
                                 view[inputOf(*plain)]),
         true});
}

void addAdvice(statement::Statement& statement, const View& view) {
  Terms& terms = statement.terms;
  const TermId po = view[Input::Po];
  const TermId crossing = terms.without(po, view[Input::Stxn]);
  const TermId stxn = view[Input::Stxn];
  // A name for the domain of stxn, which the prover can test without looking for a second event.
  const TermId inside = stxn == terms.nothing() ? stxn : terms.label("domain." + terms[stxn].name);
  statement.givens.push_back(
      {"DomainOfStxn",
       terms.any({terms.without(stxn, inside), terms.without(terms.all({inside, terms.identity()}), stxn)}),
       true});
  statement.core = {po,
                    view[Input::Rmw],
                    view[Input::Int],
                    view[Input::Ext],
                    view[Input::Loc],
                    view[Input::Rf],
                    view[Input::Co],
                    view[Input::Fr]};
  statement.basics = {terms.any({po, view[Input::Rmw]}),
                      po,
                      terms.all({po, view[Input::Loc]}),
                      view[Input::Ctrl],
                      view[Input::Stxn],
                      crossing,
                      terms.all({inside, crossing}),
                      terms.all({crossing, terms.inverse(inside)})};
  for (const Input relation : {Input::Rf, Input::Co, Input::Fr})
    statement.basics.insert(statement.basics.end(),
                            {view[relation], terms.all({view[relation], view[Input::Ext]}),
                             terms.all({view[relation], view[Input::Int]})});
  statement.basics.push_back(view[Input::Rmw]);
  statement.rare = view[Input::Stxn];
  std::erase(statement.basics, terms.nothing());
}

} // namespace txcat::theorem

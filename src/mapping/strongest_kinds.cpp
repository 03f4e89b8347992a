// Many mappings give two kinds the same code, as x86 does for a relaxed and an acquire load. Take a
// counterexample, and replace the weaker kind by the stronger. The image stays as it is, the source model
// forbids all that it did, and the test gains no race. So if the strongest kinds give no counterexample, none
// do. The halves of an RMW have rules of their own, and keep every kind.
#include "mapping/strongest_kinds.hpp"

#include "arch/c/c.hpp"

#include <algorithm>

namespace txcat::mapping {
namespace {

bool haveSameSteps(const Rule& first, const Rule& second) {
  return std::ranges::equal(first.steps, second.steps, [](const Step& a, const Step& b) {
    return std::tie(a.kind, a.event, a.privateName, a.value, a.opensRmw, a.closesRmw) ==
           std::tie(b.kind, b.event, b.privateName, b.value, b.opensRmw, b.closesRmw);
  });
}

} // namespace

search::KindSet outdoneKinds(const Mapping& mapping, const cat::Model& source,
                             const search::Universe& universe) {
  search::KindSet outdone;
  if (universe.architecture != cLanguage() || mapping.isTransformation()) return outdone;
  const EventKinds& table = mapping.sourceTable();
  const auto isSearched = [&](const Rule& rule) {
    const std::size_t kind = rule.source[0];
    return rule.source.size() == 1 && universe.kinds[kind] && !table[kind].isCall() && !outdone[kind];
  };
  for (const Rule& weaker : mapping.rules) {
    const EventKind& kind = table[weaker.source[0]];
    // Only a plain access may be in an atomic transaction.
    if (!isSearched(weaker) || (universe.has(Input::Stxnat) && kind.instruction.empty())) continue;
    outdone[weaker.source[0]] = std::ranges::any_of(mapping.rules, [&](const Rule& stronger) {
      return &stronger != &weaker && isSearched(stronger) && haveSameSteps(weaker, stronger) &&
             search::isAsStrong(source, kind.labels, table[stronger.source[0]].labels);
    });
  }
  return outdone;
}

} // namespace txcat::mapping

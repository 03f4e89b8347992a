// Translates a model's graph into terms that know how they grow. Exploration adds events one at a time, each
// after all that precedes it in `po` and `rf`. For each input it is known which edges such an event can
// bring, and each operator has a rule that gives the same for its result. A composition, for one, can gain a
// pair of old events only by passing through the new one, which needs an edge into it on the left and an edge
// out of it on the right. The rules err only towards "may".
//
// A program uses few combinations of labels, so a set that labels decide is a set of those kinds, and terms
// that can relate no two kinds fold away. What has no rule, such as a recursion, is opaque.
#include "explore/terms.hpp"

#include "explore/explore.hpp"
#include "support/text.hpp"

namespace txcat::explore {
namespace {

enum class Added { Newest, Latest, Initial };

Growth growthOfInput(const Term& term, Added added) {
  const bool initial = added == Added::Initial;
  const bool starts = !initial || (term.from & only(kInitialKind)) != 0;
  const bool ends = !initial || (term.to & only(kInitialKind)) != 0;
  switch (term.form) {
  case Form::Empty: return {};
  case Form::Po:
  case Form::Rmw: return {.in = !initial};
  case Form::Rf: return {.in = !initial, .out = initial};
  case Form::Co:
  case Form::Fr:
  case Form::Eco: return {.in = !initial, .out = starts && added != Added::Latest};
  case Form::Ext: return {.in = true, .out = true};
  case Form::Test: return {.loop = starts};
  default: return {.stable = term.form != Form::Opaque, .in = ends, .out = starts, .loop = starts && ends};
  }
}

Growth growthOf(const Term& term, Added added, Growth a, Growth b) {
  const bool stable = a.stable && b.stable;
  switch (term.form) {
  case Form::Union: return {stable, a.in || b.in, a.out || b.out, a.loop || b.loop};
  case Form::Intersection: return {stable, a.in && b.in, a.out && b.out, a.loop && b.loop};
  case Form::Difference: return {stable, a.in, a.out, a.loop};
  case Form::Sequence:
    return {stable && !(a.in && b.out), b.in || (a.in && b.loop), a.out || (a.loop && b.out),
            (a.loop && b.loop) || (a.out && b.in)};
  case Form::Inverse: return {stable, a.out, a.in, a.loop};
  case Form::Closure: return {stable && !(a.in && a.out), a.in, a.out, a.loop || (a.in && a.out)};
  default: return growthOfInput(term, added);
  }
}

Kinds kindsAfter(const std::vector<Kinds>& relation, Kinds from) {
  Kinds to = 0;
  forEachBit(from, [&](std::size_t kind) { to |= relation[kind]; });
  return to;
}

Kinds kindsBefore(const std::vector<Kinds>& relation, std::size_t to) {
  Kinds from = 0;
  for (std::size_t kind = 0; kind < relation.size(); ++kind)
    if ((relation[kind] & only(to)) != 0) from |= only(kind);
  return from;
}

} // namespace

void Vocabulary::add(Labels labels) {
  if (contains(kinds, labels)) return;
  if (kinds.size() == kMaxKinds) throw Unsupported("the program has too many kinds of event");
  kinds.push_back(labels);
}

void Vocabulary::addTransactions(const std::vector<Labels>& labels) {
  hasTransactions = !labels.empty();
  const std::size_t outside = kinds.size();
  for (const Labels added : labels)
    for (std::size_t kind = 1; kind < outside; ++kind) add(kinds[kind] | added);
}

std::uint8_t Vocabulary::kindOf(Labels labels) const {
  if (labels == 0) return kHiddenKind;
  const auto found = std::find(kinds.begin(), kinds.end(), labels);
  if (found == kinds.end()) throw std::logic_error("an event has labels that its program does not");
  return static_cast<std::uint8_t>(found - kinds.begin());
}

Kinds Vocabulary::with(Labels labels) const {
  Kinds found = 0;
  for (std::size_t kind = 0; kind < kinds.size(); ++kind)
    if ((kinds[kind] & labels) == labels) found |= only(kind);
  return found;
}

InputSet Vocabulary::emptyInputs() const {
  InputSet empty = inputSet({Input::SameAccess});
  if (!hasPairs) empty |= inputSet({Input::Rmw, Input::Amo});
  if (!hasTransactions) empty |= inputSet({Input::Stxn, Input::Stxnat});
  for (Labels label = 1; label != 0; label <<= 1U) empty[indexOf(inputOf(label))] = with(label) == 0;
  return empty;
}

Terms::Terms(Vocabulary vocabulary) : vocabulary_(std::move(vocabulary)), all_(vocabulary_.with(0)) {
  Term& empty = terms_.emplace_back();
  empty.may = empty.must = std::vector<Kinds>(vocabulary_.kinds.size());
  empty.sameLocation = true;
}

void Terms::findKinds(Term& term) const {
  const Term& a = terms_[term.left];
  const Term& b = terms_[term.right];
  const Kinds own = all_ & ~only(kInitialKind);
  const Kinds reads = vocabulary_.with(kRead);
  const Kinds writes = vocabulary_.with(kWrite);
  term.may = term.must = std::vector<Kinds>(vocabulary_.kinds.size());
  for (std::size_t kind = 0; kind < term.may.size(); ++kind) {
    const auto between = [&](Kinds from, Kinds to) { return (from & only(kind)) != 0 ? to : 0; };
    Kinds& may = term.may[kind];
    Kinds& must = term.must[kind];
    switch (term.form) {
    case Form::Rf: may = between(writes, reads); break;
    case Form::Co: may = between(writes, writes & own); break;
    case Form::Fr:
    case Form::Rmw: may = between(reads, writes & own); break;
    case Form::Eco: may = between(reads | writes, (reads | writes) & own); break;
    case Form::Loc: may = between(reads | writes, reads | writes); break;
    case Form::Ext:
    case Form::Opaque: may = all_; break;
    case Form::Test: may = term.from & only(kind); break;
    case Form::Product: may = must = between(term.from, term.to); break;
    case Form::Union: may = a.may[kind] | b.may[kind], must = a.must[kind] | b.must[kind]; break;
    case Form::Intersection: may = a.may[kind] & b.may[kind], must = a.must[kind] & b.must[kind]; break;
    case Form::Difference: may = a.may[kind] & ~b.must[kind]; break;
    case Form::Sequence: may = kindsAfter(b.may, a.may[kind]); break;
    case Form::Inverse: may = kindsBefore(a.may, kind); break;
    case Form::Closure:
      for (Kinds more = a.may[kind]; more != may; more |= kindsAfter(a.may, may)) may = more;
      break;
    default: may = between(own, own);
    }
  }
  term.from = term.to = 0;
  for (std::size_t kind = 0; kind < term.may.size(); ++kind) {
    if (term.may[kind] != 0) term.from |= only(kind);
    term.to |= term.may[kind];
  }
}

TermId Terms::intern(Term term) {
  const auto [entry, isNew] = known_.try_emplace({term.form, term.left, term.right, term.from, term.to});
  if (!isNew) return entry->second;
  findKinds(term);
  if (term.from == 0) return kEmptyTerm;
  const Term& a = terms_[term.left];
  const Term& b = terms_[term.right];
  term.newest = growthOf(term, Added::Newest, a.newest, b.newest);
  term.latest = growthOf(term, Added::Latest, a.latest, b.latest);
  term.initial = growthOf(term, Added::Initial, a.initial, b.initial);
  if (term.form == Form::Difference && isIdentity(term.right))
    term.newest.loop = term.latest.loop = term.initial.loop = false;
  switch (term.form) {
  case Form::Rf:
  case Form::Co:
  case Form::Fr:
  case Form::Eco:
  case Form::Loc: term.sameLocation = true; break;
  case Form::Intersection: term.sameLocation = a.sameLocation || b.sameLocation; break;
  case Form::Union: term.sameLocation = a.sameLocation && b.sameLocation; break;
  case Form::Sequence:
    term.sameLocation = (a.sameLocation || a.form == Form::Test) && (b.sameLocation || b.form == Form::Test);
    break;
  case Form::Difference:
  case Form::Inverse:
  case Form::Closure: term.sameLocation = a.sameLocation; break;
  default: break;
  }
  terms_.push_back(std::move(term));
  return entry->second = size() - 1;
}

std::vector<TermId> Terms::members(TermId id) const {
  std::vector<TermId> found;
  for (; terms_[id].form == Form::Union; id = terms_[id].left) found.push_back(terms_[id].right);
  if (id != kEmptyTerm) found.push_back(id);
  std::reverse(found.begin(), found.end());
  return found;
}

TermId Terms::unite(const std::vector<TermId>& members) {
  std::set<TermId> flat;
  Kinds tested = 0;
  for (const TermId each : members)
    for (const TermId member : this->members(each)) {
      if (terms_[member].form == Form::Test)
        tested |= terms_[member].from;
      else
        flat.insert(member);
    }
  TermId result = test(tested);
  for (const TermId member : flat)
    result = result == kEmptyTerm ? member : intern({Form::Union, result, member});
  return result;
}

TermId Terms::intersect(TermId left, TermId right) {
  if (terms_[right].form == Form::Product) std::swap(left, right);
  const Term a = terms_[left];
  const Term b = terms_[right];
  if (left == right) return left;
  if (a.form == Form::Test && b.form == Form::Test) return test(a.from & b.from);
  if (a.form != Form::Product)
    return intern({Form::Intersection, std::min(left, right), std::max(left, right)});
  if (b.form == Form::Product) return product(a.from & b.from, a.to & b.to);
  const TermId from = test(a.from);
  const TermId to = test(a.to);
  return compose(compose(from, right), to);
}

TermId Terms::subtract(TermId left, TermId right) {
  if (right == kEmptyTerm) return left;
  if (terms_[right].form != Form::Test) return intern({Form::Difference, left, right});
  std::vector<TermId> parts = members(left);
  for (TermId& part : parts) {
    if (terms_[part].form == Form::Test)
      part = test(terms_[part].from & ~terms_[right].from);
    else if (!terms_[part].newest.stable || terms_[part].newest.loop || terms_[part].initial.loop)
      part = intern({Form::Difference, part, right});
  }
  return unite(parts);
}

TermId Terms::compose(TermId left, TermId right) {
  const Term& a = terms_[left];
  const Term& b = terms_[right];
  if (a.form == Form::Test && b.form == Form::Test) return test(a.from & b.from);
  if (a.form == Form::Test && (b.from & ~a.from) == 0) return right;
  if (b.form == Form::Test && (a.to & ~b.from) == 0) return left;
  return intern({Form::Sequence, left, right});
}

TermId Terms::close(TermId body) {
  if (terms_[body].form == Form::Closure || terms_[body].form == Form::Test) return body;
  const TermId communication = unite({make(Form::Rf), make(Form::Co), make(Form::Fr)});
  return body == communication ? make(Form::Eco) : intern({Form::Closure, body});
}

TermId Terms::make(Form form, TermId left, TermId right) {
  switch (form) {
  case Form::Union: return unite({left, right});
  case Form::Intersection: return intersect(left, right);
  case Form::Difference: return subtract(left, right);
  case Form::Sequence: return compose(left, right);
  case Form::Closure: return close(left);
  default: return intern({form, left, right});
  }
}

TermId Terms::input(Input input) {
  switch (input) {
  case Input::Po: return make(Form::Po);
  case Input::Loc: return make(Form::Loc);
  case Input::Int: return make(Form::Int);
  case Input::Ext: return make(Form::Ext);
  case Input::Rmw:
  case Input::Amo: return make(Form::Rmw);
  case Input::Stxn: return make(Form::Stxn);
  case Input::Stxnat: return make(Form::Stxnat);
  case Input::Rf: return make(Form::Rf);
  case Input::Co: return make(Form::Co);
  case Input::Fr: return unite({make(Form::Fr), test(vocabulary_.with(kRead | kWrite))});
  case Input::Events: return test(all_);
  default: break;
  }
  if (input < Input::FirstLabel) return make(Form::Opaque);
  return test(vocabulary_.with(Labels{1} << (indexOf(input) - indexOf(Input::FirstLabel))));
}

/// The kinds whose events are all in a set.
Kinds Terms::surely(TermId set) const {
  const Term& term = terms_[set];
  return term.form == Form::Opaque ? surely(term.left) : term.from;
}

// Every set is empty, a Test, or an opaque term around one of those.
TermId Terms::translateNode(const cat::Node& node, TermId left, TermId right) {
  const bool exact = terms_[left].form != Form::Opaque && terms_[right].form != Form::Opaque;
  const auto inexactly = [&](TermId lower) { return exact ? lower : make(Form::Opaque, lower); };
  const bool isSet = node.sort == cat::Sort::Set;
  switch (node.op) {
  case cat::Op::Empty: return kEmptyTerm;
  case cat::Op::Input: return input(static_cast<Input>(node.index));
  case cat::Op::Union: return isSet ? inexactly(test(surely(left) | surely(right))) : unite({left, right});
  case cat::Op::Intersection:
    return isSet ? inexactly(test(surely(left) & surely(right))) : intersect(left, right);
  case cat::Op::Difference:
    return isSet ? inexactly(test(surely(left) & ~terms_[right].from)) : subtract(left, right);
  case cat::Op::Sequence: return compose(left, right);
  case cat::Op::Product: return inexactly(product(surely(left), surely(right)));
  case cat::Op::Inverse: return make(Form::Inverse, left);
  case cat::Op::Closure: return close(left);
  case cat::Op::Identity: return left;
  case cat::Op::Domain:
  case cat::Op::Range:
    return left == kEmptyTerm || terms_[left].form == Form::Test ? left : make(Form::Opaque);
  default: return make(Form::Opaque);
  }
}

TermId Terms::translate(const cat::Graph& graph, cat::NodeId node) {
  const std::vector<bool> needed = graph.reachable({node});
  std::vector<TermId> images(graph.size());
  const auto imageOf = [&](cat::NodeId id) { return id == cat::kNoNode ? kEmptyTerm : images[id]; };
  for (cat::NodeId id = 0; id <= node; ++id)
    if (needed[id]) images[id] = translateNode(graph[id], imageOf(graph[id].left), imageOf(graph[id].right));
  return images[node];
}

} // namespace txcat::explore

#pragma once

#include "cat/model.hpp"

#include <array>
#include <map>

namespace txcat::explore {

/// A kind is one combination of labels that a program's events can have. This is a set of them.
using Kinds = std::uint64_t;
constexpr std::size_t kMaxKinds = 63;
constexpr std::uint8_t kInitialKind = 0;
constexpr std::uint8_t kHiddenKind = 63; ///< Of the events that no model sees, such as a choice.
[[nodiscard]] constexpr Kinds only(std::size_t kind) { return Kinds{1} << kind; }

/// What the executions of one program can contain.
struct Vocabulary {
  std::vector<Labels> kinds{kWrite | kInitial};
  bool hasPairs = false; ///< Updates of two events, which `rmw` joins.
  bool hasTransactions = false;

  /// Throws Unsupported if there are too many kinds.
  void add(Labels labels);
  /// Adds each kind again, as it is inside a transaction with one of these labels.
  void addTransactions(const std::vector<Labels>& labels);
  [[nodiscard]] std::uint8_t kindOf(Labels labels) const;
  /// The kinds that have all these labels.
  [[nodiscard]] Kinds with(Labels labels) const;
  [[nodiscard]] InputSet emptyInputs() const;
};

using TermId = std::uint32_t;
constexpr TermId kEmptyTerm = 0;

enum class Form : std::uint8_t {
  Empty,
  Po,
  Rf,
  Co,
  Fr,  ///< Without the pair of an update and itself.
  Eco, ///< (rf | co | fr)+
  Loc,
  Int,
  Ext,
  Rmw,
  Stxn,
  Stxnat,
  Test,    ///< The identity on the kinds `from`.
  Product, ///< `from` * `to`
  Union,
  Intersection,
  Difference,
  Sequence,
  Inverse,
  Closure,
  Opaque ///< Only known to contain `left`.
};

/// What one more event can do to a relation.
struct Growth {
  bool stable = true;                         ///< The pairs of the other events stay as they are.
  bool in = false, out = false, loop = false; ///< It may gain such an edge of the new event.
};

struct Term {
  Form form = Form::Empty;
  TermId left = kEmptyTerm, right = kEmptyTerm;
  Kinds from = 0, to = 0; ///< The kinds that its edges can start from, and end at.
  /// For an event that nothing follows in `po` or `rf`; for such an event that is also last in `co`, or reads
  /// the last write; and for an initial write.
  Growth newest, latest, initial;
  /// By kind: the kinds that it may have an edge to, and those that it has an edge to in any case.
  std::vector<Kinds> may, must;
  bool sameLocation = false; ///< It is within `loc`.

  /// An event's incoming edges are settled once it is added, and come from no later event.
  [[nodiscard]] bool isForward() const { return newest.stable && !newest.out; }
};

/// A model's relations, as they are for one vocabulary. Operands come before their users.
class Terms {
public:
  explicit Terms(Vocabulary vocabulary);

  [[nodiscard]] const Vocabulary& vocabulary() const { return vocabulary_; }
  [[nodiscard]] const Term& operator[](TermId id) const { return terms_[id]; }
  [[nodiscard]] TermId size() const { return static_cast<TermId>(terms_.size()); }

  /// A set becomes the identity on it.
  TermId translate(const cat::Graph& graph, cat::NodeId node);
  TermId make(Form form, TermId left = kEmptyTerm, TermId right = kEmptyTerm);
  TermId unite(const std::vector<TermId>& members);
  [[nodiscard]] std::vector<TermId> members(TermId id) const;
  [[nodiscard]] bool isIdentity(TermId id) const {
    return terms_[id].form == Form::Test && terms_[id].from == all_;
  }

private:
  TermId test(Kinds kinds) { return intern({.form = Form::Test, .from = kinds, .to = kinds}); }
  TermId product(Kinds from, Kinds to) { return intern({.form = Form::Product, .from = from, .to = to}); }
  TermId input(Input input);
  TermId translateNode(const cat::Node& node, TermId left, TermId right);
  [[nodiscard]] Kinds surely(TermId set) const;
  TermId intersect(TermId left, TermId right);
  TermId subtract(TermId left, TermId right);
  TermId compose(TermId left, TermId right);
  TermId close(TermId body);
  TermId intern(Term term);
  void findKinds(Term& term) const;

  Vocabulary vocabulary_;
  Kinds all_;
  std::vector<Term> terms_;
  std::map<std::tuple<Form, TermId, TermId, Kinds, Kinds>, TermId> known_;
};

template <class Visit> void forEachBit(std::uint64_t bits, Visit visit) {
  for (; bits != 0; bits &= bits - 1) visit(static_cast<std::size_t>(std::countr_zero(bits)));
}

} // namespace txcat::explore

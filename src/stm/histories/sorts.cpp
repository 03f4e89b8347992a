// Checks the premises of renumbering versions (versions.cpp) and of reusing descriptors (descriptors.cpp).
// It works on the compiled program, so no way of writing the source can get a value past it.
//
// Each register and each shared variable gets one sort, the least that covers all that is ever put in it. The
// declared versions and the register of `transaction` are the seeds. A last pass then looks at every
// operation, and objects to any that would give another result once versions were renumbered or descriptors
// renamed.
#include "stm/histories/sorts.hpp"

#include "support/text.hpp"

#include <bit>

namespace txcat::stm {
namespace {

using program::Operator;

/// A range that reaches this far stands for any number.
constexpr Word kFar = Word{1} << 31U;
constexpr Sort kAnyNumber{Sort::Kind::Number, -kFar, kFar}, kTruth{Sort::Kind::Number, 0, 1};
constexpr Word kLargestScale = Word{1} << 20U, kLargestRaise = 32;

bool isUnknown(const Sort& sort) { return sort.least <= -kFar || sort.most >= kFar; }
bool isZeroOnly(const Sort& sort) {
  return sort.kind == Sort::Kind::Number && sort.least == 0 && sort.most == 0;
}
/// Whether the transaction's number can be read back from a descriptor.
bool isDecodable(const Sort& sort, Word scale) { return sort.least >= 0 && sort.most < scale; }

Sort within(Sort sort, Word least, Word most) {
  sort.least = least;
  sort.most = most;
  if (isUnknown(sort)) std::tie(sort.least, sort.most) = std::pair(-kFar, kFar);
  return sort;
}

Sort covering(const Sort& a, const Sort& b) {
  Sort both = a.kind == Sort::Kind::Number ? b : a;
  both.roles = a.roles | b.roles;
  return both.isVersion() ? within(both, 0, 0)
                          : within(both, std::min(a.least, b.least), std::max(a.most, b.most));
}

std::optional<Word> constantIn(const Expr& expr) {
  return expr.op() == Operator::Constant ? std::optional(expr.number()) : std::nullopt;
}

/// The parts of what program::select makes for a compare-and-swap.
struct Selected {
  const Expr &condition, &whenTrue, &whenFalse;
};
std::optional<Selected> selectedIn(const Expr& expr) {
  if (expr.op() != Operator::Or || expr.left().op() != Operator::And || expr.right().op() != Operator::And)
    return std::nullopt;
  const Expr& mask = expr.left().right();
  const Expr& inverse = expr.right().right();
  const bool matches = mask.op() == Operator::Subtract && constantIn(mask.left()) == 0 &&
                       mask.right().op() == Operator::Equal && inverse.op() == Operator::Xor &&
                       constantIn(inverse.right()) == -1 && inverse.left().op() == Operator::Subtract &&
                       &inverse.left().right() == &mask.right();
  return matches ? std::optional(Selected{mask.right(), expr.left().left(), expr.right().left()})
                 : std::nullopt;
}

/// A shift or a mask by a constant, as the arithmetic that it is on numbers that are not negative.
std::pair<Operator, Word> asArithmetic(Operator op, Word constant) {
  if (op == Operator::And && constant < kFar && std::has_single_bit(static_cast<std::uint64_t>(constant + 1)))
    return {Operator::RemainderSigned, constant + 1};
  if (constant < 0 || constant > 30) return {op, constant};
  if (op == Operator::ShiftLeft) return {Operator::Multiply, Word{1} << constant};
  if (op == Operator::ShiftRightSigned) return {Operator::DivideSigned, Word{1} << constant};
  return {op, constant};
}

/// Of a number or a descriptor, and a constant. Nothing if that is not known, or mixes up the descriptor.
std::optional<Sort> scaledSort(Operator written, Sort sort, Word operand) {
  const auto [op, constant] = asArithmetic(written, operand);
  if (constant <= 0 || constant > kLargestScale || sort.least < 0 || isUnknown(sort)) return std::nullopt;
  if (op == Operator::Multiply && sort.scale * constant <= kLargestScale) {
    sort.scale *= constant;
    return within(sort, sort.least * constant, sort.most * constant);
  }
  if (sort.scale % constant != 0) return std::nullopt;
  if (op == Operator::RemainderSigned) return within({}, 0, std::min(sort.most, constant - 1));
  if (op != Operator::DivideSigned) return std::nullopt;
  sort.scale /= constant;
  return within(sort, sort.least / constant, sort.most / constant);
}

/// Of numbers and descriptors. Nothing if that is not known, or mixes up a descriptor.
std::optional<Sort> arithmeticSort(const Expr& expr, const Sort& left, const Sort& right) {
  const Operator op = expr.op();
  if (left.isDescriptor() && right.isDescriptor()) return std::nullopt;
  const Sort& leading = right.isDescriptor() ? right : left;
  if (op == Operator::SignExtend && constantIn(expr.right()) == 32) return left;
  if (isUnknown(left) || isUnknown(right)) return std::nullopt;
  if (op == Operator::Add) return within(leading, left.least + right.least, left.most + right.most);
  if (op == Operator::Subtract && !right.isDescriptor())
    return within(left, left.least - right.most, left.most - right.least);
  if (op == Operator::Or && left.least >= 0 && right.least >= 0) {
    const auto limit =
        static_cast<Word>(std::bit_ceil(static_cast<std::uint64_t>(std::max(left.most, right.most) + 1)));
    if (leading.scale % limit == 0) return within(leading, 0, limit - 1);
  }
  if (const std::optional<Word> constant = constantIn(expr.right())) return scaledSort(op, left, *constant);
  if (const std::optional<Word> constant = constantIn(expr.left()); constant && op == Operator::Multiply)
    return scaledSort(op, right, *constant);
  return std::nullopt;
}

const program::Access* accessIn(const program::Action& action) {
  if (const auto* load = std::get_if<program::Load>(&action)) return &load->access;
  if (const auto* store = std::get_if<program::Store>(&action)) return &store->access;
  const auto* update = std::get_if<program::Update>(&action);
  return update != nullptr ? &update->access : nullptr;
}

class SortFinder {
public:
  SortFinder(const GeneralClient& client, const std::vector<const operational::ThreadCode*>& code)
      : client_(client), code_(code) {
    for (std::size_t location = 0; location < client.program.locations.size(); ++location)
      if (client.versionLocations[location]) variableOf(location).kind = Sort::Kind::Version;
    for (const program::Thread& thread : client.program.threads)
      sorts_.threads.push_back(
          {std::vector<Sort>(thread.registers.size()), std::vector<std::vector<Raise>>(thread.code.size())});
  }

  Sorts find() {
    constexpr int kPassesBeforeWidening = 12;
    for (int pass = 0; std::exchange(changed_, false); ++pass) {
      widens_ = pass >= kPassesBeforeWidening;
      visitProgram();
    }
    isLastPass_ = true;
    visitProgram();
    for (const auto& [variable, position] : numberedAccesses_)
      if (sorts_.descriptorArrays.contains(variable) && !sorts_.againstDescriptors)
        sorts_.againstDescriptors = {position,
                                     "this array is indexed both by transactions and by other numbers"};
    for (std::size_t location = 0; location < client_.program.locations.size(); ++location)
      sorts_.locations.push_back(variableOf(location));
    for (const auto& entry : raisesByOffset_) sorts_.allRaises += entry.second;
    return std::move(sorts_);
  }

private:
  Sort& variableOf(std::size_t location) {
    return variables_[variableAt(client_.program.locations[location].address)];
  }
  Sort& registerOf(Word index) { return sorts_.threads[thread_].registers[static_cast<std::size_t>(index)]; }
  [[nodiscard]] Position here() const { return code_[thread_]->positionOf(pc_); }

  /// Objects to the present use of a value, if that is a version or a descriptor.
  void object(const Sort& sort) {
    if (!isLastPass_) return;
    if (sort.isVersion() && !sorts_.againstVersions)
      sorts_.againstVersions = {here(), "a version and a number are mixed here"};
    if (sort.isDescriptor() && !sorts_.againstDescriptors)
      sorts_.againstDescriptors = {here(), "a transaction's number is used here as more than a name"};
  }

  /// Checks that two values can be compared, or can take each other's place.
  void match(const Sort& a, const Sort& b) {
    const Sort both = covering(a, b);
    for (const Sort& each : {a, b}) {
      if (both.isVersion() && isZeroOnly(each)) sorts_.usesVersionZero |= isLastPass_;
      const bool fits = both.isVersion() ? each.isVersion() || isZeroOnly(each)
                                         : !each.isVersion() && isDecodable(each, both.scale) &&
                                               (!each.isDescriptor() || each.scale == both.scale);
      if (fits) continue;
      object(a);
      object(b);
    }
  }

  void put(Sort& place, Sort value) {
    value.roles = 0;
    Sort wider = covering(place, value);
    if (widens_ && !wider.isVersion() && wider != place) wider = within(wider, -kFar, kFar);
    changed_ = changed_ || wider != place;
    place = wider;
    match(place, value);
  }

  void addRoles(Sort& place, unsigned roles) {
    changed_ = changed_ || (roles & ~place.roles) != 0;
    place.roles |= roles;
  }

  /// Gives the roles to the registers of which the value may be a copy.
  void addRoles(const Expr& expr, unsigned roles) {
    if (expr.op() == Operator::Constant) return;
    if (expr.op() == Operator::Variable) {
      if (registerOf(expr.number()).isVersion()) addRoles(registerOf(expr.number()), roles);
    } else if (const std::optional<Selected> selected = selectedIn(expr)) {
      addRoles(selected->whenTrue, roles);
      addRoles(selected->whenFalse, roles);
    } else if (expr.op() == Operator::Tie || expr.op() == Operator::SignExtend ||
               (expr.op() == Operator::Add && constantIn(expr.right()) == 0)) {
      addRoles(expr.left(), roles);
    }
  }

  Sort compare(const Expr& expr, const Sort& left, const Sort& right) {
    const bool isEquality = expr.op() == Operator::Equal;
    match(left, right);
    for (const Sort& each : {left, right})
      if (!isEquality && (each.isDescriptor() || expr.op() == Operator::LessUnsigned)) object(each);
    if (left.isVersion()) addRoles(expr.left(), isEquality ? kLesser | kGreater : kLesser);
    if (right.isVersion()) addRoles(expr.right(), isEquality ? kLesser | kGreater : kGreater);
    return kTruth;
  }

  /// Of an operation whose left operand is a version.
  std::optional<Sort> versionSort(const Expr& expr) {
    const Word constant = constantIn(expr.right()).value_or(-1);
    if (expr.op() == Operator::SignExtend && constant == 32) return Sort{Sort::Kind::Version};
    if (expr.op() == Operator::And && constant == 1) {
      sorts_.testsParity = true;
      return kTruth;
    }
    if (expr.op() != Operator::Add || constant < 0 || constant > kLargestRaise) return std::nullopt;
    if (constant > 0) addRoles(expr.left(), kRaised);
    if (isLastPass_) sorts_.threads[thread_].raises[pc_].push_back({expr.left(), constant});
    return Sort{Sort::Kind::Version};
  }

  Sort sortOf(const Expr& expr) {
    const Operator op = expr.op();
    if (op == Operator::Constant) return within({}, expr.number(), expr.number());
    if (op == Operator::Variable) return registerOf(expr.number());
    if (op == Operator::Tie) return sortOf(expr.left());
    if (const std::optional<Selected> selected = selectedIn(expr)) {
      sortOf(selected->condition);
      const Sort first = sortOf(selected->whenTrue);
      const Sort second = sortOf(selected->whenFalse);
      match(first, second);
      return covering(first, second);
    }
    const Sort left = sortOf(expr.left());
    const Sort right = sortOf(expr.right());
    if (op == Operator::Equal || op == Operator::LessSigned || op == Operator::LessUnsigned)
      return compare(expr, left, right);
    const std::optional<Sort> result = left.isVersion()    ? versionSort(expr)
                                       : right.isVersion() ? std::nullopt
                                                           : arithmeticSort(expr, left, right);
    if (result) return *result;
    object(left);
    object(right);
    return kAnyNumber;
  }

  void assign(Sort& place, const Expr& value) {
    put(place, sortOf(value));
    if (place.isVersion()) addRoles(value, place.roles);
  }

  void visitAccess(const program::Action& action, const program::Access& access) {
    const Word variable = variableAccessedBy(action);
    Sort& cells = variables_[variable];
    const Sort address = sortOf(access.address);
    const bool isAtStart = address.least == variable && address.most == variable;
    if (address.isDescriptor() && isAtStart && address.scale == sizeof(std::int32_t)) {
      sorts_.descriptorArrays.insert(variable);
      // Descriptors that lead to one another would have to be traced.
      if (cells.isDescriptor()) object(cells);
    } else {
      object(address);
      if (isLastPass_ && !isAtStart) numberedAccesses_.emplace(variable, here());
    }
    if (const program::Register target = code_[thread_]->useOf(pc_).writes; target != program::kNoRegister) {
      put(registerOf(target), cells);
      if (cells.isVersion()) addRoles(cells, registerOf(target).roles);
    }
    if (const auto* store = std::get_if<program::Store>(&action)) assign(cells, store->value);
    if (const auto* update = std::get_if<program::Update>(&action)) assign(cells, update->value);
  }

  void visitAction(const program::Action& action) {
    if (const program::Access* access = accessIn(action)) return visitAccess(action, *access);
    std::visit(Overloaded{[&](const program::Assign& assignment) {
                            if (assignment.target == client_.descriptor)
                              put(registerOf(assignment.target), {Sort::Kind::Descriptor, 0, 0, 1});
                            else
                              assign(registerOf(assignment.target), assignment.value);
                          },
                          [&](const program::Branch& branch) { sortOf(isZero(branch.condition)); },
                          [&](const program::Assume& assume) { sortOf(isZero(assume.condition)); },
                          [&](const program::Marker& marker) { object(sortOf(marker.value)); },
                          [](const auto&) {}},
               action);
  }

  void visitProgram() {
    for (thread_ = 0; thread_ < code_.size(); ++thread_) {
      const std::vector<program::Instruction>& code = client_.program.threads[thread_].code;
      for (pc_ = 0; pc_ < code.size(); ++pc_) {
        if (!code_[thread_]->isUseless(pc_)) visitAction(code[pc_].action);
        Word raised = 0;
        for (const Raise& raise : sorts_.threads[thread_].raises[pc_]) raised += raise.amount;
        if (raised > 0)
          raisesByOffset_[code[pc_].offset] = std::max(raisesByOffset_[code[pc_].offset], raised);
      }
    }
  }

  const GeneralClient& client_;
  const std::vector<const operational::ThreadCode*>& code_;
  Sorts sorts_;
  std::map<Word, Sort> variables_;            ///< By address.
  std::map<Word, Position> numberedAccesses_; ///< The arrays that a number other than 0 indexes, and where.
  std::map<std::size_t, Word> raisesByOffset_;
  std::size_t thread_ = 0, pc_ = 0;
  bool changed_ = true, widens_ = false, isLastPass_ = false;
};

} // namespace

Word variableAccessedBy(const program::Action& action) {
  const program::Access* access = accessIn(action);
  if (access == nullptr) return 0;
  const Expr& base = access->address.op() == Operator::Add ? access->address.left() : access->address;
  return variableAt(constantIn(base).value_or(0));
}

Sorts sortsOf(const GeneralClient& client, const std::vector<const operational::ThreadCode*>& code) {
  return SortFinder(client, code).find();
}

} // namespace txcat::stm

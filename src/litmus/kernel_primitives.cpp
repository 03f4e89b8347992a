// The primitives, such as __load and __xchg, that the Linux kernel's macros expand to, and the events of
// each.
#include "litmus/kernel_primitives.hpp"

#include "c/labels.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::litmus {
namespace {

class PrimitiveEmitter {
public:
  PrimitiveEmitter(TestBuilder& builder, program::ThreadBuilder& code, const PrimitiveCall& call)
      : builder_(builder), code_(code), call_(call), name_(call.name),
        tagsOnly_(builder.macros != nullptr && builder.macros->tagsOnly) {}

  program::Expr emit() {
    checkOperands();
    code_.beginInstruction(call_.offset);
    if (name_ == "fence") return fence(call_.tags);
    if (name_ == "load") return load();
    if (name_ == "store") {
      code_.emit(program::Store{access(kWrite, call_.tags), value(1)});
      return 0;
    }
    if (name_ == "srcu") return touch(labelsOf(call_.tags), 0);
    if (name_ == "lock") return lock();
    if (name_ == "unlock") return touch(builtIn("UL"), 0);
    if (name_ == "trylock") return either([&] { return lock(); }, [&] { return touch(builtIn("LF"), 0); });
    if (name_ == "islocked")
      return either([&] { return touch(builtIn("RL"), 1); }, [&] { return touch(builtIn("RU"), 0); });
    if (name_ == "xchg") return update([&](const Expr&) { return value(1); });
    if (name_ == "cmpxchg" || name_ == "atomic_add_unless") return conditionalUpdate();
    const Expr old = update([&](const Expr& current) { return combined(current); });
    return name_ == "atomic_fetch_op" ? tie(old, value(1)) : combined(old);
  }

private:
  using Expr = program::Expr;
  using Tags = std::vector<std::string>;

  void checkOperands() const {
    const bool combines = name_.starts_with("atomic_") && name_ != "atomic_add_unless";
    const std::size_t wanted = name_ == "fence"                                     ? 0
                               : name_ == "cmpxchg" || name_ == "atomic_add_unless" ? 3
                               : combines || name_ == "store" || name_ == "xchg"    ? 2
                                                                                    : 1;
    if (call_.values.size() != wanted || call_.op.empty() == combines)
      builder_.in.fail(call_.offset, fmt::format("__{} takes {}{}", name_, counted(wanted, "value"),
                                                 combines ? ", with an operator between" : ""));
  }

  [[nodiscard]] static Labels builtIn(std::string_view name) { return c::label(name); }
  [[nodiscard]] const Expr& value(std::size_t index) const { return call_.values[index]; }
  [[nodiscard]] bool isTagged(const char* tag) const { return call_.tags == Tags{tag}; }

  Labels labelsOf(const Tags& tags) {
    Labels labels = 0;
    for (const std::string& tag : tags) labels |= builder_.tagLabel(tag, call_.offset);
    return labels;
  }

  program::Access access(Labels kind, const Tags& tags) {
    return {value(0), 0, kind | builtIn("NA") | labelsOf(tags)};
  }

  Expr fence(const Tags& tags) {
    code_.beginInstruction(call_.offset);
    code_.emit(program::Fence{kFence | labelsOf(tags)});
    code_.beginInstruction(call_.offset);
    return 0;
  }

  Expr load() {
    const bool dereferences = isTagged("deref") || isTagged("lderef");
    Expr loaded = code_.load(access(kRead, dereferences ? Tags{"once"} : call_.tags));
    if (dereferences) fence({"rb_dep"});
    return loaded;
  }

  /// An event on a location that is no access. The result depends on it.
  Expr touch(Labels labels, program::Word result) {
    const program::Register marker = code_.temporary();
    code_.beginInstruction(call_.offset);
    code_.emit(program::Fence{labels, value(0), marker});
    return tie(result, Expr::variable(marker));
  }

  Expr lock() {
    touch(builtIn("LKR"), 0);
    touch(builtIn("LKW"), 0);
    return 1;
  }

  Expr either(const std::function<Expr()>& first, const std::function<Expr()>& second) {
    const program::Register result = code_.temporary();
    code_.either([&] { code_.assign(result, first()); }, [&] { code_.assign(result, second()); });
    return Expr::variable(result);
  }

  [[nodiscard]] Expr combined(const Expr& old) const {
    const std::string& op = call_.op;
    return op == "+"   ? old + value(1)
           : op == "-" ? old - value(1)
           : op == "|" ? old | value(1)
           : op == "^" ? old ^ value(1)
                       : old & (op == "&" ? value(1) : ~value(1));
  }

  /// The tags of an RMW's read, or of its write. In the first version only one half kept the call's.
  [[nodiscard]] Tags tagsOf(const char* kept) const {
    return tagsOnly_ || isTagged(kept) ? call_.tags : Tags{"once"};
  }

  Expr update(const std::function<Expr(const Expr&)>& newValue) {
    const bool fenced = !tagsOnly_ && (isTagged("mb") || name_ == "atomic_add_unless");
    if (fenced) fence({"mb"});
    const Tags readTags = !tagsOnly_ && name_ == "atomic_op" ? Tags{"noreturn"} : tagsOf("acquire");
    const program::Register old = code_.temporary();
    code_.emit(program::Update{old, access(kRead | builtIn("RMW"), readTags), newValue(Expr::variable(old)),
                               access(kWrite | builtIn("RMW"), tagsOf("release")).labels, true});
    if (fenced) fence({"mb"});
    return Expr::variable(old);
  }

  Expr conditionalUpdate() {
    const bool exchanges = name_ == "cmpxchg";
    const auto finish = [&](const Expr& old, bool writes) {
      const Expr& compared = value(exchanges ? 1 : 2);
      code_.emit(program::Assume{writes == exchanges ? equal(old, compared) : differ(old, compared)});
      return exchanges ? old : tie(writes ? 1 : 0, tie(old, compared));
    };
    return either(
        [&] {
          return finish(update([&](const Expr& old) { return exchanges ? value(2) : old + value(1); }), true);
        },
        [&] { return finish(code_.load(access(kRead | builtIn("RMW"), tagsOf(""))), false); });
  }

  TestBuilder& builder_;
  program::ThreadBuilder& code_;
  const PrimitiveCall& call_;
  const std::string& name_;
  bool tagsOnly_;
};

} // namespace

PrimitiveCall splitPrimitive(std::string_view token, std::size_t offset) {
  const std::size_t brace = token.find('{');
  PrimitiveCall call{.name = std::string(trim(token.substr(0, brace).substr(2))), .offset = offset};
  if (brace != std::string_view::npos)
    call.tags = split(token.substr(brace + 1, token.size() - brace - 2), ',');
  for (std::string& tag : call.tags) std::erase(tag, ' ');
  return call;
}

bool isPrimitive(std::string_view token) {
  static const std::vector<std::string> kNames =
      split("fence load store srcu xchg cmpxchg lock unlock trylock islocked atomic_op atomic_op_return "
            "atomic_fetch_op atomic_add_unless",
            ' ');
  return token.starts_with("__") && contains(kNames, splitPrimitive(token, 0).name);
}

program::Expr emitPrimitive(TestBuilder& builder, program::ThreadBuilder& code, const PrimitiveCall& call) {
  return PrimitiveEmitter(builder, code, call).emit();
}

} // namespace txcat::litmus

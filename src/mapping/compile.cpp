// Applies a mapping to a program, instruction by instruction, so that an STM algorithm in C can be checked
// under the model of the processor that it is compiled for.
#include "mapping/compile.hpp"

#include "arch/c/c.hpp"
#include "mapping/expansion.hpp"
#include "program/thread_builder.hpp"
#include "support/error.hpp"

namespace txcat::mapping {
namespace {

using namespace program;

/// The kind of one half of an access, or of a fence, that has these labels.
std::size_t kindOf(char letter, Labels labels) {
  const auto has = [&](const char* name) { return (labels & c::label(name)) != 0; };
  const bool acquires = letter != 'W' && (has("ACQ") || has("ACQ_REL") || has("CON"));
  const bool releases = letter != 'R' && (has("REL") || has("ACQ_REL"));
  const char* mode = has("NA")              ? "na"
                     : has("SC")            ? "sc"
                     : acquires && releases ? "acq_rel"
                     : acquires             ? "acq"
                     : releases             ? "rel"
                                            : "rlx";
  return eventKindsOf(cLanguage()).find(std::string{letter, '.'} + mode).value_or(kNone);
}

class ThreadCompiler {
public:
  ThreadCompiler(const Mapping& mapping, const Thread& thread)
      : mapping_(mapping), original_(thread.code), code_(thread) {}

  Thread run() {
    for (std::size_t pc = 0; pc < original_.size(); ++pc) {
      code_.place(static_cast<int>(pc));
      code_.beginInstruction(offset_ = original_[pc].offset);
      const Action& action = original_[pc].action;
      if (const auto* load = std::get_if<Load>(&action))
        apply({kindOf('R', load->access.labels)}, {load->target, load->access, 0});
      else if (const auto* store = std::get_if<Store>(&action))
        apply({kindOf('W', store->access.labels)}, {code_.temporary(), store->access, store->value});
      else if (const auto* update = std::get_if<Update>(&action))
        apply({kindOf('R', update->access.labels), kindOf('W', update->access.labels)}, *update);
      else if (const auto* fence = std::get_if<Fence>(&action))
        apply({kindOf('F', fence->labels)}, {});
      else
        code_.emit(action);
    }
    code_.place(static_cast<int>(original_.size()));
    return code_.finish();
  }

private:
  /// `update` with the events that an atomic instruction of these kinds has.
  [[nodiscard]] Update atomic(std::size_t read, std::size_t write, Update update) const {
    const EventKinds& table = mapping_.targetTable();
    const RmwForm& form = *table.findRmw(read, write);
    const bool isOneEvent = form.shape == RmwForm::Shape::OneEvent;
    update.access.labels = isOneEvent ? form.labels : table[read].labels | table.rmwLabels;
    update.writeLabels = isOneEvent ? 0 : table[write].labels | table.rmwLabels;
    return update;
  }

  /// `operands` has the register, the address and the value of any kind of access.
  void apply(const std::vector<std::size_t>& kinds, const Update& operands) {
    if (kinds[0] == kNone) return;
    const auto rule = std::find_if(mapping_.rules.begin(), mapping_.rules.end(),
                                   [&](const Rule& each) { return each.source == kinds; });
    if (rule == mapping_.rules.end())
      throw InputError(mapping_.source.model.position,
                       "the program needs a rule for " + patternText(mapping_, kinds));
    const Register status = code_.temporary();
    std::size_t pendingRead = kNone;
    for (const TargetEvent& event : expand(mapping_, *rule).events) {
      const Step& step = event.step;
      if (step.privateName != kNone || event.inTransaction || event.addrFrom != kNone)
        throw InputError(step.position,
                         "programs can be compiled only by rules of accesses, fences, ctrl and data");
      const EventKind& kind = mapping_.targetTable()[step.event];
      const bool paired = step.opensRmw || step.closesRmw;
      const Access access{
          operands.access.address, 0,
          kind.labels |
              (paired && !mapping_.target.architecture->isLanguage ? mapping_.targetTable().rmwLabels : 0)};
      const Expr value =
          event.dataFrom != kNone ? tie(operands.value, Expr::variable(operands.target)) : operands.value;
      code_.beginInstruction(offset_);
      if (kind.isFence())
        code_.emit(Fence{kind.labels});
      else if (step.opensRmw && mapping_.targetTable().isOneInstruction(step.event))
        pendingRead = step.event;
      else if (kind.reads())
        code_.emit(Load{operands.target, access, paired});
      else if (pendingRead != kNone)
        code_.emit(atomic(std::exchange(pendingRead, kNone), step.event, {operands.target, access, value}));
      else
        code_.emit(Store{access, value, paired, paired ? status : kNoRegister});
      if (event.branchAfter == kNone) continue;
      const bool onStatus = step.closesRmw && !mapping_.targetTable().isOneInstruction(step.event);
      const Expr tested = Expr::variable(onStatus ? status : operands.target);
      code_.dependOn(onStatus && mapping_.target.architecture->statusDependency == StatusDependency::Pick
                         ? pick(0, tested)
                         : tested);
    }
  }

  const Mapping& mapping_;
  const std::vector<Instruction>& original_;
  ThreadBuilder code_;
  std::size_t offset_ = 0;
};

} // namespace

Program compile(const Mapping& mapping, const Program& source) {
  if (mapping.source.architecture != cLanguage())
    throw InputError(mapping.source.model.position, "this mapping does not start from C");
  if (mapping.isTransformation())
    throw InputError(mapping.source.model.position, "this is a transformation, which cannot compile a "
                                                    "program; name a mapping with a rule for each event");
  Program target = source;
  for (Thread& thread : target.threads) thread = ThreadCompiler(mapping, thread).run();
  return target;
}

} // namespace txcat::mapping

// The most general client of an algorithm: each thread may begin a transaction, read or write any variable,
// or commit, in any order. Any client's history within the bounds is one of its histories, so checking it
// checks them all. Invocations and responses are markers in the code, from which a machine's run gives the
// history.
#include "stm/histories/general_client.hpp"

#include "stm/histories/descriptors.hpp"
#include "stm/histories/ownership.hpp"
#include "stm/language/inliner.hpp"

namespace txcat::stm {
namespace {

using program::Marker;
using program::Register;
using program::ThreadBuilder;
using Act = Event::Kind;

constexpr int kKinds = 8;

class ClientWriter {
public:
  ClientWriter(Instantiation& instance, const Sizes& sizes, std::size_t thread, bool reusesDescriptors)
      : sizes_(sizes), memory_(instance.addresses.at("mem")), inliner_(instance, code_, thread) {
    if (sizes.privacy) ownership_.emplace(code_, *sizes.privacy, thread);
    const Expr earlier = static_cast<Word>(thread * sizes_.transactions);
    transaction_ = {earlier + Expr::variable(transactions_), {}, {}, code_.newLabel()};
    if (reusesDescriptors) transaction_.number = Expr::variable(descriptor_ = code_.temporary());
    const bool declaresSets = instance.algorithm.mentions("reads") || instance.algorithm.mentions("writes");
    for (auto* set : {&transaction_.reads, &transaction_.writes})
      for (std::size_t variable = 0; variable < sizes_.variables; ++variable)
        set->push_back(declaresSets ? Expr::variable(code_.temporary()) : 1);
  }

  void write(GeneralClient& client) {
    const ThreadBuilder::Label between = code_.newLabel();
    code_.place(between);
    code_.emit(Marker{Marker::Kind::Idle});
    if (ownership_ && ownership_->isOwner()) offer([&] { accessPrivately(between); });
    begin();
    code_.place(within_);
    code_.emit(Marker{Marker::Kind::Idle});
    for (std::size_t variable = 0; variable < sizes_.variables; ++variable) {
      offer([&] { access(Act::Read, variable); });
      offer([&] { access(Act::Write, variable); });
    }
    announce(Act::Commit);
    inliner_.call("commit");
    if (ownership_) ownership_->committed();
    announce(Act::Done);
    code_.jump(between);
    code_.place(transaction_.aborted);
    inliner_.cleanUp();
    announce(Act::Abort);
    code_.jump(between);
    client.program.threads.push_back(code_.finish());
    client.descriptor = descriptor_;
  }

private:
  void announce(Act kind, std::size_t variable = 0, const Expr& value = 0) {
    code_.emit(
        Marker{Marker::Kind::Event, static_cast<int>(variable) * kKinds + static_cast<int>(kind), value});
  }
  void offer(const std::function<void()>& body) { code_.either(body, {}); }

  void chooseBelow(Register target, std::size_t count) {
    if (count == 1) return code_.assign(target, 0);
    code_.either([&] { chooseBelow(target, count - 1); },
                 [&] { code_.assign(target, static_cast<Word>(count - 1)); });
  }

  void countUpTo(Register counter, std::size_t bound) {
    if (bound == 0) return;
    code_.emit(program::Assume{less(Expr::variable(counter), static_cast<Word>(bound), true)});
    code_.assign(counter, Expr::variable(counter) + 1);
  }

  void begin() {
    if (ownership_) ownership_->begin();
    countUpTo(transactions_, sizes_.transactions);
    code_.assign(operations_, 0);
    if (descriptor_ != program::kNoRegister) code_.assign(descriptor_, kNewDescriptor);
    for (const auto* set : {&transaction_.reads, &transaction_.writes})
      for (const Expr& member : *set)
        if (member.op() == program::Operator::Variable)
          chooseBelow(static_cast<Register>(member.number()), 2);
    announce(Act::Begin);
    inliner_.beginTransaction(transaction_);
    inliner_.call("begin");
    announce(Act::Done);
  }

  void access(Act kind, std::size_t variable) {
    code_.emit(program::Assume{(kind == Act::Read ? transaction_.reads : transaction_.writes)[variable]});
    countUpTo(operations_, sizes_.operations);
    if (ownership_) ownership_->beforeAccess(kind, variable);
    if (kind == Act::Read) {
      announce(kind, variable);
      const Expr value = inliner_.call("read", {static_cast<Word>(variable)});
      announce(Act::Value, 0, value);
      if (ownership_) ownership_->sees(variable, value);
    } else {
      const Register value = code_.temporary();
      chooseBelow(value, sizes_.values);
      announce(kind, variable, Expr::variable(value));
      if (ownership_) ownership_->sees(variable, Expr::variable(value));
      inliner_.call("write", {static_cast<Word>(variable), Expr::variable(value)});
      announce(Act::Done);
    }
    code_.jump(within_);
  }

  /// Any number of plain accesses, which are announced as a transaction but count towards no bound.
  void accessPrivately(ThreadBuilder::Label between) {
    ownership_->requireOwns();
    announce(Act::Begin, kPrivateStretch);
    announce(Act::Done);
    const ThreadBuilder::Label again = code_.newLabel();
    code_.place(again);
    code_.emit(Marker{Marker::Kind::Idle});
    const Register value = code_.temporary();
    for (std::size_t variable = 0; variable < sizes_.variables; ++variable) {
      if (variable == sizes_.privacy->flag) continue;
      const program::Access reading{memory_[variable], 0, kRead}, writing{memory_[variable], 0, kWrite};
      offer([&] {
        announce(Act::Read, variable);
        code_.emit(program::Load{value, reading});
        announce(Act::Value, 0, Expr::variable(value));
        code_.jump(again);
      });
      offer([&] {
        chooseBelow(value, sizes_.values);
        announce(Act::Write, variable, Expr::variable(value));
        code_.emit(program::Store{writing, Expr::variable(value)});
        announce(Act::Done);
        code_.jump(again);
      });
    }
    announce(Act::Commit);
    announce(Act::Done);
    code_.jump(between);
  }

  const Sizes& sizes_;
  const std::vector<Word>& memory_; ///< The addresses of the variables.
  ThreadBuilder code_;
  std::optional<Ownership> ownership_;
  Inliner inliner_;
  Register transactions_ = code_.temporary(), operations_ = code_.temporary();
  Register descriptor_ = program::kNoRegister;
  ThreadBuilder::Label within_ = code_.newLabel();
  Inliner::Transaction transaction_{};
};

} // namespace

GeneralClient generalClient(const Algorithm& algorithm, const Sizes& sizes, bool reusesDescriptors) {
  GeneralClient client{{algorithm.source},
                       !algorithm.mentions("self") && !sizes.privacy &&
                           (reusesDescriptors || !algorithm.mentions("transaction"))};
  Instantiation instance(algorithm, reusesDescriptors ? sizesWithDescriptors(sizes) : sizes, client.program,
                         true);
  for (std::size_t thread = 0; thread < (client.isSymmetric ? 1 : sizes.threads); ++thread)
    ClientWriter(instance, sizes, thread, reusesDescriptors).write(client);
  client.program = compiledForMachine(std::move(client.program));
  client.versionLocations = instance.versionLocations;
  client.addresses = instance.addresses;
  return client;
}

Event eventOf(const operational::Note& note, std::size_t thread) {
  return {static_cast<Act>(note.subject % kKinds), static_cast<std::uint8_t>(thread),
          static_cast<std::uint8_t>(note.subject / kKinds), static_cast<std::int32_t>(note.value)};
}

} // namespace txcat::stm

// Checks an algorithm by what clients can observe, which suits specifications that are memory models, such as
// the PSI of Raad, Lahav and Vafeiadis, ESOP 2018. Each client is run twice: with its transactions under the
// specification, and with the algorithm in their place under the memory model. The algorithm is sound for
// that client if the second run has no outcome that the first lacks, and equivalent if the converse holds
// too. A client that the specification leaves undefined, or flags, is counted and passed over.
#include "stm/outcomes/check.hpp"

#include "mapping/compile.hpp"
#include "search/tasks.hpp"
#include "stm/language/inliner.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

#include <fmt/core.h>

namespace txcat::stm {
namespace {

using namespace program;

class ThreadInliner {
public:
  ThreadInliner(Instantiation& instance, const Program& client, std::size_t thread)
      : client_(client), original_(client.threads[thread].code), code_(client.threads[thread]),
        inliner_(instance, code_, thread), number_(static_cast<Word>(thread * instance.sizes.transactions)) {}

  Thread run() {
    for (pc_ = 0; pc_ < original_.size(); ++pc_) {
      code_.place(static_cast<int>(pc_));
      if (!original_[pc_].continues) code_.beginInstruction(0);
      const Action& action = original_[pc_].action;
      if (const auto* begin = std::get_if<TxBegin>(&action))
        beginTransaction(*begin);
      else if (std::holds_alternative<TxCommit>(action))
        commit();
      else if (depth_ == 0)
        code_.emit(action);
      else
        operate(action);
    }
    code_.place(static_cast<int>(pc_));
    return code_.finish();
  }

private:
  [[nodiscard]] std::size_t variableOf(const Access& access, std::size_t pc) const {
    const std::optional<int> location = access.address.op() == Operator::Constant
                                            ? client_.locationAt(access.address.number())
                                            : std::nullopt;
    if (!location)
      throw InputError({client_.source, original_[pc].offset},
                       "a transaction's locations must be known in advance");
    return static_cast<std::size_t>(*location);
  }

  void beginTransaction(const TxBegin& begin) {
    if (depth_++ > 0) return;
    handler_ = begin.target;
    aborted_ = code_.newLabel();
    Inliner::Transaction transaction{++number_, std::vector<Expr>(client_.locations.size()),
                                     std::vector<Expr>(client_.locations.size()), aborted_};
    for (std::size_t pc = pc_ + 1, depth = 1; depth > 0; ++pc) {
      const Action& action = original_[pc].action;
      depth += static_cast<std::size_t>(std::holds_alternative<TxBegin>(action)) -
               static_cast<std::size_t>(std::holds_alternative<TxCommit>(action));
      if (const auto* load = std::get_if<Load>(&action)) transaction.reads[variableOf(load->access, pc)] = 1;
      if (const auto* store = std::get_if<Store>(&action))
        transaction.writes[variableOf(store->access, pc)] = 1;
    }
    inliner_.beginTransaction(transaction);
    inliner_.call("begin");
  }

  void commit() {
    if (--depth_ > 0) return;
    inliner_.call("commit");
    const ThreadBuilder::Label end = code_.newLabel();
    code_.jump(end);
    code_.place(aborted_);
    inliner_.cleanUp();
    if (handler_ >= 0)
      code_.jump(handler_);
    else
      code_.emit(Assume{0});
    code_.place(end);
  }

  void operate(const Action& action) {
    if (std::holds_alternative<Update>(action) || std::holds_alternative<Fence>(action))
      throw InputError({client_.source, original_[pc_].offset}, "an STM's transactions only read and write");
    if (const auto* load = std::get_if<Load>(&action))
      code_.assign(load->target, inliner_.call("read", {static_cast<Word>(variableOf(load->access, pc_))}));
    else if (const auto* store = std::get_if<Store>(&action))
      inliner_.call("write", {static_cast<Word>(variableOf(store->access, pc_)), store->value});
    else
      code_.emit(action);
  }

  const Program& client_;
  const std::vector<Instruction>& original_;
  ThreadBuilder code_;
  Inliner inliner_;
  Word number_;
  std::size_t pc_ = 0;
  int depth_ = 0, handler_ = -1;
  ThreadBuilder::Label aborted_ = 0;
};

Query registersOf(const Program& client) {
  Query query;
  for (std::size_t thread = 0; thread < client.threads.size(); ++thread)
    for (std::size_t index = 0; index < client.threads[thread].registers.size(); ++index)
      if (const RegisterInfo& info = client.threads[thread].registers[index]; !info.name.empty()) {
        query.shown.push_back(static_cast<int>(query.observables.size()));
        query.observables.push_back({fmt::format("{}:{}", thread, info.name), static_cast<int>(thread),
                                     static_cast<int>(index), info.type});
      }
  return query;
}

std::string withCondition(const Program& client, const Query& query, const engine::State& state) {
  std::vector<std::string> conditions;
  for (std::size_t i = 0; i < state.size(); ++i)
    conditions.push_back(query.observables[i].name + "=" +
                         client.format(state[i], query.observables[i].type));
  const std::string& text = client.source->text;
  return fmt::format("{}\nexists ({})\n", text.substr(0, text.rfind('}') + 1),
                     conditions.empty() ? "true" : join(conditions, " /\\ "));
}

/// An algorithm need not abort whenever its specification may.
Program withoutAborts(Program client) {
  for (Thread& thread : client.threads)
    for (Instruction& instruction : thread.code)
      if (auto* begin = std::get_if<TxBegin>(&instruction.action)) begin->target = -1;
  return client;
}

OutcomeResult checkClient(const Algorithm& algorithm, const SourcePtr& source, const OutcomeCheck& check,
                          const Deadline& deadline) {
  using Kind = OutcomeViolation::Kind;
  const litmus::Test test = litmus::readTest(source);
  if (!test.architecture->isLanguage) throw InputError({source, 0}, "a client is a C litmus test");
  const Program& client = test.program;
  const Query query = registersOf(client);
  // The solver is slow on locks and counters, which algorithms are made of.
  constexpr Work kHeadStartOnAlgorithms = 20 * engine::kHeadStart;
  const engine::Options options{
      .unroll = check.retries, .deadline = deadline, .headStart = kHeadStartOnAlgorithms};
  const engine::Outcome allowed = check.specification.run(client, query, options);
  if (!allowed.undefinedBy.empty() || (!allowed.flags.empty() && !check.ignoresFlags)) return {.flagged = 1};

  const Program inlined = inlineAlgorithm(algorithm, client);
  const Program compiled = check.mapping != nullptr ? mapping::compile(*check.mapping, inlined) : inlined;
  const engine::Outcome shown = check.model.run(compiled, query, options);
  const auto resultWith = [&](Kind kind, const engine::State& state) {
    return OutcomeResult{.checked = 1,
                         .loopCut = shown.loopCut,
                         .violation = {{kind, source, withCondition(client, query, state)}}};
  };
  if (!shown.undefinedBy.empty()) return resultWith(Kind::Undefined, {});
  for (const auto& entry : shown.states)
    if (!check.specification.reaches(client, query, options, allowed, entry.first))
      return resultWith(Kind::Unsound, entry.first);
  const engine::Outcome required =
      check.equivalent ? check.specification.run(withoutAborts(client), query, options) : engine::Outcome();
  for (const auto& entry : required.states)
    if (!check.model.reaches(compiled, query, options, shown, entry.first))
      return resultWith(Kind::Incomplete, entry.first);
  if (shown.fromThinAir.unlisted || required.fromThinAir.unlisted)
    throw LimitError(engine::kTooManyStatesToCompare);
  if (shown.fromThinAir.faults) throw LimitError("values out of thin air make an operation illegal");
  return {.checked = 1, .loopCut = shown.loopCut};
}

} // namespace

Program inlineAlgorithm(const Algorithm& algorithm, const Program& client) {
  Sizes sizes{
      .threads = client.threads.size(), .variables = client.locations.size(), .values = 1, .transactions = 1};
  for (const Thread& thread : client.threads) {
    std::size_t transactions = 0;
    for (const Instruction& instruction : thread.code) {
      transactions += static_cast<std::size_t>(std::holds_alternative<TxBegin>(instruction.action));
      if (const auto* store = std::get_if<Store>(&instruction.action);
          store != nullptr && store->value.op() == Operator::Constant)
        sizes.values = std::max(sizes.values, static_cast<std::size_t>(store->value.number()) + 1);
    }
    sizes.transactions = std::max(sizes.transactions, transactions);
  }
  Program inlined{algorithm.source, client.locations};
  Instantiation instance(algorithm, sizes, inlined, false);
  for (std::size_t thread = 0; thread < client.threads.size(); ++thread)
    inlined.threads.push_back(ThreadInliner(instance, client, thread).run());
  return inlined;
}

OutcomeResult checkOutcomes(const Algorithm& algorithm, const std::vector<SourcePtr>& clients,
                            const OutcomeCheck& check, const std::function<void(double)>& progressed) {
  OutcomeResult total;
  std::vector<search::Task> tasks;
  tasks.reserve(clients.size());
  for (const SourcePtr& client : clients)
    tasks.push_back({"", 1, [&](const search::Effort& share) -> search::Report {
                       return [&, result = checkClient(algorithm, client, check, share.deadline)] {
                         total = {total.checked + result.checked, total.flagged + result.flagged,
                                  total.loopCut || result.loopCut, result.violation};
                         return !result.violation;
                       };
                     }});
  search::runTasks(tasks, {.progressed = progressed}, {.deadline = check.deadline, .threads = check.threads});
  return total;
}

} // namespace txcat::stm

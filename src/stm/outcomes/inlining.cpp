// Puts an algorithm in place of a client's transactions: each access inside one becomes a call of `read` or
// `write`, between calls of `begin` and `commit`.
#include "stm/outcomes/inlining.hpp"

#include "stm/language/inliner.hpp"
#include "support/error.hpp"

namespace txcat::stm {
namespace {

using namespace program;

class ThreadInliner {
public:
  ThreadInliner(Instantiation& instance, const Program& client, std::size_t thread, std::size_t restarts)
      : client_(client), original_(client.threads[thread].code), code_(client.threads[thread]),
        inliner_(instance, code_, thread), restarts_(static_cast<Word>(restarts)),
        seesAttempts_(instance.algorithm.mentions("transaction")),
        number_(static_cast<Word>(thread * instance.sizes.transactions)) {}

  /// Adds to `transactional` the locations that the thread's transactions access.
  void addTo(InlinedClient& inlined, std::set<std::size_t>& transactional) {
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
    inlined.program.threads.push_back(code_.finish());
    inlined.threads.push_back(facts_);
    inlined.writes = inlined.writes || everWrites_;
    transactional.merge(accessed_);
  }

private:
  /// The transaction that is being inlined.
  struct Open {
    int handler = -1;
    ThreadBuilder::Label start = 0, aborted = 0;
    Register restarts = kNoRegister;
    std::map<Register, Expr> before; ///< The client's registers that it assigns, as they were at its start.
    bool writes = false;
  };

  [[noreturn]] void refuse(std::size_t pc, const std::string& cause) const {
    throw InputError({client_.source, original_[pc].offset}, cause);
  }

  std::size_t variableOf(const Access& access, std::size_t pc) {
    const std::optional<int> location = access.address.op() == Operator::Constant
                                            ? client_.locationAt(access.address.number())
                                            : std::nullopt;
    if (!location) refuse(pc, "a transaction's locations must be known in advance");
    accessed_.insert(static_cast<std::size_t>(*location));
    return static_cast<std::size_t>(*location);
  }

  void noteFate(Word fate) { code_.assign(facts_.fate, Expr::variable(facts_.fate) | fate); }

  void beginTransaction(const TxBegin& begin) {
    if (depth_++ > 0) return;
    open_ = {.handler = begin.target, .start = code_.newLabel(), .aborted = code_.newLabel()};
    Inliner::Transaction transaction{++number_, std::vector<Expr>(client_.locations.size()),
                                     std::vector<Expr>(client_.locations.size()), open_.aborted};
    for (std::size_t pc = pc_ + 1, depth = 1; depth > 0; ++pc) {
      const Action& action = original_.at(pc).action;
      depth += static_cast<std::size_t>(std::holds_alternative<TxBegin>(action)) -
               static_cast<std::size_t>(std::holds_alternative<TxCommit>(action));
      if (const auto* assign = std::get_if<Assign>(&action)) open_.before[assign->target];
      if (const auto* load = std::get_if<Load>(&action)) transaction.reads[variableOf(load->access, pc)] = 1;
      if (const auto* store = std::get_if<Store>(&action)) {
        transaction.writes[variableOf(store->access, pc)] = 1;
        open_.writes = everWrites_ = true;
      }
    }
    if (open_.handler < 0) prepareRestart(transaction);
    inliner_.beginTransaction(transaction);
    inliner_.call("begin");
  }

  void prepareRestart(Inliner::Transaction& transaction) {
    open_.before.erase(kControl);
    for (auto& [index, value] : open_.before) value = code_.save(Expr::variable(index));
    open_.restarts = code_.temporary();
    if (!seesAttempts_) facts_.hidden.push_back(open_.restarts);
    code_.assign(open_.restarts, 0);
    code_.place(open_.start);
    // Each attempt is a transaction of its own.
    transaction.number = transaction.number + Expr::variable(open_.restarts);
    number_ += restarts_;
  }

  void commit() {
    if (depth_ == 0) refuse(pc_, "not supported in a client: a jump out of a transaction");
    if (--depth_ > 0) return;
    inliner_.call("commit");
    noteFate(open_.writes ? kCommitted | kCommittedWrite : kCommitted);
    const ThreadBuilder::Label end = code_.newLabel();
    code_.jump(end);
    code_.place(open_.aborted);
    inliner_.cleanUp();
    if (open_.handler >= 0) {
      noteFate(kRanHandler);
      code_.jump(open_.handler);
    } else {
      restart();
    }
    code_.place(end);
  }

  void restart() {
    code_.ifElse(equal(Expr::variable(open_.restarts), restarts_), [&] {
      noteFate(kGaveUp);
      code_.jump(static_cast<int>(original_.size()));
    });
    code_.assign(open_.restarts, Expr::variable(open_.restarts) + 1);
    for (const auto& [index, value] : open_.before) code_.assign(index, value);
    code_.jump(open_.start);
  }

  void operate(const Action& action) {
    if (std::holds_alternative<Update>(action) || std::holds_alternative<Fence>(action) ||
        std::holds_alternative<TxAbort>(action))
      refuse(pc_, "an STM's transactions only read and write");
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
  InlinedClient::ThreadFacts facts_{code_.temporary(), {}};
  Word restarts_;
  bool seesAttempts_;
  Word number_;
  std::set<std::size_t> accessed_;
  bool everWrites_ = false;
  std::size_t pc_ = 0;
  int depth_ = 0;
  Open open_;
};

Sizes sizesOf(const Program& client, std::size_t restarts) {
  Sizes sizes{
      .threads = client.threads.size(), .variables = client.locations.size(), .values = 1, .transactions = 1};
  for (const Thread& thread : client.threads) {
    std::size_t attempts = 0;
    for (const Instruction& instruction : thread.code) {
      if (const auto* begin = std::get_if<TxBegin>(&instruction.action))
        attempts += begin->target < 0 ? restarts + 1 : 1;
      if (const auto* store = std::get_if<Store>(&instruction.action);
          store != nullptr && store->value.op() == Operator::Constant)
        sizes.values = std::max(sizes.values, static_cast<std::size_t>(store->value.number()) + 1);
    }
    sizes.transactions = std::max(sizes.transactions, attempts);
  }
  return sizes;
}

/// It runs as the last transaction of the first thread.
InlinedClient::FinalReader finalReaderOf(Instantiation& instance, const Program& inlined,
                                         const std::set<std::size_t>& locations) {
  InlinedClient::FinalReader reader{{inlined.source, inlined.locations}};
  ThreadBuilder code;
  Inliner inliner(instance, code, 0);
  const Sizes& sizes = instance.sizes;
  Inliner::Transaction transaction{static_cast<Word>(sizes.transactions), std::vector<Expr>(sizes.variables),
                                   std::vector<Expr>(sizes.variables), code.newLabel()};
  for (const std::size_t location : locations) transaction.reads[location] = 1;
  inliner.beginTransaction(transaction);
  inliner.call("begin");
  for (const std::size_t location : locations) {
    const Expr value = inliner.call("read", {static_cast<Word>(location)});
    code.assign(reader.values[location] = code.temporary(), value);
  }
  inliner.call("commit");
  code.assign(reader.committed = code.temporary(), 1);
  code.place(transaction.aborted);
  reader.program.threads.push_back(code.finish());
  return reader;
}

} // namespace

InlinedClient inlineAlgorithm(const Algorithm& algorithm, const Program& client, std::size_t restarts) {
  const bool needsReader = !algorithm.mentions("mem");
  Sizes sizes = sizesOf(client, restarts);
  if (needsReader) ++sizes.transactions;
  InlinedClient inlined{{algorithm.source, client.locations}};
  Instantiation instance(algorithm, sizes, inlined.program, false);
  std::set<std::size_t> transactional;
  for (std::size_t thread = 0; thread < client.threads.size(); ++thread)
    ThreadInliner(instance, client, thread, restarts).addTo(inlined, transactional);
  if (needsReader) inlined.finalReader = finalReaderOf(instance, inlined.program, transactional);
  return inlined;
}

} // namespace txcat::stm

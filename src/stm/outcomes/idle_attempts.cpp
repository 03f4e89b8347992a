// An attempt is one way round a loop. It is idle if it writes no memory, and leaves each live register with
// the value that it had. An idle attempt can be cut out of an execution: the thread goes on as it would have,
// nothing has read from the attempt, and a model that allows an execution also allows it with fewer reads and
// fences. So every outcome has an execution with no idle attempt, and a thread that makes one can stop.
//
// That is the premise of leaving retries out, and the code that this file adds checks it on each attempt. An
// attempt that fails it goes round again, up to a bound. A thread that meets the bound stops too, and says so
// in a register. The engines' own bound would not do, because they may report a cut that the model forbids.
// No thread that stops is discarded, since that would hide what became of the others.
#include "stm/outcomes/idle_attempts.hpp"

#include "operational/thread_code.hpp"
#include "program/thread_builder.hpp"
#include "support/text.hpp"

#include <set>

namespace txcat::stm {
namespace {

using namespace program;

bool isUnconditional(const Branch& branch) {
  return branch.condition.op() == Operator::Constant && branch.condition.number() != 0;
}

std::vector<std::size_t> successorsIn(const Thread& thread, std::size_t pc) {
  if (pc == thread.code.size()) return {};
  const Action& action = thread.code[pc].action;
  if (const auto* choose = std::get_if<Choose>(&action))
    return {static_cast<std::size_t>(choose->target), pc + 1};
  const auto* branch = std::get_if<Branch>(&action);
  if (branch == nullptr) return {pc + 1};
  const auto target = static_cast<std::size_t>(branch->target);
  return isUnconditional(*branch) ? std::vector{target} : std::vector{target, pc + 1};
}

struct Loop {
  std::set<std::size_t> repeats; ///< The branches that go back to its head.
  std::set<std::size_t> body;    ///< All that can run between the head and one of those.
};

/// By the place of the head. A loop that this misses is only bounded, as the engine does.
std::map<std::size_t, Loop> loopsOf(const Thread& thread) {
  enum class Visit { NotYet, Open, Done };
  std::vector<Visit> visits(thread.code.size() + 1);
  std::vector<std::vector<std::size_t>> predecessors(visits.size());
  std::map<std::size_t, Loop> loops;
  std::vector<std::pair<std::size_t, std::vector<std::size_t>>> path{{0, successorsIn(thread, 0)}};
  visits[0] = Visit::Open;
  while (!path.empty()) {
    const std::size_t pc = path.back().first;
    if (path.back().second.empty()) {
      visits[pc] = Visit::Done;
      path.pop_back();
      continue;
    }
    const std::size_t next = path.back().second.back();
    path.back().second.pop_back();
    predecessors[next].push_back(pc);
    const auto* branch = std::get_if<Branch>(&thread.code[pc].action);
    if (visits[next] == Visit::Open && branch != nullptr && !branch->freeIfConstant &&
        next == static_cast<std::size_t>(branch->target))
      loops[next].repeats.insert(pc);
    if (visits[next] != Visit::NotYet) continue;
    visits[next] = Visit::Open;
    path.emplace_back(next, successorsIn(thread, next));
  }
  for (auto& [head, loop] : loops) {
    loop.body = {head};
    for (std::vector<std::size_t> todo(loop.repeats.begin(), loop.repeats.end()); !todo.empty();) {
      const std::size_t pc = todo.back();
      todo.pop_back();
      if (loop.body.insert(pc).second)
        todo.insert(todo.end(), predecessors[pc].begin(), predecessors[pc].end());
    }
  }
  return loops;
}

class AttemptWatcher {
public:
  AttemptWatcher(const Program& program, std::size_t thread, int retries,
                 const std::vector<Register>& observed, std::vector<Register> hidden)
      : original_(program.threads[thread]), code_(original_), retries_(retries) {
    const std::map<std::size_t, Loop> loops = loopsOf(original_);
    if (loops.empty()) return;
    waiting.head = code_.temporary();
    for (const Instruction& instruction : original_.code)
      if (const auto* branch = std::get_if<Branch>(&instruction.action)) hidden.push_back(branch->iterations);
    const operational::ThreadCode analysed(program, thread, 0, observed);
    for (const auto& [head, loop] : loops) watches_[head] = watchOf(analysed, head, loop, hidden);
  }

  Thread run() {
    for (std::size_t pc = 0; pc < original_.code.size(); ++pc) {
      const Instruction& instruction = original_.code[pc];
      code_.place(static_cast<int>(pc));
      if (!instruction.continues) code_.beginInstruction(instruction.offset);
      if (const auto watch = watches_.find(pc); watch != watches_.end()) beginAttempt(watch->second);
      const auto* branch = std::get_if<Branch>(&instruction.action);
      const auto repeated =
          branch != nullptr ? watches_.find(static_cast<std::size_t>(branch->target)) : watches_.end();
      if (repeated != watches_.end() && repeated->second.loop.repeats.contains(pc))
        repeat(*branch, repeated->second);
      else if (branch != nullptr && branch->iterations != kNoRegister && !branch->freeIfConstant)
        code_.ifElse(branch->condition, [&] { takeWithinBound(*branch); });
      else
        code_.emit(instruction.action);
      if (std::holds_alternative<Store>(instruction.action) ||
          std::holds_alternative<Update>(instruction.action))
        noteWrite(pc);
    }
    code_.place(static_cast<int>(original_.code.size()));
    return code_.finish();
  }

  Waiting waiting;

private:
  struct Watch {
    Loop loop;
    Register wrote = kNoRegister;
    std::vector<Register> live;
    std::map<Register, Register> atHead; ///< Copies of the live registers that an attempt may assign.
  };

  Watch watchOf(const operational::ThreadCode& analysed, std::size_t head, const Loop& loop,
                const std::vector<Register>& hidden) {
    Watch watch{loop, code_.temporary()};
    // A `goto` may enter the loop without passing its head.
    code_.info(watch.wrote).initial = 1;
    std::set<Register> assigned;
    for (const std::size_t pc : loop.body) assigned.insert(analysed.useOf(pc).writes);
    for (const Register live : analysed.liveAt(head)) {
      if (contains(hidden, live)) continue;
      watch.live.push_back(live);
      if (assigned.contains(live)) watch.atHead[live] = code_.temporary();
      if (!waiting.copies.contains(live)) waiting.copies[live] = code_.temporary();
    }
    return watch;
  }

  void beginAttempt(const Watch& watch) {
    code_.assign(watch.wrote, 0);
    for (const auto& [live, copy] : watch.atHead) code_.assign(copy, Expr::variable(live));
  }

  void noteWrite(std::size_t pc) {
    for (const auto& entry : watches_)
      if (entry.second.loop.body.contains(pc)) code_.assign(entry.second.wrote, 1);
  }

  void repeat(const Branch& branch, const Watch& watch) {
    code_.ifElse(branch.condition, [&] {
      Expr isIdle = 1;
      for (const auto& [live, copy] : watch.atHead)
        isIdle = isIdle & equal(Expr::variable(live), Expr::variable(copy));
      code_.ifElse(isZero(Expr::variable(watch.wrote)),
                   [&] { code_.ifElse(isIdle, [&] { stop(branch.target, watch); }); });
      takeWithinBound(branch);
    });
  }

  void takeWithinBound(const Branch& branch) {
    if (branch.iterations != kNoRegister) {
      code_.ifElse(equal(Expr::variable(branch.iterations), retries_), [&] {
        code_.assign(waiting.head, Waiting::kAtBound);
        code_.jump(static_cast<int>(original_.code.size()));
      });
      code_.assign(branch.iterations, Expr::variable(branch.iterations) + 1);
    }
    code_.jump(branch.target);
  }

  void stop(int head, const Watch& watch) {
    code_.assign(waiting.head, head + 1);
    for (const Register live : watch.live) code_.assign(waiting.copies.at(live), Expr::variable(live));
    code_.jump(static_cast<int>(original_.code.size()));
  }

  const Thread& original_;
  ThreadBuilder code_;
  int retries_;
  std::map<std::size_t, Watch> watches_; ///< By the place of the loop's head.
};

} // namespace

Waiting stopIdleAttempts(Program& program, std::size_t thread, int retries,
                         const std::vector<Register>& observed, const std::vector<Register>& hidden) {
  AttemptWatcher watcher(program, thread, retries, observed, hidden);
  if (watcher.waiting.head != kNoRegister) program.threads[thread] = watcher.run();
  return watcher.waiting;
}

} // namespace txcat::stm

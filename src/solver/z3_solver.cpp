// Drives Z3 through SMT-LIB 2 text. Work is charged to a budget in Z3's own steps and not in time, so a query
// that runs out of budget does so on every run.
#include "solver/z3_solver.hpp"

#include "support/error.hpp"
#include "support/watchdog.hpp"

#include <algorithm>
#include <dlfcn.h>
#include <fmt/core.h>
#include <utility>
#include <z3.h>

namespace txcat {
namespace {

constexpr Work kWorkForAByte = 100;
constexpr Work kWorkForAZ3Step = 250;
constexpr Work kWorkForACheck = 500'000;

thread_local bool insideZ3 = false;

/// When memory runs out in some places, Z3 calls exit() with a status of its own.
void onExit() {
  constexpr int kNoAnswer = 3;
  if (!insideZ3) return;
  std::fflush(stdout);
  std::fputs("txcat: no answer: Z3 is out of memory\n", stderr);
  std::_Exit(kNoAnswer);
}

void* openZ3() {
  std::atexit(onExit);
  for (const char* name : {TXCAT_Z3_LIBRARY, "libz3.so.4", "libz3.so"})
    if (void* library = ::dlopen(name, RTLD_LAZY | RTLD_LOCAL)) return library;
  if (memoryLimit()) throw LimitError("Z3 cannot be loaded within the limit on memory");
  throw InputError("cannot load the Z3 library; on Debian, install the package libz3-4");
}

template <class Function> Function* load(const char* name) {
  static void* const library = openZ3();
  void* symbol = ::dlsym(library, name);
  if (symbol == nullptr) throw InputError(fmt::format("this Z3 library has no {}; txcat needs 4.8", name));
  return reinterpret_cast<Function*>(symbol);
}

#define Z3_CALL(function) load<decltype(function)>(#function)

} // namespace

Z3Solver::Z3Solver(std::string_view logic, Budget* budget)
    : budget_(budget), unsent_(fmt::format("(set-logic {})\n", logic)) {}

Z3Solver::~Z3Solver() {
  if (context_ != nullptr) Z3_CALL(Z3_del_context)(static_cast<Z3_context>(context_));
}

void Z3Solver::open() {
  // Z3 may crash if malloc fails, but stops at a limit of its own. It counts low.
  if (const std::optional<std::size_t> megabytes = memoryLimit())
    Z3_CALL(Z3_global_param_set)("memory_max_size", std::to_string(*megabytes / 2).c_str());
  Z3_config config = Z3_CALL(Z3_mk_config)();
  context_ = Z3_CALL(Z3_mk_context)(config);
  Z3_CALL(Z3_del_config)(config);
  if (context_ == nullptr) throw LimitError("Z3 is out of memory");
  Z3_CALL(Z3_set_error_handler)(static_cast<Z3_context>(context_), nullptr);
}

std::string Z3Solver::send(const std::string& commands) {
  insideZ3 = true;
  const char* answer = Z3_CALL(Z3_eval_smtlib2_string)(static_cast<Z3_context>(context_), commands.c_str());
  insideZ3 = false;
  std::string reply = answer;
  if (Z3_CALL(Z3_get_error_code)(static_cast<Z3_context>(context_)) == Z3_MEMOUT_FAIL ||
      reply.find("memory") != std::string::npos) {
    // A context in this state cannot even be deleted safely.
    context_ = nullptr;
    throw LimitError("Z3 is out of memory");
  }
  if (reply.find("(error") == std::string::npos) return reply;
  if (reply.find("canceled") != std::string::npos || reply.find("resource limit") != std::string::npos)
    return "unknown";
  throw std::logic_error("Z3 rejected a query: " + reply);
}

void Z3Solver::addCommands(std::string_view commands) {
  if (budget_ != nullptr) budget_->spend(commands.size() * kWorkForAByte);
  unsent_ += commands;
}

std::string Z3Solver::term(int literal) {
  while (declared_ < std::abs(literal)) addCommands(fmt::format("(declare-const b{} Bool)\n", ++declared_));
  return literal > 0 ? fmt::format("b{}", literal) : fmt::format("(not b{})", -literal);
}

void Z3Solver::addClause(std::span<const int> clause) {
  std::string terms;
  for (const int literal : clause) terms += ' ' + term(literal);
  addCommands(clause.size() > 1 ? "(assert (or" + terms + "))\n"
                                : "(assert" + (clause.empty() ? " false" : terms) + ")\n");
}

void Z3Solver::keep(int variable) {
  (void)term(variable);
  kept_.push_back(variable);
}

// In pieces, because nothing interrupts Z3's parser.
bool Z3Solver::sendUnsent(const Deadline& deadline) {
  constexpr std::size_t kPieceBytes = 200'000;
  const std::string text = std::exchange(unsent_, "");
  for (std::size_t start = 0, end = 0; start < text.size(); start = end) {
    end = std::min(text.find('\n', start + kPieceBytes), text.size());
    if (deadline.passed() || send(text.substr(start, end - start)) == "unknown") return false;
  }
  return true;
}

std::string Z3Solver::check(const std::string& assumptions) {
  const std::string query = "(check-sat-assuming (" + assumptions + "))";
  if (budget_ == nullptr) return send(query);
  budget_->spend(kWorkForACheck);
  // Z3 stops only past this many steps, which is then more than the budget has.
  const Work steps = std::min<Work>(budget_->left() / kWorkForAZ3Step + 1, INT32_MAX);
  std::string reply = send(fmt::format("(set-option :reproducible-resource-limit {}){}", steps, query));
  const std::string count = send("(get-info :rlimit)");
  const std::size_t digits = count.find_first_of("0123456789");
  const std::uint64_t taken = digits == std::string::npos ? stepsCharged_ : std::stoull(count.substr(digits));
  budget_->spend((taken - std::exchange(stepsCharged_, taken)) * kWorkForAZ3Step);
  return reply;
}

Answer Z3Solver::solve(std::span<const int> assumptions, const Deadline& deadline) {
  if (deadline.passed()) return Answer::Unknown;
  std::string terms;
  for (const int literal : assumptions) terms += term(literal) + ' ';
  if (context_ == nullptr) open();
  std::string reply;
  {
    static const auto interruptZ3 = Z3_CALL(Z3_interrupt);
    const Alarm alarm(deadline, 0, [context = static_cast<Z3_context>(context_)] { interruptZ3(context); });
    if (sendUnsent(deadline)) reply = check(terms);
  }
  // The alarm may have rung just after the answer, and Z3 would then refuse to give its values.
  if (deadline.passed()) return Answer::Unknown;
  values_.clear();
  return reply.starts_with("sat")     ? Answer::Satisfiable
         : reply.starts_with("unsat") ? Answer::Unsatisfiable
                                      : Answer::Unknown;
}

std::vector<std::int64_t> Z3Solver::numbers(const std::vector<std::string>& terms) {
  constexpr int kHexadecimal = 16;
  std::vector<std::int64_t> values;
  values.reserve(terms.size());
  for (const std::string& each : terms) {
    const std::string reply = send("(get-value (" + each + "))");
    values.push_back(
        static_cast<std::int64_t>(std::stoull(reply.substr(reply.rfind("#x") + 2), nullptr, kHexadecimal)));
  }
  return values;
}

bool Z3Solver::value(int variable) {
  const auto fetch = [&](std::span<const int> variables) {
    if (variables.empty()) return;
    std::string query = "(get-value (";
    for (const int each : variables) query += fmt::format("b{} ", each);
    const std::string reply = send(query + "))");
    std::size_t at = 0;
    for (const int each : variables) {
      at = reply.find_first_of("tf", reply.find('b', at));
      values_.at(static_cast<std::size_t>(each)) = reply.at(at) == 't' ? 1 : -1;
    }
  };
  if (values_.empty()) {
    values_.resize(static_cast<std::size_t>(declared_) + 1);
    fetch(kept_);
  }
  if (values_.at(static_cast<std::size_t>(variable)) == 0) fetch({&variable, 1});
  return values_[static_cast<std::size_t>(variable)] > 0;
}

} // namespace txcat

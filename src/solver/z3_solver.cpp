#include "solver/z3_solver.hpp"

#include "support/error.hpp"

#include <algorithm>
#include <dlfcn.h>
#include <fmt/core.h>
#include <utility>
#include <z3.h>

namespace txcat {
namespace {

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

Z3Solver::Z3Solver(std::string_view logic) : unsent_(fmt::format("(set-logic {})\n", logic)) {}

Z3Solver::~Z3Solver() {
  if (context_ != nullptr) Z3_CALL(Z3_del_context)(static_cast<Z3_context>(context_));
}

std::string Z3Solver::send(const std::string& commands) {
  if (context_ == nullptr) {
    // Z3 may crash if malloc fails, but stops at a limit of its own. It counts low.
    if (const std::optional<std::size_t> megabytes = memoryLimit())
      Z3_CALL(Z3_global_param_set)("memory_max_size", std::to_string(*megabytes / 2).c_str());
    Z3_config config = Z3_CALL(Z3_mk_config)();
    context_ = Z3_CALL(Z3_mk_context)(config);
    Z3_CALL(Z3_del_config)(config);
    if (context_ == nullptr) throw LimitError("Z3 is out of memory");
    Z3_CALL(Z3_set_error_handler)(static_cast<Z3_context>(context_), nullptr);
  }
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
  if (reply.find("canceled") != std::string::npos || reply.find("timeout") != std::string::npos)
    return "unknown";
  throw std::logic_error("Z3 rejected a query: " + reply);
}

std::string Z3Solver::term(int literal) {
  while (declared_ < std::abs(literal)) unsent_ += fmt::format("(declare-const b{} Bool)\n", ++declared_);
  return literal > 0 ? fmt::format("b{}", literal) : fmt::format("(not b{})", -literal);
}

void Z3Solver::addClause(std::span<const int> clause) {
  std::string terms;
  for (const int literal : clause) terms += ' ' + term(literal);
  unsent_ += clause.size() > 1 ? "(assert (or" + terms + "))\n"
                               : "(assert" + (clause.empty() ? " false" : terms) + ")\n";
}

void Z3Solver::keep(int variable) {
  (void)term(variable);
  kept_.push_back(variable);
}

Answer Z3Solver::solve(std::span<const int> assumptions, const Deadline& deadline) {
  if (deadline.passed()) return Answer::Unknown;
  std::string terms;
  for (const int literal : assumptions) terms += term(literal) + ' ';
  if (send(std::exchange(unsent_, "")) == "unknown") return Answer::Unknown;
  std::string query;
  if (const auto left = deadline.secondsLeft())
    query = fmt::format("(set-option :timeout {})", static_cast<unsigned>(std::min(*left * 1000 + 1, 4e9)));
  const std::string reply = send(query + "(check-sat-assuming (" + terms + "))");
  values_.clear();
  return reply.starts_with("sat")     ? Answer::Satisfiable
         : reply.starts_with("unsat") ? Answer::Unsatisfiable
                                      : Answer::Unknown;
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

#include "solver/sat_solver.hpp"
#include "solver/z3_solver.hpp"

#include <cadical.hpp>
#include <mutex>

namespace txcat {
namespace {

enum class Use { General, Search };

class CadicalSolver final : public SatSolver, private CaDiCaL::Terminator {
public:
  CadicalSolver(Use use, int conflictLimit) : conflictLimit_(conflictLimit) {
    // CaDiCaL's constructor writes to a global table of options.
    static std::mutex mutex;
    const std::lock_guard lock(mutex);
    solver_ = std::make_unique<CaDiCaL::Solver>();
    solver_->set("quiet", 1);
    // Our problems are many and small. On those these techniques cost more than they save.
    for (const char* option :
         {"bumpreason", "chrono", "eagersubsume", "lucky", "probe", "rephase", "shrink", "target", "walk"})
      solver_->set(option, 0);
    if (use == Use::Search)
      tuneForSearch();
    else
      solver_->set("stabilizeonly", 1);
    solver_->connect_terminator(this);
  }

  void addClause(std::span<const int> clause) override {
    for (const int literal : clause) solver_->add(literal);
    solver_->add(0);
  }

  Answer solve(std::span<const int> assumptions, const Deadline& deadline) override {
    constexpr int kSatisfiable = 10;
    constexpr int kUnsatisfiable = 20;
    deadline_ = deadline;
    for (const int literal : assumptions) solver_->assume(literal);
    if (conflictLimit_ > 0) solver_->limit("conflicts", conflictLimit_);
    const int status = solver_->solve();
    return status == kSatisfiable     ? Answer::Satisfiable
           : status == kUnsatisfiable ? Answer::Unsatisfiable
                                      : Answer::Unknown;
  }

  bool value(int variable) override { return solver_->val(variable) > 0; }
  void keep(int variable) override { solver_->freeze(variable); }

private:
  void tuneForSearch() {
    solver_->set("inprocessing", 0);
    // Making an edge true tells it more than making one false, or than repeating its last value.
    solver_->set("forcephase", 1);
    // The focused mode finds an easy solution sooner, so each call starts in it. The stable mode is the
    // faster at proving that there is none, so it then stays in that.
    solver_->set("stabilizeint", 20);
    solver_->set("stabilizefactor", 2'000'000'000);
    solver_->set("restartint", 50);
    solver_->set("scorefactor", 980);
  }

  bool terminate() override { return deadline_.passed(); }

  int conflictLimit_;
  Deadline deadline_;
  std::unique_ptr<CaDiCaL::Solver> solver_;
};

} // namespace

std::unique_ptr<SatSolver> makeCadical(int conflictLimit) {
  return std::make_unique<CadicalSolver>(Use::General, conflictLimit);
}

std::unique_ptr<SatSolver> makeSolver(SolverKind kind) {
  if (kind == SolverKind::Z3) return std::make_unique<Z3Solver>("QF_FD");
  return std::make_unique<CadicalSolver>(Use::Search, 0);
}

} // namespace txcat

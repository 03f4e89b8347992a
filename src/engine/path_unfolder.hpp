// What paths.cpp, path_accesses.cpp and path_transactions.cpp share. Other files use `pathsOf`.
#pragma once

#include "engine/control_flow.hpp"
#include "engine/intrinsics.hpp"
#include "engine/open_statuses.hpp"

namespace txcat::engine::paths {

/// An event that a value depends on, times two; plus one if only by a pick.
using Taint = std::vector<std::uint32_t>;

struct Tracked {
  ValueId value = 0;
  Taint taint;
};

/// A transaction that is followed only to find its abort instructions.
struct Rehearsal {
  std::vector<Tracked> registers; ///< At its start, like `intrinsics`.
  Intrinsics intrinsics;
  std::map<int, Tracked> cells; ///< Those that it has read or written. A change to one would have ended it.
  bool isReserved =
      false; ///< By a load-exclusive of its own, since starting it cleared any other reservation.
};

/// A thread part-way along a path.
struct PathState {
  std::size_t next = 0;
  Path path;
  std::vector<Tracked> registers;
  std::uint32_t instruction = 0;
  std::size_t lastChoice = 0; ///< The instruction after it.
  int freeRepeats = 0;
  Pieces reservation;
  int transactionDepth = 0;
  std::uint32_t transaction = 0;
  program::TxBegin outermost;
  std::size_t transactionOffset = 0;
  TransactionShape transactionShape;
  std::optional<Rehearsal> rehearsal;
  OpenStatuses statuses;
  std::vector<std::pair<ValueId, ValueId>> knownAddresses;
  std::vector<Pieces> earlierOperands; ///< For each open group of unsequenced operands.
  Intrinsics intrinsics;
};

/// Executes a thread symbolically. Each `step` returns whether its state goes on; a fork leaves the other
/// states in `pending_`.
class Unfolder {
public:
  Unfolder(Unfolding& out, const program::Query& query, int thread, int unroll, const Deadline& deadline);
  std::vector<Path> run();

private:
  // paths.cpp
  void follow(const std::vector<program::Instruction>& code);
  /// Whether `action`, which comes next, is a branch that makes no difference.
  [[nodiscard]] bool leadsToNext(const program::Action& action) const;
  void forkFor(std::vector<OpenStatuses> others);
  void settleObservedRegisters();
  bool end(Ending ending);
  bool fault(PathFault found);
  ValueId evaluate(const program::Expr& expr, Taint& taint, bool picking);
  Tracked evaluate(const program::Expr& expr);
  /// For one of an action's decisive operands, or a value that is made of those.
  Tracked evaluateSettled(const program::Expr& expr);
  Tracked& reg(program::Register index);
  ValueId isZero(ValueId value);
  /// Whether the path so far decides a condition.
  std::optional<bool> decided(ValueId condition);
  bool step(const program::Assign& assign);
  bool step(const program::Branch& branch);
  bool step(const program::Choose& choose);
  bool step(const program::Assume& assume);
  bool step(const program::Fault& illegal);
  bool step(const program::Unsequenced& bracket);
  static bool step(const program::Marker& marker);

  // path_accesses.cpp
  ValueId isInsideLocation(ValueId address);
  /// The cells of an access. Where reads decide its address, this state faults, and a copy for each possible
  /// address runs the instruction again.
  std::vector<int> resolve(ValueId address, int bytes, bool onlyReads = false);
  static void addEdges(Event& event, const Taint& taint, Input plain, Input picked);
  EventId addBareEvent(Labels labels);
  EventId addEvent(Labels labels);
  /// One event for each cell; none if the path ends here.
  Pieces access(const program::Access& access);
  ValueId sized(const Event& event, ValueId value);
  ValueId shifted(program::Operator shift, ValueId value, EventId piece);
  void receive(program::Register target, Pieces reads);
  void send(Pieces writes, const program::Expr& value);
  /// Faults if `write` sets bytes that a narrower write to its cell would have to keep. If it may not, a copy
  /// of the state goes on.
  bool fitsNarrowestWrite(EventId write);
  void pair(Input relation, Pieces reads, Pieces writes);
  /// False if the store must fail.
  bool pairExclusives(Pieces reads, Pieces writes);
  /// The bytes that each cell of an access has.
  [[nodiscard]] int bytesOfPiece(const program::Access& access) const;
  bool step(const program::Load& load);
  bool step(const program::Store& store);
  bool step(const program::Update& update);
  bool step(const program::Fence& fence);
  bool step(const program::ClearReservation& action);

  // path_transactions.cpp
  bool rehearseRead(Rehearsal& rehearsal, program::Register target, const program::Access& wanted);
  bool rehearseWrite(Rehearsal& rehearsal, const program::Access& wanted, const program::Expr& value);
  /// Sends `failed` to the handler of its outermost transaction.
  void fail(PathState& failed, std::optional<Word> explicitStatus);
  bool step(const program::TxBegin& begin);
  bool step(const program::TxCommit& action);
  bool step(const program::TxAbort& abort);

  Unfolding& out_;
  ValuePool& values_;
  const program::Program& program_;
  const program::Query& query_;
  int thread_;
  int unroll_;
  const Deadline& deadline_;
  std::optional<Intrinsics::Sink> sink_;
  PathState state_;
  std::vector<PathState> pending_;
  std::vector<Path> paths_;
  std::size_t offset_ = 0;
  std::size_t steps_ = 0;
  std::uint32_t serial_ = 0;
};

} // namespace txcat::engine::paths

#pragma once

#include "stm/histories/parts.hpp"

namespace txcat::stm {

/// The moves of each thread's state, worked out once for each set of values that it reads.
class KnownMoves {
public:
  struct Move {
    Id thread;
    Id step;                 ///< Into `steps()`.
    Id firstWrite, endWrite; ///< Into the writes.
  };
  struct Moves {
    std::vector<Move> all;
    VersionSet passed = 0; ///< By their additions.
  };

  KnownMoves(ClientCode& code, Memories& memories, ThreadStates& threads, Budget& budget);

  /// Null if they are not known, unless it `learns`. Valid until it next learns.
  const Moves* movesOf(Id thread, Id memory, bool learns);
  /// kNoId if that is not known, unless it `learns`.
  Id memoryAfter(const Move& move, Id memory, bool learns);
  /// With no thread and no renaming.
  [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }

private:
  /// Asks for the value of a location; or, if it is a leaf, has the moves.
  struct Node {
    Id location = kNoId, moves = kNoId;
  };
  struct Write {
    Id location, value;
  };

  Move record(const ThreadState& before, operational::Move& move, std::set<std::size_t>& read);
  Id numberOf(const Step& step);
  void learn(Id thread, Id memory);

  ClientCode& code_;
  Memories& memories_;
  ThreadStates& threads_;
  Budget& budget_;
  bool hasAtomicBlocks_ = false;
  std::vector<Id> roots_; ///< By thread's state.
  std::vector<Node> nodes_;
  operational::Memo<2> children_; ///< By node and value.
  std::vector<Moves> moves_;
  std::vector<Write> writes_;
  operational::Memo<3> written_; ///< By memory, location and value.
  std::map<std::tuple<std::optional<Event>, std::optional<Event>, Event, bool>, Id> stepNumbers_;
  std::vector<Step> steps_;
};

} // namespace txcat::stm

#pragma once

#include "operational/state_table.hpp"
#include "stm/histories/general_client.hpp"

#include <unordered_map>

namespace txcat::stm {

struct MachineOptions {
  operational::Ordering ordering = operational::Ordering::Sc;
  std::size_t bufferSize = 2;
};

/// An algorithm's threads on a machine. Memories and threads' states are numbered, a whole state is a tuple
/// of those numbers, and the moves of one thread on one memory are worked out once.
class AlgorithmSystem final : public Implementation, public Specification {
public:
  /// A specification must not have `tightOperations`.
  AlgorithmSystem(const Algorithm& algorithm, const Sizes& sizes, const MachineOptions& machine,
                  bool tightOperations);

  std::string initial() override;
  void steps(std::string_view state, bool invoking, bool withNotes,
             const Implementation::Visit& visit) override;
  bool sortThreads(std::string& state, Renaming& renaming) override;
  [[nodiscard]] std::string describe(std::size_t thread, const operational::Note& note) const override;

  void silentSteps(std::string_view state, const Specification::Visit& visit) override;
  void stepsOn(std::string_view state, const Event& event, const Specification::Visit& visit) override;
  [[nodiscard]] bool isSymmetric() const override { return client_.isSymmetric; }
  std::string renamed(std::string_view state, const Renaming& renaming) override;

private:
  using Id = operational::StateId;

  /// The memory, and then each thread.
  using Tuple = std::array<Id, kMostThreads + 1>;
  using VersionSet = std::uint64_t;

  struct KnownMove {
    Id thread, memory;
    std::array<Event, 2> events;
    std::uint8_t eventCount;
  };
  /// The numbered values of one place in a tuple.
  struct Part {
    operational::StateTable table;
    std::vector<VersionSet> versions;
    std::unordered_map<VersionSet, std::unordered_map<Id, Id>> renumbered;
  };
  struct Code {
    operational::BufferedThread thread;
    std::vector<bool> isVersion; ///< By register.
    Part states;
    operational::StateTable situations; ///< Pairs of a thread's state and a memory.
    std::vector<std::size_t> firstMoves{0};
    std::vector<KnownMove> moves;
  };

  [[nodiscard]] std::size_t codeIndex(std::size_t thread) const { return client_.isSymmetric ? 0 : thread; }
  [[nodiscard]] static Tuple tupleOf(std::string_view state);
  [[nodiscard]] std::string_view bytesOf(const Tuple& tuple) const;
  Id number(Code& code, operational::BufferedState state);
  Id number(std::vector<Word> memory);
  [[nodiscard]] std::vector<Word> memoryOf(Id id) const;
  void findMoves(Code& code, Id thread, Id memory,
                 const std::function<void(const KnownMove&, const operational::Move&)>& visit);
  template <class Wanted, class Visitor>
  void forEachMove(const Tuple& tuple, std::size_t thread, Wanted wanted, Visitor visit);
  Tuple after(const Tuple& tuple, std::size_t thread, const KnownMove& move);

  // In versions.cpp.
  void forEachVersion(const Code& code, operational::BufferedState& state,
                      const std::function<void(Word&)>& visit) const;
  void forEachVersion(std::vector<Word>& memory, const std::function<void(Word&)>& visit) const;
  [[nodiscard]] VersionSet versionsIn(const Tuple& tuple) const;
  void normalise(Tuple& tuple, VersionSet before);

  GeneralClient client_;
  std::size_t threads_;
  bool normalises_;
  std::vector<Code> code_;
  Part memories_;
};

} // namespace txcat::stm

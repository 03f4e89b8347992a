#pragma once

#include "operational/tuple_table.hpp"
#include "stm/histories/budget.hpp"
#include "stm/histories/client_code.hpp"
#include "stm/histories/growth.hpp"

namespace txcat::stm {

/// What the normal form needs to know of a memory, or of a thread's state.
struct PartFacts {
  HeldVersions versions;
  DescriptorList descriptors;
  unsigned mentioned = 0; ///< A bit for each of those descriptors, and for each whose cells are not all 0.
  Id shape = 0;           ///< Is the same for threads that differ only in their descriptors.
};

/// The contents of memory, numbered.
class Memories {
public:
  Memories(const ClientCode& code, Budget& budget);

  Id number(const std::vector<Word>& memory);
  [[nodiscard]] std::vector<Word> operator[](Id memory) const;
  [[nodiscard]] Id cell(Id memory, std::size_t location) const { return table_[memory][location]; }
  [[nodiscard]] const PartFacts& factsOf(Id memory) const { return facts_[memory]; }

  Id withCell(Id memory, std::size_t location, Id value);
  Id renumbered(Id memory, const Renumbering& renumbering);
  /// `places` is from DescriptorList::placesOf.
  Id renamed(Id memory, std::uint64_t places);

private:
  const ClientCode& code_;
  Budget& budget_;
  std::vector<Word> owners_; ///< By location: the descriptor whose cell it is, or 0.
  GrowthWatch growth_;
  operational::TupleTable table_;
  std::vector<PartFacts> facts_;
};

/// A thread's own state.
struct ThreadState {
  std::size_t code = 0; ///< Which of the program's threads it runs.
  operational::BufferedState machine;
  Standing standing;
};

/// The states of threads, numbered.
class ThreadStates {
public:
  ThreadStates(const ClientCode& code, Budget& budget);

  Id number(ThreadState state);
  [[nodiscard]] ThreadState operator[](Id thread) const;
  [[nodiscard]] const PartFacts& factsOf(Id thread) const { return facts_[thread]; }
  [[nodiscard]] const Standing& standingOf(Id thread) const { return standings_[thread]; }

  Id renumbered(Id thread, const Renumbering& renumbering);
  Id renamed(Id thread, std::uint64_t places);

private:
  [[nodiscard]] std::string packed(const ThreadState& state) const;
  void watchGrowth(const ThreadState& state);
  void forEachValue(ThreadState& state, const std::function<void(Word&, const Sort&)>& visit) const;
  /// Replaces each descriptor by what `change` gives for it.
  void changeDescriptors(ThreadState& state, const std::function<Word(Word)>& change) const;

  const ClientCode& code_;
  Budget& budget_;
  std::vector<Word> owners_;
  GrowthWatch growth_;
  operational::StateTable table_, shapes_;
  std::vector<PartFacts> facts_;
  std::vector<Standing> standings_;
};

} // namespace txcat::stm

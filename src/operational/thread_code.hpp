#pragma once

#include "program/program.hpp"

#include <string_view>

namespace txcat::operational {

using program::Word;

/// Where a thread is, and what its registers hold.
struct Control {
  std::size_t pc = 0;
  std::vector<Word> registers;
};

/// A loop went past `--unroll`, so nothing is known of what follows.
constexpr std::size_t kCut = SIZE_MAX;

/// The registers that an action reads, and the one that it writes.
struct RegisterUse {
  std::vector<program::Register> reads;
  program::Register writes = program::kNoRegister;
};

/// One thread of a program, with what every machine needs to run it.
class ThreadCode {
public:
  /// The registers in `kept` matter to the end; if `keptThroughout`, even where they will be overwritten.
  ThreadCode(const program::Program& program, std::size_t thread, int unroll,
             const std::vector<program::Register>& kept, bool keptThroughout = false);

  [[nodiscard]] Control start() const;
  [[nodiscard]] bool hasEnded(const Control& control) const { return control.pc >= code_.size(); }
  [[nodiscard]] const program::Action& at(std::size_t pc) const { return code_[pc].action; }
  [[nodiscard]] Position positionOf(std::size_t pc) const { return {program_.source, code_[pc].offset}; }
  [[nodiscard]] const RegisterUse& useOf(std::size_t pc) const { return uses_[pc]; }
  /// The registers whose values can still matter. The others are left out of a state.
  [[nodiscard]] const std::vector<program::Register>& liveAt(std::size_t pc) const {
    return live_[std::min(pc, code_.size())];
  }
  /// An assignment that nothing reads.
  [[nodiscard]] bool isUseless(std::size_t pc) const { return useless_[pc]; }

  enum class Local { Done, Impossible, NotLocal };
  /// Runs the next action if it involves no other thread and no choice.
  Local stepLocally(Control& control) const;

  /// Throws InputError if the address is no location's.
  [[nodiscard]] std::size_t locationOf(const program::Access& access, const Control& control) const;
  /// What an access of this size makes of a value.
  [[nodiscard]] Word sized(const program::Access& access, std::size_t location, Word value) const;
  /// "x=1"
  [[nodiscard]] std::string describe(std::size_t location, Word value) const;
  [[noreturn]] void unsupported(std::size_t pc, std::string_view what) const;
  /// Throws LimitError if a thread has taken so many local steps in a row that it will never stop.
  void limitLocalSteps(std::size_t steps, std::size_t pc) const;

  void pack(std::string& bytes, const Control& control) const;
  void unpack(std::string_view& bytes, Control& control) const;

private:
  [[nodiscard]] std::vector<std::size_t> successorsOf(std::size_t pc) const;
  void findLiveRegisters(const std::vector<program::Register>& kept, bool keptThroughout);

  const program::Program& program_;
  const program::Thread& thread_;
  const std::vector<program::Instruction>& code_;
  int unroll_;
  std::vector<RegisterUse> uses_;
  std::vector<std::vector<program::Register>> live_;
  std::vector<bool> useless_;
  mutable std::vector<int> sizes_; ///< By location: that of the first access, to notice a mixed-size test.
};

} // namespace txcat::operational

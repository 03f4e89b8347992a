#pragma once

#include "operational/test_machine.hpp"
#include "operational/view_state.hpp"

#include <deque>

namespace txcat::operational {

/// RC11-RAR with TMS2-ra's transactions. docs/software-transactions.md says where it departs from the
/// figures.
class ViewMachine final : public TestMachine {
public:
  /// With `restsAtAssertions`, a thread stops at each, and its named registers are always in the state.
  ViewMachine(const litmus::Test& test, int unroll, bool restsAtAssertions);

  std::string initial() override;
  void successors(std::string_view state, Steps which, bool describe, const Visit& visit) override;
  std::optional<std::vector<Word>> finalValues(std::string_view state) override;

  /// Valid until the next call of this or of `finalValues`.
  [[nodiscard]] const ViewState& unpack(std::string_view state);
  [[nodiscard]] const ThreadCode& code(std::size_t thread) const { return code_[thread]; }
  /// The labels of the thread's transaction, if it is in one.
  [[nodiscard]] Labels annotationOf(const ViewState& state, std::size_t thread) const;
  /// Whether some transaction accesses it: by the code, or in a state so far.
  [[nodiscard]] bool isTransactional(std::size_t location) const { return uses_[location].transactional; }

private:
  class Step;
  struct Use {
    bool transactional = false, plain = false;
  };

  ViewState& draft(std::size_t depth);

  const litmus::Test& test_;
  std::vector<ThreadCode> code_;
  bool restsAtAssertions_;
  std::vector<Use> uses_; ///< By location.
  // Kept so that their storage is used again: allocating it took half of the time.
  ViewState expanded_, inspected_;
  std::deque<ViewState> drafts_; ///< By the number of choices in the step so far.
};

} // namespace txcat::operational

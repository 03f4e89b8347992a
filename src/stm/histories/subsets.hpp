#pragma once

#include "operational/state_table.hpp"
#include "stm/histories/history.hpp"
#include "support/limits.hpp"

#include <unordered_map>

namespace txcat::stm {

/// A specification made deterministic, as far as the histories that it is asked about require.
class Subsets {
public:
  using Id = operational::StateId;
  static constexpr Id kRejected = operational::kNoState;

  Subsets(Specification& specification, const Deadline& deadline)
      : specification_(specification), deadline_(deadline) {}

  [[nodiscard]] Id initial();
  [[nodiscard]] Id after(Id set, const Event& event);
  [[nodiscard]] Id renamed(Id set, const Renaming& renaming);

private:
  struct Known {
    bool accepts = false;
    std::vector<Id> silent;
  };
  [[nodiscard]] std::vector<Id> membersOf(Id set) const;
  Id closed(std::vector<Id> members);
  Id numbered(std::vector<Id> members);
  /// The result for a set and a key, which `compute` gives the first time.
  template <class Compute> Id remembered(Id set, std::uint64_t key, Compute compute);

  Specification& specification_;
  Deadline deadline_;
  operational::StateTable states_, sets_, questions_;
  std::vector<std::optional<Known>> known_;
  std::vector<Id> answers_;
  std::vector<Id> marks_; ///< By state: the last closure that has it.
  Id closures_ = 0;
};

} // namespace txcat::stm

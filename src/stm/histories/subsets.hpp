#pragma once

#include "operational/tuple_table.hpp"
#include "stm/histories/budget.hpp"
#include "stm/histories/history.hpp"

namespace txcat::stm {

/// A specification made deterministic, as far as the histories that it is asked about require.
class Subsets {
public:
  static constexpr Id kRejected = kNoId - 1;

  /// With `callsLate`, a step's call of a read or a write is passed on only together with its response.
  Subsets(Specification& specification, Budget& budget, bool callsLate = false)
      : specification_(specification), budget_(budget), callsLate_(callsLate) {}

  [[nodiscard]] Id initial();
  [[nodiscard]] Id after(Id set, const Event& event);
  /// After the step's events and its renaming, less what those prospects make needless.
  [[nodiscard]] Id after(Id set, const Step& step, Prospects prospects);
  /// Whether a step leaves every set as it is, if the prospects stay the same.
  [[nodiscard]] bool ignores(const Step& step) const;
  [[nodiscard]] bool isWithin(Id part, Id whole) const {
    return (summaries_[part] & ~summaries_[whole]) == 0 && hasMembersWithin(part, whole);
  }

private:
  struct Known {
    Id firstSilent = kNoId, endSilent = 0; ///< Into `silent_`, once the state has been looked at.
    Id closure = 0;                        ///< The last that has the state.
    bool accepts = false;
  };

  [[nodiscard]] std::vector<Id> membersOf(Id set) const;
  [[nodiscard]] bool hasMembersWithin(Id part, Id whole) const;
  Id numberOf(std::string_view state);
  /// Adds what silent steps reach. Leaves nothing if none of the states accepts.
  void close(std::vector<Id>& states);
  /// Takes the events one after another with no silent step between, and then renames, forgets and closes.
  void advance(std::vector<Id>& states, std::span<const Event> events, Renaming renaming,
               Prospects prospects);
  Id numbered(std::vector<Id>& members);

  Specification& specification_;
  Budget& budget_;
  bool callsLate_;
  operational::StateTable states_, sets_;
  std::vector<Known> known_;
  std::vector<Id> silent_;
  std::vector<std::uint64_t> summaries_; ///< By set: a bit for each member's number modulo 64.
  Id closures_ = 0;
  std::string source_, result_;
  std::vector<Id> pending_;
};

} // namespace txcat::stm

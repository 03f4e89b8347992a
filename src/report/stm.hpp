#pragma once

#include "repair/repair.hpp"
#include "report/html.hpp"
#include "report/record.hpp"
#include "stm/outcomes/clients.hpp"

namespace txcat::report {

/// The last line of `txcat stm`, which gathers what the check covers as it goes.
class StmSummary {
public:
  StmSummary(std::string algorithm, std::string specification, bool equivalent)
      : algorithm_(std::move(algorithm)), specification_(std::move(specification)), equivalent_(equivalent) {}

  /// Replaces the bounds. Their text ends the last line.
  void cover(Record bounds);
  /// The record's lines go before the last.
  void add(const Record& record);
  /// `name` is the model's or the mapping's. `bounds` are given if the clients were generated.
  void coverOutcomes(const std::string& name, const stm::OutcomeCheck& check, std::size_t clients,
                     const std::optional<stm::ClientBounds>& bounds);
  void addClients(const stm::OutcomeResult& result, const stm::OutcomeCheck& check);
  /// The phrase names something that the answer does not cover.
  void leaveOut(std::string phrase) { leftOut_.push_back(std::move(phrase)); }
  /// `vacuity` says why the check had nothing to judge; it is empty if that is not so.
  void setLiveness(std::string vacuity, bool deadlock);
  /// Ends the last line with "but it can jam", unless it can deadlock too.
  void warnOfJam() { jams_ = true; }
  /// `noun` is what one change is called.
  void addRepair(const repair::Repair& repair, const std::string& noun);

  /// `stoppedBy` is the limit that ended the check, if one did.
  [[nodiscard]] Conclusion conclusion(bool holds, const std::string& stoppedBy) const;

private:
  [[nodiscard]] std::string_view verbFor(Status status) const;

  std::string algorithm_, specification_;
  bool equivalent_, jams_ = false;
  std::string proviso_, bound_, remarks_, vacuity_;
  std::optional<bool> deadlock_; ///< Empty if the search ended before it could tell.
  std::vector<std::string> leftOut_;
  Json::Fields fields_;
};

[[nodiscard]] std::string headingOf(const stm::OutcomeViolation& violation);
[[nodiscard]] Record recordOf(const stm::OutcomeViolation& violation, const std::string& heading);
[[nodiscard]] Record recordOf(const stm::OutcomeDeadlock& deadlock);
/// Explains the client's outcome by the specification.
[[nodiscard]] Row rowOf(const stm::OutcomeViolation& violation, const std::string& heading,
                        engine::Runner& specification);

/// What became of the algorithm with one memory order weakened.
[[nodiscard]] Record recordOf(const repair::WeakerAlgorithm& weaker,
                              const std::optional<stm::OutcomeViolation>& violation);

} // namespace txcat::report

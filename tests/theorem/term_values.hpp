#pragma once

#include "helpers.hpp"
#include "search/space.hpp"

#include <map>

namespace txcat::testing {

/// Works out the terms of a certificate on one structure, from their text alone.
class TermValues {
public:
  /// By name. A label relates each of its events to every event. Any other name is empty.
  using Names = std::map<std::string, BitMatrix>;

  TermValues(const std::string& text, std::size_t events, Names names);

  [[nodiscard]] const BitMatrix& of(std::size_t term);
  [[nodiscard]] std::size_t events() const { return events_; }

private:
  BitMatrix work(std::size_t term, const std::vector<BitMatrix>& variables);

  std::size_t events_;
  Names names_;
  std::map<std::size_t, std::vector<std::string>> lines_;
  std::map<std::size_t, BitMatrix> known_;
};

/// The inputs of an execution, under the names that a statement gives them. Event i is its slot `slots[i]`,
/// or is in none of them if that is kNone.
[[nodiscard]] TermValues::Names namesOf(const Execution& execution, const std::vector<std::size_t>& slots,
                                        const std::string& prefix = "");
[[nodiscard]] std::vector<std::size_t> presentSlots(const Execution& execution);

/// Makes the problem's solution a random one. False if it has none.
bool solveAtRandom(Problem& problem, const search::Structure& structure, Random& random);
[[nodiscard]] search::Job randomJob(Random& random);

} // namespace txcat::testing

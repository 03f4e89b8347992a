#pragma once

#include "engine/values.hpp"
#include "program/program.hpp"

#include <functional>
#include <optional>

namespace txcat::engine {

/// The statuses of the transactions that have failed on one path, as far as the path leaves them open.
///
/// A processor may report a failure with any of some twenty statuses, and most programs treat them all alike.
/// So a status starts as a placeholder with a set of candidates, and the set is divided only when something
/// that matters, such as a branch, differs between them. Each candidate stays in exactly one part, and all
/// those of a part have done the same so far, so one path for each part loses no behaviour.
class OpenStatuses {
public:
  [[nodiscard]] bool empty() const { return statuses_.empty(); }

  /// Returns the placeholder for one more status. `serial` must differ from that of every other.
  /// With `explicitStatus` the path is that of an abort instruction. It has that status alone, and keeps the
  /// candidates only to find out whether it differs from them.
  ValueId open(ValuePool& values, Word serial, std::vector<Word> candidates,
               std::optional<Word> explicitStatus);

  /// Narrows the candidates until they all give `value` alike. Returns the parts that were divided off.
  [[nodiscard]] std::vector<OpenStatuses> decide(ValuePool& values, ValueId value);
  /// The same, for a register's final value. If that is a status itself, the candidates that are not `named`
  /// stay together.
  [[nodiscard]] std::vector<OpenStatuses> decideFinal(ValuePool& values, ValueId value,
                                                      const std::vector<Word>& named);

  /// `value` without placeholders, once it has been decided.
  [[nodiscard]] ValueId settled(ValuePool& values, ValueId value) const;
  /// The same, but program::kAborted if several candidates stayed together.
  [[nodiscard]] ValueId settledFinal(ValuePool& values, ValueId value) const;

  /// Whether the path took an abort instruction, and did only what it does after some other failure.
  [[nodiscard]] bool repeatsAnotherPath() const;

private:
  struct Status {
    ValueId placeholder;
    std::vector<Word> candidates;
    bool isExplicit; ///< The first candidate is an abort instruction's, and the only real one.
  };
  using Key = std::function<Word(Word candidate)>; ///< Equal for the candidates of one part.

  [[nodiscard]] static bool isCopiedBy(const Status& status, ValuePool& values, ValueId value);
  void divide(std::size_t index, const Key& keyOf, std::vector<OpenStatuses>& parts);

  std::vector<Status> statuses_;
};

/// The constants that a query compares an observable with. Nothing if it has any other use for it.
[[nodiscard]] std::optional<std::vector<Word>> constantsComparedWith(const program::Query& query,
                                                                     std::size_t observable);

} // namespace txcat::engine

#pragma once

#include "ir/code/code.hpp"

#include <optional>

namespace txcat::ir {

/// Drops the blocks that cannot be reached, skips empty ones, joins chains, and numbers the rest in reverse
/// postorder. An edge then leads to a later block unless it closes a cycle, and none leads to block 0.
void tidyBlocks(Code& code);

using Predecessors = std::vector<std::vector<BlockId>>;
[[nodiscard]] Predecessors predecessorsOf(const Code& code);

/// `last`, and the blocks from which it can be reached without passing `head` again. That includes `head`.
/// Nothing if there is a way to `last` that avoids `head`.
[[nodiscard]] std::optional<std::vector<BlockId>> blocksBetween(const Predecessors& predecessors,
                                                                BlockId head, BlockId last);

/// By block: the registers whose values at its start some path may read, in rising order.
using Liveness = std::vector<std::vector<Slot>>;
[[nodiscard]] Liveness livenessOf(const Code& code);

/// The registers that are live at one point, which moves backwards through a block.
class LiveRegisters {
public:
  LiveRegisters(const Code& code, const Liveness& liveness)
      : liveness_(liveness), stamps_(code.registerCount()) {}

  void startAtEndOf(const Block& block);
  void stepBackOver(const Operation& operation);
  [[nodiscard]] bool has(Slot slot) const { return stamps_[slot] == stamp_; }

private:
  const Liveness& liveness_;
  std::vector<std::uint32_t> stamps_;
  std::uint32_t stamp_ = 0;
};

} // namespace txcat::ir

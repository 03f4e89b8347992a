#pragma once

#include "prover/ground.hpp"

namespace txcat::prover {

/// The runs along a path between two points that would spoil the picture: by closing a cycle, or by making a
/// path that it denies, or a run between the points 0 and 1 that is `forbidden`.
[[nodiscard]] RunSet runsThatWouldSpoil(const Picture& picture, const std::vector<PathAtom>& paths,
                                        const RunSet& forbidden, const Literal& path, const Theory& theory);

[[nodiscard]] RunSet runsBetween(const Picture& picture, Point from, Point to);
void addRuns(Picture& picture, const RunSet& runs, Point from, Point to);
[[nodiscard]] bool overlap(const RunSet& first, const RunSet& second);

} // namespace txcat::prover

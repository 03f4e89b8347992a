#pragma once

#include "prover/ground.hpp"

namespace txcat::prover {

/// The runs along a path between two points that would spoil the picture: by closing a cycle, or by making a
/// path that it denies, or a run between the points 0 and 1 that is `forbidden`.
[[nodiscard]] RunSet runsThatWouldSpoil(const Picture& picture, const std::vector<PathAtom>& paths,
                                        const RunSet& forbidden, const Literal& path, const Theory& theory);

/// The runs from the point 0 to the point 1, in order. One that is forbidden can be among them only by taking some
/// shorter path twice, and is left out.
[[nodiscard]] std::vector<RunWord> runsAcross(const Picture& picture, const RunSet& forbidden);
void addRuns(Picture& picture, const std::vector<RunWord>& runs, Point from, Point to);

} // namespace txcat::prover

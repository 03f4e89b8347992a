#pragma once

#include "prover/ground.hpp"

namespace txcat::prover {

/// What the picture has of the ends of `path`, which is one of `term`, and the runs along it that would spoil
/// the picture. `forbidden` are those between the picture's own points 0 and 1.
[[nodiscard]] Cube cubeAround(const Literal& path, TermId term, const Picture& picture, Ground& ground,
                              const RunSet& forbidden, const Theory& theory);
/// The part of the vocabulary that holds of these two points.
[[nodiscard]] Clause stepOf(const Literal& ends, const Picture& picture, Ground& ground,
                            const Theory& theory);
/// The paths that may hold in the picture only because some hypothesis wants them to.
[[nodiscard]] Clause sidePathsOf(const Picture& picture, const Ground& ground, const Theory& theory);

/// The runs from the point 0 to the point 1, in order. One that is forbidden can be among them only by taking
/// some shorter path twice, and is left out.
[[nodiscard]] std::vector<RunWord> runsAcross(const Picture& picture, const RunSet& forbidden);
void addRuns(Picture& picture, const std::vector<RunWord>& runs, Point from, Point to);

} // namespace txcat::prover

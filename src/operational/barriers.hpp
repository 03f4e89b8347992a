#pragma once

#include "execution/architecture.hpp"
#include "program/program.hpp"

#include <map>

namespace txcat::operational {

/// What a fence of a machine with buffers keeps in order: kLoadStore is each earlier load before each later
/// store. An update counts as both. After `withBarriers`, these are the labels of a fence.
using Barriers = std::uint8_t;
constexpr Barriers kLoadLoad = 1, kLoadStore = 2, kStoreLoad = 4, kStoreStore = 8;
constexpr Barriers kAfterLoads = kLoadLoad | kLoadStore;
constexpr Barriers kAfterStores = kStoreLoad | kStoreStore;
constexpr Barriers kBeforeStores = kLoadStore | kStoreStore;
constexpr Barriers kFullBarrier = kAfterLoads | kAfterStores;

/// The program with barriers in place of its memory orders and fences, which is what a BufferedThread runs.
/// `ownFences` gives the meaning of fences that the architecture does not have, by their label.
[[nodiscard]] program::Program withBarriers(program::Program program, Architecture architecture,
                                            const std::map<Labels, Barriers>& ownFences = {});

} // namespace txcat::operational

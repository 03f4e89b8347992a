#pragma once

#include <array>
#include <string>

namespace txcat::arch::linux {

/// One of the orderings that an RMW with a result comes in.
struct Ordering {
  std::string_view mode;   ///< Ends the names of its kinds of event.
  std::string_view suffix; ///< Ends the names of its primitives.
  std::string_view tag;
  int strength = 0;
  bool acquires = false, releases = false;
};
inline constexpr std::array kOrderings{
    Ordering{.mode = "", .suffix = "_relaxed", .tag = "ONCE"},
    Ordering{.mode = ".acq", .suffix = "_acquire", .tag = "ACQUIRE", .strength = 1, .acquires = true},
    Ordering{.mode = ".rel", .suffix = "_release", .tag = "RELEASE", .strength = 1, .releases = true},
    Ordering{.mode = ".mb", .suffix = "", .tag = "MB", .strength = 2, .acquires = true, .releases = true}};

/// A primitive whose one event is a fence.
struct Barrier {
  std::string_view name, tag, downgrades;
};
inline constexpr std::array kBarriers{
    Barrier{.name = "barrier", .tag = "barrier"},
    Barrier{.name = "smp_rmb", .tag = "rmb", .downgrades = "barrier"},
    Barrier{.name = "smp_wmb", .tag = "wmb", .downgrades = "barrier"},
    Barrier{.name = "smp_mb", .tag = "MB", .downgrades = "smp_rmb smp_wmb"},
    Barrier{.name = "smp_mb__before_atomic", .tag = "before-atomic", .downgrades = "barrier"},
    Barrier{.name = "smp_mb__after_atomic", .tag = "after-atomic", .downgrades = "barrier"},
    Barrier{.name = "smp_mb__after_spinlock", .tag = "after-spinlock"},
    Barrier{.name = "smp_mb__after_unlock_lock", .tag = "after-unlock-lock"},
    Barrier{.name = "smp_mb__after_srcu_read_unlock", .tag = "after-srcu-read-unlock"},
    Barrier{.name = "rcu_read_lock", .tag = "rcu-lock"},
    Barrier{.name = "rcu_read_unlock", .tag = "rcu-unlock"},
    Barrier{.name = "synchronize_rcu", .tag = "sync-rcu", .downgrades = "smp_mb"}};

/// What the primitives that searches print mean, in the syntax of a .def file.
[[nodiscard]] std::string macros();

} // namespace txcat::arch::linux

#include "arch/linux/primitives.hpp"

#include <fmt/core.h>

namespace txcat::arch::linux {

std::string macros() {
  std::string text = "READ_ONCE(object) __load{ONCE}(object)\n"
                     "smp_load_acquire(at) __load{ACQUIRE}(*at)\n"
                     "WRITE_ONCE(object, value) { __store{ONCE}(object, value); }\n"
                     "smp_store_release(at, value) { __store{RELEASE}(*at, value); }\n"
                     "atomic_add(value, at) { __atomic_op{NORETURN}(at, +, value); }\n"
                     "spin_lock(at) { __lock(at); }\n"
                     "spin_unlock(at) { __unlock(at); }\n";
  for (const Ordering& ordering : kOrderings)
    text += fmt::format("xchg{0}(at, value) __xchg{{{1}}}(at, value)\n"
                        "cmpxchg{0}(at, old, value) __cmpxchg{{{1}}}(at, old, value)\n"
                        "atomic_fetch_add{0}(value, at) __atomic_fetch_op{{{1}}}(at, +, value)\n",
                        ordering.suffix, ordering.tag);
  for (const Barrier& barrier : kBarriers)
    text += fmt::format("{}() {{ __fence{{{}}}; }}\n", barrier.name, barrier.tag);
  return text;
}

} // namespace txcat::arch::linux

/* The calls that programs written for GenMC or for Dartagnan make. */
#ifndef TXCAT_VERIFIER_H
#define TXCAT_VERIFIER_H

#include <stdbool.h>
#include <txcat.h>

#ifdef __cplusplus
extern "C" {
#endif

void __VERIFIER_assume(bool condition);
void __VERIFIER_assert(int condition);
void __VERIFIER_error(void);
void __VERIFIER_atomic_begin(void);
void __VERIFIER_atomic_end(void);

bool __VERIFIER_nondet_bool(void);
char __VERIFIER_nondet_char(void);
unsigned char __VERIFIER_nondet_uchar(void);
short __VERIFIER_nondet_short(void);
unsigned short __VERIFIER_nondet_ushort(void);
int __VERIFIER_nondet_int(void);
unsigned __VERIFIER_nondet_uint(void);
long __VERIFIER_nondet_long(void);
unsigned long __VERIFIER_nondet_ulong(void);

typedef long __VERIFIER_thread_t;
__VERIFIER_thread_t __VERIFIER_spawn(void *(*function)(void *), void *argument);
__VERIFIER_thread_t __VERIFIER_spawn_symmetric(void *(*function)(void *), void *argument, __VERIFIER_thread_t twin);
void *__VERIFIER_join(__VERIFIER_thread_t thread);
void __VERIFIER_join_symmetric(__VERIFIER_thread_t thread);

/* Hints that make those checkers faster. txcat ignores them. */
void __VERIFIER_loop_begin(void);
void __VERIFIER_loop_bound(int rounds);
void __VERIFIER_spin_start(void);
void __VERIFIER_spin_end(bool leaves);
#define __VERIFIER_local_write(...) do { __VA_ARGS__; } while (0)
#define __VERIFIER_final_write(...) do { __VA_ARGS__; } while (0)
#define __VERIFIER_helped_CAS(...) do { __VA_ARGS__; } while (0)
#define __VERIFIER_helping_CAS(...) do { __VA_ARGS__; } while (0)
#define __VERIFIER_final_CAS(...) (__VA_ARGS__)
#define __VERIFIER_confirming_CAS(...) (__VA_ARGS__)
#define __VERIFIER_confirming_read(...) (__VA_ARGS__)
#define __VERIFIER_speculative_read(...) (__VA_ARGS__)

/* Code that is checked for errors, and that no complete execution runs. */
#define __VERIFIER_optional(...) do { if (txcat_choose(2)) { __VA_ARGS__; txcat_assume(0); } } while (0)

/* Hazard pointers. A retired block is never freed, so they protect nothing, and the answer says so. */
typedef struct __VERIFIER_hazard __VERIFIER_hp_t;
void __txcat_leave_out(const char *what);
#define __VERIFIER_hp_alloc() ((__VERIFIER_hp_t *)0)
#define __VERIFIER_hp_protect(hazard, pointer) ((void)(hazard), __atomic_load_n((void **)(pointer), __ATOMIC_ACQUIRE))
#define __VERIFIER_hp_clear(hazard) ((void)(hazard))
#define __VERIFIER_hp_free(hazard) ((void)(hazard))
#define __VERIFIER_hp_retire(block) \
  ((void)(block), __txcat_leave_out("the freeing of blocks that are retired with hazard pointers"))

#ifdef __cplusplus
}
#endif

#endif

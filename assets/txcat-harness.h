/* What a test that txcat generates gives to harness.c. */
#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* `at` has the address of each block. `out` has room for each observable, and then for the transactions that the
   thread began and committed. */
typedef void (*thread_function)(char* const* at, int64_t* out);

/* A variable or an array, and the address by which the test's condition knows it. */
struct block {
  const char* name;
  int64_t address;
};

struct observable {
  const char* name;
  int thread; /* Negative for a location. */
  int is_signed;
};

struct test {
  const char *name, *condition;
  enum { EXISTS, NOT_EXISTS, FORALL } quantifier;
  int transactional;
  int thread_count, block_count, block_bytes, observable_count, shown_count;
  const thread_function* threads;
  const struct block* blocks;
  const struct observable* observables;
  const int* shown;
  void (*prepare)(char* const* at);
  void (*observe)(char* const* at, int64_t* state);
  int (*passes_filter)(const int64_t* state);
  int (*satisfies)(const int64_t* state);
};

extern const struct test the_test;

/* A test may access one location both atomically and not, which the types of <stdatomic.h> do not allow. */
#define c11_atomic_thread_fence atomic_thread_fence
#define c11_atomic_load_explicit __atomic_load_n
#define c11_atomic_store_explicit __atomic_store_n
#define c11_atomic_exchange_explicit __atomic_exchange_n
#define c11_atomic_fetch_add_explicit __atomic_fetch_add
#define c11_atomic_fetch_sub_explicit __atomic_fetch_sub
#define c11_atomic_fetch_or_explicit __atomic_fetch_or
#define c11_atomic_fetch_and_explicit __atomic_fetch_and
#define c11_atomic_fetch_xor_explicit __atomic_fetch_xor
#define C11_EXCHANGE(x, old, new, weak, success, failure) \
  __atomic_compare_exchange_n(x, (void*)(old), new, weak, success, failure)
#define c11_atomic_compare_exchange_strong_explicit(x, old, new, yes, no) C11_EXCHANGE(x, old, new, 0, yes, no)
#define c11_atomic_compare_exchange_weak_explicit(x, old, new, yes, no) C11_EXCHANGE(x, old, new, 1, yes, no)

#define c11_atomic_load(x) __atomic_load_n(x, memory_order_seq_cst)
#define c11_atomic_store(x, v) __atomic_store_n(x, v, memory_order_seq_cst)
#define c11_atomic_exchange(x, v) __atomic_exchange_n(x, v, memory_order_seq_cst)
#define c11_atomic_fetch_add(x, v) __atomic_fetch_add(x, v, memory_order_seq_cst)
#define c11_atomic_fetch_sub(x, v) __atomic_fetch_sub(x, v, memory_order_seq_cst)
#define c11_atomic_fetch_or(x, v) __atomic_fetch_or(x, v, memory_order_seq_cst)
#define c11_atomic_fetch_and(x, v) __atomic_fetch_and(x, v, memory_order_seq_cst)
#define c11_atomic_fetch_xor(x, v) __atomic_fetch_xor(x, v, memory_order_seq_cst)
#define c11_atomic_compare_exchange_strong(x, old, new) \
  C11_EXCHANGE(x, old, new, 0, memory_order_seq_cst, memory_order_seq_cst)
#define c11_atomic_compare_exchange_weak(x, old, new) \
  C11_EXCHANGE(x, old, new, 1, memory_order_seq_cst, memory_order_seq_cst)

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

/* Runs one litmus test many times, and prints a histogram in litmus7's format.
   Usage: PROGRAM [ITERATIONS [share]]. With `share`, threads may share cores. */
#define _GNU_SOURCE
#include "txcat-harness.h"

#include <inttypes.h>
#include <pthread.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <time.h>
#if defined(__x86_64__)
#include <cpuid.h>
#endif

enum { BATCH = 1024, LINE = 128, MOST_DELAY = 48, PAGE = 0x1000 };

static const struct test* const test = &the_test;

struct worker {
  _Alignas(LINE) atomic_uint_fast64_t arrived;
  _Alignas(LINE) pthread_t thread;
  int index;
  int64_t* out; /* By iteration of the batch. */
};

struct entry {
  int64_t* state;
  uint64_t count;
};

static struct worker* workers;
static char* memory;
static char** places; /* By iteration of the batch, and block. */
static int* cores;
static int core_count, shares_cores, out_width, block_stride;
static uint64_t iterations = 1000000, begun, committed;
static struct entry* histogram;
static size_t state_count;

static void fail(const char* what) {
  perror(what);
  exit(2);
}

static void* allocate(size_t count, size_t size) {
  void* block = aligned_alloc(LINE, (count * size / LINE + 1) * LINE);
  if (block == NULL) fail("aligned_alloc");
  return memset(block, 0, count * size);
}

static uint32_t random_below(uint64_t* seed, uint32_t bound) {
  *seed = *seed * 6364136223846793005ULL + 1442695040888963407ULL;
  return (uint32_t)((*seed >> 32) * bound >> 32);
}

static int has_transactions(void) {
#if defined(__x86_64__)
  unsigned a, b, c, d;
  /* Some processors keep RTM's instructions, and say that they always abort. */
  return __get_cpuid_count(7, 0, &a, &b, &c, &d) && (b >> 11 & 1) && !(d >> 11 & 1);
#elif defined(__powerpc64__)
  return (getauxval(AT_HWCAP2) & 0x40000000) != 0;
#elif defined(__aarch64__)
  uint64_t features = 0;
  if (getauxval(AT_HWCAP) & HWCAP_CPUID) __asm__("mrs %0, id_aa64isar0_el1" : "=r"(features));
  return (features >> 24 & 15) != 0;
#else
  return 0;
#endif
}

/* Each thread writes only its own line, so the last to arrive costs the others one miss. */
static void wait_for_all(struct worker* self) {
  const uint_fast64_t round = atomic_load_explicit(&self->arrived, memory_order_relaxed) + 1;
  atomic_store_explicit(&self->arrived, round, memory_order_release);
  for (int i = 0; i < test->thread_count; ++i)
    for (unsigned spins = 0; atomic_load_explicit(&workers[i].arrived, memory_order_acquire) < round; ++spins)
      if (shares_cores || spins > 100000) sched_yield();
}

/* Gives every block of every iteration a line of its own, at random, and a random place in that. */
static void place_blocks(uint64_t* seed) {
  const uint32_t count = BATCH * (uint32_t)test->block_count;
  for (uint32_t i = 0; i < count; ++i) {
    const uint32_t other = random_below(seed, i + 1);
    places[i] = places[other];
    places[other] = memory + (size_t)i * block_stride + 16 * random_below(seed, 4);
  }
  for (int i = 0; i < BATCH; ++i) test->prepare(places + i * test->block_count);
}

static void count_state(const int64_t* state) {
  for (size_t i = 0; i < state_count; ++i) {
    int same = 1;
    for (int k = 0; k < test->shown_count; ++k) same &= histogram[i].state[test->shown[k]] == state[test->shown[k]];
    if (!same) continue;
    ++histogram[i].count;
    return;
  }
  histogram = realloc(histogram, (state_count + 1) * sizeof *histogram);
  if (histogram == NULL) fail("realloc");
  histogram[state_count++] = (struct entry){memcpy(allocate(out_width, sizeof *state), state, out_width * sizeof *state), 1};
}

static void collect(int count, int64_t* state) {
  for (int i = 0; i < count; ++i) {
    char* const* at = places + i * test->block_count;
    for (int k = 0; k < test->observable_count; ++k)
      state[k] = test->observables[k].thread < 0 ? 0 : workers[test->observables[k].thread].out[i * out_width + k];
    test->observe(at, state);
    for (int k = 0; k < test->observable_count; ++k)
      for (int b = 0; b < test->block_count; ++b)
        if ((uint64_t)state[k] - (uintptr_t)at[b] < (uint64_t)test->block_bytes) {
          state[k] += test->blocks[b].address - (intptr_t)at[b];
          break;
        }
    for (int t = 0; t < test->thread_count && test->transactional; ++t) {
      begun += workers[t].out[i * out_width + test->observable_count];
      committed += workers[t].out[i * out_width + test->observable_count + 1];
    }
    if (test->passes_filter(state)) count_state(state);
  }
}

static void* work(void* argument) {
  struct worker* self = argument;
  uint64_t seed = (uint64_t)time(NULL) * 1000 + self->index;
  int64_t* state = allocate(out_width, sizeof *state);
  for (uint64_t done = 0; done < iterations; done += BATCH) {
    const int count = iterations - done < BATCH ? (int)(iterations - done) : BATCH;
    /* Which thread has which core changes now and then, and so does the cache that holds the initial state. */
    if (!shares_cores && done % (256 * BATCH) == 0) {
      cpu_set_t core;
      CPU_ZERO(&core);
      CPU_SET(cores[(self->index + done / (256 * BATCH)) % core_count], &core);
      sched_setaffinity(0, sizeof core, &core);
    }
    if (done / BATCH % test->thread_count == (uint64_t)self->index) place_blocks(&seed);
    wait_for_all(self);
    for (int i = 0; i < count; ++i) {
      char* const* at = places + i * test->block_count;
      const uint32_t delay = random_below(&seed, MOST_DELAY);
      for (int b = 0; b < test->block_count; ++b)
        if (random_below(&seed, 2)) __builtin_prefetch(at[b]);
      wait_for_all(self);
      for (volatile uint32_t spin = 0; spin < delay; ++spin) continue;
      test->threads[self->index](at, self->out + i * out_width);
    }
    wait_for_all(self);
    if (self->index == 0) collect(count, state);
    wait_for_all(self);
  }
  return NULL;
}

static void print_value(int64_t value, int is_signed) {
  for (int b = 0; b < test->block_count; ++b) {
    const uint64_t offset = (uint64_t)value - (uint64_t)test->blocks[b].address;
    if (offset >= PAGE) continue;
    printf("%s", test->blocks[b].name);
    if (offset != 0) printf("+%" PRIu64, offset);
    return;
  }
  is_signed ? printf("%" PRId64, value) : printf("%" PRIu64, (uint64_t)value);
}

static int compare_entries(const void* a, const void* b) {
  for (int k = 0; k < test->shown_count; ++k) {
    const int64_t x = ((const struct entry*)a)->state[test->shown[k]], y = ((const struct entry*)b)->state[test->shown[k]];
    if (x != y) return x < y ? -1 : 1;
  }
  return 0;
}

static void print_histogram(double seconds) {
  uint64_t counts[2] = {0, 0};
  const int negated = test->quantifier == NOT_EXISTS;
  printf("Test %s %s\n", test->name, test->quantifier == EXISTS ? "Allowed" : negated ? "Forbidden" : "Required");
  printf("Histogram (%zu states)\n", state_count);
  if (state_count > 0) qsort(histogram, state_count, sizeof *histogram, compare_entries);
  for (size_t i = 0; i < state_count; ++i) {
    const int satisfies = test->satisfies(histogram[i].state);
    counts[satisfies] += histogram[i].count;
    printf("%-6" PRIu64 "%s>", histogram[i].count, satisfies != (test->quantifier == FORALL) ? "*" : ":");
    for (int k = 0; k < test->shown_count; ++k) {
      const struct observable* observable = &test->observables[test->shown[k]];
      printf("%s%s=", k == 0 ? "" : " ", observable->name);
      print_value(histogram[i].state[test->shown[k]], observable->is_signed);
      printf(";");
    }
    printf("\n");
  }
  const int holds = test->quantifier == FORALL ? counts[0] == 0 : (counts[1] > 0) != negated;
  printf("%s\n\nWitnesses\nPositive: %" PRIu64 ", Negative: %" PRIu64 "\n", holds ? "Ok" : "No", counts[!negated], counts[negated]);
  printf("Condition %s is %svalidated\n", test->condition, holds ? "" : "NOT ");
  if (test->transactional) printf("Transactions %s %" PRIu64 " committed %" PRIu64 " aborted\n", test->name, committed, begun - committed);
  printf("Observation %s %s %" PRIu64 " %" PRIu64 "\nTime %s %.2f\n\n", test->name,
         counts[1] == 0 ? "Never" : counts[0] == 0 ? "Always" : "Sometimes", counts[1], counts[0], test->name, seconds);
}

static void find_cores(void) {
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) != 0) fail("sched_getaffinity");
  cores = allocate(CPU_SETSIZE, sizeof *cores);
  for (int core = 0; core < CPU_SETSIZE; ++core)
    if (CPU_ISSET(core, &allowed)) cores[core_count++] = core;
}

/* Low addresses, because a test may keep one in 32 bits. */
static void map_memory(void) {
  block_stride = (test->block_bytes + 48 + LINE - 1) / LINE * LINE;
  const size_t bytes = (size_t)BATCH * test->block_count * block_stride + PAGE;
  memory = mmap((void*)0x30000000, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED || (uintptr_t)memory + bytes > INT32_MAX) fail("mmap at a low address");
  places = allocate((size_t)BATCH * test->block_count, sizeof *places);
}

int main(int argc, char** argv) {
  if (argc > 1) iterations = strtoull(argv[1], NULL, 10);
  find_cores();
  shares_cores = test->thread_count > core_count;
  if (test->transactional && !has_transactions()) {
    printf("Skipped %s this processor has no transactional memory\n\n", test->name);
    return 0;
  }
  if (shares_cores && !(argc > 2 && strcmp(argv[2], "share") == 0)) {
    printf("Skipped %s it has %d threads, and there are only %d cores\n\n", test->name, test->thread_count, core_count);
    return 0;
  }

  map_memory();
  out_width = test->observable_count + 2;
  workers = allocate(test->thread_count, sizeof *workers);
  struct timespec start, end;
  clock_gettime(CLOCK_MONOTONIC, &start);
  for (int i = 0; i < test->thread_count; ++i) {
    workers[i].index = i;
    workers[i].out = allocate((size_t)BATCH * out_width, sizeof(int64_t));
    if (pthread_create(&workers[i].thread, NULL, work, &workers[i]) != 0) fail("pthread_create");
  }
  for (int i = 0; i < test->thread_count; ++i) pthread_join(workers[i].thread, NULL);
  clock_gettime(CLOCK_MONOTONIC, &end);
  print_histogram((double)(end.tv_sec - start.tv_sec) + (double)(end.tv_nsec - start.tv_nsec) / 1e9);
  return fflush(stdout) != 0;
}

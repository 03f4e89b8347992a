/* @TITLE@
 *
 * Written by `txcat stm --emit-c`. @CHECK@
 *
 * Use: make one stm_shared, all zero, and give each thread a stm_tx with stm_init. Then call stm_begin, any
 * number of stm_read and stm_write, and stm_commit. If one of those returns false, the transaction has
 * aborted and cleaned up, and the thread may begin again.
 *
 * What this file adds to the algorithm's text:
@ADDITIONS@
 */
#ifndef TXCAT_STM_H
#define TXCAT_STM_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

typedef intptr_t stm_word;

@DEFINITIONS@
#if STM_HAS_CELLS
/* The algorithm's shared arrays, at one address. */
typedef struct stm_cell {
@CELL@
} stm_cell;

enum { STM_TABLE_BITS = 15, STM_TABLE_LEVELS = 3, STM_ROOT_SIZE = 1 << 17 };
#endif

typedef struct stm_shared {
@SHARED@
#if STM_HAS_CELLS
  _Alignas(64) void *_Atomic root[STM_ROOT_SIZE];
#endif
} stm_shared;

/* A transactional variable, with the algorithm's local arrays at that variable. */
typedef struct stm_variable {
  _Atomic stm_word *mem;
#if STM_HAS_CELLS
  stm_cell *cell;
#endif
@VARIABLE@
} stm_variable;

#if STM_HAS_LOG
/* A place in the hash table of the log. It is empty unless its attempt is the present one. */
typedef struct stm_slot {
  uint64_t attempt;
  size_t entry;
} stm_slot;

typedef struct stm_ranked {
  uintptr_t address;
  size_t entry;
} stm_ranked;
#endif

typedef struct stm_tx {
  stm_shared *shared;
  stm_word self;
  bool aborted;
  struct {
@LOCAL@
  } local;
#if STM_HAS_LOG
  /* The variables that the transaction has accessed. The first `sorted` of `order` are by address. */
  stm_variable *log;
  stm_ranked *order;
  stm_slot *slots;
  size_t count, sorted, capacity;
  uint64_t attempt;
#else
  stm_variable current;
#endif
} stm_tx;

static inline void *stm_allocated(void *memory) {
  if (memory == NULL) abort();
  return memory;
}

static inline bool stm_cas(_Atomic stm_word *object, stm_word expected, stm_word desired, memory_order success,
                           memory_order failure) {
  return atomic_compare_exchange_strong_explicit(object, &expected, desired, success, failure);
}

#if STM_HAS_CELLS
static inline void *stm_child(void *_Atomic *link, size_t size) {
  void *child = atomic_load_explicit(link, memory_order_acquire);
  if (child != NULL) return child;
  void *fresh = stm_allocated(calloc((size_t)1 << STM_TABLE_BITS, size));
  if (atomic_compare_exchange_strong_explicit(link, &child, fresh, memory_order_acq_rel, memory_order_acquire))
    return fresh;
  free(fresh);
  return child;
}

/* The table is a radix tree, so no two addresses share a cell. */
static inline stm_cell *stm_cell_of(stm_shared *shared, uintptr_t address) {
  const uint64_t key = address / sizeof(stm_word), mask = ((uint64_t)1 << STM_TABLE_BITS) - 1;
  void *_Atomic *link = &shared->root[key >> (STM_TABLE_LEVELS * STM_TABLE_BITS)];
  for (int level = STM_TABLE_LEVELS - 1; level > 0; level--)
    link = (void *_Atomic *)stm_child(link, sizeof *link) + (key >> (level * STM_TABLE_BITS) & mask);
  return (stm_cell *)stm_child(link, sizeof(stm_cell)) + (key & mask);
}
#endif

static inline stm_variable stm_new_variable(stm_tx *tx, uintptr_t address) {
  stm_variable variable = {.mem = (_Atomic stm_word *)address};
#if STM_HAS_CELLS
  variable.cell = stm_cell_of(tx->shared, address);
#endif
  (void)tx;
  return variable;
}

static inline stm_word stm_number(const stm_variable *variable) {
  return (stm_word)((uintptr_t)variable->mem / sizeof(stm_word));
}

#if STM_HAS_LOG
static inline stm_slot *stm_slot_of(stm_tx *tx, uintptr_t address) {
  size_t index = (size_t)(address * UINT64_C(0x9E3779B97F4A7C15) >> 32);
  for (;; index++) {
    stm_slot *slot = &tx->slots[index & (2 * tx->capacity - 1)];
    if (slot->attempt != tx->attempt || (uintptr_t)tx->log[slot->entry].mem == address) return slot;
  }
}

static inline void stm_grow(stm_tx *tx) {
  tx->capacity = tx->capacity == 0 ? 16 : 2 * tx->capacity;
  tx->log = stm_allocated(realloc(tx->log, tx->capacity * sizeof *tx->log));
  tx->order = stm_allocated(realloc(tx->order, tx->capacity * sizeof *tx->order));
  free(tx->slots);
  tx->slots = stm_allocated(calloc(2 * tx->capacity, sizeof *tx->slots));
  for (size_t entry = 0; entry < tx->count; entry++)
    *stm_slot_of(tx, (uintptr_t)tx->log[entry].mem) = (stm_slot){tx->attempt, entry};
}

static inline stm_variable *stm_variable_at(stm_tx *tx, uintptr_t address) {
  if (tx->count == tx->capacity) stm_grow(tx);
  stm_slot *slot = stm_slot_of(tx, address);
  if (slot->attempt != tx->attempt) {
    *slot = (stm_slot){tx->attempt, tx->count};
    tx->order[tx->count] = (stm_ranked){address, tx->count};
    tx->log[tx->count++] = stm_new_variable(tx, address);
  }
  return &tx->log[slot->entry];
}

static inline int stm_compare(const void *left, const void *right) {
  const uintptr_t a = ((const stm_ranked *)left)->address, b = ((const stm_ranked *)right)->address;
  return (a > b) - (a < b);
}

/* The accessed variable with this rank by address, since the check took the variables in one fixed order. */
static inline stm_variable *stm_in_order(stm_tx *tx, size_t rank) {
  if (tx->count - tx->sorted > 32) {
    qsort(tx->order, tx->count, sizeof *tx->order, stm_compare);
    tx->sorted = tx->count;
  }
  for (; tx->sorted < tx->count; tx->sorted++) {
    const stm_ranked added = tx->order[tx->sorted];
    size_t place = tx->sorted;
    for (; place > 0 && tx->order[place - 1].address > added.address; place--)
      tx->order[place] = tx->order[place - 1];
    tx->order[place] = added;
  }
  return &tx->log[tx->order[rank].entry];
}
#else
static inline stm_variable *stm_variable_at(stm_tx *tx, uintptr_t address) {
  tx->current = stm_new_variable(tx, address);
  return &tx->current;
}
#endif

/* The algorithm. Its own names end in an underscore. */

@PROCEDURES@
/* The interface. */

/* `self` numbers the threads from 1. */
static inline void stm_init(stm_tx *tx, stm_shared *shared, int self) {
@SELF@
  *tx = (stm_tx){.shared = shared, .self = self};
}

static inline void stm_destroy(stm_tx *tx) {
#if STM_HAS_LOG
  free(tx->log);
  free(tx->order);
  free(tx->slots);
#endif
  (void)tx;
}

static inline bool stm_goes_on(stm_tx *tx) {
  if (!tx->aborted) return true;
  tx->aborted = false;
@ABORTED@
  return false;
}

static inline bool stm_begin(stm_tx *tx) {
  tx->local = (stm_tx){.self = 0}.local;
#if STM_HAS_LOG
  tx->count = tx->sorted = 0;
  tx->attempt++;
#endif
  stm_begin_(tx);
  return stm_goes_on(tx);
}

static inline bool stm_read(stm_tx *tx, const stm_word *address, stm_word *value) {
  *value = stm_read_(tx, stm_variable_at(tx, (uintptr_t)address));
  return stm_goes_on(tx);
}

static inline bool stm_write(stm_tx *tx, stm_word *address, stm_word value) {
  stm_write_(tx, stm_variable_at(tx, (uintptr_t)address), value);
  return stm_goes_on(tx);
}

static inline bool stm_commit(stm_tx *tx) {
  stm_commit_(tx);
  return stm_goes_on(tx);
}

#endif

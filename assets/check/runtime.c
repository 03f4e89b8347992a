/* The C and C++ libraries, as `txcat check` runs them. Each lock is one word, taken by an acquire and given back by
   a release, so any model of C gives it its meaning. A loop that only waits costs the engine nothing.

   The layouts are glibc's and libstdc++'s. This file includes no header, so that Clang reads it quickly. */

typedef unsigned long word;
enum { EBUSY = 16, EAGAIN = 11, EPERM = 1, EDEADLK = 35, THRD_BUSY = 1 };

int txcat_choose(int count);
void __txcat_undefined(const char *what);
void __txcat_refuse(const char *what);
void __txcat_leave_out(const char *what);
word __txcat_spawn(void *(*function)(void *), void *argument);
void *__VERIFIER_join(word thread);
void *aligned_alloc(word alignment, word bytes);

#define LOAD(place, order) __atomic_load_n(place, __ATOMIC_##order)
#define STORE(place, value, order) __atomic_store_n(place, value, __ATOMIC_##order)
#define ADD(place, value, order) __atomic_fetch_add(place, value, __ATOMIC_##order)
#define SWAP(place, old, new, order) \
  ({ __typeof__(*(place)) seen = (old); __atomic_compare_exchange_n(place, &seen, new, 0, __ATOMIC_##order, __ATOMIC_RELAXED); })

/* The section tells txcat that a function is the library's. A program's own definition replaces a weak one. */
#define PUBLIC __attribute__((weak, section("txcat")))

/* Mutexes. A thread keeps the up to eight that it holds in variables of its own, which become registers. So it can
   tell whether it owns one with no event, and threads that run the same code stay symmetric. */

enum { NORMAL, RECURSIVE, ERROR_CHECKING };
struct mutex { int locked, unused[3], kind; };
static __thread struct mutex *held0, *held1, *held2, *held3, *held4, *held5, *held6, *held7;

static int holds(struct mutex *m) {
  return (held0 == m) | (held1 == m) | (held2 == m) | (held3 == m) | (held4 == m) | (held5 == m) | (held6 == m) | (held7 == m);
}

static int replace_held(struct mutex *old, struct mutex *new) {
  if (held0 == old) held0 = new;
  else if (held1 == old) held1 = new;
  else if (held2 == old) held2 = new;
  else if (held3 == old) held3 = new;
  else if (held4 == old) held4 = new;
  else if (held5 == old) held5 = new;
  else if (held6 == old) held6 = new;
  else if (held7 == old) held7 = new;
  else return 0;
  return 1;
}

static int note_held(struct mutex *m) {
  if (!replace_held(0, m)) __txcat_refuse("holding more than eight mutexes at once");
  return 0;
}

PUBLIC int pthread_mutexattr_init(int *attributes) { return *attributes = NORMAL; }
PUBLIC int pthread_mutexattr_destroy(int *attributes) { return 0; }
PUBLIC int pthread_mutexattr_settype(int *attributes, int kind) { *attributes = kind; return 0; }

PUBLIC int pthread_mutex_init(struct mutex *m, const int *attributes) {
  m->locked = 0;
  m->kind = attributes ? *attributes : NORMAL;
  return 0;
}

/* The plain read races with any use that the program has not ordered before it. */
PUBLIC int pthread_mutex_destroy(struct mutex *m) {
  if (m->locked) __txcat_undefined("this destroys a mutex that is locked");
  return 0;
}

PUBLIC int pthread_mutex_lock(struct mutex *m) {
  if (m && holds(m) && m->kind == ERROR_CHECKING) return EDEADLK;
  if (m && holds(m) && m->kind == RECURSIVE) return note_held(m);
  while (!SWAP(&m->locked, 0, 1, ACQUIRE)) {}
  return note_held(m);
}

PUBLIC int pthread_mutex_trylock(struct mutex *m) {
  if (m && holds(m)) return m->kind == RECURSIVE ? note_held(m) : EBUSY;
  return SWAP(&m->locked, 0, 1, ACQUIRE) ? note_held(m) : EBUSY;
}

PUBLIC int pthread_mutex_unlock(struct mutex *m) {
  if (!replace_held(m, 0)) {
    if (m->kind != NORMAL) return EPERM;
    __txcat_undefined("this unlocks a mutex that the thread does not hold");
  }
  if (!m || !holds(m)) STORE(&m->locked, 0, RELEASE);
  return 0;
}

PUBLIC int mtx_init(struct mutex *m, int type) { return pthread_mutex_init(m, &(int){type & 1 ? RECURSIVE : NORMAL}); }
PUBLIC void mtx_destroy(struct mutex *m) { pthread_mutex_destroy(m); }
PUBLIC int mtx_lock(struct mutex *m) { return pthread_mutex_lock(m); }
PUBLIC int mtx_trylock(struct mutex *m) { return pthread_mutex_trylock(m) ? THRD_BUSY : 0; }
PUBLIC int mtx_unlock(struct mutex *m) { return pthread_mutex_unlock(m); }

PUBLIC int pthread_spin_init(int *lock, int shared) { return *lock = 0; }
PUBLIC int pthread_spin_destroy(int *lock) { return 0; }
PUBLIC int pthread_spin_trylock(int *lock) { return SWAP(lock, 0, 1, ACQUIRE) ? 0 : EBUSY; }
PUBLIC int pthread_spin_lock(int *lock) { while (!SWAP(lock, 0, 1, ACQUIRE)) {} return 0; }
PUBLIC int pthread_spin_unlock(int *lock) { STORE(lock, 0, RELEASE); return 0; }

/* A read-write lock counts its readers, or is -1 while a writer has it. */

static int add_if_at_least(int *count, int least, int step) {
  for (;;) {
    int now = LOAD(count, RELAXED);
    if (now < least) return 0;
    if (SWAP(count, now, now + step, ACQUIRE)) return 1;
  }
}

PUBLIC int pthread_rwlock_init(int *lock, const void *attributes) { return *lock = 0; }
PUBLIC int pthread_rwlock_destroy(int *lock) { return 0; }
PUBLIC int pthread_rwlock_tryrdlock(int *lock) { return add_if_at_least(lock, 0, 1) ? 0 : EBUSY; }
PUBLIC int pthread_rwlock_rdlock(int *lock) { while (!add_if_at_least(lock, 0, 1)) {} return 0; }
PUBLIC int pthread_rwlock_trywrlock(int *lock) { return SWAP(lock, 0, -1, ACQUIRE) ? 0 : EBUSY; }
PUBLIC int pthread_rwlock_wrlock(int *lock) { while (!SWAP(lock, 0, -1, ACQUIRE)) {} return 0; }

PUBLIC int pthread_rwlock_unlock(int *lock) {
  int now = LOAD(lock, RELAXED);
  __txcat_leave_out("whether the thread that unlocks a read-write lock is one that holds it");
  if (now == 0) __txcat_undefined("this unlocks a read-write lock that no thread holds");
  ADD(lock, now < 0 ? 1 : -1, RELEASE);
  return 0;
}

static __thread int error_number;
PUBLIC int *__errno_location(void) { return &error_number; }

/* sem_t is declared as an array of longs, and is never accessed as one. */
PUBLIC int sem_init(int *count, int shared, unsigned value) { *count = value; return 0; }
PUBLIC int sem_destroy(int *count) { return 0; }
PUBLIC int sem_post(int *count) { ADD(count, 1, RELEASE); return 0; }
PUBLIC int sem_wait(int *count) { while (!add_if_at_least(count, 1, -1)) {} return 0; }
PUBLIC int sem_trywait(int *count) {
  if (add_if_at_least(count, 1, -1)) return 0;
  error_number = EAGAIN;
  return -1;
}

/* A condition variable has a bit for each waiter, and a signal clears any one of them. */

struct condition { word waiters, waits; };
static __thread int woke_spuriously;

PUBLIC int pthread_cond_init(struct condition *c, const void *attributes) { return c->waiters = c->waits = 0; }
PUBLIC int pthread_cond_destroy(struct condition *c) { return 0; }

PUBLIC int pthread_cond_wait(struct condition *c, struct mutex *m) {
  __txcat_leave_out("a second spurious wake-up of one thread from a condition variable");
  if (!woke_spuriously && txcat_choose(2)) {
    woke_spuriously = 1;
    pthread_mutex_unlock(m);
  } else {
    word number = ADD(&c->waits, 1, RELAXED);
    if (number >= 64) __txcat_refuse("more than 64 waits on one condition variable");
    ADD(&c->waiters, 1UL << number, RELAXED);
    pthread_mutex_unlock(m);
    while (LOAD(&c->waiters, RELAXED) & 1UL << number) {}
  }
  return pthread_mutex_lock(m);
}

PUBLIC int pthread_cond_signal(struct condition *c) {
  for (;;) {
    word waiters = LOAD(&c->waiters, RELAXED), rest = waiters;
    if (!waiters) return 0;
    while (rest & (rest - 1) && txcat_choose(2)) rest &= rest - 1;
    if (SWAP(&c->waiters, waiters, waiters & ~(rest & -rest), RELAXED)) return 0;
  }
}

PUBLIC int pthread_cond_broadcast(struct condition *c) {
  if (LOAD(&c->waiters, RELAXED)) __atomic_exchange_n(&c->waiters, 0, __ATOMIC_RELAXED);
  return 0;
}

PUBLIC int cnd_init(struct condition *c) { return pthread_cond_init(c, 0); }
PUBLIC void cnd_destroy(struct condition *c) {}
PUBLIC int cnd_wait(struct condition *c, struct mutex *m) { return pthread_cond_wait(c, m); }
PUBLIC int cnd_signal(struct condition *c) { return pthread_cond_signal(c); }
PUBLIC int cnd_broadcast(struct condition *c) { return pthread_cond_broadcast(c); }

/* The last thread to arrive at a barrier has acquired from all the others, and releases them. */

struct barrier { word size, arrivals, openings; };

PUBLIC int pthread_barrier_init(struct barrier *b, const void *attributes, unsigned size) {
  if (size == 0) __txcat_undefined("this makes a barrier for no threads");
  b->size = size;
  return b->arrivals = b->openings = 0;
}

PUBLIC int pthread_barrier_destroy(struct barrier *b) { return 0; }

PUBLIC int pthread_barrier_wait(struct barrier *b) {
  word size = b->size;
  if (size == 0) __txcat_undefined("this waits at a barrier that is not initialised");
  word number = ADD(&b->arrivals, 1, ACQ_REL);
  if (number % size == size - 1) {
    ADD(&b->openings, 1, RELEASE);
    return -1;
  }
  while (LOAD(&b->openings, ACQUIRE) <= number / size) {}
  return 0;
}

enum { NOT_STARTED, RUNNING, DONE };

PUBLIC int pthread_once(int *state, void (*function)(void)) {
  if (SWAP(state, NOT_STARTED, RUNNING, RELAXED)) {
    function();
    STORE(state, DONE, RELEASE);
  } else {
    while (LOAD(state, ACQUIRE) != DONE) {}
  }
  return 0;
}

PUBLIC void call_once(int *state, void (*function)(void)) { pthread_once(state, function); }
PUBLIC int pthread_equal(word a, word b) { return a == b; }
PUBLIC int thrd_equal(word a, word b) { return a == b; }

static int atomic_section;
PUBLIC void __VERIFIER_atomic_end(void) { STORE(&atomic_section, 0, SEQ_CST); }
PUBLIC void __VERIFIER_atomic_begin(void) {
  while (!SWAP(&atomic_section, 0, 1, SEQ_CST)) {}
}

PUBLIC int posix_memalign(void **block, word alignment, word bytes) { *block = aligned_alloc(alignment, bytes); return 0; }
PUBLIC int abs(int n) { return n < 0 ? -n : n; }
PUBLIC long labs(long n) { return n < 0 ? -n : n; }

PUBLIC word strlen(const char *text) {
  word length = 0;
  while (text[length]) length++;
  return length;
}

PUBLIC int strcmp(const unsigned char *a, const unsigned char *b) {
  while (*a && *a == *b) a++, b++;
  return *a - *b;
}

PUBLIC int memcmp(const unsigned char *a, const unsigned char *b, word bytes) {
  for (word i = 0; i < bytes; i++)
    if (a[i] != b[i]) return a[i] - b[i];
  return 0;
}

/* C++. The guard of a static variable has a byte that says it is ready, and here one that says it is claimed. */

PUBLIC void __cxa_guard_release(char *guard) { STORE(guard, 1, RELEASE); }
PUBLIC int __cxa_guard_acquire(char *guard) {
  if (SWAP(guard + 1, 0, 1, RELAXED)) return 1;
  while (!LOAD(guard, ACQUIRE)) {}
  return 0;
}

/* Calls a virtual function of a std::thread::_State. The first two destroy it, and the third runs the thread. */
void __txcat_call_thread_state(void *function, void *state);

PUBLIC void *__txcat_std_thread(void *state) {
  void **methods = *(void ***)state;
  __txcat_call_thread_state(methods[2], state);
  __txcat_call_thread_state(methods[1], state);
  return 0;
}

#define CPP(name) __asm__(name)
PUBLIC void start_thread(word *thread, void **state, void *unused)
    CPP("_ZNSt6thread15_M_start_threadESt10unique_ptrINS_6_StateESt14default_deleteIS1_EEPFvvE");
PUBLIC void join_thread(word *thread) CPP("_ZNSt6thread4joinEv");
PUBLIC void detach_thread(word *thread) CPP("_ZNSt6thread6detachEv");
PUBLIC void make_condition(struct condition *c) CPP("_ZNSt18condition_variableC1Ev");
PUBLIC void destroy_condition(struct condition *c) CPP("_ZNSt18condition_variableD1Ev");
PUBLIC void notify_one(struct condition *c) CPP("_ZNSt18condition_variable10notify_oneEv");
PUBLIC void notify_all(struct condition *c) CPP("_ZNSt18condition_variable10notify_allEv");
PUBLIC void wait_on(struct condition *c, struct mutex **lock) CPP("_ZNSt18condition_variable4waitERSt11unique_lockISt5mutexE");

void start_thread(word *thread, void **state, void *unused) {
  void *owned = *state;
  *state = 0;
  *thread = __txcat_spawn(__txcat_std_thread, owned);
}

void join_thread(word *thread) { __VERIFIER_join(*thread); *thread = 0; }
void detach_thread(word *thread) { *thread = 0; }
void make_condition(struct condition *c) { pthread_cond_init(c, 0); }
void destroy_condition(struct condition *c) {}
void notify_one(struct condition *c) { pthread_cond_signal(c); }
void notify_all(struct condition *c) { pthread_cond_broadcast(c); }
void wait_on(struct condition *c, struct mutex **lock) { pthread_cond_wait(c, *lock); }

__attribute__((weak)) __thread void *once_callable CPP("_ZSt15__once_callable");
__attribute__((weak)) __thread void (*once_call)(void) CPP("_ZSt11__once_call");
PUBLIC void __once_proxy(void) { once_call(); }

/* Clang calls these for a std::atomic of a struct. Only those of 4 or 8 bytes are supported. */
PUBLIC void load_any(word size, void *object, void *result, int order) CPP("__atomic_load");
PUBLIC void store_any(word size, void *object, void *value, int order) CPP("__atomic_store");
PUBLIC void exchange_any(word size, void *object, void *value, void *result, int order) CPP("__atomic_exchange");
PUBLIC _Bool swap_any(word size, void *object, void *expected, void *value, int success, int failure)
    CPP("__atomic_compare_exchange");

/* Runs the statements with T as the integer type of the object's size. */
#define WITH_SIZE(...) \
  if (size == 4) { typedef unsigned T; __VA_ARGS__; } \
  else if (size == 8) { typedef word T; __VA_ARGS__; } \
  else __txcat_refuse("an atomic struct that does not have 4 or 8 bytes")
#define COPY_OF(value) ({ T copy; __builtin_memcpy(&copy, value, sizeof copy); copy; })

void load_any(word size, void *object, void *result, int order) {
  WITH_SIZE(*(T *)result = __atomic_load_n((T *)object, order));
}

void store_any(word size, void *object, void *value, int order) {
  WITH_SIZE(__atomic_store_n((T *)object, COPY_OF(value), order));
}

void exchange_any(word size, void *object, void *value, void *result, int order) {
  WITH_SIZE(*(T *)result = __atomic_exchange_n((T *)object, COPY_OF(value), order));
}

_Bool swap_any(word size, void *object, void *expected, void *value, int success, int failure) {
  __txcat_leave_out("the spurious failure of a weak compare-exchange on a struct");
  WITH_SIZE(T seen = COPY_OF(expected);
            if (__atomic_compare_exchange_n((T *)object, &seen, COPY_OF(value), 0, success, failure)) return 1;
            *(T *)expected = seen);
  return 0;
}

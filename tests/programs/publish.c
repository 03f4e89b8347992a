// 0 | | 2 executions
// 1 | -DSTORE=memory_order_relaxed | data race: thread 2 reads message.parts[1].size
// 1 | -DLOAD=memory_order_relaxed | publish.c:27:
// 1 | -DSTORE=memory_order_relaxed --no-races | the assertion 'message.parts[1].size == -7' fails
// 0 | -DSTORE=memory_order_relaxed -m sc | since sc defines none
// 0 | --mapping cpp-armv8 | No error in publish.c under armv8-tm, compiled by cpp-armv8
// 0 | --mapping cpp-x86 -DSTORE=memory_order_relaxed | No error
// 1 | --mapping cpp-power -DSTORE=memory_order_relaxed | reads 0 from message.parts[1].size
#include "both.h"

#ifndef STORE
#define STORE memory_order_release
#endif
#ifndef LOAD
#define LOAD memory_order_acquire
#endif
struct { char kind; struct { long address; short size; } parts[2]; } message;
atomic_int ready;

void *send(void *unused) {
  message.parts[1].size = -7;
  atomic_store_explicit(&ready, 1, STORE);
  return 0;
}

void *receive(void *unused) {
  if (atomic_load_explicit(&ready, LOAD)) assert(message.parts[1].size == -7);
  return 0;
}

int main(void) { run_both(send, receive); }

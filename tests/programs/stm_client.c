/* A client of the header that `txcat stm --emit-c stm.h` writes. check_test.sh checks it. */
#include "both.h"
#include "stm.h"

stm_shared shared;
stm_word x, y;
int message;

void *writer(void *unused) {
  stm_tx tx;
  stm_init(&tx, &shared, 1);
  message = 42;
  while (!(stm_begin(&tx) && stm_write(&tx, &x, 1) && stm_write(&tx, &y, 1) && stm_commit(&tx))) {}
  return 0;
}

void *reader(void *unused) {
  stm_tx tx;
  stm_word first, second;
  stm_init(&tx, &shared, 2);
  while (!(stm_begin(&tx) && stm_read(&tx, &x, &first) && stm_read(&tx, &y, &second) && stm_commit(&tx))) {}
  assert(first == second);
  if (first) assert(message == 42);
  return 0;
}

int main(void) { run_both(writer, reader); }

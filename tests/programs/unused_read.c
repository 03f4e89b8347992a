// An optimiser would delete the read, and the race with it.
// 1 | -- -O2 | data race
#include "both.h"
int shared;
void *writer(void *unused) { shared = 1; return 0; }
void *reader(void *unused) { int ignored = shared; return 0; }
int main(void) { run_both(writer, reader); }

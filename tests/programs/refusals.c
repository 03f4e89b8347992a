// 0 | -DCASE=0 | No error
// 2 | -DCASE=1 | refusals.c:21:25: error: not supported: floating-point arithmetic
// 2 | -DCASE=2 | not supported: a call of 'getenv', which none of the files defines
// 2 | -DCASE=3 | not supported: assembly code
// 2 | -DCASE=4 | not supported: the variable 'elsewhere'
// 2 | -DCASE=5 | not supported: a vector, or a number of more than 64 bits
// 2 | -DCASE=6 | refusals.c:26:
// 2 | -DCASE=7 | not supported: a loop that a goto or a switch enters in the middle
// 2 | -DCASE=undeclared | Clang cannot compile
#include <stdlib.h>
int which = CASE, count;
double ratio;
__int128 wide;
extern int elsewhere;
union { int whole; char bytes[4]; } both;

int main(void) {
  both.whole = 1;
  /* Each of these matters only if it is reached. */
  if (which == 2) getenv("HOME");
  if (which == 1) ratio += 1;
  if (which == 3) __asm__ volatile("nop; nop");
  if (which == 4) return elsewhere;
  if (which == 5) wide++;
  if (which == 6)
    return both.bytes[1];
  if (which != 7) return 0;
  if (count) goto second;
first:
  count++;
second:
  if (count++ < 9) goto first;
}

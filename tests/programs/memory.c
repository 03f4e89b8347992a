// 0 | -DCASE=0 | 1 execution
// 1 | -DCASE=1 | use after free: main reads block1.next
// 1 | -DCASE=2 | double free
// 1 | -DCASE=3 | main reads block1.next before it is written
// 1 | -DCASE=4 | maybe is read before it is written
// 1 | -DCASE=5 | leaves the scope of local
// 1 | -DCASE=6 | invalid access: main writes byte 12 of three, which has 12
// 1 | -DCASE=7 | invalid access: main reads null
// 1 | -DCASE=8 | this divides by zero
// 1 | -DCASE=9 | which malloc or new did not return
#include <stdlib.h>
struct node { int value; struct node *next; };
int zero;

static int *dangling(void) { int local = 1; int *address = &local; return address; }

int main(void) {
  struct node *node = malloc(sizeof *node), copy;
  int maybe, three[3] = {1, 2, 3};
  node->value = 1;
  copy = *node;
  if (CASE != 3) node->next = 0;
  if (CASE == 1 || CASE == 2) free(node);
  if (CASE != 2 && node->next) return 1;
  if (CASE != 4 || zero) maybe = 1;
  if (CASE == 5) return *dangling();
  three[CASE == 6 ? 3 : 2] = maybe;
  if (CASE == 7) return node->next->value;
  if (CASE == 8) return copy.value / zero;
  free(CASE == 9 ? (void *)&zero : node);
}

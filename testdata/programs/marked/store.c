#include <stdlib.h>

static int cells[4];

static void dump(void) { /* LCOV_EXCL_START: only for debugging */
  for (int i = 0; i < 4; i++)
    cells[i] = -cells[i];
}
/* LCOV_EXCL_STOP */

static int put(int index, int value) {
  if (index < 0 || index > 3) /* LCOV_EXCL_BR_LINE: callers check */
    abort(); /* LCOV_EXCL_LINE: cannot happen */
  if (cells[index] != 0)
    return 0;
  cells[index] = value;
  return 1;
}

int main(int argc, char **argv) {
  int stored = put(1, 5) + put(1, 6);
  if (argc > 1 && argv[1][0] == 'd')
    dump();
  return stored == 1 ? 0 : 1;
}

#include <stdio.h>

#include "range.h"

static int days_in_month(int month, int year) {
  switch (clamp(month, 1, 12)) {
  case 2:
    return is_leap_year(year) ? 29 : 28;
  case 4: case 6: case 9: case 11:
    return 30;
  default:
    return 31;
  }
}

int main(int argc, char **argv) {
  int days = 0;
#ifdef VERBOSE
  puts("counting days");
#endif
  for (int month = 1; month <= 3; month++)
    days += days_in_month(month, parse_number("2024"));
  days += days_in_month(2, 1999);
  if (argc > 1 && argv[1][0] == '-') {
    printf("%d\n", days);
    return 1;
  }
  return 0;
}

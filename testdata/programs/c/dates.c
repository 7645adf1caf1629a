#include "range.h"

int parse_number(const char *text) {
  int value = 0;
  while (1) {
    if (!IS_DIGIT(*text))
      break;
    value = value * 10 + (*text++ - '0');
  }
  return clamp(value, 0, 9999);
}

int is_leap_year(int year) {
  return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}

int days_in_year(int year) {
  if (is_leap_year(year))
    return 366;
  return 365;
}

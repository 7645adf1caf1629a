#ifndef RANGE_H
#define RANGE_H

#define BETWEEN(x, low, high) ((x) >= (low) && (x) <= (high))
#define IS_DIGIT(c) BETWEEN(c, '0', '9')

static inline int clamp(int value, int low, int high) {
  if (value < low)
    return low;
  return value > high ? high : value;
}

int parse_number(const char *text);
int is_leap_year(int year);

#endif

#pragma once

struct Overflow {};

#define REQUIRE(condition) \
  do {                     \
    if (!(condition))      \
      throw Overflow();    \
  } while (0)

template <typename T, int Capacity> class Stack {
public:
  void push(T item) {
    REQUIRE(size_ < Capacity);
    items_[size_++] = item;
  }

  template <typename Test> int count(Test test) const {
    int found = 0;
    for (int i = 0; i < size_; i++)
      if (test(items_[i]))
        found++;
    return found;
  }

  T top_or(T fallback) const {
    if constexpr (Capacity > 2) {
      return size_ > 0 ? items_[size_ - 1] : fallback;
    } else {
      return fallback;
    }
  }

private:
  T items_[Capacity] = {};
  int size_ = 0;
};

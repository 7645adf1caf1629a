#include "stack.hpp"

struct Shape {
  virtual ~Shape() {}
  virtual int area() const { return 0; }
};

struct Square : Shape {
  int side = 3;
  int area() const override { return side * side; }
};

template <typename T> static bool accepts(T value, bool strict, bool small) {
  return value > 0 && (!strict || small);
}

static int fill(Stack<int, 4> &stack, int items) {
  Square guard;
  try {
    for (int i = 0; i < items; i++)
      stack.push(i + guard.area());
  } catch (const Overflow &) {
    return -1;
  }
  return items;
}

int main(int argc, char **) {
  Stack<int, 4> numbers;
  Stack<double, 2> weights;
  int result = fill(numbers, 2) + fill(numbers, 5);
  weights.push(0.5);
  result += numbers.count([](int n) { return n % 2 == 0; });
  result += weights.count([](double w) { return w > 1; });
  result += numbers.top_or(0) + static_cast<int>(weights.top_or(0));
  result += accepts(1, true, true) + accepts(1, true, false) + accepts(0, false, false);
  result += accepts(2.0, false, true);
  if (argc > 1)
    result += accepts(3L, true, true);
  return result > 0 ? 0 : 1;
}

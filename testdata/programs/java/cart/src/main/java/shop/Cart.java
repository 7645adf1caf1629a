package shop;

import java.util.ArrayList;
import java.util.List;

final class Cart {
  record Item(String name, int cents) {}

  private final List<Item> items = new ArrayList<>();

  void add(String name, int cents) {
    if (cents < 0 || items.size() >= Limits.items(false)) {
      throw new IllegalArgumentException(name);
    }
    items.add(new Item(name, cents));
  }

  void remove(String name) {
    items.removeIf(item -> item.name().equals(name));
  }

  int total() {
    return items.stream().mapToInt(item -> item.cents()).sum();
  }
}

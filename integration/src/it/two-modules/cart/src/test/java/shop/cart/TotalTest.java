package shop.cart;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class TotalTest {
  @Test
  void ofOneEuro() {
    assertEquals(150, Total.of(100));
  }
}

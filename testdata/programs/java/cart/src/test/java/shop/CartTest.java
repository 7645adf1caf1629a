package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class CartTest {
  @Test
  void addsUpItsItems() {
    Cart cart = new Cart();
    cart.add("tea", 300);
    cart.add("cup", 450);
    assertEquals(750, cart.total());
  }
}

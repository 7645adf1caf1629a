package shop.cart;

final class Total {
  private Total() {}

  static int of(int cents) {
    if (cents < 0) {
      return 0;
    }
    return cents + 50;
  }
}

package shop.tax;

final class Tax {
  private Tax() {}

  static int of(int cents) {
    if (cents < 0) {
      return 0;
    }
    return cents / 5;
  }
}
